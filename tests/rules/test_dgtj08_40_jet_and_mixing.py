import pytest

import checker
from tests.support import example, findings


def check_mixing(phase, works):
    common = {"type": "deep_mixing", "standards": ["DGTJ08-40-2010"]}
    works = [common | {"id": str(number)} | work for number, work in enumerate(works)]
    return checker.check({"format": 1, "phases": [phase], "works": works})


def test_untested_jet_columns_are_estimated_and_not_accepted():
    scheme, work = example("jet-grouting")
    del work["ground_test_summary"], work["pile_test_summary"]
    result = checker.check(scheme)
    # m = 0.8² / 2.034², and the column's strength governs.
    assert findings(result, "3.0.4-1")[0]["limit"] == pytest.approx(0.154695 * 825 + 0.4 * 0.845305 * 70, rel=1e-4)
    assert [findings(result, rule)[0]["status"] for rule in ("9.4.6a", "9.4.6b")] == ["missing_data", "missing_data"]


def test_weak_cubes_lower_the_strength_of_the_column():
    scheme, work = example("deep-mixing")
    work["cube_tests"][1]["loads"] = [7.4, 7.6, 10.5]
    result = checker.check(scheme)
    # 10.5 is dropped, which leaves 7.5 kN on 70.7² mm².
    [material] = findings(result, "10.2.4b")
    assert (material["status"], material["value"]) == ("fail", pytest.approx(0.6 * 1500.45 * 0.70224, rel=1e-4))


def test_a_base_pressure_cannot_escape_the_bearing_check():
    scheme, work = example("deep-mixing")
    work["uses"] = ["cut_off"]
    with pytest.raises(checker.InputError, match=r"base_pressure|uses"):
        checker.check(scheme)


def test_the_lift_of_the_rigs_in_the_commentary():
    # Table 10.1.1-1, slowest and fastest: m/min, r/min, and their ratio in mm.
    rigs = [(0.2, 43, 4.6512), (1, 43, 23.256), (0.6, 50, 12), (1, 50, 20)]
    rigs += [(0.95, 60, 15.833), (1.2, 60, 20), (0.64, 46, 13.913), (1.12, 46, 24.348)]
    result = check_mixing("construction", [{"mixing": {"lift_speed": v, "rotation_speed": n}} for v, n, _ in rigs])
    lifts = findings(result, "10.3.4a")
    assert [f["value"] for f in lifts] == pytest.approx([lift for *_, lift in rigs], rel=1e-3)
    assert [f["status"] for f in lifts] == ["fail", "fail", "pass", "fail", "fail", "fail", "pass", "fail"]


def test_the_sections_of_the_rigs_in_the_commentary():
    # Table 10.1.1-1 prints 0.283, 0.196, 0.71, 0.87 and 1.50 m². With η·fcu = 1000 kPa, the load in MN is the area.
    rigs = [{"shafts": 1, "diameter": 600}, {"shafts": 1, "diameter": 500}]
    rigs += [
        {"shafts": n, "diameter": d, "shaft_spacing": a} for n, d, a in [(2, 700, 500), (3, 650, 450), (3, 850, 600)]
    ]
    common = {"uses": ["bearing"], "cement_soil": {"strength": 2}, "composite": {"strength_factor": 0.5}}
    result = check_mixing("design", [common | {"columns": rig} for rig in rigs])
    areas = [f["value"] / 1000 for f in findings(result, "10.2.4b")]
    assert areas == pytest.approx([0.28274, 0.19635, 0.70224, 0.86598, 1.4949], rel=1e-3)


def test_the_growth_of_strength_in_the_commentary():
    # Formula B.0.9-2 of the commentary, from cubes of 1000 kPa.
    ratios = {(7, 28): 1 / 0.56004, (14, 28): 1 / 0.74836, (28, 60): 1.3754, (28, 90): 1.6295}
    ratios |= {(7, 90): 2.9097, (14, 90): 2.1775}
    works = [
        {
            "cement_soil": {"strength": 1.5, "strength_age": later, "cement_content": 15},
            "laboratory": {"mould_side": 70.7},
            "cube_tests": [{"id": "A", "age": age, "cement_content": 15, "loads": [4.99849] * 3}],
        }
        for age, later in ratios
    ]
    projected = [f["value"] / 1000 for f in findings(check_mixing("design", works), "B.0.9b")]
    assert projected == pytest.approx(list(ratios.values()), rel=1e-3)
