"""Nodes to plain data, typed by a JSON Schema and validated against it, with every fault placed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, Any

import yaml

from checker.errors import Fault, InputError, Place, Problem, suggest
from checker.expr.numbers import show
from checker.expr.units import parse_unit, typeset_unit
from checker.files import notation
from checker.files.limits import MOST_PROBLEMS
from checker.files.nodes import Node
from checker.files.validation import Schema as Schema
from checker.files.validation import violations
from checker.resources import SCHEMAS
from checker.words import Words, say

if TYPE_CHECKING:
    from jsonschema import ValidationError

Key = tuple[str | int, ...]

BOUNDS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}


@cache
def shipped_schema(name: str) -> Schema:
    text = (SCHEMAS / f"{name}.schema.yaml").read_text("utf-8")
    schema: Schema = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return schema


def path_text(key: Key) -> str:
    """`works[1].nails[3].length`: lists count from 1."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in key).lstrip(".")


def path_key(path: str) -> Key:
    """The reverse of `path_text`."""
    steps = re.findall(r"([^.\[\]]+)|\[([1-9]\d{0,6})\]", path)
    return tuple(int(row) - 1 if row else name for name, row in steps)


@dataclass
class Document:
    """Typed data. A value with a fault is left out, and the fault is in `problems`."""

    data: Any = None
    nodes: dict[Key, Node] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    faulty: set[Key] = field(default_factory=set)
    derived: dict[Key, str] = field(default_factory=dict)
    """Values that were worked out, each with the field beside it that was written instead."""
    written: dict[Key, str] = field(default_factory=dict)
    """Text that says more than its value does, such as `1:0.3` or `2Φ15.2`."""
    long_lists: dict[Key, Sequence[Node]] = field(default_factory=dict)
    """Their rows, of which `nodes` has only those that needed a closer look."""

    def place(self, key: Key) -> Place:
        """Where `key` is written or, if it is not, the nearest thing that would hold it."""
        held = key
        while held and held not in self.nodes:
            held = held[:-1]
        node = self.nodes[held]
        if (rows := self.long_lists.get(held)) and (rest := key[len(held) :]) and int(rest[0]) < len(rows):
            node = rows[int(rest[0])]
            node = node.value.get(str(rest[-1]), node) if isinstance(node.value, dict) else node
        return node.place(path_text(key))

    def report(self, key: Key, fault: Fault) -> None:
        self.faulty.add(key)
        self.add(fault.at(self.place(key)))

    def add(self, *problems: Problem) -> None:
        self.problems += problems
        if len(self.problems) >= MOST_PROBLEMS:
            stop = Fault("files.many_problems", most=MOST_PROBLEMS).at(Place(problems[-1].place.file))
            raise InputError([*self.problems[:MOST_PROBLEMS], stop])


def read_document(node: Node, schema: Schema) -> Document:
    document = Document()
    document.data = Typist(document, schema).read(node)
    return document


class Typist:
    """Takes names and values only as the schema spells them. That is how packs are read."""

    def __init__(self, document: Document, root: Schema) -> None:
        self.document = document
        self.root = root

    def read(self, node: Node, key: Key = ()) -> Any:
        """Type and validate `node`, which stands at `key` in the document."""
        document, data = self.document, self.typed(node, key)
        known, refused = set(document.faulty), []
        for error in violations(data, self.root):
            at = (*key, *error.absolute_path)
            if error.validator == "required":
                holder: Any = error
                for name in holder.schema["required"]:
                    if name not in holder.instance and (*at, name) not in document.faulty:
                        document.report((*at, name), Fault("input.required", key=name))
            elif at not in known and (fault := self.explain(error, at)):
                document.report(at, fault)
                refused.append(at)
        for at in refused:
            _drop(data, at[len(key) :])
        return data

    def typed(self, node: Node, key: Key) -> Any:
        return self.value(node, self.root, key)

    def value(self, node: Node, schema: Schema, key: Key) -> Any:
        self.document.nodes[key] = node
        while "$ref" in schema:
            schema = self.root["$defs"][schema["$ref"].removeprefix("#/$defs/")]
        if schema.get("opaque"):  # typed later, by another schema
            return {}
        kinds = schema.get("type", ["any", "array"])
        kinds = [kinds] if isinstance(kinds, str) else kinds
        try:
            if isinstance(node.value, dict) and "object" in kinds:
                return self.mapping(node, node.value, schema, key)
            if isinstance(node.value, list) and "array" in kinds:
                if len(node.value) > schema.get("maxItems", len(node.value)):
                    raise Fault("input.too_many", count=schema["maxItems"])
                return [self.item(item, schema.get("items", {}), (*key, i)) for i, item in enumerate(node.value)]
            if isinstance(node.value, str) and kinds[0] not in ("object", "array"):
                return self.scalar(node, kinds[0], schema, key)
            shape = kinds[0] if kinds[0] in ("object", "array") else "scalar"
            raise Fault(f"input.expected_{shape}")
        except Fault as fault:
            self.document.report(key, fault)
            return None

    def item(self, node: Node, schema: Schema, key: Key) -> Any:
        return self.value(node, schema, key)

    def mapping(self, node: Node, entries: dict[str, Node], schema: Schema, key: Key) -> dict[str, Any]:
        known = schema.get("properties", {})
        others = schema.get("additionalProperties", False)
        for name, repeat in node.repeats:
            fault = Fault("input.repeated_key", key=name, line=entries.get(name, repeat).line or "?")
            self.document.add(fault.at(repeat.place(path_text((*key, name)))))
        data = {}
        for name, entry in entries.items():
            at = (*key, name)
            if name not in known and others is False:
                self.document.nodes[at] = entry
                self.document.report(at, self.unknown(name, entry, schema))
            elif entry.value is None:
                self.document.nodes[at] = entry
            elif (value := self.value(entry, known.get(name, others), at)) is not None:
                data[name] = value
        return data

    def unknown(self, name: str, entry: Node, schema: Schema) -> Fault:
        split = entry.value is None and ("：" in name or ":" in name or " " in name or name[:1].isdigit())
        hint = say("input.split_entry") if split else suggest(name, schema.get("properties", ()))
        return Fault("input.unknown_key", key=name, hint=hint)

    def scalar(self, node: Node, kind: str, schema: Schema, key: Key) -> Any:
        return _scalar(node.text, kind, schema)

    def explain(self, error: ValidationError, key: Key) -> Fault | None:
        return _explain(error, self.document.nodes.get(key, Node(None)))


def _scalar(text: str, kind: str, schema: Schema) -> Any:
    if schema.get("format") == "slope":
        return notation.slope(text)
    if schema.get("format") == "date":
        return notation.moment(text)
    for choice, label in schema.get("labels", {}).items():
        if text in (label["zh"], label["en"], *label.get("aliases", ())):
            text = choice
            break
    if kind == "boolean":
        return notation.truth(text)
    if kind in ("number", "integer"):
        return (notation.whole if kind == "integer" else notation.measure)(text, parse_unit(schema.get("unit", "")))
    if kind == "any":
        return notation.untyped(text)
    if not text:
        raise Fault("input.expected_scalar")
    return text


def out_of_range(value: float, schema: Schema, hint: Words | str) -> Fault:
    unit = typeset_unit(schema.get("unit"))
    bounds = ", ".join(f"{sign} {show(schema[name])}" for name, sign in BOUNDS.items() if name in schema)
    shown = f"{show(value, 10)} {unit}".strip()
    return Fault("input.out_of_range", value=shown, range=f"{bounds} {unit}".strip(), hint=hint)


def _explain(error: ValidationError, node: Node) -> Fault:
    schema: Any = error.schema
    if error.validator in BOUNDS:
        unit = typeset_unit(schema.get("unit"))
        return out_of_range(error.instance, schema, say("input.bare_unit", unit=unit) if unit else "")  # type: ignore[arg-type]
    if error.validator in ("enum", "const"):
        choices = schema.get("enum", [schema.get("const")])
        return Fault("input.not_a_choice", text=node.value, hint=suggest(str(node.value), map(str, choices)))
    if error.validator == "minItems":
        return Fault("input.too_few", count=error.validator_value)
    if error.validator == "uniqueItems":
        return Fault("input.repeated_item")
    description = schema.get("description", error.message)
    return Fault("input.invalid", text=error.instance, expected=description)


def _drop(data: Any, key: Key) -> None:
    try:
        for part in key[:-1]:
            data = data[part]
        if key and isinstance(data, dict):
            del data[key[-1]]
        elif key:
            data[key[-1]] = None
    except (KeyError, TypeError):
        pass  # dropped already, with what held it
