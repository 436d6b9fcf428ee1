"""JGJ/T 128 against the worked examples of its commentary, and both packs against silent or unsafe schemes."""

import pytest
from pytest import approx

from tests.rules.support import by_number, check_work, sample_work

PORTAL, RINGLOCK = "JGJT128-2019", "JGJT231-2021"


def sample(pack, name):
    return sample_work(pack, name) | {"standards": [pack]}


def checked(work):
    return by_number(check_work(work))


def test_commentary_example_1_a_facade_of_40_m():
    found = checked(sample(PORTAL, "facade"))
    assert found["5.1.11"]["value"] == approx(27.329, rel=1e-4)
    assert (found["5.2.1-2"]["status"], found["5.2.1-2"]["value"]) == ("pass", approx(184.664, rel=1e-4))


@pytest.mark.parametrize(("height", "moment", "allowed"), [(55, 0.17, 34.73), (40, 0.16, 48.296)])
def test_commentary_example_2_the_allowable_height(height, moment, allowed):
    """The example rounds the wind moment, so the basic pressure is set to give its rounded figure."""
    work = sample(PORTAL, "facade") | {"height": height}
    height_factor = {55: 1.665, 40: 1.52}[height]
    work["wind"]["basic_pressure"] = moment / (0.05 * 0.25 * height_factor * 1.83 * 3.86**2)
    assert checked(work)["5.2.5-2"]["limit"] == approx(allowed, rel=2e-4)


def test_the_45_m_that_example_2_adopts_fails_once_it_is_grade_one():
    """The example keeps γ0 = 1.0 above 40 m, against table 5.1.5. By hand, with 1.1 and μz = 1.57, Hd is 40.09 m."""
    found = checked(sample(PORTAL, "facade") | {"height": 45})
    assert (found["5.2.5-2"]["status"], found["5.2.5-2"]["limit"]) == ("fail", approx(40.09, rel=1e-3))
    assert found["5.2.1-2"]["status"] == "fail"


def test_commentary_example_3_a_support():
    found = checked(sample(PORTAL, "support"))
    assert found["5.1.11"]["limit"] == approx(42.71, rel=1e-3)
    assert found["5.4.6-1"]["value"] == approx(1.1 * 34340 / (0.336 * 620), rel=1e-3)
    assert found["5.4.6-2a"]["value"] == approx(200.23, rel=1e-3)


@pytest.mark.parametrize(("pack", "kind_of_work"), [(PORTAL, "portal_scaffold"), (RINGLOCK, "ringlock_scaffold")])
@pytest.mark.parametrize("kind", ["double_row", "cantilevered", "birdcage", "support"])
def test_a_silent_scheme_passes_nothing(pack, kind_of_work, kind):
    found = checked({"id": "A", "type": kind_of_work, "standards": [pack], "kind": kind})
    assert [rule for rule, finding in found.items() if finding["status"] in ("pass", "error")] == []
    assert "missing_data" in {finding["status"] for finding in found.values()}


def test_a_ringlock_support_takes_the_weight_of_its_concrete_whatever_load_is_given():
    work = sample(RINGLOCK, "support") | {"pour": {"slab_thickness": 1200, "beam_area": 0}}
    assert checked(work)["5.3.3-1"]["status"] == "fail"
