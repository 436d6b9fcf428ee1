"""The findings of other packs, for regulations that attach consequences to a breach of a standard."""

from collections.abc import Mapping
from typing import Any

from checker.language import types
from checker.language.functions import function, takes
from checker.language.run import Mark, Run
from checker.language.values import Record
from checker.words import LANGUAGES, catalogue, say

_FIELDS = ("rule", "pack", "clause", "strength", "status")


def _member(name: str) -> types.Member:
    terms = catalogue("terms").get(name, {})
    labels = {choice: {lang: words[lang] for lang in LANGUAGES} for choice, words in terms.items()}
    return types.Member(types.Text(tuple(labels) or None, labels=labels), say(f"terms.finding.{name}"))


def _row(finding: Mapping[str, Any]) -> Record:
    label = " ".join(filter(None, (finding.get("rule"), finding.get("item"))))
    return Record({name: finding.get(name, "") for name in _FIELDS}, label)


@function("findings", takes(lambda found, text: types.ListOf(types.Row({name: _member(name) for name in _FIELDS}))))
def findings(run: Run) -> list[Record]:
    run.reads[Mark.UNTRACKED] = None
    return list(map(_row, run.findings))
