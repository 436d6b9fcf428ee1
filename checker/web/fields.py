"""The schemas as the page's forms need them: in one language, with units and guidance."""

import re

from checker.engine.plain import Json
from checker.files.typed import Schema
from checker.forms.layout import TYPE, WORKS, is_table, ordered
from checker.forms.wording import guidance, unit_of
from checker.intake.headings import inside
from checker.packs.library import Library
from checker.report.wording import Voice
from checker.words import say

_NOT_SHOWN = ("format", "draft", WORKS)
_ON_BRACKETS = re.compile(r"[^.;。；]*\[\][^.;。；]*[.;。；]?")
"""Advice to write `[]` for none. The page has a button for that."""


def scheme_form(library: Library, lang: str) -> Json:
    return {"fields": [f for f in _fields(library.schemas.scheme, lang) if f["name"] not in _NOT_SHOWN]}


def work_form(name: str, library: Library, lang: str) -> Json:
    schema = library.schemas.work_type(name).schema
    fields = {field["name"]: field for field in _fields(schema, lang) if field["name"] != TYPE}
    packs = [[p.id, p.manifest.data.get("code") or p.manifest.data["title"][lang]] for p in library.packs.values()]
    fields["standards"] |= {"kind": "choices", "options": [p for p in packs if name in library.packs[p[0]].works]}
    return {"label": schema["label"][lang], "fields": list(fields.values())}


def _fields(schema: Schema, lang: str) -> list[Json]:
    required = schema.get("required", ())
    return [
        _field(name, field, lang) | {"required": name in required}
        for name, field in ordered(schema)
        if not field.get("items", {}).get("opaque")
    ]


def _field(name: str, schema: Schema, lang: str) -> Json:
    holder, several = inside(schema), schema["type"] == "array"
    advice = _ON_BRACKETS.sub("", guidance(schema, lang, workbook=False)).strip(" ;；")
    field = {
        "name": name, "label": schema["label"][lang], "help": advice,
        "optional": "absent" in schema, "mayBeEmpty": several and schema["minItems"] == 0,
    }  # fmt: skip
    if schema["type"] == "object" or is_table(schema):
        return field | {"kind": "table" if several else "group", "fields": _fields(holder, lang)}
    unit = Voice(lang).unit(unit_of(schema))
    if options := _options(holder, lang):
        return field | {"kind": "choices" if several else "choice", "options": options, "unit": unit}
    if "refers_to" in schema:
        return field | {"kind": "choice", "refersTo": schema["refers_to"]}
    return field | {
        "help": guidance(schema, lang, workbook=several),
        "kind": "values" if several else "value",
        "unit": unit,
        "numeric": holder["type"] in ("number", "integer"),
    }


def _options(schema: Schema, lang: str) -> list[list[object]]:
    if schema["type"] == "boolean":
        return [[True, say("forms.yes")[lang]], [False, say("forms.no")[lang]]]
    labels = schema.get("labels", {})
    return [[each, labels[str(each)][lang] if str(each) in labels else str(each)] for each in schema.get("enum", ())]
