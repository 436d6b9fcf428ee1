"""The values of one input at which a comparison turns, where SymPy can solve for them."""

from itertools import pairwise
from typing import Any

import sympy

from checker.expr.tree import ARITHMETIC
from checker.language import terms
from checker.language.run import Dependence, Env
from checker.language.values import Input, Record

_MOST_TERMS, _HIGHEST_POWER, _HIGHEST_DEGREE = 400, 4, 8
_X = sympy.Symbol("x", real=True)


class _NoClosedForm(Exception):
    pass


def turning_points(condition: terms.Term, env: Env, unknown: Input) -> list[float]:
    """In SI. Empty unless the two sides differ by a ratio of polynomials in the input."""
    if not isinstance(condition, terms.Comparison):
        return []
    builder, roots = _Builder(unknown), []
    try:
        sides = [builder.build(side, env) for side in condition.sides]
        for one, other in pairwise(sides):
            polynomial = sympy.Poly(sympy.numer(sympy.together(one - other)), _X)
            if 0 < polynomial.degree() <= _HIGHEST_DEGREE:
                roots += [float(root) for root in polynomial.real_roots()]
    except (_NoClosedForm, sympy.PolynomialError):
        return []
    return roots


class _Builder:
    def __init__(self, unknown: Input) -> None:
        self.unknown, self.depends, self.terms = unknown, Dependence({unknown}), 0

    def build(self, term: terms.Term, env: Env) -> Any:
        self.terms += 1
        with env.run.recording() as reads:
            value = term.evaluate(env)
        if not isinstance(value, float) or self.terms > _MOST_TERMS:
            raise _NoClosedForm
        if not self.depends.among(reads):
            return sympy.Rational(f"{value:.12g}")
        match term:
            case terms.Field() if isinstance(row := term.record(env), Record) and row.fields[term.name] is self.unknown:
                return _X
            case terms.Signed():
                return -self.build(term.operand, env)
            case terms.Arithmetic():
                left, right = self.build(term.left, env), self.build(term.right, env)
                if term.op != "**" or (right.is_Integer and abs(right) <= _HIGHEST_POWER):
                    return ARITHMETIC[term.op](left, right)
            case terms.Use() if not term.quantity.parameters:
                rows = {
                    name: row.evaluate(env) for (name, _), row in zip(term.quantity.rows, term.arguments, strict=True)
                }
                return self.build(term.quantity.formula.term, Env(env.run, rows))
        raise _NoClosedForm
