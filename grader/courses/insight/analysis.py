"""The report on one assignment."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.grading import scoring
from grader.courses.grading.corrections import Rules, rules_for
from grader.courses.insight import answers, statistics
from grader.courses.insight.answers import Count, PartReport
from grader.courses.insight.scripts import Answered, Sitting, sheets_of
from grader.store import clock
from grader.store.tables import Assignment, Item


@dataclass(frozen=True)
class QuestionReport:
    number: str
    """Its place in the assignment: `3`, or `3.2` for the second of a pool."""
    title: str
    item_id: int
    version: str
    dropped: bool
    stats: statistics.ItemStatistics
    seconds: float | None
    """The median, among those who spent any."""
    parts: list[PartReport]
    doubts: list[str]


@dataclass(frozen=True)
class Report:
    made_at: datetime
    out_of: float
    spread: statistics.Spread
    histogram: dict[str, int]
    reliability: statistics.Reliability | None
    weights: dict[int, float | None]
    """By item id."""
    questions: list[QuestionReport]

    def ranked(self, kind: str, most: int) -> list[tuple[QuestionReport, PartReport, Count]]:
        """The `mistakes` or `unexplained` answers of every part, commonest first."""
        found = [(q, part, count) for q in self.questions for part in q.parts for count in getattr(part, kind)]
        return sorted(found, key=lambda each: -each[2].students)[:most]


def _doubts(rules: Rules, stats: statistics.ItemStatistics, parts: Sequence[PartReport]) -> list[str]:
    doubts = [f"Part {part.name}: {part.doubt}" if len(parts) > 1 else part.doubt for part in parts if part.doubt]
    # Two standard errors below zero, which chance alone seldom gives.
    if not rules.dropped and stats.discrimination and stats.discrimination < -2 / math.sqrt(stats.count):
        doubts.append("Students who did well on the rest did worse on this question.")
    return doubts


def _question(item: Item, version: str, rules: Rules, sheets: Sequence[Answered], decimal_mark: str) -> QuestionReport:
    worth = float(item.marks)
    stats = statistics.item_statistics([sheet.score / worth for sheet in sheets], [sheet.rest for sheet in sheets])
    parts = [answers.report_on(rules, name, sheets, decimal_mark) for name in rules.question.parts]
    return QuestionReport(
        number=f"{item.position}.{item.versions.index(version) + 1}" if len(item.versions) > 1 else str(item.position),
        title=rules.question.title,
        item_id=item.id,
        version=version,
        dropped=rules.dropped,
        stats=stats,
        seconds=statistics.spread([sheet.seconds for sheet in sheets if sheet.seconds]).median,
        parts=parts,
        doubts=_doubts(rules, stats, parts),
    )


def _marks_for_place(sitting: Sitting, kept: Sequence[Answered], worth: float, count: int) -> list[float]:
    """Where a dropped pool question leaves a gap, the student's own average fills it, as it does in the gradebook."""
    earned, held = defaultdict[int, float](float), Counter(sheet.attempt_id for sheet in kept)
    for sheet in kept:
        earned[sheet.attempt_id] += sheet.score
    return [earned[key] + script.share * worth * (count - held[key]) for key, script in sitting.scripts.items()]


def analyse(
    db: Session, assignment: Assignment, sitting: Sitting, counting: Callable[[Sequence[Any]], Iterable[Any]] = iter
) -> Report:
    """One query for each place in the assignment, whatever the size of the class."""
    corrections = defaultdict(list)
    for each in scoring.corrections_in_force(db, assignment.id):
        corrections[each.item_id, each.version].append(each)
    questions, places, out_of = [], {}, 0.0
    for item in counting(assignment.items):
        by_version = defaultdict(list)
        for sheet in sheets_of(db, item.id, sitting.scripts):
            by_version[sheet.version].append(sheet)
        rules = {version: rules_for(db, version, corrections[item.id, version]) for version in item.versions}
        questions += [_question(item, v, rules[v], by_version[v], assignment.course.decimal_mark) for v in rules]
        if kept := [version for version in rules if not rules[version].dropped]:
            count, sheets = min(item.draw, len(kept)), [sheet for version in kept for sheet in by_version[version]]
            places[item.id] = _marks_for_place(sitting, sheets, float(item.marks), count)
            out_of += float(item.marks) * count
    shares, marks = [script.share for script in sitting.scripts.values()], list(places.values())
    return Report(
        made_at=clock.now(),
        out_of=out_of,
        spread=statistics.spread([share * out_of for share in shares]),
        histogram=statistics.histogram(shares),
        reliability=statistics.reliability(marks),
        weights=dict(zip(places, statistics.effective_weights(marks), strict=True)),
        questions=questions,
    )
