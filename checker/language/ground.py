"""The mechanics of layered ground, as functions of the rule language."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.errors import Fault
from checker.expr.numbers import show
from checker.language import types
from checker.language.functions import function, takes
from checker.language.maths import with_sines_and_cosines
from checker.language.run import Run
from checker.language.values import Gathered, Record, Stack, Unavailable, Undecided, Value, further_row, undecided
from checker.mechanics import profile as mechanics
from checker.mechanics.circles import Bench, Circles, Cut
from checker.mechanics.profile import HAIR, Array, Profile, Strip
from checker.mechanics.search import critical_circle
from checker.words import say

Found = Mapping[str, types.Type]

_LENGTH, _ANGLE, _PRESSURE = types.number("m"), types.number("deg"), types.number("kPa")
_LENGTHS = types.ListOf(_LENGTH)
_THICKNESS = ("thickness",)
_STRIP = {"pressure": _PRESSURE, "distance": _LENGTH, "width": _LENGTH, "depth": _LENGTH}
_BENCH = {"depth": _LENGTH, "width": _LENGTH, "face_angle": _ANGLE}


def _row(kind: str, **members: types.Type | tuple[types.Type, str]) -> types.Row:
    """A kind of row from each member's type and, if it has one, symbol. The titles are in the catalogue."""
    pairs = {name: member if isinstance(member, tuple) else (member, None) for name, member in members.items()}
    return types.Row({n: types.Member(t, say(f"ground.{kind}.{n}"), symbol) for n, (t, symbol) in pairs.items()})


def row_with(kind: types.Type, wanted: Mapping[str, types.Type], text: str) -> types.Type:
    for name, member in wanted.items():
        if not isinstance(kind, types.Row) or name not in kind.members:
            raise Fault("rules.needs_field", text=text, name=name)
        types.expect(kind.members[name].type, member, f"{text}: {name}")
    return kind


def _layer(found: Found, text: str) -> types.Type:
    return row_with(types.item_of(found["layers"], text), {"thickness": _LENGTH}, text)


def _columns(run: Run, rows: Sequence[Record], *names: str) -> list[list[float]]:
    columns = [[run.read(row, name) for row in rows] for name in names]
    if (unknown := undecided(value for column in columns for value in column)) is not None:
        raise Unavailable(unknown)
    return columns


_kept_profile = lru_cache(maxsize=256)(Profile)


def _profile(run: Run, layers: Sequence[Record], depth: float) -> Profile:
    """The layers down to `depth`. Ground that was not logged is missing data."""
    thicknesses: list[float] = []
    for layer in layers:
        if isinstance(thickness := run.read(layer, "thickness"), Undecided):
            raise Unavailable(thickness)
        thicknesses.append(thickness)
        if sum(thicknesses) >= depth - HAIR:
            return _kept_profile(tuple(thicknesses))
    if (missing := further_row(layers)) is not None:
        raise Unavailable(missing)
    raise Fault("rules.below_profile", depth=show(depth))


def _single(value: Value) -> Value:
    return value if isinstance(value, np.ndarray) and value.ndim else float(value)


def _underground(*depths: Value) -> None:
    for depth in depths:
        if np.count_nonzero(depth < -HAIR) if isinstance(depth, np.ndarray) else depth < -HAIR:
            raise ValueError


@function("layer_at", takes(_layer, depth=_LENGTH), arrays=True, layer_fields=_THICKNESS)
def layer_at(run: Run, layers: Sequence[Record], depth: Value) -> Record | Gathered:
    _underground(depth)
    if isinstance(depth, np.ndarray):
        return Gathered(layers, _profile(run, layers, float(depth.max())).layer_at(depth))
    return layers[int(_profile(run, layers, depth + 2 * HAIR).layer_at(depth))]


def _between_type(found: Found, text: str) -> types.Type:
    return types.ListOf(
        _row("band", layer=_layer(found, text), top=_LENGTH, bottom=_LENGTH, thickness=(_LENGTH, "h_i"))
    )


@function("between", takes(_between_type, top=_LENGTH, bottom=_LENGTH), layer_fields=_THICKNESS)
def between(run: Run, layers: Sequence[Record], top: float, bottom: float) -> list[Record]:
    _underground(top)
    return [
        Record({"layer": layers[i], "top": float(a), "bottom": float(b), "thickness": float(b - a)})
        for i, a, b in _profile(run, layers, bottom).along(0.0, np.pi / 2, top, bottom)
    ]


def _along_type(found: Found, text: str) -> types.Type:
    return types.ListOf(_row("segment", layer=_layer(found, text), length=(_LENGTH, "l_i")))


@function(
    "along",
    takes(_along_type, depth=_LENGTH, inclination=_ANGLE, start=_LENGTH, end=_LENGTH),
    arrays=True,
    layer_fields=_THICKNESS,
)
def along(run: Run, layers: Sequence[Record], depth: float, inclination: float, start: Value, end: Value) -> Value:
    _underground(depth, inclination, start)
    farthest = end.max() if isinstance(end, np.ndarray) else end
    ground = _profile(run, layers, float(depth + max(farthest * math.sin(inclination), 2 * HAIR)))
    return [
        Record({"layer": layers[i], "length": _single(b - a)}, transient=isinstance(b, np.ndarray))
        for i, a, b in ground.along(depth, inclination, start, end)
    ]


def _stages_type(found: Found, text: str) -> types.Type:
    return types.ListOf(_row("stage", depth=(_LENGTH, "h"), supported_to=(_LENGTH, "z_sup"), final=types.TRUTH))


@function("excavation_stages", takes(_stages_type, rows=_LENGTHS, overdig=_LENGTH, depth=_LENGTH))
def excavation_stages(rows: list[float], overdig: float, depth: float) -> list[Record]:
    return [Record(stage._asdict()) for stage in mechanics.excavation_stages(rows, overdig, depth)]


_CIRCLE = {
    "centre_x": "x_c", "centre_z": "z_c", "radius": "R", "entry_x": "x_in", "exit_x": "x_out", "exit_depth": "z_out",
    "entry_depth": "z_in", "deepest": "z_max", "depth_under_toe": "z_toe",
}  # fmt: skip


class _OnDemand(dict[str, Value]):
    """The fields of a transient record, each worked out when it is first read."""

    def __init__(self, field: Callable[[str], Value]) -> None:
        self._field = field

    def __missing__(self, name: str) -> Value:
        return self.setdefault(name, self._field(name))


@dataclass(eq=False, repr=False)
class _SlipCircles:
    cut: Cut
    layers: Sequence[Record]
    face_exits: Sequence[float]
    tips: Sequence[float]
    anywhere: bool

    def least(self, objective: Callable[[Record], Value]) -> Record:
        def values(circles: Circles) -> Array:
            batch = Record(_OnDemand(lambda name: getattr(circles, name)), transient=True, payload=circles)
            batch.fields["slices"] = self.slices(circles, single=False)
            found = objective(batch)
            batch.memo = None  # its keys hold the batch, whose arrays would otherwise wait for the garbage collector
            return np.asarray(found)

        circle = critical_circle(self.cut, values, self.face_exits, self.tips, self.anywhere)
        fields = {name: float(getattr(circle, name)[0]) for name in _CIRCLE}
        return Record({**fields, "slices": self.slices(circle, single=True)}, payload=circle)

    def slices(self, circles: Circles, single: bool) -> Stack:
        slices, count = circles.slices, len(circles.radius)
        shape = (len(slices.x) // circles.order, circles.order, count)

        def column(name: str) -> Value:
            if name == "layer":  # its figures are worked once between two kinks
                return Gathered(self.layers, slices.layer.reshape(shape)[:, :1])
            if name == "top":
                return self.cut.ground(slices.x.reshape(shape))
            if name == "theta":
                return with_sines_and_cosines(*(a.reshape(shape) for a in (slices.theta, slices.sine, slices.cosine)))
            return getattr(slices, name).reshape(shape)

        return Stack(Record(_OnDemand(column), transient=True), shape, single)


def _circles_type(found: Found, text: str) -> types.Type:
    layer = row_with(_layer(found, text), {"unit_weight": types.number("kN/m3")}, text)
    if "strips" in found:
        row_with(types.item_of(found["strips"], text), _STRIP, text)
    if "benches" in found:
        row_with(types.item_of(found["benches"], text), _BENCH, text)
    piece = _row(
        "slice", layer=layer, x=(_LENGTH, "x_i"), z=(_LENGTH, "z_i"), theta=(_ANGLE, "theta_i"),
        length=(_LENGTH, "L_i"), width=(_LENGTH, "b_i"), weight=(types.number("kN/m"), "W_i"),
        top=(_LENGTH, "z_0i"),
    )  # fmt: skip
    geometry = {name: (_LENGTH, symbol) for name, symbol in _CIRCLE.items()}
    return types.Continuum(_row("circle", slices=types.Continuum(piece, "Sum"), **geometry), "ArgMin")


@function(
    "slip_circles",
    takes(
        _circles_type, depth=_LENGTH, face_angle=_ANGLE, surcharge=_PRESSURE,
        face_exits=_LENGTHS, tips=_LENGTHS, levels=_LENGTHS, anywhere=types.TRUTH, wall_width=_LENGTH,
    ),
    layer_fields=(*_THICKNESS, "unit_weight"),
)  # fmt: skip
def slip_circles(
    run: Run,
    layers: Sequence[Record],
    depth: float,
    face_angle: float,
    surcharge: float,
    strips: Sequence[Record] = (),
    face_exits: Sequence[float] = (),
    tips: Sequence[float] = (),
    levels: Sequence[float] = (),
    benches: Sequence[Record] = (),
    anywhere: bool = False,
    wall_width: float = 0.0,
) -> _SlipCircles:
    steps = [Bench(*values) for values in sorted(zip(*_columns(run, benches, *_BENCH), strict=True))]
    heights = np.diff([0.0, *(step.depth for step in steps), depth])
    angles = [face_angle, *(step.face_angle for step in steps)]
    widths = [wall_width, *(step.width for step in steps)]
    if heights.min() <= 0 or min(widths) < 0 or not all(0 < angle <= np.pi / 2 + HAIR for angle in angles):
        raise ValueError
    thicknesses, unit_weights = _columns(run, layers, "thickness", "unit_weight")
    _profile(run, layers, depth)
    loads = [Strip(*values) for values in zip(*_columns(run, strips, *_STRIP), strict=True)]
    cut = Cut(Profile(thicknesses), unit_weights, depth, face_angle, surcharge, loads, levels, steps, wall_width)
    return _SlipCircles(cut, layers, [z for z in face_exits if HAIR < z < depth - HAIR], tips, anywhere)


def _crossing_type(found: Found, text: str) -> types.Type:
    row_with(found["circle"], dict.fromkeys(_CIRCLE, _LENGTH), text)
    return _row("crossing", distance=(_LENGTH, "l_0"), depth=(_LENGTH, "z_0"), theta=(_ANGLE, "theta_j"))


@function("crossing", takes(_crossing_type, depth=_LENGTH, inclination=_ANGLE))
def crossing(circle: Record, depth: float, inclination: float) -> Record:
    if not isinstance(circle.payload, Circles):
        raise ValueError
    point = circle.payload.crossing(depth, inclination)._asdict()
    fields = point if circle.transient else {name: float(column[0]) for name, column in point.items()}
    return Record(fields, transient=circle.transient)
