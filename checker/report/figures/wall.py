"""The geometry of a section in metres: x from the crest into the soil, z downward."""

import math
from dataclasses import dataclass

from checker.engine.plain import Json
from checker.report.figures.canvas import Point, number, numbers, rows

_ARC_POINTS = 60


@dataclass(frozen=True)
class Bar:
    """A nail or an anchor. A nail is bonded from its head."""

    number: int
    head: Point
    bond: Point
    tip: Point
    lengths: list[float]
    inclination: float


def _run(angle: float) -> float:
    return 1 / math.tan(math.radians(angle)) if angle < 90 else 0.0


@dataclass(frozen=True)
class Wall:
    depth: float
    run: float
    """Horizontal distance per unit of depth along the face, down to the first bench."""
    benches: tuple[tuple[float, float, float], ...] = ()
    """From the top down: each berm's depth and width, and the angle of the face below it."""

    @classmethod
    def read(cls, values: Json) -> "Wall | None":
        match numbers(values, "depth", "face_angle"):
            case [depth, angle] if depth > 0 and 1 <= angle <= 90:
                benches = [numbers(row, "depth", "width", "face_angle") for row in rows(values, "benches")]
                if all(bench and 0 < bench[0] < depth and 1 <= bench[2] <= 90 for bench in benches):
                    return cls(depth, _run(angle), tuple(sorted((z, width, below) for z, width, below in benches)))
        return None

    def face(self, z: float, below: bool = False) -> Point:
        """At the depth of a berm, its inner edge; or with `below`, its outer one."""
        x, top, run = 0.0, 0.0, self.run
        for level, width, angle in self.benches:
            if z > level or (z == level and below):
                x, top, run = x - (level - top) * run - width, level, _run(angle)
        return x - (min(z, self.depth) - top) * run, z

    @property
    def toe(self) -> Point:
        return self.face(self.depth)

    def ground(self, x: float) -> Point:
        """The top of the soil, at or behind the toe."""
        return x, max(-x / self.run, 0.0) if self.run else 0.0

    def bars(self, values: Json, key: str, *lengths: str) -> list[Bar]:
        found = []
        for position, row in enumerate(rows(values, key), 1):
            if known := numbers(row, "depth", "inclination", *lengths):
                depth, dip, *parts = known
                x, z = self.face(depth)
                along = [
                    (x + length * math.cos(math.radians(dip)), z + length * math.sin(math.radians(dip)))
                    for length in (0, sum(parts[:-1]), sum(parts))
                ]
                found.append(Bar(position, along[0], along[1], along[2], parts, dip))
        return found

    def pile(self, row: object, width: str) -> list[Point]:
        """The outline of a member that stands at the toe. Without a width it is a line."""
        if (embedment := number(row, "embedment")) is None:
            return []
        front, tip = self.toe[0], self.depth + embedment
        back = front + max(number(row, width) or 0.0, 0.0)
        return [self.ground(front), self.ground(min(back, 0.0)), self.ground(back), (back, tip), (front, tip)]

    def embedded(self, row: object) -> list[list[Point]]:
        """The outline of an embedded wall behind the face; for two rows, of each and of their link beam.

        Each of its `steps` narrows it to a `width` above a `depth`.
        """
        match numbers(row, "top", "thickness", "embedment"):
            case [top, width, embedment]:
                boxes = [(0.0, width, top, self.depth + embedment)]
                listed = rows(row, "steps") if isinstance(row, dict) else []
                steps = [numbers(step, "depth", "width") for step in listed]
                for level, narrower in sorted(filter(None, steps), reverse=True):
                    _, wider, _, low = boxes.pop()
                    boxes += [(0.0, wider, level, low), (0.0, min(narrower, wider), top, level)]
                if apart := number(row, "row_spacing"):
                    boxes += [(apart, apart + width, *boxes[0][2:]), (0.0, apart + width, top, top + 0.8 * width)]
                return [[(a, high), (b, high), (b, low), (a, low)] for a, b, high, low in boxes]
        return []


def arc(circle: object) -> list[Point]:
    """From the exit to the entry, by points: a radius of kilometres is beyond what viewers draw as an arc."""
    match numbers(circle, "centre_x", "centre_z", "radius", "entry_x", "exit_x", "exit_depth"):
        case [x, z, radius, entry_x, exit_x, exit_z]:
            entry_z = number(circle, "entry_depth") or 0.0
            start, end = math.atan2(exit_x - x, exit_z - z), math.atan2(entry_x - x, entry_z - z)
            angles = (start + (end - start) * n / _ARC_POINTS for n in range(_ARC_POINTS + 1))
            return [(x + radius * math.sin(angle), z + radius * math.cos(angle)) for angle in angles]
    return []


def bands(values: Json) -> list[tuple[float, float, Json]]:
    """Top, bottom and layer, down to the first whose thickness is unknown."""
    found, top = [], 0.0
    for layer in rows(values, "layers"):
        thickness = number(layer, "thickness")
        if thickness is None or thickness <= 0:
            break
        found.append((top, top + thickness, layer))
        top += thickness
    return found
