"""A Word document to a draft scheme that can always be opened, and is never compliant."""

import re
from dataclasses import dataclass
from functools import lru_cache

from checker.drafting.citations import cited_standards
from checker.drafting.document import read_word
from checker.drafting.omissions import omissions
from checker.drafting.outline import Part, Passage, outline
from checker.drafting.owners import Owners
from checker.drafting.pairs import PairTables
from checker.drafting.places import Harvest, Source
from checker.drafting.settling import Owner
from checker.drafting.statements import Statements
from checker.drafting.tables import ListTables, flat
from checker.drafting.vocabulary import PROJECT, Vocabulary
from checker.engine.plain import Json
from checker.errors import InputError
from checker.files.nodes import from_data
from checker.files.typed import Key, path_key
from checker.forms.documents import document_kind, document_refusal
from checker.packs.library import Library
from checker.scheme.reader import read_scheme
from checker.words import LANGUAGES, Words, say

_vocabulary = lru_cache(maxsize=4)(Vocabulary)


@dataclass(frozen=True)
class Draft:
    """All of it is JSON, and its texts are `{zh, en}`. docs/word-schemes.md lists the keys."""

    data: Json
    sources: dict[str, Json]
    conflicts: list[Json]
    omissions: list[Json]
    not_understood: list[Json]
    chapters: list[Json]
    standards: list[Json]

    @property
    def summary(self) -> Words:
        return say(
            "drafting.summary",
            values=len(self.sources),
            conflicts=len(self.conflicts),
            omissions=len(self.omissions),
            unread=len(self.not_understood),
            chapters=sum(each["status"] != "found" for each in self.chapters),
            withdrawn=sum(each["status"] == "withdrawn" for each in self.standards),
        )


def draft_from_word(content: bytes, file: str, library: Library) -> Draft:
    """Raises `InputError`, with advice, for a .doc, a PDF, or a file that is damaged or too large."""
    if (kind := document_kind(content, file)) and kind != "docx":
        raise document_refusal(kind, file)
    text, words, harvest = read_word(content, file), _vocabulary(library.schemas), Harvest()
    parts = list(outline(text.blocks, words))
    _gather(parts, words, harvest)
    owners = Owners(parts, words, harvest)
    chapters = _chapters([part for part in parts if isinstance(part, Passage) and part.title], words)
    data = _sound(owners, library)
    if any(each["status"] == "unknown" for each in chapters):
        harvest.pass_over(Source(), say("drafting.no_headings"))
    else:
        data[PROJECT]["chapters"] = [each["chapter"] for each in chapters if each["status"] == "found"]
    for name, count in (("objects", text.objects), ("revisions", text.removed)):
        if count:
            harvest.pass_over(Source(), say(f"drafting.{name}", count=count))
    texts = (each for part in parts for each in part.texts)
    return Draft(
        data,
        {path: source for owner in owners.all for path, source in owner.sources().items()},
        [conflict for owner in owners.all for conflict in owner.conflicts],
        omissions(parts, owners, words),
        list(harvest.unread.values()),
        chapters,
        cited_standards(texts, words, library.editions.known, data[PROJECT].get("date")),
    )


def _gather(parts: list[Part], words: Vocabulary, harvest: Harvest) -> None:
    statements = Statements(words, harvest)
    lists, pairs = ListTables(words, harvest), PairTables(statements)
    for part in parts:
        if isinstance(part, Passage):
            statements.read(part)
            continue
        other = words["other_table"].search(" ".join([part.caption, *map(flat, part.rows[0])]))
        if other or words["other_heading"].search(f"{part.caption} {part.source.heading}"):
            harvest.pass_over(part.source, say("drafting.unknown_table"))
        elif lists.read(part):
            continue
        elif reason := words.aside(part.caption):
            harvest.pass_over(part.source, reason)
        else:
            pairs.read_prose(part)
            if not pairs.read(part):
                harvest.pass_over(part.source, say("drafting.unknown_table"))


def _chapters(headings: list[Passage], words: Vocabulary) -> list[Json]:
    required = words.field(PROJECT, (PROJECT, "chapters"))["items"]
    chapters = []
    for name in required["enum"]:
        fitting = [each for each in headings if re.fullmatch(words.data["chapters"][name], each.title or "")]
        found = min(fitting, key=lambda each: each.level, default=None)
        status = "found" if found else "missing" if headings else "unknown"
        label = {lang: required["labels"][name][lang] for lang in LANGUAGES}
        entry = {"chapter": name, "label": label, "status": status, "message": say(f"drafting.chapter.{status}")}
        chapters.append(entry | {"source": found.source.as_json() if found else None})
    return chapters


def _sound(owners: Owners, library: Library) -> Json:
    """The scheme is read as any other is, and whatever the reader refuses is taken out, until it refuses nothing."""
    while True:
        data = {"format": 1, "draft": True, PROJECT: {}} | owners.project.data()
        if owners.profiles:
            data["profiles"] = [profile.data() for profile in owners.profiles.values()]
        data["works"] = [work.data() for work in owners.works]
        try:
            problems = read_scheme(from_data(data), library.schemas).document.problems
        except InputError as error:  # too many to go on; these are taken out first
            problems = error.problems
        if not problems:
            return data
        places = [(*_owned(problem.place.field, owners), problem.message) for problem in problems]
        faulty = [(owner, at, cause) for owner, key, cause in places if key for at in owner.related(key)]
        faulty = faulty or [(owner, at, cause) for owner, key, cause in places if key for at in owner.beside(key)]
        if not faulty:
            raise InputError(problems)
        for owner, key, cause in faulty:
            if key in owner.said:
                owner.refuse(key, cause)


def _owned(path: str, owners: Owners) -> tuple[Owner, Key]:
    key = path_key(path)
    owner = next(each for each in reversed(owners.all) if key[: len(each.key)] == each.key)
    return owner, key[len(owner.key) :]
