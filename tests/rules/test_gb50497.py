import csv
from datetime import datetime, timedelta
from xml.etree import ElementTree

import openpyxl
import pytest

import checker
from checker.report import WRITERS
from tests.rules.support import check_work
from tests.support import EXAMPLES, findings

EXAMPLE = EXAMPLES / "pit-monitoring.yaml"


def reading(point, days, **value):
    return {"point": point, "time": str(datetime(2026, 3, 1) + timedelta(days=days)), **value}


def check(readings, points=("A", "B"), **more):
    rows = [{"id": name, "item": "top_horizontal", "alarm": 30, "rate_alarm": 3} for name in points]
    work = {"id": "M", "type": "pit_monitoring", "standards": ["GB50497-2019"], "ground": "soil", "points": rows}
    if readings is not None:
        work["readings"] = readings
    return check_work(work | more, "monitoring")


def statuses(result, rule):
    return {f["item"]: f["status"] for f in findings(result, rule)}


def test_the_example_complies_and_only_unconfirmed_cells_are_open():
    result = checker.check(EXAMPLE)
    assert result["verdict"] == "compliant"
    rest = {(f["rule"], f["status"]) for f in result["findings"] if f["status"] not in ("pass", "not_applicable")}
    assert rest == {("GB50497-2019/8.0.4a", "needs_review"), ("GB50497-2019/8.0.4b", "needs_review")}


@pytest.mark.parametrize("readings", [None, [reading("B", 0, cumulative=1)], [reading("A", 0), reading("A", 1)]])
def test_a_point_without_values_is_missing_data(readings):
    result = check(readings)
    for rule in ("8.0.8a", "8.0.8b"):
        assert statuses(result, rule)["points[1]"] == "missing_data"
    assert "error" not in {finding["status"] for finding in result["findings"]}


@pytest.mark.parametrize(
    ("second", "field"),
    [
        (reading("C", 1, cumulative=1), "point"),
        (reading("A", 0, cumulative=2), "time"),
        (reading("A", 1, force=100), "force"),
        (reading("F", 1, cumulative=100), "cumulative"),
    ],
)
def test_a_reading_that_fits_no_point_or_repeats_one_is_refused(second, field):
    with pytest.raises(checker.InputError) as error:
        check([reading("A", 0, cumulative=1), second], force_points=[{"id": "F"}])
    assert [problem.place.field for problem in error.value.problems] == [f"works[1].readings[2].{field}"]


@pytest.mark.parametrize(
    ("values", "status"),
    [([0, 2.2, 4.4, 6.6, 6.7], "fail"), ([0, 2.1, 4.2, 6.3], "pass"), ([0, 2.2, 4.4, 4.5, 6.7, 8.9], "pass")],
)
def test_three_rates_running_above_seven_tenths_of_the_alarm(values, status):
    result = check([reading("A", day, cumulative=value) for day, value in enumerate(values)], points=["A"])
    assert statuses(result, "8.0.4e") == {"points[1]": status}
    assert statuses(result, "8.0.8b") == {"points[1]": "pass"}


SCHEME = """
format: 1
phases: [monitoring]
works:
  - id: M
    type: pit_monitoring
    standards: [GB50497-2019]
    ground: soil
    support: bored_piles
    safety_grade: 1
    points:
      - {id: A, item: top_horizontal, alarm: 10, rate_alarm: 3}
      - {id: B, item: top_horizontal, alarm: 30, rate_alarm: 3}
      - {id: C, item: top_horizontal, alarm: 50, rate_alarm: 8}
    readings: %s
"""
# A creeps up to its alarm value, B jumps 4 mm in a day, and C is beyond table 8.0.4 but within the design's values.
RECORD = {"A": [8, 9, 10], "B": [-1, -5, -6], "C": [35, 40, 45]}


@pytest.mark.parametrize("table", ["读数.csv", "读数.xlsx#四月"])
def test_readings_in_a_table_raise_alarms_and_are_plotted(table, tmp_path):
    rows = [["点号", "监测日期", "累计位移量(mm)"]]
    rows += [[name, datetime(2026, 4, 1 + n), u] for name, record in RECORD.items() for n, u in enumerate(record)]
    if table.endswith(".csv"):
        with (tmp_path / table).open("w", encoding="gbk", newline="") as file:
            csv.writer(file).writerows(rows)
    else:
        book = openpyxl.Workbook()
        book.active.title = "四月"
        for row in rows:
            book.active.append(row)
        book.save(tmp_path / "读数.xlsx")
    (tmp_path / "pit.yaml").write_text(SCHEME % table, encoding="utf-8")

    result = checker.check(tmp_path / "pit.yaml")
    assert result["verdict"] == "non_compliant"
    assert list(statuses(result, "8.0.8a").values()) == ["fail", "pass", "pass"]
    assert list(statuses(result, "8.0.8b").values()) == ["pass", "fail", "pass"]
    plotted = [[point["y"] for point in plot["values"]["points"]] for plot in result["works"][0]["figures"]]
    assert plotted == [pytest.approx(curve) for curve in [*RECORD.values(), [4, 1]]]

    page = ElementTree.fromstring(WRITERS[".html"](result, "zh"))
    figures = ["".join(figure.itertext()) for figure in page.iter("figure") if figure.find(".//{*}svg") is not None]
    for title, count in (("累计值时程曲线", 3), ("变化速率时程曲线", 1)):
        assert sum(title in figure for figure in figures) == count


def test_a_long_record_gives_a_finding_and_a_plot_per_point():
    names = [f"P{n}" for n in range(1, 41)]
    readings = [
        reading(name, day, cumulative=day * (0.7 if name == "P7" else 0.1)) for day in range(50) for name in names
    ]
    result = check(readings[::-1], names)
    assert statuses(result, "8.0.8a") == {f"points[{n}]": "fail" if n == 7 else "pass" for n in range(1, 41)}
    plots = result["works"][0]["figures"]
    assert len(plots) == 40
    assert [point["x"] for point in plots[6]["values"]["points"]] == pytest.approx(list(range(50)))
    assert sum(not point["ok"] for point in plots[6]["values"]["points"]) == 7  # 0.7 × 43 is the first over 30
