"""What changed between two versions of a pack, in words."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path
from typing import Any

from checker.authoring.shifts import Comparer, Shift, together
from checker.authoring.structure import deciding_parts, dependencies
from checker.errors import Fault, InputError, Place, suggest
from checker.expr.printer import to_text
from checker.language import types
from checker.language.run import Quantity
from checker.language.tables import Table
from checker.language.terms import Formula
from checker.packs.library import Library, open_library
from checker.packs.model import STRENGTHS, Check, RuleSet
from checker.packs.source import Pack
from checker.words import Words, say

_CHECK_KINDS = {Shift.UP: "relaxed", Shift.DOWN: "tightened", Shift.OTHER: "changed"}
_QUANTITY_KINDS = {Shift.UP: "raised", Shift.DOWN: "lowered", Shift.OTHER: "changed", Shift.SAME: "rewritten"}


@dataclass(frozen=True)
class Side:
    """OLD or NEW: a shipped pack, or the packs of a folder."""

    library: Library
    packs: list[Pack]

    @classmethod
    def open(cls, name: str) -> "Side":
        if Path(name).is_dir():
            library = open_library([name])
            return cls(library, list(library.added.values()))
        library = open_library()
        if name not in library.packs:
            raise InputError([Fault("diff.no_side", name=name, hint=suggest(name, library.packs)).at(Place())])
        return cls(library, [library.packs[name]])


@dataclass
class Change:
    subject: str  # pack, rule or quantity
    id: str
    kind: str
    title: Words | None
    details: list[Words] = field(default_factory=list)


def pairs(old: Side, new: Side) -> list[tuple[Pack | None, Pack | None]]:
    """Each pack with its other version: the same id, else the pack that it amends or replaces."""

    def counterpart(pack: Pack, own: Side, other: Side) -> Pack | None:
        kin = (pack.id, pack.amends, pack.manifest.data.get("replaces"))
        found = next((other.library.packs[name] for name in kin if name in other.library.packs), None)
        return found or (other.packs[0] if len(own.packs) == len(other.packs) == 1 else None)

    matched: list[tuple[Pack | None, Pack | None]] = [(counterpart(pack, new, old), pack) for pack in new.packs]
    taken = {before for before, _ in matched}
    matched += [(pack, counterpart(pack, old, new)) for pack in old.packs if pack not in taken]
    return matched


def compare(old: Side, new: Side) -> list[Change]:
    changes: dict[tuple[str, str], list[Change]] = {}
    for before, after in pairs(old, new):
        for change in _pack_changes(before, after, old.library, new.library):
            changes.setdefault((change.subject, change.id), []).append(change)
    return list(map(_overall, changes.values()))


def _overall(changes: Sequence[Change]) -> Change:
    """One rule may be tightened for one type of work and relaxed for another."""
    telling = [change for change in changes if change.kind not in ("rewritten", "reworded")] or changes[:1]
    kind = telling[0].kind if len({change.kind for change in telling}) == 1 else "changed"
    details = {detail["en"]: detail for change in changes for detail in change.details}
    return replace(telling[0], kind=kind, details=list(details.values()))


def _pack_changes(before: Pack | None, after: Pack | None, old: Library, new: Library) -> Iterator[Change]:
    if before and after:
        if before.sha256 == after.sha256:
            return
        keys = ("id", "kind", "amends", "replaces", "in_force", "regions", "works", "covers", "scatter", "rounding")
        if details := _differing(before.manifest.data, after.manifest.data, keys):
            yield Change("pack", after.id, "changed", after.manifest.data["title"], details)
        for name in sorted({*before.files, *after.files}):
            if name.endswith(".schema.yaml") and before.files.get(name) != after.files.get(name):
                yield Change("pack", f"{after.id}/{name}", "changed", say("diff.fields"))
    elif pack := before or after:
        yield Change("pack", pack.id, "added" if after else "removed", pack.manifest.data["title"])
    old_sets, new_sets = old.all_rules(before) if before else {}, new.all_rules(after) if after else {}
    partial = any(pack and pack.amends for pack in (before, after))  # a supplement leaves other works as they are
    for work_type in dict.fromkeys([*new_sets, *old_sets]):
        if not partial or (work_type in old_sets and work_type in new_sets):
            yield from _RuleSetDiff(
                old_sets.get(work_type, RuleSet("")), new_sets.get(work_type, RuleSet(""))
            ).changes()


class _RuleSetDiff:
    def __init__(self, old: RuleSet, new: RuleSet) -> None:
        self.old, self.new = old, new
        self.names: dict[Quantity, str] = {}
        self.before, self.after = self.quantities(old), self.quantities(new)
        shared = [(self.before[name], self.after[name]) for name in self.after if name in self.before]
        self.comparer = Comparer({**dict(shared), **{b: a for a, b in shared}}, self.identity)

    def identity(self, quantity: Quantity) -> str:
        return self.names[quantity]

    def quantities(self, rules: RuleSet) -> dict[str, Quantity]:
        """By clause, name and rows; where even those repeat, numbered in the order written."""
        own = [defined.quantity for defined in rules.quantities]
        borrowed = set(used := dependencies([deciding_parts(check) for check in rules.checks])) - set(own)
        found: dict[str, Quantity] = {}
        for quantity in dict.fromkeys([*own, *used]):
            rows = f" ({', '.join(name for name, _ in quantity.rows)})" if quantity.rows else ""
            parts = (quantity.pack if quantity in borrowed else None, quantity.clause, quantity.name)
            name = "/".join(filter(None, parts)) + rows
            name = next(each for n in count(1) if (each := name + f" #{n}" * (n > 1)) not in found)
            found[name], self.names[quantity] = quantity, name
        return found

    def changes(self) -> Iterator[Change]:
        before, after = (
            {check.id.removeprefix(f"{rules.pack}/"): check for check in rules.checks if not check.repeal}
            for rules in (self.old, self.new)
        )
        for name, check in after.items():
            if name not in before:
                yield Change("rule", check.id, "added", check.title, [_summary(check)])
            elif change := self.check_change(before[name], check):
                yield change
        yield from (
            Change("rule", c.id, "removed", c.title, [_summary(c)]) for n, c in before.items() if n not in after
        )
        for name, quantity in self.after.items():
            if name not in self.before:
                yield Change("quantity", name, "added", quantity.title)
            elif details := _formula_details(self.before[name].formula, quantity.formula) or self.unit_details(name):
                shift = self.comparer.own(self.before[name].formula.term, quantity.formula.term)
                kind = _QUANTITY_KINDS[
                    shift if isinstance(quantity.type, types.Number) or not shift.value else Shift.OTHER
                ]
                yield Change("quantity", name, kind, quantity.title, details)
        yield from (Change("quantity", n, "removed", q.title) for n, q in self.before.items() if n not in self.after)

    def unit_details(self, name: str) -> list[Words]:
        """The text is the same, but a unit or what a name stands for is not."""
        same = self.comparer.own(self.before[name].formula.term, self.after[name].formula.term) is Shift.SAME
        return [] if same else [say("diff.meaning")]

    def condition(self, old: Formula | None, new: Formula | None) -> Shift:
        """No condition is always true."""
        if old is None or new is None:
            return Shift((new is None) - (old is None))
        return together([self.comparer.own(old.term, new.term), self.comparer.inherited(new.term)])

    def check_change(self, old: Check, new: Check) -> Change | None:
        """A shift up means easier to pass."""
        weaker = STRENGTHS.index(new.strength) - STRENGTHS.index(old.strength)
        shifts = [Shift((weaker > 0) - (weaker < 0)), -self.condition(old.applies.when, new.applies.when)]
        shifts.append(self.condition(old.require, new.require) if old.kind == new.kind else Shift.OTHER)
        if len(old.doubts) == len(new.doubts):
            shifts += [-self.condition(a.when, b.when) for a, b in zip(old.doubts, new.doubts, strict=True)]
        else:
            shifts.append(Shift.UP if not new.doubts else Shift.DOWN if not old.doubts else Shift.OTHER)
        before, after = _facts(old), _facts(new)
        if _differing(before, after, ("for_each", "phase", "ask", "mandatory_until")) or self.comparer.moved(
            new.applies.loops
        ):
            shifts.append(Shift.OTHER)
        details = _differing(before, after, list(after))
        if causes := [name for q in dependencies(deciding_parts(new)) if self.edited(name := self.identity(q))]:
            details.append(say("diff.through", names=", ".join(causes)))
        if (shift := together(shifts)) is not Shift.SAME:
            return Change("rule", new.id, _CHECK_KINDS[shift], new.title, details)
        if details:
            return Change("rule", new.id, "rewritten", new.title, details)
        wording = [
            [check.title, *(n.text for n in check.notes), *(d.text for d in check.doubts)] for check in (old, new)
        ]
        return Change("rule", new.id, "reworded", new.title) if wording[0] != wording[1] else None

    def edited(self, name: str) -> bool:
        if name not in self.before or name not in self.after:
            return False
        return self.comparer.own(self.before[name].formula.term, self.after[name].formula.term) is not Shift.SAME


def _text(formula: Formula | None) -> str | None:
    return to_text(formula.term.node) if formula else None


def _facts(check: Check) -> dict[str, Any]:
    return {
        "strength": say(f"terms.strength.{check.strength}"),
        "mandatory_until": check.mandatory_until,
        "phase": ", ".join(sorted(check.applies.phases)),
        "for_each": ", ".join(to_text(loop.source.node) for loop in check.applies.loops) or None,
        "when": _text(check.applies.when),
        "require": _text(check.require),
        "ask": check.question,
        "doubts": "; ".join(str(_text(doubt.when)) for doubt in check.doubts) or None,
    }


def _summary(check: Check) -> Words:
    return say(
        "diff.summary", strength=say(f"terms.strength.{check.strength}"), text=check.question or _text(check.require)
    )


def _differing(old: Mapping[str, Any], new: Mapping[str, Any], keys: Sequence[str]) -> list[Words]:
    def shown(value: Any) -> Any:
        if isinstance(value, Mapping) and "zh" not in value:
            return ", ".join(f"{key} {part}" for key, part in value.items())
        return ", ".join(value) if isinstance(value, list) else "—" if value is None else value

    return [
        say("diff.was", key=k, old=shown(old.get(k)), new=shown(new.get(k))) for k in keys if old.get(k) != new.get(k)
    ]


def _formula_details(old: Formula, new: Formula) -> list[Words]:
    details = _differing({"formula": _text(old)}, {"formula": _text(new)}, ["formula"])
    before, after = ([line.text for line in f.term.lines] if isinstance(f.term, Table) else [] for f in (old, new))
    gone, come = [row for row in before if row not in after], [row for row in after if row not in before]
    return details + _differing({"rows": "; ".join(gone) or None}, {"rows": "; ".join(come) or None}, ["rows"])
