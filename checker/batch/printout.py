"""A result as the bytes to print, made in whichever process checked the scheme."""

import io
import json
import sys
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from typing import Any, NamedTuple


class Printout(NamedTuple):
    """What is wanted on standard output, and what that can show."""

    style: str = "json"
    encoding: str = "utf-8"
    coloured: bool = False

    @staticmethod
    def on_stdout(style: str) -> "Printout":
        return Printout(style, sys.stdout.encoding, style == "text" and _takes_colour())

    def of(self, result: dict[str, Any], lang: str) -> bytes:
        if self.style == "json":
            return _result_line(result, self.encoding)
        if not result["verdict"]:
            return b""
        from checker.report.terminal import print_summary

        content = io.BytesIO()
        with redirect_stdout((_Terminal if self.coloured else io.TextIOWrapper)(content, self.encoding)) as screen:
            print_summary(result, lang)
            screen.flush()
            return content.getvalue()


def json_line(data: object, encoding: str) -> bytes:
    return _encoder(encoding)(data) + b"\n"


def _encoder(encoding: str) -> Callable[[object], bytes]:
    """In UTF-8 where the output takes it, and in ASCII escapes elsewhere."""
    escaped = encoding.lower().replace("-", "") != "utf8"
    encoder = json.JSONEncoder(ensure_ascii=escaped, allow_nan=False, check_circular=False, separators=(",", ":"))
    return lambda data: encoder.encode(data).encode(errors="replace")


def _result_line(result: dict[str, Any], encoding: str) -> bytes:
    """Most of a result is steps that many traces share, and each of those is encoded once."""
    encoded, steps = _encoder(encoding), dict[int, bytes]()

    def with_list(entries: dict[str, Any], name: str, items: Iterable[bytes]) -> bytes:
        others = {key: value for key, value in entries.items() if key != name}
        return b"".join([encoded(others | {name: []})[:-2], b",".join(items), b"]}"])

    def step_of(step: object) -> bytes:
        return steps.get(id(step)) or steps.setdefault(id(step), encoded(step))

    findings = (with_list(finding, "trace", map(step_of, finding["trace"])) for finding in result["findings"])
    return with_list(result, "findings", findings) + b"\n"


class _Terminal(io.TextIOWrapper):
    """Stands in for the real one, whose width Rich finds by itself since workers share it."""

    def isatty(self) -> bool:
        return True


def _takes_colour() -> bool:
    """An old Windows console would show the escape codes as text."""
    from rich.console import detect_legacy_windows

    return sys.stdout.isatty() and not detect_legacy_windows()
