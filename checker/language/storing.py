"""Compiled rules as JSON, and back.

Only the classes of terms, trees and types and those that the caller lists can be rebuilt, and their constructors just
store their arguments. So stored rules are data, and can do no more than a pack can.

An object is `{"its class": [its fields]}`. One that several formulas may share has a part of its own, and a formula is
rebuilt only when it is first used.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import fields
from fractions import Fraction
from functools import cache
from typing import Any, get_args

from checker.cache import as_line
from checker.expr import tree
from checker.expr.units import Unit
from checker.language import binder, tables, types  # noqa: F401  (the binder brings in every term and function)
from checker.language.functions import FUNCTIONS
from checker.language.loops import Loop
from checker.language.run import Note, Quantity
from checker.language.terms import Formula, Term
from checker.language.values import Undecided
from checker.words import LANGUAGES

_ONE_OF_A_KIND = (Formula, Quantity, Note, Loop, types.Row, types.Member)
_ALIKE = (Unit, types.Number, types.Text, types.ListOf, types.Truth, types.Moment)


def _subclasses(kind: type) -> Iterator[type]:
    direct: list[type] = kind.__subclasses__()
    for each in direct:
        yield from (each, *_subclasses(each))


@cache
def _classes(further: tuple[type, ...]) -> dict[str, type]:
    language = (types.Continuum, types.Open, tables.Key, tables.Line, Undecided, *_ONE_OF_A_KIND, *_ALIKE)
    kinds = (*get_args(tree.Node), tree.Loop, *_subclasses(Term), *language, *further)
    return {f"{kind.__module__.rpartition('.')[2]}.{kind.__name__}": kind for kind in kinds}


def _declared(kind: types.Type, found: list[object]) -> list[object]:
    """What a type of work declares, in a fixed order. It is referred to by number, and not stored."""
    found.append(kind)
    if isinstance(kind, types.ListOf):
        _declared(kind.item, found)
    elif isinstance(kind, types.Row):
        for member in kind.members.values():
            found += (member, member.title)
            _declared(member.type, found)
    return found


def _is_words(value: object) -> bool:
    return isinstance(value, dict) and tuple(value) == LANGUAGES


def stored(root: object, work: types.Row, further: Iterable[type] = ()) -> list[bytes]:
    """Lines of JSON, of which the last is `root`. A field that is marked `SOURCE` is left out."""
    store = _Store(work, tuple(further))
    last = store.text(root)
    while store.waiting:
        number, formula = store.waiting.pop()
        store.parts[number] = store.text(formula)
    return [*store.parts, last]


class _Store:
    def __init__(self, work: types.Row, further: tuple[type, ...]) -> None:
        self.classes = {
            kind: (name, [None if each.metadata.get("source") else each.name for each in fields(kind)])
            for name, kind in _classes(further).items()
        }
        self.known: dict[int, Any] = {id(each): {"declared": [i]} for i, each in enumerate(_declared(work, []))}
        self.known |= {id(function): {"function": [name]} for name, function in FUNCTIONS.items()}
        self.parts: list[bytes] = []
        self.numbers: dict[bytes, int] = {}
        self.waiting: list[tuple[int, Formula]] = []

    def text(self, value: Any) -> bytes:
        return as_line(self.spelt(value, {}))

    def data(self, value: Any, earlier: dict[int, int]) -> Any:
        if value is None or isinstance(value, (str, float, int)):
            return value
        if id(value) in earlier:
            return {"earlier": [earlier[id(value)]]}
        if id(value) not in self.known and (isinstance(value, (*_ONE_OF_A_KIND, *_ALIKE)) or _is_words(value)):
            self.known[id(value)] = self.part(value)
        return self.known.get(id(value)) or self.spelt(value, earlier)

    def part(self, value: object) -> Any:
        if isinstance(value, Formula):  # later, since a quantity's note may name that quantity
            self.waiting.append((len(self.parts), value))
            self.parts.append(b"")
            return {"formula": [len(self.parts) - 1]}
        text = self.text(value)
        if isinstance(value, _ONE_OF_A_KIND) or text not in self.numbers:
            self.numbers[text] = len(self.parts)
            self.parts.append(text)
        return {"part": [self.numbers[text]]}

    def spelt(self, value: Any, earlier: dict[int, int]) -> Any:
        if isinstance(value, (list, tuple)):
            items = [self.data(item, earlier) for item in value]
            return {"tuple": items} if isinstance(value, tuple) else items
        if isinstance(value, dict):
            entries = {key: self.data(item, earlier) for key, item in value.items()}
            return {"entry": [*entries, *entries.values()]} if len(entries) == 1 else entries
        if isinstance(value, Fraction):
            return {"fraction": [value.numerator, value.denominator]}
        name, own = self.classes[Formula if isinstance(value, Formula) else type(value)]
        arguments = [each and self.data(getattr(value, each), earlier) for each in own]
        earlier[id(value)] = len(earlier)
        return {name: arguments}


def restored(parts: list[bytes], work: types.Row, further: Iterable[type] = ()) -> Any:
    return _Restorer(parts, work, tuple(further)).read(len(parts) - 1)


class _Restorer:
    def __init__(self, parts: list[bytes], work: types.Row, further: tuple[type, ...]) -> None:
        self.parts, self.classes = parts.copy(), _classes(further)
        self.earlier: list[object] = []
        self.decoder = json.JSONDecoder(object_hook=self.rebuilt)
        self.makers: dict[str, Callable[..., Any]] = {
            "declared": _declared(work, []).__getitem__,
            "function": FUNCTIONS.__getitem__,
            "earlier": lambda number: self.earlier[number],
            "part": cache(self.read),
            "formula": cache(lambda number: _Unread(self, number)),
            "tuple": lambda *items: items,
            "entry": lambda key, value: {key: value},
            "fraction": Fraction,
        }

    def read(self, number: int) -> Any:
        outer, self.earlier = self.earlier, []
        try:
            value = self.decoder.raw_decode(self.parts[number].decode(errors="surrogatepass"))[0]
        finally:
            self.earlier = outer
        self.parts[number] = b""  # each is read once
        return value

    def rebuilt(self, entries: dict[str, Any]) -> Any:
        if len(entries) != 1:
            return entries
        name, arguments = entries.popitem()
        if maker := self.makers.get(name):
            return maker(*arguments)
        self.earlier.append(made := self.classes[name](*arguments))
        return made


class _Unread(Formula):
    def __init__(self, restorer: _Restorer, number: int) -> None:
        vars(self)["unread"] = restorer, number

    def __getattr__(self, name: str) -> Any:
        restorer, number = vars(self)["unread"]
        formula = restorer.read(number)
        vars(self).update(vars(formula))
        self.__class__ = Formula  # type: ignore[assignment]
        return getattr(self, name)
