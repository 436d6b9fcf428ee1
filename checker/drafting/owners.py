"""Which works and profiles a document describes, and what it says of each."""

import re
from collections import Counter

from checker.drafting.outline import Part, PlacedTable, SectionNames, without_titles
from checker.drafting.places import Harvest, Listing, Source
from checker.drafting.settling import Owner
from checker.drafting.vocabulary import PROFILE, PROJECT, Vocabulary
from checker.intake.headings import field_at
from checker.intake.text import narrow
from checker.words import Words, joined, say

_DOMINANT = 5
"""A type that is mentioned this many times as often as any other is not in doubt."""


class Owners:
    def __init__(self, parts: list[Part], words: Vocabulary, harvest: Harvest) -> None:
        self.words, self.harvest = words, harvest
        self.texts = _texts(parts, SectionNames(words))
        self.project = Owner((), "", words.schema(PROJECT), harvest)
        self.fill(self.project, PROJECT, "", alone=True)
        self.profiles: dict[str, Owner] = {}
        self.works: list[Owner] = []
        listed = [each.section for each in harvest.listings if each.topic == PROFILE]
        for section in dict.fromkeys([*listed, *self.sections(PROFILE)]):
            self.add_profile(section)
        families = [topic for topic, entry in words.topics.items() if "types" in entry]
        for topic in filter(self.is_described, families):
            sections = self.sections(topic)
            named = [section for section in sections if section] or sections
            for section in named:
                self.add_work(topic, section, alone=len(named) == 1)
        if not self.works:
            self.add_work(max(families, key=lambda topic: self.mentions(topic, "").total()), "", alone=True)

    @property
    def all(self) -> list[Owner]:
        return [self.project, *self.profiles.values(), *self.works]

    def is_described(self, topic: str) -> bool:
        """The tubes of a pit's guard rail make no scaffold. What is said of such a work is only listed."""
        claims = [each for each in self.harvest.claims if each.topic == topic]
        firm = any(len(each.path) == 1 and not each.doubt for each in claims)
        if firm or self.mentions(topic, "") or any(each.topic == topic for each in self.harvest.listings):
            return True
        for claim in claims:
            label = self.words.field(topic, claim.path)["label"]
            self.harvest.pass_over(claim.source, claim.doubt or say("drafting.no_work"), label)
        return False

    def sections(self, topic: str) -> list[str]:
        """Those of which something is said."""
        said = [each.section for each in self.harvest.claims if each.topic == topic]
        listed = [each.section for each in self.harvest.listings if each.topic == topic]
        order = list(self.texts)
        return sorted(dict.fromkeys([*said, *listed]), key=lambda s: order.index(s) if s in order else len(order))

    def add_profile(self, section: str) -> None:
        name, position = section or "P", len(self.profiles)
        profile = Owner(("profiles", position), name, self.words.schema(PROFILE), self.harvest, {"id": name})
        profile.shown = say("drafting.profile", id=name)
        self.profiles[section] = profile
        self.fill(profile, PROFILE, section, alone=False)

    def add_work(self, topic: str, section: str, alone: bool) -> None:
        name = section or str(len(self.works) + 1)
        while any(work.title == name for work in self.works):
            name += "'"
        key, shown = ("works", len(self.works)), say("drafting.work", id=name)
        kind = self.type_of(topic, section, shown)
        work = Owner(key, name, self.words.schema(kind), self.harvest, {"id": name, "type": kind}, shown)
        self.works.append(work)
        self.fill(work, topic, section, alone)
        if self.profiles and "profile" in work.schema["properties"]:
            mentioned = set(self.words["borehole"].findall(self.texts.get(section, ""))) & self.profiles.keys()
            logs = [name for name, each in self.profiles.items() if each.lengths]
            general = [name for name in logs if not name or self.words["borehole"].fullmatch(name)]
            choices = [section] if section and section in self.profiles else list(mentioned) or general or [""]
            if len(choices) == 1 and choices[0] in self.profiles:
                work.fixed["profile"] = self.profiles[choices[0]].title
            else:
                self.harvest.pass_over(Source(), say("drafting.which_profile", work=shown))

    def mentions(self, topic: str, section: str) -> Counter[str]:
        text = without_titles(self.texts.get(section, "") if section else "\n".join(self.texts.values()))
        types = self.words.topics[topic]["types"]
        return +Counter({name: len(re.findall(pattern, text)) for name, pattern in types.items()})

    def type_of(self, topic: str, section: str, work: Words) -> str:
        """The most mentioned of those that can hold the section's tables. A doubt is put on record."""
        words, tables = self.words, [each.name for each in self.listings(topic, section)]
        known = [name for name in words.topics[topic]["types"] if name in words.schemas.type_names]
        able = [name for name in known if all(field_at(words.schema(name), (table,)) for table in tables)]
        mentions = self.mentions(topic, section) or self.mentions(topic, "")
        ranked = [name for name, _ in mentions.most_common() if name in able or name not in known]
        ranked = ranked or (able if len(able) == 1 else [])
        if not ranked or ranked[0] not in known:
            fallback: str = able[0] if tables and able else words.data["fallback_type"]
            self.harvest.pass_over(Source(), say("drafting.no_type", work=work, type=words.schema(fallback)["label"]))
            return fallback
        rivals = [name for name, count in mentions.items() if count * _DOMINANT > mentions[ranked[0]] and name in known]
        if set(rivals) - {ranked[0]}:
            types, chosen = joined((words.schema(name)["label"] for name in rivals), "; "), words.schema(ranked[0])
            self.harvest.pass_over(
                Source(), say("drafting.several_types", work=work, types=types, type=chosen["label"])
            )
        return ranked[0]

    def listings(self, topic: str, section: str) -> list[Listing]:
        return [each for each in self.harvest.listings if (each.topic, each.section) == (topic, section)]

    def fill(self, owner: Owner, topic: str, section: str, alone: bool) -> None:
        """What is said of the whole document holds for each section, except its tables of nails and anchors."""
        for kind in (kind for kind in self.words.lists if kind.topic == topic):
            own = [each for each in self.listings(topic, section) if each.name == kind.name]
            general = [each for each in self.listings(topic, "") if each.name == kind.name and section]
            if alone or (topic == PROFILE and not own):
                own += general
            elif topic != PROFILE:
                for listing in general:
                    self.harvest.pass_over(listing.source, say("drafting.which_section"))
            if own:
                owner.take_list(own, kind.entry)
        for claim in self.harvest.claims:
            if claim.topic == topic and claim.section in (section, ""):
                owner.take(claim, own=alone or claim.section == section)
        owner.settle()


def _texts(parts: list[Part], names: SectionNames) -> dict[str, str]:
    """All the text about each section."""
    texts: dict[str, list[str]] = {}
    for part in parts:
        if isinstance(part, PlacedTable):
            lines = [" ".join(cell.text for cell in dict.fromkeys(row)) for row in part.rows]
            by_id = any(names.words["section_word"].fullmatch(cell.text) for cell in part.rows[0])
            runs = [(narrow(line), (by_id and names.ids(line)[:1]) or part.sections) for line in lines]
        else:
            text = narrow(part.source.text)
            starts = list(names.runs(text, part.sections))
            ends = [*(start for start, _ in starts[1:]), len(text)]
            runs = [(text[start:end], sections) for (start, sections), end in zip(starts, ends, strict=True)]
        for text, sections in runs:
            for section in sections:
                texts.setdefault(section, []).append(text)
    return {section: "\n".join(lines) for section, lines in texts.items()}
