"""The syntax tree. Value, trace and printed formula all come from it, in the order written."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from checker.expr.units import Factors

ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow,
}  # fmt: skip


@dataclass(frozen=True)
class Number:
    """A number as written, with the unit that follows it, if any: `1.15`, `20*kPa`."""

    text: str
    unit: Factors = ()


@dataclass(frozen=True)
class Constant:
    value: str | bool


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Attribute:
    base: Node
    name: str


@dataclass(frozen=True)
class Index:
    base: Node
    index: Node


@dataclass(frozen=True)
class Unary:
    op: str  # - not
    operand: Node


@dataclass(frozen=True)
class Binary:
    op: str  # + - * / **
    left: Node
    right: Node


@dataclass(frozen=True)
class Compare:
    ops: tuple[str, ...]  # < <= > >= == != in, not in
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Logic:
    op: str  # and or
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Call:
    function: Name | Attribute
    args: tuple[Node, ...]
    keywords: tuple[tuple[str, Node], ...] = ()


@dataclass(frozen=True)
class Items:
    """`(a, b)` or `[a, b]`."""

    items: tuple[Node, ...]
    square: bool = False


@dataclass(frozen=True)
class Loop:
    name: str
    source: Node
    condition: Node | None = None


@dataclass(frozen=True)
class Each:
    """`element for name in source if condition`."""

    element: Node
    loops: tuple[Loop, ...]


Node = Number | Constant | Name | Attribute | Index | Unary | Binary | Compare | Logic | Call | Items | Each


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Attribute(base, _) | Unary(_, base):
            return (base,)
        case Index(left, right) | Binary(_, left, right):
            return (left, right)
        case Compare(_, parts) | Logic(_, parts) | Items(parts, _):
            return parts
        case Call(function, args, keywords):
            return (function, *args, *(value for _, value in keywords))
        case Each(element, loops):
            return (element, *(part for loop in loops for part in (loop.source, loop.condition) if part))
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)
