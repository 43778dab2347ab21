"""Regrading as an instructor, through the pages."""

from sqlalchemy import select

from grader.courses.attempts import sitting
from grader.courses.questions import versions
from grader.courses.regrading import plans, regrades
from grader.store.tables import Correction, CourseQuestion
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
    return settled(world, teacher, teacher.post(f"{page.path}/apply"))


def regrade(world, teacher, *what, **where):
    assert "Applied" in apply(world, teacher, preview(world, teacher, *what, **where)).text
    return scores(world)


def correct(world, assignment, kind, *, item=0, version=0, **details):
    """Without the pages."""
    item = assignment.items[item]
    where = {"course_id": assignment.course_id, "assignment_id": assignment.id, "item_id": item.id}
    correction = Correction(**where, version=item.versions[version], kind=kind, details=details, reason="r")
    regrades.apply(world.db, plans.make_plans(world.db, [correction]), world.instructor, "r")


def scores(world):
    return [attempt.score for attempt in world.attempts()]


def set_mark(world, teacher, attempt, marks):
    """By hand, previewed and applied."""
    assert "Applied" in apply(world, teacher, by_hand(world, teacher, attempt, marks)).text
