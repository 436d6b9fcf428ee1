"""Templates, shipped or a user's own. All run in Jinja2's sandbox and can change nothing that they are given."""

import traceback
from functools import lru_cache
from pathlib import Path

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from checker.errors import Fault, InputError, Place
from checker.report.wording import printable
from checker.resources import REPORTS


@lru_cache(maxsize=8)
def environment(*folders: Path, kept: bool = True) -> ImmutableSandboxedEnvironment:
    """A template comes from the first folder that has it. Unless `kept`, it is looked for anew each time."""
    return ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(folders),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        cache_size=400 if kept else 0,
    )


def fill(name: str, own: Path | None, /, **context: object) -> str:
    """`own` is laid out like reports/, and a file in it takes the place of the shipped one."""
    if own and not own.is_dir():
        raise InputError([Fault("book.no_templates").at(Place(str(own)))])
    folders = (folder / "html" for folder in (own, REPORTS) if folder)
    try:
        return printable(environment(*folders, kept=not own).get_template(name).render(context))
    except Exception as error:
        if own is None or isinstance(error, InputError):
            raise
        raise InputError([Fault("book.template", cause=error).at(_place(error, own))]) from None


def _place(error: Exception, own: Path) -> Place:
    if isinstance(error, TemplateSyntaxError):
        return Place(error.filename, error.lineno)
    frames = [f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).is_relative_to(own)]
    return Place(frames[-1].filename, frames[-1].lineno) if frames else Place(str(own))
