"""Add outages

Earlier releases knew of an outage only by a sentence in the log, so the rows are read from there.
"""

import re
from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

_LOGGED = re.compile(r"Gave back (\d+) minutes lost from (\d{4}-\d\d-\d\d \d\d:\d\d) UTC")


def upgrade() -> None:
    outages = op.create_table(
        "outages",
        sa.Column("assignment_id", sa.Integer(), nullable=False),
        sa.Column("began_at", sa.BigInteger(), nullable=False),
        sa.Column("minutes", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name=op.f("fk_outages_assignment_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("assignment_id", "began_at", "minutes", name=op.f("pk_outages")),
    )
    logged = "SELECT DISTINCT assignment_id, action FROM log WHERE assignment_id IS NOT NULL AND action LIKE 'Gave %'"
    rows = []
    for assignment_id, action in op.get_bind().execute(sa.text(logged)):
        if found := _LOGGED.fullmatch(action):
            began = datetime.fromisoformat(found[2]).replace(tzinfo=UTC)
            stamp = int(began.timestamp()) * 1_000_000
            rows.append({"assignment_id": assignment_id, "began_at": stamp, "minutes": int(found[1])})
    op.bulk_insert(outages, rows)
