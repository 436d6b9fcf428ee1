"""Depths from elevations, and thicknesses from the depths of layers' bottoms."""

from typing import Any

from checker.errors import Fault
from checker.expr.numbers import show
from checker.expr.units import parse_unit, typeset_unit
from checker.files.typed import Document, Key, Schema

_AGREEMENT = 0.0101
"""In metres. Logs round each figure to the centimetre."""
_FAULTY = float("nan")
"""A ground level or a bottom that was written but refused, so that nothing more is said about it."""


def _metres(schema: Schema) -> float:
    return parse_unit(schema.get("unit", "")).scale


class Levels:
    def __init__(self, document: Document, scheme: Schema) -> None:
        self.document, self.scheme = document, scheme

    def fill(self, schema: Schema, data: Any, key: Key, ground: float | None = None) -> None:
        if type(data) is list and "properties" in schema["items"]:
            for position, row in enumerate(data):
                self.fill(schema["items"], row, (*key, position), ground)
            for name, field in schema["items"]["properties"].items():
                if "running_total_of" in field:
                    self.differences(schema["items"]["properties"], data, key, name)
        elif isinstance(data, dict) and "properties" in schema:
            fields = schema["properties"]
            ground = own if (own := self.ground(fields, data, key)) is not None else ground
            for name in list(data):
                if "level_of" not in fields[name]:
                    self.fill(fields[name], data[name], (*key, name), ground)
                elif ground is None:
                    self.document.report((*key, name), Fault("intake.no_ground_level"))
                else:
                    depth = ground - data[name] * _metres(fields[name])
                    self.derive(fields, data, key, name, fields[name]["level_of"], depth)

    def ground(self, fields: dict[str, Schema], data: dict[str, Any], key: Key) -> float | None:
        """The group's own ground level, or that of a row which it refers to."""
        for name, field in fields.items():
            if field.get("datum") and (name in data or (*key, name) in self.document.faulty):
                return float(data.get(name, _FAULTY)) * _metres(field)
        for name in (name for name in data if "refers_to" in fields[name]):
            shared = fields[name]["refers_to"]
            for position, row in enumerate((self.document.data or {}).get(shared, ())):
                if row and row.get("id") == data[name]:
                    theirs = self.scheme["properties"][shared]["items"]["properties"]
                    if (ground := self.ground(theirs, row, (shared, position))) is not None:
                        return ground
        return None

    def differences(self, fields: dict[str, Schema], rows: list[Any], key: Key, name: str) -> None:
        part, top = fields[name]["running_total_of"], 0.0
        for position, row in enumerate(row or {} for row in rows):
            if name in row:
                bottom = row[name] * _metres(fields[name])
                self.derive(fields, row, (*key, position), name, part, bottom - top)
                top = bottom
            else:
                top += row.get(part, _FAULTY) * _metres(fields[part])

    def derive(
        self, fields: dict[str, Schema], data: dict[str, Any], key: Key, source: str, target: str, metres: float
    ) -> None:
        document, at = self.document, (*key, target)
        if metres != metres or at in document.faulty:
            return
        value, source = round(metres / _metres(fields[target]), 9) + 0.0, document.derived.get((*key, source), source)
        if target not in data:
            data[target], document.derived[at], document.nodes[at] = value, source, document.nodes[(*key, source)]
        elif abs(data[target] * _metres(fields[target]) - metres) > _AGREEMENT:
            shown = f"{show(value, 8)} {typeset_unit(fields[target].get('unit'))}"
            document.report((*key, source), Fault("input.disagree", one=source, value=shown, other=target))


def check_levels(name: str, fields: dict[str, Schema]) -> None:
    """Refuse a declaration that could never be read."""
    field, length = fields[name], parse_unit("m").dimension
    related = [field[keyword] for keyword in ("level_of", "running_total_of") if keyword in field]
    for other in [name, *related] if related or field.get("datum") else ():
        found = fields.get(other, {})
        if found.get("type") != "number" or parse_unit(found.get("unit", "")).dimension != length or name in related:
            raise Fault("intake.bad_level", name=name, other=other)
