"""A formula on all the rows of a long list at once.

It gives exactly what the rows would give one by one, and decides nothing else: a row with an unknown cell, or on which
a step has no value, is set aside as `odd` and evaluated alone. A formula that columns cannot do raises `RowByRow`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Any

import numpy as np

from checker.errors import Fault
from checker.language import operators, terms, types
from checker.language.forms import Given, NewRow
from checker.language.frames import PLAIN_VALUES, Column, Frame, Made, Mask, Same, array_of, grouped, value_at
from checker.language.functions import Apply
from checker.language.loops import REDUCERS, Comprehension, Loop, Reduction, RowByRow
from checker.language.run import ITEMS_PER_STEP, Env
from checker.language.terms import Term
from checker.language.values import Record, Undecided, Value, undecided

_STEP_ROWS = 100
"""A step on this many rows of a column counts as one turn of a loop."""
_SCALARS = (types.Number, types.Truth, types.Text, types.Moment)
_SHARED = (*PLAIN_VALUES, Undecided, Record, Sequence)
_EXTREMES = {"Min": np.minimum, "Max": np.maximum}


def selected(loop: Loop, rows: Sequence[Value], env: Env) -> Sequence[Value]:
    """The rows that meet the loop's condition."""
    if loop.condition is None or not rows:
        return rows
    if isinstance(rows, Frame) and (match := loop.match):
        text = match[1].evaluate(env)
        if isinstance(text, str) and (found := rows.having(env.run, match[0], text)) is not None:
            return found
    scan = Scan.over(loop.name, rows, env)
    kept = np.array(scan.spread(scan.of(loop.condition)))
    for position, keep in scan.alone(loop.condition):
        if not isinstance(keep, bool):
            raise RowByRow
        kept[position] = keep
    return rows.take(kept.nonzero()[0]) if isinstance(rows, Frame) else [rows[i] for i in kept.nonzero()[0].tolist()]


def mapped(element: Term, name: str, rows: Sequence[Value], env: Env) -> Sequence[Value]:
    """The element for each of the rows."""
    if not rows:
        return []
    scan = Scan.over(name, rows, env)
    column = scan.of(element)
    env.run.spend(len(rows) // ITEMS_PER_STEP)
    if isinstance(column, Frame) and not scan.odd.any():
        return column.take(np.arange(len(column))) if column.further else column
    if isinstance(column, Made) and isinstance(element, NewRow):
        column.put(dict(scan.alone(element)))
        return column
    if isinstance(column, Same) and isinstance(column.value, Undecided):
        values = [column.value] * len(rows)
    else:
        values = scan.spread(column).tolist()
    for position, value in scan.alone(element):
        values[position] = value
    return values


@dataclass(frozen=True)
class Scan:
    env: Env
    columns: dict[str, Column]
    """The variables that differ from row to row."""
    active: Mask
    """The rows that get as far as this part of the formula."""
    odd: Mask

    @classmethod
    def over(cls, name: str, rows: Sequence[Value], env: Env) -> Scan:
        if isinstance(rows, Frame):
            column: Column = rows
        elif set(map(type, rows)) == {float}:
            column = np.array(rows)
        else:
            raise RowByRow
        return cls(env, {name: column}, np.ones(len(rows), bool), np.zeros(len(rows), bool))

    def only(self, rows: Mask) -> Scan:
        return replace(self, active=self.active & rows)

    def turn(self, position: int) -> Env:
        own = {name: value_at(column, position) for name, column in self.columns.items()}
        return Env(self.env.run, self.env.variables | own)

    def alone(self, term: Term) -> Iterator[tuple[int, Value]]:
        for position in self.odd.nonzero()[0].tolist():
            self.env.run.spend()
            yield position, term.evaluate(self.turn(position))

    def checked(self, column: Column, unknown: Mask | None) -> Column:
        if column is None:
            raise RowByRow
        if unknown is not None:
            self.odd[unknown & self.active] = True
        return column

    def spread(self, column: Column) -> np.ndarray[Any, Any]:
        if isinstance(column, np.ndarray):
            return column
        if isinstance(column, Same) and (kind := type(column.value)) in PLAIN_VALUES:
            return np.full(len(self.odd), column.value, object if kind is str else kind)
        raise RowByRow

    def of(self, term: Term) -> Column:
        if self.columns.keys().isdisjoint(term.variables):
            if not isinstance(value := term.evaluate(self.env), _SHARED) or getattr(value, "transient", False):
                raise RowByRow  # inside a search
            return Same(value)
        self.env.run.spend(1 + len(self.odd) // _STEP_ROWS)
        match term:
            case terms.Variable():
                return self.columns[term.name]
            case terms.Field(base=Term() as base):
                return self.checked(*self.rows(base).cells(self.env.run, term.name))
            case Given(field=terms.Field(base=Term() as base)):
                return self.checked(self.rows(base).given(self.env.run, term.field.name), None)
            case terms.Arithmetic():
                return self.strictly(partial(self.arithmetic, term.op), term.left, term.right)
            case terms.Signed():
                return self.strictly(np.logical_not if term.op == "not" else np.negative, term.operand)
            case terms.Rescaled():
                scale = self.spread(Same(term.unit.scale))
                return self.strictly(lambda x: self.arithmetic("/" if term.stripping else "*", x, scale), term.inner)
            case terms.Comparison() if {"in", "not in"}.isdisjoint(term.ops):
                return self.comparison(term)
            case terms.Connective():
                return self.connective(term)
            case terms.Piecewise():
                return self.piecewise(term.pieces)
            case Apply() if term.function.arrays and not term.function.reads:
                function, names = term.function.implementation, list(term.arguments)
                call = function if len(names) == 1 else lambda *row: function(**dict(zip(names, row, strict=True)))
                return self.strictly(partial(self.each, call), *term.arguments.values())
            case terms.Use() if isinstance(term.type, _SCALARS) and not any(note.when for note in term.quantity.notes):
                return self.use(term)
            case NewRow():
                return Made(len(self.odd), {name: self.of(member) for name, member in term.members.items()})
            case Reduction() if (items := self.items(term.items)) is not None:
                return self.reduction(term.name, [self.spread(item) for item in items])
        return self.by_groups(term)

    def rows(self, term: Term) -> Frame:
        if not isinstance(rows := self.of(term), Frame):
            raise RowByRow
        return rows

    def strictly(self, operation: Callable[..., Column], *operands: Term) -> Column:
        """For an operation that is undecided whenever an operand is."""
        columns = [self.of(operand) for operand in operands]
        unknown = undecided(column.value for column in columns if isinstance(column, Same))
        return operation(*map(self.spread, columns)) if unknown is None else Same(unknown)

    def arithmetic(self, op: str, a: Column, b: Column) -> Column:
        if op == "**":  # NumPy's powers and functions may differ from Python's in the last digit
            return self.each(partial(operators.calculate, op), a, b)
        with np.errstate(all="ignore"):
            result = operators.calculate(op, a, b)
            if op in ("+", "-"):
                result[np.abs(result) <= operators.CANCELLED * np.abs(a)] = 0.0
        return self.finite(result)

    def finite(self, numbers: Column) -> Column:
        endless = ~np.isfinite(numbers)
        numbers[endless] = 0.0
        return self.checked(numbers, endless)

    def each(self, function: Callable[..., Value], *columns: Column) -> Column:
        def guarded(*row: Value) -> Value:
            try:
                return function(*row)
            except (ArithmeticError, ValueError, TypeError, Fault):
                return np.nan

        self.env.run.spend(len(self.odd) // ITEMS_PER_STEP)
        return self.finite(np.fromiter(map(guarded, *(column.tolist() for column in columns)), float, len(self.odd)))

    def comparison(self, term: terms.Comparison) -> Column:
        if len(term.ops) == 1:
            return self.strictly(lambda a, b: operators.compare(term.ops[0], a, b, term.order), *term.sides)
        return reduce(np.logical_and, self.sides(term)[1])

    def sides(self, term: terms.Comparison) -> tuple[list[Column], list[Mask]]:
        """The sides, and where each relation between two of them holds."""
        sides = [self.spread(self.of(side)) for side in term.sides]
        return sides, [operators.compare(op, sides[i], sides[i + 1], term.order) for i, op in enumerate(term.ops)]

    def connective(self, term: terms.Connective) -> Column:
        decisive, pending = term.op == "or", self.active
        for operand in term.operands:
            if pending.any():
                scan = self.only(pending)
                pending = pending & (scan.spread(scan.of(operand)) != decisive)
        return pending != decisive

    def piecewise(self, pieces: Sequence[tuple[Term, Term]]) -> Column:
        pending, found = self.active, None
        for result, condition in pieces:
            if not pending.any():
                break
            holds = pending & self.spread(self.only(pending).of(condition))
            if holds.any():
                column = self.spread(self.only(holds).of(result))
                found = column if found is None else np.where(holds, column, found)
            pending = pending & ~holds
        return self.checked(found, pending)

    def use(self, term: terms.Use) -> Column:
        """The trace gets the quantity's formula, and not its value for every row."""
        quantity, run = term.quantity, self.env.run
        arguments = dict(zip(quantity.variables, map(self.of, term.arguments), strict=True))
        shared = {name: column.value for name, column in arguments.items() if isinstance(column, Same)}
        if undecided(shared.values()) is not None:
            raise RowByRow
        own = {name: column for name, column in arguments.items() if name not in shared}
        column = replace(self, env=Env(run, shared), columns=own).of(quantity.formula.term)
        run.evaluated.add(quantity)
        run.reads[quantity] = None
        return column

    def items(self, term: Term) -> list[Column] | None:
        """The items of a list that is as long for one row as for another."""
        match term:
            case terms.Listing():
                return [self.of(item) for item in term.items]
            case Comprehension(loops=[Loop(condition=None, source=terms.Field() as source) as loop]):
                if not self.columns.keys().isdisjoint(source.variables) and isinstance(rows := self.of(source), list):
                    return [replace(self, columns=self.columns | {loop.name: row}).of(term.element) for row in rows]
        return None

    def reduction(self, name: str, items: list[Column]) -> Column:
        if not items or items[0].dtype != float:
            raise RowByRow
        if name in _EXTREMES:
            return reduce(_EXTREMES[name], items)
        if len(items) < 2:
            raise RowByRow
        return self.each(lambda *row: REDUCERS[name](list(row)), *items)

    def by_groups(self, term: Term) -> Column:
        """Rows that agree in all the fields that a term reads share its value, so one of them is evaluated."""
        positions = self.active.nonzero()[0]
        keys = [self.spread(self.of(leaf))[positions].tolist() for leaf in self.leaves(term)]
        sound = ~self.odd[positions]
        groups = grouped([*zip(sound.tolist(), *keys, strict=True)] if len(keys) > 1 or not sound.all() else keys[0])
        members = [positions[group] for group in groups.values() if sound[group[0]]]
        if not isinstance(term.type, _SCALARS) or len(members) > len(self.odd) / 2:
            raise RowByRow
        values, unknown = array_of([term.evaluate(self.turn(rows.item(0))) for rows in members])
        if values is None:
            raise RowByRow
        group = np.zeros(len(self.odd), np.intp)
        for number, rows in enumerate(members):
            group[rows] = number
        return self.checked(values[group], None if unknown is None else unknown[group])

    def leaves(self, term: Term) -> Iterator[Term]:
        """What a term reads of the rows."""
        base = term.field if isinstance(term, Given) else term
        while isinstance(base, terms.Field) and base.base:
            base = base.base
        if isinstance(base, terms.Variable) and base.name in self.columns:
            yield term
        else:
            for part in term.parts():
                yield from self.leaves(part)
