"""A workbook's sheets as grids of text, as its cells show it."""

from __future__ import annotations

import io
from datetime import date, datetime, time, timedelta
from typing import TYPE_CHECKING

from checker.errors import Fault, InputError, Place
from checker.files.grid import Grid
from checker.files.limits import Budget, within
from checker.files.nodes import Node
from checker.files.survey import PERCENT, Affixes, Survey

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".et")
ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def is_workbook(content: bytes) -> bool:
    """By content, since .xls and .xlsx files are often given each other's suffix."""
    return content.startswith((ZIP, COMPOUND))


def read_workbook(content: bytes, file: str, budget: Budget) -> list[Grid]:
    import python_calamine as calamine

    if content.startswith(ZIP):
        from checker.files.xlsx import survey_xlsx as survey
    elif _ENCRYPTED in content:
        raise InputError([Fault("files.encrypted").at(Place(file))])
    else:
        from checker.files.xls import survey_xls as survey
    try:
        surveys, content = survey(content, file, budget)
        with calamine.CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            grids = []
            for sheet in book.sheets_metadata:
                if sheet.typ == calamine.SheetTypeEnum.WorkSheet:
                    grid, visible = Grid(file, sheet.name), sheet.visible == calamine.SheetVisibleEnum.Visible
                    _fill(grid, book.get_sheet_by_name(sheet.name), surveys[sheet.name], visible, budget)
                    grids.append(grid)
            return grids
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a damaged file raises all sorts, and a panic in Rust is not an Exception
        cause = f"{type(error).__name__}: {error}"[:120]
        raise InputError([Fault("files.damaged", cause=cause).at(Place(file))]) from None


def _fill(grid: Grid, sheet: CalamineSheet, survey: Survey, visible: bool, budget: Budget) -> None:
    rows: dict[int, dict[int, Node]] = {}
    hidden, unsaved, place = Fault("files.hidden"), Fault("files.unsaved"), grid.place

    def put(row: int, column: int, text: str) -> Node:
        node = rows.setdefault(row + 1, {})[column] = Node(text, grid.file, row + 1, sheet=grid.sheet, column=column)
        if not visible or row in survey.hidden_rows or column in survey.hidden_columns:
            node.fault = hidden
        return node

    top, left = sheet.start or (0, 0)
    for row, values in enumerate(sheet.to_python(), top):
        for column, value in enumerate(values, left):
            if isinstance(value, str):
                if value.strip():
                    within("text", len(value), place)
                    put(row, column, value)
            else:
                node = put(row, column, _shown(value, survey.affixes.get((row, column))))
                node.kind = (
                    "date" if isinstance(value, date) else "time" if isinstance(value, time | timedelta) else None
                )
    faults = {error: Fault("files.error_cell", text=error) for error in set(survey.errors.values())}
    for position, error in survey.errors.items():
        put(*position, error).fault = faults[error]
    for position in survey.unsaved:
        put(*position, "=").fault = unsaved
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if merged := rows.get(top + 1, {}).get(left):
            down, across = range(top, min(bottom + 1, survey.height)), range(left, min(right + 1, survey.width))
            budget.spend("values", len(down) * len(across), place)
            for row in down:
                rows.setdefault(row + 1, {}).update(dict.fromkeys(across, merged))
    grid.rows = {number: dict(sorted(cells.items())) for number, cells in sorted(rows.items())}


def _shown(value: float | date | time | timedelta, affixes: Affixes | None) -> str:
    if isinstance(value, datetime):
        return (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    if isinstance(value, bool | date | time | timedelta):
        return str(value)
    before, after = affixes or ("", "")
    return f"{value * 100:.15g}%" if after == PERCENT else f"{before}{value:.15g}{after}"
