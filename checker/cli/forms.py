"""`checker template` and `checker convert`."""

from pathlib import Path

from checker.cli.printing import remark, write_output
from checker.errors import Fault, InputError, Place, suggest
from checker.files.folder import Folder
from checker.files.nodes import read_bytes
from checker.files.output import refuse_overwriting, require_suffix
from checker.forms import convert as converting
from checker.forms import template as templates
from checker.forms.documents import document_kind
from checker.forms.opening import parse_scheme
from checker.packs.library import Library, open_library
from checker.scheme.reader import type_named
from checker.words import say


def template(work_type: str, file: Path, rules: list[Path], lang: str) -> None:
    suffix, library = require_suffix(file, templates.SUFFIXES), open_library(rules)
    if not (found := type_named(work_type, library.schemas)):
        hint = suggest(work_type, library.schemas.type_names)
        raise Fault("input.not_a_choice", text=work_type, hint=hint)
    content = templates.template(found.name, suffix, library, lang)
    if file.is_file() and read_bytes(file) not in (b"", content):
        raise InputError([Fault("forms.filled_in").at(Place(str(file)))])
    write_output(file, content, lang)


def convert(source: Path, target: Path, rules: list[Path], lang: str) -> None:
    if document_kind(content := read_bytes(source), str(source)) == "docx":
        _draft(content, source, target, open_library(rules), lang)
        return
    require_suffix(target, converting.SUFFIXES)
    schemas, folder = open_library(rules).schemas, Folder(source.parent)
    written = converting.convert(parse_scheme(content, str(source), schemas, folder), target, schemas, lang)
    refuse_overwriting([target], [source, *folder.named])
    write_output(target, written, lang)


def _draft(content: bytes, source: Path, target: Path, library: Library, lang: str) -> None:
    from checker.drafting import draft_from_word, output

    suffix = require_suffix(target, output.SUFFIXES)
    refuse_overwriting([target], [source])
    draft = draft_from_word(content, str(source), library)
    written = output.write_draft(draft, suffix, library.schemas, lang)
    if target.is_file() and read_bytes(target) not in (b"", written):
        raise InputError([Fault("drafting.exists").at(Place(str(target)))])
    write_output(target, written, lang)
    remark(draft.summary[lang], say("drafting.confirm")[lang])
