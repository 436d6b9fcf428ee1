"""Text that differs only in how it was typed, and the marks that stand for no value."""

import re

from checker.files.nodes import Node

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {
    **dict.fromkeys(map(ord, "\u3000\xa0\u2002\u2003\u2009\u202f"), ord(" ")),
    **dict.fromkeys(map(ord, "−‐‑‒–—―─﹣"), ord("-")),
    **dict.fromkeys(map(ord, "∶︰﹕"), ord(":")),
    **dict.fromkeys(map(ord, "〜∼"), ord("~")),
    **dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\ufeff")),
}
_ALIKE = str.maketrans({"粘": "黏", "ϕ": "φ", "ф": "φ", "_": None})
_NOT_GIVEN = re.compile(r"-*|[/\\]|n/a", re.IGNORECASE)

EXAMPLE_MARKS = {"zh": "【例】", "en": "[e.g.] "}
"""What a form's example values begin with. Such text is never data."""
_EXAMPLES = tuple(mark.strip() for mark in EXAMPLE_MARKS.values())
EMPTY_ROW = "{}"
_NONE = ("[]", "无", "没有", "none")
_PRESENT = (EMPTY_ROW, "有", "present")


def narrow(text: str) -> str:
    """Full-width forms as ASCII. Unicode's own folding would also turn 10² into 102, and ① into 1."""
    return (text if text.isascii() else text.translate(_NARROW)).strip()


def same_id(text: str) -> str:
    return narrow(text).casefold()


def fold(text: str) -> str:
    """What two spellings of one name have in common."""
    return "".join(same_id(text).translate(_ALIKE).split())


def is_dash(text: str) -> bool:
    return _NOT_GIVEN.fullmatch(narrow(text)) is not None


def is_blank(node: Node) -> bool:
    return node.value is None or (isinstance(node.value, str) and is_dash(node.value))


def is_example(node: Node) -> bool:
    return node.text.startswith(_EXAMPLES)


def says_none(node: Node) -> bool:
    """There is no such thing, which is more than not saying."""
    return fold(node.text) in _NONE


def says_present(node: Node) -> bool:
    return fold(node.text) in _PRESENT
