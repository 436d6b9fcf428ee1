"""What a rule is made of: its terms, and the quantities and fields that it rests on."""

from collections.abc import Iterable, Iterator

from checker.language import types
from checker.language.functions import Apply
from checker.language.run import Quantity
from checker.language.terms import Field, Term, Use, terms_in
from checker.packs.model import Check, Figure


def subterms(part: object) -> Iterator[Term]:
    """Every term within `part`, without following a name to its definition."""
    for term in terms_in(part):
        yield term
        yield from subterms([*term.parts()])


def deciding_parts(check: Check) -> list[object]:
    return [check.applies, check.require, *(doubt.when for doubt in check.doubts)]


def all_parts(owner: Check | Figure) -> list[object]:
    if isinstance(owner, Figure):
        return [owner.applies, owner.values]
    return [*deciding_parts(owner), *(note.when for note in owner.notes)]


def named_quantities(part: object) -> list[Quantity]:
    return list(dict.fromkeys(term.quantity for term in subterms(part) if isinstance(term, Use)))


def dependencies(part: object, *, notes: bool = False) -> list[Quantity]:
    """Every quantity that `part` rests on, each after those that it needs."""
    seen: set[Quantity] = set()
    order = []

    def visit(quantities: Iterable[Quantity]) -> None:
        for quantity in quantities:
            if quantity not in seen:
                seen.add(quantity)
                visit(named_quantities([quantity.formula, *(note.when for note in quantity.notes if notes)]))
                order.append(quantity)

    visit(named_quantities(part))
    return order


def inputs(part: object, work: types.Row) -> dict[str, types.Member]:
    """The scheme's fields that `part` rests on, by path."""
    everything = [part, *(quantity.formula for quantity in dependencies(part))]
    read = {member for term in subterms(everything) for member in _members_read(term)}
    return {path: member for path, member in _leaves(work, "") if member in read}


def _members_read(term: Term) -> list[types.Member]:
    if isinstance(term, Apply) and term.function.layer_fields:
        layer = types.item_of(next(iter(term.arguments.values())).type, "")
        return [layer.members[name] for name in term.function.layer_fields] if isinstance(layer, types.Row) else []
    return [term.member] if isinstance(term, Field) else []


def _leaves(row: types.Row, prefix: str) -> Iterator[tuple[str, types.Member]]:
    for name, member in row.members.items():
        kind = member.type.item if isinstance(member.type, types.ListOf) else member.type
        if isinstance(kind, types.Row):
            yield from _leaves(kind, f"{prefix}{name}{'[]' * isinstance(member.type, types.ListOf)}.")
        else:
            yield prefix + name, member


def is_alias(quantity: Quantity) -> bool:
    """Only another name for a field or a quantity."""
    term = quantity.formula.term
    return isinstance(term, Field) or (isinstance(term, Use) and not term.quantity.parameters)
