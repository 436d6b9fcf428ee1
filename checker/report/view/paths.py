"""Paths such as `works[1].nails[3].length`: folded where they differ only in their rows, and named in words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from math import prod

from checker.engine.plain import Json
from checker.report.wording import Voice

_INDEX = re.compile(r"\[(\d+)\]")
_WORK = re.compile(r"^works\[\d+\]\.")
_MOST_RUNS, _FIRST_RUNS = 12, 3
TITLE_JOINT = " · "
"""Between the titles of a group and its field."""


def spans(numbers: Iterable[int], brief: bool = False) -> str:
    """1–3,5. If `brief`, a long enumeration gives only its start and its end: 1,3,5,…,99."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0])]
    written = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    if brief and len(written) > _MOST_RUNS:
        written[_FIRST_RUNS:-1] = ["…"]
    return ",".join(written)


def pattern(path: str) -> str:
    return _INDEX.sub("[]", path)


def within_work(path: str) -> str:
    return _WORK.sub("", path)


def fold(paths: Iterable[str], brief: bool = False) -> list[str]:
    """`nails[1].x` and `nails[2].x` become `nails[1–2].x`. A folded path stands for those given and no other."""
    alike: dict[str, set[tuple[int, ...]]] = defaultdict(set)
    for path in paths:
        alike[pattern(path)].add(tuple(map(int, _INDEX.findall(path))))
    folded = []
    for shape, rows in alike.items():
        head, *tails = shape.split("[]")
        for block in _blocks(sorted(rows)):
            parts = (f"[{spans(at, brief)}]{tail}" for at, tail in zip(block, tails, strict=False))
            folded.append(head + "".join(parts))
    return folded


def _blocks(rows: Sequence[tuple[int, ...]]) -> list[list[set[int]]]:
    columns = [set(column) for column in zip(*rows, strict=True)]
    if prod(map(len, columns)) == len(rows):
        return [columns]
    firsts: dict[tuple[tuple[int, ...], ...], set[int]] = defaultdict(set)
    for first, same in groupby(rows, lambda row: row[0]):
        firsts[tuple(row[1:] for row in same)].add(first)
    return [[heads, *block] for rest, heads in firsts.items() for block in _blocks(rest)]


class RowNames:
    """Names a work's rows by the titles that its inputs and traces give their lists."""

    def __init__(self, work: Json, findings: Sequence[Json], voice: Voice) -> None:
        self.voice = voice
        self.titles: dict[str, str] = {}
        self.own: dict[str, str] = {}
        """What the scheme calls a row."""
        for step in work["inputs"]:
            self.read_input(step)
        self.read_traces(findings)
        for name, title in work.get("lists", {}).items():
            self.titles.setdefault(name, voice.of(title))

    def read_traces(self, findings: Iterable[Json]) -> None:
        voice, steps = self.voice, [step for finding in findings for step in finding["trace"]]
        inputs = (step for step in steps if step["kind"] == "input" and "column" not in step)
        for step in {step["path"]: step for step in inputs}.values():
            self.read_input(step)
        for step in steps:
            if step["kind"] != "input" and step.get("title"):
                self.titles.setdefault(step["name"], voice.of(step["title"]))
        for step in steps:
            for name, shown in step.get("symbols", {}).items():
                if isinstance(shown, Mapping):
                    self.titles.setdefault(name, voice.of(shown))

    def read_input(self, step: Json) -> None:
        path = within_work(step["path"])
        keys, titles = pattern(path).replace("[]", "").split("."), self.voice.of(step["title"]).split(TITLE_JOINT)
        for end, title in zip(range(len(keys), 0, -1), reversed(titles), strict=False):
            self.titles.setdefault(".".join(keys[:end]), title)
        row, _, field = path.rpartition(".")
        if field in ("id", "name") and isinstance(step["value"], str):
            self.own.setdefault(row, step["value"])

    def __call__(self, items: Iterable[str | None]) -> str:
        return self.voice.listed(map(self.one, fold(filter(None, items))))

    def briefly(self, items: Iterable[str | None]) -> str:
        """Many scattered rows are counted, and only a few are named."""
        named = list(filter(None, items))
        few = fold(named, brief=True)
        some = self.voice.listed(map(self.one, few))
        return some if few == fold(named) else self.voice("in_all", some=some, count=f"{len(set(named)):,}")

    def one(self, item: str) -> str:
        keys: list[str] = []
        parts: list[str] = []
        segments = re.findall(r"([^.\[\]]+)(?:\[([^\]]*)\])?", item)
        for key, rows in segments:
            keys.append(key)
            title = self.titles.get(".".join(keys)) or self.titles.get(key) or key
            if rows or len(keys) == len(segments) or parts:
                parts.append(self.voice("row", title=title, rows=rows) if rows else title)
        named = TITLE_JOINT.join(parts)
        return self.voice("aside", text=named, aside=self.own[item]) if item in self.own else named
