"""A straight elastic beam on a bed of springs and on point supports, alone or linked to a second one.

x runs along the beam. Loads and displacements are positive in one direction, and springs push back against it.
The shear at a section is the sum of the forces before it, and the moment is the integral of the shear.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.mechanics.circles import GAUSS
from checker.mechanics.diagram import Diagram
from checker.mechanics.numerics import NoSolution
from checker.mechanics.profile import HAIR, Array, Indices, distinct

_POINTS, _WEIGHTS = (column.ravel() for column in GAUSS[4])
_FEWEST, _MOST = 40, 300  # elements
_STATIONS = 3  # results per element
_MOST_ROUNDS = 60
_CLOSURE = 1e-4  # force or moment left over at the far end, as a share of those applied


class Support(NamedTuple):
    """It pushes back with stiffness × (displacement − origin) + preload."""

    position: float
    stiffness: float
    preload: float = 0.0
    origin: float = 0.0
    one_way: bool = False
    """It lets go rather than pull."""


class Twin(NamedTuple):
    """A like beam behind the first. A cross beam joins their starts, and their far ends cannot move lengthwise."""

    loads: Sequence[Diagram]
    contact: Diagram
    """Springs between the two, which act only where they have come closer."""
    distance: float
    axial_stiffness: float
    link_bending_stiffness: float
    link_axial_stiffness: float


class Beam(NamedTuple):
    start: float
    end: float
    bending_stiffness: float
    loads: Sequence[Diagram] = ()
    bed: Diagram = Diagram()
    supports: Sequence[Support] = ()
    twin: Twin | None = None


class Line(NamedTuple):
    """Results along one beam. Each support has two stations, one on either side."""

    x: Array
    displacement: Array
    moment: Array
    shear: Array


class Response(NamedTuple):
    lines: Sequence[Line]
    """The beam, then its twin if it has one."""
    forces: Sequence[float]
    bed_force: float
    axial_force: float
    """What the cross beam pushes along one beam and pulls along the other."""


class Stage(NamedTuple):
    loads: Sequence[Diagram]
    bed: Diagram
    acting: Sequence[bool]
    """For each support of the beam."""


def solve(beam: Beam, elements: int | None = None) -> Response:
    return _Model(beam, elements).response()


def solve_stages(beam: Beam, stages: Sequence[Stage], elements: int | None = None) -> list[Response]:
    """Each stage under its whole load, with the beam's own. A support starts where the stage before left off."""
    supports, before = list(beam.supports), [False] * len(beam.supports)
    models: list[_Model] = []
    for stage in stages:
        for i, support in enumerate(supports):
            if models and stage.acting[i] and not before[i]:
                supports[i] = support._replace(origin=models[-1].displacement_at(support.position))
        present = [s if acts else Support(s.position, 0.0) for s, acts in zip(supports, stage.acting, strict=True)]
        loads = [*beam.loads, *stage.loads]
        models.append(_Model(beam._replace(loads=loads, bed=stage.bed, supports=present), elements))
        before = list(stage.acting)
    return [model.response() for model in models]


def _nodes(beam: Beam, elements: int | None) -> Array:
    """Even elements between the supports, short enough to follow the bed's bending wave."""
    length = beam.end - beam.start
    if elements is None:
        stiffest = max([*beam.bed.ys, *(beam.twin.contact.ys if beam.twin else ()), 0.0])
        elements = min(max(math.ceil(3 * length * (stiffest / 4 / beam.bending_stiffness) ** 0.25), _FEWEST), _MOST)
    size, fixed = length / elements, [beam.start]
    for x in sorted(support.position for support in beam.supports):
        if min(x - fixed[-1], beam.end - x) > size / 4:  # a sliver of an element would spoil the solution
            fixed.append(x)
    spans = [np.linspace(a, b, math.ceil((b - a) / size - HAIR) + 1)[:-1] for a, b in pairwise([*fixed, beam.end])]
    return np.concatenate([*spans, [beam.end]])


class _Model:
    """Cubic elements. Loads and springs are integrated between their own kinks, which so need not lie on nodes."""

    def __init__(self, beam: Beam, elements: int | None) -> None:
        positions = np.array([support.position for support in beam.supports])
        outside = (positions < beam.start - HAIR) | (positions > beam.end + HAIR)
        springs = [*beam.bed.ys, *(support.stiffness for support in beam.supports), 0.0]
        if beam.end <= beam.start or beam.bending_stiffness <= 0 or outside.any() or min(springs) < 0:
            raise ValueError
        self.beam, self.positions = beam, np.clip(positions, beam.start, beam.end)
        self.nodes = _nodes(beam, elements)
        self.size = 2 * len(self.nodes)
        loads = [beam.loads, *([beam.twin.loads] if beam.twin else [])]
        contact = beam.twin.contact if beam.twin else Diagram()
        kinks = [x for diagram in (beam.bed, contact, *(d for some in loads for d in some)) for x in diagram.xs]
        even = np.linspace(self.nodes[:-1], self.nodes[1:], _STATIONS, endpoint=False).ravel()
        self.edges = distinct(np.clip([*even, *kinks, *self.positions, beam.end], beam.start, beam.end).tolist())
        span = np.diff(self.edges)[:, None]
        self.x, self.weights = (self.edges[:-1, None] + span * _POINTS).ravel(), (span * _WEIGHTS).ravel()
        self.points, self.seats = self.shapes(self.x), self.shapes(self.positions)
        self.loads = [self.weights * sum(diagram.at(self.x) for diagram in some) for some in loads]
        self.bed, self.contact = self.weights * beam.bed.at(self.x), self.weights * contact.at(self.x)
        self.link = self.link_matrix(beam.twin) if beam.twin else np.zeros((4, 4))
        self.settle()

    def shapes(self, x: Array) -> tuple[Indices, Array]:
        """For each x, the four freedoms of its element and their share in its displacement."""
        element = np.clip(np.searchsorted(self.nodes, x, side="right") - 1, 0, len(self.nodes) - 2)
        length = np.diff(self.nodes)[element]
        t = (x - self.nodes[element]) / length
        shares = [1 - t * t * (3 - 2 * t), length * t * (1 - t) ** 2, t * t * (3 - 2 * t), length * t * t * (t - 1)]
        return 2 * element[:, None] + np.arange(4), np.stack(shares, axis=1)

    def matrix(self, freedoms: Indices, blocks: Array) -> Array:
        cells = freedoms[:, :, None] * self.size + freedoms[:, None, :]
        return np.bincount(cells.ravel(), blocks.ravel(), self.size**2).reshape(self.size, self.size).astype(float)

    def springs(self, at: tuple[Indices, Array], stiffness: Array) -> Array:
        return self.matrix(at[0], stiffness[:, None, None] * at[1][:, :, None] * at[1][:, None, :])

    def vector(self, at: tuple[Indices, Array], forces: Array) -> Array:
        return np.bincount(at[0].ravel(), (forces[:, None] * at[1]).ravel(), self.size).astype(float)

    def bending(self) -> Array:
        length = np.diff(self.nodes)
        pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        scale = length[:, None] ** np.array([0, 1, 0, 1])
        blocks = pattern * scale[:, :, None] * scale[:, None, :] / length[:, None, None] ** 3
        return self.matrix(2 * np.arange(len(length))[:, None] + np.arange(4), self.beam.bending_stiffness * blocks)

    def link_matrix(self, twin: Twin) -> Array:
        """On the displacement and slope at the start of each beam. Sway also stretches one and shortens the other."""
        bending = twin.link_bending_stiffness / twin.distance
        rocking = twin.axial_stiffness / (self.beam.end - self.beam.start) * twin.distance**2 / 2
        modes = np.array([[1, 0, -1, 0], [0, 1, 0, -1], [0, 0.5, 0, 0.5]])
        stiffness = [twin.link_axial_stiffness / twin.distance, bending, 1 / (1 / (12 * bending) + 1 / rocking)]
        return np.asarray(modes.T @ np.diag(stiffness) @ modes)

    def settle(self) -> None:
        """Solve, release what would pull, take up what has closed, and repeat until nothing changes."""
        supports, bending = self.beam.supports, self.bending()
        stiffness = np.array([support.stiffness for support in supports])
        offset = np.array([support.preload - support.stiffness * support.origin for support in supports])
        two_way = np.array([not support.one_way for support in supports], dtype=bool)
        held, closed = np.ones(len(supports), dtype=bool), self.contact > 0
        bedded = bending + self.springs(self.points, self.bed)
        for _ in range(_MOST_ROUNDS):
            matrix = bedded + self.springs(self.seats, stiffness * held)
            forces = [self.vector(self.points, load) for load in self.loads]
            forces[0] -= self.vector(self.seats, offset * held)
            if self.beam.twin:
                between = self.springs(self.points, self.contact * closed)
                matrix = np.block([[matrix + between, -between], [-between, bending + between]])
                heads = [0, 1, self.size, self.size + 1]
                matrix[np.ix_(heads, heads)] += self.link
            if not self.bed.any() and len(set(self.positions[held & (stiffness > 0)])) < (1 if self.beam.twin else 2):
                raise NoSolution  # a mechanism: one beam needs two supports, and a linked pair one
            self.freedoms = np.linalg.solve(matrix, np.concatenate(forces)).reshape(-1, self.size)
            pushes = stiffness * self.moved(self.seats)[0] + offset
            moved = self.moved(self.points)
            squeeze = self.contact * (moved[-1] - moved[0])
            self.forces, self.squeeze = pushes * held, squeeze * closed
            slack = 1e-7 * sum(np.abs(load).sum() for load in self.loads)
            wrong = np.abs(np.maximum(squeeze, 0) - self.squeeze).sum()
            wrong += np.abs(np.where(two_way, pushes, np.maximum(pushes, 0)) - self.forces).sum()
            if wrong <= slack:
                return
            held, closed = two_way | (pushes >= 0), squeeze > 0
        raise NoSolution

    def moved(self, at: tuple[Indices, Array]) -> Array:
        return np.asarray((self.freedoms[:, at[0]] * at[1]).sum(axis=2))

    def displacement_at(self, x: float) -> float:
        return float(self.moved(self.shapes(np.array([x])))[0, 0])

    def response(self) -> Response:
        reaction = self.bed * self.moved(self.points)[0]
        heads = self.link @ self.freedoms[[0, -1], :2].ravel()
        lines = [self.line(0, self.loads[0] - reaction + self.squeeze, self.forces, heads[:2])]
        axial = 0.0
        if twin := self.beam.twin:
            lines.append(self.line(1, self.loads[1] - self.squeeze, 0 * self.forces, heads[2:]))
            axial = abs(float(heads[1] + heads[3])) / twin.distance
        return Response(lines, [float(force) for force in self.forces], float(reaction.sum()), axial)

    def line(self, which: int, spread: Array, held: Array, head: Array) -> Line:
        """Shear and moment by statics from the start. They must come to nothing at the far end."""
        edges, start = self.edges, self.beam.start
        point = -np.bincount(np.searchsorted(edges, self.positions), held, len(edges)).astype(float)
        point[0] -= head[0]
        force, turning = (
            np.concatenate([[0.0], np.cumsum(part.reshape(-1, len(_POINTS)).sum(axis=1))])
            for part in (spread, spread * (self.x - start))
        )
        shear = force + np.cumsum(point)
        moment = shear * (edges - start) - turning - np.cumsum(point * (edges - start)) + head[1]
        applied = sum(np.abs(load).sum() for load in self.loads) + np.abs(point).sum()
        if not max(abs(shear[-1]), abs(moment[-1]) / (self.beam.end - start)) <= _CLOSURE * applied:
            raise NoSolution
        station = np.repeat(np.arange(len(edges)), 1 + (point != 0))
        first_of_two = np.append(np.diff(station) == 0, False)
        displacement = self.moved(self.shapes(edges))[which]
        return Line(
            edges[station], displacement[station], moment[station], shear[station] - point[station] * first_of_two
        )
