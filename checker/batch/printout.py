"""A result as the bytes to print, made in whichever process checked the scheme."""

import io
import json
import sys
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
            return json_line(result, self.encoding)
        if not result["verdict"]:
            return b""
        from checker.report.terminal import print_summary

        content = io.BytesIO()
        with redirect_stdout((_Terminal if self.coloured else io.TextIOWrapper)(content, self.encoding)) as screen:
            print_summary(result, lang)
            screen.flush()
            return content.getvalue()


def json_line(data: object, encoding: str) -> bytes:
    """In UTF-8 where the output takes it, and in ASCII escapes elsewhere. A lazy sequence is written as a list."""
    escaped = encoding.lower().replace("-", "") != "utf8"
    text = json.dumps(
        data, ensure_ascii=escaped, allow_nan=False, check_circular=False, separators=(",", ":"), default=list
    )
    return text.encode(errors="replace") + b"\n"


class _Terminal(io.TextIOWrapper):
    """Stands in for the real one, whose width Rich finds by itself since workers share it."""

    def isatty(self) -> bool:
        return True


def _takes_colour() -> bool:
    """An old Windows console would show the escape codes as text."""
    from rich.console import detect_legacy_windows

    return sys.stdout.isatty() and not detect_legacy_windows()
