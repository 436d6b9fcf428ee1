"""A type of work, as it is typed on the command line."""

from difflib import get_close_matches

from checker.errors import Fault
from checker.scheme.reader import type_named
from checker.scheme.schemas import Schemas
from checker.words import LANGUAGES, say


def chosen_type(text: str, schemas: Schemas, *others: str) -> str:
    """Its name, or one of `others`. The refusal lists every type that `text` may mean, or else all."""
    if text in others:
        return text
    if found := type_named(text, schemas):
        return found.name
    labels = {name: schemas.work_type(name).schema["label"] for name in schemas.type_names}
    part, known = text.casefold(), [*labels, *others]
    fitting = [name for name, label in labels.items() if part in " ".join([name, label["zh"], label["en"]]).casefold()]
    names = fitting or get_close_matches(part, known, n=len(known), cutoff=0.8) or known
    listed = {
        lang: ", ".join(f"{name} ({labels[name][lang]})" if name in labels else name for name in names)
        for lang in LANGUAGES
    }
    raise Fault("input.not_a_choice", text=text, hint=say("input.use_one_of", names=listed))
