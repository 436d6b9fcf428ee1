"""SymPy's elementary functions. Trigonometry takes and gives angles, never bare numbers."""

import math
import weakref
from collections.abc import Callable, Mapping
from fractions import Fraction

import numpy as np

from checker.expr.numbers import TOLERANCE
from checker.expr.units import combine
from checker.language import types
from checker.language.functions import Typing, function, takes
from checker.language.values import Value

_ANGLE = types.number("deg")
_NOISE = 1e-15
_at_hand: dict[int, tuple[Value, Value]] = {}


def _register(name: str, typing: Typing, single: Callable[[float], float], many: Callable[[Value], Value]) -> None:
    @function(name, typing, arrays=True, spelled_out=True)
    def apply(x: Value) -> Value:
        return many(x) if isinstance(x, np.ndarray) else float(single(x))


def _exact_zero(trigonometric: Callable[[float], float]) -> Callable[[float], float]:
    """cos(90°) is 0, so dividing by it is an error and not a huge capacity."""
    return lambda x: 0.0 if abs(value := trigonometric(x)) < _NOISE * abs(x) else value


def with_sines_and_cosines(angles: Value, sines: Value, cosines: Value) -> Value:
    """The array of angles. For as long as it lives, `sin` and `cos` of it give these and compute nothing."""
    _at_hand[id(angles)] = sines, cosines
    weakref.finalize(angles, _at_hand.pop, id(angles))
    return angles


def _sines(x: Value) -> Value:
    return _at_hand[id(x)][0] if id(x) in _at_hand else np.sin(x)


def _cosines(x: Value) -> Value:
    return _at_hand[id(x)][1] if id(x) in _at_hand else np.cos(x)


def _root_type(found: Mapping[str, types.Type], text: str) -> types.Type:
    return types.Number(combine([(types.numeric(found["x"], text).dimension, Fraction(1, 2))]))


def _sign_type(found: Mapping[str, types.Type], text: str) -> types.Type:
    types.numeric(found["x"], text)
    return types.PLAIN


def _atan2_type(found: Mapping[str, types.Type], text: str) -> types.Type:
    types.numeric(types.common(found.values(), text), text)
    return _ANGLE


def _floor(x: Value) -> Value:
    return np.floor(x + TOLERANCE * np.minimum(np.abs(x), 1e6))


def _ceiling(x: Value) -> Value:
    return 0.0 - _floor(-x)


_sin, _cos = _exact_zero(math.sin), _exact_zero(math.cos)
_OF_ANGLE, _TO_ANGLE = takes(types.PLAIN, x=_ANGLE), takes(_ANGLE, x=types.PLAIN)
_OF_NUMBER = takes(types.PLAIN, x=types.PLAIN)

_register("sin", _OF_ANGLE, _sin, _sines)
_register("cos", _OF_ANGLE, _cos, _cosines)
_register("tan", _OF_ANGLE, _exact_zero(math.tan), np.tan)
_register("cot", _OF_ANGLE, lambda x: _cos(x) / _sin(x), lambda x: 1 / np.tan(x))
for _name in ("asin", "acos", "atan"):
    _register(_name, _TO_ANGLE, getattr(math, _name), getattr(np, _name))
for _name in ("exp", "sinh", "cosh", "tanh"):
    _register(_name, _OF_NUMBER, getattr(math, _name), getattr(np, _name))
_register("floor", _OF_NUMBER, _floor, _floor)
_register("ceiling", _OF_NUMBER, _ceiling, _ceiling)
_register("sqrt", _root_type, math.sqrt, np.sqrt)
_register("Abs", lambda found, text: types.numeric(found["x"], text), abs, np.abs)
_register("sign", _sign_type, np.sign, np.sign)


@function("log", takes(types.PLAIN, x=types.PLAIN, base=types.PLAIN), arrays=True, spelled_out=True)
def log(x: Value, base: float = math.e) -> Value:
    return np.log(x) / math.log(base) if isinstance(x, np.ndarray) else math.log(x, base)


@function("atan2", _atan2_type, arrays=True, spelled_out=True)
def atan2(y: Value, x: Value) -> Value:
    return np.arctan2(y, x)
