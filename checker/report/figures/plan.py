"""A plan: an outline, wells, the contours of a value on a grid, and the point where it is worst."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from contourpy import LineType, contour_generator

from checker.engine.plain import Json
from checker.expr.numbers import digits_to_tell, show
from checker.report.figures.canvas import BLUE, GREY, INK, RED, Canvas, Point, fitted, number, numbers, round_step, rows
from checker.report.wording import Voice

_WIDTH, _TALLEST = 720.0, 420.0
_LEFT, _RIGHT, _TOP = 52.0, 700.0, 18.0
_FLOOR = "#f1ead9"
_MOST_LEVELS, _MOST_NAMED = 14, 30

Grid = tuple[list[float], list[float], list[list[float]]]


@dataclass(frozen=True)
class _Sheet:
    """One scale for both axes, with y upward."""

    low: Point
    high: Point

    @property
    def scale(self) -> float:
        return min((_RIGHT - _LEFT) / (self.high[0] - self.low[0]), _TALLEST / (self.high[1] - self.low[1]))

    def at(self, point: Point) -> Point:
        x = (_LEFT + _RIGHT) / 2 + (point[0] - (self.low[0] + self.high[0]) / 2) * self.scale
        return x, _TOP + (self.high[1] - point[1]) * self.scale


def plan(figure: Json, voice: Voice) -> str:
    values = figure["values"]
    outline = [_point(row) for row in rows(values, "outline")]
    corners = [point for point in outline if point] if all(outline) else []
    wells = [(point, row.get("name")) for row in rows(values, "wells") if (point := _point(row))]
    worst, grid, limit = _point(values.get("worst")), _grid(values), number(values, "limit")
    if not corners and not wells:
        return ""
    spanned = [(min(grid[0]), min(grid[1])), (max(grid[0]), max(grid[1]))] if grid else []
    sheet = _sheet([*corners, *(point for point, _ in wells), *([worst] if worst else [])], spanned)
    labels = {key: voice.of(figure["labels"].get(key)) for key in ("outline", "wells", "contours", "limit", "worst")}
    canvas = Canvas()
    _frame(canvas, sheet)
    keys: dict[str, str] = {}
    if corners:
        canvas.area(*map(sheet.at, corners), fill=_FLOOR, stroke=INK, role="outline")
        keys["outline"] = labels["outline"]
    if grid and _contours(canvas, sheet, grid):
        keys["contours"] = labels["contours"]
    if grid and limit is not None and (lines := _lines(grid, limit)):
        for line in lines:
            canvas.line(*map(sheet.at, line), stroke=RED, width=1.3, dash="6 3", role="limit")
        keys["limit"] = f"{labels['limit']}: {show(limit)}"
    for point, name in wells:
        x, y = sheet.at(point)
        canvas.dot((x, y), 3 if len(wells) <= _MOST_NAMED else 1.6)
        if isinstance(name, str) and len(wells) <= _MOST_NAMED:
            canvas.text((x + 4, y - 5), fitted(name, 48, 9), font_size=9)
        keys["wells"] = f"{labels['wells']} ({len(wells)})"
    colour = RED if worst and values["worst"].get("ok") is False else INK
    if worst:
        _mark(canvas, sheet.at(worst), colour, "worst")
        keys["worst"] = f"{labels['worst']} ({show(round(worst[0], 1))}, {show(round(worst[1], 1))})"
        if (value := number(values["worst"], "value")) is not None:
            keys["worst"] += ": " + show(value, digits_to_tell([value, value if limit is None else limit], 3))
    bottom = _legend(canvas, keys, sheet.at(sheet.low)[1] + 46, colour)
    return canvas.svg(_WIDTH, bottom, voice.of(figure["title"]))


def _point(row: object) -> Point | None:
    found = numbers(row, "x", "y")
    return (found[0], found[1]) if found else None


def _listed(values: object) -> list[float]:
    """All of them, or none."""
    cells = {str(n): value for n, value in enumerate(values)} if isinstance(values, list) else {}
    return numbers(cells, *cells)


def _grid(values: Json) -> Grid | None:
    """Only a whole one: a contour drawn round a gap would mislead."""
    xs, ys = _listed(values.get("xs")), _listed(values.get("ys"))
    zs = [_listed(row) for row in values["grid"]] if isinstance(values.get("grid"), list) else []
    whole = len(zs) == len(ys) and all(len(row) == len(xs) for row in zs)
    return (xs, ys, zs) if whole and len(set(xs)) > 1 and len(set(ys)) > 1 else None


def _sheet(points: Sequence[Point], spanned: Sequence[Point]) -> _Sheet:
    xs, ys = zip(*points, strict=True)
    margin = max(0.05 * (max(xs) - min(xs)), 0.05 * (max(ys) - min(ys)), 1)
    padded = [(min(xs) - margin, min(ys) - margin), (max(xs) + margin, max(ys) + margin)]
    xs, ys = zip(*padded, *spanned, strict=True)
    return _Sheet((min(xs), min(ys)), (max(xs), max(ys)))


def _multiples(low: float, high: float, step: float) -> list[float]:
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _frame(canvas: Canvas, sheet: _Sheet) -> None:
    (left, bottom), (right, top) = sheet.at(sheet.low), sheet.at(sheet.high)
    canvas.line((left, top), (right, top), (right, bottom), (left, bottom), (left, top), stroke=GREY, width=0.6)
    step = round_step(45 / sheet.scale)
    for tick in _multiples(sheet.low[0], sheet.high[0], step):
        x = sheet.at((tick, 0))[0]
        canvas.line((x, bottom), (x, bottom + 4), stroke=GREY)
        canvas.text((x, bottom + 15), show(tick), "middle", font_size=10)
    for tick in _multiples(sheet.low[1], sheet.high[1], step):
        y = sheet.at((0, tick))[1]
        canvas.line((left - 4, y), (left, y), stroke=GREY)
        canvas.text((left - 6, y + 3.5), show(tick), "end", font_size=10)
    canvas.text((right, bottom + 28), "x (m)", "end", font_size=10)
    canvas.text((left, top - 6), "y (m)", "middle", font_size=10)


def _lines(grid: Grid, level: float) -> list[list[Point]]:
    traced = contour_generator(*grid, line_type=LineType.Separate).lines(level)
    return [[(x, y) for x, y in np.asarray(line).tolist()] for line in traced]


def _contours(canvas: Canvas, sheet: _Sheet, grid: Grid) -> bool:
    """Whether there are any. The few extreme nodes, such as those beside a well, do not set the interval."""
    low, high = map(float, np.percentile(grid[2], [2, 98]))
    if high - low < 1e-6:
        return False
    taken: list[Point] = []
    for level in _multiples(low, high, round_step((high - low) / _MOST_LEVELS)):
        lines = [[sheet.at(point) for point in line] for line in _lines(grid, level)]
        for line in lines:
            canvas.line(*line, stroke=BLUE, width=0.8, role="contour")
        for line in sorted(lines, key=len, reverse=True)[:2]:
            inner = line[len(line) // 3 : -1]
            if free := [point for point in inner if all(math.dist(point, other) > 30 for other in taken)]:
                taken.append(free[0])
                place = (free[0][0], free[0][1] + 3)
                canvas.text(place, show(level), "middle", font_size=9.5, fill="white", stroke="white", stroke_width=3)
                canvas.text(place, show(level), "middle", font_size=9.5, fill=BLUE)
    return True


def _mark(canvas: Canvas, at: Point, colour: str, role: str | None = None) -> None:
    x, y = at
    canvas.area((x - 7, y), (x, y - 7), (x + 7, y), (x, y + 7), fill=colour, stroke="white", role=role)


def _legend(canvas: Canvas, keys: dict[str, str], top: float, worst: str) -> float:
    """In two columns. Gives the height of the whole sheet."""
    for n, (key, label) in enumerate(keys.items()):
        x, y = _LEFT + 330 * (n % 2), top + 17 * (n // 2)
        if key == "outline":
            canvas.area((x, y - 5), (x + 20, y - 5), (x + 20, y + 5), (x, y + 5), fill=_FLOOR, stroke=INK)
        elif key == "wells":
            canvas.dot((x + 10, y), 3)
        elif key == "worst":
            _mark(canvas, (x + 10, y), worst)
        else:
            dashed = key == "limit"
            canvas.line((x, y), (x + 20, y), stroke=RED if dashed else BLUE, dash="6 3" if dashed else None)
        canvas.text((x + 26, y + 4), fitted(label, _WIDTH - x - 30 if n % 2 or n + 1 == len(keys) else 298))
    return top + 17 * math.ceil(len(keys) / 2)
