"""`checker rules`: the commands that read packs."""

from collections import Counter
from pathlib import Path
from typing import Any

from checker.authoring.description import describe_pack, describe_rule
from checker.authoring.reference import fields_page, overview_page
from checker.cli.printing import print_json, print_text
from checker.cli.work_types import chosen_type
from checker.errors import Fault, suggest_rule
from checker.files.output import require_suffix, write_whole
from checker.packs.ledger import ledger
from checker.packs.library import open_library
from checker.report.rule_text import rule_text
from checker.scheme.schemas import SCHEME
from checker.words import say


def list_rules(style: str, rules: list[Path], lang: str) -> None:
    library = open_library(rules)
    rule_sets = [each for pack in library.packs.values() for each in library.all_rules(pack).values()]
    checks = {check.id: (each.pack, check) for each in rule_sets for check in each.checks}.values()
    if style == "json":
        print_json(
            [
                {"id": c.id, "pack": pack, "clause": c.clause, "strength": c.strength, "kind": c.kind, "title": c.title}
                for pack, c in checks
            ]
        )
        return
    for _, check in checks:
        words = (say(f"terms.strength.{check.strength}"), say(f"terms.state.{check.kind}"), check.title)
        print_text(f"{check.id:<28}" + "\t".join(word[lang] for word in words))


def coverage(style: str, rules: list[Path], lang: str) -> None:
    ledgers = {pack.id: ledger(pack) for pack in open_library(rules).packs.values()}
    if style == "json":
        print_json([entry for entries in ledgers.values() for entry in entries])
        return
    for pack, entries in ledgers.items():
        counts = Counter(say(f"terms.state.{entry['state']}")[lang] for entry in entries)
        print_text(f"{pack}: " + ", ".join(f"{state} {count}" for state, count in counts.most_common()))
        for entry in entries:
            reason = f"\t{entry['reason'][lang]}" if entry["reason"] else ""
            print_text(f"  {entry['clause']:<10}{say('terms.state.' + entry['state'])[lang]}{reason}")


def overview(rules: list[Path], lang: str) -> None:
    print_text(overview_page(open_library(rules), lang))


def fields(work_type: str, rules: list[Path], lang: str) -> None:
    schemas = open_library(rules).schemas
    name = chosen_type(work_type, schemas, SCHEME)
    schema = schemas.scheme if name == SCHEME else schemas.work_type(name).schema
    print_text(fields_page(schema, lang))


def show(rule: str, style: str, rules: list[Path], lang: str) -> None:
    library = open_library(rules)
    versions: list[dict[str, Any]] = []
    known = []
    owner = rule.partition("/")[0]
    kin = [pack for pack in library.packs.values() if owner in (pack.id, pack.amends)]
    for pack in kin or library.packs.values():
        for work_type, each in library.all_rules(pack).items():
            known += [check.id for check in each.checks]
            for check in each.checks:
                if check.id == rule:
                    version = describe_rule(check, each, library.schemas.work_type(work_type).row)
                    if version not in versions:
                        versions.append(version)
    if not versions:
        raise Fault("rules.unknown_rule", id=rule, hint=suggest_rule(rule, known))
    if style == "json":
        print_json(versions)
    else:
        print_text("\n\n".join(rule_text(version, lang) for version in versions))


def book(pack: str, file: Path, rules: list[Path], templates: Path | None, lang: str) -> None:
    from checker.report.book import render  # Jinja2 is imported when used

    require_suffix(file, [".html"])
    library = open_library(rules)
    write_whole(file, render(describe_pack(library.named(pack), library), lang, templates).encode())
    print_text(say("input.written", file=file)[lang])
