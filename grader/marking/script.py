"""One student's answers to one variant, marked in order: what each marker needs to know of the rest."""

from dataclasses import dataclass, field
from fractions import Fraction

from grader.marking.follow_through import Earlier, EarlierWord, Route, routes
from grader.marking.marks import FULL, NONE, Mark
from quizbank.definition.asked_number import AskedNumber
from quizbank.display.passage import Passage
from quizbank.formulas.evaluate import Formula
from quizbank.variants.variant import Variant

_CARRIED = "This follows correctly from your earlier answer, so that error is carried forward."


@dataclass(slots=True)
class Script:
    variant: Variant
    gate: bool
    carried_credit: Fraction
    stated: list[tuple[AskedNumber, float, bool]] = field(default_factory=list)
    """Each number that has been answered so far, with its value and whether it was right."""
    stated_words: list[EarlierWord] = field(default_factory=list)

    def state_word(self, formula: Formula, word: str, *, right: bool) -> None:
        self.stated_words.append(EarlierWord(formula, word, right))

    def routes(self) -> list[Route]:
        """The ways in which the earlier answers could have been worked on from."""
        if self.gate:
            return []
        numbers = [Earlier(*each) for each in self.stated if each[0].unit.to_si(each[1])]
        return list(routes(self.variant, [*numbers, *self.stated_words]))

    def said(self, say: str, more: str = "") -> str:
        """An author's feedback, with this variant's values."""
        return f"{Passage(self.variant, say).markdown} {more}".strip() if say else more

    def carried(self, read_as: str, note: str = "") -> Mark:
        return Mark("carried", self.carried_credit, read_as, f"{_CARRIED} {note}".strip())

    def credited(self, credit: Fraction, read_as: str, feedback: str) -> Mark:
        if credit == 1:
            return Mark("right", FULL, read_as, feedback)
        if credit and not self.gate:
            return Mark("partial", credit, read_as, feedback)
        return Mark("wrong", NONE, read_as, feedback)
