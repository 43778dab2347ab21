"""Grades out as files: a spreadsheet, a file for an LMS, or an LMS's own export filled in."""

from collections.abc import Sequence

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue
from wtforms import RadioField, SelectField

from grader.courses import grades
from grader.courses.assignments import building
from grader.courses.attempts import upkeep
from grader.courses.grades import Gradebook, format_marks
from grader.lms.gradefiles import columns, filling, for_import, for_spreadsheet, lms_export
from grader.lms.gradefiles.columns import GradeFile
from grader.lms.gradefiles.for_import import Key
from grader.lms.gradefiles.lms_export import Export
from grader.lms.gradefiles.systems import SYSTEMS, System
from grader.spreadsheets import BadTable
from grader.store.tables import Assignment, Course
from grader.web import table_uploads
from grader.web.access import Who, allow
from grader.web.context import db
from grader.web.downloads import download
from grader.web.forms import AmountField, Form

routes = Blueprint("grade_files", __name__)

_KINDS = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
_ALL = 0


class NewFileForm(Form):
    format = SelectField(
        "Format",
        choices={
            "xlsx": "Excel workbook",
            "csv": "Plain CSV",
            **{key: each.name for key, each in SYSTEMS.items()},
        },
    )
    assignment = SelectField("Assignment", coerce=int)
    detail = RadioField(
        "Columns",
        choices={"total": "One for each assignment", "question": "One for each question"},
        default="total",
    )
    key = SelectField(
        "The LMS knows students by",
        choices={Key.ID: "Their ID", Key.EMAIL: "Their email", Key.USERNAME: "Their email, up to the @"},
        default=Key.ID,
        description="Only for an LMS. For Blackboard, choose whichever is their user name there.",
    )


class FillForm(Form):
    column = SelectField("Column to fill", coerce=int)
    assignment = SelectField("With the grades of", coerce=int)
    maximum = AmountField(
        "Scale to a maximum of",
        0.01,
        100_000,
        blank=None,
        hint="Leave empty to use the column's own maximum. Where the file gives none, as Moodle's never does, "
        "marks are not scaled.",
    )


def _book(course: Course, chosen: int, offered: Sequence[Assignment]) -> Gradebook:
    upkeep.finish_marking(db, course.id)
    return grades.gradebook(db, course.id, [each for each in offered if each.id == chosen] or None)


def _subject(course: Course, book: Gradebook) -> str:
    return book.assignments[0].title if len(book.assignments) == 1 else course.title


def _result(course: Course, book: Gradebook, system: System, file: GradeFile) -> str:
    return render_template(
        "staff/grade_files/result.html",
        course=course,
        system=system,
        file=file,
        name=f"{_subject(course, book)} for {system.name}.csv",
        address=table_uploads.csv_address(file.content),
        notes=[*file.notes, *columns.cautions(book)],
    )


def _new_file(course: Course, form: NewFileForm, offered: Sequence[Assignment]) -> ResponseReturnValue:
    book, system = _book(course, form.assignment.data, offered), SYSTEMS.get(form.format.data)
    wanted = []
    for assignment in book.assignments:
        if form.detail.data == "question":
            wanted += columns.of_questions(db, book, assignment)
        # An LMS would count a total on top of its own questions. A spreadsheet ends in a total already.
        if form.detail.data == "total" or (system is None and len(book.assignments) > 1):
            wanted.append(columns.of_assignment(book, assignment))
    if system:
        return _result(course, book, system, for_import.write(system, book.students, wanted, Key(form.key.data)))
    content = for_spreadsheet.write(form.format.data, book, wanted)
    return download(content, f"{_subject(course, book)} grades.{form.format.data}", _KINDS[form.format.data])


def _first_page(course: Course, problems: Sequence[str] = ()) -> ResponseReturnValue:
    offered = building.of_course(db, course.id)
    form = NewFileForm(formdata=None) if problems else NewFileForm()
    form.assignment.choices = {_ALL: "All in the gradebook"} | {each.id: each.title for each in offered}
    if not problems and form.validate_on_submit():
        with form.noting_refusal():
            return _new_file(course, form, offered)
    page = render_template("staff/grade_files/start.html", course=course, form=form, offered=offered, problems=problems)
    return page, 422 if problems else form.status


@routes.route("/courses/<id:course>/grade-files", methods=["GET", "POST"])
@allow(Who.STAFF)
def page(course: Course) -> ResponseReturnValue:
    return _first_page(course)


def _fill_form(export: Export, offered: Sequence[Assignment]) -> FillForm:
    """Newly uploaded, it proposes a column and an assignment that share a title."""
    by_title = {each.title.casefold(): each.id for each in offered}
    titles = (
        (each.position, title) for each in export.targets for title in (each.title, each.title.partition(": ")[2])
    )
    column, title = next((each for each in titles if each[1].casefold() in by_title), (None, ""))
    proposed = {"column": column, "assignment": by_title.get(title.casefold())}
    form = FillForm(formdata=None, data=proposed) if "file" in request.files else FillForm()
    form.column.choices = {
        each.position: each.title + (f" (out of {format_marks(each.maximum)})" if each.maximum else "")
        for each in export.targets
    }
    form.assignment.choices = {each.id: each.title for each in offered}
    return form


@routes.post("/courses/<id:course>/grade-files/fill")
@allow(Who.STAFF, max_bytes=table_uploads.MAX_REQUEST_BYTES)
def fill(course: Course) -> ResponseReturnValue:
    try:
        data = table_uploads.received()
        export = lms_export.read(data)
    except BadTable as error:
        return _first_page(course, error.problems)
    offered = building.of_course(db, course.id)
    form = _fill_form(export, offered)
    if "file" not in request.files and form.validate():
        with form.noting_refusal():
            book = _book(course, form.assignment.data, offered)
            target = next(each for each in export.targets if each.position == form.column.data)
            column = columns.of_assignment(book, book.assignments[0])
            file = filling.fill(export, target, book.students, column, form.maximum.data)
            return _result(course, book, export.system, file)
    return render_template(
        "staff/grade_files/choose.html", course=course, export=export, form=form, carried=table_uploads.carried(data)
    ), form.status
