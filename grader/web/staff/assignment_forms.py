"""The forms of an assignment's pages."""

from fractions import Fraction

from wtforms import BooleanField, RadioField, SelectField, SelectMultipleField, TextAreaField
from wtforms.validators import Length

from grader.courses.attempts.sitting import MAX_ATTEMPTS
from grader.store.tables import Assignment, Counts, Kind, Release
from grader.web import forms
from grader.web.forms import AmountField, EditForm, Form, MomentField

_PERCENT = Fraction(1, 100)
_WEEK = 7 * 24 * 60
_RELEASES = {
    Release.WHEN_DONE: "As soon as the student is done",
    Release.WHEN_CLOSED: "When it has closed",
    Release.HELD: "Not yet: I will release them",
}


class SettingsForm(EditForm):
    added_since_release = ("shuffled", "choice_tries")

    title = forms.line("Title")
    instructions = TextAreaField(
        "Instructions",
        [Length(max=5000)],
        filters=[lambda text: (text or "").strip()],
        description="Markdown, with $maths$.",
    )
    opens_at = MomentField("Opens", "Empty: as soon as it is published.")
    due_at = MomentField("Due", "Empty: never.")
    seconds = AmountField("Time limit, in minutes", 0.05, _WEEK, scale=60, blank=None, hint="Empty: none.")
    tries = AmountField("Tries for each part", 1, 100, whole=True, blank=None, hint="Empty: no limit.")
    choice_tries = AmountField(
        "Tries for a multiple-choice part", 1, 100, whole=True, blank=None, hint="Empty: as for other parts."
    )
    try_penalty = AmountField("Lost with each further try, %", 0, 100, scale=_PERCENT, blank=Fraction(0))
    carried_credit = AmountField(
        "Credit for following through, %",
        0,
        100,
        scale=_PERCENT,
        hint="For a part that is right given an earlier wrong answer.",
    )
    scheme = RadioField(
        "Marking",
        choices={
            "gate": "GATE: a wrong MCQ loses a third of its marks, and there is no partial credit",
            "standard": "Standard: no negative marks, with partial credit and follow-through",
        },
    )
    shuffled = BooleanField(
        "Shuffle the questions", description="Each student gets their own order, with the questions worth less first."
    )
    attempts = AmountField(
        "Attempts", 1, MAX_ATTEMPTS, whole=True, blank=None, hint=f"Each has new numbers. Empty: up to {MAX_ATTEMPTS}."
    )
    counts = SelectField(
        "The attempt that counts",
        choices={Counts.BEST: "The best", Counts.LAST: "The last", Counts.MEAN: "The mean of all"},
    )
    late_days = AmountField("Days that late work is taken", 0, 365, whole=True, blank=0)
    late_penalty = AmountField("Lost for each day late, %", 0, 100, scale=_PERCENT, blank=Fraction(0))
    marks_release = SelectField("Students see marks", choices=_RELEASES)
    solutions_release = SelectField(
        "Students see keys and solutions",
        choices=_RELEASES,
        description="Never before the marks. With no due time, it never closes.",
    )
    access_code = forms.line(
        "Access code", 60, required=False, hint="Students must type this to start.", autocomplete="off"
    )
    sections = SelectMultipleField("Only for these sections", description="None ticked: the whole class.")

    @classmethod
    def of(cls, assignment: Assignment, sections: list[str]) -> "SettingsForm":
        form = cls(obj=assignment)
        form.time_zone_of_fields = assignment.course.time_zone
        form.sections.choices = sorted(
            {
                *assignment.sections,
                *(name for name in sections if not (assignment.sections and assignment.is_for_section(name))),
            }
        )
        for name in (
            ("scheme", "shuffled")
            if assignment.kind == Kind.HOMEWORK
            else ("tries", "choice_tries", "try_penalty", "late_days", "late_penalty")
        ):
            del form[name]
        return form


class AllowanceForm(EditForm):
    extra_seconds = AmountField(
        "Extra minutes",
        0,
        _WEEK,
        scale=60,
        blank=0,
        hint="Added to the time limit and the due time. After time-out, they count from now.",
    )
    due_at = MomentField("Their own due time", "Empty: the same as the class. If the class is due later, they are too.")
    extra_attempts = AmountField("Extra attempts", 0, MAX_ATTEMPTS, whole=True, blank=0)
    excused = BooleanField("Excused", description="The assignment does not count for them.")
    reason = forms.line("Reason, for the log", 500, required=False)


class OutageForm(Form):
    began = MomentField("The outage began")
    minutes = AmountField("Minutes lost", 1, 24 * 60, whole=True)


class CopyForm(Form):
    course = SelectField("Copy into", coerce=int)
    days_later = AmountField(
        "Move its dates on by this many days",
        -3650,
        3650,
        whole=True,
        blank=0,
        hint="364 keeps the weekday, a year on.",
    )
