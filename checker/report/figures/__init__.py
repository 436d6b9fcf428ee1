"""A result's figures as SVG that needs no style sheet."""

from checker.engine.plain import Json
from checker.report.figures.chart import chart
from checker.report.figures.plan import plan
from checker.report.figures.section import section
from checker.report.figures.sketch import sketch
from checker.report.wording import Voice

_KINDS = {"section": section, "chart": chart, "plan": plan, "sketch": sketch}


def svg(figure: Json, voice: Voice) -> str:
    """Empty if nothing of the figure is known."""
    draw = _KINDS.get(figure["kind"])
    return draw(figure, voice) if draw else ""
