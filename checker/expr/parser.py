"""Text to tree. Python's `ast` module reads the syntax and runs nothing; whatever is not listed here is refused."""

import ast
import math
import re
import warnings
from functools import lru_cache

from checker.errors import Fault
from checker.expr import tree
from checker.expr.units import UNIT_NAMES

MAX_LENGTH = 4000
MAX_DEPTH = 60

_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARE = {
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip
_RELATIONS = {"Eq": "==", "Ne": "!=", "Lt": "<", "Le": "<=", "Gt": ">", "Ge": ">="}


@lru_cache(maxsize=2048)
def parse(text: str) -> tree.Node:
    source = " ".join(text.split())
    if len(source) > MAX_LENGTH:
        raise Fault("rules.too_complex")
    if "#" in source:  # Python would drop the rest of the formula as a comment
        raise Fault("rules.not_allowed", text="#")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            body = ast.parse(source, mode="eval").body
    except SyntaxError as error:
        start = max((error.offset or 1) - 1, 0)
        raise Fault("rules.syntax", formula=source, near=source[start : start + 20] or source[-20:]) from None
    except (RecursionError, MemoryError, ValueError):
        raise Fault("rules.too_complex") from None
    return _Reader(source).read(body, 0)


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source.encode()

    def written(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].decode()

    def read(self, node: ast.expr, depth: int) -> tree.Node:
        if depth > MAX_DEPTH:
            raise Fault("rules.too_complex")

        def sub(child: ast.expr) -> tree.Node:
            return self.read(child, depth + 1)

        match node:
            case ast.Constant(value=bool() | str() as value):
                return tree.Constant(value)
            case ast.Constant(value=int() | float()):
                return self.number(node)
            case ast.Name(id=name) if not name.startswith("_"):
                return tree.Name(name)
            case ast.Attribute(value=base, attr=name) if not name.startswith("_"):
                return tree.Attribute(sub(base), name)
            case ast.Subscript(value=base, slice=index):
                return tree.Index(sub(base), sub(index))
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return sub(operand)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _negated(sub(operand))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return tree.Unary("not", sub(operand))
            case ast.BinOp(op=ast.BitXor() | ast.BitAnd() | ast.BitOr()):
                raise Fault("rules.wrong_operator", text=self.written(node))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _BINARY:
                return _binary(_BINARY[type(op)], sub(left), sub(right))
            case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _COMPARE for op in ops):
                return tree.Compare(tuple(_COMPARE[type(op)] for op in ops), tuple(map(sub, [left, *rest])))
            case ast.BoolOp(op=logic, values=values):
                return tree.Logic("and" if isinstance(logic, ast.And) else "or", tuple(map(sub, values)))
            case ast.Tuple(elts=items) | ast.List(elts=items):
                return tree.Items(tuple(map(sub, items)), square=isinstance(node, ast.List))
            case ast.Call(func=ast.Name() | ast.Attribute() as func) if all(k.arg for k in node.keywords):
                function = sub(func)
                assert isinstance(function, tree.Name | tree.Attribute)
                keywords = tuple((str(k.arg), sub(k.value)) for k in node.keywords)
                if len(dict(keywords)) == len(keywords):
                    return _call(function, tuple(map(sub, node.args)), keywords)
            case ast.GeneratorExp(elt=element, generators=loops) | ast.ListComp(elt=element, generators=loops):
                return tree.Each(sub(element), tuple(self.loop(loop, depth + 1) for loop in loops))
        raise Fault("rules.not_allowed", text=self.written(node))

    def number(self, node: ast.expr) -> tree.Number:
        text = self.written(node)
        if not re.fullmatch(r"[0-9.]{1,40}([eE][-+]?[0-9]{1,3})?", text) or not math.isfinite(float(text)):
            raise Fault("rules.not_allowed", text=text)
        return tree.Number(text)

    def loop(self, loop: ast.comprehension, depth: int) -> tree.Loop:
        if not isinstance(loop.target, ast.Name) or loop.is_async or len(loop.ifs) > 1:
            raise Fault("rules.not_allowed", text=self.written(loop.target))
        condition = self.read(loop.ifs[0], depth) if loop.ifs else None
        return tree.Loop(loop.target.id, self.read(loop.iter, depth), condition)


def _negated(operand: tree.Node) -> tree.Node:
    if isinstance(operand, tree.Number) and not operand.text.startswith("-"):
        return tree.Number("-" + operand.text, operand.unit)
    return tree.Unary("-", operand)


def _binary(op: str, left: tree.Node, right: tree.Node) -> tree.Node:
    """A unit that multiplies or divides a number becomes part of it."""
    if op in ("*", "/") and isinstance(left, tree.Number):
        sign = 1 if op == "*" else -1
        match right:
            case tree.Name(name) if name in UNIT_NAMES:
                return tree.Number(left.text, (*left.unit, (name, sign)))
            case tree.Binary("**", tree.Name(name), tree.Number(power, ())) if (
                name in UNIT_NAMES and len(power) == 1 and power != "0"
            ):
                return tree.Number(left.text, (*left.unit, (name, sign * int(power))))
    return tree.Binary(op, left, right)


def _call(
    function: tree.Name | tree.Attribute, args: tuple[tree.Node, ...], keywords: tuple[tuple[str, tree.Node], ...]
) -> tree.Node:
    """SymPy's spellings of logic and relations give the same nodes as the operators."""
    name = function.name if isinstance(function, tree.Name) and not keywords else ""
    if name in ("And", "Or") and len(args) > 1:
        return tree.Logic(name.lower(), args)
    if name == "Not" and len(args) == 1:
        return tree.Unary("not", args[0])
    if name in _RELATIONS and len(args) == 2:
        return tree.Compare((_RELATIONS[name],), args)
    return tree.Call(function, args, keywords)
