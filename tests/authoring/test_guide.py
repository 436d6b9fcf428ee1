"""Follows the guide for rule authors: writes its files, makes its edits and runs its commands."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.support import EXAMPLE, ROOT, run_checker

BLOCK = re.compile(r"(?:`(?P<file>[^`\n]+)`\n\n)?```(?P<kind>\w+)\n(?P<body>.*?)```", re.DOTALL)


@pytest.mark.parametrize(("page", "locale"), [("amending-rules.md", "C"), ("amending-rules.zh.md", "zh_CN.UTF-8")])
def test_the_guide_works_as_written(tmp_path, monkeypatch, page, locale):
    (tmp_path / "examples").mkdir()
    shutil.copy(EXAMPLE, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    statuses = []
    for block in BLOCK.finditer((ROOT / "docs" / page).read_text("utf-8")):
        if block["kind"] == "yaml":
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
    assert statuses == [0, 0, 1, 0, 0, 0, 0, 0, 0, 0]  # only the example that still has the old limit fails
