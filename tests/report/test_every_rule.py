"""Every shipped rule in every format, with each distinct formula once. The rule books' test covers HTML."""

import re
from html import escape, unescape
from xml.etree import ElementTree

import pytest

import checker
from checker.authoring.description import describe_pack
from checker.engine.findings import blank_finding
from checker.packs.library import open_library
from checker.report import WRITERS
from checker.report.maths import mathml
from checker.report.paper.pdf import pdf
from checker.report.paper.word import word
from checker.report.wording import Voice
from tests.report.reading import M, W, pdf_pages, sheets, tight, word_part

MATHML = {
    "mfrac": "frac<{}|{}>", "msqrt": "root<{}>", "msub": "sub<{}|{}>", "msup": "sup<{}|{}>",
    "munder": "{}[{}|]", "munderover": "{}[{}|{}]", "msubsup": "{}[{}|{}]",
}  # fmt: skip
OMML = {"f": "frac<{}|{}>", "rad": "root<{1}>", "sSub": "sub<{}|{}>", "sSup": "sup<{}|{}>"}


def in_html(element):
    tag, parts = element.tag.rpartition("}")[2], [in_html(child) for child in element]
    if tag in MATHML:
        return MATHML[tag].format(*parts)
    return {"mtable": ";", "mtr": "&"}.get(tag, "").join(parts) or element.text or ""


def in_word(element):
    tag = element.tag.removeprefix(M)
    parts = [in_word(child) for child in element if not child.tag.endswith("Pr")]
    marks = [element.find(f"*/{M}{name}") for name in ("begChr", "endChr", "chr")]
    left, right, sign = (None if mark is None else mark.get(f"{M}val") for mark in marks)
    if tag == "d":
        return f"{left}{parts[0]}{right}"
    if tag == "nary":
        return "{}[{}|{}]{}".format(sign, *parts)
    if tag in OMML:
        return OMML[tag].format(*parts)
    return {"m": ";", "mr": "&"}.get(tag, "").join(parts) or element.text or ""


@pytest.fixture(scope="module")
def shipped():
    """The checks, and a page that has every distinct formula and every character of the rules' texts."""
    library = open_library()
    clauses = [clause for pack in library.packs.values() for clause in describe_pack(pack, library)["clauses"]]
    checks = [check for clause in clauses for check in clause["checks"]]
    written = [quantity for clause in clauses for quantity in clause["quantities"]]
    for check in checks:
        written += [check["when"], check["require"], *(doubt["when"] for doubt in check["doubts"])]
    distinct = {each["formula"]: each["symbols"] for each in written if each and each["formula"]}
    formulas = [mathml(text, symbols, Voice("zh")) for text, symbols in distinct.items()]
    letters = " ".join(sorted(letter for letter in set(repr(clauses)) if not letter.isascii()))
    page = "".join(f"<p>#{number}: {formula}</p>" for number, formula in enumerate(formulas))
    return checks, formulas, f"{page}<p>{escape(letters)}</p>"


def test_each_formula_is_the_same_in_word_as_in_html(shipped):
    _, formulas, page = shipped
    paragraphs = word_part(word(page, "zh")).iter(f"{W}p")
    assert len(formulas) > 1000
    for formula in formulas:
        expected = in_html(ElementTree.fromstring(f"<p>{formula}</p>"))
        assert tight("".join(map(in_word, next(paragraphs).iter(f"{M}oMath")))) == tight(expected)


def test_each_formula_is_set_in_the_pdf_with_all_its_digits_and_no_empty_box(shipped):
    _, formulas, page = shipped
    pages = pdf_pages(pdf(page, "zh"))
    text = "".join(each.removesuffix(f"{number}/{len(pages)}") for number, each in enumerate(pages, 1))
    assert "[U+" not in text
    printed = re.split(r"#\d+:", text)[1:]
    assert len(printed) == len(formulas)
    for formula, shown in zip(formulas, printed, strict=True):
        expected = unescape(re.sub("<[^>]*>", "", formula))
        assert sorted(re.findall("[0-9]", shown)) == sorted(re.findall("[0-9]", expected)), expected


def test_each_rule_has_its_row_in_the_workbook(shipped):
    result = checker.check({"format": 1, "works": [{"id": "A", "type": "soil_nail_wall"}]})
    result["to_supply"], result["findings"] = [], []
    for check in shipped[0]:
        finding = blank_finding(check["id"], check["clause"], "A", check["title"], check["strength"])
        result["findings"].append(finding | {"status": "pass", "unit": check["unit"], "question": check["question"]})
    rows = list(sheets(WRITERS[".xlsx"](result, "en"))["Findings"].values)[4:]
    assert sorted(row[1] for row in rows) == sorted(check["id"] for check in shipped[0])
