"""No example is passed over."""

from checker.authoring.examples import run_examples
from checker.packs.library import open_library
from tests.support import block, rule, write_pack

WRONG = {"source": "any", "given": {"depth": 7}, "expect": {"status": "pass"}}


def problems_of(pack, folder):
    library = open_library([folder])
    return [[each.text("en") for each in outcome.problems] for outcome in run_examples(library.packs[pack], library)]


def test_an_example_for_a_type_that_its_rule_is_not_for_is_a_fault(tmp_path):
    write_pack(tmp_path, [block(rule(require="span < 6*m", examples=[WRONG | {"type": "baem"}]))])
    ((problem,),) = problems_of("beams", tmp_path)
    assert "baem" in problem and "beam" in problem


def test_a_supplement_for_the_second_type_of_its_base_runs_its_examples(tmp_path):
    override = f"override: {{checks: {{1: {{require: depth < 5*m, examples: [{WRONG}]}}}}}}"
    base = [block(rule(require="depth < 9*m"))]
    write_pack(tmp_path, base, id="pits", schema=None, works="open_slope, gravity_wall")
    write_pack(tmp_path, override, id="local", manifest="amends: pits", schema=None, works="gravity_wall")
    ((problem,),) = problems_of("local", tmp_path)
    assert "fail" in problem
