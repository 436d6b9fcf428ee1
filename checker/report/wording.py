"""Words and values as plain text in one language."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from checker.expr.numbers import DIGITS, show
from checker.expr.units import SPELLINGS, typeset_unit
from checker.words import catalogue, say

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
UNKNOWN = "?"
AS_WRITTEN = 11
"""Digits enough to show a number as a scheme gives it."""
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Users' text cannot move the cursor, recolour the screen or turn the line around."""
    return _UNPRINTABLE.sub("\ufffd", text)


def ems(text: str) -> float:
    """About how wide a text is set."""
    return sum(1.0 if unicodedata.east_asian_width(char) in "WF" else 0.85 if char in "mwMW" else 0.52 for char in text)


@dataclass(frozen=True)
class Voice:
    lang: str
    own: Mapping[str, str] = field(default_factory=dict, compare=False)
    """An office's wording, by the full key of the entry that it replaces."""

    def entry(self, key: str, /, **values: object) -> str:
        if key not in self.own:
            return say(key, **values)[self.lang]
        return self.own[key].format(**{k: self.of(v) if isinstance(v, Mapping) else v for k, v in values.items()})

    def __call__(self, key: str, /, **values: object) -> str:
        """An entry of reports/messages/report.yaml."""
        return self.entry(f"report.{key}", **values)

    def term(self, group: str, name: str) -> str:
        return self.entry(f"terms.{group}.{name}")

    def pattern(self, group: str, name: str) -> str:
        """An entry of a group in report.yaml with its blanks left open, or nothing if there is none."""
        return self.own.get(f"report.{group}.{name}") or self.of(catalogue("report")[group].get(name))

    def of(self, words: Mapping[str, str] | None) -> str:
        return words[self.lang] if words else ""

    def listed(self, texts: Iterable[str]) -> str:
        return self("comma").join(texts)

    def unit(self, unit: str | None) -> str:
        """As people write it. One that is a word, such as `month`, is translated."""
        name = SPELLINGS.get(unit or "", "")
        return self.term("unit", name) if name in catalogue("terms")["unit"] else typeset_unit(unit)

    def with_unit(self, number: str, unit: str | None) -> str:
        shown = self.unit(unit).removeprefix("1")
        return number + shown if shown in ("", "°", "%") else f"{number} {shown}"

    def value(self, value: object, unit: str | None = None, digits: int = DIGITS) -> str:
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, int | float):
            return self.with_unit(show(value, digits), unit)
        if isinstance(value, list):
            numbers = self.listed(self.value(item, None, digits) for item in value)
            return self.with_unit(numbers, unit) if value else self("none")
        return UNKNOWN if value is None else str(value)
