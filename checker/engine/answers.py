"""The answers that a work gives to the questions of its packs."""

from collections.abc import Mapping, Sequence

from checker.engine.findings import Answers, subjects
from checker.engine.plain import Json
from checker.errors import Fault, suggest, suggest_rule
from checker.files.typed import Document, Key
from checker.language.run import Run
from checker.packs.library import Library
from checker.packs.model import Check, RuleSet
from checker.scheme.reader import Scheme, Work


def read_answers(scheme: Scheme, work: Work, rule_sets: Sequence[RuleSet], library: Library) -> Answers:
    """The work's own go before those that the scheme gives for every work, unless that is a "no"."""
    answers: dict[tuple[str, str | None], Json] = {}
    document = scheme.document
    checks = {check.id: check for rules in rule_sets for check in rules.checks}
    used = {check.pack for check in checks.values()}
    for i, answer in enumerate(work.data.get("answers", ())):
        if not answer or "rule" not in answer:
            continue
        key, rule = (*work.key, "answers", i), answer["rule"]
        pack, _, number = rule.partition("/")
        if rule not in checks and (successor := checks.get(f"{_successor(pack, library)}/{number}")):
            rule = successor.id if _asked_alike(successor, rule, work, library) else rule
        if rule not in checks and (other := library.packs.get(pack)) and other.id not in used:
            continue  # for a pack that this run does not use, such as an earlier edition
        if fault := _unanswerable(rule, checks):
            document.report((*key, "rule"), fault)
        elif (rule, answer.get("item")) in answers:
            document.report((*key, "rule"), Fault("input.repeated_id", id=rule))
        elif "item" in answer and not document.problems:
            _check_item(answer["item"], checks[rule], work, document, (*key, "item"))
        answers[rule, answer.get("item")] = answer | {"source": document.place(key).as_source()}
    shared = {
        (answer["rule"], None): answer | {"source": document.place(("answers", i)).as_source()}
        for i, answer in _shared(scheme)
        if answer["rule"] in checks
    }
    refused = {rule for (rule, _), answer in shared.items() if answer.get("answer") is False}
    return shared | {key: answer for key, answer in answers.items() if key[0] not in refused}


def check_shared_answers(scheme: Scheme, rule_sets: Sequence[RuleSet], library: Library) -> None:
    """Each has to be to a question that some work is asked."""
    checks = {check.id: check for rules in rule_sets for check in rules.checks}
    unused, seen = library.packs.keys() - {check.pack for check in checks.values()}, set()
    for i, answer in _shared(scheme):
        key, rule = ("answers", i, "rule"), answer["rule"]
        if rule in seen:
            scheme.document.report(key, Fault("input.repeated_id", id=rule))
        elif rule.partition("/")[0] not in unused and (fault := _unanswerable(rule, checks)):
            scheme.document.report(key, fault)
        seen.add(rule)


def _shared(scheme: Scheme) -> list[tuple[int, Json]]:
    return [
        (i, answer) for i, answer in enumerate(scheme.document.data.get("answers", ())) if answer and "rule" in answer
    ]


def _unanswerable(rule: str, checks: Mapping[str, Check]) -> Fault | None:
    if rule not in checks:
        questions = [check.id for check in checks.values() if check.question]
        return Fault("input.unknown_question", id=rule, hint=suggest_rule(rule, questions))
    if not checks[rule].asked:
        return Fault("input.not_a_question", id=rule)
    return None


def _successor(pack: str, library: Library) -> str | None:
    return library.editions.known[pack].successor if pack in library.packs else None


def _asked_alike(new: Check, rule: str, work: Work, library: Library) -> bool:
    """An answer carries over to the next edition only if the question is word for word the same."""
    (old,) = library.rules_to_run([library.packs[rule.partition("/")[0]]], work.type.name)
    return any(check.id == rule and check.question and check.question == new.question for check in old.checks)


def _check_item(item: str, check: Check, work: Work, document: Document, key: Key) -> None:
    """A "no" for a mistyped row would be lost behind a "yes" for every row."""
    rows = list(subjects(check.applies.loops, Run(work.record)))
    items = [row.item for row in rows if row.item]
    if item not in items and all(row.found for row in rows):
        document.report(key, Fault("input.unknown_item", item=item, hint=suggest(item, items)))
