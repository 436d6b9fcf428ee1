"""Jobs in worker processes, on stand-ins for schemes."""

import multiprocessing
import os
import time
from pathlib import Path
from typing import NamedTuple

import pytest

from checker.batch import pool


class Done(NamedTuple):
    name: str

    def size(self):
        return 1


def work(job):
    """Leaves a file named for the job. `slow-N` waits a while for job N, and says whether that ran."""
    if job.name == "fatal":
        os._exit(1)
    job.touch()
    if not job.name.startswith("slow"):
        return Done(job.name)
    _, awaited, seconds = job.name.split("-")
    deadline = time.monotonic() + float(seconds)
    while not job.with_name(awaited).exists() and time.monotonic() < deadline:
        time.sleep(0.01)
    return Done("overtaken" if job.with_name(awaited).exists() else "alone")


def outcomes(folder: Path, *names):
    jobs = [folder / str(name) for name in names]
    return [done.name for done in pool.in_processes(jobs, work, lambda _: Done("killed"), 2)]


def test_a_slow_job_does_not_idle_the_other_process_and_the_order_is_kept(tmp_path):
    assert outcomes(tmp_path, "slow-99-30", *range(100)) == ["overtaken", *map(str, range(100))]


def test_outcomes_do_not_pile_up_behind_a_slow_job(tmp_path, monkeypatch):
    monkeypatch.setattr(pool, "_MOST_HELD_BYTES", 5)
    assert outcomes(tmp_path, "slow-29-1", *range(30)) == ["alone", *map(str, range(30))]


def test_only_the_job_that_kills_its_process_is_lost(tmp_path):
    assert outcomes(tmp_path, "fatal", 1, 2) == ["killed", "1", "2"]


@pytest.mark.parametrize("victims", [1, 2])
def test_a_process_that_is_killed_while_idle_holds_nothing_up(tmp_path, victims):
    others = set(multiprocessing.active_children())
    found = pool.in_processes([tmp_path / str(number) for number in range(3)], work, lambda _: Done("killed"), 2)
    first = next(found)
    time.sleep(0.3)
    for process in list(set(multiprocessing.active_children()) - others)[:victims]:
        process.kill()
    assert [done.name for done in (first, *found)] == ["0", "1", "2"]
    assert set(multiprocessing.active_children()) <= others
