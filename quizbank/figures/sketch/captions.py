"""What is written beside a symbol: the author's `label`, and its `value` as far as the student may know it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure
from quizbank.drawing import lettering
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.fields.reader import Reader
from quizbank.figures.sketch.sizes import scalar, spelt_out, usual_unit
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Name, names_in
from quizbank.formulas.typeset import GREEK, symbol
from quizbank.formulas.units import TEMPERATURE, Dimension
from quizbank.prose import placeholders

LONGEST_LABEL = 80
MOST_LINES = 4
_WIDEST_LINE = 130
_WIDEST_WORD = 300
_SYMBOL = re.compile(rf"(?P<name>({'|'.join(GREEK)}|[A-Za-z])([0-9]+|_\w+)?)(?P<primes>['′]*)")


@dataclass(frozen=True)
class Value:
    formula: Formula
    unit: str
    has_sign: bool
    """Whether it is a quantity whose sign an arrow can show, and so not a word or a temperature."""


@dataclass(frozen=True)
class Text:
    """Its words, between which a line may break."""

    words: Sequence[Sequence[Label | Value]] = ()
    is_symbol: bool = False

    def formulas(self) -> Iterator[Formula]:
        return (piece.formula for word in self.words for piece in word if isinstance(piece, Value))

    def written(self, shown: Disclosure) -> list[Label]:
        return [
            sum((shown.written(p.formula, p.unit) if isinstance(p, Value) else p for p in word), Label())
            for word in self.words
        ]


def read_value(reader: Reader, text: str) -> Value:
    kind, formula = reader.kind_of(text), reader.formula(text, None)
    if not names_in(formula.tree):
        raise reader.error(f"'{text[:60]}' uses no given or step. Write fixed text as a 'label', with no brackets.")
    if (kind is Special.WORD or kind == TEMPERATURE) and not isinstance(formula.tree, Name):
        raise reader.error(f"A sketch shows {kind} only by its name. Make '{text[:60]}' a given or a step.")
    if not isinstance(kind, Dimension) and kind is not Special.WORD:
        raise reader.error(
            f"'{text[:60]}' is {kind}, and a label shows one value. For an item of a list, use at(x, 1)."
        )
    unit = usual_unit(reader, formula.tree, kind) if isinstance(kind, Dimension) else ""
    return Value(formula, unit, kind not in (Special.WORD, TEMPERATURE))


def read_text(reader: Reader, text: str) -> Text:
    """Words, `$maths$` and `[[values]]`. A lone symbol such as `theta_1` needs no dollars."""
    if found := _SYMBOL.fullmatch(text):
        return Text([[maths(symbol(found["name"])) + "′" * len(found["primes"])]], is_symbol=True)
    if start := placeholders.unclosed(text):
        raise reader.error(f"'{start}' is never closed. End it with ]].")
    words: list[list[Label | Value]] = [[]]
    stretches = [(sort, stretch) for sort, stretch in placeholders.stretches(text) if stretch]
    for sort, stretch in stretches:
        if sort in ("words", "literal"):
            # An equation stays on one line.
            first, *rest = re.split(r"(?<![=\s])\s+(?![=\s])", stretch.removeprefix("\\" * (sort == "literal")))
            words[-1].append(as_label(first))
            words += [[as_label(each)] for each in rest]
            continue
        for index, piece in enumerate(placeholders.PATTERN.split(stretch.strip("$"))):
            with reader.blame():
                if index % 2 and (asked := placeholders.request(" ".join(piece.split()))):
                    if asked.unit or asked.form:
                        raise reader.error(f"A sketch shows a value in its own unit. Write [[{asked.formula}]].")
                    words[-1].append(read_value(reader, asked.formula))
                elif piece.strip():
                    words[-1].append(lettering.from_latex(piece))
    is_maths = [sort for sort, _ in stretches] == ["maths"] and "=" not in text
    return Text(words, is_maths)


@dataclass(frozen=True)
class Caption:
    lines: Sequence[Text] = ()
    value: Value | None = None

    def formulas(self) -> Iterator[Formula]:
        yield from (formula for line in self.lines for formula in line.formulas())
        yield from [self.value.formula] if self.value else ()

    def is_told(self, shown: Disclosure) -> bool:
        """Whether it has values, and all of them appear as numbers."""
        values = [p for line in self.lines for word in line.words for p in word if isinstance(p, Value)]
        values += [self.value] if self.value else []
        return bool(values) and not any(
            each.has_sign and shown.read(each.formula, each.unit).unknown for each in values
        )

    def written(self, shown: Disclosure, *, on_arrow: bool) -> tuple[list[Label], int]:
        """Its lines, and the sign that is left for an arrow to show."""
        lines = [each for line in self.lines for each in lettering.wrapped(line.written(shown), _WIDEST_LINE)]
        if not self.value:
            return lines, 1
        reading = shown.read(self.value.formula, self.value.unit) if self.value.has_sign else None
        value = reading.label if reading and on_arrow else shown.written(self.value.formula, self.value.unit)
        if not (self.lines and self.lines[-1].is_symbol):
            lines += [value] if value else []
        elif (
            value
            and str(value) != str(lines[-1])
            and not (reading and reading.unknown.isidentifier() and reading.size == 1)
        ):
            lines[-1] += " = " + value
        return lines, reading.sign if reading and on_arrow else 1


def _read_line(reader: Reader) -> Text:
    if isinstance(reader.data, list):
        raise reader.error("Put 'quotes' around a label that holds [[ ]], or write 'value: name'.")
    if len(text := scalar(reader)) > LONGEST_LABEL:
        raise reader.error(
            f"This label is longer than {LONGEST_LABEL} characters. Say the rest in the question's text."
        )
    line = read_text(reader, text)
    if any(sum(piece.width for piece in word if isinstance(piece, Label)) > _WIDEST_WORD for word in line.words):
        raise reader.error("This label is too wide for a phone. Shorten it, or write it as a list of lines.")
    return line


def read_caption(owner: Reader, usual: str) -> Caption:
    value = read_value(owner / "value", spelt_out(scalar(owner / "value"))) if "value" in owner.data else None
    if "label" not in owner.data:
        return Caption([read_text(owner, usual)] if usual else (), value)
    reader = owner / "label"
    if reader.data == "none":
        return Caption((), value)
    if isinstance(reader.data, list) and len(reader.data) > MOST_LINES:
        raise reader.error(f"A label can have {MOST_LINES} lines. Use fewer.")
    places = [reader / index for index in range(len(reader.data))] if isinstance(reader.data, list) else [reader]
    return Caption([_read_line(place) for place in places], value)
