"""The static types of formulas."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from checker.errors import Fault
from checker.expr.units import Dimension, Unit, parse_unit, typeset_unit, usual_unit
from checker.words import Words, say


@dataclass(frozen=True)
class Number:
    dimension: Dimension = ()
    preferred: Unit | None = field(default=None, compare=False)
    bare_zero: bool = field(default=False, compare=False)
    """A literal 0, which fits any dimension."""

    @property
    def unit(self) -> Unit:
        return self.preferred or usual_unit(self.dimension)


@dataclass(frozen=True)
class Truth:
    pass


@dataclass(frozen=True)
class Moment:
    pass


@dataclass(frozen=True)
class Text:
    """Free text or, with `choices`, a category. Ordered choices compare with < and >."""

    choices: tuple[str, ...] | None = None
    ordered: bool = False
    labels: Mapping[str, Words] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class ListOf:
    item: Type


@dataclass(frozen=True)
class Continuum:
    """Too many rows to list, such as all slip circles. Only the function `use` can range over it."""

    item: Row
    use: str


@dataclass(eq=False, repr=False)
class Member:
    type: Type
    title: Words | None = None
    symbol: str | None = None
    optional: bool = False
    """Its absence has a documented meaning, so a rule may ask whether it is given."""
    schema: dict[str, Any] = field(default_factory=dict)


@dataclass(eq=False, repr=False)
class Row:
    """A kind of record. Two kinds are never the same, whatever their fields."""

    members: dict[str, Member]
    plain: bool = False
    """Made by `Row(...)`: it can share a list with any other such row of the same fields."""


@dataclass(frozen=True)
class Open:
    """Fits anywhere: an empty list's item, or a value that only a person can settle."""


Type = Number | Truth | Moment | Text | ListOf | Continuum | Row | Open

PLAIN = Number()
TRUTH = Truth()


def number(unit: str) -> Number:
    parsed = parse_unit(unit)
    return Number(parsed.dimension, parsed)


def describe(kind: Type) -> Words:
    if isinstance(kind, Number):
        unit = typeset_unit(str(kind.unit))
        return say("rules.type_measure", unit=unit) if kind.dimension else say("rules.type_number")
    return say(f"rules.type_{type(kind).__name__.lower()}")


def common(kinds: Iterable[Type], text: str) -> Type:
    """The one type that values must share to be added, compared or listed together."""
    result: Type = Open()
    for kind in kinds:
        merged = _merged(result, kind)
        if merged is None:
            raise Fault("rules.mismatch", text=text, one=describe(result), other=describe(kind))
        result = merged
    return result


def expect(found: Type, wanted: Type, text: str) -> None:
    if _merged(wanted, found) is None:
        raise Fault("rules.wrong_type", text=text, found=describe(found), wanted=describe(wanted))


def numeric(found: Type, text: str) -> Number:
    if not isinstance(found, Number):
        raise Fault("rules.wrong_type", text=text, found=describe(found), wanted=say("rules.type_any_number"))
    return found


def item_of(found: Type, text: str) -> Type:
    if not isinstance(found, ListOf):
        raise Fault("rules.wrong_type", text=text, found=describe(found), wanted=say("rules.type_listof"))
    return found.item


def _merged(a: Type, b: Type) -> Type | None:
    if isinstance(a, Open) or isinstance(b, Open):
        return b if isinstance(a, Open) else a
    if isinstance(a, Number) and isinstance(b, Number):
        if a.bare_zero or b.bare_zero:
            return b if a.bare_zero else a
        return (a if a.preferred else b) if a == b else None
    if isinstance(a, Text) and isinstance(b, Text):
        if a.choices is None or b.choices is None:
            return Text()
        for wide, narrow in ((a, b), (b, a)):
            if set(narrow.choices or ()) <= set(wide.choices or ()):
                return wide
        return Text(tuple(dict.fromkeys(a.choices + b.choices)), labels={**a.labels, **b.labels})
    if isinstance(a, ListOf) and isinstance(b, ListOf):
        item = _merged(a.item, b.item)
        return item and ListOf(item)
    if (
        isinstance(a, Row)
        and isinstance(b, Row)
        and a is not b
        and a.plain
        and b.plain
        and {*a.members} == {*b.members}
    ):
        kinds = {name: _merged(member.type, b.members[name].type) for name, member in a.members.items()}
        members = {name: replace(a.members[name], type=kind) for name, kind in kinds.items() if kind}
        return Row(members, plain=True) if len(members) == len(kinds) else None
    return a if a == b else None
