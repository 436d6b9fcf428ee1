"""Typed data to the records that rules read. A field that is not there becomes missing, never a number."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import Any

from checker.errors import Fault, suggest
from checker.expr.numbers import show, to_seconds
from checker.expr.units import typeset_unit
from checker.files.typed import Document, Key, path_text
from checker.files.validation import SoundRows
from checker.intake.text import same_id
from checker.intake.values import choice
from checker.language import types
from checker.language.frames import Frame
from checker.language.values import Input, Missing, Record, Rows, Undecided, Value, number_rows
from checker.scheme.long_lists import Stated
from checker.words import joined, say

_AGREEING_SHARE = 0.002
"""A field and the one that stands for it agree within this share: a slope of 1:0.3 beside an angle of 73.3°."""
_NUMBERING = re.compile(r"^第?[\d①-⑳₀-₉(（][-\d①-⑳₀-₉()（）<>.、_－—\s]*(?:[a-z](?![a-z]))?层?[\s:：]*")
"""What a survey puts before a layer's name: ②-1, (3), 第4层."""


@lru_cache(maxsize=20_000)
def _within(group: types.Member, member: types.Member) -> types.Member:
    """The member with its group's title before its own."""
    return replace(member, title=joined([group.title, member.title])) if group.title and member.title else member


@lru_cache(maxsize=2_000)
def _items(member: types.Member) -> tuple[types.Member, types.Member]:
    """A list's item, and the same as it is asked for when the list is too short."""
    item = types.Member(types.item_of(member.type, ""), member.title, schema=member.schema["items"])
    return item, replace(item, title=say("input.further_row", title=member.title or ""))


class RecordBuilder:
    def __init__(self, document: Document) -> None:
        self.document = document

    def record(self, row: types.Row, data: Any, key: Key, label: str, within: types.Member | None = None) -> Record:
        record = Record({}, label)
        data = data if isinstance(data, dict) else {}
        for name, member in row.members.items():
            value, origin, source = self.source(row, data, key, name)
            at = (*key, name)
            member = _within(within, member) if within else member
            place = self.document.place((*key, source)) if source else None
            inner = f"{label}.{name}" if label else name
            record.fields[name] = Input(path_text(at), member, self.value(member, value, at, inner), origin, place)
        return record

    def source(self, row: types.Row, data: dict[str, Any], key: Key, name: str) -> tuple[Any, str, str | None]:
        """A field's value, how it came about, and the field that it was written in."""
        schema = row.members[name].schema
        other = schema.get("or_from")
        if name in data:
            if other in data and abs(data[other] - data[name]) > _AGREEING_SHARE * abs(data[name]):
                shown = f"{show(data[other])} {typeset_unit(schema.get('unit'))}"
                self.document.report((*key, other), Fault("input.disagree", one=other, value=shown, other=name))
            source = self.document.derived.get((*key, name))
            return data[name], "converted" if source else "stated", source or name
        if (*key, name) in self.document.faulty:
            return None, "absent", None
        if other in data:
            return data[other], "converted", other
        if (clue := schema.get("inferred_from")) in data and (found := choice(_NUMBERING.sub("", data[clue]), schema)):
            return found, "inferred", clue
        if "default" in schema:
            return schema["default"], "default", None
        return None, "absent", None

    def value(self, member: types.Member, data: Any, key: Key, label: str) -> Value:
        kind = member.type
        if "refers_to" in member.schema and data is not None:
            return self.referred(member, data, key, label)
        if isinstance(kind, types.Row) and "refers_to" not in member.schema:
            return self.record(kind, data, key, label, member)
        if data is None:
            return Undecided(missing=(Missing(path_text(key), member),))
        if isinstance(kind, types.ListOf):
            return self.rows(member, data, key, label)
        if isinstance(kind, types.Number):
            return data * kind.unit.scale
        return to_seconds(data) if isinstance(kind, types.Moment) else data

    def rows(self, member: types.Member, data: list[Any], key: Key, label: str) -> Rows | Frame:
        item, further = _items(member)

        def row(position: int) -> Value:
            return self.value(item, data[position], (*key, position), f"{label}[{position + 1}]")

        rows: Rows | Frame
        if isinstance(data, SoundRows):
            rows = Stated(data, Input(path_text(key), member, None, "stated", self.document.place(key)), label, row)
        else:
            rows = Rows(map(row, range(len(data))))
            if isinstance(item.type, types.Row):
                number_rows(rows, label)
        rows.further = Missing(path_text((*key, len(rows))), further)
        if isinstance(item.type, types.Row) and "id" in item.type.members:
            self.refuse_repeated_ids(data, key)
        return rows

    def referred(self, member: types.Member, name: str, key: Key, label: str) -> Value:
        shared = member.schema["refers_to"]
        ids = [row.get("id") if row else None for row in self.document.data.get(shared, ())]
        assert isinstance(member.type, types.Row)
        if name in ids:
            position = ids.index(name)
            return self.record(member.type, self.document.data[shared][position], (shared, position), label)
        if (shared,) not in self.document.faulty:
            hint = suggest(name, filter(None, ids)) if any(ids) else say("input.add_row", list=shared, id=name)
            self.document.report(key, Fault("input.unknown_id", id=name, list=shared, hint=hint))
        return Undecided(missing=(Missing(path_text(key), member),))

    def refuse_repeated_ids(self, rows: list[Any], key: Key) -> None:
        seen = set()
        for position, row in enumerate(rows):
            if row and "id" in row:
                if same_id(str(row["id"])) in seen:
                    self.document.report((*key, position, "id"), Fault("input.repeated_id", id=row["id"]))
                seen.add(same_id(str(row["id"])))
