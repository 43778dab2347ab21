"""`type: multi`: one or more options are right."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import ClassVar, Self

from quizbank.definition.calculation import Calculation
from quizbank.definition.part import Drawn, Option
from quizbank.definition.task import Exporter, Task
from quizbank.fields.reader import Reader
from quizbank.parts.shared.fields import FULL, NONE, Context, PartType
from quizbank.parts.shared.options import OPTIONS_TO_START, OptionsPart, read_options
from quizbank.parts.shared.pool import OptionsOrPoolSchema, PoolPart, has_pool, read_pool


@dataclass(frozen=True, kw_only=True)
class MultiPart(OptionsPart):
    type: ClassVar[str] = "multi"

    def instruction(self, notation: Mapping[str, str]) -> str:
        return "Choose all that apply."

    def with_key(self, text: str, question: Calculation) -> Self:
        # The credits were shared out for the old key, and go with it.
        options = self.options_keyed(text, len(self.options), "A;C")
        return replace(self, options=tuple(replace(each, credit=None) for each in options))

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        right_ones = self.right_under(variant.workings).values()
        has_credits = all(option.credit is not None for option in right_ones)

        def credit(option: Option, right: bool) -> Fraction:
            if has_credits:
                return option.credit or NONE
            return Fraction(1, len(right_ones)) if right else -FULL

        return Task("multi", self.replies(variant, exporter, credit), shuffle=self.may_be_shuffled_elsewhere)


@dataclass(frozen=True, kw_only=True)
class PoolMultiPart(PoolPart, MultiPart):
    pass


def _read(reader: Reader, context: Context) -> MultiPart:
    if has_pool(reader):
        return PoolMultiPart(**read_pool(reader, context))
    return MultiPart(**read_options(reader, context, least_credit=-1))


TYPE = PartType(
    schema=OptionsOrPoolSchema,
    read=_read,
    label="MSQ",
    answered_with="Several options (MSQ)",
    menu_place=30,
    is_in_gate=True,
    starter=OPTIONS_TO_START,
)
