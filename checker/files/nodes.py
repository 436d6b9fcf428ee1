"""A document as untyped text with places. No scalar is interpreted here: the schema does that."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from numbers import Real
from pathlib import Path
from typing import Literal

import yaml

from checker.errors import Fault, InputError, Place, Problem
from checker.files.encoding import decode
from checker.files.limits import LIMITS, MOST_PROBLEMS, Budget, within

_NULLS = ("", "~", "null", "Null", "NULL")
_CHARACTERS_PER_VALUE = 50
_COMMAS_LOOKED_AT = 2000
_SURROGATES = r"(?i)\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})"
WIDE_COLON = re.compile(r"""(?:^|[{,，])[-\s]{0,80}+["']?([^\s:：#'"{},，]{1,60}+)["']? ?：""")
"""A key followed by a full-width colon."""


@dataclass(slots=True)
class Node:
    value: str | list[Node] | dict[str, Node] | None
    file: str | None = None
    line: int | None = None
    repeats: tuple[tuple[str, Node], ...] = ()
    """The entries of a mapping whose key had been used already."""
    sheet: str | None = None
    column: int | None = None
    """In a table, from 0."""
    unit: str | None = None
    """The unit in the heading that it stands under."""
    kind: Literal["unquoted", "tight_commas", "date", "time"] | None = None
    """What the file says about it besides its text."""
    fault: Fault | None = None
    """Why it cannot be used as a value, such as an error in its cell."""

    def place(self, field: str = "") -> Place:
        cell = cell_name(self.line, self.column) if self.line and self.column is not None else None
        return Place(self.file, self.line, field, self.sheet, cell)

    def get(self, key: str) -> Node:
        return self.value.get(key, Node(None)) if isinstance(self.value, dict) else Node(None)

    def holding(self, value: str | list[Node] | dict[str, Node] | None) -> Node:
        """Another value, at the same place."""
        return Node(value, self.file, self.line, (), self.sheet, self.column, self.unit)

    @property
    def text(self) -> str:
        return self.value.strip() if isinstance(self.value, str) else ""


@dataclass(slots=True)
class Streamed(Node):
    """A list whose rows are made only as they are read."""

    rows: Sequence[Node] = ()


def cell_name(row: int, column: int) -> str:
    letters = ""
    while column >= 0:
        column, letters = column // 26 - 1, chr(ord("A") + column % 26) + letters
    return f"{letters}{row}"


def read_bytes(path: Path, limit: str = "bytes") -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(LIMITS[limit] + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", error)
        raise InputError([Fault("input.unreadable", cause=cause).at(Place(str(path)))]) from None
    within(limit, len(content), Place(str(path)))
    return content


def read_yaml(path: Path) -> Node:
    return parse_yaml(read_bytes(path), str(path))


def parse_yaml(content: bytes, file: str) -> Node:
    """YAML or JSON."""
    text = decode(content, file)
    if text.lstrip().startswith("{"):  # JSON may be indented with tabs, and escapes a rare character in two halves
        text = re.sub(_SURROGATES, _joined_halves, re.sub(r"(?m)^[ \t]+", " ", text))
    try:
        return _Composer(text, file).document()
    except yaml.MarkedYAMLError as error:
        raise InputError([_syntax_problem(error, text, file)]) from None
    except yaml.YAMLError as error:
        raise InputError([Fault("input.yaml_syntax", cause=str(error).splitlines()[0]).at(Place(file))]) from None


def _joined_halves(match: re.Match[str]) -> str:
    return f"\\U{ord(bytes.fromhex(match[1] + match[2]).decode('utf-16-be')):08x}" if match[1] else match[0]


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    mark = error.context_mark if error.context_mark and "simple key" in str(error.context) else error.problem_mark
    if not mark:
        return Fault("input.yaml_syntax", cause=error.problem).at(Place(file))
    lines = text.split("\n", mark.line + 1)
    for number in range(min(mark.line, len(lines) - 1), max(mark.line - 3, -1), -1):  # the parser notices it late
        line = re.sub(r"""#.*|'[^']*'|"[^"]*"(?! ?：)""", "", lines[number][:2000])
        if key := WIDE_COLON.search(line):
            return Fault("files.wide_colon", key=key[1]).at(Place(file, number + 1))
        if re.search(r"，\s*[^\s:，]{1,60}: ", line) and "{" in line:
            return Fault("files.wide_comma").at(Place(file, number + 1))
        if line.startswith("```"):
            return Fault("files.fence").at(Place(file, number + 1))
        if re.search("(?:^ *-?|:)[\u3000\xa0]", line):
            return Fault("files.wide_indent").at(Place(file, number + 1))
    return Fault("input.yaml_syntax", cause=error.problem).at(Place(file, mark.line + 1))


class _Composer:
    """Builds nodes from the parser's events, so that tags, depth and aliases are checked before they cost anything."""

    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[yaml.Event] = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self.file = file
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0
        self.aliased = 0

    def limit(self, event: yaml.Event, name: str, amount: int) -> None:
        if amount > LIMITS[name]:
            within(name, amount, Place(self.file, _line(event)))

    def refuse(self, event: yaml.Event, key: str, **values: object) -> InputError:
        return InputError([Fault(key, **values).at(Place(self.file, _line(event)))])

    def document(self) -> Node:
        root = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if root is not None:
                    raise self.refuse(event, "input.several_documents")
                root = self.node(event, 0)
        return root or Node(None, self.file, 1)

    def node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if tag := getattr(event, "tag", None):
            raise self.refuse(event, "input.yaml_tag", tag=tag)
        before = self.count
        self.count += 1
        self.limit(event, "depth", depth)
        self.limit(event, "values", self.count)
        node = Node(None, self.file, _line(event))
        if isinstance(event, yaml.ScalarEvent):
            self.limit(event, "text", len(event.value))
            self.count += len(event.value) // _CHARACTERS_PER_VALUE  # so that aliases of a long text count too
            node.value = None if not event.style and event.value in _NULLS else event.value
            node.kind = None if event.style else "unquoted"
        elif isinstance(event, yaml.SequenceStartEvent):
            self.sequence(node, depth)
        else:
            self.mapping(node, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before)
        return node

    def alias(self, event: yaml.AliasEvent) -> Node:
        if event.anchor not in self.anchors:
            raise self.refuse(event, "input.yaml_syntax", cause=f"*{event.anchor}")
        node, size = self.anchors[event.anchor]
        self.count += size
        self.aliased += size
        self.limit(event, "aliased", self.aliased)
        return node

    def sequence(self, node: Node, depth: int) -> None:
        items: list[Node] = []
        first: list[yaml.Event] = []
        for event in self.until_end():
            items.append(self.node(event, depth + 1))
            if len(first) < _COMMAS_LOOKED_AT:
                first.append(event)
        node.value, node.kind = items, "tight_commas" if _tight_commas(first) else None

    def mapping(self, node: Node, depth: int) -> None:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for event in self.until_end():
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, "input.complex_key")
            if event.value.startswith(("\u3000", "\xa0")):  # it looks indented, but belongs to the level outside
                raise self.refuse(event, "files.wide_indent")
            self.limit(event, "text", len(event.value))
            value = self.node(next(self.events), depth + 1)
            value = Node(value.value, self.file, _line(event), value.repeats, kind=value.kind)
            if event.value == "<<" and isinstance(value.value, dict) and not merged:
                merged = value.value
                node.repeats += value.repeats
            elif event.value in entries:
                node.repeats += ((event.value, value),) * (len(node.repeats) < MOST_PROBLEMS)
            else:
                entries[event.value] = value
        node.value = merged | entries

    def until_end(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event


def _line(event: yaml.Event) -> int | None:
    return event.start_mark.line + 1 if event.start_mark else None


def _tight_commas(events: list[yaml.Event]) -> bool:
    """`[1,5, 2,5]`: some commas stand tight between digits and others do not, so the tight ones may be decimal."""
    tight = {
        one.end_mark.index + 1 == other.start_mark.index
        for one, other in pairwise(events)
        if one.end_mark and other.start_mark and one.end_mark.line == other.start_mark.line
    }
    return len(tight) == 2 and all("." not in getattr(event, "value", ".") for event in events)


def from_data(data: object) -> Node:
    """The same nodes from Python data, so that a mapping is read exactly as a file is."""
    budget, nowhere = Budget(), Place()

    def node(data: object, depth: int) -> Node:
        budget.spend("values", 1, nowhere)
        if type(data) is float:
            return Node(repr(data))
        within("depth", depth, nowhere)
        if isinstance(data, Node):
            return data
        if isinstance(data, (dict, Mapping)):
            return Node({str(key): node(value, depth + 1) for key, value in data.items()})
        if isinstance(data, list | tuple):
            return Node([node(item, depth + 1) for item in data])
        if data is None:
            return Node(None)
        text = repr(float(data)) if isinstance(data, Real) and not isinstance(data, int) else str(data)
        within("text", len(text), nowhere)
        budget.spend("characters", len(text), nowhere)
        return Node(text)

    return node(data, 0)
