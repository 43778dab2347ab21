"""An attempt, for its student: answering it, handing it in, and reading the review."""

from flask import Blueprint, abort, flash, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import bindparam, select

from grader.courses.attempts import reports, shown_keys, sitting
from grader.courses.grading import hints, scoring
from grader.courses.grading.responses import work_in, work_of
from grader.courses.grading.scoring import Rulebook
from grader.courses.practice import drills
from grader.courses.questions import versions
from grader.courses.schedule import release, timing
from grader.store.tables import Attempt, Kind, Sheet
from grader.web import review, sheets
from grader.web.access import Who, allow
from grader.web.context import db, go_to
from quizbank.display.solution import solution
from quizbank.reading.summary import Summary

routes = Blueprint("attempt", __name__, url_prefix="/attempts/<id:attempt>")

_EXAMS = (Kind.EXAM, Kind.MOCK)


_SHEET = select(Sheet).where(Sheet.attempt_id == bindparam("attempt"), Sheet.position == bindparam("position"))
_PALETTE = select(Sheet.id, Sheet.position).where(Sheet.attempt_id == bindparam("attempt")).order_by(Sheet.position)


def _sheet(attempt: Attempt, position: int) -> Sheet:
    return db.scalar(_SHEET, {"attempt": attempt.id, "position": position}) or abort(404)


def _exam(attempt: Attempt) -> ResponseReturnValue:
    work, policy = work_in(db, attempt), scoring.policy_of(db, attempt)
    palette = db.execute(_PALETTE, {"attempt": attempt.id}).all()
    sheet = _sheet(attempt, min(max(request.args.get("q", 1, int), 1), len(palette)))
    view = sheets.sheet_view(sheet, work[sheet.id], policy, closed=False)
    return render_template("student/exam.html", attempt=attempt, view=view, palette=palette, work=work, policy=policy)


@routes.get("")
@allow(Who.OWNER, closed_in_exam=True)
def page(attempt: Attempt) -> ResponseReturnValue:
    if timing.is_overdue(attempt):
        sitting.finish(db, attempt, only_if_time_is_up=True)
    if attempt.finished_at is None and attempt.kind in _EXAMS:
        return _exam(attempt)
    if attempt.finished_at is None or attempt.kind == Kind.PRACTICE:
        policy = scoring.policy_of(db, attempt)
        unsettled = (sheet.position for sheet in attempt.sheets if not shown_keys.is_done_with(sheet, policy))
        return go_to("attempt.question", attempt=attempt.id, position=next(unsettled, 1))
    released = release.released_for(db, attempt)
    if not released.marks:
        return render_template("student/handed_in.html", attempt=attempt, grace_ends_at=timing.grace_ends_at(attempt))
    sitting.note_results_seen(db, attempt)
    scoring.bring_up_to_date(db, attempt)
    solved = shown_keys.reveal(db, attempt, attempt.sheets) if released.solutions else set()
    return render_template("student/review.html", attempt=attempt, review=review.of(attempt, solved))


@routes.get("/sheets/<id:position>")
@allow(Who.OWNER, closed_in_exam=True)
def fragment(attempt: Attempt, position: int) -> ResponseReturnValue:
    """One question of a running exam, which its page fetches ahead so as to work offline."""
    if attempt.finished_at or attempt.kind not in _EXAMS:
        abort(404)
    sheet, policy = _sheet(attempt, position), scoring.policy_of(db, attempt)
    view = sheets.sheet_view(sheet, work_of(db, sheet), policy, closed=False)
    return render_template("student/exam_question.html", view=view, policy=policy)


@routes.get("/questions/<id:position>")
@allow(Who.OWNER, closed_in_exam=True)
def question(attempt: Attempt, position: int) -> ResponseReturnValue:
    sitting.settle(db, attempt)
    policy, finished = scoring.policy_of(db, attempt), attempt.finished_at is not None
    if attempt.kind in _EXAMS or (finished and not policy.checks) or timing.grace_ends_at(attempt):
        return go_to("attempt.page", attempt=attempt.id)
    sheet = _sheet(attempt, position)
    work = work_in(db, attempt)
    if policy.checks:
        is_due = (finished or shown_keys.is_done_with(sheet, policy)) and release.released_for(db, attempt).solutions
        solved = is_due and sheet.id in shown_keys.reveal(db, attempt, [sheet])
        if finished:
            sitting.note_results_seen(db, attempt)
        rules = Rulebook.of(db, attempt).rules(sheet)
        view = sheets.marked_view(sheet, work[sheet.id], policy, rules, closed=finished, solved=solved)
    else:
        view = sheets.sheet_view(sheet, work[sheet.id], policy, closed=False)
    shown = {"attempt": attempt, "view": view, "policy": policy, "reports": reports.on_sheet(db, sheet)}
    if attempt.kind != Kind.PRACTICE:
        settled = {each.id for each in attempt.sheets if shown_keys.is_done_with(each, policy)}
        return render_template("student/homework.html", work=work, settled=settled, **shown)
    variant = versions.variant_of(db, sheet)
    summary = Summary.of(variant.question)
    return render_template(
        "student/practice_question.html",
        sheet=sheet,
        question=variant.question,
        hints=solution(variant) if sheet.hints and not finished else None,
        hints_in_all=summary.hints,
        credit_after_hint=hints.credit_left(summary, sheet.hints + 1),
        credit=hints.credit(summary, sheet),
        **shown,
    )


@routes.post("/questions/<id:position>")
@allow(Who.OWNER, closed_in_exam=True)
def answer(attempt: Attempt, position: int) -> ResponseReturnValue:
    """Every button of a question's form saves its answers first."""
    sheet = _sheet(attempt, position)
    asked = versions.load(db, sheet.version)
    texts = sheets.answers_in(request.form, asked)
    # A box left as the page showed it says nothing, and must not undo what another device has saved since.
    sitting.save_form(
        db, sheet, {part: text for part, text in texts.items() if text != request.form.get(f"was-{part}")}
    )
    action, anchor = request.form.get("action"), "answers"
    if action == "check":
        sitting.check(db, sheet)
        if not any(text.strip() for text in texts.values()):
            flash("Answer at least one part, then check.", "error")
            anchor = ""
    elif action == "finish":
        return finish(attempt)
    elif "hint" in request.form and attempt.kind == Kind.PRACTICE:
        drills.take_hint(db, sheet, request.form.get("hint", 0, int), Summary.of(asked).hints)
        anchor = "newest-hint"
    elif "go" in request.form:
        position, anchor = min(max(request.form.get("go", 1, int), 1), len(attempt.sheets)), ""
    return go_to("attempt.question", attempt=attempt.id, position=position, _anchor=anchor or None)


@routes.post("/finish")
@allow(Who.OWNER)
def finish(attempt: Attempt) -> ResponseReturnValue:
    """A page whose timer reaches zero sends `time_up`, and is overruled if the student has been given longer."""
    sitting.finish(db, attempt, only_if_time_is_up="time_up" in request.args)
    if request.is_json:
        return {"finished": attempt.finished_at is not None}
    return go_to("attempt.page", attempt=attempt.id)


@routes.post("/questions/<id:position>/report")
@allow(Who.OWNER)
def report(attempt: Attempt, position: int) -> ResponseReturnValue:
    reports.file(db, _sheet(attempt, position), request.form.get("text", ""))
    flash("Thank you. Your report has been sent, with the numbers that you were given.")
    return go_to("attempt.question", attempt=attempt.id, position=position)
