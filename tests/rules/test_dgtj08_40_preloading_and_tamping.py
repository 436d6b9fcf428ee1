import pytest

import checker
from tests.rules.support import column
from tests.support import example, findings


def unsettled(result):
    return [
        f["rule"]
        for f in result["findings"]
        if not f["question"] and f["status"] not in ("pass", "fail", "not_applicable")
    ]


def test_a_vacuum_alone_needs_nothing_about_fill():
    scheme, work = example("preloading")
    work["preload"]["method"] = "vacuum"
    del work["load_stages"], work["strength_point"]["creep_factor"]
    work["readings"] = [{"time": i["time"], "settlement": i["settlement"]} for i in work["readings"]]
    result = checker.check(scheme)
    assert unsettled(result) == []
    assert column(result, "5.2.23a", "status") == ["pass"]


def test_a_surcharge_without_drains_needs_nothing_about_them_and_is_too_slow():
    scheme, work = example("preloading")
    work["preload"]["method"] = "surcharge"
    for field in ("drains", "drain_records", "grid", "vacuum"):
        del work[field]
    work["consolidation"] = {"depth": 18, "base_drains": False, "sand_partings": True, "vertical_coefficient": 0.12}
    result = checker.check(scheme)
    assert unsettled(result) == []
    assert column(result, "5.2.1b", "status") == column(result, "3.0.4-2", "status") == ["fail"]


@pytest.mark.parametrize("field", ["load_stages", "readings", "strength_point", "consolidation", "vacuum"])
def test_preloading_does_not_pass_with_a_part_left_out(field):
    scheme, work = example("preloading")
    del work[field]
    assert checker.check(scheme)["verdict"] == "incomplete"


def test_an_e_p_curve_with_a_value_missing_is_refused():
    scheme, _ = example("preloading")
    scheme["profiles"][0]["layers"][1]["oedometer_void_ratios"].pop()
    with pytest.raises(checker.InputError, match="oedometer_void_ratios"):
        checker.check(scheme)


def test_results_taken_from_the_design_calculations_are_shown_as_declared():
    scheme, work = example("preloading")
    work["calculated_settlement"] = 200
    result = checker.check(scheme)
    for rule in ("3.0.4a", "3.0.4-1", "3.0.4-2", "5.2.3d", "5.2.7a"):
        assert {(f["status"], f["basis"]) for f in findings(result, rule)} == {("pass", "declared")}
    assert findings(result, "5.2.23a")[0]["basis"] == "computed"


def test_a_column_hammer_without_vents_is_not_let_through():
    scheme, work = example("dynamic-compaction")
    work["hammer"] |= {"shape": "column", "vents": 0}
    assert column(checker.check(scheme), "6.3.1-2i", "status") == ["needs_review"]


def test_piers_in_clay_are_judged_by_tests_of_single_piers():
    scheme, work = example("dynamic-compaction")
    work["tamping"] = {"method": "replacement", "soil": "clay", "finishing_passes": 1, "margin": 3.5}
    work["grid"]["spacing"] = 3
    work["piers"] = {"count": 280, "diameter": 1.4, "depth": 6, "oversize": 20, "thin_weak_layer": False, "modulus": 30}
    work["inspection"] |= {"piers_probed": 3, "shortest_pier": 6.1}
    assert column(checker.check(scheme), "3.0.4-1", "status") == ["missing_data"]
    work["pile_test_summary"] = {"purpose": "acceptance", "count": 3, "ultimate": 2400}
    result = checker.check(scheme)
    assert unsettled(result) == []
    assert findings(result, "3.0.4-1")[0]["limit"] == pytest.approx(1200 / 9.026, rel=1e-3)
