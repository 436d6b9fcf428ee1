"""Groundwater under JGJ 120, end to end."""

import numpy as np
import pytest
from pytest import approx

import checker
from tests.support import ROOT, findings, load

PACK = "JGJ120-2012"
EXAMPLE = ROOT / "examples" / "dewatering.yaml"


def test_an_examination_problem_on_four_wells():
    """The sample names its source. Its printed 2.91 m follows the 1999 edition, which adds r0 to R."""
    scheme = load(ROOT / "rules" / PACK / "samples" / "four-wells.yaml")
    scheme["works"][0]["standards"] = [PACK]
    assert findings(checker.check(scheme), "7.3.4b")[0]["value"] == approx(2.83, abs=0.005)
    scheme["works"][0]["aquifer"]["influence_radius"] = 95.8
    assert findings(checker.check(scheme), "7.3.4b")[0]["value"] == approx(2.91, abs=0.005)


def clay_over_sand(**work):
    layers = [{"name": "黏土", "thickness": 10, "unit_weight": 19}, {"name": "中砂", "thickness": 10}]
    work = {"id": "W", "standards": [PACK], "profile": "P", "depth": 6, **work}
    return checker.check({"format": 1, "profiles": [{"id": "P", "water_depth": 1, "layers": layers}], "works": [work]})


@pytest.mark.parametrize(
    ("drawdown", "factor", "status"), [(2.09, 1.0999, "fail"), (2.1, 1.1014, "pass"), (2.667, 1.2, "pass")]
)
def test_an_examination_problem_on_relief_of_confined_water(drawdown, factor, status):
    """The registered geotechnical engineers' examination of 2008, which asks for a factor of 1.2 and prints 2.7 m."""
    aquifer = {"kind": "confined", "top": 10, "bottom": 20, "piezometric_depth": 1}
    result = clay_over_sand(
        type="dewatering", method="tube_wells", inner_pits=[], aquifer=aquifer, design_drawdown=drawdown
    )
    (finding,) = findings(result, "7.1.4")
    assert (finding["value"], finding["status"]) == (approx(factor, abs=1e-4), status)


@pytest.mark.parametrize("kind", ["embedded_wall", "soil_nail_wall", "gravity_wall", "open_slope"])
def test_the_same_pit_without_relief(kind):
    wall = {"wall": {"embedment": 3}} if kind in ("embedded_wall", "gravity_wall") else {}
    (finding,) = findings(clay_over_sand(type=kind, confined_aquifers=[{"top": 10, "head": 9}], **wall), "C.0.1")
    assert (finding["value"], finding["status"]) == (approx(0.844, abs=5e-4), "fail")


def test_the_flows_solve_the_well_equations():
    scheme = load(EXAMPLE)
    work = scheme["works"][0]
    wells = np.array([[float(well["x"]), float(well["y"])] for well in work["well_positions"]])

    def reach(point):
        return np.log(220 / np.maximum(np.linalg.norm(wells - point, axis=1), 0.1625))

    flows = np.linalg.solve([reach(well) for well in wells], np.full(16, np.pi * 15 * (29 - 6.5) * 6.5))
    exact = 14.5 - np.sqrt(14.5**2 - flows @ reach([4, 0]) / (np.pi * 15))
    result = checker.check(scheme)
    assert findings(result, "7.3.4b")[0]["value"] == approx(exact)
    assert findings(result, "7.3.13c")[0]["value"] == approx(flows.max())


def test_a_wide_pit_is_checked_between_its_edge_and_a_well_at_its_centre():
    """No well is within R = 40 m of the point (50, 50), so the water there does not fall at all."""
    scheme = load(ROOT / "rules" / PACK / "samples" / "four-wells.yaml")
    steps = range(-100, 100, 10)
    ring = [(i, -100) for i in steps] + [(100, i) for i in steps]
    ring += [(-x, -y) for x, y in ring]
    work = scheme["works"][0]
    work |= {"standards": [PACK], "plan": {"length": 200, "width": 200}, "design_drawdown": 1}
    work["well_positions"] = [{"x": x, "y": y} for x, y in [*ring, (0, 0)]]
    work["wells"]["count"] = 81
    work["aquifer"]["influence_radius"] = 40
    (finding,) = findings(checker.check(scheme), "7.3.4a")
    assert (finding["value"], finding["status"]) == (0, "fail")
