import json

import pytest
import yaml

import checker
from tests.support import BEAM_SCHEMA, beam, block, problems, rule, run_checker, words, write_pack

BLOCKS = [
    block(rule("span", require="span <= 6*m"), rule("load", "should", require="load <= 5*kN/m")),
    block(rule("ask", ask=words("Sound?"))),
    block(rule("props", require="prop.force <= 12*kN"), for_each="prop in props"),
]
FIELDS = {"span": 5, "load": 8, "props": []}
YES = [{"rule": "beams/ask", "answer": True, "evidence": "Chapter 3"}]


@pytest.fixture(autouse=True)
def desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_pack(tmp_path / "packs", BLOCKS)
    save()


def save(file="scheme.yaml", **changes):
    with open(file, "w") as stream:
        yaml.safe_dump(beam(**FIELDS | changes), stream)


def run(*arguments):
    return run_checker(*arguments, "--rules", "packs", "--lang", "en")


def decide(name, *kind):
    arguments = ("--rule", f"beams/{name}", "--reason", "Seen: 图 3", "--name", "Reviewer", "--date", "2026-03-02")
    return run("review", "scheme.yaml", "review.yaml", *arguments, *kind)


def reviewed():
    result = json.loads(run("check", "scheme.yaml", "--review", "review.yaml", "--format", "json").stdout)
    return result, {finding["rule"].removeprefix("beams/"): finding for finding in result["findings"]}


def test_an_answer_settles_a_question_until_the_work_changes():
    decide("ask", "--answer", "yes")
    result, found = reviewed()
    assert (result["verdict"], found["ask"]["basis"], result["review"]["stale"]) == ("compliant", "declared", 0)
    save(span=5.5)
    result, found = reviewed()
    assert (result["verdict"], found["ask"]["decisions"][0]["stale"]) == ("incomplete", True)


def test_a_reviewers_no_outweighs_the_schemes_yes_even_when_stale():
    save(answers=YES)
    decide("ask", "--answer", "no")
    assert reviewed()[1]["ask"]["status"] == "fail"
    save(answers=YES, span=5.5)
    assert reviewed()[1]["ask"]["status"] == "needs_review"
    decide("ask", "--answer", "yes")
    assert reviewed()[1]["ask"]["status"] == "pass"


def test_a_reviewers_no_is_not_escaped_by_renaming_the_work():
    save(answers=YES)
    decide("ask", "--answer", "no")
    save(answers=YES, id="C")
    assert reviewed()[0]["verdict"] == "incomplete"


def test_a_reviewers_yes_does_not_outlast_the_schemes_later_no():
    decide("ask", "--answer", "yes")
    save(answers=[YES[0] | {"answer": False}])
    assert reviewed()[0]["verdict"] == "non_compliant"


def test_a_no_for_every_work_stands():
    scheme = beam(**FIELDS, answers=YES) | {"answers": [YES[0] | {"answer": False}]}
    assert checker.check(scheme, rules="packs")["verdict"] == "non_compliant"


def test_a_departure_goes_stale_only_with_its_own_inputs(tmp_path):
    decide("load", "--accept")
    (file := tmp_path / "review.yaml").write_text("# my note\n" + file.read_text("utf-8"), "utf-8")
    decide("span", "--comment")
    assert file.read_text("utf-8").startswith("# my note")
    save(span=5.5)
    _, found = reviewed()
    assert [(found[name]["status"], found[name]["decisions"][0]["stale"]) for name in ("load", "span")] == [
        ("fail", False),
        ("pass", True),
    ]


@pytest.mark.parametrize("kind", [{"kind": "departure"}, {"kind": "answer", "answer": True}])
def test_no_decision_passes_a_computed_failure(kind):
    save(span=7)
    assert decide("span", *(["--accept"] if "answer" not in kind else ["--answer", "yes"])).exit_code == 2
    decision = {"work": "B", "rule": "beams/span", "reason": "r", "name": "n", "date": "2026-03-02", **kind}
    review = {"format": 1, "scheme": checker.check("scheme.yaml", rules="packs")["scheme"]["sha256"]}
    (problem,) = problems("scheme.yaml", rules="packs", review=review | {"decisions": [decision]})
    assert problem.place.field == "decisions[1]"
    forged = review | {"decisions": [decision | {"seal": "0"}]}
    assert checker.check("scheme.yaml", rules="packs", review=forged)["verdict"] == "non_compliant"


def test_a_decision_needs_a_reason_and_a_finding():
    assert (
        run("review", "scheme.yaml", "r.yaml", "--rule=beams/ask", "--comment", "--reason=", "--name=n").exit_code == 2
    )
    assert "beams/span" in decide("spam", "--comment").stderr


def test_a_decision_on_a_row_that_is_gone_is_kept_in_sight():
    save(props=[{"force": 1}, {"force": 2}])
    decide("props", "--comment", "--item", "props[2]")
    save(props=[{"force": 1}])
    assert [decision["item"] for decision in reviewed()[0]["review"]["unmatched"]] == ["props[2]"]


def test_an_answer_may_be_for_every_work_and_a_draft_never_complies():
    scheme = beam(**FIELDS) | {"answers": YES}
    assert checker.check(scheme, rules="packs")["verdict"] == "compliant"
    assert checker.check(scheme | {"draft": True}, rules="packs")["verdict"] == "incomplete"
    assert problems(scheme | {"answers": [YES[0] | {"rule": "beams/span"}]}, rules="packs")


def test_a_resubmission():
    save("old.yaml", span=7, props=[{"force": force} for force in (13, 13, 1, 13)])
    save("new.yaml", span=None, props=[{"force": force} for force in (11, 14, 15)], load=8)
    found = json.loads(run("compare", "old.yaml", "new.yaml", "--format", "json").stdout)
    expected = {
        "still_failing": ["beams/load", "props[2]"], "newly_failing": ["props[3]"],
        "unsettled": ["beams/span"], "dropped": ["props[4]"], "shifted": ["props[1]"], "fixed": [],
    }  # fmt: skip
    assert {group: [each["item"] or each["rule"] for each in found[group]] for group in expected} == expected
    assert len(found["changes"]) == 5
    text = run("compare", "old.yaml", "new.yaml")
    assert text.exit_code == 1
    assert 'works["B"].props[1].force  Force  13 kN → 11 kN' in text.stdout


@pytest.mark.parametrize(
    ("old", "new", "group"),
    [
        ((13, 1), (11, 1), "fixed"),
        ((13, 13), (11, 13), "fixed"),
        ((13, 1), (1, 13), "shifted"),
        ((13, 1), (1, None), "shifted"),
        ((13, 1), (1,), "shifted"),
        ((13,), (1, 13), "shifted"),
    ],
)
def test_a_row_is_not_fixed_by_moving_or_removing_it(old, new, group):
    for file, forces in (("old.yaml", old), ("new.yaml", new)):
        save(file, props=[{"force": force} for force in forces])
    found = json.loads(run("compare", "old.yaml", "new.yaml", "--format", "json").stdout)
    passing = [(name, each["item"]) for name in ("fixed", "shifted") for each in found[name]]
    assert passing == [(group, "props[1]")]
    assert ("Fixed" in run("compare", "old.yaml", "new.yaml").stdout) == (group == "fixed")


def test_a_comparison_names_categories_by_their_labels(tmp_path):
    labels = "labels: {timber: {zh: 木, en: Sawn wood}, steel: {zh: 钢, en: Rolled steel}}"
    schema = BEAM_SCHEMA.replace("steel], ", f"steel], {labels}, ")
    write_pack(tmp_path / "packs", [block(rule("kind", require="kind != 'timber'"))], schema=schema)
    save("old.yaml", kind="timber")
    save("new.yaml", kind="steel")
    text = run("compare", "old.yaml", "new.yaml").stdout
    assert "(Sawn wood, needs ≠ Sawn wood)" in text and "(Rolled steel, needs ≠ Sawn wood)" in text
    assert "Sawn wood → Rolled steel" in text


def test_a_decision_on_one_of_several_works_needs_its_id(tmp_path):
    scheme = beam(**FIELDS)
    scheme["works"].append(scheme["works"][0] | {"id": "C"})
    (tmp_path / "scheme.yaml").write_text(yaml.safe_dump(scheme))
    refused = decide("ask", "--comment")
    assert refused.exit_code == 2 and "--work with one of: B, C" in refused.stderr
    assert decide("ask", "--comment", "--work", "C", "--date", "soon").exit_code == 2
    assert not (tmp_path / "review.yaml").exists()
    assert decide("ask", "--comment", "--work", "C").exit_code == 0
