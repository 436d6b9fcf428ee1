import pytest

import checker
from tests.rules.support import column, one
from tests.support import example


def test_untested_columns_are_estimated_from_the_weakest_layer_and_not_accepted():
    scheme, work = example("granular-columns")
    del work["ground_test_summary"]
    result = checker.check(scheme)
    # m = 0.8² / 1.68², and a column carries 4 × 26 × tan² 64° / 2.
    assert one(result, "3.0.4-1")["limit"] == pytest.approx(0.22676 * 218.59 + 0.77324 * 80, rel=1e-4)
    assert one(result, "7.4.4b")["status"] == "missing_data"
    work["load_tests"] = []
    assert one(checker.check(scheme), "7.4.4b")["status"] == "fail"


@pytest.mark.parametrize(
    ("name", "field", "rule"),
    [("granular-columns", "installed_columns", "7.4.1b"), ("grouting", "penetration_tests", "8.4.3c")],
)
def test_work_is_not_accepted_without_its_records(name, field, rule):
    scheme, work = example(name)
    del work[field]
    result = checker.check(scheme)
    assert (result["verdict"], one(result, rule)["status"]) == ("incomplete", "missing_data")


@pytest.mark.parametrize(
    ("spacing", "length", "circle", "ratio"), [(1.75, 12, 1.9775, 0.25572), (2.8, 20, 3.164, 0.099891)]
)
def test_the_sand_columns_of_yangshan_port(spacing, length, circle, ratio):
    # The grid, diameter and lengths are from the commentary on 7.1.1; the ground and load are the example's.
    scheme, work = example("granular-columns")
    del work["ground_test_summary"]
    work["grid"] = {"pattern": "square", "spacing": spacing}
    work["columns"] |= {"method": "vibrated_casing", "diameter": 1000, "length": length}
    work["composite"] = {"estimate": "stress_ratio", "stress_ratio": 3, "soil_capacity": 100}
    result = checker.check(scheme)
    assert one(result, "7.2.10-1")["value"] == pytest.approx(circle)
    # The capacity is (1 + 2m) × 100 kPa.
    assert (one(result, "3.0.4-1")["limit"] / 100 - 1) / 2 == pytest.approx(ratio, rel=1e-4)
    assert one(result, "7.2.10b")["status"] == one(result, "7.2.9-5")["status"] == "pass"


def compaction_grouting(*spacings):
    scheme, work = example("grouting")
    work["grouting"] |= {"technique": "compaction", "bulb_diameter": "Φ600"}
    work["grout"]["kind"] = "mortar"
    work["hole_spacings"] = [{"spacing": spacing} for spacing in spacings]
    return scheme, work


def test_the_compaction_grouting_at_anshan_road():
    # Commentary on 8.4, which gives the mean but neither the points nor the number of holes.
    scheme, work = compaction_grouting(1.3)
    del work["penetration_tests"], work["holes"]["count"]
    work["inspection"] |= {"required_mean": 1.2, "reported_mean": 1.24}
    result = checker.check(scheme)
    assert column(result, "8.2.6b", "value") == pytest.approx([2.1667], rel=1e-4)
    statuses = [one(result, rule)["status"] for rule in ("8.2.6b", "8.4.3d", "8.4.3b", "8.4.3c")]
    assert statuses == ["pass", "pass", "missing_data", "missing_data"]


@pytest.mark.parametrize(("slump", "status"), [(50, "pass"), (100, "fail")])
def test_the_compaction_grouting_at_wushashan(slump, status):
    # Commentary on 8.4. Leaving a permissive range is only an advisory.
    scheme, work = compaction_grouting(1.0, 2.0, 1.5)
    work["grout"] |= {"slump": slump, "design_strength": 2.5}
    work["inspection"]["grout_strength"] = 2.8
    result = checker.check(scheme)
    assert column(result, "8.2.6b", "value") == pytest.approx([1.6667, 3.3333, 2.5], rel=1e-4)
    assert column(result, "8.2.6b", "status") == ["fail", "pass", "pass"]
    assert (one(result, "8.2.12a")["status"], one(result, "8.3.18-1b")["status"]) == (status, "pass")
    assert result["verdict"] == "compliant"


def test_the_gains_from_fracture_grouting():
    # Table 8.4.1-1 of the commentary.
    before = [0.427, 5, 0.35, 1.19, 0.52, 0.62, 0.35, 0.274]
    after = [1, 8, 1, 1.5, 1.2, 1.5, 1.5, 0.64]
    scheme, work = example("grouting")
    work["penetration_tests"] = [{"before": b, "after": a} for b, a in zip(before, after, strict=True)]
    gains = [1.3419, 0.6, 1.8571, 0.2605, 1.3077, 1.4194, 3.2857, 1.3358]
    assert column(checker.check(scheme), "8.4.2c", "value") == pytest.approx(gains, rel=1e-4)


def test_liquefiable_soil_cannot_have_no_thickness():
    scheme, work = example("granular-columns")
    work["special_soils"] = ["liquefiable"]
    with pytest.raises(checker.InputError, match=r"liquefaction\.thickness"):
        checker.check(scheme)


def test_stated_results_show_as_declared():
    scheme, work = example("grouting")
    del work["ground_test_summary"]
    work["grouting"]["design_capacity"] = 110
    work |= {"carries_embankment": True, "stability": {"factor": 1.4, "required_factor": 1.3}}
    result = checker.check(scheme)
    bases = [one(result, rule)["basis"] for rule in ("3.0.4-1", "3.0.4a", "3.0.4-2")]
    assert bases == ["declared", "declared", "computed"]
