"""One check on one work: a finding for each of its rows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.engine.plain import Json, scalar
from checker.engine.trace import NoTracer, Trace, Tracer
from checker.errors import Fault
from checker.expr import tree
from checker.expr.numbers import DIGITS, digits_to_tell
from checker.expr.printer import to_text
from checker.language import types
from checker.language.frames import Frame
from checker.language.loops import Loop, turns
from checker.language.operators import FLIPPED
from checker.language.run import Env, Exhausted, Run
from checker.language.terms import Comparison, Working
from checker.language.values import Missing, Undecided, Value, connect, failed, undecided
from checker.packs.model import Check
from checker.words import Words, say

Answers = Mapping[tuple[str, str | None], Json | None]
"""By rule and item; an answer without an item is for every row. None reopens the question."""


@dataclass(eq=False, repr=False)
class Subject:
    """A row that a rule is applied to. `keep` is undecided if it is not known that the row belongs."""

    env: Env
    item: str | None
    keep: Value
    found: bool


def subjects(loops: Sequence[Loop], run: Run) -> Iterator[Subject]:
    for env, keep, found in turns(loops, Env(run)):
        rows = [env.variables[loop.name] for loop in loops if loop.name in env.variables]
        if (unknown := undecided(rows)) is not None:
            keep, found = unknown, False
        labels = [row.label for row in rows if not isinstance(row, Undecided)]
        yield Subject(env, labels[-1] if labels else None, keep, found)


def blank_finding(rule: str, clause: str, work: str, title: Words, strength: str) -> Json:
    pack = rule.partition("/")[0]
    return {
        "rule": rule, "pack": pack, "decided_by": [pack], "clause": clause, "work": work, "item": None, "title": title,
        "strength": strength, "phases": [], "status": None, "basis": "computed", "value": None, "limit": None,
        "unit": None, "relation": None, "range": None, "missing": [], "causes": [], "question": None, "evidence": None,
        "notes": [], "trace": [], "authority": "standard",
    }  # fmt: skip


class Assessor:
    def __init__(
        self, run: Run, work: str, date: str | None, answers: Answers,
        *, traced: bool = True, lazy: bool = False, kept: bool = False,
    ) -> None:  # fmt: skip
        """If `kept`, the run remembers the findings, so that a change of inputs remakes only those that it bears on."""
        self.run, self.work, self.date, self.answers, self.lazy, self.kept = run, work, date, answers, lazy, kept
        self.tracer = Tracer(run) if traced else NoTracer(run)
        self.wanted: dict[str, Missing] = {}
        """The missing inputs that the findings name, by path."""

    def findings(self, check: Check, only: str | None = None) -> list[Json]:
        """`only` names the one row that is wanted."""
        if only or not self.kept:
            return self.assess(check, only)

        def make() -> tuple[list[Json], dict[str, Missing]]:
            found = self.assess(check, None)
            return found, {path: self.wanted[path] for finding in found for path in finding["missing"]}

        answers = repr([each for each in self.answers.items() if each[0][0] == check.id]) if check.question else ""
        found, wanted = self.run.keep((check, self.work, self.strength(check), answers), make)
        self.wanted |= wanted
        return [finding.copy() for finding in found]

    def assess(self, check: Check, only: str | None) -> list[Json]:
        if repeal := check.repeal:
            cause = say("input.repealed", pack=repeal.pack, reason=repeal.reason)
            ruling = {"status": "not_applicable", "decided_by": [repeal.pack], "causes": [cause]}
            return [self.heading(check, None) | ruling]
        self.run.steps = 0
        try:
            if self.lazy and (found := self.of_long_list(check)):
                return found
            with self.run.recording() as reads:
                rows = list(subjects(check.applies.loops, self.run))
            listing = self.tracer.trace(reads)
            found = [self.finding(check, subject, listing) for subject in rows if only in (None, subject.item)]
        except (Exhausted, RecursionError):
            return [self.heading(check, None) | self.unsettled(failed(Fault("rules.exhausted")))]
        if found:
            return found
        steps = [
            *listing.steps,
            {"kind": "no_rows", "list": to_text(check.applies.loops[-1].source.node)},
        ]
        return [self.heading(check, None) | {"status": "not_applicable", "trace": steps}]

    def of_long_list(self, check: Check) -> list[Json] | None:
        with self.run.recording() as reads:
            rows = check.applies.loops[0].source.evaluate(Env(self.run)) if len(check.applies.loops) == 1 else None
        if not isinstance(rows, Frame):
            return None
        from checker.engine.many_rows import findings_by_columns

        return findings_by_columns(self, check, rows, self.tracer.trace(reads))

    def strength(self, check: Check) -> str:
        mandatory = check.mandatory_until and self.date and self.date[:10] <= check.mandatory_until
        return "mandatory" if mandatory else check.strength

    def heading(self, check: Check, item: str | None) -> Json:
        return blank_finding(check.id, check.clause, self.work, check.title, check.strength) | {
            "decided_by": [check.author], "item": item, "strength": self.strength(check),
            "phases": list(check.applies.phases), "basis": "computed" if check.require else "declared",
            "unit": (str(check.unit) or None) if check.unit else None, "question": check.question,
        }  # fmt: skip

    def finding(self, check: Check, subject: Subject, listing: Trace) -> Json:
        self.run.steps = 0
        finding, env, when = self.heading(check, subject.item), subject.env, check.applies.when
        own: list[Json] = []
        with self.run.recording() as reads:
            applies = subject.keep
            if not subject.found:
                own += listing.steps
                applies = self.without_rows(check, subject)
            elif when:
                holds = when.term.evaluate(env)
                applies = connect((applies, holds), decisive=False)
                own.append({"kind": "condition", **self.tracer.worked(when, env), "value": scalar(holds, types.TRUTH)})
            outcome = applies
            if subject.found and applies is not False:
                outcome = (self.compute if check.require else self.declare)(check, subject, finding, own)
                if isinstance(applies, Undecided):  # what would show that it does not apply comes first
                    wanted = Undecided(missing=outcome.missing) if isinstance(outcome, Undecided) else None
                    outcome, finding["causes"] = undecided((applies, wanted)), []
        if applies is False:
            finding["status"] = "not_applicable"
        elif isinstance(outcome, Undecided):
            finding |= self.unsettled(outcome)
        else:
            finding["status"] = "pass" if outcome is True else "fail"
        trace = self.tracer.trace(reads)
        if subject.found:
            trace.notes = listing.notes | trace.notes
            self.tracer.add_notes(trace, check.notes, env)
        if trace.declared:
            finding["basis"] = "declared"
        deciders = dict.fromkeys((check.author, *listing.amenders, *trace.amenders))
        finding["decided_by"] = [pack for pack in deciders if pack != check.pack] or [check.pack]
        return finding | {"notes": _notes(trace), "trace": trace.steps + own}

    def without_rows(self, check: Check, subject: Subject) -> Value:
        """The list is unknown, yet a condition that needs no row may still show that the check does not apply."""
        if check.applies.when is None:
            return subject.keep
        unknown = {loop.name: subject.keep for loop in check.applies.loops}
        holds = check.applies.when.term.evaluate(Env(self.run, unknown | subject.env.variables))
        return connect((subject.keep, holds), decisive=False)

    def compute(self, check: Check, subject: Subject, finding: Json, steps: list[Json]) -> Value:
        assert check.require
        env, term = subject.env, check.require.term
        outcome = term.evaluate(env)
        digits, result = DIGITS, None
        if isinstance(term, Comparison):
            values = [side.evaluate(env) for side in term.sides]
            kind = check.shown_as
            shown = [scalar(value, kind) for value in values]
            finding |= sides_of(term.ops, shown, [term.holds(op, *values[i : i + 2]) for i, op in enumerate(term.ops)])
            if all(isinstance(side, float) for side in shown):
                digits = digits_to_tell(shown)  # type: ignore[arg-type]
                sides = (Working(digits).literal(value, kind) for value in values)
                result = to_text(tree.Compare(tuple(term.ops), tuple(filter(None, sides))))
        worked = self.tracer.worked(check.require, env, digits)
        steps.append({"kind": "check", **worked, "result": result, "value": scalar(outcome, types.TRUTH)})
        return self.doubted(check, env, outcome, finding, steps)

    def doubted(self, check: Check, env: Env, outcome: Value, finding: Json, steps: list[Json]) -> Value:
        """A doubt turns a pass into a matter for review. A failure stays one, and mentions the doubt."""
        open_points = []
        for doubt in check.doubts:
            with self.run.recording() as reads:
                holds = doubt.when.term.evaluate(env)
            if holds is False or (outcome is False and holds is not True):
                continue
            self.run.reads.update(reads)
            steps.append({"kind": "doubt", **self.tracer.worked(doubt.when, env), "value": scalar(holds, types.TRUTH)})
            if holds is True and outcome is False:
                finding["causes"].append(doubt.text)
            open_points.append(Undecided(reviews=(doubt.text,)) if holds is True else holds)
        return undecided((outcome, *open_points)) if open_points and outcome is not False else outcome

    def declare(self, check: Check, subject: Subject, finding: Json, steps: list[Json]) -> Value:
        answer = self.answers.get((check.id, subject.item), self.answers.get((check.id, None)))
        if answer is None:
            steps.append({"kind": "question", "question": check.question, "value": None})
            return Undecided(reviews=(say("input.unanswered"),))
        finding["evidence"] = answer["evidence"]
        given = {"value": answer["answer"], "evidence": answer["evidence"], "source": answer["source"]}
        steps.append({"kind": "question", "question": check.question, **given})
        return self.doubted(check, subject.env, answer["answer"], finding, steps)

    def unsettled(self, reason: Undecided) -> Json:
        self.wanted.update((missing.path, missing) for missing in reason.missing)
        causes: list[Words] = [*reason.errors, *reason.reviews]
        return {"status": reason.status, "missing": [missing.path for missing in reason.missing], "causes": causes}


def sides_of(ops: Sequence[str], sides: Sequence[Value], holds: Sequence[Value]) -> Json:
    """Of `low <= x <= high`, the value is x and the limit is the bound that it breaks, or else the nearer one."""
    if len(sides) == 2:
        return {"value": sides[0], "limit": sides[1], "relation": ops[0]}
    if len(sides) > 3:
        return {}
    low, value, high = sides
    numbers = all(isinstance(side, float) for side in sides)
    lower = holds[0] is False or (holds[1] is not False and (not numbers or abs(value - low) <= abs(high - value)))
    return {
        "value": value,
        "limit": low if lower else high,
        "relation": FLIPPED[ops[0]] if lower else ops[1],
        "range": [low, high],
    }


def _notes(trace: Trace) -> list[Json]:
    return [{"kind": note.kind, "clause": note.clause, "text": note.text} for note in trace.notes]
