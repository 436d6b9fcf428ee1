"""A scheme and a library to one result. Every report is a view of it."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from checker.engine.answers import check_shared_answers, read_answers
from checker.engine.assessment import Assessment
from checker.engine.claims import audit
from checker.engine.decisions import Review, attach, question_seal, with_answers
from checker.engine.memory import Memory
from checker.engine.plain import Json, unit_text
from checker.engine.selection import select
from checker.engine.trace import input_step
from checker.errors import InputError
from checker.files.nodes import Node
from checker.language.frames import Frame
from checker.language.values import Input, Missing, Record
from checker.packs.ledger import ledger
from checker.packs.library import Library
from checker.packs.model import BINDING
from checker.packs.source import Pack
from checker.scheme.reader import read_scheme
from checker.version import __version__
from checker.words import LANGUAGES

FORMAT = 1
STATUSES = ("fail", "error", "needs_review", "missing_data", "pass", "not_applicable")
OPEN = ("error", "needs_review", "missing_data")
_MOST_INPUTS_LISTED = 2000


def evaluate(
    root: Node,
    library: Library,
    trial: Mapping[str, str] | None = None,
    *,
    suggest: bool = False,
    review: Review | None = None,
    memory: Memory | None = None,
    lazy: bool = False,
) -> Json:
    """With `lazy`, the trace on a row of a long list is a sequence that is worked out when first read."""
    scheme = read_scheme(root, library.schemas)
    chosen = [(work, select(scheme, work, library, trial or {})) for work in scheme.works]
    given = [read_answers(scheme, work, selection.rule_sets, library) for work, selection in chosen]
    if len(chosen) == len(scheme.document.data.get("works", ())):
        check_shared_answers(scheme, [rules for _, selection in chosen for rules in selection.rule_sets], library)
    if scheme.document.problems:
        raise InputError(scheme.document.problems)
    findings: list[Json] = []
    works = []
    wanted: dict[str, Missing] = {}
    sha256 = scheme.sha256
    for (work, selection), answers, run in zip(chosen, given, (memory or Memory()).runs(scheme.works), strict=True):
        assessment, facts = Assessment(scheme, work, selection, answers, run), scheme.sha256_of(work)
        if review:
            seals = {c.id: question_seal(c.question, facts) for c in assessment.checks.values() if c.question}
            assessment.answers = with_answers(answers, review, work.id, seals, sha256)
        assessor = assessment.assessor(run, lazy=lazy and not memory, kept=suggest or bool(memory))
        found = assessment.findings(assessor)
        works.append(_work(assessment, found) | {"sha256": facts})
        audit(assessment, found, library, on_trial=trial is not None)
        if suggest:
            from checker.engine.suggestions import suggest_changes  # it brings in SymPy

            suggest_changes(assessment, found)
        findings += found
        wanted |= selection.wanted | assessor.wanted
    if scheme.document.problems:
        raise InputError(scheme.document.problems)
    verdicts = {work["verdict"] for work in works}
    counts = Counter(finding["status"] for finding in findings)
    result = {
        "format": FORMAT,
        "verdict": next(verdict for verdict in ("non_compliant", "incomplete", "compliant") if verdict in verdicts),
        "counts": {status: counts[status] for status in STATUSES},
        "tool": {"name": "checker", "version": __version__},
        "scheme": {
            "file": root.file,
            "sha256": sha256,
            "project": scheme.project,
            "labels": _labels(scheme.project, library.schemas.scheme["properties"]["project"]),
            "phases": scheme.phases,
            "draft": scheme.draft,
        },
        "packs": [_pack(pack, library) for pack in dict.fromkeys(pack for _, each in chosen for pack in each.packs)],
        "works": works,
        "to_supply": _to_supply(findings, wanted),
        "findings": findings,
    }
    if review:
        attach(review, result)
    return result


def verdict_of(findings: Sequence[Json]) -> str:
    binding = {finding["status"] for finding in findings if finding["strength"] in BINDING}
    if "fail" in binding:
        return "non_compliant"
    applied = any(finding["status"] in ("pass", "fail") for finding in findings)
    return "compliant" if applied and binding.isdisjoint(OPEN) else "incomplete"


def _work(assessment: Assessment, findings: Sequence[Json]) -> Json:
    work, verdict = assessment.work, verdict_of(findings)
    lists = {name: title for rules in assessment.selection.rule_sets for name, title in rules.lists.items()}
    stated = _stated(work.record)
    inputs = list(islice(stated, _MOST_INPUTS_LISTED))
    return {
        "id": work.id, "name": work.data.get("name"), "type": work.type.name, "title": work.type.schema["label"],
        "verdict": "incomplete" if assessment.scheme.draft and verdict == "compliant" else verdict,
        "packs": [pack.id for pack in assessment.selection.packs],
        "not_checked": [_names(pack) for pack in assessment.selection.passed_over],
        "inputs": [input_step(entry) for entry in inputs], "more_inputs": next(stated, None) is not None,
        "lists": lists, "figures": list(assessment.figures()),
    }  # fmt: skip


def _labels(project: Json, schema: Json) -> Json:
    """The names of the project's categories, such as its region."""
    found = ((key, schema["properties"][key].get("labels", {}).get(str(value))) for key, value in project.items())
    return {key: {lang: label[lang] for lang in LANGUAGES} for key, label in found if label}


def _stated(record: Record) -> Iterator[Input]:
    for name, entry in record.fields.items():
        if entry.origin in ("absent", "default") or (not record.label and name in _NOT_DATA):
            continue
        rows = entry.value if isinstance(entry.value, (list, Frame)) else [entry.value]
        if isinstance(rows, Frame) or all(isinstance(row, Record) for row in rows):
            for row in rows:
                yield from _stated(row)
        else:
            yield entry


_NOT_DATA = ("id", "name", "type", "standards", "answers", "claimed", "project")


def _names(pack: Pack) -> Json:
    return {key: pack.manifest.data.get(key) for key in ("id", "code", "title", "kind")}


def _pack(pack: Pack, library: Library) -> Json:
    entries = ledger(pack)
    return {
        **_names(pack),
        **{key: pack.manifest.data.get(key) for key in ("scope", "amends")},
        "sha256": pack.sha256,
        "shipped": library.is_shipped(pack),
        "coverage": dict(Counter(entry["state"] for entry in entries)),
        "not_encoded": [{"clause": e["clause"], "reason": e["reason"]} for e in entries if e["state"] == "not_encoded"],
    }


def _to_supply(findings: Sequence[Json], wanted: dict[str, Missing]) -> list[Json]:
    """Each missing input once, those that hold up the verdict first."""
    entries: dict[str, Json] = {}
    for finding in findings:
        for path in finding["missing"]:
            member = wanted[path].member
            heading = {"path": path, "title": member.title, "unit": unit_text(member.type), "binding": False}
            entry = entries.setdefault(path, heading | {"rules": []})
            entry["binding"] |= finding["strength"] in BINDING
            if finding["rule"] not in entry["rules"]:
                entry["rules"].append(finding["rule"])
    return sorted(entries.values(), key=lambda entry: not entry["binding"])
