"""Run by Alembic, on the connection and in the transaction that `grader.store.schema` opened."""

from typing import Any, Literal

from alembic import context
from sqlalchemy import TypeDecorator

from grader.store.tables import Base


def _plain_type(kind: str, item: Any, _: Any) -> str | Literal[False]:
    """Migrations name only SQLAlchemy's own types, so that they never depend on today's code."""
    return f"sa.{item.impl_instance!r}" if kind == "type" and isinstance(item, TypeDecorator) else False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Base.metadata,
    render_as_batch=True,
    render_item=_plain_type,
)
with context.begin_transaction():
    context.run_migrations()
