"""Calls that bind a variable or do not evaluate all their arguments, so that each needs its own binding."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from checker.errors import Fault
from checker.expr import tree
from checker.expr.numbers import to_seconds
from checker.expr.printer import to_text
from checker.expr.units import combine, parse_unit
from checker.files import notation
from checker.language import types
from checker.language.loops import REDUCERS, Reduction, StackSum
from checker.language.run import Env
from checker.language.solvers import Ranking, Sampling, Search, Sweep
from checker.language.terms import Field, Literal, Piecewise, Term
from checker.language.values import Gathered, Input, Record, Value

if TYPE_CHECKING:
    from checker.language.binder import Binder

Form = Callable[["Binder", str, tree.Call], Term]


@dataclass(eq=False, repr=False)
class Given(Term):
    field: Field

    def evaluate(self, env: Env) -> Value:
        def present(record: Record) -> bool:
            entry: Input = record.fields[self.field.name]
            env.run.read(record, self.field.name)
            return entry.origin not in ("absent", "default")

        record = self.field.record(env)
        if isinstance(record, Record):
            return present(record)
        return record.map(present) if isinstance(record, Gathered) else record


@dataclass(eq=False, repr=False)
class NewRow(Term):
    members: Mapping[str, Term]

    def evaluate(self, env: Env) -> Value:
        fields = {name: term.evaluate(env) for name, term in self.members.items()}
        return Record(fields, transient=any(isinstance(value, np.ndarray) for value in fields.values()))


def _misused(name: str, call: tree.Call) -> Fault:
    return Fault("rules.bad_call", text=to_text(call), usage=_USAGE.get(name, f"{name}(x for row in rows)"))


def _piecewise(binder: Binder, name: str, call: tree.Call) -> Term:
    pieces = []
    for pair in call.args:
        if not isinstance(pair, tree.Items) or len(pair.items) != 2:
            raise _misused(name, call)
        pieces.append((binder.bind(pair.items[0]), binder.bind_as(pair.items[1], types.TRUTH)))
    if not pieces:
        raise _misused(name, call)
    return Piecewise(call, types.common((result.type for result, _ in pieces), to_text(call)), pieces)


def _given(binder: Binder, name: str, call: tree.Call) -> Term:
    field = binder.bind(call.args[0]) if len(call.args) == 1 else None
    if not isinstance(field, Field) or not field.member.schema:
        raise _misused(name, call)
    if not field.member.optional and not binder.any_given:
        raise Fault("rules.not_optional", text=to_text(field.node))
    return Given(call, types.TRUTH, field)


def _row(binder: Binder, name: str, call: tree.Call) -> Term:
    if call.args or not call.keywords:
        raise _misused(name, call)
    members = {key: binder.bind(node) for key, node in call.keywords}
    return NewRow(call, types.Row({key: binder.member_of(term) for key, term in members.items()}, plain=True), members)


def _constant(binder: Binder, name: str, call: tree.Call) -> Term:
    match call.args:
        case (tree.Constant(str() as text),) if name == "Date":
            return Literal(call, types.Moment(), to_seconds(notation.moment(text)))
        case (tree.Constant(str() as text),):
            return Literal(call, types.number(text), parse_unit(text).scale)
    raise _misused(name, call)


def _sweep(binder: Binder, name: str, call: tree.Call) -> Term | None:
    """The SymPy form `name(body, (x, low, high))`, if the call has it."""
    match call.args:
        case (body_node, tree.Items((tree.Name(variable), *limits), False), *extra) if len(limits) == 2:
            text = to_text(call)
        case _:
            return None
    if len(extra) > (name in ("Integral", "Diagram")):
        raise _misused(name, call)
    bounds = [binder.bind(limit) for limit in limits]
    over = types.numeric(types.common((bound.type for bound in bounds), text), text)
    over = types.Number(over.dimension, over.preferred)
    with binder.declaring({variable: over}):
        body = binder.bind(body_node)
    result = types.numeric(body.type, text)
    if name in ("Sum", "Product"):
        types.expect(over, types.PLAIN, text)
    if name == "Product":
        types.expect(result, types.PLAIN, text)
    if name == "Integral":
        result = types.Number(combine([(result.dimension, 1), (over.dimension, 1)]))
    if name == "FixedPoint":
        result = types.numeric(types.common((over, result), text), text)
    breaks = binder.bind_as(extra[0], types.ListOf(over)) if extra else None
    if name == "Diagram":
        point = types.Row({"x": types.Member(over), "y": types.Member(result)})
        return Sampling(call, types.ListOf(point), name, body, variable, bounds, breaks)
    return Sweep(call, over if name in ("Root", "ArgMin", "ArgMax") else result, name, body, variable, bounds, breaks)


def _solver(binder: Binder, name: str, call: tree.Call) -> Term:
    if name != "SortedBy" and (sweep := _sweep(binder, name, call)):
        return sweep
    if name in _RANGE_ONLY or len(call.args) != 1 or not isinstance(each := call.args[0], tree.Each):
        raise _misused(name, call)
    key, loops = binder.bind_each(each, name)
    if not isinstance(key.type, types.Moment):
        types.numeric(key.type, to_text(key.node))
    source = loops[-1].source.type
    assert isinstance(source, (types.ListOf, types.Continuum))
    if isinstance(source, types.Continuum):
        if loops[0].condition:
            raise _misused(name, call)
        return Search(call, source.item, key, loops[0])
    return Ranking(call, source if name == "SortedBy" else source.item, name, key, loops)


def _reduction(binder: Binder, name: str, call: tree.Call) -> Term:
    if name in ("Sum", "Product") and (sweep := _sweep(binder, name, call)):
        return sweep
    if not call.args:
        raise _misused(name, call)
    text = to_text(call)
    argument = call.args[0] if len(call.args) == 1 else tree.Items(call.args, square=True)
    if isinstance(argument, tree.Each):
        element, loops = binder.bind_each(argument, name)
        if isinstance(loops[0].source.type, types.Continuum):
            return StackSum(call, types.numeric(element.type, text), element, loops[0])
        items = binder.comprehension(argument, element, loops)
    else:
        items = binder.bind(argument)
    item = types.item_of(items.type, text)
    if name in ("All", "Any", "Product"):
        types.expect(item, types.PLAIN if name == "Product" else types.TRUTH, text)
    elif name == "Count" and isinstance(item, types.Truth):  # it would count the false ones too
        raise _misused(name, call)
    elif name not in ("Count", "First", "Last") and not (name in ("Min", "Max") and isinstance(item, types.Moment)):
        types.numeric(item, text)
    return Reduction(call, types.PLAIN if name == "Count" else item, name, items)


_RANGE_ONLY = ("Integral", "Root", "FixedPoint", "Diagram")
_USAGE = {
    "Piecewise": "Piecewise((value, condition), (value, True))",
    "given": "given(field)",
    "Row": "Row(name=value, …)",
    "Date": 'Date("2022-01-01")',
    "Unit": 'Unit("kN/m3")',
    "Count": "Count(row for row in rows if condition)",
    **{name: f"{name}(f, (x, low, high))" for name in _RANGE_ONLY},
}
FORMS: dict[str, Form] = {
    "Piecewise": _piecewise,
    "given": _given,
    "Row": _row,
    **dict.fromkeys(("Date", "Unit"), _constant),
    **dict.fromkeys((*_RANGE_ONLY, "ArgMin", "ArgMax", "SortedBy"), _solver),
    **dict.fromkeys(REDUCERS, _reduction),
}
