"""Jobs in worker processes, with the outcomes in the order of the jobs.

Each worker has a pipe of its own. Those of `ProcessPoolExecutor` share locks, so one that is killed can hang the rest.
"""

import multiprocessing
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import wait
from typing import Any, Protocol, TypeVar

from checker.batch.tuning import tune_worker

_MOST_PROCESSES = 61
"""Windows allows no more."""
_MOST_HELD, _MOST_HELD_BYTES = 1000, 64 * 2**20
"""Outcomes that wait their turn behind a slow job. Until there are this many, the other processes go on."""


class _Measurable(Protocol):
    def size(self) -> int: ...


Job = TypeVar("Job")
Outcome = TypeVar("Outcome", bound=_Measurable)


def in_processes(
    jobs: Sequence[Job], work: Callable[[Job], Outcome], killed: Callable[[Job], Outcome], processes: int
) -> Iterator[Outcome]:
    """A job whose process dies is tried in a new one. If that dies too, its outcome is `killed(job)`."""
    idle = [_Worker(work) for _ in range(min(processes, _MOST_PROCESSES))]
    busy: dict[Any, tuple[_Worker, int]] = {}
    waiting, retried = deque(range(len(jobs))), set()
    held: dict[int, Outcome] = {}

    def start(worker: _Worker, number: int) -> None:
        busy[worker.pipe] = worker, number
        with suppress(OSError):  # it has died, as its pipe will show
            worker.pipe.send(jobs[number])

    def hand_out() -> None:
        room = len(held) < _MOST_HELD and sum(each.size() for each in held.values()) < _MOST_HELD_BYTES
        while room and idle and waiting:
            start(idle.pop(), waiting.popleft())

    def collect(pipe: Any) -> None:
        worker, number = busy[pipe]
        try:
            held[number] = pipe.recv()
        except (EOFError, OSError):
            worker.stop()
            worker = _Worker(work)
            if number in retried:
                held[number] = killed(jobs[number])
        del busy[pipe]
        if number in held:
            idle.append(worker)
        else:
            retried.add(number)
            start(worker, number)

    try:
        for turn in range(len(jobs)):
            hand_out()
            while turn not in held:
                for pipe in wait(list(busy)):
                    collect(pipe)
                hand_out()
            yield held.pop(turn)
    finally:
        for worker in (*idle, *(worker for worker, _ in busy.values())):
            worker.stop()


class _Worker:
    def __init__(self, work: Callable[[Any], Any]) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self.process.start()
        far_end.close()
        with suppress(OSError):
            self.pipe.send(work)  # only now, so that the process is tuned before it imports anything heavy

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def _serve(pipe: Any) -> None:
    tune_worker()
    with suppress(EOFError, ConnectionError):  # the parent has gone
        work = pipe.recv()
        while True:
            pipe.send(work(pipe.recv()))
