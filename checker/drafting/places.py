"""Places in a Word document, and what is said at them."""

from dataclasses import dataclass, field

from checker.engine.plain import Json
from checker.intake.headings import Path
from checker.words import Words, say

_QUOTED = 300


@dataclass(frozen=True)
class Source:
    """Paragraphs that have text, tables, rows and columns each count from 1."""

    text: str = ""
    heading: str = ""
    paragraph: int | None = None
    table: int | None = None
    row: int | None = None
    column: int | None = None

    @property
    def place(self) -> Words:
        if self.row:
            place = say("drafting.cell", number=self.table, row=self.row, column=self.column)
        elif self.table:
            place = say("drafting.table", number=self.table)
        else:
            place = say("drafting.paragraph", number=self.paragraph) if self.paragraph else say("drafting.whole")
        return say("drafting.under", place=place, heading=self.heading[:60]) if self.heading else place

    def as_json(self) -> Json:
        return vars(self) | {"text": self.text[:_QUOTED] + "…" * (len(self.text) > _QUOTED), "place": self.place}


@dataclass(frozen=True)
class Claim:
    """What one place says of one field."""

    topic: str
    section: str
    """Empty for the whole document."""
    path: Path
    text: str
    source: Source
    unit: str | None = None
    doubt: Words | None = None
    """Why it fills no field. It can still contradict a value that does."""


@dataclass
class Listing:
    """What one table says of one list."""

    topic: str
    section: str
    name: str
    source: Source
    rows: list[list[Claim]] = field(default_factory=list)


@dataclass
class Harvest:
    claims: list[Claim] = field(default_factory=list)
    listings: list[Listing] = field(default_factory=list)
    unread: dict[tuple[Source, str], Json] = field(default_factory=dict)

    def pass_over(self, source: Source, reason: Words, label: Words | None = None) -> None:
        key = (source, reason["en"] + (label["en"] if label else ""))
        self.unread.setdefault(key, {"label": label, "reason": reason, "source": source.as_json()})
