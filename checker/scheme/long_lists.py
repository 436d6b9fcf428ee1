"""A long list of the scheme as a frame."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from checker.expr.numbers import to_seconds
from checker.language import types
from checker.language.frames import Cells, Frame, Mask, array_of
from checker.language.run import Run
from checker.language.values import Input, Record, WholeColumn
from checker.words import joined


class Stated(Frame):
    def __init__(self, data: list[Any], entry: Input, label: str, record: Callable[[int], Record]) -> None:
        """`entry` describes the list, and `record` makes the row at a position."""
        super().__init__(len(data))
        self.data, self.entry, self.name, self._record = data, entry, label, record
        self._reads: dict[str, list[Input]] = {}
        self._cells: dict[str, Cells] = {}
        self._given: dict[str, Mask] = {}

    def make(self, position: int) -> Record:
        return self._record(position)

    def cells(self, run: Run, name: str) -> Cells:
        member = self._read(run, name)
        if name not in self._cells:
            default, kind = member.schema.get("default"), member.type
            values = [row.get(name, default) for row in self.data]
            if isinstance(kind, types.Number):
                scale = kind.unit.scale
                values = [None if value is None else value * scale for value in values]
            elif isinstance(kind, types.Moment):
                values = list(map(cache(lambda value: value and to_seconds(value)), values))
            self._cells[name] = array_of(values)
        return self._cells[name]

    def given(self, run: Run, name: str) -> Mask:
        self._read(run, name)
        return self._given[name]

    def _read(self, run: Run, name: str) -> types.Member:
        """A trace gets the column if any row states it, and the first row that goes by a default or an absence."""
        row = types.item_of(self.entry.member.type, "")
        assert isinstance(row, types.Row)
        own = row.members[name]
        if name not in self._reads:
            given = self._given[name] = np.fromiter((name in each for each in self.data), bool, self.size)
            title = joined(filter(None, (self.entry.member.title, own.title)))
            column = WholeColumn(self.entry.path, replace(own, title=title), self, "stated", self.entry.place)
            column.name = name
            self._reads[name] = [column] if given.any() else []
            if own.optional and not given.all():
                self._reads[name].append(self.row(int(given.argmin())).fields[name])
        for entry in self._reads[name]:
            run.reads[entry] = None
        return own
