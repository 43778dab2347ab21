"""Keep what an approval replaced, which of an LMS's changes are waiting, and which identities a password linked

Earlier releases did not record how an identity came by its account. Only an account that a launch made has a login
that starts with `lms-`, so any other was linked by its password.
"""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    op.add_column("memberships", sa.Column("before_approval", sa.JSON(), nullable=True))
    op.add_column("lti_seats", sa.Column("is_waiting", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.add_column("lti_identities", sa.Column("session_key", sa.Text(), nullable=True))
    op.execute("""
        UPDATE lti_identities SET session_key = (
            SELECT session_key FROM users WHERE id = user_id AND substr(login, 1, 4) != 'lms-'
        )
    """)
