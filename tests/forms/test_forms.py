"""Templates, workbooks and conversion."""

import datetime
import json
import re
from pathlib import Path

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.files.nodes import from_data
from checker.forms.convert import convert
from checker.forms.opening import parse_scheme
from checker.forms.template import template
from checker.packs.library import open_library
from checker.scheme.reader import read_scheme
from tests.intake.support import SCHEMAS, read, refusal, scheme_of, wall
from tests.support import BEAM_SCHEMA, EXAMPLE, ROOT, beam, block, rule, run_checker, write_pack


def cell_of(sheet, name, row=None):
    """The value cell of a field, or the cell of a table's column in `row`."""
    for cell in (cell for cells in sheet.iter_rows() for cell in cells):
        if str(cell.value).split("\n")[-1] == name and (cell.row == 4) == bool(row):
            return sheet.cell(row, cell.column) if row else sheet.cell(cell.row, 2)
    raise KeyError(name)


def without_sources(data):
    if isinstance(data, dict):
        return {key: without_sources(value) for key, value in data.items() if key != "source"}
    return [without_sources(item) for item in data] if isinstance(data, list) else data


def test_the_example_gives_the_same_result_after_a_round_trip(tmp_path):
    paths = [EXAMPLE, *(tmp_path / name for name in ("a.xlsx", "b.json", "c.yaml", "方案.xlsx"))]
    for source, target, lang in zip(paths, paths[1:], ("en", "en", "en", "zh"), strict=False):
        assert run_checker("convert", source, target, "--lang", lang).exit_code == 0
    before, after = checker.check(EXAMPLE), checker.check(paths[-1])
    assert after["scheme"]["sha256"] == before["scheme"]["sha256"] and after["verdict"] == "compliant"
    assert without_sources(after["findings"]) == without_sources(before["findings"])


@pytest.mark.parametrize("path", sorted(set((ROOT / "examples").glob("*.yaml")) - {EXAMPLE}), ids=lambda p: p.stem)
def test_every_example_fits_a_workbook(tmp_path, path):
    assert run_checker("convert", path, tmp_path / "a.xlsx").exit_code == 0
    assert read(tmp_path / "a.xlsx") == read(path)


def through(data, suffix, schemas=SCHEMAS, lang="zh"):
    content = convert(from_data(data), Path(f"x{suffix}"), schemas, lang)
    return content, read_scheme(parse_scheme(content, f"x{suffix}", schemas), schemas).document.data


@pytest.mark.parametrize("suffix", [".xlsx", ".yaml", ".json"])
def test_nothing_is_lost(suffix):
    scheme = wall({"ground_level": 4, "layers": [{"bottom_level": -20}]}, slope="1:0.3", floor_level=-3, curtain={})
    scheme["works"][0] |= {
        "confined_aquifers": [],
        "nails": [{}, {"bar": "Φ22"}, {}],
        "anchors": [{"tendon": "2Φ15.2"}],
    }
    scheme["works"] += [
        {"id": "007", "type": "open_slope", "name": "=1+1"},
        {
            "id": "1-1",
            "type": "soil_nail_wall",
            "name": "a，depth：3\n𠮷 _x000D_\x07",
            "loads": [],
            "nails": [{"length": 9}],
        },
    ]
    scheme["works"][2]["acceptance"] = {
        "mesh_spacings": [200.125, None] * 30,
        "facing_cores": [{"thicknesses": [80]}] * 2,
    }
    scheme["profiles"] += [{"id": "Q"}, {"id": "R", "layers": [{"thickness": 1}] * 2}]
    content, data = through(scheme, suffix)
    assert data == read(scheme)
    if suffix != ".xlsx":
        first = yaml.safe_load(content)["works"][0]
        assert (first["slope"], first["anchors"], "depth" in first) == ("1:0.3", [{"tendon_area": "2Φ15.2"}], False)


NESTED = """
  outer:
    type: object
    label: {zh: 外, en: Outer}
    properties:
      inner: &inner
        type: object
        label: {zh: 内, en: Inner}
        properties:
          name: {type: string, label: {zh: 名称, en: Name}}
          sizes: {type: array, minItems: 0, label: {zh: 尺寸, en: Sizes}, items: {type: number, unit: mm}}
      tests:
        type: array
        minItems: 0
        label: {zh: 试验, en: Tests}
        items:
          type: object
          properties:
            ok: {type: boolean, label: {zh: 合格, en: Passed}}
            inner: *inner
            tags: {type: array, label: {zh: 标签, en: Tags}, items: {type: string}}
            grid: {type: array, label: {zh: 网格, en: Grid}, items: {type: array, items: {type: integer}}}
            up: &steps
              type: array
              minItems: 0
              label: {zh: 加载, en: Up}
              items:
                type: object
                properties:
                  at: {type: string, format: date, label: {zh: 时间, en: At}}
                  values: {type: array, label: {zh: 读数, en: Values}, items: {type: number}}
            down: {<<: *steps, label: {zh: 卸载, en: Down}}
"""


@pytest.fixture(scope="module")
def nested(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    write_pack(folder, [block(rule(require="span <= 5*m"))], schema=BEAM_SCHEMA + NESTED)
    return open_library([folder]).schemas


def data_for(schema):
    match schema.get("format", schema["type"]):
        case "object":
            return st.fixed_dictionaries({}, optional={k: data_for(v) for k, v in schema["properties"].items()})
        case "array":
            return st.lists(data_for(schema["items"]), min_size=schema["minItems"], max_size=3)
        case "string":
            return st.sampled_from(["a", "a; b", "=A1", "1", "[x", "无", "t.csv", "1:30", "注：x", "Total", "名称"])
        case "date":
            return st.sampled_from(["2026-03-01", "1899-01-01 08:30"])
        case "boolean":
            return st.booleans()
        case "integer":
            return st.integers(0, 2)
    return st.sampled_from([0, 1, -1.5, 1e-7, 1 / 3, None])


@settings(max_examples=60)
@given(st.data())
def test_any_nesting_survives_a_workbook(nested, data):
    outer = data_for(nested.work_type("beam").schema["properties"]["outer"])
    works = [
        {"id": str(i), "type": "beam", "outer": each}
        for i, each in enumerate(data.draw(st.lists(outer, min_size=1, max_size=2)))
    ]
    scheme = {"format": 1, "works": works}
    assert through(scheme, ".xlsx", nested, data.draw(st.sampled_from(["zh", "en"])))[1] == read(scheme, nested)


@pytest.mark.parametrize("test", [{"tags": ["无"]}, {"ok": False, "down": [{"values": [None, 0]}]}])
def test_a_word_for_none_and_a_first_reading_not_given(nested, test):
    scheme = {"format": 1, "works": [{"id": "B", "type": "beam", "outer": {"tests": [test]}}]}
    assert through(scheme, ".xlsx", nested)[1] == scheme


@pytest.mark.parametrize("work_type", SCHEMAS.type_names)
@pytest.mark.parametrize(("suffix", "lang"), [(".xlsx", "zh"), (".yaml", "en")])
def test_an_untouched_form_holds_nothing_of_its_example(work_type, suffix, lang):
    def values(data):
        parts = data.values() if isinstance(data, dict) else data
        return [leaf for part in parts for leaf in (values(part) if isinstance(part, dict | list) else [part])]

    content = template(work_type, suffix, open_library(), lang)
    scheme = read_scheme(parse_scheme(content, f"x{suffix}", SCHEMAS), SCHEMAS)
    assert (scheme.document.problems, values(scheme.document.data)) == ([], [1, "A", work_type])


def test_a_yaml_form_can_be_uncommented_and_filled_in(tmp_path):
    path = tmp_path / "f.yaml"
    assert run_checker("template", "土钉墙", "-o", path, "--lang", "zh").exit_code == 0
    text = path.read_text("utf-8")
    assert re.search(r"\n    depth:  # 开挖深度 \(m\).*【例】7\.5\n", text)
    nails = re.search(r"    # nails:.*\n(    #  .*\n)+", text)[0]
    path.write_text(text.replace(nails, nails.replace("    # ", "    ").replace(" length:", " length: 9")), "utf-8")
    assert read(path)["works"][0]["nails"] == [{"length": 9}]
    assert run_checker("template", "soil_nail_wall", "-o", path).exit_code == 2 and read(path)["works"][0]["nails"]


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    path = tmp_path_factory.mktemp("form") / "blank.xlsx"
    assert run_checker("template", "soil_nail_wall", "-o", path, "--lang", "zh").exit_code == 0
    return path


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


def test_a_form_has_labels_units_lists_and_an_example(blank):
    book = openpyxl.load_workbook(blank)
    sheet, nails = book["土钉墙"], book["土钉"]
    assert [cell.value for cell in sheet[cell_of(sheet, "depth").row][:4]] == ["开挖深度", None, "m", "【例】7.5"]
    assert [cell_of(nails, "hole_diameter", row).value for row in (4, 5)] == ["孔径 (mm)\nhole_diameter", "【例】110"]
    grade = cell_of(sheet, "safety_grade").coordinate
    (source,) = (each.formula1 for each in sheet.data_validations.dataValidation if grade in each.sqref)
    assert [cell.value for (cell,) in book["选项"][source.split("!")[1]]] == ["一级", "二级", "三级"]
    assert cell_of(sheet, "slope").number_format == "@"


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


def test_a_pack_gets_forms_for_its_own_type_and_fields(tmp_path):
    pack = write_pack(rules := tmp_path / "rules", [block(rule(require="span <= 5*m"))])
    for name, text in {
        "samples/one.yaml": json.dumps(beam(span=4.25)),
        "fields/soil_nail_wall.schema.yaml": "properties: {permit: {type: string, label: {zh: 许可证, en: Permit}}}",
    }.items():
        (pack / name).parent.mkdir()
        (pack / name).write_text(text, "utf-8")
    for work_type, file in (("beam", "b.xlsx"), ("beam", "b.yaml"), ("soil_nail_wall", "w.yaml")):
        assert (
            run_checker("template", work_type, "-o", tmp_path / file, "--rules", rules, "--lang", "en").exit_code == 0
        )
    assert "permit:  # Permit" in (tmp_path / "w.yaml").read_text("utf-8")
    assert "span:  # Span (m). [e.g.] 4.25" in (tmp_path / "b.yaml").read_text("utf-8")
    book = openpyxl.load_workbook(path := tmp_path / "b.xlsx")
    cell_of(book["Beam"], "span").value, cell_of(book["Props"], "force", 5).value = "6米", 12
    book.save(path)
    assert run_checker("check", path, "--rules", rules).exit_code == 1
    assert "--rules" in run_checker("check", path, "--lang", "en").stderr
    assert run_checker("convert", path, tmp_path / "b.json", "--rules", rules).exit_code == 0
    assert json.loads((tmp_path / "b.json").read_bytes())["works"] == [
        {"id": "A", "type": "beam", "span": 6, "props": [{"force": 12}]}
    ]


def test_text_stays_text_in_a_workbook(tmp_path):
    (tmp_path / "x.xlsx").write_bytes(through(wall(name="=1+1", loads=[{"name": "{=A1}"}]), ".xlsx")[0])
    book = openpyxl.load_workbook(tmp_path / "x.xlsx")
    cells = [cell_of(book["土钉墙"], "name"), cell_of(book["局部荷载"], "name", 5)]
    assert [(cell.value, cell.data_type) for cell in cells] == [("=1+1", "s"), ("{=A1}", "s")]


def test_convert_takes_tables_in_and_never_writes_over_an_input(tmp_path):
    table = tmp_path / "t.xlsx"
    book = openpyxl.Workbook()
    book.active.append(["长度"]), book.active.append([9]), book.save(table)
    (source := tmp_path / "s.json").write_text(json.dumps(wall(nails="t.xlsx")))
    (tmp_path / "same.json").hardlink_to(source)
    before = source.read_bytes(), table.read_bytes()
    for target in ("s.json", "same.json", "t.xlsx", "s.csv"):
        assert run_checker("convert", source, tmp_path / target).exit_code == 2
    assert (source.read_bytes(), table.read_bytes()) == before
    assert run_checker("convert", source, tmp_path / "out" / "s.yaml").exit_code == 0
    assert scheme_of(tmp_path / "out" / "s.yaml").sha256 == scheme_of(wall(nails=[{"length": 9}])).sha256
