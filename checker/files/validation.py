"""Faults against a JSON Schema. jsonschema finds them; a quick walk spares it the data that plainly has none."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from jsonschema import ValidationError

Schema = dict[str, Any]

_CLASSES: dict[str, tuple[type, ...]] = {
    "object": (dict,), "array": (list,), "string": (str,), "boolean": (bool,), "integer": (int,),
    "number": (int, float),
}  # fmt: skip
_NOT_WALKED = frozenset(
    ("allOf", "anyOf", "oneOf", "not", "if", "contains", "prefixItems", "patternProperties", "propertyNames",
     "dependentRequired", "dependentSchemas", "multipleOf", "minLength", "maxLength", "maxProperties", "$dynamicRef",
     "unevaluatedItems", "unevaluatedProperties")
)  # fmt: skip


class SoundRows(list[Any]):
    """A long list whose rows were validated as they were typed."""


def violations(data: Any, schema: Schema) -> Iterator[ValidationError]:
    if not plainly_valid(data, schema, schema):
        yield from _validator()(schema).iter_errors(data)


@cache
def _validator() -> Any:
    from jsonschema import Draft202012Validator, validators

    def items(validator: Any, wanted: Schema, data: Any, schema: Schema) -> Iterator[ValidationError]:
        if not isinstance(data, SoundRows):
            yield from Draft202012Validator.VALIDATORS["items"](validator, wanted, data, schema)

    return validators.extend(Draft202012Validator, {"items": items})  # type: ignore[no-untyped-call]


def plainly_valid(data: Any, schema: Schema, root: Schema) -> bool:
    """False wherever there is any doubt."""
    kind = list if type(data) is SoundRows else type(data)
    if not _NOT_WALKED.isdisjoint(schema):
        return False
    if "$ref" in schema and not plainly_valid(data, root["$defs"][schema["$ref"].removeprefix("#/$defs/")], root):
        return False
    if isinstance(wanted := schema.get("type"), str):
        if kind not in _CLASSES.get(wanted, ()):
            return False
    elif wanted and not any(kind in _CLASSES.get(name, ()) for name in wanted):
        return False
    if "enum" in schema and not _among(data, schema["enum"]):
        return False
    if "const" in schema and not _among(data, [schema["const"]]):
        return False
    if kind is float or kind is int:
        return bool(
            schema.get("minimum", data) <= data <= schema.get("maximum", data)
            and ("exclusiveMinimum" not in schema or data > schema["exclusiveMinimum"])
            and ("exclusiveMaximum" not in schema or data < schema["exclusiveMaximum"])
        )
    if kind is str:
        return "pattern" not in schema or re.search(schema["pattern"], data) is not None
    if kind is list:
        return _valid_list(data, schema, root)
    return _valid_mapping(data, schema, root) if kind is dict else kind is bool


def _among(data: Any, choices: list[Any]) -> bool:
    return not isinstance(data, (dict, list)) and any(type(each) is type(data) and each == data for each in choices)


def _valid_list(data: list[Any], schema: Schema, root: Schema) -> bool:
    if not schema.get("minItems", 0) <= len(data) <= schema.get("maxItems", len(data)):
        return False
    if schema.get("uniqueItems") and not (all(type(item) is str for item in data) and len(set(data)) == len(data)):
        return False
    items = schema.get("items", {})
    return type(data) is SoundRows or all(plainly_valid(item, items, root) for item in data)


def _valid_mapping(data: dict[str, Any], schema: Schema, root: Schema) -> bool:
    if len(data) < schema.get("minProperties", 0) or any(name not in data for name in schema.get("required", ())):
        return False
    known, others = schema.get("properties", {}), schema.get("additionalProperties", True)
    for name, value in data.items():
        part = known.get(name, others)
        if part is False or (part is not True and not plainly_valid(value, part, root)):
            return False
    return True
