"""`type: choice`: one option is right."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from quizbank.definition.calculation import Calculation
from quizbank.definition.part import Drawn, Option, Part
from quizbank.definition.task import Exporter, Task
from quizbank.definition.workings import Objection, Workings
from quizbank.fields.reader import Reader
from quizbank.parts.shared.fields import FULL, NONE, Context, PartType
from quizbank.parts.shared.options import OPTIONS_TO_START, OptionsPart, read_options
from quizbank.parts.shared.pool import OptionsOrPoolSchema, PoolPart, has_pool, read_pool


@dataclass(frozen=True, kw_only=True)
class ChoicePart(OptionsPart):
    type: ClassVar[str] = "choice"
    takes_one: ClassVar[bool] = True

    @classmethod
    def in_place_of(cls, part: Part, combinations: Sequence[Option]) -> Self:
        """A matching or an ordering, as one of four."""
        return cls(
            name=part.name,
            ask=part.ask,
            marks=part.marks,
            line=part.line,
            lists=part.lists,
            options=tuple(combinations),
            is_drawn=True,
        )

    def faults(self, workings: Workings) -> Iterator[Objection]:
        yield from super().faults(workings)
        problem = f"Several options of part '{self.name}' are right. Mend their 'right', or use 'type: multi'."
        yield Objection(self.count_right(workings) > 1, problem, self.line)

    def with_key(self, text: str, question: Calculation) -> Self:
        # Credit that was given for being right under the old key goes with it.
        options = (
            replace(each, credit=None) if each.credit == 1 else each for each in self.options_keyed(text, 1, "C")
        )
        return replace(self, options=tuple(options))

    def has_no_right_option(self, variant: Drawn) -> bool:
        return not self.is_drawn and not self.right_under(variant.workings)

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        replies = self.replies(variant, exporter, lambda option, right: FULL if right else option.credit or NONE)
        return Task("choice", replies, shuffle=self.may_be_shuffled_elsewhere)


@dataclass(frozen=True, kw_only=True)
class PoolChoicePart(PoolPart, ChoicePart):
    pass


def _read(reader: Reader, context: Context) -> ChoicePart:
    if has_pool(reader):
        return PoolChoicePart(**read_pool(reader, context))
    return ChoicePart(**read_options(reader, context, least_credit=0))


TYPE = PartType(
    schema=OptionsOrPoolSchema,
    read=_read,
    label="MCQ",
    answered_with="One option (MCQ)",
    menu_place=20,
    is_in_gate=True,
    starter=OPTIONS_TO_START,
)
