import pytest

from tests.support import run_checker


@pytest.fixture(scope="session")
def blank(tmp_path_factory):
    path = tmp_path_factory.mktemp("form") / "blank.xlsx"
    assert run_checker("template", "soil_nail_wall", "-o", path, "--lang", "zh").exit_code == 0
    return path
