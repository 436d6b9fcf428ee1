"""Follows the guides of the manual: writes their files, makes their edits and runs their commands."""

import re
import shlex
import shutil
from functools import cache
from pathlib import Path
from unittest import mock

import pytest

from checker.authoring import examples
from checker.authoring.impact import Impact
from tests.support import EXAMPLE, EXAMPLES, ROOT, run_checker

BLOCK = re.compile(r"(?:`(?P<file>[^`\n]+)`\n\n)?```(?P<kind>\w+)\n(?P<body>.*?)```", re.DOTALL)
AMENDING = [0, 0, 1, 0, 0, 0, 0, 0, 0, 0]  # only the example that still has the old limit fails
CRANE = EXAMPLES / "tower-crane.yaml"
EXAMPLE_LINE = re.compile(rb"(?m)^ *- \{source: .*$")


@pytest.fixture(scope="module", autouse=True)
def nothing_computed_twice():
    """`test` and `lint` run the same examples, and both languages check the same schemes. Each is run once."""
    run, on, kept = examples._run, Impact.on, {}

    def once(key, function, *arguments):
        if key not in kept:
            kept[key] = function(*arguments)
        return kept[key]

    @cache
    def rules_of(library):
        """One example does not bear on another."""
        return tuple(EXAMPLE_LINE.sub(b"", file) for pack in library.added.values() for file in pack.files.values())

    def run_once(example, owner, pack, work_type, rules, library):
        key = rules_of(library), example.place(), repr(example.data), work_type
        return once(key, run, example, owner, pack, work_type, rules, library)

    def on_once(impact, scheme):
        packs = tuple(tuple(pack.sha256 for pack in side.packs) for side in impact.sides)
        return once((packs, scheme, scheme.read_bytes()), on, impact, scheme)

    with mock.patch.object(examples, "_run", run_once), mock.patch.object(Impact, "on", on_once):
        yield


@pytest.mark.parametrize(
    ("page", "example", "exits"),
    [
        ("contractor.zh.md", EXAMPLE, [0, 3]),  # test_manual.py holds the English twins to the same commands
        ("inspector.zh.md", CRANE, [0, 0, 0, 1]),
        ("regulator.md", EXAMPLE, AMENDING),
        ("regulator.zh.md", EXAMPLE, AMENDING),
        ("extending.md", EXAMPLE, [0, 0, 0, 3]),
        ("fields.md", EXAMPLE, [0, 0]),
    ],
)
def test_the_guide_works_as_written(tmp_path, monkeypatch, page, example, exits):
    (tmp_path / "examples").mkdir()
    shutil.copy(example, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    locale = "zh_CN.UTF-8" if page.endswith(".zh.md") else "C"
    statuses = []
    for block in BLOCK.finditer((ROOT / "docs" / page).read_text("utf-8")):
        if block["kind"] == "yaml" and block["file"]:
            Path(block["file"]).parent.mkdir(parents=True, exist_ok=True)
            Path(block["file"]).write_text(block["body"], "utf-8")
        elif block["kind"] == "diff":
            old, new = (line[1:] for line in block["body"].splitlines())
            text = Path(block["file"]).read_text("utf-8")
            assert text.count(old) == 1
            Path(block["file"]).write_text(text.replace(old, new), "utf-8")
        else:
            for command, *expected in (step.splitlines() for step in block["body"].split("$ checker ")[1:]):
                result = run_checker(*shlex.split(command), LC_ALL=locale)
                assert all(line in result.stdout for line in expected), result
                statuses.append(result.exit_code)
    assert statuses == exits
