"""Columns must give exactly what the rows give one by one."""

import json
import pickle
import random
from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.engine.many_rows import tidy_all
from checker.files import limits
from checker.language import columns
from tests.support import EXAMPLES, beam, block, findings, problems, rule, words, write_pack

SCHEMA = """
type: object
label: {zh: 梁, en: Beam}
properties:
  span: {type: number, unit: m, label: {zh: 跨度, en: Span}}
  load: {type: number, unit: kN, label: {zh: 荷载, en: Load}}
  props:
    type: array
    label: {zh: 支撑, en: Props}
    items:
      type: object
      properties:
        force: {type: number, unit: kN, label: {zh: 轴力, en: Force}, maximum: 1000}
        gap: {type: number, unit: mm, label: {zh: 间隙, en: Gap}, absent: {zh: 无, en: None}}
        count: {type: integer, label: {zh: 根数, en: Count}, default: 1}
        grade: {type: string, enum: [low, mid, high], ordered: true, label: {zh: 等级, en: Grade}}
        tied: {type: boolean, label: {zh: 拉结, en: Tied}}
"""
PER_ROW = [
    "p.force <= 50*kN", "p.force < 1.1*kN * 3", "10*kN <= p.force <= 60*kN", "p.force / p.count <= 20*kN",
    "p.force / (p.force - 3.3*kN) > 1", "sqrt((p.force - 5*kN) / kN) < 6", "(p.force / kN)**0.5 <= 7",
    "p.force <= load",
    "p.tied or p.force <= 30*kN", "p.tied and p.force <= load", "not given(p.gap) or p.gap < 2*mm", 'p.grade >= "mid"',
    'p.grade in ("low", "high")', "Max(p.force, 20*kN, p.count * kN) <= 40*kN",
    "Sum(p.force, 0.1*kN, 0.2*kN) <= 3.6*kN",
    "Piecewise((p.gap, given(p.gap)), (p.force / kN * mm, p.tied)) <= 2*mm", "each <= 25*kN", "allowed >= p.force",
    "log(p.force / kN, 10) < 1", "index(p) > 3", "Count(q for q in props if q.grade == p.grade) > 20",
]  # fmt: skip
OF_ALL = [
    "Max(p.force for p in props) < 90*kN", "Sum(p.gap for p in props if given(p.gap)) < 50*mm",
    "Count(p for p in props if p.tied) > 9", 'Mean(p.force for p in props if p.grade == "low") < 50*kN',
    "ArgMax(p.force for p in props).count == 1", "index(First(SortedBy(p.force for p in props))) > 5",
    "Max(Min(p.force for p in w.rows) for w in Windows(props, 3)) < 50*kN", "All(p.force < 99*kN for p in props)",
    "Any(r.x > 40*kN for r in [Row(x=p.force / p.count, on=p) for p in props] if r.on.tied)",
    "[p for p in props][61].force > 0", "props[61].force > 0", "Last(props).force > 0",
]  # fmt: skip
LET = {
    "each": {"title": words("each"), "formula": "p.force / p.count"},
    "allowed": {
        "title": words("allowed"),
        "unit": "kN",
        "table": {"by": ["p.grade"], "rows": [["low", 20], ["mid", 50]]},
    },
}


def props(seed, holes):
    pick = random.Random(seed)
    rows = [
        {
            "force": pick.choice([3.3, 50, 10, pick.uniform(0.5, 99)]), "gap": pick.choice([None, 0, 2, 3]),
            "count": pick.choice([None, 0 if holes else 1, 3]), "grade": pick.choice(["low", "mid", "high"]),
            "tied": pick.random() < 0.5,
        }
        for _ in range(60)
    ]  # fmt: skip
    return [{name: value for name, value in row.items() if pick.random() >= holes} for row in rows]


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    doubt = {"when": "p.force > 45*kN", **words("near")}
    each = [rule(f"r{i}", require=text) for i, text in enumerate(PER_ROW)]
    each += [rule("w", require=PER_ROW[0], when="p.tied"), rule("d", require=PER_ROW[0], doubts=[doubt])]
    whole = [rule(f"a{i}", require=text) for i, text in enumerate(OF_ALL)]
    blocks = [block(*each, for_each="p in props", let=LET), block(*whole, clause="2")]
    return write_pack(tmp_path_factory.mktemp("packs"), blocks, schema=SCHEMA)


def both_ways(monkeypatch, scheme, long=2, **options):
    scans, over = [], columns.Scan.over
    monkeypatch.setattr(limits, "LONG", 10**9)
    by_rows = checker.check(scheme, **options)
    monkeypatch.setattr(limits, "LONG", long)
    monkeypatch.setattr(columns.Scan, "over", lambda *arguments: scans.append(1) or over(*arguments))
    by_columns = checker.check(scheme, lazy=True, **options)
    assert scans
    return by_rows, by_columns


def untraced(result):
    return result | {"findings": [finding | {"trace": None} for finding in result["findings"]]}


@pytest.mark.parametrize(("seed", "holes"), [(1, 0), (2, 0), (3, 0.03), (4, 0.3)])
def test_columns_give_the_findings_of_the_rows(pack, monkeypatch, seed, holes):
    by_rows, by_columns = both_ways(monkeypatch, beam(props=props(seed, holes)), rules=pack)
    assert untraced(by_columns) == untraced(by_rows)
    assert all(by_rows["counts"].values())


@pytest.mark.parametrize("name", ["pit-monitoring", "mass-concrete", "preloading"])
def test_columns_give_the_findings_of_an_example(monkeypatch, name):
    by_rows, by_columns = both_ways(monkeypatch, EXAMPLES / f"{name}.yaml")
    assert untraced(by_columns) == untraced(by_rows)


def test_a_lazy_trace_is_the_whole_trace(pack, monkeypatch):
    by_rows, by_columns = both_ways(monkeypatch, beam(props=props(1, 0)), rules=pack)
    eager, lazy = (findings(result, "r16") for result in (by_rows, by_columns))
    assert not any(isinstance(finding["trace"], list) for finding in lazy)
    assert json.loads(json.dumps(lazy, default=list)) == pickle.loads(pickle.dumps(lazy)) == eager
    assert json.dumps(checker.check(beam(props=props(1, 0)), rules=pack))


def test_a_trace_tells_of_defaults_and_a_sketch_loses_no_row(tmp_path):
    sketch = {"kind": "sketch", "title": words("plan"), "values": {"posts": "[Row(x=p.gap, y=p.gap) for p in props]"}}
    write_pack(tmp_path, [block(rule(require="Min(p.count for p in props) > 0"), figures=[sketch])], schema=SCHEMA)
    result = checker.check(beam(props=[{"gap": gap} for gap in range(600)]), rules=tmp_path)
    inputs = [(step["path"], step["origin"]) for step in result["findings"][0]["trace"] if step["kind"] == "input"]
    assert inputs == [("works[1].props[1].count", "default")]
    assert len(result["works"][0]["figures"][0]["values"]["posts"]) == 600


def test_a_lazy_trace_does_not_see_later_findings(tmp_path):
    write_pack(tmp_path, [block(rule(require="p.count > Count(findings())"), for_each="p in props")], schema=SCHEMA)
    write_pack(tmp_path, [block(rule(require="span > 0"))], id="law", manifest="kind: regulation", schema=None)
    result = checker.check(beam(props=[{"count": 1}] * 500), rules=tmp_path, lazy=True)
    assert result["findings"][7]["trace"][-1]["result"] == "1 > 0"


@given(st.lists(st.floats(allow_nan=False, allow_infinity=False) | st.decimals(-999, 999, places=11).map(float)))
def test_a_column_is_rounded_as_each_number_is(values):
    values += [1000, 999.99999999999994, 0.1 + 0.2, 1.0000000000005, -0.0]
    assert list(map(repr, tidy_all(np.array(values)))) == [repr(float(f"{value:.13g}") + 0.0) for value in values]


def monitoring(folder, lines, head="point,time,cumulative"):
    (folder / "r.csv").write_text("\n".join([head, *lines, ""]), "utf-8")
    points = [{"id": name, "item": "ground_settlement", "alarm": 30, "rate_alarm": 3} for name in "AB"]
    work = {"id": "M", "type": "pit_monitoring", "standards": ["GB50497-2019"], "points": points, "readings": "r.csv"}
    (folder / "pit.json").write_text(json.dumps({"format": 1, "phases": ["monitoring"], "works": [work]}), "utf-8")
    return folder / "pit.json"


def daily(days):
    """Both points sink 0.01 mm a day."""
    return [f"{p},{datetime(2020, 1, 1) + timedelta(day):%Y-%m-%d},{day / 100}" for day in range(days) for p in "AB"]


def test_one_reading_among_thousands_is_found_placed_and_drawn(tmp_path):
    lines = daily(2500)
    lines[2 * 777 + 1] = lines[2 * 777 + 1].replace(",7.77", ",-31")
    result = checker.check(monitoring(tmp_path, lines))
    totals, rates = findings(result, "8.0.8a"), findings(result, "8.0.8b")
    assert [(each["status"], each["value"]) for each in totals] == [("pass", 24.99), ("fail", 31)]
    assert [each["value"] for each in rates] == pytest.approx([0.01, 31 + 7.78])
    inputs = {(step["path"], step.get("column")): step for step in totals[1]["trace"] if step["kind"] == "input"}
    assert inputs["works[1].readings[1556].cumulative", None]["source"]["cell"] == "C1557"
    assert inputs["works[1].readings", "cumulative"]["count"] == 5000
    chart = [figure for figure in result["works"][0]["figures"] if figure["item"] == "points[2]"][0]["values"]["points"]  # noqa: RUF015
    assert len(chart) < 500
    assert {"x": 777, "y": -31, "ok": False} in chart
    assert (chart[0]["x"], chart[-1]["x"]) == (0, 2499)


def test_one_missed_reading_among_thousands_is_no_pass(tmp_path):
    lines = daily(400)
    lines[601] = "B,2020-10-27,—"
    first, second = findings(checker.check(monitoring(tmp_path, lines)), "8.0.8a")
    assert (first["status"], second["status"]) == ("pass", "missing_data")
    assert second["missing"] == ["works[1].readings[602].cumulative"]


@pytest.mark.parametrize(
    "line",
    [
        "B,2020-10-27,3,5", "B,2020-10-27", "B,2020-10-27,1~2", "B,2020-10-27,99999", "B,,1", "C,2020-10-27,1",
        "B,2020-10-26,1", "point,time,cumulative", "合计,,5", 'B,"2020-10-27,1', "B,2020-10-27,#N/A", "单位：m,,",
        "B,2020-10-27,【例】1",
    ],
)  # fmt: skip
def test_a_long_table_is_refused_as_a_short_one_is(tmp_path, monkeypatch, line):
    lines = daily(400)
    lines[601] = line
    found = problems(monitoring(tmp_path, lines))
    monkeypatch.setattr(limits, "LONG", 10**9)
    assert found == problems(tmp_path / "pit.json")
    assert found[0].place.line == 603


def test_a_long_table_may_have_titles_numbers_units_and_notes(tmp_path, monkeypatch):
    lines = [f"{number},{line},晴" for number, line in enumerate(daily(300), 1)]
    lines[300:300] = ["", "注：此后加密观测"]
    scheme = monitoring(tmp_path, [*lines, "601,,,,"], "沉降观测表\n序号,点号,观测时间,累计值(cm),备注")
    by_rows, by_columns = both_ways(monkeypatch, scheme, long=500)
    assert untraced(by_columns) == untraced(by_rows)
    assert findings(by_columns, "8.0.8a")[0]["value"] == 29.9
