"""The Markdown pages hold together: links resolve, no page is cut off, and twins match."""

import re
from functools import cache
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt

from tests.support import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")])


@cache
def tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text("utf-8"))


def links(page):
    """The file and the anchor of each relative link and picture."""
    for child in (child for token in tokens(page) for child in token.children or ()):
        if child.type in ("link_open", "image"):
            url = urlsplit(child.attrs.get("href") or child.attrs["src"])
            if not url.scheme:
                yield (page.parent / unquote(url.path)).resolve() if url.path else page, unquote(url.fragment)


def anchors(page):
    """As GitHub makes them from headings."""
    found = tokens(page)
    headings = [found[index + 1].content for index, token in enumerate(found) if token.type == "heading_open"]
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_and_anchor_resolves():
    broken = [
        f"{page.name}: {target.name}#{anchor}"
        for page in PAGES
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


@pytest.mark.parametrize(("index", "folder"), [("README.md", "docs"), ("docs/validation/README.md", "docs/validation")])
def test_the_index_leads_to_every_page(index, folder):
    pages = {page for page in (ROOT / folder).glob("*.md") if not page.name.endswith((".zh.md", "README.md"))}
    assert pages - {target for target, _ in links(ROOT / index)} == set()


def outline(page):
    """What a translation keeps: the blocks, rows and items in order, the commands, and the files linked."""
    return (
        [token.tag for token in tokens(page) if token.nesting >= 0],
        re.findall(r"(?m)^(?:\$ )?((?:checker|pip) .*?)(?: --lang zh)?$", page.read_text("utf-8")),
        [target.name.replace(".zh.", ".") for target, _ in links(page)],
    )


@pytest.mark.parametrize("twin", [page for page in PAGES if page.name.endswith(".zh.md")], ids=lambda page: page.name)
def test_a_chinese_twin_has_the_same_parts_in_the_same_order(twin):
    assert outline(twin) == outline(twin.with_name(twin.name.replace(".zh.", ".")))


def test_ci_runs_the_test_command_of_the_readme():
    (command,) = re.findall(r"`(pip [^`]*pytest[^`]*)`", (ROOT / "README.md").read_text("utf-8"))
    assert command in (ROOT / ".ci" / "run").read_text("utf-8").splitlines()
