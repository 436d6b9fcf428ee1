"""Root piles and jacked piles, with the projects in the commentary on DG/TJ08-40-2010."""

import pytest

import checker
from tests.rules.support import by_number
from tests.support import example


@pytest.mark.parametrize(
    ("name", "field"),
    [
        ("root-piles", "pile_test_summary"),
        ("root-piles", "workmanship"),
        ("jacked-piles", "pile_test_summary"),
        ("jacked-piles", "pile_groups"),
        ("jacked-piles", "pile_records"),
    ],
)
def test_what_is_left_out_does_not_pass(name, field):
    scheme, work = example(name)
    del work[field]
    assert checker.check(scheme)["verdict"] == "incomplete"


def test_the_park_hotel_root_piles():
    # Commentary on 11.1.1.
    scheme, work = example("root-piles")
    work["piles"].update(diameter=400, length=28, count=228, concrete="C20", bar_count=6, bar_diameter=16)
    found = by_number(checker.check(scheme))
    assert {found[r]["status"] for r in ("11.1.2a", "11.1.2b", "11.2.2b", "11.2.5d", "11.2.5g")} == {"pass"}
    limits = [found[r]["limit"] for r in ("11.2.2a", "11.4.2a", "11.4.3a", "11.4.4")]
    assert limits == pytest.approx([844.46, 38, 3, 114], rel=0.001)


@pytest.mark.parametrize(
    ("force", "ultimate", "rest", "ratio", "rested"),
    [
        (270, 420, 11, 1.35, "fail"),
        (280, 400, 8, 1.4, "fail"),
        (273, 490, 30, 1.365, "pass"),
        (264, 490, 27, 1.32, "fail"),
        (350, 500, 45, 1.75, "pass"),
        (360, 500, 29, 1.8, "pass"),
        (392, 400, 18, 1.96, "fail"),
    ],
)
def test_the_tested_jacked_piles(force, ultimate, rest, ratio, rested):
    # Table 12.2.1 of the commentary, which prints the last ratio as 2.00.
    scheme, work = example("jacked-piles")
    work["piles"]["design_capacity"] = 200
    work["jacking"]["final_force"] = force
    work["pile_test_summary"]["ultimate"] = ultimate
    work["inspection"]["test_age"] = rest
    found = by_number(checker.check(scheme))
    assert (found["12.3.3-2a"]["status"], found["12.3.3-2a"]["value"]) == ("pass", pytest.approx(ratio))
    assert (found["12.2.1a"]["status"], found["12.2.1a"]["limit"]) == ("pass", pytest.approx(ultimate / 2))
    assert found["12.4.4c"]["status"] == rested


@pytest.mark.parametrize(
    ("piles", "slenderness", "large_pipe", "weld"),
    [
        ((38, 325, 8, 144), 116.92, "missing_data", 9),
        ((28, 426, 12, 92, 1800), 65.728, "pass", 13),
        ((28, 600, 12, 13, 2550), 46.667, "pass", 13),
        ((35, 406, 10, 49, 1500), 86.207, "not_applicable", 11),
        ((39, 406, 10, 272, 1530), 96.059, "pass", 11),
    ],
)
def test_the_steel_pipe_projects(piles, slenderness, large_pipe, weld):
    # Commentary on 12.2.6. The first project states no capacity.
    scheme, work = example("jacked-piles")
    fields = ("length", "diameter", "wall_thickness", "count", "design_capacity")
    work["piles"] = {"action": "compression", "kind": "steel_pipe", **dict(zip(fields, piles, strict=False))}
    work["inspection"]["weld_height"] = 12
    del work["pile_groups"]
    found = by_number(checker.check(scheme))
    assert found["12.2.5"]["value"] == pytest.approx(slenderness, rel=0.001)
    assert {found[r]["status"] for r in ("12.2.5", "12.2.6-2b", "12.4.4a", "12.4.4b")} == {"pass"}
    assert found["12.2.6-5"]["status"] == large_pipe
    assert (found["12.4.2-3d"]["limit"], found["12.4.4a"]["limit"]) == pytest.approx((weld, 3))


def test_the_baosteel_piles_are_too_slender():
    # Commentary on 12.2.5, which cites them as a precedent.
    scheme, work = example("jacked-piles")
    work["piles"].update(kind="steel_pipe", diameter="Φ400", length=60)
    found = by_number(checker.check(scheme))["12.2.5"]
    assert (found["status"], found["value"]) == ("fail", pytest.approx(150))


def test_a_final_force_set_too_low_does_not_accept_short_piles():
    scheme, work = example("jacked-piles")
    scheme["phases"] = ["acceptance"]
    work["jacking"]["final_force"] = 100
    work["pile_records"][0].update(length=12, final_force=100)
    assert checker.check(scheme)["verdict"] == "non_compliant"


def test_sizes_may_be_written_as_on_a_drawing():
    scheme, work = example("jacked-piles")
    work["piles"].update(diameter="250×250", bar_diameter="Φ12")
    work["cap"]["bolt_diameter"] = "M27"
    found = by_number(checker.check(scheme))
    assert (found["12.2.5"]["value"], found["12.2.8a"]["limit"]) == pytest.approx((80, 324))
