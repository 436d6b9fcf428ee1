"""What one check of a scheme computed, kept for the next check of nearly the same scheme."""

from collections.abc import Sequence

from checker.errors import Place
from checker.language.run import Run
from checker.language.values import Input, Record, Rows, Value
from checker.scheme.long_lists import Stated
from checker.scheme.reader import Work

_MOST_REUSES = 50
"""Values for rows that no longer exist pile up, so it starts afresh now and then."""


class Memory:
    """For one user at a time. It holds the scheme's data for as long as it is kept."""

    def __init__(self) -> None:
        self._runs: dict[object, Run] = {}
        self._reuses = 0

    def runs(self, works: Sequence[Work]) -> list[Run]:
        """A run for each work, which has every earlier value that no changed input bears on."""
        self._reuses = (self._reuses + 1) % _MOST_REUSES
        earlier = self._runs if self._reuses else {}
        changed: set[Input] = set()
        for work in works:  # all of them first, since they share the project's fields
            if run := earlier.get((work.key, work.type)):
                _update(run.work, work.record, changed)
        self._runs = {}
        for work in works:
            run = earlier.get((work.key, work.type))
            self._runs[work.key, work.type] = run.without(changed) if run else Run(work.record)
        return list(self._runs.values())


def _update(old: Record, new: Record, changed: set[Input]) -> None:
    for name, entry in old.fields.items():
        fresh: Input = new.fields[name]
        if not _update_within(entry.value, fresh.value, changed):
            entry.value = fresh.value
            changed.add(entry)
        if (entry.origin, entry.path, entry.place) != (fresh.origin, fresh.path, fresh.place):
            changed.add(entry)
        entry.origin, entry.path, entry.place = fresh.origin, fresh.path, fresh.place


def _update_within(old: Value, new: Value, changed: set[Input]) -> bool:
    """False if `old` cannot be made to stand for `new`."""
    if isinstance(old, Record) and isinstance(new, Record):
        _update(old, new, changed)
        return True
    if isinstance(old, Rows) and isinstance(new, Rows):
        alike = len(old) == len(new) and old.further == new.further
        return alike and all(_update_within(a, b, changed) for a, b in zip(old, new, strict=True))
    if isinstance(old, Stated) and isinstance(new, Stated):  # its rows' places are not compared, so it must have none
        return old.entry.place == new.entry.place == Place(field=new.entry.path) and old.data == new.data
    return type(old) is type(new) and bool(old == new)
