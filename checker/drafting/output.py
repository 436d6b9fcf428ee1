"""A draft as a workbook or as YAML, with the notes that whoever confirms it needs."""

from dataclasses import dataclass
from functools import partial

from checker.drafting.draft import Draft
from checker.engine.plain import Json
from checker.forms.layout import tag
from checker.forms.plain import yaml_text
from checker.forms.sheets import HEADINGS_ROW, Book, height_for
from checker.forms.workbook import write_workbook
from checker.scheme.schemas import Schemas
from checker.words import say

SUFFIXES = (".xlsx", ".yaml", ".yml")
"""JSON has no place for the notes."""
_WIDTHS = {"item": 34, "value": 16, "place": 38, "text": 56, "reason": 46, "result": 46, "path": 34}


@dataclass(frozen=True)
class _Notes:
    title: str
    columns: tuple[str, ...]
    rows: list[tuple[bool, list[str]]]
    """Each with whether it calls for attention."""


def write_draft(draft: Draft, suffix: str, schemas: Schemas, lang: str) -> bytes:
    notes, remark = _notes(draft, lang), say("drafting.confirm")[lang]
    if suffix == ".xlsx":
        return write_workbook(draft.data, schemas, lang, preface=partial(_sheets, notes, remark, lang))
    head = [draft.summary[lang], remark]
    *first, sources = (
        ["", each.title, *(f"  {' | '.join(filter(None, row))}" for _, row in each.rows)] for each in notes
    )
    head += (line for lines in first if len(lines) > 2 for line in lines)
    return f"{_comment(head)}\n{yaml_text(draft.data)}{_comment(sources)}".encode()


def _comment(lines: list[str]) -> str:
    """No character of the document can end the comment."""
    return "".join(f"# {''.join(c if c.isprintable() else ' ' for c in line)}".rstrip() + "\n" for line in lines)


def _notes(draft: Draft, lang: str) -> list[_Notes]:
    def at(source: Json | None) -> list[str]:
        return [source["place"][lang], source["text"]] if source else ["", ""]

    def notes(name: str, columns: str, rows: list[tuple[bool, list[str]]]) -> _Notes:
        return _Notes(say(f"drafting.notes.{name}")[lang], tuple(columns.split()), rows)

    conflicts = [
        (True, [each["label"][lang], place["value"][lang], *at(place), each["path"]])
        for each in draft.conflicts
        for place in each["places"]
    ]
    omissions = [
        (True, [each["label"][lang], each["message"][lang], *at(place), each["path"]])
        for each in draft.omissions
        for place in each["places"]
    ]
    unread = [
        (False, [each["label"][lang] if each["label"] else "", each["reason"][lang], *at(each["source"])])
        for each in draft.not_understood
    ]
    chapters = [
        (each["status"] != "found", [each["label"][lang], each["message"][lang], *at(each["source"])])
        for each in draft.chapters
    ]
    standards = [
        (each["status"] == "withdrawn", [each["code"], each["message"][lang], *at(each["source"])])
        for each in draft.standards
    ]
    sources = [
        (False, [each["label"][lang], f"{each['value']} {each['unit']}".strip(), *at(place), path])
        for path, each in draft.sources.items()
        for place in (each, *each["also"])
    ]
    return [
        notes("conflicts", "item value place text path", conflicts),
        notes("omissions", "item result place text path", omissions),
        notes("not_understood", "item reason place text", unread),
        notes("chapters", "item result place text", chapters),
        notes("standards", "item result place text", standards),
        notes("sources", "item value place text path", sources),
    ]


def _sheets(notes: list[_Notes], remark: str, lang: str, book: Book) -> None:
    """They are tagged as guidance, so that nothing on them is read back as data."""
    for each in notes:
        sheet, widths = book.sheet(each.title), [_WIDTHS[name] for name in each.columns]
        book.begin(sheet, each.title, remark, tag())
        for column, name in enumerate(each.columns):
            sheet.set_column(column, column, widths[column])
            book.write(sheet, HEADINGS_ROW, column, say(f"drafting.column.{name}")[lang], "heading")
        sheet.freeze_panes(HEADINGS_ROW + 1, 0)
        sheet.repeat_rows(HEADINGS_ROW)
        for row, (marked, texts) in enumerate(each.rows or [(False, [say("drafting.none")[lang]])], HEADINGS_ROW + 1):
            look = {"bg_color": "#FDE9E7"} if marked else {}
            for column, text in enumerate(texts):
                book.write(sheet, row, column, text, "quiet" if each.columns[column] == "path" else "cell", **look)
            sheet.set_row(row, height_for(*((text, width - 2) for text, width in zip(texts, widths, strict=False))))
