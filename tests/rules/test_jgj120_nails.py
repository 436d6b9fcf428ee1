"""Soil nail walls and the general clauses under JGJ 120, end to end."""

import pytest
from pytest import approx

import checker
from tests.rules.support import traced
from tests.support import GB, ROOT, findings, load

PACK = "JGJ120-2012"


def wall(profile, phases=("design",), **fields):
    work = {"id": "A", "type": "soil_nail_wall", "standards": [PACK], "profile": "P", **fields}
    return {"format": 1, "phases": list(phases), "profiles": [{"id": "P", **profile}], "works": [work]}


def test_the_example_complies_with_both_standards():
    result = checker.check(ROOT / "examples" / "soil-nail-wall.yaml")
    assert result["verdict"] == "compliant"
    passed = {finding["rule"] for finding in result["findings"] if finding["status"] == "pass"}
    assert {f"{GB}/5.3.2-1", f"{PACK}/5.1.1-1", f"{PACK}/5.2.1", f"{PACK}/5.2.6"} <= passed


def test_an_examination_problem_on_a_nails_load():
    """https://jikaoti.com/ti/HQ1hFFFM, recomputed: its 27.28 kPa does not follow from its soil.

    It states η = 0.8 and describes one row, for which formula 5.2.4 gives 1.
    """
    layer = {"name": "黏土", "thickness": 30, "unit_weight": 19, "cohesion": 20, "friction_angle": 30}
    nail = {"depth": 6, "inclination": 15, "spacing": 1.2, "vertical_spacing": 1.2}
    nail |= {"bar_diameter": 20, "steel": "HRB400"}
    section = {"safety_grade": 2, "depth": 9, "face_angle": 70, "surcharge": 0, "nail_base_load_factor": 0.8}
    (finding,) = findings(checker.check(wall({"layers": [layer]}, nails=[nail], **section)), "5.2.6")
    assert traced(finding, "zeta") == approx(0.519, rel=1e-3)
    assert traced(finding, "p_ak") == approx(14.91, rel=1e-3)
    assert 0.8 * traced(finding, "N_kj") == approx(9.22, rel=2e-3)


def test_a_real_scheme_that_gives_no_strengths_or_nails():
    """https://m.gc5.com/ytgc/bpjk/10977857.html, at the thick end of each range. The findings are our reading."""
    layers = [("素填土", 3.6), ("粉质粘土", 2.1), ("粉质粘土", 2.0), ("粘土", 10)]
    profile = {"layers": [{"name": name, "thickness": thickness} for name, thickness in layers]}
    waits = {"nails": {"curing_time": "3 d"}, "curing": {"before_next_lift": "3 d"}}
    scheme = wall(profile, ("design", "construction"), safety_grade=3, depth=5.7, design_life=6, construction=waits)
    result = checker.check(scheme)
    expected = {"3.1.1": "fail", "3.3.2b": "pass", "8.1.1-1b": "pass", "8.1.1-1c": "pass"}
    expected |= {"5.1.1-1": "missing_data", "5.2.1": "missing_data"}
    assert {rule: findings(result, rule)[0]["status"] for rule in expected} == expected
    assert result["verdict"] == "non_compliant"


@pytest.mark.parametrize(("date", "strength"), [("2021-12-31", "mandatory"), ("2022-01-01", "must")])
def test_overloading_was_a_mandatory_clause(date, strength):
    scheme = load(ROOT / "examples" / "soil-nail-wall.yaml") | {"phases": ["construction"]}
    scheme["project"]["date"] = date
    scheme["works"][0]["construction"] = {"site": {"surcharge": 25}}
    (finding,) = findings(checker.check(scheme), "8.1.5")
    assert (finding["status"], finding["strength"]) == ("fail", strength)
