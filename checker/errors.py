"""What is wrong, where, and how to mend it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

from checker.words import Words, catalogue, say

_LISTED_NAMES = 12


@dataclass(frozen=True)
class Place:
    file: str | None = None
    line: int | None = None
    field: str = ""
    sheet: str | None = None
    cell: str | None = None
    """Such as `C5`, in a workbook or a CSV file. `line` is then its row."""

    def __str__(self) -> str:
        inside = "!".join(filter(None, (self.sheet, self.cell))) if self.sheet else self.line
        position = ":".join(str(part) for part in (self.file, inside) if part)
        return ": ".join(part for part in (position, self.field) if part)

    def as_source(self) -> dict[str, Any]:
        """Where an input came from, as a result states it."""
        source = {"file": self.file, "line": self.line, "path": self.field}
        return source | {"sheet": self.sheet, "cell": self.cell} if self.cell else source


@dataclass(frozen=True)
class Problem:
    place: Place
    message: Words
    fix: Words | None = None

    def text(self, lang: str) -> str:
        line = ": ".join(part for part in (str(self.place), self.message[lang]) if part)
        return f"{line}\n    {say('input.fix', fix=self.fix)[lang]}" if self.fix else line

    def as_json(self) -> dict[str, Any]:
        return {**vars(self.place), "message": self.message, "fix": self.fix}


class Fault(Exception):
    """A catalogue entry raised where the place is not known; whoever catches it adds the place."""

    def __init__(self, key: str, /, **values: object) -> None:
        name, entry = key.split(".")
        self.key = key
        self.message = say(key, **values)
        self.fix = say(f"{key}.fix", **values) if "fix" in catalogue(name)[entry] else None
        super().__init__(self.message["en"])

    def at(self, place: Place) -> Problem:
        return Problem(place, self.message, self.fix)


class InputError(Exception):
    """A scheme or a pack cannot be used. `problems` holds every fault found, in file order."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        unique = {problem.text("en"): problem for problem in problems}
        self.problems = sorted(
            unique.values(), key=lambda p: (p.place.file or "", p.place.sheet or "", p.place.line or 0)
        )
        super().__init__(self.problems)

    def __str__(self) -> str:
        return self.text("en")

    def text(self, lang: str) -> str:
        return "\n".join(problem.text(lang) for problem in self.problems)


def suggest(written: str, known: Iterable[str]) -> Words:
    """The nearest of the `known` names, or else a list of them."""
    from difflib import get_close_matches

    names = {name.casefold(): name for name in known}
    if near := get_close_matches(written.casefold(), names, n=1):
        return say("input.did_you_mean", name=names[near[0]])
    listed = list(names.values())
    more = ", …" if len(listed) > _LISTED_NAMES else ""
    return say("input.use_one_of", names=", ".join(listed[:_LISTED_NAMES]) + more) if listed else say("input.remove_it")


def suggest_rule(written: str, known: Collection[str]) -> Words:
    """A rule's number without its pack is nearest to the first id that ends with it."""
    return suggest(next((rule for rule in known if rule.endswith(f"/{written}")), written), known)
