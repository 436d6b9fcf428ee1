"""An empty scheme in YAML, with each field's label, unit and example in a comment."""

from collections.abc import Iterator
from typing import Any

from checker.files.typed import Schema
from checker.forms.layout import TYPE, WORKS, is_table, ordered
from checker.forms.plain import Data, yaml_text
from checker.forms.wording import as_example, choices, guidance, unit_of
from checker.intake.headings import inside
from checker.scheme.schemas import Schemas
from checker.words import say

_MOST_CHOICES = 16


def write_yaml_form(data: Data, schemas: Schemas, lang: str, example: Data | None) -> bytes:
    """`data` has what the form starts with: the format, and one work's id and type."""
    work, example = data[WORKS][0], example or {}
    schema = schemas.work_type(work[TYPE]).schema
    shared = {"properties": {name: each for name, each in schemas.scheme["properties"].items() if name != WORKS}}
    lines = [f"# {line}" for line in say("forms.yaml_guide", title=schema["label"])[lang].splitlines()]
    lines += _group(shared, data, [example], lang, off=False)
    lines += [f"{WORKS}:", *_row(list(_group(schema, work, example.get(WORKS, []), lang, off=False)))]
    return "\n".join([*lines, ""]).encode()


def _row(lines: list[str]) -> list[str]:
    if lines[0].startswith("#"):
        return ["  -", *(f"    {line}" for line in lines)]
    return [f"  - {lines[0]}", *(f"    {line}" for line in lines[1:])]


def _flow(value: Any) -> str:
    return " ".join(yaml_text([value], flow=True).split())[1:-1]


def _group(schema: Schema, data: Data, examples: list[Data], lang: str, off: bool) -> Iterator[str]:
    """A list, and a group that need not exist, is commented out: left in with no values, it would say that it does."""
    for name, field in ordered(schema):
        shown = [each[name] for each in examples if name in each]
        nested = field["type"] == "object" or is_table(field)
        remark = _remark(field, shown[0] if shown and not nested and name not in (TYPE, "format") else None, lang)
        lines = [f"{name}: {_flow(data[name])}  # {remark}" if name in data else f"{name}:  # {remark}"]
        optional = is_table(field) or (nested and ("absent" in field or "required" in field))
        if is_table(field):
            lines += _row(list(_group(field["items"], {}, [row for rows in shown for row in rows], lang, off=True)))
        elif nested:
            lines += (f"  {line}" for line in _group(field, {}, shown, lang, off or optional))
        yield from (f"# {line}" if optional and not off else line for line in lines)


def _remark(field: Schema, example: Any, lang: str) -> str:
    unit = "" if is_table(field) else unit_of(field)
    parts = [field["label"][lang] + (f" ({unit})" if unit else ""), guidance(field, lang, workbook=False)]
    if "enum" in (own := inside(field)) and len(options := choices(own, lang)) > 1:
        parts.append(" | ".join(options[:_MOST_CHOICES]) + " | …" * (len(options) > _MOST_CHOICES))
    if example is not None:
        parts.append(as_example(_flow(example), lang))
    return " ".join(say("forms.stop")[lang].join(filter(None, parts)).split())
