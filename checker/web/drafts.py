"""A draft from Word on the page, which holds its notes and sends them back to be saved with it."""

from checker.drafting import Draft, draft_from_word
from checker.drafting.output import SUFFIXES, write_draft
from checker.engine.plain import Json
from checker.errors import Fault
from checker.files.nodes import Node, from_data
from checker.forms.plain import as_written
from checker.web.asking import Ask, part
from checker.web.pages import render
from checker.words import LANGUAGES


def opened(ask: Ask, content: bytes, name: str) -> Json:
    """The page drops an entry of `sources` when its value is edited, and asks about `open` before confirming."""
    draft = draft_from_word(content, name, ask.library)
    notes = {
        "html": {lang: render("draft", lang, draft=draft) for lang in LANGUAGES},
        "sources": draft.sources,
        "remarks": {key: value for key, value in vars(draft).items() if key not in ("data", "sources")},
        "open": [{key: each[key] for key in ("path", "label")} for each in (*draft.omissions, *draft.conflicts)],
    }
    return {"name": name, "data": as_written(ask.sound(from_data(draft.data)), ask.library.schemas), "notes": notes}


def with_notes(ask: Ask, root: Node, suffix: str) -> bytes:
    """The scheme as it now stands, written as the command line writes a draft."""
    if suffix not in SUFFIXES:
        raise Fault("web.bad_request", name="suffix")
    data = as_written(ask.sound(root), ask.library.schemas)
    try:
        return write_draft(Draft(data, **part(ask.body, "notes", dict)), suffix, ask.library.schemas, ask.lang)
    except (AttributeError, LookupError, TypeError, ValueError):
        raise Fault("web.bad_request", name="notes") from None
