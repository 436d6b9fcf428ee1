"""Tower crane foundations against published calculations, and the example schemes."""

import pytest
from pytest import approx

import checker
from tests.rules.support import by_number, check_work, sample_work, traced
from tests.support import example

PACK = "JGJT187-2019"


def checked(**work):
    return by_number(check_work({"type": "tower_crane", "standards": [PACK], **work}))


def first_work_in_design(name):
    scheme, work = example(name)
    return scheme | {"phases": ["design"], "works": [work]}


def in_service(vertical, moment):
    return [{"state": "in_service", "vertical": vertical, "horizontal": 0, "moment": moment, "includes_wind": True}]


def test_a_spread_base_of_five_and_a_half_metres():
    # xueke.org/wenku/35612_17.html. The corner pressure and contact are worked again to 4.1.3.
    found = checked(
        mast={"width": 1.6},
        loads=in_service(600 + 60, 960),
        foundation={"kind": "spread", "width": 5.5, "length": 5.5, "thickness": 1, "depth": 1.6, "soil_cover": 0},
        ground={"water_depth": 20, "corrected_capacity": 160},
    )
    assert found["4.1.2-1"]["value"] == approx(46.818, abs=0.001)
    assert (found["4.1.2-7"]["value"], found["4.1.2-7"]["limit"]) == approx((0.678, 1.375), abs=0.001)
    assert (found["4.1.3-2"]["value"], found["4.1.3-2"]["limit"]) == approx((91.559, 192), abs=0.001)
    assert (found["4.1.3-7"]["value"], found["4.1.3-7"]["limit"]) == approx((5.156, 3.781), abs=0.001)
    # The printout rounds the diagonal section modulus to 0.118 b³, which gives -2.082.
    assert traced(found["4.1.3-2"], "p_kmin") == approx(1416.25 / 5.5**2 - 960 * 6 * 2**0.5 / 5.5**3)
    assert {rule for rule, finding in found.items() if finding["status"] == "fail"} == {"3.0.2", "5.2.1"}


def test_a_battened_column():
    # qiqiwenku.com/doc/896802.html gives only the column's force and 9 m length; the rest is chosen to match them.
    chord = {
        "leg": 160,
        "thickness": 10,
        "area": "31.502 cm2",
        "inertia": 779.53,
        "centroid": 43.1,
        "gyration_radius": 32,
    }
    found = checked(
        loads=in_service(4 * 1846.74 / 1.35 - 25 * 5 * 5 * 1.4 - 4 * 20, 0),
        foundation={
            "kind": "lattice_column",
            "cap": "slab",
            "width": 5,
            "length": 5,
            "thickness": 1.4,
            "depth": 1.4,
            "soil_cover": 0,
        },
        ground={"water_depth": 20},
        piles={"count": 4, "spacing_along": 3, "spacing_across": 3},
        columns={
            "kind": "battened",
            "steel": "Q235",
            "side": 460,
            "length": 6.3,
            "weight": 20,
            "chord": chord,
            "panel": 1000,
            "battens": {"height": 300, "thickness": 10},
        },
    )
    assert traced(found["7.3.2-2"], "I_x") == approx(47134.743, abs=0.01)
    assert traced(found["7.3.2-2"], "lamda_x") == approx(46.534, abs=0.001)
    assert (found["7.3.2-2"]["value"], found["7.3.2-2"]["limit"]) == approx((51.419, 120), abs=0.001)
    assert found["7.3.2-3"]["value"] == approx(21.875)
    assert (found["7.3.2-1"]["value"], found["7.3.2-1"]["limit"]) == approx((172.46, 215), abs=0.05)


@pytest.mark.parametrize(
    "change", [{"wind": {"basic_pressure": 0.7}}, {"mast": {"head": "flat_top"}}, {"mast": {"wind_height": 60}}]
)
def test_wind_beyond_the_tables_is_left_for_review(change):
    work = sample_work(PACK, "spread")
    work["manual"]["wind_pressure"] = 0.4
    for group, fields in change.items():
        work[group] |= fields
    assert checked(**work)["4.1.2-7"]["status"] == "needs_review"


@pytest.mark.parametrize(
    ("standards", "rule"),
    [(None, "JGJ196-2010/3.3.2b"), (["JGJ196-2010"], "JGJ196-2010/3.3.2b"), ([PACK], f"{PACK}/1.0.3")],
)
def test_a_weak_tie_fails_without_the_handbook(standards, rule):
    scheme = first_work_in_design("tower-crane")
    work = scheme["works"][0]
    work["ties"][0]["connection_capacity"] = 300  # its third strut takes 1.5 x 257 kN
    del work["standards"]
    if standards:
        work["standards"] = standards
        work["answers"] = [answer for answer in work["answers"] if answer["rule"].startswith(standards[0])]
    failed = {(f["rule"], f["item"]) for f in checker.check(scheme)["findings"] if f["status"] == "fail"}
    assert (rule, "ties[1]") in failed
    assert (rule, "ties[2]") not in failed


def test_a_base_load_below_the_weight_of_the_hoist_is_refused():
    scheme = first_work_in_design("hoist-base")
    scheme["works"][0]["manual"]["base_load"] = 120  # 13 t weigh 130 kN
    with pytest.raises(checker.InputError, match="base_load"):
        checker.check(scheme)
