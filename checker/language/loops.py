"""`element for row in rows if condition`, and the functions that reduce a list to one value."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import islice

import numpy as np

from checker.expr import tree
from checker.files import limits
from checker.language.frames import Frame
from checker.language.run import Env
from checker.language.terms import Comparison, Field, Term, Variable, Working
from checker.language.values import Maybe, Rows, Stack, Undecided, Value, connect, known, negate, undecided

MOST_TERMS_SHOWN = 12
_INDEXED = 20
"""In a longer list of the scheme, rows that match a text are looked up and not sought."""

Turn = tuple[Env, Value, bool]
"""Its variables, whether it is kept (in three values), and whether its rows were there to be read."""


@dataclass(eq=False, repr=False)
class Loop:
    name: str
    source: Term
    condition: Term | None = None

    @cached_property
    def match(self) -> tuple[str, Term] | None:
        """The field and the other side, if the condition is `row.field == something that is the same for every row`."""
        if isinstance(test := self.condition, Comparison) and list(test.ops) == ["=="]:
            for own, other in (test.sides, test.sides[::-1]):
                if isinstance(own, Field) and isinstance(own.base, Variable) and own.base.name == self.name:
                    return None if self.name in other.variables else (own.name, other)
        return None


class RowByRow(Exception):
    """The columns of a long list cannot give the answer."""


def is_long(rows: Value) -> bool:
    return isinstance(rows, Frame) or (type(rows) is list and len(rows) >= limits.LONG)


def by_columns(loop: Loop, rows: Value, element: Term | None, env: Env) -> tuple[Sequence[Value], Value] | None:
    """The rows of a long list that a loop keeps, and the element for each. None if they must be taken one by one."""
    from checker.language import columns  # few schemes have a long list

    try:
        kept = columns.selected(loop, rows, env)
        return kept, element and columns.mapped(element, loop.name, kept, env)
    except RowByRow:
        return None


def turns(loops: Sequence[Loop], env: Env, keep: Value = True) -> Iterator[Turn]:
    if not loops:
        return iter([(env, keep, True)])
    return turns_over(loops[0].source.evaluate(env), loops, env, keep)


def turns_over(rows: Value, loops: Sequence[Loop], env: Env, keep: Value) -> Iterator[Turn]:
    loop, *inner = loops
    if isinstance(rows, Undecided):
        yield env, undecided((keep, rows)), False
        return
    run, condition = env.run, loop.condition
    if condition and is_long(rows) and (found := by_columns(loop, rows, None, env)):
        rows, condition = found[0], None
    elif type(rows) is Rows and len(rows) > _INDEXED and loop.match:
        name, wanted = loop.match
        if isinstance(text := wanted.evaluate(env), str) and (index := run.index(rows, name)) is not None:
            rows = index.get(text, ())
    for row in rows:
        run.spend()
        kept = keep
        if type(row) is Maybe:
            row, kept = row.value, connect((keep, row.keep), decisive=False)
        turn = env.with_(loop.name, row)
        if condition:
            kept = connect((kept, condition.evaluate(turn)), decisive=False)
        if type(kept) is np.ndarray and (kept.all() or not kept.any()):
            kept = bool(kept.all())
        if kept is False:
            continue
        if inner:
            yield from turns(inner, turn, kept)
        else:
            yield turn, kept, True


@dataclass(eq=False, repr=False)
class Comprehension(Term):
    element: Term
    loops: Sequence[Loop]

    def evaluate(self, env: Env) -> Value:
        if len(self.loops) == 1:
            return self.innermost(env, True)
        items: list[Value] = []
        for turn, keep, read in turns(self.loops[:-1], env):
            items += self.innermost(turn, keep) if read else [Maybe(keep, keep)]
        return items

    def innermost(self, env: Env, keep: Value) -> Value:
        loop = self.loops[-1]
        rows = loop.source.evaluate(env)
        if keep is True and is_long(rows) and (found := by_columns(loop, rows, self.element, env)):
            return found[1]
        items = []
        for turn, kept, read in turns_over(rows, (loop,), env, keep):
            value = self.element.evaluate(turn) if read else kept
            items.append(value if kept is True else Maybe(kept, value))
        return items

    def elements_shown(self, env: Env, working: Working) -> tuple[tree.Node, ...] | None:
        found = list(islice(turns(self.loops, env), MOST_TERMS_SHOWN + 1))
        if not 0 < len(found) <= MOST_TERMS_SHOWN or any(keep is not True for _, keep, _ in found):
            return None
        return tuple(self.element.shown(turn, working) for turn, _, _ in found)


@dataclass(eq=False, repr=False)
class StackSum(Term):
    """A sum over the slices of circles: its element is evaluated once, on arrays."""

    element: Term
    loop: Loop

    def evaluate(self, env: Env) -> Value:
        stack = self.loop.source.evaluate(env)
        if not isinstance(stack, Stack):
            return stack
        turn = env.with_(self.loop.name, stack.record)
        keep = self.loop.condition.evaluate(turn) if self.loop.condition else True
        value = self.element.evaluate(turn)
        if (unknown := undecided((keep, value))) is not None:
            return unknown
        terms = value if keep is True else np.where(keep, value, 0.0)
        total = (terms if np.shape(terms) == stack.shape else np.broadcast_to(terms, stack.shape)).sum(axis=(0, 1))
        if not stack.single:
            return total
        return float(total[0]) if np.isfinite(total[0]) else self.error("rules.no_value")


def _parts(items: list[Value]) -> list[tuple[Value, Value]]:
    return [(item.keep, item.value) if isinstance(item, Maybe) else (True, item) for item in items]


def _all_numbers(items: list[Value]) -> bool:
    return set(map(type, items)) <= {float}


def _sum(items: list[Value]) -> Value:
    if _all_numbers(items):
        return math.fsum(items)
    parts = _parts(items)
    if (unknown := undecided(part for pair in parts for part in pair)) is not None:
        return unknown
    terms = [value if keep is True else np.where(keep, value, 0.0) for keep, value in parts]
    return sum(terms) if any(isinstance(term, np.ndarray) for term in terms) else math.fsum(terms)


def _count(items: list[Value]) -> Value:
    if isinstance(items, Frame) or Maybe not in map(type, items):
        return float(len(items))
    return _sum([Maybe(keep, 1.0) for keep, _ in _parts(items)])


def _all(items: list[Value]) -> Value:
    if Maybe not in map(type, items):
        return connect(items, decisive=False)
    return connect((connect((negate(keep), value), decisive=True) for keep, value in _parts(items)), decisive=False)


def _any(items: list[Value]) -> Value:
    if Maybe not in map(type, items):
        return connect(items, decisive=True)
    return connect((connect(pair, decisive=False) for pair in _parts(items)), decisive=True)


def _first(items: list[Value]) -> Value:
    if not items:
        raise IndexError
    return known(items[:1]) if isinstance(items[0], Maybe) else items[0]


def _of_known(function: Callable[[list[Value]], Value], least: int = 1) -> Callable[[list[Value]], Value]:
    def reduced(items: list[Value]) -> Value:
        if not _all_numbers(items):
            if (unknown := undecided(part for pair in _parts(items) for part in pair)) is not None:
                return unknown
            if isinstance(refused := known(items), Undecided):
                return refused
        if len(items) < least:
            raise IndexError
        return function(items)

    return reduced


def _extreme(single: Callable[[list[Value]], Value], paired: np.ufunc) -> Callable[[list[Value]], Value]:
    return _of_known(lambda v: reduce(paired, v) if np.ndarray in map(type, v) else single(v))


def _deviation(values: list[Value]) -> Value:
    from statistics import stdev

    return stdev(values)


REDUCERS: dict[str, Callable[[list[Value]], Value]] = {
    "Sum": _sum,
    "Count": _count,
    "All": _all,
    "Any": _any,
    "First": _first,
    "Last": lambda items: _first(items[-1:]),
    "Min": _extreme(min, np.minimum),
    "Max": _extreme(max, np.maximum),
    "Product": _of_known(lambda values: math.prod(values, start=1.0), least=0),
    "Mean": _of_known(lambda values: _sum(values) / len(values)),
    "StdDev": _of_known(_deviation, least=2),
}


@dataclass(eq=False, repr=False)
class Reduction(Term):
    name: str
    items: Term

    def evaluate(self, env: Env) -> Value:
        items = self.items.evaluate(env)
        if isinstance(items, Undecided):
            return items
        try:
            result = REDUCERS[self.name](items)
        except IndexError:
            return self.error("rules.too_few_rows")
        except (ArithmeticError, ValueError, TypeError):
            return self.error("rules.no_value")
        return self.error("rules.no_value") if isinstance(result, float) and not math.isfinite(result) else result

    def shown(self, env: Env, working: Working) -> tree.Node:
        parts = None if self.name in ("Count", "First", "Last") else self.elements_shown(env, working)
        if not parts:
            return super().shown(env, working)
        if len(parts) == 1:
            return parts[0]
        if self.name in ("Sum", "Product"):
            return reduce(lambda a, b: tree.Binary("+" if self.name == "Sum" else "*", a, b), parts)
        if self.name in ("All", "Any"):
            return tree.Logic("and" if self.name == "All" else "or", parts)
        return tree.Call(tree.Name(self.name), parts)

    def elements_shown(self, env: Env, working: Working) -> tuple[tree.Node, ...] | None:
        if isinstance(self.items, Comprehension):
            return self.items.elements_shown(env, working)
        listing = self.items.shown(env, working)
        return listing.items if isinstance(listing, tree.Items) else None
