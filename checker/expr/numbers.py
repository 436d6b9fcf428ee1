"""The one policy for comparing and printing numbers."""

import math
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import pairwise

TOLERANCE = 1e-9
"""Two numbers are equal when they differ by no more than this share of the larger."""
DIGITS = 5
KEPT_DIGITS = 13
_TIDY = f".{KEPT_DIGITS}g"
_EPOCH = datetime(1970, 1, 1)


def equal(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE)


def tidy(value: float) -> float:
    """Drop the noise of a unit conversion, far below the tolerance: 110.00000000000001 is 110."""
    return float(format(value, _TIDY)) + 0.0


def show(value: float, digits: int = DIGITS) -> str:
    """`digits` significant digits, without an exponent for everyday sizes."""
    if 10**digits <= abs(value) + 0.5 < 1e12:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"


def digits_to_tell(values: Sequence[float], least: int = DIGITS) -> int:
    """Enough digits for neighbours that differ to be seen to differ."""
    for digits in range(least, 13):
        if all(equal(a, b) or show(a, digits) != show(b, digits) for a, b in pairwise(values)):
            return digits
    return max(least, 13)


def to_seconds(iso: str) -> float:
    return (datetime.fromisoformat(iso) - _EPOCH).total_seconds()


def to_iso(seconds: float) -> str:
    return (_EPOCH + timedelta(seconds=round(seconds))).isoformat(" ").removesuffix(" 00:00:00")
