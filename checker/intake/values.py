"""One piece of a scheme's text to one value. What could mean two things is refused with the cause."""

import json
import math
import re
import unicodedata
from collections.abc import Iterable
from datetime import datetime

from checker.errors import Fault, suggest
from checker.expr.numbers import tidy
from checker.expr.units import ONE, Unit, parse_unit, typeset_unit
from checker.files import notation
from checker.files.typed import Schema
from checker.intake.text import fold, narrow
from checker.intake.units import read_unit
from checker.words import say

LONGEST = 120
"""Of the text of one number, date or notation."""
DECIMAL = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_POWER = r"[eE]([-+]?[0-9]{1,3})| ?[×xX*] ?10(?:\^([-+]?[0-9]{1,2})|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})|(-[0-9]{1,2}))"
_MEASURE = re.compile(rf"([-+]?{DECIMAL})(?:{_POWER})? ?([^\d\s.,:~+-].*)?")
_BARE = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,20})?")
_RANGE = re.compile(r"[\d.][^\d\s]{0,8}? ?(?:-+|~|至|到|to|±) ?[-+]?\.?\d")
_BOUND = re.compile(r"^(?:[<>≤≥≦≧≮≯≈±~]|约|大于|小于|不[大小少低超])|(?:左右|以[上下内])$")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,})(?![0-9,])")
_SEXAGESIMAL = re.compile(rf"([0-9]+) ?[°度] ?({DECIMAL}) ?[′'’分](?: ?({DECIMAL}) ?[″\"”秒])?")
_COUNT = re.compile(r"第? ?([0-9]+) ?[根个排层道组次点孔束处台遍]")
_RATIO = re.compile(rf"({DECIMAL}) ?: ?({DECIMAL})")
_CLOCK = re.compile(r"(?:0\d:.*|\d+:0\d.*|\d+:\d+:\d+.*|\d+:\d+ ?[AP]M)", re.IGNORECASE)
_SHARE_OF_A_DAY = r"0\.0(?:00[67]|4[1-9])\d{3,}|6\.9\d+e-0?4"
"""A slope such as 1:0.3 or 1:5 that a spreadsheet took for a time, and then showed as a number."""
_DATE = re.compile(
    r"(?:(\d{4}) ?([-/.]) ?(\d\d?) ?\2 ?(\d\d?)|(\d{4}) ?年 ?(\d\d?) ?月 ?(\d\d?) ?[日号]|(\d{4})(\d\d)(\d\d))"
    r"(?:(?:[ T]+|(?<=[日号]))(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.0+)?)?|[时点](?:(\d\d?)分(?:(\d\d?)秒)?)?))?",
    re.ASCII,
)
_TRUTHS = dict.fromkeys(("true", "yes", "y", "是", "有", "满足", "符合", "√", "✓", "✔"), True)
_TRUTHS |= dict.fromkeys(("false", "no", "n", "否", "无", "不满足", "不符合", "×", "✗", "✘"), False)


def number(text: str, unit: Unit, heading: str | None = None) -> float:
    """The value in `unit`. A bare number is in the unit of its `heading`, or else in `unit` itself."""
    if not heading and _BARE.fullmatch(text):
        return tidy(float(text) * unit.scale / unit.scale)
    plain = " ".join(re.sub(r"(?<=\d)。(?=\d)", ".", narrow(text)).split())
    if len(plain) > LONGEST:
        raise _not_a_number(f"{text[:LONGEST]}…", unit)
    value, written = _parts(plain, text, unit)
    given = read_unit(written, unit) if (written := written or heading or "") else unit
    if given.dimension != unit.dimension:
        shown = text if written in plain else f"{text} {written}"
        raise Fault("input.wrong_unit" if unit != ONE else "input.no_unit", text=shown, unit=typeset_unit(str(unit)))
    if not math.isfinite(value := value * given.scale / unit.scale):
        raise _not_a_number(text, unit)
    return tidy(value)


def _parts(plain: str, text: str, unit: Unit) -> tuple[float, str | None]:
    plain = _GROUPED.sub(lambda grouped: grouped[0].replace(",", ""), plain, count=1)
    if re.fullmatch(r"±0(?:\.0*)? ?[m米]?", plain):
        return 0, None
    if (angle := _SEXAGESIMAL.fullmatch(plain)) and max(float(angle[2]), float(angle[3] or 0)) < 60:
        return int(angle[1]) + float(angle[2]) / 60 + float(angle[3] or 0) / 3600, "deg"
    if unit == ONE and (count := _COUNT.fullmatch(plain)):
        return int(count[1]), None
    if unit == parse_unit("%") and (share := re.fullmatch(r"1 ?/ ?([1-9][0-9]+)", plain)):
        return 100 / int(share[1]), "%"
    if re.search(r"\d[,、]\d", plain):
        raise Fault("intake.decimal_comma", text=text)
    match = _MEASURE.fullmatch(plain)
    suffix = match[6] if match else None
    if _BOUND.search(plain):
        raise Fault("intake.bound", text=text)
    inverse = re.search(r"[*·•⋅.][^\d\s]+-[1-9]$", suffix or "")  # kN·m-3
    if _RANGE.search(f"0{suffix or ''}" if match else plain) and not inverse:
        raise Fault("intake.range", text=text)
    if (
        not match
        or (suffix and unicodedata.category(suffix[0]) == "No")
        or re.match(r"[×xX*@/] ?\d|[^\d\s]+-[1-9]\d", suffix or "")
    ):
        raise _not_a_number(text, unit)
    power = next(filter(None, match.groups()[1:5]), "0").translate(_RAISED)
    value = float(f"{match[1]}e{power}")
    return (value / 10, "%") if suffix == "‰" else (value, suffix)


def _not_a_number(text: str, unit: Unit) -> Fault:
    shown = typeset_unit(str(unit))
    return Fault("input.not_a_number", text=text, unit=say("input.in_unit", unit=shown) if shown else "")


def whole(text: str, unit: Unit, heading: str | None = None) -> int:
    if not (value := number(text, unit, heading)).is_integer():
        raise Fault("input.not_whole", text=text)
    return int(value)


def is_ratio(text: str) -> bool:
    return len(text) <= LONGEST and _RATIO.fullmatch(narrow(text)) is not None


def slope(text: str) -> float:
    """Excel saves the slope 1:0.75 to CSV as the time 01:00.8, which would read as another slope."""
    plain = re.sub(r"(?<=\d)。(?=\d)", ".", narrow(text))
    if _CLOCK.fullmatch(plain) or re.fullmatch(_SHARE_OF_A_DAY, plain, re.IGNORECASE):
        raise Fault("intake.slope_as_time", text=text)
    if _RANGE.search(plain[:LONGEST]):
        raise Fault("intake.range", text=text)
    if re.search(r"\d,\d", plain):
        raise Fault("intake.decimal_comma", text=text)
    if not is_ratio(plain):
        raise Fault("input.not_a_slope", text=text)
    return notation.slope(plain)


def moment(text: str) -> str:
    """Year first only: 1/3/2026 is in March or in January."""
    if match := _DATE.fullmatch(narrow(text)):
        year, month, day, *clock = (int(part) for part in match.groups() if part and part.isdigit())
        try:
            return datetime(year, month, day, *clock).isoformat(" ").removesuffix(" 00:00:00")  # type: ignore[arg-type]
        except ValueError:
            pass
    raise Fault("input.not_a_date", text=text)


def truth(text: str) -> bool:
    if (found := _TRUTHS.get(fold(text))) is None:
        raise Fault("input.not_yes_or_no", text=text)
    return found


def _spellings(schema: Schema, choice: object) -> list[str]:
    label = schema.get("labels", {}).get(str(choice))
    return [str(choice), *((label["zh"], label["en"], *label.get("aliases", ())) if label else ())]


def choice(text: str, schema: Schema) -> str | None:
    """The value of an enum that `text` spells, by itself, a label or an alias."""
    choices = schema.get("enum", ())
    for same in (str, fold):
        wanted = same(text)
        found = [str(each) for each in choices if any(same(name) == wanted for name in _spellings(schema, each))]
        if text in found or len(found) == 1:
            return text if text in found else found[0]
    return None


def not_a_choice(text: str, schema: Schema) -> Fault:
    def names(pick: slice) -> Iterable[str]:
        return ((_spellings(schema, each)[pick] or [str(each)])[0] for each in schema["enum"])

    return Fault("input.not_a_choice", text=text, hint=suggest(text, names(slice(0 if text.isascii() else 1, None))))


def several(text: str, numbers: bool) -> list[object]:
    """The values of a list that is written in one cell."""
    if text.startswith("["):
        try:
            return list(json.loads(text, parse_float=str, parse_int=str))
        except (ValueError, RecursionError):
            raise Fault("input.expected_array") from None
    if not numbers:
        return [part for part in re.split(r"[;；、,，\n]", text) if part.strip()]
    plain = " ".join(narrow(text.replace("，", ";") if text.count("，") > 1 else text).replace("\n", ";").split())
    if not re.search("[;、]|, | ", plain) and plain.count(",") > (0 if "." in plain else 1):
        if _GROUPED.fullmatch(plain):
            raise Fault("intake.decimal_comma", text=text)
        plain = plain.replace(",", ";")
    return list(re.split(r" ?[;、] ?|, |(?<![-+~:×]) (?=[-+]?\.?\d)", plain.rstrip(";、")))
