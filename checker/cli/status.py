"""Exit statuses."""

from collections.abc import Collection

UNUSABLE = 2
BY_VERDICT = {"compliant": 0, "non_compliant": 1, "incomplete": 3, None: UNUSABLE}
"""A scheme that cannot be used has no verdict."""


def gravest(verdicts: Collection[str | None]) -> int:
    """The status of a run over several schemes. A run over none is no pass."""
    gravest_first = (None, "non_compliant", "incomplete", "compliant")
    return BY_VERDICT[next((verdict for verdict in gravest_first if verdict in verdicts), None)]
