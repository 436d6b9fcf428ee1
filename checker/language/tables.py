"""Tables by category, by band and interpolated. A gap or a value off the table never becomes a number."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.errors import Fault, suggest
from checker.expr import tree
from checker.expr.numbers import equal
from checker.expr.parser import parse
from checker.expr.printer import to_text
from checker.expr.units import ONE, Unit
from checker.files import notation
from checker.language import operators, types
from checker.language.run import Env
from checker.language.terms import Term, Working
from checker.language.values import Record, Undecided, Value, connect, failed, undecided

ANY, GAP = "any", "-"
_BOUNDING = ("<", "<=", ">", ">=")

Cell = Sequence[Sequence[tuple[str, Value]]]
"""A key cell: alternatives, each a set of (operator, bound) that must all hold."""


@dataclass(frozen=True)
class Key:
    term: Term
    match: str = "exact"  # exact (a value, a list of them or a band), interpolate, up or down
    unit: Unit = ONE

    def cell(self, written: Any) -> Cell:
        cell = [self._alternative(text) for text in (written if isinstance(written, list) else [written])]
        if self.match != "exact" and [[op for op, _ in bounds] for bounds in cell] != [["=="]]:
            raise Fault("rules.bad_cell", text=written)
        return cell

    def _alternative(self, text: str) -> list[tuple[str, Value]]:
        kind = self.term.type
        if text == ANY:
            return []
        if isinstance(kind, types.Truth):
            return [("==", notation.truth(text))]
        if isinstance(kind, types.Text):
            if kind.choices is not None and text not in kind.choices:
                raise Fault("rules.unknown_choice", text=text, hint=suggest(text, kind.choices))
            return [("==", text)]
        if notation.is_number(text):
            return [("==", float(text) * self.unit.scale)]
        match parse(text):
            case tree.Compare((op,), (tree.Name(), tree.Number(high, ()))) if op in _BOUNDING:
                return [(op, float(high) * self.unit.scale)]
            case tree.Compare((low_op, op), (tree.Number(low, ()), tree.Name(), tree.Number(high, ()))) if (
                low_op in _BOUNDING and op in _BOUNDING
            ):
                return [(operators.FLIPPED[low_op], float(low) * self.unit.scale), (op, float(high) * self.unit.scale)]
        raise Fault("rules.bad_cell", text=text)


@dataclass(frozen=True)
class Line:
    cells: Sequence[Cell]
    results: Sequence[Value]
    """None is a gap."""
    text: str
    row: int
    """The written row that it comes from."""


def matches(cell: Cell, value: Value) -> Value:
    if not all(cell):
        return True
    if isinstance(value, Undecided):
        return value
    return any(all(operators.compare(op, value, bound) for op, bound in bounds) for bounds in cell)


@dataclass(eq=False)
class Table(Term):
    keys: Sequence[Key]
    lines: Sequence[Line]
    columns: Sequence[str]
    """The names of the results, if there are several."""
    gap: Undecided | None
    """What a gap gives, if not an error."""

    def evaluate(self, env: Env) -> Value:
        found = self.look_up(env)
        if isinstance(found, Undecided):
            return found
        results = [self.blend(found, i, env) for i in range(len(self.columns) or 1)]
        return Record(dict(zip(self.columns, results, strict=True))) if self.columns else results[0]

    def blend(self, found: list[tuple[Line, float]], column: int, env: Env) -> Value:
        cells = [line.results[column] for line, _ in found]
        if None in cells:
            return self.refusal("rules.table_gap", env) if self.gap is None else self.gap
        return cells[0] if len(cells) == 1 else sum(cell * share for cell, (_, share) in zip(cells, found, strict=True))

    def look_up(self, env: Env) -> list[tuple[Line, float]] | Undecided:
        """The lines that give the result, each with its share in it."""
        values = [key.term.evaluate(env) for key in self.keys]
        if any(isinstance(value, np.ndarray) for value in values):
            return self.error("rules.not_in_search")
        exact = [i for i, key in enumerate(self.keys) if key.match == "exact"]
        graded = [i for i in range(len(self.keys)) if i not in exact]
        lines = []
        for line in self.lines:
            holds = connect((matches(line.cells[i], values[i]) for i in exact), decisive=False)
            if isinstance(holds, Undecided):
                return holds
            if holds:
                lines.append(line)
                if not graded:
                    break
        if (unknown := undecided(values[i] for i in graded)) is not None:
            return unknown
        return self.grade(lines, graded, values) or self.refusal("rules.off_table", env)

    def grade(self, lines: list[Line], graded: list[int], values: list[Value]) -> list[tuple[Line, float]]:
        if not graded:
            return [(line, 1.0) for line in lines[:1]]
        column, *rest = graded
        x, match = values[column], self.keys[column].match
        marks = sorted({line.cells[column][0][0][1] for line in lines})
        below = [mark for mark in marks if mark < x or equal(mark, x)][-1:]
        above = [mark for mark in marks if mark > x or equal(mark, x)][:1]
        if not below or not above:
            return []
        if match != "interpolate" or below == above:
            shares = {(above if match == "up" else below)[0]: 1.0}
        else:
            share = (x - below[0]) / (above[0] - below[0])
            shares = {below[0]: 1 - share, above[0]: share}
        found = []
        for mark, weight in shares.items():
            inner = self.grade([line for line in lines if line.cells[column][0][0][1] == mark], rest, values)
            if not inner:
                return []
            found += [(line, part * weight) for line, part in inner]
        return found

    def refusal(self, key: str, env: Env) -> Undecided:
        keys = ", ".join(f"{to_text(k.term.node)} = {to_text(Term.shown(k.term, env, Working()))}" for k in self.keys)
        return failed(Fault(key, keys=keys))

    def shown(self, env: Env, working: Working) -> tree.Node:
        if not isinstance(found := self.look_up(env), Undecided):
            working.rows += [line.text for line, _ in found]
        return tree.Call(tree.Name("Table"), tuple(Term.shown(key.term, env, working) for key in self.keys))
