"""Importing another system's questions into a course, and exporting a course's questions, as jobs."""

import base64
from collections.abc import Sequence
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.authoring import drafts
from grader.courses.questions import catalogue
from grader.errors import Refused
from grader.store import jobs
from grader.store.database import writing
from grader.store.tables import Course, Job, User
from quizbank import QuestionError
from quizbank.errors import AuthorError
from quizbank.exchange import exporting, importing
from quizbank.exchange.importing import Imported, LeftOut

IMPORT, EXPORT = "import", "export"
MAX_IMPORTED = 1000
MAX_EXPORTED = 5000
MAX_EXPORT_BYTES = 50_000_000
MAX_WAITING = 3

_NO_IMAGE = "It lacks an image, so it is not published."


def _enqueue(db: Session, course: Course, user: User, kind: str, request: dict[str, Any]) -> Job:
    waiting = select(Job.id).filter_by(user_id=user.id, kind=kind).where(Job.run_after.is_not(None))
    if len(db.scalars(waiting).all()) >= MAX_WAITING:
        raise Refused(f"You have {MAX_WAITING} {kind}s under way. Wait for one to end.")
    return jobs.enqueue(db, course.id, user, kind, request)


def start_import(db: Session, course: Course, user: User, name: str, data: bytes) -> Job:
    try:
        count = len(importing.entries_in(data))
    except AuthorError as error:
        raise Refused(str(error)) from None
    if count > MAX_IMPORTED:
        raise Refused(f"This file holds {count:,} questions, and the limit is {MAX_IMPORTED:,}. Split it.")
    return _enqueue(db, course, user, IMPORT, {"name": name, "file": base64.b64encode(data).decode()})


def _add(db: Session, course: Course, question: Imported, used: set[str]) -> dict[str, Any]:
    used.add(stem := next(stem for stem in question.stems() if stem not in used))
    file, whole = (question.name, question.source(stem), question.data_uris), not question.draft.lacks_image
    (added,) = drafts.add_files(db, course, [file], publish=whole)
    return {
        "name": question.name,
        "state": "published" if added.published else "draft" if added.own else "skipped",
        "own": added.own and added.own.id,
        "id": added.own and added.own.question_id,
        "problem": added.problem or ("" if whole else _NO_IMAGE),
        # Nearly every question of another system has few variants, so that warning would bury the rest.
        "notes": [*question.draft.notes, *(note for note in added.notes if "Few variants" not in note)],
    }


def _import(run: jobs.Run) -> None:
    """Adding a question twice changes nothing, so a job that was cut short can simply run again."""
    job, rows, used = run.job, [], set[str]()
    course = run.db.get_one(Course, job.course_id)
    for entry in run.counting(importing.entries_in(base64.b64decode(job.request["file"]))):
        question = importing.convert(entry, None)
        if isinstance(question, LeftOut):
            rows.append({"name": question.name, "state": "skipped", "problem": question.reason})
        else:
            rows.append(_add(run.db, course, question, used))
    with run.finishing() as result:
        result["questions"] = rows
        job.request = {"name": job.request["name"]}


def start_export(db: Session, course: Course, user: User, ids: Sequence[str], format_name: str, variants: int) -> Job:
    if not ids:
        raise Refused("That is no questions at all. Tick at least one.")
    try:
        exporting.check_size(len(ids), variants, MAX_EXPORTED)
    except AuthorError as error:
        raise Refused(str(error)) from None
    earlier = select(Job).filter_by(course_id=course.id, user_id=user.id, kind=EXPORT, run_after=None)
    with writing(db):
        for job in db.scalars(earlier).all():  # Only the newest file is kept, since each can be large.
            db.delete(job)
        return _enqueue(db, course, user, EXPORT, {"ids": list(ids), "format": format_name, "variants": variants})


def _export(run: jobs.Run) -> None:
    request = run.job.request
    questions = [catalogue.find(run.db, run.job.course_id, each).question for each in run.counting(request["ids"])]
    progress = run.counting(range(len(questions) * request["variants"]))
    try:
        exported = exporting.export(questions, request["format"], request["variants"], lambda: next(progress))
    except (AuthorError, QuestionError) as error:
        raise Refused(str(error)) from None
    if len(exported.content) > MAX_EXPORT_BYTES:
        raise Refused(f"The file would be over {MAX_EXPORT_BYTES // 10**6} MB. Ask for fewer questions or variants.")
    titles = {question.id: question.title for question in questions}
    with run.finishing() as result:
        result["file"], result["variants"] = base64.b64encode(exported.content).decode(), exported.variants
        result["notes"] = [(titles[question_id], note) for question_id, note in exported.notes]


def exported_file(job: Job) -> bytes:
    return base64.b64decode(job.result["file"])


jobs.HANDLERS |= {IMPORT: _import, EXPORT: _export}
