"""The placeholders in an author's SVG. They are filled only where they are words, so no value can become markup."""

import base64
import html
import re
from collections.abc import Callable
from functools import lru_cache

from quizbank.prose import placeholders

_SVG = "data:image/svg+xml;base64,"
# An end that is missing counts as found, so that a broken file is still read only once.
_MARKUP = re.compile(
    r"""(<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<(?:style|script)\b[^<>]*+(?<!/)>.*?(?:</(?:style|script)|\Z)"""
    r"""|<(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+>)""",
    re.DOTALL,
)
_UNSEEN = ("<!--", "<style", "<script")


@lru_cache(maxsize=32)
def _pieces(uri: str) -> tuple[str, ...]:
    """Words and markup by turns. Nothing, unless it is an SVG that may hold a placeholder."""
    if not uri.startswith(_SVG):
        return ()
    try:
        source = base64.b64decode(uri.removeprefix(_SVG)).decode(errors="surrogateescape")
    except ValueError:
        return ()
    return tuple(_MARKUP.split(source)) if "[[" in source else ()


def _readable(piece: str) -> str:
    return html.unescape(piece.encode(errors="surrogateescape").decode(errors="replace"))


def words_in(uri: str) -> list[str]:
    """Each run of words that has a double bracket."""
    return [_readable(piece) for piece in _pieces(uri)[::2] if "[[" in piece]


def misplaced_in(uri: str) -> list[str]:
    """Placeholders that stand inside a tag."""
    tags = (_readable(piece) for piece in _pieces(uri)[1::2] if "[[" in piece and not piece.startswith(_UNSEEN))
    found = (match for tag in tags for match in placeholders.PATTERN.finditer(tag))
    return [match[0] for match in found if placeholders.is_well_formed(placeholders.inside(match))]


def filled(uri: str, fill: Callable[[str], str]) -> str:
    """The image again, with each run of words that `words_in` gives passed through `fill`."""
    pieces = list(_pieces(uri))
    for index in range(0, len(pieces), 2):
        if "[[" in pieces[index]:
            words = html.escape(fill(_readable(pieces[index])), quote=False)
            # As references, which read the same in any encoding that the file declares.
            pieces[index] = words.encode("ascii", "xmlcharrefreplace").decode()
    return _SVG + base64.b64encode("".join(pieces).encode(errors="surrogateescape")).decode()
