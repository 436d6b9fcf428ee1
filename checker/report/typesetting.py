"""What every template is given to set words, formulas, units and figures with."""

from collections.abc import Callable, Iterable

from markupsafe import Markup

from checker.engine.plain import Json
from checker.report.figures import svg
from checker.report.maths import mathml, symbol_mathml
from checker.report.view.rules import Formula
from checker.report.wording import Voice


def helpers(voice: Voice, adapted: Callable[[str], str] = str) -> Json:
    """`adapted` is applied to all MathML."""
    typeset: dict[str, Markup] = {}

    def maths(formula: Formula) -> Markup:
        if (key := repr(formula)) not in typeset:
            typeset[key] = Markup(adapted(mathml(formula.text, formula.symbols, voice)))
        return typeset[key]

    def chain(formulas: Iterable[Formula | None], value: str = "") -> list[str]:
        """The members of an equation, without those that look like an earlier one."""
        members: list[str] = list(dict.fromkeys(maths(formula) for formula in formulas if formula))
        return [*members, value] if value else members

    return {
        "lang": voice.lang,
        "t": voice,
        "maths": maths,
        "chain": chain,
        "symbol": lambda name: Markup(adapted(symbol_mathml(name))),
        "unit": voice.unit,
        "svg": lambda figure: Markup(svg(figure, voice)),
    }
