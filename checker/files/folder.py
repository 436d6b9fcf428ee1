"""The tables that a scheme points to. It can name only files in or under its own folder."""

import os
import re
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from checker.errors import Fault, Place
from checker.files import workbook
from checker.files.grid import Delimited, Grid
from checker.files.limits import Budget, within
from checker.files.nodes import Node, read_bytes

SUFFIXES = (".csv", ".tsv", ".txt", *workbook.SUFFIXES)
POINTER = re.compile(rf"(.+?(?:{'|'.join(map(re.escape, SUFFIXES))}))(?:\s*[#＃](.+))?", re.IGNORECASE)
"""`layers.csv`, or `survey.xlsx#ZK1` for one sheet."""


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.budget = Budget()
        self.named: set[Path] = set()
        """Every file that the scheme has pointed to, resolved."""
        self._opened: dict[Path, Delimited | list[Grid]] = {}

    def open(self, name: str) -> Delimited | list[Grid]:
        written = PureWindowsPath(name)
        if written.anchor or "\x00" in name:
            raise Fault("files.outside_folder", name=name)
        path = self.path.joinpath(*written.parts)
        try:
            real = Path(os.path.realpath(path))
        except (OSError, ValueError):
            raise Fault("files.no_table", name=name) from None
        if not real.is_relative_to(os.path.realpath(self.path)):
            raise Fault("files.outside_folder", name=name)
        if not os.path.isfile(real):
            raise Fault("files.no_table", name=name)
        self.named.add(real)
        self.budget.spend("tables", 1, Place(str(path)))
        if real not in self._opened:
            content = read_bytes(path, "csv_bytes")
            if workbook.is_workbook(content):
                within("bytes", len(content), Place(str(path)))
                self._opened[real] = workbook.read_workbook(content, str(path), self.budget)
            else:
                self._opened[real] = Delimited(content, str(path), self.budget)
        return self._opened[real]


@dataclass(slots=True)
class Root(Node):
    """The top of a scheme that was opened from disk. No other may point to tables."""

    folder: Folder | None = None
