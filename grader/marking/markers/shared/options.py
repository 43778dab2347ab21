"""Reading and judging the letters of chosen options."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from grader.marking.diagnosis import explain_mistakes, mistakes_giving
from grader.marking.follow_through import Route
from grader.marking.marks import FULL, NONE, Mark, Unreadable
from grader.marking.script import Script
from grader.marking.typed import characters
from quizbank.definition.part import Option
from quizbank.parts.shared.options import ChoiceKey, OptionsPart


@dataclass(frozen=True)
class Letters:
    letters: frozenset[str]

    @property
    def read_as(self) -> str:
        return ";".join(sorted(self.letters))


def read_letters(text: str, part: OptionsPart) -> Letters:
    offered = list(part.lettered)
    characters.check_length(text)
    plain = unicodedata.normalize("NFKC", characters.visible(text)).upper()
    letters = frozenset(re.sub(r"^\s*ANS(?:WER)?\b[\s:=.]*|\bAND\b|\bOPTIONS?\b|[\s;,&+.()\[\]]", "", plain))
    if not letters or not letters.issubset(offered):
        raise Unreadable(f"Choose from the options A to {offered[-1]}.")
    return Letters(letters)


@dataclass(frozen=True)
class Chosen:
    """The options that a student chose, beside the key."""

    answer: Letters
    part: OptionsPart
    key: ChoiceKey
    script: Script

    @property
    def is_right(self) -> bool:
        return self._meets(self.key.letters)

    def _meets(self, right: Iterable[str]) -> bool:
        return self.answer.letters.issubset(right) if self.key.any_will_do else self.answer.letters == set(right)

    @property
    def options(self) -> dict[str, Option]:
        return {letter: option for letter, option in self.part.lettered.items() if letter in self.answer.letters}

    def _said(self, options: Iterable[Option]) -> str:
        return " ".join(self.script.said(option.say) for option in options if option.say)

    def follows(self, route: Route) -> bool:
        """Whether these would be right, were the student's earlier answers right."""
        variant = self.script.variant
        if not any(route.reaches(variant, option.right) for option in self.part.options):
            return False
        workings = variant.workings.with_replaced(route.changes)
        lettered = self.part.lettered.items()
        return self._meets(each for each, option in lettered if route.applied_to(option.right)(workings).all())

    @property
    def credit(self) -> Fraction | None:
        """None where the author has set no credits."""
        if all(option.credit is None for option in self.part.options):
            return None
        return min(max(sum((option.credit or NONE for option in self.options.values()), NONE), NONE), FULL)

    def credited(self, credit: Fraction) -> Mark:
        return self.script.credited(credit, self.answer.read_as, self._said(self.options.values()))

    def mistakes(self) -> tuple[str, ...]:
        """Those under which this would have been the key, and those that a chosen figure was drawn from."""
        giving = mistakes_giving(self.script.variant, lambda each: self._meets(self.part.right_under(each)))
        wrong_ones = (option for letter, option in self.options.items() if letter not in self.key.letters)
        drawn_from = (figure.mistake for option in wrong_ones for figure in option.figures if figure.mistake)
        return tuple(dict.fromkeys([*giving, *drawn_from]))

    def right(self) -> Mark:
        # An option that is right only in some variants has a `say` written for when it is wrong.
        feedback = self._said(option for option in self.options.values() if not option.right.names)
        return Mark("right", FULL, self.answer.read_as, feedback)

    def wrong(self, causes: tuple[str, ...], fraction: Fraction = NONE) -> Mark:
        wrong_ones = (option for letter, option in self.options.items() if letter not in self.key.letters)
        feedback = explain_mistakes(self.script.variant, causes) or self._said(wrong_ones)
        return Mark("wrong", fraction, self.answer.read_as, feedback, causes)
