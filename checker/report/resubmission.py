"""The comparison of two versions of a scheme, in words."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.engine.plain import Json
from checker.engine.resubmission import GROUPS
from checker.expr.numbers import DIGITS, digits_to_tell
from checker.report.view.overview import not_checked
from checker.report.view.rules import is_declared
from checker.report.wording import RELATIONS, Voice, printable

_ALL_DIGITS = 13


class Difference(NamedTuple):
    """Of one finding or one field. Each text is one line."""

    subject: str
    change: str


def comparison_groups(comparison: Json, voice: Voice) -> dict[str, list[Difference]]:
    """By heading: the findings, the gravest first, and then the fields that changed."""
    return {
        voice.entry(f"review.compared.{group}", count=len(entries)): [
            (_field if group == "changes" else _finding)(entry, voice) for entry in entries
        ]
        for group in (*GROUPS, "changes")
        if (entries := comparison[group])
    }


def comparison_warnings(comparison: Json, voice: Voice) -> list[str]:
    """What limits the new version's verdict."""
    codes = not_checked(comparison["new"]["works"], voice)
    return [printable(" ".join(voice("warning.not_checked", codes=codes).split()))] if codes else []


def comparison_lines(comparison: Json, lang: str) -> Iterator[str]:
    voice = Voice(lang)
    old, new = (voice.term("verdict", comparison[side]["verdict"]) for side in ("old", "new"))
    yield voice.entry("review.compared.verdict", old=old, new=new)
    yield from (f"! {warning}" for warning in comparison_warnings(comparison, voice))
    for heading, differences in comparison_groups(comparison, voice).items():
        yield from ("", heading)
        yield from (f"  {subject}  {change}" for subject, change in differences)


def _difference(subject: Iterable[str | None], old: str, new: str) -> Difference:
    def line(text: str) -> str:
        return printable(" ".join(text.split()))

    return Difference("  ".join(line(part) for part in subject if part), line(f"{old} → {new}"))


def _value(value: object, entry: Json, voice: Voice, digits: int) -> str:
    """A category by its label, and a number with its unit."""

    def named(item: object) -> object:
        return voice.of(entry["labels"].get(item)) or item if isinstance(item, str) else item

    return voice.value(list(map(named, value)) if isinstance(value, list) else named(value), entry["unit"], digits)


def _field(change: Json, voice: Voice) -> Difference:
    def shown(value: object) -> str:
        if isinstance(value, list):
            return f"[{voice.listed(map(shown, value))}]"
        return "—" if value is None else "{}" if value == {} else _value(value, change, voice, _ALL_DIGITS)

    return _difference((change["path"], voice.of(change["title"])), shown(change["old"]), shown(change["new"]))


def _finding(entry: Json, voice: Voice) -> Difference:
    def shown(side: Json | None) -> str:
        if side is None:
            return "—"
        status = voice("status.declared") if is_declared(side) else voice.term("status", side["status"])
        if side["status"] not in ("pass", "fail") or side["relation"] is None:
            return status
        sides = side["value"], side["limit"]
        digits = digits_to_tell(sides) if all(isinstance(each, float) for each in sides) else DIGITS
        value, limit = (_value(each, side, voice, digits) for each in sides)
        required = f"{RELATIONS[side['relation']]} {limit}"
        return voice.entry("review.compared.side", status=status, value=value, required=required)

    strength = f"({voice.term('strength', entry['strength'])})"
    subject = entry["work"], entry["rule"], entry["item"], voice.of(entry["title"]), strength
    return _difference(subject, shown(entry["old"]), shown(entry["new"]))
