"""The packs and types of work that a run can use. A pack is compiled when first needed."""

import hashlib
import json
from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar, cast

from checker.cache import as_line, files_under, folder_hash, remembered, remembered_lines
from checker.errors import Fault, InputError, Problem, suggest
from checker.files.nodes import read_bytes
from checker.language.storing import restored, stored
from checker.language.terms import Formula
from checker.packs.amendments import Amendments
from checker.packs.compiler import compile_rules
from checker.packs.editions import Editions
from checker.packs.ledger import clause_order, unaccounted
from checker.packs.model import STORED, RuleSet
from checker.packs.quantities import Quantities
from checker.packs.source import EDITIONS, FIELDS, WORKS, Pack, find_packs
from checker.resources import RULES, SCHEMAS
from checker.scheme.schemas import Schemas

_OPENED: dict[tuple[tuple[Path, str], ...], "Library"] = {}
_MOST_OPENED = 8
_MOST_HELD = 20
"""Choices of packs for a type of work, of some megabytes each."""

Picked = TypeVar("Picked")


class Library:
    def __init__(self, shipped: list[Pack], added: list[Pack], edition_lists: Sequence[Path]) -> None:
        self._shipped = {pack.id: pack for pack in shipped}
        self.added: dict[str, Pack] = {}
        for pack in added:
            if (first := self.added.setdefault(pack.id, pack)).folder.resolve() != pack.folder.resolve():
                fault = Fault("rules.pack_twice", id=pack.id, other=first.folder)
                raise InputError([fault.at(pack.manifest.place("id"))])
        self.packs = self._shipped | self.added
        files = ([file for pack in self.packs.values() for file in pack.schema_files(part)] for part in (WORKS, FIELDS))
        self.schemas = Schemas(*files)
        self.editions = Editions(self.packs.values(), edition_lists)
        self._compilations: dict[tuple[str, tuple[Pack, ...]], _Compilation] = {}
        self._to_run: dict[tuple[Any, ...], list[RuleSet]] = {}
        self._covers: dict[tuple[Pack, str], Formula | None] = {}

    def is_shipped(self, pack: Pack) -> bool:
        """True also of an unchanged copy."""
        return pack.id in self._shipped and self._shipped[pack.id].sha256 == pack.sha256

    def named(self, pack_id: str) -> Pack:
        if pack_id not in self.packs:
            raise Fault("input.unknown_pack", id=pack_id, hint=suggest(pack_id, self.packs))
        return self.packs[pack_id]

    def rules(self, pack: Pack, work_type: str, supplements: Iterable[Pack] = ()) -> RuleSet:
        """The pack as amended by those of `supplements` that are for it, or for a pack that it draws on."""
        key = (work_type, tuple(supplements))
        if key not in self._compilations:
            self._compilations[key] = _Compilation(self, *key)
        try:
            return self._compilations[key].rules(pack)
        except InputError:
            del self._compilations[key]
            raise

    def rules_to_run(self, packs: Sequence[Pack], work_type: str, supplements: Sequence[Pack] = ()) -> list[RuleSet]:
        """The same rules without their sources. They are compiled once, and then come from the cache."""
        if (key := (work_type, tuple(packs), tuple(supplements))) not in self._to_run:
            if len(self._to_run) >= _MOST_HELD:
                self._to_run.popitem()  # the newest, so that a round of many types does not push out every other
            self._to_run[key] = self._cached(b"rules", *key, lambda rule_sets: rule_sets)
        return self._to_run[key]

    def covers(self, pack: Pack, work_type: str) -> Formula | None:
        """Which works of the type the pack is written for, unless it is for all."""
        if (pack, work_type) not in self._covers and work_type in pack.manifest.data.get("covers", ()):
            self._covers[pack, work_type] = self._cached(b"covers", work_type, [pack], (), lambda sets: sets[0].covers)
        return self._covers.get((pack, work_type))

    def _cached(
        self, name: bytes, work_type: str, packs: Sequence[Pack], supplements: Sequence[Pack],
        pick: Callable[[list[RuleSet]], Picked],
    ) -> Picked:  # fmt: skip
        """The entry's first line has the hashes of all the packs that were drawn on."""

        def compiled() -> list[bytes]:
            compilation = _Compilation(self, work_type, tuple(supplements))
            picked = pick([compilation.rules(pack) for pack in packs])
            for used in () if self._compilations else compilation.drawn_on:
                self.packs[used].release()
            return [as_line(self._hashes(compilation.drawn_on)), *stored(picked, work.row, STORED)]

        def current(lines: list[bytes]) -> bool:
            return lines[0] == as_line(self._hashes(json.loads(lines[0])))

        work = self.schemas.work_type(work_type)
        hashes = (" ".join(pack.sha256 for pack in part).encode() for part in (packs, supplements))
        lines = remembered_lines([name, work.sha256, *hashes], compiled, current)
        return cast(Picked, restored(lines[1:], work.row, STORED))

    def _hashes(self, names: Iterable[str]) -> dict[str, str | None]:
        return {name: self.packs[name].sha256 if name in self.packs else None for name in names}

    def all_rules(self, pack: Pack) -> dict[str, RuleSet]:
        """By type of work. For a supplement, these are the rules of its base as it amends them."""
        if problems := self._manifest_faults(pack):
            raise InputError(problems)
        base, supplements = (self.packs[pack.amends], [pack]) if pack.amends else (pack, [])
        return {work_type: self.rules(base, work_type, supplements) for work_type in pack.works}

    def faults(self, packs: Iterable[Pack]) -> list[Problem]:
        """Everything that would stop these packs from loading."""
        problems = []
        for pack in packs:
            try:
                self.all_rules(pack)
            except InputError as error:
                problems += error.problems
        supplements = [] if problems else [pack for pack in self.packs.values() if pack.amends]
        for one, other in combinations(supplements, 2):
            if one.amends == other.amends and self.editions.known[one.id].meets(self.editions.known[other.id]):
                try:
                    Amendments(self.packs[str(one.amends)], (one, other))
                except InputError as error:
                    problems += error.problems
        return InputError(problems).problems

    def require_sound(self) -> None:
        """Raises the faults of the added packs. That they have none is cached."""

        def sound() -> bool:
            if problems := self.faults(self.added.values()):
                raise InputError(problems)
            return True

        facts = repr((self._hashes(self.packs), list(self.added), self.editions.known))
        remembered([b"sound", facts.encode(), folder_hash(SCHEMAS)], sound)

    def _manifest_faults(self, pack: Pack) -> list[Problem]:
        bases = {name: other for name, other in self.packs.items() if not other.amends}
        regions = self.schemas.scheme["properties"]["project"]["properties"]["region"]["enum"]
        allowed = {
            "amends": list(bases),
            "works": bases[pack.amends].works if pack.amends in bases else self.schemas.type_names,
            "regions": regions,
            "covers": pack.works,
        }
        problems = []
        for key, choices in allowed.items():
            written = pack.manifest.data.get(key, ())
            for name in [written] if isinstance(written, str) else written:
                if name not in choices:
                    fault = Fault("input.not_a_choice", text=name, hint=suggest(name, choices))
                    problems.append(fault.at(pack.manifest.place(key)))
        return problems


class _Compilation:
    """The packs for one type of work under one set of supplements."""

    def __init__(self, library: Library, work_type: str, supplements: tuple[Pack, ...]) -> None:
        self.library, self.work_type, self.supplements = library, work_type, supplements
        self._quantities: dict[str, Quantities] = {}
        self._rules: dict[Pack, RuleSet] = {}

    @property
    def drawn_on(self) -> Iterable[str]:
        """The packs that were compiled, or that lent a quantity."""
        return self._quantities

    def parts(self, pack: Pack) -> list[Pack]:
        return [pack, *(supplement for supplement in self.supplements if supplement.amends == pack.id)]

    def quantities(self, pack_id: str) -> Quantities:
        if pack_id not in self._quantities:
            base, *supplements = parts = self.parts(self.library.named(pack_id))
            # A pack that is not for this type still lends its quantities, as they are for its first.
            wanted = self.work_type if self.work_type in base.works else base.works[0]
            blocks = [block for part in parts for block in part.blocks if wanted in block.works]
            row = self.library.schemas.work_type(self.work_type).row
            self._quantities[pack_id] = Quantities(blocks, Amendments(base, supplements), row, self.quantities)
        return self._quantities[pack_id]

    def rules(self, pack: Pack) -> RuleSet:
        if pack not in self._rules:
            rules = compile_rules(pack, self.quantities(pack.id), self.work_type)
            while any(each.add_notes() for each in list(self._quantities.values())):
                pass
            problems = [problem for each in self._quantities.values() for problem in each.problems]
            if problems := problems + [problem for part in self.parts(pack) for problem in unaccounted(part)]:
                raise InputError(problems)
            rules.checks.sort(key=lambda check: (check.block.pack != pack.id, clause_order(check.clause)))
            self._rules[pack] = rules
        return self._rules[pack]


def _stamps(folder: Path) -> str:
    """It changes whenever a file under the folder does, and costs no reading."""
    states = ((entry.path, entry.stat()) for entry in files_under(folder))
    return repr([(path, state.st_size, state.st_mtime_ns, state.st_ctime_ns) for path, state in states])


def new_library(folders: Iterable[Path] = ()) -> Library:
    """For a process that opens only one. A fault in an added pack is raised."""
    return _sound(Library(*_parts(folders)))


def _parts(folders: Iterable[str | PathLike[str]]) -> tuple[list[Pack], list[Pack], list[Path]]:
    given = [Path(folder) for folder in folders]
    shipped, added = find_packs(RULES, trusted=True), [pack for folder in given for pack in find_packs(folder)]
    return shipped, added, [path for folder in (RULES, *given) if (path := folder / EDITIONS).is_file()]


def _sound(library: Library) -> Library:
    if library.added:
        library.require_sound()
    return library


def open_library(folders: Iterable[str | PathLike[str]] = (), *, checked: bool = True) -> Library:
    """The shipped packs and those under `folders`. It is reused only while no file has changed.

    If `checked`, a fault in an added pack is raised now, even though no scheme may need that pack.
    """
    shipped, added, lists = _parts(folders)
    key = (
        *((pack.folder, pack.sha256) for pack in added),
        (RULES, _stamps(RULES)),
        *((path, hashlib.sha256(read_bytes(path)).hexdigest()) for path in lists),
    )
    if key not in _OPENED:
        if len(_OPENED) >= _MOST_OPENED:
            _OPENED.clear()
        _OPENED[key] = Library(shipped, added, lists)
    return _sound(_OPENED[key]) if checked else _OPENED[key]
