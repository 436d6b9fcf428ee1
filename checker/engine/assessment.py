"""One work under the packs chosen for it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from checker.engine.figures import figure_data
from checker.engine.findings import Answers, Assessor
from checker.engine.plain import Json
from checker.engine.selection import Selection
from checker.language.run import Run
from checker.packs.model import Applicability, Check
from checker.scheme.reader import Scheme, Work


@dataclass(eq=False, repr=False)
class Assessment:
    scheme: Scheme
    work: Work
    selection: Selection
    answers: Answers
    run: Run

    @property
    def checks(self) -> dict[str, Check]:
        return {check.id: check for rules in self.selection.rule_sets for check in rules.checks}

    def assessor(self, run: Run, *, traced: bool = True, lazy: bool = False, kept: bool = True) -> Assessor:
        date = self.scheme.project.get("date")
        return Assessor(run, self.work.id, date, self.answers, traced=traced, lazy=lazy, kept=kept)

    def findings(self, assessor: Assessor) -> list[Json]:
        findings = list(self.selection.findings)
        for rules in self.selection.rule_sets:
            assessor.run.findings = findings.copy()
            for check in rules.checks:
                if self._in_phase(check.applies):
                    findings += assessor.findings(check)
        kinds = {pack.id: pack.manifest.data["kind"] for pack in self.selection.packs}
        for finding in findings:
            finding["authority"] = kinds.get(finding["pack"], "standard")
        return findings

    def figures(self) -> Iterator[Json]:
        for rules in self.selection.rule_sets:
            for figure in rules.figures:
                if self._in_phase(figure.applies):
                    yield from self.run.keep(figure, partial(figure_data, figure, rules.pack, self.run))

    def _in_phase(self, applies: Applicability) -> bool:
        return not set(self.scheme.phases).isdisjoint(applies.phases)
