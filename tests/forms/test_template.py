"""Empty forms."""

import json
import re

import openpyxl
import pytest

from checker.forms.opening import parse_scheme
from checker.forms.template import template
from checker.packs.library import open_library
from checker.scheme.reader import read_scheme
from tests.forms.support import cell_of
from tests.intake.support import SCHEMAS, read
from tests.support import beam, block, rule, run_checker, write_pack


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


def test_a_form_has_labels_units_lists_and_an_example(blank):
    book = openpyxl.load_workbook(blank)
    sheet, nails = book["土钉墙"], book["土钉"]
    assert [cell.value for cell in sheet[cell_of(sheet, "depth").row][:4]] == ["开挖深度", None, "m", "【例】7.5"]
    assert [cell_of(nails, "hole_diameter", row).value for row in (4, 5)] == ["孔径 (mm)\nhole_diameter", "【例】110"]
    grade = cell_of(sheet, "safety_grade").coordinate
    (source,) = (each.formula1 for each in sheet.data_validations.dataValidation if grade in each.sqref)
    assert [cell.value for (cell,) in book["选项"][source.split("!")[1]]] == ["一级", "二级", "三级"]
    assert cell_of(sheet, "slope").number_format == "@"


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
