"""A scheme file of any format to its nodes."""

from dataclasses import fields
from pathlib import Path

from checker.errors import Fault, InputError, Place
from checker.files import workbook
from checker.files.folder import SUFFIXES, Folder, Root
from checker.files.nodes import Node, parse_yaml, read_bytes
from checker.forms.documents import NotAForm, document_kind, document_refusal
from checker.scheme.schemas import Schemas


def open_scheme(path: Path, schemas: Schemas, folder: Folder | None = None) -> Node:
    """The scheme may point to tables in or under its own folder. `folder` comes to know which it did."""
    return parse_scheme(read_bytes(path), str(path), schemas, folder or Folder(path.parent))


def parse_scheme(content: bytes, file: str, schemas: Schemas, folder: Folder | None = None) -> Node:
    """Without `folder`, as for an upload, the scheme can name no other file."""
    if not content.strip():
        raise InputError([Fault("files.empty").at(Place(file))])
    if kind := document_kind(content, file):
        raise document_refusal(kind, file)
    if workbook.is_workbook(content):
        from checker.forms.reading import read_form

        node = read_form(workbook.read_workbook(content, file, (folder or Folder(Path())).budget), file, schemas)
    elif file.lower().endswith(tuple(suffix for suffix in SUFFIXES if suffix != ".txt")):
        raise NotAForm(file)
    else:
        node = parse_yaml(content, file)
    return Root(**{each.name: getattr(node, each.name) for each in fields(Node)}, folder=folder)
