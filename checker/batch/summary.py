"""The workbook that sums up a run: a row for each scheme, each failure and each fault of input."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from checker.errors import Problem
from checker.expr.numbers import digits_to_tell, show
from checker.expr.units import typeset_unit
from checker.forms.layout import SUMMARY_TAG
from checker.packs.model import BINDING
from checker.report.view.overview import not_checked
from checker.report.wording import Voice
from checker.version import __version__
from checker.words import say

Rows = dict[str, list[dict[str, Any]]]
"""What one scheme adds, by sheet."""

_COLUMNS = {
    "schemes": {
        "file": 40, "project": 32, "date": 12, "verdict": 14, "not_checked": 56, "failures": 11, "advisories": 11,
        "missing_data": 11, "needs_review": 11, "error": 11, "pass": 11, "packs": 24, "hash": 18,
    },
    "failures": {
        "file": 40, "work": 12, "rule": 28, "title": 44, "item": 22, "strength": 12,
        "value": 14, "limit": 14, "unit": 9,
    },
    "faults": {"file": 40, "place": 44, "fault": 60, "fix": 60},
}  # fmt: skip
_COLOURS = {"compliant": "#DFF0D8", "non_compliant": "#F8D7DA", "incomplete": "#FFF3CD", None: "#E2E3E5"}
_HEADER = 3
_MOST_ROWS = 1_000_000


def rows_of(file: str, result: dict[str, Any] | None, problems: Sequence[Problem], lang: str) -> Rows:
    verdict = result["verdict"] if result else None
    row = {"file": file, "verdict": _verdict_name(verdict, lang), "colour": _COLOURS[verdict]}
    failed = [finding for finding in result["findings"] if finding["status"] == "fail"] if result else []
    failed.sort(key=lambda finding: finding["strength"] not in BINDING)
    if result:
        binding, project = sum(finding["strength"] in BINDING for finding in failed), result["scheme"]["project"]
        row |= result["counts"] | {"failures": binding, "advisories": len(failed) - binding}
        row |= {"project": project.get("name"), "date": project.get("date"), "hash": result["scheme"]["sha256"][:16]}
        row["packs"] = ", ".join(pack["id"] for pack in result["packs"])
        row["not_checked"] = not_checked(result["works"], Voice(lang))
    return {
        "schemes": [row],
        "failures": [_failure(file, finding, lang) for finding in failed],
        "faults": [_fault(file, problem, lang) for problem in problems],
    }


def _failure(file: str, finding: dict[str, Any], lang: str) -> dict[str, Any]:
    row = {name: finding[name] for name in ("work", "rule", "item", "value", "limit")}
    if all(isinstance(row[side], float) for side in ("value", "limit")):
        digits = digits_to_tell([row["value"], row["limit"]])
        row |= {side: float(show(row[side], digits)) for side in ("value", "limit")}
    row |= {"file": file, "title": finding["title"][lang], "unit": typeset_unit(finding["unit"])}
    return row | {"strength": say(f"terms.strength.{finding['strength']}")[lang]}


def _fault(file: str, problem: Problem, lang: str) -> dict[str, Any]:
    place = replace(problem.place, file=None) if problem.place.file == file else problem.place
    fix = problem.fix[lang] if problem.fix else None
    return {"file": file, "place": str(place), "fault": problem.message[lang], "fix": fix}


def _verdict_name(verdict: str | None, lang: str) -> str:
    return say(f"terms.verdict.{verdict}" if verdict else "batch.unusable")[lang]


def tally(verdicts: Counter[str | None], lang: str) -> str:
    counts = (f"{_verdict_name(verdict, lang)} {verdicts[verdict]}" for verdict in _COLOURS if verdicts[verdict])
    return say("batch.tally", total=verdicts.total(), counts=", ".join(counts))[lang]


def workbook(schemes: Sequence[Rows], verdicts: Counter[str | None], lang: str) -> bytes:
    from checker.forms.sheets import Book

    book = Book()
    for name, columns in _COLUMNS.items():
        title, rows = say(f"batch.sheet.{name}")[lang], [row for each in schemes for row in each[name]][:_MOST_ROWS]
        sheet = book.sheet(title)
        book.write(sheet, 0, 0, title, "title")
        book.write(sheet, 1, 0, f"{tally(verdicts, lang)} (checker {__version__})", "remark")
        book.write(sheet, 2, 0, SUMMARY_TAG, "tag")
        for index, (column, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width)
            book.write(sheet, _HEADER, index, say(f"batch.column.{column}")[lang], "heading")
            for number, row in enumerate(rows, _HEADER + 1):
                value, look = row.get(column), {"bg_color": row["colour"]} if column == "verdict" else {}
                value = say(f"forms.{'yes' if value else 'no'}")[lang] if isinstance(value, bool) else value
                book.write(sheet, number, index, value, "cell", **look)
        sheet.autofilter(_HEADER, 0, _HEADER + len(rows), len(columns) - 1)
        sheet.freeze_panes(_HEADER + 1, 1)
        sheet.repeat_rows(_HEADER)
    return book.content()
