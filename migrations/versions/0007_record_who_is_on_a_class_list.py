"""Record who is on a class list, and whose link set a password

Earlier releases did not record how someone joined. Everyone in a course that has a class list counts as confirmed, so
that nobody is shut out of an exam in the middle of a term.
"""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.add_column("courses", sa.Column("has_class_list", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.add_column("memberships", sa.Column("standing", sa.Text(), nullable=False, server_default="confirmed"))
    op.add_column("memberships", sa.Column("stated_id", sa.Text(), nullable=False, server_default=""))
    op.add_column("tokens", sa.Column("issuer_id", sa.Integer(), nullable=True))
    op.add_column("users", sa.Column("password_issuer_id", sa.Integer(), nullable=True))
    op.execute("""
        UPDATE courses SET has_class_list = true
        WHERE id IN (SELECT course_id FROM log WHERE action LIKE 'Uploaded a class list%')
           OR id IN (SELECT course_id FROM lti_contexts JOIN lti_seats ON context_id = id WHERE role = 'student')
    """)
    op.execute("""
        UPDATE memberships SET standing = 'self-joined'
        WHERE role = 'student' AND course_id IN (SELECT id FROM courses WHERE NOT has_class_list)
          AND user_id IN (SELECT id FROM users WHERE login IS NOT NULL)
    """)
    op.execute("""
        UPDATE users SET password_issuer_id = (
            SELECT author_id FROM log WHERE subject_id = users.id AND action = 'Issued a sign-in link'
            ORDER BY log.id DESC LIMIT 1
        )
        WHERE password_hash IS NOT NULL AND id IN (SELECT subject_id FROM log WHERE action = 'Issued a sign-in link')
    """)
