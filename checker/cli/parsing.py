"""From the words of a command line to a command and its options, with argparse."""

from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, NoReturn

from checker.cli.status import UNUSABLE
from checker.version import __version__


class Argument:
    """What `ArgumentParser.add_argument` takes."""

    def __init__(self, *names: str, **settings: Any) -> None:
        self.names, self.settings = names, settings


class Command(NamedTuple):
    function: str
    """`module:function` in this package. It takes the arguments by name, and may return an exit status."""
    help: str
    arguments: Sequence[Argument]


class Group(NamedTuple):
    help: str
    members: "dict[str, Command | Group]"


def whole_number(least: int, most: int | None = None) -> Callable[[str], int]:
    def read(text: str) -> int:
        if text.isdecimal() and least <= int(text) and (most is None or int(text) <= most):
            return int(text)
        span = f"of {least} or more" if most is None else f"from {least} to {most}"
        raise ArgumentTypeError(f"{text!r} is not a whole number {span}")

    return read


def parse(entry: Command | Group, name: str, words: Sequence[str]) -> tuple[Command, dict[str, Any]]:
    """Only the chosen command gets a parser. Its options may stand anywhere among its other arguments."""
    if isinstance(entry, Group):
        if not words or words[0] not in entry.members:
            _explain(entry, name, words)
        return parse(entry.members[words[0]], f"{name} {words[0]}", words[1:])
    parser = _Parser(name, entry.help)
    for argument in entry.arguments:
        parser.add_argument(*argument.names, **argument.settings)
    options, unknown = parser.parse_known_intermixed_args(_undashed(words))
    if unknown:
        parser.refuse(unknown[0], (each for argument in entry.arguments for each in argument.names if each[0] == "-"))
    return entry, vars(options)


def _undashed(words: Sequence[str]) -> list[str]:
    """After `--`, `-a` is a file. The intermixed parser forgets that, so it is given `./-a`."""
    end = words.index("--") if "--" in words else len(words)
    return [*words[:end], *(f"./{word}" if word.startswith("-") else word for word in words[end + 1 :])]


def _explain(group: Group, name: str, words: Sequence[str]) -> NoReturn:
    """No command is named: give the help, the version, or the nearest name."""
    parser = _Parser(name, group.help)
    parser.add_argument("--version", action="version", version=__version__, help="Print the version.")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", parser_class=ArgumentParser)
    for word, member in group.members.items():
        commands.add_parser(word, help=member.help)
    if not words:
        parser.print_help()
        parser.exit(UNUSABLE)
    if words[0].startswith("-"):
        parser.parse_known_args(words[:1])
    parser.refuse(words[0], [*group.members, "--help", "--version"])


class _Parser(ArgumentParser):
    def __init__(self, name: str, description: str) -> None:
        super().__init__(name, description=description, allow_abbrev=False, add_help=False)
        self.add_argument("-h", "--help", action="help", help="Show this message.")

    def refuse(self, word: str, known: Iterable[str]) -> NoReturn:
        from difflib import get_close_matches

        near = get_close_matches(word.partition("=")[0], list(known), n=1)
        self.error(f"unexpected {word!r}" + (f". Did you mean {near[0]!r}?" if near else ""))

    def error(self, message: str) -> NoReturn:
        self.exit(UNUSABLE, f"{self.format_usage()}\nError: {message}\nTry '{self.prog} --help' for help.\n")
