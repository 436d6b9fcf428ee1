"""What became of every clause in a pack's scope, derived from its rules."""

import re
from collections import defaultdict
from typing import Any

from checker.cache import remembered
from checker.errors import Fault, Problem
from checker.packs.source import Pack
from checker.packs.written import Block

_SPAN = re.compile(r"(.+\.)(\d{1,3})\.\.\1(\d{1,3})")


def clause_order(clause: str) -> list[tuple[int, int, str]]:
    """5.2.9 before 5.2.10, and chapters before appendices."""
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in re.findall(r"\d+|[^\d.-]+", clause)]


def clauses_in_scope(pack: Pack) -> list[str]:
    """The manifest's `clauses`, with `3.0.1..3.0.11` written out."""
    clauses = []
    for entry in pack.manifest.data.get("clauses", ()):
        span = _SPAN.fullmatch(entry)
        clauses += [f"{span[1]}{n}" for n in range(int(span[2]), int(span[3]) + 1)] if span else [entry]
    return clauses


def ledger(pack: Pack) -> list[dict[str, Any]]:
    entries: list[dict[str, Any]] = remembered([b"ledger", pack.sha256.encode()], lambda: _entries(pack))
    return entries


def _entries(pack: Pack) -> list[dict[str, Any]]:
    by_clause = defaultdict(list)
    for block in pack.blocks:
        if block.clause:
            by_clause[block.clause].append(block)
    entries = ({"pack": pack.id, "clause": c, **_state(by_clause[c])} for c in sorted(by_clause, key=clause_order))
    return [entry for entry in entries if entry["state"]]


def _state(blocks: list[Block]) -> dict[str, Any]:
    """A clause that is partly encoded has the state of that part, and the reason for the rest."""
    checks = [check for block in blocks for check in block.data.get("checks", ())]
    said = {key: block.data[key] for key in ("not_encoded", "informative") for block in blocks if key in block.data}
    if checks:
        state = "computed" if any("require" in check for check in checks) else "review"
    else:
        state = next(iter(said), "computed" if any(block.data.get("let") for block in blocks) else "")
    return {"state": state, "reason": next(iter(said.values()), None)}


def unaccounted(pack: Pack) -> list[Problem]:
    """A clause in scope with no entry: a lost file must not turn into fewer checks."""
    entered = {entry["clause"] for entry in ledger(pack)}
    lost = [clause for clause in clauses_in_scope(pack) if clause not in entered]
    return [Fault("rules.unaccounted", clauses=", ".join(lost)).at(pack.manifest.place("clauses"))] if lost else []
