"""Symbols, titles, numbers and units."""

import re
from dataclasses import replace

from checker.expr import tree
from checker.expr.printer import Binding
from checker.expr.symbols import GREEK, split_symbol
from checker.expr.units import Factors, Unit
from checker.report.markup import element
from checker.report.maths.boxes import Box, atom, glued, operator, scripted, token, words
from checker.report.wording import Voice

MINUS = token("mo", "−", "minus", form="prefix")
THIN = atom(element("mspace", width="0.2em"), 0.2)


def symbol(name: str) -> Box:
    """A letter with its subscript. A name that is a word, not a letter, is set as text."""
    name = re.sub(r"^([A-Za-z]+)(\d+)(?=_|$)", r"\1_\2", name)
    head = name.partition("_")[0]
    if not head or (len(head) > 2 and head not in GREEK):
        return title(name.replace("_", " "))
    letter, subscript = split_symbol(name)
    base = token("mi", letter, "symbol")
    return scripted("msub", base, token("mi", subscript, mathvariant="normal")) if subscript else base


def title(text: str) -> Box:
    return words(text, "name").bound(Binding.POWER)


def unit(text: str, voice: Voice) -> Box:
    return token("mi", voice.unit(text), "measure", mathvariant="normal", class_="unit").bound(Binding.POWER)


def unit_text(factors: Factors) -> str:
    return str(Unit(factors, 1.0, ()))


def number(node: tree.Number, voice: Voice) -> Box:
    """With a unit or a power of ten it stands bare in a product, and takes brackets under a power."""
    digits, _, exponent = node.text.lower().removeprefix("-").partition("e")
    box = token("mn", digits, "number")
    if exponent:
        power = scripted("msup", token("mn", "10", "number"), number(tree.Number(str(int(exponent))), voice))
        box = glued(box, operator("×"), power).bound(Binding.POWER)
    if node.unit:
        text = unit_text(node.unit).removeprefix("1")
        gap = [] if text in ("deg", "%") else [THIN]
        box = glued(box, *gap, unit(text, voice)).bound(Binding.POWER)
    return replace(glued(MINUS, box), binding=Binding.SIGN) if node.text.startswith("-") else box
