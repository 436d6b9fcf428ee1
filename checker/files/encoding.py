"""Bytes to text. The encoding is told from the content, and a file that fits none is refused."""

import codecs
import re

from checker.errors import Fault, InputError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
_SAMPLE = 200_000
_HAN = "[\u4e00-\u9fff]"
_FOREIGN = re.compile("[\u0180-\u02d9\u02db-\u0390\u03f6-\u07ff]")
"""What a few GBK characters look like when they happen to be valid UTF-8: 细砂 comes out as ϸɰ."""


def decode(content: bytes, file: str) -> str:
    """UTF-8, UTF-16, UTF-32, GBK or GB18030, with every line end made a line feed."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError([Fault("files.encoding").at(Place(file, line))]) from None
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if "\x00" in text:
        raise InputError([Fault("files.not_text").at(Place(file, text.count("\n", 0, text.index("\x00")) + 1))])
    return text


def _unmarked(content: bytes) -> str:
    head = content[:_SAMPLE].rstrip(b"\x00")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 20 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        text = content.decode("utf-8")
    except UnicodeDecodeError as error:
        return "gb18030" if _reads_as_chinese(content, error.start) else "utf-8"
    if _FOREIGN.search(text) and not re.search(_HAN, text) and "\ufffd" not in content.decode("gb2312", "replace"):
        return "gb18030"
    return "utf-8"


def _reads_as_chinese(content: bytes, start: int) -> bool:
    """Nearly any bytes are valid GB18030, so damaged UTF-8 and Western code pages have to be ruled out."""
    sample = content[max(start - _SAMPLE, 0) : start + _SAMPLE]
    as_utf8 = sample.decode("utf-8", "replace")
    if len(re.findall(_HAN, as_utf8)) > as_utf8.count("\ufffd"):
        return False
    han = re.findall(_HAN, sample.decode("gb18030", "replace"))
    swallowed = sum(character.encode("gb18030")[-1] < 0x80 for character in han)  # é and the letter after it
    return not han or swallowed < len(han)
