"""One value changed on the page: how many checks are made again, and the time beside a first check."""

from collections.abc import Iterator
from itertools import count
from pathlib import Path
from unittest.mock import patch

from benchmarks.measuring import side_by_side
from checker.engine.findings import Assessor
from checker.engine.memory import Memory
from checker.engine.result import evaluate
from checker.files.nodes import from_data, read_yaml
from checker.forms.plain import as_written
from checker.packs.library import open_library
from checker.resources import EXAMPLES
from checker.scheme.reader import read_sound_scheme


def run(folder: Path) -> Iterator[str]:
    library, kept, turns = open_library(), Memory(), count()
    scheme = read_sound_scheme(read_yaml(EXAMPLES / "composite-wall.yaml"), library.schemas)
    data = as_written(scheme, library.schemas)

    def check(memory: Memory) -> int:
        if memory is kept:
            data["works"][0]["facing"]["thickness"] = 100 + next(turns)
        with patch.object(Assessor, "assess", autospec=True, side_effect=Assessor.assess) as assess:
            evaluate(from_data(data), library, memory=memory)
        return assess.call_count

    first, again = side_by_side(9, lambda: check(Memory()), lambda: check(kept))
    yield f"at first {check(Memory())} checks in {first:.2f} s; with a thicker facing {check(kept)} in {again:.2f} s"
