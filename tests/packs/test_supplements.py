import pytest

import checker
from tests.support import GB, beam, block, findings, problems, rule, sample, words, write_pack

BASE = [
    block(rule("1", require="span <= l_max"), let={"l_max": "6*m"}, when="load > 0"),
    block(
        rule("2", require="p.force <= 10*kN"), rule("3", ask=words("Is it braced?")), clause="2", for_each="p in props"
    ),
]
LOCAL = "amends: beams\nregions: [shanghai]\nin_force: {from: 2025-01-01}"
HERE = {"date": "2026-03-01", "region": "上海市"}


@pytest.fixture
def amended(tmp_path):
    write_pack(tmp_path, BASE)

    def check(text, project=HERE, **fields):
        write_pack(tmp_path, text, id="local", manifest=LOCAL, schema=None)
        scheme = beam(project, **{"span": 5, "load": 1, "props": [{"force": 9}]} | fields)
        return {f["rule"]: f for f in checker.check(scheme, rules=tmp_path)["findings"]}

    return check


def outcome(finding):
    return finding["status"], finding["limit"], finding["decided_by"]


def test_overriding_a_quantity_changes_the_rules_that_rest_on_it(amended):
    found = amended("override: {let: {1/l_max: 4*m}}")
    assert outcome(found["beams/1"]) == ("fail", 4, ["local"])
    assert outcome(found["beams/2"]) == ("pass", 10, ["beams"])


def test_an_override_keeps_what_it_does_not_mention(amended):
    found = amended("override: {checks: {2: {require: p.force <= 8*kN}, 1: {strength: should}}}", load=0)
    assert (*outcome(found["beams/2"]), found["beams/2"]["item"]) == ("fail", 8, ["local"], "props[1]")
    assert (found["beams/1"]["status"], found["beams/1"]["strength"]) == ("not_applicable", "should")


def test_a_repeal_stays_visible_with_its_reason(amended):
    found = amended("repeal: {3: {zh: 已并入, en: merged elsewhere}}")["beams/3"]
    assert outcome(found) == ("not_applicable", None, ["local"]) and "merged elsewhere" in found["causes"][0]["en"]


def test_a_new_rule_with_a_new_field_and_the_bases_quantities(amended, tmp_path):
    (fields := tmp_path / "local" / "fields").mkdir(parents=True)
    text = "properties: {props: {items: {properties: {gap: {type: number, unit: m, label: {zh: 间距, en: Gap}}}}}}"
    (fields / "beam.schema.yaml").write_text(text, "utf-8")
    blocks = [block(rule("9", require="p.gap <= l_max / 4"), clause="9", for_each="p in props")]
    assert outcome(amended(blocks, props=[{"gap": "1600 mm"}])["local/9"]) == ("fail", 1.5, ["local"])
    assert amended(blocks)["local/9"]["missing"] == ["works[1].props[1].gap"]


def test_a_supplements_own_names_leave_the_base_alone(amended):
    found = amended([block(rule("9", require="span <= l_max"), let={"l_max": "1*m"})])
    assert (found["beams/1"]["limit"], found["local/9"]["limit"]) == (6, 1)


@pytest.mark.parametrize(
    ("project", "standards", "limit"),
    [
        (HERE, None, 4),
        (HERE, ["beams"], 4),
        (HERE | {"region": "北京"}, None, 6),
        (HERE | {"date": "2024-12-31"}, None, 6),
        (HERE | {"region": "北京"}, ["local"], 4),
    ],
)
def test_date_and_region_or_its_name_bring_a_supplement_in(amended, project, standards, limit):
    assert amended("override: {let: {1/l_max: 4*m}}", project, standards=standards)["beams/1"]["limit"] == limit


def test_a_scheme_that_does_not_say_where_it_is_cannot_slip_past_a_local_rule(amended):
    found = amended("override: {let: {1/l_max: 4*m}}", {"date": "2026-03-01"})["local/edition"]
    assert (found["status"], found["strength"], found["missing"]) == ("missing_data", "shall", ["project.region"])


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("override:\n  checks:\n    22: {strength: may}", 3, "no 22 in beams"),
        ("override:\n  let:\n    1/l_mx: 4*m", 3, "no 1/l_mx"),
        ("override:\n  checks:\n    1:\n      require: span <= 4", 4, "mixes"),
        ("repeal: {1: {zh: 一, en: one}}\noverride:\n  checks:\n    1: {strength: may}", 4, "too"),
    ],
)
def test_a_faulty_supplement_is_refused_at_its_own_line(amended, text, line, said):
    with pytest.raises(checker.InputError) as caught:
        amended(text)
    (fault,) = caught.value.problems
    assert "local" in fault.place.file and fault.place.line == line and said in fault.message["en"]


def test_two_packs_cannot_override_one_rule(tmp_path):
    write_pack(tmp_path, BASE)
    change = "override: {checks: {1: {strength: may}}}"
    write_pack(tmp_path, change, id="local", manifest=LOCAL, schema=None)
    write_pack(tmp_path, change, id="north", manifest="amends: beams\nregions: [beijing]", schema=None)
    assert checker.check(beam(HERE), rules=tmp_path)["works"][0]["packs"] == ["beams", "local"]
    assert "local" in problems(beam(HERE, standards=["north"]), rules=tmp_path)[0].message["en"]
    write_pack(tmp_path, change, id="north", manifest="amends: beams", schema=None)
    assert "local" in problems(beam({"date": "2000-01-01"}), rules=tmp_path)[0].message["en"]


@pytest.mark.parametrize(
    ("date", "standards", "expected"),
    [
        ("2026-12-31", None, [("beams/1", "pass")]),
        ("2027-01-01", None, [("next/1", "fail")]),
        ("2026-12-31", ["beams"], [("beams/1", "pass")]),
        ("2027-01-01", ["beams"], [("beams/edition", "fail"), ("beams/1", "pass")]),
        (None, ["beams"], [("beams/edition", "missing_data"), ("beams/1", "pass")]),
        ("2026-01-01", ["JGJ120-99"], [("JGJ120-99/edition", "fail")]),
        ("2010-01-01", ["JGJ120-99"], [("JGJ120-99/edition", "needs_review")]),
    ],
)
def test_a_new_edition_withdraws_the_old(tmp_path, date, standards, expected):
    write_pack(tmp_path, [block(rule(require="span <= 6*m"))])
    manifest = "replaces: beams\nin_force: {from: 2027-01-01}"
    write_pack(tmp_path, [block(rule(require="span <= 4*m"))], id="next", manifest=manifest, schema=None)
    result = checker.check(beam({"date": date}, span=5, standards=standards), rules=tmp_path)
    assert [(f["rule"], f["status"]) for f in result["findings"]] == expected


@pytest.mark.parametrize(("question", "status"), [("Is it braced?", "pass"), ("Is it braced twice?", "needs_review")])
def test_an_answer_carries_over_only_to_the_same_question(tmp_path, question, status):
    write_pack(tmp_path, [block(rule(ask=words("Is it braced?")))])
    manifest = "replaces: beams\nin_force: {from: 2027-01-01}"
    write_pack(tmp_path, [block(rule(ask=words(question)))], id="next", manifest=manifest, schema=None)
    scheme = beam({"date": "2027-06-01"}, answers=[{"rule": "beams/1", "answer": True, "evidence": "drawing 2"}])
    assert [f["status"] for f in checker.check(scheme, rules=tmp_path)["findings"]] == [status]


def test_a_supplement_reaches_into_the_slip_search(tmp_path):
    (folder := tmp_path / "half").mkdir()
    (folder / "pack.yaml").write_text(
        f"format: 1\nid: half\ntitle: {{zh: 半, en: Half}}\nkind: standard\nworks: [soil_nail_wall]\namends: {GB}",
        "utf-8",
    )
    (folder / "rules.yaml").write_text("override: {let: {5.3.2/K: (K_s0 + K_s1) / 2}}")
    whole, half = (findings(checker.check(sample("two-layers"), rules=r), "5.3.2-1")[-1] for r in ([], folder))
    assert (half["value"], half["decided_by"]) == (pytest.approx(whole["value"] / 2), ["half"])


def test_paths_cannot_lead_out_of_a_pack(tmp_path):
    (tmp_path / "outside.yaml").write_text("type: object")
    pack = write_pack(tmp_path, BASE, schema="$ref: ../../outside.yaml")
    assert "out of the folder" in problems(beam(), rules=pack)[0].message["en"]
    write_pack(tmp_path, BASE)
    try:
        (pack / "more.yaml").symlink_to(tmp_path / "outside.yaml")
    except OSError:
        pytest.skip("links cannot be made here")
    assert "out of the pack" in problems(beam(), rules=pack)[0].message["en"]


@pytest.mark.parametrize(
    ("date", "standards", "verdict"),
    [
        ("2026-01-01", ["later"], "incomplete"),
        (None, ["later"], "incomplete"),
        (None, None, "non_compliant"),
        ("2026-01-01", ["beams", "later"], "non_compliant"),
        ("2099-01-01", ["later"], "compliant"),
    ],
)
def test_a_laxer_edition_settles_nothing_before_its_day(tmp_path, date, standards, verdict):
    write_pack(tmp_path, [block(rule(require="span <= 4*m"))])
    manifest = "replaces: beams\nin_force: {from: 2099-01-01}"
    write_pack(tmp_path, [block(rule(require="span <= 6*m"))], id="later", manifest=manifest, schema=None)
    assert checker.check(beam({"date": date}, span=5, standards=standards), rules=tmp_path)["verdict"] == verdict


def test_a_laxer_supplement_settles_nothing_in_another_region(amended):
    found = amended("override: {let: {1/l_max: 9*m}}", HERE | {"region": "北京"}, span=8, standards=["local"])
    assert (found["beams/1"]["status"], found["local/edition"]["status"]) == ("pass", "needs_review")


def test_the_codes_in_force_that_a_work_does_not_name_are_listed(tmp_path):
    write_pack(tmp_path, BASE)
    write_pack(tmp_path, BASE, id="other", schema=None)
    write_pack(tmp_path, BASE, id="book", manifest="kind: handbook", schema=None)
    write_pack(tmp_path, BASE, id="timber", manifest="covers: {beam: kind == 'timber'}", schema=None)
    for standards, left_out in ((["beams"], ["other"]), (None, [])):
        (work,) = checker.check(beam(kind="steel", standards=standards), rules=tmp_path)["works"]
        assert [pack["id"] for pack in work["not_checked"]] == left_out


def test_compiled_rules_follow_a_change_in_the_pack_that_lends_them_a_quantity(tmp_path):
    write_pack(tmp_path, [block(rule(require="span <= limit"), let={"limit": {"from": "lender/1/limit"}})])
    for limit in (6, 4):
        write_pack(tmp_path, [block(let={"limit": f"{limit}*m"})], id="lender", schema=None)
        (finding,) = checker.check(beam(span=5, standards=["beams"]), rules=tmp_path)["findings"]
        assert finding["limit"] == limit


@pytest.mark.parametrize("name", ["span.json", ".span.yaml"])
def test_a_schema_cannot_refer_to_a_file_that_the_packs_hash_leaves_out(tmp_path, name):
    schema = f"type: object\nlabel: {{zh: 梁, en: Beam}}\nproperties: {{span: {{$ref: {name}}}}}"
    pack = write_pack(tmp_path, [block(rule(require="span < 5"))], schema=schema)
    (pack / "works" / name).write_text('{"type": "number", "label": {"zh": "a", "en": "a"}}', "utf-8")
    assert name in problems(beam(), rules=tmp_path)[0].message["en"]
