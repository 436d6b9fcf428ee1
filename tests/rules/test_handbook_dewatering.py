"""Dewatering under the two handbooks, end to end."""

import numpy as np
from pytest import approx

import checker
from checker.report.figures import svg
from checker.report.wording import Voice
from tests.rules.support import one, traced
from tests.support import EXAMPLES, ROOT, load


def worked(number, **wells):
    """An example of 江正荣《基坑工程便携手册》 (2004). The expected figures are recomputed from its data."""
    scheme = load(ROOT / "rules" / "pit-handbook" / "samples" / f"example-{number}.yaml")
    work = scheme["works"][0]
    work["standards"] = ["pit-handbook"]
    if wells:
        work["wells"] |= wells
    return checker.check(scheme)


def figures(finding, *names):
    return [traced(finding, name) for name in names]


def test_example_3_1_needs_a_small_pump():
    power = one(worked("3-1"), "3-3")
    assert figures(power, "eta", "r_0") == approx([1.15, 8.625])
    assert [*figures(power, "Q_sump"), power["limit"]] == approx([164.318, 1.24303], rel=0.005)


def test_example_3_2_breaks_the_handbooks_own_limits():
    result = worked("3-2")
    count = one(result, "3-19")
    assert figures(count, "H_0", "x_0", "R", "Q_wells", "q_point") == approx(
        [6.7, 11.0524, 45.1458, 420.196, 20.951], rel=1e-4
    )
    assert count["limit"] == approx(22.0618, rel=1e-4)
    assert one(result, "3-21b")["limit"] == 32
    assert [one(result, rule)["status"] for rule in ("3.3.1l", "3.3.1m", "3-22a")] == ["fail"] * 3
    assert one(worked("3-2", count=30), "3-21a")["value"] == approx(2.77241, rel=1e-5)


def test_example_3_3_fails_for_its_pump():
    result = worked("3-3")
    assert figures(one(result, "3-19"), "x_0", "Q_wells") == approx([25.2313, 28.0381], rel=1e-4)
    assert [one(result, rule)["limit"] for rule in ("3-21b", "3-25", "3-26", "3-27")] == approx([90, 13, 79.5, 48.6])
    assert figures(one(result, "3-27"), "F") == approx([1080])
    assert (one(result, "3-26")["status"], result["verdict"]) == ("fail", "non_compliant")


def test_example_3_4_needs_its_eight_wells():
    result = worked("3-4")
    filters, count, layout = (one(result, rule) for rule in ("3-31", "3-32", "3-33"))
    assert figures(filters, "x_area", "Q_wells", "phi") == approx([16.3128, 932.993, 49.1343], rel=1e-4)
    assert [filters["limit"], filters["value"] / 8, count["limit"], layout["limit"]] == approx(
        [18.9886, 3.05562, 8, 993.001], rel=1e-4
    )
    assert {filters["status"], count["status"], layout["status"]} == {"pass"}


def test_the_plan_marks_the_worst_point_that_a_fine_search_finds():
    scheme = load(EXAMPLES / "handbook" / "well-group.yaml")
    result, work = checker.check(scheme), scheme["works"][0]
    assert result["verdict"] == "compliant"
    wells = np.array([[well["x"], well["y"]] for well in work["well_positions"]], dtype=float)
    x, y = np.meshgrid(np.arange(0, 60.1, 0.25), np.arange(0, 42.1, 0.25))
    points = np.column_stack([x.ravel(), y.ravel()])[((x <= 26) | (y <= 22)).ravel()]
    centre = (60 * 22 * np.array([30, 11]) + 26 * 20 * np.array([13, 32])) / 1840
    reach = 180 + np.linalg.norm(wells - centre, axis=1).prod() ** (1 / 12)
    logs = np.log10(reach / np.linalg.norm(points[:, None] - wells, axis=2)).sum(axis=1)
    least = 16 - np.sqrt(16**2 - float(work["wells"]["flow"]) * logs.min() / (1.366 * 12))
    assert one(result, "1.2.2n")["value"] == approx(least, abs=0.005)
    (figure,) = result["works"][0]["figures"]
    worst = figure["values"]["worst"]
    assert [worst["x"], worst["y"]] == approx(points[logs.argmin()], abs=1.5)
    assert 'class="contour"' in svg(figure, Voice("en"))
