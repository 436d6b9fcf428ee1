"""rules/drafting.yaml, joined with the schemas' labels and aliases."""

import re
from dataclasses import dataclass
from functools import cached_property

from checker.engine.plain import Json
from checker.files.cached import CachedDocument
from checker.files.nodes import read_bytes
from checker.files.typed import Schema
from checker.intake.headings import Path, field_at
from checker.intake.text import narrow
from checker.resources import RULES
from checker.scheme.schemas import Schemas
from checker.words import Words, say

PROJECT, PROFILE = "project", "profile"
"""The topics that are no family of works."""


@dataclass(frozen=True, eq=False)
class Term:
    """A field that statements and key-value tables may name."""

    topic: str
    path: Path
    field: Schema
    names: list[str]
    subject: str | None

    @cached_property
    def holder(self) -> Schema:
        """In the shape in which `field_named` looks for it."""
        symbols = [name for name in self.field.get("aliases", ()) if name.isascii() and len(name) < 4]
        return {"properties": {"?": self.field | {"label": {}, "aliases": [*self.names, *symbols]}}}


@dataclass(frozen=True, eq=False)
class ListKind:
    topic: str
    name: str
    row: Schema
    entry: Json


class Vocabulary:
    def __init__(self, schemas: Schemas) -> None:
        path = RULES / "drafting.yaml"
        self.data: Json = CachedDocument(read_bytes(path), str(path), "drafting").data
        self.schemas = schemas
        self.topics: dict[str, Json] = self.data["topics"]
        self.patterns = {name: re.compile(text) for name, text in self.data["patterns"].items()}
        self.terms = [self._term(topic, each) for topic, entry in self.topics.items() for each in entry["fields"]]
        self.lists = [
            self._list(topic, each) for topic, entry in self.topics.items() for each in entry.get("lists", ())
        ]

    def __getitem__(self, name: str) -> re.Pattern[str]:
        return self.patterns[name]

    def group(self, name: str) -> str:
        return f"(?:{self.patterns[name].pattern})"

    def aside(self, text: str, pattern: str = "something_else") -> Words | None:
        """Why what follows `text` may be about something other than the work, if there is a sign of that."""
        found = self.patterns[pattern].search(text)
        return say("drafting.something_else", word=found[0]) if found else None

    def schema(self, name: str) -> Schema:
        """Of the project, a profile or a type of work."""
        if name in (PROJECT, PROFILE):
            return self.schemas.scheme if name == PROJECT else self.schemas.scheme["properties"]["profiles"]["items"]
        return self.schemas.work_type(name).schema

    def field(self, topic: str, path: Path) -> Schema:
        """As the first type of the topic that has it declares it."""
        for name in self.topics[topic].get("types", [topic]):
            if name in (PROJECT, PROFILE, *self.schemas.type_names) and (found := field_at(self.schema(name), path)):
                return found
        raise LookupError(f"drafting.yaml: {topic}: {'.'.join(path)}")

    def _term(self, topic: str, entry: Json) -> Term:
        path = tuple(entry["path"].split("."))
        field = self.field(topic, path)
        own = [re.sub(r"\(.*\)$", "", narrow(field["label"]["zh"])), *field.get("aliases", ())]
        names = [*entry.get("names", ()), *(name for name in own if not name.isascii() and "only_these" not in entry)]
        return Term(topic, path, field, list(dict.fromkeys(names)), entry.get("subject"))

    def _list(self, topic: str, entry: Json) -> ListKind:
        row, more = self.field(topic, (entry["path"],))["items"], entry.get("columns", {})
        fields = {
            name: field | {"aliases": [*field.get("aliases", ()), *more.get(name, ())]}
            for name, field in row["properties"].items()
            if field["type"] not in ("array", "object")
        }
        return ListKind(topic, entry["path"], {"properties": fields}, entry)
