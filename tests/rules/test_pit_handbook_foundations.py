"""Caissons, rafts, digging and mass concrete, through whole schemes."""

import pytest

import checker
from tests.rules.support import traced
from tests.support import EXAMPLES, example, findings


def test_example_7_1():
    """江正荣《基坑工程便携手册》 prints 22.6 kPa, 1.34 and 1.18. These are its inputs worked without rounding."""
    stages = findings(checker.check(EXAMPLES / "caisson.yaml"), "pit-handbook/7-1a")
    assert [stage["value"] for stage in stages] == pytest.approx([1.32636, 1.18163], rel=1e-4)
    assert [stage["status"] for stage in stages] == ["pass", "pass"]
    assert traced(stages[0], "f_0") == pytest.approx(22.5588, rel=1e-4)


def test_a_mean_friction_cannot_hide_a_stiff_top_layer():
    """With 30 and 10 kPa the mean is 20.235, but the first lift meets only 30: 11280 / (20π × 6 × 30) = 0.997."""
    scheme, _ = example("caisson")
    top, lower = scheme["profiles"][0]["layers"][:2]
    top["caisson_friction"] = 30
    lower.update(name="淤泥", caisson_friction=10)
    first = findings(checker.check(scheme), "pit-handbook/7-1a")[0]
    assert (first["status"], first["value"]) == ("needs_review", pytest.approx(1.4787, rel=1e-3))


def test_a_design_check_asks_nothing_about_digging_or_safety():
    scheme, work = example("handbook/excavation")
    scheme["phases"] = ["design"]
    del work["earthworks"], work["construction"]
    assert checker.check(scheme)["verdict"] == "compliant"


def test_an_arch_wall_needs_its_guard_rails():
    scheme, work = example("arch-wall")
    work["earthworks"]["guard_rails"] = 1
    assert [finding["status"] for finding in findings(checker.check(scheme), "pit-handbook/8.2-1a")] == ["fail"]


def test_a_lax_alarm_value_fails_when_only_readings_are_checked():
    scheme, work = example("handbook/monitoring")
    scheme["phases"] = ["monitoring"]
    next(point for point in work["points"] if point["item"] == "top_horizontal")["alarm"] = 200
    assert "fail" in [finding["status"] for finding in findings(checker.check(scheme), "pit-handbook/6.1c")]


def test_a_low_water_level_inside_cannot_make_a_flooded_caisson_sink():
    scheme, work = example("caisson")
    scheme["phases"] = ["design"]
    work["sinking"].update(method="flooded", inside_head=-15)
    assert checker.check(scheme)["verdict"] == "non_compliant"


def test_one_hot_reading_fails_whatever_the_order_of_rows():
    scheme, work = example("mass-concrete")
    readings = work["readings"]
    readings[15]["inside"] = [35, 61, 45]
    readings.reverse()
    failed = [
        finding for finding in findings(checker.check(scheme), "GB50666-2011/8.7.3-3b") if finding["status"] == "fail"
    ]
    assert [finding["value"] for finding in failed] == [pytest.approx(26)]


def test_readings_are_needed_unless_the_foundation_is_exempt():
    scheme, work = example("mass-concrete")
    del work["readings"]
    assert checker.check(scheme)["verdict"] == "incomplete"
    work.update(measured=False, thickness=1.6, crack_control_complete=True)
    assert checker.check(scheme)["verdict"] == "compliant"
