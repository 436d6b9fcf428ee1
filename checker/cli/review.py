"""`checker review` and `checker compare`."""

import datetime
from pathlib import Path

from checker.cli.printing import print_json, print_text, write_output
from checker.cli.status import BY_VERDICT
from checker.engine.decisions import Review, decide, read_review
from checker.engine.resubmission import compare as compared
from checker.engine.result import evaluate
from checker.errors import Fault
from checker.files.nodes import parse_yaml, read_bytes
from checker.files.output import refuse_overwriting, require_suffix
from checker.forms.opening import open_scheme
from checker.forms.review_file import review_text
from checker.packs.library import open_library
from checker.report.resubmission import comparison_lines


def review(
    scheme: Path,
    file: Path,
    rule: str,
    reason: str,
    name: str,
    answer: str | None,
    accept: bool,
    comment: bool,
    work: str | None,
    item: str | None,
    date: str | None,
    rules: list[Path],
    lang: str,
) -> None:
    kinds = [kind for kind, chosen in (("answer", answer), ("departure", accept), ("comment", comment)) if chosen]
    if len(kinds) != 1:
        raise Fault("review.one_kind")
    require_suffix(file, (".yaml", ".yml"))
    refuse_overwriting([file], [scheme])
    library = open_library(rules)
    result = evaluate(open_scheme(scheme, library.schemas), library)
    earlier = read_bytes(file) if file.exists() else b""
    kept = read_review(parse_yaml(earlier, str(file))) if earlier else Review(result["scheme"]["sha256"])
    given = {
        "work": work, "rule": rule, "item": item, "kind": kinds[0], "answer": answer and answer == "yes",
        "reason": reason.strip() or None, "name": name.strip() or None,
        "date": date or datetime.date.today().isoformat(),
    }  # fmt: skip
    kept.decisions.append(decide(result, {key: value for key, value in given.items() if value is not None}))
    write_output(file, review_text(kept, earlier), lang)


def compare(old: Path, new: Path, style: str, rules: list[Path], lang: str) -> int:
    library = open_library(rules)
    found = compared(open_scheme(old, library.schemas), open_scheme(new, library.schemas), library)
    if style == "json":
        print_json(found)
    else:
        print_text(*comparison_lines(found, lang))
    return BY_VERDICT[found["new"]["verdict"]]
