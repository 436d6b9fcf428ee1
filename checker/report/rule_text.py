"""Rules, and changes to them, as text for the terminal."""

from collections.abc import Iterator, Sequence

import yaml

from checker.engine.plain import Json
from checker.errors import Place, Problem
from checker.expr.numbers import digits_to_tell, show
from checker.report.wording import Voice
from checker.words import say


def flow(data: object) -> str:
    """On one line, as it would be typed."""
    text = yaml.safe_dump(data, default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6)
    return text.removesuffix("...\n").strip().replace("'", "")


def rule_text(rule: Json, lang: str) -> str:
    def word(key: str, **values: object) -> str:
        return say(key, **values)[lang]

    repeal = rule["repeal"]
    facts = {
        "strength": word(f"terms.strength.{rule['strength']}"),
        "mandatory_until": rule["mandatory_until"],
        "phases": ", ".join(word(f"terms.phase.{phase}") for phase in rule["phases"]),
        "for_each": ", ".join(rule["for_each"]),
        "when": rule["when"] and rule["when"]["formula"],
        "require": rule["require"] and rule["require"]["formula"],
        "question": rule["question"] and rule["question"][lang],
        "repealed": repeal and word("input.repealed", **repeal),
        "written": f"{rule['file']}:{rule['line']} ({rule['written_by']})",
    }
    sections = {
        "doubts": [f"{doubt['when']['formula']}\n    {doubt['text'][lang]}" for doubt in rule["doubts"]],
        "quantities": ["\n    ".join(_quantity(quantity, lang)) for quantity in rule["quantities"]],
        "inputs": [f"{each['path']}  {each['title'][lang]}{_unit(each, lang)}" for each in rule["inputs"]],
        "notes": [_note(note, lang) for owner in (rule, *rule["quantities"]) for note in owner["notes"]],
        "examples": [_example(example) for example in rule["examples"]],
    }
    lines = [f"{rule['id']}  {rule['title'][lang]}"]
    lines += [f"{word(f'book.{name}')}: {fact}" for name, fact in facts.items() if fact]
    for name, entries in sections.items():
        lines += ["", word(f"book.{name}"), *(f"  {entry}" for entry in entries)] if entries else []
    return "\n".join(lines)


def _unit(entry: Json, lang: str) -> str:
    return f" [{Voice(lang).unit(entry['unit'])}]" if entry["unit"] else ""


def _quantity(quantity: Json, lang: str) -> Iterator[str]:
    name = quantity["name"] + (f"({', '.join(quantity['parameters'])})" if quantity["parameters"] else "")
    yield f"{name} = {quantity['formula'] or '?'}{_unit(quantity, lang)}"
    yield from map(flow, (quantity["table"] or {}).get("rows", ()))
    texts = (words[lang] for words in (quantity["title"], quantity["review"]) if words)
    yield "  ".join([*texts, f"{quantity['file']}:{quantity['line']}"])


def _note(note: Json, lang: str) -> str:
    return f"{say('terms.note.' + note['kind'])[lang]}: {note['text'][lang]}"


def _example(example: Json) -> str:
    setting = {key: value for key, value in example.items() if key not in ("source", "expect")}
    return f"{example['source']}\n    {flow(setting)} → {flow(example['expect'])}"


def diff_text(changes: Sequence[Json], archive: Sequence[Json] | None, lang: str) -> str:
    lines = [] if changes else [say("diff.nothing")[lang]]
    for subject in ("pack", "rule", "quantity"):
        if found := [change for change in changes if change["subject"] == subject]:
            lines.append(say(f"diff.subject.{subject}")[lang])
        for change in found:
            title = change["title"][lang] if change["title"] else ""
            lines.append(f"  {say('diff.kind.' + change['kind'])[lang]}: {change['id']}  {title}".rstrip())
            lines += [f"      {detail[lang]}" for detail in change["details"]]
    if archive is not None:
        lines += [line for scheme in archive for line in _impact(scheme, lang)]
        counts = {
            "schemes": len(archive),
            "verdicts": sum(scheme["old"] != scheme["new"] for scheme in archive),
            "findings": sum(len(scheme["findings"]) for scheme in archive),
            "unusable": sum(bool(scheme["errors"]) for scheme in archive),
        }
        lines += ["", say("diff.archive", **counts)[lang]]
    return "\n".join(lines)


def _impact(scheme: Json, lang: str) -> Iterator[str]:
    if not scheme["errors"] and not scheme["findings"] and scheme["old"] == scheme["new"]:
        return
    verdicts = (say(f"terms.verdict.{v}" if v else "diff.unusable")[lang] for v in (scheme["old"], scheme["new"]))
    yield f"\n{scheme['file']}: {' → '.join(dict.fromkeys(verdicts))}"
    yield from (f"  {line}" for line in flips(scheme, lang))


def flips(scheme: Json, lang: str) -> Iterator[str]:
    """What a change of rules does to one scheme: a text for each error, and for each finding that changes."""
    for error in scheme["errors"]:
        yield Problem(Place(error["file"], error["line"], error["field"]), error["message"]).text(lang)
    for finding in scheme["findings"]:
        subject = " ".join(filter(None, (finding["work"], finding["rule"], finding["item"], finding["title"][lang])))
        yield f"{subject}: {_standing(finding['old'], lang)} → {_standing(finding['new'], lang)}"


def _standing(state: Json | None, lang: str) -> str:
    if state is None:
        return say("diff.absent")[lang]
    notes, sides = [say(f"terms.strength.{state['strength']}")[lang]], [state["value"], state["limit"]]
    if all(isinstance(side, float) for side in sides):
        value, limit = (f"{show(x, digits_to_tell(sides))} {Voice(lang).unit(state['unit'])}".strip() for x in sides)
        notes.append(say("diff.against", value=value, limit=limit)[lang])
    return f"{say('terms.status.' + state['status'])[lang]} ({'; '.join(notes)})"
