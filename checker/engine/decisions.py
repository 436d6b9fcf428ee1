"""A reviewer's decisions: answers, comments and accepted departures, kept in a file of their own.

A decision carries the seal of what it was made on. Once that changes it is stale, and has no effect.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.engine.findings import Answers
from checker.engine.plain import Json
from checker.errors import Fault, InputError, Place, Problem, suggest, suggest_rule
from checker.files.nodes import Node, from_data
from checker.files.typed import read_document, shipped_schema
from checker.packs.model import BINDING
from checker.scheme.reader import sha256_of_data

FORMAT = 1
_SHOWN = ("kind", "answer", "reason", "name", "date")


@dataclass
class Review:
    scheme: str
    """The hash of the scheme that was first reviewed. A decision without a seal holds for that scheme alone."""
    decisions: list[Json] = field(default_factory=list)
    file: str | None = None
    places: list[Place] = field(default_factory=list)

    def as_data(self) -> Json:
        return {"format": FORMAT, "scheme": self.scheme, "decisions": self.decisions}

    def placed(self) -> Iterator[tuple[Json, Place]]:
        for i, decision in enumerate(self.decisions):
            yield decision, self.places[i] if i < len(self.places) else Place(self.file)

    def holds(self, decision: Json, seal: str, scheme: str) -> bool:
        return bool(decision["seal"] == seal if "seal" in decision else self.scheme == scheme)


def read_review(root: Node) -> Review:
    document = read_document(root, shipped_schema("review"))
    decisions = [] if document.problems else document.data.get("decisions", [])
    for i, decision in enumerate(decisions):
        if ("answer" in decision) != (decision["kind"] == "answer"):
            document.report(("decisions", i, "answer"), Fault("review.answer_only"))
    if document.problems:
        raise InputError(document.problems)
    places = [document.place(("decisions", i)) for i in range(len(decisions))]
    return Review(document.data["scheme"], decisions, root.file, places)


def decide(result: Json, given: Json) -> Json:
    """A new decision, read as in a review file and sealed on the finding of `result` that it names.

    It may leave out the only work.
    """
    works = {work["id"]: work["sha256"] for work in result["works"]}
    if "work" not in given and len(works) != 1:
        raise Fault("review.which_work", works=", ".join(works))
    alone = Review(result["scheme"]["sha256"], [{"work": next(iter(works), None), **given}])
    (decision,) = read_review(from_data(alone.as_data())).decisions
    if decision["work"] not in works:
        raise Fault("review.no_such_work", id=decision["work"], hint=suggest("", works))
    found = _subjects(decision, result["findings"])
    _refuse_unfit(decision, found, result["findings"])
    return decision | {"seal": _seal(found, works[decision["work"]])}


def with_answers(answers: Answers, review: Review, work: str, seals: dict[str, str], scheme: str) -> Answers:
    """The reviewer's answers go before the scheme's. `seals` are those of the work's questions, by rule.

    A reviewer's "no" that has gone stale reopens the question: the scheme's own "yes" does not come back.
    """
    merged = dict(answers)
    for decision, place in review.placed():
        rule, item = decision["rule"], decision.get("item")
        if decision["work"] != work or decision["kind"] != "answer" or rule not in seals:
            continue
        fresh = review.holds(decision, seals[rule], scheme)
        if not decision["answer"]:
            covered = [
                key for key in merged if key[0] == rule and item in (None, key[1]) and (fresh or _yes(merged[key]))
            ]
            merged |= dict.fromkeys(covered)
            if not fresh and not _no(merged.get((rule, item), merged.get((rule, None)))):
                merged[rule, item] = None
        if fresh:
            evidence = f"{decision['reason']} ({decision['name']}, {decision['date']})"
            answer = {"answer": decision["answer"], "evidence": evidence, "source": place.as_source()}
            rows = [key for key, given in merged.items() if item is None and key[0] == rule and given is None]
            merged |= dict.fromkeys([(rule, item), *rows], answer)
    return merged


def _yes(answer: Json | None) -> bool:
    return bool(answer and answer["answer"])


def _no(answer: Json | None) -> bool:
    return bool(answer and not answer["answer"])


def attach(review: Review, result: Json) -> None:
    """Adds `decisions` to the findings, and `review` to the result. It changes no status.

    A "no" whose question is gone, as by renaming the work, keeps the scheme from being compliant.
    """
    works = {work["id"]: work["sha256"] for work in result["works"]}
    scheme, unmatched, stale = result["scheme"]["sha256"], [], 0
    problems: list[Problem] = []
    for decision, place in review.placed():
        found = _subjects(decision, result["findings"])
        seal = _seal(found, works.get(decision["work"], ""))
        holds = review.holds(decision, seal, scheme)
        if holds:
            try:
                _refuse_unfit(decision, found, result["findings"])
            except Fault as fault:
                if found or not _left_out(decision, result):
                    problems.append(fault.at(place))
        shown: Json = {name: decision.get(name) for name in _SHOWN} | {"stale": not (holds and found)}
        stale += shown["stale"]
        for finding in found:
            finding.setdefault("decisions", []).append(shown)
        if not found:
            unmatched.append({name: decision.get(name) for name in ("work", "rule", "item")} | shown)
    if problems:
        raise InputError(problems)
    if standing_noes(unmatched) and result["verdict"] == "compliant":
        result["verdict"] = "incomplete"
    result["review"] = {"file": review.file, "scheme": review.scheme, "stale": stale, "unmatched": unmatched}


def standing_noes(decisions: Sequence[Json]) -> list[Json]:
    """The answers of "not met" that no later answer to the same question replaces."""
    answers = {(each["work"], each["rule"], each.get("item")): each for each in decisions if each["kind"] == "answer"}
    return [each for each in answers.values() if not each["answer"]]


def _left_out(decision: Json, result: Json) -> bool:
    """It is for a supplement or a pack that this run was not given."""
    return "/" in decision["rule"] and decision["rule"].partition("/")[0] not in (
        pack["id"] for pack in result["packs"]
    )


def _subjects(decision: Json, findings: Sequence[Json]) -> list[Json]:
    """Without an item, every row."""
    named = (each for each in findings if each["rule"] == decision["rule"] and each["work"] == decision["work"])
    return [each for each in named if decision.get("item") in (None, each["item"])]


def _refuse_unfit(decision: Json, found: Sequence[Json], findings: Sequence[Json]) -> None:
    rule, own = decision["rule"], [each for each in findings if each["work"] == decision["work"]]
    if not own:
        raise Fault("review.no_such_work", id=decision["work"], hint=suggest("", (each["work"] for each in findings)))
    if not found and (rows := [each["item"] for each in own if each["rule"] == rule]):
        raise Fault("review.which_row", id=rule, hint=suggest("", filter(None, rows)))
    if not found:
        raise Fault("review.no_such_check", id=rule, hint=suggest_rule(rule, [each["rule"] for each in own]))
    if decision["kind"] == "answer" and not found[0]["question"]:
        raise Fault("input.not_a_question", id=rule)
    if decision["kind"] == "departure" and found[0]["strength"] in BINDING:
        raise Fault("review.binding", id=rule)
    if decision["kind"] == "departure" and not any(each["status"] == "fail" for each in found):
        raise Fault("review.nothing_to_accept", id=rule)


def question_seal(question: Json, work: str) -> str:
    """Nothing says which facts a judgement used, so any change to the work breaks its seal."""
    return digest([question, work])


def _seal(found: Sequence[Json], work: str) -> str:
    if found and found[0]["question"]:
        return question_seal(found[0]["question"], work)
    facts = []
    for finding in found:
        inputs = [
            [step["path"].partition("].")[2] or step["path"], step["value"]]
            if step["kind"] == "input" and "column" not in step
            else work
            for step in finding["trace"]
            if step["kind"] in ("input", "more_inputs")
        ]
        facts.append([inputs, *(_steady(finding[key]) for key in ("item", "strength", "status", "value", "limit"))])
    return digest(facts)


def _steady(value: object) -> object:
    """The last digits of a result may differ between machines."""
    return f"{value:.4g}" if isinstance(value, float) else value


def digest(data: object) -> str:
    return sha256_of_data(data)[:20]
