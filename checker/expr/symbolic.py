"""Tree to SymPy object, built node by node: SymPy never sees rule text."""

from collections.abc import Callable, Mapping
from typing import Any

import sympy

from checker.expr import tree
from checker.expr.printer import to_text
from checker.expr.units import UNIT_NAMES, Factors, unit_of

_OPERATORS: dict[str, Callable[..., Any]] = {
    **tree.ARITHMETIC,
    "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne,
    "and": sympy.And, "or": sympy.Or,
}  # fmt: skip
_FUNCTIONS = frozenset(
    {"sqrt", "exp", "log", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh"}
    | {"Abs", "sign", "floor", "ceiling"}
)
_HIGHEST_DEGREE = 64


class TooComplex(Exception):
    """SymPy cannot hold this formula, or would take too long over it."""


def to_sympy(node: tree.Node, meanings: Mapping[str, Any] | None = None) -> Any:
    """A name is what `meanings` says or else a real symbol (so `E` and `I` are ordinary); a unit is its size in SI.

    What SymPy has no notion of, such as a sum over a scheme's rows, is an unknown function of its parts.
    """
    try:
        return _Builder(meanings or {}).build(node, 1)
    except (TypeError, ValueError, AttributeError) as error:
        raise TooComplex from error


class _Builder:
    def __init__(self, meanings: Mapping[str, Any]) -> None:
        self.meanings = meanings

    def build(self, node: tree.Node, degree: float) -> Any:
        """`degree` is the product of the exponents around the node."""

        def sub(part: tree.Node) -> Any:
            return self.build(part, degree)

        match node:
            case tree.Number(text, unit):
                return sympy.Rational(text) * _size(unit)
            case tree.Constant(bool() as value):
                return sympy.true if value else sympy.false
            case tree.Name("pi"):
                return sympy.pi
            case tree.Name(name) if name in UNIT_NAMES:
                return _size(((name, 1),))
            case tree.Constant() | tree.Name() | tree.Attribute():
                return self.meanings.get(to_text(node), sympy.Symbol(to_text(node), real=True))
            case tree.Unary(op, operand):
                return -sub(operand) if op == "-" else sympy.Not(self.condition(operand, degree))
            case tree.Binary("**", base, power):
                exponent = sub(power)
                degree *= max(float(abs(exponent)), 1) if exponent.is_number else 1
                if not degree <= _HIGHEST_DEGREE:
                    raise TooComplex
                return self.build(base, degree) ** exponent
            case tree.Binary(op, left, right):
                return _OPERATORS[op](sub(left), sub(right))
            case tree.Logic(op, operands):
                return _OPERATORS[op](*(self.condition(operand, degree) for operand in operands))
            case tree.Compare(ops, operands) if all(op in _OPERATORS for op in ops):
                sides = list(map(sub, operands))
                return sympy.And(*(_OPERATORS[op](*sides[i : i + 2]) for i, op in enumerate(ops)))
            case tree.Call(tree.Name("Piecewise"), args, ()):
                pieces = map(tree.children, args)
                return sympy.Piecewise(*((sub(value), self.condition(when, degree)) for value, when in pieces))
            case tree.Call(tree.Name("Sum" | "Integral" as name), (body, tree.Items((tree.Name(), _, _) as span)), ()):
                return getattr(sympy, name)(sub(body), tuple(map(sub, span)))
            case tree.Call(tree.Name(name), args, ()) if name in _FUNCTIONS:
                return getattr(sympy, name)(*map(sub, args))
            case tree.Call(tree.Name("Min" | "Max" as name), args, ()) if len(args) > 1:
                return getattr(sympy, name)(*map(sub, args))
        return sympy.Function(_shape(node), real=True)(*(_number(sub(child)) for child in tree.children(node)))

    def condition(self, node: tree.Node, degree: float) -> Any:
        built = self.build(node, degree)
        return built if isinstance(built, sympy.logic.boolalg.Boolean) else sympy.Eq(built, 1)


def _number(built: Any) -> Any:
    """A condition as the argument of an unknown function."""
    return built if isinstance(built, sympy.Expr) else sympy.Piecewise((1, built), (0, True))


def _shape(node: tree.Node) -> str:
    """What tells one kind of node from another, apart from its children."""
    match node:
        case tree.Call(_, _, keywords):
            return " ".join(["call", *dict(keywords)])
        case tree.Each(_, loops):
            return " ".join(f"for {loop.name}" + " if" * bool(loop.condition) for loop in loops)
        case tree.Compare(ops, _):
            return " ".join(ops)
    return type(node).__name__


def _size(factors: Factors) -> Any:
    size = sympy.Integer(1)
    for name, power in factors:
        size *= (sympy.pi / 180 if name == "deg" else sympy.Rational(f"{unit_of(((name, 1),)).scale:.15g}")) ** power
    return size
