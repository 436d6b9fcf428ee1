"""A work's data as lists and tables, and where a check's inputs came from."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import takewhile
from pathlib import PureWindowsPath

from checker.engine.plain import Json
from checker.expr.numbers import DIGITS, show
from checker.packs.ledger import clause_order
from checker.report.view.paths import TITLE_JOINT, RowNames, fold, pattern, spans, within_work
from checker.report.view.rules import grouped, is_number
from checker.report.wording import AS_WRITTEN, Voice

_MOST_COLUMNS = 12
_MOST_SPANS = 3
_LONGEST_VALUES = 60
_FIRST_VALUES = 4
_ROWS_OF_CUT_LIST = 30
_ROW = re.compile(r"(\w+\[\d+\]\..+)\[(\d+)\]\.(.+)")


@dataclass(frozen=True)
class Entry:
    title: str
    symbol: str | None
    value: str
    origin: str


@dataclass(frozen=True)
class Group:
    title: str
    path: str
    entries: Sequence[Entry]


@dataclass(frozen=True)
class Column:
    title: str
    symbol: str | None
    unit: str


@dataclass(frozen=True)
class Row:
    number: int
    cells: Sequence[str]
    lines: str


@dataclass(frozen=True)
class Table:
    title: str
    path: str
    columns: Sequence[Column]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Data:
    groups: Sequence[Group]
    tables: Sequence[Table]


@dataclass(frozen=True)
class Source:
    """One field that a check read, in one row or several."""

    title: str
    symbol: str | None
    value: str
    paths: str
    origin: str


def listed_inputs(work: Json) -> list[Json]:
    """Where the result breaks off inside a list, only its first rows: the last one may lack fields that are given."""
    inputs: list[Json] = work["inputs"]
    if not work["more_inputs"] or not (last := _ROW.fullmatch(inputs[-1]["path"])):
        return inputs
    first_left_out = f"{last[1]}[{min(int(last[2]), _ROWS_OF_CUT_LIST + 1)}]."
    return list(takewhile(lambda step: not step["path"].startswith(first_left_out), inputs))


def data_of(inputs: Sequence[Json], rows: RowNames, voice: Voice) -> list[Data]:
    """Lists of several rows become tables, and every other field a line of its group. The work's own come first."""
    cells = [(match, step) for step in inputs if (match := _ROW.fullmatch(step["path"]))]
    tables: list[Table] = []
    tabled = set()
    for path, listed in grouped(cells, lambda cell: cell[0][1]).items():
        if len({match[2] for match, _ in listed}) > 1:
            tables += _tables(path, listed, rows, voice)
            tabled |= {step["path"] for _, step in listed}
    groups = []
    rest = (step for step in inputs if step["path"] not in tabled)
    for path, steps in grouped(rest, lambda step: str(step["path"].rpartition(".")[0])).items():
        title = voice.of(steps[0]["title"]).rpartition(TITLE_JOINT)[0]
        if title and path.endswith("]"):
            title = _name(path, title, rows)
        entries = [Entry(_own_title(s, voice), s["symbol"], value_of(s, voice), _origin([s], voice)) for s in steps]
        groups.append(Group(title or voice("data.work" if path.startswith("works") else "data.profile"), path, entries))
    main = (
        grouped(groups, lambda group: "." not in group.path),
        grouped(tables, lambda table: table.path.count(".") == 1),
    )
    parts = (Data(main[0].get(own, ()), main[1].get(own, ())) for own in (True, False))
    return [part for part in parts if part.groups or part.tables]


def _name(path: str, title: str, rows: RowNames) -> str:
    return rows.one(within_work(path)) if path.startswith("works") and "[" in within_work(path) else title


def _tables(path: str, cells: Sequence[tuple[re.Match[str], Json]], rows: RowNames, voice: Voice) -> Iterable[Table]:
    """A list with many fields is cut into tables that fit the page."""
    fields = {match[3]: step for match, step in reversed(cells)}
    by_row = {n: {m[3]: step for m, step in row} for n, row in grouped(cells, lambda cell: int(cell[0][2])).items()}
    keys = _merged_order(list(row) for row in by_row.values())
    depth = keys[0].count(".") + 1
    title = TITLE_JOINT.join(voice.of(fields[keys[0]]["title"]).split(TITLE_JOINT)[:-depth])
    size = math.ceil(len(keys) / math.ceil(len(keys) / _MOST_COLUMNS))
    for start in range(0, len(keys), size):
        part = keys[start : start + size]
        columns = [
            Column(
                _own_title(fields[key], voice, key.count(".") + 1),
                fields[key]["symbol"],
                voice.unit(fields[key]["unit"]),
            )
            for key in part
        ]
        lines = [
            Row(
                number, [_cell(row.get(key), voice) for key in part], written_at(row[key] for key in part if key in row)
            )
            for number, row in by_row.items()
        ]
        yield Table(_name(path, title, rows), path, columns, lines)


def _merged_order(rows: Iterable[list[str]]) -> list[str]:
    """Every row's fields, each after the one that it follows in its row."""
    keys: list[str] = []
    for row in rows:
        for position, key in enumerate(row):
            if key not in keys:
                keys.insert(keys.index(row[position - 1]) + 1 if position else 0, key)
    return keys


def _cell(step: Json | None, voice: Voice) -> str:
    if step is None:
        return "—"
    return value_of(step | {"unit": None}, voice) + ("" if step["origin"] == "stated" else "*")


def _own_title(step: Json, voice: Voice, depth: int = 1) -> str:
    return TITLE_JOINT.join(voice.of(step["title"]).split(TITLE_JOINT)[-depth:]) or step["path"].rpartition(".")[2]


def value_of(step: Json, voice: Voice) -> str:
    """A number from the scheme keeps all its digits, unless a change of unit made them endless."""
    if "count" in step:
        return _counted(step, voice)
    value = step["value"]
    if isinstance(value, list) and (labels := step.get("labels")):
        value = [voice.of(labels.get(item)) or item for item in value]
    written = step.get("origin") == "stated" and (not is_number(value) or float(show(value, AS_WRITTEN)) == value)
    return voice.of(step.get("label")) or voice.value(value, step["unit"], AS_WRITTEN if written else DIGITS)


def _counted(step: Json, voice: Voice) -> str:
    """A column of a long table, the start of a long list of values, or a list of rows."""
    count = f"{step['count']:,}"
    if "column" in step:
        return voice("column_of", count=count)
    if isinstance(step["value"], list):
        labels = step.get("labels", {})
        first = (voice.of(labels.get(each)) or voice.value(each) for each in step["value"][:_FIRST_VALUES])
        return voice("in_all", some=voice.with_unit(voice.listed([*first, "…"]), step["unit"]), count=count)
    return voice("row_count", count=count) if step["count"] else voice("none")


def path_of(step: Json) -> str:
    """Of an input. A whole column is its field in all the rows."""
    return f"{step['path']}[1–{step['count']}].{step['column']}" if "column" in step else str(step["path"])


def values_of(steps: Sequence[Json], voice: Voice) -> str:
    """Of one quantity in several rows, with the unit once."""
    values = [value_of(step | {"unit": None}, voice) for step in steps]
    joint = voice("stop" if isinstance(steps[0]["value"], list) else "comma")
    if len(set(values)) == 1:
        return value_of(steps[0], voice)
    return voice.with_unit(joint.join(values), steps[0]["unit"])


def written_at(steps: Iterable[Json], voice: Voice | None = None) -> str:
    """Lines of the scheme, worded if there is a `voice`; and the cells of each sheet or CSV file, first to last."""
    places = [step["source"] for step in steps if "source" in step]
    numbers = [place["line"] for place in places if place["line"] and "cell" not in place]
    lines = spans(numbers) if spans(numbers).count(",") < _MOST_SPANS else f"{min(numbers)}–{max(numbers)}"
    parts = [voice("lines", lines=lines) if voice else lines] if lines else []
    cells = sorted((place for place in places if "cell" in place), key=lambda p: (p["line"], len(p["cell"]), p["cell"]))
    for table, each in grouped(cells, lambda place: place["sheet"] or PureWindowsPath(place["file"]).name).items():
        parts.append(f"{table}!" + ":".join(dict.fromkeys((each[0]["cell"], each[-1]["cell"]))))
    return ", ".join(parts)


def _origin(steps: Sequence[Json], voice: Voice) -> str:
    origin, lines = steps[0]["origin"], written_at(steps, voice)
    parts = [lines] if lines else []
    if origin != "stated":
        parts.append(voice.term("origin", origin))
    if meaning := steps[0].get("meaning"):
        parts.append(voice.of(meaning))
    return voice("pause").join(parts)


def sources(steps: Iterable[Json], voice: Voice) -> list[Source]:
    inputs = {path_of(step): step for step in steps if step["kind"] == "input"}
    found = []
    for same in grouped(inputs.values(), lambda step: (pattern(path_of(step)), step["origin"])).values():
        same.sort(key=lambda step: clause_order(step["path"]))
        first = same[0]
        value = values_of(same, voice)
        too_long = len(value) > _LONGEST_VALUES and not (len(same) == 1 and "count" in first)
        if too_long or (first["origin"] == "absent" and first["value"] is None):
            value = ""
        symbol = next((step["symbol"] for step in same if "name" in step), first["symbol"])
        paths = ", ".join(fold((within_work(path_of(step)) for step in same), brief=True))
        found.append(Source(_own_title(first, voice), symbol, value, paths, _origin(same, voice)))
    return found
