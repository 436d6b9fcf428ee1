"""The layout of a scheme's workbook. It is a stored format: nothing here may change without a new `VERSION`.

The scheme and each type of work have a sheet of fields, with a column for each work. Each list of rows has a sheet
of its own. A tag near the top of a sheet says which of these it is, so its name and position do not matter.
"""

import re
from collections.abc import Iterator

from checker.files.typed import Schema
from checker.intake.headings import Path

VERSION = 1
TAG = re.compile(r"checker-form/([0-9]{1,4})(?: (\S+)(?: (\S+))?)?")
"""The version, then `scheme` or a type of work, then the path of a list. A sheet of guidance has only the first."""
SUMMARY_TAG = "checker-summary/1"

HEADINGS = {
    "label": {"zh": "项目", "en": "Item"},
    "value": {"zh": "填写", "en": "Value"},
    "unit": {"zh": "单位", "en": "Unit"},
    "example": {"zh": "示例", "en": "Example"},
    "help": {"zh": "说明", "en": "Help"},
    "name": {"zh": "字段名", "en": "Field"},
}
"""Of a sheet of fields. That of a work's column ends with its position among all the works."""
WORKS, TYPE, ID, ANSWERS = "works", "type", "id", "answers"


def tag(*parts: str) -> str:
    return " ".join([f"checker-form/{VERSION}", *filter(None, parts)])


def is_table(schema: Schema) -> bool:
    return schema["type"] == "array" and "properties" in schema["items"]


def is_numeric(schema: Schema) -> bool:
    return schema.get("type") in ("number", "integer")


def ordered(schema: Schema) -> list[tuple[str, Schema]]:
    """A work's answers and submitted figures come after its data."""
    return sorted(schema["properties"].items(), key=lambda field: field[0] in (ANSWERS, "claimed"))


def fields_of(schema: Schema, path: Path = ()) -> Iterator[tuple[Path, Schema]]:
    """Every group and field, but not those inside lists."""
    for name, field in ordered(schema):
        if not field.get("items", {}).get("opaque"):
            yield (*path, name), field
        if field["type"] == "object":
            yield from fields_of(field, (*path, name))
