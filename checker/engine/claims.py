"""The figures that a calculation book submits, set beside the recomputed ones."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal

from checker.engine.assessment import Assessment
from checker.engine.plain import Json
from checker.errors import Fault, suggest, suggest_rule
from checker.expr.numbers import TOLERANCE
from checker.expr.units import parse_unit
from checker.files.typed import Key, shipped_schema
from checker.intake.text import narrow
from checker.intake.values import number
from checker.packs.library import Library
from checker.words import say

LIMIT = "limit"
"""As a claim's quantity, the other side of the comparison."""
_DIGITS = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?")
_SAFER = {">=": 1, ">": 1, "<=": -1, "<": -1}


def audit(assessment: Assessment, findings: Sequence[Json], library: Library, *, on_trial: bool) -> None:
    """Adds `claimed` to the findings. A claim that fits none is a fault of the scheme, so that none is lost.

    That is not so while another version of the rules is `on_trial`.
    """
    work, document = assessment.work, assessment.scheme.document
    if "claimed" not in work.data:
        return
    by_rule: dict[str, list[Json]] = defaultdict(list)
    for finding in findings:
        by_rule[finding["rule"]].append(finding)
    unused, seen = library.packs.keys() - {pack.id for pack in assessment.selection.packs}, set()
    for i, claim in enumerate(work.data.get("claimed", ())):
        key: Key = (*work.key, "claimed", i)
        pack = claim["rule"].partition("/")[0]
        if claim["rule"] not in by_rule and on_trial:
            continue
        try:
            if claim["rule"] not in by_rule and (claim["rule"] in assessment.checks or pack in unused):
                raise Fault("review.not_checked", id=claim["rule"])
            finding = _subject(claim, by_rule)
            if (identity := (id(finding), finding["item"] or claim.get("item"), claim.get("quantity"))) in seen:
                raise Fault("input.repeated_id", id=claim["rule"])
            seen.add(identity)
            _compare(claim, finding, _allowance(library, pack, "rounding"), _allowance(library, pack, "scatter"))
        except Fault as fault:
            document.report(key, fault)
    for finding in findings:
        if claimed := finding.get("claimed"):
            claimed["steps"] = [step for _, step in sorted(claimed["steps"], key=lambda entry: entry[0])]
            claimed["parts_at"] = next((step["name"] for step in claimed["steps"] if step["agrees"] is False), None)
            if claimed["value"] is None:
                agreed = {step["agrees"] for step in claimed["steps"]}
                claimed["agrees"] = False if False in agreed else None if None in agreed else True


def _allowance(library: Library, pack: str, name: str) -> float:
    stated = library.packs[pack].manifest.data if pack in library.packs else {}
    return float(stated.get(name, shipped_schema("pack")["properties"][name]["default"])) / 100


def _subject(claim: Json, by_rule: Mapping[str, list[Json]]) -> Json:
    computed = [rule for rule, found in by_rule.items() if not found[0]["question"]]
    if claim["rule"] not in computed:
        raise Fault("review.no_such_check", id=claim["rule"], hint=suggest_rule(claim["rule"], computed))
    rows = by_rule[claim["rule"]]
    if len(rows) == 1 and ("item" not in claim or (rows[0]["item"] is None and rows[0]["value"] is None)):
        return rows[0]
    if found := [row for row in rows if row["item"] == claim.get("item")]:
        return found[0]
    raise Fault("review.which_row", id=claim["rule"], hint=suggest("", (row["item"] for row in rows if row["item"])))


def _compare(claim: Json, finding: Json, rounding: float, scatter: float) -> None:
    blank: Json = {"value": None, "agrees": None, "unsafe": None, "steps": [], "parts_at": None}
    claimed, trace, name = finding.setdefault("claimed", blank), finding["trace"], claim.get("quantity")
    direction = _SAFER.get(finding["relation"], 0)
    if name is None:
        searched = any(step.get("searched") for step in trace)
        figure, agrees = _agreement(claim["value"], finding["value"], finding["unit"], rounding, scatter * searched)
        # No scatter makes a pass.
        if agrees and searched and finding["status"] == "fail" and (figure - finding["limit"]) * direction >= 0:
            agrees = _agreement(claim["value"], finding["value"], finding["unit"], rounding, 0)[1]
        claimed |= {"value": figure, "agrees": agrees}
        if agrees is not None and direction:
            claimed["unsafe"] = bool(claimed["unsafe"]) or (not agrees and (figure - finding["value"]) * direction > 0)
        return
    if name == LIMIT:
        position = len(trace)
        step = {"title": say("review.limit"), "value": finding["limit"], "unit": finding["unit"]}
    else:
        position, step = _step(name, finding)
    ours = step.get("value")
    figure, agrees = _agreement(claim["value"], ours, step.get("unit"), rounding, scatter * bool(step.get("searched")))
    if name == LIMIT and agrees is False and direction and (step["value"] - figure) * direction > 0:
        claimed["unsafe"] = True
    described = {"name": name} | {key: step.get(key) for key in ("symbol", "title", "unit")}
    claimed["steps"].append((position, described | {"claimed": figure, "value": ours, "agrees": agrees}))


def _step(name: str, finding: Json) -> tuple[int, Json]:
    """By its name or symbol; one of another row by `nails[2].T_yj`."""
    named: dict[str, dict[int, Json]] = defaultdict(dict)
    for position, step in enumerate(finding["trace"]):
        if step["kind"] in ("input", "quantity", "table") and isinstance(step["value"], float | None):
            for word in filter(None, (step.get("name"), step.get("symbol"))):
                if "row" not in step and "count" not in step:
                    named[word][position] = step
                    if step.get("item"):
                        named[f"{step['item']}.{word}"][position] = step
    found = named.get(f"{finding['item']}.{name}") or named.get(name, {})
    if len({step["value"] for step in found.values()}) == 1:
        return next(iter(found.items()))
    if not found and finding["status"] not in ("pass", "fail"):
        return len(finding["trace"]), {}
    known = [word for word, steps in named.items() if len({step["value"] for step in steps.values()}) == 1]
    hint = suggest(next((word for word in known if word.endswith(f".{name}")), name), [*known, LIMIT])
    raise Fault("review.no_such_step", name=name, id=finding["rule"], hint=hint)


def _agreement(text: str, ours: object, unit: str | None, rounding: float, scatter: float) -> tuple[float, bool | None]:
    """Within half of the last digit printed, and the scatter."""
    text = narrow(text)
    if not (digits := _DIGITS.match(text)):
        raise Fault("input.not_a_number", text=text, unit="")
    if ours is None and unit is None:
        return float(digits[0]), None
    figure = float(number(text, parse_unit(unit or ""), None))
    if not isinstance(ours, float):
        return figure, None
    half = 0.5 * 10.0 ** int(Decimal(digits[0]).as_tuple().exponent)
    half *= number(f"1{text[digits.end() :]}", parse_unit(unit or ""), None)
    return figure, bool(
        abs(figure - ours) <= min(half, rounding * abs(ours) or half) + (scatter + TOLERANCE) * abs(ours)
    )
