"""What the hints of a practice question cost."""

from grader.store.tables import Sheet
from quizbank.reading.summary import Summary


def credit_left(question: Summary, hints: int) -> float:
    """Each hint takes an equal share, and with the whole solution open nothing is left."""
    return 1 - hints / max(question.hints, hints, 1)


def credit(question: Summary, sheet: Sheet) -> float:
    return max(float((sheet.score or 0) / sheet.marks), 0.0) * credit_left(question, sheet.hints)
