"""One check on all the rows of a long list at once. Each trace is worked out only if somebody reads it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from checker.engine.findings import Assessor, Subject, sides_of
from checker.engine.plain import Json, scalars
from checker.engine.trace import Trace
from checker.language import types
from checker.language.columns import Scan
from checker.language.frames import Frame, Mask
from checker.language.loops import RowByRow
from checker.language.run import Env, Exhausted
from checker.language.terms import Comparison
from checker.packs.model import Check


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
            applies, holds, figures = _outcomes(check, scan)
    except (RowByRow, Exhausted):
        return None
    if (trace := assessor.tracer.trace(reads)).notes or trace.declared or trace.amenders:
        return None
    found: list[Json] = [{}] * len(rows)
    for position in scan.odd.nonzero()[0].tolist():
        found[position] = alone(position)
    for kind in (~applies, applies & holds, applies & ~holds):
        if positions := (kind & ~scan.odd).nonzero()[0].tolist():
            model = alone(positions[0])
            for position in positions:
                finding = found[position] = model.copy()
                finding["item"], finding["trace"] = labels[position], LazySteps(alone, position)
    for position, sides in figures:
        found[position].update(sides)
    return found


def _outcomes(check: Check, scan: Scan) -> tuple[Mask, Mask, Iterator[tuple[int, Json]]]:
    """Where the check applies, where it holds, and the figures of its comparison. A row in doubt is set aside."""
    assert check.require
    term, when = check.require.term, check.applies.when
    applies = scan.spread(scan.of(when.term)) if when else scan.active
    scan = scan.only(applies)
    for doubt in check.doubts:
        scan.odd[applies & scan.spread(scan.of(doubt.when.term))] = True
    if not isinstance(term, Comparison):
        return applies, scan.spread(scan.of(term)), iter(())
    if not {"in", "not in"}.isdisjoint(term.ops):
        raise RowByRow
    sides, relations = scan.sides(term)
    chosen = (applies & ~scan.odd).nonzero()[0]
    kind = types.Number(check.unit.dimension, check.unit) if check.unit else term.sides[0].type
    shown = zip(*(scalars(side[chosen].tolist(), kind) for side in sides), strict=True)
    held = zip(*(relation[chosen].tolist() for relation in relations), strict=True)
    figures = (sides_of(term.ops, *row) for row in zip(shown, held, strict=True))
    return applies, np.logical_and.reduce(relations), zip(chosen.tolist(), figures, strict=True)
