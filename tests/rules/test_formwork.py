"""Formwork under JGJ 162-2008 and GB 50666-2011. The column is example 4 of the commentary on JGJ 162."""

import pytest

from tests.rules.support import by_id, check_work, sample_work, traced

JGJ, GB = "JGJ162-2008", "GB50666-2011"


def check(work):
    result = check_work(work | {"standards": [JGJ, GB]})
    return result["verdict"], by_id(result)


@pytest.fixture(scope="module")
def column():
    return check(sample_work(JGJ, "column"))[1]


def test_the_column_has_the_figures_of_the_commentary(column):
    yoke = column[f"{JGJ}/5.2.4-4"]
    assert traced(yoke, "F") == pytest.approx(70.113, abs=0.001)
    assert traced(yoke, "S_live") == pytest.approx(78.242, abs=0.001)
    assert column[f"{JGJ}/5.2.4-1"]["limit"] == pytest.approx(742.678, abs=0.001)
    deflection = column[f"{JGJ}/5.2.4a"]
    assert (deflection["value"], deflection["limit"]) == pytest.approx((1.722, 1.8), abs=0.001)


def test_the_combination_that_the_commentary_omits_governs(column):
    yoke = column[f"{JGJ}/5.2.4-4"]
    assert traced(yoke, "F_s") == pytest.approx(86.95, abs=0.005)
    ratio = 86.951 / 78.242
    assert (yoke["status"], yoke["value"]) == ("pass", pytest.approx(191.547 * ratio, abs=0.01))
    assert column[f"{JGJ}/5.2.4-3"]["limit"] == pytest.approx(644.218 / ratio**0.5, abs=0.01)


def test_each_standard_keeps_its_own_pressure(column):
    yoke = column[f"{GB}/4.3.7-2f"]
    assert (traced(yoke, "F"), yoke["status"]) == (pytest.approx(72), "fail")


@pytest.mark.parametrize("member", ["slab", "beam", "column", "wall"])
def test_a_work_without_data_passes_nothing(member):
    verdict, findings = check({"id": "A", "type": "formwork", "member": member})
    assert verdict == "incomplete"
    assert [rule for rule, f in findings.items() if f["status"] in ("pass", "error")] == []


def test_a_missing_size_is_named():
    work = sample_work(JGJ, "slab")
    del work["soffit"]["joists"]["depth"]
    assert check(work)[1][f"{JGJ}/5.2.2-1a"]["missing"] == ["works[1].soffit.joists.depth"]
