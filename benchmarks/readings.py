"""Hourly readings of a hundred monitoring points from a CSV file, one in a thousand of them missed."""

import json
import random
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path

from benchmarks.measuring import CHECKER, command

POINTS = [{"id": f"P{n}", "item": "ground_settlement", "alarm": 30, "rate_alarm": 3} for n in range(100)]


def write_scheme(folder: Path, count: int) -> Path:
    noise = random.Random(0)
    with (folder / "readings.csv").open("w", encoding="utf-8") as table:
        table.write("point,time,cumulative\n")
        for hour in range(count // len(POINTS)):
            time = f"{datetime(2026, 1, 1) + timedelta(hours=hour):%Y-%m-%d %H:%M}"
            for number, point in enumerate(POINTS):
                missed = number % 2 and noise.random() < 0.002
                figure = "" if missed else f"{hour / 500 + noise.gauss(0, 0.01):.3f}"
                table.write(f"{point['id']},{time},{figure}\n")
    work = {"id": "M", "type": "pit_monitoring", "points": POINTS, "readings": "readings.csv"}
    (folder / "pit.json").write_text(json.dumps({"format": 1, "phases": ["monitoring"], "works": [work]}), "utf-8")
    return folder / "pit.json"


def run(folder: Path) -> Iterator[str]:
    costs = []
    for count in (100_000, 1_000_000):
        costs.append(command([*CHECKER, "check", write_scheme(folder, count), "--format", "json"]))
        yield f"{count:,} readings in {costs[-1].seconds:.1f} s and {costs[-1].megabytes:.0f} MB"
    yield f"ten times the readings take {costs[1].seconds / costs[0].seconds:.1f} times as long"
