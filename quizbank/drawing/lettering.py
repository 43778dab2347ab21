"""An author's words and LaTeX as the lines of a label."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from xml.etree.ElementTree import Element, fromstring

from quizbank import numbers
from quizbank.drawing.labels import Label, Run
from quizbank.prose import mathml

_ACCENTS = {"˙": "\u0307", "¨": "\u0308", "¯": "\u0304", "―": "\u0304", "^": "\u0302", "~": "\u0303", "→": "\u20d7"}
_RELATIONS = set("=<>≤≥≈≠∝→×")


def from_latex(latex: str) -> Label:
    """On one line, so a fraction is written with a slash. Raises AuthorError."""
    return _joined(list(_runs(fromstring(mathml.to_mathml(latex)))))


def _joined(runs: Sequence[Run]) -> Label:
    styles = groupby(runs, lambda run: (run.italic, run.lowered))
    return Label(tuple(Run("".join(run.text for run in alike), *style) for style, alike in styles))


def _text(node: Element) -> str:
    return "".join(node.itertext())


def _bracketed(node: Element) -> list[Run]:
    is_compound = re.search("[+−/]", _text(node)[1:])
    return [Run("("), *_runs(node), Run(")")] if is_compound else list(_runs(node))


def _raised(node: Element) -> list[Run]:
    power = _text(node)
    if re.fullmatch("−?[0-9]+", power):
        return [Run(numbers.superscript(power))]
    return [Run(power)] if power in ("′", "″", "*", "∗", "°") else [Run("^"), *_bracketed(node)]


def _runs(node: Element, *, is_first: bool = False) -> Iterator[Run]:
    text = node.text or ""
    match node.tag:
        case "mi" | "mo" if len(text) > 1:  # The name of a function
            yield Run(" " * (not is_first) + text + " ")
        case "mi":
            yield Run(text, italic=text.isalpha() and node.get("mathvariant") != "normal")
        case "mo" if text in _RELATIONS or (text in ("+", "−") and not is_first):
            yield Run(f" {text} ")
        case "mo" | "mn" | "mtext":
            yield Run(text)
        case "mspace":
            yield Run(" ")
        case "msub" | "munder" | "msubsup":
            yield from _runs(node[0], is_first=is_first)
            yield Run(_text(node[1]), lowered=True)
            yield from _raised(node[2]) if node[2:] else ()
        case "msup":
            yield from (*_runs(node[0], is_first=is_first), *_raised(node[1]))
        case "mover":
            yield from (
                replace(run, text=run.text + _ACCENTS.get(_text(node[1]), ""))
                for run in _runs(node[0], is_first=is_first)
            )
        case "mfrac":
            below = list(_runs(node[1]))
            yield from (*_bracketed(node[0]), Run("/"), *([Run("("), *below, Run(")")] if below[1:] else below))
        case "msqrt":
            inside = [run for child in node for run in _runs(child)]
            yield from (Run("√("), *inside, Run(")")) if inside[1:] else (Run("√"), *inside)
        case _:
            for index, child in enumerate(node):
                yield from _runs(child, is_first=not index or _text(node[index - 1]) in ("=", "(", ","))


def wrapped(words: Sequence[Label], widest: float) -> list[Label]:
    lines: list[Label] = []
    for word in filter(None, words):
        if lines and (longer := lines[-1] + " " + word).width <= widest:
            lines[-1] = longer
        else:
            lines.append(word)
    return lines
