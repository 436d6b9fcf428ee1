"""Functions on lists, and on a row's place in its list."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from checker.errors import Fault
from checker.expr.numbers import equal
from checker.expr.units import combine
from checker.language import types
from checker.language.frames import Frame
from checker.language.functions import function, takes
from checker.language.run import ITEMS_PER_STEP, Run
from checker.language.values import Record, Unavailable, Value, known, undecided

Found = Mapping[str, types.Type]

_WORST_CONDITION = 1e10
_WIDEST_IN_COLUMNS = 12


def _row_type(found: Found, text: str) -> types.Type:
    if not isinstance(found["row"], types.Row):
        types.expect(found["row"], types.Row({}), text)
    return found["row"]


def _index_type(found: Found, text: str) -> types.Type:
    _row_type(found, text)
    return types.PLAIN


@function("index", _index_type)
def index(row: Record) -> float:
    if not row.siblings:
        raise ValueError
    return row.position + 1.0


@function("previous", takes(_row_type, steps=types.PLAIN))
def previous(row: Record, steps: float = 1.0) -> Record:
    """The row `steps` before this one in the list that it was written in; a negative count looks ahead."""
    if not steps.is_integer() or not 0 <= row.position - steps < len(row.siblings):
        raise Fault("rules.no_such_row", text=f"previous({row.label})")
    return row.siblings[row.position - int(steps)]


def _windows_type(found: Found, text: str) -> types.Type:
    item = types.item_of(found["rows"], text)
    members = {"first": item, "last": item, "rows": types.ListOf(item)}
    return types.ListOf(types.Row({name: types.Member(kind) for name, kind in members.items()}))


@function("Windows", takes(_windows_type, size=types.PLAIN))
def windows(run: Run, rows: Sequence[Value], size: float) -> Sequence[Record]:
    if not size.is_integer() or size < 1:
        raise ValueError
    count = int(size)
    if isinstance(rows, Frame) and count <= _WIDEST_IN_COLUMNS:
        return rows.windows(count)
    run.spend(len(rows) * min(count, len(rows)))
    spans = (rows[start : start + count] for start in range(len(rows) - count + 1))
    return [Record({"first": span[0], "last": span[-1], "rows": span}) for span in spans]


@function("Range", takes(types.ListOf(types.PLAIN), start=types.PLAIN, stop=types.PLAIN))
def range_(run: Run, start: float, stop: float) -> list[float]:
    """As in SymPy, `stop` is left out."""
    if not start.is_integer() or not stop.is_integer():
        raise ValueError
    run.spend(max(int(stop - start), 0))
    return [float(i) for i in range(int(start), int(stop))]


def _join_type(found: Found, text: str) -> types.Type:
    return types.ListOf(types.common((types.item_of(kind, text) for kind in found.values()), text))


@function("Join", _join_type)
def join(run: Run, first: list[Value], second: list[Value]) -> list[Value]:
    run.spend((len(first) + len(second)) // ITEMS_PER_STEP)
    return [*first, *second]


@function("Distinct", _join_type)
def distinct(values: list[Value]) -> list[Value]:
    """Each value once, in order of first appearance."""
    return list({f"{value:.10g}" if isinstance(value, float) else value: value for value in values}.values())


def _interpolate_type(found: Found, text: str) -> types.Type:
    types.common([found["x"], types.item_of(found["xs"], text)], text)
    return types.numeric(types.item_of(found["ys"], text), text)


@function("Interpolate", _interpolate_type)
def interpolate(x: float, xs: list[float], ys: list[float]) -> float:
    """Straight lines between points whose xs never fall; of equal xs, the first. It never extrapolates."""
    points = list(zip(xs, ys, strict=True))
    if any(b < a for a, b in pairwise(xs)):
        raise Fault("rules.curve_not_rising")
    for at, y in points:
        if equal(x, at):
            return y
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 < x < x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise Fault("rules.off_curve")


def _solve_type(found: Found, text: str) -> types.Type:
    coefficient = types.numeric(types.item_of(types.item_of(found["matrix"], text), text), text)
    right = types.numeric(types.item_of(found["vector"], text), text)
    return types.ListOf(types.Number(combine([(right.dimension, 1), (coefficient.dimension, -1)])))


@function("Solve", _solve_type)
def solve(run: Run, matrix: list[Value], vector: list[float]) -> list[float]:
    """The x of `matrix · x = vector`. Equations that do not fix it have no value."""
    rows = [known(row) for row in matrix]
    if (unknown := undecided(rows)) is not None:
        raise Unavailable(unknown)
    run.spend(len(rows) ** 2)
    square = np.array(rows, dtype=float).reshape(len(vector), len(vector))
    if len(rows) != len(vector) or not np.linalg.cond(square) < _WORST_CONDITION:
        raise ValueError
    return [float(x) for x in np.linalg.solve(square, vector)]
