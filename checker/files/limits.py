"""How much is read. Each limit is far above a real scheme, and is met before it has cost much time or memory."""

from checker.errors import Fault, InputError, Place

LIMITS = {
    "bytes": 20_000_000,
    "csv_bytes": 100_000_000,
    "csv_lines": 2_100_000,
    "unpacked": 80_000_000,
    "values": 1_000_000,
    "used": 1_000_000,
    "characters": 40_000_000,
    "text": 32_767,
    "rows": 200_000,
    "area": 5_000_000,
    "sheets": 500,
    "tables": 2_000,
    "depth": 40,
    "aliased": 100_000,
}
LONG = 500
"""A list of this many plain rows is typed, held and evaluated as columns."""
MOST_PROBLEMS = 200
"""Reading stops once a document has this many faults."""


def within(name: str, amount: int, place: Place) -> None:
    if amount > LIMITS[name]:
        raise InputError([Fault(f"files.limit_{name}", most=f"{LIMITS[name]:,}").at(place)])


class Budget:
    """What one scheme has used, together with the tables that it points to."""

    def __init__(self) -> None:
        self.spent = dict.fromkeys(LIMITS, 0)

    def spend(self, name: str, amount: int, place: Place) -> None:
        self.spent[name] += amount
        if self.spent[name] > LIMITS[name]:
            within(name, self.spent[name], place)
