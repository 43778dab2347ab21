"""A clock that moves only when a test moves it. The `watch` fixture puts it in place."""

from datetime import UTC, datetime, timedelta

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)
TICK = timedelta(microseconds=1)


def at(**after_noon):
    return NOON + timedelta(**after_noon)


class StoppedClock:
    def __init__(self):
        self.moment = NOON

    def now(self, _zone):
        return self.moment

    def set(self, **after_noon):
        self.moment = at(**after_noon)
