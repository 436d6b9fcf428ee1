"""JGJ 130 against a commercial printout, and its tables against what they must agree with."""

import pytest
from pytest import approx

import checker
from tests.rules.published import PRINTOUT, SHAPES
from tests.rules.support import by_id, check_work, table_rows, traced
from tests.support import ROOT

PACK = "JGJ130-2011"


def checked(work):
    return {rule.removeprefix(f"{PACK}/"): finding for rule, finding in by_id(check_work(work)).items()}


@pytest.fixture(scope="module")
def printout():
    return checked(PRINTOUT)


@pytest.mark.parametrize(
    ("rule", "figure"),
    [
        ("5.1.9a", 169.811), ("5.2.6-1", 37.155), ("5.2.6-2", 72.888), ("5.2.6-1a", 79.283), ("5.2.6-2a", 96.252),
        ("5.2.15", 8.322), ("5.2.12-2", 21.906), ("5.1.7", 12.57),
    ],
)  # fmt: skip
def test_poles_and_ties_match_the_printout(printout, rule, figure):
    assert (printout[rule]["status"], printout[rule]["value"]) == ("pass", approx(figure, rel=0.004))


def test_the_weights_and_forces_match_the_printout(printout):
    single = [traced(printout["5.2.6-1"], name) for name in ("N_G1k", "N_G2k", "N")]
    assert single == approx([0.812, 0.559, 3.534], rel=0.003)
    assert traced(printout["5.1.7"], "N_Gk") == approx(0.812 + 0.559 + 5.058 + 2.471, rel=0.003)


@pytest.fixture(scope="module")
def on_all_spans(printout):
    """A result with the 2 kPa of live load taken off its worst pattern and put on every span, as deck weight is."""
    more_live = checked(PRINTOUT | {"working_levels": [{"use": "finishing", "live_load": 3}]})
    more_deck = checked(PRINTOUT | {"decks": PRINTOUT["decks"] | {"weight": 1.1}})

    def result(rule, live_over_dead_factor):
        ours, live, deck = (run[rule]["value"] for run in (printout, more_live, more_deck))
        return ours - 2 * (live - ours) + 2 * live_over_dead_factor * (deck - ours)

    return result


def test_with_every_span_loaded_the_ledger_and_transom_match_the_printout(on_all_spans):
    assert [on_all_spans(rule, 1.4 / 1.2) for rule in ("5.2.1a", "5.2.1b")] == approx([39.525, 87.878], rel=0.003)
    assert on_all_spans("5.2.3b", 1) == approx(1.106, rel=0.01)
    # The printout's 0.677 q l⁴ / 100 EI is at the middle of an end span. The greatest is 0.688.
    assert on_all_spans("5.2.3a", 1) * 0.677 / 0.688 == approx(0.877, rel=0.01)


def test_without_the_ledger_beside_the_pole_the_coupler_matches_the_printout(on_all_spans):
    edge_ledger = 1.1 * (1.2 * (0.0397 + 0.1 * 0.15) + 1.4 * 2 * 0.15) * 1.5
    assert on_all_spans("5.2.5", 1.4 / 1.2) - edge_ledger == approx(1.546, rel=0.003)


def test_under_the_design_force_the_ground_matches_the_printout(printout):
    assert printout["5.1.7"]["value"] / PRINTOUT["base"]["area"] == approx(50.28, rel=0.003)


def test_a_load_that_a_birdcage_scaffold_would_ignore_is_refused():
    with pytest.raises(checker.InputError, match="carried"):
        checked({"id": "A", "type": "coupler_scaffold", "kind": "birdcage", "carried": {"area_load": 6}})


def test_the_ground_takes_the_characteristic_force(printout):
    assert printout["5.5.1"]["value"] == approx((0.812 + 0.559 + 5.058 + 2.471 + 1.35) / 0.25, rel=0.003)


def test_live_load_takes_its_worst_pattern_where_the_printout_loads_every_span(printout):
    dead, live = 0.0397 + 0.1 * 0.3, 2 * 0.3
    edge = 1.1 * 1.2 * (0.0397 + 0.1 * 0.15) * 1.5 + 1.2 * 1.4 * 2 * 0.15 * 1.5
    inner = 1.1 * 1.2 * dead * 1.5 + 1.2 * 1.4 * live * 1.5
    assert printout["5.2.1a"]["value"] == approx((0.1 * 1.2 * dead + 0.117 * 1.4 * live) * 1.5**2 / 5260e-6, rel=0.004)
    assert printout["5.2.3a"]["value"] == approx((0.677 * dead + 0.990 * live) * 1500**4 / 206e5 / 127100, rel=0.01)
    assert printout["5.2.5"]["value"] == approx(inner + edge + 1.2 * 0.0397 * 0.45, rel=0.001)


def test_a_scaffold_without_ties_does_not_pass():
    found = checked({key: value for key, value in PRINTOUT.items() if key != "ties"})
    assert found["6.4.1"]["status"] == "fail"
    assert "pass" not in {found[rule]["status"] for rule in ("5.2.6-1", "5.2.6-2", "5.2.11-1", "5.2.12-1")}


@pytest.mark.parametrize("name", ["", "-cantilevered", "-birdcages"])
def test_the_examples_comply(name):
    result = checker.check(ROOT / "examples" / f"coupler-scaffold{name}.yaml")
    ours = [finding for finding in result["findings"] if finding["pack"] == PACK]
    assert {finding["status"] for finding in ours} == {"pass", "not_applicable"}


def test_the_tables_of_a_support_give_one_length_at_the_shortest_extension():
    """μ1 (h + 2 × 0.2) and μ2 h come from the same tests, so a misprint in either shows."""
    top = {
        (row[0], row[2]): row[3:]
        for row in table_rows(PACK, "appendix-c-length-factors.yaml", "mu_C2")
        if row[1] == 0.2
    }
    for layout, lift, *lower in table_rows(PACK, "appendix-c-length-factors.yaml", "mu_C4"):
        for mu_1, mu_2 in zip(top[layout, lift], lower, strict=True):
            assert mu_1 == "-" if mu_2 == "-" else mu_1 * (lift + 0.4) == approx(mu_2 * lift, rel=0.001)


def test_the_beam_sections_agree_with_their_shapes():
    for name, depth, weight, inertia, modulus in table_rows(PACK, "5.6-cantilever-beams.yaml", "I_section"):
        _, width, web, flange = SHAPES[name]
        clear = depth - 2 * flange
        assert inertia == approx((width * depth**3 - (width - web) * clear**3) / 12e4, rel=0.01)
        assert modulus == approx(20 * inertia / depth, rel=0.005)
        assert weight == approx(78.5e-6 * (width * depth - (width - web) * clear), rel=0.015)
