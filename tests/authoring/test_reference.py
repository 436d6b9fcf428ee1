from tests.support import ROOT, run_checker


def printed(*arguments):
    return run_checker("rules", *arguments, "--lang", "en").stdout


def test_the_coverage_page_is_current():
    remedy = "run: checker rules overview --lang en > docs/coverage.md"
    assert (ROOT / "docs" / "coverage.md").read_text("utf-8") == printed("overview"), remedy


def test_the_fields_of_a_type_and_of_the_scheme():
    assert "| `nails[].hole_diameter` | Hole diameter | mm |" in printed("fields", "soil_nail_wall")
    assert "| `profiles[].layers[].unit_weight` |" in printed("fields", "scheme")
