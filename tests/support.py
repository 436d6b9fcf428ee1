"""Small builders that the tests share."""

import io
import os
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest
import yaml

import checker
from checker import cli
from checker.expr.units import parse_unit
from checker.language import types
from checker.language.binder import Binder
from checker.language.run import Env, Run
from checker.language.values import Missing, Record, Undecided

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
EXAMPLE = EXAMPLES / "composite-wall.yaml"
GB = "GB50739-2011"


class Ran(NamedTuple):
    exit_code: int
    stdout: str
    stderr: str


def run_checker(*arguments, **environment):
    """The command line, in this process. A variable that is None is unset."""
    streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", newline="\n", write_through=True) for _ in range(2)]
    variables = {name: value for name, value in (os.environ | environment).items() if value is not None}
    with mock.patch.dict(os.environ, variables, clear=True), redirect_stdout(streams[0]), redirect_stderr(streams[1]):
        try:
            status = cli.run(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
    return Ran(status, *(stream.buffer.getvalue().decode() for stream in streams))


def load(path):
    """As text, which is how the checker reads scalars too."""
    return yaml.load(Path(path).read_text("utf-8"), yaml.BaseLoader)


def example(name):
    """A shipped example with its numbers as numbers, and its first work."""
    scheme = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8"))
    scheme["project"]["date"] = str(scheme["project"]["date"])
    return scheme, scheme["works"][0]


def sample(name, pack=GB, **changes):
    scheme = load(ROOT / "rules" / pack / "samples" / f"{name}.yaml")
    scheme["phases"] = ["design"]
    scheme["works"][0].update(changes, standards=[pack])
    return scheme


def findings(result, rule):
    """Of a rule, given by its id or by its number alone."""
    return [finding for finding in result["findings"] if rule in (finding["rule"], finding["rule"].split("/")[1])]


def problems(scheme, **options):
    with pytest.raises(checker.InputError) as caught:
        checker.check(scheme, **options)
    return caught.value.problems


def bound(text, **variables):
    """A formula and its variables. Each is a number, a truth value, (number, unit), or the type of a missing input."""
    kinds, values = {}, {}
    for name, value in variables.items():
        if isinstance(value, tuple):
            kinds[name], values[name] = types.number(value[1]), value[0] * parse_unit(value[1]).scale
        elif isinstance(value, bool):
            kinds[name], values[name] = types.TRUTH, value
        elif isinstance(value, int | float):
            kinds[name], values[name] = types.PLAIN, float(value)
        else:
            kinds[name], values[name] = value, Undecided(missing=(Missing(name, types.Member(value)),))
    term = Binder(types.Row({}), parameters=list(kinds.items())).formula(text).term
    return term, Env(Run(Record({})), values)


def value_of(text, **variables):
    term, env = bound(text, **variables)
    return term.evaluate(env)


BEAM_SCHEMA = """
type: object
label: {zh: 梁, en: Beam}
properties:
  span: {type: number, unit: m, symbol: l, label: {zh: 跨度, en: Span}, minimum: 0, maximum: 50}
  load: {type: number, unit: kN/m, label: {zh: 荷载, en: Load}, minimum: 0, maximum: 500}
  kind: {type: string, enum: [timber, steel], label: {zh: 材料, en: Material}}
  measured: {type: number, unit: mm, label: {zh: 实测, en: Measured}, absent: {zh: 未测, en: Not measured}}
  props:
    type: array
    label: {zh: 支撑, en: Props}
    minItems: 0
    items:
      type: object
      properties:
        force: {type: number, unit: kN, label: {zh: 轴力, en: Force}}
"""


def write_pack(folder, rules, id="beams", manifest="", schema=BEAM_SCHEMA, works="beam"):
    """A pack for a type of work of its own, `beam`. `rules` is a list of blocks, or a rule file's text."""
    pack = folder / id
    (pack / "works").mkdir(parents=True, exist_ok=True)
    manifest += "\n"
    head = f"format: 1\nid: {id}\ntitle: {{zh: 梁, en: Beams}}\nworks: [{works}]\n"
    (pack / "pack.yaml").write_text(head + ("" if "kind:" in manifest else "kind: standard\n") + manifest, "utf-8")
    if schema:
        (pack / "works" / "beam.schema.yaml").write_text(schema, "utf-8")
    text = rules if isinstance(rules, str) else yaml.safe_dump({"rules": rules}, allow_unicode=True, sort_keys=False)
    (pack / "rules.yaml").write_text(text, "utf-8")
    return pack


def words(text):
    return {"zh": text, "en": text}


def rule(id="1", strength="shall", **keys):
    return {"id": id, "strength": strength, "title": words(f"Rule {id}"), **keys}


def block(*checks, clause="1", **keys):
    return {"clause": clause, **keys, "checks": list(checks)}


def beam(project=None, **fields):
    return {"format": 1, "project": project, "works": [{"id": "B", "type": "beam", **fields}]}


def check_beam(folder, blocks, **fields):
    write_pack(folder, blocks)
    return checker.check(beam(**fields), rules=folder)
