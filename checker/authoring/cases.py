"""Every way that a set of conditions can come out.

Each compared expression is a free variable that takes the values at, between and beyond the numbers that it is
compared with. Treating them as independent can only add cases, so "in no case" is a proof.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise, product
from typing import Any

from checker.authoring.bounds import Bounds, bounds
from checker.expr import tree
from checker.expr.printer import to_text
from checker.expr.symbolic import TooComplex, to_sympy
from checker.language import operators, terms, types
from checker.language.terms import Term, Working

Case = dict[str, Any]
Test = Callable[[Case], bool]

_MOST_CASES = 50_000


def samples(marks: Iterable[float], within: Bounds, whole: bool = False) -> list[float]:
    low, high = within
    points = sorted({mark for mark in (*marks, low, high) if math.isfinite(mark)}) or [0.0]
    reach = max(abs(points[0]), abs(points[-1])) or 1.0
    found = {points[0] - reach, *points, *((a + b) / 2 for a, b in pairwise(points)), points[-1] + reach}
    if whole:
        found = {float(rounded(x)) for x in found for rounded in (math.floor, math.ceil)}
    return sorted(x for x in found if low <= x <= high)


def is_whole(term: Term) -> bool:
    while isinstance(term, terms.Use):
        term = term.quantity.formula.term
    if isinstance(term, terms.Field):
        return term.member.schema.get("type") == "integer" and "unit" not in term.member.schema
    return isinstance(term.node, tree.Call) and to_text(term.node.function) in ("Count", "index", "floor", "ceiling")


class Cases:
    def __init__(self, conditions: Sequence[Term]) -> None:
        self._choices: dict[str, list[Any]] = {}
        self._numbers: dict[str, tuple[Bounds, bool, set[float]]] = {}
        self._types: dict[str, types.Type] = {}
        self.variables: list[set[str]] = []
        """Of each condition."""
        self._tests = []
        for condition in conditions:
            self.variables.append(set())
            self._tests.append(self._test(condition))
        self._choices |= {name: samples(marks, span, whole) for name, (span, whole, marks) in self._numbers.items()}

    @property
    def tractable(self) -> bool:
        return math.prod(map(len, self._choices.values())) <= _MOST_CASES

    def __iter__(self) -> Iterator[tuple[Case, list[bool]]]:
        for values in product(*self._choices.values()):
            case = dict(zip(self._choices, values, strict=True))
            yield case, [test(case) for test in self._tests]

    def describe(self, case: Case) -> str:
        shown = ((name, Working().literal(value, self._types[name])) for name, value in case.items())
        return ", ".join(f"{name} = {to_text(node)}" for name, node in shown if node)

    def _variable(self, name: str, kind: types.Type) -> str:
        self.variables[-1].add(name)
        self._types[name] = kind
        return name

    def _test(self, term: Term) -> Test:
        match term:
            case terms.Literal(value=bool() as value):
                return lambda case: value
            case terms.Use(arguments=[]):
                inner = term.quantity.formula.term
                return self._test(inner) if isinstance(inner, terms.Literal) else self._opaque(to_text(term.node))
            case terms.Signed():
                negated = self._test(term.operand)
                return lambda case: not negated(case)
            case terms.Connective():
                return _joined(any if term.op == "or" else all, [self._test(part) for part in term.operands])
            case terms.Comparison(ops=["in" | "not in" as op], sides=[left, terms.Listing() as listing]):
                among = _joined(any, [self._pair("==", left, item, ()) for item in listing.items])
                return lambda case: among(case) == (op == "in")
            case terms.Comparison() if not {"in", "not in"} & set(term.ops):
                pairs = zip(term.ops, pairwise(term.sides), strict=True)
                return _joined(all, [self._pair(op, a, b, term.order) for op, (a, b) in pairs])
        return self._opaque(to_text(term.node))

    def _opaque(self, text: str) -> Test:
        self._choices[self._variable(text, types.TRUTH)] = [True, False]
        return lambda case: bool(case[text])

    def _pair(self, op: str, a: Term, b: Term, order: Sequence[str]) -> Test:
        known = [_constant(side) for side in (a, b)]
        if None not in known:
            return lambda case: bool(operators.compare(op, known[0], known[1], order))
        if known == [None, None]:
            if not isinstance(a.type, types.Number):
                return self._opaque(f"{to_text(a.node)} {op} {to_text(b.node)}")
            first, second = sorted((a, b), key=lambda side: to_text(side.node))
            name = self._variable(f"{to_text(first.node)} - ({to_text(second.node)})", a.type)
            self._numbers[name] = (_difference(first, second), False, {0.0})
            return lambda case: bool(operators.compare(op, case[name] if first is a else -case[name], 0.0))
        free, fixed = (a, known[1]) if known[0] is None else (b, known[0])
        name = self._variable(to_text(free.node), free.type)
        if isinstance(fixed, float):
            self._numbers.setdefault(name, (bounds(free), is_whole(free), set()))[2].add(fixed)
        else:
            listed = free.type.choices if isinstance(free.type, types.Text) else (True, False)
            self._choices[name] = list(listed or dict.fromkeys([*self._choices.get(name, [""]), fixed]))
        return lambda case: bool(operators.compare(op, *(case[name] if k is None else k for k in known), order))  # type: ignore[call-arg]


def _joined(how: Callable[[Iterable[bool]], bool], tests: Sequence[Test]) -> Test:
    return lambda case: how(test(case) for test in tests)


def _constant(term: Term) -> Any:
    if isinstance(term, terms.Literal) and isinstance(term.value, str | bool):
        return term.value
    low, high = bounds(term)
    return low if low == high else None


def _difference(a: Term, b: Term) -> Bounds:
    """SymPy sees what ranges alone cannot: that x + 1 always exceeds x, and 2x a positive x."""
    (a_low, a_high), (b_low, b_high) = bounds(a), bounds(b)
    try:
        left, right = to_sympy(a.node), to_sympy(b.node)
        if (gap := left - right).is_Rational:
            return float(gap), float(gap)
        if (ratio := left / right).is_Rational and math.isfinite(b_high - b_low):
            ends = (float(ratio - 1) * b_low, float(ratio - 1) * b_high)
            return min(ends), max(ends)
    except TooComplex:
        pass
    return a_low - b_high, a_high - b_low
