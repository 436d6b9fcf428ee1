import pytest

import checker
from tests.rules.support import one
from tests.support import EXAMPLES, example


def test_the_tests_as_read_give_the_capacity():
    # 300 kPa was carried, and the buoyant overburden is 18 + 8 × 0.2 + 8.6 × 0.3.
    assert one(checker.check(EXAMPLES / "cushion.yaml"), "3.0.4-1")["limit"] == pytest.approx((300 + 2 * 22.18) / 2)


def test_a_failed_test_overrides_the_tabulated_capacity():
    scheme, work = example("cushion")
    work["load_tests"][1]["knee_load"] = 210
    bearing = one(checker.check(scheme), "3.0.4-1")
    assert (bearing["status"], bearing["limit"]) == ("fail", pytest.approx(127.18))


def test_a_test_without_readings_proves_nothing():
    scheme, work = example("cushion")
    del work["load_tests"][2]["steps"][4]["settlements"]
    assert one(checker.check(scheme), "3.0.4-1")["status"] == "missing_data"


@pytest.mark.parametrize("field", ["load_tests", "inspected_lifts"])
def test_a_cushion_is_not_accepted_untested(field):
    scheme, work = example("cushion")
    work[field] = []
    assert checker.check(scheme)["verdict"] == "non_compliant"


def test_the_density_of_eps_is_not_taken_for_its_unit_weight():
    scheme, work = example("cushion")
    work["cushion"] |= {"material": "eps", "unit_weight": 20}
    with pytest.raises(checker.InputError, match="unit_weight"):
        checker.check(scheme)


def test_eps_is_asked_about_floods_and_not_about_lifts():
    scheme, work = example("cushion")
    work["cushion"] |= {"material": "eps", "unit_weight": 0.2}
    del work["inspected_lifts"]
    result = checker.check(scheme)
    assert one(result, "4.2.17f")["status"] == "needs_review"
    assert not [path for f in result["findings"] for path in f["missing"] if "inspected_lifts" in path]
