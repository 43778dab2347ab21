"""Add changes, and the record of keys that were shown

Earlier releases did not record which keys a student had opened. Each that they could have opened counts as shown.
"""

import json
import time

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

_SHEETS_WITH_SOLUTIONS_OUT = """
    SELECT sheets.id, sheets.outcome, assignments.tries, attempts.finished_at, attempts.timed_out,
           attempts.results_seen_at
    FROM sheets JOIN attempts ON attempts.id = sheets.attempt_id
    JOIN assignments ON assignments.id = attempts.assignment_id
    WHERE NOT attempts.preview AND assignments.marks_release != 'held' AND assignments.solutions_release != 'held'
      AND (assignments.due_at <= :now
           OR (assignments.marks_release = 'done' AND assignments.solutions_release = 'done'))
"""


def _reference(table: str, column: str, target: str, on_delete: str = "CASCADE") -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [f"{target}.id"], name=op.f(f"fk_{table}_{column}"), ondelete=on_delete)


def _add_tables() -> None:
    op.create_table(
        "changes",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("course_id", sa.Integer(), nullable=False),
        sa.Column("assignment_id", sa.Integer()),
        sa.Column("subject_id", sa.Integer()),
        sa.Column("author_id", sa.Integer()),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("details", sa.JSON(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("notes", sa.JSON(), nullable=False),
        sa.Column("previews", sa.Integer(), nullable=False),
        sa.Column("job_id", sa.Integer()),
        sa.Column("undoes_id", sa.Integer()),
        sa.Column("created_at", sa.BigInteger(), nullable=False),
        sa.Column("applied_at", sa.BigInteger()),
        sa.Column("undone_at", sa.BigInteger()),
        _reference("changes", "course_id", "courses"),
        _reference("changes", "assignment_id", "assignments"),
        _reference("changes", "subject_id", "users"),
        _reference("changes", "author_id", "users", "SET NULL"),
        _reference("changes", "job_id", "jobs", "SET NULL"),
        _reference("changes", "undoes_id", "changes", "SET NULL"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_changes")),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_changes_course_id"), "changes", ["course_id"])
    op.create_table(
        "change_effects",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("change_id", sa.Integer(), nullable=False),
        sa.Column("user_id", sa.Integer(), nullable=False),
        sa.Column("assignment_id", sa.Integer()),
        sa.Column("attempt_id", sa.Integer()),
        sa.Column("what", sa.Text(), nullable=False),
        sa.Column("before", sa.Text(), nullable=False),
        sa.Column("after", sa.Text(), nullable=False),
        _reference("change_effects", "change_id", "changes"),
        _reference("change_effects", "user_id", "users"),
        _reference("change_effects", "assignment_id", "assignments"),
        _reference("change_effects", "attempt_id", "attempts"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_change_effects")),
    )
    for column in ("change_id", "user_id", "attempt_id"):
        op.create_index(op.f(f"ix_change_effects_{column}"), "change_effects", [column])


def _is_settled(outcome: object, most_tries: int | None) -> bool:
    parts = json.loads(outcome) if isinstance(outcome, str) else outcome
    tries = [part["tries"] for part in parts.values()] if isinstance(parts, dict) else []
    return bool(tries) and all(
        any(each["verdict"] == "right" for each in own) or (most_tries is not None and len(own) >= most_tries)
        for own in tries
    )


def _note_shown_keys() -> None:
    connection, now = op.get_bind(), time.time_ns() // 1000
    shown = []
    for row in connection.execute(sa.text(_SHEETS_WITH_SOLUTIONS_OUT), {"now": now}):
        # Only for an attempt that the clock closed is it known whether its review was opened.
        was_reviewed = row.results_seen_at is not None or (row.finished_at is not None and not row.timed_out)
        if was_reviewed or _is_settled(row.outcome, row.tries):
            shown.append({"id": row.id, "now": now})
    if shown:
        connection.execute(sa.text("UPDATE sheets SET key_shown_at = :now WHERE id = :id"), shown)


def upgrade() -> None:
    _add_tables()
    op.add_column("log", sa.Column("change_id", sa.Integer()))
    op.add_column("assignments", sa.Column("deleted_at", sa.BigInteger()))
    op.add_column("assignments", sa.Column("shuffled", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.execute("UPDATE assignments SET shuffled = (kind = 'exam')")
    op.add_column("sheets", sa.Column("key_shown_at", sa.BigInteger()))
    _note_shown_keys()
