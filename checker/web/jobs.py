"""What the page can ask of a worker."""

import base64
import datetime
import math
import traceback
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from checker.engine.decisions import Review, decide, read_review
from checker.engine.memory import Memory
from checker.engine.plain import Json
from checker.engine.resubmission import compare
from checker.engine.result import evaluate
from checker.errors import Fault, InputError, Place
from checker.files.nodes import parse_yaml, read_yaml
from checker.forms.convert import SUFFIXES, convert
from checker.forms.documents import document_kind
from checker.forms.opening import parse_scheme
from checker.forms.review_file import review_text
from checker.packs.library import open_library
from checker.report import OPINIONS, WRITERS
from checker.report.resubmission import comparison_groups, comparison_warnings
from checker.report.rule_text import flips
from checker.report.wording import Voice
from checker.resources import EXAMPLES
from checker.scheme.reader import read_scheme
from checker.web import editing, fields, findings
from checker.web.asking import Ask, part, read_body, upload
from checker.web.desks import Desks
from checker.web.mending import form_data
from checker.web.pages import render
from checker.web.replies import Reply, as_json, failed, refused
from checker.web.workers import Job
from checker.words import say

_JOBS: dict[str, Callable[[Ask], Json | Reply]] = {}


def perform(job: Job, rules: Sequence[Path], desks: Desks) -> Reply:
    if job.name not in _JOBS:
        return failed("not_found", job.lang, 404)
    try:
        library = open_library(rules, checked=False)
        answer = _JOBS[job.name](Ask(read_body(job.body), job.lang, library, rules, desks.of(job.desk)))
        return answer if isinstance(answer, Reply) else as_json(answer)
    except InputError as error:
        return refused(error.problems, job.lang)
    except Fault as fault:
        return refused([fault.at(Place())], job.lang)
    except Exception:
        traceback.print_exc()
        return failed("broken", job.lang, 500)


def _job(function: Callable[[Ask], Json | Reply]) -> Callable[[Ask], Json | Reply]:
    _JOBS[function.__name__.lstrip("_")] = function
    return function


@cache
def _examples() -> dict[str, tuple[Path, str, list[str]]]:
    """The file, the project and the types of work, by name. No other file is ever opened by a name from the page."""
    found = {}
    for path in sorted(EXAMPLES.rglob("*.yaml"), key=lambda path: (len(path.parts), path.stem)):
        root = read_yaml(path)
        works = root.get("works").value
        types = [work.get("type").text for work in works] if isinstance(works, list) else []
        name = path.relative_to(EXAMPLES).with_suffix("").as_posix()
        found[name] = path, root.get("project").get("name").text, list(dict.fromkeys(types))
    return found


@_job
def _start(ask: Ask) -> Json:
    schemas, lang = ask.library.schemas, ask.lang
    types = {name: schemas.work_type(name).schema["label"][lang] for name in schemas.type_names}
    comma = say("report.comma")[lang]
    examples = [
        [name, f"{comma.join(types.get(each, each) for each in own)} · {project if lang == 'zh' and project else name}"]
        for name, (_, project, own) in _examples().items()
    ]
    packs = [
        [pack.id, " ".join(filter(None, (pack.manifest.data.get("code"), pack.manifest.data["title"][lang])))]
        for pack in ask.library.packs.values()
    ]
    return {"types": list(types.items()), "examples": examples, "packs": packs}


@_job
def _forms(ask: Ask) -> Json:
    wanted = part(ask.body, "types", list)
    names = [name for name in ask.library.schemas.type_names if name in wanted]
    works = {name: fields.work_form(name, ask.library, ask.lang) for name in names}
    return {"scheme": fields.scheme_form(ask.library, ask.lang), "works": works}


@_job
def _open(ask: Ask) -> Json:
    content, name = upload(ask.body)
    if not document_kind(content, name):
        return _opened(ask, content, name)
    from checker.web import drafts

    return drafts.opened(ask, content, name)


@_job
def _example(ask: Ask) -> Json:
    if ask.text("name") not in _examples():
        raise Fault("web.bad_request", name="name")
    path = _examples()[ask.text("name")][0]
    return _opened(ask, path.read_bytes(), path.name)


def _opened(ask: Ask, content: bytes, name: str) -> Json:
    schemas = ask.library.schemas
    data = form_data(read_scheme(parse_scheme(content, name, schemas), schemas), schemas)
    return {"name": name, "content": base64.b64encode(content).decode(), "data": data}


@_job
def _check(ask: Ask) -> Json:
    result, review = ask.result(), ask.review()
    void = findings.without_effect(result, review.decisions if review else [], ask.lang)
    return findings.listing(result, ask.lang) | {"void": void}


@_job
def _trace(ask: Ask) -> Json:
    work, rule, kind = map(ask.text, ("work", "rule", "kind"))
    return {"html": findings.trace(ask.result(), work, rule, kind, ask.body.get("item"), ask.lang)}


@_job
def _suggest(ask: Ask) -> Json:
    return {"html": findings.suggestions(ask.result(suggest=True), ask.lang)}


@_job
def _apply(ask: Ask) -> Json:
    value = ask.body.get("value")
    if not isinstance(value, int | float) or not math.isfinite(value):
        raise Fault("web.bad_request", name="value")
    key = editing.key_of(ask.text("path"))
    return {"data": editing.with_value(ask.sound(ask.root()), key, value, ask.library.schemas)}


@_job
def _paste(ask: Ask) -> Json:
    data, key, name = part(ask.body, "data", dict), editing.key_of(ask.text("path")), say("web.pasted")[ask.lang]
    return {"rows": editing.pasted_rows(data, key, ask.text("text"), name, ask.library.schemas)}


def _suffix(ask: Ask, known: Sequence[str]) -> str:
    if ask.text("suffix") not in known:
        raise Fault("web.bad_request", name="suffix")
    return ask.text("suffix")


@_job
def _save(ask: Ask) -> Reply:
    root, suffix = ask.root(), _suffix(ask, SUFFIXES)
    content = convert(root, Path(f"scheme{suffix}"), ask.library.schemas, ask.lang)  # refused if a value would be lost
    if not ask.body.get("notes"):
        return Reply(content)
    from checker.web import drafts

    return Reply(drafts.with_notes(ask, root, suffix))


@_job
def _report(ask: Ask) -> Reply:
    writers = OPINIONS if ask.text("document") == "opinion" else WRITERS
    return Reply(writers[_suffix(ask, list(writers))](ask.result(bool(ask.body.get("suggest"))), ask.lang))


@_job
def _decide(ask: Ask) -> Json:
    result, given = ask.result(), part(ask.body, "decision", dict)
    review = ask.review() or Review(result["scheme"]["sha256"])
    review.decisions.append(decide(result, given | {"date": datetime.date.today().isoformat()}))
    return {"review": review.as_data()}


@_job
def _open_review(ask: Ask) -> Json:
    return {"review": read_review(parse_yaml(*upload(ask.body))).as_data()}


@_job
def _save_review(ask: Ask) -> Reply:
    return Reply(review_text(ask.review() or Review(ask.sound(ask.root()).sha256)))


@_job
def _compare(ask: Ask) -> Json:
    """Findings are compared as submitted. Decisions are then applied to the quantities already computed."""
    resubmitted, memory = ask.root("resubmitted"), Memory()
    found = compare(ask.root(), resubmitted, ask.library, memory)
    voice = Voice(ask.lang)
    told = {"groups": comparison_groups(found, voice), "warnings": comparison_warnings(found, voice)}
    verdicts, noes = [found[side]["verdict"] for side in ("old", "new")], []
    if review := ask.review():
        new = evaluate(resubmitted, ask.library, review=review, memory=memory)
        verdicts, noes = [ask.result()["verdict"], new["verdict"]], findings.noes(new, review.decisions, ask.lang)
    return {"html": render("comparison", ask.lang, verdicts=verdicts, reviewed=bool(review), noes=noes, **told)}


@_job
def _book(ask: Ask) -> Reply:
    from checker.authoring.description import describe_pack
    from checker.report.book import render as book

    pack = describe_pack(ask.library.named(ask.text("pack")), ask.library)
    return Reply(book(pack, ask.lang).encode(), "text/html; charset=utf-8")


@_job
def _amendable(ask: Ask) -> Json:
    from checker.web import trial  # it brings in SymPy

    return {"targets": trial.amendable(ask.library.named(ask.text("pack")), ask.lang)}


@_job
def _override(ask: Ask) -> Json:
    from checker.web import trial

    pack, files = ask.library.named(ask.text("pack")), part(ask.body, "files", dict)
    return {"files": trial.with_override(pack, ask.text("kind"), ask.text("id"), files)}


@_job
def _trial(ask: Ask) -> Json:
    from checker.web import trial

    found = trial.tried(ask)
    flipped = list(flips(found["impact"], ask.lang)) if found["impact"] else []
    return {"problems": found["problems"], "html": render("trial", ask.lang, flips=flipped, **found)}


@_job
def _supplement(ask: Ask) -> Reply:
    from checker.web import trial

    return Reply(trial.archive(ask), "application/zip")
