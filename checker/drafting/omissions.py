"""Parts of a work that the text mentions and the draft lacks, where leaving them out says that there are none."""

import re
from collections.abc import Iterator
from dataclasses import replace

from checker.drafting.outline import Part, SectionNames, Sections, without_titles
from checker.drafting.owners import Owners
from checker.drafting.places import Source
from checker.drafting.vocabulary import Vocabulary
from checker.engine.plain import Json
from checker.files.typed import path_text
from checker.intake.text import narrow
from checker.words import say

_MOST_PLACES = 5
_SENTENCE = re.compile(r"[^。；;！？\n]+")


def omissions(parts: list[Part], owners: Owners, words: Vocabulary) -> list[Json]:
    """A mention is about every work, unless its own clause or its heading names the sections of some."""
    mentions, titles, found = list(_mentions(parts, words)), {work.title for work in owners.works}, []
    for work in owners.works:
        data = work.data()
        for name, field in work.schema["properties"].items():
            if name in data or not ("absent" in field or "default" in field):
                continue
            places = dict.fromkeys(
                source
                for each, sections, source in mentions
                if each == name and (work.title in sections or not titles.issuperset(sections))
            )
            if places:
                entry = {"path": path_text((*work.key, name)), "label": work.label((name,))}
                quoted = [source.as_json() for source in list(places)[:_MOST_PLACES]]
                found.append(entry | {"message": say("drafting.omitted"), "places": quoted})
    return found


def _mentions(parts: list[Part], words: Vocabulary) -> Iterator[tuple[str, Sections, Source]]:
    names = SectionNames(words)
    patterns = {name: re.compile(pattern) for name, pattern in words.data["mentions"].items()}
    anything = re.compile("|".join(f"(?:{pattern})" for pattern in words.data["mentions"].values()))
    for part in parts:
        for source in part.texts:
            for sentence in _SENTENCE.findall(source.text) if anything.search(narrow(source.text)) else ():
                for clause in without_titles(narrow(sentence)).split(","):
                    for name in (name for name, pattern in patterns.items() if pattern.search(clause)):
                        yield name, names.named(clause) or part.sections, replace(source, text=sentence.strip())
