"""What a review adds to the findings: the audit of submitted figures, changes that would pass, and decisions."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from checker.engine.plain import Json
from checker.expr.numbers import DIGITS, digits_to_tell
from checker.report.view.paths import within_work
from checker.report.view.rules import Rule, gravest_first, is_number, pack_names
from checker.report.wording import AS_WRITTEN, Voice

_AUDITS = ("unsafe", "differs", "unchecked", "agrees")
"""The gravest first."""


@dataclass(frozen=True)
class Compared:
    """A submitted figure beside ours."""

    title: str
    symbol: str | None
    submitted: str
    recomputed: str
    kind: str
    """One of `_AUDITS`."""
    outcome: str


@dataclass(frozen=True)
class Claim:
    rule: Rule
    finding: Json
    row: str
    figure: Compared
    steps: Sequence[Compared]
    parts_at: Compared | None
    told: str
    """All of it in a sentence."""

    @property
    def disputed(self) -> bool:
        return self.figure.kind in ("unsafe", "differs")


@dataclass(frozen=True)
class Remedy:
    """For one failed finding. Each option is enough alone, and there may be none."""

    rule: Rule
    finding: Json
    row: str
    suggestions: Sequence[Json]
    """In the order of `options`."""
    options: Sequence[str]
    told: str


@dataclass(frozen=True)
class Decision:
    rule: Rule | None
    """None, like `finding`, if the finding no longer exists."""
    finding: Json | None
    subject: str
    kind: str
    reason: str
    signed: str
    void: str
    """Why it has no effect, if it has none."""
    told: str
    weighty: bool
    """It is more than a standing answer of yes."""


def claims(rules: Sequence[Rule], voice: Voice) -> list[Claim]:
    found = [_claim(rule, finding, voice) for rule in rules for finding in rule.findings if finding.get("claimed")]
    return sorted(found, key=lambda claim: _AUDITS.index(claim.figure.kind))


def _claim(rule: Rule, finding: Json, voice: Voice) -> Claim:
    claimed = finding["claimed"]
    steps, parts_at = [], None
    for step in claimed.get("steps") or ():
        title, kind = _title(step, voice) or step["name"], _audit(step["agrees"])
        steps.append(_compared(title, step.get("symbol"), step["claimed"], step["value"], step["unit"], kind, voice))
        if parts_at is None and step["name"] == claimed.get("parts_at") and kind != "agrees":
            parts_at = steps[-1]
    kinds = [_audit(claimed["agrees"])] if claimed["value"] is not None or not steps else []
    if is_unsafe(finding):
        kinds.append("unsafe")
    if parts_at or not kinds:
        kinds += [step.kind for step in steps]
    kind = min(kinds, key=_AUDITS.index)
    figure = _compared(rule.title, None, claimed["value"], finding["value"], finding["unit"], kind, voice)
    told = [] if claimed["value"] is None else [_beside(figure, voice)]
    told.append(figure.outcome)
    if parts_at:
        told.append(voice("audit.parts_at", step=parts_at.title, figures=_beside(parts_at, voice)))
    return Claim(rule, finding, rule.rows([finding["item"]]), figure, steps, parts_at, voice("stop").join(told))


def is_unsafe(finding: Json) -> bool:
    claimed = finding.get("claimed") or {}
    return bool(claimed.get("unsafe")) and claimed["agrees"] is not True


def may_be_unsafe(finding: Json) -> bool:
    """An error counts unless it is known to be on the safe side."""
    claimed = finding.get("claimed") or {}
    return is_unsafe(finding) or (claimed.get("agrees") is False and claimed.get("unsafe") is None)


def _audit(agrees: bool | None) -> str:
    return "unchecked" if agrees is None else "agrees" if agrees else "differs"


def _compared(
    title: str, symbol: str | None, theirs: object, ours: object, unit: str | None, kind: str, voice: Voice
) -> Compared:
    numbers = [side for side in (theirs, ours) if isinstance(side, int | float)]
    digits = digits_to_tell(numbers) if len(numbers) == 2 and kind != "agrees" else DIGITS
    submitted = "—" if theirs is None else voice.value(theirs, unit, AS_WRITTEN)
    recomputed = "—" if ours is None else voice.value(ours, unit, digits)
    return Compared(title, symbol, submitted, recomputed, kind, voice(f"audit.{kind}"))


def _beside(figure: Compared, voice: Voice) -> str:
    return voice("audit.beside", submitted=figure.submitted, recomputed=figure.recomputed)


def _title(entry: Json, voice: Voice) -> str:
    title = entry.get("title")
    return voice.of(title) if isinstance(title, Mapping) else title or ""


def remedies(result: Json, rules: Sequence[Rule], voice: Voice) -> list[Remedy]:
    """Within a rule, the worst row first."""
    found = []
    for rule in rules:
        for finding in gravest_first(f for f in rule.findings if f.get("suggestions") is not None):
            harmless_first = sorted(finding["suggestions"], key=lambda each: bool(each.get("breaks")))
            options = [_option(each, finding, rule, rules, result, voice) for each in harmless_first]
            told = voice("remedy.or").join(options) or voice(
                "remedy.none" if finding.get("tried", True) else "remedy.fixed"
            )
            if finding["status"] == "fail":
                found.append(Remedy(rule, finding, rule.rows([finding["item"]]), harmless_first, options, told))
    return found


def _option(suggestion: Json, finding: Json, rule: Rule, rules: Sequence[Rule], result: Json, voice: Voice) -> str:
    unit, current = suggestion.get("unit"), suggestion.get("current")
    path = within_work(suggestion["input"])
    field, row = _title(suggestion, voice) or path, path.rpartition("]")[0] + "]" * ("]" in path)
    if row and row != finding["item"]:
        field = voice("aside", text=field, aside=rule.rows([row]))
    values = {"field": field, "value": voice.value(suggestion["value"], unit, AS_WRITTEN)}
    if is_number(current):
        change = voice("remedy.change", current=voice.value(current, unit), **values)
    else:
        change = voice("remedy.set", **values)
    broken: dict[str, list[str | None]] = {}
    for entry in suggestion.get("breaks") or ():
        broken.setdefault(entry["rule"], []).append(entry.get("item"))
    if not broken:
        return change
    labels = {other.first["rule"]: other.label for other in rules}
    named = (f"{labels.get(name) or _cited(name, result)} {rule.rows(items)}".strip() for name, items in broken.items())
    return voice("remedy.breaks", change=change, checks=voice.listed(named))


def _cited(rule: str, result: Json) -> str:
    pack, _, number = rule.partition("/")
    return f"{pack_names(result).get(pack, pack)} {number}"


def decisions(result: Json, rules: Sequence[Rule], voice: Voice) -> list[Decision]:
    """Those without effect first."""
    found = [
        _decision(entry, rule, finding, (rule.work, rule.title, rule.rows([finding["item"]])), voice)
        for rule in rules
        for finding in rule.findings
        for entry in finding.get("decisions") or ()
    ]
    found += [
        _decision(entry, None, None, (entry.get("work"), entry["rule"], entry.get("item")), voice)
        for entry in (result.get("review") or {}).get("unmatched", ())
    ]
    return sorted(found, key=lambda decision: not decision.void)


def _decision(
    entry: Json, rule: Rule | None, finding: Json | None, subject: Iterable[str | None], voice: Voice
) -> Decision:
    kind = voice(f"decision.{entry['kind']}", answer=voice.value(entry.get("answer")))
    void = voice("decision.unmatched") if rule is None else voice("decision.stale") if entry.get("stale") else ""
    signed, reason = f"{entry['name']} {entry['date']}", entry.get("reason") or ""
    told = voice("aside", text=kind + voice("colon") + reason, aside=signed)
    told = voice("decision.void", why=void, decision=told) if void else told
    weighty = bool(void) or entry["kind"] != "answer" or entry.get("answer") is not True
    return Decision(rule, finding, " ".join(filter(None, subject)), kind, reason, signed, void, told, weighty)


def is_accepted(finding: Json) -> bool:
    """A reviewer has accepted this departure, and the scheme has not changed under the decision."""
    return any(entry["kind"] == "departure" and not entry.get("stale") for entry in finding.get("decisions") or ())
