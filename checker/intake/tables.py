"""A table to the nodes of a list. A row's own lists run down the rows below it, as in a record of a test."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from checker.errors import Fault, InputError
from checker.files.grid import Cells, Grid
from checker.files.nodes import Node, from_data
from checker.files.notation import is_number
from checker.files.typed import Schema
from checker.intake.headings import NUMBER, OWNER, Header, Path, check_header, field_at, heading_of, inside
from checker.intake.text import EMPTY_ROW, fold, is_blank, is_example, narrow, says_none, says_present
from checker.intake.values import several

_TOTALS = ("合计", "总计", "小计", "平均", "平均值", "total", "subtotal", "sum", "average", "mean")
_ROUNDED_TOTAL = 1e-3
_NOTE = re.compile(r"(?:注|备注|说明|附注|notes?|单位|units?)\s?\d*\s?:|# ", re.IGNORECASE)


@dataclass
class Row:
    number: int
    cells: dict[Path, Node]


def refusal(node: Node, key: str, /, **values: object) -> InputError:
    return InputError([Fault(key, **values).at(node.place())])


def row_schema(schema: Schema, name: str) -> Schema:
    """What the headings of a list's table name. A list of plain values has one column, headed as the list is."""
    items: Schema = schema["items"]
    return items if "properties" in items else {"properties": {name: schema}}


def read_rows(grid: Grid, header: Header, schema: Schema) -> list[Row]:
    """The rows under the header, without examples, totals and notes."""
    body: dict[int, Cells] = {}
    notes = []
    for number, cells in grid.rows.items():
        own = [cell for column, cell in cells.items() if cell.column == column]
        if number <= header.last or not own or all(map(is_example, own)):
            continue
        if len(own) == 1 and _NOTE.match(narrow(own[0].text)):
            notes.append(own[0])
        elif is_total(own[0].text):
            _check_total(own, list(body.values()))
        else:
            _check_row(grid, header, number, own, schema)
            body[number] = cells
    check_header(header, grid, schema, list(body.values()), notes)
    return [Row(number, _by_path(cells, header)) for number, cells in body.items()]


def is_total(text: str) -> bool:
    return fold(text).rstrip(":") in _TOTALS


def stands_apart(text: str) -> bool:
    """A row with such a cell may be an example, a note or a total."""
    return is_example(Node(text)) or bool(_NOTE.match(narrow(text))) or is_total(text)


def _check_total(cells: list[Node], above: list[Cells]) -> None:
    """A row is passed over as a total only if it is the sum of the rows above it."""
    for cell in (cell for cell in cells[1:] if not is_blank(cell)):
        figures = [narrow(row[cell.column].text) for row in above if cell.column is not None and cell.column in row]
        total = sum(float(figure) for figure in figures if is_number(figure))
        if not is_number(text := narrow(cell.text)) or not math.isclose(float(text), total, rel_tol=_ROUNDED_TOTAL):
            raise refusal(cells[0], "intake.not_a_total", text=cells[0].text)


def _check_row(grid: Grid, header: Header, number: int, own: list[Node], schema: Schema) -> None:
    width, wanted = grid.widths.get(number, 0), grid.widths.get(header.last, 0)
    split = any(one.text.lstrip("-").isdigit() and other.text.isdigit() for one, other in pairwise(own))
    if 0 < width <= max(header.columns) or (width > wanted and split):
        raise refusal(own[0], "intake.row_width", found=width, wanted=wanted)
    headings = grid.rows[header.last]
    again = [cell for cell in own if (over := headings.get(cell.column or 0)) and over.text == cell.text]
    if len(again) > len(own) / 2 and any(heading_of(cell.text, schema) for cell in again):
        raise refusal(again[0], "intake.headings_again")


def _by_path(cells: Cells, header: Header) -> dict[Path, Node]:
    found: dict[Path, Node] = {}
    for column, cell in cells.items():
        if not (heading := header.columns.get(column)) or not heading.path:
            continue
        if cell.column != column:
            if header.columns.get(cell.column or 0) == heading or is_blank(cell):
                continue
            cell = replace(cell, fault=Fault("intake.merged_across"))
        if heading.path not in found or is_blank(found[heading.path]):
            found[heading.path] = replace(cell, unit=heading.unit) if heading.unit else cell
    return found


def read_list(rows: list[Row], schema: Schema, name: str) -> list[Node]:
    if "properties" not in schema["items"]:
        return _values([row for row in rows if (name,) in row.cells], (name,), schema)
    paths = dict.fromkeys(path for row in rows for path in row.cells if path != (OWNER,))
    return _Level((), schema["items"], list(paths)).entries(rows)


class _Level:
    """The columns of one list of rows."""

    def __init__(self, prefix: Path, schema: Schema, paths: list[Path]) -> None:
        self.prefix, self.schema, self.number = prefix, schema, (*prefix, NUMBER)
        self.own: list[Path] = []
        self.series: dict[Path, Schema] = {}
        below: dict[Path, list[Path]] = {}
        for path in paths:
            parts = [(path[:end], self.field(path[:end])) for end in range(len(prefix) + 1, len(path) + 1)]
            at, field = next((part for part in parts if part[1].get("type") == "array"), parts[-1])
            if at != path:
                below.setdefault(at, []).append(path)
            elif field.get("type") == "array" and "properties" not in field["items"]:
                self.series[path] = field
            elif path != self.number:
                self.own.append(path)
        self.levels = [_Level(at, inside(self.field(at)), paths) for at, paths in below.items()]
        self.listed = [*self.series, *(path for paths in below.values() for path in paths)]

    def field(self, path: Path) -> Schema:
        return field_at(self.schema, path[len(self.prefix) :]) or {}

    def entries(self, rows: list[Row]) -> list[Node]:
        blocks: list[list[Row]] = []
        for row in rows:
            if blocks and self.continues(blocks[-1], row):
                blocks[-1].append(row)
            elif self.starts(row):
                blocks.append([row])
        while blocks and not self.holds_anything(blocks[-1]):  # spare rows
            blocks.pop()
        blocks = [block for block in blocks if self.holds_anything(block) or any(self.stated(block[0], [self.number]))]
        numbered = [cell for block in blocks if (cell := block[0].cells.get(self.number)) and cell.text.isdecimal()]
        for one, other in pairwise(numbered):
            if float(other.text) < float(one.text):
                raise refusal(other, "intake.out_of_order", one=one.text, other=other.text)
        return [self.entry(block) for block in blocks]

    def stated(self, row: Row, paths: list[Path]) -> Iterator[tuple[Path, Node]]:
        return ((path, cell) for path in paths if (cell := row.cells.get(path)) and not is_blank(cell))

    def starts(self, row: Row) -> bool:
        """Not with the lower part of merged cells alone. A dash in a list may be its first reading."""
        cells = [cell for _, cell in self.stated(row, [self.number, *self.own])]
        cells += (row.cells[path] for path in self.listed if path in row.cells)
        return any(cell.line == row.number for cell in cells)

    def holds_anything(self, block: list[Row]) -> bool:
        """More than its number and dashes."""
        cells = (each for row in block for each in self.stated(row, [self.number, *self.own, *self.listed]))
        return any(path[-1] != NUMBER or cell.text == EMPTY_ROW for path, cell in cells)

    def lists(self, row: Row) -> bool:
        return any(path in row.cells for path in self.listed)

    def continues(self, block: list[Row], row: Row) -> bool:
        """The row adds to the lists of the entry above, and has nothing of its own that the entry lacks."""
        first = block[0]
        own = dict(self.stated(row, [self.number, *self.own]))
        if not self.lists(row) or (own and not self.lists(block[-1])):
            return False
        for path, cell in own.items():
            if path not in first.cells or narrow(first.cells[path].text) != narrow(cell.text) or cell.text == EMPTY_ROW:
                return False
        if self.levels or any(row.cells[path].line != row.number for path in self.own if path in row.cells):
            return True
        cells = [(path, cell) for each in (first, row) for path, cell in self.stated(each, list(self.series))]
        return all(len(_split(cell, self.series[path])) == 1 for path, cell in cells)

    def entry(self, block: list[Row]) -> Node:
        first, start = block[0], len(self.prefix)
        anchor = next(first.cells[path] for path in (*self.own, self.number, *self.listed) if path in first.cells)
        entry = Node({}, anchor.file, first.number, sheet=anchor.sheet, column=anchor.column)
        for path in self.own:
            if path in first.cells:
                put(entry, path[start:], first.cells[path])
        lines = list(filter(self.lists, block))
        for path, field in self.series.items():
            cells = [cell for row in block if (cell := row.cells.get(path))]
            if len(cells) == 1 and path in lines[0].cells:
                put(entry, path[start:], cells[0])
            elif cells:
                put(entry, path[start:], cells[0].holding(_values(lines, path, field)))
        for level in self.levels:
            if rows := level.entries(block):
                put(entry, level.prefix[start:], rows[0].holding(rows))
        return entry


def _split(cell: Node, schema: Schema) -> list[Node]:
    if (
        cell.fault
        or cell.kind
        or is_blank(cell)
        or is_example(cell)
        or schema["items"].get("type") not in ("number", "integer")
    ):
        return [cell]
    try:
        parts = from_data(several(cell.text, numbers=True)).value
    except Fault as fault:
        return [replace(cell, fault=fault)]
    assert isinstance(parts, list)
    return [replace(cell, value=part.value) for part in parts]


def _values(rows: list[Row], path: Path, schema: Schema) -> list[Node]:
    """An empty cell between two readings is a reading not given, so those after it keep their place."""
    values: list[Node] = []
    gaps = 0
    for row in rows:
        if not (cell := row.cells.get(path)):
            gaps += schema["items"].get("type") in ("number", "integer")
        elif cell.line == row.number:
            values += [*[cell.holding(None)] * gaps, *_split(cell, schema)]
            gaps = 0
        elif any(other.line == row.number and other is not cell for other in row.cells.values()):
            values.append(replace(cell, fault=Fault("intake.merged_across")))
    return values


def put(tree: Node, path: Path, node: Node) -> None:
    """Set a value in nested groups. A cell may say that a group or a list is there, or that there is none."""
    assert isinstance(tree.value, dict)
    name, old = path[0], tree.value.get(path[0])
    if is_blank(node) and (old or len(path) > 1):
        return
    if len(path) > 1:
        if not old or not isinstance(old.value, dict):
            put(tree, (name,), node.holding({}))
        put(tree.value[name], path[1:], node)
    elif not old or is_blank(old):
        tree.value[name] = node
    elif isinstance(old.value, str) == isinstance(node.value, str):
        raise refusal(node, "intake.given_twice", key=name, other=str(replace(old.place(), file=None)))
    else:
        word, content = (old, node) if isinstance(old.value, str) else (node, old)
        if not says_present(word):
            key = "intake.none_yet_filled" if says_none(word) else "intake.given_twice"
            raise refusal(word, key, key=name, other=str(replace(content.place(), file=None)))
        tree.value[name] = content
