"""The workers' jobs, called directly."""

import base64
import json
import re

import pytest
import yaml

import checker
from checker.files.limits import LIMITS
from checker.resources import EXAMPLES
from checker.web.desks import Desks
from checker.web.findings import suggestions
from checker.web.jobs import perform
from checker.web.workers import Job
from tests.drafting.documents import PIT, build
from tests.report.reading import text_of
from tests.support import GB


def ask(job, body, status=200, rules=(), desks=None):
    reply = perform(Job(job, json.dumps(body).encode(), "en", "tab"), rules, desks or Desks(1))
    assert reply.status == status, reply.content[:500]
    return json.loads(reply.content)


def refusal(job, body):
    return ask(job, body, 422)["problems"][0]


def file(name, content):
    return {"name": name, "content": base64.b64encode(content).decode()}


def wall(**fields):
    return {"format": 1, "phases": ["design"], "works": [{"id": "A", "type": "soil_nail_wall", **fields}]}


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ({"slope": "1:0.3"}, "face_angle", 70, {"face_angle": 70}),
        ({"slope": "1:1", "face_angle": 45}, "face_angle", 40, {"face_angle": 40}),
        (
            {"nails": [{"kind": "driven_pipe", "pipe_diameter": "Φ48×3"}]},
            "nails[1].pipe_diameter",
            57,
            {"nails": [{"kind": "driven_pipe", "pipe_diameter": 57, "pipe_wall": 3}]},
        ),
        (
            {"nails": [{"kind": "driven_pipe", "bar_diameter": "Φ48×3"}]},
            "nails[1].pipe_wall",
            3.5,
            {"nails": [{"kind": "driven_pipe", "pipe_diameter": 48, "pipe_wall": 3.5}]},
        ),
        (
            {"facing": {"mesh_diameter": "φ8@300", "mesh_spacing": 300}},
            "facing.mesh_spacing",
            250,
            {"facing": {"mesh_diameter": 8, "mesh_spacing": 250}},
        ),
    ],
)
def test_a_suggestion_replaces_what_stood_for_its_field(before, path, value, after):
    body = {"scheme": {"data": wall(**before)}, "path": f"works[1].{path}", "value": value}
    assert ask("apply", body)["data"] == wall(**after)


def test_each_apply_button_has_the_change_that_stands_beside_it():
    work = wall(standards=[GB], nails=[{"inclination": 25}])
    result = checker.check(work, suggest=True)
    (failed,) = (each for each in result["findings"] if each.get("suggestions"))
    (harmless,) = failed["suggestions"]
    failed["suggestions"] = [harmless | {"value": 7, "breaks": [{"rule": f"{GB}/5.4.2-1"}]}, harmless]
    offered = re.findall(r'to (\d+)°.*?data-value="(\d+)', suggestions(result, "en"))
    assert offered == [("20", "20"), ("7", "7")]


@pytest.mark.parametrize(
    "fields",
    [
        {"depth": "八米"},
        {"surcharge": "20~30", "curtain": {"thickness": "abc"}},
        {"nails": [{"length": 9, "hole_diameter": "0.11", "steel": "HRB999"}]},
    ],
)
def test_a_file_with_faulty_values_opens_with_them_in_place(fields):
    opened = ask("open", file("a.yaml", yaml.dump(wall(**fields)).encode()))
    assert opened["data"] == wall(**fields)
    for scheme in (opened, {"data": opened["data"]}):
        assert refusal("check", {"scheme": scheme})["path"].startswith("works[1].")


@pytest.mark.parametrize("more", ["anchor_rows: [{length: 9}]", "depth: 9", "anchors: [9]", "curtain: 0.5"])
def test_a_file_is_not_opened_if_the_form_would_lose_a_fault(more):
    text = f"format: 1\nworks: [{{id: A, type: soil_nail_wall, depth: x, {more}}}]"
    assert len(ask("open", file("a.yaml", text.encode()), 422)["problems"]) == 2


def test_a_reviewers_no_outlasts_a_resubmission():
    work = yaml.load((EXAMPLES / "sling.yaml").read_text("utf-8"), yaml.BaseLoader)
    question = next(f for f in checker.check(work)["findings"] if f["question"] and f["strength"] == "shall")
    decision = {key: question[key] for key in ("work", "rule")} | {"kind": "answer", "answer": False}
    body = {"scheme": {"data": work}}
    body |= ask("decide", body | {"decision": decision | {"reason": "worn", "name": "N"}})
    assert ask("check", body)["void"] == [""]
    renamed = {"data": work | {"works": [each | {"id": f"{each['id']}2"} for each in work["works"]]}}
    assert ask("check", {"scheme": renamed})["verdict"] == "compliant"
    html = ask("compare", body | {"resubmitted": renamed})["html"]
    assert "Non-compliant → Incomplete" in html and "worn" in html
    later = ask("check", body | {"scheme": renamed})
    assert later["void"] == ["its finding no longer exists"] and "until the decision is withdrawn" in later["html"]


def test_a_draft_is_saved_with_its_notes_and_opens_again():
    draft = ask("open", file("方案.docx", build(*PIT)))
    notes = draft["notes"]["remarks"] | {"sources": draft["notes"]["sources"]}
    body = {"scheme": {"data": draft["data"]}, "suffix": ".xlsx", "notes": notes}
    content = perform(Job("save", json.dumps(body).encode(), "en"), (), Desks(1)).content
    assert "H=9.0m" in text_of(".xlsx", content)
    assert ask("open", file("draft.xlsx", content))["data"] == draft["data"]
    assert "notes" in refusal("save", body | {"notes": notes | {"conflicts": [1]}})["message"]


def test_a_pasted_value_out_of_range_is_refused_at_its_row():
    problem = refusal("paste", {"data": wall(), "path": "works[1].nails", "text": "长度\t孔径\n9\t110\n9\t0.11"})
    assert (problem["line"], problem["path"]) == (3, "works[1].nails[2].hole_diameter")


def test_a_remembered_result_is_only_for_the_same_scheme():
    desks = Desks(1)
    for apron, verdict in ((1, "incomplete"), (0.3, "non_compliant"), (1, "incomplete")):  # it shall be 0.5 m
        scheme = {"data": wall(standards=[GB], facing={"crest_apron": apron})}
        assert ask("check", {"scheme": scheme}, desks=desks)["verdict"] == verdict


def test_an_upload_cannot_name_a_file(tmp_path, monkeypatch):
    (table := tmp_path / "nails.csv").write_text("length\n9\n")
    monkeypatch.chdir(tmp_path)
    for name in (str(table), table.name):
        dropped = file(str(tmp_path / "scheme.yaml"), yaml.dump(wall(nails=name)).encode())
        assert refusal("open", dropped)["path"] == "works[1].nails"
        assert refusal("check", {"scheme": {"data": wall(nails=name)}})["path"] == "works[1].nails"
    for name in ("../rules/editions", str(EXAMPLES / "caisson")):
        assert "not understood" in refusal("example", {"name": name})["message"]


def test_an_upload_is_limited_in_size():
    assert "20,000,000" in refusal("open", file("large.yaml", b" " * (LIMITS["bytes"] + 1)))["message"]


@pytest.mark.parametrize(
    ("job", "body"),
    [
        ("check", []),
        ("check", {"scheme": {"name": "a.yaml", "content": "?"}}),
        ("save", {"scheme": {"data": wall()}, "suffix": "/../x.yaml"}),
        ("apply", {"scheme": {"data": wall()}, "path": "works[1].nails[9].length", "value": 1}),
        ("paste", {"data": wall(), "path": "works[1].depth", "text": "1"}),
    ],
)
def test_a_malformed_request_is_refused(job, body):
    assert "not understood" in refusal(job, body)["message"]


def test_a_reviewer_cannot_accept_a_binding_failure():
    decision = {"work": "A", "rule": f"{GB}/5.4.1-4a", "kind": "departure", "reason": "narrow site", "name": "N"}
    body = {"scheme": {"data": wall(standards=[GB], facing={"crest_apron": 0.3})}, "decision": decision}
    assert "cannot be accepted" in refusal("decide", body)["message"]


def test_a_new_type_of_work_gets_its_form(tmp_path):
    (tmp_path / "works").mkdir()
    words = {"zh": "围挡", "en": "Hoarding"}
    height = {"type": "number", "label": {"zh": "高度", "en": "Height"}, "unit": "m"}
    schema = {"type": "object", "label": words, "properties": {"height": height}}
    manifest = {"format": 1, "id": "own", "title": words, "kind": "standard", "works": ["hoarding"]}
    (tmp_path / "works" / "hoarding.schema.yaml").write_text(yaml.dump(schema))
    (tmp_path / "pack.yaml").write_text(yaml.dump(manifest))
    fields = ask("forms", {"types": ["hoarding"]}, rules=[tmp_path])["works"]["hoarding"]["fields"]
    assert ("Height", "m") in [(field["label"], field.get("unit")) for field in fields]


def test_rules_are_added_to_a_supplement_without_losing_what_was_typed():
    files = {}
    for kind, target in (("checks", "5.4.2-2"), ("let", "5.3.2/K_s"), ("checks", "5.4.1-1"), ("checks", "5.4.2-2")):
        files = ask("override", {"pack": GB, "kind": kind, "id": target, "files": files})["files"]
        files["changes.yaml"] += "# a remark\n"
    changes = yaml.safe_load(files["changes.yaml"])["override"]
    assert (set(changes["checks"]), set(changes["let"])) == ({"5.4.1-1", "5.4.2-2"}, {"5.3.2/K_s"})
    assert files["changes.yaml"].count("# a remark") == 4
    assert ask("trial", {"files": files})["problems"] == []

    files["pack.yaml"] = files["pack.yaml"].replace(f"{GB}-local", GB)
    problem = refusal("supplement", {"files": files})
    assert problem["file"] == "pack.yaml" and "cannot replace" in problem["message"]


def test_the_page_names_the_codes_that_were_left_out():
    named, unnamed = (ask("check", {"scheme": {"data": scheme}}) for scheme in (wall(standards=[GB]), wall()))
    assert re.search("In force but not checked: [^<]*JGJ 120-2012", json.dumps(named))
    assert "In force but not checked" not in json.dumps(unnamed)
