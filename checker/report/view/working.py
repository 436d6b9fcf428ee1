"""A finding's trace as numbered steps. A step that several findings share is worked once and then referred to."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from checker.engine.plain import Json
from checker.expr import tree
from checker.expr.parser import parse
from checker.expr.printer import to_text
from checker.expr.symbols import looks_like_symbol
from checker.packs.ledger import clause_order
from checker.report.view.inputs import Source, sources, value_of, values_of
from checker.report.view.numbers import is_literal, put_in
from checker.report.view.rules import Formula, Rule, grouped
from checker.report.wording import Voice

_MOST_ROWS, _MOST_BRIEF_ROWS = 16, 1
"""More rows than this are a series: of nails, say, or of calls; and of readings within a row, or of yes and no."""
_CELLS = {"any": "working.any", "true": "yes", "false": "no"}
_CALCULATED = ("quantity", "table", "definition", "doubt")


@dataclass(frozen=True)
class Branch:
    """The case of a formula that was taken. It has no condition if no other case held."""

    condition: Formula | None
    numbers: Formula | None


@dataclass(frozen=True)
class Value:
    title: str
    symbol: str | None
    value: str


@dataclass(frozen=True)
class Equation:
    """A quantity worked for one row."""

    row: str
    name: Formula | None
    """Its symbol, with the arguments if it is a function."""
    formula: Formula | None
    """None where the rule has shown it already, and only the case taken where another rule has."""
    numbers: Formula | None
    value: str
    is_condition: bool
    branches: Sequence[Branch]
    table_rows: Sequence[str]
    fields: Sequence[Value]


@dataclass(frozen=True)
class Step:
    """A quantity. One that is needed for a long series of rows is worked for the first, and listed for all."""

    number: int
    title: str
    citation: str
    equation: Equation
    series: Sequence[tuple[str, str]]
    """Rows and their values."""
    folded: Sequence[Equation]
    """The rest of the series, for the screen alone."""


@dataclass(frozen=True)
class Working:
    row: str
    governing: bool
    sources: Sequence[Source]
    cited: Sequence[Source]
    """Inputs whose place an earlier working gives."""
    more_sources: int
    earlier: Sequence[tuple[int, Value]]
    """The steps of other workings that this one builds on, by number."""
    steps: Sequence[Step]


def calculated(finding: Json) -> list[Json]:
    """The steps worth showing: not those that only give another name to a list or a group."""
    return [step for step in finding["trace"] if step["kind"] in _CALCULATED and not _is_renaming(step)]


def names_in(steps: Iterable[Json]) -> set[str]:
    """The quantities and fields that the steps' formulas name."""
    return {name.rpartition(".")[2] for step in steps for name in step["symbols"]}


def _is_renaming(step: Json) -> bool:
    plain = all(part.isidentifier() for part in (step["formula"] or "()").split("."))
    rows = "count" in step and step["value"] is None
    return step["kind"] == "quantity" and plain and (rows or step.get("fields") == [])


def _is_known(step: Json) -> bool:
    return step.get("value") is not None or "count" in step


def _in_series(steps: Sequence[Json]) -> list[list[Json]]:
    """Each step alone, except that a series stands together where its last member stood."""
    series: dict[int, list[Json]] = {}
    for same in grouped(
        (s for s in steps if s.get("item") or "arguments" in s),
        lambda s: (s["pack"], s["clause"], s["name"], s["formula"]),
    ).values():
        brief = (same[0]["item"] or "").count("[") > 1 or isinstance(same[0]["value"], bool)
        if len(same) > (_MOST_BRIEF_ROWS if brief else _MOST_ROWS):
            series |= {id(step): same if step is same[-1] else [] for step in same}
    return [same for step in steps if (same := series.get(id(step), [step]))]


def _adds_nothing(numbers: str | None, condition: str | None) -> bool:
    left, _, right = (numbers or "").partition(" == ")
    return numbers in (condition, "True") or left == right


def branches(step: Json) -> list[Branch]:
    def formula(text: str | None) -> Formula | None:
        return Formula(text, step["symbols"]) if text else None

    return [
        Branch(formula(b["when"]), formula(None if _adds_nothing(b["numbers"], b["when"]) else b["numbers"]))
        for b in step.get("branches", ())
    ]


class Worker:
    """Works the findings of one work. Those to be printed must come first, so that print never refers to the screen."""

    def __init__(self, voice: Voice, first_number: int) -> None:
        self.voice, self.next_number = voice, first_number
        self.numbers: dict[str, int] = {}
        self.formulas: dict[tuple[object, ...], set[Rule]] = defaultdict(set)
        self.cited: set[tuple[str, str]] = set()
        self.keys: dict[int, tuple[str, Json]] = {}
        """By identity. The step is held too, so that no other comes to have its identity."""

    def key(self, step: Json) -> str:
        if id(step) not in self.keys:
            self.keys[id(step)] = json.dumps(step, sort_keys=True), step
        return self.keys[id(step)][0]

    def working(self, rule: Rule, finding: Json, governing: bool = False, printed: bool = False) -> Working:
        known = grouped(calculated(finding), lambda step: step["kind"] != "doubt" and self.key(step) in self.numbers)
        new = known.get(False, [])
        named = names_in([*new, *(step for step in finding["trace"] if step["kind"] in ("check", "condition"))])
        used = grouped(
            (s for s in known.get(True, ()) if s["name"] in named), lambda step: self.numbers[self.key(step)]
        )
        earlier = [(number, self.value(same[0], alone=len(same) == 1)) for number, same in used.items()]
        more = sum(step["count"] for step in finding["trace"] if step["kind"] == "more_inputs")
        steps = [self.step(same, rule, finding) for same in _in_series(new)]
        read = grouped(
            sources(finding["trace"], self.voice), lambda source: (source.paths, source.origin) in self.cited
        )
        if printed:
            self.cited.update((source.paths, source.origin) for source in read.get(False, ()))
        row = rule.rows([finding["item"]])
        cited = [source for source in read.get(True, ()) if source.value]
        return Working(row, governing, read.get(False, ()), cited, more, earlier, steps)

    def value(self, step: Json, alone: bool = True) -> Value:
        symbol = step["symbol"] or (step["name"] if looks_like_symbol(step["name"]) else None)
        value = value_of(step, self.voice) if alone and _is_known(step) else ""
        return Value(self.voice.of(step["title"]) or step["name"], symbol, value)

    def step(self, same: Sequence[Json], rule: Rule, finding: Json) -> Step:
        first, number = same[0], self.next_number
        self.numbers.update((self.key(step), number) for step in same)
        self.next_number += 1
        equation = self.equation(first, self.formula(first, rule), rule, finding)
        if first["kind"] == "doubt":
            return Step(number, self.voice("working.doubt"), "", equation, (), ())
        title = self.voice.of(first["title"]) or ("" if first["symbol"] else first["name"])
        rest = [self.equation(step, None, rule, finding) for step in same[1:]]
        return Step(
            number, title, self.citation(first, finding), equation, self.series(same, rule) if rest else (), rest
        )

    def equation(self, step: Json, formula: Formula | None, rule: Rule, finding: Json) -> Equation:
        numbers, doubt = put_in(step["numbers"], step) if step["numbers"] else None, step["kind"] == "doubt"
        return Equation(
            self.owner(step, rule, finding), None if doubt else self.name(step), formula,
            numbers if numbers and not is_literal(numbers.text) else None,
            value_of({"unit": None} | step, self.voice) if _is_known(step) else self.row(step, rule),
            doubt or isinstance(step.get("value"), bool), branches(step),
            [self.table_row(text, step) for text in step.get("rows", ())],
            [self.value(field) for field in step.get("fields", ())],
        )  # fmt: skip

    def series(self, same: Sequence[Json], rule: Rule) -> list[tuple[str, str]]:
        """The values along each list of rows. A function or a list has several to a row, so is not listed."""
        if any("parameters" in step or "fields" in step or isinstance(step["value"], list) for step in same):
            return []
        same = sorted(same, key=lambda step: clause_order(step["item"] or ""))
        if len({value_of(step, self.voice) for step in same}) == 1:
            return [(self.voice("working.every_row", count=len(same)), value_of(same[0], self.voice))]
        if all(isinstance(step["value"], bool) or "count" in step for step in same):
            runs = [(steps, value) for value, steps in grouped(same, lambda step: value_of(step, self.voice)).items()]
        else:
            lists = grouped(same, lambda step: step["item"].rpartition("[")[0]).values()
            runs = [(steps, values_of(steps, self.voice)) for steps in lists]
        alike = grouped(runs, lambda run: run[1]).items()
        return [(rule.rows(step["item"] for steps, _ in own for step in steps), value) for value, own in alike]

    def formula(self, step: Json, rule: Rule) -> Formula | None:
        text = step["formula"]
        shown_by = self.formulas[step.get("pack"), step.get("clause"), step.get("name"), text]
        if shown_by and text and text.startswith("Piecewise") and len(step.get("branches", ())) == 1:
            text = step["branches"][0]["take"] if isinstance(parse(text), tree.Call) else text
        elif rule in shown_by and step["numbers"]:
            text = None
        shown_by.add(rule)
        return Formula(text, step["symbols"]) if text and not is_literal(text) else None

    def owner(self, step: Json, rule: Rule, finding: Json) -> str:
        """The row that the step belongs to, unless it is the finding's own."""
        item = step.get("item")
        if not item or item == finding["item"]:
            return ""
        within = item.removeprefix(f"{finding['item']}.")
        return rule.rows([within if item.endswith("]") else item.rpartition(".")[2]])

    def row(self, step: Json, rule: Rule) -> str:
        """The row that a step picks from a list."""
        return rule.rows([step["row"]]) if (step.get("row") or "").endswith("]") else ""

    def name(self, step: Json) -> Formula | None:
        given = step.get("arguments") or [None] * len(step.get("parameters", ()))
        arguments = [text or name for text, name in zip(given, step.get("parameters", ()), strict=True)]
        if not arguments:
            return Formula("f", {"f": step["symbol"]}) if step["symbol"] else None
        shown = step["symbol"] or step["title"] or step["name"]
        return Formula(f"{step['name']}({', '.join(arguments)})", step["symbols"] | {step["name"]: shown})

    def citation(self, step: Json, finding: Json) -> str:
        if step["number"]:
            cited = self.voice("working.table" if step["kind"] == "table" else "working.formula", number=step["number"])
        else:
            other = step["clause"] and (step["pack"], step["clause"]) != (finding["pack"], finding["clause"])
            cited = self.voice("clause", number=step["clause"]) if other else ""
        return cited if step["pack"] == finding["pack"] else f"{step['pack']} {cited}"

    def table_row(self, text: str, step: Json) -> str:
        """The row as the pack writes it, with the categories that were looked up and found in words."""
        symbols = step["symbols"] | ({to_text(tree.Constant(step["value"])): step["label"]} if "label" in step else {})

        def cell(written: str) -> str:
            labels = (symbols.get(to_text(tree.Constant(word))) for word in written.split(", "))
            found = next((self.voice.of(label) for label in labels if isinstance(label, Mapping)), None)
            return found or (self.voice(_CELLS[written]) if written in _CELLS else written)

        return " → ".join(" | ".join(map(cell, side.split(" | "))) for side in text.split(" → "))
