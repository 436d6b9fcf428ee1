"""The headings of a document, and the section (剖面) that each part of it is about."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from checker.drafting.document import Paragraph, Table
from checker.drafting.places import Source
from checker.drafting.vocabulary import Vocabulary
from checker.intake.text import narrow
from checker.words import Words, say

Sections = tuple[str, ...]
WHOLE: Sections = ("",)
"""The document as a whole, and no one section."""
_LONGEST_HEADING = 40
_LOWEST = 99
_STOPS = re.compile("[,;。!?]")


@dataclass(frozen=True)
class Passage:
    source: Source
    sections: Sections
    title: str | None = None
    """If it is a heading, its text without its number."""
    level: int = _LOWEST

    @property
    def texts(self) -> list[Source]:
        return [self.source]


@dataclass(frozen=True)
class PlacedTable:
    source: Source
    sections: Sections
    rows: list[list[Source]]
    caption: str
    note: str
    """The paragraph below it, if that is a note. It may state the table's units."""

    @property
    def texts(self) -> list[Source]:
        return list(dict.fromkeys(cell for row in self.rows for cell in row))


Part = Passage | PlacedTable


def without_titles(text: str) -> str:
    """The title of a cited standard says nothing of the work."""
    return re.sub("《[^《》]{0,60}》", "", text)


class SectionNames:
    def __init__(self, words: Vocabulary) -> None:
        self.words = words
        one, word = words.group("section_id"), words.group("section_word")
        several = rf"{one}(?: ?{word}? ?(?:{words.group('section_joint')}|~) ?{one}){{0,30}}"
        self.pattern = re.compile(rf"{several} ?{word}|{word} ?:? ?{several}")

    def ids(self, text: str) -> Sections:
        """A run such as 1-1~3-3 is one section of that name: which lie between its ends is not guessed."""
        found = tuple(match[0].replace(" ", "") for match in self.words["section_id"].finditer(narrow(text)))
        return ("~".join(found),) if found and "~" in narrow(text) else found

    def named(self, text: str) -> Sections:
        return tuple(
            dict.fromkeys(each for match in self.pattern.finditer(narrow(text)) for each in self.ids(match[0]))
        )

    def reservation(self, near: Iterable[str], above: Iterable[str], sections: Sections) -> Words | None:
        """Why a value may be tentative, or for one side only, by the texts `near` it and the titles `above` it.

        A side that goes with a section's name only says where that section is.
        """
        beside, titles = ([narrow(text).strip() for text in texts] for texts in (near, above))
        if found := next(filter(None, map(self.words["tentative"].search, [*beside, *titles])), None):
            return say("drafting.tentative", word=found[0])
        sided = beside * (not any(map(self.named, beside))) + titles * (sections == WHOLE)
        sides = (self.words["one_side"].search(self.words["whereabouts"].sub("", text)) for text in sided)
        return next((say("drafting.one_side", word=side[0]) for side in sides if side), None)

    def titles(self, table: PlacedTable) -> list[str]:
        """What is said of a table as a whole: above it, below it, and in its rows of remarks."""
        remarks = (row for row in table.rows if row and self.words["remarks_row"].match(narrow(row[0].text)))
        return [table.source.heading, table.caption, table.note, *(cell.text for row in remarks for cell in row)]

    def runs(self, text: str, sections: Sections) -> Iterator[tuple[int, Sections]]:
        """Where in narrowed `text` each run that is about other sections begins."""
        yield 0, sections
        for match in self.pattern.finditer(text):
            yield match.start(), self.ids(match[0])


def outline(blocks: list[Paragraph | Table], words: Vocabulary) -> Iterator[Part]:
    """A table of one column only frames its text, and is read as paragraphs."""
    names, heading, before = SectionNames(words), "", ""
    open_headings: list[tuple[int, Sections]] = [(-1, WHOLE)]
    for block, following in zip(blocks, [*blocks[1:], None], strict=True):
        if isinstance(block, Table):
            rows, sections = _placed(block.rows, heading), open_headings[-1][1]
            titles = [rows.pop(0)[0] for _ in range(_title_rows(rows))]
            yield from (Passage(title, sections) for title in titles)
            caption = " ".join([before, *(narrow(title.text) for title in titles)]).strip()
            if rows:
                text = caption or " | ".join(cell.text for cell in dict.fromkeys(rows[0]))
                after = narrow(following.source.text) if isinstance(following, Paragraph) else ""
                note = after if words["note"].match(after) else ""
                source = Source(text, heading, table=block.number)
                yield PlacedTable(source, names.named(caption) or sections, rows, caption, note)
            before = ""
            continue
        text = narrow(block.source.text)
        if block.in_contents or words["contents_line"].search(text[-_LONGEST_HEADING:]):
            continue
        level, title = _heading(block, text, words, names)
        if level is None:
            yield Passage(replace(block.source, heading=heading), open_headings[-1][1])
        else:
            open_headings = [each for each in open_headings if each[0] < level]
            open_headings.append((level, names.named(text) or open_headings[-1][1]))
            heading = block.source.text
            yield Passage(block.source, open_headings[-1][1], title, level)
        short = len(text) <= 2 * _LONGEST_HEADING and len(names.pattern.findall(text)) < 2
        is_caption = short and (level is not None or words["caption"].search(text) or names.named(text))
        before = text if is_caption or (short and not _STOPS.search(text)) else ""


def _placed(rows: list[list[Source]], heading: str) -> list[list[Source]]:
    cells = {cell: replace(cell, heading=heading) for row in rows for cell in row}
    return [[cells[cell] for cell in row] for row in rows]


def _title_rows(rows: list[list[Source]]) -> int:
    return next((position for position, row in enumerate(rows) if len(set(row)) > 1), len(rows))


def _heading(block: Paragraph, text: str, words: Vocabulary, names: SectionNames) -> tuple[int | None, str]:
    """Typed numbers rank below every heading style."""
    numbered = [(rank, found) for rank, each in enumerate(words.data["headings"]) if (found := re.match(each, text))]
    title = "".join((text[numbered[-1][1].end() :] if numbered else text).split()).strip(":、.")
    if len(text) > 2 * _LONGEST_HEADING or (block.level is None and _STOPS.search(text)):
        return None, title
    if block.level is not None:
        return block.level, title
    if len(text) > _LONGEST_HEADING or words["figure_caption"].search(text):
        return None, title
    if numbered and not re.search(r"\d", names.pattern.sub("", title)):
        return 10 + numbered[-1][0], title
    if any(re.fullmatch(pattern, title) for pattern in words.data["chapters"].values()):
        return 10, title
    labels = names.named(text) and not words["caption"].search(text)
    return (_LOWEST if labels and not re.search(r"\d", names.pattern.sub("", title)) else None), title
