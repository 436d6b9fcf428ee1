"""Opening a scheme file."""

import subprocess
import sys

from tests.support import EXAMPLE, ROOT


def test_opening_yaml_loads_nothing_that_reads_or_writes_workbooks():
    code = f"""
import sys
from pathlib import Path
from checker.forms.opening import open_scheme
print(open_scheme(Path({str(EXAMPLE)!r}), None).get("format").text, *sys.modules)
"""
    version, *modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert version == "1"
    assert {name.rpartition(".")[2] for name in modules if name.startswith("checker.forms.")} == {
        "documents",
        "opening",
    }
    assert not {"checker.files.xlsx", "checker.files.xls", "python_calamine", "xlsxwriter", "olefile"} & set(modules)
