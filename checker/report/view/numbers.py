"""A condition with its numbers put in, as a reader would write it."""

import re

from checker.engine.plain import Json
from checker.errors import Fault
from checker.expr import tree
from checker.expr.parser import parse
from checker.expr.printer import to_text
from checker.report.view.rules import Formula

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "in": "not in", "not in": "in"}
_TRAILING_ZEROS = re.compile(r"(?:\.0+|(\.\d*[1-9])0+)\b")
_LONGEST_REASON = 80


def _read(text: str | None) -> tree.Node | None:
    """With its numbers put in, a formula can outgrow the parser."""
    try:
        return parse(text) if text else None
    except Fault:
        return None


def is_literal(text: str | None) -> bool:
    return isinstance(_read(text), tree.Number | tree.Constant)


def put_in(text: str, step: Json) -> Formula:
    """A long set of categories that the formula has just listed is not listed again, nor is a part that repeats."""
    if isinstance(whole := _read(text), tree.Logic):
        first, *rest = dict.fromkeys(whole.operands)
        text = to_text(tree.Logic(whole.op, (first, *rest)) if rest else first)
    formula = _read(step["formula"])
    for node in tree.walk(formula) if formula else ():
        if (
            isinstance(node, tree.Items)
            and len(node.items) > 3
            and all(isinstance(i, tree.Constant) for i in node.items)
        ):
            text = text.replace(to_text(node), "[etc_]")
    return Formula(text, step["symbols"] | {"etc_": "…"})


def outcome(check: Json, finding: Json) -> tuple[list[Formula], bool]:
    """The numbers, then the sides worked out; and whether they are left as a statement that is untrue."""
    alike = {_TRAILING_ZEROS.sub(r"\1", text): text for text in (check["result"], check["numbers"]) if text}
    texts, untrue = list(reversed(alike.values())), check["value"] is False
    if untrue and texts and all(turned := [_as_it_is(text, finding) for text in texts]):
        texts, untrue = [text for text in turned if text], False
    numbers = [put_in(text, check) for text in texts]
    return numbers, untrue and not all(is_literal(formula.text) for formula in numbers)


def _as_it_is(text: str, finding: Json) -> str | None:
    """`0.9 >= 1`, which is false, as `0.9 < 1`. Of a range, the end that is broken."""
    match _read(text):
        case tree.Compare((op,), sides):
            return to_text(tree.Compare((_OPPOSITE[op],), sides))
        case tree.Compare((first, second), (low, value, high)) if finding["range"] and first[0] == second[0] in "<>":
            bound = high if finding["relation"] == second else low
            return to_text(tree.Compare((_OPPOSITE[finding["relation"]],), (value, bound)))
    return None


def unmet(condition: Json) -> str:
    """The condition that ruled a check out or, where its first part alone did, that part."""
    numbers = _read(condition["numbers"])
    match _read(condition["formula"]):
        case tree.Logic("and", (first, *_)) if numbers and not (
            isinstance(numbers, tree.Logic) and numbers.op == "and"
        ):
            return to_text(first)
    return str(condition["formula"])


def telling(condition: Json) -> str | None:
    """A condition's numbers, if they tell more than that it does not hold: `9*m < 8*m` does, `0 > 0` does not."""
    text = condition["numbers"] or ""
    return text if len(text) <= _LONGEST_REASON and '"' not in text and re.search("[1-9]", text) else None
