"""Whose page a worker makes next, and how long those who are turned away should stay away."""

import heapq
import random
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import IntEnum

from grader.web.failures import LONGEST_RETRY_SECONDS

_LONGEST_QUEUE_SECONDS = 1.5
_SLOW_PAGE_SECONDS = 0.25
_LONGEST_ABSENCE_SECONDS = 15
_SPARE_BELOW = 0.45
"""The share of a core under which a worker has time to spare."""


class Rank(IntEnum):
    USUAL = 0
    NEWCOMER = 1
    """Signing in or pressing Start. Their clock is not running yet, and each one let in makes more work."""
    AHEAD = 2
    """A question that nobody is waiting for."""


ROOM = {Rank.USUAL: 24, Rank.NEWCOMER: 12, Rank.AHEAD: 1}
"""The length of queue at which each is turned away."""


@dataclass(eq=False)
class _Turn:
    rank: Rank
    called: threading.Event = field(default_factory=threading.Event)
    began: float = 0


class PageQueue:
    def __init__(self) -> None:
        self._guard = threading.Lock()
        self._waiting: list[_Turn] = []
        self._served: list[_Turn] = []
        self._due_back: dict[Rank, list[float]] = {rank: [] for rank in Rank}
        """For each rank, a heap of the times at which those turned away will return."""
        self._page_seconds = dict.fromkeys(Rank, 0.0)
        self._sampled = time.monotonic(), time.process_time()
        self._load = 0.0

    @property
    def is_in_demand(self) -> bool:
        """Someone is waiting, or was turned away and has yet to come back."""
        with self._guard:
            return bool(self._waiting or self._served or any(map(self._away, Rank)))

    def _away(self, rank: Rank) -> int:
        due, now = self._due_back[rank], time.monotonic()
        while due and due[0] <= now:
            heapq.heappop(due)
        return len(due)

    def _has_spare_time(self) -> bool:
        now, (then, used) = time.monotonic(), self._sampled
        if now - then > 0.25:
            self._sampled = now, time.process_time()
            self._load = (self._sampled[1] - used) / (now - then)
        return self._load < _SPARE_BELOW

    def _call_next(self) -> None:
        """A page that has run for a while is waiting on something else, and holds up nobody."""
        now = time.monotonic()
        if self._waiting and all(now - each.began > _SLOW_PAGE_SECONDS for each in self._served):
            turn = min(self._waiting, key=lambda each: each.rank)
            self._waiting.remove(turn)
            self._served.append(turn)
            turn.began = now
            turn.called.set()

    def _wait_for(self, turn: _Turn) -> bool:
        with self._guard:
            is_full = len(self._waiting) + len(self._served) >= ROOM[turn.rank]
            if is_full or (turn.rank is Rank.AHEAD and not self._has_spare_time()):
                return False
            self._waiting.append(turn)
            self._call_next()
        give_up = time.monotonic() + _LONGEST_QUEUE_SECONDS
        while not turn.called.wait(_SLOW_PAGE_SECONDS) and time.monotonic() < give_up:
            with self._guard:
                self._call_next()
        return turn.called.is_set()

    @contextmanager
    def taken(self, rank: Rank) -> Iterator[bool]:
        """Waits for a turn, and says whether it came."""
        turn = _Turn(rank)
        try:
            yield self._wait_for(turn)
        finally:
            with self._guard:
                if turn in self._served:
                    self._served.remove(turn)
                    took = min(time.monotonic() - turn.began, _SLOW_PAGE_SECONDS)
                    self._page_seconds[rank] += (took - self._page_seconds[rank]) / 20
                    self._call_next()
                elif turn in self._waiting:
                    self._waiting.remove(turn)

    def send_away(self, rank: Rank) -> int:
        """The seconds to wait. A crowd is spread over the time that serving it will take, since refusing costs too."""
        if rank is Rank.AHEAD:
            return LONGEST_RETRY_SECONDS
        with self._guard:
            backlog = round(self._away(rank) * self._page_seconds[rank])
            seconds = random.randint(1, min(max(backlog, LONGEST_RETRY_SECONDS), _LONGEST_ABSENCE_SECONDS))
            heapq.heappush(self._due_back[rank], time.monotonic() + seconds)
        return seconds
