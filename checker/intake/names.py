"""Which field a key or a heading names, and in which unit: `层厚(m)`, `c/kPa`, `内摩擦角φ(°)`, `Unit Weight`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from checker.errors import Fault, suggest
from checker.files.typed import Schema
from checker.intake.text import fold, is_dash, narrow
from checker.intake.units import unit_or_none
from checker.words import LANGUAGES, Words

_LONGEST = 200
_BRACKETED = re.compile(r"(.*?)[/,]? ?[(\[【〔]((?:[^()\[\]]|\([^()]*\))*)[)\]】〕]", re.DOTALL)
_WITH_SYMBOL = r"(?s)(.*[\u4e00-\u9fff])([^\u4e00-\u9fff]+)"  # slow to compile, and seldom needed
_GREEK = dict(zip(("alpha", "beta", "gamma", "eta", "tau", "phi", "psi"), "αβγητφψ", strict=True))
_MOST_INDEXED = 4096


@dataclass(frozen=True)
class Named:
    field: str
    unit: str | None = None


class _Index:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema  # kept, so that its id stays its own
        self.fields: dict[str, Schema] = schema.get("properties", {})
        self.found: dict[str, Named | None] = {}
        self.ranks: list[dict[str, list[str]]] = [{}, {}, {}, {}]
        for name, field in self.fields.items():
            labels, aliases = list(field.get("label", {}).values()), field.get("aliases", ())
            short = [match[1] for label in labels if (match := _BRACKETED.fullmatch(narrow(label)))]
            spelt = ([*labels, *aliases], map(_key, [name]), map(_key, [*labels, *aliases]), map(_key, short))
            for rank, spellings in zip(self.ranks, spelt, strict=True):
                for spelling in dict.fromkeys(spellings):
                    rank.setdefault(spelling, []).append(name)

    def plain(self, text: str) -> str | None:
        if text in self.fields:
            return text
        for rank, spelling in zip(self.ranks, (text, *[_key(text)] * 3), strict=True):
            if len(names := rank.get(spelling, ())) > 1:
                raise Fault("intake.ambiguous", key=text, names=", ".join(names))
            if names:
                return names[0]
        return None

    def with_symbol(self, text: str) -> str | None:
        """A label may be followed by the field's symbol."""
        if (name := self.plain(text)) or not (match := re.fullmatch(_WITH_SYMBOL, text)):
            return name
        name = self.plain(match[1])
        return name if name and self.is_symbol(match[2], name) else None

    def is_symbol(self, text: str, name: str) -> bool:
        letter, _, subscript = self.fields[name].get("symbol", "").partition("_")
        letter = _GREEK.get(letter, letter)
        own = [letter, letter + subscript, letter + subscript.rstrip("ij"), *self.fields[name].get("aliases", ())]
        return bool(text.strip()) and fold(text) in map(fold, own)

    def named(self, text: str) -> Named | None:
        if name := self.with_symbol(text):
            return Named(name)
        for label, unit in splits(text):
            if name := self.with_symbol(label):
                if (
                    is_dash(unit)
                    or unit in ("1", "无量纲")
                    or (self.is_symbol(unit, name) and not self.fits(unit, name))
                ):
                    return Named(name)
                field = self.fields[name]
                if unit_or_none(unit) or "unit" in field.get(
                    "items", field
                ):  # an unknown unit is refused with its value
                    return Named(name, unit)
                if field.get("type") == "integer" and len(unit) == 1:
                    return Named(name)
        return None

    def fits(self, unit: str, name: str) -> bool:
        written, own = unit_or_none(unit), unit_or_none(self.fields[name].get("unit", ""))
        return bool(written and own and written.dimension == own.dimension)


_INDEXES: dict[int, _Index] = {}


def _key(text: str) -> str:
    return fold(text).replace("-", "").strip("*:")


def splits(text: str) -> Iterator[tuple[str, str]]:
    """The ways in which a heading could be a name and then a unit."""
    if match := _BRACKETED.fullmatch(text):
        yield match[1].strip(), re.sub(r"^(?:单位|unit):?", "", match[2].strip()).strip()
    for mark in re.finditer(r"[/,\s]", text):
        if unit_or_none(rest := text[mark.end() :].strip()):
            yield text[: mark.start()].strip(), rest
    if (match := re.fullmatch(_WITH_SYMBOL, text)) and unit_or_none(match[2]):
        yield match[1], match[2].strip()


def field_named(text: str, schema: Schema) -> Named | None:
    """Among the fields of `schema`: by name, label or alias, in any letter case."""
    if text in schema.get("properties", ()):
        return Named(text)
    if id(schema) not in _INDEXES:
        if len(_INDEXES) >= _MOST_INDEXED:
            _INDEXES.clear()
        _INDEXES[id(schema)] = _Index(schema)
    index = _INDEXES[id(schema)]
    if text not in index.found:
        if len(index.found) >= _MOST_INDEXED:
            index.found.clear()
        index.found[text] = index.named(narrow(text).rstrip(":*").strip()) if len(text) <= _LONGEST else None
    return index.found[text]


def nearest(text: str, schema: Schema) -> Words:
    """In the language that `text` is in. For no text, the labels of the fields."""
    fields = schema.get("properties", {})
    if not text:
        return {lang: suggest("", (each["label"][lang] for each in fields.values()))[lang] for lang in LANGUAGES}
    if text.isascii():
        return suggest(text[:_LONGEST], fields)
    labels = [field["label"]["zh"] for field in fields.values() if "label" in field]
    aliases = [alias for field in fields.values() for alias in field.get("aliases", ())]
    label = next((label for label, _ in splits(narrow(text[:_LONGEST]))), text[:_LONGEST])
    return suggest(label, labels + aliases)
