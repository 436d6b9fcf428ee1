from xml.etree import ElementTree

from checker.report.figures import svg
from checker.report.wording import Voice
from tests.support import words


def test_a_sketch_is_to_scale_and_leaves_out_what_is_unknown():
    values = {
        "poles": [[{"x1": x, "y1": 0, "x2": x, "y2": 3} for x in (0, 1.5)], [{"x1": None, "y1": 0, "x2": 1, "y2": 3}]],
        "ground": [{"x": -0.5, "y": -0.2, "width": 2.5, "height": 0.2}],
        "dimensions": [{"x1": 0, "y1": 3, "x2": 1.5, "y2": 3, "name": "bay"}],
    }
    labels = {"bay": words("<纵距>"), "poles": words("立杆")}
    root = ElementTree.fromstring(
        svg({"kind": "sketch", "title": words("T"), "labels": labels, "values": values}, Voice("zh"))
    )
    assert {"<纵距> 1.5 m", "立杆"} <= set(root.itertext())
    poles = [line.get("points").replace(",", " ").split() for line in root if line.get("stroke-width") == "1.8"]
    (x1, bottom, _, top), (x2, *_) = ([float(n) for n in pole] for pole in poles)
    assert round((bottom - top) / (x2 - x1), 3) == 2
