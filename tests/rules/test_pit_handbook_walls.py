"""Cement-soil, nail, arch, sheet pile and diaphragm walls and struts under the pit handbook, end to end.

The book works no example of these. docs/validation/pit-handbook-walls.md gives the source of each figure.
"""

import pytest
from pytest import approx

import checker
from tests.rules.support import one
from tests.support import ROOT, load


def handbook_example(name):
    return load(ROOT / "examples" / "handbook" / f"{name}.yaml")


@pytest.mark.parametrize(
    ("name", "phases", "section", "rule"),
    [
        ("cement-soil-wall", ["construction", "acceptance"], "2.2.4", "2.2.4-10b"),
        ("diaphragm-wall", ["construction"], "7.1.", "7.1.10l"),
    ],
)
def test_the_site_data_of_an_example_meets_its_section(name, phases, section, rule):
    result = checker.check({**handbook_example(name), "phases": phases})
    statuses = {f["rule"]: f["status"] for f in result["findings"] if f["clause"].startswith(section)}
    assert statuses[f"pit-handbook/{rule}"] == "pass"
    assert set(statuses.values()) <= {"pass", "not_applicable"}


def test_the_search_is_stricter_than_the_embedment_table_of_jgj_120_99():
    # An examination problem reads n_0 = 0.8 for a factor of 1.3. A separate scan of circles gives 1.2494 there.
    scheme = handbook_example("cement-soil-wall")
    silt = {"name": "粉土", "thickness": 40, "unit_weight": 19.5, "cohesion": 0, "friction_angle": 20}
    scheme["profiles"][0].update(water_depth=12.5, layers=[silt])
    work = scheme["works"][0]
    work["surcharge"] = 0
    work["wall"] = {"embedment": 1.1 * 0.8 * 4.5}
    finding = one(checker.check(scheme), "2-34")
    assert (finding["status"], finding["value"]) == ("fail", approx(1.2494, rel=0.005))


def test_a_strut_that_meets_only_the_handbook_is_left_open():
    scheme = handbook_example("struts")
    scheme["phases"] = ["acceptance"]
    scheme["works"][0]["inspection"] = {"concrete_struts": {"position": [10]}, "steel_struts": {"position": [80]}}
    finding = one(checker.check(scheme), "2.2.7j")
    assert finding["status"] == "needs_review"
    assert "GB 50202-2018" in finding["causes"][0]["en"]


def test_nails_cannot_escape_their_checks_by_calling_the_wall_anchored():
    scheme = handbook_example("soil-nail-wall")
    scheme["works"][0]["anchors_only"] = True
    with pytest.raises(checker.InputError, match="anchors_only"):
        checker.check(scheme)


def test_a_wall_that_is_silent_on_its_nails_is_incomplete():
    scheme = handbook_example("soil-nail-wall")
    del scheme["works"][0]["nails"]
    assert checker.check(scheme)["verdict"] == "incomplete"
