"""Marks a matching. Each right pair earns an equal share, except under GATE's scheme."""

from fractions import Fraction

from grader.marking.markers.shared.marker import Marker, Piece
from grader.marking.markers.shared.picks import Picked, read_picks
from grader.marking.marks import Mark
from grader.marking.script import Script
from quizbank.definition.listing import LETTERS
from quizbank.parts.matching import MatchingKey, MatchingPart
from quizbank.parts.shared import labels
from quizbank.prose.markdown import to_plain
from quizbank.variants.variant import Variant


class MatchingMarker(Marker[MatchingPart, MatchingKey, Picked]):
    def read(self, text: str, part: MatchingPart, decimal_mark: str) -> Picked:
        return read_picks(text, part.read, labels.as_matches)

    def mark(self, answer: Picked, part: MatchingPart, key: MatchingKey, script: Script) -> Mark:
        count = len(part.matches)
        right = sum(pick == match for pick, match in zip(answer.picks, part.matches, strict=True))
        tally = f"{right} of the {count} pairs {'is' if right == 1 else 'are'} right." if 0 < right < count else ""
        feedback = f"{tally} {script.said(part.feedback_on(answer.picks))}".strip()
        return script.credited(Fraction(right, count), answer.read_as, feedback)

    def pieces(self, answer: Picked, part: MatchingPart, variant: Variant) -> list[Piece]:
        order, count = variant.option_order[part.name], len(part.matches)
        pairs = sorted((order[at], order[count + pick]) for at, pick in enumerate(answer.picks) if pick is not None)
        return [
            Piece(f"{LETTERS[entry]}-{match + 1}", part.pair_in_words(entry, match), part.matches[entry] == match)
            for entry, match in pairs
        ]

    def better(self, one: Mark, other: Mark, part: MatchingPart, script: Script) -> Mark:
        return other if other.verdict == "right" or other.fraction > one.fraction else one

    def tally_as(self, answer: Picked, part: MatchingPart, variant: Variant) -> str:
        wrong = (piece.text for piece in self.pieces(answer, part, variant) if not piece.is_right)
        return "; ".join(map(to_plain, wrong)) or "Some left unmatched"


MARKER = MatchingMarker()
