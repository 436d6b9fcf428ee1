"""Files that are not a scheme's data. They are told by content, since files are often given the wrong suffix."""

import io
from contextlib import suppress
from typing import Literal

from checker.errors import Fault, InputError, Place
from checker.files.workbook import COMPOUND, ZIP

Kind = Literal["docx", "old_word", "pdf", "encrypted"]

_BY_SUFFIX: dict[str, Kind] = {"docx": "docx", "doc": "old_word", "wps": "old_word", "rtf": "old_word", "pdf": "pdf"}


class NotAForm(InputError):
    """A table, or any other workbook that is no scheme. `ours` if it is the summary of an earlier run."""

    def __init__(self, file: str, ours: bool = False) -> None:
        super().__init__([Fault("forms.not_a_form").at(Place(file))])
        self.ours = ours


def document_kind(content: bytes, file: str) -> Kind | None:
    """None for what may be a scheme. The suffix decides only where the content does not."""
    named = _BY_SUFFIX.get(file.lower().rpartition(".")[2])
    if content[:1024].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF-"):
        return "pdf"
    if content.startswith(b"{\\rtf") or b"opendocument.text" in content[:100]:
        return "old_word"
    if content.startswith(ZIP):
        import zipfile

        with suppress(Exception):  # a damaged archive raises all sorts, and its reader will say so
            parts = [name.lower() for name in zipfile.ZipFile(io.BytesIO(content)).namelist()]
            if any(part.startswith("xl/") for part in parts):
                return None
            return "docx" if any(part.startswith("word") for part in parts) else named
    if content.startswith(COMPOUND):
        import olefile

        with suppress(Exception), olefile.OleFileIO(io.BytesIO(content)) as streams:
            if streams.exists("WordDocument"):
                return "old_word"
            return "encrypted" if named and streams.exists("EncryptedPackage") else None
    return named


def document_refusal(kind: Kind, file: str) -> InputError:
    fault = Fault("drafting.convert_first", file=file) if kind == "docx" else Fault(f"drafting.{kind}")
    return InputError([fault.at(Place(file))])
