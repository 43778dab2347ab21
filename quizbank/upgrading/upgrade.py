"""A format 1 question as format 2, with all that its author should be told."""

import difflib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from quizbank.audit.run import Judge, audit
from quizbank.editing.respelling import Scalar, Swap, respelt
from quizbank.errors import AuthorError, QuestionError
from quizbank.prose.plurals import counted
from quizbank.question import Question
from quizbank.reading import library
from quizbank.upgrading.comparing import DRAWS, compare
from quizbank.upgrading.degrees import Degrees, Meaning, Subject


@dataclass
class Upgrade:
    subjects: list[Subject]
    source: str = ""
    """The new text. It is empty until every subject has a meaning."""
    notes: list[str] = field(default_factory=list)
    """What was done and checked."""
    changes: list[str] = field(default_factory=list)
    """How it now differs for a student, and what the audit now warns of."""
    errors: list[str] = field(default_factory=list)
    """What the author must mend before the new text can be used."""

    @property
    def undecided(self) -> list[Subject]:
        return [subject for subject in self.subjects if subject.meaning is None]


def changed_lines(old: str, new: str, name: str = "") -> list[str]:
    """As a unified diff."""
    return list(difflib.unified_diff(old.split("\n"), new.split("\n"), name, name, n=0, lineterm=""))


def _notes_on(degrees: Degrees) -> Iterator[str]:
    for subject in degrees.subjects:
        fate = "is now a temperature" if subject.meaning == "temperature" else "stays a difference, with a delta_ unit"
        yield f"Line {subject.line}: {subject.described} {fate}."
    for line in degrees.lines_converting_by_hand:
        yield f"Line {line}: The conversion to or from kelvin is removed, since formulas now see kelvin."


def _check(old: Question, new: Question, judge: Judge, result: Upgrade) -> None:
    for name in (name for name, given in new.givens.items() if given.shape != old.givens[name].shape):
        problem = f"Format 2 reads the words of '{name}' as a list. To keep them as words, write them as '$[0, 1]$'."
        raise new.error(problem, new.givens[name].line)
    comparison = compare(old, new)
    result.changes += comparison.differences
    if not comparison.differences:
        result.notes.append(f"The keys and ranges are the same in {counted(comparison.variants, 'variant')}.")
    if comparison.differences or result.subjects:
        known = {each.problem for each in audit(old, judge, DRAWS).findings}
        for finding in (each for each in audit(new, judge, DRAWS).findings if each.problem not in known):
            (result.errors if finding.level == "error" else result.changes).append(f"Line {finding.line}: {finding}")


def upgrade(question: Question, meanings: Mapping[str, Meaning], judge: Judge) -> Upgrade:
    """`meanings` holds what the author has said of its subjects, by name. Raises QuestionError."""
    degrees = Degrees(question, meanings)
    result = Upgrade(degrees.subjects)
    if result.undecided:
        return result

    def rule(scalar: Scalar) -> Sequence[Swap]:
        return [((0, 1), "2")] if scalar == Scalar(("format",), "1") else degrees.swaps_in(scalar)

    try:
        result.source = respelt(question.source, rule)
    except AuthorError as error:
        raise question.error(f"It cannot be upgraded as it is written. {error}") from None
    result.notes += _notes_on(degrees)
    try:
        _check(question, library.parse(result.source, question.file, question.images), judge, result)
    except QuestionError as first:
        result.errors += [f"Line {error.line}: {error.problem}" for error in (first, *first.others)]
        result.notes.append("The keys could not be compared.")
    return result
