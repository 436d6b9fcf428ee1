"""GB 55023, GB 51210 and the pole checks of falsework, where they meet the standard of each system."""

import pytest
from pytest import approx

import checker
from tests.rules.published import PRINTOUT
from tests.rules.support import by_id, check_work
from tests.support import ROOT, load


def checked(sample, date="2026-03-01", **changes):
    scheme = load(ROOT / "rules/GB51210-2016/samples" / f"{sample}.yaml")
    scheme["works"][0] |= changes
    return by_id(checker.check(scheme | {"project": {"name": "A", "date": date}, "phases": ["design"]}))


def test_a_coupler_prop_that_passes_on_its_lift_fails_on_the_length_of_jgj_130():
    """By hand: 1.2 × 11.14 + 1.4 × 2.5 = 16.87 kN, on 489.3 mm² with φ = 0.152 at λ = 218.8."""
    found = checked("slab", thickness=400)
    assert found["JGJ162-2008/5.2.5-10"]["status"] == "pass"
    pole = found["JGJ130-2011/5.4.6-2"]
    assert (pole["status"], pole["value"]) == ("fail", approx(226.5, rel=5e-3))
    assert found["GB55023-2022/4.3.1a"]["status"] == "fail"


def test_a_grid_that_appendix_c_leaves_blank_is_not_passed():
    found = checked("slab", lift=1.8, bay_length=1.2, bay_width=1.2)
    rules = ("JGJ130-2011/5.4.6-2", "GB51210-2016/6.2.10-1", "GB55023-2022/4.3.1a")
    assert {found[rule]["status"] for rule in rules} == {"needs_review"}


def test_ring_lock_props_get_their_own_standard():
    found = checked(
        "slab", props={"system": "ringlock", "weight": 0.15, "head": "central", "laced": True, "top_lift": 1}
    )
    assert found["JGJT231-2021/5.3.3-1a"]["status"] == "pass"
    assert not any(rule.startswith("JGJ130") for rule in found)


def test_a_wall_form_is_no_scaffold():
    packs = {finding["pack"] for finding in checked("slab", member="wall").values()}
    assert "JGJ162-2008" in packs
    assert not packs & {"GB55023-2022", "GB51210-2016", "JGJT231-2021", "JGJ130-2011"}


@pytest.mark.parametrize(
    ("date", "ceiling", "floor"), [("2022-09-30", "fail", None), ("2022-10-01", "not_applicable", "pass")]
)
def test_the_ceiling_of_4_kpa_gives_way_to_the_floor_of_5(date, ceiling, floor):
    levels = [{"use": "masonry", "live_load": 3}, {"use": "finishing", "live_load": 2}]
    found = checked("double-row", date, working_levels=levels)
    assert found["GB51210-2016/5.1.5-2"]["status"] == ceiling
    assert found.get("GB55023-2022/4.2.4-2", {}).get("status") == floor


def test_ties_near_the_foot_do_not_excuse_a_slender_support():
    ties = {"rigid": True, "push_and_pull": True, "every_lifts": 2, "lifts_above": 3}
    assert checked("support", plan_width=1.8, ties=ties)["GB55023-2022/4.4.12"]["status"] == "fail"


def test_the_printout_of_a_30_m_double_row_checks_its_ground_to_gb_51210():
    found = by_id(check_work(PRINTOUT | {"standards": ["GB51210-2016"]}))
    ground = found["GB51210-2016/6.2.18a"]
    assert (ground["value"], ground["limit"]) == approx((50.208, 175.56), rel=2e-3)
    assert found["GB51210-2016/6.2.8b"]["value"] == approx(8.322, rel=1e-3)
