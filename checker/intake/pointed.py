"""A list that a scheme keeps in another file."""

from checker.errors import Fault, InputError, suggest
from checker.files import limits
from checker.files.folder import Folder
from checker.files.grid import DELIMITERS, Delimited, Grid
from checker.files.nodes import Node, Streamed
from checker.files.typed import Key, Schema
from checker.intake.headings import OWNER, find_header
from checker.intake.long_csv import long_rows
from checker.intake.long_lists import has_plain_rows
from checker.intake.names import field_named, nearest
from checker.intake.tables import read_list, read_rows, row_schema
from checker.intake.text import fold


def pointed_table(folder: Folder | None, file: str, sheet: str | None, schema: Schema, key: Key, at: Node) -> Node:
    if folder is None:
        raise Fault("files.no_folder", name=file)
    name = next(part for part in reversed(key) if isinstance(part, str))
    row, source = row_schema(schema, name), folder.open(file.strip())
    if isinstance(source, Delimited):
        delimiter = _delimiter(source, row)
        if source.length > limits.LONG and has_plain_rows(schema) and (lines := long_rows(source, delimiter, schema)):
            return Streamed([], at.file, at.line, (), at.sheet, at.column, rows=lines)
        grid = source.grid(delimiter)
    else:
        grid = _sheet(source, file, sheet, row, {name: schema})
    if not (header := find_header(grid, row)):
        raise InputError([Fault("intake.no_headings", hint=nearest("", row)).at(grid.place)])
    rows = read_rows(grid, header, row)
    folder.budget.spend("used", sum(len(each.cells) for each in rows), grid.place)
    if len({each.cells[OWNER,].text for each in rows if (OWNER,) in each.cells}) > 1:
        raise Fault("intake.several_works", name=file)
    if not (entries := read_list(rows, schema, name)):
        raise Fault("intake.no_rows", name=file)
    return at.holding(entries)


def _delimiter(source: Delimited, row: Schema) -> str:
    def fit(delimiter: str) -> tuple[int, int]:
        header = find_header(source.preview(delimiter), row)
        return (header.fields, len(header.columns)) if header else (0, 0)

    return max(DELIMITERS, key=fit)


def _sheet(grids: list[Grid], file: str, sheet: str | None, row: Schema, fields: Schema) -> Grid:
    names = [grid.sheet or "" for grid in grids]
    if sheet is not None:
        found = [grid for grid in grids if grid.sheet == sheet.strip()]
        found = found or [grid for grid in grids if fold(grid.sheet or "") == fold(sheet)]
        if len(found) != 1:
            raise Fault("intake.no_sheet", name=file, sheet=sheet, hint=suggest(sheet, names))
        return found[0]
    filled = [grid for grid in grids if grid.rows]
    headed = [grid for grid in filled if find_header(grid, row)] if len(filled) > 1 else filled
    named = [grid for grid in headed if field_named(grid.sheet or "", {"properties": fields})]
    if len(found := named or headed) != 1:
        raise Fault("intake.which_sheet", name=file, sheets=", ".join(names))
    return found[0]
