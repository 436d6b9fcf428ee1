"""The circle on which a given function is least.

Every family of circles is gridded, and the best local minima are then refined side by side. Nothing is random, so the
same input gives the same circle.
"""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.circles import Circles, Cut
from checker.mechanics.families import Families, Family, pins, plain_families, surface_families
from checker.mechanics.profile import Array, Indices

Objective = Callable[[Circles], Array]

_KEPT = (40,) * 3 + (14,) * 5 + (5,) * 6 + (2,) * 6  # the most starts at each step
_TRIALS, _FEWEST, _MOST = 300, 20, 150  # trials in a step, and the bounds on those of one start
_ELITE = 10  # the most trials that shape a cloud
_LEARNING = 0.7  # the share of a cloud's shape that one step replaces
_ROUND = 1e-14 * np.eye(3)  # added to a cloud, so that it never goes quite flat
_HOPE = 5  # a start may yet gain this many times the spread of its better trials
_CLOSE = 2e-5  # a gain of less than this share of the best is not pursued
_PROMISING = 0.3  # a circle of the grid is promising if it is within this share of the best
_NEAR = 0.1  # a pin is near a circle within this share of the circle's width
_MOST_PINNED = 100
_BATCH = 4096

# Once glibc has freed a block of this size, it keeps the memory of one batch for the next. Otherwise it hands that back
# to the system each time, and page faults take a third of a search.
np.empty(16 << 20, dtype=np.uint8)


class NoCircle(ArithmeticError):
    """No circle slides toward the excavation, or the function has no value on one that does."""


class _Trials(NamedTuple):
    family: Indices
    point: Array
    value: Array

    def only(self, chosen: Indices | NDArray[np.bool_] | slice) -> "_Trials":
        return _Trials(self.family[chosen], self.point[chosen], self.value[chosen])

    def joined(self, other: "_Trials") -> "_Trials":
        return _Trials(
            np.concatenate([self.family, other.family]),
            np.concatenate([self.point, other.point]),
            np.concatenate([self.value, other.value]),
        )


def critical_circle(
    cut: Cut, objective: Objective, face_exits: Sequence[float], tips: Sequence[float], anywhere: bool = False
) -> Circles:
    """Search circles that end at the toe, on the floor, and on the face at the depths `face_exits`.

    `tips` are depths under the toe at which the objective jumps. It may also jump where one of its `crossing`s passes
    a layer boundary, which the search finds out for itself.

    With `anywhere`, and always on a benched face, circles may enter and leave at any point of the surface.
    """
    further = surface_families(cut) if anywhere or cut.benches else []
    search = _Search(Families(cut, [*plain_families(cut, face_exits, tips), *further]), objective)
    grid, starts = search.grid(0)
    if not len(starts.value):
        raise NoCircle
    if pinned := search.pinned_families(grid):
        plain = search.families.members
        search.families = Families(cut, [*plain, *pinned])
        starts = starts.joined(search.grid(len(plain))[1])
    best = search.refined(starts)
    return search.families.circles(best.family, best.point)[0]


class _Search:
    def __init__(self, families: Families, objective: Objective) -> None:
        self.families, self.objective = families, objective
        self.lines: set[tuple[float, float]] = set()
        self.spacing: list[list[float]] = []  # of each family's grid

    def values(self, family: Indices, point: Array, order: int = 4) -> Array:
        circles, admissible = self.families.circles(family, point)
        values = np.full(len(family), np.inf)
        chosen = admissible.nonzero()[0]
        for start in range(0, len(chosen), _BATCH):
            part = chosen[start : start + _BATCH]
            batch = circles.only(part, order)
            slides = batch.slices.driving > 0
            found = np.where(slides, self.objective(batch), np.inf)
            if np.count_nonzero(np.isfinite(found) != slides):
                raise NoCircle
            values[part] = found
            self.lines |= batch.crossed
        return values

    def grid(self, first: int) -> tuple[_Trials, _Trials]:
        """The grids of the families from `first` on, and their local minima."""
        indices = range(first, len(self.families.members))
        axes = [self.families.axes(index) for index in indices]
        self.spacing += [[max((b - a for a, b in pairwise(axis)), default=0.0) for axis in three] for three in axes]
        grids = [_lattice(*three) for three in axes]
        sizes = [grid.size // 3 for grid in grids]
        family, point = np.repeat(indices, sizes), np.concatenate([grid.reshape(-1, 3) for grid in grids])
        trials = _Trials(family, point, self.values(family, point, order=2))
        parts = np.split(trials.value, np.cumsum(sizes)[:-1])
        low = [_local_minima(part.reshape(grid.shape[:3])) for part, grid in zip(parts, grids, strict=True)]
        return trials, trials.only(np.concatenate(low))

    def pinned_families(self, grid: _Trials) -> list[Family]:
        """Circles that meet a line at a layer boundary, where a promising circle nearly does.

        A nail that is crossed in a thin weak seam resists less: a trench, which the plain grids can step over.
        """
        cut, least = self.families.cut, grid.value.min()
        points = [pin for line in sorted(self.lines) for pin in pins(cut, *line)]
        if not points:
            return []
        promising = grid.only(grid.value <= least + _PROMISING * abs(least))
        circles = self.families.circles(promising.family, promising.point)[0]
        x, z = np.array(points).T[:, :, None]
        off = np.sqrt((x - circles.centre_x) ** 2 + (z - circles.centre_z) ** 2) - circles.radius
        near = np.abs(off) < _NEAR * (circles.entry_x - circles.exit_x)
        near &= (x > circles.exit_x) & (z < (1 + _NEAR) * circles.deepest)
        ranks: dict[Family, float] = {}
        for index in sorted(set(promising.family.tolist())):
            own, member = promising.family == index, self.families.members[index]
            values = np.where(near[:, own], promising.value[own], np.inf).min(axis=1)
            for pin, value in zip(points, values.tolist(), strict=True):
                if value < np.inf:
                    pinned = member.pinned(*pin, cut.profile.bottom)
                    ranks[pinned] = min(value, ranks.get(pinned, np.inf))
        return sorted(ranks, key=ranks.__getitem__)[:_MOST_PINNED]

    def refined(self, starts: _Trials) -> _Trials:
        """The best trial reached from any of the starts.

        Trials form a cloud around each point. It takes the shape of its best trials, so it stretches along a narrow
        valley or the edge of a jump, and shrinks at a minimum. A start is dropped once its cloud is too flat, or too
        far above the best, to matter.
        """
        starts = starts.only(_best_distinct(starts, _KEPT[0]))
        cloud = np.array(self.spacing)[starts.family, :, None] ** 2 * np.eye(3)
        family, point, value = starts.family, starts.point, np.full(len(cloud), np.inf)  # the grid's values are rough
        best, taken = starts.only(np.arange(1))._replace(value=value[:1]), 0
        for step, keep in enumerate([*_KEPT[1:], 0]):
            count = min(max(_TRIALS // len(family), _FEWEST), _MOST)
            offsets = _spread()[taken : taken + count].copy()
            offsets[0] *= step > 0
            tried = (point[:, None] + offsets @ np.linalg.cholesky(cloud + _ROUND).mT).clip(0.0, 1.0)
            taken += count
            found = self.values(family.repeat(count), tried.reshape(-1, 3)).reshape(-1, count)
            weights = _weights(min(count // 5, _ELITE))
            elite = tried[np.arange(len(family))[:, None], found.argsort(axis=1, kind="stable")[:, : len(weights)]]
            moves = elite - point[:, None]
            cloud += _LEARNING * ((moves.mT * weights) @ moves - cloud)
            found.sort(axis=1)
            least, typical = found[:, 0], found[:, count // 3]
            point = np.where((least < value)[:, None], elite[:, 0], point)
            value = np.minimum(value, least)
            trials = _Trials(family, point, value)
            if value[leader := value.argmin()] < best.value[0]:
                best = trials.only(slice(leader, leader + 1))
            with np.errstate(invalid="ignore"):
                hopeful = ~(value - _HOPE * (typical - value) >= best.value[0] - _CLOSE * abs(best.value[0]))
            going = hopeful.nonzero()[0]
            if not keep or not len(going):
                break
            if len(going) > 1:
                going = going[_best_distinct(trials.only(going), keep)]
            (family, point, value), cloud = trials.only(going), cloud[going]
        return best


@cache
def _weights(count: int) -> Array:
    weights = np.log((count + 1) / np.arange(1, count + 1))
    return np.asarray(weights * 3 / weights.sum())  # a side of the cube [-1, 1]³ has a variance of 1/3


@cache
def _spread() -> Array:
    """Evenly scattered points of the cube [-1, 1]³, the same on every machine (an additive recurrence)."""
    ratios = 1.2207440846057596 ** -np.arange(1.0, 4.0)
    return np.asarray((0.5 + np.arange(1, len(_KEPT) * _MOST + 1)[:, None] * ratios) % 1 * 2 - 1)


def _best_distinct(starts: _Trials, count: int) -> Indices:
    """The best starts, passing over one that has run into a better one of its family."""
    order = starts.value.argsort(kind="stable")[: 8 * count]
    family, point, _ = starts.only(order)
    close = family[:, None] == family
    for coordinate in point.T:
        close &= np.abs(coordinate[:, None] - coordinate) < 0.01
    return np.asarray(order[close.argmax(axis=1) == np.arange(len(order))][:count])


def _lattice(u: list[float], v: list[float], w: list[float]) -> Array:
    points = np.empty((len(u), len(v), len(w), 3))
    points[..., 0], points[..., 1], points[..., 2] = np.array(u)[:, None, None], np.array(v)[:, None], w
    return points


def _local_minima(grid: Array) -> NDArray[np.bool_]:
    low = np.isfinite(grid)
    for axis in range(3):
        if grid.shape[axis] > 1:
            values, lowest = grid.swapaxes(0, axis), low.swapaxes(0, axis)
            lowest[1:] &= values[1:] <= values[:-1]
            lowest[:-1] &= values[:-1] <= values[1:]
    return np.asarray(low.ravel())
