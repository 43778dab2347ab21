"""Whether a draft is fit to publish."""

import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, is_dataclass

import quizbank
from grader.courses.authoring.sandbox import Sandbox, TooCostly
from grader.marking import marker
from quizbank import Question, QuestionError
from quizbank.audit.run import VARIANTS, audit
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from quizbank.editing import places
from quizbank.editing.changes import Put
from quizbank.editing.rewriting import fields_of, rewritten
from quizbank.errors import AuthorError
from quizbank.fields.document import Path, read_document

MAX_PAGE_CHARACTERS = 20_000_000
MAX_SECONDS_A_VARIANT = 1.0
_TRIAL_SEEDS = range(3)

AUDITS = Sandbox(cpu_seconds=15)


@dataclass(frozen=True)
class Fault:
    level: str
    problem: str
    line: int = 0
    path: Path = ()

    def __str__(self) -> str:
        return f"Line {self.line}: {self.problem}" if self.line else self.problem


@dataclass(frozen=True)
class Verdict:
    faults: tuple[Fault, ...] = ()
    variants: int = 0
    """How many were tried and found fit."""

    @property
    def errors(self) -> list[Fault]:
        return [fault for fault in self.faults if fault.level == "error"]

    @property
    def warnings(self) -> list[Fault]:
        return [fault for fault in self.faults if fault.level == "warning"]


def _with_a_part(source: str) -> str:
    """Empty unless the draft is YAML and has no parts."""
    try:
        return "" if fields_of(source).get("parts") else rewritten(source, Put(("parts",), {"stand-in": "1"}))
    except (QuestionError, AuthorError):
        return ""


def examine(source: str, images: Mapping[str, str], variants: int) -> tuple[Question | None, Verdict]:
    """Loads and audits, with no limit on cost: call it only in a sandboxed process."""
    try:
        question = quizbank.parse(source, "", images)
        report = audit(question, marker.is_right, variants)
    except QuestionError as first:
        if with_a_part := _with_a_part(source):
            # The rest is still read, so that someone who starts from a blank hears of errors as they are made.
            loaded, verdict = examine(with_a_part, images, 1)
            no_part = Fault("error", "There is nothing to answer yet. Add a part.", source.count("\n") or 1, ("parts",))
            return None, Verdict((*(() if loaded else verdict.faults), no_part))
        errors = (first, *first.others)
        placed = zip(errors, places.paths_of_errors(source, images, errors), strict=True)
        return None, Verdict(tuple(Fault("error", error.problem, error.line, path) for error, path in placed))
    document = read_document(source, "")
    found = (*report.errors, *report.warnings)
    faults = (Fault(each.level, str(each), each.line, places.path_at(document, each.line)) for each in found)
    return question, Verdict(tuple(faults), report.fit)


def _html_in(shown: object) -> Iterator[str]:
    if hasattr(shown, "__html__"):
        yield shown.__html__()
    elif is_dataclass(shown):
        yield from _html_in([getattr(shown, field.name) for field in fields(shown)])
    elif isinstance(shown, Mapping | list | tuple):
        for piece in shown.values() if isinstance(shown, Mapping) else shown:
            yield from _html_in(piece)


def _check_cost_to_serve(question: Question) -> None:
    """Once published, a question is drawn and shown by the server's own workers, for every student."""
    started = time.process_time()
    for variant in map(question.draw, _TRIAL_SEEDS):
        if sum(map(len, _html_in([statement(variant), solution(variant)]))) > MAX_PAGE_CHARACTERS:
            raise TooCostly
    if time.process_time() - started > MAX_SECONDS_A_VARIANT * len(_TRIAL_SEEDS):
        raise TooCostly


def _audit_in_full(source: str, images: Mapping[str, str]) -> Verdict | None:
    question, verdict = examine(source, images, VARIANTS)
    try:
        if question and not verdict.errors:
            _check_cost_to_serve(question)
    except QuestionError as error:
        return Verdict((Fault("error", error.problem, error.line),))
    except TooCostly:
        return None
    return verdict


def judge(source: str, images: Mapping[str, str]) -> Verdict:
    """The full audit. Raises Occupied when others are waiting for theirs."""
    try:
        verdict = AUDITS.run(_audit_in_full, source, images)
    except TooCostly:
        verdict = None
    return verdict or Verdict((Fault("error", str(TooCostly())),))
