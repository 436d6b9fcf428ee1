import copy
import math
from xml.etree import ElementTree

import pytest

from checker.report.figures import svg
from checker.report.wording import Voice
from tests.support import words

CIRCLE = {"centre_x": -6, "centre_z": -2, "radius": 10, "entry_x": 96**0.5 - 6, "exit_x": -6, "exit_depth": 8}
WALL = {
    "depth": 6,
    "face_angle": 45,
    "surcharge": 20,
    "water_depth": 3,
    "layers": [
        {"name": "填土", "thickness": 2, "unit_weight": 18, "cohesion": 10, "friction_angle": 12},
        {"name": "黏土", "thickness": 30, "unit_weight": 19, "cohesion": 20, "friction_angle": 15},
    ],
    "loads": [{"pressure": 15, "distance": 1, "width": 3, "depth": 1}],
    "nails": [{"depth": 2, "length": 10, "inclination": 30}],
    "anchors": [{"depth": 4, "free_length": 5, "bond_length": 7, "inclination": 0}],
    "curtain": {"thickness": 0.5, "embedment": 4},
    "micropiles": {"diameter": 0.1, "embedment": 2},
    "circles": [{"stage": 3, "depth": 5, "factor": 1.29999, "limit": 1.3, "circle": CIRCLE}],
}
CURVE = {
    "points": [{"x": 0, "y": 0}, {"x": 50, "y": 2}, {"x": 200, "y": 8, "ok": False}],
    "limits": [{"x": 0, "y": 4}, {"x": 200, "y": 4}],
    "downward": False,
}


def drawn(kind, values, lang="en"):
    text = svg({"kind": kind, "title": words("T"), "labels": {"x": words("Load")}, "values": values}, Voice(lang))
    assert "nan" not in text and "None" not in text
    return ElementTree.fromstring(text) if text else None


def shapes(root, role):
    found = root.findall(f".//*[@class='{role}']")
    return [[tuple(map(float, point.split(","))) for point in shape.get("points").split()] for shape in found]


def texts(root):
    return [element.text or "" for element in root.findall(".//{*}text")]


def in_metres(root):
    """Measures the drawing as a reader would: by its scale bar, from the crest."""
    (start, end), crest = shapes(root, "scale")[0], shapes(root, "face")[0][2]
    label = next(text for text in root.findall(".//{*}text") if float(text.get("x")) == end[0])
    scale = (end[0] - start[0]) / float(label.text.removesuffix(" m"))
    return lambda role: [((x - crest[0]) / scale, (y - crest[1]) / scale) for x, y in shapes(root, role)[0]]


def near(*points):
    return [pytest.approx(point, abs=0.01) for point in points]


def test_the_section_is_to_the_scale_of_its_bar():
    measure = in_metres(drawn("section", WALL))
    assert measure("face")[1:3] == near((-6, 6), (0, 0))
    assert measure("nail") == near((-2, 2), (-2 + 75**0.5, 7))
    assert measure("free") + measure("bond") == near((-4, 4), (1, 4), (1, 4), (8, 4))
    assert measure("curtain")[-2:] == near((-5.5, 10), (-6, 10))
    assert measure("micropile")[-1:] == near((-6, 8))
    assert measure("water")[:1] + measure("floor")[1:] == near((-3, 3), (-5, 5))
    assert max(z for _, z in measure("layer")) == pytest.approx(2, abs=0.01)
    assert [math.dist(point, (-6, -2)) for point in measure("circle")] == pytest.approx([10] * 61, abs=0.01)


def test_a_circle_of_kilometres_runs_from_the_toe_to_its_entry():
    centre = (3 - 3000, 3 - 3000)
    circle = {"centre_x": centre[0], "centre_z": centre[1], "radius": math.dist(centre, (0, 6))}
    circle |= {"entry_x": 6, "exit_x": 0, "exit_depth": 6}
    path = in_metres(drawn("section", WALL | {"face_angle": 90, "circles": [{"circle": circle}]}))("circle")
    assert [path[0], path[30], path[-1]] == near((0, 6), (3, 3), (6, 0))


def test_the_section_names_its_layers_and_shows_a_factor_to_fall_short():
    said = texts(drawn("section", WALL))
    assert {"2 黏土", "γ = 19, c = 20, φ = 15", "q = 20 kPa", "15 kPa", "6 m"} <= set(said)
    assert "Critical circle of stage 3, dug to 5 m, factor 1.29999, required 1.3" in said


def test_what_lies_beyond_the_view_is_named_in_the_legend():
    far = {"water_depth": 40, "loads": [{"pressure": 15, "distance": 150, "width": 3}]}
    said = texts(drawn("section", WALL | far))
    assert {"Water table at 40 m (not drawn)", "Load of 15 kPa, 150 m from the crest, 3 m wide (not drawn)"} <= set(
        said
    )


def places(data, path=()):
    members = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, member in members:
        yield (*path, key)
        yield from places(member, (*path, key))


@pytest.mark.parametrize("odd", [None, 0, -3, 1e-12, 1e300, "text", True])
@pytest.mark.parametrize(("kind", "values"), [("section", WALL), ("chart", CURVE)])
def test_any_one_value_may_be_unknown_or_odd(kind, values, odd):
    for *parents, key in places(values):
        changed = holder = copy.deepcopy(values)
        for parent in parents:
            holder = holder[parent]
        holder[key] = odd
        assert drawn(kind, changed, "zh") is not None or (key, parents) == ("points", [])


def test_a_face_is_not_invented():
    root = drawn("section", WALL | {"face_angle": None})
    assert (len(shapes(root, "layer")), shapes(root, "face"), shapes(root, "nail")) == (2, [], [])
    assert drawn("section", dict.fromkeys(WALL)) is None


@pytest.mark.parametrize("downward", [False, True])
def test_a_chart_is_linear_and_marks_what_fails(downward):
    root = drawn("chart", CURVE | {"downward": downward})
    (origin, middle, end), (limit, _) = shapes(root, "points")[0], shapes(root, "limits")[0]
    assert [middle[i] - origin[i] for i in (0, 1)] == pytest.approx(
        [(end[i] - origin[i]) / 4 for i in (0, 1)], abs=0.02
    )
    assert limit[1] == pytest.approx((origin[1] + end[1]) / 2, abs=0.02)
    assert (end[1] > origin[1]) == downward
    assert math.dist(shapes(root, "failed")[0][0], end) < 6


def test_an_unknown_point_breaks_the_line_and_dates_are_an_axis():
    points = [{"x": f"2026-03-0{day}", "y": None if day == 3 else day} for day in range(1, 6)]
    root = drawn("chart", {"points": points})
    assert [len(run) for run in shapes(root, "points")] == [2, 2]
    assert any(text.startswith("2026-03-0") for text in texts(root))


def test_an_embedded_wall_is_drawn_with_its_rows_and_struts():
    wall = {"top": 1, "thickness": 1, "embedment": 4, "row_spacing": 3}
    slope = {"height": 1, "berm": 4, "width": 2}
    struts = [{"depth": 2, "force": 900}, {"depth": None}]
    root = drawn("section", WALL | {"face_angle": 90, "wall": wall, "top_slope": slope, "struts": struts})
    front, rear, _ = shapes(root, "wall")
    metre = front[1][0] - front[0][0]
    assert (rear[0][0] - front[0][0], front[2][1] - front[0][1]) == pytest.approx((3 * metre, 9 * metre), rel=0.01)
    ((head, _),) = shapes(root, "struts")
    assert head == pytest.approx((front[0][0], front[0][1] + metre), abs=0.05)
    assert "Strut 1: N = 900 kN" in texts(root)


def test_several_curves_are_numbered_and_an_unknown_one_is_left_out():
    curve = [{"x": -3, "y": 0}, {"x": 12.5, "y": 8}]
    values = {"downward": True, "stages": [curve, None, curve], "rear": [{"x": None, "y": 1}]}
    figure = {"kind": "chart", "title": words("T"), "labels": {"stages": words("Stage")}, "values": values}
    root = ElementTree.fromstring(svg(figure, Voice("en")))
    first, _ = shapes(root, "curve")
    assert first[1][0] > first[0][0] and first[1][1] > first[0][1]
    assert {"Stage 1", "Stage 3", "12.5", "-3"} <= set(texts(root)) and "Stage 2" not in texts(root)
    assert drawn("chart", {"stages": None}) is None
