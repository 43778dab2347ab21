"""`type: text`: a word or phrase."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field

from quizbank.definition.calculation import Calculation
from quizbank.definition.key import Key, PrintedKey
from quizbank.definition.part import Drawn, Part
from quizbank.definition.task import Exporter, Reply, Task
from quizbank.errors import AuthorError
from quizbank.fields.document import Path
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Filled, Text
from quizbank.parts.shared.fields import FULL, Context, PartSchema, PartType, common_fields, read_credit
from quizbank.parts.shared.further import Further, FurtherSchema
from quizbank.prose import placeholders
from quizbank.prose.tidying.sums import tidied
from quizbank.variants.printed import printed


class FurtherTextSchema(FurtherSchema):
    accept: Annotated[list[Filled], AS_LIST] = Field([], max_length=200)


class TextSchema(PartSchema):
    accept: Annotated[list[Filled], AS_LIST] = Field(min_length=1, max_length=200)
    case: Literal["ignore", "exact"] = "ignore"
    wildcards: bool = False
    say: Text = ""
    also: list[FurtherTextSchema] = Field([], max_length=200)


@dataclass(frozen=True)
class TextKey(Key):
    value: str
    accepted: tuple[str, ...]

    @property
    def text(self) -> str:
        return self.value

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        return PrintedKey(self.value, " or ".join(self.accepted[1:]))


@dataclass(frozen=True, kw_only=True)
class TextPart(Part):
    type: ClassVar[str] = "text"

    accept: tuple[str, ...]
    exact_case: bool = False
    wildcards: bool = False
    say: str = ""
    also: tuple[Further["TextPart"], ...] = ()

    def key(self, variant: Drawn) -> TextKey:
        def as_typed(inside: str) -> str | None:
            return None if (value := printed(variant, inside)) is None else str(value)

        # Format 1 accepts x + -6 as it always has.
        tidy = variant.workings.question.format > 1
        texts = (tidied(text, partial(printed, variant)) if tidy else text for text in self.accept)
        accepted = tuple(placeholders.fill(text, as_typed) for text in texts)
        return TextKey(accepted[0], accepted)

    def answer_texts(self) -> Iterator[str]:
        yield from self.accept

    def prose(self) -> Iterator[tuple[Path, str]]:
        yield from ((("accept",), phrase) for phrase in self.accept)
        yield ("say",), self.say
        for index, further in enumerate(self.also):
            yield ("also", index, "say"), further.say
            yield from ((("also", index, "accept"), phrase) for phrase in (further.like.accept if further.like else ()))

    def with_key(self, text: str, question: Calculation) -> Self:
        if "[[" in text or not text.strip():
            raise AuthorError("Write the word or phrase to accept.")
        return replace(self, accept=(text,), also=(), say="")

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        replies = [
            Reply(answer.credit, exporter.words(answer.say), phrase)
            for answer in (Further(self, FULL, self.say), *self.also)
            for phrase in (answer.like.key(variant).accepted if answer.like else [""])
        ]
        return Task("text", replies, exact_case=self.exact_case, wildcards=self.wildcards)


def _read(reader: Reader, _: Context) -> TextPart:
    fields = reader.validate(TextSchema)
    part = TextPart(
        **common_fields(reader, fields),
        accept=tuple(fields.accept),
        exact_case=fields.case == "exact",
        wildcards=fields.wildcards,
        say=fields.say,
    )
    also = []
    for index, each in enumerate(fields.also):
        like = replace(part, accept=tuple(each.accept)) if each.accept else None
        also.append(Further(like, read_credit(reader / "also" / index / "credit", each.credit), each.say))
    return replace(part, also=tuple(also))


TYPE = PartType(schema=TextSchema, read=_read, label="Word", answered_with="A word or phrase", menu_place=50)
