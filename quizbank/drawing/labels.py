"""One line of text in a figure, and how much room it takes."""

from __future__ import annotations

import html
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

import svg

from quizbank.prose import mathml

FONT = "Arial,'Liberation Sans',Helvetica,sans-serif"
SIZE = 14
_SUBSCRIPT_SIZE = 11
_SUBSCRIPT_DROP = 3
_LINE_HEIGHT = 16
ASCENT = 13

# Arial's advances in ems, rounded up. No browser is at hand to measure the text when it is laid out.
_ADVANCES = {
    0.29: " .,:;/'|!ijlftI′",
    0.4: "()-r·°²³¹⁴⁵⁶⁷⁸⁹⁰⁻τ",
    0.51: "cksvxyzJ",
    0.57: "0123456789abdeghnopquL",
    0.62: "=+−×FTZθσγ",
    0.68: "ABEKPSVXY",
    0.73: "CDHNRUw",
    0.79: "GOQØ",
    0.85: "mM",
}
_ADVANCE = {letter: advance for advance, letters in _ADVANCES.items() for letter in letters}


def _advance(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0
    return _ADVANCE.get(letter) or (0.8 if unicodedata.category(letter) == "Ll" else 1.05)


@dataclass(frozen=True)
class Run:
    text: str
    italic: bool = False
    lowered: bool = False


@dataclass(frozen=True)
class Label:
    """Adds to strings and to other labels. An empty one is false, and is never drawn."""

    runs: tuple[Run, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.runs)

    def __add__(self, other: Label | str) -> Label:
        return Label(self.runs + as_label(other).runs)

    def __radd__(self, other: str) -> Label:
        return as_label(other) + self

    def __str__(self) -> str:
        return "".join("_" * run.lowered + run.text for run in self.runs)

    def between(self, before: Label | str, after: str = "") -> Label:
        """With these around it, unless it is empty."""
        return before + self + after if self else self

    @property
    def width(self) -> float:
        return 2 + sum(sum(map(_advance, run.text)) * (_SUBSCRIPT_SIZE if run.lowered else SIZE) for run in self.runs)

    @property
    def height(self) -> float:
        return _LINE_HEIGHT + _SUBSCRIPT_DROP * any(run.lowered for run in self.runs)

    def element(self, x: float, baseline: float, *, flush_left: bool) -> svg.Text:
        pieces, level = [], 0
        for run in self.runs:
            drop = _SUBSCRIPT_DROP * run.lowered - level
            level += drop
            text = html.escape(run.text, quote=False)
            if run.italic or run.lowered or drop:
                style = {"font-style": "italic"} if run.italic else None
                size = _SUBSCRIPT_SIZE if run.lowered else None
                text = str(svg.TSpan(text=text, dy=drop or None, font_size=size, extra=style))
            pieces.append(text)
        return svg.Text(
            x=round(x), y=round(baseline), text="".join(pieces), text_anchor="start" if flush_left else None
        )


def as_label(text: Label | str) -> Label:
    return text if isinstance(text, Label) else Label((Run(text),) if text else ())


@lru_cache(maxsize=1024)
def maths(latex: str) -> Label:
    """A symbol such as `\\tau_{max}`: letters slanted, words upright, and one subscript."""
    head, _, below = mathml.to_plain(latex).partition("_")
    is_word = len(head) > 2 and head[1:].islower()
    runs = [Run(head, italic=not is_word)] if head else []
    return Label((*runs, Run(below, lowered=True)) if below else tuple(runs))


def station(letter: str) -> Label:
    return Label((Run(letter, italic=True),))
