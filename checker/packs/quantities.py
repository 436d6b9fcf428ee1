"""The `let`s of a pack: found by name from any clause, and compiled on first use, so their order does not matter."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from checker.errors import Fault, Place, Problem, suggest
from checker.expr import tree
from checker.expr.symbols import looks_like_symbol
from checker.expr.units import ONE, parse_unit
from checker.language import types
from checker.language.binder import RESERVED, Binder, Names
from checker.language.loops import Loop
from checker.language.rows import RowVariables, bind_rows
from checker.language.run import Note, Quantity
from checker.language.terms import Field, Formula, Literal, Rescaled, Use
from checker.language.values import Undecided
from checker.packs.amendments import Amendments
from checker.packs.model import Defined
from checker.packs.tables import bind_table
from checker.packs.written import Block, Written

_SOURCES = ("formula", "table", "review", "from")
_LONGEST_CHAIN = 40


class Reported(Exception):
    """The fault is recorded already; what depends on it stays quiet."""


class _Cycle(Fault):
    def __init__(self, names: str) -> None:
        super().__init__("rules.cycle", names=names)


@dataclass(eq=False, repr=False)
class Let:
    name: str
    block: Block
    written: Written


class Quantities:
    def __init__(
        self, blocks: Sequence[Block], amendments: Amendments, work: types.Row, other: Callable[[str], Quantities]
    ) -> None:
        self.blocks, self.amendments, self.work, self.other = blocks, amendments, work, other
        self.problems: list[Problem] = []
        self.lets: dict[str, list[Let]] = defaultdict(list)
        for block in blocks:
            for name in block.data.get("let", ()):
                self.lets[name].append(Let(name, block, amendments.quantity(block, name)))
        self._quantities: dict[Let, Quantity | None] = {}
        self._rows: dict[Block, tuple[list[Loop], RowVariables] | None] = {}
        self._open: list[Let | Block] = []
        self._noted: set[Let] = set()
        self._probing = 0

    @contextmanager
    def at(self, place: Place) -> Iterator[None]:
        try:
            yield
        except Fault as fault:
            if isinstance(fault, _Cycle) and self._probing:
                raise
            self.problems.append(fault.at(place))
            raise Reported from None

    @contextmanager
    def _opening(self, entry: Let | Block) -> Iterator[None]:
        if entry in self._open:
            members = self._open[self._open.index(entry) :]
            raise _Cycle(" → ".join(part.name if isinstance(part, Let) else "for_each" for part in [*members, entry]))
        if len(self._open) > _LONGEST_CHAIN:
            raise Fault("rules.too_complex")
        self._open.append(entry)
        try:
            yield
        finally:
            self._open.pop()

    def rows(self, block: Block) -> tuple[list[Loop], RowVariables]:
        if block not in self._rows:
            with self._opening(block):
                try:
                    with self.at(block.place("for_each")):
                        written = block.data.get("for_each", ())
                        self._rows[block] = bind_rows(
                            written, lambda rows: Binder(self.work, _View(self, block, block.pack), rows)
                        )
                except Reported:
                    self._rows[block] = None
        if (found := self._rows[block]) is None:
            raise Reported
        return found

    def row_kinds(self, block: Block) -> list[types.Row] | None:
        """None while they cannot be known, because the list that the block ranges over is itself being compiled."""
        self._probing += 1
        try:
            return [kind for _, kind in self.rows(block)[1]]
        except _Cycle:
            return None
        finally:
            self._probing -= 1

    def binder(self, block: Block, author: str, parameters: Sequence[tuple[str, types.Type]] = ()) -> Binder:
        return Binder(self.work, _View(self, block, author), self.rows(block)[1], parameters)

    def notes(self, written: Written, block: Block, parameters: Sequence[tuple[str, types.Type]] = ()) -> list[Note]:
        notes = []
        for note in written.each("notes"):
            with self.at(note.place("when")):
                binder = self.binder(block, note.pack, parameters)
                when = binder.formula(note.data["when"], types.TRUTH) if "when" in note.data else None
            notes.append(Note(note.data["kind"], {"zh": note.data["zh"], "en": note.data["en"]}, block.clause, when))
        return notes

    def quantity(self, let: Let) -> Quantity:
        if let not in self._quantities:
            with self._opening(let):
                try:
                    with self.at(let.written.place()):
                        self._quantities[let] = self._compile(let)
                except Reported:
                    self._quantities[let] = None
        if (found := self._quantities[let]) is None:
            raise Reported
        return found

    def compile_all(self) -> list[Defined]:
        defined = []
        for let in (let for lets in self.lets.values() for let in lets):
            try:
                quantity = self.quantity(let)
                if "from" not in let.written.data:
                    defined.append(Defined(quantity, self.rows(let.block)[0], let.block, let.written))
            except Reported:
                continue
        return defined

    def add_notes(self) -> bool:
        """To the quantities compiled so far, since a note's condition may name its own. False if none was left."""
        pending = [(let, quantity) for let, quantity in self._quantities.items() if let not in self._noted]
        for let, quantity in pending:
            self._noted.add(let)
            if quantity and "from" not in let.written.data:
                with suppress(Reported):
                    quantity.notes = self.notes(let.written, let.block, quantity.parameters)
        return bool(pending)

    def _compile(self, let: Let) -> Quantity:
        data, block = let.written.data, let.block
        if let.name in RESERVED or let.name in dict(self.rows(block)[1]) or not re.fullmatch(r"[^\W\d_]\w*", let.name):
            raise Fault("rules.name_taken", name=let.name)
        if sum(source in data for source in _SOURCES) != 1:
            raise Fault("rules.one_of", keys=", ".join(_SOURCES))
        if "from" in data:
            return self._imported(let)
        parameters = [(name, self._parameter(let, kind)) for name, kind in data.get("of", {}).items()]
        formula = self._formula(let, parameters)
        kind = formula.term.type
        if isinstance(kind, types.Number):
            kind = types.Number(kind.dimension, kind.preferred)
        if "unit" in data and "table" not in data:
            with self.at(let.written.place("unit")):
                wanted = types.number(data["unit"])
                declared = types.ListOf(wanted) if isinstance(kind, types.ListOf) else wanted
                types.expect(formula.term.type, declared, let.name)
                kind = declared
        term = formula.term
        copied = term.member if isinstance(term, Field) else term.quantity if isinstance(term, Use) else None
        title = data.get("title") or (copied.title if copied else None)
        symbol = data.get("symbol") or (let.name if looks_like_symbol(let.name) else None)
        return Quantity(
            let.name, formula, kind, let.written.place(), let.written.pack, block.clause,
            title, symbol, data.get("number"), self.rows(block)[1], parameters, amended=let.written.pack != block.pack,
        )  # fmt: skip

    def _parameter(self, let: Let, written: str) -> types.Type:
        """A unit, or `like FORMULA` for a category, a condition or a row."""
        if not written.startswith("like "):
            return types.number(written)
        kind = self.binder(let.block, let.written.holder("of").pack).formula(written.removeprefix("like ")).term.type
        if isinstance(kind, types.ListOf | types.Continuum):
            raise Fault("rules.not_allowed", text=written)
        return kind

    def _formula(self, let: Let, parameters: Sequence[tuple[str, types.Type]]) -> Formula:
        data = let.written.data
        source = next(key for key in _SOURCES if key in data)
        binder = self.binder(let.block, let.written.holder(source).pack)
        with binder.declaring(dict(parameters)):
            if "review" in data:
                kind = types.number(data["unit"]) if "unit" in data else types.Open()
                return binder.finish(Literal(tree.Name(let.name), kind, Undecided(reviews=(data["review"],))))
            if "table" in data:
                return binder.finish(bind_table(let.written, binder, self.at))
            with self.at(let.written.place("formula")):
                if "takes" not in data:
                    return binder.formula(data["formula"])
                binder.takes = {name: parse_unit(unit) for name, unit in data["takes"].items()}
                bare = binder.formula(data["formula"], types.PLAIN).term
                unit = parse_unit(data["unit"]) if "unit" in data else ONE
                return binder.finish(
                    Rescaled(bare.node, types.Number(unit.dimension, unit), bare, unit, stripping=False)
                )

    def _imported(self, let: Let) -> Quantity:
        """`from: CLAUSE/name` in this pack, or `from: PACK/CLAUSE/name`."""
        reference = let.written.data["from"]
        *pack, clause, name = reference.split("/")
        owner = self.other(pack[0]) if pack else self
        found = [other for other in owner.lets.get(name, ()) if other.block.clause == clause and other is not let]
        kinds = self.row_kinds(let.block)
        found = [other for other in found if owner.row_kinds(other.block) == kinds]
        if len(found) != 1:
            known = ("/".join((*pack, str(o.block.clause), o.name)) for lets in owner.lets.values() for o in lets)
            raise Fault("rules.unknown_import", name=reference, hint=suggest(reference, known))
        return owner.quantity(found[0])


class _View(Names):
    """The pack's quantities as one block sees them: its own first, then its clause's, its file's and the pack's.

    A supplement sees its own quantities before those of its base. The base never sees the supplement's.
    """

    def __init__(self, quantities: Quantities, block: Block, author: str) -> None:
        self.quantities, self.block, self.author = quantities, block, author

    def find(self, name: str, rows: Sequence[types.Row]) -> Quantity | None:
        def fits(block: Block) -> bool:
            if "for_each" not in block.data or not rows:
                return "for_each" not in block.data
            kinds = self.quantities.row_kinds(block)
            return kinds is not None and set(kinds) <= set(rows)

        return self.nearest(name, fits)

    def find_on(self, row: types.Row, name: str) -> Quantity | None:
        return self.nearest(name, lambda block: (self.quantities.row_kinds(block) or [])[-1:] == [row])

    def nearest(self, name: str, fits: Callable[[Block], bool]) -> Quantity | None:
        def distance(let: Let) -> tuple[bool, ...]:
            block, own = let.block, self.block
            if block is own:
                return ()
            return (block.pack != self.author, block.clause != own.clause, block.document is not own.document)

        visible = (self.author, self.quantities.amendments.base)
        lets = [let for let in self.quantities.lets.get(name, ()) if let.block.pack in visible]
        for level in sorted(set(map(distance, lets))):
            if found := [let for let in lets if distance(let) == level and fits(let.block)]:
                if len(found) > 1:
                    places = "; ".join(str(let.written.place()) for let in found)
                    raise Fault("rules.ambiguous", name=name, places=places, clause=found[0].block.clause)
                return self.quantities.quantity(found[0])
        return None

    def known(self) -> Iterable[str]:
        return self.quantities.lets
