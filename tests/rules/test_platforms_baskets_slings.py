"""Baskets against a supplier's calculation, and platforms and slings against statics and printed tables."""

import pytest
from pytest import approx

from tests.rules.published import SHAPES
from tests.rules.support import check_work, column, table_rows

# A supplier's calculation book for a ZLP630 (m.777doc.com/doc-4644022.html), recomputed. It ignores wind and the
# outriggers' weight, and gives no load limit for the hoists, so the 546.2 kg that each carries stands in for it.
# The deck's size is not given either: any area under 6.3 m² leaves the rated load in charge.
ZLP630 = {
    "type": "suspended_basket", "standards": ["JGJ202-2010", "GBT19155-2017"], "indoors": True,
    "rated_load": 630, "platform": {"length": 6, "width": 0.69, "mass": 400}, "rope_mass": 62.4,
    "hoists": {"count": 2, "working_load_limit": 546.2}, "rope_system": "single_active",
    "rope": {"breaking_force": 53.4},
    "outriggers": [
        {"kind": "counterweight", "overhang": overhang, "back_span": span, "beam_mass": 0,
         "counterweight": {"mass": 450}, "front_capacity": 100}
        for overhang, span in [(1.3, 4.8), (1.5, 4.6), (1.7, 4.4)]
    ],
}  # fmt: skip


@pytest.fixture(scope="module")
def zlp630():
    return check_work(ZLP630)


def test_the_rope_factor_is_the_recomputed_one_and_not_the_printed_slip(zlp630):
    assert column(zlp630, "5.2.4", "value") == approx([9 * 5.462])
    assert column(zlp630, "6.6.1.3a", "value") == approx([9.777], abs=5e-4)


def test_the_counterweights_needed_and_the_reactions(zlp630):
    needed = column(zlp630, "5.4.10b", "limit")
    assert needed == approx([2.959, 3.562, 4.221], abs=5e-4)
    assert column(zlp630, "5.4.10b", "status") == ["pass"] * 3
    assert column(zlp630, "5.2.11a", "limit")[0] / 9 == approx(6.941, abs=5e-4)
    assert 4.5 - needed[0] / 2 == approx(3.021, abs=5e-4)


def test_two_layouts_miss_the_ratio_of_the_2017_edition(zlp630):
    assert column(zlp630, "6.5.5.3", "value") == approx([3.042, 2.527, 2.132], abs=5e-4)
    assert column(zlp630, "6.5.5.3", "status") == ["pass", "fail", "fail"]
    assert zlp630["verdict"] == "non_compliant"


def test_out_of_doors_the_ropes_do_not_pass_without_the_wind():
    assert column(check_work({**ZLP630, "indoors": False}), "5.2.4", "status") == ["missing_data"]


def test_the_load_hung_does_not_stand_in_for_a_missing_load_limit():
    assert column(check_work({**ZLP630, "hoists": {"count": 2}}), "6.5.5.3", "status") == ["missing_data"] * 3


# JGJ 276 table A.1, in multiples of the weight
@pytest.mark.parametrize(("angle", "force"), [(30, 1.00), (40, 0.78), (50, 0.65), (65, 0.56), (80, 0.51)])
def test_leg_forces_agree_with_the_printed_table(angle, force):
    work = {
        "type": "sling", "standards": ["JGJ276-2012"], "weight": 1, "legs": 2, "angle": angle, "symmetric": True,
        "spreader": False, "shackles": True, "shackle_capacity": 10,
    }  # fmt: skip
    assert column(check_work(work), "4.3.2-4", "value") == approx([force], abs=0.01)


def test_rolled_sections_agree_with_their_shapes():
    rows = table_rows("JGJ80-2016", "C-cantilevered-calculation.yaml", "rolled")
    table = {name: figures for name, *figures in rows if name != "tube"}
    assert table.keys() == SHAPES.keys()
    for name, (h, b, web, flange) in SHAPES.items():
        area = b * h - (b - web) * (h - 2 * flange)
        modulus = (b * h**3 - (b - web) * (h - 2 * flange) ** 3) / (6 * h)
        assert table[name] == approx([78.5e-6 * area, modulus / 1000], rel=0.025), name
