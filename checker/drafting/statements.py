"""Plain statements such as 开挖深度8.5m. A value is taken only if all that stands before it in its clause is known."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.drafting.document import UNREADABLE
from checker.drafting.outline import WHOLE, Passage, SectionNames, Sections
from checker.drafting.places import Claim, Harvest, Source
from checker.drafting.vocabulary import PROJECT, Term, Vocabulary
from checker.intake.headings import Path
from checker.intake.text import narrow
from checker.intake.units import unit_or_none
from checker.words import Words, say

Runs = list[tuple[int, Sections]]
"""Where each part of a sentence begins, and the sections that it is about."""

_SENTENCE = re.compile(r"(?:[^。;!?\n]|(?<=\d)。(?=\d+ ?m))+")
_FIGURE = rf"[-+±]?(?:\d{{0,2}}[ΦφϕØø∅Фф] ?)?\d(?:[\d.。⁰¹²³⁴-⁹{UNREADABLE}]|[ ,](?=\d)| (?=\.\d)){{0,40}}"
_SECTION = "\x01"
"""Covers the names of sections, whose digits are no values."""
_NEAR = 200


class Around(NamedTuple):
    """The texts outside a sentence that may qualify it."""

    near: Sequence[str] = ()
    above: Sequence[str] = ()


_ALONE = Around()


class Statements:
    def __init__(self, words: Vocabulary, harvest: Harvest) -> None:
        self.words, self.harvest, self.sections = words, harvest, SectionNames(words)
        self.terms: dict[str, list[Term]] = {}
        for term in words.terms:
            for name in term.names:
                self.terms.setdefault(name, []).append(term)
        self.names = re.compile("|".join(map(re.escape, sorted(self.terms, key=len, reverse=True))))
        self.subjects = list(dict.fromkeys(term.subject for term in words.terms if term.subject))
        self.known_lead = re.compile("|".join([*self.subjects, words.group("lead"), _SECTION]))
        self.gap = re.compile(
            r" ?(?:[A-Za-zα-ω][A-Za-z_0-9]{0,3}(?= ?[=:(为取]))? ?(?:\((?P<unit>[^()]{1,12})\))?"
            rf"(?:{words.group('link')}|(?P<bound>{words.group('bound')})|(?P<rough>{words.group('roughly')})){{0,8}}"
        )
        unit = rf" ?(?![xX] ?\d){words.group('unit')}"
        more = rf" ?{words.group('joint')}{{1,2}} ?{_FIGURE}(?:{unit})?|, ?{_FIGURE}{unit}"
        self.figures = re.compile(rf"{_FIGURE}(?:{unit})?(?:{more}){{0,12}}")
        self.one_of_several = re.compile(rf"(?!:){words.group('joint')} ?$")
        self.another = re.compile(rf",? ?{words.group('joint')} ?[\d{''.join(words.data['numerals'])}]")

    def read(self, passage: Passage, around: Around = _ALONE) -> None:
        text = narrow(passage.source.text)
        original = passage.source.text if len(text) == len(passage.source.text) else text
        runs = list(self.sections.runs(text, passage.sections))
        for sentence in _SENTENCE.finditer(text):
            if self.names.search(sentence[0]) or self.phrases(sentence[0]):
                source = replace(passage.source, text=original[sentence.start() : sentence.end()].strip())
                earlier = text[max(sentence.start() - _NEAR, 0) : sentence.start()].rpartition("。")[2]
                own = [(start - sentence.start(), each) for start, each in runs]
                self.sentence(sentence[0], source, own, Around([*around.near, earlier], around.above))

    def sentence(self, whole: str, source: Source, runs: Runs, around: Around) -> None:
        text = self.sections.pattern.sub(lambda found: _SECTION * len(found[0]), whole)
        self.named_values(text, whole, source, runs, around)
        self.phrased_values(text, whole, source, runs, around)

    def named_values(self, text: str, whole: str, source: Source, runs: Runs, around: Around) -> None:
        """A field's name and then its value. `text` is `whole` with the names of sections covered."""
        done = 0
        for name in self.names.finditer(text):
            start = max(name.start() - _NEAR, 0)
            if name.start() < done or not (term := self.term(name[0], text[start : name.end()])):
                continue
            gap = self.gap.match(text, name.end())
            assert gap
            value = self.value(term, (whole if term.topic == PROJECT else text)[gap.end() :][:_NEAR], gap[0])
            lead = self.unknown_lead(text[max(done, start) : name.start()])
            after = text[gap.end() + len(value) :][:_NEAR].lstrip()
            if not value and not self.is_unread(term, after):
                continue
            done = gap.end() + len(value)
            if term.topic == PROJECT:
                doubt = _unknown(lead)
            elif reason := self.beside_the_point(text[start : name.start()], lead, gap, after, source):
                self.harvest.pass_over(source, reason, term.field["label"])
                continue
            elif self.words["changed"].search(after):
                value, doubt = value + after, say("drafting.changed")
            elif not value:
                value, doubt = after.partition(",")[0], say("drafting.no_value")
            else:
                doubt = self.doubt(term, lead, gap, value, after)
                doubt = doubt or self.reservation(whole[start:done], after, source, _at(runs, name.start()), around)
            unit = gap["unit"] if gap["unit"] and unit_or_none(gap["unit"]) else None
            for section in self.sections_for(term.topic, _at(runs, name.start())):
                self.harvest.claims.append(Claim(term.topic, section, term.path, value, source, unit, doubt))

    def phrased_values(self, text: str, whole: str, source: Source, runs: Runs, around: Around) -> None:
        """A value within a set phrase, such as 按1:0.3放坡. It is doubted on the same grounds as any other."""
        for topic, path, match in self.phrases(text):
            start, after = max(match.start() - _NEAR, 0), text[match.end() :][:_NEAR].lstrip()
            before, within = text[start : match.start(1)], text[match.start() : match.start(1)]
            if reason := self.beside_the_point(before, before[-12:], None, after, source):
                self.harvest.pass_over(source, reason, self.words.field(topic, path)["label"])
                continue
            value = str(self.words.data["numerals"].get(match[1], match[1]))
            lead = self.unknown_lead(text[start : match.start()])
            doubt: Words | None
            if self.words["changed"].search(within + after):
                value, doubt = value + after, say("drafting.changed")
            elif self.is_rough(lead + within, after) or self.one_of_several.search(within) or self.another.match(after):
                doubt = say("drafting.rough")
            elif after.startswith(f"({_SECTION}"):
                doubt = say("drafting.section_after")
            else:
                so_far = whole[start : match.end()]
                doubt = _unknown(lead) or self.reservation(so_far, after, source, _at(runs, match.start()), around)
            for section in _at(runs, match.start()):
                self.harvest.claims.append(Claim(topic, section, path, value, source, doubt=doubt))

    def reservation(self, so_far: str, after: str, source: Source, sections: Sections, around: Around) -> Words | None:
        """Of the value with which the sentence `so_far` ends."""
        remark = self.words["remark_after"].match(self.words["phrase_end"].sub("", after, count=1))
        near = [*around.near, so_far, remark[0][1:] if remark else ""]
        return self.sections.reservation(near, [source.heading, *around.above], sections)

    def unknown_lead(self, before: str) -> str:
        """What is left of the last clause in `before`, without the words that are known to change nothing."""
        return self.known_lead.sub("", re.split(r"[,:、(\t]", before)[-1])

    def is_rough(self, before: str, after: str) -> bool:
        return bool(self.words["roughly"].search(before) or self.words["roughly_after"].match(after))

    def is_unread(self, term: Term, after: str) -> bool:
        """A measure follows the name, in wording that is not known. Names such as 钢管 are too common for this."""
        telling = len(term.path) == 1 and not self.words["bound_after"].match(after)
        return telling and bool(self.words["measure"].search(after.partition(",")[0][:20]))

    def beside_the_point(
        self, before: str, lead: str, gap: re.Match[str] | None, after: str, source: Source
    ) -> Words | None:
        """Why the statement says nothing of the work's own value."""
        if (gap and gap["bound"]) or self.words["bound_after"].match(after) or self.words["bound"].search(lead):
            return say("drafting.bound")
        return self.words.aside(before) or self.words.aside(source.heading, "other_heading")

    def doubt(self, term: Term, lead: str, gap: re.Match[str], value: str, after: str) -> Words | None:
        if gap["rough"] or self.is_rough(lead, after):
            return say("drafting.rough")
        if after.startswith(f"({_SECTION}"):
            return say("drafting.section_after")
        if gap["unit"] and not unit_or_none(gap["unit"]):
            lead = gap["unit"]
        elif "unit" in term.field and re.fullmatch(r"[\d.]+", value) and after[:1].isalpha():
            lead = value + after[:4]
        return _unknown(lead)

    def sections_for(self, topic: str, sections: Sections) -> Sections:
        return WHOLE if topic == PROJECT else sections

    def phrases(self, text: str) -> list[tuple[str, Path, re.Match[str]]]:
        return [
            (topic, tuple(phrase["path"].split(".")), match)
            for topic, entry in self.words.topics.items()
            for phrase in entry.get("phrases", ())
            for match in re.finditer(phrase["pattern"], text)
        ]

    def subject(self, text: str) -> str | None:
        """The last that `text` mentions."""
        found = [(match.end(), subject) for subject in self.subjects for match in re.finditer(subject, text)]
        return max(found)[1] if found else None

    def term(self, name: str, up_to_it: str) -> Term | None:
        subject, terms = self.subject(up_to_it), self.terms[name]
        return next((term for wanted in (subject, None) for term in terms if term.subject == wanted), None)

    def value(self, term: Term, rest: str, gap: str) -> str:
        """The text that stands for the value, for the intake to read or refuse."""
        field = term.field
        if "enum" in field:
            labels = [[each["zh"], *each.get("aliases", ())] for each in field.get("labels", {}).values()]
            spellings = sorted([*map(str, field["enum"]), *(each for names in labels for each in names)], key=len)
            one = "(?:" + "|".join(map(re.escape, reversed(spellings))) + r")(?![\dA-Za-z.])"
            match = re.match(rf"{one}(?:{self.words.group('joint')}{one})*", rest)
        elif field["type"] == "string":
            match = re.match(r"[^,\t]{1,100}?(?=$|[,\t]| {2}| \S{2,6}:)", rest) if ":" in gap else None
        else:
            match = self.figures.match(rest)
        return match[0] if match else ""


def _unknown(lead: str) -> Words | None:
    return say("drafting.unknown_lead", lead=lead[-20:]) if lead else None


def _at(runs: Runs, position: int) -> Sections:
    return next(sections for start, sections in reversed(runs) if start <= position)
