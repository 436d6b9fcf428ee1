"""Embedded walls under JGJ 120, end to end. The samples name their sources."""

from functools import partial

import pytest
from pytest import approx

import checker
from tests import support
from tests.mechanics.plain_slices import brute_force
from tests.rules.support import traced
from tests.support import ROOT, findings

PACK = "JGJ120-2012"
sample = partial(support.sample, pack=PACK)


def test_the_example_complies_and_is_drawn():
    result = checker.check(ROOT / "examples" / "embedded-wall.yaml")
    assert result["verdict"] == "compliant"
    moments = next(f for f in result["works"][0]["figures"] if "moment" in f["title"]["en"])["values"]["stages"]
    peaks = [max(abs(point["x"]) for point in stage) for stage in moments]
    assert peaks == approx([20.69, 269.0, 496.8, 715.6, 804.9], rel=2e-3)  # a separate finite-difference analysis


def test_a_calculation_book_of_strutted_piles():
    """Its active thrust and beam differ: see docs/validation/JGJ120-2012.md."""
    result = checker.check(sample("frws"))
    first, second = findings(result, "4.2.1")[0], findings(result, "4.2.2")[1]
    assert traced(first, "M_p") == approx(666.4 * 1.487, rel=1e-3)
    assert traced(second, "E_p") == approx(302.7, rel=1e-3)
    assert traced(second, "M_p2") == approx(302.7 * 5.56, rel=1e-3)
    assert second["value"] == approx(1.66, rel=0.01)
    assert findings(result, "4.2.4-1")[0]["value"] == approx(18.29, rel=1e-3)
    soils = [(1.1, 18, 10, 15), (0.7, 18, 14.85, 8.39), (5.2, 16.22, 5.55, 6.36)]
    slope = brute_force([(-1.3, 1.3), (0, 0)], soils, 0, (30, 1.3, 12), allowed=lambda arc: arc(-3.001) <= 1.3)
    assert findings(result, "3.3.6d")[0]["value"] == approx(slope, rel=5e-3)  # the book has 1.26
    # The rest is from a separate finite-element analysis to the standard.
    assert (traced(second, "E_a"), first["value"]) == approx((264.7, 1.510), rel=1e-3)
    moments = next(f for f in result["works"][0]["figures"] if "moment" in f["title"]["en"])["values"]["stages"]
    assert [max(abs(point["x"]) for point in stage) for stage in moments] == approx([17.5, 179.9, 42.4], rel=0.02)


@pytest.mark.parametrize(("depth", "factor"), [(2.05, 3.66), (4.9, 2.05)])
def test_overall_stability_in_that_book(depth, factor):
    scheme = sample("frws", struts=[], replacement_props=[], depth=depth, water_depth_inside=depth + 0.5)
    scheme["works"][0]["wall"]["embedment"] = 7.9 - depth
    assert findings(checker.check(scheme), "4.2.3-2")[0]["value"] == approx(factor, rel=0.02)


@pytest.mark.parametrize("berm", [0, 1.5])
def test_the_slope_above_a_wall_slips_onto_its_berm(berm):
    soils = [(2.5, 18, 15, 12), (30, 16, 6, 4)]
    scheme = sample("cantilever", surcharge=20, top_slope={"height": 2, "width": 2, "berm": berm})
    keys = ("thickness", "unit_weight", "cohesion", "friction_angle")
    scheme["profiles"][0]["layers"] = [dict(zip(keys, row, strict=True), soil="clay") for row in soils]
    del scheme["works"][0]["wall"]
    outside = brute_force([(-2, 2), (0, 0)], soils, 20, allowed=lambda arc: arc(-2.001 - berm) <= 2)
    assert findings(checker.check(scheme), "3.3.6d")[0]["value"] == approx(outside, rel=0.01)


@pytest.mark.parametrize(("factor", "status"), [(0.49, "needs_review"), (0.5, "not_applicable")])
def test_a_strut_stiffer_than_a_symmetric_one_needs_grounds(factor, status):
    result = checker.check(sample("cantilever", struts=[{"depth": 1, "inclination": 0, "fixed_point_factor": factor}]))
    assert findings(result, "4.1.10c")[0]["status"] == status


@pytest.mark.parametrize(
    ("embedment", "factor", "status"),
    [(6.4, 0.79, "fail"), (8, 1.125, "fail"), (8.35, 1.199, "fail"), (8.36, 1.201, "pass")],
)
def test_an_examination_problem_on_a_cantilever(embedment, factor, status):
    """https://zxz.laixue.com/test/313685, recomputed. Its answer of 6.4 m meets only the least embedment."""
    scheme = sample("cantilever")
    scheme["works"][0]["wall"]["embedment"] = embedment
    result = checker.check(scheme)
    (finding,) = findings(result, "4.2.1")
    assert (finding["value"], finding["status"]) == (approx(factor, abs=1e-3), status)
    assert findings(result, "4.2.7")[0]["status"] == "pass"


@pytest.mark.parametrize(("bond", "factor", "status"), [(15.38, 1.4, "fail"), (17.58, 1.6, "pass")])
def test_an_examination_problem_on_an_anchor(bond, factor, status):
    """Its answer takes the factor of grade 3 for a wall of grade 2."""
    scheme = sample("anchored")
    scheme["works"][0]["anchors"][0]["bond_length"] = bond
    (finding,) = findings(checker.check(scheme), "4.7.2")
    assert (finding["value"], finding["status"]) == (approx(factor, abs=1e-3), status)


@pytest.mark.parametrize("path", ["surcharge", "confined_aquifers", "wall.concrete", "wall.spacing"])
def test_the_analysis_waits_for_each_input(path):
    scheme = sample("cantilever", displacement_limit=500)
    *groups, field = path.split(".")
    del (scheme["works"][0][groups[0]] if groups else scheme["works"][0])[field]
    (finding,) = findings(checker.check(scheme), "4.1.11")
    assert (finding["status"], finding["missing"]) == ("missing_data", [f"works[1].{path}"])


def test_a_wall_that_finds_no_footing_fails():
    scheme = sample("cantilever", displacement_limit=500)
    scheme["works"][0]["wall"]["embedment"] = 2
    (finding,) = findings(checker.check(scheme), "4.1.11")
    assert (finding["status"], traced(finding, "v_b")) == ("fail", approx(500))
