"""A result as the page lists it: the gravest first, with each trace made when it is opened."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

from checker.engine.decisions import standing_noes
from checker.engine.plain import Json
from checker.errors import Fault
from checker.report.view.checks import Checks
from checker.report.view.document import MOST_FIGURES, foremost
from checker.report.view.overview import overview
from checker.report.view.paths import RowNames
from checker.report.view.review import claims, is_accepted, remedies
from checker.report.view.rules import (
    Badge,
    Formula,
    Rule,
    badge,
    gather,
    gravest_first,
    grouped,
    is_open_question,
    pack_names,
    sides,
    step_of,
)
from checker.report.view.working import Worker
from checker.report.wording import Voice
from checker.web.pages import render

KINDS = ("fail", "error", "advisory", "needs_review", "missing_data", "declared", "pass", "not_applicable")
_MOST_ROWS = 200


@dataclass(frozen=True)
class Entry:
    """The rows of one rule that have the same outcome, the worst first."""

    rule: Rule
    badge: Badge
    findings: Sequence[Json]
    rows: str
    value: str
    required: str
    question: bool
    accepted: bool


def _entries(rules: Sequence[Rule], voice: Voice) -> list[Entry]:
    entries = []
    for rule in rules:
        for mark, same in grouped(gravest_first(rule.findings), lambda finding: badge(finding, voice)).items():
            compared = ("", "") if mark.kind == "not_applicable" else sides(same[0], voice)
            rows = rule.rows.briefly(finding["item"] for finding in same)
            entries.append(
                Entry(rule, mark, same, rows, *compared, is_open_question(same[0]), all(map(is_accepted, same)))
            )
    return sorted(entries, key=_gravity)


def _gravity(entry: Entry) -> tuple[bool, bool, int]:
    """All that holds up the verdict comes before any advice."""
    rank = KINDS.index(entry.badge.kind)
    settled = rank >= KINDS.index("declared")
    return settled, not (settled or entry.rule.binding), rank


def _figures(result: Json, rules: Sequence[Rule], voice: Voice) -> list[tuple[Json, Json, str]]:
    """Each with its work and the name of its row. Of many charts, those of rows that fail come first."""
    found = []
    for work in result["works"]:
        own = [rule for rule in rules if rule.first["work"] == work["id"]]
        rows = own[0].rows if own else RowNames(work, [], voice)
        ordered = chain(*foremost(work["figures"], (finding for rule in own for finding in rule.findings)))
        found += [(work, figure, rows([figure["item"]])) for figure in ordered]
    return sorted(found, key=lambda each: (each[1]["kind"] == "chart", bool(each[1]["item"])))


def listing(result: Json, lang: str) -> Json:
    """With the inputs that findings wait for, and those whose absence was given a meaning."""
    voice = Voice(lang)
    rules = gather(result, voice)
    entries = _entries(rules, voice)
    counts: Counter[Badge] = Counter()
    for entry in sorted(entries, key=lambda entry: KINDS.index(entry.badge.kind)):
        counts[entry.badge] += len(entry.findings)
    figures = _figures(result, rules, voice)
    read = (step for finding in result["findings"] for step in finding["trace"] if step["kind"] == "input")
    html = render(
        "result", lang, result=result, view=overview(result, rules, voice), entries=entries, counts=counts,
        orphans=standing_noes((result.get("review") or {}).get("unmatched", [])),
        packs=pack_names(result), figures=figures[:MOST_FIGURES], more_figures=len(figures[MOST_FIGURES:]),
    )  # fmt: skip
    return {
        "html": html,
        "verdict": result["verdict"],
        "wanted": {entry["path"]: entry["binding"] for entry in result["to_supply"]},
        "assumed": sorted({step["path"] for step in read if step["origin"] == "default" or step.get("meaning")}),
    }


def trace(result: Json, work: str, rule_id: str, kind: str, item: str | None, lang: str) -> str:
    """Of the row `item`, or else of the worst."""
    voice = Voice(lang)
    rules = gather(result, voice)
    own = [rule for rule in rules if (rule.first["work"], rule.first["rule"]) == (work, rule_id)]
    if not (entry := next((each for each in _entries(own, voice) if each.badge.kind == kind), None)):
        raise Fault("review.no_such_check", id=rule_id, hint="")
    rule, finding = entry.rule, next((f for f in entry.findings if f["item"] == item), entry.findings[0])
    line = Checks(result, overview(result, rules, voice), voice).line(rule, [finding])
    formulas = {name: step_of(finding, name) for name in ("check", "condition")}
    titles = {wanted["path"]: wanted["title"] for wanted in result["to_supply"]}
    return render(
        "trace", lang, entry=entry, finding=finding, line=line, worked=Worker(voice, 1).working(rule, finding),
        formulas={name: Formula(step["formula"], step["symbols"]) for name, step in formulas.items() if step},
        rows=[(f["item"], rule.rows([f["item"]]), sides(f, voice)[0]) for f in entry.findings[:_MOST_ROWS]],
        missing=[(path, voice.of(titles[path])) for path in finding["missing"]],
        inputs=[step["source"]["path"] for step in finding["trace"] if step["kind"] == "input" and step.get("source")],
        claims=[claim for claim in claims(own, voice) if claim.finding is finding],
    )  # fmt: skip


def suggestions(result: Json, lang: str) -> str:
    voice = Voice(lang)
    rules = sorted(gather(result, voice), key=lambda rule: not rule.binding)
    found = [(each, list(zip(each.options, each.suggestions, strict=True))) for each in remedies(result, rules, voice)]
    return render("remedies", lang, remedies=found)


def without_effect(result: Json, decisions: Sequence[Json], lang: str) -> list[str]:
    """For each decision, why it no longer counts, or nothing."""
    voice, said = Voice(lang), []
    for decision in decisions:
        shown = [
            each
            for finding in result["findings"]
            if _subject(finding)[:2] == _subject(decision)[:2] and decision.get("item") in (None, finding["item"])
            for each in finding.get("decisions", ())
            if all(each[name] == decision.get(name) for name in each if name != "stale")
        ]
        stale = all(each["stale"] for each in shown)
        said.append(voice("decision.stale" if shown else "decision.unmatched") if stale else "")
    return said


def noes(result: Json, decisions: Sequence[Json], lang: str) -> list[tuple[Json, str]]:
    """The reviewer's standing answers of "not met", each with why it no longer counts, or nothing."""
    last = standing_noes(decisions)
    return list(zip(last, without_effect(result, last, lang), strict=True))


def _subject(entry: Json) -> tuple[str, str, str | None]:
    return entry["work"], entry["rule"], entry.get("item")
