"""A pack as a rule book, to proofread against the printed standard."""

from pathlib import Path

from checker.engine.plain import Json
from checker.report.rule_text import flow
from checker.report.templates import fill
from checker.report.typesetting import helpers
from checker.report.view.rules import Formula
from checker.report.wording import Voice


def render(pack: Json, lang: str, templates: Path | None = None) -> str:
    """`pack` is what `describe_pack` gives. Its template names words by their full keys, and has formulas as data."""
    voice = Voice(lang)
    shared = helpers(voice)
    own = {
        "pack": pack,
        "t": voice.entry,
        "maths": lambda formula: shared["maths"](Formula(formula["formula"], formula["symbols"])),
        "flow": flow,
        "within": lambda file: Path(file).relative_to(pack["folder"]).as_posix(),
    }
    return fill("book.html", templates, **shared | own)
