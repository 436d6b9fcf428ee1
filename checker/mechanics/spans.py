"""A prismatic beam over rigid supports, with the worst pattern of its live load.

The reactions are solved exactly, from the closed-form deflection of the beam as a free body.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import factorial
from typing import NamedTuple

import numpy as np

from checker.mechanics.profile import Array, distinct

_STATIONS = 120  # per span; halves, thirds, quarters and fifths fall on one
_BESIDE = 1e-9  # the share of the beam's length at which shear is read beside a force
MOST_SPANS = 20


class PointLoad(NamedTuple):
    position: float
    """From the beam's left end, which is the tip of an overhang if there is one."""
    dead: float
    live: float


@dataclass(frozen=True)
class Envelope:
    """Greatest sizes over every pattern. Loads act downward, and reactions upward."""

    sagging: float
    hogging: float
    shear: float
    deflections: list[float]
    """Within each span."""
    tip_deflection: float
    reactions: list[float]
    least_reactions: list[float]


def envelope(
    spans: Sequence[float],
    stiffness: float,
    dead: float,
    live: float = 0.0,
    points: Sequence[PointLoad] = (),
    moving: float = 0.0,
    overhangs: tuple[float, float] = (0.0, 0.0),
) -> Envelope:
    """Live load is on or off span by span, an overhang counting as one. `moving` is one force, wherever it is worst."""
    if not 0 < len(spans) <= MOST_SPANS or min(spans) <= 0 or min(overhangs) < 0 or stiffness <= 0:
        raise ValueError("no such beam")
    supports = overhangs[0] + np.concatenate([[0.0], np.cumsum(spans)])
    length = supports[-1] + overhangs[1]
    hair = _BESIDE * length
    if any(not -hair <= point.position <= length + hair for point in points):
        raise ValueError("a load is off the beam")
    edges = distinct([0.0, *supports, length])
    grid = distinct(np.linspace(edges[:-1], edges[1:], _STATIONS + 1).ravel().tolist())
    fixed = np.array([point.position for point in points]).clip(0, length)
    roaming = np.concatenate([grid, supports - 2 * hair, supports + 2 * hair]).clip(0, length) if moving else grid[:0]
    forces = np.concatenate([fixed, roaming])
    x = distinct([*grid.tolist(), *fixed, *(at + side for at in (*supports, *fixed) for side in (-hair, hair))])
    x = x[(x >= 0) & (x <= length)]

    def loading(at: Array, order: int) -> Array:
        """Shear (0), moment (1) or EI × deflection (3) of the free beam, by unit load: spread, then point."""
        spread = _ramp(at, edges[:-1], order + 1) - _ramp(at, edges[1:], order + 1)
        return -np.hstack([spread, _ramp(at, forces, order)])

    past = np.array([length + 2 * hair])
    system = np.zeros((len(supports) + 2,) * 2)
    system[:-2] = np.column_stack([_ramp(supports, supports, 3), np.ones_like(supports), supports])
    system[-2:, :-2] = np.vstack([_ramp(past, supports, 0), _ramp(past, supports, 1)])
    solution = np.linalg.solve(system, -np.vstack([loading(supports, 3), loading(past, 0), loading(past, 1)]))
    reactions, (offset, tilt) = solution[:-2], solution[-2:]

    count = len(edges) - 1
    patterns = np.vstack([live * np.eye(count), np.zeros((len(points), count))])
    for i, point in enumerate(points):
        patterns[count + i, np.clip(np.searchsorted(edges, point.position) - 1, 0, count - 1)] = point.live
    permanent = np.array([dead] * count + [point.dead for point in points])

    def bounds(unit: Array) -> tuple[Array, Array]:
        standing, roams = unit[:, : len(permanent)], moving * unit[:, len(permanent) :]
        always, optional = standing @ permanent, standing @ patterns
        most = always + optional.clip(min=0).sum(axis=1) + roams.max(axis=1, initial=0)
        return always + optional.clip(max=0).sum(axis=1) + roams.min(axis=1, initial=0), most

    def effect(order: int) -> Array:
        return np.asarray(loading(x, order) + _ramp(x, supports, order) @ reactions)

    hogging, sagging = bounds(effect(1))
    lowest, highest = bounds(np.asarray(effect(3) + offset + x[:, None] * tilt))
    sag = np.maximum(-lowest, highest) / stiffness
    least, most = bounds(reactions.astype(np.float64))
    return Envelope(
        sagging=max(float(sagging.max()), 0.0),
        hogging=max(float(-hogging.min()), 0.0),
        shear=float(np.abs(bounds(effect(0))).max()),
        deflections=[float(sag[(x >= a) & (x <= b)].max()) for a, b in pairwise(supports)],
        tip_deflection=float(sag[(x < supports[0]) | (x > supports[-1])].max(initial=0)),
        reactions=most.tolist(),
        least_reactions=least.tolist(),
    )


def _ramp(at: Array, starts: Array, order: int) -> Array:
    """Macaulay's bracket ⟨x − start⟩ⁿ / n!, by (x, start)."""
    past = at[:, None] - starts
    return np.asarray(np.where(past > 0, past**order / factorial(order), 0.0))
