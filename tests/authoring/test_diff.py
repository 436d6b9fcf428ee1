import json
import shutil

import pytest

from checker.authoring.diff import Side, compare
from checker.authoring.impact import Impact
from checker.resources import RULES
from tests.support import GB, beam, block, rule, words, write_pack


def sides(tmp_path, old, new, **options):
    write_pack(tmp_path / "old", old)
    write_pack(tmp_path / "new", new, **options)
    return Side.open(str(tmp_path / "old")), Side.open(str(tmp_path / "new"))


def kinds(tmp_path, old, new):
    def blocks(keys):
        keys = {"require": keys} if isinstance(keys, str) else {"require": "span < 6*m"} | keys
        return [block(let=keys.pop("let", {})) | {"checks": [rule(**keys)]}]

    return {change.id: change.kind for change in compare(*sides(tmp_path, blocks(old), blocks(new)))}


def factor(formula, require="load * span**2 / k <= 9*kN*m"):
    return {"require": require, "let": {"k": formula}}


def table(timber, steel):
    return factor({"table": {"by": ["kind"], "rows": [["timber", timber], ["steel", steel]]}})


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("span <= 6*m", "span <= 5*m", "tightened"),
        ("span <= 6*m", "span <= 6.5*m", "relaxed"),
        ("span <= 6*m", "span < 6*m", "tightened"),
        ("span <= 6*m", "6000*mm >= span", "rewritten"),
        ("span <= 6*m", "not span > 6*m", "rewritten"),
        ("span <= 6*m", "span / 2 <= 3*m", "rewritten"),
        ("span <= 6*m", "span >= 6*m", "changed"),
        ("span <= 6*m", "1*m <= span <= 6*m", "tightened"),
        ("2*m <= span <= 6*m", "1*m <= span <= 7*m", "relaxed"),
        ("2*m <= span <= 6*m", "3*m <= span <= 7*m", "changed"),
        ("span <= 6*m", "span <= 6*m or load < 1*kN/m", "relaxed"),
        ('kind == "steel"', 'kind in ("steel", "timber")', "relaxed"),
        ("load * span**2 / 8 <= 9*kN*m", "0.125 * span * span * load <= 9*kN*m", "rewritten"),
        ("load * span**2 / 8 <= 9*kN*m", "load * span**2 / 10 <= 9*kN*m", "relaxed"),
        ("(span + 1*m)**2 < 9*m**2", "span**2 + 2*m*span < 8*m**2", "rewritten"),
        ("Sum(2 * p.force for p in props) < 9*kN", "Sum(p.force + p.force for p in props) < 9*kN", "rewritten"),
        ("Sum(p.force for p in props) < 9*kN", "Sum(p.force for p in props) < 8*kN", "tightened"),
        ("Sum(p.force for p in props) < 9*kN", "Max(p.force for p in props) < 9*kN", "changed"),
        ({}, {"strength": "should"}, "relaxed"),
        ({}, {"when": "load > 0"}, "relaxed"),
        ({"when": "load > 2*kN/m"}, {"when": "load > 1*kN/m"}, "tightened"),
        ({}, {"strength": "must", "require": "span < 7*m"}, "changed"),
        ({}, {"doubts": [{"when": "load > 0", **words("odd")}]}, "tightened"),
        ({}, {"title": words("Another title")}, "reworded"),
        ("load * span**2 / 8 <= 9*kN*m", factor("8"), "rewritten"),
        (factor("8"), factor("10"), "relaxed"),
        (factor("8"), factor("2**3"), None),
        (table(8, 10), table(8, 9), "tightened"),
        (table(8, 10), table(9, 9), "changed"),
        (
            factor("8", "Sum(p.force / k for p in props) < 9*kN"),
            factor("9", "Sum(p.force / k for p in props) < 9*kN"),
            "changed",
        ),
    ],
)
def test_what_became_of_a_rule(tmp_path, old, new, kind):
    assert kinds(tmp_path, old, new).get("beams/1") == kind


def test_rules_added_and_removed(tmp_path):
    assert kinds(tmp_path, {"id": "a"}, {"id": "b"}) == {"beams/a": "removed", "beams/b": "added"}


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("5.3.1-overall-stability", "[2, 1.3]", "[2, 1.35]", {"5.3.2/K_s": "raised", f"{GB}/5.3.2-1": "tightened"}),
        ("5.2-nails", "1.15 * T_yj", "1.1 * T_yj", {f"{GB}/5.2.6-1": "relaxed"}),
        (
            "5.2-nails",
            "A_j >= 1.15 * T_yj / f_yj\n        unit: mm2",
            "A_j * f_yj >= 1.15 * T_yj",
            {f"{GB}/5.2.6-1": "rewritten"},
        ),
        ("5.2-nails", "k_a / 2 * gamma_m1", "0.5 * gamma_m1 * k_a", {"5.2.4/E_a": "rewritten"}),
        (
            "5.3.1-overall-stability",
            "K_s1 + 0.5*K_s2",
            "K_s1",
            {"5.3.5/K_b (stage, circle)": "lowered", f"{GB}/5.3.5": "changed"},
        ),
        ("5.2-nails", "# 5.2", "# Section 5.2", {}),
    ],
)
def test_an_edit_to_the_shipped_pack(tmp_path, file, old, new, expected):
    path = shutil.copytree(RULES / GB, tmp_path / GB) / f"{file}.yaml"
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")
    assert {change.id: change.kind for change in compare(Side.open(GB), Side.open(str(tmp_path)))} == expected


@pytest.mark.parametrize(
    "manifest", [None, "replaces: beams\nin_force: {from: 2099-01-01}", "amends: beams\nin_force: {from: 2099-01-01}"]
)
def test_an_archive_is_checked_under_both(tmp_path, manifest):
    """The new version is an edited copy, a future edition or a future supplement."""
    old, new = ([block(rule(require=f"span <= {limit}*m"))] for limit in (6, 4))
    write_pack(tmp_path / "old", old)
    write_pack(tmp_path / "new", old if manifest else new)
    if manifest:
        text = "override: {checks: {1: {require: span <= 4*m}}}" if "amends" in manifest else new
        write_pack(tmp_path / "new", text, id="later", manifest=manifest, schema=None)
    both = Side.open(str(tmp_path / "old")), Side.open(str(tmp_path / "new"))
    assert [change.kind for change in compare(*both) if change.subject == "rule"] == ["tightened"]
    found = []
    for span in (3, 5, 7, "wide"):
        (path := tmp_path / f"{span}.json").write_text(
            json.dumps(beam({"date": "2026-01-01"}, span=span, standards=["beams"]))
        )
        entry = Impact(*both).on(path)
        found.append(
            (entry["old"], entry["new"], [(f["old"]["status"], f["new"]["status"]) for f in entry["findings"]])
        )
    assert found == [
        ("compliant", "compliant", []),
        ("compliant", "non_compliant", [("pass", "fail")]),
        ("non_compliant", "non_compliant", []),
        (None, None, []),
    ]


def test_a_supplements_override_is_the_same_quantity(tmp_path):
    write_pack(tmp_path / "old", [block(rule(require="span <= k"), let={"k": "6*m"})])
    shutil.copytree(tmp_path / "old", tmp_path / "new")
    write_pack(tmp_path / "new", "override: {let: {1/k: 5*m}}", id="local", manifest="amends: beams", schema=None)
    found = compare(Side.open(str(tmp_path / "old")), Side.open(str(tmp_path / "new")))
    assert {c.id: c.kind for c in found if c.subject != "pack"} == {"beams/1": "tightened", "1/k": "lowered"}


def test_a_function_of_a_row_is_no_change_of_itself(tmp_path):
    for side, limit in (("old", 6), ("new", 5)):
        let = {"twice": {"of": {"p": "like props[1]"}, "formula": "2 * p.force"}}
        checks = rule("1", require="twice(props[1]) <= 9*kN"), rule("2", require=f"span <= {limit}*m")
        write_pack(tmp_path / side, [block(*checks, let=let)])
    changes = compare(*(Side.open(str(tmp_path / side)) for side in ("old", "new")))
    assert [(change.id, change.kind) for change in changes] == [("beams/2", "tightened")]


@pytest.mark.parametrize(("limits", "kind"), [((5, 7), "changed"), ((7, 5), "changed"), ((6, 7), "relaxed")])
def test_a_rule_is_judged_over_all_its_types_of_work(tmp_path, limits, kind):
    works = ("open_slope", "gravity_wall")
    for side, own in (("old", (6, 6)), ("new", limits)):
        lets = [block(let={"k": f"{limit}*m"}, works=[work]) for work, limit in zip(works, own, strict=True)]
        write_pack(tmp_path / side, [*lets, block(rule(require="depth <= k"))], schema=None, works=", ".join(works))
    changes = compare(*(Side.open(str(tmp_path / side)) for side in ("old", "new")))
    assert [change.kind for change in changes if change.subject == "rule"] == [kind]


def test_a_wider_allowance_for_submitted_figures_is_a_change(tmp_path):
    rules = [block(rule(require="span <= 6*m"))]
    (change,) = compare(*sides(tmp_path, rules, rules, manifest="scatter: 4"))
    assert (change.subject, change.kind) == ("pack", "changed") and "scatter" in change.details[0]["en"]
