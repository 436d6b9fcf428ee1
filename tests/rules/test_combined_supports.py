"""The combined supports end to end. Printed figures are from chapter 27 of the handbook."""

from functools import partial

import pytest
from pytest import approx

import checker
from tests import support
from tests.rules.support import steps, traced
from tests.support import ROOT, findings

PACK = "combined-supports"
sample = partial(support.sample, pack=PACK)


@pytest.mark.parametrize(
    "name",
    [
        "composite-pile-wall",
        "handbook/nails-above-piles",
        "handbook/nails-between-anchors",
        "handbook/composite-pile-walls",
        "handbook/jet-mixing-and-mini-piles",
        "handbook/post-grouted-wall",
    ],
)
def test_each_example_complies_and_has_a_section(name):
    result = checker.check(ROOT / "examples" / f"{name}.yaml")
    assert result["verdict"] == "compliant"
    assert any(finding["pack"] == PACK and finding["status"] == "pass" for finding in result["findings"])
    assert all(any(figure["kind"] == "section" for figure in work["figures"]) for work in result["works"])


def test_the_printed_stiffnesses_of_anchors():
    rows = [  # free and bond length, area, modulus, printed stiffness
        (7, 10, 148.4, 195, 3.76),  # table 27-3
        (6, 15, 296.1, 195, 8.29),
        (7, 9, 140, 195, 3.56),  # table 27-5
        (6, 14.5, 280, 195, 7.89),
        (7, 14.5, 280, 195, 6.83),  # table 27-9
        (6, 23.5, 560, 195, 13.82),
        (7, 18, 804, 200, 17.77),  # table 27-13
        (6, 6, 804, 200, 23.15),
    ]
    common = {"depth": 4, "inclination": 15, "hole_diameter": 150, "grout_modulus": 30, "spacing": 1.5}
    names = ("free_length", "bond_length", "tendon_area", "tendon_modulus")
    anchors = [{**common, **dict(zip(names, row, strict=False)), "lock_off_load": 20} for row in rows]
    ours = steps(findings(checker.check(sample("piles", anchors=anchors)), "27.1.1a")[0], "K_h")
    assert ours == approx([row[-1] for row in rows], rel=2e-3)


def test_a_wall_that_is_none_of_these_systems_gets_no_verdict():
    result = checker.check(sample("piles", top_slope={"height": 3, "width": 3, "berm": 1}))
    assert result["verdict"] == "incomplete"
    assert {finding["status"] for finding in result["findings"]} == {"not_applicable"}


def test_nails_relieve_the_piles_but_fail_if_they_end_in_the_wedge():
    bare, nailed = (findings(checker.check(sample(name)), "27.1.2a")[0] for name in ("piles", "nails"))
    assert traced(nailed, "M_d") < traced(bare, "M_d")
    scheme = sample("nails")
    scheme["works"][0]["wall_nails"][0]["length"] = 2.5
    assert findings(checker.check(scheme), "27-12b")[0]["status"] == "fail"


def test_the_wall_of_27_1_3_under_its_water_table():
    """The expected figures are from a separate sum and a separate search with plain slices."""
    scheme = sample("zhengzhou", water_depth_inside=13.4)
    scheme["profiles"][0]["water_depth"] = 6.5
    result = checker.check(scheme)
    slip, overturning = (findings(result, rule)[-1] for rule in ("27.1.1e", "27-3"))
    assert (slip["status"], slip["value"]) == ("fail", approx(1.022, rel=0.005))
    assert overturning["value"] == approx(1.6402, rel=0.001)


def test_the_restated_pressures_are_those_of_jgj_120():
    scheme = sample("zhengzhou", depth=7.5, water_depth_inside=8.5, confined_aquifers=[{"top": 9.5, "head": 7}])
    scheme["profiles"][0]["water_depth"] = 4
    scheme["profiles"][0]["layers"][1]["name"] = "粉质黏土"
    work = scheme["works"][0]
    del work["top_slope"]
    work["standards"].append("JGJ120-2012")
    work["wall_nails"] = [work["wall_nails"][0] | {"depth": 5.5}]
    result = checker.check(scheme)
    ours, code = (findings(result, rule)[-1]["value"] for rule in ("27.1.2f", "4.2.2"))
    assert ours > 0
    assert ours == approx(code, rel=1e-4)
