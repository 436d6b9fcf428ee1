"""The book, the opinion and the workbook say the same in every format."""

import base64
import copy
import json
import re
import zipfile
from collections import Counter
from io import BytesIO

import docx
import pypdfium2
import pytest
import yaml

import checker
from checker.report import OPINIONS, WRITERS
from checker.report.figures import svg
from checker.report.paper.press import Press, press_for
from checker.report.terminal import print_summary
from checker.report.view.inputs import value_of
from checker.report.view.opinion import opinion
from checker.report.wording import Voice
from tests.report.reading import M, W, pdf_pages, sheets, text_of, tight, word_part
from tests.support import BEAM_SCHEMA, beam, block, check_beam, rule, run_checker, sample, words, write_pack

DOCUMENTS = [("book", suffix) for suffix in WRITERS] + [("opinion", suffix) for suffix in OPINIONS]
every_document = pytest.mark.parametrize(("kind", "suffix"), DOCUMENTS)


def written(kind, suffix, result, lang="en", templates=None):
    return (WRITERS if kind == "book" else OPINIONS)[suffix](result, lang, templates)


def said(kind, suffix, result, lang="en", templates=None):
    return text_of(suffix, written(kind, suffix, result, lang, templates))


@pytest.fixture(scope="module")
def reviewed(tmp_path_factory):
    """F = 5 kN/m × 8 m = 40 kN, against 30 kN: the span has to come down to 6 m."""
    folder = tmp_path_factory.mktemp("packs")
    checks = [
        rule("1", require="2 * F <= 60*kN", unit="kN"),
        rule("2", "should", require="load <= 4*kN/m"),
        rule("3", require="span >= 7*m"),
    ]
    let = {"F": {"formula": "load * span", "unit": "kN", "title": words("Total load")}}
    schema = BEAM_SCHEMA.replace("symbol: l,", "symbol: l, step: 0.5,")
    write_pack(folder, [block(*checks, let=let)], manifest="kind: handbook", schema=schema)
    claimed = [{"rule": "beams/1", "value": 56}, {"rule": "beams/1", "quantity": "F", "value": 28}]
    result = checker.check(beam(span=8, load=5, claimed=claimed), rules=folder, suggest=True)
    signed = {"answer": None, "name": "Reviewer", "date": "2026-03-02", "stale": False}
    result["findings"][1]["decisions"] = [
        signed | {"kind": "departure", "reason": "Short-lived load"},
        signed | {"kind": "comment", "reason": "Earlier remark", "stale": True},
    ]
    gone = signed | {"kind": "comment", "reason": "Lost remark", "rule": "beams/9", "work": "B", "item": None}
    result["review"] = {"file": "review.yaml", "stale": 1, "unmatched": [gone]}
    return result


REVIEW = [
    "from a handbook, not a code in force", "disagrees, on the unsafe side", "Total load", "Departure accepted",
    "change Span from 8 m to 6 m, which would break 3", "No single change was found", "Short-lived load",
    "stale, without effect", "Earlier remark", "its finding no longer exists", "Lost remark",
]  # fmt: skip


@every_document
def test_audits_suggestions_and_decisions_are_shown(reviewed, kind, suffix):
    text = said(kind, suffix, reviewed)
    accepted = kind == "opinion"  # so it asks for no change there
    expected = [phrase for phrase in REVIEW if not (accepted and phrase.startswith("No single"))]
    assert [phrase for phrase in expected if tight(phrase) not in text] == []
    assert re.search("56kN.{0,12}80kN", text) and re.search("28kN.{0,12}40kN", text)


def test_the_terminal_shows_them_too(reviewed, capsys):
    print_summary(reviewed | {"scheme": reviewed["scheme"] | {"draft": True}}, "en")
    text = tight(capsys.readouterr().out)
    assert [phrase for phrase in REVIEW if tight(phrase) not in text] == []
    assert text.index("Draft:") < text.index("Verdict")


@every_document
def test_a_draft_says_so_before_anything_is_counted(reviewed, kind, suffix):
    text = said(kind, suffix, reviewed | {"scheme": reviewed["scheme"] | {"draft": True}}, "zh")
    assert text.index("草稿") < text.index("约束性")


@pytest.fixture(scope="module")
def wall():
    return checker.check(sample("soft-clay"))


@pytest.fixture(scope="module")
def books(wall):
    return {suffix: write(wall, "zh") for suffix, write in WRITERS.items()}


@every_document
def test_counts_and_verdicts_agree(wall, books, kind, suffix):
    text = text_of(suffix, books[suffix]) if kind == "book" else said(kind, suffix, wall, "zh")
    for label, strengths in (("约束性", ("mandatory", "must", "shall")), ("建议性", ("should", "may"))):
        own = [finding for finding in wall["findings"] if finding["strength"] in strengths]
        found = Counter("declared" if (f["status"], f["basis"]) == ("pass", "declared") else f["status"] for f in own)
        order = ("fail", "error", "needs_review", "missing_data", "pass", "declared", "not_applicable")
        assert label + "".join(str(found[status]) for status in order) + str(len(own)) in text
    assert wall["verdict"] == "non_compliant" and re.search("核查结论：?不符合", text)


def test_the_workbook_has_each_finding_with_its_numbers(wall, books):
    rows = list(sheets(books[".xlsx"])["逐项结果"].values)[4:]
    assert Counter(row[1] for row in rows) == Counter(finding["rule"] for finding in wall["findings"])
    failed = [f["value"] for f in wall["findings"] if f["status"] == "fail" and isinstance(f["value"], float)]
    shown = [row[6] for row in rows if row[5].startswith("不满足") and isinstance(row[6], int | float)]
    assert failed and sorted(shown) == pytest.approx(sorted(failed))


def test_the_pdf_has_contents_that_give_the_right_pages(wall, books):
    pages = pdf_pages(books[".pdf"])
    entries = re.findall(r"\.{5,}", pages[0])
    parts = [mark for mark in pypdfium2.PdfDocument(books[".pdf"]).get_toc() if re.match(r"\d+\s", mark.get_title())]
    assert len(entries) == len(parts) > 6
    for part in parts:
        title, page = tight(part.get_title()), part.get_dest().get_index()
        assert title in pages[page] and re.search(rf"{title}\.+{page + 1}", pages[0])
    for number, page in enumerate(pages, 1):
        assert f"方案数据SHA-256{wall['scheme']['sha256'][:16]}{number}/{len(pages)}" in page


def test_word_has_equations_figures_and_contents(wall, books):
    assert len(docx.Document(BytesIO(books[".docx"])).inline_shapes) == len(wall["works"][0]["figures"]) > 0
    body = word_part(books[".docx"])
    assert all(body.findall(f".//{M}{name}") for name in ("f", "nary", "d", "m", "sSub", "sSup"))
    targets = {field.text.split()[1] for field in body.iter(f"{W}instrText")}
    targets |= {link.get(f"{W}anchor") for link in body.iter(f"{W}hyperlink")}
    assert len(targets) > 6 and targets <= {mark.get(f"{W}name") for mark in body.iter(f"{W}bookmarkStart")}
    for table in body.iter(f"{W}tbl"):
        for row in table.findall(f"{W}tr"):
            spans = (cell.find(f"{W}tcPr/{W}gridSpan") for cell in row.findall(f"{W}tc"))
            assert sum(1 if s is None else int(s.get(f"{W}val")) for s in spans) == len(table.find(f"{W}tblGrid"))


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_opinion_is_short_and_leaves_the_decision_open(wall, lang):
    pages = pdf_pages(OPINIONS[".pdf"](wall, lang))
    assert len(pages) <= 2 and "".join(pages).count("□") == 3
    for finding in wall["findings"]:
        assert finding["status"] != "fail" or tight(finding["title"][lang]) in "".join(pages)


@pytest.mark.parametrize(
    ("strength", "fields", "proposal"),
    [
        ("mandatory", {"span": 4, "load": 1}, "approve"),
        ("should", {"span": 9, "load": 1}, "approve"),
        ("shall", {"span": 9, "load": 1}, "revise"),
        ("mandatory", {"span": 9, "load": 1}, "reject"),
        ("must", {"span": 9}, "reject"),
        ("mandatory", {"load": 1}, "revise"),
        ("shall", {}, "none"),
        ("shall", {"span": 4, "load": 1, "claimed": [{"rule": "beams/1", "value": 2}]}, "revise"),
        ("shall", {"span": 4, "load": 1, "claimed": [{"rule": "beams/1", "value": 5}]}, "approve"),
    ],
)
def test_the_proposal(tmp_path, strength, fields, proposal):
    blocks = [block(rule("1", strength, require="span <= 6*m"), rule("2", require="load <= 2*kN/m"))]
    result = check_beam(tmp_path, blocks, **fields)
    assert opinion(result, Voice("en"), ["mandatory", "must"]).proposal == proposal
    result["scheme"]["draft"] = True
    assert opinion(result, Voice("en"), ["mandatory", "must"]).proposal == "none"


def test_a_stale_acceptance_leaves_the_correction_standing(reviewed):
    result = copy.deepcopy(reviewed)
    assert "has accepted" in opinion(result, Voice("en"), []).advised[0].corrections[0]
    result["findings"][1]["decisions"][0]["stale"] = True
    assert "Follow the clause" in opinion(result, Voice("en"), []).advised[0].corrections[0]


MARKUP = ['=1+1"]#panic()$x$*a*\\', "<r><t>&amp;</t></r>", "</w:t><svg>{0}{{7*7}}</svg><math>"]


@every_document
def test_text_stays_text(reviewed, kind, suffix):
    result = json.loads(json.dumps(reviewed).replace("Total load", json.dumps(MARKUP[2])[1:-1]))
    result["scheme"]["project"] = {
        "name": MARKUP[0],
        "contractor": MARKUP[1],
        "designer": "a\x1b\udc80\ue123\U0003fff0",
    }
    content = written(kind, suffix, result)
    assert [text for text in MARKUP if text not in text_of(suffix, content)] == []
    if suffix == ".xlsx":
        assert all(cell.data_type != "f" for sheet in sheets(content) for row in sheet for cell in row)
    if suffix == ".pdf":
        assert "[U+E123][U+3FFF0]" in text_of(suffix, content)


@every_document
def test_the_same_result_gives_the_same_bytes(reviewed, kind, suffix):
    assert written(kind, suffix, reviewed) == written(kind, suffix, json.loads(json.dumps(reviewed)))


def test_without_a_chinese_font_there_is_an_error_that_says_how_to_get_one():
    bare = Press(None, system=False)
    assert bare.legible("φ ≥ 20°") == "φ ≥ 20°"
    with pytest.raises(checker.InputError) as caught:
        bare.legible("土钉")
    assert "fonts-noto-cjk" in caught.value.text("en")


def office(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def logo():
    return press_for(None).png(b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9"/></svg>', 9)


@every_document
def test_an_office_has_its_own_letterhead_and_wording(reviewed, tmp_path, kind, suffix):
    files = {
        "html/letterhead.html": '<p class="letterhead"><img src="{{ picture("logo.png") }}" width="40"/>某监督站</p>',
        "logo.png": logo(),
        "messages/report.yaml": "meaning: {non_compliant: {zh: '须整改 {count} 处'}}",
        "opinion.yaml": "reject_if_failed: [shall]",
    }
    content = written(kind, suffix, reviewed, "zh", office(tmp_path, files))
    text = text_of(suffix, content)
    assert "须整改1处" in text and (suffix == ".xlsx" or text.startswith("某监督站"))
    assert kind == "book" or "决定）不通过" in text
    if suffix == ".docx":
        assert zipfile.ZipFile(BytesIO(content)).read("word/media/image1.png") == logo()
    if suffix == ".html":
        assert base64.b64encode(logo()) in content


@pytest.mark.parametrize("suffix", [".pdf", ".docx"])
def test_loose_html_in_a_letterhead_keeps_its_text(reviewed, tmp_path, suffix):
    loose = "<center>One&nbsp;Two<br><table><tr><td rowspan=9>A<td>B<tr><td colspan=2>C</table><h3></h3><ul><li>D</ul>"
    text = said("opinion", suffix, reviewed, "en", office(tmp_path, {"html/letterhead.html": f"{loose}</center>"}))
    assert text.startswith("OneTwoABC•D")


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("messages/report.yaml", "\ntitel: {en: X}", "report.yaml:2: report.titel"),
        ("messages/report.yaml", "title: X", "entries of wording are expected"),
        ("messages/report.yaml", "clause: {en: '{number.real}'}", "only these in braces: {number}"),
        ("opinion.yaml", "reject_if_failed: [shal]", "choose from mandatory, must, shall"),
        ("html/letterhead.html", "{{ picture('../logo.png') }}", "inside the folder of templates"),
        ("html/letterhead.html", "<img src='{{ picture('cut.png') }}'/>", "not a readable PNG"),
    ],
)
@pytest.mark.parametrize("suffix", [".pdf", ".docx"])
def test_a_fault_in_an_offices_files_is_placed(reviewed, tmp_path, suffix, name, content, told):
    office(tmp_path, {"logo.png": logo(), f"own/{name}": content, "own/cut.png": logo()[:20]})
    with pytest.raises(checker.InputError) as caught:
        OPINIONS[suffix](reviewed, "en", tmp_path / "own")
    assert told in caught.value.text("en")


def test_the_command_writes_each_file_and_a_folder_check_skips_the_workbook(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_pack(tmp_path / "packs", [block(rule(require="span <= 6*m"))])
    office(tmp_path, {"in/a.yaml": yaml.safe_dump(beam(span=4))})

    def run(line):
        return run_checker("check", "--rules", "packs", "--lang", "en", *line.split())

    assert run("in/a.yaml --report in/found.xlsx --opinion o.pdf --opinion o.docx").exit_code == 0
    assert all(
        "todecideApproveVerdict:Compliant" in text_of(s, (tmp_path / f"o{s}").read_bytes()) for s in (".pdf", ".docx")
    )
    again = run("in --jobs 1 --format json --opinion o.html")
    assert again.exit_code == 0 and len(again.stdout.splitlines()) == 1 and (tmp_path / "o-a.html").exists()
    assert run("in/a.yaml --opinion o.xlsx").exit_code == 2
    assert "cannot share a file" in run("in/a.yaml --report x.pdf --opinion x.pdf").stderr


def test_a_pack_of_which_nothing_applied_is_not_given_as_a_basis(tmp_path):
    write_pack(tmp_path, [block(rule(require="span <= 6*m"))], manifest="code: USED")
    idle = [block(rule(require="span <= 6*m"), when="load > 9*kN/m")]
    write_pack(tmp_path, idle, id="idle", manifest="code: IDLE", schema=None)
    opening, _, record = said("book", ".html", checker.check(beam(span=4, load=1), rules=tmp_path)).partition("Verdict")
    assert "USED" in opening and "IDLE" not in opening and record.count("Noneofitschecksapplied") == 1


def test_a_list_of_categories_is_given_in_words():
    step = {"value": ["pipe", "road"], "unit": None, "labels": {"pipe": {"zh": "管线"}, "road": {"zh": "道路"}}}
    assert value_of(step, Voice("zh")) == "管线、道路"


@pytest.mark.parametrize(
    ("points", "marked", "unmarked"),
    [([(0, 0), (33, 171), (97, 213)], "213", "97"), ([(0, 0), (97, 3.3), (33, 7.7)], "97", "7.7")],
)
def test_a_curve_in_time_marks_its_greatest_value_and_one_down_a_wall_its_widest(points, marked, unmarked):
    label = "Moment (kN·m, positive with the back of the wall in tension, per pile)"
    values = {"downward": True, "curve": [{"x": x, "y": y} for x, y in points]}
    drawn = svg({"kind": "chart", "title": words("T"), "labels": {"x": words(label)}, "values": values}, Voice("en"))
    assert f">{marked}<" in drawn and f">{unmarked}<" not in drawn and label in drawn


@pytest.mark.parametrize("suffix", [".html", ".docx", ".xlsx"])
def test_a_unit_that_is_a_word_is_translated(suffix):
    work = {"id": "A", "type": "soil_nail_wall", "standards": ["JGJ120-2012"], "design_life": 6}
    shown = text_of(suffix, WRITERS[suffix](checker.check({"format": 1, "works": [work]}), "zh"))
    assert "个月" in shown and "month" not in shown
    assert [Voice("zh").value(2, unit) for unit in ("yr", "year", "m2")] == ["2 年", "2 年", "2 m²"]


def test_word_cannot_break_a_date(reviewed):
    content = OPINIONS[".docx"](reviewed, "en")
    date = next(each["date"] for finding in reviewed["findings"] for each in finding.get("decisions", ()))
    assert date in text_of(".docx", content)
    assert not any(date in (each.text or "") for each in word_part(content).iter())


def test_an_offices_wording_reaches_figures_and_formulas(wall, tmp_path):
    (tmp_path / "messages").mkdir()
    own = "figure: {nails: {en: Dowel}}\nformula: {otherwise: {en: elsewise}}\n"
    (tmp_path / "messages" / "report.yaml").write_text(own)
    shown = WRITERS[".html"](wall, "en", tmp_path).decode()
    assert ">Dowel</text>" in shown and re.search("elsewise.?</mi>", shown)


@pytest.mark.parametrize(("standards", "proposal"), [(None, "approve"), (["beams"], "none")])
def test_approval_is_not_proposed_while_a_code_in_force_is_unchecked(tmp_path, standards, proposal):
    write_pack(tmp_path, [block(rule(require="span <= 6*m"))], id="other", schema=None)
    result = check_beam(tmp_path, [block(rule(require="span <= 6*m"))], span=5, standards=standards)
    assert opinion(result, Voice("en"), ["mandatory", "must"]).proposal == proposal
