"""A sheet or a CSV file as cells, and the reading of CSV."""

import csv
import io
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.errors import Fault, InputError, Place
from checker.files.encoding import decode
from checker.files.limits import Budget, within
from checker.files.nodes import Node

Cells = dict[int, Node]
"""A row's cells that are not empty, by column. A merged cell is the same node at each place that it covers."""

DELIMITERS = (",", "\t", ";", "，", "；", "|")
_HEAD = 60


@dataclass
class Grid:
    file: str
    sheet: str | None = None
    rows: dict[int, Cells] = field(default_factory=dict)
    """By row number, in order. Empty rows are left out."""
    widths: dict[int, int] = field(default_factory=dict)
    """In a CSV file, how many cells each row has."""

    @property
    def place(self) -> Place:
        return Place(self.file, sheet=self.sheet)

    def head(self) -> list[tuple[int, Cells]]:
        """The rows among which titles and headings are looked for."""
        return [row for row, _ in zip(self.rows.items(), range(_HEAD), strict=False)]


class Delimited:
    """A CSV file. Which delimiter it has shows only when its headings are looked for."""

    def __init__(self, content: bytes, file: str, budget: Budget) -> None:
        self.file, self.budget, self.place = file, budget, Place(file)
        budget.spend("csv_bytes", len(content), self.place)
        self.text = decode(content, file)
        self.length = self.text.count("\n") + 1
        """In lines."""

    def preview(self, delimiter: str) -> Grid:
        try:
            return self._parse(_closed(self.text[:50_000], delimiter), delimiter, Budget(), strict=False)
        except InputError:
            return Grid(self.file)

    def lines(self, delimiter: str) -> list[str]:
        self.budget.spend("csv_lines", self.length, self.place)
        return _closed(self.text, delimiter).split("\n")

    def rows(self, lines: Iterable[str], delimiter: str, strict: bool = True) -> Any:
        return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)

    def grid(self, delimiter: str, lines: Mapping[int, str] | None = None) -> Grid:
        """Of the whole file, or of some of its `lines`, by number."""
        text = self.text if lines is None else "\n".join(lines.get(n, "") for n in range(1, max(lines) + 1))
        self.budget.spend("characters", len(text), self.place)
        self.budget.spend("area", text.count(delimiter), self.place)
        return self._parse(_closed(text, delimiter), delimiter, self.budget, strict=True)

    def _parse(self, text: str, delimiter: str, budget: Budget, strict: bool) -> Grid:
        grid, line = Grid(self.file), 1
        reader = self.rows(io.StringIO(text), delimiter, strict)
        try:
            for row in reader:
                if written := [column for column, value in enumerate(row) if value.strip()]:
                    place = Place(self.file, line)
                    budget.spend("values", len(written), place)
                    within("rows", len(grid.rows) + 1, place)
                    within("text", max(map(len, row)), place)
                    grid.rows[line] = {column: Node(row[column], self.file, line, column=column) for column in written}
                    grid.widths[line] = len(row)
                line = reader.line_num + 1
        except csv.Error as error:
            raise InputError([Fault("files.csv_syntax", cause=error).at(Place(self.file, line))]) from None
        return grid


def _closed(text: str, delimiter: str) -> str:
    """Without spaces after a closing quote."""
    return re.sub(r'(?m)(?<=")[ ]+(?=$|' + re.escape(delimiter) + ")", "", text) if '" ' in text else text
