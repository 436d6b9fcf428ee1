"""Many rows, long tables and long lists."""

from collections.abc import Sequence

import pytest

from checker.report import WRITERS
from checker.report.terminal import print_summary
from checker.report.view.inputs import listed_inputs, sources, value_of
from checker.report.view.paths import fold
from checker.report.wording import Voice
from checker.web.findings import listing
from tests.report.reading import text_of
from tests.report.test_html import having, page, statuses, text
from tests.support import block, check_beam, rule, words

FAILING = range(60, 100, 2)


@pytest.fixture(scope="module")
def props(tmp_path_factory):
    """Of 100 props, each with a chart, every other one from the 60th fails. The 99th is the narrowest pass."""
    chart = {"kind": "chart", "title": words("Force"), "values": {"points": "[Row(x=1, y=p.force/kN)]"}}
    blocks = [block(rule(require="p.force <= 100*kN"), for_each="p in props", figures=[chart])]
    forces = [{"force": n + 100 * (n in FAILING)} for n in range(1, 101)]
    forces[-1] = {}
    return check_beam(tmp_path_factory.mktemp("props"), blocks, props=forces)


def test_a_long_check_keeps_every_failure_and_open_row_and_the_narrowest_passes(props):
    root = page(props)
    assert statuses(root) == {"fail": 20, "missing_data": 1, "pass": 79}
    lines = [text(line) for line in having(root, "line")]
    expected = [*reversed(FAILING), 100, 99, 97, 95, 93, 91]
    assert [int(line.partition("#")[2].replace(":", " ").split()[0]) for line in lines[:-1]] == expected
    assert lines[-1].startswith("Props #1–59,61,63") and "The other 74" in lines[-1]


def test_the_charts_of_failing_rows_are_never_among_those_put_away(props):
    (section,) = having(page(props), "figures")
    shown = [int(text(figure.find("figcaption")).rpartition("#")[2]) for figure in section.findall("figure")]
    assert shown == [*FAILING, 1, 2, 3, 4] and len(section.findall("details/figure")) == 76
    offered = listing(props, "en")["html"]
    assert all(f"Force · Props #{n} " in offered for n in FAILING)
    assert "76morefigures" in text_of(".html", WRITERS[".html"](props, "en"))


class Untouchable(Sequence):
    def __getitem__(self, index):
        raise AssertionError("the trace was read")

    def __len__(self):
        raise AssertionError("the trace was read")


def test_the_terminal_counts_many_rows_and_reads_only_the_trace_that_it_prints(props, capsys):
    findings = [f if f["item"] == "props[98]" else f | {"trace": Untouchable()} for f in props["findings"]]
    print_summary(props | {"findings": findings}, "en")
    said = " ".join(capsys.readouterr().out.split())
    assert "Props #98: 198 kN, required ≤ 100 kN; also Props #60,62,64,…,96 (19 in all)" in said


def step(path, **keys):
    return {"kind": "input", "path": path, "symbol": None, "title": words("T"), "origin": "stated", "unit": "mm"} | keys


def test_each_column_of_a_long_table_is_a_source_with_its_count():
    columns = [step("works[1].readings", column=name, count=20000, value=None) for name in ("point", "time")]
    assert [(each.paths, each.value) for each in sources(columns, Voice("en"))] == [
        ("readings[1–20000].point", "20,000 rows"),
        ("readings[1–20000].time", "20,000 rows"),
    ]


def test_the_start_of_a_long_list_is_not_taken_for_all_of_it():
    cut = step("works[1].gaps", value=list(range(1, 201)), count=20000)
    assert value_of(cut, Voice("en")) == "1, 2, 3, 4, … mm (20,000 in all)"
    assert sources([cut], Voice("zh"))[0].value == "1、2、3、4、… mm（共 20,000 项）"


def test_scattered_rows_are_cited_briefly():
    paths = [f"readings[{n}].time" for n in range(7, 20000, 100)]
    assert fold(paths, brief=True) == ["readings[7,107,207,…,19907].time"]


@pytest.mark.parametrize(("rows", "kept"), [(5, 4), (500, 30)])
def test_a_list_that_the_result_breaks_off_shows_no_row_half(rows, kept):
    inputs = [step(f"works[1].readings[{n}].{name}") for n in range(1, rows + 1) for name in ("point", "time")]
    assert listed_inputs({"inputs": inputs[:-1], "more_inputs": True}) == inputs[: 2 * kept]
