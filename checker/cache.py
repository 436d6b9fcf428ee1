"""Work that depends only on the content of files, kept between runs as JSON.

An entry is named by the hash of what it was made from, and carries the hash of its own text. One that is missing,
damaged or cannot be written is simply made again.
"""

import hashlib
import json
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

from checker.resources import REPORTS

SETTING = "CHECKER_CACHE"
"""The environment variable that names another folder, or is `off`."""
_MOST_BYTES = 200_000_000
_MAKERS = ("expr", "files", "intake", "language", "packs", "scheme")
_writing = ContextVar("writing", default=True)


def remembered(sources: Iterable[bytes], make: Callable[[], Any]) -> Any:
    """`make()`, which must be JSON data that follows from `sources` and this program alone."""
    return json.loads(remembered_lines(sources, lambda: [as_line(make())])[0])


def as_line(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="surrogatepass")


def remembered_lines(
    sources: Iterable[bytes], make: Callable[[], list[bytes]], current: Callable[[list[bytes]], bool] = bool
) -> list[bytes]:
    """Lines of JSON. What they rest on may show only as they are made: then they record it, for `current` to check."""
    setting = os.environ.get(SETTING)
    if setting == "off":
        return make()
    digest = hashlib.sha256(_program())
    for source in sources:
        digest.update(hashlib.sha256(source).digest())
    name = digest.hexdigest()
    path = (Path(setting) if setting else _usual_folder()) / f"{name}.entry"
    with suppress(OSError, ValueError):
        seal, _, text = path.read_bytes().partition(b"\n")
        if seal == _seal(name, text) and current(kept := text.split(b"\n")):
            return kept
    made = make()
    if _writing.get():
        with suppress(OSError, ValueError):
            _prepare(path.parent)
            text = b"\n".join(made)
            path.write_bytes(_seal(name, text) + b"\n" + text)
    return made


@contextmanager
def unwritten() -> Iterator[None]:
    """Inside, nothing new is kept: for content that belongs to somebody else."""
    token = _writing.set(False)
    try:
        yield
    finally:
        _writing.reset(token)


def _seal(name: str, text: bytes) -> bytes:
    return hashlib.sha256(name.encode() + text).hexdigest().encode()


def files_under(folder: str | Path) -> Iterator[os.DirEntry[str]]:
    """By name, so that the order is the same everywhere."""
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        yield from files_under(entry.path) if entry.is_dir() else [entry]


def hash_now(folder: Path) -> bytes:
    digest = hashlib.sha256()
    for entry in files_under(folder):
        if not entry.name.endswith(".pyc"):
            with open(entry, "rb", buffering=0) as file:
                digest.update(entry.name.encode() + hashlib.sha256(file.read()).digest())
    return digest.hexdigest().encode()


folder_hash = cache(hash_now)
"""For a part of the program, which is read once."""


@cache
def _program() -> bytes:
    """The hash of what reads and compiles files, so that no entry outlives a change to it."""
    folders = [*(Path(__file__).with_name(name) for name in _MAKERS), REPORTS / "messages"]
    modules = sorted(Path(__file__).parent.glob("*.py"))
    return b"".join([*map(folder_hash, folders), *map(Path.read_bytes, modules)])


@cache
def _usual_folder() -> Path:
    from platformdirs import user_cache_path

    return user_cache_path("scheme-checker", appauthor=False)


@cache
def _prepare(folder: Path) -> None:
    """The oldest entries make room."""
    folder.mkdir(parents=True, exist_ok=True)
    entries, size = sorted(((entry.stat(), entry) for entry in folder.glob("*.entry")), key=lambda e: -e[0].st_mtime), 0
    for status, entry in entries:
        if (size := size + status.st_size) > _MOST_BYTES:
            entry.unlink(missing_ok=True)
