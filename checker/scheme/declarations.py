"""Files of field declarations, read and with their `$ref`s resolved."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from checker.errors import Fault, InputError, suggest
from checker.expr.units import parse_unit
from checker.files.cached import CachedDocument
from checker.files.nodes import from_data, read_bytes
from checker.files.typed import Document, Key, Schema, read_document
from checker.intake.levels import check_levels
from checker.intake.notations import check_notations
from checker.resources import SCHEMAS

SUFFIX = ".schema.yaml"


def load_schema(path: Path, root: Path = SCHEMAS, including: tuple[Path, ...] = ()) -> Schema:
    """Read a file of field declarations. It may refer to other files under `root`."""
    document = CachedDocument(read_bytes(path), str(path), "field")
    schema = _Resolver(document, path, root, (*including, path.resolve())).resolve(document.data, ())
    if document.problems:
        raise InputError(document.problems)
    return schema


@dataclass(eq=False, repr=False)
class _Resolver:
    document: Document
    path: Path
    root: Path
    including: tuple[Path, ...]

    def resolve(self, written: Schema, key: Key) -> Schema:
        schema = {name: value for name, value in written.items() if name not in ("$ref", "allOf")}
        if "properties" in schema:
            fields = schema["properties"].items()
            schema["properties"] = {name: self.resolve(part, (*key, "properties", name)) for name, part in fields}
        if "items" in schema:
            schema["items"] = self.resolve(schema["items"], (*key, "items"))
        for i, constraint in enumerate(schema.get("constraints", ())):
            place = self.document.place((*key, "constraints", i))
            constraint["place"] = [place.file, place.line, place.field]
        try:
            parts = [self.referred(written["$ref"])] if "$ref" in written else []
            parts += [self.resolve(part, (*key, "allOf", i)) for i, part in enumerate(written.get("allOf", ()))]
            schema = merge([schema, *parts])
            _complete(schema)
        except Fault as fault:
            self.document.report(key, fault)
        return schema

    def referred(self, reference: str) -> Schema:
        target = (self.path.parent / reference).resolve()
        root = self.root.resolve()
        if not target.is_relative_to(root) or not _is_hashed(target.relative_to(root)) or target in self.including:
            raise Fault("rules.bad_reference", text=reference)
        return load_schema(target, self.root, self.including)


def _is_hashed(name: Path) -> bool:
    """A pack's hash covers its YAML files that are not hidden, and nothing else may bear on a result."""
    return name.suffix.lower() in (".yaml", ".yml") and not any(part.startswith(".") for part in name.parts)


def merge(parts: Iterable[Schema]) -> Schema:
    """The first part's keywords stand; later parts add fields and constraints. No field is declared twice."""
    merged: Schema = {}
    for part in parts:
        for keyword, value in part.items():
            if keyword == "properties":
                fields = dict(merged.get(keyword, {}))
                for name, field in value.items():
                    if name in fields and ("type" in field) == ("type" in fields[name]):
                        raise Fault("rules.field_twice", name=name)
                    fields[name] = merge([fields[name], field]) if name in fields else field
                merged[keyword] = fields
            elif keyword in ("constraints", "required"):
                merged[keyword] = [*merged.get(keyword, ()), *value]
            elif keyword == "items" and keyword in merged:
                merged[keyword] = merge([merged[keyword], value])
            else:
                merged.setdefault(keyword, value)
    return merged


def _complete(schema: Schema) -> None:
    parse_unit(schema.get("unit", ""))
    if schema.get("type") == "string" and "enum" in schema:
        schema["enum"] = [str(choice) for choice in schema["enum"]]
    for choice in schema.get("labels", ()):
        if choice not in (choices := [str(known) for known in schema.get("enum", ())]):
            raise Fault("rules.unknown_choice", text=choice, hint=suggest(choice, choices))
    if schema.get("type") == "array":  # an empty list would pass every "for all", so it has to be allowed on purpose
        schema.setdefault("minItems", 0 if schema.get("default") == [] else 1)
    if "default" in schema:
        default = read_document(from_data(schema["default"]), schema)
        if default.problems:
            raise Fault("rules.bad_default", cause=default.problems[0].message)
        schema["default"] = default.data


def require_whole(schema: Schema, name: str, labelled: bool = True) -> None:
    """Once the parts are merged, every field has what forms and messages need."""
    needs = {"object": ["properties"], "array": ["items"]}.get(schema.get("type", ""), [])
    needs += ["type", *["label"] * labelled, *["labels"] * ("inferred_from" in schema)]
    if lacking := [keyword for keyword in needs if keyword not in schema and not schema.get("opaque")]:
        raise Fault("input.required", key=f"{name}.{lacking[0]}")
    for key, field in schema.get("properties", {}).items():
        require_whole(field, key)
        check_notations(key, schema["properties"])
        check_levels(key, schema["properties"])
    if "items" in schema:
        require_whole(schema["items"], f"{name}.items", labelled=False)
