import json
import re

import pytest

from tests.support import EXAMPLE, GB, beam, block, rule, run_checker, write_pack


@pytest.fixture
def schemes(tmp_path):
    """By the exit status that each gives alone."""
    write_pack(tmp_path / "rules", [block(rule(require="span <= 5*m"))])
    for status, fields in enumerate([{"span": 4}, {"span": 6}, {"spam": 4}, {}]):
        (tmp_path / f"{status}.json").write_text(json.dumps(beam(**fields)))
    return lambda *statuses: ["check", *(tmp_path / f"{s}.json" for s in statuses), "--rules", tmp_path / "rules"]


@pytest.mark.parametrize(
    ("statuses", "expected"),
    [([0], 0), ([1], 1), ([2], 2), ([3], 3), ([0, 3], 3), ([3, 1, 0], 1), ([1, 2, 3], 2), ([9], 2)],
)
def test_exit_status_and_a_line_of_json_per_scheme(schemes, statuses, expected):
    result = run_checker(*schemes(*statuses), "--format", "json")
    verdicts = {0: "compliant", 1: "non_compliant", 3: "incomplete"}
    assert result.exit_code == expected
    assert [json.loads(line)["verdict"] for line in result.stdout.splitlines()] == [verdicts.get(s) for s in statuses]


@pytest.mark.parametrize(
    ("options", "locale", "said"),
    [([], "zh_CN.UTF-8", "没有字段"), ([], "C", "unknown key"), (["--lang", "zh"], "C", "没有字段")],
)
def test_faults_go_to_standard_error_in_the_users_language(schemes, options, locale, said):
    result = run_checker(*schemes(2), *options, LC_ALL=locale)
    assert result.stdout == ""
    assert re.search(rf"2\.json:1: works\[1\]\.spam: {said}.*\n.*span", result.stderr)


def test_several_schemes_get_a_report_each(schemes, tmp_path):
    assert run_checker(*schemes(0, 1), "--report", tmp_path / "out" / "r.html").exit_code == 1
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["r-0.html", "r-1.html"]


def test_an_unknown_kind_of_report_is_refused(schemes, tmp_path):
    result = run_checker(*schemes(0), "--report", tmp_path / "r.txt")
    assert result.exit_code == 2 and ".html" in result.stderr


def test_raising_the_safety_factor_in_a_copy_of_the_pack_changes_the_verdict(tmp_path):
    assert run_checker("rules", "export", GB, tmp_path).exit_code == 0
    unchanged = json.loads(run_checker("check", EXAMPLE, "--rules", tmp_path, "--format", "json").stdout)
    assert (unchanged["verdict"], unchanged["packs"][0]["shipped"]) == ("compliant", True)

    file = tmp_path / GB / "5.3.1-overall-stability.yaml"
    file.write_text(file.read_text("utf-8").replace("[2, 1.3]", "[2, 1.9]"), "utf-8")
    result = run_checker("check", EXAMPLE, "--rules", tmp_path, "--format", "json")
    amended = json.loads(result.stdout)
    assert (result.exit_code, amended["packs"][0]["shipped"]) == (1, False)
    assert [f["limit"] for f in amended["findings"] if f["rule"] == f"{GB}/5.3.2-1"][-1] == 1.9
    assert run_checker("rules", "export", GB, tmp_path).exit_code == 2 and "1.9" in file.read_text("utf-8")


def test_list_and_coverage():
    rules = {entry["id"]: entry for entry in json.loads(run_checker("rules", "list", "--format", "json").stdout)}
    assert (
        rules[f"{GB}/5.3.2-1"].items()
        >= {"pack": GB, "clause": "5.3.2", "strength": "must", "kind": "computed"}.items()
    )
    states = {
        (e["pack"], e["clause"]): e["state"]
        for e in json.loads(run_checker("rules", "coverage", "--format", "json").stdout)
    }
    assert states[GB, "5.2.5"] == "computed"
    assert "整体稳定性" in run_checker("rules", "list", "--lang", "zh").stdout
    assert "5.2.5" in run_checker("rules", "coverage").stdout


@pytest.mark.parametrize("command", ["template", "convert", "export"])
def test_what_may_have_been_filled_in_is_replaced_only_by_force(tmp_path, command):
    file, words = {
        "template": ("a.yaml", ["template", "sling", "-o", tmp_path / "a.yaml"]),
        "convert": ("a.json", ["convert", EXAMPLE, tmp_path / "a.json"]),
        "export": (f"{GB}/pack.yaml", ["rules", "export", GB, tmp_path]),
    }[command]
    (path := tmp_path / file).parent.mkdir(exist_ok=True)
    path.write_text("mine")
    refused = run_checker(*words)
    assert (refused.exit_code, path.read_text()) == (2, "mine") and "--force" in refused.stderr
    assert run_checker(*words, "--force").exit_code == 0 and "format" in path.read_text("utf-8")


def test_force_does_not_write_over_the_input(tmp_path):
    (path := tmp_path / "a.yaml").write_bytes(EXAMPLE.read_bytes())
    assert run_checker("convert", path, path, "--force").exit_code == 2 and path.read_bytes() == EXAMPLE.read_bytes()


@pytest.mark.parametrize(
    ("text", "listed", "unlisted"),
    [
        ("wall", ["arch_wall", "embedded_wall", "gravity_wall", "soil_nail_wall"], "tower_crane"),
        ("脚手架", ["coupler_scaffold", "ringlock_scaffold"], "arch_wall"),
        ("soil_nial_wall", ["soil_nail_wall"], "tower_crane"),
        ("zzz", ["arch_wall", "tower_crane"], "…"),
    ],
)
def test_an_unknown_type_gets_all_that_it_may_mean(tmp_path, text, listed, unlisted):
    for words in (["template", text, "-o", tmp_path / "a.xlsx"], ["rules", "fields", text]):
        said = run_checker(*words).stderr
        assert all(name in said for name in listed) and unlisted not in said
