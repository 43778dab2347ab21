"""Markdown with maths and placeholders. Raw HTML stays text, and images come only from the question."""

import html
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from quizbank.errors import AuthorError
from quizbank.formulas.typeset import word_latex
from quizbank.formulas.values import Items
from quizbank.prose import mathml, placeholders, spreading
from quizbank.prose.tidying import sums
from quizbank.prose.values import Printed, ValueOf

_MATHS = ("math_inline", "math_inline_double", "math_block")
_LIST_ITEM = re.compile(r"(?m)^( *[0-9]+)(?=[.)](?:\s|$))")


def _no_values(inside: str) -> None:
    return None


@dataclass(frozen=True)
class Context:
    value_of: ValueOf = _no_values
    image: Callable[[str], str | None] = _no_values
    """The address of an image, by its name."""
    typeset: Callable[[str, bool], str] | None = None
    """In place of MathML: the HTML for a piece of LaTeX, given whether it is displayed."""
    joins_digits: bool = False
    """Whether `1[[d]]` in maths is one number, as it is in format 1."""

    def tidied(self, source: str) -> str:
        if self.value_of is _no_values:
            return source
        source = with_lists_spread(source, self.value_of)
        text = sums.tidied(source, self.value_of, joins_digits=self.joins_digits)
        # A line that has come to start with "6. " would be read as a list.
        return text if text == source or _LIST_ITEM.search(source) else _LIST_ITEM.sub(r"\1\\", text)

    def latex(self, source: str) -> str:
        def value(match: re.Match[str]) -> str:
            found = self.value_of(placeholders.inside(match))
            if found is None:
                return match[0]
            if isinstance(found, str):
                is_maths = re.fullmatch(r"\$[^$]+\$", found)
                return f"{{{found[1:-1]}}}" if is_maths else word_latex(found)
            return f"{{{found.latex}}}"

        return placeholders.PATTERN.sub(value, source.strip())

    def plain(self, inside: str) -> str:
        value = self.value_of(inside)
        if value is None:
            return f"[[{inside}]]"
        return to_plain(value) if isinstance(value, str) else value.shown


def _placeholder_rule(state: StateInline, silent: bool) -> bool:
    match = placeholders.PATTERN.match(state.src, state.pos, state.posMax)
    if not match or not placeholders.is_well_formed(inside := placeholders.inside(match)):
        return False
    if not silent:
        state.push("value", "", 0).content = inside
    state.pos = match.end()
    return True


def _naming_rule(state: StateCore) -> None:
    """Chromium leaves bare MathML out of the name of an option, an answer box or a column."""
    for index, token in enumerate(state.tokens):
        is_heading = index > 0 and state.tokens[index - 1].type == "th_open"
        if is_heading and not token.content:  # An empty corner heads nothing.
            state.tokens[index - 1].tag = state.tokens[index + 1].tag = "td"
        for child in token.children or ():
            child.meta["named"] = is_heading or state.inlineMode


def _among_words(value: Printed | None) -> Printed | None:
    """A matrix is maths wherever it stands. A list is plain words, so that a line can break inside it."""
    if isinstance(value, Items):
        return f"${value.latex}$" if value.is_matrix else value.shown
    return value


def _render_value(_: Any, tokens: Sequence[Token], index: int, __: Any, env: Any) -> str:
    context: Context = env["context"]
    value = _among_words(context.value_of(tokens[index].content))
    if value is None:
        return html.escape(f"[[{tokens[index].content}]]")
    if isinstance(value, str):
        return to_html(value, replace(context, value_of=_no_values), inline=True)
    return f'<span class="value">{html.escape(value.shown)}</span>'


def _render_maths(_: Any, tokens: Sequence[Token], index: int, __: Any, env: Any) -> str:
    token = tokens[index]
    latex, block = env["context"].latex(token.content), token.type != "math_inline"
    if typeset := env["context"].typeset:
        return str(typeset(latex, block))
    try:
        return mathml.to_mathml(latex, block=block, named=token.meta.get("named", False))
    except AuthorError:  # A question's maths is checked when it loads; other text may hold anything.
        return f"<code>{html.escape(latex)}</code>"


def _render_image(_: Any, tokens: Sequence[Token], index: int, __: Any, env: Any) -> str:
    context: Context = env["context"]
    name, description = _image(tokens[index])
    description = html.escape(to_plain(description, context))
    address = context.image(name)
    return f'<img src="{html.escape(address)}" alt="{description}">' if address else description


def _render_cell(_: Any, tokens: Sequence[Token], index: int, __: Any, ___: Any) -> str:
    """Alignment as a class, since the content security policy forbids style attributes."""
    alignment = str(tokens[index].attrGet("style") or "").removeprefix("text-align:")
    return f'<{tokens[index].tag} class="{alignment}">' if alignment else f"<{tokens[index].tag}>"


def _image(token: Token) -> tuple[str, str]:
    return unquote(str(token.attrGet("src"))), token.content


@cache
def _markdown() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    # With no space allowed inside the dollars, "$5 and $6" stays text.
    parser.use(dollarmath_plugin, allow_labels=False, allow_space=False, double_inline=True)
    parser.inline.ruler.before("link", "value", _placeholder_rule)
    parser.core.ruler.push("naming", _naming_rule)
    rules = dict.fromkeys(_MATHS, _render_maths) | dict.fromkeys(("th_open", "td_open"), _render_cell)
    for name, rule in (rules | {"value": _render_value, "image": _render_image}).items():
        parser.add_render_rule(name, rule)
    return parser


@lru_cache(maxsize=4096)
def _tokens(source: str, inline: bool = False) -> list[Token]:
    return _markdown().parseInline(source) if inline else _markdown().parse(source)


def _walk(source: str) -> Iterator[Token]:
    for token in _tokens(source):
        yield token
        yield from token.children or ()


def maths_in(source: str) -> list[str]:
    return [token.content for token in _walk(source) if token.type in _MATHS] if "$" in source else []


def images_in(source: str) -> list[tuple[str, str]]:
    """The name and description of each image."""
    return [_image(token) for token in _walk(source) if token.type == "image"] if "![" in source else []


def with_lists_spread(source: str, value_of: Callable[[str], object]) -> str:
    if "|" not in source or "[[" not in source:
        return source
    tables = [token.map for token in _tokens(source) if token.type == "table_open" and token.map]
    return spreading.spread(source, tables, value_of) if tables else source


def to_html(source: str, context: Context | None = None, *, inline: bool = False) -> str:
    """With `inline`, a single paragraph comes without its `<p>`."""
    parser, context = _markdown(), context or Context()
    source = context.tidied(source.strip())
    tokens = _tokens(source, inline and "\n\n" not in source)
    return str(parser.renderer.render(tokens, parser.options, {"context": context}))


def filled(source: str, context: Context) -> str:
    """Markdown that stands alone, with the values in place of the placeholders."""

    def among_words(inside: str) -> str | None:
        value = _among_words(context.value_of(inside))
        return value if value is None or isinstance(value, str) else value.shown

    def stretch(kind: str, text: str) -> str:
        if kind == "placeholder":
            return placeholders.fill(text, among_words)
        return context.latex(text) if kind == "maths" else text

    return "".join(stretch(*each) for each in placeholders.stretches(context.tidied(source.strip())))


_PLAIN_BREAKS = {
    "softbreak": " ", "hardbreak": "\n", "paragraph_close": "\n\n", "heading_close": "\n\n", "list_item_open": "- ",
    "th_close": " | ", "td_close": " | ", "tr_open": "| ", "tr_close": "\n", "table_close": "\n",
}  # fmt: skip


def to_plain(source: str, context: Context | None = None) -> str:
    context = context or Context()
    pieces = []
    for token in _walk(context.tidied(source)):
        if token.type == "value":
            pieces.append(context.plain(token.content))
        elif token.type in _MATHS:
            pieces.append(mathml.to_plain(context.latex(token.content)) + "\n\n" * (token.type == "math_block"))
        elif token.type == "image":
            pieces.append(f"[Image: {to_plain(token.content, context)}]")
        elif token.type != "inline":
            pieces.append(_PLAIN_BREAKS.get(token.type, token.content))
    return "".join(pieces).strip()
