"""Whole folders."""

import json
import multiprocessing
import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest

from checker.batch import running
from checker.packs.library import open_library
from checker.report import WRITERS
from tests.intake.support import save
from tests.support import ROOT, beam, block, rule, run_checker, write_pack


@pytest.fixture
def archive(tmp_path):
    folder = tmp_path / "档案"
    write_pack(folder / "rules", [block(rule(require="span <= 5*m"))])
    (folder / "乙区").mkdir()
    schemes = {
        "a.json": beam({"name": "=HYPERLINK(1)"}, span=4),
        "c.YAML": beam(span=6),
        "乙区/z.json": beam(props="t.xlsx"),
    }
    for name, scheme in schemes.items():
        (folder / name).write_text(json.dumps(scheme))
    save(folder / "乙区" / "t.xlsx", [["轴力"], [3]])
    for name in ("b.xlsx", "~$b.xlsx", ".~lock.b.xlsx#", "t.csv", "图.png"):
        (folder / name).write_bytes(b"PK\x03\x04 and no more")
    return folder


def check(archive, *arguments):
    arguments = ["check", *arguments, "--rules", archive / "rules", "--lang", "en"]
    return run_checker(*arguments)


def verdicts(result):
    return [
        (Path(line["scheme"]["file"]).name, line["verdict"]) for line in map(json.loads, result.stdout.splitlines())
    ]


EXPECTED = [("a.json", "compliant"), ("b.xlsx", None), ("c.YAML", "non_compliant"), ("z.json", "incomplete")]


def test_a_folder_gives_the_same_lines_on_any_number_of_cores(archive):
    one, two = (check(archive, archive, "--format", "json", "--jobs", jobs) for jobs in (1, 2))
    assert (two.exit_code, verdicts(two), two.stdout) == (2, EXPECTED, one.stdout)
    assert "5/5" in two.stderr and "b.xlsx: the workbook is damaged" in two.stderr


def test_a_workbook_that_is_neither_scheme_nor_table_is_reported(archive):
    save(archive / "乙区" / "stray.xlsx", [["轴力"], [3]])
    result = check(archive, archive / "乙区", "--format", "json", "--jobs", 1)
    assert (result.exit_code, verdicts(result)) == (2, [("z.json", "incomplete"), ("stray.xlsx", None)])


def test_a_folder_without_schemes_is_no_pass(archive, tmp_path):
    (tmp_path / "empty").mkdir()
    assert check(archive, tmp_path / "empty", archive / "a.json").exit_code == 2


def test_the_summary_can_be_kept_in_the_folder_and_written_again(archive):
    for _ in range(2):
        result = check(archive, archive, "--format", "json", "--jobs", 1, "--summary", archive / "汇总.xlsx")
        assert verdicts(result) == EXPECTED
    schemes, failures, faults = (list(s.iter_rows(min_row=5)) for s in openpyxl.load_workbook(archive / "汇总.xlsx"))
    assert [row[3].value for row in schemes] == ["Compliant", "Unusable", "Non-compliant", "Incomplete"]
    assert (schemes[0][1].value, schemes[0][1].data_type) == ("=HYPERLINK(1)", "s")
    assert [[cell.value for cell in row[5:]] for row in failures] == [["shall", 6, 5, "m"]]
    assert [Path(row[0].value).name for row in faults] == ["b.xlsx"]


@pytest.mark.parametrize(("scheme", "output"), [(".", "b.xlsx"), ("乙区/z.json", "乙区/t.xlsx"), ("b.xlsx", "b.xlsx")])
def test_no_output_replaces_a_scheme_or_its_table(archive, scheme, output):
    before = (archive / output).read_bytes()
    result = check(archive, archive / scheme, "--summary", archive / output)
    assert (result.exit_code, (archive / output).read_bytes()) == (2, before) and "overwrite" in result.stderr


def test_a_fault_of_the_program_on_one_file_does_not_stop_the_rest(archive, tmp_path, monkeypatch):
    monkeypatch.setitem(WRITERS, ".html", lambda result, *_: bytes(1 // (result["verdict"] != "compliant")))
    result = check(archive, archive / "a.json", archive / "c.YAML", "--report", tmp_path / "out" / "r.html")
    assert result.exit_code == 2 and "ZeroDivisionError" in result.stderr
    assert os.listdir(tmp_path / "out") == ["r-c.html"]


def test_the_run_goes_on_when_a_process_dies(archive):
    request = running.Request(rules=(archive / "rules",))
    outcomes = running.run_all([running.Job(archive / "a.json")] * 12, request, open_library(request.rules), 2)
    first = next(outcomes)
    multiprocessing.active_children()[0].kill()
    assert [outcome.verdict for outcome in (first, *outcomes)] == ["compliant"] * 12


def test_a_gbk_console(archive):
    (archive / "a.json").write_text(json.dumps(beam(load="5 kN/m³", kind="𠮷")))
    command = [sys.executable, "-m", "checker", "check", archive / "a.json", archive / "c.YAML", "--lang", "zh"]
    environment = os.environ | {"PYTHONIOENCODING": "gbk"}
    done = subprocess.run([*command, "--rules", archive / "rules"], cwd=ROOT, env=environment, capture_output=True)
    assert done.returncode == 2 and "5 kN/m3" in done.stderr.decode("gbk") and "不符合" in done.stdout.decode("gbk")


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_workers_keep_the_colour_and_width_of_the_terminal(archive):
    import termios

    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 44))
    command = [sys.executable, "-m", "checker", "check", archive / "a.json", archive / "c.YAML", "--jobs", "2"]
    command += ["--rules", archive / "rules", "--lang", "en"]
    environment = {name: value for name, value in os.environ.items() if "COL" not in name} | {"TERM": "xterm"}
    subprocess.run(
        command, cwd=ROOT, env=environment, stdin=subprocess.DEVNULL, stdout=terminal, stderr=subprocess.DEVNULL
    )
    os.close(terminal)
    shown = b""
    with suppress(OSError), open(screen, "rb", buffering=0) as stream:
        while part := stream.read(4096):
            shown += part
    assert "\x1b[1;31mVerdict: Non-compliant" in shown.decode()
    assert 30 < max(map(len, re.sub(r"\x1b\[[\d;]*m", "", shown.decode()).splitlines())) <= 44


def test_a_result_that_cannot_be_printed_is_no_pass(archive, monkeypatch):
    monkeypatch.setattr(running, "evaluate", lambda *_, **__: {"verdict": "compliant", "value": float("nan")})
    result = check(archive, archive / "a.json", "--format", "json")
    assert (result.exit_code, verdicts(result)) == (2, [("a.json", None)])
