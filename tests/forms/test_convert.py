"""Conversion loses nothing."""

import json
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
from checker.packs.library import open_library
from checker.scheme.reader import read_scheme
from tests.forms.support import cell_of
from tests.intake.support import SCHEMAS, read, scheme_of, wall
from tests.support import BEAM_SCHEMA, EXAMPLE, ROOT, block, rule, run_checker, write_pack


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
