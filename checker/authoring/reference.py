"""Reference pages in Markdown, made from the packs and schemas."""

from collections import Counter
from collections.abc import Iterable, Iterator

from checker.files.typed import Schema
from checker.forms.wording import choices, guidance, unit_of
from checker.intake.headings import inside
from checker.packs.ledger import ledger
from checker.packs.library import Library
from checker.words import say

_STATES = ("computed", "review", "informative", "not_encoded")


def overview_page(library: Library, lang: str) -> str:
    """Each pack with its scope and the states of its clauses, and each type of work with its packs."""
    packs, types = [], []
    for pack in library.packs.values():
        data, states = pack.manifest.data, Counter(entry["state"] for entry in ledger(pack))
        scope = data.get("scope", {}).get(lang, "")
        packs.append([f"`{pack.id}`", data["title"][lang], *(str(states[state]) for state in _STATES), scope])
    for name in library.schemas.type_names:
        users = ", ".join(pack.id for pack in library.packs.values() if name in pack.works)
        types.append([f"`{name}`", library.schemas.work_type(name).schema["label"][lang], users])
    pack_heads = [*_heads(lang, "pack", "name"), *(say(f"terms.state.{state}")[lang] for state in _STATES)]
    return "\n\n".join(
        [
            say("reference.overview")[lang],
            _table([*pack_heads, *_heads(lang, "scope")], packs),
            _table(_heads(lang, "type", "name", "packs"), types),
        ]
    )


def fields_page(schema: Schema, lang: str) -> str:
    return _table(_heads(lang, "field", "name", "unit", "choices", "notes"), _fields(schema, "", lang))


def _fields(schema: Schema, prefix: str, lang: str) -> Iterator[list[str]]:
    for name, field in schema["properties"].items():
        inner = inside(field)
        listed = ", ".join(choices(inner, lang)) if "enum" in inner else ""
        notes = "" if inner.get("opaque") else guidance(field, lang, workbook=False)
        yield [f"`{prefix}{name}`", field["label"][lang], unit_of(field), listed, notes]
        if "properties" in inner:
            yield from _fields(inner, f"{prefix}{name}{'[]' * ('items' in field)}.", lang)


def _heads(lang: str, *keys: str) -> list[str]:
    return [say(f"reference.{key}")[lang] for key in keys]


def _table(heads: list[str], rows: Iterable[list[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join(
        "| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in line) + " |" for line in lines
    )
