"""Who is let in, and how much. Requests go to the test client, or to our own server on 127.0.0.1."""

import http.client
import re
import socket

import pytest
import yaml

from checker.resources import REPORTS
from checker.web.app import MOST_BYTES, create_app
from checker.web.guard import Guard
from checker.web.replies import as_json
from checker.words import catalogue
from tests.support import run_checker

TOKEN = "a-token-for-the-tests"


class Reached:
    """In the place of the workers."""

    def run(self, job):
        return as_json({"reached": job.name})


def client(*guard):
    return create_app(Reached(), Guard(*guard)).test_client()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8000", "Origin": "http://127.0.0.1:8000"}, 200),
        ({"Host": "[::1]:8000"}, 200),
        ({"Host": "LOCALHOST"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "other.example", "Origin": "http://other.example"}, 403),
        ({"Host": "127.0.0.1.other.example"}, 403),
        ({"Host": "localhost:80@other.example"}, 403),
        ({"Host": "other.example", "X-Forwarded-Host": "localhost"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://localhost:9"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
@pytest.mark.parametrize("path", ["/api/check", "/book/any", "/static/main.js"])
def test_foreign_hosts_and_origins_are_refused(path, headers, status):
    method = "POST" if path.startswith("/api") else "GET"
    with client().open(path, method=method, json={}, headers=headers) as response:
        assert response.status_code == status


def test_another_site_may_link_to_the_page_but_not_post_a_form():
    assert client().get("/", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"}).status_code == 200
    assert client().post("/api/check", data="{}", content_type="text/plain").status_code == 415


def test_a_token_is_asked_for_everywhere():
    user, office = client(("office.example",), TOKEN), "http://office.example:8000"
    for path in ("/", "/?token=wrong", "/?token=口令", "/static/main.js", "/book/any"):
        assert user.get(path, base_url=office).status_code == 403
    assert user.post("/api/check", json={}, base_url=office).status_code == 403
    welcome = user.get(f"/?token={TOKEN}", base_url=office)
    assert welcome.location == "/" and "HttpOnly" in welcome.headers["Set-Cookie"]
    assert user.post("/api/check", json={}, base_url=office).json == {"reached": "check"}
    assert user.get(f"/?token={TOKEN}", base_url="http://other.example").status_code == 403


@pytest.mark.parametrize(
    ("arguments", "token", "advice"),
    [
        (["--host", "0.0.0.0"], None, "--allow-remote"),
        (["--name", "office.example"], None, "--allow-remote"),
        (["--host", "0.0.0.0", "--allow-remote"], None, "--name"),
        (["--allow-remote"], "short", "16 to 200"),
    ],
)
def test_it_does_not_start_beyond_loopback_unasked(monkeypatch, arguments, token, advice):
    monkeypatch.setattr("checker.cli.serve.listen", lambda *_: pytest.fail("it listened"))
    outcome = run_checker("serve", "--lang", "en", *arguments, CHECKER_TOKEN=token)
    assert outcome.exit_code == 2 and advice in outcome.stderr


def test_allowing_other_machines_makes_a_token(monkeypatch):
    class Idle:
        effective_port = 8000

        def run(self):
            pass

    made = []
    monkeypatch.setattr("checker.cli.serve.listen", lambda page, *_: made.append(page) or Idle())
    arguments = ["serve", "--host", "0.0.0.0", "--allow-remote", "--name", "office.example", "--lang", "en"]
    output = run_checker(*arguments, CHECKER_TOKEN=None).stdout
    address = re.search(r"http://office\.example:8000/\?token=[\w-]{32}", output)[0]
    assert made[0].test_client().get(address.partition("?")[0]).status_code == 403
    assert made[0].test_client().get(address).status_code == 303


def test_a_port_in_use_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = run_checker("serve", "--port", str(taken.getsockname()[1]), "--lang", "en")
    assert outcome.exit_code == 2 and "--port" in outcome.stderr


@pytest.mark.parametrize(
    ("headers", "status"), [({"Content-Length": MOST_BYTES * 2}, 413), ({"Host": "x.example"}, 403)]
)
def test_the_real_server_refuses_before_it_reads(server, headers, status):
    connection = http.client.HTTPConnection(server[0].removeprefix("http://"), timeout=60)
    connection.request("POST", "/api/open", headers={"Content-Type": "application/json", **headers})
    assert connection.getresponse().status == status
    connection.close()


@pytest.mark.parametrize("name", ["../app.html", "..%2f..%2f..%2fdocs%2fx.svg", "%2e%2e", "absent.js"])
def test_only_the_pages_own_files_are_served(name):
    assert client().get(f"/static/{name}").status_code == 404


def test_the_page_allows_nothing_inline_or_from_elsewhere():
    headers = client().get("/").headers
    sources = {source for rule in headers["Content-Security-Policy"].split("; ") for source in rule.split()[1:]}
    assert sources == {"'none'", "'self'"} and headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(("accepted", "title"), [("en-GB,zh;q=0.5", "Scheme checker"), ("fr", "专项施工方案核查")])
def test_the_language_is_the_browsers(accepted, title):
    assert f"<title>{title}</title>" in client().get("/", headers={"Accept-Language": accepted}).text


def test_every_word_that_the_page_names_exists():
    code = "".join(path.read_text("utf-8") for path in (REPORTS / "web").rglob("*.*"))
    assert set(re.findall(r"""\b(?:say|w)\(["'](\w+)["']""", code)) - set(catalogue("web")["page"]) == set()


def test_the_pages_words_can_be_read_without_libyaml():
    assert yaml.load((REPORTS / "messages" / "web.yaml").read_bytes(), yaml.BaseLoader) == catalogue("web")
