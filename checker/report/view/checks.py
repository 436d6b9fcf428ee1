"""Each check of a work, by clause. Every finding is in exactly one line or mention."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.engine.plain import Json
from checker.engine.result import STATUSES
from checker.report.view.inputs import Source, path_of, sources, written_at
from checker.report.view.numbers import outcome, telling, unmet
from checker.report.view.overview import Overview
from checker.report.view.paths import spans
from checker.report.view.rules import (
    Badge,
    Formula,
    Rule,
    badge,
    gravest_first,
    grouped,
    is_open_question,
    margin,
    pack_names,
    sides,
    step_of,
)
from checker.report.view.working import Branch, Worker, Working, branches, calculated, names_in
from checker.report.wording import Voice

_MOST_LINES, _FEW = 40, 5
"""A check with more lines than the first keeps only a few of those that pass or do not apply."""
_Later = list[tuple[list[Working], Rule, Json]]
"""Findings to be worked for the screen, each with the list that takes its working."""


@dataclass(frozen=True)
class Note:
    number: int
    kind: str
    clause: str
    text: str


@dataclass(frozen=True)
class Line:
    """Rows of one rule that say the same."""

    count: int
    rows: str
    badge: Badge
    numbers: Sequence[Formula]
    """The condition with the numbers put in, then its sides worked out. One that fails is stated as it really is."""
    untrue: bool
    """It fails, and is stated as it should have been."""
    branches: Sequence[Branch]
    answer: str
    remarks: Sequence[str]
    needs: str
    sources: Sequence[Source]


@dataclass(frozen=True)
class Check:
    rule: Rule
    formula: Formula | None
    question: str
    condition: Formula | None
    notes: Sequence[int]
    lines: Sequence[Line]
    printed: Sequence[Working]
    folded: list[Working]
    """For the screen alone."""


@dataclass(frozen=True)
class Mention:
    """Rows of a rule that decided nothing in any row, and so needs no lines."""

    rule: Rule
    count: int
    leads: bool
    """It is the rule's first mention."""
    rows: str
    needs: str
    notes: Sequence[int]
    folded: list[Working]


@dataclass(frozen=True)
class Mentions:
    badge: Badge
    reason: str
    condition: Sequence[Formula]
    rules: Sequence[Mention]


@dataclass(frozen=True)
class Section:
    title: str
    checks: Sequence[Check]
    mentions: Sequence[Mentions]


class Checks:
    """Numbers the steps and the notes through all the works of a report."""

    def __init__(self, result: Json, overview: Overview, voice: Voice) -> None:
        self.voice = voice
        self.codes = pack_names(result)
        self.wanted = {path: entry.number for entry in overview.wanted for path in entry.stands_for}
        self.asked = {question.rule: question.number for question in overview.questions}
        self.notes: dict[tuple[str, str, str], Note] = {}
        self.worker = Worker(voice, 1)

    def sections(self, rules: Sequence[Rule]) -> list[Section]:
        """Of one work."""
        self.worker = Worker(self.voice, self.worker.next_number)
        later: _Later = []
        sections = []
        for (pack, part), own in grouped(rules, lambda rule: (rule.first["pack"], _part(rule.first["clause"]))).items():
            brief = grouped(own, lambda rule: all(map(_is_brief, rule.findings)))
            checks = [self.check(rule, later) for rule in brief.get(False, ())]
            rows = [(rule, finding) for rule in brief.get(True, ()) for finding in rule.findings]
            reasons = sorted(grouped(rows, lambda row: _reason(row[1])).items(), key=lambda pair: pair[0][0])
            mentions = [self.mentions(same, later) for _, same in reasons]
            sections.append(Section(f"{self.codes[pack]}  {part}".strip(), checks, mentions))
        for folded, rule, finding in later:
            folded.append(self.worker.working(rule, finding))
        return sections

    def check(self, rule: Rule, later: _Later) -> Check:
        alike, merged = _shortened(list(grouped(rule.findings, self.gist).values()), self.voice)
        left_out = {id(finding) for same in merged for finding in same}
        worked = [f for f in rule.findings if id(f) not in left_out and f["status"] != "missing_data" and calculated(f)]
        governing, shown = _to_print(list(filter(_rests_on_working, worked)), rule.binding)
        printed = [self.worker.working(rule, f, f is governing and len(rule.findings) > 1, True) for f in shown]
        folded: list[Working] = []
        in_print = set(map(id, shown))
        later += [(folded, rule, f) for f in worked if id(f) not in in_print]
        lines = [self.line(rule, same) for same in alike] + [self.merged(rule, same) for same in merged]
        return Check(
            rule, _formula(rule.findings, "check"), self.voice.of(rule.first["question"]),
            _formula(rule.findings, "condition"), self.note_numbers(rule.findings), lines, printed, folded,
        )  # fmt: skip

    def numbers(self, finding: Json) -> tuple[list[Formula], bool]:
        if finding["status"] == "not_applicable":
            step = step_of(finding, "condition")
            return ([Formula(text, step["symbols"])], True) if step and (text := telling(step)) else ([], False)
        step = step_of(finding, "check")
        if step is None or (finding["status"] == "missing_data" and step["value"] is None):
            return [], False
        return outcome(step, finding)

    def gist(self, finding: Json) -> str:
        told = [formula.text for formula in self.numbers(finding)[0]], (step_of(finding, "check") or {}).get("branches")
        return repr((badge(finding, self.voice), finding["causes"], finding["evidence"], told, self.needs([finding])))

    def line(self, rule: Rule, findings: Sequence[Json]) -> Line:
        voice, first = self.voice, findings[0]
        remarks = [] if is_open_question(first) else [voice.of(cause) for cause in first["causes"]]
        value, required = sides(first, voice)
        if required and not step_of(first, "check"):
            remarks.insert(0, voice("against", value=value, required=required))
        answer = ""
        if (asked := step_of(first, "question")) and asked["value"] is not None:
            answer = voice("check.answer", answer=voice.value(asked["value"]), evidence=asked["evidence"])
            if place := written_at([asked], voice):
                answer = voice("aside", text=answer, aside=place)
        needs = self.needs(findings, rule)
        read = [] if needs else sources((step for finding in findings for step in _read_directly(finding)), voice)
        return Line(
            len(findings), rule.rows(finding["item"] for finding in findings), badge(first, voice),
            *self.numbers(first), branches(step_of(first, "check") or {}), answer, remarks, needs, read,
        )  # fmt: skip

    def merged(self, rule: Rule, findings: Sequence[Json]) -> Line:
        voice, rows = self.voice, rule.rows(finding["item"] for finding in findings)
        remarks = [voice("check.merged", count=len(findings))]
        return Line(len(findings), rows, badge(findings[0], voice), [], False, [], "", remarks, "", [])

    def mentions(self, rows: Sequence[tuple[Rule, Json]], later: _Later) -> Mentions:
        (first_rule, first), reason, condition = rows[0], "", []
        if first["status"] == "not_applicable" and first["causes"]:
            reason = self.voice("stop").join(map(self.voice.of, first["causes"]))
        elif empty := step_of(first, "no_rows"):
            reason = self.voice("check.no_rows", rows=first_rule.rows.titles.get(empty["list"], empty["list"]))
        elif first["status"] == "not_applicable" and (step := step_of(first, "condition")):
            numbers = {telling(step_of(finding, "condition") or step) for _, finding in rows}
            texts = [unmet(step), *(numbers if len(numbers) == 1 else ())]
            reason, condition = self.voice("check.unless"), [Formula(text, step["symbols"]) for text in texts if text]
        elif absent := _absent(first):
            reason = self.voice("check.no_rows", rows=absent["title"])
        mentioned = []
        for rule, own in grouped(rows, lambda row: row[0]).items():
            findings = [finding for _, finding in own]
            leading = min(rule.findings, key=lambda finding: _reason(finding)[0])
            mention = Mention(
                rule, len(findings), any(finding is leading for finding in findings),
                rule.rows(finding["item"] for finding in findings), self.needs(findings, rule),
                self.note_numbers(findings), [],
            )  # fmt: skip
            unfolding = findings[:_FEW] if len(findings) > _MOST_LINES else findings
            later += [(mention.folded, rule, f) for f in unfolding if f["status"] == "not_applicable" and calculated(f)]
            mentioned.append(mention)
        return Mentions(badge(first, self.voice), reason, condition, mentioned)

    def needs(self, findings: Sequence[Json], rule: Rule | None = None) -> str:
        """The entries of the list of what is still to be supplied."""
        numbers = [self.wanted[path] for finding in findings for path in finding["missing"]]
        return spans([*numbers, self.asked[rule]] if rule and any(map(is_open_question, findings)) else numbers)

    def note_numbers(self, findings: Sequence[Json]) -> list[int]:
        numbers = set()
        for note in (note for finding in findings for note in finding["notes"]):
            key = (self.voice.term("note", note["kind"]), note["clause"] or "", self.voice.of(note["text"]))
            numbers.add(self.notes.setdefault(key, Note(len(self.notes) + 1, *key)).number)
        return sorted(numbers)


def _shortened(lines: list[list[Json]], voice: Voice) -> tuple[list[list[Json]], list[list[Json]]]:
    """The lines to give in full, and the findings to give together. The passes that stay are the narrowest."""
    if len(lines) <= _MOST_LINES:
        return lines, []
    kept: list[list[Json]] = []
    merged: list[list[Json]] = []
    outcomes = grouped(lines, lambda same: (badge(same[0], voice).kind, bool(same[0]["causes"] or same[0]["missing"])))
    for (kind, remarked), alike in outcomes.items():
        alike.sort(key=lambda same: min(map(margin, same)))
        most = _FEW if kind in ("pass", "not_applicable") and not remarked else len(alike)
        kept += alike[:most]
        merged += [[finding for same in alike[most:] for finding in same]] if alike[most:] else []
    return sorted(kept, key=lambda same: STATUSES.index(same[0]["status"])), merged


def _part(clause: str) -> str:
    """The heading over a clause: its section, or its chapter where a section numbered 0 says that there is none."""
    return clause.rpartition(".")[0].removesuffix(".0")


def _is_brief(finding: Json) -> bool:
    return finding["status"] in ("missing_data", "not_applicable") or is_open_question(finding)


def _reason(finding: Json) -> tuple[str, ...]:
    """What a brief finding is listed under. Two clauses may use one name for different things, so symbols count."""
    if empty := step_of(finding, "no_rows"):
        return finding["status"], empty["list"]
    if finding["status"] == "not_applicable" and (step := step_of(finding, "condition")):
        text = unmet(step)
        return (
            finding["status"],
            text,
            *(repr(shown) for name, shown in sorted(step["symbols"].items()) if name in text),
        )
    if finding["status"] == "not_applicable":
        return finding["status"], repr(finding["causes"]), _absent(finding).get("path", "")
    return (finding["status"],)


def _absent(finding: Json) -> Json:
    """The optional group without which a check has no rows to apply to, if there is one."""
    steps = finding["trace"] if finding["status"] == "not_applicable" else ()
    return next((step for step in steps if step.get("meaning") and step["title"]), {})


def _rests_on_working(finding: Json) -> bool:
    """A plain limit does not, even if it took some working to tell that it applies."""
    named = names_in(step for step in finding["trace"] if step["kind"] == "check")
    unsettled = finding["status"] in ("error", "needs_review")
    return any(unsettled or step["kind"] == "doubt" or step["name"] in named for step in calculated(finding))


def _read_directly(finding: Json) -> list[Json]:
    """The inputs that a line cites, because no printed working does."""
    inputs = [step for step in finding["trace"] if step["kind"] == "input"]
    if not calculated(finding):
        return inputs
    named = names_in(step for step in finding["trace"] if step["kind"] == "check" and not _rests_on_working(finding))
    return [step for step in inputs if step.get("name", path_of(step).rpartition(".")[2]) in named]


def _to_print(findings: Sequence[Json], binding: bool) -> tuple[Json | None, list[Json]]:
    """The governing row; and with it every row that fails a binding rule, and the first that is in doubt."""
    ranked = gravest_first(f for f in findings if f["status"] != "not_applicable" and not is_open_question(f))
    decided = [f for f in ranked if f["status"] in ("pass", "fail") or math.isfinite(margin(f))]
    governing = min(decided, key=lambda f: (f["status"] != "fail", margin(f)), default=None)
    chosen = [governing] if governing else []
    if binding:
        chosen += [f for f in findings if f["status"] == "fail"]
        chosen += [f for f in ranked if f["status"] in ("error", "needs_review")][:1]
    shown = list({id(finding): finding for finding in chosen}.values())
    return (governing if governing and math.isfinite(margin(governing)) else None), shown


def _formula(findings: Iterable[Json], kind: str) -> Formula | None:
    step = next(filter(None, (step_of(finding, kind) for finding in findings)), None)
    return Formula(step["formula"], step["symbols"]) if step else None
