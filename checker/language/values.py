"""What formulas evaluate to. A number is a float in SI or, during a search, a NumPy array of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.errors import Fault, Place
from checker.language.types import Member
from checker.words import Words

Value = Any


@dataclass(frozen=True)
class Missing:
    path: str
    member: Member = field(compare=False)


@dataclass(frozen=True)
class Undecided:
    """The third truth value, and the unknown number, with the reasons for it."""

    missing: tuple[Missing, ...] = ()
    errors: tuple[Words, ...] = ()
    reviews: tuple[Words, ...] = ()

    @property
    def status(self) -> str:
        return "error" if self.errors else "needs_review" if self.reviews else "missing_data"

    def __bool__(self) -> bool:
        raise TypeError("an undecided value is neither true nor false")


class Unavailable(Exception):
    """Raised by a function or a solver that finds it needs a value that is undecided."""

    def __init__(self, reason: Undecided) -> None:
        self.reason = reason


def failed(fault: Fault) -> Undecided:
    return Undecided(errors=(fault.message,))


def undecided(values: Iterable[Value]) -> Undecided | None:
    """All the reasons among `values`, or None if each of them is known."""
    found = [value for value in values if type(value) is Undecided]
    if len(found) < 2 or len(found := list({id(value): value for value in found}.values())) < 2:
        return found[0] if found else None
    return Undecided(
        tuple(dict.fromkeys(missing for value in found for missing in value.missing)),
        tuple({error["en"]: error for value in found for error in value.errors}.values()),
        tuple({review["en"]: review for value in found for review in value.reviews}.values()),
    )


def connect(values: Iterable[Value], decisive: bool) -> Value:
    """Kleene's `or` (decisive=True) or `and` (decisive=False). It stops at the first value that settles it."""
    result: Value = not decisive
    unknown = []
    for value in values:
        if type(value) is Undecided:
            unknown.append(value)
        elif type(value) is np.ndarray:
            result = value | result if decisive else value & result
        elif bool(value) is decisive:
            return decisive
    return undecided(unknown) if unknown else result


def negate(value: Value) -> Value:
    if isinstance(value, Undecided):
        return value
    return ~value if isinstance(value, np.ndarray) else not value


@dataclass(eq=False, repr=False)
class Input:
    """A field of the scheme, and where its value came from."""

    path: str
    member: Member
    value: Value
    origin: str  # stated, default, inferred, converted or absent
    place: Place | None = None


class WholeColumn(Input):
    """A field of all the rows of a long list. Its path and its value are the list's."""

    name: str


@dataclass(eq=False, slots=True)
class Record:
    fields: dict[str, Value]
    label: str | None = None
    """How findings name it, such as `nails[3]`."""
    siblings: Sequence[Record] = ()
    position: int = 0
    transient: bool = False
    """It stands for many rows at once, inside a search, and never appears in a trace."""
    memo: dict[Any, Any] | None = None
    payload: Any = None
    maker: Any = None
    """See `naming`."""


class Rows(list[Value]):
    """A list of the scheme. `further` names the row that would follow its last."""

    further: Missing | None = None


@dataclass(eq=False, repr=False)
class Maybe:
    """An element of a filtered list whose condition is undecided, or differs from circle to circle."""

    keep: Value
    value: Value


@dataclass(eq=False, repr=False)
class Stack:
    """The slices of circles: one record whose fields are arrays of (stretch, slice, circle)."""

    record: Record
    shape: tuple[int, ...]
    single: bool


class Gathered:
    """A different record for each element of an array."""

    def __init__(self, records: Sequence[Record], indices: Any) -> None:
        self.records, self.indices = records, indices
        self._used: list[int] = np.bincount(indices.ravel()).nonzero()[0].tolist()

    def map(self, read: Callable[[Record], Value]) -> Value:
        values = [read(self.records[index]) for index in self._used]
        if (unknown := undecided(values)) is not None:
            return unknown
        if not all(isinstance(value, (float, bool, str)) for value in values):
            return failed(Fault("rules.not_in_search"))
        table = values[:1] * len(self.records)
        for index, value in zip(self._used, values, strict=True):
            table[index] = value
        return np.array(table, dtype=object if isinstance(values[0], str) else None).take(self.indices)


def settled(items: Value) -> Value:
    """The list itself if it is known which elements it has, though not necessarily their values."""
    if type(items) is not list or Maybe not in map(type, items):
        return items
    unknown = undecided(item.keep for item in items if isinstance(item, Maybe))
    return failed(Fault("rules.not_in_search")) if unknown is None else unknown


def known(items: Value) -> Value:
    """The list itself if every element is known."""
    items = settled(items)
    unknown = undecided(items) if isinstance(items, list) else None
    return items if unknown is None else unknown


def further_row(rows: Sequence[Value]) -> Undecided | None:
    """The row that a list of the scheme lacks, when one beyond its last is needed."""
    return Undecided(missing=(further,)) if (further := getattr(rows, "further", None)) else None


def number_rows(rows: Sequence[Record], name: str) -> None:
    for position, row in enumerate(rows):
        row.label, row.siblings, row.position = f"{name}[{position + 1}]", rows, position
