"""The short summary on the terminal."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.engine.plain import Json
from checker.report.view.overview import Overview, Problem, overview
from checker.report.view.rules import gather
from checker.report.wording import Voice, printable

__all__ = ["print_summary", "printable"]

_MOST_FAILURES, _MOST_OTHERS, _MOST_WANTED, _MOST_NAMED, _MOST_REMARKS = 10, 4, 4, 12, 2
_LONGEST, _WIDEST, _MOST_INDENT = 240, 110, 14
_STYLES = {"compliant": "bold green", "non_compliant": "bold red", "incomplete": "bold yellow"}
_PLAIN = {"≥": ">=", "≤": "<=", "≠": "!=", "–": "-", "·": "-", "…": "...", "°": " deg", "\ufffd": "?"}


@dataclass(frozen=True)
class _Line:
    """A paragraph that hangs from its lead."""

    text: str = ""
    lead: str = ""
    style: str = ""
    whole: bool = False
    """It is not cut short, however long."""


def print_summary(result: Json, lang: str) -> None:
    from rich.cells import cell_len
    from rich.console import Console
    from rich.text import Text

    console = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
    width = min(console.width, _WIDEST)
    for line in _summary(result, Voice(lang)):
        lead = _encodable(printable(line.lead), console.encoding)
        text = _encodable(printable(_shortened(line)), console.encoding)
        indent = min(cell_len(lead), width // 3)
        for number, part in enumerate(_wrapped(text, width - cell_len(lead), width - indent)):
            start = Text(" " * indent) if number else Text(lead, line.style)
            console.print(Text.assemble(start, (part, "" if lead else line.style)))


def _shortened(line: _Line) -> str:
    """On one line, so that a name cannot pose as a line of the summary."""
    text = " ".join(line.text.split())
    return text if line.whole or len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def _encodable(text: str, encoding: str) -> str:
    """A GBK console has no ², so it gets mm2."""

    def written(char: str) -> str:
        options = (char, _PLAIN.get(char, char), unicodedata.normalize("NFKC", char))
        return next((option for option in options if option.encode(encoding, "ignore")), "?")

    return "".join(map(written, text))


def _wrapped(text: str, first: int, rest: int) -> list[str]:
    """Chinese may break after any character, which Rich's own wrapping does not know."""
    from rich.cells import cell_len, chop_cells

    lines, word = [""], ""
    for char, following in zip(text, f"{text[1:]} ", strict=False):
        word += char
        wide = cell_len(char) == 2 or cell_len(following) == 2
        if following == " " or char == " " or (wide and following not in "，。；：、）？”" and char not in "（“"):
            for part in chop_cells(word, rest):
                if part != " " and cell_len(lines[-1] + part) > (rest if len(lines) > 1 else first):
                    lines.append("")
                lines[-1] += part
            word = ""
    return [line.strip() for line in lines]


def _summary(result: Json, voice: Voice) -> Iterator[_Line]:
    view, scheme = overview(result, gather(result, voice, traces=False), voice), result["scheme"]
    name, file = scheme["project"].get("name"), scheme["file"]
    yield _Line(voice("aside", text=name, aside=file) if name and file else name or file or "", style="bold")
    if view.draft:
        yield _Line(view.draft, "! ", "bold yellow")
    standards = voice.listed(standard.code for standard in view.standards) or voice("none")
    yield _Line(voice("terminal.scope", standards=standards, phases=view.phases))
    yield _Line()
    yield _Line(voice("heading.verdict") + voice("colon") + view.verdict, style=_STYLES[result["verdict"]])
    yield from (_Line(sentence, "  ") for sentence in view.meaning)
    for warning in view.warnings[:_MOST_OTHERS]:
        yield _Line(warning, "! ", "bold yellow", whole=True)
    if len(view.warnings) > _MOST_OTHERS:
        yield _Line(voice("terminal.more", count=len(view.warnings) - _MOST_OTHERS), "! ", "bold yellow")
    yield from _problems("failures", view.failures, _MOST_FAILURES, "red", view, voice)
    yield from _problems("advisories", view.advisories, _MOST_OTHERS, "yellow", view, voice)
    yield from _problems("doubts", view.doubts, _MOST_OTHERS, "magenta", view, voice)
    yield from _audit(view, voice)
    yield from _decisions(view, voice)
    yield from _to_supply(view, voice)
    yield _Line()
    counts = (f"{c.label} {c.binding + c.advisory}" for c in view.counts if c.binding + c.advisory)
    yield _Line(
        voice("terminal.counts", total=len(result["findings"]), counts=voice("pause").join(counts) or voice("none"))
    )
    yield _Line(voice("terminal.see_report"), style="dim")
    yield _Line()


def _problems(
    key: str, problems: Sequence[Problem], most: int, style: str, view: Overview, voice: Voice
) -> Iterator[_Line]:
    if not problems:
        return
    yield _Line()
    yield _Line(voice(f"heading.{key}"), style=f"bold {style}")
    width = max(len(problem.rule.label) for problem in problems[:most])
    for problem in problems[:most]:
        rule, (worst, *others) = problem.rule, problem.cases
        if worst.items[0]:
            rule.rows.read_traces(problem.findings[:1])
        where = " ".join(filter(None, (rule.work, rule.rows.briefly(worst.items))))
        against = voice("against", value=worst.value, required=worst.required) if worst.required else worst.value
        also = rule.rows.briefly(item for case in others for item in case.items)
        weight = voice("pause").join(filter(None, (rule.strength, rule.handbook)))
        yield _Line(voice("aside", text=rule.title, aside=weight), f"  {rule.label:{width}}  ", style)
        told = [voice("colon").join(filter(None, (where, against))), also and voice("terminal.also", rows=also)]
        details = [voice("stop").join(filter(None, told)), *worst.remarks[:_MOST_REMARKS]]
        remedy = next((remedy for remedy in view.remedies if remedy.rule is rule and key != "doubts"), None)
        if remedy:
            options = remedy.options[:_MOST_REMARKS]
            details += [voice("terminal.remedy", change=option) for option in options] or [remedy.told]
        yield from (_Line(detail, " " * (min(width, _MOST_INDENT) + 4)) for detail in details if detail)
    if rest := problems[most:]:
        named = [problem.rule.label for problem in rest[:_MOST_NAMED]] + ["…"] * (len(rest) > _MOST_NAMED)
        yield _Line(voice("terminal.more", count=len(rest)) + voice("colon") + voice.listed(named), "  ")


def _audit(view: Overview, voice: Voice) -> Iterator[_Line]:
    unsettled = [claim for claim in view.claims if claim.figure.kind != "agrees"]
    if view.claims:
        tally = voice("terminal.audit", count=len(view.claims), agreeing=len(view.claims) - len(unsettled))
        told = [(claim.rule.label, f"{claim.rule.work} {claim.row}", claim.told) for claim in unsettled]
        yield from _listed("audit", tally, told, voice)


def _decisions(view: Overview, voice: Voice) -> Iterator[_Line]:
    if view.decisions:
        tally = voice("terminal.decisions", count=len(view.decisions), void=sum(bool(d.void) for d in view.decisions))
        told = [(d.rule.label if d.rule else "-", d.subject, d.told) for d in view.decisions if d.weighty]
        yield from _listed("decisions", tally, told, voice)


def _listed(key: str, tally: str, entries: Sequence[tuple[str, str, str]], voice: Voice) -> Iterator[_Line]:
    yield _Line()
    yield _Line(voice(f"heading.{key}"), style="bold blue")
    yield _Line(tally, "  ")
    for label, subject, told in entries[:_MOST_FAILURES]:
        yield _Line(voice("colon").join(filter(None, (subject.strip(), told))), f"  {label}  ", "blue")
    if len(entries) > _MOST_FAILURES:
        yield _Line(voice("terminal.more", count=len(entries) - _MOST_FAILURES), "  ")


def _to_supply(view: Overview, voice: Voice) -> Iterator[_Line]:
    if not view.wanted and not view.questions:
        return
    yield _Line()
    yield _Line(voice("heading.to_supply"), style="bold cyan")
    if view.wanted:
        binding = sum(entry.binding for entry in view.wanted)
        yield _Line(voice("terminal.wanted", count=len(view.wanted), binding=binding), "  ")
        for entry in sorted(view.wanted, key=lambda entry: (not entry.binding, -len(entry.clauses)))[:_MOST_WANTED]:
            title = voice("aside", text=entry.title, aside=entry.unit) if entry.unit else entry.title
            yield _Line(title + voice("colon") + ", ".join(entry.paths), "  - ")
        if len(view.wanted) > _MOST_WANTED:
            yield _Line(voice("terminal.more", count=len(view.wanted) - _MOST_WANTED), "  - ")
    if view.questions:
        binding = sum(question.rule.binding for question in view.questions)
        named = list(dict.fromkeys(question.rule.label for question in view.questions))
        labels = voice.listed(named[:_MOST_WANTED] + ["…"] * (len(named) > _MOST_WANTED))
        yield _Line(voice("terminal.questions", count=len(view.questions), binding=binding, labels=labels), "  ")
