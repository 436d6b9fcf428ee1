"""Named quantities, and one evaluation of them for one work: memoised, with a record of what each read."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence, Set
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar, cast

import numpy as np

from checker.errors import Place
from checker.language.frames import Frame
from checker.language.naming import name_rows
from checker.language.types import ListOf, Row, Type
from checker.language.values import Input, Record, Rows, Value
from checker.words import Words

if TYPE_CHECKING:
    from checker.language.terms import Formula

Result = TypeVar("Result")

SOURCE = {"source": True}
"""Marks a field that ties a rule to its files, for the authoring tools. It is None in rules from the cache."""
MAX_STEPS = 3_000_000
"""Loop turns allowed for one finding."""
ITEMS_PER_STEP = 10
"""This many items of a list that is made at once count as one turn."""


class Exhausted(Exception):
    pass


@dataclass(eq=False, repr=False)
class Note:
    kind: str
    text: Words
    clause: str | None = None
    when: Formula | None = None


@dataclass(eq=False, repr=False)
class Quantity:
    name: str
    formula: Formula
    type: Type
    place: Place = field(metadata=SOURCE)
    pack: str
    clause: str | None
    title: Words | None = None
    symbol: str | None = None
    label: str | None = None
    """The number of its formula or table in the standard."""
    rows: Sequence[tuple[str, Row]] = ()
    """The `for_each` variables that it is defined for."""
    parameters: Sequence[tuple[str, Type]] = ()
    notes: Sequence[Note] = ()
    amended: bool = False
    """`pack` is a supplement that overrides it."""

    @cached_property
    def variables(self) -> list[str]:
        return [name for name, _ in (*self.rows, *self.parameters)]


class Mark(Enum):
    SEARCH = "a continuum was searched"
    UNTRACKED = "not to be reused: it read other packs' findings, was cut short, or holds rows that another has named"


Reads = dict[Any, None]
"""In order of first use: inputs, computed quantities, quantities that were swept over a range, and marks."""


class Kept:
    """A value that a run has worked out, with what it read on the way."""

    __slots__ = ("reads", "value")

    def __init__(self, value: Value, reads: Reads) -> None:
        self.value, self.reads = value, reads


class Computed(Kept):
    __slots__ = ("quantity", "step", "variables")

    def __init__(self, quantity: Quantity, variables: dict[str, Value], value: Value, reads: Reads) -> None:
        self.quantity, self.variables, self.value, self.reads = quantity, variables, value, reads
        self.step: dict[str, Any] | None = None
        """Its step in traces, once one has needed it."""


class Dependence:
    """Whether what was read rests, however indirectly, on any of some inputs or other marks."""

    def __init__(self, marks: Set[object]) -> None:
        self._marks = marks
        self._known: dict[Kept, bool] = {}

    def among(self, reads: Reads) -> bool:
        return any(self.of(entry) if isinstance(entry, Kept) else entry in self._marks for entry in reads)

    def of(self, computed: Kept) -> bool:
        if computed not in self._known:
            self._known[computed] = self.among(computed.reads)
        return self._known[computed]


@dataclass(slots=True)
class Env:
    run: Run
    variables: dict[str, Value] = field(default_factory=dict)

    def with_(self, name: str, value: Value) -> Env:
        return Env(self.run, {**self.variables, name: value})


class Run:
    def __init__(self, work: Record) -> None:
        self.work = work
        self.reads: Reads = {}
        self.steps = 0
        self.findings: Sequence[Mapping[str, Any]] = ()
        """What the packs that ran before have found."""
        self.evaluated: set[Quantity] = set()
        self._memo: dict[Any, Kept] = {}
        self._all_reads: Reads | None = None
        self._sweeping = False

    def without(self, changed: Set[Input]) -> Run:
        """Another run on the same work, which keeps the values that these inputs have no bearing on."""
        run, affected = Run(self.work), Dependence({*changed, Mark.UNTRACKED})
        run._memo = {key: computed for key, computed in self._memo.items() if not affected.of(computed)}
        return run

    def read(self, record: Record, name: str) -> Value:
        value = record.fields[name]
        if isinstance(value, Input):
            self.reads[value] = None
            return value.value
        return value

    def index(self, rows: Rows, name: str) -> dict[str, list[Record]] | None:
        """The rows by the text in one of their fields; None unless each has one."""

        def make() -> dict[str, list[Record]] | None:
            index: dict[Any, list[Record]] = {}
            for row in rows:
                text = self.read(row, name) if isinstance(row, Record) else None
                index.setdefault(text if isinstance(text, str) else None, []).append(row)
            return None if None in index else index

        return self.keep((rows[0], len(rows), name), make)

    def keep(self, key: Hashable, make: Callable[[], Result]) -> Result:
        """`make()`, once. Everything that it read is remembered for `without`, and none of it appears in a trace."""
        if (kept := self._memo.get(key)) is None:
            outer, self._all_reads = self._all_reads, {}
            try:
                with self.recording():
                    value = make()
                kept = self._memo[key] = Kept(value, self._all_reads)
            finally:
                self._all_reads = outer
        self.reads[kept] = None
        return cast(Result, kept.value)

    def spend(self, steps: int = 1) -> None:
        self.steps += steps
        if self.steps > MAX_STEPS:
            if self._all_reads is not None:
                self._all_reads[Mark.UNTRACKED] = None
            raise Exhausted

    @contextmanager
    def recording(self, *, sweeping: bool = False) -> Iterator[Reads]:
        outer = self.reads, self._sweeping
        self.reads, self._sweeping = {}, sweeping
        try:
            yield self.reads
        finally:
            if self._all_reads is not None:
                self._all_reads.update(self.reads)
            self.reads, self._sweeping = outer

    @contextmanager
    def sweep(self) -> Iterator[None]:
        """While a solver tries many values, the trace keeps the formulas that it used but not each trial."""
        with self.recording(sweeping=True) as reads:
            yield
        self.reads.update(reads)

    def value(self, quantity: Quantity, arguments: Sequence[Value]) -> Value:
        """Computed once for the same arguments, with two exceptions that keep a solver's trials out of the trace.

        On a batch of circles it is remembered by that batch alone. A function that a solver tries is not remembered.
        """
        if not quantity.parameters and (computed := self._memo.get((quantity, *arguments))):
            self.reads[computed] = None
            return computed.value
        batches = [a for a in arguments if isinstance(a, Record) and a.transient]
        tried = bool(quantity.parameters) and (self._sweeping or any(isinstance(a, np.ndarray) for a in arguments))
        memo = self._memo
        if tried:
            memo, key = {}, None
        else:
            key = (quantity, *arguments)
            if batches:
                memo = batches[-1].memo = batches[-1].memo or {}
        in_solver = tried or bool(batches)
        if (computed := memo.get(key)) is None:
            env = Env(self, dict(zip(quantity.variables, arguments, strict=True)))
            reads: Reads = {}
            outer = self.reads, self._sweeping  # as `recording` does, without its cost
            self.reads, self._sweeping = reads, in_solver
            try:
                value = quantity.formula.term.evaluate(env)
            finally:
                self.reads, self._sweeping = outer
            self.evaluated.add(quantity)
            if isinstance(quantity.type, (Row, ListOf)) and isinstance(value, (Record, list, Frame)):
                owner = arguments[len(quantity.rows) - 1].label if quantity.rows else None
                for others in name_rows(value, f"{owner}.{quantity.name}" if owner else quantity.name, reads):
                    others[Mark.UNTRACKED] = None
            # There it keeps no variables: they would tie a whole batch of circles into a reference cycle.
            computed = memo[key] = Computed(quantity, {} if in_solver else env.variables, value, reads)
        if in_solver:
            self.reads.update(computed.reads)
            self.reads[quantity] = None
        else:
            self.reads[computed] = None
        return computed.value
