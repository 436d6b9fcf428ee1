"""The checker's least factors beside the brute force's.

The long run is `python -m tests.mechanics.comparison FIRST_SEED COUNT`.
"""

import sys
from dataclasses import dataclass

import numpy as np

import checker
from tests.mechanics.brute_force import Wall, least
from tests.mechanics.walls import random_wall, trait_of

ABOVE = 0.001  # how far the checker may be above the brute force in a test, or without a line in the long run
UNSAFE = 0.005  # how far it may be above before the long run fails
APART = 0.0001  # how far the two may differ on the checker's own circle
FLOOR = 0.1  # a deviation is a share of the factor, or of this if the factor is smaller


@dataclass(frozen=True)
class Search:
    name: str
    found: float
    """The checker's least factor."""
    recomputed: float
    """The brute force's factor on the checker's circle; infinite if that circle is not allowed."""
    least: float
    """The brute force's least factor."""

    @property
    def above(self):
        """A negative factor has no lower bound, so there the two need only agree that nothing holds the wall."""
        return (max(self.found, 0) - max(self.least, 0)) / max(self.least, FLOOR)

    @property
    def apart(self):
        return abs(self.found - self.recomputed) / max(abs(self.found), FLOOR)

    @property
    def agrees(self):
        return self.above <= ABOVE and self.apart <= APART


def stability_findings(scheme):
    """The finding of each stage, then that of 5.3.5."""
    findings = checker.check(scheme)["findings"]
    return [f for rule in ("5.3.2-1", "5.3.5") for f in findings if f["rule"] == f"GB50739-2011/{rule}"]


def circle_of(finding):
    (step,) = (step for step in finding["trace"] if step.get("name") in ("critical", "weakest"))
    return {field["name"]: field["value"] for field in step["fields"]}


def searches_of(wall):
    """The stage and the weights of the shares, for each of those findings."""
    return [*((stage, wall.combined) for stage in wall.stages), (wall.stages[-1], wall.basic)]


def factor_on(circle, wall, stage, weights):
    x, z, radius, *end = (circle[name] for name in ("centre_x", "centre_z", "radius", "exit_x", "exit_depth"))
    if not wall.comes_out(stage, x, z, radius, *end):
        return np.inf
    # A result's figures are rounded, which on a sliver of huge radius can move the exit into the layer below.
    through_exit = np.hypot(end[0] - x, end[1] - z)
    return float(wall.factor(stage, weights, *np.array([[x, z, through_exit, *end]]).T)[0])


def compare(scheme):
    wall = Wall(scheme)
    searches = []
    for finding, (stage, weights) in zip(stability_findings(scheme), searches_of(wall), strict=True):
        recomputed = factor_on(circle_of(finding), wall, stage, weights)
        name = finding["item"] or finding["clause"]
        searches.append(Search(name, finding["value"], recomputed, least(wall, stage, weights)[0]))
    return searches


def main(first, count):
    searches = []
    for seed in range(first, first + count):
        for search in compare(random_wall(seed)):
            searches.append(search)
            if not search.agrees or search.above < -ABOVE:
                print(f"wall {seed} ({trait_of(seed)}): {search.above:+.3%} {search}", flush=True)
    above = [search.above for search in searches]
    print(f"{count} walls, {len(searches)} searches, {sum(search.least <= 0 for search in searches)} not positive")
    print(f"against the brute force: {min(above):+.3%} to {max(above):+.3%}")
    print(f"on the checker's circles: within {max(search.apart for search in searches):.5%}")
    return 0 if max(above) <= UNSAFE and all(search.apart <= APART for search in searches) else 1


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
