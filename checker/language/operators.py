"""Arithmetic and comparison of known values, single or in arrays."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.expr.numbers import TOLERANCE, equal
from checker.expr.tree import ARITHMETIC
from checker.language.values import Value

CANCELLED = 1e-13
"""A sum this small beside its terms is their float noise."""
FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def calculate(op: str, a: Value, b: Value) -> Value:
    if isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
        return ARITHMETIC[op](a, b)
    result = math.pow(a, b) if op == "**" else ARITHMETIC[op](a, b)
    if op in "+-" and abs(result) <= CANCELLED * abs(a):
        return 0.0
    return finite(result)


def finite(value: float) -> float:
    if not math.isfinite(value):
        raise OverflowError
    return value


def compare(op: str, a: Value, b: Value, order: Sequence[str] = ()) -> Value:
    """At a limit, numbers within the tolerance are equal: ≤ holds and < does not."""
    if order and op not in ("==", "!="):
        a, b = (_rank(side, order) for side in (a, b))
    if isinstance(a, float) and isinstance(b, float):
        a, b = float(a), float(b)  # NumPy's own scalars would give a truth value that is no bool
        same: Any = equal(a, b)
    elif not isinstance(a, np.ndarray) and not isinstance(b, np.ndarray):
        same = a == b
    elif np.asarray(a).dtype.kind == np.asarray(b).dtype.kind == "f":
        if np.count_nonzero(np.isnan(a) | np.isnan(b)):
            raise ValueError
        same = np.abs(a - b) <= TOLERANCE * np.maximum(np.abs(a), np.abs(b))
    else:
        same = a == b
    differs = same ^ True
    match op:
        case "==":
            return same
        case "!=":
            return differs
        case "<=" | ">=":
            return same | (a < b if op == "<=" else a > b)
    return differs & (a < b if op == "<" else a > b)


def _rank(value: Value, order: Sequence[str]) -> Value:
    if isinstance(value, np.ndarray):
        return np.vectorize(order.index, otypes=[float])(value)
    return float(order.index(value))
