"""A verdict on the named standards alone says which codes in force it leaves out."""

import json

import pytest

import checker
from checker.report import OPINIONS, WRITERS
from tests.report.reading import sheets, text_of, tight
from tests.support import beam, block, rule, run_checker, write_pack

SAID = "In force but not checked: GB 2"


@pytest.fixture
def packs(tmp_path):
    write_pack(tmp_path / "packs", [block(rule(require="span <= 6*m"))])
    write_pack(tmp_path / "packs", [block(rule(require="span <= 4*m"))], "strict", "code: GB 2", schema=None)
    return tmp_path / "packs"


@pytest.mark.parametrize(
    ("writers", "suffix"), [(writers, suffix) for writers in (WRITERS, OPINIONS) for suffix in writers]
)
def test_every_document_says_so(packs, writers, suffix):
    result = checker.check(beam(span=5, standards=["beams"]), rules=packs)
    assert result["verdict"] == "compliant"
    assert tight(SAID + ".") in text_of(suffix, writers[suffix](result, "en"))


def test_so_do_the_terminal_each_sheet_and_the_summary(packs, tmp_path):
    named, unnamed = beam(span=5, standards=["beams"]), beam(span=5)
    mixed = named | {"works": [*named["works"], unnamed["works"][0] | {"id": "C"}]}
    said = {}
    for name, scheme in (("named", named), ("unnamed", unnamed), ("mixed", mixed)):
        (file := tmp_path / f"{name}.json").write_text(json.dumps(scheme))
        outputs = ("--summary", tmp_path / "s.xlsx", "--report", tmp_path / "r.xlsx")
        text = run_checker("check", file, "--rules", packs, "--lang", "en", *outputs).stdout
        headings, row = list(sheets((tmp_path / "s.xlsx").read_bytes()).worksheets[0].values)[3:]
        assert headings[3:5] == ("Verdict", "In force but not checked")
        tops = {SAID in sheet["A2"].value for sheet in sheets((tmp_path / "r.xlsx").read_bytes())}
        said[name] = SAID in text, tops, row[4] or None
    assert said == {
        "named": (True, {True}, "GB 2"),
        "unnamed": (False, {False}, None),
        "mixed": (True, {True}, "GB 2 (B)"),
    }


def test_so_does_the_comparison_with_a_version_that_names_fewer_standards(packs, tmp_path):
    old, new = tmp_path / "old.json", tmp_path / "new.json"
    old.write_text(json.dumps(beam(span=5)))
    new.write_text(json.dumps(beam(span=5, standards=["beams"])))
    said = run_checker("compare", old, new, "--rules", packs, "--lang", "en").stdout
    assert f"Non-compliant → Compliant\n! {SAID}." in said
    assert SAID not in run_checker("compare", new, old, "--rules", packs, "--lang", "en").stdout
