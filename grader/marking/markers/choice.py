"""Marks an MCQ, whether its options are the author's or were made up for another type of part."""

from dataclasses import replace
from fractions import Fraction
from typing import ClassVar

from grader.marking.markers.shared.marker import Marker
from grader.marking.markers.shared.options import Chosen, Letters, read_letters
from grader.marking.marks import NONE, Mark, Unreadable
from grader.marking.script import Script
from quizbank.parts.choice import ChoicePart
from quizbank.parts.shared.options import ChoiceKey
from quizbank.parts.word import PickedWordPart


class ChoiceMarker(Marker[ChoicePart, ChoiceKey, Letters]):
    gate_penalty: ClassVar[Fraction] = Fraction(1, 3)

    def read(self, text: str, part: ChoicePart, decimal_mark: str) -> Letters:
        answer = read_letters(text, part)
        if len(answer.letters) > 1:
            raise Unreadable("Choose one option only.")
        return answer

    def mark(self, answer: Letters, part: ChoicePart, key: ChoiceKey, script: Script) -> Mark:
        chosen = Chosen(answer, part, key, script)
        if part.name in script.variant.offered and not part.lists:
            return self._mark_number(chosen)
        if isinstance(part, PickedWordPart):
            return self._mark_word(chosen, part)
        return self._mark_option(chosen)

    def _mark_option(self, chosen: Chosen) -> Mark:
        script = chosen.script
        if chosen.is_right:
            return chosen.right()
        if any(map(chosen.follows, script.routes())):
            return script.carried(chosen.answer.read_as)
        # Under `gate`, only an option that is as good as the key earns anything.
        if (credit := chosen.credit) and (not script.gate or credit == 1):
            return chosen.credited(credit)
        return chosen.wrong(chosen.mistakes(), self._when_wrong(script))

    def _mark_word(self, chosen: Chosen, part: PickedWordPart) -> Mark:
        """Later parts follow from it, as they do from a typed one."""
        mark, (option,) = self._mark_option(chosen), chosen.options.values()
        chosen.script.state_word(part.answer, option.text, right=chosen.is_right)
        return replace(mark, feedback=chosen.script.said(part.say)) if chosen.is_right else mark

    def _mark_number(self, chosen: Chosen) -> Mark:
        """Its value is followed through as a typed one is."""
        script, name, letter = chosen.script, chosen.part.name, chosen.answer.read_as
        variant = script.variant
        (asked,) = variant.question.parts[name].numbers
        value = float(variant.offered[name][list(chosen.part.lettered).index(letter)])
        carried = not chosen.is_right and any(route.leads_to(variant, asked, value) for route in script.routes())
        script.stated.append((asked, value, chosen.is_right))
        if chosen.is_right:
            return chosen.right()
        return (
            script.carried(letter) if carried else chosen.wrong(chosen.options[letter].causes, self._when_wrong(script))
        )

    def _when_wrong(self, script: Script) -> Fraction:
        return -self.gate_penalty if script.gate else NONE


MARKER = ChoiceMarker()
