"""`checker check`."""

import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from checker.batch.finding import is_lock_file, schemes_in
from checker.batch.printout import Printout
from checker.batch.running import Job, Outcome, Request, run_all, tables_of
from checker.cli.printing import complain, print_bytes, remark, write_output
from checker.cli.progress import tracked
from checker.cli.status import UNUSABLE, gravest
from checker.engine.decisions import read_review
from checker.errors import Fault, InputError, Place, Problem
from checker.files.folder import SUFFIXES as TABLE_SUFFIXES
from checker.files.nodes import read_yaml
from checker.files.output import refuse_overwriting, require_suffix
from checker.forms.documents import NotAForm
from checker.forms.opening import open_scheme
from checker.packs.library import Library, new_library
from checker.report import OPINIONS, WRITERS


def check(
    paths: list[Path],
    style: str,
    reports: list[Path],
    opinions: list[Path],
    suggest: bool,
    review: Path | None,
    summary: Path | None,
    processes: int | None,
    rules: list[Path],
    templates: Path | None,
    lang: str,
) -> int:
    library = new_library(rules)
    for files, suffixes in ((reports, WRITERS), (opinions, OPINIONS), ([summary] if summary else [], [".xlsx"])):
        for file in files:
            require_suffix(file, suffixes)
    jobs, empty_folders = _jobs(paths)
    if reports or opinions or summary:
        _guard_inputs(jobs, reports, opinions, summary, library)
    if review and len(jobs) > 1:
        raise Fault("review.one_scheme")
    request = Request(
        rules=tuple(rules),
        lang=lang,
        printout=Printout.on_stdout(style),
        reports=reports,
        opinions=opinions,
        templates=templates,
        suggest=suggest,
        review=read_review(read_yaml(review)) if review else None,
        summary=summary is not None,
    )
    if faulty := bool(empty_folders):
        complain(empty_folders, lang)

    verdicts: Counter[str | None] = Counter()
    rows = []
    outcomes = run_all(jobs, request, library, processes or (_cores() if any(job.found for job in jobs) else 1))
    for outcome in filter(None, tracked(outcomes, len(jobs), lang)):
        verdicts[outcome.verdict] += 1
        if summary:
            rows.append(outcome.rows)
        if problems := _deliver(outcome, lang):
            complain(problems, lang)
            faulty = True

    if not verdicts and not faulty:
        complain([Fault("batch.no_schemes").at(Place(str(paths[0])))], lang)
    elif len(jobs) > 1:
        from checker.batch.summary import tally

        remark(tally(verdicts, lang))
    if summary:
        from checker.batch.summary import workbook

        write_output(summary, workbook(rows, verdicts, lang), lang)
    return UNUSABLE if faulty else gravest(verdicts)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _deliver(outcome: Outcome, lang: str) -> list[Problem]:
    """Write an outcome's reports and print it. Returns its problems, with those of writing."""
    problems = list(outcome.problems)
    for file, content in outcome.reports.items():
        try:
            write_output(file, content, lang)
        except InputError as error:
            problems += error.problems
    print_bytes(outcome.printed)
    return problems


def _jobs(paths: list[Path]) -> tuple[list[Job], list[Problem]]:
    """With a folder or several schemes, `out.html` becomes `out-NAME.html` for each, numbered where names repeat."""
    jobs: list[Job] = []
    empty_folders: list[Problem] = []
    for path in paths:
        try:
            if path.is_dir():
                jobs += (Job(file, found=True) for file in schemes_in(path))
            elif len(paths) == 1 or not is_lock_file(path):
                jobs.append(Job(path))
        except InputError as error:
            empty_folders += error.problems
    if len(jobs) > 1 or any(job.found for job in jobs):
        repeats = len({job.path.stem.casefold() for job in jobs}) < len(jobs)
        jobs = [
            job._replace(ending=f"-{number}-{job.path.stem}" if repeats else f"-{job.path.stem}")
            for number, job in enumerate(jobs, 1)
        ]
    return jobs, empty_folders


def _guard_inputs(
    jobs: Sequence[Job], reports: list[Path], opinions: list[Path], summary: Path | None, library: Library
) -> None:
    """No output may replace a scheme, a table, or another output. An earlier summary may be replaced."""
    books = {file.resolve() for job in jobs for file in job.named(reports)}
    if shared := [file for job in jobs for file in job.named(opinions) if file.resolve() in books]:
        raise InputError([Fault("documents.same_file").at(Place(str(shared[0])))])
    documents, summaries = (
        [file for job in jobs for file in job.named(reports + opinions)],
        [summary] if summary else [],
    )
    outputs = documents + summaries
    earlier = summary.resolve() if summary and _is_summary(summary, library) else None
    refuse_overwriting(outputs, (job.path for job in jobs if not job.found or job.path.resolve() != earlier))
    refuse_overwriting(summaries, documents)
    if any(file.suffix.lower() in TABLE_SUFFIXES and file.exists() and file.resolve() != earlier for file in outputs):
        refuse_overwriting(outputs, (table for job in jobs for table in tables_of(job.path, library)))


def _is_summary(path: Path, library: Library) -> bool:
    try:
        open_scheme(path, library.schemas)
    except InputError as error:
        return isinstance(error, NotAForm) and error.ours
    return False
