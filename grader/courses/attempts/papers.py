"""Draws the questions and the numbers of one student's attempt."""

import json
import os
import secrets
import threading
from collections.abc import Container, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.courses.questions import versions
from grader.store.tables import Assignment, Kind, Sheet
from quizbank import Question, Variant, chance
from quizbank.variants import generator

_REDRAWS = 2
_CANDIDATES = 512

_TAKEN = (
    select(Sheet.item_id, Sheet.fingerprint)
    .where(Sheet.item_id.in_(bindparam("items")), Sheet.fingerprint.in_(bindparam("fingerprints")))
    .distinct()
)

_random = secrets.SystemRandom()


@dataclass(frozen=True)
class Place:
    """A question that is to go on a paper."""

    version: str
    marks: Fraction
    item_id: int | None = None
    as_choice: bool = False


def places_for(assignment: Assignment, dropped: Container[tuple[int, str]] = ()) -> list[Place]:
    """`dropped` holds the item and version of questions that a pool gives out only if it has no others."""
    places = []
    for item in assignment.items:
        shuffled = _random.sample(item.versions, len(item.versions))
        chosen = sorted(shuffled, key=lambda version: (item.id, version) in dropped)[: item.draw]
        places += [Place(version, item.marks, item.id, item.as_choice) for version in chosen]
    if assignment.kind == Kind.EXAM:
        # As in GATE, the questions worth less come first.
        _random.shuffle(places)
        places.sort(key=lambda place: place.marks)
    return places


class _Stock:
    """Variants screened a batch at a time, so that a hall starting together does not pay for each alone."""

    def __init__(self, question: Question) -> None:
        self._question = question
        self._ready: Iterator[Variant] = iter(())
        self._guard = threading.Lock()

    def take(self) -> Variant:
        with self._guard:
            if variant := next(self._ready, None):
                return variant
            self._ready = generator.draw_many(self._question, secrets.token_hex(16), _CANDIDATES)
            return next(self._ready, None) or self._question.draw()


_stock_of = lru_cache(maxsize=500)(_Stock)
# A forked worker must not hand out the same variants as its siblings.
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_stock_of.cache_clear)


def _fingerprint(variant: Variant) -> int:
    return chance.stream(variant.describe()) >> 1


def _unshared_variants(db: Session, places: list[Place]) -> list[Variant]:
    """Numbers that a classmate already has are drawn again, a few times, since a question may have no others."""
    stocks = [_stock_of(versions.load(db, place.version)) for place in places]
    variants = [stock.take() for stock in stocks]
    unsure = [i for i, place in enumerate(places) if place.item_id and variants[i].given]
    for _ in range(_REDRAWS if unsure else 0):
        drawn = {i: (places[i].item_id, _fingerprint(variants[i])) for i in unsure}
        items, fingerprints = zip(*drawn.values(), strict=True)
        rows = db.execute(_TAKEN, {"items": items, "fingerprints": fingerprints})
        taken = {(item_id, fingerprint) for item_id, fingerprint in rows}
        if not (unsure := [i for i in unsure if drawn[i] in taken]):
            break
        for i in unsure:
            variants[i] = stocks[i].take()
    return variants


def _sheet(place: Place, position: int, variant: Variant) -> dict[str, Any]:
    as_choice = variant.question.possible_mcqs if place.as_choice else ()
    state = generator.with_options_dealt(variant, secrets.token_hex(8), as_choice).state()
    return {
        "position": position,
        "item_id": place.item_id,
        "version": place.version,
        "marks": place.marks,
        "drawn": json.dumps(state, ensure_ascii=False, separators=(",", ":")),
        "fingerprint": _fingerprint(variant),
    }


def draw_sheets(db: Session, places: list[Place]) -> list[dict[str, Any]]:
    """Rows for `Sheet`."""
    drawn = zip(places, _unshared_variants(db, places), strict=True)
    return [_sheet(place, position, variant) for position, (place, variant) in enumerate(drawn, 1)]
