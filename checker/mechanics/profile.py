"""Level soil layers, and the loads that stand on them."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

HAIR = 1e-9
"""Depths that differ by less than this are one depth."""


def distinct(values: Iterable[float]) -> Array:
    """Each value once, in order. `np.unique` would import `numpy.ma`, which takes longer than a search."""
    return np.array(sorted(set(values)), dtype=float)


class Profile:
    def __init__(self, thicknesses: Sequence[float]) -> None:
        self.levels: Array = np.concatenate([[0.0], np.cumsum(thicknesses)])
        self.bottom = float(self.levels[-1])

    def layer_at(self, depth: Any) -> Indices:
        """A depth on a boundary is in the layer below it; the very bottom is in the last layer."""
        return np.asarray(self.levels[1:-1].searchsorted(depth + HAIR, side="right"))

    def along(self, depth: float, inclination: float, start: Any, end: Any) -> list[tuple[int, Any, Any]]:
        """The layers met by a straight line that leaves `depth` at `inclination` below the horizontal.

        Gives each layer's index and the distances along the line, within `start` to `end`, at which the line enters
        and leaves it. `start` and `end` may be arrays.
        """
        fall = math.sin(inclination)
        if fall < HAIR:
            spans = [(int(self.layer_at(depth)), start, np.maximum(start, end))]
        else:
            marks = [(level - depth) / fall for level in self.levels.tolist()]
            nearest, farthest = np.asarray(start).min(), np.asarray(end).max()
            spans = []
            for index, (top, bottom) in enumerate(pairwise(marks)):
                if bottom > nearest and top < farthest:
                    enters = np.maximum(start, top)
                    spans.append((index, enters, np.maximum(enters, np.minimum(end, bottom))))
        return [span for span in spans if np.count_nonzero(span[2] - span[1] > HAIR)]


class Strip(NamedTuple):
    """A pressure on a band parallel to the crest: `distance` behind it, `width` wide, at `depth`."""

    pressure: float
    distance: float
    width: float
    depth: float = 0.0


class Stage(NamedTuple):
    depth: float
    supported_to: float
    """The rows shallower than this are acting."""
    final: bool


def excavation_stages(rows: Sequence[float], overdig: float, depth: float) -> list[Stage]:
    """One stage per row, dug `overdig` below it before it acts; then the finished cut with every row acting."""
    stages = [Stage(min(row + overdig, depth), row, final=False) for row in sorted(rows)]
    return [*stages, Stage(depth, depth, final=True)]
