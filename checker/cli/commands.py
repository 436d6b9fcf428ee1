"""Every command, with its arguments and its help. Nothing slow may be imported here."""

import locale
import os
from pathlib import Path

from checker.cli.parsing import Argument, Command, Group, whole_number
from checker.report import OPINIONS, WRITERS


def locale_language() -> str:
    setting = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None)
    try:
        setting = setting or locale.getlocale()[0] or ""
    except ValueError:
        return "en"
    return "zh" if setting.lower().startswith(("zh", "chinese")) else "en"


def _path(name: str, metavar: str, help: str, **settings: object) -> Argument:
    return Argument(name, metavar=metavar, type=Path, help=help, **settings)


def _paths(flag: str, name: str, metavar: str, help: str) -> Argument:
    """An option that may be repeated."""
    return _path(flag, metavar, help, dest=name, action="append", default=[])


def _switch(flag: str, help: str) -> Argument:
    return Argument(flag, action="store_true", help=help)


def _output(help: str) -> Argument:
    return Argument("-o", "--output", dest="file", metavar="FILE", type=Path, required=True, help=help)


_LANG = Argument("--lang", choices=("zh", "en"), help="Language of the output. Default: the locale's.")
_FORMAT = Argument(
    "--format", dest="style", choices=("text", "json"), default="text", help="For people (the default) or for programs."
)
_RULES = _paths("--rules", "rules", "DIR", "Add the packs in or under DIR; one with a shipped id replaces it.")
_TEMPLATES = _path("--templates", "DIR", "Your own templates, laid out like the shipped reports/ folder.")
_FORCE = _switch("--force", "Replace what is there already, with anything that was filled in.")
_PACK = Argument("pack", metavar="PACK", help="A pack's id, such as GB50739-2011.")
_PACKS = _path("folder", "DIR", "Default: the shipped packs.", nargs="?")
_TARGET = _path("folder", "DIR", "The folder to write into.")

_CHECK = Command(
    "check:check",
    "Check schemes. Exit status: 0 compliant, 1 non-compliant, 2 unusable input, 3 incomplete.",
    [
        _path("paths", "PATH", "Schemes (.yaml, .json, .xlsx, .xls), or folders of them.", nargs="+"),
        _FORMAT,
        _paths(
            "--report",
            "reports",
            "FILE",
            f"Write the calculation book or the findings ({', '.join(WRITERS)}). Several schemes get one each.",
        ),
        _paths("--opinion", "opinions", "FILE", f"Write the review opinion ({', '.join(OPINIONS)}), likewise."),
        _switch("--suggest", "Say what change would pass each failed check."),
        _path("--review", "FILE", "Apply a reviewer's decisions (see `review`)."),
        _path("--summary", "FILE", "Write one workbook (.xlsx) on all the schemes."),
        Argument(
            "-j",
            "--jobs",
            dest="processes",
            metavar="N",
            type=whole_number(1),
            help="Schemes at a time. Default: for a folder, one per core.",
        ),
        _RULES,
        _TEMPLATES,
        _LANG,
    ],
)
_REVIEW = Command(
    "review:review",
    "Record a reviewer's decision, for `check --review FILE`.",
    [
        _path("scheme", "SCHEME", "The scheme under review."),
        _path("file", "FILE", "The review file (.yaml), to create or add to."),
        Argument("--rule", metavar="ID", required=True, help="Such as GB50739-2011/3.0.5."),
        Argument("--reason", metavar="TEXT", required=True, help="The grounds, or the comment itself."),
        Argument("--name", required=True, help="Who decides."),
        Argument("--answer", choices=("yes", "no"), help="Answer a question: is the clause met?"),
        _switch("--accept", "Accept a departure from a should or may."),
        _switch("--comment", "Comment on a finding."),
        Argument("--work", metavar="ID", help="Needed if there are several."),
        Argument("--item", metavar="ROW", help="Default: every row."),
        Argument("--date", metavar="YYYY-MM-DD", help="Default: today."),
        _RULES,
        _LANG,
    ],
)
_COMPARE = Command(
    "review:compare",
    "Say what a resubmission changed, fixed, left failing and newly fails. Exit status: as for checking NEW.",
    [
        _path("old", "OLD", "The scheme as first submitted."),
        _path("new", "NEW", "As resubmitted."),
        _FORMAT,
        _RULES,
        _LANG,
    ],
)
_TEMPLATE = Command(
    "forms:template",
    "Write a form to fill in, with labels, units and an example.",
    [
        Argument("work_type", metavar="TYPE", help="A type of work, such as soil_nail_wall."),
        _output("An .xlsx or .yaml file to create."),
        _FORCE,
        _RULES,
        _LANG,
    ],
)
_CONVERT = Command(
    "forms:convert",
    "Write a scheme in another format, with the tables that it points to taken in. A Word document gives a draft.",
    [
        _path("source", "IN", "A scheme: .yaml, .json, .xlsx, .xls or .docx."),
        _path("target", "OUT", "The same scheme as .yaml, .json or .xlsx."),
        _FORCE,
        _RULES,
        _LANG,
    ],
)
_SERVE = Command(
    "serve:serve",
    "Start the web page, and print its address.",
    [
        Argument(
            "--port",
            metavar="N",
            type=whole_number(0, 65535),
            default=8000,
            help="Default: %(default)s. 0 takes any free port.",
        ),
        Argument("--host", metavar="ADDRESS", default="127.0.0.1", help="Where to listen. Default: %(default)s."),
        _switch("--allow-remote", "Allow a --host that other machines reach. They need the token."),
        Argument(
            "--name",
            dest="names",
            metavar="HOST",
            action="append",
            default=[],
            help="A name or address that users type to reach it.",
        ),
        _RULES,
        Argument("--lang", dest="page_lang", choices=("zh", "en"), help="The page's language. Default: the browser's."),
    ],
)
_RULES_COMMANDS: dict[str, Command | Group] = {
    "list": Command(
        "rules:list_rules",
        "Every rule, with its strength and whether it is computed or asks a person.",
        [_FORMAT, _RULES, _LANG],
    ),
    "coverage": Command("rules:coverage", "The ledger: what became of every clause.", [_FORMAT, _RULES, _LANG]),
    "overview": Command("rules:overview", "The packs and types of work, as a Markdown page.", [_RULES, _LANG]),
    "fields": Command(
        "rules:fields",
        "Every field of a type of work, as a Markdown table.",
        [
            Argument("work_type", metavar="TYPE", help="A type of work, or `scheme` for what works share."),
            _RULES,
            _LANG,
        ],
    ),
    "show": Command(
        "rules:show",
        "One rule: its formula, inputs, strength, notes, examples, file and line; then each supplement's version.",
        [Argument("rule", metavar="ID", help="Such as GB50739-2011/5.3.2-1."), _FORMAT, _RULES, _LANG],
    ),
    "book": Command(
        "rules:book",
        "Write a pack as a rule book with typeset formulas, to proofread against the printed standard.",
        [_PACK, _output("The HTML file to write."), _RULES, _TEMPLATES, _LANG],
    ),
    "export": Command(
        "authoring:export",
        "Write an editable copy of a pack into DIR/PACK, and schemas for an editor into DIR.",
        [_PACK, _TARGET, _FORCE, _LANG],
    ),
    "schemas": Command(
        "authoring:schemas",
        "Write JSON Schemas into DIR/.schemas, so that an editor completes and checks packs and schemes.",
        [_TARGET, _RULES, _LANG],
    ),
    "lint": Command(
        "authoring:lint",
        "Find faults in the packs under DIR. Exit status 1 if there are any.",
        [_PACKS, _FORMAT, _RULES, _LANG],
    ),
    "test": Command(
        "authoring:test",
        "Run the examples in the packs under DIR. Exit status 1 if any fails.",
        [_PACKS, _RULES, _LANG],
    ),
    "diff": Command(
        "authoring:diff",
        "Say what was added, removed, tightened or relaxed.",
        [
            Argument("old", metavar="OLD", help="A shipped pack's id, or a folder of packs."),
            Argument("new", metavar="NEW", help="The same, for the amended pack, its next edition or a supplement."),
            _path("--schemes", "DIR", "Check these schemes under both, and list what flips."),
            _FORMAT,
            _LANG,
        ],
    ),
}

CHECKER = Group(
    "Check construction safety schemes against Chinese standards. 按规范核查专项施工方案。",
    {
        "check": _CHECK,
        "review": _REVIEW,
        "compare": _COMPARE,
        "template": _TEMPLATE,
        "convert": _CONVERT,
        "serve": _SERVE,
        "rules": Group("Read, amend and test rule packs.", _RULES_COMMANDS),
    },
)
