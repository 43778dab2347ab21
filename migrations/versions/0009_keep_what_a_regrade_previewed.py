"""Keep the keys that a change's preview showed, and what it built on"""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    for name in ("keys", "basis"):
        op.add_column("changes", sa.Column(name, sa.JSON(), nullable=False, server_default="[]"))
