"""Piles and anchors under the pit handbook, end to end.

The figures are those of 江正荣《基坑工程便携手册》 (2004), examples 2-1 to 2-9 and tables 2-10 and 2-11, worked again
without rounding and with the misprints corrected. docs/validation/pit-handbook-piles.md compares them with the book's.
"""

import math

import pytest
from pytest import approx

import checker
from tests.rules.support import one, steps
from tests.support import ROOT, load

PACK = "pit-handbook"
TWO_STRUTS = [{"depth": 1}, {"depth": 5}]  # the book has no method for these, so only the stated moment counts


def sample(name, **changes):
    scheme = load(ROOT / "rules" / PACK / "samples" / f"{name}.yaml")
    scheme["phases"] = ["design"]
    work = scheme["works"][0]
    work["standards"] = [PACK]
    for key, value in changes.items():
        work[key] = {**work.get(key, {}), **value} if isinstance(value, dict) else value
    return scheme


def assert_traced(finding, rel=1e-4, **expected):
    for name, value in expected.items():
        assert approx(value, rel=rel) in steps(finding, name), name


def square(moment, **changes):
    return sample(
        "blum",
        wall={"diameter": 850, "concrete": "C30", "equivalent_side": 750, "design_moment": moment},
        pile_bars={"diameter": 25, "count": 18, "cover": 35},
        uneven_bars={"outer_count": 9, "outer_angle": 120, "inner_count": 9, "inner_angle": 120},
        **changes,
    )


@pytest.fixture(scope="module")
def anchored():
    return checker.check(sample("single-anchor"))


def test_example_2_1_piles_tied_at_the_top():
    result = checker.check(sample("top-tied"))
    assert_traced(one(result, "2-4"), K_a=1 / 3, K_p=3, omega_t=0.475385, t_min=4.27846)
    assert_traced(one(result, "2-14b"), E_a1=528.953, E_a2=177.046, E_p=494.242, T_A=211.757, y=6.46824, M_tied=820.157)


def test_example_2_2_cantilever():
    result = checker.check(sample("blum"))
    assert_traced(
        one(result, "2-11"), gamma_e=18.625, mu=0.656062, Sigma_E=179.73, omega_B=0.607328, x=5.25707, t_B=6.96455
    )
    assert_traced(one(result, "2-14b"), x_m=2.37584, M_free=881.869)


def test_example_2_3_capacity_of_a_round_section():
    finding = one(checker.check(sample("blum", wall={"design_moment": 1600})), "2-14a")
    assert finding["status"] == "pass"
    assert_traced(finding, A_s=14778.1, alpha_u=0.306321, alpha_t=0.637358, M_u=1645.73)


def test_example_2_4_bars_for_a_round_section():
    wall, bars = {"diameter": 800, "design_moment": 635}, {"diameter": 22, "count": 28, "cover": 39}
    finding = one(checker.check(sample("blum", wall=wall, pile_bars=bars, struts=TWO_STRUTS)), "2-15")
    assert (finding["status"], finding["limit"]) == ("pass", 19)
    assert_traced(finding, alpha_r=0.289096, A_needed=7018.6)


def test_example_2_5_is_under_reinforced():
    result = checker.check(square(900, struts=TWO_STRUTS))
    finding = one(result, "2.3.1e")
    assert (result["verdict"], finding["status"]) == ("non_compliant", "fail")
    assert_traced(finding, b_e=744.6, alpha_s=0.164147, gamma_s=0.909788, A_square=4611.85, A_t=4417.86)


def test_example_2_6_anchor_piles():
    """With a lighter surcharge, the example's stated tie force governs."""
    result = checker.check(sample("top-tied", surcharge=30, top_tie={"force": 209.1, "pile_depth": 3.7}))
    assert one(result, "2-17")["limit"] == approx(3.73363, rel=1e-4)
    assert one(result, "2.3.1b")["range"][1] == approx(2.48909, rel=1e-4)
    assert one(result, "2.3.1c")["limit"] == approx(15.5885, rel=1e-4)


def test_example_2_7_single_anchor(anchored):
    assert_traced(one(anchored, "2-26"), K_a=0.217443, K_p=5.82843, omega_t=0.171103, t_min=2.27568)
    assert_traced(one(anchored, "2-20"), E_a1=503.816, E_a2=34.1385, E_p=323.967, T_at=238.329)
    assert_traced(one(anchored, "2-20"), rel=1e-3, T_b=357.494, T_u=366.897)


def test_example_2_8_lengths_bar_and_waling(anchored):
    """The example carries over a force of 365.97 kN, which is 0.3 % below the unrounded one."""
    assert one(anchored, "2.3.2a")["limit"] == approx(4.79586, rel=1e-4)
    assert one(anchored, "2.2.6h")["status"] == "fail"
    assert_traced(one(anchored, "2.3.2b"), rel=4e-3, l_needed=11.3714, z_mid=6.95784, tau=109.76)
    assert_traced(one(anchored, "2-20"), rel=4e-3, A_k=1143.66)
    assert_traced(one(anchored, "2.3.2c"), rel=4e-3, M_w=137.239)
    assert one(anchored, "2.3.2c")["value"] == approx(139.046, rel=4e-3)


def test_example_2_9_deep_slip(anchored):
    finding = one(anchored, "2-31")
    assert_traced(finding, theta_c=40.6716, G=3251.93, E_sh=806.932, E_th=170.795, T_hmax=599.642)
    assert (finding["status"], finding["value"]) == ("pass", approx(1.68221, rel=4e-3))


def test_spare_embedment_does_not_lower_the_anchor_force(anchored):
    scheme = sample("single-anchor", wall={"embedment": 8})
    assert steps(one(checker.check(scheme), "2-20"), "T_u") == approx(steps(one(anchored, "2-20"), "T_u"))


@pytest.mark.parametrize(
    ("omega", "surcharge_ratio", "ka_over_kp"),
    [
        (0.1, 0, 0.012021),
        (0.2, 2, 0.011243),
        (0.5, 3, 0.037037),
        (0.7, 3, 0.060163),
        (1.1, 0.5, 0.250308),
        (1.5, 0, 0.432),
    ],
)
def test_table_2_10(omega, surcharge_ratio, ka_over_kp):
    scheme = sample("top-tied", depth=5, surcharge=surcharge_ratio * 18 * 5)
    scheme["profiles"][0]["layers"][0]["friction_angle"] = 90 - 2 * math.degrees(math.atan(ka_over_kp**0.25))
    assert one(checker.check(scheme), "2-4")["limit"] == approx(omega * 5, rel=1e-4)


@pytest.mark.parametrize(("alpha_s", "gamma_s"), [(0.01, 0.99497), (0.18, 0.9), (0.351, 0.77295), (0.42, 0.7)])
def test_table_2_11(alpha_s, gamma_s):
    moment = alpha_s * 14.3 * 750 * 715**2 / 1e6
    assert_traced(one(checker.check(square(moment)), "2.3.1e"), alpha_s=alpha_s, gamma_s=gamma_s)
