"""Key-value tables: names with their values beside or below them, perhaps for several sections."""

import re
from dataclasses import dataclass, replace

from checker.drafting.outline import Passage, PlacedTable, Sections
from checker.drafting.places import Claim, Source
from checker.drafting.statements import Around, Statements
from checker.drafting.tables import Rows, flat, has_figure, squared, turned
from checker.drafting.vocabulary import PROJECT, Term
from checker.errors import Fault, InputError
from checker.files.grid import Grid
from checker.files.nodes import Node
from checker.files.notation import is_number
from checker.intake.headings import Header, Heading, check_header
from checker.intake.names import field_named
from checker.intake.text import is_dash
from checker.intake.units import unit_or_none
from checker.intake.values import choice
from checker.words import Words, say

Labels = dict[Source, tuple[Term, str | None]]
"""The cells that name a field, each with the unit that it states."""


@dataclass(frozen=True)
class _Value:
    cell: Source
    sections: Sections
    heading: str
    """Of its column, if the table has a row of headings."""
    around: Around


class PairTables:
    def __init__(self, statements: Statements) -> None:
        self.statements, self.words, self.harvest = statements, statements.words, statements.harvest

    def read(self, table: PlacedTable) -> bool:
        """False if it names no field."""
        rows, subject = squared(table.rows), self.statements.subject(table.caption)
        labels = {cell: found for row in rows for cell in row if (found := self.label(flat(cell), subject))}
        top = list(dict.fromkeys(rows[0]))
        if len(rows) > 1 and not any(map(has_figure, top)) and _heads_columns(top, rows[1:], set(labels)):
            rows = turned(rows)
        before, unknown = len(self.harvest.claims), []
        titles = self.statements.sections.titles(table)
        for row in rows:
            unknown += self.row(table, row, rows[0] if row is not rows[0] else None, labels, titles)
        if len(self.harvest.claims) == before:
            return False
        for source in unknown:
            self.harvest.pass_over(source, say("drafting.unknown_label"))
        return True

    def read_prose(self, table: PlacedTable) -> None:
        """Statements within cells, each about the section that its row names."""
        names, rows = self.statements.sections, squared(table.rows)
        ids = [column for column, cell in enumerate(rows[0]) if self.words["section_word"].fullmatch(flat(cell))]
        titles = names.titles(table)
        for row in rows:
            if not self.words["something_else"].search(row[0].text[:20]):
                own = names.ids(row[ids[0]].text) if ids else names.named(row[0].text[:20])
                for cell in dict.fromkeys(row):
                    over = names.named(rows[0][row.index(cell)].text[:20])
                    around = Around(self.remarks(row, rows[0], cell), titles)
                    self.statements.read(Passage(cell, own or over or table.sections), around)

    def remarks(self, row: list[Source], top: list[Source] | None, cell: Source) -> list[str]:
        """The other cells of a row, without the site's address, and the heading over `cell`."""
        pairs = zip([Source(), *row], row, strict=False)
        others = [each for left, each in pairs if not self.words["whereabouts"].fullmatch(flat(left))]
        over = [top[row.index(cell)]] if top and not any(map(has_figure, top)) else []
        return [each.text for each in dict.fromkeys([*others, *over]) if each != cell]

    def label(self, text: str, subject: str | None) -> tuple[Term, str | None] | None:
        if not text or len(text) > 60 or text.isascii() or text[0].isdigit():
            return None
        own = self.statements.subject(text)
        for term in self.words.terms:
            if term.subject in (None, own or subject):
                lead = self.statements.known_lead.match(text)
                for spelling in (text, text[lead.end() :] if lead else "", re.sub(term.subject or "^", "", text)):
                    try:
                        if spelling and (named := field_named(spelling, term.holder)):
                            return term, named.unit
                    except Fault:
                        continue
        return None

    def row(
        self,
        table: PlacedTable,
        row: list[Source],
        top: list[Source] | None,
        labels: Labels,
        titles: list[str],
    ) -> list[Source]:
        """Returns the pairs that were not read."""
        cells = [(cell, flat(top[row.index(cell)]) if top else "") for cell in dict.fromkeys(row)]
        cells = [(cell, over) for cell, over in cells if not self.words["other_column"].search(over)]
        headed = labels.keys().isdisjoint(top or ())
        unknown, position = [], 0
        aside: Words | None = None  # from a cell that has no value of its own, and so qualifies those after it
        while position < len(cells):
            name, position = cells[position][0], position + 1
            if not name.text or has_figure(name):
                continue
            values: list[_Value] = []
            units, start = [], position
            while position < len(cells) and (cell := cells[position][0]) not in labels:
                sections = self.statements.sections.ids(cells[position][1])
                if unit_or_none(flat(cell).strip("()")) and not has_figure(cell) and not self.is_choice(name, labels):
                    units.append(flat(cell).strip("()"))
                elif position > start and values and cell.text and not (sections or self.is_value(cell, name, labels)):
                    break
                elif not is_dash(cell.text):
                    around = Around(self.remarks(row, top if headed else None, cell), titles)
                    values.append(
                        _Value(cell, sections or table.sections, cells[position][1] if headed else "", around)
                    )
                elif position == start and not sections and not self.words["unit_column"].search(cells[position][1]):
                    position += 1
                    break
                position += 1
            if name in labels:
                self.take(table, name, *labels[name], values, units, aside)
            elif values:
                pair = " | ".join([name.text, *(value.cell.text for value in values)])
                found = not aside and self.phrases(replace(values[0].cell, text=pair), name, values)
                figures = any(has_figure(each.cell) for each in values) and not self.words["section_word"].search(pair)
                unknown += [replace(name, text=pair)] * (figures and not found)
            else:
                aside = aside or self.words.aside(flat(name))
        return unknown

    def is_value(self, cell: Source, name: Source, labels: Labels) -> bool:
        return has_figure(cell) or (name in labels and choice(cell.text, labels[name][0].field) is not None)

    def is_choice(self, name: Source, labels: Labels) -> bool:
        return name in labels and "enum" in labels[name][0].field

    def take(
        self,
        table: PlacedTable,
        name: Source,
        term: Term,
        unit: str | None,
        values: list[_Value],
        units: list[str],
        aside: Words | None,
    ) -> None:
        stated = [each for each in (unit, *units) if each]
        for value in values:
            source = replace(value.cell, text=" | ".join([name.text, value.cell.text, *units]))
            if reason := aside or self.words.aside(value.heading):
                self.harvest.pass_over(source, reason, term.field["label"])
                continue
            doubt = self.doubt(table, term, value, stated)
            for section in self.statements.sections_for(term.topic, value.sections):
                claim = Claim(term.topic, section, term.path, value.cell.text, source, next(iter(stated), None), doubt)
                self.harvest.claims.append(claim)

    def doubt(self, table: PlacedTable, term: Term, value: _Value, units: list[str]) -> Words | None:
        if len(set(map(unit_or_none, units))) > 1:
            return Fault("forms.two_units", one=units[0], other=units[-1]).message
        if self.words["roughly"].search(value.heading):
            return say("drafting.rough")
        if term.topic != PROJECT and (found := self.statements.sections.reservation(*value.around, value.sections)):
            return found
        bare = not units and is_number(flat(value.cell))
        return _unit_set_apart(term, [table.caption, value.heading, table.note]) if bare else None

    def phrases(self, source: Source, name: Source, values: list[_Value]) -> bool:
        before = len(self.harvest.claims)
        for value in values:
            if self.statements.phrases(text := f"{flat(name)}:{flat(value.cell)}"):
                self.statements.sentence(text, source, [(0, value.sections)], value.around)
        return len(self.harvest.claims) > before


def _unit_set_apart(term: Term, texts: list[str]) -> Words | None:
    """What the intake says of a column of bare numbers, if one of the `texts` around it states another unit."""
    name = term.path[-1]
    header, body = Header({0: Heading((name,))}, {}, 1, 1), [{0: Node("1", column=0)}]
    try:
        check_header(header, Grid(""), {"properties": {name: term.field}}, body, [Node(text) for text in texts])
    except InputError as error:
        return error.problems[0].message
    return None


def _heads_columns(top: list[Source], body: Rows, labels: set[Source]) -> bool:
    """The names stand in the first row, and in no other."""
    return bool(labels) and labels <= set(top) and any(has_figure(cell) for row in body for cell in row)
