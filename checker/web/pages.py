"""The page and its parts, from reports/web. Workings are set by the calculation book's own macros."""

import re
from functools import partial

from checker.report.templates import environment
from checker.report.typesetting import helpers
from checker.report.wording import Voice, printable
from checker.resources import REPORTS

_WIDTH = re.compile(r' style="--ems:\d+"')
"""For fitting paper. The page allows no inline style, and scrolls instead."""


def render(name: str, lang: str, /, **context: object) -> str:
    voice = Voice(lang)
    own = {"screen": True, "w": lambda key, **values: voice.entry(f"web.page.{key}", **values)}
    template = environment(REPORTS / "web", REPORTS / "html").get_template(f"{name}.html")
    return printable(template.render(helpers(voice, partial(_WIDTH.sub, "")) | own | context))
