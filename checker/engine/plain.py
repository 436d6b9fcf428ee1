"""Values as JSON data."""

from typing import Any

from checker.expr.numbers import tidy, to_iso
from checker.expr.units import Unit, usual_unit
from checker.language import types
from checker.language.run import Run
from checker.language.values import Record, Undecided, Value, settled

Json = dict[str, Any]


def scalar(value: Value, kind: types.Type, unit: Unit | None = None) -> float | str | bool | None:
    """A number in `unit` or else its type's own, a date in ISO form, text or a truth value; None for anything else."""
    if isinstance(value, float):
        if isinstance(kind, types.Moment):
            return to_iso(value)
        return tidy(value / (unit or kind.unit).scale) if isinstance(kind, types.Number) else None
    return value if isinstance(value, (str, bool)) else None


def unit_text(kind: types.Type) -> str | None:
    kind = kind.item if isinstance(kind, types.ListOf) else kind
    return (str(kind.unit) or None) if isinstance(kind, types.Number) else None


def whole(value: Value, kind: types.Type, run: Run) -> Any:
    """Rows and lists too, with every number in the usual unit of its dimension: m, kN, kPa, degrees."""
    if isinstance(kind, types.ListOf) and not isinstance(items := settled(value), Undecided):
        return [whole(item, kind.item, run) for item in items]
    if isinstance(kind, types.Row) and isinstance(value, Record):
        members = ((n, m.type) for n, m in kind.members.items() if not isinstance(m.type, types.Continuum))
        return {name: whole(run.read(value, name), member, run) for name, member in members}
    return scalar(value, kind, usual_unit(kind.dimension) if isinstance(kind, types.Number) else None)
