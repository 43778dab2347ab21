"""What a student is shown before answering. It holds nothing of the keys."""

from dataclasses import dataclass
from fractions import Fraction
from string import ascii_uppercase

from quizbank.display.passage import Passage
from quizbank.formulas.typeset import symbol
from quizbank.parts import ChoicePart, ExpressionPart, NumberPart, Part
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class ShownOption:
    letter: str
    text: Passage


@dataclass(frozen=True)
class ShownPart:
    name: str
    type: str
    marks: Fraction
    ask: Passage
    instruction: Passage
    unit: str
    options: tuple[ShownOption, ...]


@dataclass(frozen=True)
class Statement:
    title: str
    text: Passage
    parts: tuple[ShownPart, ...]


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'' if count == 1 else 's'}"


def _instruction(variant: Variant, part: Part) -> str:
    if isinstance(part, NumberPart):
        if part.decimals == 0:
            return "Round to the nearest whole number."
        if part.decimals:
            return f"Round to {counted(part.decimals, 'decimal place')}."
        return f"Round to {counted(part.sigfigs, 'significant figure')}." if part.sigfigs else ""
    if isinstance(part, ExpressionPart):
        symbols = (f"${symbol(name, variant.question.symbols)}$" for name in part.symbols)
        return f"Your formula may use {', '.join(symbols)}."
    return "Choose all that apply." if isinstance(part, ChoicePart) and part.multi else ""


def _part(variant: Variant, part: Part) -> ShownPart:
    options = zip(ascii_uppercase, part.options if isinstance(part, ChoicePart) else (), strict=False)
    return ShownPart(
        part.name,
        part.type,
        part.marks,
        Passage(variant, part.ask, inline=True),
        Passage(variant, _instruction(variant, part), inline=True),
        part.unit.shown if isinstance(part, NumberPart) else "",
        tuple(ShownOption(letter, Passage(variant, o.text, inline=True, figures=o.figures)) for letter, o in options),
    )


def statement(variant: Variant) -> Statement:
    parts = tuple(_part(variant, part) for part in variant.parts.values())
    question = variant.question
    return Statement(question.title, Passage(variant, question.text, figures=question.figures), parts)
