"""A curve against its limits, or several curves side by side."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby, pairwise
from operator import itemgetter

from checker.engine.plain import Json
from checker.expr.numbers import digits_to_tell, show, to_iso, to_seconds
from checker.report.figures.canvas import BLUE, GREY, INK, RED, TEXT, Canvas, Point, fitted, number, round_step, rows
from checker.report.wording import Voice, ems

_WIDTH, _HEIGHT = 360.0, 240.0
_LEFT, _RIGHT, _TOP, _BOTTOM = 54.0, 342.0, 28.0, 200.0
_MOST_LABELLED, _MOST_DOTTED = 10, 60
_CROSSES_APART = 11.0
"""On a dense curve, or they would blot it out."""
_SMALLEST = 6.5
_DAY = 86400
_COLOURS = (INK, BLUE, "#b36b00", "#2e7d4f", "#7b3f98", GREY)
_DASHES = (None, "6 2", "2 2", "7 2 2 2", "10 3")


@dataclass(frozen=True)
class _Axis:
    ticks: Sequence[float]
    start: float
    end: float

    def at(self, value: float) -> float:
        return self.start + (self.end - self.start) * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def chart(figure: Json, voice: Voice) -> str:
    values = figure["values"]
    if "points" not in values:
        return _curves(figure, voice)
    labels = {key: voice.of(figure["labels"].get(key)) for key in ("x", "y", "points", "limits", "failed")}
    given = rows(values, "points")
    points, limits = [_point(row) for row in given], [_point(row) for row in rows(values, "limits")]
    known = [point for point in (*points, *limits) if point]
    if not any(points):
        return ""
    dated = any(isinstance(row.get("x"), str) for row in given)
    xs, ys = zip(*known, strict=True)
    x = _Axis(_ticks(xs, 3 if dated else 8, dated or all(value.is_integer() for value in xs)), _LEFT + 12, _RIGHT - 12)
    ends = (_TOP + 8, _BOTTOM) if values.get("downward") is True else (_BOTTOM, _TOP + 8)
    y = _Axis(_ticks((0.0, *ys), 6, False), *ends)
    canvas = Canvas()
    _frame(canvas, x, y, labels, dated)
    for series, colour, dash, role in ((limits, RED, "5 3", "limits"), (points, INK, None, "points")):
        for drawn, run in groupby(series, bool):
            path = [(x.at(point[0]), y.at(point[1])) for point in run if point]
            if drawn and dash and len(path) == 1:
                path = [(path[0][0] - 10, path[0][1]), (path[0][0] + 10, path[0][1])]
            if drawn:
                canvas.line(*path, stroke=colour, width=1.2, dash=dash, role=role)
    required = dict(filter(None, limits))
    crossed = (-math.inf, -math.inf)
    for row, point in zip(given, points, strict=True):
        if point:
            at, failed = (x.at(point[0]), y.at(point[1])), row.get("ok") is False
            if failed and (len(points) <= _MOST_DOTTED or math.dist(at, crossed) > _CROSSES_APART):
                _cross(canvas, crossed := at)
            elif len(points) <= _MOST_DOTTED:
                canvas.dot(at, 2.4)
            if len(points) <= _MOST_LABELLED:
                digits = digits_to_tell([point[1], required.get(point[0], point[1])], 3 if abs(point[1]) < 100 else 4)
                below = failed and (point[1] < required.get(point[0], -math.inf)) == (ends[0] > ends[1])
                place = (at[0], at[1] + (15 if below else -7))
                canvas.text(place, show(point[1], digits), "middle", font_size=9.5, fill=RED if failed else INK)
    failures = any(row.get("ok") is False for row in given)
    _legend(canvas, labels, any(limits), (labels["failed"] or voice("figure.failed")) if failures else "")
    return canvas.svg(_WIDTH, _HEIGHT, voice.of(figure["title"]))


def _curves(figure: Json, voice: Voice) -> str:
    """Each list of points among the values is a curve, named by the label of its key. A list of lists is numbered."""
    values, labels = figure["values"], {key: voice.of(label) for key, label in figure["labels"].items()}
    named: list[tuple[str, list[Point]]] = []
    for key, listed in values.items():
        nested = isinstance(listed, list) and any(isinstance(item, list) for item in listed)
        for n, curve in enumerate(listed if nested else [listed], 1):
            read = [_point(row) for row in rows({key: curve}, key)]
            if read and all(read):
                name = labels.get(key, "")
                named.append((f"{name} {n}" if nested else name, [point for point in read if point]))
    if not named:
        return ""
    xs, ys = zip(*(point for _, points in named for point in points), strict=True)
    x = _Axis(_ticks((0.0, *xs), 6, False), _LEFT + 12, _RIGHT - 12)
    ends = (_TOP + 8, _BOTTOM) if values.get("downward") is True else (_BOTTOM, _TOP + 8)
    y = _Axis(_ticks((0.0, *ys), 6, False), *ends)
    canvas = Canvas()
    _frame(canvas, x, y, {key: labels.get(key, "") for key in "xy"}, False)
    canvas.line((x.at(0), _TOP), (x.at(0), _BOTTOM), stroke=GREY, width=0.6)
    left, line = 10.0, _HEIGHT + 8
    for n, (name, points) in enumerate(named):
        stroke = partial(canvas.line, stroke=_COLOURS[n % len(_COLOURS)], width=1.2, dash=_DASHES[n % len(_DASHES)])
        stroke(*((x.at(a), y.at(b)) for a, b in points), role="curve")
        name = fitted(name, 200, 10)
        if left + (width := 32 + ems(name) * 10) > _WIDTH:
            left, line = 10.0, line + 14
        stroke((left, line - 3.5), (left + 18, line - 3.5))
        canvas.text((left + 22, line), name, font_size=10)
        left += width
    _mark_extremes(canvas, x, y, [points for _, points in named])
    return canvas.svg(_WIDTH, line + 8, voice.of(figure["title"]))


def _mark_extremes(canvas: Canvas, x: _Axis, y: _Axis, curves: Sequence[Sequence[Point]]) -> None:
    """Of y where every curve runs on along x from zero or more, as in time. Otherwise of x, as down a wall."""
    every = [point for curve in curves for point in curve]
    along_x = all(0 <= a[0] <= b[0] for curve in curves for a, b in pairwise(curve))
    value = itemgetter(1 if along_x else 0)
    low, high = min(every, key=value), max(every, key=value)
    for point in dict.fromkeys((low, high)):
        size, at = abs(value(point)), (x.at(point[0]), y.at(point[1]))
        if size <= 0.02 * (value(high) - value(low)) or (along_x and 0 <= value(point) < value(high)):
            continue
        canvas.dot(at, 2)
        if along_x:
            side = "end" if at[0] > (_LEFT + _RIGHT) / 2 else "start"
            canvas.text((at[0], at[1] - 5), show(value(point), 4), side, font_size=9.5)
        else:
            canvas.text((at[0], _TOP - 4), show(value(point), 4), "middle", font_size=9.5)
            canvas.line((at[0], _TOP), at, stroke=GREY, width=0.5, dash="1 2")


def _point(row: Json) -> Point | None:
    """A date counts in days."""
    x, y = number(row, "x"), number(row, "y")
    if isinstance(row.get("x"), str):
        try:
            x = to_seconds(row["x"]) / _DAY
        except (ValueError, TypeError):
            return None
    return None if x is None or y is None else (x, y)


def _ticks(values: Sequence[float], most: int, whole: bool) -> list[float]:
    low, high = min(values), max(values)
    if high - low < 1e-9 * max(abs(low), 1):
        high = low + max(1, 1e-3 * abs(low))
    step = round_step(max((high - low) / most, 1 if whole else 0))
    return [n * step for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _frame(canvas: Canvas, x: _Axis, y: _Axis, labels: dict[str, str], dated: bool) -> None:
    for tick in y.ticks:
        canvas.line((_LEFT, y.at(tick)), (_RIGHT, y.at(tick)), stroke="#d9d9d9", width=0.6)
        canvas.text((_LEFT - 5, y.at(tick) + 3.5), show(tick), "end", font_size=10)
    for tick in x.ticks:
        canvas.line((x.at(tick), _BOTTOM), (x.at(tick), _BOTTOM + 4), stroke=GREY)
        canvas.text((x.at(tick), _BOTTOM + 15), _date(tick) if dated else show(tick), "middle", font_size=10)
    canvas.line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM), stroke=GREY)
    _axis_label(canvas, ((_LEFT + _RIGHT) / 2, _HEIGHT - 7), labels["x"], _RIGHT - _LEFT + 20, False)
    _axis_label(canvas, (13, (_TOP + _BOTTOM) / 2), labels["y"], _BOTTOM + 10, True)


def _axis_label(canvas: Canvas, at: Point, label: str, room: float, upward: bool) -> None:
    """A long label is set smaller before it is cut."""
    size = max(min(TEXT, room / (ems(label) + 1)), _SMALLEST)
    canvas.text(at, fitted(label, room, size), "middle", upward, font_size=size)


def _date(days: float) -> str:
    try:
        return to_iso(days * _DAY)[:10]
    except OverflowError:
        return ""


def _cross(canvas: Canvas, at: Point) -> None:
    for slant in (-4, 4):
        canvas.line((at[0] - 4, at[1] - slant), (at[0] + 4, at[1] + slant), stroke=RED, width=1.8, role="failed")


def _legend(canvas: Canvas, labels: dict[str, str], limited: bool, failed: str) -> None:
    left = 10.0
    for label, colour, dash in ((labels["points"], INK, None), (labels["limits"] if limited else "", RED, "5 3")):
        if label := fitted(label, 112, 10):
            canvas.line((left, 10), (left + 18, 10), stroke=colour, width=1.2, dash=dash)
            canvas.text((left + 22, 13.5), label, font_size=10)
            left += 26 + ems(label) * 10 + 6
    if failed:
        _cross(canvas, (left + 4, 10))
        canvas.text((left + 12, 13.5), fitted(failed, _WIDTH - left - 12, 10), font_size=10)
