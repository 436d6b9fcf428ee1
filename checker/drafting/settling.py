"""From what the places say to the values of one work, one profile or the project. Disagreement leaves a field empty."""

import re
from dataclasses import dataclass, field
from typing import Any

from checker.drafting.places import Claim, Harvest, Listing, Source
from checker.engine.plain import Json
from checker.expr.numbers import equal
from checker.expr.units import typeset_unit
from checker.files.nodes import Node
from checker.files.typed import Document, Key, Schema, path_text
from checker.intake.headings import field_at, inside
from checker.intake.text import fold, narrow
from checker.intake.typist import SchemeTypist
from checker.words import Words, joined, same, say

_STANDS_FOR = ("level_of", "running_total_of", "or_from")
_MEASURE = re.compile(r"((?:^-)?\d[\d.:]*) ?([A-Za-z°][A-Za-z/]*[23²³]?|[毫厘]?米|度|)")


@dataclass(frozen=True)
class Said:
    value: Any
    written: Any
    """As the draft has it: a slope stays 1:0.3."""
    source: Source
    unit: str = ""

    @property
    def shown(self) -> Words:
        return self.written if isinstance(self.written, dict) else same(f"{self.written} {self.unit}".strip())


class _ValueTypist(SchemeTypist):
    """Levels are left as they are until the ground level is known."""

    def typed(self, node: Node, key: Key) -> Any:
        return self.value(node, self.root, key)


def _typed(text: str, unit: str | None, name: str, holder: Schema) -> Document:
    document, schema = Document(), {"type": "object", "properties": holder["properties"]}
    node = Node({name: Node(text.replace("\n", " "), unit=unit)})
    document.data = _ValueTypist(document, schema, schema, None).read(node)
    return document


def _agree(one: Any, other: Any) -> bool:
    return fold(one) == fold(other) if isinstance(one, str) else equal(one, other)


@dataclass
class Owner:
    """A work, a profile or the project. Keys are relative to it."""

    key: Key
    title: str
    schema: Schema
    harvest: Harvest
    fixed: Json = field(default_factory=dict)
    shown: Words | None = None
    """What the labels of its fields begin with."""
    lengths: dict[str, int] = field(default_factory=dict)
    said: dict[Key, list[Said]] = field(default_factory=dict)
    doubted: list[tuple[Key, Claim]] = field(default_factory=list)
    conflicts: list[Json] = field(default_factory=list)

    def holder(self, key: Key) -> Schema:
        return inside(field_at(self.schema, tuple(part for part in key[:-1] if isinstance(part, str))) or {})

    def label(self, key: Key) -> Words:
        parts, schema = [self.shown] if self.shown else [], self.schema
        for part in key:
            if isinstance(part, int):
                parts[-1] = say("drafting.row", label=parts[-1], number=part + 1)
            else:
                schema = inside(schema)["properties"][part]
                parts.append(schema["label"])
        return joined(parts)

    def has(self, path: tuple[str, ...], source: Source) -> bool:
        if field_at(self.schema, path) is None:
            self.harvest.pass_over(source, say("drafting.no_field", type=self.schema["label"]))
            return False
        return True

    def take_list(self, listings: list[Listing], wording: Json) -> None:
        """Several tables of one list add to each other row by row, if they have the same rows."""
        name, named_by = listings[0].name, wording.get("named_by")
        if not self.has((name,), listings[0].source):
            return
        names = [[fold(c.text) for row in each.rows for c in row if c.path == (named_by,)] for each in listings]
        if len({len(each.rows) for each in listings}) > 1 or len({tuple(each) for each in names if each}) > 1:
            self.conflict((name,), [Said(None, say("drafting.rows", count=len(e.rows)), e.source) for e in listings])
            return
        self.lengths[name] = len(listings[0].rows)
        for listing in listings:
            for position, row in enumerate(listing.rows):
                for claim in row:
                    if self.has((name, *claim.path), listing.source):
                        self.hear((name, position, *claim.path), claim)
        for key, said in list(self.said.items()):
            for other, value in wording.get("implies", {}).get(key[-1], {}).items() if key[0] == name else ():
                self.said.setdefault((*key[:-1], other), [Said(value, value, said[0].source)])

    def take(self, claim: Claim, own: bool) -> None:
        """A statement about a list is about each row. A rough one about the whole pit says nothing of one section."""
        if not self.has(claim.path, claim.source):
            return
        first, keys = claim.path[0], list[Key]([claim.path])
        if self.schema["properties"][first]["type"] == "array":
            keys = [(first, position, *claim.path[1:]) for position in range(self.lengths.get(first, 0))]
        if not keys:
            self.harvest.pass_over(claim.source, say("drafting.no_rows"), self.label(claim.path))
        for key in keys:
            self.hear(key, claim, own)

    def hear(self, key: Key, claim: Claim, own: bool = True) -> None:
        name, holder = str(key[-1]), self.holder(key)
        document = _typed(claim.text, claim.unit, name, holder)
        if doubt := claim.doubt or next((problem.message for problem in document.problems), None):
            self.harvest.pass_over(claim.source, doubt, holder["properties"][name]["label"])
            self.doubted += [(key, claim)] * own
            return
        for each, value in document.data.items():
            as_text = holder["properties"][each].get("format") == "slope" or document.derived.get((each,)) == each
            plain = int(value) if isinstance(value, float) and value.is_integer() else value
            written = narrow(claim.text) if as_text else plain
            unit = "" if as_text else typeset_unit(holder["properties"][each].get("unit"))
            self.said.setdefault((*key[:-1], each), []).append(Said(value, written, claim.source, unit))

    def settle(self) -> None:
        against = [(key, claim) for key, claim in self.doubted if key in self.said and self.contradicts(key, claim)]
        for key in list(self.said):
            said = self.said.get(key, [])
            others = [Said(None, claim.text, claim.source) for at, claim in against if at == key]
            if said and (others or not all(_agree(said[0].value, each.value) for each in said)):
                self.empty(key, others)

    def contradicts(self, key: Key, claim: Claim) -> bool:
        """约9m or 6~9m, against 8.5 m elsewhere. Only a statement about all rows of a list may span their values."""
        name, holder, value = str(key[-1]), self.holder(key), self.said[key][0].value
        measures = _MEASURE.findall(narrow(claim.text[:200]))
        unit = next((unit for _, unit in reversed(measures) if unit), claim.unit)
        texts = [claim.text, *(figure + own for figure, own in measures)]
        read = (_typed(text, unit, name, holder).data for text in texts)
        if not (figures := [each[name] for each in read if name in each]):
            return bool(measures) and not isinstance(value, str)
        if len(claim.path) > 1 and isinstance(key[1], int) and not isinstance(value, str):
            return not min(figures) <= value <= max(figures)
        return not all(_agree(value, figure) for figure in figures)

    def related(self, key: Key) -> list[Key]:
        """The fields that would fill this one in, or that it fills in."""
        fields, names = self.holder(key)["properties"], {key[-1]}
        links = [{name, each[word]} for name, each in fields.items() for word in _STANDS_FOR if word in each]
        for link in links * 2:
            names |= link if names & link else set()
        return [at for name in fields if name in names and (at := (*key[:-1], name)) in self.said]

    def empty(self, key: Key, others: list[Said]) -> None:
        self.conflict(key, [*(each for at in self.related(key) for each in self.said.pop(at)), *others])

    def conflict(self, key: Key, said: list[Said]) -> None:
        places = [each.source.as_json() | {"value": each.shown} for each in said]
        entry = {"path": path_text((*self.key, *key)), "label": self.label(key), "message": say("drafting.differ")}
        self.conflicts.append(entry | {"places": places})

    def beside(self, key: Key) -> list[Key]:
        return [at for at in self.said if at[: len(key) - 1] == key[:-1]]

    def refuse(self, key: Key, reason: Words) -> None:
        """A value that the scheme as a whole cannot have."""
        if reason == say("intake.no_ground_level"):
            if "level_of" not in self.holder(key)["properties"][key[-1]]:
                return
        elif len(related := self.related(key)) > 1:
            self.empty(next(at for at in related if self.is_base(at) or at == related[-1]), [])
            return
        for each in self.said.pop(key):
            self.harvest.pass_over(each.source, reason, self.label(key))

    def is_base(self, key: Key) -> bool:
        return not any(word in self.holder(key)["properties"][key[-1]] for word in _STANDS_FOR)

    def data(self) -> Json:
        data: Json = self.fixed | {name: [{} for _ in range(length)] for name, length in self.lengths.items()}
        for key, said in self.said.items():
            holder: Any = data
            for part in key[:-1]:
                holder = holder[part] if isinstance(part, int) else holder.setdefault(part, {})
            holder[key[-1]] = said[0].written
        return {name: data[name] for name in self.schema["properties"] if name in data}

    def sources(self) -> dict[str, Json]:
        found = {}
        for key, (first, *rest) in self.said.items():
            also = [each.as_json() for each in dict.fromkeys(each.source for each in rest) if each != first.source]
            entry = {"label": self.label(key), "value": first.written, "unit": first.unit, "also": also}
            found[path_text((*self.key, *key))] = first.source.as_json() | entry
        return found
