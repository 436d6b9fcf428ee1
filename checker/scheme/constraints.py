"""Contradictions between a work's fields. Its schema states them, in the rule language."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from checker.cache import remembered_lines
from checker.errors import Fault, InputError, Place, Problem
from checker.files.limits import MOST_PROBLEMS
from checker.language import types
from checker.language.binder import Binder
from checker.language.loops import Loop, Turn, by_columns, is_long, turns
from checker.language.rows import bind_rows
from checker.language.run import Env, Exhausted, Run
from checker.language.storing import restored, stored
from checker.language.terms import Field, Term
from checker.language.values import Input, Record, Value
from checker.scheme.schemas import WorkType
from checker.words import Words


@dataclass(eq=False, repr=False)
class _Constraint:
    loops: list[Loop]
    require: Term
    at: Field
    message: Words
    fix: Words


@lru_cache(maxsize=256)
def _constraints(work_type: WorkType) -> list[_Constraint]:
    row, classes = work_type.row, [_Constraint]
    parts = remembered_lines([b"constraints", work_type.sha256], lambda: stored(_compiled(work_type), row, classes))
    constraints: list[_Constraint] = restored(parts, row, classes)
    return constraints


def _compiled(work_type: WorkType) -> list[_Constraint]:
    constraints = []
    for written in work_type.schema.get("constraints", ()):
        try:
            loops, rows = bind_rows(written.get("for_each", ()), lambda rows: Binder(work_type.row, rows=rows))
            binder = Binder(work_type.row, rows=rows, any_given=True)
            require, at = binder.formula(written["require"], types.TRUTH).term, binder.formula(written["at"]).term
            if not isinstance(at, Field):
                raise Fault("rules.not_allowed", text=written["at"])
        except Fault as fault:
            raise InputError([fault.at(Place(*written["place"]))]) from None
        constraints.append(_Constraint(loops, require, at, written["message"], written["fix"]))
    return constraints


def _suspects(constraint: _Constraint, env: Env) -> Iterable[Turn]:
    """Every row, or of a long list those on which the constraint is false."""
    if len(constraint.loops) == 1 and is_long(rows := (loop := constraint.loops[0]).source.evaluate(env)):
        with suppress(Exhausted):
            if found := by_columns(loop, rows, constraint.require, env):
                return [(env.with_(loop.name, found[0][i]), True, True) for i in _false(found[1])]
        env.run.steps = 0
    return turns(constraint.loops, env)


def _false(outcomes: Sequence[Value]) -> Iterable[int]:
    return islice((i for i, holds in enumerate(outcomes) if holds is False), MOST_PROBLEMS)


def contradictions(work_type: WorkType, work: Record, place: Place) -> list[Problem]:
    """Only what is known to be false is refused; what is unknown is left for the rules to ask for."""
    problems = []
    run = Run(work)
    for constraint in _constraints(work_type):
        run.steps = 0
        try:
            entries = list(_refused(constraint, run))
        except (Exhausted, RecursionError):
            problems.append(Fault("rules.exhausted").at(place))
            continue
        places = (entry.place or Place(place.file, place.line, entry.path) for entry in entries)
        problems += (Problem(at, constraint.message, constraint.fix) for at in places)
    return problems


def _refused(constraint: _Constraint, run: Run) -> Iterable[Input]:
    for env, keep, _ in _suspects(constraint, Env(run)):
        run.steps = 0
        if keep is True and constraint.require.evaluate(env) is False:
            yield constraint.at.record(env).fields[constraint.at.name]
