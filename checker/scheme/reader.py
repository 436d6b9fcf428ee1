"""A scheme file or mapping to a `Scheme`, collecting every fault on the way."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.errors import Fault, InputError, suggest
from checker.files.folder import Root
from checker.files.nodes import WIDE_COLON, Node
from checker.files.typed import Document, Key, shipped_schema
from checker.intake.names import field_named
from checker.intake.text import is_blank
from checker.intake.typist import SchemeTypist
from checker.intake.values import choice
from checker.language.values import Record
from checker.scheme.constraints import contradictions
from checker.scheme.records import RecordBuilder
from checker.scheme.schemas import Schemas, WorkType


@dataclass(eq=False, repr=False)
class Work:
    type: WorkType
    data: Mapping[str, Any]
    record: Record
    key: Key

    @property
    def id(self) -> str:
        return str(self.data["id"])


@dataclass(eq=False, repr=False)
class Scheme:
    document: Document
    """Its `problems` must be empty before the scheme is checked."""
    works: list[Work]
    phases: list[str]

    @property
    def project(self) -> dict[str, Any]:
        return dict(self.document.data.get("project", {}))

    @property
    def sha256(self) -> str:
        """Of the typed content, so layout, comments and the units that it was typed in do not change it."""
        return sha256_of_data(self.document.data)

    def sha256_of(self, work: Work) -> str:
        """Of the facts of one work: its fields, the rows that it refers to, what it admits to not meeting, and the
        project but for its date and number.
        """
        fields, data = work.type.schema["properties"], self.document.data
        own = {name: value for name, value in work.data.items() if name not in ("answers", "claimed")}
        shared = [(fields[name]["refers_to"], value) for name, value in own.items() if "refers_to" in fields[name]]
        rows = [row for name, value in shared for row in data[name] if row["id"] == value]
        rows += [each for each in (*work.data.get("answers", ()), *data.get("answers", ())) if not each["answer"]]
        return sha256_of_data(
            [own, rows, {key: value for key, value in self.project.items() if key not in ("date", "number")}]
        )

    @property
    def draft(self) -> bool:
        return bool(self.document.data.get("draft"))


def sha256_of_data(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def read_scheme(root: Node, schemas: Schemas) -> Scheme:
    document, folder = Document(), root.folder if isinstance(root, Root) else None
    document.data = SchemeTypist(document, schemas.scheme, schemas.scheme, folder).read(root) or {}
    builder = RecordBuilder(document)
    project = builder.record(schemas.project_row, document.data, (), "").fields
    works = []
    for position in range(len(document.data.get("works", ()))):
        key = ("works", position)
        if work_type := _work_type(document, key, schemas):
            typist = SchemeTypist(document, work_type.schema, schemas.scheme, folder)
            data = typist.read(document.nodes[key], key) | {"type": work_type.name}
            document.data["works"][position] = data
            record = builder.record(work_type.row, data, key, "")
            record.fields.update(project)
            document.problems += contradictions(work_type, record, document.place(key))
            works.append(Work(work_type, data, record, key))
    for name, rows in document.data.items():
        if isinstance(rows, list) and all(isinstance(row, dict | None) for row in rows):
            builder.refuse_repeated_ids(rows, (name,))
    return Scheme(document, works, document.data.get("phases", schemas.scheme["properties"]["phases"]["default"]))


def read_sound_scheme(root: Node, schemas: Schemas) -> Scheme:
    """For callers that have no faults of their own to add."""
    scheme = read_scheme(root, schemas)
    if scheme.document.problems:
        raise InputError(scheme.document.problems)
    return scheme


def _work_type(document: Document, key: Key, schemas: Schemas) -> WorkType | None:
    node, names = document.nodes[key], schemas.type_names
    if not isinstance(node.value, dict):
        colon = WIDE_COLON.search(node.text[:200])
        document.report(key, Fault("files.wide_colon", key=colon[1]) if colon else Fault("input.expected_object"))
        return None
    common = shipped_schema("work")
    keys = [name for name in node.value if (named := field_named(name, common)) and named.field == "type"]
    written = node.get(keys[0]) if keys else Node(None)
    if is_blank(written) or not written.text:
        colon = next(filter(None, (WIDE_COLON.search(name[:200]) for name in node.value)), None)
        fault = Fault("files.wide_colon", key=colon[1]) if colon else Fault("input.no_type", names=", ".join(names))
        document.report((*key, "type"), fault)
        return None
    if not (found := type_named(written.text, schemas)):
        document.nodes[(*key, "type")] = written
        document.report(
            (*key, "type"), Fault("input.not_a_choice", text=written.text, hint=suggest(written.text, names))
        )
    return found


def type_named(text: str, schemas: Schemas) -> WorkType | None:
    """By its name, label or alias."""
    if text in schemas.type_names:
        return schemas.work_type(text)
    heads = {name: schemas.work_type(name).schema for name in schemas.type_names}
    labels = {name: {**schema["label"], "aliases": schema.get("aliases", ())} for name, schema in heads.items()}
    name = choice(text, {"enum": list(heads), "labels": labels})
    return schemas.work_type(name) if name else None
