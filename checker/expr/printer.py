"""Tree to text that the parser reads back as the same formula."""

import json
from enum import IntEnum
from functools import lru_cache

from checker.expr import tree
from checker.expr.units import Factors


class Binding(IntEnum):
    """How tightly a node holds together; a looser operand needs brackets."""

    OR = 1
    AND = 2
    NOT = 3
    COMPARE = 4
    SUM = 5
    PRODUCT = 6
    SIGN = 7
    POWER = 8
    ATOM = 9


_OPERATORS = {
    "or": Binding.OR, "and": Binding.AND, "+": Binding.SUM, "-": Binding.SUM,
    "*": Binding.PRODUCT, "/": Binding.PRODUCT, "**": Binding.POWER,
}  # fmt: skip


def binding(node: tree.Node) -> Binding:
    if isinstance(node, tree.Number):
        return Binding.PRODUCT if node.unit else Binding.SIGN if node.text.startswith("-") else Binding.ATOM
    if isinstance(node, (tree.Binary, tree.Logic)):
        return _OPERATORS[node.op]
    if isinstance(node, tree.Unary):
        return Binding.SIGN if node.op == "-" else Binding.NOT
    return Binding.COMPARE if isinstance(node, tree.Compare) else Binding.ATOM


def to_text(node: tree.Node) -> str:
    """Kept on the node, which never changes."""
    kept = vars(node)
    if (text := kept.get("_text")) is None:
        text = kept["_text"] = _written(node)
    return text


def _written(node: tree.Node) -> str:
    match node:
        case tree.Number():
            return node.text + _unit_text(node.unit)
        case tree.Name():
            return node.name
        case tree.Binary():
            own = _OPERATORS[node.op]
            if node.op == "**":
                return f"{_operand(node.left, own + 1)}**{_operand(node.right, own + 1)}"
            return f"{_operand(node.left, own)} {node.op} {_operand(node.right, own + 1)}"
    own = binding(node)
    match node:
        case tree.Constant(value):
            # A `#` or a run of spaces is escaped, since the parser refuses the one and folds the other.
            quoted = json.dumps(value, ensure_ascii=False).replace("#", r"\x23").replace("  ", r" \x20")
            return str(value) if isinstance(value, bool) else quoted
        case tree.Attribute(base, name):
            return f"{_operand(base, Binding.ATOM)}.{name}"
        case tree.Index(base, index):
            return f"{_operand(base, Binding.ATOM)}[{to_text(index)}]"
        case tree.Unary(op, operand):
            return ("-" if op == "-" else "not ") + _operand(operand, own + 1)
        case tree.Compare(ops, (first, *rest)):
            return _operand(first, own + 1) + "".join(
                f" {op} {_operand(part, own + 1)}" for op, part in zip(ops, rest, strict=True)
            )
        case tree.Logic(op, operands):
            return f" {op} ".join(_operand(part, own + 1) for part in operands)
        case tree.Call(function, (tree.Each() as each,), ()):
            return f"{to_text(function)}({to_text(each)[1:-1]})"
        case tree.Call(function, args, keywords):
            parts = [*map(to_text, args), *(f"{name}={to_text(value)}" for name, value in keywords)]
            return f"{to_text(function)}({', '.join(parts)})"
        case tree.Items(items, square):
            inside = ", ".join(map(to_text, items))
            return f"[{inside}]" if square or len(items) < 2 else f"({inside})"
        case tree.Each(element, loops):
            return f"[{to_text(element)} {' '.join(map(_loop, loops))}]"
    raise TypeError(node)


@lru_cache(maxsize=1024)
def _unit_text(unit: Factors) -> str:
    return "".join(("*" if n > 0 else "/") + name + (f"**{abs(n)}" if abs(n) > 1 else "") for name, n in unit)


def _operand(node: tree.Node, least: int) -> str:
    return to_text(node) if binding(node) >= least else f"({to_text(node)})"


def _loop(loop: tree.Loop) -> str:
    return f"for {loop.name} in {to_text(loop.source)}" + (f" if {to_text(loop.condition)}" if loop.condition else "")
