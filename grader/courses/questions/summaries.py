"""Summaries of stored versions. `versions.store` keeps one with each, and those of older data are made here."""

import logging
from collections.abc import Iterable

from sqlalchemy import func, select
from sqlalchemy.orm import Session

import quizbank
from grader.courses.questions import versions
from grader.store.database import upsert, writing
from grader.store.tables import QuestionSummary, QuestionVersion
from quizbank.reading.summary import SUMMARY_FORMAT, Summary

log = logging.getLogger(__name__)

_MADE_AT_ONCE = 5
_ASKED_FOR_AT_ONCE = 5000

IS_USABLE = QuestionSummary.format == SUMMARY_FORMAT


def of(db: Session, digests: Iterable[str]) -> dict[str, Summary]:
    """By digest. A version that has no summary yet is parsed."""
    wanted, found = list(dict.fromkeys(digests)), dict[str, Summary]()
    kept = select(QuestionSummary.digest, QuestionSummary.summary).where(IS_USABLE)
    for start in range(0, len(wanted), _ASKED_FOR_AT_ONCE):
        rows = db.execute(kept.where(QuestionSummary.digest.in_(wanted[start : start + _ASKED_FOR_AT_ONCE])))
        found |= {digest: Summary.from_json(summary) for digest, summary in rows}
    return {digest: found.get(digest) or Summary.of(versions.load(db, digest)) for digest in wanted}


def _made_from(version: QuestionVersion) -> Summary:
    """Not through `versions.load`, whose cache holds the questions that students are using."""
    try:
        return Summary.of(quizbank.parse(version.source, version.question_id, version.images))
    except quizbank.QuestionError as error:
        log.error("A stored question cannot be read, so it is listed by its name alone. %s", error)
        return Summary(version.question_id, version.question_id)


def make_missing(db: Session) -> bool:
    """A few at a time, and says whether there were any. The order is random, so workers seldom make the same one."""
    missing = select(QuestionVersion.digest).outerjoin(
        QuestionSummary, (QuestionSummary.digest == QuestionVersion.digest) & IS_USABLE
    )
    missing = missing.where(QuestionSummary.digest.is_(None)).order_by(func.random()).limit(_MADE_AT_ONCE)
    digests = db.scalars(missing).all()
    for digest in digests:
        made = {"format": SUMMARY_FORMAT, "summary": _made_from(db.get_one(QuestionVersion, digest)).to_json()}
        row = upsert(db, QuestionSummary).values(digest=digest, **made)
        with writing(db):
            db.execute(row.on_conflict_do_update(index_elements=["digest"], set_=made))
    return bool(digests)
