"""From what an evaluation read to the steps that a person can follow."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.engine.plain import Json, scalar, unit_text
from checker.expr.numbers import DIGITS
from checker.expr.printer import to_text
from checker.language import types
from checker.language.frames import Frame
from checker.language.run import Computed, Dependence, Env, Mark, Note, Quantity, Reads, Run
from checker.language.solvers import Sweep
from checker.language.tables import Table
from checker.language.terms import Field, Formula, Literal, Term, Working
from checker.language.values import Input, Record, Undecided, Value, WholeColumn

MOST_INPUTS = 200
"""A trace lists this many inputs, or values of a list, and counts the rest."""


@dataclass(eq=False, repr=False)
class Trace:
    steps: list[Json] = field(default_factory=list)
    notes: dict[Note, None] = field(default_factory=dict)
    amenders: list[str] = field(default_factory=list)
    """The supplements that overrode a quantity on the way."""
    declared: bool = False
    """It rests on the result of an analysis made elsewhere."""


class Tracer:
    """Steps come in dependency order, inputs first. Each is built once and shared between findings."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._steps: dict[Any, Json] = {}
        self._searched = Dependence({Mark.SEARCH})

    def trace(self, reads: Reads) -> Trace:
        trace, order = Trace(), _in_order(reads)
        computed = [entry for entry in order if type(entry) is Computed]
        aliases = {entry: source for entry in computed if (source := _renamed_input(entry))}
        renamed, worked = set(aliases.values()), {entry.quantity for entry in computed}
        inputs: list[Input | Computed] = []
        rest: list[Computed | Quantity] = []
        for entry in order:
            if isinstance(entry, Input):
                trace.declared = trace.declared or _declared(entry)
                if entry not in renamed and _tells(entry):
                    inputs.append(entry)
            elif isinstance(entry, Computed):
                (inputs if entry in aliases else rest).append(entry)
                if entry.quantity.notes:
                    self.add_notes(trace, entry.quantity.notes, Env(self.run, entry.variables))
            elif isinstance(entry, Quantity) and entry not in worked:
                rest.append(entry)
                trace.notes.update(dict.fromkeys(note for note in entry.notes if not note.when))
        trace.steps = [self.step(entry) for entry in inputs[:MOST_INPUTS]]
        if len(inputs) > MOST_INPUTS:
            trace.steps.append({"kind": "more_inputs", "count": len(inputs) - MOST_INPUTS})
        trace.steps += [self.step(entry) for entry in rest]
        used = [*worked, *(entry for entry in rest if isinstance(entry, Quantity))]
        trace.amenders = sorted({quantity.pack for quantity in used if quantity.amended})
        return trace

    def add_notes(self, trace: Trace, notes: Sequence[Note], env: Env) -> None:
        for note in notes:
            if note.when:
                with self.run.recording():
                    if note.when.term.evaluate(env) is not True:
                        continue
            trace.notes[note] = None

    def step(self, entry: Input | Computed | Quantity) -> Json:
        if isinstance(entry, Computed):
            entry.step = entry.step or self.quantity_step(entry)
            return entry.step
        if entry not in self._steps:
            if isinstance(entry, Input):
                self._steps[entry] = input_step(entry)
            else:
                self._steps[entry] = {"kind": "definition", **_heading(entry), **formula_text(entry.formula)}
        return self._steps[entry]

    def quantity_step(self, entry: Computed) -> Json:
        quantity, variables = entry.quantity, entry.variables
        if source := _renamed_input(entry):
            return input_step(source) | {"name": quantity.name, "symbol": quantity.symbol or source.member.symbol}
        step = {"kind": "table" if isinstance(quantity.formula.term, Table) else "quantity", **_heading(quantity)}
        step["item"] = variables[quantity.rows[-1][0]].label if quantity.rows else None
        if quantity.parameters:
            shown = (Working().literal(variables[name], kind) for name, kind in quantity.parameters)
            step["arguments"] = [to_text(node) if node else None for node in shown]
        if self._searched.of(entry):
            step["searched"] = True
        step |= self.worked(quantity.formula, Env(self.run, variables))
        if isinstance(entry.value, list) and len(entry.value) > MOST_INPUTS:
            return step | _valued(entry.value[:MOST_INPUTS], quantity.type) | {"count": len(entry.value)}
        return step | _valued(entry.value, quantity.type)

    def worked(self, formula: Formula, env: Env, digits: int = DIGITS) -> Json:
        """The formula, the same with the numbers put in, and the branches and table rows taken."""
        step, working = formula_text(formula), Working(digits)
        if not isinstance(formula.term, Sweep):
            with self.run.recording():
                numbers = to_text(formula.term.shown(env, working))
            step["numbers"] = None if numbers == step["formula"] else numbers
        step["symbols"] = formula.symbols | working.symbols
        return step | {key: found for key, found in (("branches", working.branches), ("rows", working.rows)) if found}


class NoTracer(Tracer):
    """For trials, of which only the outcome is wanted."""

    def trace(self, reads: Reads) -> Trace:
        return Trace()

    def worked(self, formula: Formula, env: Env, digits: int = DIGITS) -> Json:
        return {}


def formula_text(formula: Formula) -> Json:
    term: Term = formula.term
    written = None if isinstance(term, Literal) and isinstance(term.value, Undecided) else to_text(term.node)
    return {"formula": written, "numbers": None, "symbols": formula.symbols}


def input_step(entry: Input) -> Json:
    member, place = entry.member, entry.place
    step: Json = {
        "kind": "input",
        "path": entry.path,
        "symbol": member.symbol,
        "title": member.title,
        "origin": entry.origin,
    }
    if place:
        step["source"] = place.as_source()
    if entry.origin == "absent" and "absent" in member.schema:
        step["meaning"] = member.schema["absent"]
    if isinstance(entry, WholeColumn):
        step |= {"column": entry.name, "count": len(entry.value)}
    return step | _valued(entry.value, member.type)


def _heading(quantity: Quantity) -> Json:
    heading: Json = {"name": quantity.name, "symbol": quantity.symbol, "title": quantity.title}
    if quantity.parameters:
        heading["parameters"] = [name for name, _ in quantity.parameters]
    return heading | {"pack": quantity.pack, "clause": quantity.clause, "number": quantity.label}


def _valued(value: Value, kind: types.Type) -> Json:
    found: Json = {"value": scalar(value, kind), "unit": unit_text(kind)}
    if isinstance(kind, types.Text) and isinstance(value, str) and value in kind.labels:
        found["label"] = kind.labels[value]
    elif isinstance(kind, types.ListOf) and isinstance(value, (list, Frame)):
        if isinstance(kind.item, types.Row):
            found["count"] = len(value)
        else:
            found["value"] = [scalar(item, kind.item) for item in value]
            if isinstance(kind.item, types.Text) and kind.item.labels:
                found["labels"] = {item: kind.item.labels[item] for item in found["value"] if item in kind.item.labels}
    elif isinstance(kind, types.Row) and isinstance(value, Record):
        found["row"] = value.label
        own = ((n, m) for n, m in kind.members.items() if isinstance(value.fields[n], (float, str, bool)))
        found["fields"] = [
            {"name": n, "symbol": m.symbol, "title": m.title, **_valued(value.fields[n], m.type)} for n, m in own
        ]
    return found


def inputs_read(reads: Reads) -> list[Input]:
    return [entry for entry in _in_order(reads) if isinstance(entry, Input)]


def _in_order(reads: Reads, order: Reads | None = None) -> Reads:
    """All that was read, each quantity after what it read itself."""
    order = {} if order is None else order
    for entry in reads:
        if entry not in order:
            if type(entry) is Computed:
                _in_order(entry.reads, order)
            order[entry] = None
    return order


def _renamed_input(entry: Computed) -> Input | None:
    """The field for which a quantity such as `H: depth` is only the standard's symbol."""
    term = entry.quantity.formula.term
    if not isinstance(term, Field):
        return None
    base = term.base
    while isinstance(base, Field):
        base = base.base
    if base is not None and to_text(base.node) not in entry.variables:
        return None
    last = next(reversed(entry.reads), None)
    return last if isinstance(last, Input) and last.value is entry.value and _tells(last) else None


def _declared(entry: Input) -> bool:
    return bool(entry.member.schema.get("declared")) and entry.origin not in ("absent", "default")


def _tells(entry: Input) -> bool:
    """A group or list of fields is worth a line only when its absence is what matters."""
    kind = entry.member.type
    if isinstance(kind.item if isinstance(kind, types.ListOf) else kind, types.Row):
        return entry.origin != "stated" and (entry.member.optional or isinstance(entry.value, Undecided))
    return True
