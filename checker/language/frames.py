"""Long lists of rows, held as columns. A row becomes a record only when something asks for it alone."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple, overload

import numpy as np
from numpy.typing import NDArray

from checker.language.values import Missing, Record, Value, number_rows

if TYPE_CHECKING:
    from checker.language.run import Run

Mask = NDArray[np.bool_]
Positions = NDArray[np.intp]
Column = Any
"""A value for each row: an array of numbers, truths or texts, a `Frame` of rows, a list of columns, or `Same`."""
PLAIN_VALUES = (float, bool, str)


class Same(NamedTuple):
    """One value for every row."""

    value: Value


class Cells(NamedTuple):
    """A field of each row. Where it is `unknown`, the column holds a stand-in and only the record can tell."""

    column: Column
    unknown: Mask | None = None


def array_of(values: Sequence[Value]) -> Cells:
    """Whatever is not a number, a truth or a text is unknown."""
    first = next((value for value in values if type(value) in PLAIN_VALUES), None)
    if first is None:
        return Cells(None, np.ones(len(values), bool))
    kind, unknown = type(first), None
    if set(map(type, values)) != {kind}:
        unknown = np.array([type(value) is not kind for value in values])
        values = [value if type(value) is kind else first for value in values]
    return Cells(np.array(values, dtype=object if kind is str else kind), unknown)


def taken(column: Column, positions: Positions) -> Column:
    if isinstance(column, Frame):
        return column.take(positions)
    if isinstance(column, list):
        return [taken(each, positions) for each in column]
    return column[positions] if isinstance(column, np.ndarray) else column


def value_at(column: Column, position: int) -> Value:
    if isinstance(column, Same):
        return column.value
    if isinstance(column, list):
        return [value_at(each, position) for each in column]
    return column.item(position) if isinstance(column, np.ndarray) else column[position]


class Frame(Sequence[Record]):
    further: Missing | None = None
    """In a list of the scheme, the row that would follow its last."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.name: str | None = None
        """After which its rows are labelled."""
        self.maker: Any = None
        self.records: dict[int, Record] = {}
        self._labels: list[str] = []
        self._indexes: dict[str, dict[str, Positions] | None] = {}

    def cells(self, run: Run, name: str) -> Cells:
        raise NotImplementedError

    def given(self, run: Run, name: str) -> Mask | None:
        """Which rows state the field; None unless they are rows of the scheme."""
        return None

    def make(self, position: int) -> Record:
        raise NotImplementedError

    def row(self, position: int) -> Record:
        if (record := self.records.get(position)) is None:
            record = self.records[position] = self.make(position)
            record.maker = self.maker
            self._label(record, position)
        return record

    def take(self, positions: Positions) -> Frame:
        return Part(self, positions)

    def windows(self, size: int) -> Frame:
        starts = np.arange(max(self.size - size + 1, 0))
        parts = [self.take(starts + offset) for offset in range(size)]
        return Made(len(starts), {"first": parts[0], "last": parts[-1], "rows": parts})

    def outline(self, run: Run, names: Sequence[str], stretches: int) -> Frame:
        """Of each stretch of the rows, those on which some field is least or greatest: enough to draw every peak."""
        edges = np.linspace(0, self.size, stretches + 1).astype(int).tolist()
        kept = {0, self.size - 1}
        for column, unknown in (self.cells(run, name) for name in names):
            if isinstance(column, np.ndarray) and column.dtype != object:
                for signed in (column.astype(float), -column.astype(float)):
                    signed[unknown if unknown is not None else slice(0)] = -np.inf
                    kept.update(a + int(signed[a:b].argmax()) for a, b in pairwise(edges) if b > a)
            elif column is None or (unknown is not None and unknown.any()):
                return self
        return self.take(np.array(sorted(kept), np.intp))

    def having(self, run: Run, name: str, text: str) -> Frame | None:
        """The rows with this text in a field; None unless each row has one."""
        column, unknown = self.cells(run, name)
        if name not in self._indexes:
            whole = isinstance(column, np.ndarray) and (unknown is None or not unknown.any())
            self._indexes[name] = grouped(column.tolist()) if whole else None
        index = self._indexes[name]
        return None if index is None else self.take(index.get(text, np.zeros(0, np.intp)))

    def labels(self) -> Sequence[str | None]:
        if self.name is None:
            return [row.label for row in self]
        self._labels = self._labels or [f"{self.name}[{number}]" for number in range(1, self.size + 1)]
        return self._labels

    def number(self, name: str) -> None:
        """Name the rows `name[1]`, `name[2]`…, unless they have names."""
        if self.name is None and all(record.label is None for record in self.records.values()):
            self.name = name
            for position, record in self.records.items():
                self._label(record, position)

    def _label(self, record: Record, position: int) -> None:
        if self.name is not None:
            record.label, record.siblings, record.position = f"{self.name}[{position + 1}]", self, position

    def __len__(self) -> int:
        return self.size

    def __iter__(self) -> Iterator[Record]:
        return map(self.row, range(self.size))

    @overload
    def __getitem__(self, at: int) -> Record: ...
    @overload
    def __getitem__(self, at: slice) -> list[Record]: ...
    def __getitem__(self, at: int | slice) -> Record | list[Record]:
        return list(map(self.row, range(self.size)[at])) if isinstance(at, slice) else self.row(range(self.size)[at])


class Part(Frame):
    """Some rows of another frame, in any order."""

    def __init__(self, whole: Frame, positions: Positions) -> None:
        super().__init__(len(positions))
        self.whole, self.positions = whole, positions

    def cells(self, run: Run, name: str) -> Cells:
        return Cells(*(taken(each, self.positions) for each in self.whole.cells(run, name)))

    def given(self, run: Run, name: str) -> Mask | None:
        stated = self.whole.given(run, name)
        return None if stated is None else stated[self.positions]

    def row(self, position: int) -> Record:
        return self.whole.row(self.positions.item(position))

    def take(self, positions: Positions) -> Frame:
        return Part(self.whole, self.positions[positions])

    def labels(self) -> Sequence[str | None]:
        name = self.whole.name
        return super().labels() if name is None else [f"{name}[{position + 1}]" for position in self.positions.tolist()]

    def number(self, name: str) -> None:
        if self.whole.name is None and all(row.label is None for row in self):
            number_rows(self, name)


class Made(Frame):
    """Rows that a formula made."""

    def __init__(self, size: int, columns: Mapping[str, Column]) -> None:
        super().__init__(size)
        self.fields = {name: Cells(column) for name, column in columns.items()}

    def cells(self, run: Run, name: str) -> Cells:
        return self.fields[name]

    def make(self, position: int) -> Record:
        return Record({name: value_at(cells.column, position) for name, cells in self.fields.items()})

    def put(self, records: Mapping[int, Record]) -> None:
        """Rows that were worked out one by one take the place of the columns' stand-ins."""
        self.records.update(records)
        positions = np.array(list(records), np.intp)
        for name, (column, _) in self.fields.items():
            unknown = np.zeros(self.size, bool)
            unknown[positions] = True
            own = array_of([record.fields[name] for record in records.values()])
            if isinstance(column, np.ndarray) and own.column is not None:
                column = column.copy()
                column[positions], unknown[positions] = own.column, False if own.unknown is None else own.unknown
            self.fields[name] = Cells(column, unknown)


def grouped(keys: Sequence[Any]) -> dict[Any, Positions]:
    """The positions of each distinct key, in order."""
    numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    codes = np.fromiter(map(numbers.__getitem__, keys), np.intp, len(keys))
    return dict(zip(numbers, np.split(codes.argsort(kind="stable"), np.bincount(codes).cumsum()), strict=False))
