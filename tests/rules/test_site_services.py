"""Site water against a published example, and site power against hand calculations."""

import pytest
from pytest import approx

import checker
from tests.rules.support import check_work, sample_work, traced
from tests.support import example


def checked(work):
    """By the number of the rule and the row."""
    return {(each["rule"].split("/")[1], each["item"]): each for each in check_work(work)["findings"]}


def teaching_example(**more):
    """xiaomilidoc.com/p-10898672.html"""
    return sample_work("site-handbook", "water-demand") | {
        "standards": ["GB50720-2011", "site-handbook"],
        "temporary_floor_area": 750,
        "source": {"flow": 11},
        **more,
    }


def test_the_teaching_example_reproduces_but_does_not_pass_without_the_building():
    found = checked(teaching_example())
    expected = {"q_1": 5.627, "q_2": 0.096, "q_3": 0.365, "q_4": 1.146, "q_s": 7.233, "Q": 11.0}
    assert {name: traced(found["9.2a", None], name) for name in expected} == approx(expected, abs=0.001)
    assert found["9.2a", None]["status"] == "missing_data"
    assert "works[1].building.volume" in found["5.3.2", None]["missing"]


def test_its_fire_flow_is_too_small_for_its_building():
    # 18 133 m² of floor in nine storeys, at an assumed 3 m each: 20 L/s outdoors and 15 indoors.
    found = checked(teaching_example(building={"height": 27, "volume": 54399}))["5.3.2", None]
    assert (found["status"], found["value"], found["limit"]) == ("fail", approx(10), approx(35))


def test_the_drop_agrees_with_the_moment_formula():
    # Σ(kW·m) / (C·mm²) with C = 77 for cold copper (360docs.net/doc/50775180.html); ours is 20 % warmer.
    wire = {"material": "copper", "laying": "buried", "section": 25, "length": 100}
    found = checked({
        "id": "A", "type": "site_power", "standards": ["JGJT46-2024"], "supply": {"voltage": 380},
        "circuits": [{"name": "Z", "level": "incoming"} | wire, {"name": "M", "level": "lead", "upstream": "Z"} | wire],
        "machines": [{"circuit": "M", "kind": "heater", "connection": "three_phase", "power": 45, "power_factor": 1}],
    })["6.1.3-2", "machines[1]"]  # fmt: skip
    assert found["status"] == "fail"
    assert -found["value"] == approx(1.2 * 45 * 200 / (77 * 25), rel=0.002)


def test_a_demand_factor_never_goes_below_the_largest_machine():
    _, site = example("site-power")
    site["circuits"][1]["demand_factor"] = 0.5
    assert checked(site)["6.1.3-1", "circuits[2]"]["value"] == approx(45000 / (0.9 * 0.82 * 3**0.5 * 380))


@pytest.mark.parametrize(
    ("rows", "row", "change", "message"),
    [
        ("circuits", 1, {"upstream": "nowhere"}, "not listed"),
        ("circuits", 1, {"upstream": "K1"}, "earlier level"),
        ("circuits", 6, {"name": "F1"}, "two circuits"),
        ("machines", 0, {"circuit": "K1"}, "level lead"),
    ],
)
def test_a_broken_network_is_refused(rows, row, change, message):
    _, site = example("site-power")
    site[rows][row] |= change
    with pytest.raises(checker.InputError) as refused:
        checked(site)
    assert any(message in problem.text("en") for problem in refused.value.problems)
