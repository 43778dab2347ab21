"""A field of a figure that is one of a few words, written out or taken from a given."""

from collections.abc import Sequence
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure
from quizbank.errors import suggest
from quizbank.fields.reader import Reader
from quizbank.formulas.evaluate import Formula


@dataclass(frozen=True)
class Choice:
    words: Sequence[str]
    formula: Formula
    """The word's place in the list. It is not finite for any other word, which the audit reports."""

    def word(self, shown: Disclosure) -> str:
        """Empty if the student is not told."""
        reading = shown.read(self.formula, "")
        return "" if reading.unknown else self.words[round(reading.size)]


def read_choice(reader: Reader, text: str, words: Sequence[str]) -> Choice:
    if text in words:
        return Choice(words, reader.formula(str(words.index(text)), None))
    if text not in reader.scope:
        raise reader.error(f"'{text[:60]}' is neither a given nor a known word. {suggest(text, words)}")
    tests = "".join(f"if({text} == '{word}', {place}, " for place, word in enumerate(words))
    return Choice(words, reader.formula(f"{tests}1 / 0{')' * len(words)}", None))
