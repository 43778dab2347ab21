"""What a student is shown before answering. It holds nothing of the keys."""

from dataclasses import dataclass
from fractions import Fraction
from string import ascii_uppercase

from quizbank.definition.listing import Listing
from quizbank.definition.part import Part
from quizbank.display.grid import ShownGrid, shown_grid
from quizbank.display.passage import Passage
from quizbank.display.precision import precision_needed
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class ShownOption:
    letter: str
    text: Passage


@dataclass(frozen=True)
class ShownList:
    heading: Passage
    entries: dict[str, Passage]
    """By label."""


@dataclass(frozen=True)
class ShownPart:
    name: str
    type: str
    marks: Fraction
    ask: Passage
    instruction: Passage
    unit: str
    options: tuple[ShownOption, ...]
    lists: tuple[ShownList, ...]
    grid: ShownGrid | None = None


@dataclass(frozen=True)
class Statement:
    title: str
    text: Passage
    parts: tuple[ShownPart, ...]


def _list(variant: Variant, listing: Listing) -> ShownList:
    entries = {label: Passage(variant, entry.text, inline=True) for label, entry in listing.labelled.items()}
    return ShownList(Passage(variant, listing.heading, inline=True), entries)


def _sense(text: str, part: Part) -> str:
    """A bare number is marked by its sign, so the student must be told the convention if the author has not said it."""
    senses = {asked.positive for asked in part.numbers} - {""}
    is_said = "positive" in f"{text} {part.ask}".lower()
    return "" if is_said or len(senses) != 1 else f"Take {senses.pop()} as positive."


def _part(variant: Variant, part: Part) -> ShownPart:
    options = zip(ascii_uppercase, part.options, strict=False)
    question = variant.question
    instructions = (
        _sense(question.text, part),
        part.instruction(question.symbols),
        precision_needed(part, variant.workings),
    )
    return ShownPart(
        part.name,
        part.type,
        part.marks,
        Passage(variant, part.ask, inline=True),
        Passage(variant, " ".join(filter(None, instructions)), inline=True),
        part.unit_shown,
        tuple(ShownOption(letter, Passage(variant, o.text, inline=True, figures=o.figures)) for letter, o in options),
        tuple(_list(variant, listing) for listing in part.lists),
        grid=shown_grid(variant, part.grid) if part.grid else None,
    )


def statement(variant: Variant) -> Statement:
    parts = tuple(_part(variant, part) for part in variant.parts.values())
    question = variant.question
    return Statement(question.title, Passage(variant, question.text, figures=question.figures), parts)
