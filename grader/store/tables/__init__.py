"""Every table. A change here needs a migration, and a test checks that the two agree."""

from grader.store.tables.assignments import Allowance, Assignment, Counts, Item, Kind, Outage, Release
from grader.store.tables.attempts import Attempt, Response, ReviewCard, Saved, Sheet, Submission
from grader.store.tables.base import Base
from grader.store.tables.changes import Change, ChangeEffect
from grader.store.tables.lti import Context, Delivery, Identity, Launch, OutboxEntry, Platform, ResourceLink, Seat
from grader.store.tables.oversight import Correction, LogEntry, ProblemReport
from grader.store.tables.people import Course, Membership, Role, Standing, Token, User
from grader.store.tables.questions import CourseQuestion, QuestionSummary, QuestionVersion, Reservation
from grader.store.tables.system import Job, Setting, Strikes

__all__ = [
    "Allowance", "Assignment", "Attempt", "Base", "Change", "ChangeEffect", "Context", "Correction", "Counts",
    "Course", "CourseQuestion", "Delivery", "Identity", "Item", "Job", "Kind", "Launch", "LogEntry", "Membership",
    "Outage", "OutboxEntry", "Platform", "ProblemReport", "QuestionSummary", "QuestionVersion", "Release",
    "Reservation", "ResourceLink", "Response", "ReviewCard", "Role", "Saved", "Seat", "Setting", "Sheet", "Standing",
    "Strikes", "Submission", "Token", "User",
]  # fmt: skip
