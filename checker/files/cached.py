"""The files of packs and schemas, typed once and then served from the cache."""

from functools import cache, cached_property
from typing import Any

from checker.cache import remembered
from checker.errors import InputError, Place
from checker.files.nodes import Node, parse_yaml
from checker.files.typed import Document, Key, path_text, read_document, shipped_schema
from checker.resources import SCHEMAS


class CachedDocument(Document):
    """It knows the lines of its values. The file is parsed again only for whoever needs the nodes."""

    def __init__(self, content: bytes, file: str, schema: str) -> None:
        self._content, self._file, self._schema = content, file, schema
        self.problems, self.faulty, self.derived, self.written, self.long_lists = [], set(), {}, {}, {}
        self.data, self._lines = remembered((content, _schema_text(schema)), self._read)

    def _read(self) -> list[Any]:
        document = self._document()
        if document.problems:
            raise InputError(document.problems)
        nodes = document.nodes
        own = {key: node.line for key, node in nodes.items() if not key or node.line != nodes[key[:-1]].line}
        return [document.data, {path_text(key): line for key, line in own.items()}]

    @cached_property
    def nodes(self) -> dict[Key, Node]:  # type: ignore[override]
        return self._document().nodes

    def _document(self) -> Document:
        return read_document(parse_yaml(self._content, self._file), shipped_schema(self._schema))

    def place(self, key: Key) -> Place:
        path = held = path_text(key)
        while held not in self._lines:
            held = held[: max(held.rfind("."), held.rfind("["), 0)]
        return Place(self._file, self._lines[held], path)


@cache
def _schema_text(name: str) -> bytes:
    return (SCHEMAS / f"{name}.schema.yaml").read_bytes()
