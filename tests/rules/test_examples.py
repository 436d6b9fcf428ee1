"""The shipped examples comply."""

import pytest

import checker
from tests.support import EXAMPLES

NAMES = sorted(path.relative_to(EXAMPLES).with_suffix("").as_posix() for path in EXAMPLES.rglob("*.yaml"))
# These leave no advice unmet and no question open either.
SPOTLESS = {
    "cushion", "deep-mixing", "dewatering", "dynamic-compaction", "formwork", "granular-columns", "grouting",
    "jacked-piles", "jet-grouting", "preloading", "root-piles", "underpinning",
    "handbook/deep-wells", "handbook/seepage-wells", "handbook/sump-drainage", "handbook/well-points",
}  # fmt: skip
# The tests of their packs check these, and look further into the result.
CHECKED_ELSEWHERE = {
    "composite-pile-wall", "composite-wall", "embedded-wall", "pit-monitoring", "soil-nail-wall", "whole-pit",
    "handbook/composite-pile-walls", "handbook/jet-mixing-and-mini-piles", "handbook/nails-above-piles",
    "handbook/nails-between-anchors", "handbook/post-grouted-wall", "handbook/well-group",
}  # fmt: skip


@pytest.mark.parametrize("name", sorted({*NAMES, *SPOTLESS} - CHECKED_ELSEWHERE))
def test_the_example_complies(name):
    result = checker.check(EXAMPLES / f"{name}.yaml")
    assert result["verdict"] == "compliant"
    if name in SPOTLESS:
        assert {finding["status"] for finding in result["findings"]} == {"pass", "not_applicable"}
