"""Terms that try many values: series, integrals, roots, and the row or circle on which something is least."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.language.frames import Frame
from checker.language.loops import Loop, by_columns, is_long, turns, turns_over
from checker.language.run import Env, Mark
from checker.language.terms import Term
from checker.language.values import Record, Unavailable, Undecided, Value, known, undecided
from checker.mechanics import numerics
from checker.mechanics.diagram import Diagram
from checker.mechanics.search import NoCircle


def _trial(body: Term, env: Env, name: str, value: Value) -> Value:
    env.run.spend()
    result = body.evaluate(env.with_(name, value))
    if isinstance(result, Undecided):
        raise Unavailable(result)
    return result


@dataclass(eq=False, repr=False)
class Sweep(Term):
    """`Sum`, `Product`, `Integral`, `Root`, `FixedPoint`, `ArgMin` or `ArgMax` of a body over `(x, low, high)`."""

    name: str
    body: Term
    variable: str
    bounds: Sequence[Term]
    breaks: Term | None = None

    def evaluate(self, env: Env) -> Value:
        low, high = (bound.evaluate(env) for bound in self.bounds)
        breaks = known(self.breaks.evaluate(env)) if self.breaks else []
        if (unknown := undecided((low, high, breaks))) is not None:
            return unknown
        if not isinstance(low, float) or not isinstance(high, float):
            return self.error("rules.not_in_search")
        with env.run.sweep():
            try:
                return self.result(lambda x: _trial(self.body, env, self.variable, x), low, high, breaks)
            except Unavailable as unavailable:
                return unavailable.reason
            except numerics.NoSolution:
                return self.error("rules.no_root" if self.name == "Root" else "rules.no_value")
            except (ArithmeticError, ValueError, TypeError):
                return self.error("rules.no_value")

    def result(self, function: numerics.Function, low: float, high: float, breaks: list[float]) -> Value:
        result = float(self.solve(function, low, high, breaks))
        return result if math.isfinite(result) else self.error("rules.no_value")

    def solve(self, function: numerics.Function, low: float, high: float, breaks: list[float]) -> float:
        if self.name == "Integral":
            return numerics.integral(function, low, high, breaks)
        if self.name in ("Sum", "Product"):
            if not low.is_integer() or not high.is_integer():
                raise ValueError
            terms = (function(float(i)) for i in range(int(low), int(high) + 1))
            return math.fsum(terms) if self.name == "Sum" else math.prod(terms)
        if high < low:
            raise numerics.NoSolution
        if self.name == "Root":
            return numerics.first_root(function, low, high)
        if self.name == "FixedPoint":
            return numerics.fixed_point(function, low, high)
        return numerics.least_at(function if self.name == "ArgMin" else lambda x: -function(x), low, high)


@dataclass(eq=False, repr=False)
class Sampling(Sweep):
    """`Diagram`: a body over `(x, low, high)` as the points of straight pieces."""

    def result(self, function: numerics.Function, low: float, high: float, breaks: list[float]) -> Value:
        diagram = Diagram.of(function, low, high, breaks)
        return [Record({"x": x, "y": y}) for x, y in zip(diagram.xs, diagram.ys, strict=True)]


@dataclass(eq=False, repr=False)
class Ranking(Term):
    """`ArgMin`, `ArgMax` or `SortedBy`: rows chosen or ordered by a key. Of equal rows, the earlier comes first."""

    name: str
    key: Term
    loops: Sequence[Loop]

    def evaluate(self, env: Env) -> Value:
        rows, keys, keeps = self.candidates(env)
        if (unknown := undecided([*keeps, *keys])) is not None:
            return unknown
        if any(keep is not True for keep in keeps) or not all(isinstance(key, float) for key in keys):
            return self.error("rules.not_in_search")
        order = sorted(range(len(keys)), key=keys.__getitem__, reverse=self.name == "ArgMax")
        if self.name != "SortedBy":
            return rows[order[0]] if order else self.error("rules.too_few_rows")
        return rows.take(np.array(order, np.intp)) if isinstance(rows, Frame) else [rows[i] for i in order]

    def candidates(self, env: Env) -> tuple[Sequence[Value], list[Value], list[Value]]:
        """The rows, their keys, and whether each is kept."""
        loop = self.loops[-1]
        source = loop.source.evaluate(env) if len(self.loops) == 1 else None
        if is_long(source) and (whole := by_columns(loop, source, self.key, env)):
            return *whole, []
        found = list(turns(self.loops, env) if source is None else turns_over(source, self.loops, env, True))
        keys = [self.key.evaluate(turn) if read else keep for turn, keep, read in found]
        return [turn.variables.get(loop.name) for turn, _, _ in found], keys, [keep for _, keep, _ in found]


@dataclass(eq=False, repr=False)
class Search(Term):
    """`ArgMin` over a continuum. The key is evaluated on whole batches of candidates at once."""

    key: Term
    loop: Loop

    def evaluate(self, env: Env) -> Value:
        space = self.loop.source.evaluate(env)
        if isinstance(space, Undecided):
            return space

        def objective(batch: Record) -> Value:
            return _trial(self.key, env, self.loop.name, batch)

        env.run.reads[Mark.SEARCH] = None
        with env.run.sweep(), np.errstate(all="ignore"):
            try:
                return space.least(objective)
            except Unavailable as unavailable:
                return unavailable.reason
            except NoCircle:
                return self.error("rules.no_circle")
