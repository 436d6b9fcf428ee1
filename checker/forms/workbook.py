"""A scheme, or an empty form with an example beside it, as a workbook."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from checker.files.nodes import cell_name
from checker.files.typed import Schema
from checker.forms.layout import HEADINGS, ID, TYPE, WORKS, fields_of, is_numeric, is_table, tag
from checker.forms.plain import Data
from checker.forms.rows import Column, Line, columns_of, lines_of, value_at
from checker.forms.sheets import HEADINGS_ROW, Book, Sheet, height_for, width_of
from checker.forms.wording import GAP, Shown, as_example, choices, guidance, shown, unit_of
from checker.intake.headings import NUMBER, OWNER, Path
from checker.scheme.schemas import SCHEME, Schemas
from checker.words import catalogue, say

_MOST_IN_A_CELL = 40
_EXAMPLE_LINES, _SPARE_LINES, _LINES_WITH_CHOICES = 8, 12, 2000
_WIDTHS = {"label": 44, "value": 24, "unit": 8, "example": 24, "help": 62, "name": 44}


@dataclass(frozen=True)
class _Part:
    name: str
    schema: Schema
    title: str
    entries: list[tuple[int, Data]]
    """The works of this type, each with its position; or the scheme itself."""
    example: Data


def write_workbook(
    data: Data, schemas: Schemas, lang: str, example: Data | None = None, preface: Callable[[Book], None] | None = None
) -> bytes:
    """`example` is a scheme with one work, marked so that it is never read back. `preface` adds the first sheets."""
    writer = _Writer(lang)
    if preface:
        preface(writer.book)
    parts = [_Part(SCHEME, schemas.scheme, say("forms.scheme")[lang], [(0, data)], example or {})]
    for name in dict.fromkeys(work[TYPE] for work in data[WORKS]):
        schema = schemas.work_type(name).schema
        works = [(position, work) for position, work in enumerate(data[WORKS], 1) if work[TYPE] == name]
        parts.append(_Part(name, schema, schema["label"][lang], works, example[WORKS][0] if example else {}))
    writer.guide()
    for part in parts:
        writer.part(part)
    return writer.finish()


def _style(schema: Schema) -> str:
    """Cells for anything but a number are text, so that Excel leaves 1:0.3 and 1-1 as they are typed."""
    return "number" if is_numeric(schema) and schema.get("format") != "slope" else "text"


class _Writer:
    def __init__(self, lang: str) -> None:
        self.lang, self.book = lang, Book()
        self.lists: dict[tuple[str, ...], int] = {}
        self.choices_title = say("forms.choices")[lang]
        self.book.names.add(self.choices_title.casefold())

    def guide(self) -> None:
        title = say("forms.guide_title")[self.lang]
        sheet = self.book.sheet(title)
        self.book.begin(sheet, title, "", tag())
        sheet.set_column(0, 0, 120)
        for row, name in enumerate(catalogue("forms")["guide"], HEADINGS_ROW):
            text = f"{row - HEADINGS_ROW + 1}. {say(f'forms.guide.{name}')[self.lang]}"
            self.book.write(sheet, row, 0, text, "prose")
            sheet.set_row(row, height_for((text, 116)) + 4)

    def finish(self) -> bytes:
        self.book.names.remove(self.choices_title.casefold())
        sheet = self.book.sheet(self.choices_title)
        self.book.begin(sheet, self.choices_title, "", tag())
        for options, column in self.lists.items():
            for row, option in enumerate(options, HEADINGS_ROW):
                self.book.write(sheet, row, column, option, "bare_text")
        sheet.hide()
        return self.book.content()

    def offer(self, sheet: Sheet, schema: Schema, *cells: int) -> None:
        """A drop-down list. Other text is let through, since aliases are accepted too."""
        if options := tuple(choices(schema, self.lang)):
            letters = cell_name(1, self.lists.setdefault(options, len(self.lists)))[:-1]
            first, last = HEADINGS_ROW + 1, HEADINGS_ROW + len(options)
            source = f"='{self.choices_title}'!${letters}${first}:${letters}${last}"
            sheet.data_validation(*cells, {"validate": "list", "source": source, "show_error": False})

    def part(self, part: _Part) -> None:
        sheet = self.book.sheet(part.title)
        fields = {path: field for path, field in fields_of(part.schema) if part.name == SCHEME or path != (TYPE,)}
        tables = {}
        for path, field in fields.items():
            lengths = [len(value_at(data, path) or ()) for _, data in part.entries if field["type"] == "array"]
            if is_table(field) or max(lengths, default=0) > _MOST_IN_A_CELL:
                tables[path] = self.table(part, path, field)
        self.book.begin(sheet, part.title, say("forms.fields_remark")[self.lang], tag(part.name))
        roles = ["label", *["value"] * len(part.entries), "unit", *["example"] * bool(part.example), "help", "name"]
        positions = iter(position for position, _ in part.entries)
        for column, role in enumerate(roles):
            position = next(positions) if role == "value" else 0
            heading = HEADINGS[role][self.lang] + (f" {position}" if position else "")
            self.book.write(sheet, HEADINGS_ROW, column, heading, "heading")
            sheet.set_column(column, column, _WIDTHS[role])
        sheet.freeze_panes(HEADINGS_ROW + 1, 1)
        sheet.repeat_rows(HEADINGS_ROW)
        for row, (path, field) in enumerate(fields.items(), HEADINGS_ROW + 1):
            self.field(sheet, row, part, path, field, tables.get(path))

    def field(self, sheet: Sheet, row: int, part: _Part, path: Path, field: Schema, table: str | None) -> None:
        lang, write, group = self.lang, self.book.write, field["type"] == "object"

        def cell(data: Data) -> Shown:
            value = value_at(data, path)
            return "" if value is None or (value and (group or table)) else shown(value, field, lang)

        label, values, column = field["label"][lang], [cell(data) for _, data in part.entries], len(part.entries) + 1
        write(sheet, row, 0, label, "group" if group else "cell", indent=len(path) - 1, align="left")
        closed = (group or table) and not choices(field, lang)
        for position, value in enumerate(values, 1):
            write(sheet, row, position, value, "group" if closed else _style(field))
        self.offer(sheet, field, row, 1, row, len(values))
        write(sheet, row, column, "" if table else unit_of(field), "cell", align="center")
        example = cell(part.example)
        if part.example:
            write(sheet, row, column := column + 1, as_example(example, lang) if example != "" else "", "example")
        help_text = guidance(field, lang, workbook=True)
        if table:
            help_text = say("forms.stop")[lang].join(filter(None, (say("forms.see", sheet=table)[lang], help_text)))
            sheet.write_url(row, column + 1, f"internal:'{table}'!A1")
        write(sheet, row, column + 1, help_text, "link" if table else "quiet")
        write(sheet, row, column + 2, ".".join(path), "quiet")
        texts = [(label, 40), (help_text, 66), (f"{example}      ", 26), *((value, 24) for value in values)]
        sheet.set_row(row, height_for(*texts))

    def table(self, part: _Part, path: Path, field: Schema) -> str:
        lang, label = self.lang, field["label"][self.lang]
        sheet = self.book.sheet(label)
        self.book.begin(sheet, label, guidance(field, lang, workbook=True), tag(part.name, ".".join(path)))
        plain = not is_table(field)
        schema = {"properties": {path[-1]: field["items"] | {"label": field["label"]}}} if plain else field["items"]

        def rows(data: Data) -> list[Any]:
            return [{path[-1]: GAP if row is None else row} if plain else row for row in value_at(data, path) or ()]

        columns = list(columns_of(schema, [row for _, data in part.entries for row in rows(data)]))
        lines: list[Line] = []
        for _, data in part.entries:
            lines += ({(OWNER,): data.get(ID)} | line for line in lines_of(schema, rows(data)))
        if part.name != SCHEME:
            columns.insert(0, Column((OWNER,), {"type": "string"}, (say("forms.work"),)))
        examples = list(lines_of(schema, rows(part.example)))[:_EXAMPLE_LINES]
        height = max(self.column(sheet, index, column, examples, lines) for index, column in enumerate(columns))
        sheet.set_row(HEADINGS_ROW, height)
        sheet.freeze_panes(HEADINGS_ROW + 1, 0)
        sheet.repeat_rows(HEADINGS_ROW)
        return str(sheet.name)

    def column(self, sheet: Sheet, index: int, column: Column, examples: list[Line], lines: list[Line]) -> float:
        """Returns the height that its heading needs."""
        lang, schema, path = self.lang, column.schema, column.path
        label = say("forms.number")[lang] if path[-1] == NUMBER else " · ".join(each[lang] for each in column.labels)
        unit = "" if is_table(schema) else unit_of(schema)
        heading = f"{label} ({unit})\n{'.'.join(path)}" if unit else f"{label}\n{'.'.join(path)}"
        own = schema["items"] if column.listed else schema
        style = "text" if column.listed and not is_numeric(own) else _style(own)

        def cell(line: Line) -> Shown:
            if (value := line.get(path)) is None:
                return ""
            single = column.listed and style == "number" and len(value) == 1
            return shown(value[0], own, lang) if single else shown(value, schema, lang)

        marked = [as_example(value, lang) if (value := cell(line)) != "" else "" for line in examples]
        values = [*map(cell, lines), *[""] * _SPARE_LINES]
        width = min(max(10, len(".".join(path)) + 3, *(width_of(text) + 2 for text in [*marked, *values[:200]])), 60)
        width = max(width, min(width_of(label) + 3, 20))
        sheet.set_column(index, index, width, self.book.style(f"bare_{style}"))
        self.book.write(sheet, HEADINGS_ROW, index, heading, "inner_heading" if column.depth % 2 else "heading")
        for row, text in enumerate(marked, HEADINGS_ROW + 1):
            self.book.write(sheet, row, index, text, "example", align="center")
        for row, value in enumerate(values, first := HEADINGS_ROW + 1 + len(marked)):
            self.book.write(sheet, row, index, value, style)
        self.offer(sheet, schema, first, index, first + len(lines) + _LINES_WITH_CHOICES, index)
        if advice := guidance(schema, lang, workbook=True):
            sheet.write_comment(HEADINGS_ROW, index, advice, {"x_scale": 2, "y_scale": 1.3})
        return height_for((heading, width - 2))
