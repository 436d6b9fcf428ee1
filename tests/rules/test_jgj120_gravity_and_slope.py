"""Gravity walls and open slopes under JGJ 120, end to end."""

import numpy as np
import pytest
from pytest import approx

import checker
from checker.errors import InputError
from tests.mechanics.plain_slices import brute_force
from tests.rules.support import one, traced
from tests.support import findings

SAND = [(30, 19, 4, 32)]


def check(kind, soils, water=None, soil=None, **work):
    keys = ("thickness", "unit_weight", "cohesion", "friction_angle")
    layers = [dict(zip(keys, row, strict=True)) | ({"soil": soil} if soil else {}) for row in soils]
    profile = {"id": "p", "layers": layers} | ({} if water is None else {"water_depth": water})
    work = {"id": "w", "type": kind, "standards": ["JGJ120-2012"], "profile": "p", "surcharge": 0} | work
    scheme = {"format": 1, "project": {"name": "Test"}, "phases": ["design"], "profiles": [profile], "works": [work]}
    return checker.check(scheme)


def slope(*args, **work):
    return one(check("open_slope", *args, **work), "3.3.6")


@pytest.mark.parametrize(
    ("soils", "work", "factor", "status"),
    [
        ([(15, 20, 3, 19.6)], {"depth": 10, "slope": "1:2"}, 0.9424, "fail"),
        ([(4.5, 18, 30, 0), (4.5, 18, 20, 0), (4.5, 18, 150, 0)], {"depth": 6, "slope": "1:3"}, 1.4359, "missing_data"),
        ([(20, 20, 50, 0)], {"depth": 10, "face_angle": 90}, 0.9578, "fail"),
    ],
    ids=["ACADS 1(a)", "Low (1989), three clays", "Taylor (1937), vertical cut"],
)
def test_published_slopes(soils, work, factor, status):
    """The problems are as in the verification pages of xslope 1.1.1, recomputed. None states a water table."""
    finding = slope(soils, **work)
    assert (finding["value"], finding["limit"], finding["status"]) == (approx(factor, abs=3e-4), 1.2, status)


def test_a_search_goes_below_the_published_circles():
    """Fredlund and Krahn (1977), case 1, whose circle has 1.928; and pySlope's model b, whose top is a sand."""
    soils = [(18.288, 18.8505, 28.72816, 20)]
    least = slope(soils, depth=12.192, slope="1:2")["value"]
    assert least == approx(brute_force([(-24.384, 12.192), (0, 0)], soils, 0), rel=1e-3)
    assert least < 1.928
    soils = [(0.5, 20, 0, 35), (0.5, 20, 2, 35), (4, 18, 0, 30)]
    assert slope(soils, depth=1, slope="1:1")["value"] == approx(np.tan(np.radians(35)), rel=1e-3)


def test_a_slope_passes_only_once_its_water_is_known():
    work = {"depth": 6, "slope": "1:1.5", "benches": [{"depth": 3, "width": 1, "slope": "1:1"}]}
    ground = [(-8.5, 6), (-5.5, 3), (-4.5, 3), (0, 0)]
    unknown, wet = slope(SAND, soil="sand", **work), slope(SAND, 2, "sand", **work)
    assert (unknown["status"], unknown["missing"]) == ("missing_data", ["profiles[1].water_depth"])
    assert unknown["value"] == wet["value"] == approx(brute_force(ground, SAND, 0), rel=4e-3)
    assert wet["status"] == "needs_review"
    outside = brute_force(ground, SAND, 0, pore=lambda x, z, top: 10 * np.maximum(z - np.maximum(top, 2), 0))
    assert traced(wet, "K_w") == approx(outside, rel=4e-3)
    assert slope(SAND, 2, "sand", lowered_water_depth=8, **work)["status"] == "pass"
    assert slope(SAND, 2, "clay", **work)["status"] == "pass"
    assert slope(SAND, 2, **work)["status"] == "missing_data"
    assert slope(SAND, 12, **work)["status"] == "pass"


@pytest.mark.parametrize("depths", [[6], [3, 3], [4, 2]])
def test_berms_out_of_order_are_refused(depths):
    with pytest.raises(InputError, match=r"benches\[\d\].depth"):
        slope(SAND, depth=6, face_angle=45, benches=[{"depth": z, "width": 1, "face_angle": 45} for z in depths])


def test_an_examination_problem_on_a_cement_soil_wall():
    """Its pressures, recomputed. It gives no width, so the wall's own figures are ours."""
    soils = [(3, 17.3, 9.6, 9.1), (9, 18.9, 13.2, 15.1)]
    wall = {"width": 2.2, "embedment": 3, "unit_weight": 19}
    result = check("gravity_wall", soils, 12, "clay", depth=4.5, wall=wall, confined_aquifers=[])
    (sliding,), (overturning,) = findings(result, "6.1.1"), findings(result, "6.1.2")
    assert [traced(sliding, name) for name in ("E_a", "E_p")] == approx([176.4, 248.4], rel=1e-3)
    assert [traced(overturning, name) for name in ("M_a", "M_p")] == approx([363.8, 300.1], rel=1e-3)
    assert sliding["value"] == approx((248.4 + 313.5 * 0.26982 + 13.2 * 2.2) / 176.4, rel=1e-3)
    assert overturning["value"] == approx((300.1 + 313.5 * 1.1) / 363.8, rel=1e-3)


def test_overall_stability_of_a_wall_in_wet_sand():
    work = {"depth": 5, "surcharge": 20, "wall": {"width": 4, "embedment": 4}, "confined_aquifers": []}
    result = check("gravity_wall", SAND, 1, "sand", **work)
    assert findings(result, "3.4.2-1")[0]["status"] == "needs_review"  # water seeps under it
    (finding,) = findings(result, "6.1.3-2")
    outside = brute_force(
        [(-1e-6, 5), (0, 0)],
        SAND,
        20,
        allowed=lambda arc: (arc(0) >= 9) & (arc(4) >= 9),
        pore=lambda x, z, top: 10 * np.maximum(z - np.maximum(top, 1), 0),
    )
    assert (finding["value"], finding["limit"]) == (approx(outside, rel=5e-3), 1.3)
