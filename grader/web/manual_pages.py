"""The manual's Markdown as HTML. Its links stay relative, so a page reads the same wherever the site is mounted."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup
from mdit_py_plugins.anchors import anchors_plugin

_IN_WHEEL = Path(__file__).parent / "manual"
FOLDER = _IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parents[2] / "docs"

INDEX = "README"


@dataclass(frozen=True)
class ManualPage:
    title: str
    sections: list[tuple[str, str]]
    """The anchor and the words of each main heading."""
    body: Markup


@cache
def files() -> Mapping[str, Path]:
    """Each page and image by its address. Only these are served, so no address can lead outside the manual."""
    found = (path for path in FOLDER.rglob("*") if path.suffix in (".md", ".png", ".jpg", ".svg"))
    return {path.relative_to(FOLDER).as_posix().removesuffix(".md"): path for path in found}


def _address(link: str) -> str:
    page = re.fullmatch(r"([\w./-]*?)([\w-]+)\.md(#.*)?", link)
    if not page:
        return link
    return ((page[1] or "./") if page[2] == INDEX else page[1] + page[2]) + (page[3] or "")


def _words(inline: Token) -> str:
    return "".join(child.content for child in inline.children or ())


def _label_cells(tokens: list[Token]) -> None:
    """A phone shows a row as a block, with each cell under the heading of its column."""
    headings: list[str] = []
    column = 0
    for index, token in enumerate(tokens):
        if token.type == "table_open":
            headings = []
        elif token.type == "tr_open":
            column = 0
        elif token.type == "th_open":
            token.attrs = {"scope": "col"}
            headings.append(_words(tokens[index + 1]))
            if not headings[-1]:  # An empty corner heads nothing.
                token.attrs, token.tag, tokens[index + 2].tag = {}, "td", "td"
        elif token.type == "td_open":
            token.attrs = {"data-heading": headings[column]} if len(headings) > 2 and headings[column] else {}
            column += 1


@cache
def read(address: str) -> ManualPage:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table").use(anchors_plugin, max_level=6)
    tokens = markdown.parse(files()[address].read_text(encoding="utf-8"))
    _label_cells(tokens)
    for link in (child for token in tokens for child in token.children or () if child.type == "link_open"):
        link.attrs["href"] = _address(str(link.attrs["href"]))
    sections = [
        (str(token.attrs["id"]), _words(tokens[index + 1]))
        for index, token in enumerate(tokens)
        if token.type == "heading_open" and token.tag == "h2"
    ]
    # The first three tokens are the title.
    html = markdown.renderer.render(tokens[3:], markdown.options, {}).replace("<pre>", '<pre class="scroll">')
    html = html.replace("<table>", '<div class="scroll"><table>').replace("</table>", "</table></div>")
    return ManualPage(_words(tokens[1]), sections, Markup(html))
