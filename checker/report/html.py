"""The calculation book or the opinion as one HTML file that needs no network and no script."""

import re
from functools import partial
from pathlib import Path

from checker.engine.plain import Json
from checker.report import office
from checker.report.templates import fill
from checker.report.typesetting import helpers
from checker.report.view.document import document
from checker.report.view.opinion import opinion


def render(result: Json, lang: str, templates: Path | None = None, name: str = "report", screen: bool = True) -> str:
    """`name` is `report` or `opinion`. Without `screen`, the parts that only unfold on a screen are left out."""
    voice = office.voice_of(lang, templates)
    view = opinion(result, voice, office.rejecting(templates)) if name == "opinion" else document(result, voice)
    own = {"result": result, "report": view, "document": name, "screen": screen}
    page = fill(f"{name}.html", templates, **helpers(voice), **own, picture=partial(office.picture, templates))
    return _with_contents(page)


def _with_contents(page: str) -> str:
    """Lists the page's parts, including any that an office's template adds."""
    entries: list[str] = []

    def numbered(heading: re.Match[str]) -> str:
        entries.append(f'<li><a href="#part-{len(entries) + 1}">{heading[1]}</a></li>')
        return f'<h2 id="part-{len(entries)}">{heading[1]}</h2>'

    return re.sub("<h2>(.*?)</h2>", numbered, page).replace("<ol></ol>", f"<ol>{''.join(entries)}</ol>", 1)
