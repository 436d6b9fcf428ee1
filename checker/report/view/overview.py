"""The opening of a report: the verdict, what fails, what is in doubt and what is still to be supplied."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.engine.plain import Json
from checker.engine.result import OPEN
from checker.packs.ledger import clause_order
from checker.report.view.numbers import is_literal, put_in
from checker.report.view.paths import fold, pattern
from checker.report.view.review import Claim, Decision, Remedy, claims, decisions, is_unsafe, remedies
from checker.report.view.rules import (
    Badge,
    Formula,
    Rule,
    badge,
    binds,
    gravest_first,
    grouped,
    is_declared,
    is_open_question,
    sides,
    step_of,
)
from checker.report.wording import Voice
from checker.words import catalogue

_COUNTED = ("fail", "error", "needs_review", "missing_data", "pass", "declared", "not_applicable")
_MOST_WORKS = 6


@dataclass(frozen=True)
class Case:
    """Rows of one rule that say the same."""

    rows: str
    items: Sequence[str | None]
    value: str
    required: str
    condition: Sequence[Formula]
    """Where it has no one value and limit: the condition that fails, then with its numbers."""
    remarks: Sequence[str]


@dataclass(frozen=True)
class Problem:
    """The findings of one rule that fail, or that are in doubt."""

    rule: Rule
    findings: Sequence[Json]
    """The worst first."""
    voice: Voice

    @property
    def badge(self) -> Badge:
        return badge(self.findings[0], self.voice)

    @cached_property
    def cases(self) -> list[Case]:
        """Made only when shown, since it may read the findings' traces."""
        voice, cases = self.voice, []
        alike = grouped(self.findings, lambda f: (sides(f, voice), _remarks(f, voice), _numbers(f, voice)))
        for ((value, required), remarks, numbers), same in alike.items():
            items, condition = [finding["item"] for finding in same], []
            if numbers and (check := step_of(same[0], "check")):
                formulas = Formula(check["formula"], check["symbols"]), put_in(numbers, check)
                condition = [formula for formula in formulas if not is_literal(formula.text)]
            cases.append(Case(self.rule.rows(items), items, value, required, condition, remarks))
        return cases


@dataclass(frozen=True)
class Wanted:
    """A missing input, in all the rows that lack it."""

    number: int
    title: str
    unit: str
    paths: Sequence[str]
    clauses: Sequence[str]
    binding: bool
    stands_for: Sequence[str]


@dataclass(frozen=True)
class Question:
    number: int
    rule: Rule
    text: str
    rows: str


@dataclass(frozen=True)
class Count:
    kind: str
    label: str
    binding: int
    advisory: int


@dataclass(frozen=True)
class Standard:
    id: str
    code: str
    title: str


@dataclass(frozen=True)
class Overview:
    draft: str
    """Says so if nobody has confirmed the scheme's data."""
    verdict: str
    meaning: Sequence[str]
    warnings: Sequence[str]
    """What limits the verdict: codes that were left out, a work that nothing checked, a pack that is not as shipped."""
    not_checked: str
    """The first of those in brief, if codes in force were left out."""
    standards: Sequence[Standard]
    """Those of which some check applied."""
    phases: str
    counts: Sequence[Count]
    failures: Sequence[Problem]
    advisories: Sequence[Problem]
    doubts: Sequence[Problem]
    wanted: Sequence[Wanted]
    questions: Sequence[Question]
    claims: Sequence[Claim]
    remedies: Sequence[Remedy]
    decisions: Sequence[Decision]

    @property
    def undecided(self) -> int:
        return _undecided(self.counts)


def overview(result: Json, rules: Sequence[Rule], voice: Voice) -> Overview:
    binding_first = sorted(rules, key=lambda rule: not rule.binding)
    failed = list(_problems(binding_first, "fail", voice))
    doubts = [problem for status in ("error", "needs_review") for problem in _problems(rules, status, voice)]
    wanted, questions = _to_supply(result, binding_first, voice)
    counts, codes = _counts(result["findings"], voice), not_checked(result["works"], voice)
    return Overview(
        voice("warning.draft") if result["scheme"].get("draft") else "", voice.term("verdict", result["verdict"]),
        _meaning(result, counts, voice), list(_warnings(result, voice)),
        codes and voice("warning.not_checked_brief", codes=codes), standards(result, result["findings"], voice),
        _phases(result["scheme"]["phases"], voice), counts,
        [problem for problem in failed if problem.rule.binding],
        [problem for problem in failed if not problem.rule.binding],
        sorted(doubts, key=lambda problem: not problem.rule.binding), wanted, questions,
        claims(rules, voice), remedies(result, binding_first, voice), decisions(result, rules, voice),
    )  # fmt: skip


def standards(result: Json, findings: Iterable[Json], voice: Voice) -> list[Standard]:
    used = {pack for f in findings if f["status"] != "not_applicable" for pack in (f["pack"], *f["decided_by"])}
    return [Standard(p["id"], p["code"] or p["id"], voice.of(p["title"])) for p in result["packs"] if p["id"] in used]


def not_checked(works: Sequence[Json], voice: Voice) -> str:
    """The codes in force that the works left out, each with its works unless all did. Empty if there are none."""
    pairs = ((pack, work["id"]) for work in works for pack in work.get("not_checked", ()))
    told = []
    for code, own in grouped(pairs, lambda pair: pair[0]["code"] or voice.of(pair[0]["title"])).items():
        named = [work for _, work in own[:_MOST_WORKS]] + ["…"] * (len(own) > _MOST_WORKS)
        told.append(code if len(own) == len(works) else voice("aside", text=code, aside=voice.listed(named)))
    return voice.listed(told)


def _undecided(counts: Sequence[Count]) -> int:
    return sum(count.binding for count in counts if count.kind in OPEN)


def _counts(findings: Sequence[Json], voice: Voice) -> list[Count]:
    found = Counter(("declared" if is_declared(f) else f["status"], binds(f)) for f in findings)
    labels = {"pass": voice("status.computed"), "declared": voice("status.declared")}
    return [
        Count(kind, labels.get(kind) or voice.term("status", kind), found[kind, True], found[kind, False])
        for kind in _COUNTED
    ]


def _meaning(result: Json, counts: Sequence[Count], voice: Voice) -> list[str]:
    count = {entry.kind: entry for entry in counts}
    undecided = _undecided(counts)
    if result["verdict"] == "compliant":
        said = [voice("meaning.compliant")]
    elif result["verdict"] == "non_compliant":
        said = [voice("meaning.non_compliant", count=count["fail"].binding)]
    else:
        said = [voice("meaning.incomplete")]
    remarks = (("undecided", undecided), ("declared", count["declared"].binding), ("advisory", count["fail"].advisory))
    return said + [voice(f"meaning.{key}", count=number) for key, number in remarks if number]


def _warnings(result: Json, voice: Voice) -> Iterable[str]:
    if codes := not_checked(result["works"], voice):
        yield voice("warning.not_checked", codes=codes)
    statuses = {(finding["work"], finding["status"]) for finding in result["findings"]}
    for work in result["works"]:
        own = {status for name, status in statuses if name == work["id"]}
        if not work["packs"]:
            yield voice("warning.no_pack", work=work["id"])
        elif own <= {"not_applicable"}:
            yield voice("warning.no_check", work=work["id"])
        elif own.isdisjoint(("pass", "fail")):
            yield voice("warning.nothing_decided", work=work["id"])
    for pack in result["packs"]:
        if not pack["shipped"]:
            yield voice("warning.not_shipped", code=pack["code"] or pack["id"])
    applied = [finding for finding in result["findings"] if finding["status"] != "not_applicable"]
    if handbooks := {finding["pack"] for finding in applied if finding.get("authority") == "handbook"}:
        titles = (voice.of(pack["title"]) for pack in result["packs"] if pack["id"] in handbooks)
        yield voice("warning.handbook", titles=voice.listed(titles))
    if unsafe := sum(is_unsafe(finding) for finding in result["findings"]):
        yield voice("warning.unsafe", count=unsafe)
    review = result.get("review") or {}
    for key, count in (("stale", review.get("stale")), ("unmatched", len(review.get("unmatched", ())))):
        if count:
            yield voice(f"warning.{key}", count=count)


def _phases(phases: Sequence[str], voice: Voice) -> str:
    checked = voice.listed(voice.term("phase", phase) for phase in phases)
    others = voice.listed(voice.term("phase", phase) for phase in catalogue("terms")["phase"] if phase not in phases)
    return voice("phases_left_out", checked=checked, others=others) if others else checked


def _problems(rules: Sequence[Rule], status: str, voice: Voice) -> Iterable[Problem]:
    for rule in rules:
        findings = gravest_first(f for f in rule.findings if f["status"] == status and not is_open_question(f))
        if findings:
            yield Problem(rule, findings, voice)


def _numbers(finding: Json, voice: Voice) -> str | None:
    """Of a failure that has no one value and limit."""
    if finding["status"] == "fail" and not sides(finding, voice)[1] and (check := step_of(finding, "check")):
        return str(check["numbers"] or check["formula"])
    return None


def _remarks(finding: Json, voice: Voice) -> tuple[str, ...]:
    causes = tuple(voice.of(cause) for cause in finding["causes"])
    if finding["question"] and finding["status"] == "fail":
        return (voice("answered_no", question=finding["question"], evidence=finding["evidence"]), *causes)
    return causes


def _to_supply(result: Json, rules: Sequence[Rule], voice: Voice) -> tuple[list[Wanted], list[Question]]:
    """One numbering for both lists, with all that holds up the verdict first."""
    clauses = {rule.first["rule"]: rule.clause for rule in rules}
    alike = grouped(
        result["to_supply"], lambda entry: (pattern(entry["path"]), voice.of(entry["title"]), entry["unit"])
    )
    wanted: list[Wanted] = []
    questions: list[Question] = []
    for binding in (True, False):
        for (_, title, unit), entries in alike.items():
            if any(entry["binding"] for entry in entries) == binding:
                paths = [entry["path"] for entry in entries]
                needed_by = sorted({clauses[rule] for entry in entries for rule in entry["rules"]}, key=clause_order)
                number = len(wanted) + len(questions) + 1
                wanted.append(Wanted(number, title, voice.unit(unit), fold(paths), needed_by, binding, paths))
        for rule in rules:
            if rule.binding == binding and (asked := list(filter(is_open_question, rule.findings))):
                number, rows = len(wanted) + len(questions) + 1, rule.rows(finding["item"] for finding in asked)
                questions.append(Question(number, rule, voice.of(rule.first["question"]), rows))
    return wanted, questions
