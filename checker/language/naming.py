"""Rows that a formula made take their name from the first quantity whose value they are: `stages[6]`."""

from typing import Any

from checker.language.frames import Frame, Made, Part
from checker.language.values import Maybe, Record, Value, number_rows


def name_rows(value: Record | list[Value] | Frame, name: str, maker: Any) -> list[Any]:
    """`maker` stands for the quantity. Returns the other makers whose rows it has named, and so changed."""
    _claim(value, maker)
    named: list[Record | Frame] = []
    if isinstance(value, Record):
        if value.label is None:
            value.label, named = name, [value]
    elif isinstance(value, Frame):
        if (whole := value.whole if isinstance(value, Part) else value).name is None:
            value.number(name)
            named = [whole]
    else:
        rows = [item.value if isinstance(item, Maybe) else item for item in value]
        if all(isinstance(row, Record) and row.label is None for row in rows):
            number_rows(rows, name)
            named = rows
    return [each.maker for each in named if each.maker is not maker and each.maker is not None]


def _claim(value: Value, maker: Any) -> None:
    """Note the maker of the new rows, however deep they lie."""
    if type(value) is Record:
        if value.label is None and value.maker is None and not value.transient:
            value.maker = maker
            _claim(list(value.fields.values()), maker)
    elif isinstance(value, (list, tuple)):
        for item in value:
            if type(item) is not float:
                _claim(item, maker)
    elif type(value) is Maybe:
        _claim(value.value, maker)
    elif type(value) is Part:
        _claim(value.whole, maker)
    elif type(value) is Made and value.name is None and value.maker is None:
        value.maker = maker
        _claim([*value.fields.values(), *value.records.values()], maker)
