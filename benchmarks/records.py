"""Twenty arithmetic rules on 10,000 records, with traces, beside zen-engine."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import checker
from benchmarks.measuring import side_by_side

RECORDS = [{"a": i * 7919 % 10_007 / 100, "b": i * 6007 % 10_009 / 100} for i in range(10_000)]  # no two alike
RULES = [f"{{0}}a * {n} + {{0}}b / {n + 1} <= {60 * n}" for n in range(1, 21)]
WORDS = {"zh": "记录", "en": "Record"}


def write_pack(folder: Path) -> None:
    fields = {name: {"type": "number", "label": WORDS} for name in "ab"}
    rows = {"type": "array", "label": WORDS, "items": {"type": "object", "properties": fields}}
    checks = [
        {"id": str(n), "strength": "shall", "title": WORDS, "require": rule.format("r.")}
        for n, rule in enumerate(RULES)
    ]
    files = {
        "pack.yaml": {"format": 1, "id": "sums", "title": WORDS, "kind": "standard", "works": ["table"]},
        "rules.yaml": {"rules": [{"clause": "1", "for_each": "r in rows", "checks": checks}]},
        "works/table.schema.yaml": {"type": "object", "label": WORDS, "properties": {"rows": rows}},
    }
    (folder / "works").mkdir()
    for name, data in files.items():
        (folder / name).write_text(json.dumps(data), "utf-8")


def run(folder: Path) -> Iterator[str]:
    import zen

    write_pack(folder)
    expressions = [{"id": str(n), "key": f"r{n}", "value": rule.format("")} for n, rule in enumerate(RULES)]
    nodes = [{"id": kind, "name": kind, "type": f"{kind}Node"} for kind in ("input", "expression", "output")]
    nodes[1]["content"] = {"expressions": expressions}
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("input", "expression"), ("expression", "output"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    passes = {}

    def peer() -> None:
        outcomes = [decision.evaluate(record, {"trace": True}) for record in RECORDS]
        passes["zen"] = sum(sum(outcome["result"].values()) for outcome in outcomes)

    def ours(lazy: bool) -> None:
        scheme = {"format": 1, "works": [{"id": "T", "type": "table", "rows": RECORDS}]}
        result = checker.check(scheme, rules=folder, lazy=lazy)
        passes[lazy] = result["counts"]["pass"]
        if result["findings"][-1]["trace"][-1]["kind"] != "check":
            raise RuntimeError("no trace")

    theirs, available = side_by_side(5, peer, partial(ours, True))
    (written,) = side_by_side(1, partial(ours, False))
    if len(set(passes.values())) > 1:
        raise RuntimeError(f"they disagree: {passes}")
    yield f"zen-engine {theirs:.2f} s"
    yield f"ours with traces on demand {available:.2f} s ({theirs / available:.1f} times faster)"
    yield f"ours with all 200,000 traces written out {written:.1f} s"
