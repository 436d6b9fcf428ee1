"""A supplement that is being written on the page. It exists in a temporary folder for as long as it is tried."""

import io
import re
import textwrap
import zipfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from checker.authoring.diff import Side, compare
from checker.authoring.examples import run_examples
from checker.authoring.impact import Impact
from checker.authoring.lint import lint
from checker.cache import unwritten
from checker.engine.plain import Json
from checker.errors import Fault, InputError, Place, Problem
from checker.files.nodes import Node
from checker.forms.plain import Data, yaml_text
from checker.packs.amendments import quantity_id
from checker.packs.library import Library
from checker.packs.source import EDITIONS, MANIFEST, Pack, find_packs
from checker.packs.written import Written
from checker.resources import RULES
from checker.web.asking import Ask, part
from checker.web.replies import told
from checker.words import say

RULE_FILE = "changes.yaml"
_MOST_CHARACTERS = 200_000
_OFFERED = ("strength", "when", "unless", "require", "ask", "formula", "takes", "table", "unit", "examples")


def _targets(pack: Pack) -> list[tuple[str, str, Written]]:
    """Not a name that the pack defines twice: a copy of the one would take the place of both."""
    counts = Counter(entry[:2] for entry in _entries(pack))
    return [entry for entry in _entries(pack) if counts[entry[:2]] == 1]


def _entries(pack: Pack) -> Iterator[tuple[str, str, Written]]:
    for block in pack.blocks:
        for check in block.each("checks"):
            yield "checks", check.data["id"], check
        for name in block.data.get("let", ()):
            if not {"formula", "table"}.isdisjoint((quantity := block.quantity("let", name)).data):
                yield "let", quantity_id(block, name), quantity


def amendable(pack: Pack, lang: str) -> list[Json]:
    """Each check and quantity, with its place as the rule book prints it."""
    found = []
    for kind, target, written in () if pack.amends else _targets(pack):
        place = written.place()
        where = f"{Path(place.file or '').relative_to(pack.folder).as_posix()}:{place.line}"
        found.append({"kind": kind, "id": target, "title": written.data.get("title", {}).get(lang, ""), "at": where})
    return found


def _plain(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {key: _plain(value) for key, value in node.value.items()}
    if isinstance(node.value, list):
        return [_plain(item) for item in node.value]
    if (
        node.kind == "unquoted"
        and node.value
        and re.fullmatch(r"true|false|-?(0|[1-9]\d{0,9})(\.\d{0,9}[1-9])?", node.value)
    ):
        return {"true": True, "false": False}.get(node.value) if node.value.isalpha() else _number(node.value)
    return node.value


def _number(text: str) -> float:
    return float(text) if "." in text else int(text)


def with_override(pack: Pack, kind: str, target: str, files: Json) -> Json:
    """The supplement's files, with a copy of one rule added to edit. What has been typed stays as it is."""
    if not (written := next((each for *name, each in _targets(pack) if name == [kind, target]), None)):
        raise Fault("web.bad_request", name="id")
    own = {key: _plain(written.node(key)) or written.data[key] for key in _OFFERED if key in written.data}
    examples = own.pop("examples", None)
    body = yaml_text(own, flow=None if "table" in own else False) + (
        yaml_text({"examples": examples}) if examples else ""
    )
    head = "    " + next(iter(yaml_text({target: {"": []}}).splitlines())) + "\n"
    text = str(files.get(RULE_FILE) or "")
    if head not in text:
        text = text if re.search(r"(?m)^override: *\n", text) else f"override:\n{text}"
        if not re.search(rf"(?m)^  {kind}: *\n", text):
            text = re.sub(r"(?m)^override: *\n", f"override:\n  {kind}:\n", text, count=1)
        block = head + textwrap.indent(body, " " * 6)
        text = re.sub(rf"(?m)^  {kind}: *\n", lambda found: found[0] + block, text, count=1)
    code = pack.manifest.data.get("code") or pack.manifest.data["title"]
    manifest = {
        "format": 1, "id": f"{pack.id}-local", "title": say("web.supplement_title", code=code),
        "kind": pack.manifest.data["kind"], "amends": pack.id, "works": list(pack.works),
    }  # fmt: skip
    return {MANIFEST: files.get(MANIFEST) or yaml_text(manifest), RULE_FILE: text}


def _texts(ask: Ask) -> dict[str, bytes]:
    files = part(ask.body, "files", dict)
    texts = {name: part(files, name, str) for name in (MANIFEST, RULE_FILE)}
    if sum(map(len, texts.values())) > _MOST_CHARACTERS:
        raise Fault("web.long_supplement", most=f"{_MOST_CHARACTERS:,}")
    return {name: text.encode(errors="replace") for name, text in texts.items()}


def _own(problem: Problem, folder: Path) -> Problem:
    """Without the name of the temporary folder."""

    def short(text: str) -> str:
        return re.sub(re.escape(str(folder)) + r"[/\\]?", "", text)

    message, fix = (
        {lang: short(text) for lang, text in (words or {}).items()} for words in (problem.message, problem.fix)
    )
    return Problem(replace(problem.place, file=short(problem.place.file or "") or None), message, fix or None)


@contextmanager
def _on_trial(ask: Ask) -> Iterator[tuple[Pack, Library]]:
    """The library is made for this request alone, and nothing of it is cached."""
    with TemporaryDirectory(prefix="checker-") as name, unwritten():
        folder = Path(name)
        for file, content in _texts(ask).items():
            (folder / file).write_bytes(content)
        try:
            pack = Pack(folder)
            if pack.id in ask.library.packs or not pack.amends:
                raise InputError([Fault("web.not_a_supplement").at(Place(MANIFEST, pack.manifest.place("id").line))])
            library = Library(find_packs(RULES, trusted=True), [*ask.library.added.values(), pack], _lists(ask.rules))
            if problems := library.faults([pack]):
                raise InputError(problems)
            yield pack, library
        except InputError as error:
            raise InputError(_own(problem, folder) for problem in error.problems) from None


def _lists(folders: Sequence[Path]) -> list[Path]:
    return [path for folder in (RULES, *folders) if (path := folder / EDITIONS).is_file()]


def tried(ask: Ask) -> Json:
    """What lint and the examples say of a supplement that loads, what it changes, and what that does to the scheme."""
    data: Data | None = part(ask.body, "data", dict) if ask.body.get("data") else None
    with _on_trial(ask) as (pack, library):
        problems = [*lint([pack], library), *(p for outcome in run_examples(pack, library) for p in outcome.problems)]
        sides = Side(ask.library, [ask.library.named(str(pack.amends))]), Side(library, [pack])
        return {
            "problems": [told(_own(problem, pack.folder), ask.lang) for problem in InputError(problems).problems],
            "changes": [change for change in compare(*sides) if change.subject != "pack"],
            "impact": Impact(*sides).on(data) if data else None,
        }


def archive(ask: Ask) -> bytes:
    """A folder for `--rules`, zipped. A supplement that does not load is refused."""
    with _on_trial(ask) as (pack, _), io.BytesIO() as stream:
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as folder:
            for name, content in pack.files.items():
                folder.writestr(f"{pack.id}/{name}", content)
        return stream.getvalue()
