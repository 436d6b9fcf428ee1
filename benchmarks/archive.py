"""A folder of the example schemes, over and over: its time on one core and on two, and its memory."""

import shutil
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

from benchmarks.measuring import CHECKER, Cost, command
from checker.resources import EXAMPLES

SCHEMES, LARGE = 1000, 10_000


def run(folder: Path) -> Iterator[str]:
    _fill(folder, SCHEMES)
    _check(EXAMPLES, 2)  # so that neither run pays for filling the cache
    one, two = _check(folder, 1), _check(folder, 2)
    ratio = one.seconds / two.seconds
    yield f"{SCHEMES:,} schemes: one core {one.seconds:.0f} s, two {two.seconds:.0f} s ({ratio:.2f} times faster)"
    yield f"largest process: on one core {one.megabytes:.0f} MB, on two {two.megabytes:.0f} MB"


def run_large(folder: Path) -> Iterator[str]:
    _fill(folder, LARGE)
    _check(EXAMPLES, 2)
    yield f"{LARGE:,} schemes on two cores: largest process {_check(folder, 2).megabytes:.0f} MB"


def _fill(folder: Path, count: int) -> None:
    for number, example in enumerate(islice(cycle(sorted(EXAMPLES.glob("*.yaml"))), count)):
        shutil.copy(example, folder / f"{number}.yaml")


def _check(folder: Path, processes: int) -> Cost:
    return command([*CHECKER, "check", folder, "--format", "json", "--jobs", str(processes)])
