import itertools
import math

import numpy as np
import pytest

from checker.errors import Fault
from checker.language import types
from checker.language.values import Undecided
from tests.support import bound, value_of

UNKNOWN = types.TRUTH


@pytest.mark.parametrize(("a", "b"), list(itertools.product([True, False, UNKNOWN], repeat=2)))
@pytest.mark.parametrize(
    ("text", "python"),
    [
        ("a and b", lambda a, b: a and b),
        ("a or b", lambda a, b: a or b),
        ("not a or b", lambda a, b: not a or b),
        ("All(a, b)", lambda a, b: a and b),
        ("Any(a, b)", lambda a, b: a or b),
        ("All(b for i in [1] if a)", lambda a, b: not a or b),
        ("Any(b for i in [1] if a)", lambda a, b: a and b),
        ("Piecewise((True, a), (b, True))", lambda a, b: a or b),
    ],
)
def test_a_result_is_known_exactly_when_every_completion_agrees(text, python, a, b):
    completions = ([True, False] if side is UNKNOWN else [side] for side in (a, b))
    possible = {python(*pair) for pair in itertools.product(*completions)}
    result = value_of(text, a=a, b=b)
    assert isinstance(result, Undecided) if len(possible) == 2 else result is possible.pop()


@pytest.mark.parametrize(
    "text",
    [
        "0 * x",
        "Max(x, 1)",
        "Sum(i for i in [1, 2] if i > x)",
        "Count(i for i in [1] if i > x)",
        "x in (1, 2)",
        "1 < x < 2",
    ],
)
def test_a_missing_number_is_never_filled_in(text):
    assert [missing.path for missing in value_of(text, x=types.PLAIN).missing] == ["x"]


def test_all_missing_inputs_are_named_at_once():
    assert [m.path for m in value_of("x + sqrt(y) > x", x=types.PLAIN, y=types.PLAIN).missing] == ["x", "y"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1.1 * 3 <= 3.3", True),
        ("1.1 * 3 > 3.3", False),
        ("1.1 * 3 == 3.3", True),
        ("3.3000001 <= 3.3", False),
        ("3.2999999 >= 3.3", False),
        ("0.1 + 0.2 - 0.3 <= 0", True),
        ("1e-12*m/second < 2e-12*m/second", True),
        ("110*mm == 0.11*m", True),
        ("ceiling(0.07 * 100)", 7),
        ("ceiling(7.0001)", 8),
        ("floor(0.29 * 100)", 29),
        ('Date("2022-01-01") + 36*hour > Date("2022-01-02")', True),
    ],
)
def test_at_a_limit(text, expected):
    assert value_of(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Sum(k**2, (k, 1, 10))", 385),
        ("Product(k, (k, 1, 5))", 120),
        ("Integral(sin(x*rad), (x, 0, pi))", 2),
        ("Integral(Piecewise((1, 0.501 < x < 0.502), (0, True)), (x, 0, 1), [0.501, 0.502])", 0.001),
        ("Root(x**2 - 2, (x, 0, 5))", math.sqrt(2)),
        ("ArgMax(x * exp(-x), (x, 0, 7))", 1),
        ("StdDev(2, 4, 4, 4, 5, 5, 7, 9)", math.sqrt(32 / 7)),
        ("ArgMin(Abs(i - 4) for i in [1, 5, 9])", 5),
        ("SortedBy(-i for i in [1, 5, 3])", [5, 3, 1]),
        ("Distinct(Join([1, 2], Range(2, 4)))", [1, 2, 3]),
        ("Interpolate(15, [10, 20, 40], [1, 2, 10])", 1.5),
        ("[w.last - w.first for w in Windows([1, 4, 9], 2)]", [3, 5]),
        ("First(i for i in [1, 5, 9] if i > 2) + Last([7, 8]) + [4, 6][2]", 19),
        ('sqrt(9*m**2) / Unit("mm")', 3000),
        ("log(1000, 10)", 3),
        ("[x / m for x in Solve([[2*m, 1*m], [1*m, 3*m]], [5*m**2, 10*m**2])]", [1, 3]),
        ("[p.x / m for p in Join([Row(x=0)], [Row(x=i*m) for i in [2, 3]])]", [0, 2, 3]),
    ],
)
def test_functions(text, expected):
    assert value_of(text) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 / (2 - 2)", "division by zero"),
        ("1 / cos(90*deg)", "division by zero"),
        ("sqrt(-1)", "no finite real value"),
        ("(-8)**0.5", "no finite real value"),
        ("log(0)", "no finite real value"),
        ("Solve([[1, 2], [2, 4]], [1, 2])[1]", "no finite real value"),
        ("9**exp(9)", "no finite real value"),
        ("1e308 * 10", "no finite real value"),
        ("Root(x**2 + 1, (x, 0, 5))", "no root"),
        ("Root(1 / (x - 1.01), (x, 0, 5))", ""),
        ("Piecewise((1, 1 > 2))", "no branch"),
        ("Max(i for i in [1] if i > 2)", "too few rows"),
        ("[1, 2][0]", "no such row"),
        ("Interpolate(50, [10, 20], [1, 2])", "not extrapolated"),
    ],
)
def test_what_cannot_be_evaluated_is_an_error_with_its_cause(text, cause):
    assert cause in value_of(f"{text} > 0").errors[0]["en"]


@pytest.mark.parametrize(
    "text",
    [
        "1*m + 1*kN",
        "[Row(x=h), Row(x=alpha)]",
        "h <= 20",
        "alpha <= 20",
        "sin(45)",
        "tan(45 - alpha/2)",
        "exp(h)",
        "2**h",
        "h**(h/m)",
        "Max(h, 1)",
        "Piecewise((h, h > 0), (1, True))",
        "ceiling(h)",
        "h and h",
        "(h > 0) + 1",
        "Count(i > 1 for i in [1, 2])",
        '"a" < "b"',
        "Sum(1, (k, 0, h))",
    ],
)
def test_dimensions_and_types_are_checked_before_anything_runs(text):
    with pytest.raises(Fault):
        value_of(text, h=(1, "m"), alpha=(10, "deg"))


def test_a_numpy_scalar_is_judged_like_a_number():
    term, env = bound("x <= 1", x=9)
    assert term.evaluate(env.with_("x", np.float64(9))) is False
