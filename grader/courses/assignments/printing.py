"""Papers for printing. They belong to no attempt.

A set of papers is the job that drew it, which keeps each paper's versions and values. So its keys still fit after the
assignment or the class list has changed.
"""

import hmac
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session, defer

from grader.courses.grading import corrections, scoring
from grader.courses.people import approvals, enrolment
from grader.courses.questions import versions
from grader.errors import Refused
from grader.store import jobs, settings
from grader.store.tables import Assignment, Job, Membership, User
from grader.store.tables.people import section_key
from quizbank import Question, chance

KIND = "papers"
MAX_PAPERS = 3000
MAX_QUESTIONS = 100_000
QUESTIONS_IN_A_BATCH = 600


class For(StrEnum):
    STUDENT = "student"
    SECTION = "section"
    UNNAMED = "unnamed"


@dataclass(frozen=True)
class Printed:
    """One question on one paper."""

    item_id: int
    version: str
    marks: Fraction
    drawn: str


@dataclass(frozen=True)
class Paper:
    code: str
    questions: list[Printed]
    member: Membership | None
    label: str
    """Whom it is for."""


def _holders(db: Session, assignment: Assignment, each: For, section: str, count: int) -> list[Any]:
    """Membership ids, names of sections or serial numbers, in the order of handing out."""
    if each == For.UNNAMED:
        return list(range(1, count + 1))
    students = [
        member
        for member in enrolment.students(db, assignment.course_id)
        if assignment.is_for_section(member.section)
        and not approvals.why_not_sit(assignment, member)
        and section_key(section) in ("", section_key(member.section))
    ]
    if not students:
        raise Refused("There are no students to print for. Add them under People, or print unnamed papers.")
    if each == For.SECTION:
        return sorted({section_key(member.section): member.section for member in students}.values())
    return [member.id for member in sorted(students, key=lambda member: section_key(member.section))]


def _items(assignment: Assignment) -> list[list[Any]]:
    return [[item.id, item.versions, item.draw, str(item.marks), item.as_choice] for item in assignment.items]


def sets_of(db: Session, assignment: Assignment) -> list[Job]:
    """Newest first."""
    found = select(Job).filter_by(course_id=assignment.course_id, kind=KIND, error="").options(defer(Job.result))
    return [job for job in db.scalars(found.order_by(Job.id.desc())) if job.request["assignment"] == assignment.id]


def papers_by_question(db: Session, assignment: Assignment) -> Counter[tuple[int, str]]:
    """By item and version, how many papers are in the sets that may hold it."""
    papers = Counter[tuple[int, str]]()
    for job in sets_of(db, assignment):
        for item_id, pool, *_ in job.request["items"]:
            papers.update({(item_id, version): len(job.request["holders"]) for version in pool})
    return papers


def values_printed(db: Session, assignment: Assignment, item_id: int, version: str) -> list[str]:
    """What was drawn for one question, on every paper that has it."""
    papers = (questions for job in sets_of(db, assignment) for _, questions in job.result.get("papers", ()))
    return [drawn for questions in papers for *where, _, drawn in questions if where == [item_id, version]]


def is_current(job: Job, assignment: Assignment) -> bool:
    return bool(job.request["items"] == _items(assignment))


def order(db: Session, assignment: Assignment, author: User, each: For, section: str = "", count: int = 0) -> Job:
    """Queue a set of papers, unless that very set has been made already."""
    if not assignment.items:
        raise Refused("Add a question first.")
    holders = _holders(db, assignment, each, section, count)
    most = min(MAX_PAPERS, MAX_QUESTIONS // sum(item.draw for item in assignment.items))
    if len(holders) > most:
        raise Refused(f"That is {len(holders)} papers, and a set can hold {most}. Print one section at a time.")
    request = {
        "assignment": assignment.id,
        "items": _items(assignment),
        "shuffled": assignment.shuffled,
        "each": each.value,
        "section": "" if each == For.UNNAMED else section,
        "holders": holders,
    }
    made = next((job for job in sets_of(db, assignment) if job.request == request), None)
    return made or jobs.enqueue(db, assignment.course_id, author, KIND, request)


def _signed(secret: str, *facts: object) -> str:
    return hmac.new(secret.encode(), json.dumps([KIND, *facts]).encode(), "sha256").hexdigest()


def _draw(
    db: Session, request: dict[str, Any], seed: str, corrected: dict[tuple[int, str], Question]
) -> Iterator[list[Any]]:
    places = [
        (item_id, version, marks, as_choice)
        for item_id, pool, draw, marks, as_choice in request["items"]
        for version in chance.shuffled(pool, seed, item_id)[:draw]
    ]
    if request["shuffled"]:  # As on screen, the questions worth less come first.
        places = sorted(chance.shuffled(places, seed), key=lambda place: Fraction(place[2]))
    for item_id, version, marks, as_choice in places:
        question = versions.load(db, version)
        variant = question.draw(f"{seed}/{item_id}", as_choice=question.possible_mcqs if as_choice else ())
        state = corrections.offering_the_key(variant, corrected.get((item_id, version)), f"{seed}/{item_id}").state()
        yield [item_id, version, marks, json.dumps(state, ensure_ascii=False, separators=(",", ":"))]


def _run(run: jobs.Run) -> None:
    """Seeds come from the installation's secret, so nothing on a paper leads to another paper or to a key."""
    secret, request, papers = settings.secret_key(run.db), run.job.request, []
    corrected = corrections.corrected_keys(run.db, scoring.corrections_in_force(run.db, request["assignment"]))
    for holder in run.counting(request["holders"]):
        seed = _signed(secret, request["assignment"], request["each"], holder)
        questions = list(_draw(run.db, request, seed, corrected))
        code = _signed(secret, seed, questions)[:8].upper()
        papers.append([f"{code[:4]}-{code[4:]}", questions])
    with run.finishing() as result:
        result["papers"] = papers


jobs.HANDLERS[KIND] = _run


def batches(job: Job) -> list[range]:
    """The papers' indices, in lots small enough for a browser to print."""
    count = len(job.request["holders"])
    size = max(QUESTIONS_IN_A_BATCH // sum(draw for _, _, draw, _, _ in job.request["items"]), 1)
    return [range(start, min(start + size, count)) for start in range(0, count, size)]


def papers_in(db: Session, job: Job, indices: Sequence[int]) -> list[Paper]:
    each = job.request["each"]
    members = {member.id: member for member in enrolment.members(db, job.course_id)} if each == For.STUDENT else {}
    papers = []
    for index in indices:
        holder, (code, questions) = job.request["holders"][index], job.result["papers"][index]
        member = members.get(holder)
        if each == For.STUDENT:
            label = member.user.name if member else "An erased account"
        elif each == For.SECTION:
            label = f"Section {holder}" if holder else "No section"
        else:
            label = f"Paper {holder}"
        printed = [Printed(item_id, version, Fraction(marks), drawn) for item_id, version, marks, drawn in questions]
        papers.append(Paper(code, printed, member, label))
    return papers
