"""Slip circles through a cut with a plane or benched face, many at a time.

x runs from the crest into the soil and z downward, so the toe of a plane face is at (-depth / tan(face_angle), depth).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.mechanics.profile import HAIR, Array, Indices, Profile, Strip, distinct

_INNER, _OUTER = ((3 / 7 + sign * 2 / 7 * (6 / 5) ** 0.5) ** 0.5 for sign in (-1, 1))
GAUSS = {  # by their number: columns of the points on [0, 1], and of their weights
    2: (0.5 + np.array([[-1], [1]]) / 12**0.5, np.full((2, 1), 0.5)),
    4: (
        0.5 + np.array([[-_OUTER], [-_INNER], [_INNER], [_OUTER]]) / 2,
        0.25 + np.array([[-1], [1], [1], [-1]]) * 30**0.5 / 72,
    ),
}


class Bench(NamedTuple):
    """A level berm, and the angle of the face below it."""

    depth: float
    width: float
    face_angle: float


class Lift(NamedTuple):
    """A plane part of the face, from its edge at (`x`, `top`) down to its foot."""

    x: float
    top: float
    bottom: float
    run: float
    """Horizontal distance per unit of depth."""

    def x_at(self, z: float) -> float:
        return self.x - (z - self.top) * self.run

    @property
    def foot_x(self) -> float:
        return self.x_at(self.bottom)


@dataclass(frozen=True)
class Cut:
    profile: Profile
    unit_weights: Sequence[float]
    depth: float
    face_angle: float
    surcharge: float = 0.0
    strips: Sequence[Strip] = ()
    levels: Sequence[float] = ()
    """Further depths at which a summed term has a kink, such as a water table."""
    benches: Sequence[Bench] = ()
    """From the top down. `face_angle` is then that of the first lift."""
    wall_width: float = 0.0
    """Of a wall that stands behind the toe, for circles that must pass under all of it."""

    @cached_property
    def lifts(self) -> list[Lift]:
        lifts: list[Lift] = []
        bottoms = [*(bench.depth for bench in self.benches), self.depth]
        for bench, bottom in zip([Bench(0.0, 0.0, self.face_angle), *self.benches], bottoms, strict=True):
            run = 0.0 if abs(math.cos(bench.face_angle)) < HAIR else 1 / math.tan(bench.face_angle)
            lifts.append(Lift(lifts[-1].foot_x - bench.width if lifts else 0.0, bench.depth, bottom, run))
        return lifts

    def face_x(self, z: float) -> float:
        """At the depth of a berm, its inner edge."""
        return next((lift for lift in self.lifts if z <= lift.bottom), self.lifts[-1]).x_at(z)

    @cached_property
    def toe_x(self) -> float:
        return self.lifts[-1].foot_x

    def ground(self, x: Array) -> Array:
        """The depth of the soil's surface."""
        total = np.zeros(x.shape)
        for lift in self.lifts:
            height = lift.bottom - lift.top
            total += ((lift.x - x) / lift.run).clip(0.0, height) if lift.run else height * (x < lift.x)
        return total

    @cached_property
    def kink_depths(self) -> Array:
        depths = distinct([*self.profile.levels, *self.levels, *(strip.depth for strip in self.strips)])
        return np.asarray(depths[(depths > HAIR) & (depths < self.profile.bottom - HAIR)])

    @cached_property
    def kink_xs(self) -> Array:
        """Where the ground line or the load on it changes."""
        edges = [x for strip in self.strips for x in (strip.distance, strip.distance + strip.width)]
        corners = [x for lift in self.lifts for x in (lift.x, lift.foot_x)]
        return distinct([*corners, *edges, *(self.face_x(z) for z in self.kink_depths if z < self.depth)])

    @cached_property
    def _by_layer(self) -> Array:
        """a and b for each layer, in which the soil from the crest's level down to z weighs a + b z."""
        levels, weights = self.profile.levels, np.asarray(self.unit_weights)
        return np.array([np.cumsum(np.diff(levels) * weights) - weights * levels[1:], weights])

    @cached_property
    def _by_column(self) -> Array:
        """a and b before, between and after the `kink_xs`, where the surcharge less the soil dug out is a + b x."""
        edges = np.array([self.kink_xs[0] - 1, *self.kink_xs, self.kink_xs[-1] + 1])
        x = (edges[:-1] + edges[1:]) / 2
        z = self.ground(x)
        offset, unit_weight = self._by_layer[:, self.profile.layer_at(z)]
        slope = unit_weight * sum(((x > lift.foot_x) & (x < lift.x)) / lift.run for lift in self.lifts if lift.run)
        return np.array([self.surcharge * (x > 0) - offset - unit_weight * z - slope * x, slope])

    def pressure(self, x: Array, z: Array, layer: Indices) -> Array:
        """The weight, per unit of plan area, of the soil and loads above points (stretch, slice, circle).

        A stretch of an arc has no kink, so one of its points settles its `layer`, its column and its loads.
        """
        at_x, at_z = x[:, 1:2], z[:, 1:2]
        offset, unit_weight = self._by_layer.take(layer, axis=1)
        load, slope = self._by_column.take(self.kink_xs.searchsorted(at_x), axis=1)
        for strip in self.strips:
            under = (at_x > strip.distance) & (at_x < strip.distance + strip.width) & (at_z > strip.depth)
            load += strip.pressure * under
        total: Array = unit_weight * z
        total += slope * x
        total += offset + load
        return total


class Slices(NamedTuple):
    """Arrays of (slice, circle). The slices are Gauss points between the arc's kinks, so sums converge to integrals."""

    x: Array
    z: Array
    theta: Array
    sine: Array
    cosine: Array
    length: Array
    width: Array
    weight: Array
    layer: Indices
    driving: Array
    """The sum of weight × sin(theta), per circle."""


class Crossing(NamedTuple):
    distance: Array
    depth: Array
    theta: Array


class Circles:
    """Arcs from an entry on the soil's surface to an exit lower down."""

    def __init__(
        self,
        cut: Cut,
        centre_x: Array,
        centre_z: Array,
        radius: Array,
        entry_x: Array,
        exit_x: Array,
        exit_depth: Array,
        entry_depth: Array | None = None,
        order: int = 4,
    ) -> None:
        self.cut, self.centre_x, self.centre_z, self.radius = cut, centre_x, centre_z, radius
        self.entry_x, self.entry_depth = entry_x, np.zeros(len(radius)) if entry_depth is None else entry_depth
        self.exit_x, self.exit_depth = exit_x, exit_depth
        self.order = order
        """Slices between each two kinks. Two are enough to rank circles roughly."""
        self.crossed: set[tuple[float, float]] = set()
        """The lines that `crossing` was asked about, from which a search learns where its objective can jump."""

    @classmethod
    def through(
        cls,
        cut: Cut,
        entry_x: Array,
        exit_x: Array,
        exit_depth: Array,
        half_angle: Array,
        entry_depth: Array | float = 0.0,
    ) -> Circles:
        run, fall = entry_x - exit_x, exit_depth - entry_depth
        offset = 0.5 / np.tan(half_angle)
        centre_x = (entry_x + exit_x) / 2 - offset * fall
        centre_z = entry_depth + fall / 2 - offset * run
        radius = np.sqrt((run**2 + fall**2) * (offset**2 + 0.25))
        return cls(cut, centre_x, centre_z, radius, entry_x, exit_x, exit_depth, entry_depth + np.zeros(len(run)))

    def only(self, chosen: Indices, order: int = 4) -> Circles:
        circle = self.centre_x[chosen], self.centre_z[chosen], self.radius[chosen]
        ends = self.entry_x[chosen], self.exit_x[chosen], self.exit_depth[chosen], self.entry_depth[chosen]
        return Circles(self.cut, *circle, *ends, order)

    @cached_property
    def deepest(self) -> Array:
        return np.where(self.centre_x > self.exit_x, self.centre_z + self.radius, self.exit_depth)

    def depth_at(self, x: float) -> Array:
        return np.asarray(self.centre_z + np.sqrt(np.maximum(self.radius**2 - (x - self.centre_x) ** 2, 0)))

    @property
    def depth_under_toe(self) -> Array:
        """The arc's least depth under the toe and the wall behind it; the exit's depth if it comes out before that."""
        under = self.depth_at(self.cut.toe_x)
        if self.cut.wall_width:
            under = np.minimum(under, self.depth_at(self.cut.toe_x + self.cut.wall_width))
        return np.where(self.exit_x < self.cut.toe_x - HAIR, under, self.exit_depth)

    def _kinks(self) -> Array:
        """The angles, by (kink, circle), that split each arc from its exit to its entry into smooth stretches."""
        cut = self.cut
        first = np.arctan2(self.exit_x - self.centre_x, self.exit_depth - self.centre_z)[None]
        last = np.arctan2(self.entry_x - self.centre_x, self.entry_depth - self.centre_z)[None]
        above_exit, above_lowest = cut.kink_depths.searchsorted([self.exit_depth.min(), self.deepest.max()])
        rising = np.arccos(((cut.kink_depths[:above_lowest, None] - self.centre_z) / self.radius).clip(-1.0, 1.0))
        across = np.arcsin(((cut.kink_xs[:, None] - self.centre_x) / self.radius).clip(-1.0, 1.0))
        kinks = np.concatenate([(first + last) / 2, rising, -rising[above_exit:], across])
        # Kinks that are off an arc gather at its end, where those that no arc of the batch needs are dropped.
        rounding = HAIR * (last - first)
        kinks = np.where((kinks > first + rounding) & (kinks < last - rounding), kinks, last)
        kinks.sort(axis=0)
        return np.concatenate([first, kinks[(kinks < last).any(axis=1)], last])

    @cached_property
    def slices(self) -> Slices:
        kinks, (points, weights) = self._kinks()[:, None], GAUSS[self.order]
        span = kinks[1:] - kinks[:-1]
        theta, length = span * points, span * self.radius * weights
        theta += kinks[:-1]
        cosine, sine = np.cos(theta), np.tan(theta)
        sine *= cosine  # as exact as np.sin, and several times faster where NumPy has a vector tangent
        x, z, width = self.radius * sine, self.radius * cosine, length * cosine
        x += self.centre_x
        z += self.centre_z
        layer = self.cut.profile.layer_at(z[:, self.order // 2, None])
        weight = self.cut.pressure(x, z, layer)
        weight *= width
        shape = (-1, len(self.radius))
        columns = (each.reshape(shape) for each in (x, z, theta, sine, cosine, length, width, weight))
        driving = np.einsum("ijk,ijk->k", weight, sine)
        return Slices._make([*columns, layer.repeat(self.order, axis=1).reshape(shape), driving])

    def crossing(self, depth: float, inclination: float) -> Crossing:
        """Where a line from the face at `depth`, dipping by `inclination`, leaves the circle.

        A head below the exit or above the entry is not in the sliding mass: its line is beyond the circle at once.
        """
        self.crossed.add((depth, inclination))
        dx, dz = self.cut.face_x(depth) - self.centre_x, depth - self.centre_z
        cosine, sine = math.cos(inclination), math.sin(inclination)
        ahead = dx * cosine + dz * sine
        distance = np.maximum(np.sqrt(np.maximum(ahead**2 + self.radius**2 - dx**2 - dz**2, 0)) - ahead, 0)
        distance[(self.exit_depth < depth - HAIR) | (self.entry_depth > depth + HAIR)] = 0.0
        fall = distance * sine
        return Crossing(distance, depth + fall, np.arctan2(dx + distance * cosine, dz + fall))
