"""A pack compiled for one type of work."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from checker.errors import Place
from checker.expr.units import Unit
from checker.language import types
from checker.language.loops import Loop
from checker.language.run import SOURCE, Note, Quantity
from checker.language.terms import Comparison, Formula
from checker.packs.written import Block, Written
from checker.words import Words

STRENGTHS = ("mandatory", "must", "shall", "should", "may")
BINDING = STRENGTHS[:3]
"""The strengths that decide a verdict."""


@dataclass(eq=False, repr=False)
class Applicability:
    loops: Sequence[Loop]
    when: Formula | None
    """Every `when` and `unless` of the entry and its block, as one condition."""
    phases: Sequence[str]


@dataclass(eq=False, repr=False)
class Doubt:
    when: Formula
    text: Words


@dataclass(eq=False, repr=False)
class Repeal:
    pack: str
    reason: Words
    place: Place = field(metadata=SOURCE)


@dataclass(eq=False, repr=False)
class Check:
    id: str
    clause: str
    strength: str
    title: Words
    applies: Applicability
    require: Formula | None
    question: Words | None
    unit: Unit | None
    doubts: Sequence[Doubt]
    notes: Sequence[Note]
    mandatory_until: str | None
    pack: str
    author: str
    """The pack, or the supplement that changed it."""
    asked: bool
    """It is a question as first written, even if a supplement computes it."""
    repeal: Repeal | None
    block: Block = field(metadata=SOURCE)
    written: Written = field(metadata=SOURCE)

    @property
    def kind(self) -> str:
        return "computed" if self.require else "review"

    @property
    def shown_as(self) -> types.Type:
        """The type in which the sides of its comparison are reported."""
        assert self.require and isinstance(self.require.term, Comparison)
        return types.Number(self.unit.dimension, self.unit) if self.unit else self.require.term.sides[0].type


@dataclass(eq=False, repr=False)
class Figure:
    kind: str
    clause: str | None
    title: Words
    labels: Mapping[str, Words]
    values: Mapping[str, Formula]
    applies: Applicability


@dataclass(eq=False, repr=False)
class Defined:
    quantity: Quantity
    loops: Sequence[Loop]
    block: Block
    written: Written


@dataclass(eq=False, repr=False)
class RuleSet:
    pack: str
    covers: Formula | None = None
    checks: list[Check] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    lists: dict[str, Words] = field(default_factory=dict)
    """The titles of the lists that it makes, after which findings name their rows."""
    quantities: list[Defined] = field(default_factory=list, metadata=SOURCE)


STORED = (RuleSet, Check, Figure, Applicability, Doubt, Repeal)
