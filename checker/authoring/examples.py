"""Runs the examples written beside the rules."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.engine.answers import read_answers
from checker.engine.findings import Assessor, subjects
from checker.engine.plain import Json, scalar
from checker.errors import Fault, InputError, Place, Problem, suggest
from checker.files.nodes import Node, from_data
from checker.language import types
from checker.language.run import Exhausted, Quantity, Run
from checker.language.values import Record, Undecided
from checker.packs.library import Library
from checker.packs.model import Check, Defined, RuleSet
from checker.packs.source import SAMPLES, Pack
from checker.packs.written import Written
from checker.scheme.reader import Scheme, read_sound_scheme

DEFAULT_TOLERANCE = 0.001


@dataclass(frozen=True)
class Outcome:
    subject: str
    place: Place
    problems: list[Problem]
    evaluated: set[Quantity]


def run_examples(pack: Pack, library: Library) -> Iterator[Outcome]:
    """Each example once: for the `type` that it names, or else the first that its rule and its pack are for."""
    for work_type, rules in library.all_rules(pack).items():
        owners: list[Check | Defined] = [*rules.checks, *rules.quantities]
        for owner in (each for each in owners if each.written.pack == pack.id):
            name = owner.id if isinstance(owner, Check) else f"{pack.id}/{owner.block.clause}/{owner.quantity.name}"
            works = [each for each in owner.block.works if each in pack.works]
            for example in owner.written.each("examples"):
                wanted = example.data.get("type", works[0])
                if wanted == work_type:
                    yield Outcome(name, example.place(), *_run(example, owner, pack, work_type, rules, library))
                elif wanted not in works and work_type == works[0]:
                    fault = Fault("input.not_a_choice", text=wanted, hint=suggest(wanted, works))
                    yield Outcome(name, example.place(), [fault.at(example.place("type"))], set())


def _run(
    example: Written, owner: Check | Defined, pack: Pack, work_type: str, rules: RuleSet, library: Library
) -> tuple[list[Problem], set[Quantity]]:
    """What is wrong with the example, and the quantities that it exercised."""
    try:
        scheme = _scheme(pack, work_type, example, library)
        work = scheme.works[0]
        answers, run = read_answers(scheme, work, [rules], library), Run(work.record)
        run.findings = example.data.get("findings", ())
        if scheme.document.problems:
            raise InputError(scheme.document.problems)
        if isinstance(owner, Check):
            findings = Assessor(run, work.id, scheme.project.get("date"), answers).findings(owner)
            found = findings[_chosen(example, [finding["item"] for finding in findings])]
        else:
            found = _value(owner, run, example)
    except InputError as error:
        return error.problems, set()
    except Fault as fault:
        return [fault.at(example.place())], set()
    return list(_differences(example, found)), run.evaluated


def _scheme(pack: Pack, work_type: str, example: Written, library: Library) -> Scheme:
    """The sample or an empty work, with the example's `given` laid over it."""
    root = from_data({"format": 1, "works": [{"id": "example", "type": work_type}]})
    if name := example.data.get("sample"):
        owners = (library.packs[pack.amends or pack.id], pack)
        samples = {Path(file).stem: (o, file) for o in owners for file in o.files if file.startswith(f"{SAMPLES}/")}
        if name not in samples:
            raise Fault("rules.unknown_name", name=name, hint=suggest(name, samples))
        owner, file = samples[name]
        root = owner.node(file)
    works = root.get("works").value
    work = _overlaid(works[0] if isinstance(works, list) and works else Node(None), example.node("given"))
    changes: Json = {"project": example.node("project")} if "project" in example.data else {}
    if "profile" in example.data:
        changes["profiles"] = [_overlaid(from_data({"id": "example"}), example.node("profile"))]
        work = _overlaid(work, from_data({"profile": "example"}))
    scheme = read_sound_scheme(_overlaid(root, from_data(changes | {"works": [work]})), library.schemas)
    if (found := scheme.works[0].type.name) != work_type:
        raise Fault("rules.example_type", found=found, wanted=work_type)
    return scheme


def _overlaid(base: Node, change: Node) -> Node:
    """Mappings merge; anything else replaces, and null removes."""
    if not isinstance(base.value, dict) or not isinstance(change.value, dict):
        return base
    entries = dict(base.value)
    for key, entry in change.value.items():
        both = isinstance(entry.value, dict) and isinstance(base.get(key).value, dict)
        entries[key] = _overlaid(entries[key], entry) if both else entry
    return Node(entries, change.file or base.file, change.line or base.line, change.repeats)


def _chosen(example: Written, items: list[str | None]) -> int:
    item = example.data.get("item")
    if item is None and len(items) == 1:
        return 0
    if item is None or item not in items:
        raise Fault("rules.example_item", items=", ".join(map(str, items)))
    return items.index(item)


def _value(defined: Defined, run: Run, example: Written) -> Json:
    quantity = defined.quantity
    if any(isinstance(loop.source.type, types.Continuum) for loop in defined.loops):
        raise Fault("rules.check_on_continuum")
    try:
        rows = [subject for subject in subjects(defined.loops, run) if subject.found]
        variables = rows[_chosen(example, [subject.item for subject in rows])].env.variables
        at = example.data.get("at", {})
        if absent := [name for name, _ in quantity.parameters if name not in at]:
            raise Fault("input.required", key=f"at.{absent[0]}")
        arguments = [at[name] * types.numeric(kind, name).unit.scale for name, kind in quantity.parameters]
        value, kind = run.value(quantity, [*variables.values(), *arguments]), quantity.type
    except Exhausted:
        raise Fault("rules.exhausted") from None
    if (
        isinstance(value, Record)
        and isinstance(kind, types.Row)
        and (column := example.data.get("column")) in kind.members
    ):
        value, kind = run.read(value, column), kind.members[column].type
    if isinstance(value, Undecided):
        return {"status": value.status, "value": None, "missing": [missing.path for missing in value.missing]}
    if isinstance(kind, types.ListOf):
        return {"value": [scalar(item, kind.item) for item in value]}
    return {"value": scalar(value, kind)}


def _differences(example: Written, found: Json) -> Iterator[Problem]:
    tolerance = example.data.get("tolerance", DEFAULT_TOLERANCE)

    def agree(expected: Any, actual: Any) -> bool:
        if isinstance(expected, list):
            return isinstance(actual, list) and len(actual) == len(expected) and all(map(agree, expected, actual))
        if isinstance(actual, float) and not isinstance(expected, str | bool):
            return math.isclose(actual, expected, rel_tol=tolerance, abs_tol=1e-12)
        return bool(actual == expected)

    for key, expected in example.data["expect"].items():
        if not agree(expected, found.get(key)):
            why = [*found.get("missing", ()), *(cause["en"] for cause in found.get("causes", ()))]
            actual = f"{found.get(key)} ({'; '.join(why)})" if why and key != "missing" else found.get(key)
            yield Fault("rules.example_differs", key=key, expected=expected, found=actual).at(
                example.place("expect", key)
            )
