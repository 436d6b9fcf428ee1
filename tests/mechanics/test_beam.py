"""The beam against textbook closed forms, statics and a finer mesh."""

from math import cos, cosh, exp, pi, sin, sinh

import numpy as np
import pytest
from pytest import approx

from checker.mechanics.beam import Beam, Stage, Support, Twin, solve, solve_stages
from checker.mechanics.diagram import Diagram
from checker.mechanics.numerics import NoSolution, fixed_point

EI, K, RIGID = 2e5, 5e4, 1e13
WAVE = (K / 4 / EI) ** 0.25


def even(value, start, end):
    return Diagram([start, end], [value, value])


def force(value, at):
    """A support with no stiffness is a point load."""
    return Support(at, 0.0, -value)


WALL = Beam(
    0, 16, 6e5,
    loads=[Diagram([0, 5.03, 5.03, 16], [0, 60, 35, 120])],
    bed=Diagram([9, 11.7, 11.7, 16], [0, 2e4, 9e4, 2e5]),
    supports=[Support(1.1, 4e4, 50), Support(1.12, 1e4), Support(5.5, 9e3, 120, 0.002)],
)  # fmt: skip


def test_a_long_bedded_beam_under_a_central_load():
    line = solve(Beam(0, 60, EI, bed=even(K, 0, 60), supports=[force(100, 30)])).lines[0]
    far = WAVE * abs(line.x - 30)
    assert line.displacement == approx(100 * WAVE / 2 / K * np.exp(-far) * (np.cos(far) + np.sin(far)), abs=2e-7)
    assert line.moment == approx(-100 / 4 / WAVE * np.exp(-far) * (np.cos(far) - np.sin(far)), abs=0.01)
    assert line.shear[line.x == 30] == approx([-50, 50])


def test_a_long_bedded_beam_under_an_end_load():
    line = solve(Beam(0, 40, EI, bed=even(K, 0, 40), supports=[force(100, 0)]), 200).lines[0]
    assert line.displacement[0] == approx(2 * 100 * WAVE / K, rel=1e-5)
    assert line.moment.max() == approx(100 / WAVE * exp(-pi / 4) * sin(pi / 4), rel=1e-3)


def test_a_short_bedded_beam_under_a_central_load():
    line = solve(Beam(0, 5, EI, bed=even(K, 0, 5), supports=[force(100, 2.5)])).lines[0]
    a = WAVE * 5
    assert line.displacement.max() == approx(100 * WAVE / 2 / K * (cosh(a) + cos(a) + 2) / (sinh(a) + sin(a)))
    assert -line.moment.min() == approx(100 / 4 / WAVE * (cosh(a) - cos(a)) / (sinh(a) + sin(a)))


def test_a_rigid_pile_in_a_bed_that_stiffens_with_depth():
    line = solve(Beam(0, 2, 1e8, bed=Diagram([0, 2], [0, 2e4]), supports=[force(10, 0)])).lines[0]
    assert line.displacement[[0, -1]] == approx([18 * 10 / (1e4 * 4), -6 * 10 / (1e4 * 4)], rel=1e-3)


def test_a_beam_continuous_over_two_spans():
    response = solve(Beam(0, 8, EI, [even(10, 0, 8)], supports=[Support(x, RIGID) for x in (0, 4, 8)]))
    assert response.forces == approx([15, 50, 15])
    assert response.lines[0].moment.max() == approx(10 * 4**2 / 8)


def test_forces_and_moments_balance():
    response = solve(WALL, 200)
    line = response.lines[0]
    load = 5.03 * 30 + 10.97 * 77.5
    assert sum(response.forces) + response.bed_force == approx(load)
    x = (np.arange(160_000) + 0.5) / 10_000
    net = WALL.loads[0].at(x) - WALL.bed.at(x) * np.interp(x, line.x, line.displacement)
    assert np.dot(response.forces, [1.1, 1.12, 5.5]) == approx((net * x).sum() / 10_000, rel=1e-3)
    assert [line.shear[-1], line.moment[-1]] == approx([0, 0], abs=1e-4)


def test_results_converge_with_the_mesh():
    exact = solve(WALL, 256).forces[2]
    errors = [abs(solve(WALL, elements).forces[2] / exact - 1) for elements in (8, 16, 32, None)]
    assert errors == sorted(errors, reverse=True) and errors[0] > 1e-5 and errors[-1] < 1e-6


def test_a_support_starts_from_the_stage_before_and_gives_its_force_back_when_removed():
    beam = Beam(0, 6, EI, supports=[Support(0, RIGID), Support(6, RIGID), Support(3, 4e4, preload=5)])
    steps = [(10, False), (30, True), (30, False)]
    stages = [Stage([even(q, 0, 6)], Diagram(), [True, True, acts]) for q, acts in steps]
    first, propped, freed = solve_stages(beam, stages)
    sag, give = 5 * 6**4 / 384 / EI, 6**3 / 48 / EI
    assert [first.forces[2], propped.forces[2], freed.forces[2]] == approx(
        [0, (4e4 * 20 * sag + 5) / (1 + 4e4 * give), 0]
    )
    assert freed.lines[0].displacement.max() == approx(30 * sag)


def test_a_one_way_support_lets_go():
    supports = [Support(0, RIGID), Support(4, RIGID), Support(8, RIGID)]
    beam = Beam(0, 8, EI, [even(10, 0, 4)], supports=supports)
    assert solve(beam).forces[2] == approx(-10 * 4 / 16)
    supports[2] = supports[2]._replace(one_way=True)
    assert solve(beam).forces == approx([20, 20, 0])


def test_linked_beams_sway_as_a_portal_frame():
    """Both feet are pinned: a stiff contact spring holds the second to the first."""
    twin = Twin([Diagram([0, 1e-6], [1e7, 1e7])], Diagram([4 - 1e-6, 4], [1e17, 1e17]), 3, 1e7, 1e5, 1e11)
    response = solve(Beam(0, 4, EI, supports=[Support(4, RIGID)], twin=twin))
    sway = 10 * 4**3 / (6 * EI) + 10 * 4**2 * 3 / (12 * 1e5) + 2 * 10 * (4 / 3) ** 2 * 4 / 1e7
    assert [line.displacement[0] for line in response.lines] == approx([sway, sway], rel=1e-4)
    assert [line.moment[0] for line in response.lines] == approx([-20, -20], rel=1e-4)
    assert response.axial_force == approx(10 * 4 / 3, rel=1e-4)


def test_contact_springs_do_not_pull():
    apart = WALL._replace(twin=Twin([even(-30, 0, 16)], Diagram(), 3, 1e7, 1e6, 1e11))
    touching = apart._replace(twin=apart.twin._replace(contact=even(1e5, 4, 16)))
    assert solve(touching).forces == approx(solve(apart).forces)


def test_a_mechanism_or_a_support_off_the_beam_has_no_solution():
    with pytest.raises(NoSolution):
        solve(Beam(0, 4, EI, [even(1, 0, 4)], supports=[Support(1, RIGID)]))
    with pytest.raises(ValueError):
        solve(WALL._replace(supports=[Support(17, 1.0)]))


def test_a_diagram_keeps_a_jump_and_finds_a_kink():
    diagram = Diagram.of(lambda x: max(x - 0.7, 0) + 5 * (x > 2), 0, 3, [2])
    assert diagram.at(np.array([0.69, 0.71, 1.999, 2.001, 3.1])) == approx([0, 0.01, 1.299, 6.301, 0], abs=1e-4)


@pytest.mark.parametrize(
    ("function", "found"), [(lambda x: 3 * x**0.5, 9), (lambda x: x / 2, 1), (lambda x: 2 * x, 50)]
)
def test_a_fixed_point_stays_in_its_range(function, found):
    assert fixed_point(function, 1, 50) == approx(found, rel=1e-5)
