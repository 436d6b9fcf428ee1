import json
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from checker.cache import remembered, unwritten
from checker.files.validation import plainly_valid
from checker.language import types
from checker.language.storing import restored, stored
from checker.packs.library import open_library
from checker.packs.model import STORED
from tests.support import ROOT, beam, block, rule, write_pack


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CHECKER_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_an_entry_is_reused_only_for_the_same_sources(folder):
    assert remembered([b"a"], lambda: 1) == 1
    assert remembered([b"a"], lambda: 2) == 1
    assert remembered([b"b"], lambda: 3) == 3


def test_nothing_is_kept_when_asked_not_to(folder):
    with unwritten():
        remembered([b"a"], lambda: 1)
    assert not folder.exists()


def test_the_state_of_the_cache_changes_no_result(tmp_path, folder):
    write_pack(tmp_path / "packs", [block(rule(require="span <= 6*m"))])
    (tmp_path / "beam.json").write_text(json.dumps(beam(span=7)))

    def output():
        arguments = ["check", str(tmp_path / "beam.json"), "--rules", str(tmp_path / "packs"), "--format", "json"]
        return subprocess.run([sys.executable, "-m", "checker", *arguments], cwd=ROOT, capture_output=True).stdout

    cold = output()
    assert json.loads(cold)["verdict"] == "non_compliant"
    assert output() == cold
    entries = list(folder.iterdir())
    assert any(b"terms.Literal" in (text := entry.read_bytes()) and b",6.0]" in text for entry in entries)
    for entry in entries:
        entry.write_bytes(entry.read_bytes().replace(b",6.0]", b",8.0]").replace(b"<= 6*m", b"<= 8*m"))
    assert output() == cold
    for entry in entries:  # neither readable nor writable, whoever runs the test
        entry.unlink()
        entry.mkdir()
    assert output() == cold


@pytest.mark.parametrize("name", ["os.system", "builtins.eval", "run.Run", "storing._Unread"])
def test_stored_rules_can_name_no_other_class(name):
    with pytest.raises(KeyError):
        restored([json.dumps({name: ["1"]}).encode()], types.Row({}))


@pytest.mark.parametrize(("pack", "work_type"), [("GB50739-2011", "soil_nail_wall"), ("JGJ120-2012", "embedded_wall")])
def test_stored_rules_come_back_whole(pack, work_type):
    library = open_library()
    row = library.schemas.work_type(work_type).row
    compiled = library.rules(library.packs[pack], work_type)
    parts = stored(compiled, row, STORED)
    back = restored(parts, row, STORED)
    assert stored(back, row, STORED) == parts
    for one, other in zip(compiled.checks, back.checks, strict=True):
        assert (one.require and one.require.term.node) == (other.require and other.require.term.node)


SCHEMA = {
    "type": "object",
    "required": ["a"],
    "additionalProperties": False,
    "properties": {
        "a": {"type": ["number", "array"], "exclusiveMinimum": 0, "maximum": 2, "minItems": 1, "uniqueItems": True},
        "b": {"enum": [1, "x"]},
        "c": {"$ref": "#/$defs/c"},
    },
    "$defs": {"c": {"type": ["integer", "string"], "pattern": "^x", "minimum": 1}},
}
SCALARS = st.sampled_from([None, True, 0, 1, 1.0, 1.5, 2, 3, "x", "y"])


@given(st.fixed_dictionaries({"a": SCALARS | st.lists(SCALARS, max_size=2)}, optional=dict.fromkeys("bcd", SCALARS)))
def test_the_quick_walk_lets_through_nothing_that_jsonschema_refuses(data):
    assert not plainly_valid(data, SCHEMA, SCHEMA) or Draft202012Validator(SCHEMA).is_valid(data)
    assert plainly_valid({"a": 2, "b": "x", "c": 1}, SCHEMA, SCHEMA)
