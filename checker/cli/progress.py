"""Progress on standard error: a bar on a terminal, and a line now and then in a log."""

import sys
from collections.abc import Iterable, Iterator
from typing import TypeVar

from checker.words import say

Item = TypeVar("Item")
_LINES = 20


def tracked(items: Iterable[Item], total: int, lang: str) -> Iterator[Item]:
    """The bar is taken down while the caller deals with an item, so that what it prints stays whole."""
    if total < 2:
        yield from items
        return
    label = say("batch.checking")[lang]
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

        columns = (label, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
        bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
        task = bar.add_task(label, total=total)
        with bar:
            for done, item in enumerate(items, 1):
                bar.update(task, completed=min(done, total))
                bar.stop()
                yield item
                bar.start()
    else:
        for done, item in enumerate(items, 1):
            yield item
            if done <= total and done * _LINES // total > (done - 1) * _LINES // total:
                print(f"{label} {done}/{total}", file=sys.stderr)
