"""`checker serve`."""

import os
import re
import secrets
from contextlib import closing
from pathlib import Path

from checker.errors import Fault
from checker.packs.library import open_library
from checker.web.app import create_app, listen
from checker.web.guard import Guard, is_loopback
from checker.web.workers import Workers
from checker.words import say

TOKEN_SETTING = "CHECKER_TOKEN"
_TOKEN = re.compile(r"[A-Za-z0-9_-]{16,200}")
_EVERYWHERE = ("0.0.0.0", "::", "*", "")


def serve(
    port: int, host: str, allow_remote: bool, names: list[str], rules: list[Path], page_lang: str | None, lang: str
) -> None:
    reached_as = [*names, *([] if host in _EVERYWHERE else [host])]
    token = os.environ.get(TOKEN_SETTING) or (secrets.token_urlsafe(24) if allow_remote else None)
    if not allow_remote and not all(map(is_loopback, (host, *reached_as))):
        raise Fault("web.not_loopback")
    if not reached_as:
        raise Fault("web.no_name", host=host)
    if token and not _TOKEN.fullmatch(token):
        raise Fault("web.weak_token", name=TOKEN_SETTING)
    open_library(rules)
    workers = Workers(rules)
    try:
        server = listen(create_app(workers, Guard(tuple(reached_as), token), page_lang), host, port)
    except (OSError, ValueError) as error:
        raise Fault("web.cannot_listen", address=f"{host}:{port}", cause=error) from None
    taken = server.effective_port if hasattr(server, "effective_port") else server.effective_listen[0][1]
    name = f"[{reached_as[0]}]" if ":" in reached_as[0] else reached_as[0]
    address = f"http://{name}:{taken}/" + (f"?token={token}" if token else "")
    print(say("web.listening", address=address)[lang], flush=True)
    with closing(workers):
        server.run()
