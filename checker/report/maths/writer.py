"""A formula's tree to MathML. Brackets follow from how each part is set, which is not how it is typed."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from string import Formatter

from checker.errors import Fault
from checker.expr import tree
from checker.expr.parser import parse
from checker.expr.printer import Binding, to_text
from checker.expr.units import UNIT_NAMES
from checker.report.markup import element, escape
from checker.report.maths import names
from checker.report.maths.boxes import (
    LINE,
    Box,
    atom,
    fenced,
    glued,
    in_turn,
    kept,
    lines,
    operator,
    scripted,
    solid,
    table,
    token,
    with_commas,
    words,
)
from checker.report.wording import RELATIONS, Voice

Symbols = Mapping[str, str | Mapping[str, str]]

_NAMESPACE = "http://www.w3.org/1998/Math/MathML"
_CHUNK = 9.0
"""In ems: the page may wrap a formula about this often."""
_LOOSEST = 0
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")
_OPERATOR_NAMES = {name: name for name in (*_TRIGONOMETRIC, "atan2")} | {
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln", "sign": "sgn", "Min": "min", "Max": "max",
}  # fmt: skip
_FENCES = {"Abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}
_BIG = {"Sum": "∑", "Product": "∏", "Integral": "∫"}


def mathml(text: str, symbols: Symbols, voice: Voice) -> str:
    """One `math` element or, for a long formula, several in a row, between which the line may wrap."""
    try:
        node = parse(text)
    except Fault:  # with its numbers put in, a formula can outgrow the parser
        return element("code", escape(text))
    return _math(_Writer(node, symbols, voice).box(node))


def symbol_mathml(symbol: str) -> str:
    return _math(names.symbol(symbol))


def _math(box: Box) -> str:
    """Each element gives its width, so that one too wide for its place can be set smaller."""
    return "<wbr/>".join(
        element("math", line.markup, xmlns=_NAMESPACE, displaystyle="true", style=f"--ems:{math.ceil(line.width)}")
        for line in lines(box, _CHUNK)
    )


class _Writer:
    def __init__(self, root: tree.Node, symbols: Symbols, voice: Voice) -> None:
        self.root, self.symbols, self.voice = root, symbols, voice
        self.variables: set[str] = set()
        """The names without a symbol that have been shown. A loop names its variable only if it is among them."""
        self.ambiguous = self.namesakes(root)

    def namesakes(self, scope: tree.Node, variables: Sequence[str] | None = None) -> set[int]:
        """The fields that look like another in the formula or, if they are a loop's, like another in that loop."""
        bases = {id(node.base) for node in tree.walk(scope) if isinstance(node, tree.Attribute)}
        shown = [n for n in tree.walk(scope) if isinstance(n, tree.Name | tree.Attribute) and id(n) not in bases]
        alike: dict[Box, set[tree.Node]] = defaultdict(set)
        for node in shown:
            alike[self.label(node)].add(node)
        found = {id(n) for n in shown if len(alike[self.label(n)]) > 1 and _starts_at(n, variables)}
        for each in (node for node in tree.walk(scope) if isinstance(node, tree.Each) and variables is None):
            own = [loop.name for loop in each.loops]
            found -= {id(node) for node in tree.walk(each) if _starts_at(node, own)}
            found |= self.namesakes(each, own)
        return found

    def box(self, node: tree.Node) -> Box:
        match node:
            case tree.Number():
                return names.number(node, self.voice)
            case tree.Constant(bool() as value):
                return words(self.voice.value(value))
            case tree.Constant(value):
                label = self.symbols.get(to_text(node), value)
                return words(f"“{self.voice.of(label) if isinstance(label, Mapping) else label}”")
            case tree.Name(name):
                self.variables.add(name)
                return self.label(node)
            case tree.Attribute():
                return self.attribute(node)
            case tree.Index(base, index):
                return glued(self.operand(base, Binding.POWER), fenced(self.box(index), "[", "]"))
            case tree.Unary("-", operand):
                return glued(names.MINUS, self.following(operand, Binding.POWER)).bound(Binding.SIGN)
            case tree.Unary(_, operand):
                return self.negation(operand)
            case tree.Binary():
                return self.binary(node)
            case tree.Compare():
                return self.comparison(node)
            case tree.Logic(op, (tree.Logic(inner, operands), *more)) if inner == op:
                return self.box(tree.Logic(op, (*operands, *more)))
            case tree.Logic(op, operands):
                first, *rest = (kept(self.operand(operand, Binding.NOT)) for operand in operands)
                word = words(self.voice(f"formula.{op}"), "logic")
                return in_turn([first, *(glued(word, part) for part in rest)]).bound(Binding.AND)
            case tree.Items(items, square):
                return fenced(with_commas([self.box(item) for item in items]), *("{}" if square else "()"))
            case tree.Each():
                return self.each(node)
            case tree.Call():
                return self.call(node)

    def operand(self, node: tree.Node, least: int) -> Box:
        box = self.box(node)
        return box if box.binding >= least else fenced(box)

    def following(self, node: tree.Node, least: int) -> Box:
        """An operand after a sign, which a second sign must not meet."""
        box = self.operand(node, least)
        return fenced(box) if box.start == "minus" else box

    def label(self, node: tree.Name | tree.Attribute) -> Box:
        shown = self.symbols.get(to_text(node))
        if isinstance(shown, Mapping):
            return names.title(self.voice.of(shown))
        if shown is None and isinstance(node, tree.Name) and node.name in UNIT_NAMES:
            return names.unit(names.unit_text(((node.name, 1),)), self.voice)
        return names.symbol(shown or node.name)

    def attribute(self, node: tree.Attribute) -> Box:
        """A field is its own symbol, with its row in square brackets wherever the symbol alone would not tell."""
        label, origin = self.label(node), _origin(node)
        alone = node is self.root and isinstance(self.symbols.get(to_text(node.base)), Mapping)
        if isinstance(origin, tree.Name) and id(node) not in self.ambiguous and not alone:
            return label
        row = self.box(node.base) if alone else self.path(node.base)
        return glued(label, fenced(row, "[", "]")).bound(Binding.POWER)

    def path(self, node: tree.Node) -> Box:
        if isinstance(node, tree.Attribute):
            return with_commas([self.path(node.base), self.label(node)])
        return self.box(node)

    def negation(self, operand: tree.Node) -> Box:
        match operand:
            case tree.Call(tree.Name("given"), (field,), ()):
                return self.phrase(self.voice("formula.not_given", field="{0}"), [field]).bound(Binding.NOT)
        return glued(words(self.voice("formula.not"), "logic"), fenced(self.box(operand))).bound(Binding.NOT)

    def comparison(self, node: tree.Compare) -> Box:
        parts = [self.operand(node.operands[0], Binding.SUM)]
        for op, operand in zip(node.ops, node.operands[1:], strict=True):
            shown = replace(operand, square=True) if isinstance(operand, tree.Items) else operand
            parts.append(glued(operator(RELATIONS[op]), self.operand(shown, Binding.SUM)))
        return in_turn(parts).bound(Binding.COMPARE)

    def binary(self, node: tree.Binary) -> Box:
        if node.op == "**":
            return self.power(node.left, node.right)
        if node.op == "/":
            above, below = solid(self.box(node.left)), solid(self.box(node.right))
            fraction = element("mfrac", above.markup, below.markup)
            return atom(fraction, max(above.width, below.width) + 0.4).bound(Binding.POWER)
        if node.op == "*":
            left, right = self.operand(node.left, Binding.PRODUCT), self.following(node.right, Binding.POWER)
            left = fenced(left) if left.end == "open" else left
            return in_turn([left, glued(_times(left, right, node), right)]).bound(Binding.PRODUCT)
        sign = operator("+" if node.op == "+" else "−")
        left, right = self.operand(node.left, Binding.SUM), self.following(node.right, Binding.PRODUCT)
        return in_turn([kept(left), glued(sign, kept(right, 0.8))]).bound(Binding.SUM)

    def power(self, base: tree.Node, exponent: tree.Node) -> Box:
        match base, exponent:
            case tree.Call(tree.Name(name), (angle,), ()), tree.Number("2" | "3", ()) if (
                name in _TRIGONOMETRIC and name not in self.symbols
            ):
                head = scripted("msup", _function(name), self.box(exponent))
                return glued(head, fenced(self.box(angle))).bound(Binding.POWER)
        return scripted("msup", self.operand(base, Binding.ATOM), self.box(exponent)).bound(Binding.POWER)

    def call(self, node: tree.Call) -> Box:
        name = node.function.name
        if isinstance(node.function, tree.Attribute) or name in self.symbols:
            head = self.box(node.function)
        elif not node.keywords and (special := self.notation(name, node.args) or self.ranging(name, node.args)):
            return special
        elif name == "Row":
            return fenced(self.arguments(node))
        else:
            head = self.function(name)
        match node.args:
            case (tree.Each() as each,):
                return glued(head, self.each(each)).bound(Binding.POWER)
        return glued(head, fenced(self.arguments(node))).bound(Binding.POWER)

    def function(self, name: str) -> Box:
        if name in _OPERATOR_NAMES:
            return _function(_OPERATOR_NAMES[name])
        return words(self.voice.pattern("function", name) or name)

    def arguments(self, node: tree.Call) -> Box:
        parts = [self.box(argument) for argument in node.args]
        for key, value in node.keywords:
            named = isinstance(value, tree.Name | tree.Attribute) and value.name == key
            parts.append(self.box(value) if named else glued(self.function(key), operator("="), self.box(value)))
        return with_commas(parts)

    def notation(self, name: str, args: Sequence[tree.Node]) -> Box | None:
        """The functions that have a sign or a wording of their own."""
        match name, args:
            case "sqrt", (x,):
                inner = solid(self.box(x))
                return atom(element("msqrt", inner.markup), inner.width + 1).bound(Binding.POWER)
            case "exp", (x,):
                return scripted("msup", token("mi", "e", mathvariant="normal"), self.box(x)).bound(Binding.POWER)
            case "log", (x, base):
                head = scripted("msub", _function("log"), self.box(base))
                return glued(head, fenced(self.box(x))).bound(Binding.POWER)
            case _, (x,) if name in _FENCES:
                return fenced(self.box(x), *_FENCES[name])
            case "Unit", (tree.Constant(str() as text),):
                return names.unit(text, self.voice)
            case "Date", (tree.Constant(str() as text),):
                return words(text)
            case "Piecewise", _:
                return self.cases(args)
        wording = self.voice.pattern("phrase", name)
        if wording and wording.count("{") == len(args):
            return self.phrase(wording, args).bound(Binding.COMPARE)
        return None

    def phrase(self, wording: str, args: Sequence[tree.Node]) -> Box:
        parts = []
        for text, position, _, _ in Formatter().parse(wording):
            parts += [words(text)] if text else []
            parts += [self.operand(args[int(position)], Binding.PRODUCT)] if position else []
        return in_turn(parts)

    def cases(self, pairs: Sequence[tree.Node]) -> Box | None:
        rows = []
        for pair in pairs:
            match pair:
                case tree.Items((value, tree.Constant(True))):
                    rows.append((self.box(value), words(self.voice("formula.otherwise"), "logic")))
                case tree.Items((value, condition)):
                    rows.append((self.box(value), glued(words(self.voice("formula.if"), "logic"), self.box(condition))))
                case _:
                    return None
        values = [solid(value, 0.6 * LINE) for value, _ in rows]
        room = max(LINE - 2 - max((value.width for value in values), default=0), 0.35 * LINE)
        grid = table(((value, solid(row[1], room)) for value, row in zip(values, rows, strict=True)), "cases")
        return atom(element("mrow", element("mo", "{", form="prefix"), grid.markup), grid.width + 2).bound(_LOOSEST)

    def ranging(self, name: str, args: Sequence[tree.Node]) -> Box | None:
        """Sums, products, integrals and searches, over rows or over `(x, low, high)`."""
        match args:
            case (tree.Each(body, loops),) if name in _BIG:
                term = self.following(body, Binding.PRODUCT)
                under = table(([solid(line)] for line in self.domain(loops)), "under", display=False)
                return _open(scripted("munder", token("mo", _BIG[name], movablelimits="false"), Box((under,))), term)
            case (body, tree.Items((tree.Name() as x, low, high), False), *_) if name in _BIG:
                sign, term = token("mo", _BIG[name], movablelimits="false"), self.following(body, Binding.PRODUCT)
                if name == "Integral":
                    step = glued(names.THIN, token("mi", "d", mathvariant="normal"))
                    return _open(scripted("msubsup", sign, self.box(low), self.box(high)), term, step, self.box(x))
                start = self.box(tree.Compare(("==",), (x, low)))
                return _open(scripted("munderover", sign, start, self.box(high)), term)
            case (body, tree.Items((tree.Name() as x, low, high), False)) if name in ("Root", "ArgMin", "ArgMax"):
                span = self.box(tree.Compare(("<=", "<="), (low, x, high)))
                if name == "Root":
                    zero = self.box(tree.Compare(("==",), (body, tree.Number("0"))))
                    return glued(self.function("Min"), _such_that(self.box(x), [zero, span])).bound(Binding.POWER)
                return glued(self.function(name), _such_that(self.box(body), [span])).bound(Binding.POWER)
        return None

    def each(self, node: tree.Each) -> Box:
        match node:
            case tree.Each(tree.Name(name), (loop,)) if name == loop.name and loop.condition:
                condition = self.box(loop.condition)
                return _such_that(self.domain([replace(loop, condition=None)])[0], [condition])
        return _such_that(self.box(node.element), self.domain(node.loops))

    def domain(self, loops: Sequence[tree.Loop]) -> list[Box]:
        """Each loop's rows and condition. The last is written first, since it may show an earlier one's variable."""
        parts: list[Box] = []
        for loop in reversed(loops):
            condition = [self.box(loop.condition)] if loop.condition else []
            rows = self.box(loop.source)
            if loop.name in self.variables or len(loops) > 1:
                rows = glued(names.symbol(loop.name), operator("∈"), rows)
            parts = [rows, *condition, *parts]
        return parts


def _origin(node: tree.Node) -> tree.Node:
    return _origin(node.base) if isinstance(node, tree.Attribute) else node


def _starts_at(node: tree.Node, variables: Sequence[str] | None) -> bool:
    return variables is None or any(_origin(node) == tree.Name(name) for name in variables)


def _function(name: str) -> Box:
    return token("mi", name, "function")


def _times(left: Box, right: Box, node: tree.Binary) -> Box:
    """Symbols stand side by side; numbers take a cross, and whatever could be misread takes a dot."""
    if right.start == "number" or left.end == "measure":
        return operator("×")
    if left.end in ("symbol", "number") and right.start in ("symbol", "function"):
        return operator("\u2062", 0.08)
    return operator("·", 0.15) if _has_symbols(node) else operator("×")


def _has_symbols(node: tree.Node) -> bool:
    if isinstance(node, tree.Name | tree.Attribute):
        return node.name != "pi"
    return any(map(_has_symbols, node.args if isinstance(node, tree.Call) else tree.children(node)))


def _open(sign: Box, *parts: Box) -> Box:
    """What the sign ranges over is one element, so the line never breaks inside it."""
    body = solid(glued(*parts))
    return replace(glued(sign, Box((body,))), binding=Binding.POWER, end="open")


def _such_that(shown: Box, conditions: Sequence[Box]) -> Box:
    bar = atom(element("mo", "|", form="infix", stretchy="false", lspace="0.4em", rspace="0.4em"), 1)
    return fenced(in_turn([shown, glued(bar, with_commas(conditions))]), "{", "}")
