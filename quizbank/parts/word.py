"""`type: word`: the word that a step yields, such as laminar or turbulent, typed or picked."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field

from quizbank.definition.calculation import Calculation
from quizbank.definition.key import Key, PrintedKey
from quizbank.definition.part import Drawn, Option, Part
from quizbank.definition.task import Exporter, Reply, Task
from quizbank.definition.workings import Workings
from quizbank.errors import AuthorError, suggest
from quizbank.fields.document import Path
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST, Filled, Text
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Word, walk
from quizbank.parts.choice import ChoicePart
from quizbank.parts.shared.fields import FULL, NONE, Context, PartSchema, PartType, common_fields
from quizbank.parts.shared.options import MAX_OPTIONS
from quizbank.parts.shared.rekeying import alternatives_in, value_or_formula

MAX_WORDS = 200


class WordSchema(PartSchema):
    answer: str | None = None
    deliver: Literal["text", "choice"] = "text"
    shuffle: bool = True
    wrong_words: Annotated[list[Filled], AS_LIST] = Field([], max_length=MAX_WORDS)
    synonyms: list[Annotated[list[Filled], Field(min_length=2, max_length=20)]] = Field([], max_length=MAX_WORDS)
    say: Text = ""


@dataclass(frozen=True)
class WordKey(Key):
    value: str
    synonyms: tuple[str, ...]

    @property
    def text(self) -> str:
        return self.value

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        return PrintedKey(self.value, " or ".join(self.synonyms), is_markdown=True)


@dataclass(frozen=True, kw_only=True)
class AsksForAWord(Part):
    answer: Formula
    words: tuple[str, ...]
    """All that the answer can give, then the author's wrong ones."""
    say: str = ""

    @property
    def word(self) -> Formula:
        return self.answer

    def word_under(self, workings: Workings) -> str:
        return str(workings.of(self.answer).item())

    def formulas(self) -> Iterator[Formula]:
        yield self.answer

    def prose(self) -> Iterator[tuple[Path, str]]:
        yield ("say",), self.say
        yield from ((("answer",), word) for word in self.words)

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        is_a_list = not re.search("['\"(]", text) and self._known(text) is None
        return [self.with_key(each, question) for each in (alternatives_in(text) if is_a_list else [text])]

    def causes_of(self, word: str, variant: Drawn) -> tuple[str, ...]:
        """The mistakes that give this word in place of the key."""
        workings = variant.workings
        if word == self.word_under(workings):
            return ()
        mistakes = workings.question.mistakes.items()
        return tuple(name for name, each in mistakes if self.word_under(workings.with_replaced(each.replace)) == word)

    def _known(self, text: str) -> str | None:
        return next((word for word in self.words if _plain(word) == _plain(text)), None)

    def _typed_key(self, text: str, question: Calculation) -> Formula:
        """A word, a step, or a formula that gives a word."""
        text = text.strip()
        is_a_name = text in question.steps or text in question.givens
        if not text or "[[" in text:
            raise AuthorError("Write the right word, or a formula such as if(Re < 2300, 'laminar', 'turbulent').")
        if (known := self._known(text)) or not (is_a_name or re.search("^['\"‘“]|[(<>=]", text)):
            return Formula(Word(known or text))
        return value_or_formula(question, text, None)


@dataclass(frozen=True, kw_only=True)
class WordPart(AsksForAWord):
    type: ClassVar[str] = "word"

    synonyms: tuple[tuple[str, ...], ...] = ()
    """Each row is one of the words, then other ways to say it."""

    def spellings(self, word: str) -> tuple[str, ...]:
        return (word, *(other for row in self.synonyms if row[0] == word for other in row[1:]))

    def key(self, variant: Drawn) -> WordKey:
        word = self.word_under(variant.workings)
        return WordKey(word, self.spellings(word)[1:])

    def with_key(self, text: str, question: Calculation) -> Self:
        answer = self._typed_key(text, question)
        new = (node.text for node in walk(answer.tree) if isinstance(node, Word))
        return replace(self, answer=answer, words=tuple(dict.fromkeys([*self.words, *new])), say="")

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        key = self.key(variant).value
        replies = [Reply(FULL, exporter.words(self.say), each) for each in self.spellings(key)]
        for word in self.words:
            if causes := self.causes_of(word, variant):
                replies += [Reply(NONE, exporter.cause(*causes), each) for each in self.spellings(word)]
        return Task("text", replies)


@dataclass(frozen=True, kw_only=True)
class PickedWordPart(AsksForAWord, ChoicePart):
    """To a student, and to the rules of marking, it is an MCQ."""

    def with_key(self, text: str, question: Calculation) -> Self:
        lettered = None if self._known(text) else self.lettered.get(text.strip().upper())
        answer = Formula(Word(lettered.text)) if lettered else self._typed_key(text, question)
        if isinstance(answer.tree, Word) and answer.tree.text not in self.words:
            raise AuthorError(f"'{text.strip()[:60]}' was not on offer. {suggest(text.strip(), self.words)}")
        return replace(self, answer=answer, options=_options(answer, self.words, self.line), say="")

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        options = (replace(each, causes=self.causes_of(each.text, variant)) for each in self.options)
        task = ChoicePart.exported(replace(self, options=tuple(options)), variant, exporter)
        say = exporter.words(self.say)
        return replace(task, replies=[replace(each, feedback=say) if each.is_key else each for each in task.replies])


def _plain(word: str) -> str:
    return re.sub(r"(?<=[^\W\d]{2})[-\s]+(?=[^\W\d]{2})", "", word.strip().casefold())


def _options(answer: Formula, words: Sequence[str], line: int) -> tuple[Option, ...]:
    return tuple(Option(word, Formula(Apply("==", (answer.tree, Word(word))), line), line=line) for word in words)


def _check_words(reader: Reader, words: Sequence[str], synonyms: Sequence[Sequence[str]], most: int) -> None:
    if len(words) > most:
        raise reader.error(f"This part has {len(words)} words to tell apart, and the most is {most}. Use fewer.")
    if not all(word.strip() and "[[" not in word for word in words):
        raise (reader / "answer").error("One of its words is empty or holds a placeholder. Give each case plain words.")
    for index, row in enumerate(synonyms):
        if row[0] not in words:
            problem = f"Start each row with one of the part's words, not '{row[0]}'. {suggest(row[0], words)}"
            raise (reader / "synonyms" / index).error(problem)
    meaning: dict[str, str] = {}
    for word, spelling in [*zip(words, words, strict=True), *((row[0], each) for row in synonyms for each in row[1:])]:
        if (other := meaning.setdefault(_plain(spelling), word)) != word:
            raise reader.error(f"An answer of '{spelling}' could mean '{other}' or '{word}'. Spell each word one way.")


def _read(reader: Reader, context: Context) -> AsksForAWord:
    fields, name = reader.validate(WordSchema), str(reader.path[-1])
    text = fields.answer or name
    if (not fields.answer and name not in reader.scope) or (reader / "answer").kind_of(text) is not Special.WORD:
        raise (reader / "answer").error(
            "'answer' must give a word. Name a step whose formula is like if(Re < 2300, 'laminar', 'turbulent')."
        )
    answer = (reader / "answer").formula(text, Special.WORD)
    words = tuple(dict.fromkeys([*context.words_of(answer.tree), *fields.wrong_words]))
    is_picked = fields.deliver == "choice"
    _check_words(reader, words, fields.synonyms, MAX_OPTIONS if is_picked else MAX_WORDS)
    shared = {**common_fields(reader, fields), "answer": answer, "words": words, "say": fields.say}
    if not is_picked:
        return WordPart(**shared, synonyms=tuple(map(tuple, fields.synonyms)))
    if len(words) < 2:
        raise reader.error("There is only one word to pick from. Add others under 'wrong_words'.")
    return PickedWordPart(**shared, options=_options(answer, words, reader.line), shuffle=fields.shuffle)


TYPE = PartType(
    schema=WordSchema, read=_read, label="Word from a step", answered_with="The word that a step gives", menu_place=48
)
