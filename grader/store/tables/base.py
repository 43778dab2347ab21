"""Column types that behave the same on SQLite and PostgreSQL."""

from datetime import datetime
from fractions import Fraction
from functools import lru_cache
from typing import Any, ClassVar

from sqlalchemy import JSON, BigInteger, Dialect, ForeignKey, MetaData, Text, TypeDecorator
from sqlalchemy.orm import DeclarativeBase, Mapped, MappedColumn, mapped_column

from grader.store import clock

_fraction = lru_cache(maxsize=4096)(Fraction)


class Moment(TypeDecorator[datetime]):
    impl = BigInteger
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> int | None:
        return None if value is None else clock.to_stamp(value)

    def process_result_value(self, value: int | None, dialect: Dialect) -> datetime | None:
        return None if value is None else clock.from_stamp(value)


class Exact(TypeDecorator[Fraction]):
    """Marks are exact fractions, stored as `7/3`."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Fraction | None, dialect: Dialect) -> str | None:
        return None if value is None else str(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Fraction | None:
        return None if value is None else _fraction(value)


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )
    type_annotation_map: ClassVar = {
        datetime: Moment,
        Fraction: Exact,
        str: Text,
        dict[str, Any]: JSON,
        dict[str, str]: JSON,
        list[str]: JSON,
    }


class Numbered(Base):
    __abstract__ = True

    id: Mapped[int] = mapped_column(primary_key=True, sort_order=-1)


# SQLite would otherwise hand a deleted row's id, which links and browsers may still hold, to the next row.
NEVER_REUSE_IDS = {"sqlite_autoincrement": True}


def belongs_to(table: str, **options: Any) -> MappedColumn[Any]:
    """A reference to a row without which this one is deleted."""
    return mapped_column(ForeignKey(f"{table}.id", ondelete="CASCADE"), **options)


def mentions(table: str) -> MappedColumn[Any]:
    """A reference that is cleared when its row is deleted."""
    return mapped_column(ForeignKey(f"{table}.id", ondelete="SET NULL"))
