"""A whole report."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.engine.plain import Json
from checker.report.view.checks import Checks, Note, Section
from checker.report.view.inputs import Data, data_of, listed_inputs
from checker.report.view.overview import Overview, overview, standards
from checker.report.view.paths import RowNames
from checker.report.view.rules import gather, grouped
from checker.report.wording import Voice
from checker.words import catalogue

MOST_FIGURES = 24


@dataclass(frozen=True)
class Figure:
    caption: str
    data: Json


@dataclass(frozen=True)
class Work:
    name: str
    type: str
    verdict: str
    standards: str
    data: Sequence[Data]
    data_cut_at: int | None
    figures: Sequence[Figure]
    folded_figures: Sequence[Figure]
    """For the screen alone."""
    sections: Sequence[Section]


@dataclass(frozen=True)
class Document:
    project: Sequence[tuple[str, str]]
    overview: Overview
    works: Sequence[Work]
    notes: Sequence[Note]


def document(result: Json, voice: Voice) -> Document:
    rules = gather(result, voice)
    opening = overview(result, rules, voice)
    checks = Checks(result, opening, voice)
    works, figures = [], 0
    for work in result["works"]:
        own = [rule for rule in rules if rule.first["work"] == work["id"]]
        rows = own[0].rows if own else RowNames(work, [], voice)
        findings = [finding for rule in own for finding in rule.findings]
        used = standards(result, findings, voice)
        ordered = sorted(work["figures"], key=lambda figure: (figure["kind"] != "section", bool(figure["item"])))
        first, rest = foremost(ordered, findings)
        captions = [_figure(n, figure, rows, voice) for n, figure in enumerate((*first, *rest), figures + 1)]
        figures += len(captions)
        inputs = listed_inputs(work)
        works.append(
            Work(
                " ".join(filter(None, (work["id"], work["name"]))), voice.of(work["title"]), work["verdict"],
                voice.listed(standard.code for standard in used), data_of(inputs, rows, voice),
                len(inputs) if work["more_inputs"] else None, captions[: len(first)], captions[len(first) :],
                checks.sections(own),
            )
        )  # fmt: skip
    return Document(project_facts(result, voice), opening, works, list(checks.notes.values()))


def foremost(figures: Sequence[Json], findings: Iterable[Json]) -> tuple[list[Json], list[Json]]:
    """Of a work's many figures, those that must be seen, and the rest.

    The first are the work's own and all of rows that fail or are in doubt; then others, as long as there is room.
    """
    if len(figures) <= MOST_FIGURES:
        return list(figures), []
    troubled = {f["item"] for f in findings if f["status"] in ("fail", "error", "needs_review")} | {None}
    parts = grouped(figures, lambda figure: figure["item"] in troubled or _marks_failure(figure["values"]))
    first, rest = parts.get(True, []), parts.get(False, [])
    room = max(MOST_FIGURES - len(first), 0)
    return first + rest[:room], rest[room:]


def _marks_failure(values: object) -> bool:
    if isinstance(values, dict):
        return values.get("ok") is False or any(map(_marks_failure, values.values()))
    return isinstance(values, list) and any(map(_marks_failure, values))


def _figure(number: int, figure: Json, rows: RowNames, voice: Voice) -> Figure:
    caption, row = voice("figure.caption", number=number, title=figure["title"]), rows([figure["item"]])
    return Figure(caption + voice("colon") + row if row else caption, figure)


def project_facts(result: Json, voice: Voice) -> list[tuple[str, str]]:
    known = catalogue("report")["project"]
    named = {key: voice.of(label) for key, label in result["scheme"].get("labels", {}).items()}
    stated = result["scheme"]["project"] | named
    return [(voice(f"project.{key}"), str(value)) for key, value in stated.items() if key in known]
