"""An author's words in a plot or a chart: text, `$maths$` and `[[name]]`."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.lettering import from_latex, wrapped
from quizbank.errors import suggest
from quizbank.fields.reader import Reader
from quizbank.formulas.kinds import shape_of
from quizbank.prose import placeholders

Words = Annotated[str, Field(max_length=100)]

WIDEST_WORD = 200
_WIDEST_LINE = 300


@dataclass(frozen=True)
class Wording:
    text: str = ""
    line: int = 0

    def __bool__(self) -> bool:
        return bool(self.text)

    @property
    def names(self) -> list[str]:
        return [placeholders.inside(match) for match in placeholders.PATTERN.finditer(self.text)]

    def words(self, printed: Callable[[str], str]) -> list[Label]:
        """A line may end after any of them. A value stays with its unit."""
        words = [Label()]
        for kind, stretch in placeholders.stretches(" ".join(self.text.split())):
            if kind == "maths":
                words[-1] += _maths(stretch.strip("$"), printed)
            elif kind == "placeholder":
                words[-1] += placeholders.fill(stretch, printed)
            else:
                first, *rest = stretch.replace(r"\$", "$").split(" ")
                words[-1:] = [words[-1] + first, *map(as_label, rest)]
        return words

    def lines(self, values: TrueValues, widest: float = _WIDEST_LINE) -> list[Label]:
        return wrapped(self.words(values.printed), widest)

    def label(self, values: TrueValues) -> Label:
        """On one line."""
        return next(iter(self.lines(values, float("inf"))), Label())


def _maths(latex: str, printed: Callable[[str], str]) -> Label:
    return from_latex(placeholders.fill(latex, lambda name: r"\text{" + _escaped(printed(name)) + "}"))


def _escaped(text: str) -> str:
    return re.sub(r"[\\{}$]", "", text).replace("%", r"\%")


def read_wording(reader: Reader, text: str, *, one_line: bool = False) -> Wording:
    wording = Wording(text.strip(), reader.line)
    for name in wording.names:
        if not placeholders.is_name(name) or "." in name:
            raise reader.error(f"A label can print only a name, not [[{name[:60]}]]. Make it a given or a step.")
        if name not in reader.scope:
            raise reader.error(f"Unknown name '{name}'. {suggest(name, reader.scope)}")
        if shape_of(reader.scope[name]):
            raise reader.error(f"'{name}' is a list, which is too long for a label. Print it in the text.")
    if start := placeholders.unclosed(text):
        raise reader.error(f"{start} is never closed. End it with two brackets.")
    with reader.blame():
        words = wording.words(lambda _: "000")
    if any(word.width > WIDEST_WORD for word in words) or (one_line and wrapped(words, _WIDEST_LINE - 70)[1:]):
        raise reader.error(f"'{text[:60]}' is too long for a label. Shorten it, and say the rest in the text.")
    return wording


def in_words(lines: Iterable[Label]) -> str:
    return " ".join(map(str, lines))


def names_printed(wordings: Iterable[Wording]) -> dict[str, int]:
    return {name: wording.line for wording in wordings for name in wording.names}
