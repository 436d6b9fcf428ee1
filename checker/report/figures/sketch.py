"""A dimensioned sketch to scale, from the lines, blocks, points and forces that a pack lists. y runs upward."""

import math
from collections.abc import Callable, Iterator
from itertools import cycle

from checker.engine.plain import Json
from checker.expr.numbers import show
from checker.expr.symbols import looks_like_symbol, split_symbol
from checker.report.figures.canvas import BLUE, GREY, INK, RED, TEXT, Canvas, Point, fitted, numbers
from checker.report.wording import Voice, ems

_WIDTH, _TALLEST, _MARGIN, _OFFSET = 640.0, 380.0, 80.0, 20.0
_STROKES = ((INK, 1.8), (BLUE, 1.2), (RED, 1.2), ("#2e7d32", 1.0), ("#8a5a00", 1.0), (GREY, 0.8))
_FILLS = ("#d9d9d9", "#e8dcc0", "#cfe0f0", "#f0f0f0")

Placing = Callable[[Point], Point]


def sketch(figure: Json, voice: Voice) -> str:
    lists = {
        name: [(row, found) for row in _flat(rows) if (found := _outline(row))]
        for name, rows in figure["values"].items()
    }
    points = [point for shapes in lists.values() for _, outline in shapes for point in outline]
    if not points:
        return ""
    xs, ys = zip(*points, strict=True)
    wide, tall = max(xs) - min(xs), max(ys) - min(ys)
    scale = min((_WIDTH - 2 * _MARGIN) / max(wide, 1e-6), _TALLEST / max(tall, 1e-6))
    left, top = (_WIDTH - wide * scale) / 2, _MARGIN * 0.75

    def place(point: Point) -> Point:
        return left + (point[0] - min(xs)) * scale, top + (max(ys) - point[1]) * scale

    labels = {name: voice.of(words) for name, words in figure["labels"].items()}
    canvas, strokes, fills = Canvas(), cycle(_STROKES), cycle(_FILLS)
    pen = [_MARGIN / 2, 2 * top + tall * scale + TEXT]
    for name, shapes in lists.items():
        if name == "dimensions":
            for row, outline in shapes:
                _dimension(canvas, row, outline, place, labels.get(str(row.get("name")), str(row.get("name") or "")))
        elif shapes:
            blocks = len(shapes[0][1]) == 4
            colour, width = (next(fills), 0.0) if blocks else (RED, 1.0) if name == "loads" else next(strokes)
            for _, outline in shapes:
                _shape(canvas, name, [place(point) for point in outline], colour, width)
            if name in labels:
                _key(canvas, pen, labels[name], colour, 7.0 if blocks else 2.0)
    return canvas.svg(_WIDTH, pen[1] + TEXT, voice.of(figure["title"]))


def _flat(value: object) -> Iterator[Json]:
    if isinstance(value, dict):
        yield value
    elif isinstance(value, list):
        for item in value:
            yield from _flat(item)


def _outline(row: Json) -> list[Point]:
    """Empty if a number is not known."""
    if "width" in row:
        if not (box := numbers(row, "x", "y", "width", "height")):
            return []
        x, y, width, height = box
        return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
    flat = numbers(row, "x1", "y1", "x2", "y2") or numbers(row, "x", "y")
    return list(zip(flat[::2], flat[1::2], strict=True))


def _shape(canvas: Canvas, name: str, points: list[Point], colour: str, width: float) -> None:
    x, y = points[0]
    if len(points) == 4:
        canvas.area(*points, fill=colour, stroke=GREY)
    elif len(points) == 2:
        canvas.line(*points, stroke=colour, width=width)
    elif name == "loads":
        canvas.arrow((x, y - 24), (x, y), colour)
    elif name == "supports":
        canvas.area((x, y), (x - 5, y + 9), (x + 5, y + 9), fill="white", stroke=colour)
    else:
        canvas.dot((x, y), 3, colour)


def _dimension(canvas: Canvas, row: Json, ends: list[Point], place: Placing, name: str) -> None:
    """It stands `offset` lines to the left of the way from its first point to its second."""
    if len(ends) != 2 or not (length := math.dist(*ends)):
        return
    (ax, ay), (bx, by) = map(place, ends)
    lines = (numbers(row, "offset") or [1.0])[0]
    size = math.hypot(bx - ax, by - ay)
    nx, ny = (by - ay) / size * _OFFSET * lines, (ax - bx) / size * _OFFSET * lines
    canvas.line((ax, ay), (ax + nx, ay + ny), (bx + nx, by + ny), (bx, by), stroke=GREY, width=0.5)
    for x, y in ((ax + nx, ay + ny), (bx + nx, by + ny)):
        canvas.line((x - 2.5, y + 2.5), (x + 2.5, y - 2.5), width=0.9)
    name = "".join(split_symbol(name)) + " =" if name.isascii() and looks_like_symbol(name) else name
    text = f"{name} {show(length, 4)} m" if length >= 1 else f"{name} {show(length * 1000, 4)} mm"
    x, y = (ax + bx) / 2 + nx, (ay + by) / 2 + ny
    upright = abs(by - ay) > abs(bx - ax)
    at = (x + (TEXT if nx > 0 else -4), y) if upright else (x, y + (TEXT + 1 if ny > 0 else -4))
    canvas.text(at, text.strip(), "middle", upward=upright)


def _key(canvas: Canvas, pen: list[float], label: str, colour: str, width: float) -> None:
    label = fitted(label, _WIDTH - 2 * _MARGIN)
    room = 36 + ems(label) * TEXT
    if pen[0] + room > _WIDTH - _MARGIN / 2:
        pen[:] = _MARGIN / 2, pen[1] + 1.5 * TEXT
    canvas.line((pen[0], pen[1] - 4), (pen[0] + 16, pen[1] - 4), stroke=colour, width=width)
    canvas.text((pen[0] + 20, pen[1]), label)
    pen[0] += room
