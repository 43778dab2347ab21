"""A course's assignments, and starting one."""

from dataclasses import dataclass
from fractions import Fraction

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses import grades
from grader.courses.assignments import building
from grader.courses.attempts import sitting
from grader.courses.grades import Grade
from grader.courses.people import approvals
from grader.courses.schedule import release, timing
from grader.courses.schedule.timing import Window
from grader.store.tables import Assignment, Course, Membership
from grader.web.access import Who, allow
from grader.web.context import db, go_to, my_place

routes = Blueprint("coursework", __name__)


@dataclass(frozen=True)
class Task:
    """An assignment as it stands for one student."""

    assignment: Assignment
    window: Window
    total: Fraction
    grade: Grade
    marks_released: bool

    @property
    def score(self) -> Fraction | None:
        return self.grade.score if self.marks_released and not self.grade.being_marked else None

    @property
    def status(self) -> str:
        if self.grade.excused:
            return "Excused"
        if self.grade.attempt:
            return "In progress" if self.grade.in_progress else "Handed in"
        return "Missed" if self.window.has_closed else "Not started" if self.window.has_opened else "Not open yet"

    @property
    def is_to_do(self) -> bool:
        return self.status in ("In progress", "Not started", "Not open yet")


def tasks_of(member: Membership, only: Assignment | None = None) -> list[Task]:
    candidates = [only] if only else building.of_course(db, member.course_id)
    book = grades.gradebook(db, member.course_id, candidates, [member])
    tasks = []
    for assignment, grade in zip(candidates, book.row(member), strict=True):
        if timing.is_set_for(assignment, member) or (assignment.published and grade.attempt):
            window = timing.window(db, assignment, member.user_id)
            tasks.append(
                Task(assignment, window, book.totals[assignment.id], grade, release.released(db, window).marks)
            )
    return tasks


@routes.get("/courses/<id:course>")
@allow(Who.MEMBER)
def course_page(course: Course) -> ResponseReturnValue:
    if my_place().is_staff:
        return go_to("course.overview", course=course.id)
    return render_template("student/course.html", course=course, member=my_place(), tasks=tasks_of(my_place()))


@routes.get("/assignments/<id:assignment>")
@allow(Who.MEMBER)
def cover(assignment: Assignment) -> ResponseReturnValue:
    member = my_place()
    if member.is_staff:
        return go_to("assignment.page", assignment=assignment.id)
    earlier = sitting.of_student(db, assignment, member.user_id)
    for attempt in earlier:
        sitting.settle(db, attempt)
    task = next(iter(tasks_of(member, assignment)), None) or abort(404)
    return render_template(
        "student/cover.html",
        assignment=assignment,
        task=task,
        attempts=earlier,
        obstacle=sitting.why_not_start(task.window, earlier) or approvals.why_not_sit(assignment, member),
    )


@routes.post("/assignments/<id:assignment>/start")
@allow(Who.MEMBER)
def start(assignment: Assignment) -> ResponseReturnValue:
    member = my_place()
    if member.is_staff:
        attempt = sitting.start_preview(db, assignment, member)
    elif timing.is_set_for(assignment, member):
        attempt = sitting.start(
            db, assignment, member, request.form.get("number", 1, int), request.form.get("code", "")
        )
    else:
        abort(404)
    return go_to("attempt.page", attempt=attempt.id)
