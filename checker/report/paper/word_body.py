"""Paragraphs and grids in Word's markup. Text enters it only through `escape`."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from xml.sax.saxutils import escape

from checker.report.paper import model
from checker.report.paper.formulas import formula
from checker.report.paper.model import Look
from checker.report.paper.omml import equation

_SIDES = {
    "none": (), "above": ("top", "insideH"), "rows": ("top", "bottom", "insideH"),
    "cells": ("top", "left", "bottom", "right", "insideH", "insideV"), "frame": ("top", "left", "bottom", "right"),
}  # fmt: skip
_SPACER = '<w:p><w:pPr><w:spacing w:after="0" w:line="{}" w:lineRule="exact"/></w:pPr></w:p>'
"""Word joins two tables that touch, and a cell must end with a paragraph."""
_MOST_KEPT = 6
"""A row with a longer cell, in paragraphs, may run over to the next page."""
_DATE = re.compile(r"(?<![\d-])\d{4}-\d\d-\d\d(?![\d-])")
_TEXT = '<w:t xml:space="preserve">'


def _twips(points: float) -> int:
    return round(points * 20)


@lru_cache(maxsize=1024)
def _properties(look: Look) -> str:
    return "".join(
        (
            '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>' * look.code,
            "<w:b/>" * look.bold,
            "<w:i/>" * look.italic,
            f'<w:color w:val="{look.colour}"/>' * (look.colour != model.INK),
            f'<w:sz w:val="{round(look.size * 2)}"/>' * (look.size != Look().size),
            '<w:bdr w:val="single" w:sz="4" w:space="0" w:color="auto"/>' * look.framed,
        )
    )


def run(text: str, look: Look) -> str:
    """A date is not broken at its hyphens."""
    written = _DATE.sub(lambda date: date[0].replace("-", f"</w:t><w:noBreakHyphen/>{_TEXT}"), escape(text))
    return f"<w:r><w:rPr>{_properties(look)}</w:rPr>{_TEXT}{written}</w:t></w:r>"


def _mark(kind: str, look: Look) -> str:
    return f'<w:r><w:rPr>{_properties(look)}</w:rPr><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(code: str, look: Look) -> str:
    instruction = (
        f'<w:r><w:rPr>{_properties(look)}</w:rPr><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
    )
    return _mark("begin", look) + instruction + _mark("separate", look)


def field(code: str, shown: str, look: Look) -> str:
    return _field_start(code, look) + run(shown, look) + _mark("end", look)


def _equations(span: model.Maths, room: float) -> Iterator[str]:
    """One equation, or one for each line of a long formula, since only Word itself can break an equation."""
    size, lines, widths = span.look.size * model.MATHS, [list[str]()], [0.0]
    for part, ems in span.parts:
        if lines[-1] and (widths[-1] + ems) * size > 0.68 * room:
            lines.append([])
            widths.append(0)
        lines[-1].append(part)
        widths[-1] += ems
    for line, ems in zip(lines, widths, strict=True):
        properties = f'<w:sz w:val="{max(int(2 * min(size, 0.95 * room / max(ems, 1))), 8)}"/>'
        yield equation([formula(part) for part in line], properties)


class Body:
    def __init__(self, paper: model.Paper, picture: Callable[[model.Picture], str]) -> None:
        self.picture = picture
        self.bookmarks = {name: number for number, name in enumerate(sorted(paper.anchors), 1)}
        self.parts = [b for b in paper.blocks if isinstance(b, model.Paragraph) and b.level == 1 and b.anchors]

    def blocks(self, blocks: Sequence[model.Block], room: float) -> str:
        written = []
        for block in blocks:
            match block:
                case model.Paragraph():
                    written.append(self.paragraph(block, room))
                case model.Grid():
                    written += [self.grid(block), _SPACER.format(20 if block.rules in ("none", "above") else 120)]
                case model.Contents():
                    written.append(self.contents(room))
        return "".join(written) or "<w:p/>"

    def paragraph(self, paragraph: model.Paragraph, room: float) -> str:
        tabbed = model.Gap("right_edge") in paragraph.spans
        properties = (
            f'<w:pStyle w:val="Heading{paragraph.level}"/>' * bool(paragraph.level),
            "<w:keepNext/>" * paragraph.sticky,
            f'<w:tabs><w:tab w:val="right" w:pos="{_twips(room)}"/></w:tabs>' * tabbed,
            f'<w:jc w:val="{paragraph.look.align}"/>' * (paragraph.look.align != "left"),
        )
        marks = (
            f'<w:bookmarkStart w:id="{number}" w:name="_Ref{number}"/><w:bookmarkEnd w:id="{number}"/>'
            for number in map(self.bookmarks.get, paragraph.anchors)
        )
        spans = (self.span(span, room) for span in paragraph.spans)
        return f"<w:p><w:pPr>{''.join(properties)}</w:pPr>{''.join(marks)}{''.join(spans)}</w:p>"

    def span(self, span: model.Span, room: float) -> str:
        match span:
            case model.Text(text, look):
                return self.linked(run(text, look), look.link)
            case model.Maths():
                return run(" ", span.look).join(_equations(span, room))
            case model.Picture():
                return self.picture(span)
            case model.Gap(to):
                return "<w:r><w:br/></w:r>" if to == "next_line" else "<w:r><w:tab/></w:r>"

    def linked(self, runs: str, anchor: str) -> str:
        number = self.bookmarks.get(anchor)
        return f'<w:hyperlink w:anchor="_Ref{number}">{runs}</w:hyperlink>' if number else runs

    def contents(self, room: float) -> str:
        """The page numbers are fields, which the word processor fills in."""
        tab = f'<w:pPr><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{_twips(room)}"/></w:tabs></w:pPr>'
        entries = []
        for part in self.parts:
            page = field(f"PAGEREF _Ref{self.bookmarks[part.anchors[0]]} \\h", "", Look())
            entries.append(self.linked(f"{run(part.text, Look())}<w:r><w:tab/></w:r>{page}", part.anchors[0]))
        return "".join(f"<w:p>{tab}{entry}</w:p>" for entry in entries)

    def grid(self, grid: model.Grid) -> str:
        weight, colour = {"frame": (16, grid.colour), "cells": (6, model.INK)}.get(grid.rules, (4, "b0b0b0"))
        rules = "".join(f'<w:{s} w:val="single" w:sz="{weight}" w:color="{colour}"/>' for s in _SIDES[grid.rules])
        across, down = (8, 5) if grid.rules == "frame" else (model.PADDING, 0 if grid.rules == "none" else 1.5)
        margins = "".join(
            f'<w:{side} w:w="{_twips(width)}" w:type="dxa"/>'
            for side, width in (("top", down), ("left", across), ("bottom", 0), ("right", across))
        )
        properties = (
            f'<w:tblW w:w="{_twips(sum(grid.widths))}" w:type="dxa"/><w:tblBorders>{rules}</w:tblBorders>'
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
        )
        columns = "".join(f'<w:gridCol w:w="{_twips(width)}"/>' for width in grid.widths)
        rows = "".join(self.rows(grid))
        return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"

    def rows(self, grid: model.Grid) -> Iterator[str]:
        """Word wants a cell at every place, including those that a cell above runs down into."""
        covered: dict[tuple[int, int], model.Cell] = {}
        for number, row in enumerate(grid.rows):
            own, cells, column = {cell.column: cell for cell in row.cells}, [], 0
            while column < len(grid.widths):
                if cell := own.get(column):
                    covered |= {(number + down, column): cell for down in range(1, cell.rows)}
                    merged = '<w:vMerge w:val="restart"/>' * (cell.rows > 1)
                else:
                    above = covered.get((number, column))
                    cell, merged = model.Cell([], column, above.columns if above else 1), "<w:vMerge/>" * bool(above)
                cells.append(self.cell(cell, merged, row, grid))
                column += cell.columns
            properties = (
                "<w:cantSplit/>" * all(len(cell.blocks) <= _MOST_KEPT for cell in row.cells),
                f'<w:trHeight w:val="{_twips(row.height)}"/>' * bool(row.height),
                "<w:tblHeader/>" * row.heading,
            )
            yield f"<w:tr><w:trPr>{''.join(properties)}</w:trPr>{''.join(cells)}</w:tr>"

    def cell(self, cell: model.Cell, merged: str, row: model.Row, grid: model.Grid) -> str:
        room = model.room_in(cell, grid.widths)
        properties = (
            f'<w:tcW w:w="{_twips(room + 2 * model.PADDING)}" w:type="dxa"/>',
            f'<w:gridSpan w:val="{cell.columns}"/>' * (cell.columns > 1),
            merged,
            '<w:shd w:val="clear" w:color="auto" w:fill="f3f3f1"/>' * row.heading,
            '<w:vAlign w:val="center"/>' * (grid.rules in ("frame", "cells")),
        )
        return f"<w:tc><w:tcPr>{''.join(properties)}</w:tcPr>{self.blocks(cell.blocks, room)}</w:tc>"
