import sys
import tempfile
from pathlib import Path

from benchmarks import archive, circle, page, readings, records, startup

# Those that measure memory come first: a new process starts with the size of this one.
_MODULES = (startup, archive, readings, circle, records, page)
USUAL = {module.__name__.rpartition(".")[2]: module.run for module in _MODULES}
BENCHMARKS = USUAL | {"large-archive": archive.run_large}

for name in sorted(sys.argv[1:] or USUAL, key=["large-archive", *USUAL].index):
    with tempfile.TemporaryDirectory() as folder:
        for line in BENCHMARKS[name](Path(folder)):
            print(f"{name}: {line}", flush=True)
