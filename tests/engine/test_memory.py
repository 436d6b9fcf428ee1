"""A second check of nearly the same scheme recomputes only what depends on the change."""

import pytest

from checker.engine.findings import Assessor
from checker.engine.memory import Memory
from checker.engine.result import evaluate
from checker.engine.trace import Tracer
from checker.files.nodes import from_data
from checker.packs.library import open_library
from tests.support import beam, block, rule, words, write_pack

BLOCKS = [
    block(
        rule("span", require="span <= 6*m"),
        rule("moment", require="M <= 40*kN*m"),
        rule("load", require="load <= 9*kN/m", doubts=[{"when": 'kind == "timber"', **words("timber")}]),
        rule("noted", require="load > 0", notes=[{"kind": "caution", "when": "given(measured)", **words("measured")}]),
        rule("asked", ask=words("Sound?")),
        let={"M": {"title": words("M"), "formula": "load * span**2 / 8"}},
    ),
    block(rule("prop", require="F <= 5*kN"), clause="2", for_each="p in props", let={"F": "2 * p.force"}),
]
FIELDS = {"span": 5, "load": 8, "kind": "steel", "props": [{"force": 1}, {"force": 2}]}


@pytest.mark.parametrize(
    ("change", "checks", "steps"),
    [
        ({}, [], []),
        ({"span": 7}, ["span", "moment"], ["M"]),
        ({"span": None}, ["span", "moment"], ["M"]),
        ({"kind": "timber"}, ["load"], []),
        ({"measured": 3}, ["noted"], []),
        ({"props": [{"force": 1}, {"force": 3}]}, ["prop"], ["F"]),
        ({"answers": [{"rule": "beams/asked", "answer": False, "evidence": "p. 3"}]}, ["asked"], []),
    ],
)
def test_only_the_checks_and_steps_that_rest_on_a_change_are_made_again(tmp_path, monkeypatch, change, checks, steps):
    library, memory = open_library([write_pack(tmp_path, BLOCKS)]), Memory()
    changed = from_data(beam(**FIELDS | change))
    fresh = evaluate(changed, library)
    evaluate(from_data(beam(**FIELDS)), library, memory=memory)
    assessed, worked, assess, step = [], [], Assessor.assess, Tracer.quantity_step
    monkeypatch.setattr(Assessor, "assess", lambda s, check, only: assessed.append(check.id) or assess(s, check, only))
    monkeypatch.setattr(Tracer, "quantity_step", lambda s, entry: worked.append(entry.quantity.name) or step(s, entry))
    assert evaluate(changed, library, memory=memory) == fresh
    assert (assessed, worked) == ([f"beams/{name}" for name in checks], steps)


def test_rows_that_another_quantity_names_are_not_kept_under_their_old_names(tmp_path):
    let = {
        "group": "Row(members=[Row(force=p.force) for p in props])",
        "heavy": "[r for r in group.members if r.force > load * span]",
    }
    drop = rule(when="index(r) > 1", require="previous(r).force - r.force <= 3*kN")
    blocks = [block(let=let), block(drop, for_each="r in heavy", clause="2")]
    library, memory = open_library([write_pack(tmp_path, blocks)]), Memory()
    for span in (1, 6):
        scheme = from_data(beam(span=span, load=1, props=[{"force": force} for force in (12, 5, 7)]))
        found = evaluate(scheme, library, memory=memory)["findings"]
    assert [(each["item"], each["status"]) for each in found] == [("heavy[1]", "not_applicable"), ("heavy[2]", "fail")]
