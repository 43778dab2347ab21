"""Note which attempts keep carried marks

Those that exist already do, so that marking them again moves no grade.
"""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("attempts", sa.Column("keeps_carried_marks", sa.Boolean(), nullable=False, server_default=sa.true()))
