"""What the hints of a practice question cost."""

from grader.store.tables import Sheet
from quizbank import Question


def hints_in(question: Question) -> int:
    """One for the explanation, if there is one, and one for each step."""
    return bool(question.solution.strip()) + sum(not step.hidden for step in question.steps.values())


def credit_left(question: Question, hints: int) -> float:
    """Each hint takes an equal share, and with the whole solution open nothing is left."""
    return 1 - hints / max(hints_in(question), hints, 1)


def credit(question: Question, sheet: Sheet) -> float:
    return max(float((sheet.score or 0) / sheet.marks), 0.0) * credit_left(question, sheet.hints)
