"""`type: ordering`: lettered entries are put in order."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import pairwise
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import Field

from quizbank import chance
from quizbank.definition.calculation import Calculation
from quizbank.definition.key import Key, PrintedKey, WrittenKey
from quizbank.definition.listing import LETTERS, Entry, Listing
from quizbank.definition.part import Drawn, Option, Part
from quizbank.definition.task import Exporter, Reply, Task
from quizbank.definition.workings import Objection, Workings
from quizbank.errors import AuthorError, QuestionError
from quizbank.fields.document import Path
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Filled, Schema, Text, shorthand
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Name
from quizbank.parts.choice import ChoicePart
from quizbank.parts.shared import aligning, labels
from quizbank.parts.shared.combinations import one_of_four
from quizbank.parts.shared.fields import NONE, Context, PartSchema, PartType, common_fields
from quizbank.parts.shared.labels import Picks
from quizbank.parts.shared.rekeying import alternatives_in

_MOST_SHUFFLES = 60
_IS_LESS = Formula(Apply("<", (Name("one"), Name("other"))))
"""As formulas compare, so that values which differ only by floating-point rounding are level."""


class ItemSchema(Schema):
    text: Filled
    by: str | None = None


class OrderingSchema(PartSchema):
    items: list[Annotated[ItemSchema, shorthand("text")]] = Field(min_length=3, max_length=len(LETTERS))
    first: Literal["smallest", "largest"] | None = None
    say: Text = ""
    deliver: Literal["ordering", "choice"] = "ordering"


def in_sequence(ranks: Sequence[int]) -> list[int]:
    """The indices of the entries, from first to last."""
    return sorted(range(len(ranks)), key=ranks.__getitem__)


def _ranks_of(values: Sequence[float]) -> tuple[int, ...]:
    return tuple(_IS_LESS({"one": np.array(values), "other": np.array(values)[:, None]}).sum(axis=1).tolist())


def _written(sequence: Sequence[int]) -> str:
    return ", ".join(LETTERS[at] for at in sequence)


@dataclass(frozen=True)
class OrderingKey(Key):
    value: str
    """As `R, P, Q`."""
    ranks: tuple[int, ...]
    """For each entry, how many must come before it."""
    texts: tuple[str, ...] = field(compare=False, repr=False)

    @property
    def text(self) -> str:
        return self.value

    @property
    def _ties(self) -> str:
        level = (each.split(" = ") for each in labels.as_sequence(self.ranks).split(", ") if "=" in each)
        return "; ".join(f"{', '.join(letters[:-1])} and {letters[-1]} in any order" for letters in level)

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        words = " → ".join(self.texts[at] for at in in_sequence(self.ranks))
        return WrittenKey(f"{self.value}  \n{words}", self._ties)

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        return PrintedKey(self.value, self._ties)


@dataclass(frozen=True, kw_only=True)
class OrderingPart(Part):
    type: ClassVar[str] = "ordering"
    can_be_mcq: ClassVar[bool] = True

    by: tuple[Formula, ...]
    """For each entry, a value. The smallest comes first."""
    say: str = ""
    as_choice: bool = False

    @property
    def items(self) -> Listing:
        return self.lists[0]

    def read(self, text: str) -> Picks:
        """Raises AuthorError."""
        return labels.read_places(text, len(self.by))

    def ranks(self, workings: Workings) -> tuple[int, ...]:
        return _ranks_of([workings.of(each).item() for each in self.by])

    def is_in_order(self, sequence: Sequence[int]) -> Formula:
        """The condition under which this is a right answer."""
        tests = (Apply("<=", (self.by[one].tree, self.by[other].tree)) for one, other in pairwise(sequence))
        return Formula(reduce(lambda one, other: Apply("and", (one, other)), tests))

    def key(self, variant: Drawn) -> OrderingKey:
        ranks = self.ranks(variant.workings)
        return OrderingKey(_written(in_sequence(ranks)), ranks, tuple(self.items.texts))

    def formulas(self) -> Iterator[Formula]:
        yield from self.by

    def prose(self) -> Iterator[tuple[Path, str]]:
        yield from super().prose()
        yield ("say",), self.say

    def faults(self, workings: Workings) -> Iterator[Objection]:
        values, mend = np.array([workings.of(each) for each in self.by]), "Mend their 'by', or add a 'require'."
        problem = f"An item of part '{self.name}' is ordered by a value that is not finite. {mend}"
        yield Objection(~np.isfinite(values).all(axis=0), problem, self.line)
        problem = f"All the items of part '{self.name}' are level, so any order is right. {mend}"
        yield Objection(~_IS_LESS({"one": values.min(axis=0), "other": values.max(axis=0)}), problem, self.line)

    def option_order(self, variant: Drawn, *seed: object) -> list[int]:
        ranks = self.ranks(variant.workings)
        shuffles = (chance.shuffled(range(len(ranks)), *seed, attempt) for attempt in range(_MOST_SHUFFLES))
        return next((order for order in shuffles if not _is_right(order, ranks)), in_sequence(ranks)[::-1])

    def _in_order(self, order: Sequence[int]) -> Self:
        if not order:
            return self
        items = replace(self.items, entries=tuple(self.items.entries[at] for at in order))
        return replace(self, lists=(items,), by=tuple(self.by[at] for at in order))

    def offer(self, variant: Drawn, seed: str, *, as_mcq: bool) -> list[str]:
        if not (as_mcq or self.as_choice):
            return []
        ranks = self._in_order(variant.option_order.get(self.name, ())).ranks(variant.workings)
        source = chance.stream(variant.workings.question.id, self.name, seed)
        # Level entries are shuffled, or the key would be the option that has them in the order of their letters.
        key = sorted(chance.shuffled(range(len(ranks)), source), key=ranks.__getitem__)

        def may_be_offered(sequence: Sequence[int]) -> bool:
            """The order shown is never right, so it would be ruled out at a glance."""
            return not _is_right(sequence, ranks) and list(sequence) != sorted(sequence)

        return list(map(_written, one_of_four(tuple(key), len(key), source, may_be_offered)))

    def as_dealt(self, variant: Drawn, order: Sequence[int], offered: Sequence[str]) -> Part:
        dealt, options = self._in_order(order), []
        for text in offered:
            right = dealt.is_in_order([LETTERS.index(letter) for letter in text.split(", ")])
            options.append(Option(text, right, "" if right(variant.workings).all() else self.say))
        return ChoicePart.in_place_of(dealt, options) if options else dealt

    def instruction(self, notation: Mapping[str, str]) -> str:
        return "" if self.ask else "Put these in order."

    @property
    def key_in_file(self) -> str:
        if any(each.names for each in self.by):
            return ""
        return labels.as_sequence(_ranks_of([each({}).item() for each in self.by]))

    def with_key(self, text: str, question: Calculation) -> Self:
        if any(each.names for each in self.by):
            raise AuthorError(
                "This part's order depends on each student's values. Correct a step, or publish a corrected version."
            )
        places = [place for place in self.read(text) if place is not None]
        if len(places) < len(self.by) or len(set(places)) < 2:
            raise AuthorError(f"Give all of P to {LETTERS[len(self.by) - 1]}, from first to last, as in R, P, Q.")
        return replace(self, by=tuple(map(Formula.fixed_at, places)), say="")

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        return [self.with_key(each, question) for each in alternatives_in(text)]

    def aligned_to(self, old: Part) -> Self:
        assert isinstance(old, OrderingPart)
        # An item that students did not have changes nothing in the order of the rest.
        return self._in_order(aligning.all_places_in(self.items.texts, old.items.texts, self.name))

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        ranks = self.ranks(variant.workings)
        if len(set(ranks)) < len(ranks):
            exporter.note(f"Part '{self.name}' has items that are level, and only one of their orders is now right.")
        if self.say:
            exporter.note(f"Part '{self.name}' loses its feedback.")
        sequence = in_sequence(ranks)
        pairs = tuple((exporter.words(text), sequence.index(at)) for at, text in enumerate(self.items.texts))
        places = [Reply(NONE, text=labels.ordinal(place)) for place in range(1, len(ranks) + 1)]
        return Task("ordering", places, pairs=pairs)


def _is_right(sequence: Sequence[int], ranks: Sequence[int]) -> bool:
    return all(ranks[one] <= ranks[other] for one, other in pairwise(sequence))


def _read_by(reader: Reader, fields: OrderingSchema) -> Iterator[Formula]:
    texts = [item.by for item in fields.items]
    if not any(texts):
        if fields.first:
            raise (reader / "first").error("'first' needs a 'by' on each item. Without them, list the items in order.")
        yield from map(Formula.fixed_at, range(len(texts)))
        return
    for at, text in enumerate(texts):
        place = reader / "items" / at
        if not text:
            raise place.error("This item has no 'by'. Give one to every item, or to none.")
        formula = (place / "by").formula(text, None)
        try:
            for other in texts[: at + 1]:
                place.formula(f"({text}) < ({other})", Special.CONDITION)
        except QuestionError:
            raise (place / "by").error("Each 'by' must be one number, of the same dimension as the others.") from None
        yield Formula(Apply("neg", (formula.tree,)), formula.line) if fields.first == "largest" else formula


def _read(reader: Reader, context: Context) -> OrderingPart:
    fields = reader.validate(OrderingSchema)
    entries = (
        Entry(item.text.strip(), ("items", at, "text"), (reader / "items" / at).line)
        for at, item in enumerate(fields.items)
    )
    return OrderingPart(
        **common_fields(reader, fields),
        lists=(Listing(tuple(entries)),),
        by=tuple(_read_by(reader, fields)),
        say=fields.say,
        as_choice=fields.deliver == "choice",
    )


TYPE = PartType(
    schema=OrderingSchema,
    read=_read,
    label="Ordering",
    answered_with="Putting in order",
    menu_place=34,
    is_mcq_in_gate=True,
    starter={"items": [{"text": "The first"}, {"text": "The second"}, {"text": "The third"}]},
)
