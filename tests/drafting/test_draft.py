"""Chapters, standards, the files that are written, and the files that are refused."""

import io
import json
import zipfile
from dataclasses import asdict

import openpyxl
import pytest

import checker
from checker.drafting import draft_from_word
from checker.packs.library import open_library
from tests.drafting.documents import PIT, build, draft
from tests.support import run_checker


def command(*arguments):
    return run_checker(*arguments, "--lang", "en")


def test_missing_chapters_and_withdrawn_standards():
    found = draft(*PIT)
    assert [each["chapter"] for each in found.chapters if each["status"] == "missing"] == ["staffing", "emergency"]
    assert {each["code"]: each["status"] for each in found.standards} == {
        "JGJ 120-99": "withdrawn",
        "GB 50497-2009": "withdrawn",
        "GB 50739-2011": "in_force",
        "GB 50330-2013": "unknown",
    }
    assert json.loads(json.dumps(asdict(found))) == asdict(found)


def test_what_is_mentioned_and_would_count_as_none_is_named():
    found = draft(
        "依据《岩土锚杆与喷射混凝土支护工程技术规范》。采用土钉墙支护。",
        "# 1-1剖面",
        "开挖深度6m。坡脚设搅拌桩止水帷幕。",
        "# 2-2剖面",
        "开挖深度8m，第二排为预应力锚索，长18m。",
        "# 其他",
        "1-1剖面不加强，其余设微型桩。",
    )
    assert {each["path"]: each["places"][0]["paragraph"] for each in found.omissions} == {
        "works[1].curtain": 3,
        "works[2].anchors": 5,
        "works[1].micropiles": 7,
        "works[2].micropiles": 7,
    }
    table = [["排号", "自由段(m)", "锚固段(m)"], ["1", "6", "12"]]
    assert draft("土钉墙加一道锚索。", "锚索参数表", table).omissions == []


def test_typed_headings_count_and_the_table_of_contents_does_not():
    found = draft("第八章 应急预案……15", "七、验收要求\t12", "一、工程概况", "2 编制依据", "验收要求见有关规范。")
    assert found.data["project"]["chapters"] == ["overview", "basis"]


def test_each_required_chapter_is_known_by_its_own_name():
    names = [each["label"]["zh"] for each in draft("正文。").chapters]
    assert len(draft(*(f"# {name}" for name in names)).data["project"]["chapters"]) == 9


def test_without_headings_the_chapters_are_unknown():
    assert "chapters" not in draft("开挖深度8.5m").data["project"]


@pytest.mark.parametrize(
    ("cited", "status"),
    [("JGJ120－1999", "withdrawn"), ("jgj 130-2011", "in_force"), ("JGJ 120", "unknown"), ("JGJ 120-2099", "unknown")],
)
def test_spellings_of_a_standard(cited, status):
    assert [each["status"] for each in draft(f"依据{cited}编制").standards] == [status]


@pytest.mark.parametrize("suffix", [".xlsx", ".yaml"])
def test_the_draft_keeps_its_notes_and_can_be_checked(tmp_path, suffix):
    source, target = tmp_path / "方案.docx", tmp_path / f"草稿{suffix}"
    source.write_bytes(build(*PIT, "外设止水帷幕。", "=1+1，开挖深度约\u20289m"))
    assert command("convert", source, target).exit_code == 0
    if suffix == ".xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(target) for row in sheet for cell in row]
        assert all(cell.data_type != "f" for cell in cells)
        text = " ".join(str(cell.value) for cell in cells)
    else:
        text = target.read_text("utf-8")
    for note in ("基坑深度H=9.0m", "table 1, row 4, column 6", "每层开挖深度", "no such heading", "until 2012-09-30"):
        assert note in text
    assert "checked as “none”" in text and "works[1].curtain" in text
    result = checker.check(target)
    assert (result["verdict"], result["scheme"]["draft"]) == ("incomplete", True)
    assert "works[1].depth" in [path for finding in result["findings"] for path in finding["missing"]]


def test_an_edited_draft_is_not_replaced(tmp_path):
    (source := tmp_path / "a.docx").write_bytes(build("开挖深度8.5m"))
    (target := tmp_path / "a.yaml").write_text("mine")
    assert (command("convert", source, target).exit_code, target.read_text()) == (2, "mine")


@pytest.mark.parametrize(
    ("name", "content", "advice"),
    [
        ("a.docx", b"%PDF-1.7\n", "open the PDF in Word"),
        ("a.yaml", b"%PDF-1.7\n", "open the PDF in Word"),
        ("a.docx", b"{\\rtf1 x}", "Save As"),
        ("a.doc", b"\xd0\xcf\x11\xe0" + bytes(600), "Save As"),
    ],
)
def test_other_documents_get_advice(tmp_path, name, content, advice):
    (source := tmp_path / name).write_bytes(content)
    for outcome in (command("check", source), command("convert", source, tmp_path / "out.xlsx")):
        assert outcome.exit_code == 2
        assert advice in " ".join(outcome.stderr.split())


@pytest.mark.parametrize("name", ["a.docx", "a.xlsx"])
def test_a_docx_is_converted_first(tmp_path, name):
    (source := tmp_path / name).write_bytes(build("开挖深度8.5m"))
    with pytest.raises(checker.InputError, match="checker convert"):
        checker.check(source)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (lambda: b" " * 81_000_000, "too large"),
        (lambda: b"<a>" * 100 + b"</a>" * 100, "too deeply"),
        (lambda: b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "damaged"),
        (lambda: b"<a>", "damaged"),
    ],
)
def test_bombs_and_damage_are_refused(body, cause):
    stream, sound = io.BytesIO(), zipfile.ZipFile(io.BytesIO(build("x")))
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("_rels/.rels", sound.read("_rels/.rels"))
        archive.writestr("word/document.xml", body())
    with pytest.raises(checker.InputError, match=cause):
        draft_from_word(stream.getvalue(), "a.docx", open_library())
