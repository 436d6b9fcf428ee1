"""The standards that a document cites, against the editions that are known."""

import re
from collections.abc import Iterable
from dataclasses import replace

from checker.drafting.places import Source
from checker.drafting.vocabulary import Vocabulary
from checker.engine.plain import Json
from checker.intake.text import narrow
from checker.packs.editions import Edition
from checker.words import Words, say


def _identity(match: re.Match[str]) -> tuple[str, str]:
    """The standard and its year. The mark of a recommended standard is often left out, and 99 is 1999."""
    prefix, year = re.sub(r"/T|[ /]", "", match["prefix"].upper().replace(" ", "")), match["year"] or ""
    return f"{prefix}{match['number']}", f"19{year}" if len(year) == 2 else year


def cited_standards(
    sources: Iterable[Source], words: Vocabulary, editions: dict[str, Edition], day: str | None
) -> list[Json]:
    pattern = re.compile(words["standard"].pattern, re.IGNORECASE)
    known = {_identity(match): each for each in editions.values() if (match := pattern.fullmatch(each.code))}
    cited: dict[tuple[str, str], Json] = {}
    for source in sources:
        text = narrow(source.text)
        for match in pattern.finditer(text):
            if (identity := _identity(match)) in cited:
                continue
            edition = known.get(identity)
            if edition:
                status, message = _standing(edition, editions, day)
            elif others := ", ".join(each.code for (number, _), each in known.items() if number == identity[0]):
                status = "unknown"
                message = say(f"drafting.standard.{'other_edition' if identity[1] else 'no_year'}", known=others)
            else:
                status, message = "unknown", say("drafting.standard.unknown")
            before = re.split(r"[;。\n]", text[max(match.start() - 200, 0) : match.start()])[-1]
            quoted = replace(source, text=before + re.split(r"[;。\n]", text[match.start() : match.end() + 60])[0])
            cited[identity] = {
                "code": edition.code if edition else match[0],
                "id": edition and edition.id,
                "status": status,
                "until": edition and edition.until,
                "successor": edition and edition.successor,
                "message": message,
                "source": quoted.as_json(),
            }
    dated = {number for number, year in cited if year}
    return [entry for (number, year), entry in cited.items() if year or number not in dated]


def _standing(edition: Edition, editions: dict[str, Edition], day: str | None) -> tuple[str, Words]:
    if edition.until is None:
        return "in_force", say("drafting.standard.in_force")
    message = say("drafting.standard.withdrawn", until=edition.until)
    if name := edition.successor:
        successor = editions[name].code if name in editions else name
        message = say("drafting.standard.replaced", until=edition.until, successor=successor)
    if day and day[:10] <= edition.until:
        message = say("drafting.standard.then_in_force", status=message, date=day[:10])
    return "withdrawn", message
