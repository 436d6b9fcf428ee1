import re

import pytest

import checker
from tests.rules.support import one
from tests.support import ROOT, load

PACK = "hazardous-works"
SIMPLE_LIFT = {"unconventional_lifting": False}
LOW_FALSEWORK = {"height": 4, "span": 6, "area_load": 8, "line_load": 10, "free_standing": False}
SMALL_CRANE = {"crane_capacity": 100, "height": 40, "base_level": 0}
QUIET_DEMOLITION = dict.fromkeys(("affects_surroundings", "special_structure", "dangerous_release", "heritage"), False)


def checked(work, project=None, **scheme):
    works = [{"id": "a", "type": "hazardous_work", "standards": [PACK]} | work]
    project = {"date": "2026-03-01"} | (project or {})
    return checker.check({"format": 1, "phases": ["design"], "project": project, "works": works} | scheme)


def class_of(**work):
    return one(checked(work), "2018-31.1")["limit"]


# Annexes 1 and 2 of notice 2018-31: the limit, and the class just under it and at it.
@pytest.mark.parametrize(
    ("trade", "others", "field", "limit", "under", "at"),
    [
        ("falsework", LOW_FALSEWORK, "height", 5, "ordinary", "hazardous"),
        ("falsework", LOW_FALSEWORK, "span", 10, "ordinary", "hazardous"),
        ("falsework", LOW_FALSEWORK, "area_load", 10, "ordinary", "hazardous"),
        ("falsework", LOW_FALSEWORK, "line_load", 15, "ordinary", "hazardous"),
        ("falsework", LOW_FALSEWORK | {"free_standing": True}, "width", 4, "hazardous", "ordinary"),
        ("falsework", LOW_FALSEWORK, "height", 8, "hazardous", "over_scale"),
        ("falsework", LOW_FALSEWORK, "span", 18, "hazardous", "over_scale"),
        ("falsework", LOW_FALSEWORK, "area_load", 15, "hazardous", "over_scale"),
        ("falsework", LOW_FALSEWORK, "line_load", 20, "hazardous", "over_scale"),
        ("shoring", {}, "point_load", 7, "hazardous", "over_scale"),
        (
            "lifting",
            {"unconventional_lifting": True, "installs_by_crane": False},
            "weight",
            10,
            "ordinary",
            "hazardous",
        ),
        ("lifting", {"unconventional_lifting": True}, "weight", 100, "hazardous", "over_scale"),
        ("precast_erection", {"unconventional_lifting": True}, "weight", 100, "hazardous", "over_scale"),
        ("crane_erection", SMALL_CRANE, "crane_capacity", 300, "hazardous", "over_scale"),
        ("crane_erection", SMALL_CRANE, "height", 200, "hazardous", "over_scale"),
        ("crane_erection", SMALL_CRANE, "base_level", 200, "hazardous", "over_scale"),
        ("ground_scaffold", {}, "height", 24, "ordinary", "hazardous"),
        ("ground_scaffold", {}, "height", 50, "hazardous", "over_scale"),
        ("climbing_scaffold", {}, "height", 150, "hazardous", "over_scale"),
        ("cantilever_scaffold", {}, "height", 20, "hazardous", "over_scale"),
        ("curtain_wall", {}, "height", 50, "hazardous", "over_scale"),
        ("steel_structure", SIMPLE_LIFT, "span", 36, "hazardous", "over_scale"),
        ("space_structure", SIMPLE_LIFT, "span", 60, "hazardous", "over_scale"),
        ("hand_dug_piles", {}, "depth", 16, "hazardous", "over_scale"),
        ("structure_moving", SIMPLE_LIFT | {"installs_by_crane": False}, "weight", 1000, "ordinary", "over_scale"),
    ],
)
def test_each_threshold(trade, others, field, limit, under, at):
    assert [class_of(trade=trade, **others | {field: value}) for value in (limit - 0.01, limit)] == [under, at]


@pytest.mark.parametrize(
    ("trade", "expected"),
    [(trade, "over_scale") for trade in ("system_formwork", "tunnel", "underwater", "new_technique")]
    + [(trade, "hazardous") for trade in ("gondola", "platform", "irregular_scaffold")],
)
def test_trades_listed_at_any_size(trade, expected):
    assert class_of(trade=trade) == expected


def test_demolition():
    assert class_of(trade="demolition", demolition=QUIET_DEMOLITION) == "ordinary"
    classes = [class_of(trade="demolition", demolition=QUIET_DEMOLITION | {fact: True}) for fact in QUIET_DEMOLITION]
    assert classes == ["hazardous", "over_scale", "over_scale", "over_scale"]


def test_a_figure_left_out_does_not_lower_the_class():
    finding = one(checked({"trade": "falsework", "height": 6}, {"hazard_class": "hazardous"}), "2018-31.1")
    assert finding["status"] == "missing_data"
    assert finding["missing"] == ["works[1].span", "works[1].area_load", "works[1].line_load"]


def test_a_real_nail_wall_of_5_7_m_needs_a_scheme_and_a_review():
    """The figures are from the summary of a scheme at m.gc5.com/ytgc/bpjk/10977857.html, which shows no approval."""
    result = checked({"type": "soil_nail_wall", "safety_grade": 3, "depth": 5.7})
    assert one(result, "2018-31.1")["limit"] == "over_scale"
    assert one(result, "37-10")["missing"][0] == "project.prepared_by"
    assert one(result, "37-12a")["missing"] == ["project.expert_review.conclusion"]
    assert result["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("standards", "concrete", "status"),
    [
        ([PACK, "GB55003-2021"], "C20", "fail"),
        ([PACK, "GB55003-2021"], "C25", "needs_review"),
        ([PACK], "C25", "needs_review"),
    ],
)
def test_mandatory_findings_decide_the_serious_defect(standards, concrete, status):
    wall = {
        "type": "embedded_wall",
        "standards": standards,
        "depth": 8,
        "wall": {"kind": "bored_piles", "concrete": concrete},
    }
    assert one(checked(wall), "2024-63.1-9a")["status"] == status


def example_findings(name, change):
    scheme = load(ROOT / "examples" / f"{name}.yaml")
    work = scheme["works"][0]
    change(work)
    work["standards"] = [*dict.fromkeys([*work["standards"], PACK])]
    result = checker.check(scheme | {"works": [work], "phases": ["design", "construction", "acceptance"]})
    return {finding["rule"]: finding["status"] for finding in result["findings"]}


@pytest.mark.parametrize(
    ("name", "change", "rule"),
    [
        ("tower-crane", lambda work: work["acceptance"].update(free_lean=900), "2024-5.8-7"),
        ("tower-crane", lambda work: work.update(tail_clearance=0.1), "2024-5.8-8"),
        ("hoist-base", lambda work: work["manual"].update(overhang=1), "2024-5.8-6"),
    ],
)
def test_a_failed_check_of_a_crane_is_a_major_hazard(name, change, rule):
    assert example_findings(name, change)[f"{PACK}/{rule}"] == "fail"


@pytest.mark.parametrize(
    ("name", "pack", "count"), [("tower-crane", "JGJ196-2010", 7), ("hoist-base", "JGJ215-2010", 4)]
)
def test_the_checks_that_major_hazards_read_exist(name, pack, count):
    text = (ROOT / "rules" / PACK / "2024-5-major-hazards.yaml").read_text(encoding="utf-8")
    named = set(re.findall(rf'"({pack}/[^"]+)"', text))
    assert len(named) == count
    assert named <= set(example_findings(name, lambda work: work.update(neighbours=[{}]) if "mast" in work else None))


@pytest.mark.parametrize(
    ("work_type", "handbook"),
    [
        ("simple_support", "pit-handbook"),
        ("arch_wall", "pit-handbook"),
        ("caisson", "pit-handbook"),
        ("composite_pile_wall", "combined-supports"),
    ],
)
def test_a_handbook_support_gets_its_handbook_beside_the_mandatory_code(work_type, handbook):
    result = checker.check({"format": 1, "phases": ["design"], "works": [{"id": "a", "type": work_type}]})
    assert {finding["pack"] for finding in result["findings"]} == {handbook, "GB55003-2021", PACK}


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("composite-pile-wall", lambda work: work["wall"].update(shear_strength=50)),
        ("caisson", lambda work: work["stages"][0].update(edge_reaction=5000)),
        ("arch-wall", lambda work: work["wall"].update(thickness=350)),
    ],
)
def test_a_yes_to_the_mandatory_code_does_not_outweigh_a_failure_in_the_handbook(name, change):
    scheme = load(ROOT / "examples" / f"{name}.yaml")
    work = scheme["works"][0]
    change(work)
    (handbook,) = work.pop("standards")
    asked = {"GB55003-2021/7.2.1", "GB55003-2021/7.2.3"}
    work["answers"] += [{"rule": rule, "answer": True, "evidence": "计算书"} for rule in sorted(asked)]
    result = checker.check(scheme | {"works": [work], "phases": ["design"]})
    binding = [each for each in result["findings"] if each["strength"] not in ("should", "may")]
    assert {each["status"] for each in binding if each["rule"] in asked} == {"pass"}
    assert handbook in {each["pack"] for each in binding if each["status"] == "fail"}
    assert result["verdict"] == "non_compliant"
