"""How a placeholder is spelt: `[[name]]`, or `[[formula in unit as form]]`."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from quizbank.errors import AuthorError, suggest
from quizbank.formulas import grammar
from quizbank.formulas.quantity import NUMBER
from quizbank.formulas.tree import Name, Node
from quizbank.prose.exact_forms import FORMS

# Square brackets inside must pair up, so `[[1, 2], [3, 4]]` is no placeholder.
PATTERN = re.compile(r"\[\[(?!\[)((?:[^\[\]]|\[(?!\[)(?:[^\[\]]|\[[^\[\]]*+\])*+\])++)\]\]")

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_.]*")
_ENDING = re.compile(r"(?: in (?P<unit>[^'\"‘’“”,\[\]]{1,60}?))?(?: as (?P<form>\w+))?$")
_STRETCH = re.compile(
    r"(?P<literal>(?P<ticks>`++)(?s:.+?)(?<!`)(?P=ticks)(?!`)|\\.)"
    rf"|(?P<placeholder>{PATTERN.pattern})"
    r"|(?P<maths>\$\$(?s:.+?)\$\$|\$(?!\s)(?:\\.|[^$\\])++(?<!\s)\$)"
)


@dataclass(frozen=True)
class Request:
    """What a placeholder asks to have printed."""

    tree: Node
    formula: str
    unit: str | None = None
    form: str = ""


def inside(match: re.Match[str]) -> str:
    """What stands between the brackets, however its line was wrapped."""
    return " ".join(match[1].split())


def is_name(text: str) -> bool:
    return _NAME.fullmatch(text) is not None


@lru_cache(maxsize=4096)
def request(text: str) -> Request:
    """Raises AuthorError."""
    if is_name(text):
        return Request(Name(text), text)
    if re.fullmatch(NUMBER, text):
        raise AuthorError("It holds no name or formula.")
    ending = _ENDING.search(text)
    assert ending
    if ending["form"] and ending["form"] not in FORMS:
        raise AuthorError(f"'{ending['form']}' is not a way to show a number. {suggest(ending['form'], FORMS)}")
    formula = text[: ending.start()]
    return Request(grammar.parse(formula), formula, ending["unit"], ending["form"] or "")


def is_well_formed(text: str) -> bool:
    try:
        request(text)
    except AuthorError:
        return False
    return True


def stretches(markdown: str) -> Iterator[tuple[str, str]]:
    """All of it in order, as `words`, `maths`, a `placeholder` among words, or `literal` code and escapes."""
    done = 0
    for match in _STRETCH.finditer(markdown):
        yield "words", markdown[done : match.start()]
        yield str(match.lastgroup), match[0]
        done = match.end()
    yield "words", markdown[done:]


def unclosed(text: str) -> str | None:
    """The start of a placeholder that lacks its closing brackets."""
    rest = PATTERN.sub("…", text)
    start = re.search(r"\[\[ *[A-Za-z][\w.]*", rest)
    if not start:
        return None
    depth = 0
    for bracket in re.findall(r"[\[\]]", rest[start.start() :]):
        depth += 1 if bracket == "[" else -1
        if not depth:
            return None
    return start[0]


def fill(text: str, written: Callable[[str], str | None]) -> str:
    """A placeholder for which `written` gives None stays as it was typed."""
    return PATTERN.sub(lambda match: match[0] if (found := written(inside(match))) is None else found, text)
