"""Draws the questions and the numbers of one student's attempt."""

import json
import os
import secrets
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from sqlalchemy import select, tuple_
from sqlalchemy.orm import Session

from grader.courses import versions
from grader.store.tables import Assignment, Kind, Sheet
from quizbank import Question, Variant, chance, generator
from quizbank.parts import NumberPart

_REDRAWS = 3
_CANDIDATES = 512

_random = secrets.SystemRandom()


@dataclass(frozen=True)
class Place:
    """A question that is to go on a paper."""

    version: str
    marks: Fraction
    item_id: int | None = None
    as_choice: bool = False


def places_for(assignment: Assignment) -> list[Place]:
    places = [
        Place(version, item.marks, item.id, item.as_choice)
        for item in assignment.items
        for version in _random.sample(item.versions, item.draw)
    ]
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


def _draw(db: Session, place: Place) -> dict[str, Any]:
    question = versions.load(db, place.version)
    numeric = [name for name, part in question.parts.items() if isinstance(part, NumberPart)]
    state = generator.dressed(
        _stock_of(question).take(), secrets.token_hex(8), numeric if place.as_choice else ()
    ).state()
    return {
        "item_id": place.item_id,
        "version": place.version,
        "marks": place.marks,
        "drawn": json.dumps(state, ensure_ascii=False, separators=(",", ":")),
        "fingerprint": chance.stream(place.version, state["given"]) >> 1,
    }


def draw_sheets(db: Session, places: list[Place]) -> list[dict[str, Any]]:
    """Rows for `Sheet`. Numbers that a classmate already has are drawn again, while the question has others."""
    rows = [_draw(db, place) for place in places]
    pair = tuple_(Sheet.item_id, Sheet.fingerprint)
    unsure = [i for i, place in enumerate(places) if place.item_id and versions.load(db, place.version).givens]
    for _ in range(_REDRAWS):
        drawn = {i: (rows[i]["item_id"], rows[i]["fingerprint"]) for i in unsure}
        taken = (
            {*map(tuple, db.execute(select(*pair.clauses).where(pair.in_(drawn.values())).distinct()))}
            if drawn
            else set()
        )
        unsure = [i for i in unsure if drawn[i] in taken]
        for i in unsure:
            rows[i] = _draw(db, places[i])
    return [{**row, "position": position} for position, row in enumerate(rows, 1)]
