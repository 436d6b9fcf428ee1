"""Forms as people fill them in."""

import datetime
import re

import openpyxl
import pytest

import checker
from tests.forms.support import cell_of
from tests.intake.support import read, refusal, wall


@pytest.fixture
def form(blank, tmp_path):
    """The blank form, with cells set by (sheet, field name[, row]) and then any other edit."""

    def filled(cells=(), edit=None):
        book = openpyxl.load_workbook(blank)
        for (sheet, *where), value in dict(cells).items():
            cell_of(book[sheet], *where).value = value
        if edit:
            edit(book)
        book.save(tmp_path / "f.xlsx")
        return tmp_path / "f.xlsx"

    return filled


def test_a_filled_form_is_read(form):
    def edit(book):
        sheet = book["土钉墙"]
        cell_of(sheet, "curtain.cement_content").number_format = "0%"
        cell_of(sheet, "overdig").offset(column=1).value = "cm"
        cell_of(book["土钉"], "spacing", 4).value = "水平间距 (mm)\nspacing"
        book["土钉"].title = "改了名"
        book["局部荷载"].delete_rows(1, 30)
        book["局部荷载"].append(["名称", "附加压力(kPa)"])
        book["局部荷载"].append(["道路", 15])
        book.create_sheet("草稿")["A1"] = 12

    cells = {
        ("方案", "project.date"): datetime.date(2026, 3, 1),
        ("土钉墙", "safety_grade"): "二级",
        ("土钉墙", "overdig"): 50,
        ("土钉墙", "curtain.cement_content"): 0.13,
        ("土钉墙", "micropiles"): "无",
        ("土钉墙", "confined_aquifers"): "无",
        ("土钉", "spacing", 12): 1500,
    }
    work = wall(safety_grade=2, overdig=0.5, curtain={"cement_content": 13}, confined_aquifers=[])["works"][0]
    work |= {"nails": [{"spacing": 1.5}], "loads": [{"name": "道路", "pressure": 15}]}
    assert read(form(cells, edit)) == {"format": 1, "project": {"date": "2026-03-01"}, "works": [work]}


def setting(sheet, name, value, row=None, column=0):
    return lambda book: setattr(cell_of(book[sheet], name, row).offset(column=column), "value", value)


def second_work(book):
    sheet = book["土钉墙"]
    sheet["G4"], sheet.cell(cell_of(sheet, "id").row, 7).value = "填写 2", "B"


def paste_elsewhere(book):
    for row in (["孔口深度", "长度", "倾角"], [1, 9, 15]):
        (book["Sheet9"] if "Sheet9" in book else book.create_sheet("Sheet9")).append(row)


@pytest.mark.parametrize(
    ("cells", "edit", "said"),
    [
        (
            {("土钉墙", "slope"): datetime.time(0, 1, 0, 300000)},
            None,
            r"土钉墙!B\d+: works\[1\].slope: Excel has turned",
        ),
        ({("土钉墙", "depth"): "3.6m-1.6m"}, None, r"土钉墙!B\d+: works\[1\].depth: .* is a range"),
        ({("土钉墙", "curtain"): "=X1"}, None, "no saved value"),
        ({("土钉墙", "curtain"): "无", ("土钉墙", "curtain.embedment"): 4}, None, "said to be none"),
        ({("土钉墙", "nails"): 4}, None, "this is a table"),
        ({}, setting("土钉墙", "depth", 8, column=2), "not in a Value column"),
        ({}, setting("土钉墙", "overdig", 0.8, column=1), '"0.8" is not in a Value column'),
        ({}, setting("土钉墙", "curtain", "有", column=1), '"有" is not in a Value column'),
        (
            {("土钉墙", "depth"): 8},
            setting("土钉墙", "depth", "地面均布荷载", column=-1),
            "does not fit the field name",
        ),
        ({("土钉", "length", 12): 9}, setting("土钉", "length", "长度 (ft)\nlength", 4), 'unknown unit "ft"'),
        ({("土钉", "length", 12): 9}, second_work, r"土钉!\w12: there are several works"),
        ({("土钉", "length", 12): 9, ("土钉", "@work", 12): "Z"}, None, "there is no Z"),
        ({("土钉", "length", 12): 9}, lambda book: setattr(book["土钉"].row_dimensions[12], "hidden", True), "hidden"),
        ({("土钉墙", "depth"): 8}, setting("土钉墙", "depth", None, column=4), "no field name"),
        ({}, paste_elsewhere, "Sheet9: the sheet looks like data"),
        ({}, lambda book: book.remove(book["方案"]), "exactly one Scheme sheet"),
        ({}, lambda book: setattr(book["土钉"]["A3"], "value", "checker-form/2 x y"), "newer"),
    ],
)
def test_a_doubtful_form_is_refused(form, cells, edit, said):
    assert re.search(said, refusal(form(cells, edit)))


def test_an_example_row_that_is_half_overwritten_is_refused(form):
    with pytest.raises(checker.InputError, match=r"土钉!\w5: works\[1\].nails\[1\].depth: .* is an example"):
        read(form({("土钉", "length", 5): 9}))


def test_the_first_layout_still_opens_whatever_the_labels_have_become(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "a": [["checker-form/1 scheme"], ["项目", "填写", "单位", "说明", "字段名"], ["旧名", 1, None, None, "format"]],
        "b": [["checker-form/1 soil_nail_wall"], ["Item", "Value 2", "Value 1", "Unit", "Example", "Help", "Field"],
              ["Old", "B", "A", None, "[e.g.] x", None, "id"], ["Old", 80, None, "mm", None, None, "facing.thickness"]],
        "c": [["checker-form/1 soil_nail_wall acceptance.facing_cores"],
              ["Old\n@work", "Old\n#", "Old (cm)\nthicknesses"], ["A", 1, 8], [None, None, 9], ["A", 2, 10]],
    }  # fmt: skip
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "old.xlsx")
    assert read(tmp_path / "old.xlsx")["works"] == [
        {
            "id": "A",
            "type": "soil_nail_wall",
            "acceptance": {"facing_cores": [{"thicknesses": [80, 90]}, {"thicknesses": [100]}]},
        },
        {"id": "B", "type": "soil_nail_wall", "facing": {"thickness": 80}},
    ]
