"""Writing workbooks, with XlsxWriter. Text is always written as text, whatever it begins with."""

import io
import re
from datetime import datetime
from typing import Any
from unicodedata import east_asian_width

import xlsxwriter

from checker.files.limits import LIMITS

Sheet = Any

HEADINGS_ROW = 3
"""From 0. Above it are the title, a remark and the tag."""

_BOX = {"border": 1, "border_color": "#BFC5CC", "valign": "vcenter"}
_WRAPPED = _BOX | {"text_wrap": True}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "prose": {"text_wrap": True, "valign": "top"},
    "remark": {"font_color": "#555555"},
    "tag": {"font_color": "#999999", "font_size": 8},
    "heading": _WRAPPED | {"bold": True, "bg_color": "#DCE4EE", "align": "center"},
    "inner_heading": _WRAPPED | {"bold": True, "bg_color": "#E4EEDC", "align": "center"},
    "group": _WRAPPED | {"bold": True, "bg_color": "#EEF1F5"},
    "cell": _WRAPPED,
    "quiet": _WRAPPED | {"font_color": "#666666", "font_size": 9},
    "example": _WRAPPED | {"font_color": "#808080", "italic": True, "font_size": 9, "num_format": "@"},
    "link": _WRAPPED | {"font_color": "#1F4E99", "underline": 1, "font_size": 9},
    "number": _BOX | {"bg_color": "#FFFDF0", "align": "center"},
    "text": _WRAPPED | {"bg_color": "#FFFDF0", "align": "center", "num_format": "@"},
    "bare_number": {"align": "center"},
    "bare_text": {"align": "center", "num_format": "@"},
}
_LONGEST_NAME = 31
_POINTS_PER_LINE = 14.5


class Book:
    def __init__(self) -> None:
        self.buffer = io.BytesIO()
        self.book = xlsxwriter.Workbook(self.buffer, {"in_memory": True})
        self.book.set_properties({"created": datetime(2000, 1, 1)})  # the same content gives the same bytes
        self.names: set[str] = {"history"}  # Excel keeps it for itself
        self.styles: dict[str, Any] = {}

    def sheet(self, title: str) -> Sheet:
        stem = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title).strip() or "-"
        name, number = stem[:_LONGEST_NAME].strip(), 1
        while name.casefold() in self.names:
            number += 1
            name = f"{stem[: _LONGEST_NAME - 6].strip()} ({number})"
        self.names.add(name.casefold())
        sheet = self.book.add_worksheet(name)
        sheet.set_paper(9)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.hide_gridlines(2)
        return sheet

    def style(self, name: str, **changes: object) -> Any:
        if (key := f"{name}{changes}") not in self.styles:
            self.styles[key] = self.book.add_format({"font_size": 10} | _STYLES[name] | changes)
        return self.styles[key]

    def write(
        self, sheet: Sheet, row: int, column: int, value: str | float | None, style: str, **changes: object
    ) -> None:
        look = self.style(style, **changes)
        if value is None or value == "":
            sheet.write_blank(row, column, None, look)
        elif isinstance(value, str):
            sheet.write_string(row, column, value.encode("utf-8", "replace").decode()[: LIMITS["text"]], look)
        else:
            sheet.write_number(row, column, value, look)

    def begin(self, sheet: Sheet, title: str, remark: str, tag: str) -> None:
        """Writes the rows above `HEADINGS_ROW`."""
        for row, (text, style) in enumerate([(title, "title"), (remark, "remark"), (tag, "tag")]):
            self.write(sheet, row, 0, text, style)
        sheet.set_row(0, 24)

    def content(self) -> bytes:
        self.book.close()
        return self.buffer.getvalue()


def width_of(text: object) -> int:
    """In Latin letters."""
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in str(text)[:2000])


def height_for(*cells: tuple[object, float]) -> float:
    """Of a row with these texts, each in a column of the given width. WPS and Excel do not all fit rows on opening."""
    lines = (sum(width_of(line) // width + 1 for line in str(text).split("\n")) for text, width in cells)
    return min(max(lines, default=1) * _POINTS_PER_LINE + 4, 400)
