"""Plain statements: what is read, what is left alone, and what contradicts what."""

import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from tests.drafting.documents import NAILS, draft, unread


def work(*blocks):
    return draft("采用土钉墙支护。", *blocks).data["works"][0]


@pytest.mark.parametrize(
    "text",
    ["开挖深度8.5m", "本工程基坑开挖深度为８．５米。", "基坑深度H=8500mm", "挖深（m）：8.5", "开挖深度8.5m，2层地下室"],
)
def test_a_plain_statement_is_read(text):
    assert work(text)["depth"] == 8.5


@pytest.mark.parametrize(
    "value",
    [
        *("6.0~8.5m", "8.5m至9m", "约8.5m", "8.5m左右", "8,5m", "8. 5m", "8.5m、9.0m", "8.5m，9.0m", "850m", "-8.5m"),
        *("超过5m", "8.5m以内", "8.5m（局部10m）", "由8.5m调整为9.0m", "8.5m，现调整为9.0m", "九米", "3倍范围"),
        "8.5m（1-1剖面）、6m（2-2剖面）",
    ],
)
def test_a_doubtful_value_is_shown_and_not_taken(value):
    found = draft("土钉墙", f"开挖深度{value}")
    assert "depth" not in found.data["works"][0]
    assert f"开挖深度{value}" in unread(found)


@pytest.mark.parametrize(
    "other",
    [["每层开挖深度1.5m"], ["电梯井处，开挖深度10m"], ["开挖深度超过5m的基坑须论证"], ["## 集水坑", "开挖深度10m"]],
)
def test_a_statement_about_something_else_contradicts_nothing(other):
    assert work("开挖深度8.5m", *other)["depth"] == 8.5


@pytest.mark.parametrize(
    "other",
    [
        *(
            "基坑深度9.0m",
            "开挖深度约9m",
            "最大开挖深度9m",
            "东侧开挖深度9m",
            "开挖深度6~9m",
            "地面标高5m，坑底标高-4m",
        ),
        [["概况", "基坑呈矩形，开挖深度9.0m。"], ["地点", "河东"]],
    ],
)
def test_a_conflict_leaves_the_field_empty_and_shows_both_places(other):
    found = draft("土钉墙，开挖深度8.5m", other)
    assert not {"depth", "floor_level"} & found.data["works"][0].keys()
    (conflict,) = found.conflicts
    assert conflict["path"] == "works[1].depth"
    assert len({place["place"]["en"] for place in conflict["places"]}) == 2


def test_a_level_does_not_fill_a_depth_that_is_in_conflict():
    assert work("开挖深度8.5m。基坑深度9m。地面标高0m，坑底标高-8.5m").keys() == {"id", "type", "ground_level"}


def test_one_value_in_two_units_is_no_conflict():
    found = draft("土钉墙，开挖深度8.5m", "基坑深度8500mm")
    assert [each["paragraph"] for each in found.sources["works[1].depth"]["also"]] == [2]


def test_a_statement_about_nails_is_about_each_row():
    nails = work(NAILS, "土钉孔径110mm，长度9~12m，倾角10°。")["nails"]
    assert [(row["hole_diameter"], row["length"], row.get("inclination")) for row in nails] == [
        (110, 9, None),
        (110, 12, None),
    ]


def test_sections_named_in_a_sentence():
    works = draft("土钉墙。地面超载20kPa。", "1-1剖面坡比1:0.3，2-2、3-3剖面开挖深度6m").data["works"]
    assert [(each["id"], each.get("slope"), each.get("depth"), each["surcharge"]) for each in works] == [
        ("1-1", "1:0.3", None, 20),
        ("2-2", None, 6, 20),
        ("3-3", None, 6, 20),
    ]


def run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


@pytest.mark.parametrize(
    ("runs", "depth"),
    [
        (f"<w:del><w:r><w:delText>8.5</w:delText></w:r></w:del><w:ins>{run('9.0')}</w:ins>", 9),
        (f"<w:moveFrom>{run('8.5')}</w:moveFrom>{run('9.0')}", 9),
        (run("8.5", "<w:strike/>") + run("9.0"), 9),
        (run("8.5", "<w:dstrike/>") + run("9.0", '<w:strike w:val="0"/>'), 9),
        (run("8.5", "<w:vanish/>"), None),
        (run("1") + run("8", "<w:strike/>") + run("2"), None),
        (run("8") + run("1", '<w:vertAlign w:val="superscript"/>'), None),
    ],
)
def test_deleted_and_struck_text_is_not_data(runs, depth):
    def add(document):
        document.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w')}>{run('开挖深度')}{runs}{run('m')}</w:p>"))

    assert work(add).get("depth") == depth


def test_a_guard_rail_makes_no_scaffold():
    found = draft("土钉墙，开挖深度8m。", "坑边设防护栏杆，钢管Φ48×3.0。")
    assert [each["type"] for each in found.data["works"]] == ["soil_nail_wall"]
    assert found.not_understood[0]["source"]["paragraph"] == 2


def test_a_level_without_a_ground_level_is_no_conflict():
    assert work("开挖深度8m，坑底标高-3m").keys() == {"id", "type", "depth"}


@pytest.mark.parametrize("text", ["按1:0.3放坡", "坡面按1:0.3放坡", "边坡较缓，按1：0.3放坡，坡脚设排水沟"])
def test_a_plain_phrase_is_read(text):
    assert work(text)["slope"] == "1:0.3"


@pytest.mark.parametrize(
    ("field", "text"),
    [
        *(("slope", f"{lead}按1:0.3放坡") for lead in ("暂", "约", "东侧", "不得", "上部3m", "东侧，")),
        ("slope", "按1:0.3放坡，现调整为1:0.5"),
        ("slope", "按1:0.3放坡时须设挂网"),
        ("ties", "连墙件按两步三跨或三步三跨布置"),
        ("ties", "连墙件由两步三跨改为两步两跨"),
        ("ties", "连墙件暂定两步三跨"),
        ("ties", "连墙件按两步三跨布置（东侧）"),
        ("ties", "连墙件两步三跨（局部两步两跨）"),
    ],
)
def test_a_doubtful_phrase_is_shown_and_not_taken(field, text):
    found = draft({"slope": "土钉墙", "ties": "扣件式脚手架"}[field], text)
    assert field not in found.data["works"][0]
    assert text in unread(found)


def test_a_phrase_about_one_side_conflicts_with_the_whole():
    assert "slope" not in work("坡比1:0.5", "东侧按1:0.3放坡")


@pytest.mark.parametrize(
    "blocks",
    [
        *(
            [f"{lead}开挖深度8m"]
            for lead in ("东侧，", "东侧：", "基坑西北角较深，", "北区：坡比1:0.3；", "暂定：", "临河一侧，")
        ),
        *([f"开挖深度8m{tail}"] for tail in ("（东侧）", "，仅限东侧", "，暂定", "（待定）", "，此值为暂定值")),
        ["## 东侧支护", "开挖深度8m"],
        ["## 1-1剖面（暂定）", "开挖深度8m"],
        [[["东侧", "开挖深度8m"], ["说明", "无"]]],
    ],
    ids=str,
)
def test_a_value_for_one_side_or_for_now_is_shown_and_not_taken(blocks):
    found = draft("土钉墙", *blocks)
    assert "depth" not in found.data["works"][0]
    assert any("开挖深度8m" in text for text in unread(found))


@pytest.mark.parametrize(
    "blocks",
    [
        ["本工程位于人民路东侧，开挖深度8m"],
        ["东侧为道路。开挖深度8m，西侧为已建住宅"],
        ["面积约5000㎡，开挖深度8m"],
        ["1-1剖面（东侧），开挖深度8m"],
        ["## 1-1剖面（东侧）", "开挖深度8m"],
        [[["工程地点", "人民路东侧", "开挖深度", "8m"], ["层数", "2", "面积", "500"]]],
    ],
    ids=str,
)
def test_a_side_that_only_says_where_things_are_casts_no_doubt(blocks):
    assert work(*blocks)["depth"] == 8
