"""Jobs in worker processes, with the outcomes in the order of the jobs."""

import multiprocessing
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from typing import Protocol, TypeVar

from checker.batch.tuning import tune_worker

_MOST_PROCESSES = 61
"""Windows allows no more."""
_IN_HAND = 3
"""Unfinished jobs for each process, so that none waits for the parent."""
_MOST_HELD, _MOST_HELD_BYTES = 1000, 64 * 2**20
"""Outcomes that wait their turn behind a slow job. Until there are this many, the other processes go on."""


class _Measurable(Protocol):
    def size(self) -> int: ...


Job = TypeVar("Job")
Outcome = TypeVar("Outcome", bound=_Measurable)


def in_processes(
    jobs: Sequence[Job], work: Callable[[Job], Outcome], killed: Callable[[Job], Outcome], processes: int
) -> Iterator[Outcome]:
    """When a process dies, the first unfinished job is run alone. If that dies too, its outcome is `killed(job)`."""
    waiting = deque(jobs)
    while waiting:
        yield from _until_broken(waiting, work, min(processes, _MOST_PROCESSES))
        if waiting:
            job = waiting.popleft()
            yield from list(_until_broken(deque([job]), work, 1)) or [killed(job)]


def _until_broken(waiting: deque[Job], work: Callable[[Job], Outcome], processes: int) -> Iterator[Outcome]:
    """A job leaves `waiting` only with its outcome."""
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), tune_worker)
    started: deque[Future[Outcome]] = deque()
    unfinished: set[Future[Outcome]] = set()
    held_bytes = 0
    try:
        while waiting:
            most = min(len(waiting), _MOST_HELD) if held_bytes < _MOST_HELD_BYTES else 0
            while len(started) < most and len(unfinished) < processes * _IN_HAND:
                started.append(pool.submit(work, waiting[len(started)]))
                unfinished.add(started[-1])
            if started[0] in unfinished:
                finished, unfinished = wait(unfinished, return_when=FIRST_COMPLETED)
                held_bytes += sum(future.result().size() for future in finished)
            else:
                outcome = started.popleft().result()
                held_bytes -= outcome.size()
                waiting.popleft()
                yield outcome
    except BrokenProcessPool:
        pass
    finally:
        pool.shutdown(cancel_futures=True)
