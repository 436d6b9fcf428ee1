"""Beams on springs and over supports, as functions of the rule language."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from checker.language import types
from checker.language.functions import function, takes
from checker.language.ground import row_with
from checker.language.run import Run
from checker.language.values import Record, Unavailable, Undecided, Value, known, undecided
from checker.mechanics.beam import Beam, Response, Stage, Support, Twin, solve_stages
from checker.mechanics.diagram import Diagram
from checker.mechanics.spans import PointLoad, envelope
from checker.words import say

_LENGTH, _FORCE, _MOMENT = types.number("m"), types.number("kN"), types.number("kN*m")
_SHIFT, _LOAD, _BED, _BENDING = (types.number(unit) for unit in ("mm", "kN/m", "kN/m2", "kN*m2"))
_SUPPORT: dict[str, types.Type] = {
    "position": _LENGTH, "stiffness": _LOAD, "preload": _FORCE, "first": types.PLAIN, "last": types.PLAIN,
    "one_way": types.TRUTH,
}  # fmt: skip
_TWIN: dict[str, types.Type] = {
    "distance": _LENGTH, "axial_stiffness": _FORCE, "link_bending_stiffness": _BENDING, "link_axial_stiffness": _FORCE,
}  # fmt: skip
_RESULTS = {"displacement": (_SHIFT, "v"), "moment": (_MOMENT, "M"), "shear": (_FORCE, "V")}


def _member(name: str, kind: types.Type, symbol: str | None = None) -> dict[str, types.Member]:
    return {name: types.Member(kind, say(f"beam.{name}"), symbol)}


def _response_type() -> types.Type:
    members: dict[str, types.Member] = {}
    for name, (kind, symbol) in _RESULTS.items():
        curve = types.ListOf(types.Row({"x": types.Member(_LENGTH), "y": types.Member(kind)}))
        members |= _member(name, curve) | _member(f"twin_{name}", curve) | _member(f"max_{name}", kind, f"{symbol}_max")
    members |= _member("forces", types.ListOf(_FORCE), "F") | _member("bed_force", _FORCE, "F_s")
    return types.ListOf(types.Row(members | _member("axial_force", _FORCE, "N")))


_RESPONSES = _response_type()


def _expect_diagrams(row: types.Type, wanted: Mapping[str, types.Type], text: str) -> None:
    row_with(row, dict.fromkeys(wanted, types.Open()), text)
    assert isinstance(row, types.Row)
    for name, kind in wanted.items():
        row_with(types.item_of(row.members[name].type, text), {"x": _LENGTH, "y": kind}, f"{text}: {name}")


def _typing(found: Mapping[str, types.Type], text: str) -> types.Type:
    row_with(types.item_of(found["load"], text), {"x": _LENGTH, "y": _LOAD}, f"{text}: load")
    _expect_diagrams(types.item_of(found["stages"], text), {"load": _LOAD, "bed": _BED}, text)
    row_with(types.item_of(found["supports"], text), _SUPPORT, text)
    if "twin" in found:
        _expect_diagrams(row_with(found["twin"], _TWIN, text), {"load": _LOAD, "contact": _BED}, text)
    return _RESPONSES


def _fields(run: Run, rows: Sequence[Record], *names: str) -> list[list[Value]]:
    """Row by row. Everything that is unknown is reported at once."""
    table = [[known(v) if isinstance(v := run.read(row, name), list) else v for name in names] for row in rows]
    if isinstance(unknown := undecided(value for row in table for value in row), Undecided):
        raise Unavailable(unknown)
    return table


def _diagram(run: Run, points: Sequence[Record]) -> Diagram:
    pairs = _fields(run, points, "x", "y")
    return Diagram([x for x, _ in pairs], [y for _, y in pairs])


def _record(response: Response) -> Record:
    fields: dict[str, Value] = {name: getattr(response, name) for name in ("forces", "bed_force", "axial_force")}
    for name in _RESULTS:
        curves = [
            [Record({"x": x, "y": y}) for x, y in zip(line.x.tolist(), getattr(line, name).tolist(), strict=True)]
            for line in response.lines
        ]
        fields[name], fields[f"twin_{name}"] = curves[0], curves[1] if len(curves) > 1 else []
        fields[f"max_{name}"] = max(float(np.abs(getattr(line, name)).max()) for line in response.lines)
    return Record(fields)


@function("staged_beam", takes(_typing, start=_LENGTH, end=_LENGTH, bending_stiffness=_BENDING))
def staged_beam(
    run: Run,
    start: float,
    end: float,
    bending_stiffness: float,
    load: Sequence[Record],
    stages: Sequence[Record],
    supports: Sequence[Record],
    twin: Record | None = None,
) -> list[Record]:
    seats = _fields(run, supports, *_SUPPORT)
    steps = [
        Stage([_diagram(run, own)], _diagram(run, bed), [first <= n <= last for *_, first, last, _ in seats])
        for n, (own, bed) in enumerate(_fields(run, stages, "load", "bed"), 1)
    ]
    second = None
    if twin is not None:
        behind, contact, *sizes = _fields(run, [twin], "load", "contact", *_TWIN)[0]
        second = Twin([_diagram(run, behind)], _diagram(run, contact), *sizes)
    points = [Support(x, stiffness, preload, one_way=one_way) for x, stiffness, preload, _, _, one_way in seats]
    beam = Beam(start, end, bending_stiffness, [_diagram(run, load)], supports=points, twin=second)
    return [_record(response) for response in solve_stages(beam, steps)]


_ENVELOPE = types.Row(
    _member("sagging", _MOMENT, "M_s") | _member("hogging", _MOMENT, "M_h") | _member("max_moment", _MOMENT, "M_max")
    | _member("max_shear", _FORCE, "V_max") | _member("max_deflection", _SHIFT, "v_max")
    | _member("tip_deflection", _SHIFT, "v_c") | _member("deflections", types.ListOf(_SHIFT), "v")
    | _member("max_reaction", _FORCE, "R_max") | _member("min_reaction", _FORCE, "R_min")
    | _member("reactions", types.ListOf(_FORCE), "R") | _member("least_reactions", types.ListOf(_FORCE), "R")
)  # fmt: skip
_POINT: dict[str, types.Type] = {"position": _LENGTH, "dead": _FORCE, "live": _FORCE}


def _spans_typing(found: Mapping[str, types.Type], text: str) -> types.Type:
    types.expect(types.item_of(found["spans"], text), _LENGTH, f"{text}: spans")
    if "points" in found:
        row_with(types.item_of(found["points"], text), _POINT, f"{text}: points")
    return _ENVELOPE


@function(
    "continuous_beam",
    takes(
        _spans_typing, bending_stiffness=_BENDING, dead=_LOAD, live=_LOAD, moving=_FORCE, left=_LENGTH, right=_LENGTH
    ),
    spelled_out=True,
)
def continuous_beam(
    run: Run,
    spans: Sequence[float],
    bending_stiffness: float,
    dead: float,
    live: float = 0.0,
    points: Sequence[Record] = (),
    moving: float = 0.0,
    left: float = 0.0,
    right: float = 0.0,
) -> Record:
    loads = [PointLoad(*row) for row in _fields(run, points, *_POINT)]
    found = envelope(spans, bending_stiffness, dead, live, loads, moving, (left, right))
    return Record(
        {name: value for name, value in vars(found).items() if name != "shear"}
        | {"max_moment": max(found.sagging, found.hogging), "max_shear": found.shear}
        | {"max_deflection": max(found.deflections)}
        | {"max_reaction": max(found.reactions), "min_reaction": min(found.least_reactions)}
    )
