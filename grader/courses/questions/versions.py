"""Versions of questions. Once stored, one never changes, so an old attempt shows what its student saw."""

import json
import threading
from collections import OrderedDict
from functools import lru_cache
from hashlib import sha256

from sqlalchemy.orm import Session

import quizbank
from grader.store.database import upsert, writing
from grader.store.tables import QuestionSummary, QuestionVersion, Sheet
from quizbank import Question, Variant
from quizbank.reading.summary import SUMMARY_FORMAT, Summary

_KEPT = 1000

_parsed: OrderedDict[str, Question] = OrderedDict()
_guard = threading.Lock()


def _keep(digest: str, question: Question) -> Question:
    with _guard:
        question = _parsed.setdefault(digest, question)
        if len(_parsed) > _KEPT:
            _parsed.popitem(last=False)
    return question


def digest_of(question: Question) -> str:
    return sha256(json.dumps([question.source, sorted(question.images.items())]).encode()).hexdigest()[:32]


def store(db: Session, question: Question) -> str:
    digest = digest_of(question)
    row = {"digest": digest, "question_id": question.id, "source": question.source, "images": dict(question.images)}
    summary = {"digest": digest, "format": SUMMARY_FORMAT, "summary": Summary.of(question).to_json()}
    with writing(db):
        db.execute(upsert(db, QuestionVersion).values(row).on_conflict_do_nothing())
        db.execute(upsert(db, QuestionSummary).values(summary).on_conflict_do_nothing())
    _keep(digest, question)
    return digest


def load(db: Session, digest: str) -> Question:
    if question := _parsed.get(digest):
        return question
    row = db.get_one(QuestionVersion, digest)
    return _keep(digest, quizbank.parse(row.source, row.question_id, row.images))


@lru_cache(maxsize=512)
def restore(question: Question, drawn: str) -> Variant:
    return question.restore(json.loads(drawn))


def variant_of(db: Session, sheet: Sheet) -> Variant:
    """As the student saw it."""
    return restore(load(db, sheet.version), sheet.drawn)
