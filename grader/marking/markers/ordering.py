"""Marks an ordering by the fewest items that would have to be moved to put it right."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from grader.marking.diagnosis import explain_mistakes, mistakes_giving
from grader.marking.markers.shared.marker import Marker, Preview
from grader.marking.markers.shared.picks import Picked, read_picks
from grader.marking.marks import FULL, NONE, Mark
from grader.marking.script import Script
from quizbank.definition.listing import LETTERS
from quizbank.parts.ordering import OrderingKey, OrderingPart, in_sequence
from quizbank.parts.shared import labels
from quizbank.parts.shared.labels import Picks
from quizbank.prose.markdown import to_plain
from quizbank.variants.variant import Variant


def moves_needed(places: Picks, ranks: Sequence[int]) -> int:
    """The items outside the longest run that is in order. One with no place, or with another's, has to be moved."""
    placed = sorted((place, rank) for place, rank in zip(places, ranks, strict=True) if place is not None)
    runs: list[int] = []
    for place, rank in placed:
        before = (run for run, earlier in zip(runs, placed, strict=False) if earlier[0] < place and earlier[1] <= rank)
        runs.append(1 + max(before, default=0))
    return len(ranks) - max(runs, default=0)


def credit_for(moves: int, count: int) -> Fraction:
    """Almost any order has two items the right way round, so the first two earn nothing."""
    return max(FULL - Fraction(moves, max(count - 2, 2)), NONE)


def _flaw(places: Picks) -> str:
    given = [place for place in places if place is not None]
    if shared := [place for place in given if given.count(place) > 1]:
        return f"More than one is {labels.ordinal(shared[0] + 1)}."
    missing = [LETTERS[at] for at, place in enumerate(places) if place is None]
    return f"Not placed: {', '.join(missing)}." if missing else ""


class OrderingMarker(Marker[OrderingPart, OrderingKey, Picked]):
    def read(self, text: str, part: OrderingPart, decimal_mark: str) -> Picked:
        return read_picks(text, part.read, labels.as_sequence)

    def mark(self, answer: Picked, part: OrderingPart, key: OrderingKey, script: Script) -> Mark:
        moves = moves_needed(answer.picks, key.ranks)
        if not moves or answer.picks == key.ranks:  # Level items may be given the same place.
            return Mark("right", FULL, answer.read_as)
        credit, causes = credit_for(moves, len(key.ranks)), tuple[str, ...]()
        flaw, variant = _flaw(answer.picks), script.variant
        if not flaw and any(each.names for each in part.by):
            holds = part.is_in_order(in_sequence([place or 0 for place in answer.picks]))
            routes = (route for route in script.routes() if route.reaches(variant, holds))
            if credit <= script.carried_credit and any(
                route.applied_to(holds)(variant.workings.with_replaced(route.changes)).all() for route in routes
            ):
                return script.carried(answer.read_as)
            causes = mistakes_giving(variant, lambda workings: bool(holds(workings).all()))
        near = f"Moving {moves} of the {len(key.ranks)} would put it right." if credit else ""
        feedback = f"{flaw or near} {explain_mistakes(variant, causes) or script.said(part.say)}".strip()
        earned = NONE if script.gate else credit
        return Mark("partial" if earned else "wrong", earned, answer.read_as, feedback, causes)

    def better(self, one: Mark, other: Mark, part: OrderingPart, script: Script) -> Mark:
        return other if other.verdict == "right" or other.fraction > one.fraction else one

    def tally_as(self, answer: Picked, part: OrderingPart, variant: Variant) -> str:
        if _flaw(answer.picks):
            return "Not a whole order"
        order, texts = variant.option_order[part.name], part.items.texts
        return " → ".join(to_plain(texts[order[at]]) for at in in_sequence([place or 0 for place in answer.picks]))

    def preview_settings(self, part: OrderingPart, decimal_mark: str) -> dict[str, Any]:
        return {"places": len(part.by)}

    def preview(self, text: str, settings: Mapping[str, Any]) -> Preview | None:
        count = settings.get("places")
        if not isinstance(count, int) or not 1 < count <= len(LETTERS):
            return None
        answer = read_picks(text, lambda typed: labels.read_places(typed, count), labels.as_sequence)
        return Preview(answer.read_as, note=_flaw(answer.picks))


MARKER = OrderingMarker()
