"""The one clock. Every time is UTC."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)

_shift = timedelta(0)


def now() -> datetime:
    return datetime.now(UTC) + _shift


@contextmanager
def set_to(moment: datetime) -> Iterator[None]:
    """Run this process's clock on from another moment, for the sample course and for tests."""
    global _shift
    before, _shift = _shift, moment - datetime.now(UTC)
    try:
        yield
    finally:
        _shift = before


def to_stamp(moment: datetime) -> int:
    """Microseconds since 1970: how times are stored, and how they travel to and from browsers."""
    return (moment - _EPOCH) // _MICROSECOND


def from_stamp(stamp: int) -> datetime:
    return _EPOCH + stamp * _MICROSECOND
