"""What the commands print: results on standard output, and remarks on standard error."""

import sys
from collections.abc import Iterable
from pathlib import Path

from checker.batch.printout import json_line
from checker.errors import InputError, Problem
from checker.files.output import write_whole
from checker.words import say


def print_bytes(content: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(content)
    sys.stdout.buffer.flush()


def print_json(data: object) -> None:
    print_bytes(json_line(data, sys.stdout.encoding))


def print_text(*lines: str) -> None:
    print(_printable("\n".join(lines)))


def remark(*lines: str) -> None:
    print(_printable("\n".join(lines)), file=sys.stderr)


def complain(problems: Iterable[Problem], lang: str) -> None:
    remark(InputError(problems).text(lang))


def write_output(path: Path, content: bytes, lang: str) -> None:
    write_whole(path, content)
    remark(say("input.written", file=path)[lang])


def _printable(text: str) -> str:
    from checker.report.wording import printable  # a check that prints JSON has no use for the module

    return printable(text)
