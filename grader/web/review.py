"""A whole attempt with its marks, for its student or for staff."""

from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import dataclass
from fractions import Fraction

from grader.courses import history
from grader.courses.attempts import reports
from grader.courses.grading import scoring
from grader.courses.grading.responses import work_in
from grader.courses.grading.scoring import Rulebook
from grader.courses.questions import versions
from grader.store.tables import Attempt, LogEntry, ProblemReport
from grader.web import sheets
from grader.web.context import db
from grader.web.sheets import SheetView

_MOST_TOPICS = 16


@dataclass(frozen=True)
class Review:
    views: list[SheetView]
    question_ids: dict[int, str]
    """By sheet."""
    reports: Sequence[ProblemReport]
    log: Sequence[LogEntry]

    @property
    def _counted(self) -> list[SheetView]:
        return [view for view in self.views if not view.dropped]

    @property
    def lost_to_negative_marking(self) -> Fraction:
        earned = (part.outcome.fraction * part.marks for view in self._counted for part in view.parts if part.outcome)
        return -sum((marks for marks in earned if marks < 0), Fraction(0))

    @property
    def by_topic(self) -> dict[str, list[Fraction]]:
        """Score and marks under each question's main topic, or its area in a wide paper, weakest first."""
        is_wide = len({view.topics[:1] for view in self._counted}) > _MOST_TOPICS
        totals: defaultdict[str, list[Fraction]] = defaultdict(lambda: [Fraction(0), Fraction(0)])
        for view in (view for view in self._counted if view.topics):
            topic = view.topics[0].partition("/")[0] if is_wide else view.topics[0]
            totals[topic][0] += view.score or 0
            totals[topic][1] += view.marks
        return dict(sorted(totals.items(), key=lambda entry: entry[1][0] / entry[1][1]))


def of(attempt: Attempt, solved: Container[int]) -> Review:
    """`solved` holds the ids of the sheets whose keys and solutions it shows."""
    work, policy = work_in(db, attempt), scoring.policy_of(db, attempt)
    rulebook = Rulebook.of(db, attempt)
    views = [
        sheets.marked_view(sheet, work[sheet.id], policy, rulebook.rules(sheet), closed=True, solved=sheet.id in solved)
        for sheet in attempt.sheets
    ]
    question_ids = {sheet.id: versions.load(db, sheet.version).id for sheet in attempt.sheets}
    return Review(views, question_ids, reports.on_attempt(db, attempt), history.of_attempt(db, attempt))
