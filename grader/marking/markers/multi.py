"""Marks an MSQ. Under GATE's scheme it earns all of its marks or none."""

from fractions import Fraction

from grader.marking.diagnosis import explain_mistakes
from grader.marking.markers.shared.marker import Marker
from grader.marking.markers.shared.options import Chosen, Letters, read_letters
from grader.marking.marks import NONE, Mark
from grader.marking.script import Script
from quizbank.parts.multi import MultiPart
from quizbank.parts.shared.options import ChoiceKey

_INCOMPLETE = "Each option that you chose is right, but they are not all of the right ones."


class MultiMarker(Marker[MultiPart, ChoiceKey, Letters]):
    def read(self, text: str, part: MultiPart, decimal_mark: str) -> Letters:
        return read_letters(text, part)

    def mark(self, answer: Letters, part: MultiPart, key: ChoiceKey, script: Script) -> Mark:
        chosen = Chosen(answer, part, key, script)
        if chosen.is_right:
            return chosen.right()
        if any(map(chosen.follows, script.routes())):
            return script.carried(answer.read_as)
        if (credit := chosen.credit) and not script.gate:
            return chosen.credited(credit)
        causes = chosen.mistakes()
        if answer.letters < key.letters and credit is None:
            feedback = f"{_INCOMPLETE} {explain_mistakes(script.variant, causes)}".strip()
            share = NONE if script.gate else Fraction(len(answer.letters), len(key.letters))
            return Mark("partial" if share else "wrong", share, answer.read_as, feedback, causes)
        return chosen.wrong(causes)


MARKER = MultiMarker()
