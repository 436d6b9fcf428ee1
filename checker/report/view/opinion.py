"""The review opinion: what has to be corrected, and the conclusion that the findings point to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.engine.plain import Json
from checker.report.view.document import project_facts
from checker.report.view.overview import Case, Overview, Problem, overview
from checker.report.view.review import is_accepted, may_be_unsafe
from checker.report.view.rules import Rule, gather, grouped, pack_names
from checker.report.wording import Voice

_MOST_ROWS, _MOST_OPTIONS = 3, 2
"""Of one rule, and of one row. The calculation book has the rest."""


@dataclass(frozen=True)
class Item:
    number: int
    rule: Rule
    problem: str
    cases: Sequence[Case]
    """What the scheme says, in the worst rows."""
    other_rows: str
    remarks: Sequence[str]
    basis: str
    corrections: Sequence[str]


@dataclass(frozen=True)
class Opinion:
    project: Sequence[tuple[str, str]]
    works: str
    overview: Overview
    proposal: str
    """`approve`, `revise`, `reject`, or `none` where too little is known to propose anything."""
    grounds: Sequence[str]
    required: Sequence[Item]
    advised: Sequence[Item]


def opinion(result: Json, voice: Voice, rejecting: Sequence[str]) -> Opinion:
    """`rejecting` are the strengths whose failure calls for a new scheme rather than a revision."""
    view = overview(result, gather(result, voice), voice)
    failed = {problem.rule: problem for problem in (*view.failures, *view.advisories)}
    disputed = grouped((claim for claim in view.claims if claim.disputed), lambda claim: claim.rule)
    unsafe = {rule for rule, own in disputed.items() if any(may_be_unsafe(claim.finding) for claim in own)}
    listed = sorted(
        dict.fromkeys((*failed, *disputed)),
        key=lambda rule: (not (rule in failed and _rejects(failed[rule], rejecting)), rule not in failed),
    )
    parts = grouped(listed, lambda rule: rule in unsafe or (rule.binding and rule in failed))
    required, advised = parts.get(True, []), parts.get(False, [])
    items = [_item(n, rule, failed.get(rule), view, result, voice) for n, rule in enumerate((*required, *advised), 1)]
    proposal, grounds = _proposal(result, view, bool(unsafe), rejecting)
    works = (
        voice("aside", text=" ".join(filter(None, (work["id"], work["name"]))), aside=voice.of(work["title"]))
        for work in result["works"]
    )
    return Opinion(
        project_facts(result, voice), voice.listed(works), view, proposal,
        [voice(f"opinion.ground.{ground}") for ground in grounds], items[: len(required)], items[len(required) :],
    )  # fmt: skip


def _rejects(problem: Problem, rejecting: Sequence[str]) -> bool:
    return any(f["status"] == "fail" and f["strength"] in rejecting for f in problem.rule.findings)


def _proposal(result: Json, view: Overview, unsafe: bool, rejecting: Sequence[str]) -> tuple[str, list[str]]:
    if result["scheme"].get("draft"):
        return "none", ["draft"]
    if any(_rejects(problem, rejecting) for problem in view.failures):
        return "reject", ["rejected"]
    decided = {finding["work"] for finding in result["findings"] if finding["status"] in ("pass", "fail")}
    if any(work["id"] not in decided for work in result["works"]):
        return "none", ["unchecked"]
    undecided = result["verdict"] == "incomplete" or view.undecided > 0
    reasons = (("failed", result["verdict"] == "non_compliant"), ("undecided", undecided), ("unsafe", unsafe))
    if grounds := [ground for ground, holds in reasons if holds]:
        return "revise", [*grounds, "again"]
    if any(work.get("not_checked") for work in result["works"]):
        return "none", ["partial"]
    return "approve", ["met"]


def _item(number: int, rule: Rule, problem: Problem | None, view: Overview, result: Json, voice: Voice) -> Item:
    cases = problem.cases if problem else ()
    claims = [claim for claim in view.claims if claim.rule is rule and claim.disputed]
    remarks = [_for_row(claim.row, claim.told, voice) for claim in claims[:_MOST_ROWS]]
    corrections = list(_corrections(problem, view, voice)) if problem else []
    code, clause = pack_names(result)[rule.first["pack"]], rule.first["clause"]
    cited = voice("clause", number=clause) if any(map(str.isdigit, clause)) else rule.number
    others = [item for case in cases[_MOST_ROWS:] for item in case.items]
    others += [claim.finding["item"] for claim in claims[_MOST_ROWS:]]
    return Item(
        number, rule, voice("opinion.fails" if problem else "opinion.miscalculated", title=rule.title),
        cases[:_MOST_ROWS], rule.rows(others), remarks, f"{code} {cited}",
        corrections + [voice("opinion.recalculate")] * bool(claims),
    )  # fmt: skip


def _corrections(problem: Problem, view: Overview, voice: Voice) -> Iterator[str]:
    rule = problem.rule
    failed = [finding for finding in rule.findings if finding["status"] == "fail"]
    standing = [finding for finding in failed if rule.binding or not is_accepted(finding)]
    if accepted := [finding["item"] for finding in failed if not rule.binding and is_accepted(finding)]:
        yield _for_row(rule.rows(accepted), voice("opinion.accepted"), voice)
    if not standing:
        return
    remedies = [r for r in view.remedies if r.rule is rule and any(r.finding is finding for finding in standing)]
    if not any(remedy.options for remedy in remedies):
        yield voice("opinion.correct" if rule.binding else "opinion.consider")
    alike = grouped(remedies, lambda remedy: voice("remedy.or").join(remedy.options[:_MOST_OPTIONS]) or remedy.told)
    most = _MOST_ROWS if rule.binding else 1
    for told, same in list(alike.items())[:most]:
        yield _for_row(rule.rows(remedy.finding["item"] for remedy in same), told, voice)
    if len(alike) > most or any(len(remedy.options) > _MOST_OPTIONS for remedy in remedies):
        yield voice("opinion.other_remedies")


def _for_row(row: str, text: str, voice: Voice) -> str:
    return row + voice("colon") + text if row else text
