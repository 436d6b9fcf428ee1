"""Which packs and supplements a work is checked against, and the findings on that choice itself."""

import datetime
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from checker.engine.findings import blank_finding
from checker.engine.plain import Json
from checker.engine.trace import input_step
from checker.errors import Fault, suggest
from checker.language.run import Env, Exhausted, Run
from checker.language.values import Input, Missing, Undecided
from checker.packs.editions import Edition
from checker.packs.library import Library
from checker.packs.model import RuleSet
from checker.packs.source import Pack
from checker.scheme.reader import Scheme, Work
from checker.words import say

EDITION = "edition"
"""Stands for the clause in a finding on whether a pack is in force."""


@dataclass(eq=False, repr=False)
class Selection:
    packs: list[Pack] = field(default_factory=list)
    """Supplements included."""
    rule_sets: Sequence[RuleSet] = field(default_factory=list)
    passed_over: list[Pack] = field(default_factory=list)
    """In force for the work, but not among the standards that it names."""
    findings: list[Json] = field(default_factory=list)
    wanted: dict[str, Missing] = field(default_factory=dict)


def select(scheme: Scheme, work: Work, library: Library, trial: Mapping[str, str]) -> Selection:
    """`trial` names, by pack, the edition or supplement that is to be tried in its place."""
    return _Selector(scheme, work, library).select(trial)


class _Selector:
    def __init__(self, scheme: Scheme, work: Work, library: Library) -> None:
        self.scheme, self.work, self.library = scheme, work, library
        self.editions = library.editions.known
        self.day: str | None = scheme.project.get("date", "")[:10] or None
        self.fitting = {pack.id: pack for pack in library.packs.values() if work.type.name in pack.works}
        self.selection = Selection()

    def select(self, trial: Mapping[str, str]) -> Selection:
        named = self.named() if "standards" in self.work.data else self.unasked()
        named = [self.fitting.get(trial.get(pack.id, pack.id), pack) for pack in named]
        bases = list(dict.fromkeys(self.library.packs[pack.amends or pack.id] for pack in named))
        bases.sort(key=lambda base: base.manifest.data["kind"] == "regulation")  # it may read the others' findings
        offered = [pack for pack in self.fitting.values() if pack.amends in {base.id for base in bases}]
        supplements = [pack for pack in offered if pack in named or self.applies(pack)]
        self.selection.packs = [*bases, *supplements]
        self.selection.rule_sets = self.library.rules_to_run(bases, self.work.type.name, supplements)
        if "standards" in self.work.data:
            self.selection.passed_over = self.codes([pack for pack in self.in_force() if pack not in bases])
            for pack in (pack for pack in named if pack.id not in trial.values()):
                self.check_reach(self.editions[pack.id], pack)
            for name in dict.fromkeys([*self.work.data["standards"], *(base.id for base in bases)]):
                if name in self.editions and name not in trial:
                    self.check_edition(self.editions[name])
        return self.selection

    def named(self) -> list[Pack]:
        for i, name in enumerate(self.work.data["standards"]):
            if (
                name is not None
                and name not in self.fitting
                and (name in self.library.packs or name not in self.editions)
            ):
                key = "input.pack_not_for_type" if name in self.library.packs else "input.unknown_pack"
                fault = Fault(key, id=name, type=self.work.type.name, hint=suggest(name, self.fitting))
                self.scheme.document.report((*self.work.key, "standards", i), fault)
        return [self.fitting[name] for name in self.work.data["standards"] if name in self.fitting]

    def in_force(self) -> list[Pack]:
        return [pack for pack in self.fitting.values() if not pack.amends and self.applies(pack)]

    def codes(self, packs: list[Pack]) -> list[Pack]:
        return [pack for pack in packs if pack.manifest.data["kind"] != "handbook" and self.covers(pack)]

    def unasked(self) -> list[Pack]:
        chosen = self.codes(in_force := self.in_force())
        if any(pack.manifest.data["kind"] == "standard" for pack in chosen):
            return chosen
        return in_force  # no standard is written for this work, so whatever comes nearest is better than nothing

    def covers(self, pack: Pack) -> bool:
        covers = self.library.covers(pack, self.work.type.name)
        with suppress(Exhausted, RecursionError):
            return covers is None or covers.term.evaluate(Env(Run(self.work.record))) is not False
        return True

    def applies(self, pack: Pack) -> bool:
        """A local supplement is never passed over just because the scheme does not say where it is."""
        edition, region = self.editions[pack.id], self.scheme.project.get("region")
        if pack.amends and edition.regions and region is None and edition.in_force(self.day):
            self.report(edition, "edition_local", self.project("region"), "missing_data")
        return edition.in_force(self.day) and edition.reaches(region)

    def check_reach(self, edition: Edition, pack: Pack) -> None:
        """Rules of another place or of a later day may be laxer than those in force, so they settle nothing alone."""
        region, used = self.scheme.project.get("region"), {each.id for each in self.selection.packs}
        earlier = [each for each in self.editions.values() if each.successor == pack.id and each.id not in used]
        early = (edition.start or "") > (self.day or datetime.date.today().isoformat())
        if early and (pack.amends or any(each.in_force(self.day) for each in earlier)):
            causes = [say("input.not_yet", code=edition.code, start=edition.start)]
            self.report(edition, "edition_title", self.project("date"), "needs_review").update(causes=causes)
        elif pack.amends and region is not None and not edition.reaches(region):
            causes = [say("input.elsewhere", code=edition.code)]
            self.report(edition, "edition_local", self.project("region"), "needs_review").update(causes=causes)

    def check_edition(self, edition: Edition) -> None:
        if edition.until is None:
            return
        date = self.project("date")
        comparison = {"value": self.day, "limit": edition.until, "relation": "<="}
        if self.day is None:
            self.report(edition, "edition_title", date, "missing_data").update(comparison)
        elif self.day > edition.until:
            cause = say("input.withdrawn", code=edition.code, until=edition.until)
            causes = [cause, *([say("input.successor", id=edition.successor)] if edition.successor else [])]
            self.report(edition, "edition_title", date, "fail").update(comparison, causes=causes)
        elif edition.id not in self.fitting:
            causes = [say("input.no_rules", code=edition.code)]
            self.report(edition, "edition_title", date, "needs_review").update(comparison, causes=causes)

    def project(self, name: str) -> Input:
        entry: Input = self.work.record.fields["project"].value.fields[name]
        return entry

    def report(self, edition: Edition, title: str, entry: Input, status: str) -> Json:
        words, strength = say(f"input.{title}", code=edition.code), self.library.editions.strength
        finding = blank_finding(f"{edition.id}/{EDITION}", EDITION, self.work.id, words, strength)
        finding |= {"status": status, "phases": list(self.scheme.phases), "trace": [input_step(entry)]}
        if isinstance(entry.value, Undecided):
            finding["missing"] = [entry.path]
            self.selection.wanted[entry.path] = entry.value.missing[0]
        self.selection.findings.append(finding)
        return finding
