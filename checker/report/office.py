"""What an office may put in its own folder of templates besides pages: wording, pictures and its review policy."""

import base64
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

from checker.engine.plain import Json
from checker.errors import Fault, InputError, Place, Problem, suggest
from checker.files.nodes import Node, read_bytes, read_yaml
from checker.packs.model import BINDING
from checker.report.wording import Voice
from checker.resources import REPORTS
from checker.words import LANGUAGES, catalogue

_CATALOGUES = ("report", "terms")
_PICTURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


def voice_of(lang: str, own: Path | None) -> Voice:
    """With the entries of `own`/messages in place of the shipped ones."""
    wording: dict[tuple[str, str], str] = {}
    problems: list[Problem] = []
    for name in _CATALOGUES:
        if own and (file := own / "messages" / f"{name}.yaml").is_file():
            problems += _read(read_yaml(file), catalogue(name), name, wording)
    if problems:
        raise InputError(problems)
    return Voice(lang, {key: text for (key, language), text in wording.items() if language == lang})


def _read(node: Node, shipped: Json, path: str, wording: dict[tuple[str, str], str]) -> Iterator[Problem]:
    if not isinstance(node.value, dict):
        if node.value is not None:
            yield Fault("documents.wording_shape").at(node.place(path))
        return
    for key, entry in node.value.items():
        if key not in shipped:
            yield Fault("documents.wording_key", hint=suggest(key, shipped)).at(entry.place(f"{path}.{key}"))
        elif key not in LANGUAGES:
            yield from _read(entry, shipped[key], f"{path}.{key}", wording)
        elif isinstance(entry.value, str) and _blanks(entry.value) <= _blanks(shipped[key]):
            wording[path, key] = entry.value
        else:
            known = _blanks(shipped[key])
            names = " ".join(f"{{{name}}}" for name in sorted(known)) or "—"
            yield Fault("documents.wording_blanks", names=names).at(entry.place(f"{path}.{key}"))


def _blanks(text: str) -> set[str]:
    try:
        parts = list(Formatter().parse(text))
    except ValueError:
        return {text}
    return {f"{name}{spec}{conversion or ''}" for _, name, spec, conversion in parts if name is not None}


def rejecting(own: Path | None) -> list[str]:
    """The strengths whose failure makes the opinion propose 不通过."""
    file = next(path for folder in (own, REPORTS) if folder and (path := folder / "opinion.yaml").is_file())
    listed = read_yaml(file).get("reject_if_failed")
    if not isinstance(listed.value, list) or any(entry.text not in BINDING for entry in listed.value):
        place = Place(str(file), listed.line, "reject_if_failed")
        raise InputError([Fault("documents.policy", strengths=", ".join(BINDING)).at(place)])
    return [entry.text for entry in listed.value]


def picture(own: Path | None, name: str) -> str:
    """A PNG or JPEG file of the folder, as the `src` of an image."""
    file = (own or REPORTS) / name
    if file.resolve().is_relative_to((own or REPORTS).resolve()):
        content = read_bytes(file)
        for start, kind in _PICTURES.items():
            if content.startswith(start):
                return f"data:{kind};base64,{base64.b64encode(content).decode()}"
    raise InputError([Fault("documents.picture").at(Place(str(file)))])
