"""Shapes and text on a sheet, and the reading of a figure's values, any of which may be unknown."""

import math
from collections.abc import Iterable

from checker.engine.plain import Json
from checker.report.markup import element, escape
from checker.report.wording import ems

Point = tuple[float, float]
Style = str | float | None

INK, GREY, RED, BLUE = "#1a1a1a", "#6b6b6b", "#b3261e", "#1b5e9b"
TEXT = 11.0
_FONTS = "'Noto Sans CJK SC', 'Microsoft YaHei', 'PingFang SC', sans-serif"
_LARGEST = 1e12


def number(row: object, key: str) -> float | None:
    value = row.get(key) if isinstance(row, dict) else None
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < _LARGEST:
        return float(value)
    return None


def numbers(row: object, *keys: str) -> list[float]:
    """All of them, or none."""
    found = [value for key in keys if (value := number(row, key)) is not None]
    return found if len(found) == len(keys) else []


def rows(values: Json, key: str) -> list[Json]:
    """An unknown row is kept, empty, so that the others keep their numbers."""
    listed = values.get(key)
    return [row if isinstance(row, dict) else {} for row in listed] if isinstance(listed, list) else []


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20… or their tenths that is no less."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(size * decade for size in (1, 2, 5, 10, 20) if size * decade >= least)


def fitted(text: str, room: float, size: float = TEXT) -> str:
    text = " ".join(text.split())
    if ems(text) * size <= room:
        return text
    text = text[: int(room)]
    while text and ems(f"{text}…") * size > room:
        text = text[:-1]
    return f"{text}…"


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[str] = []
        self.labels: list[str] = []
        """They lie over every shape."""

    def line(
        self, *points: Point, stroke: str = INK, width: float = 1.0, dash: str | None = None, role: str | None = None
    ) -> None:
        self.shapes.append(
            element(
                "polyline",
                points=_points(points),
                fill="none",
                stroke=stroke,
                stroke_width=width,
                stroke_dasharray=dash,
                class_=role,
            )
        )

    def area(self, *points: Point, fill: str, stroke: str | None = None, role: str | None = None) -> None:
        self.shapes.append(
            element("polygon", points=_points(points), fill=fill, stroke=stroke, stroke_width=0.7, class_=role)
        )

    def dot(self, at: Point, radius: float, fill: str = INK) -> None:
        self.shapes.append(element("circle", cx=at[0], cy=at[1], r=radius, fill=fill))

    def arrow(self, tail: Point, tip: Point, stroke: str = INK) -> None:
        """Straight up or down."""
        back = tip[1] + math.copysign(5, tail[1] - tip[1])
        self.line(tail, tip, stroke=stroke, width=0.7)
        self.area(tip, (tip[0] - 1.8, back), (tip[0] + 1.8, back), fill=stroke)

    def text(self, at: Point, text: str, anchor: str = "start", upward: bool = False, **style: Style) -> None:
        turn = f"rotate(-90 {at[0]:.1f} {at[1]:.1f})" if upward else None
        self.labels.append(element("text", escape(text), x=at[0], y=at[1], text_anchor=anchor, transform=turn, **style))

    def svg(self, width: float, height: float, title: str) -> str:
        return element(
            "svg", element("title", escape(title)), *self.shapes, *self.labels,
            xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width:.0f} {height:.0f}", role="img",
            font_family=_FONTS, font_size=TEXT, fill=INK,
        )  # fmt: skip


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
