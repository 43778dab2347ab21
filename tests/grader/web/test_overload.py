import threading
from types import SimpleNamespace

import pytest

from grader.web import overload
from grader.web.overload import PageQueue, Rank


@pytest.fixture
def clock(monkeypatch):
    """It stands still until a test sets `now`."""
    clock = SimpleNamespace(now=1000.0, process_time=lambda: 0)
    clock.monotonic = lambda: clock.now
    monkeypatch.setattr(overload, "time", clock)
    return clock


def test_a_student_in_an_exam_goes_before_a_newcomer_who_came_first(clock):
    worker, order, threads = PageQueue(), [], []

    def ask(name, rank):
        with worker.taken(rank) as is_served:
            order.append((name, is_served))

    with worker.taken(Rank.USUAL):
        for name, rank in (("newcomer", Rank.NEWCOMER), ("first", Rank.USUAL), ("second", Rank.USUAL)):
            threads.append(threading.Thread(target=ask, args=(name, rank)))
            threads[-1].start()
            while len(worker._waiting) < len(threads):
                threads[-1].join(0.001)
    for thread in threads:
        thread.join()
    assert order == [("first", True), ("second", True), ("newcomer", True)]


def test_marking_gives_way_until_those_turned_away_have_come_back(clock):
    worker = PageQueue()
    worker.send_away(Rank.AHEAD)
    assert not worker.is_in_demand
    clock.now += worker.send_away(Rank.USUAL) - 0.5
    assert worker.is_in_demand
    clock.now += 1
    assert not worker.is_in_demand


def test_a_crowd_is_spread_over_the_time_that_it_will_take(clock, monkeypatch):
    monkeypatch.setattr(overload, "random", SimpleNamespace(randint=max))
    worker = PageQueue()
    for _ in range(200):
        with worker.taken(Rank.NEWCOMER):
            clock.now += 0.02
    waits = [worker.send_away(Rank.NEWCOMER) for _ in range(2000)]
    assert (waits[0], waits[500], waits[-1]) == (4, 10, 15)  # 500 starts of 20 ms take 10 s.
    assert worker.send_away(Rank.USUAL) == 4
