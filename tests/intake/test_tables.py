"""Tables that a scheme points to, as people save them."""

import datetime
import json

import openpyxl
import pytest
import xlsxwriter
import xlwt

import checker
from tests.intake.support import read, refusal, save, wall
from tests.support import sample

HEADINGS = ["土层名称", "层厚(m)", "重度/(kN·m-3)", "c/kPa"]
ROWS = [["素填土", 1.2, 18, 10], ["粉质粘土", 20, 18.8, 18]]
LAYERS = [dict(zip(("name", "thickness", "unit_weight", "cohesion"), row, strict=True)) for row in ROWS]


def csv(rows, delimiter=",", end="\n"):
    return "".join(delimiter.join("" if cell is None else str(cell) for cell in row) + end for row in rows)


@pytest.fixture
def scheme(tmp_path):
    def pointing(name, content=None, data=None):
        if content is not None:
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        (path := tmp_path / "方案.json").write_text(json.dumps(data or wall({"layers": name})))
        return path

    return pointing


def layers(path):
    return read(path)["profiles"][0]["layers"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gbk", "gb18030", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(("delimiter", "end"), [(",", "\r\n"), (";", "\r"), ("\t", "\n")])
def test_encodings_delimiters_and_line_ends(scheme, encoding, delimiter, end):
    assert layers(scheme("土 层.CSV", csv([HEADINGS, *ROWS], delimiter, end).encode(encoding))) == LAYERS


def test_gbk_that_is_also_valid_utf8(scheme):
    assert layers(scheme("t.csv", "name\n细砂\n".encode("gbk"))) == [{"name": "细砂"}]


@pytest.mark.parametrize("content", ["name\n粉质黏土粉".encode()[:-1] + b"AB\n", "name\nBéton\n".encode("cp1252")])
def test_text_that_only_passes_for_gbk_is_refused(scheme, content):
    assert "t.csv:2: the encoding" in refusal(scheme("t.csv", content))


BLANK = [None] * 4
LAYOUTS = {
    "titles": [["表 3-1 土层参数, 一览", *BLANK[1:]], ["工程名称：某某", *BLANK[1:]], BLANK, HEADINGS, *ROWS],
    "empty rows": [HEADINGS, BLANK, ROWS[0], BLANK, ["—"] * 4, ROWS[1], BLANK],
    "reordered": [row[::-1] for row in [HEADINGS, *ROWS]],
    "indented": [[None, *row] for row in [HEADINGS, *ROWS]],
    "other units": [
        ["NAME", "Thickness (cm)", "γ", "黏聚力 c（MPa）"],
        ["素填土", 120, 18, 0.01],
        ["粉质粘土", "20m", 18.8, 0.018],
    ],
    "row of units": [
        ["名称", "层厚", "重度", "粘聚力"],
        [None, "(cm)", "kN/m³", "kPa"],
        ["素填土", 120, 18, 10],
        ["粉质粘土", 2000, 18.8, 18],
    ],
    "two rows": [["名称", "层厚", "指标", None], [None, None, "γ", "c"], *ROWS],
    "numbers and remarks": [
        ["序号", *HEADINGS, "备注", "#Es"],
        [1, *ROWS[0], "松散", 3],
        [2, *ROWS[1], None, 5],
        [3, *BLANK, None, None],
    ],
    "total and note": [HEADINGS, *ROWS, ["合计", 21.2, None, None], ["注：引自勘察报告", None, None, None]],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(scheme, tmp_path, layout):
    assert layers(scheme("t.csv", csv(LAYOUTS[layout], ";"))) == LAYERS
    assert layers(scheme(save(tmp_path / "t.xlsx", LAYOUTS[layout]).name)) == LAYERS


def test_merged_cells(scheme, tmp_path):
    rows = [["土层"], ["名称", "层厚", "指标"], [None, None, "γ", "c"], ["黏土", 2, 18, 10], [None, 3, None, 12]]
    save(tmp_path / "t.xlsx", rows, merged=["A1:D1", "A2:A3", "B2:B3", "C2:D2", "A4:A5", "C4:C5"])
    assert [list(layer.values()) for layer in layers(scheme("t.xlsx"))] == [["黏土", 2, 18, 10], ["黏土", 3, 18, 12]]
    save(tmp_path / "t.xlsx", [HEADINGS, *ROWS], merged=["C2:D2"])
    assert "merged cell covers different" in refusal(scheme("t.xlsx"))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("名称;层厚\n黏土;1,5\n", "t.csv:2: profiles[1].layers[1].thickness: the comma"),
        ("名称,层厚\n黏土,1,5\n", "3 cells"),
        ("名称,层厚,c,φ\n黏土,1,5,10,\n", "5 cells"),
        ("名称,层厚,c\n黏土,10\n", "2 cells"),
        ("名称,层厚,粘聚\n黏土,1,10\n", 'no field has the heading "粘聚"'),
        ("名称,层厚,\n黏土,1,10\n", "without a heading"),
        ("层厚,厚度\n1,2\n", "two columns"),
        ("土层表（单位：cm）\n名称,层厚\n黏土,150\n", "would be taken in m"),
        ("单位：cm\n名称,层厚\n黏土,150\n", "would be taken in m"),
        ("名称,层厚\n黏土,150\n注：单位为cm,\n", "would be taken in m"),
        ("名称,层厚\n黏土,1\n名称,层厚\n砂,2\n", "headings come again"),
        ("层厚,\n1,\n名称,层厚\n砂,2\n", "above the headings"),
        ("序号,层厚\n2,1\n1,2\n", "order of rows"),
        ("名称,层厚\n合计,21\n", "not the sum"),
        ("黏土,1\n", "no row of headings"),
        ("名称,层厚\n", "no rows"),
        ('名称,层厚\n"黏土,1\n砂,2\n', "not valid CSV"),
        ("名称,层厚\n黏土,#DIV/0!\n", "#DIV/0!"),
        ("名称,层厚\n#REF!,1\n", "the error #REF!"),
    ],
)
def test_a_doubtful_table_is_refused(scheme, text, said):
    assert said in refusal(scheme("t.csv", text))


def formatted(cell, value, number_format):
    def edit(sheet):
        sheet[cell], sheet[cell].number_format = value, number_format

    return edit


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (formatted("D2", "#DIV/0!", "General"), "the error #DIV/0!"),
        (formatted("D2", "=5+5", "General"), "no saved value"),
        (formatted("D2", datetime.date(2026, 3, 5), "m-d"), "into a date"),
        (formatted("D2", 0.1, "0%"), '"10%" does not convert'),
        (formatted("D2", 10, '0"kN"'), '"10kN" does not convert'),
        (lambda sheet: setattr(sheet.column_dimensions["D"], "hidden", True), "hidden"),
    ],
)
def test_cells_that_are_not_what_they_seem(scheme, tmp_path, edit, said):
    save(tmp_path / "t.xlsx", [HEADINGS, ROWS[0]], edit=edit)
    assert "t.xlsx:表!D2: profiles[1].layers[1].cohesion: " in (text := refusal(scheme("t.xlsx"))) and said in text


@pytest.mark.parametrize(("result", "cohesion"), [(0, None), (10, 10)])
def test_a_formula_is_read_by_its_saved_value_and_not_by_a_placeholder(scheme, tmp_path, result, cohesion):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["c"])
        sheet.write_formula(1, 0, "=5+5", None, result)
    assert layers(scheme("t.xlsx")) == [{"cohesion": 10}] if cohesion else "no saved value" in refusal(scheme("t.xlsx"))


@pytest.mark.parametrize(
    ("write", "said"),
    [
        (lambda sheet: sheet.write(2, 3, 18), None),
        (lambda sheet: sheet.row(2).set_cell_error(3, "#N/A!"), "the error #N/A"),
        (lambda sheet: sheet.write(2, 3, xlwt.Formula("9+9")), "no saved value"),
        (lambda sheet: sheet.write(2, 3, 0.18, xlwt.easyxf(num_format_str="0%")), '"18%"'),
    ],
)
def test_the_old_excel_format(scheme, tmp_path, write, said):
    book = xlwt.Workbook()
    sheet = book.add_sheet("表")
    for number, row in enumerate([HEADINGS, ROWS[0], ROWS[1][:3]]):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    write(sheet)
    book.save(tmp_path / "t.xls")
    if said:
        assert "t.xls:表!D3" in (text := refusal(scheme("t.xls"))) and said in text
    else:
        assert layers(scheme("t.xls")) == LAYERS


def test_one_of_several_sheets(scheme, tmp_path):
    book = openpyxl.load_workbook(save(tmp_path / "t.xlsx", [HEADINGS, *ROWS]))
    book.create_sheet("封面", 0)["A1"] = "勘察报告"
    book.save(tmp_path / "t.xlsx")
    assert layers(scheme("t.xlsx")) == LAYERS
    book.copy_worksheet(book["表"]).title = "ZK2"
    book["ZK2"]["B2"] = 3
    book.save(tmp_path / "t.xlsx")
    assert "which sheet" in refusal(scheme("t.xlsx"))
    assert layers(scheme("t.xlsx#zk2"))[0]["thickness"] == 3


@pytest.mark.parametrize(
    "text",
    [
        "土钉编号,荷载(kN),测读时刻(min),钉头累计位移\nT1,20,0,1\n,,5,1.1\n,40,0,2\n,,5,\n,,10,2.2\nT2,20,0,3\n",
        "id,load,times,displacements\nT1,20,0,1\nT1,20,5,1.1\nT1,40,0,2\nT1,40,5,—\nT1,40,10,2.2\nT2,20,0,3\n",
        "id,load,times,displacements\nT1,,,\n,20,,\n,,0,1\n,,5,1.1\n,40,0;5;10,2;-;2.2\nT2,20,0,3\n",
        "id,load,times,displacements\nT1,20,0;5,1;1.1\n,40,0 5 10,2;/;2.2\nT2,20,0,3\n",
    ],
)
def test_readings_of_tests(scheme, text):
    first = [{"load": 20, "times": [0, 5], "displacements": [1, 1.1]}]
    first += [{"load": 40, "times": [0, 5, 10], "displacements": [2, None, 2.2]}]
    second = [{"load": 20, "times": [0], "displacements": [3]}]
    work = read(scheme("t.csv", text, wall(acceptance={"nail_tests": "t.csv"})))["works"][0]
    assert work["acceptance"]["nail_tests"] == [{"id": "T1", "steps": first}, {"id": "T2", "steps": second}]


def test_a_column_of_numbers(scheme):
    path = scheme("t.csv", "序号,钢筋网实测间距(cm)\n1,20\n2,21\n", wall(acceptance={"mesh_spacings": "t.csv"}))
    assert read(path)["works"][0]["acceptance"]["mesh_spacings"] == [200, 210]


@pytest.mark.parametrize("name", ["../t.csv", "..\\t.csv", "{}/t.csv", "C:\\t.csv", "link.csv", "a/../../t.csv"])
def test_a_scheme_cannot_point_outside_its_folder(tmp_path, name):
    (tmp_path / "t.csv").write_text(csv([HEADINGS, *ROWS]), "utf-8")
    (folder := tmp_path / "own").mkdir()
    (folder / "link.csv").symlink_to(tmp_path / "t.csv")
    (folder / "s.json").write_text(json.dumps(wall({"layers": name.format(tmp_path)})))
    assert "outside the folder" in refusal(folder / "s.json")


def test_traces_and_reports_name_the_sheet_and_cell(scheme, tmp_path):
    from checker.report import WRITERS

    data = sample("two-layers")
    nails = data["works"][0]["nails"]
    save(tmp_path / "t.xlsx", [list(nails[0]), *(list(nail.values()) for nail in nails)])
    data["works"][0]["nails"] = "t.xlsx"
    result = checker.check(scheme("t.xlsx", data=data))
    steps = (step for finding in result["findings"] for step in finding["trace"])
    source = next(step["source"] for step in steps if step.get("path") == "works[1].nails[2].length")
    assert (source["file"], source["sheet"], source["cell"]) == (str(tmp_path / "t.xlsx"), "表", "B3")
    assert "表!A3:" in WRITERS[".html"](result, "zh").decode()


@pytest.mark.parametrize("blank", ["—", ""])
def test_a_numbered_row_without_values_is_spare_only_at_the_end(scheme, blank):
    table = csv([["序号", "层厚"], [1, 2], [2, blank], [3, 4], [4, blank]])
    assert read(scheme("t.csv", table))["profiles"][0]["layers"] == [{"thickness": 2}, {}, {"thickness": 4}]
