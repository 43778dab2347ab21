"""`type: number`: a number with a unit, typed or set as an MCQ."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import ClassVar, Literal, Self

from pydantic import Field

from quizbank.definition.asked_number import AskedNumber, Sense, Tolerance
from quizbank.definition.calculation import Calculation
from quizbank.definition.part import Drawn, Part
from quizbank.definition.task import Exporter, Reply, Task
from quizbank.errors import AuthorError
from quizbank.fields.document import Path
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Filled, Text
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity, parse_number, parse_quantity
from quizbank.formulas.tree import Apply, Name
from quizbank.formulas.units import Unit
from quizbank.numbers import exact
from quizbank.parts.choice import ChoicePart
from quizbank.parts.shared.fields import FULL, NONE, Context, PartSchema, PartType, common_fields, read_credit
from quizbank.parts.shared.further import Further, FurtherSchema
from quizbank.parts.shared.rekeying import value_or_formula
from quizbank.prose.plurals import counted
from quizbank.variants import distractors, exact_keys
from quizbank.variants.number_keys import NumberKey, mistaken_keys, right_key
from quizbank.variants.ranges import parse_ranges


class FurtherNumberSchema(FurtherSchema):
    answer: str | None = None
    tolerance: str | None = None
    accept: str | None = None


class NumberSchema(PartSchema):
    answer: str | None = None
    unit: str | None = None
    tolerance: str | None = None
    accept: str | None = None
    decimals: int | None = Field(None, ge=0, le=12)
    sigfigs: int | None = Field(None, ge=1, le=12)
    precision: Literal["advised", "required"] = "advised"
    sign: Literal["ignore"] | None = None
    positive: Sense | None = None
    deliver: Literal["number", "choice"] = "number"
    show: Literal["decimal", "fraction", "surd", "pi", "exact"] = "decimal"
    unit_words: dict[Filled, str] = Field({}, max_length=20)
    say: Text = ""
    also: list[FurtherNumberSchema] = Field([], max_length=50)


@dataclass(frozen=True, kw_only=True)
class NumberPart(AskedNumber, Part):
    type: ClassVar[str] = "number"
    can_be_mcq: ClassVar[bool] = True

    precision_required: bool = False
    as_choice: bool = False
    form: str = ""
    """The exact form that its key and options take where they can, such as a fraction."""
    unit_words: tuple[tuple[str, float], ...] = ()
    """Units that Torquiz does not know, each with how many of it make one of the key's."""
    request: str = ""
    """The prose that asks for it, which may say that it is in per cent, or is a gauge pressure."""
    say: str = ""
    also: tuple[Further["NumberPart"], ...] = ()

    def key(self, variant: Drawn) -> NumberKey:
        return exact_keys.key(self, variant.workings, self.form) if self.form else right_key(self, variant.workings)

    @property
    def numbers(self) -> tuple[AskedNumber, ...]:
        return (self,)

    def prose(self) -> Iterator[tuple[Path, str]]:
        yield ("say",), self.say
        yield from ((("also", index, "say"), further.say) for index, further in enumerate(self.also))

    def offer(self, variant: Drawn, seed: str, *, as_mcq: bool) -> list[str]:
        if not (as_mcq or self.as_choice):
            return []
        if self.form:
            return exact_keys.offer(variant.workings, self, seed, self.form)
        return distractors.offer(variant.workings, self, seed)

    def as_dealt(self, variant: Drawn, order: Sequence[int], offered: Sequence[str]) -> Part:
        if not offered:
            return self
        options = exact_keys.options(variant.workings, self, offered)
        return ChoicePart(name=self.name, ask=self.ask, marks=self.marks, line=self.line, options=options)

    def instruction(self, notation: Mapping[str, str]) -> str:
        if self.decimals == 0:
            return "Round to the nearest whole number."
        if self.decimals:
            return f"Round to {counted(self.decimals, 'decimal place')}."
        return f"Round to {counted(self.sigfigs, 'significant figure')}." if self.sigfigs else ""

    @property
    def unit_shown(self) -> str:
        return self.unit.shown

    def with_key(self, text: str, question: Calculation) -> Self:
        answer = value_or_formula(question, text, self.unit)
        stays_a_count = self.auto and question.is_count(self.answer) and not answer.names
        tolerance = Tolerance(exact=True) if stays_a_count else self.tolerance
        return replace(self, answer=answer, tolerance=tolerance, accept=(), also=(), say="")

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        """`43 to 45`, `5%` or `±0.5 mm`."""
        margin = re.fullmatch(r"(±|\+/?-)\s*(.+)|(.+%)", text.strip())
        if not margin:
            return [replace(self, tolerance=None, accept=parse_ranges(text))]
        if self.unit.text == "%" and not margin[1]:
            raise AuthorError("This answer is itself a percentage. Write ±5% for a margin, or 44 to 46 for a range.")
        amount = parse_quantity(margin[2] or margin[3])
        if amount.number <= 0:
            raise AuthorError("A margin must be more than zero, as in 5% or ±0.5.")
        return [replace(self, tolerance=_as_tolerance(amount, self.unit), accept=())]

    def after_a_step_changes(self, follows: Callable[[Formula], bool]) -> Self:
        """A range written out for the old key would go on accepting only that."""
        return replace(self, accept=())

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        if self.precision_required:
            exporter.note(f"Part '{self.name}' no longer insists on its rounding.")
        replies = _spans(self.key(variant), FULL, exporter.words(self.say))
        for further in self.also:
            if further.like:
                replies += _spans(further.like.key(variant), further.credit, exporter.words(further.say))
        otherwise = next((further for further in self.also if further.like is None), None)
        for name, key in mistaken_keys(self, variant.workings).items():
            replies += _spans(key, otherwise.credit if otherwise else NONE, exporter.cause(name))
        if otherwise:
            replies.append(Reply(otherwise.credit, exporter.words(otherwise.say)))
        return Task("number", replies, ((self.unit.shown, 1.0),) if self.unit.factors else self.unit_words)


def _spans(key: NumberKey, credit: Fraction, feedback: str) -> list[Reply]:
    ranges = sorted(key.ranges, key=lambda ends: not ends[0] <= key.value <= ends[1])
    if not all(abs(end) < float("inf") for ends in ranges for end in ends):
        return []
    return [Reply(credit, feedback, span=(exact(low), exact(high))) for low, high in ranges]


def _as_tolerance(amount: Quantity, unit: Unit) -> Tolerance:
    if amount.unit.text == "%":
        return Tolerance(relative=float(amount.number) / 100)
    return Tolerance(absolute=amount.measured_in(unit.as_difference()) if amount.unit.factors else float(amount.number))


def _tolerance(reader: Reader, text: str | None, unit: Unit) -> Tolerance | None:
    if text is None or text == "auto":
        return None
    if text == "exact":
        return Tolerance(exact=True)
    with reader.blame():
        amount = parse_quantity(text.removeprefix("±"))
        if amount.number < 0:
            raise reader.error("The 'tolerance' is negative. Write it as 2%, 0.5 mm, exact or auto.")
        return _as_tolerance(amount, unit)


def _unit_words(reader: Reader, words: Mapping[str, str]) -> tuple[tuple[str, float], ...]:
    with reader.blame():
        counts = tuple((word, float(parse_number(count))) for word, count in words.items())
    if any(count <= 0 for _, count in counts):
        raise reader.error("Give each word a number above 0, as in {V: 1, mV: 1000}.")
    return counts


def _further_number(reader: Reader, fields: FurtherNumberSchema, part: NumberPart) -> Further[NumberPart]:
    like = None
    if fields.accept:
        if fields.answer or fields.tolerance:
            raise reader.error("This answer has 'accept' as well as 'answer' or 'tolerance'. Keep one.")
        with (reader / "accept").blame():
            like = replace(part, tolerance=None, accept=parse_ranges(fields.accept))
    elif fields.answer or fields.tolerance:
        answer = (reader / "answer").formula(fields.answer, part.unit) if fields.answer else part.answer
        tolerance = _tolerance(reader / "tolerance", fields.tolerance, part.unit)
        like = replace(part, answer=answer, tolerance=tolerance, accept=())
    return Further(like, read_credit(reader / "credit", fields.credit), fields.say)


def _read(reader: Reader, context: Context) -> NumberPart:
    written = {"answer": reader.data} if isinstance(reader.data, str) else reader.data or {}
    fields = reader.validate(NumberSchema, written)
    for one, other in (("tolerance", "accept"), ("decimals", "sigfigs"), ("sign", "positive")):
        if getattr(fields, one) is not None and getattr(fields, other) is not None:
            raise reader.error(f"This part has both '{one}' and '{other}'. Keep one.")
    with (reader / "accept").blame():
        accept = parse_ranges(fields.accept) if fields.accept else ()

    name = str(reader.path[-1])
    if fields.answer or name in context.units:
        text = fields.answer or name
    elif accept:
        text = f"{sum(accept[0]) / 2:.15g} [{fields.unit or ''}]"
    else:
        raise reader.error("'answer' is missing. Name a step or write a formula, or set the part's 'type'.")
    tree = (reader / "answer").formula(text, None).tree
    if isinstance(tree, Apply) and tree.op in ("abs", "neg"):
        tree = tree.args[0]
    own_unit = context.units.get(tree.name) if isinstance(tree, Name) else None
    unit = own_unit if own_unit and fields.unit is None else (reader / "unit").unit(fields.unit or "")
    if own_unit and own_unit.dimension == unit.dimension and own_unit.to(unit) != own_unit.scale / unit.scale:
        raise (reader / "unit").error(
            f"'{own_unit.text}' and '{unit.text}' differ by 2π, since one counts turns. Add a step that converts."
        )
    part = NumberPart(
        **common_fields(reader, fields),
        answer=(reader / "answer").formula(text, unit),
        unit=unit,
        tolerance=_tolerance(reader / "tolerance", fields.tolerance, unit),
        accept=accept,
        decimals=fields.decimals,
        sigfigs=fields.sigfigs,
        precision_required=fields.precision == "required",
        ignore_sign=fields.sign == "ignore",
        positive=fields.positive or "",
        as_choice=fields.deliver == "choice",
        form="" if fields.show == "decimal" else fields.show,
        unit_words=_unit_words(reader / "unit_words", fields.unit_words),
        request=fields.ask or context.own_text,
        say=fields.say,
    )
    also = (_further_number(reader / "also" / index, each, part) for index, each in enumerate(fields.also))
    return replace(part, also=tuple(also))


TYPE = PartType(
    schema=NumberSchema, read=_read, label="Numeric", answered_with="A number", menu_place=10, is_in_gate=True
)
