"""The data of the drawings and charts that a pack asks for."""

from typing import Any

from checker.engine.findings import subjects
from checker.engine.plain import Json, whole
from checker.language import types
from checker.language.frames import Frame
from checker.language.run import Env, Exhausted, Run
from checker.language.terms import Term
from checker.packs.model import Figure

_MOST_POINTS, _STRETCHES = 500, 100
"""A chart of more points gets the peaks of this many stretches."""


def figure_data(figure: Figure, pack: str, run: Run) -> list[Json]:
    """One entry per row. A value that is not known is null, and the drawing goes without it."""
    found = []
    run.steps = 0
    try:
        with run.recording():
            for subject in subjects(figure.applies.loops, run):
                when = figure.applies.when
                if subject.keep is True and subject.found and (not when or when.term.evaluate(subject.env) is True):
                    values = {name: _data(each.term, subject.env, figure.kind) for name, each in figure.values.items()}
                    heading = {"kind": figure.kind, "pack": pack, "clause": figure.clause, "item": subject.item}
                    found.append(heading | {"title": figure.title, "labels": dict(figure.labels), "values": values})
    except (Exhausted, RecursionError):
        pass  # the checks on the same quantities report it
    return found


def _data(term: Term, env: Env, kind: str) -> Any:
    value = term.evaluate(env)
    if kind == "chart" and isinstance(value, Frame) and len(value) > _MOST_POINTS:
        row = types.item_of(term.type, "")
        assert isinstance(row, types.Row)
        value = value.outline(env.run, list(row.members), _STRETCHES)
    return whole(value, term.type, env.run)
