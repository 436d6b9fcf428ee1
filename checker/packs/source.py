"""A pack as it is written: its files, read once, and their typed content."""

import hashlib
import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from checker.errors import Fault, InputError, Place
from checker.files.cached import CachedDocument
from checker.files.nodes import Node, parse_yaml, read_bytes
from checker.packs.written import Block, Written, listed
from checker.scheme.declarations import SUFFIX
from checker.scheme.schemas import SchemaFile

MANIFEST = "pack.yaml"
EDITIONS = "editions.yaml"
SAMPLES = "samples"
WORKS = "works"
FIELDS = "fields"
_SUFFIXES = (".yaml", ".yml")


class Pack:
    def __init__(self, folder: Path, *, trusted: bool = False) -> None:
        """Of a trusted pack, only the manifest is read until a scheme needs its rules."""
        self.folder = folder
        self._whole = not trusted or any((folder / part).is_dir() for part in (WORKS, FIELDS))

    @cached_property
    def files(self) -> dict[str, bytes]:
        files = {}
        for name, entry in sorted(_entries(self.folder, "")):
            linked = entry.is_symlink() or os.name == "nt"  # a junction is no symlink
            if linked and not Path(entry).resolve().is_relative_to(self.folder.resolve()):
                raise InputError([Fault("rules.outside_pack").at(Place(entry.path))])
            if name.lower().endswith(_SUFFIXES) and entry.is_file():
                files[name] = read_bytes(self.folder / name)
        return files

    @cached_property
    def sha256(self) -> str:
        """Of the files' names and content; line ends do not count."""
        digest = hashlib.sha256()
        for name, content in self.files.items():
            digest.update(name.encode() + b"\0" + hashlib.sha256(content.replace(b"\r\n", b"\n")).digest())
        return digest.hexdigest()

    def node(self, name: str) -> Node:
        return parse_yaml(self.files[name], str(self.folder / name))

    @cached_property
    def manifest(self) -> Written:
        file = str(self.folder / MANIFEST)
        document = CachedDocument(
            self.files[MANIFEST] if self._whole else read_bytes(self.folder / MANIFEST), file, "pack"
        )
        return Written(document.data, document, (), document.data["id"])

    @property
    def id(self) -> str:
        return str(self.manifest.data["id"])

    @property
    def works(self) -> tuple[str, ...]:
        return tuple(self.manifest.data["works"])

    @property
    def amends(self) -> str | None:
        """The pack that this one supplements."""
        return self.manifest.data.get("amends")

    def schema_files(self, folder: str) -> list[SchemaFile]:
        paths = (Path(name) for name in (self.files if self._whole else ()) if name.endswith(SUFFIX))
        return [SchemaFile(self.folder / path, self.folder) for path in paths if path.parent == Path(folder)]

    @cached_property
    def rule_files(self) -> list[Written]:
        files, problems = [], []
        for name in self.files:
            if name in (MANIFEST, EDITIONS) or name.startswith((f"{SAMPLES}/", f"{WORKS}/", f"{FIELDS}/")):
                continue
            try:
                document = CachedDocument(self.files[name], str(self.folder / name), "rules")
            except InputError as error:
                problems += error.problems
                continue
            for key in ("override", "repeal"):
                if key in (document.data or ()) and not self.amends:
                    document.report((key,), Fault("rules.not_a_supplement", key=key))
            problems += document.problems
            files.append(Written(document.data, document, (), self.id))
        if problems:
            raise InputError(problems)
        return files

    @cached_property
    def blocks(self) -> list[Block]:
        blocks = []
        for file in self.rule_files:
            for entry in file.each("rules"):
                setting = {"works": self.works, "phase": "design", **file.data, **entry.data}
                if strange := set(setting["works"]) - set(self.works):
                    raise InputError([Fault("rules.work_not_in_pack", name=min(strange)).at(entry.place())])
                works, phases = tuple(setting["works"]), listed(setting["phase"])
                blocks.append(Block(entry.data, entry.document, entry.key, self.id, works, phases))
        return blocks

    def release(self) -> None:
        """Forget the typed rules, which take many times the room of their files."""
        for name in ("rule_files", "blocks"):
            vars(self).pop(name, None)


def find_packs(folder: Path, *, trusted: bool = False) -> list[Pack]:
    found = folder.glob(f"*/{MANIFEST}") if trusted else folder.rglob(MANIFEST)
    manifests = (path for path in sorted(found) if not _hidden(path.relative_to(folder)))
    packs = [Pack(manifest.parent, trusted=trusted) for manifest in manifests]
    if not packs and not (folder / EDITIONS).is_file():
        raise InputError([Fault("rules.no_packs").at(Place(str(folder)))])
    return packs


def _entries(folder: str | Path, prefix: str) -> Iterator[tuple[str, os.DirEntry[str]]]:
    """What is not hidden, by its name within the pack. A link is not followed."""
    for entry in os.scandir(folder):
        if not entry.name.startswith("."):
            yield prefix + entry.name, entry
            if entry.is_dir(follow_symlinks=False):
                yield from _entries(entry.path, f"{prefix}{entry.name}/")


def _hidden(path: Path) -> bool:
    return any(part.startswith(".") for part in path.parts)
