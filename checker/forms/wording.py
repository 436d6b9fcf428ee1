"""What a form says about a field, and how it shows a value."""

import json
from typing import Any

from checker.expr.numbers import show
from checker.expr.units import parse_unit, typeset_unit
from checker.files.folder import POINTER
from checker.files.nodes import Node
from checker.files.typed import Schema
from checker.forms.layout import is_numeric, is_table
from checker.intake.headings import inside
from checker.intake.text import EXAMPLE_MARKS, says_none
from checker.intake.values import choice, several
from checker.words import say

GAP = "—"
Shown = str | float


def unit_of(schema: Schema) -> str:
    holder = inside(schema)
    return "" if holder.get("format") == "slope" else typeset_unit(str(parse_unit(holder.get("unit", ""))))


def shown(value: Any, schema: Schema, lang: str) -> Shown:
    """A value in one cell."""
    if value is None:
        return GAP
    if isinstance(value, dict | list) and not value:
        return say("forms.present" if value == {} else "forms.none")[lang]
    if isinstance(value, list):
        parts = [str(shown(item, schema["items"], lang)) for item in value]
        text, numbers = "; ".join(parts), is_numeric(schema["items"])
        safe = not any(isinstance(item, list) for item in value) and not text.startswith("[")
        if (
            safe
            and not POINTER.fullmatch(text)
            and not says_none(Node(text))
            and [str(part).strip() for part in several(text, numbers)] == parts
        ):
            return text
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, bool):
        return say("forms.yes" if value else "forms.no")[lang]
    label = schema.get("labels", {}).get(str(value))
    found: Shown = label[lang] if label and choice(label[lang], schema) == str(value) else value
    return found


def as_example(value: Shown, lang: str) -> str:
    return f"{EXAMPLE_MARKS[lang]}{show(value) if isinstance(value, float) else value}"


def choices(schema: Schema, lang: str) -> list[str]:
    """For a drop-down list."""
    options: list[Any] = schema.get("enum", [True, False] if schema["type"] == "boolean" else [])
    if schema["type"] == "object" and "absent" in schema:
        options = [{}, []]
    elif is_table(schema) and schema["minItems"] == 0:
        options = [[]]
    return [str(shown(option, schema, lang)) for option in options]


def guidance(schema: Schema, lang: str, workbook: bool) -> str:
    parts = [schema["help"][lang]] if "help" in schema else []
    if workbook:
        parts = [part.replace("[]", say("forms.quoted_none")[lang]) for part in parts]
    if "absent" in schema:
        parts.append(say("forms.if_blank", meaning=schema["absent"])[lang])
    elif "default" in schema:
        value = shown(schema["default"], schema, lang)
        parts.append(say("forms.default", value=show(value) if isinstance(value, float) else value)[lang])
    if forms := [each for each in schema.get("notations", ()) if isinstance(each, dict) and "example" in each]:
        parts.append(say("forms.notations", examples=", ".join(each["example"] for each in forms))[lang])
    for keyword in ("level_of", "running_total_of"):
        if keyword in schema:
            parts.append(say(f"forms.{keyword}")[lang])
    if workbook and schema["type"] == "array" and not is_table(schema):
        parts.append(say("forms.several")[lang])
    if schema.get("format") in ("slope", "date"):
        parts.append(say(f"forms.{schema['format']}")[lang])
    elif workbook and "minimum" in schema and "maximum" in schema and "enum" not in schema:
        parts.append(say("forms.range", low=show(schema["minimum"]), high=show(schema["maximum"]))[lang])
    return say("forms.stop")[lang].join(parts)
