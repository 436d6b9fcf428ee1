"""Parts of rule files, each knowing its place and which pack wrote it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.errors import Place
from checker.files.nodes import Node
from checker.files.typed import Document, Key


@dataclass(eq=False, repr=False)
class Written:
    """A mapping in a pack's file."""

    data: Mapping[str, Any]
    document: Document
    key: Key
    pack: str

    def holder(self, name: str | int | None) -> Written:
        """The mapping in which the entry `name` stands."""
        return self

    def place(self, *parts: str | int) -> Place:
        holder = self.holder(parts[0] if parts else None)
        return holder.document.place((*holder.key, *parts))

    def child(self, *parts: str | int) -> Written:
        holder = self.holder(parts[0])
        data: Any = holder.data
        for part in parts:
            data = data[part]
        return Written(data, holder.document, (*holder.key, *parts), holder.pack)

    def each(self, name: str) -> list[Written]:
        return [self.child(name, i) for i in range(len(self.data.get(name, ())))]

    def quantity(self, *parts: str) -> Written:
        """`H: depth` is short for `H: {formula: depth}`."""
        found = self.child(*parts)
        data: Any = found.data
        return Written({"formula": data}, found.document, found.key, found.pack) if isinstance(data, str) else found

    def node(self, name: str) -> Node:
        return self.document.nodes.get((*self.key, name), Node(None))


@dataclass(eq=False, repr=False)
class Block(Written):
    """One entry of a file's `rules`: a clause, or the part of one that shares a `for_each` and a `when`."""

    works: tuple[str, ...]
    phases: tuple[str, ...]

    @property
    def clause(self) -> str | None:
        return self.data.get("clause")


@dataclass(eq=False, repr=False)
class Override(Written):
    """A supplement's change laid over a check or a quantity, which supplies every key that the change lacks."""

    change: Written
    original: Written

    def holder(self, name: str | int | None) -> Written:
        return self.original if name in self.data and name not in self.change.data else self.change


def listed(value: str | list[str]) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value)
