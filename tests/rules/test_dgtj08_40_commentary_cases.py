"""Projects in the commentary on chapters 4 to 6 of DG/TJ08-40-2010, against figures recomputed from their data."""

import re
from math import log

import pytest
import yaml

import checker
from tests.rules.support import column, steps, traced
from tests.support import findings

PACK = "DGTJ08-40-2010"


def near(expected):
    return pytest.approx(expected, rel=1e-3)


def check(kind, works, profiles=(), pack=PACK, rules=()):
    """One scheme holds all the variants, so that a rule's findings come in their order."""
    scheme = {
        "format": 1,
        "project": {"date": "2026-03-01", "region": "shanghai"},
        "works": [{"id": f"W{n}", "type": kind, "standards": [pack], **work} for n, work in enumerate(works)],
    }
    return checker.check(scheme | ({"profiles": list(profiles)} if profiles else {}), rules=list(rules))


def met(result, rule):
    return [{"pass": True, "fail": False}[status] for status in column(result, rule, "status")]


def traced_in_each(result, rule, name):
    return [traced(finding, name) for finding in findings(result, rule)]


def test_sand_under_the_geotextile_of_the_shanghai_jiading_expressway():
    result = check("cushion", [{"geosynthetic": {"sand_bed": 292, "under_water": False}}])
    assert (met(result, "4.2.15-2"), column(result, "4.2.15-2", "limit")) == ([True], [200])


MUCK = {"id": "P", "water_depth": 0, "layers": [{"soil": "muck", "thickness": 20, "unit_weight": 18}]}
DRAIN_FACTOR = {1.4: 2.302, 1.2: 2.1501}


def radial(spacing, beta, days, reduction=None):
    """The commentary gives β, so c_h is the coefficient that the separately worked Fn and de imply."""
    c_h = beta * DRAIN_FACTOR[spacing] * (1050 * spacing) ** 2 / 8 / 86400
    drains = {"kind": "bagged_sand"} if reduction else {"kind": "sand", "displacing": False}
    soil = {"depth": 20, "radial_coefficient": c_h, "radial_only": True, "ideal_drain": True}
    return {
        "profile": "P",
        "preload": {"method": "surcharge", "governed_by": "settlement", "duration": days, "required_consolidation": 80},
        "load_stages": [{"start": 0, "end": 0, "load": 100}],
        "consolidation": soil | {"reduction": reduction or 1},
        "grid": {"pattern": "triangular", "spacing": spacing},
        "drains": drains | {"diameter": 70, "depth": 20},
    }


@pytest.mark.parametrize(
    ("spacing", "days", "betas", "d_e", "n", "degrees", "ratio"),
    [
        pytest.param(1.4, 210, (0.0332, 0.008), 1.47, 21, [99.906, 81.363], 0.81439, id="Ningbo"),
        pytest.param(1.4, 210, (0.043, 0.0101), 1.47, 21, [99.988, 88.009], 0.88019, id="Wenzhou"),
        pytest.param(1.2, 180, (0.0298, 0.0207), 1.26, 18, [99.532, 97.591], 0.9805, id="Taizhou"),
    ],
)
def test_airports_of_table_5_2_10(spacing, days, betas, d_e, n, degrees, ratio):
    works = [radial(spacing, beta, days) for beta in betas] + [radial(spacing, betas[0], days, ratio)]
    result = check("preloading", works, [MUCK])
    ideal, field, reduced = column(result, "5.1.3a", "value")
    assert [ideal, field, field / ideal] == near([*degrees, ratio])
    assert reduced == near(degrees[0] * min(ratio, 0.95))
    assert traced_in_each(result, "5.1.3a", "d_e")[0] == near(d_e)
    assert traced_in_each(result, "5.1.3a", "F_n")[0] == near(DRAIN_FACTOR[spacing])
    assert (column(result, "5.2.6a", "value")[2], met(result, "5.2.6a")[2]) == (near(n), True)


def test_days_from_80_to_90_percent_in_table_5_2_15():
    days = {40: 57.227, 50: 71.534, 60: 85.841, 70: 100.15, 90: 128.76, 105: 150.22}
    result = check("preloading", [radial(1.4, log(5) / t_80, t_90) for t_80, t_90 in days.items()], [MUCK])
    assert column(result, "5.1.3a", "value") == pytest.approx([90] * 6, abs=0.02)


def final_settlements(method, compressions, factors):
    """Each site is 10 m of soil whose e–p curve compresses by the reported centimetres under 100 kPa."""
    profiles, works = [], []
    for n, (s_c, factor) in enumerate(zip(compressions, factors, strict=True)):
        e = 1 - 2 * s_c / 1000
        curve = {"oedometer_pressures": [0, 40, 140, 400], "oedometer_void_ratios": [1, 1, e, e]}
        profiles.append(MUCK | {"id": f"P{n}", "layers": [MUCK["layers"][0] | {"thickness": 10} | curve]})
        preload = {"method": method, "governed_by": "settlement", "width": 999, "length": 999, "duration": 99}
        load = {"vacuum": {"pressure": 100}}
        if method == "surcharge":
            load = {"load_stages": [{"start": 0, "end": 0, "load": 100}]}
        works.append(
            load
            | {
                "profile": f"P{n}",
                "preload": preload | {"settlement_factor": factor, "required_settlement": 10},
                "consolidation": {"depth": 10, "base_drains": True, "vertical_coefficient": 50},
            }
        )
    result = check("preloading", works, profiles)
    return result, [s_f / 10 for s_f in traced_in_each(result, "5.1.3b", "s_f")]


def test_settlement_factors_of_table_5_2_12():
    s_c = [150.2, 104.8, 97.5, 100.5, 65.8, 76.3, 63.0, 18.3, 48.3, 47.0, 22.9, 110.8]
    factors = [1.3928, 1.2595, 1.159, 1.3821, 1.383, 1.4561, 1.2111, 1.3333, 1.1056, 1.1362, 1.1092, 1.1155]
    result, s_f = final_settlements("surcharge", s_c, factors)
    # The sixth settled 111.1 cm, but no factor above 1.4 is credited.
    assert s_f == near([209.2, 132.0, 113.0, 138.9, 91.0, 1.4 * 76.3, 76.3, 24.4, 53.4, 53.4, 25.4, 123.6])
    assert column(result, "5.2.12", "value") == near(factors)
    assert met(result, "5.2.12") == [True] * 5 + [False] + [True] * 6


def test_settlement_factor_under_a_vacuum():
    result, s_f = final_settlements("vacuum", [86], [0.62791])
    assert (s_f, met(result, "5.2.21a")) == (near([54]), [True])


def test_vacuum_with_surcharge_in_table_5_2_16():
    works = [
        {"preload": {"method": "combined"}, "vacuum": {"pressure": f"{vacuum} mmHg"}, "load_stages": [{"load": fill}]}
        for vacuum, fill in [(610, 53.9), (610, 40), (540, 40)]
    ]
    result = check("preloading", works)
    assert column(result, "5.2.3a", "value") == near([135.23, 121.33, 111.99])
    assert met(result, "5.2.16a") == [True, True, False]


def test_vacuum_by_area_in_table_5_2_22():
    vacuums = [515, 530, 600, 610, 630, 650, 680, 730]
    result = check(
        "preloading", [{"preload": {"method": "vacuum"}, "vacuum": {"pressure": f"{v} mmHg"}} for v in vacuums]
    )
    assert column(result, "5.2.16a", "value") == near([68.661, 70.661, 79.993, 81.326, 83.993, 86.659, 90.659, 97.325])
    assert met(result, "5.2.16a") == [False] * 2 + [True] * 6


def dewatered(mass, drops, alpha, depth, blows=(3, 3, 3)):
    return {
        "tamping": {"method": "dewatered", "soil": "silt", "depth_factor": alpha, "depth": depth},
        "hammer": {"shape": "flat", "mass": mass, "diameter": 2.5},
        "wellpoints": {"ring_offset": 4},
        "passes": [{"drop": drop, "blows": n, "dissipation": 85} for drop, n in zip(drops, blows, strict=False)],
        "inspection": {"age": 14},
    }


def test_haigang():
    works = [dewatered(8, [5, 12.5, 18.75], 0.4, 4, [1, 2, 2]), dewatered(10, [4, 10, 15], 0.6, 4, [1, 2, 2])]
    result = check("dynamic_compaction", works)
    assert column(result, "6.3.1-2f", "value") == near([4.9087] * 2)
    assert (column(result, "6.3.1-2h", "value"), met(result, "6.3.1-2h")) == (near([16.297, 20.372]), [False, True])
    assert (column(result, "6.2.2a", "value"), met(result, "6.2.2a")) == (near([4.899, 7.3485]), [True, True])
    assert met(result, "6.2.4-3") == [False, True, True] * 2
    assert column(result, "6.2.7-4", "status") == ["not_applicable", "pass", "pass"] * 2


def test_luchaogang():
    zones = {14: 0.50709, 16: 0.47434, 18: 0.44721}
    works = [dewatered(10, [10, drop], alpha, 6) for drop, needed in zones.items() for alpha in (0.4, needed, 0.6)]
    result = check("dynamic_compaction", works)
    assert column(result, "6.2.2a", "value") == near([4.7329, 6, 7.0993, 5.0596, 6, 7.5895, 5.3666, 6, 8.0498])
    assert (met(result, "6.2.7-3a"), met(result, "6.4.2")) == ([True] * 9, [False] * 9)


def test_taicang():
    works = [dewatered(15, [8, 10, 6.6667], alpha, 6) for alpha in (0.4, 0.4899, 0.6, 0.61237)]
    result = check("dynamic_compaction", works)
    # The 7.5 m seen after five months needs 0.61237, but no factor above 0.6 is credited.
    assert column(result, "6.2.2a", "value") == near([4.899, 6, 7.3485, 7.5 * 0.6 / 0.61237])
    energies = steps(findings(result, "6.2.7-3b")[0], "E_blow")
    assert energies == near([1200, 1500, 1000])
    assert [column(result, rule, "value")[0] for rule in ("6.3.1-2f", "6.3.1-2h")] == near([4.9087, 30.558])
    assert met(result, "6.3.1-2h") == met(result, "6.2.7-1b") == met(result, "6.2.7-3b") == [True] * 4


def test_majishan():
    works = [
        {"tamping": {"method": "replacement"}, "hammer": {"shape": "column", "diameter": d}, "piers": {"depth": depth}}
        for d, depth in [(1.1, 7.3), (1.8, 8.85), (1.8, 10.3)]
    ]
    result = check("dynamic_compaction", works)
    assert (column(result, "6.3.1-2g", "value")[:2], met(result, "6.3.1-2g")) == (near([0.95033, 2.5447]), [False] * 3)
    assert met(result, "6.2.6-2a") == [True, True, False]


def test_distance_alone_does_not_clear_the_vibration_at_jinshan():
    result = check("dynamic_compaction", [{"site": {"neighbour_distance": 31, "vibration_controlled": False}}])
    assert "caution" in [note["kind"] for note in column(result, "6.3.3b", "notes")[0]]
    assert column(result, "6.3.3c", "status") == ["needs_review"]


# No clause defines the figures below, so a pack written for the test works them out from two series, a and b.
FORMULAS = {
    "gain": "[100 * (b[k] / a[k] - 1) for k in Range(1, Count(a) + 1)]",
    "ratio": "[a[k] / b[k] for k in Range(1, Count(a) + 1)]",
    "total": "[a[k] + b[k] for k in Range(1, Count(a) + 1)]",
    "reach": "[Interpolate(0.1, a, b)]",
    "least": "[Min(a)]",
}
HAIGANG = [1.25, 0.47, 2.99, 4.0], [2.5, 0.71, 3.99, 5.8], [2.8, 0.74, 4.19, 6.11]
LUCHAOGANG = (
    [1.43, 4.29, 1.41, 4.35, 1.46, 4.25],
    [2.72, 5.36, 2.8, 5.4, 2.56, 5.53],
    [2.9, 6.32, 2.9, 6.28, 2.68, 6.61],
    [3.43, 6.53, 3.59, 6.4, 3.28, 6.81],
)
OBSERVED = [
    ("gain", [10.7], [17.4], [62.617]),  # Shanghai–Jiading, resilient modulus
    ("total", [77.7, 45.5, 51.0], [53.5, 19.5, 47.0], [131.2, 65.0, 98.0]),  # 5.2.16, settlement
    ("gain", [12, 15, 23], [28, 27, 28], [133.33, 80.0, 21.739]),  # 5.2.16, vane strength
    ("gain", [12, 15, 23], [40, 36, 33], [233.33, 140.0, 43.478]),
    ("ratio", [264, 900, 1250, 2500], [70, 120, 143, 200], [3.7714, 7.5, 8.7413, 12.5]),  # 5.2.22, area over perimeter
    ("ratio", [3000, 4000, 10000, 20000], [220, 260, 500, 900], [13.636, 15.385, 20.0, 22.222]),
    ("gain", *HAIGANG[:2], [100.0, 51.064, 33.445, 45.0]),  # cone resistance
    ("gain", *HAIGANG[1:], [12.0, 4.2254, 5.0125, 5.3448]),
    ("gain", *HAIGANG[::2], [124.0, 57.447, 40.134, 52.75]),
    ("gain", *LUCHAOGANG[:2], [90.21, 24.942, 98.582, 24.138, 75.342, 30.118]),
    ("gain", *LUCHAOGANG[1:3], [6.6176, 17.91, 3.5714, 16.296, 4.6875, 19.53]),
    ("gain", *LUCHAOGANG[2:], [18.276, 3.3228, 23.793, 1.9108, 22.388, 3.0257]),
    ("reach", [0.04, 0.05, 0.105, 0.65], [31, 18.5, 15, 5], [15.318]),  # Jinshan, distance to 0.1 g with a trench
    ("least", [0.7, 0.23, 0.11, 0.105], [5, 15, 18.5, 31], [0.105]),  # and still over 0.1 g without one
]


def test_field_observations_in_the_rule_language(tmp_path):
    words = {"zh": "实测", "en": "Observed"}
    blocks = [
        {
            "clause": "1",
            "let": {f"x{n}": {"title": words, "formula": f"({formula})[j]", "of": {"j": "1"}}},
            "checks": [
                {"id": f"1-{n}-{k}", "strength": "may", "title": words, "require": f"x{n}({k + 1}) > 0"}
                for k in range(len(expected))
            ],
        }
        for n, (kind, a, b, expected) in enumerate(OBSERVED)
        for formula in [re.sub(r"\bb\b", str(b), re.sub(r"\ba\b", str(a), FORMULAS[kind]))]
    ]
    pack = {"format": 1, "id": "observed", "code": "observed", "title": words, "kind": "handbook", "works": ["cushion"]}
    (tmp_path / "pack.yaml").write_text(yaml.safe_dump(pack | {"scope": words, "clauses": ["1"]}))
    (tmp_path / "1.yaml").write_text(yaml.safe_dump({"rules": blocks}))
    result = check("cushion", [{}], pack="observed", rules=[tmp_path])
    for n, (*_, expected) in enumerate(OBSERVED):
        assert [column(result, f"1-{n}-{k}", "value")[0] for k in range(len(expected))] == near(expected)
