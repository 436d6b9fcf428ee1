"""Rules as plain data, for `rules show` and the rule book."""

from collections.abc import Sequence
from typing import Any

from checker.authoring.structure import deciding_parts, dependencies, inputs, is_alias
from checker.engine.plain import Json, unit_text
from checker.engine.trace import formula_text
from checker.expr.printer import to_text
from checker.files.nodes import Node
from checker.language import types
from checker.language.loops import Loop
from checker.language.run import Note, Quantity
from checker.packs.ledger import clause_order, ledger
from checker.packs.library import Library
from checker.packs.model import Check, Defined, RuleSet
from checker.packs.source import Pack
from checker.packs.written import Written


def describe_check(check: Check, work: types.Row) -> Json:
    when = check.applies.when
    return {
        "id": check.id,
        "pack": check.block.pack,
        "clause": check.clause,
        "strength": check.strength,
        "kind": check.kind,
        "title": check.title,
        "phases": list(check.applies.phases),
        "mandatory_until": check.mandatory_until,
        "for_each": _loops(check.applies.loops),
        "when": formula_text(when) if when else None,
        "require": formula_text(check.require) if check.require else None,
        "question": check.question,
        "unit": (str(check.unit) or None) if check.unit else None,
        "doubts": [{"when": formula_text(doubt.when), "text": doubt.text} for doubt in check.doubts],
        "notes": list(map(_note, check.notes)),
        "repeal": {"pack": check.repeal.pack, "reason": check.repeal.reason} if check.repeal else None,
        "inputs": [
            {"path": path, "title": member.title, "symbol": member.symbol, "unit": unit_text(member.type)}
            for path, member in inputs(deciding_parts(check), work).items()
        ],
        **_origin(check.written),
    }


def describe_quantity(quantity: Quantity, defined: Defined | None) -> Json:
    """`defined` is None for a quantity of another pack."""
    written = defined.written.data if defined else {}
    return {
        "name": quantity.name,
        "symbol": quantity.symbol,
        "title": quantity.title,
        "clause": quantity.clause,
        "number": quantity.label,
        "unit": unit_text(quantity.type),
        "for_each": _loops(defined.loops) if defined else [],
        "parameters": [name for name, _ in quantity.parameters],
        **formula_text(quantity.formula),
        "alias": is_alias(quantity),
        "takes": written.get("takes"),
        "table": written.get("table"),
        "review": written.get("review"),
        "notes": list(map(_note, quantity.notes)),
        "written_by": quantity.pack,
        "file": quantity.place.file,
        "line": quantity.place.line,
        "examples": [],
    } | (_origin(defined.written) if defined else {})


def describe_rule(check: Check, rules: RuleSet, work: types.Row) -> Json:
    """A check with every quantity that it rests on."""
    defined = {each.quantity: each for each in rules.quantities}
    quantities = [describe_quantity(q, defined.get(q)) for q in dependencies(deciding_parts(check))]
    return describe_check(check, work) | {"quantities": quantities}


def describe_pack(pack: Pack, library: Library) -> Json:
    """What the pack itself writes, clause by clause. Quantities that belong to no clause come first, under null."""
    clauses: dict[str | None, Json] = {}

    def entry(clause: str | None) -> Json:
        return clauses.setdefault(
            clause, {"clause": clause, "state": None, "reason": None, "quantities": {}, "checks": {}}
        )

    for line in ledger(pack):
        entry(line["clause"]).update(state=line["state"], reason=line["reason"])
    for work_type, rules in library.all_rules(pack).items():
        work = library.schemas.work_type(work_type).row
        for defined in sorted(
            rules.quantities, key=lambda d: (d.quantity.place.file or "", d.quantity.place.line or 0)
        ):
            if defined.written.pack == pack.id:
                entry(defined.block.clause)["quantities"][defined.quantity.place] = describe_quantity(
                    defined.quantity, defined
                )
        for check in rules.checks:
            if pack.id == (check.repeal or check.written).pack:
                entry(check.clause)["checks"].setdefault(
                    check.written.place(), describe_check(check, work) | _repealed_at(check)
                )
    ordered = (clauses[clause] for clause in sorted(clauses, key=lambda clause: clause_order(clause or "")))
    keys = ("id", "code", "title", "kind", "scope", "amends", "replaces", "in_force", "regions", "works")
    return {
        **{key: pack.manifest.data.get(key) for key in keys},
        "folder": str(pack.folder),
        "sha256": pack.sha256,
        "shipped": library.is_shipped(pack),
        "clauses": [each | {key: list(each[key].values()) for key in ("quantities", "checks")} for each in ordered],
    }


def _repealed_at(check: Check) -> Json:
    return {"file": check.repeal.place.file, "line": check.repeal.place.line} if check.repeal else {}


def _loops(loops: Sequence[Loop]) -> list[str]:
    return [f"{loop.name} in {to_text(loop.source.node)}" for loop in loops]


def _note(note: Note) -> Json:
    return {"kind": note.kind, "text": note.text, "when": formula_text(note.when) if note.when else None}


def _origin(written: Written) -> Json:
    examples = [
        {
            **example.data,
            **{key: _plain(example.node(key)) for key in ("given", "profile", "project") if key in example.data},
        }
        for example in written.each("examples")
    ]
    place = written.place()
    return {"written_by": written.pack, "file": place.file, "line": place.line, "examples": examples}


def _plain(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {key: _plain(value) for key, value in node.value.items()}
    return [_plain(item) for item in node.value] if isinstance(node.value, list) else node.value
