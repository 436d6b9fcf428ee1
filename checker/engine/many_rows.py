"""One check on all the rows of a long list at once. Each trace is worked out only if somebody reads it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from checker.engine.findings import Assessor, Subject, sides_of
from checker.engine.plain import Json, scalar
from checker.engine.trace import Trace
from checker.expr.numbers import KEPT_DIGITS, tidy
from checker.language import types
from checker.language.columns import Scan
from checker.language.frames import Column, Frame, Mask, taken
from checker.language.loops import RowByRow
from checker.language.run import Dependence, Env, Exhausted, Mark
from checker.language.terms import Comparison
from checker.packs.model import Check

_POWERS = [float(10**n) for n in range(23)]
"""Those that a float holds exactly."""


class LazySteps(Sequence[Json]):
    __slots__ = ("_finding", "_position", "_steps")

    def __init__(self, finding: Callable[[int], Json], position: int) -> None:
        self._finding, self._position = finding, position
        self._steps: list[Json] | None = None

    @property
    def steps(self) -> list[Json]:
        if self._steps is None:
            self._steps = self._finding(self._position)["trace"]
        return self._steps

    def __getitem__(self, at: Any) -> Any:
        return self.steps[at]

    def __iter__(self) -> Iterator[Json]:
        return iter(self.steps)

    def __len__(self) -> int:
        return len(self.steps)

    def __eq__(self, other: object) -> bool:
        return self.steps == other

    def __repr__(self) -> str:
        return repr(self.steps)

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (self.steps,)


def findings_by_columns(assessor: Assessor, check: Check, rows: Frame, listing: Trace) -> list[Json] | None:
    """None if the findings could differ in more than their status and figures, as by a note."""
    name, env, labels = check.applies.loops[0].name, Env(assessor.run), rows.labels()

    def alone(position: int) -> Json:
        return assessor.finding(check, Subject(env.with_(name, rows[position]), labels[position], True, True), listing)

    if not check.require or any(note.when for note in check.notes):
        return None
    scan = Scan.over(name, rows, env)
    try:
        with assessor.run.recording() as reads:
            applies, holds, (sides, relations) = _outcomes(check, scan)
    except (RowByRow, Exhausted):
        return None
    if Dependence({Mark.UNTRACKED}).among(reads):  # a trace made later could come out otherwise
        return None
    if (trace := assessor.tracer.trace(reads)).notes or trace.declared or trace.amenders:
        return None
    found: list[Json] = [{}] * len(rows)
    for position in scan.odd.nonzero()[0].tolist():
        found[position] = alone(position)
    for kind in (~applies, applies & holds, applies & ~holds):
        if positions := (kind & ~scan.odd).nonzero()[0].tolist():
            model = _Model(alone(positions[0]))
            for position in positions:
                finding = found[position] = model.__dict__.copy()
                finding["item"], finding["trace"] = labels[position], LazySteps(alone, position)
    if isinstance(check.require.term, Comparison):
        chosen = (applies & ~scan.odd).nonzero()[0]
        shown = [_scalars(side[chosen], check.shown_as) for side in sides]
        _add_figures([found[i] for i in chosen.tolist()], check.require.term.ops, shown, taken(relations, chosen))
    return found


class _Model:
    """Copies of an object's attributes share their keys, and so take a quarter of a dictionary's memory."""

    def __init__(self, finding: Json) -> None:
        for key, value in finding.items():
            setattr(self, key, value)


def _outcomes(check: Check, scan: Scan) -> tuple[Mask, Mask, tuple[list[Column], list[Mask]]]:
    """Where the check applies, where it holds, and a comparison's sides and relations. A row in doubt is set aside."""
    assert check.require
    term, when = check.require.term, check.applies.when
    applies = scan.spread(scan.of(when.term)) if when else scan.active
    scan = scan.only(applies)
    for doubt in check.doubts:
        scan.odd[applies & scan.spread(scan.of(doubt.when.term))] = True
    if not isinstance(term, Comparison):
        return applies, scan.spread(scan.of(term)), ([], [])
    if not {"in", "not in"}.isdisjoint(term.ops):
        raise RowByRow
    sides, relations = scan.sides(term)
    return applies, np.logical_and.reduce(relations), (sides, relations)


def tidy_all(values: Column) -> list[float]:
    """`tidy` of each. Rounding by a power of ten gives the same, except near a tie or where the power is inexact."""
    with np.errstate(all="ignore"):
        places = np.nan_to_num(KEPT_DIGITS - 1 - np.floor(np.log10(np.abs(values)))).clip(0, len(_POWERS) - 1)
        power = np.array(_POWERS)[places.astype(int)]
        scaled = values * power
        whole = scaled.round()
        sure = (np.abs(scaled - whole) < 0.49) & (np.abs(scaled) >= _POWERS[KEPT_DIGITS - 1])
        sure &= np.abs(scaled) < _POWERS[KEPT_DIGITS]
    tidied: list[float] = (whole / power).tolist()
    for position in (~sure).nonzero()[0].tolist():
        tidied[position] = tidy(values.item(position))
    return tidied


def _scalars(column: Column, kind: types.Type) -> list[Any]:
    if isinstance(kind, types.Number):
        return tidy_all(column / kind.unit.scale)
    return [scalar(value, kind) for value in column.tolist()]


def _add_figures(findings: list[Json], ops: Sequence[str], shown: list[list[Any]], holds: list[Mask]) -> None:
    if len(shown) == 2:
        for finding, value, limit in zip(findings, *shown, strict=True):
            finding["value"], finding["limit"] = value, limit
    else:
        for finding, *row in zip(findings, *shown, *(each.tolist() for each in holds), strict=True):
            finding.update(sides_of(ops, row[: len(shown)], row[len(shown) :]))
