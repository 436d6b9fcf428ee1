"""The admissible circles, split into families that are each a unit cube.

A factor of safety jumps or has a kink where a circle touches a layer boundary, just clears the tip of a wall, or meets
a nail on a layer boundary. Minima gather there, so each such place is a face of a cube or a family of its own.
"""

import math
from collections.abc import Sequence
from enum import IntEnum
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.circles import Circles, Cut
from checker.mechanics.profile import HAIR, Array, Indices

_FLATTEST = 5e-4  # half angle of an arc that stands for a plane
_NARROWEST = 1e-3  # least horizontal distance from the pivot to the entry or the toe, as a share of the pivot's depth
_REACH = 0.96  # a coordinate u means a distance of scale × u / (1 - u): at most 24 times the scale
_CLEARANCE = 1e-6  # how far a circle passes from a jump, as a share of the jump's depth
_THICKEST = 3.0  # a band's bottom is at most this many times as deep as its top
_SHALLOWEST = 0.1  # exits above this share of the depth are tried only at a kink; under a load they shrink to nothing


class Pivot(IntEnum):
    FACE = 0
    """The arc ends at the pivot, on the face or at the toe."""
    FLOOR = 1
    """It ends on the floor, ahead of the pivot, which is the toe."""
    BEFORE_LOWEST = 2
    """It passes the pivot on its way down, and goes on to the floor."""
    AFTER_LOWEST = 3
    """It passes the pivot on its way up to the floor."""


class Family(NamedTuple):
    """Arcs from an entry to a pivot at (x, z). u sets the entry, v an exit that can move, and w the arc's sag."""

    pivot: Pivot
    x: float
    z: float
    top: float
    """The arc's lowest point is between `top` and `base`. With a top of 0, the arcs start from the flattest."""
    base: float
    pin_x: float = 0.0
    pin_z: float = 0.0
    """Unless this is 0, the arcs pass through the pin too, and w does nothing."""
    exit_dx: float = 0.0
    exit_dz: float = 0.0
    """v moves the pivot by up to this much, up a face or along a berm."""
    entry_x: float = 0.0
    entry_z: float = 0.0
    entry_dx: float = 0.0
    entry_dz: float = 0.0
    """The face or berm on which the arcs enter, from its lower end. If all are 0, they enter behind the crest."""

    @property
    def scale(self) -> float:
        """A typical distance to the entry."""
        if self.pin_z:
            return self.pin_z
        return self.z if self.pivot >= Pivot.BEFORE_LOWEST else min(self.base, 2 * max(self.top, self.z))

    @property
    def kinds(self) -> tuple[bool, ...]:
        """Whether the arcs end on the floor, pass the pivot, pass it descending, are pinned, and move their pivot."""
        floor, descending = self.pivot == Pivot.FLOOR, self.pivot == Pivot.BEFORE_LOWEST
        return floor, self.pivot >= Pivot.BEFORE_LOWEST, descending, self.pin_z > 0, bool(self.exit_dx or self.exit_dz)

    def pinned(self, x: float, z: float, bottom: float) -> "Family":
        """The family's counterpart through a point."""
        if self.pivot == Pivot.FLOOR and z < self.base:
            return Family(Pivot.BEFORE_LOWEST, x, z, max(self.top, z), self.base)
        return Family(min(self.pivot, Pivot.BEFORE_LOWEST), self.x, self.z, 0.0, bottom, x, z)


def plain_families(cut: Cut, face_exits: Sequence[float], tips: Sequence[float]) -> list[Family]:
    """Every admissible circle: to the floor, the face and the toe; and again, those that just clear a tip."""
    families = [Family(Pivot.FLOOR, cut.toe_x, cut.depth, *band) for band in _bands(cut, cut.depth)]
    for z in sorted({*face_exits, cut.depth}):
        families += [Family(Pivot.FACE, cut.face_x(z), z, *band) for band in [(0.0, z), *_bands(cut, z)]]
    for z in sorted({tip * (1 + _CLEARANCE) for tip in tips if tip > cut.depth - HAIR}):
        for pivot in (Pivot.BEFORE_LOWEST, Pivot.AFTER_LOWEST):
            edges = sorted({cut.toe_x, cut.toe_x + cut.wall_width})
            families += [Family(pivot, x, z, *band) for x in edges for band in _bands(cut, z)]
    return families


def surface_families(cut: Cut) -> list[Family]:
    """What the plain families leave out: from the ground, any face or any berm, to anywhere lower on the surface."""
    families: list[Family] = []
    entries = [(0.0, 0.0, 0.0, 0.0)]

    def leaving(x: float, z: float, dx: float, dz: float) -> list[Family]:
        bands = [(0.0, z), *_bands(cut, z)]
        return [Family(Pivot.FACE, x, z, *band, 0.0, 0.0, dx, dz, *entry) for entry in entries for band in bands]

    for above, lift in pairwise([None, *cut.lifts]):
        assert lift
        if above and above.foot_x > lift.x + HAIR:
            families += leaving(lift.x, lift.top, above.foot_x - lift.x, 0.0)
            entries.append((lift.x, lift.top, above.foot_x - lift.x, 0.0))
        if lift.run:
            entries.append((lift.foot_x, lift.bottom, lift.x - lift.foot_x, lift.top - lift.bottom))
        kinks = [z for z in cut.kink_depths.tolist() if lift.top + HAIR < z < lift.bottom - HAIR]
        for top, z in pairwise([lift.top, *kinks, lift.bottom]):
            rise = max(z - max(top, _SHALLOWEST * cut.depth), 0.0)
            families += leaving(lift.x_at(z), z, rise * lift.run, -rise)
    floor = [(Pivot.FLOOR, cut.toe_x, cut.depth, *band) for band in _bands(cut, cut.depth)]
    return families + [Family(*start, 0.0, 0.0, 0.0, 0.0, *entry) for entry in entries[1:] for start in floor]


def _bands(cut: Cut, start: float) -> list[tuple[float, float]]:
    """The ground below `start`, split at every kink, and further where it is thick."""
    levels = [start]
    for level in [*cut.kink_depths.tolist(), cut.profile.bottom]:
        if level > levels[-1] + HAIR:
            top, ratio = levels[-1], level / levels[-1]
            parts = math.ceil(math.log(ratio) / math.log(_THICKEST))
            levels += [*(top * ratio ** (part / parts) for part in range(1, parts)), level]
    return list(pairwise(levels))


def pins(cut: Cut, depth: float, inclination: float) -> list[tuple[float, float]]:
    """The points of a line from the face that are just above and just below each boundary it passes."""
    if math.sin(inclination) < HAIR:
        return []
    boundaries = [z for z in cut.kink_depths.tolist() if z > depth + HAIR]
    depths = [z * (1 + side) for z in boundaries for side in (-_CLEARANCE, _CLEARANCE)]
    return [((z - depth) / math.tan(inclination) + cut.face_x(depth), z) for z in depths]


@cache
def _even(count: int, end: float = 1.0) -> list[float]:
    return [end * (step / max(count - 1, 1)) for step in range(count)]


def _entry(stretch: Sequence[Array], exit_z: Array, share: Array) -> tuple[Array, Array]:
    """The point at a share of the way along a berm, or up the part of a face that is above the exit."""
    x, z, dx, dz = stretch
    start = np.divide(exit_z * (1 - _NARROWEST) - z, dz, out=np.zeros(len(z)), where=dz < 0).clip(0.0, 1.0)
    along = start + share * (1 - start)
    return x + along * dx, z + along * dz


def _go_on_to_floor(circles: Circles, chosen: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Lengthen the chosen arcs to the floor. The result is false for those that come out of the soil before that."""
    cut = circles.cut
    to_floor = np.sqrt(np.maximum(circles.radius**2 - (cut.depth - circles.centre_z) ** 2, 0.0))
    circles.exit_x = np.where(chosen, circles.centre_x - to_floor, circles.exit_x)
    circles.exit_depth = np.where(chosen, cut.depth, circles.exit_depth)
    buried = np.abs(cut.toe_x - circles.centre_x) < to_floor - 2 * HAIR
    for lift in cut.lifts[:-1]:
        buried &= circles.depth_at(lift.foot_x) > lift.bottom - HAIR
    return np.asarray(buried | ~chosen)


class Families:
    def __init__(self, cut: Cut, members: Sequence[Family]) -> None:
        self.cut, self.members = cut, members
        self._columns = np.array([(*member, member.scale) for member in members]).T.copy()
        self._kinds = np.array([member.kinds for member in members]).T.copy()

    def axes(self, index: int) -> list[list[float]]:
        """The values of u, v and w on the family's grid."""
        member = self.members[index]
        floor, _, descending, pinned, moves = member.kinds
        if pinned:
            counts = (12, 8, 1) if floor else (20, 1, 1)
        elif moves or member.entry_dx:
            counts = (6 if member.entry_dx else 16, 8 if floor else 4 if moves else 1, 4 if member.top else 8)
        elif member.top:
            counts = (18, 11, 4) if floor else (24, 1, 4)
        else:
            counts = (30, 1, 10)
        u, v, w = _even(counts[0]), _even(counts[1], 1.0 if moves else 0.85), _even(counts[2])
        if not member.entry_dx:
            start, scale = max(member.x, member.pin_x, 0), member.scale
            edges = [x - start for x in self.cut.kink_xs.tolist() if x > start]
            u = sorted({*u, *(min(edge / (edge + scale) / _REACH, 1.0) for edge in edges)})
        shared = member.top and not descending  # the band above has the circles at this one's top
        return [u, v, w[1:] if shared else w]

    def circles(self, family: Indices, point: Array) -> tuple[Circles, NDArray[np.bool_]]:
        """The circles at the points, and which of them are admissible. A step that none of them needs is skipped."""
        cut, (u, v, w) = self.cut, point.T
        _, x, z, top, base, pin_x, pin_z, exit_dx, exit_dz, *stretch, scale = self._columns.take(family, axis=1)
        floor, goes_on, descending, pinned, moves = self._kinds.take(family, axis=1)
        if np.count_nonzero(moves):
            x, z = x + v * exit_dx, z + v * exit_dz
        narrowest = _NARROWEST * z
        entry, entry_z = np.maximum(x + narrowest, np.maximum(pin_x, 0.0)) + scale * u / (1 / _REACH - u), stretch[1]
        falls = z > 0
        if np.count_nonzero(stretch[2]):
            on_stretch, entry_z = _entry(stretch, z, u)
            falls = z - entry_z > narrowest / 2
            entry, entry_z = np.where(stretch[2] > 0, on_stretch, entry), entry_z * falls
        if np.count_nonzero(floor):
            x = x - floor * (narrowest + scale * v / (1 / _REACH - v))
        run, fall = entry - x, z - entry_z

        def passing(at_x: Array | float, at_z: Array | float) -> Array:
            """The half angle at which the arc passes through the point."""
            return np.asarray(np.arctan2(at_z - z, at_x - x) + np.arctan2(at_z - entry_z, entry - at_x))

        # The lowest point is at the top or the base at half angles of middle ± off: short of the pivot, or past it.
        sag = np.maximum(np.array([top, base]) - z, 0.0)
        middle = np.arctan2(2 * sag + fall, run)
        off = np.arctan(np.sqrt(4 * sag * (sag + fall) / (run**2 + fall**2)))
        low, high = middle + off
        banded = top > 0
        low = np.where(banded, low, _FLATTEST)
        if np.count_nonzero(descending):
            top_past, base_past = middle - off
            low, high = np.where(descending, base_past, low), np.where(descending & banded, top_past, high)
        for lift in cut.lifts:  # an arc that passes under the foot of each lift on its way stays in the soil
            if np.count_nonzero(on_the_way := (x < lift.foot_x - HAIR) & (entry_z < lift.bottom - HAIR)):
                low = np.maximum(low, on_the_way * passing(lift.foot_x, lift.bottom))
        high = np.minimum(high, np.arctan2(run, fall))  # the centre is not below the entry
        half_angle, admissible = low + w * (high - low), falls & (low <= high)
        if np.count_nonzero(pinned):
            half_angle = np.where(pinned, passing(pin_x, pin_z), half_angle)
            admissible &= (half_angle > low - HAIR) & (half_angle < high + HAIR)
        circles = Circles.through(cut, entry, x, z, np.where(admissible, half_angle, 0.1), entry_z)
        if np.count_nonzero(goes_on):
            admissible &= _go_on_to_floor(circles, goes_on)
        return circles, admissible
