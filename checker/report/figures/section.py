"""A wall in section, to one scale in both directions."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from checker.engine.plain import Json
from checker.expr.numbers import digits_to_tell, show
from checker.report.figures.canvas import (
    BLUE,
    GREY,
    INK,
    RED,
    TEXT,
    Canvas,
    Point,
    fitted,
    number,
    numbers,
    round_step,
    rows,
)
from checker.report.figures.wall import Bar, Wall, arc, bands
from checker.report.wording import Voice, ems

_WIDTH, _LEFT, _RIGHT, _TALLEST = 720.0, 8.0, 520.0, 350.0
_PIT = 128.0
"""Room in front of the face, for the depth and the names of the rows."""
_TINTS = ("#f4eee1", "#e6dcc6", "#eff0e6", "#dcdccb")
_DASHES = (None, "7 3", "2 2", "8 2 2 2")
_CURTAIN, _WALL, _PROP = "#b4b9bd", "#80868b", "#2e6b4a"
_PROP_LENGTH = 80.0
_LAYER_LABEL = 27.0
_PROPERTIES = (("γ", "unit_weight"), ("c", "cohesion"), ("φ", "friction_angle"))


def section(figure: Json, voice: Voice) -> str:
    values = figure["values"]
    if not Wall.read(values) and not bands(values):
        return ""
    return _Section(values, voice).draw(voice.of(figure["title"]))


class _Section:
    def __init__(self, values: Json, voice: Voice) -> None:
        self.values, self.voice, self.canvas = values, voice, Canvas()
        self.wall = wall = Wall.read(values)
        self.bands = bands(values)
        self.nails = wall.bars(values, "nails", "length") if wall else []
        self.anchors = wall.bars(values, "anchors", "free_length", "bond_length") if wall else []
        self.curtain = wall.pile(values.get("curtain"), "thickness") if wall else []
        self.micropile = wall.pile(values.get("micropiles"), "diameter") if wall else []
        self.embedded = wall.embedded(values.get("wall")) if wall else []
        self.circles = [(row, path) for row in rows(values, "circles") if wall and (path := arc(row.get("circle")))]
        self.loads = [row for row in rows(values, "loads") if wall and numbers(row, "distance", "width")]
        self.legend: list[tuple[Callable[[Point, Point], None] | None, str]] = []
        self.top = 40.0 + 24 * min(len(self.loads), 3)
        self.fit()

    def fit(self) -> None:
        """Choose the scale, and where the crest goes. Deep layers and far loads do not shrink the wall."""
        if not (wall := self.wall):
            self.bottom = self.bands[-1][1]
            self.scale, self.crest = 0.6 * _TALLEST / self.bottom, _LEFT
            return
        points = [(0.6 * wall.depth, 1.2 * wall.depth), wall.toe, *self.curtain, *self.micropile]
        points += [corner for outline in self.embedded for corner in outline]
        points += [bar.tip for bar in (*self.nails, *self.anchors)] + [p for _, path in self.circles for p in path]
        xs, zs = zip(*points, strict=True)
        far = max((row["distance"] + row["width"] for row in self.loads), default=0.0)
        back, self.bottom = 1.05 * max(*xs, min(far, 1.5 * max(xs))), 1.08 * max(zs)
        span = _RIGHT - _LEFT
        self.scale = min((span - _PIT) / (back - wall.toe[0]), (span - 30) / (back - min(xs)), _TALLEST / self.bottom)
        self.crest = _LEFT + max(_PIT - wall.toe[0] * self.scale, 30 - min(xs) * self.scale)

    def at(self, point: Point) -> Point:
        return self.crest + point[0] * self.scale, self.y(point[1])

    def y(self, z: float) -> float:
        return self.top + z * self.scale

    def edge(self, z: float, below: bool = False) -> Point:
        """Where the soil starts, just above or just below a depth."""
        if self.wall and (z < self.wall.depth or (z == self.wall.depth and not below)):
            return self.at(self.wall.face(z, below))
        return _LEFT, self.y(z)

    def draw(self, title: str) -> str:
        end = max(self.ground(), self.y(self.bottom))
        self.water()
        if wall := self.wall:
            self.piles()
            self.outline(wall)
            self.embedded_wall()
            self.props()
            self.bars()
            self.surface_loads()
            self.slips(wall)
        else:
            self.legend.append((None, self.voice("figure.no_face")))
        return self.canvas.svg(_WIDTH, self.key(end + 22), title)

    def ground(self) -> float:
        """The layers, with their names beside them. Returns where the names end."""
        canvas, free = self.canvas, self.top - _LAYER_LABEL / 2
        for position, (top, bottom, layer) in enumerate(band for band in self.bands if band[0] < self.bottom):
            end = min(bottom, self.bottom)
            flats = [self.wall.depth, *(bench[0] for bench in reversed(self.wall.benches))] if self.wall else []
            step = [point for z in flats if top < z < end for point in (self.edge(z, True), self.edge(z))]
            corners = [self.edge(top, True), (_RIGHT, self.y(top)), (_RIGHT, self.y(end)), self.edge(end), *step]
            canvas.area(*corners, fill=_TINTS[position % len(_TINTS)], role="layer")
            if position:
                canvas.line(self.edge(top, True), (_RIGHT, self.y(top)), stroke=GREY, width=0.6)
            if bottom <= self.bottom and (bottom - top) * self.scale > TEXT:
                canvas.text((_RIGHT - 3, self.y(bottom) - 3), show(bottom, 4), "end", font_size=9, fill=GREY)
            middle = self.y((top + end) / 2)
            free = max(middle, free + _LAYER_LABEL)
            canvas.line((_RIGHT, middle), (_RIGHT + 12, free), stroke=GREY, width=0.6)
            name = f"{position + 1}  {layer.get('name') or layer.get('soil') or ''}"
            canvas.text((_RIGHT + 16, free - 2), fitted(name, _WIDTH - _RIGHT - 18), font_weight="bold")
            known = (
                f"{sign} = {show(value, 4)}" for sign, key in _PROPERTIES if (value := number(layer, key)) is not None
            )
            canvas.text((_RIGHT + 16, free + 10), ", ".join(known), font_size=10)
        if self.bands:
            canvas.text((_RIGHT + 16, self.top - 10), "γ kN/m³, c kPa, φ °", font_size=9.5, fill=GREY)
        return free + 12

    def water(self) -> None:
        depth = number(self.values, "water_depth")
        if depth is None:
            return
        label = self.voice("figure.water", depth=show(depth))
        if not 0 <= depth <= self.bottom:
            self.legend.append((None, self.voice("figure.outside", what=label)))
            return
        y, x, stroke = self.y(depth), _RIGHT - 44, partial(self.canvas.line, stroke=BLUE, width=0.9, dash="9 3 2 3")
        stroke(self.edge(depth), (_RIGHT, y), role="water")
        self.canvas.area((x, y), (x - 5, y - 8), (x + 5, y - 8), fill="#fff", stroke=BLUE)
        self.legend.append((stroke, label))

    def piles(self) -> None:
        if self.curtain:
            self.canvas.area(*map(self.at, self.curtain), fill=_CURTAIN, stroke=GREY, role="curtain")
            label = self.voice("figure.curtain", embedment=show(self.values["curtain"]["embedment"]))
            self.legend.append((partial(self.canvas.line, stroke=_CURTAIN, width=8), label))
        if self.micropile:
            self.canvas.area(*map(self.at, self.micropile), fill=INK, stroke=INK, role="micropile")
            label = self.voice("figure.micropiles", embedment=show(self.values["micropiles"]["embedment"]))
            self.legend.append((partial(self.canvas.line, width=3), label))

    def outline(self, wall: Wall) -> None:
        canvas, floor, x = self.canvas, self.y(wall.depth), _LEFT + 16
        crest = [self.at((0, 0))]
        if slope := numbers(self.values.get("top_slope"), "height", "berm", "width"):
            crest = [self.at(p) for p in ((0, slope[0]), (slope[1], slope[0]), (slope[1] + slope[2], 0))]
            canvas.area(*crest, self.at((0, 0)), fill="#fff", stroke="#fff", role="cut")
        berms = [self.at(wall.face(z, below)) for z, _, _ in reversed(wall.benches) for below in (True, False)]
        canvas.line((_LEFT, floor), self.at(wall.toe), *berms, *crest, (_RIGHT, self.top), width=1.6, role="face")
        canvas.line((x - 6, self.top), (self.crest - 4, self.top), stroke=GREY, width=0.5)
        middle = (x, (self.top + floor) / 2)
        canvas.arrow(middle, (x, self.top))
        canvas.arrow(middle, (x, floor))
        canvas.text((x - 5, middle[1]), f"{show(wall.depth)} m", "middle", upward=True)
        if not self.embedded:
            angle = self.voice("figure.face", angle=show(self.values["face_angle"], 4))
            canvas.text((self.crest - 6, self.top - 5), angle, "end", font_size=10)
        for z, width, below in wall.benches:
            x, y = self.at(wall.face(z, below=True))
            label = [f"{show(width)} m", self.voice("figure.face", angle=show(below, 4))]
            canvas.text((x, y - 5), label[0], font_size=9.5, fill=GREY)
            canvas.text((x - 8, y + 4), label[1], "end", font_size=10)

    def embedded_wall(self) -> None:
        for outline in self.embedded:
            self.canvas.area(*map(self.at, outline), fill=_WALL, stroke=INK, role="wall")
        if self.embedded:
            label = self.voice("figure.wall", embedment=show(self.values["wall"]["embedment"]))
            self.legend.append((partial(self.canvas.line, stroke=_WALL, width=6), label))

    def props(self) -> None:
        """Struts and the slabs that replace them, broken off in front of the wall."""
        for key, dash in (("struts", None), ("slabs", "5 2")):
            stroke = partial(self.canvas.line, stroke=_PROP, width=3.5, dash=dash)
            drawn = [(n, row) for n, row in enumerate(rows(self.values, key), 1) if numbers(row, "depth")]
            for position, row in drawn:
                x, y = self.at((0, row["depth"]))
                dip = math.radians(number(row, "inclination") or 0.0)
                stroke((x, y), (x - _PROP_LENGTH * math.cos(dip), y + _PROP_LENGTH * math.sin(dip)), role=key)
                for force in numbers(row, "force"):
                    label = self.voice("figure.strut_force", number=position, force=show(force, 4))
                    self.canvas.text((x - 5, y - 5), label, "end", font_size=9.5, fill=_PROP)
            self.legend += [(stroke, self.voice(f"figure.{key}"))] if drawn else []

    def bars(self) -> None:
        canvas = self.canvas
        nail, free = partial(canvas.line, width=1.6), partial(canvas.line, stroke=BLUE, width=1.1)
        bond = partial(canvas.line, stroke=BLUE, width=4.5)
        for bar in self.nails:
            nail(self.at(bar.head), self.at(bar.tip), role="nail")
        for bar in self.anchors:
            free(self.at(bar.head), self.at(bar.bond), role="free")
            bond(self.at(bar.bond), self.at(bar.tip), role="bond")
        self.legend += [(nail, self.voice("figure.nails"))] if self.nails else []
        self.legend += [(free, self.voice("figure.free")), (bond, self.voice("figure.bond"))] if self.anchors else []
        named = [(bar, "nail", INK) for bar in self.nails] + [(bar, "anchor", BLUE) for bar in self.anchors]
        last = self.top - TEXT
        for bar, kind, colour in sorted(named, key=lambda entry: entry[0].head[1]):
            x, y = self.at(bar.head)
            canvas.dot((x, y), 2.2, colour)
            if y - last >= 10:  # crowded rows go without a name; the table of inputs has them all
                canvas.text((x - 7, y + 2), self.bar_name(bar, kind), "end", font_size=9.5, fill=colour)
                last = y

    def bar_name(self, bar: Bar, kind: str) -> str:
        lengths = "+".join(show(length, 4) for length in bar.lengths)
        return self.voice(f"figure.{kind}", number=bar.number, length=lengths, angle=show(bar.inclination, 3))

    def surface_loads(self) -> None:
        if surcharge := number(self.values, "surcharge"):
            start = self.at((sum(numbers(self.values.get("top_slope"), "berm", "width")), 0))[0]
            self.pressure(start, _RIGHT, self.top - 1, "")
            self.canvas.text((start + 2, self.top - 17), f"q = {show(surcharge)} kPa", font_size=10)
        for position, load in enumerate(self.loads):
            near, far = (self.at((x, 0))[0] for x in (load["distance"], load["distance"] + load["width"]))
            pressure = number(load, "pressure")
            label = self.voice.with_unit(self.voice.value(pressure), "kPa")
            if near > _RIGHT - 8 or position >= 3:
                placed = self.voice(
                    "figure.load", pressure=label, near=show(load["distance"]), width=show(load["width"])
                )
                self.legend.append((None, self.voice("figure.outside", what=placed)))
                continue
            end, base = min(far, _RIGHT), self.top - 28 - 24 * position
            self.pressure(near, end, base, label + (" →" if far > _RIGHT else ""))
            footing = self.y(min(number(load, "depth") or 0.0, self.bottom))
            for x in (near, far) if far <= _RIGHT else (near,):
                self.canvas.line((x, base), (x, footing), stroke=GREY, width=0.5, dash="2 2")
            if footing > self.top:
                self.canvas.line((near, footing), (end, footing), stroke=GREY, width=3)

    def pressure(self, start: float, end: float, base: float, label: str) -> None:
        count = max(round((end - start) / 16), 1)
        self.canvas.line((start, base - 12), (end, base - 12), width=0.7, role="load")
        for x in (start + (end - start) * n / count for n in range(count + 1)):
            self.canvas.arrow((x, base - 12), (x, base))
        if label:
            self.canvas.text(((start + end) / 2, base - 15), label, "middle", font_size=10)

    def slips(self, wall: Wall) -> None:
        for position, (row, path) in enumerate(self.circles):
            stroke = partial(self.canvas.line, stroke=RED, width=1.6, dash=_DASHES[position % len(_DASHES)])
            stroke(*map(self.at, path), role="circle")
            depth, stage = number(row, "depth"), number(row, "stage")
            if depth is not None and 0 < depth < wall.depth:
                stroke((_LEFT + 24, self.y(depth)), self.at(wall.face(depth)), width=0.6, role="floor")
            parts = [self.voice("figure.circle") if stage is None else self.voice("figure.stage", stage=show(stage))]
            parts += [] if depth is None else [self.voice("figure.dug", depth=show(depth))]
            self.legend.append((stroke, self.voice("pause").join([*parts, *self.factor(row)])))

    def factor(self, row: Json) -> Sequence[str]:
        if both := numbers(row, "factor", "limit"):
            factor, limit = (show(value, digits_to_tell(both, 4)) for value in both)
            return [self.voice("figure.factor", factor=factor), self.voice("figure.required", limit=limit)]
        return [self.voice("figure.factor", factor=show(factor, 4)) for factor in numbers(row, "factor")]

    def key(self, y: float) -> float:
        """The scale bar and the legend. Returns the height of the sheet."""
        canvas, metres = self.canvas, round_step(50 / self.scale)
        end = _LEFT + metres * self.scale
        canvas.line((_LEFT, y), (end, y), width=1.6, role="scale")
        for x in (_LEFT, (_LEFT + end) / 2, end):
            canvas.line((x, y - 4), (x, y + 0.8))
        canvas.text((_LEFT, y - 7), "0", "middle", font_size=9.5)
        canvas.text((end, y - 7), f"{show(metres)} m", "middle", font_size=9.5)
        x = start = end + 30
        for stroke, label in self.legend:
            width = ems(label) * 10 + (30 if stroke else 0)
            if x + width > _WIDTH and x > start:
                x, y = start, y + 16
            if stroke:
                stroke((x, y - 3), (x + 24, y - 3))
            canvas.text((x + (30 if stroke else 0), y), label, font_size=10)
            x += width + 18
        return y + 8
