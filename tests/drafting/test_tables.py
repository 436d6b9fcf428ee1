"""The layouts of tables that docs/word-schemes.md lists."""

import pytest
from docx.oxml import OxmlElement

from tests.drafting.documents import LEFT, NAILS, SOIL, UP, add_table, draft, unread

ANCHORS = [
    ["道号", "锚头深度(m)", "长度(m)", LEFT, "倾角", "间距(m)", "杆体"],
    [UP, UP, "自由段", "锚固段", "(°)", "水平", UP],
    ["第一道", "2.0", "6", "12", "20", "1.6", "2Φ15.2"],
]
TWO_LAYERS = [{"name": "杂填土"}, {"name": "黏土", "thickness": 5, "unit_weight": 19, "cohesion": 25}]


def test_merged_and_two_row_headings():
    found = draft("土钉墙", SOIL, NAILS)
    assert found.data["profiles"][0]["layers"][1] == {
        "number": "②", "name": "粉质粘土", "thickness": 6.5, "unit_weight": 19.2,
        "cohesion": 24, "friction_angle": 17, "nail_bond": 50,
    }  # fmt: skip
    nail = {"depth": 2.7, "length": 12, "inclination": 15, "spacing": 1.5, "bar_diameter": 25}
    assert found.data["works"][0]["nails"][1] == nail
    source = found.sources["profiles[1].layers[2].friction_angle"]
    assert (source["table"], source["row"], source["column"], source["text"]) == (1, 4, 6, "17")
    assert "颜色" in unread(found)


HEADINGS, FILL, CLAY = ["土层名称", "厚度", "重度", "c"], ["杂填土", "—", "—", "—"], ["黏土", "5", "19", "25"]


@pytest.mark.parametrize(
    "blocks",
    [
        [[HEADINGS, ["", "m", "kN/m3", "kPa"], FILL, CLAY, ["合计", "5", "", ""]]],
        [[["土层参数", LEFT, LEFT, LEFT], HEADINGS, FILL, HEADINGS, CLAY]],
        [[list(column) for column in zip(HEADINGS, FILL, CLAY, strict=True)]],
        [[HEADINGS, FILL], "续表2", [HEADINGS, CLAY]],
    ],
    ids=["units and total", "title and repeated headings", "layers across", "continued"],
)
def test_layouts_of_a_soil_table(blocks):
    assert draft(*blocks).data["profiles"][0]["layers"] == TWO_LAYERS


def test_two_columns_of_one_field_conflict():
    found = draft([["土层", "厚度", "直剪", "固快"], [UP, UP, "c", "c"], ["黏土", "5", "20", "25"]])
    assert found.data["profiles"][0]["layers"] == [{"name": "黏土", "thickness": 5}]
    assert [place["column"] for place in found.conflicts[0]["places"]] == [3, 4]


def test_tables_with_different_rows_conflict_as_a_whole():
    found = draft("土钉墙", NAILS, "计算书", NAILS[:2])
    assert "nails" not in found.data["works"][0]
    assert [place["table"] for place in found.conflicts[0]["places"]] == [1, 2]


def test_a_unit_in_the_caption_is_not_overlooked():
    found = draft("土钉参数表（单位：cm）", [["长度", "倾角", "孔径"], ["9", "15", "110"]])
    assert "nails" not in found.data["works"][0]
    assert "土钉参数表(单位:cm)" in unread(found)


def test_a_bottom_above_its_top_is_taken_out():
    found = draft([["土层名称", "层底深度(m)"], ["填土", "5"], ["黏土", "3"]])
    assert found.data["profiles"][0]["layers"] == [{"name": "填土", "bottom_depth": 5}, {"name": "黏土"}]


def test_sections_under_their_headings():
    one, two = draft(
        *("## 4.1 1-1剖面", "土钉墙，开挖深度6m", NAILS),
        *("## 4.2 2-2剖面", "桩锚支护，开挖深度9m，支护桩直径800mm。", ANCHORS),
        *("## 4.3 土层", SOIL),
    ).data["works"]
    assert (one["id"], one["type"], one["depth"], len(one["nails"])) == ("1-1", "soil_nail_wall", 6, 2)
    anchor = {"depth": 2, "free_length": 6, "bond_length": 12, "inclination": 20, "spacing": 1.6}
    assert two == {
        "id": "2-2", "type": "embedded_wall", "profile": "P", "depth": 9,
        "anchors": [anchor | {"tendon_area": "2Φ15.2"}], "wall": {"diameter": 800},
    }  # fmt: skip


def test_sections_in_a_column():
    depths = [["剖面", "开挖深度(m)"], ["1-1", "8.5"], ["2-2", "6"]]
    nails = [["剖面", "长度/m", "倾角/°"], ["1-1", "9", "15"], [UP, "9~12", "15"], ["2-2", "6", "10"]]
    works = draft(depths, "土钉参数表", nails).data["works"]
    assert [(each["depth"], [row.get("length") for row in each["nails"]]) for each in works] == [
        (8.5, [9, None]),
        (6, [6]),
    ]


def test_a_table_of_no_section_is_given_to_none():
    found = draft("1-1剖面开挖深度8m；2-2剖面开挖深度6m。", "各排的布置见下。", "土钉参数表", NAILS)
    assert not any("nails" in each for each in found.data["works"])
    assert "土钉参数表" in unread(found)


def test_an_anchor_among_nails_is_no_nail():
    found = draft([["类型", "深度(m)", "长度(m)", "倾角(°)"], ["土钉", "1", "9", "15"], ["锚索", "2.5", "18", "20"]])
    work = found.data["works"][0]
    assert (len(work["nails"]), work["anchors"]) == (1, [{"depth": 2.5, "inclination": 20}])
    assert "18" in unread(found)


@pytest.mark.parametrize("how", ["struck", "deleted"])
def test_a_removed_row_is_no_row(how):
    def add(document):
        row = add_table(document, [HEADINGS, FILL, ["淤泥", "3", "16", "8"], CLAY]).rows[2]
        if how == "deleted":
            row._tr.get_or_add_trPr().append(OxmlElement("w:del"))
        for cell in row.cells if how == "struck" else ():
            cell.paragraphs[0].runs[0].font.strike = True

    assert draft(add).data["profiles"][0]["layers"] == TWO_LAYERS


@pytest.mark.parametrize(
    "table",
    [
        [["脚手架搭设高度H(m)", "24", "步距h(m)", "1.8"], ["立杆横距lb(m)", "", "内立杆离墙(m)", "0.3"]],
        [
            ["序号", "项目", "单位", "数值", "规范要求"],
            ["1", "搭设高度", "m", "24", "50"],
            ["2", "步距", "mm", "1800", "2000"],
        ],
        [["搭设高度(m)", "步距(m)"], ["24", "1.8"]],
    ],
)
def test_key_value_tables_of_a_scaffold(table):
    works = draft("落地式扣件式钢管脚手架", table).data["works"]
    assert works == [{"id": "1", "type": "coupler_scaffold", "height": 24, "lift": 1.8}]


def test_notations_and_phrases_of_a_scaffold():
    work = draft("扣件式脚手架", [["钢管类型", "Φ48×3.0"], ["连墙件布置方式", "两步三跨"]]).data["works"][0]
    assert (work["tube"], work["ties"]) == ({"diameter": 48, "wall": 3}, {"every_lifts": 2, "every_bays": 3})


def test_tolerances_are_not_design_values():
    tolerances = [["项目", "允许偏差(mm)"], ["步距", "20"], ["搭设高度", "50"]]
    (work,) = draft("扣件式脚手架，步距1.8m", tolerances).data["works"]
    assert work == {"id": "1", "type": "coupler_scaffold", "lift": 1.8}


def test_a_pipe_makes_a_driven_nail_and_a_nail_below_the_floor_loses_only_its_depth():
    rows = [["深度", "长度", "杆体"], ["1", "9", "Φ48×3.0"], ["7", "6", "Φ22"]]
    assert draft("土钉墙，开挖深度5m", "土钉参数表", rows).data["works"][0]["nails"] == [
        {"depth": 1, "length": 9, "kind": "driven_pipe", "pipe_diameter": 48, "pipe_wall": 3},
        {"length": 6, "bar_diameter": 22},
    ]


@pytest.mark.parametrize(
    ("blocks", "reason"),
    [
        (["参数表（单位：cm）", [["面层厚度", "50"]]], "cm"),
        ([[["项目", "数值(cm)"], ["面层厚度", "50"]]], "cm"),
        ([[["面层厚度", "50"]], "注：单位为cm"], "cm"),
        ([[["项目", "最大值"], ["开挖深度", "9m"]]], "an extreme"),
        ([[["电梯井", "开挖深度", "10m"]]], "电梯"),
        ([[["部位", "开挖深度"], ["电梯井", "10m"]]], "电梯"),
        (["原设计参数表", [["开挖深度", "10m"]]], "原设计"),
        (["原设计土钉参数表", NAILS], "原设计"),
    ],
)
def test_what_stands_around_a_value_can_put_it_in_doubt(blocks, reason):
    found = draft("采用土钉墙。", *blocks)
    assert found.data["works"][0].keys() == {"id", "type"}
    assert any(reason in each["reason"]["en"] for each in found.not_understood)


def test_what_stands_around_a_value_need_not_bear_on_it():
    table = [["工程名称", "城东排水泵站", "每层开挖深度", "1.5m"], ["开挖深度", "8m", "面层厚度", "100"]]
    found = draft("采用土钉墙。", "参数表（单位：mm）", table, "地基土分层表", SOIL)
    work = found.data["works"][0]
    assert (work["depth"], work["facing"], len(found.data["profiles"][0]["layers"])) == (8, {"thickness": 100}, 3)


@pytest.mark.parametrize("remark", ["暂定", "待定", "约", "仅东侧", "1、暂定"])
def test_a_remark_casts_doubt_on_its_own_row(remark):
    pairs = [["项目", "数值", "备注"], ["开挖深度", "8m", remark], ["地面超载", "20kPa", "见附图"]]
    nails = [["排号", "深度(m)", "长度(m)", "备注"], ["1", "1.2", "9", remark], ["2", "2.7", "12", "见附图"]]
    soil = [[*HEADINGS, "备注"], ["杂填土", "2", "18", "5", remark], [*CLAY, ""]]
    found = draft("土钉墙", pairs, "土钉参数表", nails, soil)
    (work,) = found.data["works"]
    assert (work.get("depth"), work["surcharge"]) == (None, 20)
    assert [row.get("length") for row in work["nails"]] == [None, 12]
    assert found.data["profiles"][0]["layers"] == TWO_LAYERS
    assert any(remark[-2:] in each["reason"]["zh"] for each in found.not_understood)


@pytest.mark.parametrize(
    ("caption", "last", "note"),
    [
        ("参数表（暂定）", [], ""),
        ("东侧参数表", [], ""),
        ("参数表", [], "注：以上为暂定值"),
        ("参数表", [["备注", "均为暂定"]], ""),
    ],
)
def test_a_reservation_on_a_whole_table_casts_doubt_on_all_of_it(caption, last, note):
    found = draft("土钉墙", caption, [["开挖深度", "8m"], ["地面超载", "20kPa"], *last], note)
    assert found.data["works"][0].keys() == {"id", "type"}
    nails = draft("土钉墙", "土钉" + caption, [["深度(m)", "长度(m)"], ["1.2", "9"], *last], note).data["works"][0]
    assert not any(row.get("length") for row in nails.get("nails", ()))
