"""Add tries for choices

It is empty in existing assignments, which so give such a part the same tries as any other.
"""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("assignments", sa.Column("choice_tries", sa.Integer(), nullable=True))
