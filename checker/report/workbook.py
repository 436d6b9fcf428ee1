"""The findings as a workbook, a row each, to sort and filter."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from checker.engine.plain import Json
from checker.forms.layout import SUMMARY_TAG
from checker.forms.sheets import Book, height_for
from checker.report.office import voice_of
from checker.report.view.document import project_facts
from checker.report.view.overview import Overview, overview
from checker.report.view.rules import Rule, badge, gather, grouped, is_number, side_of
from checker.report.wording import RELATIONS, Voice, printable

_COLUMNS = {
    "findings": {
        "work": 9, "rule": 25, "check": 32, "row": 20, "strength": 11, "status": 15, "value": 13, "relation": 6,
        "limit": 13, "unit": 8, "remarks": 44, "submitted": 11, "audit": 36, "change": 44, "decision": 36,
    },
    "to_supply": {"number": 7, "binding": 9, "wanted": 56, "unit": 8, "path": 44, "clause": 36},
    "decisions": {"clause": 25, "check": 44, "decision": 28, "reason": 50, "by": 22},
}  # fmt: skip
_ONLY_IF_USED = ("submitted", "audit", "change", "decision")
_COLOURS = {
    "pass": "#DFF0D8", "fail": "#F8D7DA", "error": "#F8D7DA",
    "advisory": "#FFF3CD", "needs_review": "#FFF3CD", "missing_data": "#FFF3CD",
}  # fmt: skip
_HEADER = 3
_LABEL, _COUNT = 18, 14


def workbook(result: Json, lang: str, templates: Path | None = None) -> bytes:
    voice, book = voice_of(lang, templates), Book()
    rules = gather(result, voice)
    view = overview(result, rules, voice)
    _summary(book, result, view, voice)
    _table(book, "findings", list(_findings(rules, view, voice)), view, voice)
    for name, rows in (("to_supply", _to_supply(view, voice)), ("decisions", list(_decisions(view, voice)))):
        if rows:
            _table(book, name, rows, view, voice)
    return book.content()


def _write(book: Book, sheet: Any, row: int, column: int, value: Any, style: str, **look: object) -> None:
    book.write(sheet, row, column, printable(value) if isinstance(value, str) else value, style, **look)


def _sheet(book: Book, name: str, view: Overview, voice: Voice) -> Any:
    """The tag tells the check of a folder that this is no scheme."""
    sheet = book.sheet(title := voice(f"sheet.{name}"))
    verdict = "  ".join(
        filter(None, (voice("heading.verdict") + voice("colon") + view.verdict, view.draft, view.not_checked))
    )
    for row, (text, style) in enumerate(((title, "title"), (verdict, "remark"), (SUMMARY_TAG, "tag"))):
        _write(book, sheet, row, 0, text, style)
    return sheet


def _summary(book: Book, result: Json, view: Overview, voice: Voice) -> None:
    sheet, last = _sheet(book, "summary", view, voice), len(view.counts) + 1
    sheet.set_column(0, 0, _LABEL)
    sheet.set_column(1, last, _COUNT)
    for column, label in enumerate(("", *(count.label for count in view.counts), voice("column.total"))):
        _write(book, sheet, _HEADER, column, label, "heading")
    for row, kind in enumerate(("binding", "advisory"), _HEADER + 1):
        numbers = [getattr(count, kind) for count in view.counts]
        for column, value in enumerate((voice(f"column.{kind}"), *numbers, sum(numbers))):
            _write(book, sheet, row, column, value, "cell" if column else "group")
    facts = [
        (voice("heading.verdict"), "\n".join(filter(None, (view.draft, *view.meaning, *view.warnings)))),
        *project_facts(result, voice),
        *((f"{voice('column.work')} {work['id']}", voice.term("verdict", work["verdict"])) for work in result["works"]),
        (voice("column.standards"), "\n".join(f"{each.code} {each.title}" for each in view.standards)),
        (voice("column.phases"), view.phases),
        (voice("record.file"), result["scheme"]["file"] or ""),
        (voice("record.content"), f"SHA-256 {result['scheme']['sha256']}"),
        (voice("record.tool"), f"{result['tool']['name']} {result['tool']['version']}"),
        (voice("heading.limits"), "\n".join(voice(f"limits.{key}") for key in ("review", "rules", "data"))),
    ]
    for row, (label, text) in enumerate(facts, _HEADER + 4):
        sheet.merge_range(row, 1, row, last, "", book.style("cell"))
        sheet.set_row(row, height_for((text, last * _COUNT)))
        _write(book, sheet, row, 0, label, "group")
        _write(book, sheet, row, 1, text, "cell")


def _table(book: Book, name: str, rows: Sequence[Mapping[str, Any]], view: Overview, voice: Voice) -> None:
    sheet = _sheet(book, name, view, voice)
    columns = {
        key: width
        for key, width in _COLUMNS[name].items()
        if key not in _ONLY_IF_USED or any(row.get(key) not in (None, "") for row in rows)
    }
    for column, (key, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width)
        _write(book, sheet, _HEADER, column, voice(f"column.{key}"), "heading")
        for number, row in enumerate(rows, _HEADER + 1):
            look = {"bg_color": row["colour"]} if key == "status" and row["colour"] else {}
            _write(book, sheet, number, column, row.get(key), "cell", **look)
    sheet.autofilter(_HEADER, 0, _HEADER + len(rows), len(columns) - 1)
    sheet.freeze_panes(_HEADER + 1, 0)
    sheet.repeat_rows(_HEADER)


def _findings(rules: Sequence[Rule], view: Overview, voice: Voice) -> Iterator[Json]:
    claims = {id(claim.finding): claim.told for claim in view.claims}
    remedies = {id(remedy.finding): remedy.told for remedy in view.remedies}
    decisions = grouped(view.decisions, lambda decision: id(decision.finding))
    for rule in rules:
        for finding in rule.findings:
            status = badge(finding, voice)
            remarks = (
                rule.handbook, rule.amended_by and voice("check.amended", packs=rule.amended_by),
                voice.of(finding["question"]), finding["evidence"], *map(voice.of, finding["causes"]),
                finding["missing"] and voice("column.input") + voice("colon") + ", ".join(finding["missing"]),
            )  # fmt: skip
            submitted = (finding.get("claimed") or {}).get("value")
            figures = {"value": finding["value"], "limit": finding["limit"], "submitted": submitted}
            yield {
                "work": finding["work"], "rule": finding["rule"], "check": rule.title,
                "row": rule.rows([finding["item"]]), "strength": rule.strength,
                "status": status.text, "colour": _COLOURS.get(status.kind),
                **{k: v if v is None or is_number(v) else side_of(finding, v, voice) for k, v in figures.items()},
                "relation": RELATIONS.get(finding["relation"]), "unit": voice.unit(finding["unit"]),
                "remarks": "\n".join(filter(None, remarks)),
                "audit": claims.get(id(finding)), "change": remedies.get(id(finding)),
                "decision": "\n".join(decision.told for decision in decisions.get(id(finding), ())),
            }  # fmt: skip


def _to_supply(view: Overview, voice: Voice) -> list[Json]:
    wanted: list[Json] = [
        {
            "number": entry.number, "binding": voice.value(entry.binding), "wanted": entry.title, "unit": entry.unit,
            "path": ", ".join(entry.paths), "clause": ", ".join(entry.clauses),
        }
        for entry in view.wanted
    ]  # fmt: skip
    asked: list[Json] = [
        {
            "number": entry.number, "binding": voice.value(entry.rule.binding), "wanted": entry.text,
            "path": f"{entry.rule.work} {entry.rows}".strip(), "clause": entry.rule.first["rule"],
        }
        for entry in view.questions
    ]  # fmt: skip
    return sorted(wanted + asked, key=lambda row: row["number"])


def _decisions(view: Overview, voice: Voice) -> Iterator[Json]:
    for decision in view.decisions:
        kind = voice("decision.void", why=decision.void, decision=decision.kind) if decision.void else decision.kind
        clause = decision.rule.label if decision.rule else None
        yield {
            "clause": clause, "check": decision.subject, "decision": kind,
            "reason": decision.reason, "by": decision.signed,
        }  # fmt: skip
