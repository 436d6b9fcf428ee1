"""The Python interface."""

import gc
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from os import PathLike
from pathlib import Path
from typing import Any

from checker.engine.decisions import read_review
from checker.engine.result import evaluate
from checker.files.nodes import Node, from_data, read_yaml
from checker.forms.opening import open_scheme
from checker.packs.library import Library, open_library

Source = str | PathLike[str] | Mapping[str, Any]


def check(
    scheme: Source,
    *,
    rules: Iterable[str | PathLike[str]] | str | PathLike[str] = (),
    suggest: bool = False,
    review: Source | None = None,
    lazy: bool = False,
) -> dict[str, Any]:
    """Check a scheme, given as a file or as a mapping, and return the result as plain JSON data.

    A file is YAML, JSON or a workbook, and may point to tables in its own folder. A mapping can point to none.
    `rules` are folders of further packs. With `suggest`, each failed check says what would pass it. `review` holds a
    reviewer's decisions. With `lazy`, the trace of a finding on a row of a long table is a sequence that is worked out
    when first read; `json.dumps(result, default=list)` gives the same JSON. The garbage collector is then paused
    for the length of the call.

    Raises `InputError`, with every fault found, if any of these cannot be used.
    """
    library = open_library([rules] if isinstance(rules, str | PathLike) else rules)
    decisions = None
    if review is not None:
        decisions = read_review(from_data(review) if isinstance(review, Mapping) else read_yaml(Path(review)))
    with _unswept() if lazy else nullcontext():
        return evaluate(_opened(scheme, library), library, suggest=suggest, review=decisions, lazy=lazy)


def check_with(scheme: Source, library: Library, trial: Mapping[str, str] | None = None) -> dict[str, Any]:
    return evaluate(_opened(scheme, library), library, trial)


@contextmanager
def _unswept() -> Iterator[None]:
    """While many lasting objects are made, the garbage collector would go through them again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _opened(scheme: Source, library: Library) -> Node:
    return from_data(scheme) if isinstance(scheme, Mapping) else open_scheme(Path(scheme), library.schemas)
