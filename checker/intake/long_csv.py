"""A long CSV file of plain rows, read a line at a time so that its cells need not all be in memory.

Any row that is not plainly data goes with the headings through `read_rows`, which passes it over or refuses it.
"""

import csv
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import overload

from checker.errors import Fault
from checker.files.grid import Delimited, Grid
from checker.files.limits import LIMITS
from checker.files.nodes import Node
from checker.files.typed import Schema
from checker.intake.headings import NUMBER, Header, find_header
from checker.intake.tables import is_total, read_list, read_rows, stands_apart
from checker.intake.text import is_dash


class _Lines(Sequence[Node]):
    """The rows as nodes, each made when it is asked for."""

    def __init__(self, source: Delimited, delimiter: str, header: Header, lines: list[str], numbers: Sequence[int]):
        self.source, self.delimiter, self.lines, self.numbers = source, delimiter, lines, numbers
        headings = sorted(header.columns.items())
        self.fields = [(column, each.path[0], each.unit) for column, each in headings if _is_field(each.path)]

    def nodes(self, numbers: Sequence[int]) -> Iterator[Node]:
        file, fields = self.source.file, self.fields
        rows = self.source.rows((self.lines[number - 1] for number in numbers), self.delimiter)
        for line, row in zip(numbers, rows, strict=True):
            cells = {name: Node(row[i], file, line, (), None, i, unit) for i, name, unit in fields if row[i].strip()}
            yield Node(cells, file, line, (), None, next((cell.column for cell in cells.values()), 0))

    def __len__(self) -> int:
        return len(self.numbers)

    def __iter__(self) -> Iterator[Node]:
        return self.nodes(self.numbers)

    @overload
    def __getitem__(self, at: int) -> Node: ...
    @overload
    def __getitem__(self, at: slice) -> list[Node]: ...
    def __getitem__(self, at: int | slice) -> Node | list[Node]:
        return list(self.nodes(self.numbers[at])) if isinstance(at, slice) else next(self.nodes([self.numbers[at]]))


def _is_field(path: Sequence[str]) -> bool:
    return len(path) == 1 and path[0] != NUMBER


def long_rows(source: Delimited, delimiter: str, schema: Schema) -> Sequence[Node] | None:
    """None for a file that has to be read whole: with a total, a cell of several lines, or a form's own columns."""
    head, row = source.preview(delimiter), schema["items"]
    if not (header := find_header(head, row)):
        return None
    paths = [each.path for each in header.columns.values() if each.path]
    if len(set(paths)) < len(paths) or not {*paths} <= {(name,) for name in (*row["properties"], NUMBER)}:
        return None
    lines = source.lines(delimiter)
    try:
        plain, others = _Sorter(head, header).sort(source.rows(lines, delimiter), len(lines))
    except (csv.Error, _NotPlain):
        return None
    rest = source.grid(delimiter, {number: lines[number - 1] for number in others})
    if any(is_total(next(iter(cells.values())).text) for number, cells in rest.rows.items() if number > header.last):
        return None
    kept = (entry.line or 0 for entry in read_list(read_rows(rest, header, row), schema, ""))
    numbers = array("L", sorted([*plain, *kept]))
    if len(numbers) > schema.get("maxItems", len(numbers)):
        raise Fault("input.too_many", count=schema["maxItems"])
    return _Lines(source, delimiter, header, lines, numbers)


class _NotPlain(Exception):
    pass


@dataclass
class _Sorter:
    head: Grid
    header: Header

    def sort(self, rows: Iterable[list[str]], count: int) -> tuple[Sequence[int], set[int]]:
        """The numbers of the lines that are plainly data, and of the others."""
        columns, last = self.header.columns, self.header.last
        width, headings = self.head.widths[last], {cell.text for cell in self.head.rows[last].values()}
        fields = [column for column, each in columns.items() if _is_field(each.path)]
        numbering = next((column for column, each in columns.items() if each.path == (NUMBER,)), None)
        unused = set(range(width))  # the first value in each column is looked at too

        @lru_cache(maxsize=100_000)
        def ordinary(text: str) -> bool:
            return not stands_apart(text) and text.strip() not in headings

        says = lru_cache(maxsize=100_000)(lambda text: not is_dash(text))
        plain, others, number, before = array("L"), set(), 0, (0, 0.0)
        for number, row in enumerate(rows, 1):
            if (
                number <= last
                or len(row) != width
                or width <= max(columns)
                or max(map(len, row)) > LIMITS["text"]
                or not all(map(ordinary, row))
                or not any(says(row[column]) for column in fields)
            ):
                others.add(number)
            elif used := [column for column in unused if says(row[column])]:
                unused.difference_update(used)
                others.add(number)
            else:
                plain.append(number)
            if numbering is not None and number > last and numbering < len(row) and row[numbering].strip().isdecimal():
                if float(row[numbering]) < before[1]:
                    others.update((before[0], number))
                before = number, float(row[numbering])
        if number != count:
            raise _NotPlain
        others.update(plain[-1:])  # so that an empty row before it is not taken for a spare one
        return [number for number in plain if number not in others], others
