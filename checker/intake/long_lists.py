"""Typing a long list of plain rows: each distinct cell once, and no node kept for a row that is sound."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from checker.errors import Fault
from checker.files.nodes import Node
from checker.files.typed import BOUNDS, Key, Schema
from checker.files.validation import SoundRows, plainly_valid

if TYPE_CHECKING:
    from checker.intake.typist import SchemeTypist

_PLAIN_KEYWORDS = frozenset(
    ("type", "label", "help", "symbol", "aliases", "unit", "format", "enum", "labels", "ordered", "default", "absent",
     "declared", "description", "title", "$schema", "pattern", *BOUNDS)
)  # fmt: skip
_MOST_REMEMBERED = 200_000
_DOUBTFUL = object()


def has_plain_rows(schema: Schema) -> bool:
    """Each field of a row is one value, which no other field stands for and no suggestion changes."""
    row = schema.get("items", {})
    fields = row.get("properties", {}).values()
    plain = all(_PLAIN_KEYWORDS.issuperset(field) and field.get("format") != "slope" for field in fields)
    return bool(fields) and plain and "minProperties" not in row


def typed_rows(typist: SchemeTypist, rows: Sequence[Node], schema: Schema, key: Key) -> SoundRows:
    """A row on which anything has to be said is typed like that of any list."""
    typist.document.long_lists[key] = rows
    fields, required = schema["properties"], set(schema.get("required", ()))
    seen: dict[tuple[Any, ...], Any] = {}

    def cell(name: str, node: Node) -> Any:
        if name not in fields or node.fault or isinstance(node.value, (list, dict)):
            return _DOUBTFUL
        if (spelling := (name, node.value, node.unit, node.kind)) not in seen:
            if len(seen) > _MOST_REMEMBERED:
                seen.clear()
            try:
                value = typist.lone_value(node, fields[name])
                seen[spelling] = value if value is None or plainly_valid(value, fields[name], schema) else _DOUBTFUL
            except Fault:
                seen[spelling] = _DOUBTFUL
        return seen[spelling]

    typed = SoundRows()
    for position, row in enumerate(rows):
        if isinstance(row.value, dict) and not row.repeats and not row.fault:
            data = {name: value for name, node in row.value.items() if (value := cell(name, node)) is not None}
            if _DOUBTFUL not in data.values() and required <= data.keys():
                typed.append(data)
                continue
        typed.append(typist.within(schema).read(row, (*key, position)) or {})
    return typed
