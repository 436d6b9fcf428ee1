import pytest

from tests.support import ROOT, run_checker


def printed(*arguments, lang="en"):
    return run_checker("rules", *arguments, "--lang", lang).stdout


@pytest.mark.parametrize(("page", "lang"), [("coverage.md", "en"), ("coverage.zh.md", "zh")])
def test_the_coverage_page_is_current(page, lang):
    remedy = f"run: checker rules overview --lang {lang} > docs/{page}"
    assert (ROOT / "docs" / page).read_text("utf-8") == printed("overview", lang=lang), remedy


def test_the_fields_of_a_type_and_of_the_scheme():
    assert "| `nails[].hole_diameter` | Hole diameter | mm |" in printed("fields", "soil_nail_wall")
    assert "| `profiles[].layers[].unit_weight` |" in printed("fields", "scheme")
