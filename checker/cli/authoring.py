"""`checker rules`: the commands for amending packs."""

from dataclasses import asdict
from pathlib import Path

from checker.authoring.editor import editor_files
from checker.authoring.examples import run_examples
from checker.batch.finding import schemes_in
from checker.batch.running import tables_of
from checker.cli.printing import print_json, print_text
from checker.errors import Fault, InputError, Place
from checker.files.output import write_whole
from checker.packs.library import Library, open_library
from checker.packs.source import Pack, find_packs
from checker.report.rule_text import diff_text
from checker.words import say


def export(pack: str, folder: Path, force: bool, lang: str) -> None:
    library, target = open_library(), folder / pack
    files = library.named(pack).files
    if target.exists() and not force:
        raise InputError([Fault("forms.filled_in").at(Place(str(target)))])
    for name, content in files.items():
        write_whole(target / name, content)
    _write_editor_files(library, folder)
    print_text(say("input.written", file=target)[lang])


def schemas(folder: Path, rules: list[Path], lang: str) -> None:
    written = _write_editor_files(open_library(rules), folder)
    print_text(*(say("input.written", file=file)[lang] for file in written))


def _write_editor_files(library: Library, folder: Path) -> list[Path]:
    """An editor's own settings are left alone."""
    files = {folder / name: content for name, content in editor_files(library.schemas).items()}
    files = {path: content for path, content in files.items() if path.name != "settings.json" or not path.exists()}
    for path, content in files.items():
        write_whole(path, content)
    return list(files)


def _packs_in(folder: Path | None, library: Library) -> list[Pack]:
    return [library.packs[pack.id] for pack in find_packs(folder)] if folder else list(library.packs.values())


def lint(folder: Path | None, style: str, rules: list[Path], lang: str) -> int:
    from checker.authoring.lint import lint as faults_in  # SymPy takes long to import

    count = len(find_packs(folder)) if folder else len(open_library().packs)
    try:
        library = open_library([*rules, *([folder] if folder else ())], checked=False)
        problems = faults_in(_packs_in(folder, library), library)
    except InputError as error:
        problems = error.problems
    if style == "json":
        print_json([problem.as_json() for problem in problems])
    else:
        summary = say("lint.summary", packs=count, count=len(problems))[lang]
        print_text(*(problem.text(lang) for problem in problems), summary)
    return 1 if problems else 0


def test(folder: Path | None, rules: list[Path], lang: str) -> int:
    library = open_library([*rules, *([folder] if folder else ())])
    outcomes = [outcome for pack in _packs_in(folder, library) for outcome in run_examples(pack, library)]
    failures = [outcome for outcome in outcomes if outcome.problems]
    for outcome in failures:
        print_text(outcome.subject, *(f"  {problem.text(lang)}" for problem in outcome.problems))
    print_text(say("rules.examples_run", passed=len(outcomes) - len(failures), failed=len(failures))[lang])
    return 1 if failures else 0


def diff(old: str, new: str, schemes: Path | None, style: str, lang: str) -> None:
    from checker.authoring.diff import Side, compare  # SymPy takes long to import
    from checker.authoring.impact import Impact

    sides = Side.open(old), Side.open(new)
    changes = [asdict(change) for change in compare(*sides)]
    found = schemes_in(schemes) if schemes else []
    tables = {table for path in found for table in tables_of(path, sides[0].library)}
    archive = list(map(Impact(*sides).on, (p for p in found if p.resolve() not in tables))) if schemes else None
    if style == "json":
        print_json({"changes": changes, "schemes": archive})
    else:
        print_text(diff_text(changes, archive, lang))
