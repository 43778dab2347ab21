"""Parts that are answered by choosing among lettered options."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from string import ascii_uppercase
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field

from quizbank import chance, numbers
from quizbank.definition.calculation import Calculation
from quizbank.definition.key import Key, WrittenKey
from quizbank.definition.part import Drawn, Option, Part
from quizbank.definition.task import Exporter, Reply
from quizbank.definition.workings import Objection, Workings
from quizbank.errors import AuthorError
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Schema, Text, shorthand
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply
from quizbank.parts.shared.fields import Context, PartSchema, common_fields, read_credit

OPTIONS_TO_START = {"options": [{"text": "The right option", "right": "true"}, {"text": "A wrong option"}]}


class OptionSchema(Schema):
    text: str = Field("", max_length=2000)
    figure: Any = None
    right: str = "false"
    credit: str | None = None
    say: Text = ""


class OptionsSchema(PartSchema):
    options: list[Annotated[OptionSchema, shorthand("text")]] = Field(min_length=2, max_length=26)
    shuffle: bool = True


@dataclass(frozen=True)
class ChoiceKey(Key):
    value: str
    """The letters, as `A;C`."""
    right: Mapping[str, Option] = field(compare=False, repr=False)
    """By letter."""

    @property
    def letters(self) -> frozenset[str]:
        return frozenset(self.right)

    @property
    def text(self) -> str:
        return self.value

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        between = " " if all(option.text.rstrip().endswith(".") for option in self.right.values()) else "; "
        text = between.join(f"({letter}) {option.text}".strip() for letter, option in self.right.items())
        return WrittenKey(text, figures=tuple(figure for option in self.right.values() for figure in option.figures))


@dataclass(frozen=True, kw_only=True)
class OptionsPart(Part):
    shuffle: bool = True

    @property
    def lettered(self) -> dict[str, Option]:
        return dict(zip(ascii_uppercase, self.options, strict=False))

    def right_under(self, workings: Workings) -> dict[str, Option]:
        return {letter: option for letter, option in self.lettered.items() if option.right(workings).all()}

    def key(self, variant: Drawn) -> ChoiceKey:
        right = self.right_under(variant.workings)
        return ChoiceKey(";".join(right), right)

    def count_right(self, workings: Workings) -> numbers.Array:
        return np.asarray(np.sum([workings.of(option.right) for option in self.options], axis=0))

    def faults(self, workings: Workings) -> Iterator[Objection]:
        problem = f"No option of part '{self.name}' is right. Mend their 'right'."
        yield Objection(self.count_right(workings) == 0, problem, self.line)

    def option_order(self, *seed: object) -> list[int]:
        return chance.shuffled(range(len(self.options)), *seed) if self.shuffle else []

    def as_dealt(self, variant: Drawn, order: Sequence[int], offered: Sequence[str]) -> Self:
        return replace(self, options=tuple(self.options[index] for index in order)) if order else self

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        """Letters in the file's order, as in `A OR C`."""
        return [self.with_key(each, question) for each in re.split(r"(?i)\(?\bor\b\)?", text)]

    def options_keyed(self, text: str, most: int, example: str) -> Iterator[Option]:
        """With just those right whose letters an instructor typed."""
        offered, chosen = list(self.lettered), set(re.sub(r"[\s;,]", "", text.upper()))
        if not 0 < len(chosen) <= most or not chosen.issubset(offered):
            raise AuthorError(
                f"'{text}' is not an answer to this part. Use the letters A to {offered[-1]}, as in {example}."
            )
        for letter, option in self.lettered.items():
            yield replace(option, right=Formula(Apply("true" if letter in chosen else "false", ())), say="")

    def replies(self, variant: Drawn, exporter: Exporter, credit: Callable[[Option, bool], Fraction]) -> list[Reply]:
        """`credit` is given each option, and whether it is right."""
        key, replies = self.key(variant), []
        for letter, option in self.lettered.items():
            right = letter in key.letters
            say = "" if right and option.right.names else option.say
            feedback = exporter.cause(*option.causes) or exporter.words(say)
            text = exporter.words(option.text, option.figures)
            replies.append(Reply(credit(option, right), feedback, text, is_key=right))
        return replies


def read_options(reader: Reader, context: Context, least_credit: int) -> dict[str, Any]:
    """The fields of an `OptionsPart`."""
    fields = reader.validate(OptionsSchema)
    options = []
    for index, option in enumerate(fields.options):
        place = reader / "options" / index
        figures = context.read_figures(place)
        if not option.text and not figures:
            raise place.error("'text' is missing. Give this option a 'text', a 'figure' or both.")
        right = (place / "right").formula(option.right, Special.CONDITION)
        credit = None if option.credit is None else read_credit(place / "credit", option.credit, least_credit)
        options.append(Option(option.text, right, option.say, place.line, figures=figures, credit=credit))
    return {**common_fields(reader, fields), "options": tuple(options), "shuffle": fields.shuffle}
