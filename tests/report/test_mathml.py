import math
import operator
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from checker.expr import tree
from checker.expr.parser import parse
from checker.expr.printer import to_text
from checker.report.maths import mathml
from checker.report.wording import Voice
from tests.support import words

SIGNS = {"−": "-", "×": "*", "·": "*", "\u2062": "*", "≤": "<=", "≥": ">="}


def seen(text, symbols=None, lang="en"):
    """What a reader sees, on one line. Only a fraction bar, a root or a script groups without a bracket."""
    return read(ElementTree.fromstring(f"<p>{mathml(text, symbols or {}, Voice(lang))}</p>")).replace("\xa0", " ")


def read(element):
    tag, parts = element.tag.rpartition("}")[2], [read(child) for child in element]
    if tag == "mtable" and element.get("class") != "lines":
        return "; ".join(parts)
    if tag == "mtr":
        return " ".join(parts)
    layouts = {
        "mfrac": "(({})/({}))", "msqrt": "sqrt({})", "msup": "{}**({})", "msub": "{}_{}", "mspace": "*",
        "munder": "{}[{}]", "munderover": "{}[{}..{}]", "msubsup": "{}[{}..{}]",
    }  # fmt: skip
    if tag in layouts:
        return layouts[tag].format(*parts)
    if tag == "mo" and element.text == "|" and element.get("form") != "infix":
        return "Abs(" if element.get("form") == "prefix" else ")"
    return "".join(parts) or SIGNS.get(element.text, element.text or "")


VALUES = {"a": 1.3, "b": -0.7, "c_j": 2.1, "m": 1.9, "e": math.e}
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow}
FUNCTIONS = {"sqrt": math.sqrt, "Abs": abs, "exp": math.exp, "sin": math.sin, "Max": max, "max": max}


def value(node):
    match node:
        case tree.Number(text, unit):
            return float(text) * math.prod(VALUES[name] ** power for name, power in unit)
        case tree.Name(name):
            return VALUES[name]
        case tree.Unary(_, operand):
            return -value(operand)
        case tree.Binary(op, left, right):
            return OPERATORS[op](value(left), value(right))
        case tree.Call(tree.Name("sin2"), (angle,)):
            return math.sin(value(angle)) ** 2
        case tree.Call(function, args):
            return FUNCTIONS[function.name](*map(value, args))


LEAVES = ["a", "b", "c_j", "2", "1.5", "-2", "2*m", "-1.5*m", "4*m**2", "2e-1", "-5e+1*m"]
TREES = st.recursive(
    st.sampled_from(LEAVES).map(parse),
    lambda parts: st.one_of(
        st.builds(tree.Binary, st.sampled_from(list(OPERATORS)), parts, parts),
        st.builds(tree.Binary, st.sampled_from(["*", "-", "**"]), parts, parts),
        st.builds(tree.Unary, st.just("-"), parts),
        st.builds(tree.Call, st.sampled_from(["sqrt", "Abs", "exp", "sin"]).map(tree.Name), st.tuples(parts)),
        st.builds(tree.Call, st.just(tree.Name("Max")), st.tuples(parts, parts)),
    ),
    max_leaves=12,
)


@settings(max_examples=600)
@given(TREES)
def test_what_is_seen_has_the_value_of_the_formula(node):
    try:
        expected = value(node)
    except (ArithmeticError, ValueError):
        expected = math.inf
    assume(abs(expected) < 1e6)
    text = seen(to_text(node)).replace("²", "**2").replace("sin**(2)", "sin2")
    assert value(parse(text)) == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(2*m)**2", "(2*m)**(2)"),
        ("(45*deg)**2", "(45°)**(2)"),
        ("18*kN/m**3 * (2*m)", "18*kN/m³*2*m"),
        ("(a/b)**2", "(((a)/(b)))**(2)"),
        ("a - (b - c)", "a-(b-c)"),
        ("a - -2", "a-(-2)"),
        ("tan(45*deg - phi_ak/2)**2", "tan**(2)(45°-((φ_ak)/(2)))"),
        ("tan(a)**-1", "(tan(a))**(-1)"),
        ("log(a) + log(a, 10)", "ln(a)+log_10(a)"),
        ("Sum(i.c + i.d for i in r)", "∑[r](c+d)"),
        ("Sum(i.c for i in r if i.d > 0) * b", "(∑[r; d>0]c)*b"),
        ("a * Sum(i.c for i in r) * b", "(a*∑[r]c)*b"),
        ("Sum(i.c for i in r)**2", "(∑[r]c)**(2)"),
        ("Sum(k * a, (k, 1, n))", "∑[k=1..n]k*a"),
        ("Integral(p - z, (z, 0, H))", "∫[0..H](p-z)*dz"),
        ("Root(p - z, (z, 0, H))", "min{z|p-z=0,0<=z<=H}"),
        ("2 * Piecewise((a, b > 0), (0, True))", "2*({a if b>0; 0 otherwise)"),
        ("(a or b) and not (c and d)", "(a or b) and not (c and d)"),
        ("a or b and c", "a or (b and c)"),
        ("(a < b) == c", "(a<b)=c"),
        ("Max(n.z for n in r if n.z < k.z)", "max{z[n]|n∈r,z[n]<z[k]}"),
        ("previous(r).v - r.v", "v[previous(r)]-v[r]"),
    ],
)
def test_brackets_and_signs(text, expected):
    assert seen(text) == expected


def test_names_take_their_symbols_titles_and_labels():
    symbols = {
        "n.length": "l_j",
        "n.kind": {"zh": "类型", "en": "Kind"},
        '"drilled"': {"zh": "成孔", "en": "drilled bar"},
    }
    assert seen('n.length > 0 and n.kind == "drilled"', symbols, "zh") == "l_j>0 且 类型=“成孔”"
    assert seen("width**2", {"width": words("Width - gap")}) == "(Width - gap)**(2)"


def test_a_unit_is_upright_and_a_variable_of_the_same_letter_is_not():
    assert '<mi mathvariant="normal" class="unit">m</mi>' in mathml("2*m", {}, Voice("en"))
    assert "<mi>m</mi>" in mathml("m_", {"m_": "m_"}, Voice("en"))


@pytest.mark.parametrize("shape", ["{}", "({}) / b", "sqrt({})", "a * ({})"])
def test_a_long_formula_is_broken_and_keeps_its_value(shape):
    text = shape.format(" + ".join(f"{n}.125*m * (1{n}.5*m)" for n in range(12)))
    markup = mathml(text, {}, Voice("en"))
    assert markup.count("<math") > 2 or markup.count("<mtr>") > 2
    assert value(parse(seen(text))) == pytest.approx(value(parse(text)))


def test_a_formula_too_long_to_parse_is_shown_as_written():
    text = " + ".join(["1"] * 2000) + " < 2"
    assert seen(text) == text


def test_text_stays_text():
    hostile = "</mi><script>&amp;"
    assert seen(f'a == "{hostile}"', {"a": words(hostile)}) == f"{hostile}=“{hostile}”"
    assert seen("a", {"a": "<_&"}) == "<_&"
