"""`checker template` and `checker convert`."""

from pathlib import Path

from checker.cli.printing import remark, write_output
from checker.cli.work_types import chosen_type
from checker.errors import Fault, InputError, Place
from checker.files.folder import Folder
from checker.files.nodes import read_bytes
from checker.files.output import refuse_overwriting, require_suffix
from checker.forms import convert as converting
from checker.forms import template as templates
from checker.forms.documents import document_kind
from checker.forms.opening import parse_scheme
from checker.packs.library import Library, open_library
from checker.words import say


def template(work_type: str, file: Path, force: bool, rules: list[Path], lang: str) -> None:
    suffix, library = require_suffix(file, templates.SUFFIXES), open_library(rules)
    _write(file, templates.template(chosen_type(work_type, library.schemas), suffix, library, lang), force, lang)


def convert(source: Path, target: Path, force: bool, rules: list[Path], lang: str) -> None:
    if document_kind(content := read_bytes(source), str(source)) == "docx":
        _draft(content, source, target, force, open_library(rules), lang)
        return
    require_suffix(target, converting.SUFFIXES)
    schemas, folder = open_library(rules).schemas, Folder(source.parent)
    written = converting.convert(parse_scheme(content, str(source), schemas, folder), target, schemas, lang)
    refuse_overwriting([target], [source, *folder.named])
    _write(target, written, force, lang)


def _draft(content: bytes, source: Path, target: Path, force: bool, library: Library, lang: str) -> None:
    from checker.drafting import draft_from_word, output

    suffix = require_suffix(target, output.SUFFIXES)
    refuse_overwriting([target], [source])
    draft = draft_from_word(content, str(source), library)
    _write(target, output.write_draft(draft, suffix, library.schemas, lang), force, lang)
    remark(draft.summary[lang], say("drafting.confirm")[lang])


def _write(file: Path, content: bytes, force: bool, lang: str) -> None:
    """An empty file, or one that says the same, has nothing to lose."""
    size = file.stat().st_size if file.is_file() else 0
    if size and not force and (size != len(content) or read_bytes(file) != content):
        raise InputError([Fault("forms.filled_in").at(Place(str(file)))])
    write_output(file, content, lang)
