"""A course's own questions: drafts, and the versions published from them."""

import itertools
import re
import secrets
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256

from sqlalchemy import func, select
from sqlalchemy.orm import Session

import quizbank
from grader.courses.assignments import building
from grader.courses.authoring import audits
from grader.courses.authoring.audits import Fault, Verdict
from grader.courses.questions import catalogue, versions
from grader.errors import Refused
from grader.store import clock
from grader.store.database import lock, writing
from grader.store.tables import Course, CourseQuestion, QuestionVersion
from quizbank import QuestionError
from quizbank.editing.changes import Put
from quizbank.editing.rewriting import fields_of, rewritten
from quizbank.errors import AuthorError
from quizbank.fields.document import MAX_CHARACTERS
from quizbank.reading.library import built_in_files

MAX_QUESTIONS = 5000
MAX_IMAGES = 30
MAX_IMAGE_TOTAL = 6_000_000
UNTITLED = "Untitled question"

Images = Mapping[str, str]


class Overtaken(Refused):
    def __init__(self) -> None:
        super().__init__("This question has been changed in another tab, or by someone else.")


def revision(draft: str) -> str:
    """What a page sends back, to show which draft it started from."""
    return sha256(draft.encode()).hexdigest()[:16]


def _stated(source: str, field: str) -> str:
    """A field of a draft that may be broken."""
    try:
        value = fields_of(source).get(field)
    except QuestionError:
        return ""
    return value.strip()[:300] if isinstance(value, str) else ""


def _check_draft(source: str) -> None:
    if len(source) > MAX_CHARACTERS:
        raise Refused(f"A question can be {MAX_CHARACTERS:,} characters long. Shorten it.")
    if re.search("[\x00\ud800-\udfff]", source):
        raise Refused("This holds a character that is not text. Remove it.")


def _check_images(images: Images) -> None:
    if len(images) > MAX_IMAGES or sum(map(len, images.values())) * 3 // 4 > MAX_IMAGE_TOTAL:
        raise Refused(f"A question can have {MAX_IMAGES} images, of {MAX_IMAGE_TOTAL // 10**6} MB in all. Remove some.")


def _with_id(db: Session, course_id: int, question_id: str) -> CourseQuestion | None:
    return db.scalar(select(CourseQuestion).filter_by(course_id=course_id, question_id=question_id))


def _numbered(question_id: str) -> Iterator[str]:
    yield question_id
    yield from (f"{question_id[:190]}-{number}" for number in itertools.count(2))


def _new_draft(course: Course, source: str, images: Images, name: str = "") -> CourseQuestion:
    _check_draft(source)
    _check_images(images)
    title = _stated(source, "title") or name or UNTITLED
    return CourseQuestion(course_id=course.id, title=title, draft=source, images=dict(images))


def _add(db: Session, own: CourseQuestion) -> CourseQuestion:
    with writing(db):
        if (db.scalar(select(func.count()).where(CourseQuestion.course_id == own.course_id)) or 0) >= MAX_QUESTIONS:
            raise Refused(f"A course can hold {MAX_QUESTIONS:,} questions of its own. Delete some first.")
        db.add(own)
    return own


def create(db: Session, course: Course, source: str, images: Images | None = None, name: str = "") -> CourseQuestion:
    """A draft. `name` stands in for a title that cannot be read."""
    return _add(db, _new_draft(course, source, images or {}, name))


def create_from(db: Session, course: Course, source: str, images: Images, stem: str) -> CourseQuestion:
    """A draft with an id of its own, which ends in its row's number."""
    own = _new_draft(course, source, images)
    # That number is known only under the write lock, where the file must not be parsed.
    stand_in = f"course/{stem[:150]}-{secrets.token_hex(16)}"
    try:
        source = rewritten(source, Put(("id",), stand_in))
    except AuthorError as error:
        raise Refused(str(error)) from None
    with writing(db):
        ids = _numbered(f"course/{stem[:150]}-{_add(db, own).id}")
        own.draft = source.replace(stand_in, next(each for each in ids if not _with_id(db, course.id, each)))
    return own


def copy(db: Session, course: Course, question_id: str) -> CourseQuestion:
    question = catalogue.find(db, course.id, question_id).question
    try:
        source = rewritten(question.source, Put(("title",), f"{question.title[:290]} (copy)"))
    except AuthorError:
        source = question.source
    return create_from(db, course, source, question.images, question.id.rpartition("/")[2])


def save(db: Session, own: CourseQuestion, source: str, started_from: str) -> None:
    """Keeps any text, sound or broken, unless the draft has moved on from the revision `started_from`."""
    _check_draft(source)
    title = _stated(source, "title")
    with writing(db):
        lock(db, own)
        if source == own.draft:
            return
        if revision(own.draft) != started_from:
            raise Overtaken
        own.draft, own.title, own.updated_at = source, title or own.title, clock.now()


def change_images(db: Session, own: CourseQuestion, attach: Images, remove: str = "") -> None:
    with writing(db):
        lock(db, own)
        images = {name: image for name, image in {**own.images, **attach}.items() if name != remove}
        _check_images(images)
        own.images, own.updated_at = images, clock.now()


def is_as_published(db: Session, own: CourseQuestion) -> bool:
    published = db.get(QuestionVersion, own.version) if own.version else None
    return bool(published and published.source == own.draft and published.images.items() <= own.images.items())


def _fault_of_id(db: Session, own: CourseQuestion, question_id: str) -> str:
    if own.question_id and own.question_id != question_id:
        return f"Students' work is filed under the id '{own.question_id}'. Put that back, or copy the question."
    other = _with_id(db, own.course_id, question_id)
    return f"The question '{other.title}' has this id. Choose another." if other and other.id != own.id else ""


def _release(db: Session, own: CourseQuestion, source: str, images: Images, verdict: Verdict) -> Verdict:
    """Makes an audited draft the current version."""
    if verdict.errors:
        return verdict
    question = quizbank.parse(source, images=images)
    question = replace(question, file=question.id)
    with writing(db):
        lock(db, db.get_one(Course, own.course_id))
        lock(db, own)
        if (own.draft, own.images) != (source, images):
            raise Overtaken
        if problem := _fault_of_id(db, own, question.id):
            return Verdict((Fault("error", problem, question.line, ("id",)), *verdict.faults))
        old, new = own.version, versions.store(db, question)
        if new != old:
            own.question_id, own.version, own.version_number = question.id, new, own.version_number + 1
            own.updated_at = clock.now()
            if old:
                building.adopt_version(db, own.course_id, old, new)
    return verdict


def publish(db: Session, own: CourseQuestion, started_from: str) -> Verdict:
    """With an error in the verdict, nothing was published."""
    source, images = own.draft, own.images
    if revision(source) != started_from:
        raise Overtaken
    return _release(db, own, source, images, audits.judge(source, images))


def delete(db: Session, own: CourseQuestion) -> None:
    """Its versions stay, for the assignments and attempts that use them."""
    with writing(db):
        db.delete(own)


def restore(db: Session, own: CourseQuestion) -> None:
    """Puts back a question that was deleted."""
    with writing(db):
        if own.question_id and (other := _with_id(db, own.course_id, own.question_id)):
            raise Refused(f"The question '{other.title}' now has its id. Delete that one first.")
        db.add(own)


@dataclass(frozen=True)
class Added:
    """What became of one file."""

    name: str
    own: CourseQuestion | None = None
    """None if nothing was kept."""
    published: bool = False
    problem: str = ""
    """Why it was not kept, or not published as asked."""
    notes: Sequence[str] = ()
    """The audit's warnings, and anything else that its author should know."""


def _under_free_id(db: Session, course: Course, source: str, images: Images) -> tuple[str, CourseQuestion | None]:
    """The file with an id that no other question has; and its question, if it was added before."""
    wanted = _stated(source, "id")
    for question_id in _numbered(wanted) if wanted else ():
        holder = _with_id(db, course.id, question_id)
        if holder and (holder.draft.replace(question_id, wanted, 1), holder.images) == (source, images):
            return holder.draft, holder
        if not holder and question_id not in built_in_files():
            source = source if question_id == wanted else rewritten(source, Put(("id",), question_id))
            break
    same = db.scalars(select(CourseQuestion).filter_by(course_id=course.id, draft=source))
    return source, next((own for own in same if own.images == images), None)


def _draft_for(
    db: Session, course: Course, file: tuple[str, str, Images], replacing: bool
) -> tuple[CourseQuestion, str]:
    name, source, images = file
    _check_draft(source)
    _check_images(images)
    holder = _with_id(db, course.id, _stated(source, "id")) if replacing else None
    if holder and (holder.draft, holder.images) != (source, images):
        title = _stated(source, "title") or holder.title
        with writing(db):
            lock(db, holder)
            if not is_as_published(db, holder):
                raise Refused(f"'{holder.title}' has unpublished changes, which this would lose. Publish them first.")
            holder.draft, holder.images, holder.title, holder.updated_at = source, dict(images), title, clock.now()
        return holder, "It replaced the question with the same id."
    renamed, same = _under_free_id(db, course, source, images)
    if same:
        return same, "It was here already."
    note = "" if renamed == source else f"Another question has its id, so it is now '{_stated(renamed, 'id')}'."
    return create(db, course, renamed, images, name), note


def _add_file(db: Session, course: Course, file: tuple[str, str, Images], publishing: bool, replacing: bool) -> Added:
    name, own, notes = file[0], None, []
    try:
        own, note = _draft_for(db, course, file, replacing)
        notes = [note] if note else []
        if is_as_published(db, own) or not publishing:
            return Added(name, own, is_as_published(db, own), notes=notes)
        verdict = publish(db, own, revision(own.draft))
    except (Refused, AuthorError) as refusal:
        return Added(name, own, problem=str(refusal), notes=notes)
    problem = " ".join(map(str, verdict.errors[:3]))
    return Added(name, own, not problem, problem, [*notes, *map(str, verdict.warnings)])


def add_files(
    db: Session,
    course: Course,
    files: Iterable[tuple[str, str, Images]],
    publish: bool = True,
    *,
    replacing: bool = False,
) -> list[Added]:
    """Each file is a name, its YAML and its images. One that fails the audit stays as a draft.

    Adding a file again changes nothing. One whose id is taken gets another, unless `replacing`. Each audit takes a
    moment, so call this outside `writing`, and from a job if there are many.
    """
    return [_add_file(db, course, file, publish, replacing) for file in files]
