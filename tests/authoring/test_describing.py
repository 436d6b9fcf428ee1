import json
import re

import pytest

import checker
from checker.authoring.description import describe_pack
from checker.packs.library import open_library
from checker.report import WRITERS
from checker.report.book import render
from tests.support import GB, beam, block, rule, run_checker, words, write_pack


def run(*arguments):
    return run_checker("rules", *arguments)


def test_show_gives_formula_inputs_notes_examples_and_place():
    (shown,) = json.loads(run("show", f"{GB}/5.2.6-1", "--format", "json").stdout)
    assert (shown["strength"], shown["require"]["formula"]) == ("shall", "A_j >= 1.15 * T_yj / f_yj")
    assert {"nails[].steel", "profile.layers[].thickness", "nail_working_factor"} <= {
        i["path"] for i in shown["inputs"]
    }
    with open(shown["file"], encoding="utf-8") as file:
        assert "id: 5.2.6-1" in file.readlines()[shown["line"] - 1]
    text = run("show", f"{GB}/5.2.6-1", "--lang", "en").stdout
    assert all(part in text for part in ("T_yj = psi * pi", "HRB400, 360]", "Erratum", "π × 20² / 4"))


def test_an_unknown_rule_gets_a_suggestion():
    result = run("show", "5.2.6-1")
    assert result.exit_code == 2 and f"{GB}/5.2.6-1" in result.stderr


@pytest.mark.parametrize("pack", list(open_library().packs))
def test_the_rule_book_has_every_rule_typeset(pack):
    library = open_library()
    page = render(describe_pack(library.packs[pack], library), "zh")
    ids = {
        check.id.partition("/")[2]
        for rules in library.all_rules(library.packs[pack]).values()
        for check in rules.checks
    }
    assert set(re.findall(r"<div><p><b>([^<]+)</b>", page)) == ids
    assert set(re.findall(r'href="#(\w+)"', page)) == set(re.findall(r' id="(\w+)"', page))


def test_a_packs_text_stays_text_in_its_book(tmp_path):
    title = words("<script>{{ 7 * 7 }}</script>")
    write_pack(tmp_path, [block(rule(require="span / 2 < 3*m", title=title))])
    assert run("book", "beams", "-o", tmp_path / "b.html", "--rules", tmp_path).exit_code == 0
    page = (tmp_path / "b.html").read_text("utf-8")
    assert "<script>" not in page and "&lt;script&gt;{{ 7 * 7 }}" in page and "<mfrac>" in page


def own_report(tmp_path, closing):
    write_pack(tmp_path / "rules", [block(rule(require="span < 3*m"))])
    (tmp_path / "own" / "html").mkdir(parents=True)
    (tmp_path / "own" / "html" / "closing.html").write_text(f"\n{closing}")
    return WRITERS[".html"](checker.check(beam(span=4), rules=tmp_path / "rules"), "en", tmp_path / "own").decode()


def test_a_users_template_takes_the_place_of_a_shipped_one(tmp_path):
    assert "Our office finds it non_compliant" in own_report(tmp_path, "Our office finds it {{ result.verdict }}")


@pytest.mark.parametrize(
    "text",
    [
        "{{ result.__class__.__mro__ }}",
        "{{ maths.__globals__ }}",
        "{{ result.update(verdict='compliant') }}",
        "{% include '../../rules/beams/pack.yaml' %}",
        "{% if %}",
    ],
)
def test_a_users_template_is_kept_in_the_sandbox(tmp_path, text):
    with pytest.raises(checker.InputError) as caught:
        own_report(tmp_path, text)
    place = caught.value.problems[0].place
    assert place.file.endswith("closing.html") and place.line == 2
