"""`for_each: nail in nails`: the rows that a rule is checked for."""

from collections.abc import Callable, Sequence

from checker.errors import Fault
from checker.expr import tree
from checker.expr.parser import parse
from checker.language import types
from checker.language.binder import RESERVED, Binder
from checker.language.loops import Loop

RowVariables = list[tuple[str, types.Row]]


def bind_rows(
    written: str | Sequence[str], binder_for: Callable[[RowVariables], Binder]
) -> tuple[list[Loop], RowVariables]:
    loops: list[Loop] = []
    rows: RowVariables = []
    for text in [written] if isinstance(written, str) else written:
        match parse(text):
            case tree.Compare(("in",), (tree.Name(name), tree.Name() | tree.Attribute() as node)):
                if name in RESERVED or name in dict(rows):
                    raise Fault("rules.name_taken", name=name)
                source = binder_for(list(rows)).bind(node)
            case _:
                raise Fault("rules.bad_for_each", text=text)
        if not isinstance(source.type, (types.ListOf, types.Continuum)) or not isinstance(source.type.item, types.Row):
            raise Fault("rules.bad_for_each", text=text)
        loops.append(Loop(name, source))
        rows.append((name, source.type.item))
    return loops, rows
