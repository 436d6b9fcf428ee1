"""A list of rows as the columns and lines of a table. A row's own lists run down the lines below it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from checker.files.typed import Schema
from checker.forms.layout import ID, fields_of, is_numeric, is_table
from checker.intake.headings import NUMBER, Path
from checker.intake.text import EMPTY_ROW

Line = dict[Path, Any]


@dataclass(frozen=True)
class Column:
    path: Path
    schema: Schema
    labels: tuple[dict[str, str], ...] = ()
    """Of the groups that hold it, and its own."""
    depth: int = 0
    """How many lists inside the table's own it is."""
    listed: bool = False
    """It holds a list's values, one to a line."""


def value_at(data: Any, path: Path) -> Any:
    for name in path:
        data = data.get(name) if isinstance(data, dict) else None
    return data


def columns_of(schema: Schema, rows: list[Any], prefix: Path = (), depth: int = 0) -> Iterator[Column]:
    """A row's own fields come first. A column for its number, a group or a list is there only where it has a use."""
    fields = dict(fields_of(schema))
    has_lists = any(field["type"] == "array" for field in fields.values())
    if {} in rows or (has_lists and ID not in schema.get("required", ()) and not _told_apart(rows)):
        yield Column((*prefix, NUMBER), {"type": "integer"}, depth=depth)
    for path, field in sorted(fields.items(), key=lambda each: each[1]["type"] == "array"):
        labels = tuple(fields[path[:end]]["label"] for end in range(1, len(path) + 1))
        values = [value_at(row, path) for row in rows]
        if field["type"] != "object" and not is_table(field):
            yield Column((*prefix, *path), field, labels, depth, listed=field["type"] == "array")
        elif {} in values or (field.get("minItems") == 0 and ("default" not in field or [] in values)):
            yield Column((*prefix, *path), field, labels, depth)
    for path, field in fields.items():
        if is_table(field):
            inner = [each for row in rows for each in value_at(row, path) or ()]
            yield from columns_of(field["items"], inner, (*prefix, *path), depth + 1)


def _told_apart(rows: list[Any]) -> bool:
    return bool(rows) and all(ID in row for row in rows)


def lines_of(schema: Schema, rows: list[Any], prefix: Path = ()) -> Iterator[Line]:
    for number, row in enumerate(rows, 1):
        own: Line = {(*prefix, NUMBER): number if row else EMPTY_ROW}
        runs: list[list[Line]] = [[own]]
        for path, field in fields_of(schema):
            at, value = (*prefix, *path), value_at(row, path)
            if value and is_table(field):
                runs.append(list(lines_of(field["items"], value, at)))
            elif value and is_numeric(field.get("items", {})):
                runs.append([{at: [item]} for item in value])
            elif value is not None and not (value and isinstance(value, dict)):
                own[at] = value
        for parts in zip_longest(*runs):
            yield {path: value for part in parts for path, value in (part or {}).items()}
