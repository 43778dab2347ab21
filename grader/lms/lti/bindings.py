"""Which course here an LMS's course is, and which assignment each of its links opens."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.assignments import building
from grader.courses.grading import lms_outbox
from grader.courses.people import enrolment
from grader.errors import Refused
from grader.lms.lti.claims import Message
from grader.store.database import lock, writing
from grader.store.tables import Assignment, Context, Course, Platform, ResourceLink, Role, User


def context_for(db: Session, platform: Platform, message: Message) -> Context | None:
    if message.context is None:
        return None
    named = select(Context).filter_by(platform_id=platform.id, deployment=message.deployment)
    return db.scalar(named.filter_by(lms_id=message.context.id))


def contexts_of(db: Session, course_id: int) -> Sequence[Context]:
    return db.scalars(select(Context).filter_by(course_id=course_id).order_by(Context.id)).all()


def links_of(db: Session, course_id: int) -> Sequence[ResourceLink]:
    its_links = select(ResourceLink).join(Context).where(Context.course_id == course_id)
    return db.scalars(its_links.order_by(ResourceLink.id)).all()


def courses_taught(db: Session, user: User) -> list[Course]:
    return [place.course for place in enrolment.memberships_of(db, user) if place.is_instructor]


def bind(db: Session, platform: Platform, message: Message, course: Course, user: User) -> None:
    with writing(db):
        lock(db, platform)
        if message.context is None or message.role != Role.INSTRUCTOR or course not in courses_taught(db, user):
            raise Refused("Only an instructor of both courses can connect them.")
        if context_for(db, platform, message):
            raise Refused("This LMS course has just been connected. Reload this page.")
        title = message.context.title or course.title
        db.add(
            Context(
                platform=platform, deployment=message.deployment, lms_id=message.context.id, course=course, title=title
            )
        )
        history.note(db, course.id, user, f"Connected “{title}” in {platform.name}")


def unbind(db: Session, context: Context, user: User) -> None:
    """People and their work stay, and so do the scores that the LMS has."""
    with writing(db):
        history.note(db, context.course_id, user, f"Disconnected “{context.title}” in {context.platform.name}")
        db.delete(context)


def assignment_named(db: Session, course_id: int, number: str) -> Assignment | None:
    return next((each for each in building.of_course(db, course_id) if str(each.id) == number), None)


def point(db: Session, link: ResourceLink, assignment: Assignment | None) -> None:
    with writing(db):
        lms_outbox.point(db, link, assignment)


def note_launch(db: Session, context: Context, message: Message) -> ResourceLink | None:
    """Inside `writing`, with the context locked: keep the titles and service addresses that a launch brings."""
    context.title = (message.context and message.context.title) or context.title
    context.roster_url = message.roster.context_memberships_url or context.roster_url
    if message.is_picking or message.link is None:
        return None
    link = db.scalar(select(ResourceLink).filter_by(context_id=context.id, lms_id=message.link.id))
    if link is None:
        db.add(link := ResourceLink(context=context, lms_id=message.link.id))
        db.flush()
    link.title = message.link.title or link.title
    if message.custom.assignment != link.picked:
        link.picked = message.custom.assignment
        if assignment := assignment_named(db, context.course_id, link.picked):
            point(db, link, assignment)
    if message.grades.lineitem not in ("", link.line_item):
        link.line_item = message.grades.lineitem
        db.flush()
        lms_outbox.queue(db, ResourceLink.id == link.id, even_if_unchanged=True)
    return link
