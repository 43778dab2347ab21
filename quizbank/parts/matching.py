"""`type: matching`: each lettered entry is matched with a numbered one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar, Literal, Self

from pydantic import Field

from quizbank import chance
from quizbank.definition.calculation import Calculation
from quizbank.definition.key import Key, WrittenKey
from quizbank.definition.listing import LETTERS, Entry, Listing
from quizbank.definition.part import Drawn, Option, Part
from quizbank.definition.task import Exporter, Reply, Task
from quizbank.fields.document import Path
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Filled, Schema, Text
from quizbank.parts.choice import ChoicePart
from quizbank.parts.shared import aligning, labels
from quizbank.parts.shared.combinations import one_of_four
from quizbank.parts.shared.fields import NONE, Context, PartSchema, PartType, common_fields
from quizbank.parts.shared.labels import Picks
from quizbank.parts.shared.options import always
from quizbank.parts.shared.rekeying import alternatives_in

MAX_SPARES = 10


class PairSchema(Schema):
    text: Filled
    match: Filled
    say: Text = ""


class MatchingSchema(PartSchema):
    pairs: list[PairSchema] = Field(min_length=2, max_length=len(LETTERS))
    spare: list[Filled] = Field([], max_length=MAX_SPARES)
    headings: list[Filled] = Field([], max_length=2)
    shuffle: bool = True
    deliver: Literal["matching", "choice"] = "matching"


@dataclass(frozen=True)
class MatchingKey(Key):
    value: str
    """As `P-2, Q-1`."""
    pairs: tuple[str, ...] = field(compare=False, repr=False)
    """In words."""

    @property
    def text(self) -> str:
        return self.value

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        return WrittenKey("  \n".join([self.value, *self.pairs]))


@dataclass(frozen=True, kw_only=True)
class MatchingPart(Part):
    type: ClassVar[str] = "matching"
    can_be_mcq: ClassVar[bool] = True

    matches: tuple[int, ...]
    """For each entry on the left, the index of its match on the right."""
    shuffle: bool = True
    as_choice: bool = False

    @property
    def left(self) -> Listing:
        return self.lists[0]

    @property
    def right(self) -> Listing:
        return self.lists[1]

    def read(self, text: str) -> Picks:
        """Raises AuthorError."""
        return labels.read_matches(text, len(self.matches), len(self.right.entries))

    def pair_in_words(self, entry: int, match: int) -> str:
        return f"{self.left.entries[entry].text} → {self.right.entries[match].text}"

    def mismatched(self, picks: Picks) -> list[int]:
        return [at for at, pick in enumerate(picks) if pick not in (None, self.matches[at])]

    def feedback_on(self, picks: Picks) -> str:
        return " ".join(filter(None, (self.left.entries[at].say for at in self.mismatched(picks))))

    def key(self, variant: Drawn) -> MatchingKey:
        pairs = tuple(self.pair_in_words(*pair) for pair in enumerate(self.matches))
        return MatchingKey(labels.as_matches(self.matches), pairs)

    def prose(self) -> Iterator[tuple[Path, str]]:
        yield from super().prose()
        yield from ((("headings", at), listing.heading) for at, listing in enumerate(self.lists))

    def option_order(self, variant: Drawn, *seed: object) -> list[int]:
        """The left-hand entries, then the right-hand ones, whose order in the file would give the key away."""
        left, right = (range(len(listing.entries)) for listing in self.lists)
        return [*(chance.shuffled(left, *seed, "left") if self.shuffle else left), *chance.shuffled(right, *seed)]

    def _rearranged(self, left: Sequence[int], right: Sequence[int]) -> Self:
        lists = tuple(
            replace(listing, entries=tuple(listing.entries[at] for at in order))
            for listing, order in zip(self.lists, (left, right), strict=True)
        )
        return replace(self, lists=lists, matches=tuple(right.index(self.matches[at]) for at in left))

    def _in_order(self, order: Sequence[int]) -> Self:
        return self._rearranged(order[: len(self.matches)], order[len(self.matches) :]) if order else self

    def offer(self, variant: Drawn, seed: str, *, as_mcq: bool) -> list[str]:
        if not (as_mcq or self.as_choice):
            return []
        key = self._in_order(variant.option_order.get(self.name, ())).matches
        source = chance.stream(variant.workings.question.id, self.name, seed)
        return list(map(labels.as_matches, one_of_four(key, len(self.right.entries), source)))

    def as_dealt(self, variant: Drawn, order: Sequence[int], offered: Sequence[str]) -> Part:
        dealt = self._in_order(order)
        options = [
            Option(text, always(picks == dealt.matches), dealt.feedback_on(picks))
            for text, picks in zip(offered, map(dealt.read, offered), strict=True)
        ]
        return ChoicePart.in_place_of(dealt, options) if options else dealt

    def instruction(self, notation: Mapping[str, str]) -> str:
        is_one_to_one = sorted(self.matches) == list(range(len(self.right.entries)))
        return "" if is_one_to_one else "A match may be used once, more than once or not at all."

    @property
    def key_in_file(self) -> str:
        return labels.as_matches(self.matches)

    def with_key(self, text: str, question: Calculation) -> Self:
        """The pairs that are not named stay as they are."""
        picks = self.read(text)
        changed = self.mismatched(picks)
        entries = (replace(each, say="") if at in changed else each for at, each in enumerate(self.left.entries))
        matches = tuple(old if pick is None else pick for old, pick in zip(self.matches, picks, strict=True))
        return replace(self, lists=(replace(self.left, entries=tuple(entries)), self.right), matches=matches)

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        return [self.with_key(each, question) for each in alternatives_in(text)]

    def aligned_to(self, old: Part) -> Self:
        assert isinstance(old, MatchingPart)
        if len(self.matches) != len(old.matches):
            raise aligning.cannot_mark(f"Part {self.name} of the new version has another number of pairs")
        left = aligning.all_places_in(self.left.texts, old.left.texts, self.name)
        entries, right = list(self.right.entries), []
        for entry, at in zip(old.right.entries, aligning.places_in(self.right.texts, old.right.texts), strict=True):
            right.append(len(entries) if at is None else at)
            entries += [entry] * (at is None)  # It is no longer anything's match, but students could choose it.
        for match in set(self.matches).difference(right):
            raise aligning.cannot_mark(f"Students were not offered '{entries[match].text[:60]}' in part {self.name}")
        return replace(self, lists=(self.left, replace(self.right, entries=tuple(entries))))._rearranged(left, right)

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        if any(entry.say for entry in self.left.entries):
            exporter.note(f"Part '{self.name}' loses the feedback on its pairs.")
        replies = [Reply(NONE, text=exporter.words(text)) for text in self.right.texts]
        pairs = tuple(zip(map(exporter.words, self.left.texts), self.matches, strict=True))
        return Task("matching", replies, shuffle=self.shuffle, pairs=pairs)


def _read(reader: Reader, context: Context) -> MatchingPart:
    fields = reader.validate(MatchingSchema)
    if len(fields.headings) == 1:
        raise (reader / "headings").error("Give two 'headings', one for each list, or none.")
    left, right, matches = [], dict[str, Entry](), []
    for at, pair in enumerate(fields.pairs):
        line, match = (reader / "pairs" / at).line, " ".join(pair.match.split())
        left.append(Entry(pair.text.strip(), ("pairs", at, "text"), line, pair.say))
        right.setdefault(match, Entry(pair.match.strip(), ("pairs", at, "match"), line))
        matches.append(list(right).index(match))
    for at, spare in enumerate(fields.spare):
        place, match = reader / "spare" / at, " ".join(spare.split())
        if match in right:
            raise place.error(f"'{spare[:60]}' is in the right-hand list already. Remove it from 'spare'.")
        right[match] = Entry(spare.strip(), ("spare", at), place.line)
    if len(right) < 2:
        raise (reader / "pairs").error("Every pair has the same 'match', so there is no choice. Add a 'spare'.")
    if fields.deliver == "choice" and not one_of_four(tuple(matches), len(right), 0):
        raise (reader / "deliver").error("These pairs do not make four combinations. Add a pair or a 'spare'.")
    first, second = fields.headings or ("", "")
    return MatchingPart(
        **common_fields(reader, fields),
        lists=(Listing(tuple(left), first), Listing(tuple(right.values()), second, is_numbered=True)),
        matches=tuple(matches),
        shuffle=fields.shuffle,
        as_choice=fields.deliver == "choice",
    )


TYPE = PartType(
    schema=MatchingSchema,
    read=_read,
    label="Matching",
    answered_with="Matching pairs",
    menu_place=32,
    is_mcq_in_gate=True,
    starter={
        "pairs": [
            {"text": "Force", "match": "newton"},
            {"text": "Pressure", "match": "pascal"},
            {"text": "Power", "match": "watt"},
        ]
    },
)
