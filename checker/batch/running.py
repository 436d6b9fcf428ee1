"""Checking schemes one after another or side by side. The outcomes come in order, and no file can stop the others."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.batch.printout import Printout
from checker.batch.tuning import before_scheme, resume_sweeping
from checker.engine.decisions import Review
from checker.engine.result import FORMAT, evaluate
from checker.errors import Fault, InputError, Place, Problem
from checker.files import workbook
from checker.files.folder import Folder
from checker.forms.documents import NotAForm
from checker.forms.opening import open_scheme
from checker.packs.library import Library, open_library
from checker.report import OPINIONS, WRITERS
from checker.scheme.reader import read_scheme

if TYPE_CHECKING:
    from checker.batch.summary import Rows

_MOST_CAUSE = 200
"""Characters of a crash's message."""


class Job(NamedTuple):
    path: Path
    found: bool = False
    """In a folder, and not named by the user."""
    ending: str = ""
    """Added to the names of its reports, to tell them from other schemes'."""

    def named(self, files: Sequence[Path]) -> list[Path]:
        return [file.with_stem(file.stem + self.ending) for file in files]


class Request(NamedTuple):
    """What is asked for every scheme of a run."""

    rules: tuple[Path, ...] = ()
    lang: str = "en"
    printout: Printout = Printout()
    reports: Sequence[Path] = ()
    opinions: Sequence[Path] = ()
    templates: Path | None = None
    suggest: bool = False
    review: Review | None = None
    summary: bool = False


class Outcome:
    """All that leaves the process that checked a scheme. The result itself stays there."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.verdict: str | None = None
        self.printed = b""
        self.problems: list[Problem] = []
        self.reports: dict[Path, bytes] = {}
        self.rows: Rows = {}
        """For the summary, if one is asked for."""
        self.tables: set[Path] = set()
        """The files that the scheme points to."""
        self.no_scheme = False
        self.earlier_summary = False

    def size(self) -> int:
        return len(self.printed) + sum(map(len, self.reports.values()))


def run_all(jobs: Sequence[Job], request: Request, library: Library, processes: int) -> Iterator[Outcome | None]:
    """A workbook in a folder that is no scheme is held back, as None, and comes last unless a scheme points to it."""
    workbooks = {job.path.resolve() for job in jobs if job.found and job.path.suffix.lower() in workbook.SUFFIXES}
    held: list[Outcome] = []
    tables: set[Path] = set()
    for outcome in _outcomes(jobs, request, library, min(processes, len(jobs))):
        tables |= outcome.tables & workbooks
        if outcome.no_scheme and outcome.job.found:
            if not outcome.earlier_summary:
                held.append(outcome)
            yield None
        else:
            yield outcome
    yield from (outcome for outcome in held if outcome.job.path.resolve() not in tables)


def tables_of(path: Path, library: Library) -> set[Path]:
    """The files that a scheme points to, without checking it."""
    folder = Folder(path.parent)
    with suppress(InputError):
        read_scheme(open_scheme(path, library.schemas, folder), library.schemas)
    return folder.named


def _outcomes(jobs: Sequence[Job], request: Request, library: Library, processes: int) -> Iterator[Outcome]:
    if processes > 1:
        from checker.batch.pool import in_processes

        yield from in_processes(jobs, partial(_run_in_worker, request), partial(_killed, request), processes)
    else:
        yield from (_run(job, request, library) for job in jobs)


_library_of_worker = cache(open_library)


def _run_in_worker(request: Request, job: Job) -> Outcome:
    resume_sweeping()
    return _run(job, request, _library_of_worker(request.rules))


def _run(job: Job, request: Request, library: Library) -> Outcome:
    """A scheme keeps its verdict when only a report on it fails."""
    before_scheme()
    outcome, folder, result = Outcome(job), Folder(job.path.parent), None
    try:
        root = open_scheme(job.path, library.schemas, folder)
        result = evaluate(root, library, suggest=request.suggest, review=request.review, lazy=True)
        outcome.printed = request.printout.of(result, request.lang)
        outcome.verdict = result["verdict"]
        for writers, files in ((WRITERS, request.reports), (OPINIONS, request.opinions)):
            for file in job.named(files):
                outcome.reports[file] = writers[file.suffix.lower()](result, request.lang, request.templates)
    except InputError as error:
        outcome.problems = error.problems
        if isinstance(error, NotAForm):
            outcome.no_scheme, outcome.earlier_summary = True, error.ours
    except Exception as error:
        outcome.problems = [_crash(job, f"{type(error).__name__}: {error}")]
    outcome.tables = folder.named
    return _completed(outcome, result if outcome.verdict else None, request)


def _killed(request: Request, job: Job) -> Outcome:
    outcome = Outcome(job)
    outcome.problems = [_crash(job, "killed")]
    return _completed(outcome, None, request)


def _crash(job: Job, cause: str) -> Problem:
    return Fault("batch.crashed", cause=cause[:_MOST_CAUSE]).at(Place(str(job.path)))


def _completed(outcome: Outcome, result: dict[str, Any] | None, request: Request) -> Outcome:
    file = str(outcome.job.path)
    if result is None:
        errors = [problem.as_json() for problem in outcome.problems]
        refusal = {"format": FORMAT, "verdict": None, "scheme": {"file": file}, "errors": errors, "findings": []}
        outcome.printed = request.printout.of(refusal, request.lang)
    if request.summary:
        from checker.batch.summary import rows_of

        outcome.rows = rows_of(file, result, outcome.problems, request.lang)
    return outcome
