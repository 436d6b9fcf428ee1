"""Sizes as drawings give them, such as Φ48×3.0, φ6.5@200 and 2Φ15.2. A field's `notations` say which it takes."""

import re
from dataclasses import dataclass
from functools import lru_cache

from checker.errors import Fault, suggest
from checker.expr.numbers import equal, tidy
from checker.expr.units import parse_unit
from checker.files.notation import is_number
from checker.files.typed import Schema
from checker.intake.text import narrow
from checker.intake.values import DECIMAL, LONGEST, number

_SLOT = re.compile(r"\{(\w*)\}")
_SIGNS = {"Φ": "[-×x*]? ?[ΦφϕØø∅⌀Фф]", "×": "[×x*✕╳]"}
_SIZE = rf"({DECIMAL}(?: ?(?:mm|cm|m|㎜|㎝|毫米|厘米|米))?)"
_COUNT, _OF = "count", "size"
"""The slots of a notation with `each`."""


@dataclass(frozen=True)
class Reading:
    values: dict[str, float]
    """By field, each in its own unit."""
    worked_out: bool = False
    """The field's own value is not one of the numbers written."""


def _form(notation: str | Schema) -> str:
    return notation if isinstance(notation, str) else str(notation["form"])


@lru_cache(maxsize=512)
def _pattern(form: str) -> re.Pattern[str]:
    parts = []
    for position, part in enumerate(_SLOT.split(form)):
        parts += [_SIZE] if position % 2 else [_SIGNS.get(sign, re.escape(sign)) for sign in narrow(part)]
    pattern = " ?".join(parts)
    return re.compile(pattern.removeprefix("[-×x*]? ?"), re.IGNORECASE)


def read_notation(text: str, name: str, fields: dict[str, Schema]) -> Reading | None:
    """What `text`, written in the field `name`, says of it and of the `fields` beside it."""
    plain = " ".join(narrow(text[: LONGEST + 1]).split())
    for notation in fields[name].get("notations", ()) if len(text) <= LONGEST and not is_number(plain) else ():
        if not (match := _pattern(_form(notation)).fullmatch(plain)):
            continue
        slots = list(zip(_SLOT.findall(_form(notation)), match.groups(), strict=True))
        if isinstance(notation, dict) and "each" in notation:
            return Reading({name: _total(text, dict(slots), notation["each"])}, worked_out=True)
        values: dict[str, float] = {}
        own = parse_unit(fields[name].get("unit", ""))
        for slot, written in slots:
            unit = parse_unit(fields[slot or name].get("unit", ""))
            value = number(written, unit, str(own) if own.dimension == unit.dimension else None)
            if not equal(values.setdefault(slot or name, value), value):
                raise Fault("intake.notation_differs", text=text, name=slot or name)
        return Reading(values)
    return None


def _total(text: str, slots: dict[str, str], each: dict[str, float]) -> float:
    count, size = slots.get(_COUNT, "1"), number(slots[_OF], parse_unit("mm"))
    if not count.isdigit():
        raise Fault("input.not_whole", text=count)
    for known, amount in each.items():
        if equal(float(known), size):
            return tidy(int(count) * amount)
    raise Fault("intake.unknown_size", text=text, hint=suggest("", each))


def not_a_notation(text: str, schema: Schema) -> Fault | None:
    """The fault of `text` if it was meant as a notation."""
    if not re.search("[ΦφϕØø∅⌀Фф@＠]", text):
        return None
    forms = [_SLOT.sub("…", _form(notation)) for notation in schema.get("notations", ())]
    if not forms:
        return Fault("intake.no_notation", text=text)
    return Fault("intake.other_notation", text=text, forms=", ".join(dict.fromkeys(forms)))


def check_notations(name: str, fields: dict[str, Schema]) -> None:
    """Refuse a declaration that could never be read."""
    for notation in fields[name].get("notations", ()):
        numbers = [other for other, field in fields.items() if field.get("type") in ("number", "integer")]
        slots = _SLOT.findall(_form(notation))
        each = notation.get("each") if isinstance(notation, dict) else None
        known = [_COUNT, _OF] if each else ["", *numbers]
        sound = slots and set(slots) <= set(known) and (not each or (_OF in slots and all(map(is_number, each))))
        if not sound or name not in numbers or not _SLOT.sub("", _form(notation)) or "}{" in _form(notation):
            raise Fault("intake.bad_notation", form=_form(notation), name=name)
