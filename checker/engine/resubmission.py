"""Two versions of a scheme: what changed, and what that did to the failures."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.engine.memory import Memory
from checker.engine.plain import Json
from checker.engine.result import evaluate
from checker.expr.printer import to_text
from checker.expr.tree import Constant
from checker.files.nodes import Node
from checker.files.typed import Schema
from checker.packs.library import Library
from checker.scheme.reader import Scheme, read_scheme
from checker.scheme.schemas import Schemas
from checker.words import LANGUAGES

FORMAT = 1
GROUPS = ("newly_failing", "still_failing", "unsettled", "dropped", "shifted", "fixed")
_SHOWN = ("status", "basis", "value", "limit", "relation", "unit")


def compare(first: Node, second: Node, library: Library, memory: Memory | None = None) -> Json:
    """Of the old and the new version. Only a pass is `fixed`: a failure that lost its data is `unsettled`.

    Rows are matched by position, so a row's pass is `shifted` where the failing row may have moved or gone.
    `memory` is left with what the new version computed.
    """
    old, new = (evaluate(root, library, memory=memory) for root in (first, second))
    before, after = ({(f["work"], f["rule"], f["item"]): f for f in side["findings"]} for side in (old, new))
    open_rules = {key[:2] for key, finding in after.items() if key[2] is None and finding["status"] != "not_applicable"}
    statuses = {key: [side.get(key, {}).get("status") for side in (before, after)] for key in before | after}
    disturbed = {key[:2] for key, (was, now) in statuses.items() if key[2] is not None and _hints_at_move(was, now)}
    groups: dict[str, list[Json]] = {name: [] for name in GROUPS}
    for key, finding in (before | after).items():
        was, now = statuses[key]
        if now == "fail":
            group = "still_failing" if was == "fail" else "newly_failing"
        elif was != "fail":
            continue
        elif now == "not_applicable" or (now is None and key[:2] not in open_rules):
            group = "dropped"
        elif now != "pass":
            group = "unsettled"
        else:
            group = "shifted" if key[2] is not None and key[:2] in disturbed else "fixed"
        sides = {name: _side(side[key]) if key in side else None for name, side in (("old", before), ("new", after))}
        groups[group].append({part: finding[part] for part in ("work", "rule", "item", "title", "strength")} | sides)
    heads = {"old": _head(old), "new": _head(new)}
    return {"format": FORMAT, **heads, "changes": list(_changes((first, second), library.schemas)), **groups}


def _head(result: Json) -> Json:
    works = [{"id": work["id"], "not_checked": work["not_checked"]} for work in result["works"]]
    scheme = result["scheme"]
    return {"verdict": result["verdict"], "file": scheme["file"], "sha256": scheme["sha256"], "works": works}


def _hints_at_move(was: str | None, now: str | None) -> bool:
    """The row is new or gone, or may now hold a row that failed elsewhere."""
    return was is None or now is None or (was not in ("fail", now) and now != "pass")


def _side(finding: Json) -> Json:
    texts = _texts(finding["value"], finding["limit"])
    checks = [step for step in finding["trace"] if step["kind"] == "check"] if texts else []
    symbols = checks[-1]["symbols"] if checks else {}
    labels = _labels(texts, {text: symbols.get(to_text(Constant(text))) for text in texts})
    return {part: finding[part] for part in _SHOWN} | {"labels": labels}


def _texts(*values: Any) -> list[str]:
    """The categories among values and lists of values."""
    items = (item for value in values for item in (value if isinstance(value, list) else [value]))
    return [item for item in items if isinstance(item, str)]


def _labels(texts: Sequence[str], known: Json) -> Json:
    return {text: {lang: known[text][lang] for lang in LANGUAGES} for text in texts if known.get(text)}


def _changes(versions: Sequence[Node], schemas: Schemas) -> Iterator[Json]:
    before, after = (dict(_leaves(read_scheme(root, schemas), schemas.scheme)) for root in versions)
    for path, (field, _) in (before | after).items():
        was, now = (side[path][1] if path in side else None for side in (before, after))
        if was != now:
            labels = _labels(_texts(was, now), field.get("items", field).get("labels", {}))
            heading = {"path": path, "title": field.get("label"), "unit": field.get("unit")}
            yield heading | {"old": was, "new": now, "labels": labels}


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
