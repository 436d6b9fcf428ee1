"""The command line. `commands` declares it, and a command's own module is imported only when it runs."""

import atexit
import codecs
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from checker.batch.tuning import resume_sweeping, tune_process

_CUT_SHORT, _INTERRUPTED = 1, 130


def run(arguments: Sequence[str]) -> int:
    """Run one command, and return its exit status. Help and mistakes of usage raise `SystemExit`."""
    from checker.cli.commands import CHECKER, locale_language
    from checker.cli.parsing import parse

    command, options = parse(CHECKER, "checker", arguments)
    options["lang"] = options.get("lang") or options.get("page_lang") or locale_language()

    from checker.cli.printing import complain
    from checker.cli.status import UNUSABLE
    from checker.errors import Fault, InputError, Place

    module, function = command.function.split(":")
    perform = getattr(import_module(f"checker.cli.{module}"), function)
    resume_sweeping()
    try:
        return perform(**options) or 0
    except (InputError, Fault) as error:
        problems = error.problems if isinstance(error, InputError) else [error.at(Place())]
        complain(problems, options["lang"])
        return UNUSABLE


def main() -> NoReturn:
    """`run`, in a process of its own."""
    tune_process()
    codecs.register_error("nearest", _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest")
    status: int | None = None

    @atexit.register  # before any library's handler, and so run after them all
    def skip_teardown() -> None:
        """Freeing every object is slow and of no use. After a crash there is no status, and nothing is skipped."""
        if status is not None:
            os._exit(status)

    status = _run_and_flush()
    sys.exit(status)


def _run_and_flush() -> int:
    try:
        try:
            return run(sys.argv[1:])
        finally:
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
    except BrokenPipeError:
        return _CUT_SHORT
    except KeyboardInterrupt:
        return _INTERRUPTED


def _nearest(error: UnicodeError) -> tuple[str, int]:
    """A GBK console has no ³, so it gets kN/m3."""
    import unicodedata

    assert isinstance(error, UnicodeEncodeError)
    plain = unicodedata.normalize("NFKC", error.object[error.start : error.end])
    return plain.encode("ascii", "replace").decode(), error.end
