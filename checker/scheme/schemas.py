"""The schemas of a scheme and of each type of work: the shipped ones, and what packs add to them."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from checker.cache import as_line, folder_hash, hash_now, remembered_lines
from checker.errors import Fault, InputError, Place, suggest
from checker.files.typed import Schema
from checker.language import types
from checker.resources import SCHEMAS
from checker.scheme.declarations import SUFFIX, load_schema, merge, require_whole

SCHEME = "scheme"


@dataclass(eq=False, repr=False)
class SchemaFile:
    """A pack's file of declarations, named after the type of work, or after `scheme`."""

    path: Path
    root: Path

    @property
    def name(self) -> str:
        return self.path.name.removesuffix(SUFFIX)


@dataclass(eq=False, repr=False)
class WorkType:
    name: str
    schema: Schema
    row: types.Row
    """What rules can read: the work's fields, and `project`."""
    sha256: bytes
    """Of its name and of the declarations that it rests on."""


@cache
def _shipped(name: str) -> Schema:
    def loaded() -> list[bytes]:
        """With the folder's hash as it is now, in case it was edited since this process began."""
        return [as_line(load_schema(SCHEMAS / f"{name}{SUFFIX}")), hash_now(SCHEMAS)]

    lines = remembered_lines(
        [name.encode(), folder_hash(SCHEMAS)], loaded, lambda kept: kept[1] == folder_hash(SCHEMAS)
    )
    schema: Schema = json.loads(lines[0])
    return schema


class Schemas:
    def __init__(self, new_types: Sequence[SchemaFile] = (), more_fields: Sequence[SchemaFile] = ()) -> None:
        self.type_names = sorted(path.name.removesuffix(SUFFIX) for path in (SCHEMAS / "works").glob(f"*{SUFFIX}"))
        for file in new_types:
            if file.name in (*self.type_names, SCHEME):
                raise InputError([Fault("rules.type_twice", name=file.name).at(Place(str(file.path)))])
            self.type_names.append(file.name)
        for file in more_fields:
            if file.name not in (known := [*self.type_names, SCHEME]):
                fault = Fault("input.not_a_choice", text=file.name, hint=suggest(file.name, known))
                raise InputError([fault.at(Place(str(file.path)))])
        self._new_types = {file.name: file for file in new_types}
        self._more_fields = more_fields
        self._work_types: dict[str, WorkType] = {}

    @cached_property
    def scheme(self) -> Schema:
        return self._extended(SCHEME, _shipped(SCHEME))

    @cached_property
    def _shared(self) -> dict[str, types.Member]:
        return {name: _member(field, {}) for name, field in self.scheme["properties"].items() if name != "works"}

    @property
    def project_row(self) -> types.Row:
        """The part of a scheme that every work's rules can read."""
        return types.Row({"project": self._shared["project"]})

    def work_type(self, name: str) -> WorkType:
        if name not in self._work_types:
            file = self._new_types.get(name)
            try:
                own = load_schema(file.path, file.root) if file else _shipped(f"works/{name}")
                common = {key: _shipped("work")[key] for key in ("required", "properties")}
                schema = merge([common, own])
                require_whole(schema, name)
                schema = self._extended(name, schema)
                row = _member(schema, self._shared).type
            except Fault as fault:
                raise InputError([fault.at(Place(str(file.path) if file else name))]) from None
            assert isinstance(row, types.Row)
            sha256 = hashlib.sha256(as_line([name, schema, self.scheme])).digest()
            self._work_types[name] = WorkType(name, schema, types.Row(row.members | self.project_row.members), sha256)
        return self._work_types[name]

    def _extended(self, name: str, schema: Schema) -> Schema:
        for file in self._more_fields:
            if file.name == name:
                try:
                    schema = merge([schema, load_schema(file.path, file.root)])
                    require_whole(schema, name, labelled=False)
                except Fault as fault:
                    raise InputError([fault.at(Place(str(file.path)))]) from None
        return schema


def _member(schema: Schema, shared: dict[str, types.Member]) -> types.Member:
    optional = "absent" in schema or "default" in schema
    return types.Member(_type(schema, shared), schema.get("label"), schema.get("symbol"), optional, schema)


def _type(schema: Schema, shared: dict[str, types.Member]) -> types.Type:
    if "refers_to" in schema:
        lists = {name: m.type.item for name, m in shared.items() if isinstance(m.type, types.ListOf)}
        rows = {name: item for name, item in lists.items() if isinstance(item, types.Row) and "id" in item.members}
        if (name := schema["refers_to"]) not in rows:
            raise Fault("input.not_a_choice", text=name, hint=suggest(name, rows))
        return rows[name]
    if schema.get("format") == "date":
        return types.Moment()
    match schema["type"]:
        case "object":
            return types.Row({name: _member(part, shared) for name, part in schema["properties"].items()})
        case "array":
            return types.ListOf(_type(schema["items"], shared))
        case "boolean":
            return types.TRUTH
        case "string":
            labels: dict[str, Any] = {k: {"zh": v["zh"], "en": v["en"]} for k, v in schema.get("labels", {}).items()}
            return types.Text(tuple(schema["enum"]) if "enum" in schema else None, schema.get("ordered", False), labels)
    return types.number(schema.get("unit", ""))
