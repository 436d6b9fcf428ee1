"""Two versions of a scheme: what changed, and what that did to the failures."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.engine.memory import Memory
from checker.engine.plain import Json
from checker.engine.result import evaluate
from checker.files.nodes import Node
from checker.files.typed import Schema
from checker.packs.library import Library
from checker.scheme.reader import Scheme, read_scheme
from checker.scheme.schemas import Schemas

FORMAT = 1
GROUPS = ("newly_failing", "still_failing", "unsettled", "dropped", "fixed")
_SHOWN = ("status", "basis", "value", "limit", "relation", "unit")


def compare(first: Node, second: Node, library: Library, memory: Memory | None = None) -> Json:
    """Of the old and the new version. Only a pass is `fixed`: a failure that lost its data is `unsettled`.

    `memory` is left with what the new version computed.
    """
    old, new = (evaluate(root, library, memory=memory) for root in (first, second))
    before, after = ({(f["work"], f["rule"], f["item"]): f for f in side["findings"]} for side in (old, new))
    open_rules = {key[:2] for key, finding in after.items() if key[2] is None and finding["status"] != "not_applicable"}
    groups: dict[str, list[Json]] = {name: [] for name in GROUPS}
    for key, finding in (before | after).items():
        was, now = (side[key]["status"] if key in side else None for side in (before, after))
        if now == "fail":
            group = "still_failing" if was == "fail" else "newly_failing"
        elif was != "fail":
            continue
        elif now == "not_applicable" or (now is None and key[:2] not in open_rules):
            group = "dropped"
        else:
            group = "fixed" if now == "pass" else "unsettled"
        sides = {
            name: {part: side[key][part] for part in _SHOWN} if key in side else None
            for name, side in (("old", before), ("new", after))
        }
        groups[group].append({part: finding[part] for part in ("work", "rule", "item", "title", "strength")} | sides)
    heads = {
        name: {"verdict": result["verdict"], "file": result["scheme"]["file"], "sha256": result["scheme"]["sha256"]}
        for name, result in (("old", old), ("new", new))
    }
    return {"format": FORMAT, **heads, "changes": list(_changes((first, second), library.schemas)), **groups}


def _changes(versions: Sequence[Node], schemas: Schemas) -> Iterator[Json]:
    before, after = (dict(_leaves(read_scheme(root, schemas), schemas.scheme)) for root in versions)
    for path, (field, _) in (before | after).items():
        was, now = (side[path][1] if path in side else None for side in (before, after))
        if was != now:
            yield {"path": path, "title": field.get("label"), "unit": field.get("unit"), "old": was, "new": now}


def _leaves(scheme: Scheme, schema: Schema) -> Iterator[tuple[str, tuple[Schema, Any]]]:
    def walk(data: Any, field: Schema, path: str) -> Iterator[tuple[str, tuple[Schema, Any]]]:
        if isinstance(data, dict) and data:
            for name, value in data.items():
                yield from walk(value, field["properties"][name], f"{path}.{name}".lstrip("."))
        elif isinstance(data, list) and any(isinstance(row, dict) for row in data):
            for number, row in enumerate(data, 1):
                yield from walk(row, field["items"], f"{path}[{_name(row) or number}]")
        else:
            yield path, (field, data)

    yield from walk({name: value for name, value in scheme.document.data.items() if name != "works"}, schema, "")
    for work in scheme.works:
        yield from walk(dict(work.data), work.type.schema, f"works[{_name(work.data)}]")


def _name(row: Any) -> str:
    """Rows that have a name of their own are matched by it, so that a new row does not shift the rest."""
    if "id" in row:
        return f'"{row["id"]}"'
    named = " ".join(row[key] for key in ("rule", "item", "quantity") if key in row) if "rule" in row else ""
    return named and f'"{named}"'
