import pytest

import checker
from tests.rules.support import check_work, column

PACK = "GB50202-2018"
QUESTIONS = ["3.0.5", "7.1.1", "7.1.2", "7.1.3", "7.8.1", "7.8.4-rest", "9.2.1", "9.2.2", "9.2.5-rest"]
PILES = {
    "strength": [0.8], "cement": [100], "length": [0], "width": [10], "position": [50], "top_level": [-200],
    "verticality": [1], "pause": [24],
}  # fmt: skip


def check(kind, **fields):
    return check_work({"type": kind, "standards": [PACK], **fields}, "acceptance")


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "compliant"),
        ({"position": [10, 20, 30, 40, 51]}, "compliant"),
        ({"position": [10, 20, 30, 51]}, "non_compliant"),
        ({"length": [*[100] * 19, -1]}, "non_compliant"),
        ({"strength": [1.2, 0.79]}, "non_compliant"),
        ({"pause": None}, "incomplete"),
    ],
)
def test_a_lot_needs_every_dominant_sample_and_four_fifths_of_each_general_item(change, verdict):
    digging = {"area": 1000, "floor_level": [0, -50] * 5, "size": [200, -50], "flatness": [20] * 10}
    result = check(
        "gravity_wall",
        wall={"strength": 0.8},
        coring={"pile_count": 600, "cored_piles": 6},
        inspection={"cement_soil": PILES | change, "excavation": digging},
        answers=[{"rule": f"{PACK}/{rule}", "answer": True, "evidence": "验收记录"} for rule in QUESTIONS],
    )
    assert result["verdict"] == verdict


@pytest.mark.parametrize("kind", ["embedded_wall", "soil_nail_wall", "gravity_wall", "open_slope", "dewatering"])
def test_nothing_passes_unmeasured(kind):
    statuses = {finding["status"] for finding in check(kind)["findings"]}
    assert "missing_data" in statuses
    assert not statuses & {"pass", "fail", "error"}


@pytest.mark.parametrize(
    ("samples", "field"),
    [
        ({"piles": {"strength": [110]}}, "piles.strength[1]"),
        ({"concrete_struts": {"cubes": [{"row": 1}]}}, "concrete_struts.cubes[1].row"),
        ({"steel_struts": {"preloads": [{"row": 1}]}}, "steel_struts.preloads[1].row"),
        ({"steel_struts": {"preloads": [{"row": 2}]}}, "steel_struts.preloads[1].row"),
        ({"anchors": {"preloads": [{"row": 1}]}}, "anchors.preloads[1].row"),
    ],
)
def test_a_percentage_for_a_strength_or_a_sample_of_no_designed_member_is_refused(samples, field):
    with pytest.raises(checker.InputError) as error:
        check("embedded_wall", struts=[{"material": "steel"}], inspection=samples)
    assert [problem.place.field for problem in error.value.problems] == [f"works[1].inspection.{field}"]


def test_an_empty_list_of_samples_is_refused():
    with pytest.raises(checker.InputError, match="flatness"):
        check("open_slope", inspection={"excavation": {"flatness": []}})


@pytest.mark.parametrize(
    ("rule", "samples"),
    [
        ("3M2", {"verticality": [0.34]}),
        ("2M3", {"cage_level": [-16]}),
        ("2G2", {"inserts": True, "insert_position": [6]}),
        ("2G3", {"starter_bars": True, "starter_position": [6]}),
        ("3G3", {"position": [31]}),
        ("3G4", {"sediment": [101]}),
        ("3G6", {"flatness": [101]}),
    ],
)
def test_a_permanent_diaphragm_wall_has_the_tighter_limits_of_tables_7_7_6(rule, samples):
    for permanent, status in ((False, "pass"), (True, "fail")):
        inspection = {"permanent_wall": permanent, "panels": samples}
        result = check("embedded_wall", wall={"kind": "diaphragm"}, inspection=inspection)
        assert column(result, f"{PACK}/7.7.6-{rule}", "status") == [status]
