"""The members of an embedded wall under JGJ 120, through whole schemes."""

from pytest import approx

import checker
from tests.rules.support import column
from tests.support import example, findings

PROOF_LOAD = 1.4 * 400


def wall_in(phase):
    scheme, work = example("embedded-wall")
    return scheme | {"phases": [phase]}, work


def statuses(result, rule):
    return column(result, f"JGJ120-2012/{rule}", "status")


def pull_out(name, creep):
    """A test to table A.4.2 that moves 0.1 mm per kN, and `creep` mm more under the proof load."""
    loads = [40, 160, 240, 320, 400, 480]
    steps = [{"load": q, "times": [0, 5, 10], "displacements": [(q - 40) / 10] * 3} for q in loads]
    steps.append({"load": PROOF_LOAD, "times": [0, 5, 10], "displacements": [52, 52, 52 + creep]})
    steps.append({"load": 40, "times": [0, 2, 5], "displacements": [4, 4, 4]})
    return {"id": name, "row": 1, "grout_strength": 20, "jack_capacity": 1000, "ending": "intact", "steps": steps}


def test_a_wall_without_its_reinforcement_and_capacities_is_incomplete():
    scheme, work = wall_in("design")
    del work["pile_bars"], work["struts"][0]["axial_capacity"], work["anchors"][1]["waling_moment_capacity"]
    result = checker.check(scheme)
    assert result["verdict"] == "incomplete"
    for rule in ("B.0.1-1", "4.3.2-3a", "4.9.7a"):
        assert statuses(result, rule) == ["missing_data"]
    assert statuses(result, "4.7.10a") == ["pass", "missing_data"]


def test_anchors_are_accepted_from_their_readings():
    scheme, work = wall_in("acceptance")
    work["anchors"][0]["axial_load"] = 400
    tests = [pull_out("A", 1.0), pull_out("B", 1.1), {"id": "C", "row": 1}]
    work["acceptance"] = {"anchor_count": 60, "anchor_tests": tests}
    result = checker.check(scheme)
    assert statuses(result, "A.4.6-1") == ["pass", "fail", "missing_data"]
    assert statuses(result, "4.8.8-6") == ["needs_review"]
    elastic = findings(result, "JGJ120-2012/A.4.6-2")[0]
    assert (elastic["value"], elastic["limit"]) == approx((49, 0.8 * 520 * 7000 / (195 * 420)))
    assert not [f["rule"] for f in result["findings"] if f["status"] == "error"]
