"""Findings gathered by work and rule, and what one finding says at a glance."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from checker.engine.plain import Json
from checker.engine.result import STATUSES
from checker.engine.selection import EDITION
from checker.expr import tree
from checker.expr.numbers import DIGITS, digits_to_tell
from checker.expr.printer import to_text
from checker.packs.ledger import clause_order
from checker.packs.model import BINDING
from checker.report.view.paths import RowNames
from checker.report.wording import RELATIONS, Voice
from checker.words import say

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)


@dataclass(frozen=True)
class Formula:
    """Text that the formula parser reads, and how to show its names."""

    text: str
    symbols: Mapping[str, Any]


@dataclass(frozen=True)
class Badge:
    kind: str
    """A status, or `advisory` for a failure that does not bind, or `declared` for a pass by a person's answer."""
    text: str


@dataclass(frozen=True, eq=False)
class Rule:
    """One rule on one work."""

    anchor: str
    number: str
    label: str
    """Its number, with the standard's if the result has several. So has `clause`."""
    clause: str
    work: str
    """The work's id if the result has several."""
    title: str
    strength: str
    binding: bool
    amended_by: str
    handbook: str
    """Says so if the rule comes from a handbook and not from a code in force."""
    findings: Sequence[Json]
    rows: RowNames

    @property
    def first(self) -> Json:
        return self.findings[0]

    @property
    def named(self) -> str:
        return " ".join(filter(None, (self.label, self.work, self.title)))


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    """In order of first appearance."""
    groups: dict[K, list[T]] = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)


def gather(result: Json, voice: Voice, traces: bool = True) -> list[Rule]:
    """By work, then standard, then clause. Without `traces` none is read: rows are named from the work's inputs."""
    rules: list[Rule] = []
    names = pack_names(result)
    several = len({finding["pack"] for finding in result["findings"]}) > 1
    by_work = grouped(result["findings"], lambda finding: finding["work"])
    for work in result["works"]:
        findings = by_work.get(work["id"], [])
        rows = RowNames(work, findings if traces else [], voice)
        in_order = sorted(
            findings,
            key=lambda f: (
                list(names).index(f["pack"]),
                f["clause"] != EDITION,
                clause_order(f["clause"]),
                clause_order(f["rule"]),
            ),
        )
        for name, same in grouped(in_order, lambda finding: finding["rule"]).items():
            first = same[0]
            number, clause = name.partition("/")[2], first["clause"]
            if clause == EDITION:
                number = clause = voice("edition")
            prefix = f"{names[first['pack']]} " if several else ""
            amenders = dict.fromkeys(pack for f in same for pack in f["decided_by"] if pack != first["pack"])
            rules.append(
                Rule(
                    f"check-{len(rules) + 1}", number, prefix + number, prefix + clause,
                    work["id"] if len(result["works"]) > 1 else "", voice.of(first["title"]),
                    voice.term("strength", first["strength"]), binds(first),
                    voice.listed(names.get(pack, pack) for pack in amenders),
                    voice("check.handbook") if first.get("authority") == "handbook" else "", same, rows,
                )
            )  # fmt: skip
    return rules


def pack_names(result: Json) -> dict[str, str]:
    """By id. A finding on a withdrawn standard names one that has no pack."""
    names = {pack["id"]: pack["code"] or pack["id"] for pack in result["packs"]}
    return names | {finding["pack"]: finding["pack"] for finding in result["findings"] if finding["pack"] not in names}


def binds(finding: Json) -> bool:
    return finding["strength"] in BINDING


def is_open_question(finding: Json) -> bool:
    return say("input.unanswered") in finding["causes"]


def is_declared(finding: Json) -> bool:
    """It passes on somebody's word, not by a calculation."""
    return (finding["status"], finding["basis"]) == ("pass", "declared")


def badge(finding: Json, voice: Voice) -> Badge:
    status = finding["status"]
    if is_declared(finding):
        return Badge("declared", voice("status.declared"))
    if status == "fail" and not binds(finding):
        return Badge("advisory", voice("status.advisory"))
    return Badge(status, voice.term("status", status))


def step_of(finding: Json, kind: str) -> Json | None:
    return next((step for step in reversed(finding["trace"]) if step["kind"] == kind), None)


def margin(finding: Json) -> float:
    """The share by which the value clears its limit; negative if it does not."""
    value, limit, relation = finding["value"], finding["limit"], finding["relation"]
    if not (is_number(value) and is_number(limit)) or relation not in ("<", "<=", ">", ">="):
        return math.inf
    return float((value - limit if relation[0] == ">" else limit - value) / (abs(limit) or 1.0))


def gravest_first(findings: Iterable[Json]) -> list[Json]:
    return sorted(findings, key=lambda finding: (STATUSES.index(finding["status"]), margin(finding)))


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def sides(finding: Json, voice: Voice) -> tuple[str, str]:
    """The value and what is required of it, with the digits that tell them apart. Either is empty if unknown."""
    value, limit = finding["value"], finding["limit"]
    if value is None:
        return "", ""
    digits = digits_to_tell([value, limit]) if is_number(value) and is_number(limit) else DIGITS
    required = "" if limit is None else f"{RELATIONS[finding['relation']]} {side_of(finding, limit, voice, digits)}"
    return side_of(finding, value, voice, digits), required


def side_of(finding: Json, side: Any, voice: Voice, digits: int = DIGITS) -> str:
    """A category by its name, and a number with its unit."""
    if not isinstance(side, str):
        return voice.value(side, finding["unit"], digits)
    labels = (step_of(finding, "check") or {}).get("symbols", {})
    return voice.of(labels.get(to_text(tree.Constant(side)))) or side
