"""Draws the questions and the numbers of one student's attempt."""

import json
import os
import secrets
import threading
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.courses.grading import corrections
from grader.courses.questions import versions
from grader.store.tables import Assignment, Attempt, Correction, QuestionVersion, Sheet
from quizbank import Question, Variant, chance
from quizbank.variants import generator

_REDRAWS = 2
_CANDIDATES = 512
_DRAWS_FOR_EACH_HAD = 25
"""With this many, the chance of missing the one set of values that a student has not had is under 1 in 10¹⁰."""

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
    corrected: Question | None = None
    """With the key that marks it, if a regrade has changed that."""


class Had:
    """What one student has been given before. It goes by the question's id, which outlasts a version."""

    def __init__(self, rows: Iterable[tuple[str, int]] = ()) -> None:
        self.fingerprints: defaultdict[str, Counter[int]] = defaultdict(Counter)
        for question_id, fingerprint in rows:
            self.fingerprints[question_id][fingerprint] += 1

    @classmethod
    def by(cls, db: Session, user_id: int, assignment_id: int | None) -> "Had":
        """In their attempts at an assignment or, with none, in practice and mock tests."""
        sheets = select(QuestionVersion.question_id, Sheet.fingerprint).join_from(Sheet, Attempt).join(QuestionVersion)
        found = db.execute(sheets.where(Attempt.user_id == user_id, Attempt.assignment_id == assignment_id))
        return cls((question_id, fingerprint) for question_id, fingerprint in found)

    def times_asked(self, db: Session, pool: Iterable[str]) -> Counter[str]:
        """By version."""
        if not self.fingerprints:
            return Counter()
        ids = select(QuestionVersion.digest, QuestionVersion.question_id).where(QuestionVersion.digest.in_(pool))
        return Counter({digest: self.fingerprints[question_id].total() for digest, question_id in db.execute(ids)})


def places_for(db: Session, assignment: Assignment, had: Had, in_force: Sequence[Correction]) -> list[Place]:
    """A pool gives out what this student has had least often, and a dropped question only if it has no others."""
    places, corrected = [], corrections.corrected_keys(db, in_force)
    dropped = {(each.item_id, each.version) for each in in_force if each.kind == corrections.Fix.DROP}
    asked = had.times_asked(db, [version for item in assignment.items for version in item.versions])
    for item in assignment.items:
        shuffled = _random.sample(item.versions, len(item.versions))
        chosen = sorted(shuffled, key=lambda version: ((item.id, version) in dropped, asked[version]))[: item.draw]
        places += [Place(each, item.marks, item.id, item.as_choice, corrected.get((item.id, each))) for each in chosen]
    if assignment.shuffled:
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
    """New statements make a question new only if it has no other part, whose key the student may have seen."""
    hands = variant.hands
    labels = [variant.describe(), hands] if len(hands) == len(variant.question.parts) else [variant.describe()]
    return chance.stream(*labels) >> 1


def _least_had(stock: _Stock, had: Had) -> Variant:
    """Numbers that are new to the student or, if the question has none, those that they have had least often."""
    best = stock.take()
    times = had.fingerprints.get(best.question.id)
    if not times or not best.given:
        return best
    least = times[_fingerprint(best)]
    for _ in range(_DRAWS_FOR_EACH_HAD * (len(times) + 1)):
        if not least:
            break
        if (count := times[_fingerprint(other := stock.take())]) < least:
            best, least = other, count
    return best


def _unshared_variants(db: Session, places: list[Place], had: Had) -> list[Variant]:
    """Numbers that a classmate already has are drawn again, a few times, since a question may have no others."""
    stocks = [_stock_of(versions.load(db, place.version)) for place in places]
    variants = [_least_had(stock, had) for stock in stocks]
    unsure = [i for i, place in enumerate(places) if place.item_id and variants[i].given]
    for _ in range(_REDRAWS if unsure else 0):
        drawn = {i: (places[i].item_id, _fingerprint(variants[i])) for i in unsure}
        items, fingerprints = zip(*drawn.values(), strict=True)
        rows = db.execute(_TAKEN, {"items": items, "fingerprints": fingerprints})
        taken = {(item_id, fingerprint) for item_id, fingerprint in rows}
        if not (unsure := [i for i in unsure if drawn[i] in taken]):
            break
        for i in unsure:
            variants[i] = _least_had(stocks[i], had)
    return variants


def _dealt(place: Place, variant: Variant, had: Had) -> Variant:
    """Statements that the student has had together are dealt again, a few times, since a pool may have no others."""
    as_choice = variant.question.possible_mcqs if place.as_choice else ()
    for _ in range(_DRAWS_FOR_EACH_HAD):
        seed = secrets.token_hex(8)
        dealt = generator.with_options_dealt(variant, seed, as_choice)
        dealt = corrections.offering_the_key(dealt, place.corrected, seed)
        if not dealt.hands or _fingerprint(dealt) not in had.fingerprints.get(variant.question.id, ()):
            break
    return dealt


def _sheet(place: Place, position: int, variant: Variant) -> dict[str, Any]:
    return {
        "position": position,
        "item_id": place.item_id,
        "version": place.version,
        "marks": place.marks,
        "drawn": json.dumps(variant.state(), ensure_ascii=False, separators=(",", ":")),
        "fingerprint": _fingerprint(variant),
    }


def draw_sheets(db: Session, places: list[Place], had: Had) -> list[dict[str, Any]]:
    """Rows for `Sheet`."""
    drawn = zip(places, _unshared_variants(db, places, had), strict=True)
    return [_sheet(place, position, _dealt(place, variant, had)) for position, (place, variant) in enumerate(drawn, 1)]
