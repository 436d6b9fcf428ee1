"""JSON Schemas for an editor, which completes and checks packs and schemes as they are typed.

An editor types scalars by YAML's rules and not by the schema, so `5.10` reaches it as a number and `110 mm` as text.
These schemas allow for that.
"""

import json
from typing import Any

from checker.expr.units import typeset_unit
from checker.files.typed import BOUNDS, Schema, shipped_schema
from checker.packs.source import EDITIONS, FIELDS, MANIFEST, SAMPLES, WORKS
from checker.scheme.schemas import Schemas

_KEPT = ("$schema", "$ref", "title", "description", "required", "minItems", "maxItems", "minProperties", "uniqueItems")
_FOLDER = ".schemas"


def editor_files(schemas: Schemas) -> dict[str, bytes]:
    """By path within the folder that the editor opens: the schemas, and the settings that tie them to files."""
    made = {name: _relaxed(shipped_schema(name)) for name in ("pack", "rules", "field", "editions")}
    made["scheme"] = _relaxed(schemas.scheme)
    made["scheme"]["properties"]["works"]["items"] = {
        "type": "object",
        "required": ["type"],
        "properties": {"type": {"enum": schemas.type_names}},
        "allOf": [
            {"if": {"properties": {"type": {"const": name}}}, "then": _relaxed(schemas.work_type(name).schema)}
            for name in schemas.type_names
        ],
    }
    patterns = {
        "pack": [f"**/{MANIFEST}"],
        "field": [f"**/{WORKS}/**/*.yaml", f"**/{FIELDS}/**/*.yaml"],
        "scheme": [f"**/{SAMPLES}/*.yaml", "**/schemes/**/*.yaml", "**/*.scheme.yaml"],
        "editions": [f"**/{EDITIONS}"],
    }
    patterns["rules"] = ["**/*.yaml", *(f"!{pattern}" for each in patterns.values() for pattern in each)]
    files: dict[str, Any] = {f"{_FOLDER}/{name}.schema.json": schema for name, schema in made.items()}
    files[".vscode/settings.json"] = {"yaml.schemas": {f"./{_FOLDER}/{n}.schema.json": p for n, p in patterns.items()}}
    return {path: json.dumps(data, ensure_ascii=False, indent=1).encode() for path, data in files.items()}


def _relaxed(schema: Schema) -> Schema:
    result = {key: schema[key] for key in (*_KEPT, *BOUNDS, "pattern", "const", "default") if key in schema}
    if "label" in schema:
        unit = f" ({typeset_unit(schema['unit'])})" if "unit" in schema else ""
        result["title"] = f"{schema['label']['zh']} {schema['label']['en']}{unit}"
    if hints := [f"{schema[key]['zh']} {schema[key]['en']}" for key in ("help", "absent") if key in schema]:
        result["description"] = " / ".join(hints)
    for key in ("properties", "$defs"):
        if key in schema:
            result[key] = {name: _relaxed(part) for name, part in schema[key].items()}
    if "items" in schema:
        result["items"] = _relaxed(schema["items"])
    if isinstance(others := schema.get("additionalProperties"), dict):
        result["additionalProperties"] = _relaxed(others)
    elif "properties" in schema:
        result["additionalProperties"] = False
    if "enum" in schema:
        labels = schema.get("labels", {}).values()
        names = (name for label in labels for name in (label["zh"], label["en"], *label.get("aliases", ())))
        result["enum"] = list(dict.fromkeys([*schema["enum"], *names]))
    elif "type" in schema:
        kinds = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
        also = {"string": ["number", "boolean"], "number": ["string"], "integer": ["string"], "boolean": ["string"]}
        result["type"] = list(dict.fromkeys([*kinds, *also.get(kinds[0], ()), "null"]))
        if kinds[0] in ("number", "integer"):
            result["pattern"] = "[0-9０-９]"
    return result
