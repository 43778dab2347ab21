"""Parts that are answered by choosing among lettered options."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from string import ascii_uppercase
from typing import Annotated, Any, ClassVar, Literal, Self

import numpy as np
from pydantic import Field

from quizbank import chance, numbers
from quizbank.definition.calculation import Calculation
from quizbank.definition.key import Key, PrintedKey, WrittenKey
from quizbank.definition.part import Drawn, Option, Part
from quizbank.definition.task import Exporter, Reply
from quizbank.definition.workings import Objection, Workings
from quizbank.errors import AuthorError
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Schema, Text, shorthand
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply
from quizbank.parts.shared import aligning, positions
from quizbank.parts.shared.fields import Context, PartSchema, common_fields, read_credit
from quizbank.parts.shared.rekeying import alternatives_in

MAX_OPTIONS = len(ascii_uppercase)
OPTIONS_TO_START = {"options": [{"text": "The right option", "right": "true"}, {"text": "A wrong option"}]}

_TRUE, _FALSE = Formula(Apply("true", ())), Formula(Apply("false", ()))


class OptionSchema(Schema):
    text: str = Field("", max_length=2000)
    figure: Any = None
    right: str = "false"
    credit: str | None = None
    say: Text = ""
    mistake: str = ""


class OptionsSchema(PartSchema):
    options: list[Annotated[OptionSchema, shorthand("text")]] = Field([], max_length=MAX_OPTIONS)
    shuffle: bool = True
    option_figure: Any = None
    scales: Literal["shared", "own"] = "shared"


def always(holds: bool) -> Formula:
    return _TRUE if holds else _FALSE


@dataclass(frozen=True)
class ChoiceKey(Key):
    value: str
    """The letters, as `A;C`."""
    right: Mapping[str, Option] = field(compare=False, repr=False)
    """By letter."""
    any_will_do: bool = False
    """A corrected key can make several right, among drawn options of which a student picks one."""

    @property
    def letters(self) -> frozenset[str]:
        return frozenset(self.right)

    @property
    def text(self) -> str:
        return self.value[:1] if self.any_will_do else self.value

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        if not self.right:
            return PrintedKey("None of the options", "Any answer, or none")
        return PrintedKey(" or ".join(self.right) if self.any_will_do else self.value)

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        if not self.right:
            return WrittenKey("None of the options", "any answer, or none")
        between = " " if all(option.text.rstrip().endswith(".") for option in self.right.values()) else "; "
        between = " or " if self.any_will_do else between
        text = between.join(f"({letter}) {option.text}".strip() for letter, option in self.right.items())
        return WrittenKey(text, figures=tuple(figure for option in self.right.values() for figure in option.figures))


@dataclass(frozen=True, kw_only=True)
class OptionsPart(Part):
    takes_one: ClassVar[bool] = False

    shuffle: bool = True
    kept_last: int = 0
    """How many options stay at the end when the rest are shuffled."""
    is_drawn: bool = False
    """Whether each student has options of their own."""
    naming_others: tuple[int, ...] = ()
    """The options that name others by position, unless the author has turned shuffling off."""

    @property
    def lettered(self) -> dict[str, Option]:
        return dict(zip(ascii_uppercase, self.options, strict=False))

    def right_under(self, workings: Workings) -> dict[str, Option]:
        return {letter: option for letter, option in self.lettered.items() if option.right(workings).all()}

    def key(self, variant: Drawn) -> ChoiceKey:
        right = self.right_under(variant.workings)
        return ChoiceKey(";".join(right), right, self.is_drawn and self.takes_one)

    def count_right(self, workings: Workings) -> numbers.Array:
        return np.asarray(np.sum([workings.of(option.right) for option in self.options], axis=0))

    def faults(self, workings: Workings) -> Iterator[Objection]:
        problem = f"No option of part '{self.name}' is right. Mend their 'right'."
        yield Objection(self.count_right(workings) == 0, problem, self.line)

    def warnings(self) -> Iterator[tuple[str, int]]:
        for at in self.naming_others[:1]:
            problem = f"'{self.options[at].text[:60]}' in part '{self.name}' names other options by their position."
            yield f"{problem} {self._mend_for_naming_others()}", self.options[at].line

    def _mend_for_naming_others(self) -> str:
        if self.kept_last:
            return "It stays last while the rest are shuffled. Write 'of these' instead, or add 'shuffle: false'."
        if self.shuffle:
            return "Shuffling changes what it means. Add 'shuffle: false', or reword it."
        return "The options are therefore not shuffled. Add 'shuffle: false' to say so, or reword it."

    def option_order(self, variant: Drawn, *seed: object) -> list[int]:
        moved = len(self.options) - self.kept_last
        return [*chance.shuffled(range(moved), *seed), *range(moved, len(self.options))] if self.shuffle else []

    def as_dealt(self, variant: Drawn, order: Sequence[int], offered: Sequence[str]) -> Self:
        return replace(self, options=tuple(self.options[index] for index in order)) if order else self

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        """Letters in the file's order, as in `A OR C`."""
        return [self.with_key(each, question) for each in alternatives_in(text)]

    def aligned_to(self, old: Part) -> Self:
        if isinstance(old, OptionsPart) and old.is_drawn:
            raise aligning.cannot_mark(f"Part {self.name} of the new version has options in place of statements")
        return self

    def is_unanswerable(self, variant: Drawn) -> bool:
        return self.is_drawn and not self.right_under(variant.workings)

    @property
    def may_be_shuffled_elsewhere(self) -> bool:
        """An LMS shuffles all of the options or none."""
        return self.shuffle and not self.kept_last

    def options_keyed(self, text: str, most: int, example: str) -> Iterator[Option]:
        """With just those right whose letters an instructor typed."""
        offered, chosen = list(self.lettered), set(re.sub(r"[\s;,]", "", text.upper()))
        if not 0 < len(chosen) <= most or not chosen.issubset(offered):
            raise AuthorError(
                f"'{text}' is not an answer to this part. Use the letters A to {offered[-1]}, as in {example}."
            )
        for letter, option in self.lettered.items():
            yield replace(option, right=always(letter in chosen), say="")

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


def _check_mistaken(reader: Reader, option: OptionSchema, *, has_figure: bool) -> None:
    if not has_figure:
        raise reader.error("'mistake' redraws a figure. Give the part an 'option_figure', or this option a 'figure'.")
    if option.right.lower() != "false":
        raise reader.error("An option that is drawn from a 'mistake' is wrong. Remove its 'right'.")
    if "[[" in option.text:
        raise reader.error("This option's 'text' would print right values beside a wrong figure. Move them to a label.")


def read_options(reader: Reader, context: Context, least_credit: int) -> dict[str, Any]:
    """The fields of an `OptionsPart`."""
    fields = reader.validate(OptionsSchema)
    if len(fields.options) < 2:
        problem = "'options' must have at least 2 items." if fields.options else "'options' is missing. Add it."
        raise (reader / "options").error(problem)
    options, drawn = [], context.read_option_figures(reader / "options")
    for index, (option, figures) in enumerate(zip(fields.options, drawn, strict=True)):
        place = reader / "options" / index
        if option.mistake:
            _check_mistaken(place / "mistake", option, has_figure=bool(figures))
        if not option.text and not figures:
            raise place.error("'text' is missing. Give this option a 'text', a 'figure' or both.")
        right = (place / "right").formula(option.right, Special.CONDITION)
        credit = None if option.credit is None else read_credit(place / "credit", option.credit, least_credit)
        causes = (option.mistake,) if option.mistake else ()
        options.append(Option(option.text, right, option.say, place.line, causes, figures, credit))
    shuffling = _shuffling([option.text for option in options], reader.format) if fields.shuffle else {"shuffle": False}
    return {**common_fields(reader, fields), "options": tuple(options), **shuffling}


def _shuffling(texts: Sequence[str], file_format: int) -> dict[str, Any]:
    """Format 1 shuffles whatever the options say, and its seeds must go on giving the same variants."""
    naming = positions.naming_others(texts)
    if not naming or file_format == 1:
        return {"naming_others": tuple(naming)}
    if naming[0] == len(texts) - len(naming) and all(positions.names_those_above(texts[at]) for at in naming):
        return {"naming_others": tuple(naming), "kept_last": len(naming)}
    return {"naming_others": tuple(naming), "shuffle": False}
