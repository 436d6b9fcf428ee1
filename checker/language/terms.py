"""A syntax tree with its names resolved. A term gives its value, and itself with the numbers put in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from checker.errors import Fault
from checker.expr import tree
from checker.expr.numbers import DIGITS, digits_to_tell, show, to_iso
from checker.expr.printer import to_text
from checker.expr.units import Unit
from checker.language import operators, types
from checker.language.run import SOURCE, Env, Quantity
from checker.language.values import (
    Gathered,
    Record,
    Undecided,
    Value,
    connect,
    failed,
    further_row,
    negate,
    settled,
    undecided,
)
from checker.words import Words

Symbols = dict[str, str | Words]
"""How to typeset each name of a formula: a symbol, or failing that a title."""
Uses = dict[str, Quantity | types.Member]
"""The quantity or field that each name of a formula stands for."""


@dataclass
class Working:
    """What is noticed while the numbers are put into a formula."""

    digits: int = DIGITS
    branches: list[dict[str, str | None]] = field(default_factory=list)
    rows: list[str] = field(default_factory=list)
    symbols: Symbols = field(default_factory=dict)

    def literal(self, value: Value, kind: types.Type) -> tree.Node | None:
        if isinstance(value, bool):
            return tree.Constant(value)
        if isinstance(value, str):
            if isinstance(kind, types.Text) and value in kind.labels:
                self.symbols[to_text(tree.Constant(value))] = kind.labels[value]
            return tree.Constant(value)
        if isinstance(value, float) and isinstance(kind, types.Moment):
            return tree.Call(tree.Name("Date"), (tree.Constant(to_iso(value)),))
        if isinstance(value, float) and isinstance(kind, types.Number):
            return tree.Number(show(value / kind.unit.scale, self.digits), kind.unit.factors)
        return None


@dataclass(eq=False, repr=False)
class Term:
    node: tree.Node
    type: types.Type

    def evaluate(self, env: Env) -> Value:
        raise NotImplementedError

    def shown(self, env: Env, working: Working) -> tree.Node:
        if isinstance(self.type, (types.Row, types.ListOf, types.Continuum)):
            return self.node
        return working.literal(self.evaluate(env), self.type) or self.node

    def error(self, key: str, **values: object) -> Undecided:
        return failed(Fault(key, text=to_text(self.node), **values))

    def parts(self) -> Iterator[Term]:
        """The terms directly inside it."""
        return terms_in([getattr(self, each.name) for each in fields(self)[2:]])

    @cached_property
    def variables(self) -> frozenset[str]:
        """Those that it names anywhere."""
        own = [self.name] if isinstance(self, Variable) else []
        return frozenset(own).union(*(part.variables for part in self.parts()))


def terms_in(value: object) -> Iterator[Term]:
    """The outermost terms that a value holds. A quantity's own formula is not looked into."""
    if isinstance(value, Term):
        yield value
    elif isinstance(value, (list, tuple, dict)):
        for item in value.values() if isinstance(value, dict) else value:
            yield from terms_in(item)
    elif is_dataclass(value) and not isinstance(value, (Quantity, types.Member, Undecided)):
        yield from terms_in(vars(value))


@dataclass(eq=False, repr=False)
class Formula:
    term: Term
    symbols: Symbols
    uses: Uses = field(metadata=SOURCE)


@dataclass(eq=False, repr=False)
class Literal(Term):
    value: Value

    def evaluate(self, env: Env) -> Value:
        return self.value

    def shown(self, env: Env, working: Working) -> tree.Node:
        return self.node


@dataclass(eq=False, repr=False)
class Variable(Term):
    name: str

    def evaluate(self, env: Env) -> Value:
        return env.variables[self.name]


@dataclass(eq=False, repr=False)
class Field(Term):
    base: Term | None
    """None for a field of the work."""
    name: str
    member: types.Member

    def record(self, env: Env) -> Value:
        return self.base.evaluate(env) if self.base else env.run.work

    def evaluate(self, env: Env) -> Value:
        record = self.record(env)
        if isinstance(record, Record):
            return env.run.read(record, self.name)
        return record.map(lambda row: env.run.read(row, self.name)) if isinstance(record, Gathered) else record


@dataclass(eq=False, repr=False)
class Use(Term):
    quantity: Quantity
    arguments: Sequence[Term]

    def evaluate(self, env: Env) -> Value:
        if not self.arguments:
            return env.run.value(self.quantity, ())
        values = [argument.evaluate(env) for argument in self.arguments]
        for value in values:
            if type(value) is Undecided or type(value) is Gathered:
                return self.apply(env, values) if (unknown := undecided(values)) is None else unknown
        return env.run.value(self.quantity, values)

    def apply(self, env: Env, values: list[Value]) -> Value:
        for i, value in enumerate(values):
            if isinstance(value, Gathered):
                return value.map(lambda row, i=i: self.apply(env, [*values[:i], row, *values[i + 1 :]]))  # type: ignore[misc]
        return env.run.value(self.quantity, values)


@dataclass(eq=False, repr=False)
class Rescaled(Term):
    """A value taken as a bare number of some unit, or the reverse: the two ends of an empirical formula."""

    inner: Term
    unit: Unit
    stripping: bool

    def evaluate(self, env: Env) -> Value:
        value = self.inner.evaluate(env)
        if isinstance(value, Undecided):
            return value
        return value / self.unit.scale if self.stripping else value * self.unit.scale

    def shown(self, env: Env, working: Working) -> tree.Node:
        if self.stripping:
            return super().shown(env, working)
        return tree.Binary("*", self.inner.shown(env, working), tree.Number("1", self.unit.factors))


@dataclass(eq=False, repr=False)
class Signed(Term):
    op: str
    operand: Term

    def evaluate(self, env: Env) -> Value:
        value = self.operand.evaluate(env)
        if self.op == "not" or isinstance(value, Undecided):
            return negate(value)
        return -value

    def shown(self, env: Env, working: Working) -> tree.Node:
        return tree.Unary(self.op, self.operand.shown(env, working))


@dataclass(eq=False, repr=False)
class Arithmetic(Term):
    op: str
    left: Term
    right: Term

    def evaluate(self, env: Env) -> Value:
        a, b = self.left.evaluate(env), self.right.evaluate(env)
        if isinstance(a, Undecided) or isinstance(b, Undecided):
            return undecided((a, b))
        try:
            return operators.calculate(self.op, a, b)
        except ZeroDivisionError:
            return self.error("rules.division_by_zero")
        except (ArithmeticError, ValueError):
            return self.error("rules.no_value")

    def shown(self, env: Env, working: Working) -> tree.Node:
        return tree.Binary(self.op, self.left.shown(env, working), self.right.shown(env, working))


@dataclass(eq=False, repr=False)
class Comparison(Term):
    ops: Sequence[str]
    sides: Sequence[Term]
    order: Sequence[str] = ()
    """The choices of an ordered category, lowest first."""

    def evaluate(self, env: Env) -> Value:
        values = [side.evaluate(env) for side in self.sides]
        if len(values) == 2:
            return self.holds(self.ops[0], *values)
        return connect((self.holds(op, *values[i : i + 2]) for i, op in enumerate(self.ops)), decisive=False)

    def holds(self, op: str, a: Value, b: Value) -> Value:
        if op in ("in", "not in") and not isinstance(b := settled(b), Undecided):
            found = connect((self.holds("==", a, item) for item in b), decisive=True)
            return found if op == "in" else negate(found)
        if type(a) is Undecided or type(b) is Undecided:
            return undecided((a, b))
        try:
            return operators.compare(op, a, b, self.order)
        except ValueError:
            return self.error("rules.no_value")

    def shown(self, env: Env, working: Working) -> tree.Node:
        digits, values = working.digits, [side.evaluate(env) for side in self.sides]
        if all(isinstance(value, float) for value in values):  # a near miss must be seen to miss
            kind = types.common((side.type for side in self.sides), "")
            scale = kind.unit.scale if isinstance(kind, types.Number) else 1.0
            working.digits = digits_to_tell([value / scale for value in values], digits)
        shown = tuple(side.shown(env, working) for side in self.sides)
        working.digits = digits
        return tree.Compare(tuple(self.ops), shown)


@dataclass(eq=False, repr=False)
class Connective(Term):
    op: str
    operands: Sequence[Term]

    def evaluate(self, env: Env) -> Value:
        return connect((operand.evaluate(env) for operand in self.operands), decisive=self.op == "or")

    def shown(self, env: Env, working: Working) -> tree.Node:
        parts = []
        for operand in self.operands:
            parts.append(operand.shown(env, working))
            if operand.evaluate(env) is (self.op == "or"):
                break
        return tree.Logic(self.op, tuple(parts)) if len(parts) > 1 else parts[0]


@dataclass(eq=False, repr=False)
class Piecewise(Term):
    pieces: Sequence[tuple[Term, Term]]

    def evaluate(self, env: Env) -> Value:
        return self.from_piece(0, env)

    def from_piece(self, index: int, env: Env) -> Value:
        if index == len(self.pieces):
            return self.error("rules.no_branch")
        result, condition = self.pieces[index]
        holds = condition.evaluate(env)
        if isinstance(holds, np.ndarray) and (holds.all() or not holds.any()):
            holds = bool(holds.all())
        if isinstance(holds, bool):
            return result.evaluate(env) if holds else self.from_piece(index + 1, env)
        taken, other = result.evaluate(env), self.from_piece(index + 1, env)
        if isinstance(holds, Undecided):
            agree = isinstance(taken, (float, bool, str)) and type(taken) is type(other) and taken == other
            return taken if agree else holds
        if (unknown := undecided((taken, other))) is not None:
            return unknown
        return np.where(holds, taken, other) if _plain(taken) else self.error("rules.not_in_search")

    def shown(self, env: Env, working: Working) -> tree.Node:
        for result, condition in self.pieces:
            holds = condition.evaluate(env)
            if holds is True:
                otherwise = isinstance(condition, Literal)
                branch = {
                    "when": None if otherwise else to_text(condition.node),
                    "numbers": None if otherwise else to_text(condition.shown(env, working)),
                    "take": to_text(result.node),
                }
                if branch not in working.branches:
                    working.branches.append(branch)
                return result.shown(env, working)
            if holds is not False:
                break
        return super().shown(env, working)


@dataclass(eq=False, repr=False)
class Listing(Term):
    items: Sequence[Term]

    def evaluate(self, env: Env) -> Value:
        return [item.evaluate(env) for item in self.items]

    def shown(self, env: Env, working: Working) -> tree.Node:
        assert isinstance(self.node, tree.Items)
        return replace(self.node, items=tuple(item.shown(env, working) for item in self.items))


@dataclass(eq=False, repr=False)
class Element(Term):
    base: Term
    index: Term

    def evaluate(self, env: Env) -> Value:
        items, index = settled(self.base.evaluate(env)), self.index.evaluate(env)
        if (unknown := undecided((items, index))) is not None:
            return unknown
        if isinstance(index, float) and index.is_integer() and index >= 1:
            if index <= len(items):
                return items[int(index) - 1]
            if (missing := further_row(items)) is not None:
                return missing
        return self.error("rules.no_such_row")


def _plain(value: Any) -> bool:
    return isinstance(value, (float, bool, str, np.ndarray))
