"""The typist of schemes. It takes every spelling that has one meaning, and names the cause where there is none."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, cast

from checker.errors import Fault
from checker.expr.numbers import equal, show
from checker.expr.units import parse_unit, typeset_unit
from checker.files import limits
from checker.files.folder import POINTER, Folder
from checker.files.nodes import WIDE_COLON, Node, Streamed, from_data
from checker.files.notation import is_number
from checker.files.typed import BOUNDS, Document, Key, Schema, Typist, out_of_range
from checker.intake import values
from checker.intake.hints import unit_hint
from checker.intake.levels import Levels
from checker.intake.long_lists import has_plain_rows, typed_rows
from checker.intake.names import field_named, nearest
from checker.intake.notations import not_a_notation, read_notation
from checker.intake.text import is_blank, is_example, narrow, same_id, says_none, says_present
from checker.intake.units import read_unit
from checker.words import say

if TYPE_CHECKING:
    from jsonschema import ValidationError

_NUMBERS = ("number", "integer")
_ERROR = re.compile(r"#(?:N/A|NAME\?|(?:DIV/0|REF|VALUE|NUM|NULL|SPILL|CALC)!|#{2,})|Err:5\d\d")


class SchemeTypist(Typist):
    def __init__(self, document: Document, root: Schema, scheme: Schema, folder: Folder | None) -> None:
        super().__init__(document, root)
        self.scheme, self.folder = scheme, folder
        self.gaps: set[Key] = set()
        """Readings that a list of numbers marks as not given. They keep their place in it."""

    def typed(self, node: Node, key: Key) -> Any:
        data = super().typed(node, key)
        Levels(self.document, self.scheme).fill(self.root, data, key)
        return data

    def value(self, node: Node, schema: Schema, key: Key) -> Any:
        try:
            node = node if schema.get("opaque") else self.shaped(node, schema, key)
            rows = node.rows if isinstance(node, Streamed) else node.value
            if isinstance(node, Streamed) or (isinstance(rows, list) and _is_long(rows, schema)):
                self.document.nodes[key] = node
                return typed_rows(self, cast(Sequence[Node], rows), schema["items"], key)
        except Fault as fault:
            self.document.nodes[key] = node
            self.document.report(key, fault.with_traceback(None))
            return None
        return super().value(node, schema, key)

    def within(self, schema: Schema) -> SchemeTypist:
        return SchemeTypist(self.document, schema, self.scheme, self.folder)

    def lone_value(self, node: Node, schema: Schema) -> Any:
        """A field that does not depend on those beside it. None if it is not given."""
        if _not_given(node, schema):
            return None
        if node.kind == "unquoted" and "：" in node.text:
            raise Fault("files.wide_colon", key=node.text)
        return self.scalar(self.shaped(node, schema, ()), schema["type"], schema, ())

    def shaped(self, node: Node, schema: Schema, key: Key) -> Node:
        """A list or a group from the text that stands for one."""
        kind = schema.get("type")
        if node.fault:
            raise node.fault
        if _ERROR.fullmatch(node.text):  # as a CSV file keeps it
            raise Fault("files.error_cell", text=node.text)
        if is_example(node):
            raise Fault("intake.example", text=node.text)
        if isinstance(node.value, list) and kind == "array":
            if node.kind == "tight_commas" and schema["items"].get("type") == "number":
                raise Fault("intake.comma_in_list")
            if node.unit:
                return node.holding([replace(item, unit=item.unit or node.unit) for item in node.value])
        if not isinstance(node.value, str) or kind not in ("object", "array"):
            return node
        if kind == "object" and says_present(node):
            return node.holding({})
        if kind == "array" and not schema["items"].get("opaque"):
            if says_none(node) and values.choice(node.text, schema["items"]) is None:
                return node.holding([])
            if pointer := POINTER.fullmatch(node.text[:1000]):
                from checker.intake.pointed import pointed_table

                return pointed_table(self.folder, pointer[1], pointer[2], schema, key, node)
            if schema["items"].get("type") != "object":
                return self.split(node, schema["items"])
        if node.column is None and (colon := WIDE_COLON.search(node.text[:200])):
            raise Fault("files.wide_colon", key=colon[1])
        raise Fault("intake.expected_table") if kind == "array" and node.sheet else Fault(f"input.expected_{kind}")

    def split(self, node: Node, item: Schema) -> Node:
        def placed(part: Node) -> Node:
            inner = [placed(each) for each in part.value] if isinstance(part.value, list) else part.value
            return replace(node, value=inner)

        return placed(from_data(values.several(node.text, item.get("type") in _NUMBERS)))

    def item(self, node: Node, schema: Schema, key: Key) -> Any:
        if schema.get("type") in _NUMBERS and is_blank(node):
            self.document.nodes[key] = node
            self.gaps.add(key)
            return None
        return self.value(node, schema, key)

    def mapping(self, node: Node, entries: dict[str, Node], schema: Schema, key: Key) -> dict[str, Any]:
        fields = schema.get("properties", {})
        named: dict[str, Node] = {}
        repeats = []
        for written, entry in (*entries.items(), *node.repeats):
            try:
                found = field_named(written, schema)
            except Fault as fault:
                self.document.nodes[(*key, written)] = entry
                self.document.report((*key, written), fault)
                continue
            name = found.field if found else written
            if found and found.unit:
                entry = replace(entry, unit=found.unit)
            if found and _not_given(entry, fields[name]):
                entry = entry.holding(None)
            if name in named:
                repeats.append((name, entry))
            else:
                named[name] = entry
        _redirect_slopes(named, fields)
        sizes = self.take_notations(named, fields, key)
        data = super().mapping(replace(node, repeats=tuple(repeats)), named, schema, key)
        for source, name, value in sizes:
            self.put_size(data, fields, key, source, name, value)
        self.refuse_swallowed(data, named, schema, key)
        return data

    def take_notations(
        self, entries: dict[str, Node], fields: dict[str, Schema], key: Key
    ) -> list[tuple[str, str, float]]:
        """Blank the entries that are in a notation, and return each (entry, field, value) that they give."""
        sizes = []
        for name, entry in entries.items():
            if "notations" not in fields.get(name, ()) or not entry.text or entry.fault:
                continue
            try:
                if not (reading := read_notation(entry.text, name, fields)):
                    continue
                unit = parse_unit(fields[name].get("unit", ""))
                if entry.unit and read_unit(entry.unit).scale != unit.scale:
                    raise Fault("intake.notation_unit", text=entry.text, unit=entry.unit)
            except Fault as fault:
                entries[name] = replace(entry, fault=fault)
                continue
            entries[name], self.document.written[(*key, name)] = entry.holding(None), entry.text
            if reading.worked_out:
                self.document.derived[(*key, name)] = name
            sizes += [(name, field, value) for field, value in reading.values.items()]
        return sizes

    def put_size(
        self, data: dict[str, Any], fields: dict[str, Schema], key: Key, source: str, name: str, value: float
    ) -> None:
        document, at = self.document, (*key, name)
        if name in data and not equal(data[name], value):
            shown = f"{show(value)} {typeset_unit(fields[name].get('unit'))}".strip()
            written = document.written[(*key, source)]
            document.report((*key, source), Fault("input.disagree", one=written, value=shown, other=name))
        elif name not in data and at not in document.faulty:
            data[name] = int(value) if fields[name]["type"] == "integer" and value == int(value) else value
            if name != source:
                document.nodes[at], document.derived[at] = document.nodes[(*key, source)], source

    def refuse_swallowed(self, data: dict[str, Any], entries: dict[str, Node], schema: Schema, key: Key) -> None:
        """To YAML, `{name: 道路，pressure：15}` is only a name."""
        for name, entry in entries.items():
            if entry.kind == "unquoted" and name in data and "：" in entry.text:
                for match in re.finditer(r"(?:[，；]| )\s?([^\s，；：]{1,60})：", entry.text):
                    if (found := field_named(match[1], schema)) and found.field not in entries:
                        self.document.report((*key, name), Fault("intake.swallowed", key=match[1]))

    def unknown(self, name: str, entry: Node, schema: Schema) -> Fault:
        if entry.value is None and (colon := WIDE_COLON.search(name[:200])):
            return Fault("files.wide_colon", key=colon[1])
        if entry.value is None and re.fullmatch(r"\d+ ?[^\d\s]*", name):
            return Fault("intake.split_number", text=name)
        if entry.value is None and re.search("[: ]", name):
            return super().unknown(name, entry, schema)
        return Fault("input.unknown_key", key=name, hint=nearest(name, schema))

    def scalar(self, node: Node, kind: str, schema: Schema, key: Key) -> Any:
        text, form = node.text, schema.get("format")
        if node.kind in ("date", "time") and (form != "date" or node.kind == "time"):
            raise Fault("intake.slope_as_time" if form == "slope" else "intake.turned_into_date", text=text)
        if form == "date":
            return values.moment(text)
        if form == "slope":
            if node.unit and not same_id(node.unit).startswith(("1:", "高", "rise")):  # such as 宽:高
                raise Fault("input.not_a_slope", text=f"{text} ({node.unit})")
            self.document.written[key] = text
            return values.slope(text)
        chosen = values.choice(text, schema) if "enum" in schema else None
        if kind in _NUMBERS:
            try:
                read = values.whole if kind == "integer" else values.number
                return read(chosen or text, parse_unit(schema.get("unit", "")), None if chosen else node.unit)
            except Fault as fault:
                better = values.not_a_choice(text, schema) if "labels" in schema else not_a_notation(text, schema)
                raise better or fault from None
        if kind == "boolean":
            return values.truth(text)
        if "enum" in schema and chosen is None:
            raise values.not_a_choice(text, schema)
        if is_blank(node):
            if chosen is None:
                raise Fault("input.expected_scalar")
        elif form == "code":
            return "".join(narrow(text).split())
        elif "refers_to" in schema:
            return self.referred_id(text, schema["refers_to"])
        return chosen or text.replace("\r\n", "\n")

    def referred_id(self, text: str, shared: str) -> str:
        ids = (row.get("id", "") for row in (self.document.data or {}).get(shared, ()) if row)
        return next((str(known) for known in ids if same_id(known) == same_id(text)), text)

    def explain(self, error: ValidationError, key: Key) -> Fault | None:
        if key in self.gaps:
            return None
        if error.validator not in BOUNDS:
            return super().explain(error, key)
        value: Any = error.instance
        schema: Any = error.schema
        node = self.document.nodes[key]
        if key in self.document.derived:
            return out_of_range(value, schema, say("intake.comes_from", name=self.document.derived[key]))
        if node.unit and is_number(narrow(node.text)) and read_unit(node.unit) != parse_unit(schema.get("unit", "")):
            return out_of_range(value, schema, say("input.bare_unit", unit=node.unit))
        return out_of_range(value, schema, unit_hint(value, schema) if is_number(narrow(node.text)) else "")


def _is_long(rows: list[Node], schema: Schema) -> bool:
    return limits.LONG <= len(rows) <= schema.get("maxItems", len(rows)) and has_plain_rows(schema)


def _not_given(node: Node, schema: Schema) -> bool:
    if isinstance(node.value, list):
        return bool(node.value) and schema.get("items", {}).get("type") in _NUMBERS and all(map(is_blank, node.value))
    if schema.get("type") == "object" and "absent" in schema and says_none(node) and not node.fault:
        return True
    return is_blank(node) and node.value not in schema.get("enum", ())


def _redirect_slopes(entries: dict[str, Node], fields: dict[str, Schema]) -> None:
    """A slope that is written in place of the angle that it stands for."""
    for name in list(entries):
        other = fields.get(name, {}).get("or_from", "")
        free = other not in entries or entries[other].value is None
        if fields.get(other, {}).get("format") == "slope" and free and values.is_ratio(entries[name].text):
            entries[other] = entries.pop(name)
