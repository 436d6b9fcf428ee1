"""Tables of soil layers, nails and anchors, known by their headings."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

from checker.drafting.outline import WHOLE, PlacedTable, SectionNames, Sections
from checker.drafting.places import Claim, Harvest, Listing, Source
from checker.drafting.vocabulary import PROFILE, ListKind, Vocabulary
from checker.errors import Fault, InputError
from checker.files.grid import Grid
from checker.files.nodes import Node
from checker.intake.headings import NUMBER, Header, Heading, heading_of
from checker.intake.tables import read_rows
from checker.intake.text import is_dash, narrow
from checker.intake.units import unit_or_none
from checker.words import Words, say

Rows = list[list[Source]]
_MOST_HEADING_ROWS = 3
_FIGURE = re.compile(r"\W{0,2}[ΦφϕØ]?\d")
_UNIT_AT_END = re.compile(r"(.*?) ?(?:/?\(([^()]+)\)|/([^\u4e00-\u9fff]+))")


def flat(cell: Source) -> str:
    return "".join(narrow(cell.text).split())


def has_figure(cell: Source) -> bool:
    return _FIGURE.match(narrow(cell.text)) is not None


def squared(rows: Rows) -> Rows:
    width = max(map(len, rows))
    return [[*row, *[Source()] * (width - len(row))] for row in rows]


def turned(rows: Rows) -> Rows:
    return [list(column) for column in zip(*squared(rows), strict=True)]


def _stacked(cells: list[Source], kind: ListKind, whole: bool = False) -> Heading | None:
    """The heading of a column from its cells, top down: 长度(m) over 自由段 is 自由段长度 in metres."""
    names, units = [], set()
    for text in (flat(cell) for cell in dict.fromkeys(cells) if not is_dash(cell.text)):
        split = None if unit_or_none(text) else _UNIT_AT_END.fullmatch(text[:200])
        if split and unit_or_none(split[2] or split[3]):
            names += [split[1]] * bool(split[1])
            units.add(split[2] or split[3])
        elif names and unit_or_none(text) and not _named(names[-1] + text, kind, bare=True):
            units.add(text)
        else:
            names.append(text)
    if len(set(map(unit_or_none, units))) > 1:
        return None
    tried = ["".join(order) for order in permutations(names)] + ([] if whole else [*names[-1:], "".join(names[-2:])])
    found = next(filter(None, (_named(text, kind) for text in tried if text)), None)
    return replace(found, unit=found.unit or next(iter(units), None)) if found else None


def _named(text: str, kind: ListKind, bare: bool = False) -> Heading | None:
    try:
        found = heading_of(text, kind.row)
    except Fault:
        return None
    return None if bare and found and found.unit else found


def _header(rows: Rows, kind: ListKind) -> Header:
    """A row is one of headings if it has no figure, and shares a cell with the row above or completes its headings."""
    last = 1
    for row in rows[1:_MOST_HEADING_ROWS]:
        own = [column for column, cell in enumerate(row) if cell.text and cell != rows[last - 1][column]]
        merged = any(cell.text and cell == rows[last - 1][column] for column, cell in enumerate(row))
        stacks = [[each[column] for each in rows[: last + 1]] for column in own if not is_dash(row[column].text)]
        completes = [bool(_stacked(stack, kind, whole=True) or _stacked(stack[-1:], kind)) for stack in stacks]
        if any(has_figure(row[column]) for column in own) or not (merged or 2 * sum(completes) > len(completes)):
            break
        last += 1
    found = {column: _stacked([row[column] for row in rows[:last]], kind) for column in range(len(rows[0]))}
    return Header({column: heading for column, heading in found.items() if heading}, {}, 1, last)


def _claims(row: list[Source], kind: ListKind, header: Header, section: str, reserved: Words | None) -> Iterator[Claim]:
    """`reserved` doubts the whole row, except what names it."""
    columns = {i: each for i, each in header.columns.items() if each.path not in ((), (NUMBER,))}
    for column, heading in columns.items():
        if not is_dash((cell := row[column]).text) and not re.fullmatch(kind.entry["words"], flat(cell)):
            across = any(row[i] == cell and each.path != heading.path for i, each in columns.items())
            doubt = Fault("intake.merged_across").message if across else None
            if heading.path[0] not in (kind.entry.get("named_by"), "number"):
                doubt = doubt or reserved
            yield Claim(kind.topic, section, heading.path, cell.text, cell, heading.unit, doubt)


class ListTables:
    def __init__(self, words: Vocabulary, harvest: Harvest) -> None:
        self.words, self.harvest, self.sections = words, harvest, SectionNames(words)

    def read(self, table: PlacedTable) -> bool:
        """False if it is no such table."""
        for rows in (squared(table.rows), turned(table.rows)):
            headers = {kind: _header(rows, kind) for kind in self.words.lists}
            if kind := self.kind(table, rows, headers):
                if kind.topic != PROFILE and (reason := self.words.aside(table.caption)):
                    self.harvest.pass_over(table.source, reason)
                    return True
                try:
                    self.take(table, rows, kind, headers)
                except InputError as error:
                    self.harvest.pass_over(table.source, say("drafting.refused_table", cause=error.problems[0].message))
                return True
        return False

    def kind(self, table: PlacedTable, rows: Rows, headers: dict[ListKind, Header]) -> ListKind | None:
        fitting = []
        for kind, header in headers.items():
            names = {heading.path[0] for heading in header.columns.values() if heading.path}
            needed = kind.entry.get("needs_one_of", names)
            if header.fields > 1 and names.intersection(kind.entry["known_by"]) and names.intersection(needed):
                fitting.append(kind)
        if not fitting or len(rows) <= headers[fitting[0]].last:
            return None
        if fitting[0].topic == PROFILE or len(fitting) > 1:
            return fitting[0]
        said = " ".join([table.caption, *map(flat, rows[0])])
        called = self.called(said, fitting[0]) or self.called(table.source.heading, fitting[0])
        if len(called) == 1:
            return called[0]
        return fitting[0] if called or headers[fitting[0]].fields > 3 else None

    def called(self, text: str, like: ListKind) -> list[ListKind]:
        return [each for each in self.words.lists if each.topic == like.topic and re.search(each.entry["words"], text)]

    def take(self, table: PlacedTable, rows: Rows, kind: ListKind, headers: dict[ListKind, Header]) -> None:
        last = headers[kind].last
        named = (i for i, cell in enumerate(rows[0]) if self.words["section_word"].fullmatch(flat(cell)))
        by_section = next(named, None)
        listings: dict[tuple[str, str], Listing] = {}
        sections, used = self.sections_for(table, kind), {by_section, *headers[kind].columns}
        titles, band = self.sections.titles(table), ""
        for number in self.body(table, rows, kind, headers[kind]):
            row = rows[number - 1]
            if len(set(row)) == 1:  # a band across the table
                if not (banded := self.sections.named(row[0].text)):
                    self.harvest.pass_over(row[0], say("drafting.unknown_label"))
                sections, band = banded or sections, row[0].text
                continue
            if by_section is not None and row[by_section].text:
                sections = self.sections.ids(row[by_section].text) or (flat(row[by_section]),)
            called = self.called(" ".join(map(flat, row)), kind)
            own = called[0] if len(called) == 1 else kind
            for column in headers[kind].columns.keys() - headers[own].columns.keys():
                if has_figure(row[column]):
                    self.harvest.pass_over(row[column], say("drafting.unknown_cell"))
            used |= headers[own].columns.keys()
            others = [i for i in range(len(row)) if not (each := headers[own].columns.get(i)) or not each.path]
            remarks = [flat(rows[0][i]) * (i == by_section) + row[i].text for i in others]
            reserved = self.sections.reservation([*remarks, band], titles, sections)
            for section in sections:
                listing = listings.setdefault((section, own.name), Listing(own.topic, section, own.name, table.source))
                listing.rows.append(list(_claims(row, own, headers[own], section, reserved)))
        for column in range(len(rows[0])):
            if column not in used and not all(is_dash(row[column].text) for row in rows[last:]):
                text = " ".join(cell.text for cell in dict.fromkeys(row[column] for row in rows[:last]))
                if not self.words["row_number"].fullmatch("".join(text.split())):
                    self.harvest.pass_over(replace(rows[0][column], text=text), say("drafting.unknown_column"))
        for listing in listings.values():
            self.add(listing, continued=bool(self.words["continued"].search(table.caption)))

    def sections_for(self, table: PlacedTable, kind: ListKind) -> Sections:
        boreholes = self.words["borehole"].findall(table.caption) if kind.topic == PROFILE else []
        return (boreholes[0],) if len(boreholes) == 1 and table.sections == WHOLE else table.sections

    def body(self, table: PlacedTable, rows: Rows, kind: ListKind, header: Header) -> list[int]:
        """The numbers of the rows of data. The intake leaves out totals and notes, and refuses units set apart."""
        headings = [list(map(flat, row)) for row in rows[: header.last]]
        grid = Grid("", rows={0: {-1 - i: Node(text, line=0) for i, text in enumerate([table.caption, table.note])}})
        for number, row in enumerate(rows, 1):
            if number <= header.last or list(map(flat, row)) not in headings:
                nodes = {cell: Node(cell.text, line=number, column=row.index(cell)) for cell in row if cell.text}
                grid.rows[number] = {column: nodes[cell] for column, cell in enumerate(row) if cell.text}
        firsts = {heading.path: column for column, heading in reversed(header.columns.items())}
        columns = dict.fromkeys(range(len(rows[0])), Heading(())) | {i: header.columns[i] for i in firsts.values()}
        return [row.number for row in read_rows(grid, replace(header, columns=columns), kind.row)]

    def add(self, listing: Listing, continued: bool) -> None:
        earlier = [each for each in self.harvest.listings if each.name == listing.name] if continued else []
        if same := [each for each in earlier if listing.section in (each.section, "")]:
            same[-1].rows += listing.rows
        else:
            self.harvest.listings.append(listing)
