"""Checks construction safety schemes against Chinese standards written as YAML rules."""

from importlib import import_module
from typing import TYPE_CHECKING

from checker.version import __version__

__all__ = ["InputError", "__version__", "check"]

if TYPE_CHECKING:
    from checker.api import check
    from checker.errors import InputError
else:
    _HOMES = {"check": "checker.api", "InputError": "checker.errors"}

    def __getattr__(name: str) -> object:
        """Imported at first use, so that the command can set up its process before NumPy loads."""
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
