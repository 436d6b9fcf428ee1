"""The checks and figures of a pack, compiled for one type of work."""

from contextlib import suppress

from checker.errors import Fault
from checker.expr import tree
from checker.expr.parser import parse
from checker.expr.units import Unit, parse_unit
from checker.language import types
from checker.language.terms import Comparison, Connective, Formula, Symbols, Uses
from checker.packs.model import Applicability, Check, Doubt, Figure, Repeal, RuleSet
from checker.packs.quantities import Quantities, Reported
from checker.packs.source import Pack
from checker.packs.written import Block, Written, listed


def compile_rules(pack: Pack, quantities: Quantities, work_type: str) -> RuleSet:
    """Faults go to `quantities.problems`, all of them; the result is of no use unless there are none."""
    rules = RuleSet(pack.id, quantities=quantities.compile_all())
    lists = (each.quantity for each in rules.quantities if isinstance(each.quantity.type, types.ListOf))
    rules.lists = {each.name: each.title for each in lists if each.title}
    compiler = _Compiler(quantities)
    if covers := pack.manifest.data.get("covers", {}).get(work_type):
        nowhere = Block({}, pack.manifest.document, (), pack.id, (), ())
        with suppress(Reported), quantities.at(pack.manifest.place("covers", work_type)):
            rules.covers = quantities.binder(nowhere, pack.id).formula(covers, types.TRUTH)
    for block in quantities.blocks:
        for written in map(quantities.amendments.check, block.each("checks")):
            with suppress(Reported), quantities.at(written.place()):
                rules.checks.append(compiler.check(block, written))
        for written in block.each("figures"):
            with suppress(Reported):
                rules.figures.append(compiler.figure(block, written))
    return rules


class _Compiler:
    def __init__(self, quantities: Quantities) -> None:
        self.quantities = quantities
        self.seen: dict[str, Written] = {}

    def formula(self, block: Block, written: Written, key: str, wanted: types.Type | None = types.TRUTH) -> Formula:
        with self.quantities.at(written.place(key)):
            return self.quantities.binder(block, written.holder(key).pack).formula(written.data[key], wanted)

    def applicability(self, block: Block, written: Written) -> Applicability:
        parts = []
        symbols: Symbols = {}
        uses: Uses = {}
        for holder in (block, written):
            for key in ("when", "unless"):
                if key in holder.data:
                    with self.quantities.at(holder.place(key)):
                        binder, node = self.quantities.binder(block, holder.holder(key).pack), parse(holder.data[key])
                        parts.append(binder.bind_as(node if key == "when" else tree.Unary("not", node), types.TRUTH))
                        symbols |= binder.symbols
                        uses |= binder.uses
        if len(parts) > 1:
            parts = [Connective(tree.Logic("and", tuple(part.node for part in parts)), types.TRUTH, "and", parts)]
        phases = listed(written.data["phase"]) if "phase" in written.data else block.phases
        return Applicability(
            self.quantities.rows(block)[0], Formula(parts[0], symbols, uses) if parts else None, phases
        )

    def check(self, block: Block, written: Written) -> Check:
        data = written.data
        if block.clause is None:
            raise Fault("input.required", key="clause")
        if (first := self.seen.setdefault(rule := f"{block.pack}/{data['id']}", written)) is not written:
            raise Fault("rules.repeated_rule", id=data["id"], place=first.place())
        if ("require" in data) == ("ask" in data):
            raise Fault("rules.one_of", keys="require, ask")
        applies = self.applicability(block, written)
        if any(isinstance(loop.source.type, types.Continuum) for loop in applies.loops):
            raise Fault("rules.check_on_continuum")
        require = self.formula(block, written, "require") if "require" in data else None
        with self.quantities.at(written.place("unit")):
            unit = _unit(require, data.get("unit"))
        doubts = [
            Doubt(self.formula(block, doubt, "when"), {"zh": doubt.data["zh"], "en": doubt.data["en"]})
            for doubt in (*block.each("doubts"), *written.each("doubts"))
        ]
        notes = [*self.quantities.notes(block, block), *self.quantities.notes(written, block)]
        first = written.holder("id")
        reason = self.quantities.amendments.repeal_of(first)
        repeal = Repeal(reason.pack, dict(reason.data), reason.place()) if reason else None
        return Check(
            rule, block.clause, data["strength"], data["title"], applies, require,
            data.get("ask"), unit, doubts, notes, data.get("mandatory_until"), block.pack, written.pack,
            "ask" in data or "ask" in first.data, repeal, block, written,
        )  # fmt: skip

    def figure(self, block: Block, written: Written) -> Figure:
        data, values = written.data, written.child("values")
        formulas = {name: self.formula(block, values, name, None) for name in values.data}
        applies = self.applicability(block, written)
        return Figure(data["kind"], block.clause, data["title"], data.get("labels", {}), formulas, applies)


def _unit(require: Formula | None, written: str | None) -> Unit | None:
    """The unit in which a comparison's sides are reported: the stated one, else the first that a side prefers."""
    sides = require.term.sides if require and isinstance(require.term, Comparison) else ()
    numbers = [side.type for side in sides if isinstance(side.type, types.Number)]
    if not numbers:
        if written is not None:
            raise Fault("rules.unit_without_numbers")
        return None
    shared = types.common([numbers[1], *numbers] if len(numbers) == 3 else numbers, "")
    assert isinstance(shared, types.Number)
    if written is None:
        return shared.unit
    types.expect(shared, types.number(written), "require")
    return parse_unit(written)
