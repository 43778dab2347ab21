"""Regrading as an instructor, through the pages."""

from sqlalchemy import select

from grader.courses.attempts import sitting
from grader.courses.changes import proposals
from grader.courses.changes.kinds import regrade as regrade_kind
from grader.courses.questions import versions
from grader.store import jobs
from grader.store.tables import CourseQuestion
from grader.web import background
from quizbank import parse


def sit(world, assignment, answer, name="Student"):
    """`answer` is the text for part x of the first item, or a function from its variant to the answers."""
    attempt = world.start(assignment, world.student(name))
    sheet = min(attempt.sheets, key=lambda each: each.item_id)
    sitting.save_form(world.db, sheet, answer(world.variant(sheet)) if callable(answer) else {"x": answer})
    sitting.finish(world.db, attempt)
    sitting.settle(world.db, attempt)
    return attempt


def publish_again(world, old, new):
    own = world.db.scalars(select(CourseQuestion)).one()
    assert old in own.draft
    own.version = versions.store(world.db, parse(own.draft.replace(old, new)))
    world.db.commit()


def settled(world, teacher, page):
    background.catch_up(world.database)
    return page if page.status != 200 else teacher.get(page.path)


def form_for(assignment):
    item = assignment.items[0]
    return f"/assignments/{assignment.id}/regrade/{item.id}/{item.versions[0]}"


def preview(world, teacher, assignment, kind, text="", target="part:x", **more):
    fields = {"kind": kind, "target": target, "text": text, "reason": "Because of a slip."}
    return settled(world, teacher, teacher.post(form_for(assignment), fields | more))


def by_hand(world, teacher, attempt, marks, part="x", comment="Right method."):
    page = teacher.post(f"/attempts/{attempt.id}/questions/1/override", part=part, marks=marks, comment=comment)
    return settled(world, teacher, page)


def undo_last(world, teacher, assignment, skipping=0):
    form = teacher.get(f"/assignments/{assignment.id}/regrade").soup.select('form[action$="/undo"]')[skipping]
    return settled(world, teacher, teacher.post(form["action"], reason="It was right."))


def apply(world, teacher, page):
    return settled(world, teacher, teacher.post(f"{page.path}/apply", preview=page.value("preview")))


def regrade(world, teacher, *what, **where):
    assert "Applied" in apply(world, teacher, preview(world, teacher, *what, **where)).text
    return scores(world)


def proposed(world, assignment, kind, item=0, version=0, **details):
    """A regrade that has been previewed, without the pages."""
    item = assignment.items[item]
    where = {"assignment_id": assignment.id, "item_id": item.id, "version": item.versions[version]}
    change = regrade_kind.adding(world.db, assignment.course_id, [where | {"kind": kind, "details": details}])
    proposals.propose(world.db, change, world.instructor, "r")
    while jobs.run_next(world.db):
        pass
    return world.fresh(change)


def confirm(world, change):
    proposals.confirm(world.db, change, world.instructor, change.previews)
    while jobs.run_next(world.db):
        pass
    assert world.fresh(change).applied_at, proposals.job_of(world.db, change).error


def correct(world, *what, **details):
    confirm(world, proposed(world, *what, **details))


def scores(world):
    return [attempt.score for attempt in world.attempts()]


def set_mark(world, teacher, attempt, marks):
    """By hand. One that moves no score has no preview."""
    page = by_hand(world, teacher, attempt, marks)
    assert page.path.endswith("/inspect") or "Applied" in apply(world, teacher, page).text
