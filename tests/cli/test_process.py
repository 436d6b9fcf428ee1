"""The command as a process: what it loads, what it sets, and how it ends."""

import json
import os
import subprocess
import sys

import pytest

from tests.support import EXAMPLE, ROOT, run_checker

CHECK = ["-m", "checker", "check", EXAMPLE, "--format", "json"]


def python(*arguments, **options):
    environment = {name: value for name, value in os.environ.items() if not name.endswith("_THREADS")}
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, env=environment, encoding="utf-8", **options)


def test_a_check_that_prints_json_loads_only_what_it_uses():
    python(*CHECK)  # fills the cache
    done = python("-v", *CHECK)
    loaded = {line.split("'")[1] for line in done.stderr.splitlines() if line.startswith("import '")}
    assert json.loads(done.stdout)["verdict"] == "compliant" and {"numpy", "checker.cli.check"} <= loaded
    assert not loaded & {"sympy", "jinja2", "jsonschema", "pint", "rich", "flask", "multiprocessing", "concurrent"}
    assert not loaded & {
        "typst",
        "docx",
        "lxml",
        "checker.report.terminal",
        "checker.batch.summary",
        "checker.cli.rules",
    }


@pytest.mark.parametrize("words", ["--version", "--help", "check --help", "rules lint --help"])
def test_help_does_not_load_numpy(words):
    done = python("-X", "importtime", "-m", "checker", *words.split())
    assert done.returncode == 0 and done.stdout and "argparse" in done.stderr and "numpy" not in done.stderr


def test_only_the_command_limits_threads_and_it_still_runs_exit_handlers():
    state = "print(os.environ.get('OPENBLAS_NUM_THREADS'), gc.get_threshold() == before, flush=True)"
    start = "import atexit, gc, os, checker; before = gc.get_threshold()"
    assert python("-c", f"{start}; checker.check; {state}").stdout == "None True\n"
    command = f"from checker import cli; cli.run = lambda _: atexit.register(lambda: {state}) and 3; cli.main()"
    done = python("-c", f"{start}; {command}")
    assert (done.returncode, done.stdout) == (3, "1 False\n")


@pytest.mark.skipif(os.name == "nt", reason="Windows has another error for it")
def test_a_closed_pipe_ends_it_quietly_and_is_no_pass():
    reading, writing = os.pipe()
    os.close(reading)
    done = python(*CHECK, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, "")


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("chek", "Did you mean 'check'?"),
        ("rules lnt", "Did you mean 'lint'?"),
        ("check a.yaml --form json", "Did you mean '--format'?"),
        ("check a.yaml --format xml", "json"),
        ("check a.yaml -j0", "1 or more"),
        ("check", "required: PATH"),
        ("template beam", "required: -o"),
        ("serve --port 70000", "from 0 to 65535"),
    ],
)
def test_a_mistake_of_usage_is_explained(words, said):
    ran = run_checker(*words.split())
    assert (ran.exit_code, ran.stdout) == (2, "") and said in ran.stderr and "--help" in ran.stderr


@pytest.mark.parametrize(("words", "listed"), [("", "template"), ("rules", "coverage")])
def test_a_group_alone_lists_its_commands(words, listed):
    ran = run_checker(*words.split())
    assert ran.exit_code == 2 and listed in ran.stdout


@pytest.mark.parametrize(
    ("words", "files"),
    [
        ("a --format json b --lang=en c", ["a", "b", "c"]),
        ("--format json -- -a b", ["-a", "b"]),
        ("a --format json -- -b", ["a", "-b"]),
    ],
)
def test_options_may_stand_among_the_paths(words, files):
    lines = run_checker("check", *words.split()).stdout.splitlines()
    assert [json.loads(line)["scheme"]["file"] for line in lines] == files


def test_garbage_is_collected_again_once_the_imports_are_done():
    report = "atexit.register(lambda: print(gc.isenabled(), gc.get_freeze_count() > 0, flush=True))"
    command = f"import atexit, gc; from checker import cli; cli.tune_process(); {report}; cli.run(['check', 'none'])"
    assert python("-c", command).stdout == "True True\n"
