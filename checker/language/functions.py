"""Functions whose arguments are all evaluated first. Each is registered with its signature beside its code."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from checker.errors import Fault
from checker.expr import tree
from checker.language import operators, types
from checker.language.run import Env
from checker.language.terms import Term, Working
from checker.language.values import Unavailable, Value, failed, known, undecided

Implementation = TypeVar("Implementation", bound=Callable[..., Value])
Typing = Callable[[Mapping[str, types.Type], str], types.Type]
"""From the arguments' types and the call's text to the result's type. It raises a Fault if they do not fit."""


@dataclass(eq=False, repr=False)
class Function:
    implementation: Callable[..., Value]
    typing: Typing
    reads: bool
    """It reads records, so its first argument is the run."""
    arrays: bool
    spelled_out: bool
    """A trace shows the call with its arguments, not only its result."""
    layer_fields: tuple[str, ...]
    """What it reads of the rows in its first argument."""

    @cached_property
    def signature(self) -> inspect.Signature:
        return inspect.Signature(list(inspect.signature(self.implementation).parameters.values())[self.reads :])


FUNCTIONS: dict[str, Function] = {}


def function(
    name: str, typing: Typing, *, arrays: bool = False, spelled_out: bool = False, layer_fields: tuple[str, ...] = ()
) -> Callable[[Implementation], Implementation]:
    def register(implementation: Implementation) -> Implementation:
        reads = implementation.__code__.co_varnames[0] == "run"
        FUNCTIONS[name] = Function(implementation, typing, reads, arrays, spelled_out, layer_fields)
        return implementation

    return register


def takes(result: types.Type | Typing, **wanted: types.Type) -> Typing:
    def typing(found: Mapping[str, types.Type], text: str) -> types.Type:
        for name in wanted.keys() & found.keys():
            types.expect(found[name], wanted[name], f"{text}: {name}")
        return result(found, text) if callable(result) else result

    return typing


@dataclass(eq=False, repr=False)
class Apply(Term):
    function: Function
    arguments: Mapping[str, Term]

    def evaluate(self, env: Env) -> Value:
        values = {name: argument.evaluate(env) for name, argument in self.arguments.items()}
        if (kinds := set(map(type, values.values()))) != {float}:
            values = {name: known(value) if isinstance(value, list) else value for name, value in values.items()}
            if (unknown := undecided(values.values())) is not None:
                return unknown
            if np.ndarray in kinds and not self.function.arrays:
                return self.error("rules.not_in_search")
        try:
            result = self.function.implementation(*([env.run] if self.function.reads else []), **values)
            return operators.finite(float(result)) if isinstance(result, float) else result
        except Unavailable as unavailable:
            return unavailable.reason
        except Fault as fault:
            return failed(fault)
        except (ArithmeticError, ValueError, TypeError):
            return self.error("rules.no_value")

    def shown(self, env: Env, working: Working) -> tree.Node:
        if not self.function.spelled_out:
            return super().shown(env, working)
        assert isinstance(self.node, tree.Call)
        return replace(self.node, args=tuple(term.shown(env, working) for term in self.arguments.values()), keywords=())
