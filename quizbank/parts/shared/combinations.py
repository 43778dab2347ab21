"""The four combinations of a matching or an ordering that is set as an MCQ.

Wrong ones that are each a small change to the key would give it away, as the one that agrees most with the rest. Here
the four are made so that the key stands to the others exactly as each of them does, and a vote among them is a tie.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain

from quizbank import chance

Combination = tuple[int, ...]
"""The value that each place is given."""

OPTIONS = 4
_TRIES_BY_BLOCKS = 30
_TRIES_AT_RANDOM = 300
_HALVES = ((1, 2), (0, 2), (0, 1))
"""The three ways to part the options two and two, as the wrong ones that differ from the key."""


def _blocks(key: Combination, spares: int, source: int) -> list[list[int]]:
    """Places that trade values, in twos and at most one three. Those past the key's end hold spare values."""
    places = chance.shuffled(range(len(key)), source, "places")
    singles = min(spares, len(key))
    singles -= len(key) - singles == 1
    blocks = [[place, len(key) + at] for at, place in enumerate(places[:singles])]
    blocks += [places[at : at + 2] for at in range(singles, len(key) - 1, 2)]
    if (len(key) - singles) % 2:
        blocks[-1].append(places[-1])
    return chance.shuffled(blocks, source, "blocks")


def _by_blocks(key: Combination, values: int, seed: int) -> Iterator[list[Combination]]:
    """Each place has one value in two options and another in the other two, so no one pair settles the answer."""
    # With a value used twice, trading in a spare would leave the key as the option with most repeats.
    unused = set(range(values)).difference(key) if len(set(key)) == len(key) else set()
    for attempt in range(_TRIES_BY_BLOCKS):
        source = chance.stream(seed, attempt)
        held = [*key, *chance.shuffled(sorted(unused), source, "spares")]
        blocks = _blocks(key, len(unused), source)
        if len(blocks) < 2:
            return
        if any(len({held[place] for place in block}) < len(block) for block in blocks):
            continue
        wrong = [held.copy() for _ in _HALVES]
        for at, block in enumerate(blocks):
            for option in _HALVES[at % len(_HALVES)]:
                for place, other in zip(block, [*block[1:], block[0]], strict=True):
                    wrong[option][place] = held[other]
        yield [tuple(each[: len(key)]) for each in wrong]


def _at_random(key: Combination, values: int, seed: int) -> Iterator[list[Combination]]:
    """For a key that is too short or has too many repeats for blocks. Each has the key's pattern of repeats."""
    wrong: list[Combination] = []
    for attempt in range(_TRIES_AT_RANDOM * len(_HALVES)):
        renamed = chance.shuffled(range(values), seed, attempt, "values")
        other = tuple(renamed[value] for value in chance.shuffled(key, seed, attempt, "places"))
        if other != key and other not in wrong:
            wrong.append(other)
        if len(wrong) == OPTIONS - 1:
            yield wrong
            wrong = []


def _lead_in_a_vote(options: Sequence[Combination]) -> int:
    votes = [sum(a == b for other in options for a, b in zip(one, other, strict=True)) for one in options]
    return max(votes) - min(votes)


def one_of_four(
    key: Combination, values: int, seed: int, may_be_offered: Callable[[Combination], bool] = lambda _: True
) -> list[Combination]:
    """In the order shown, or none if there are not three wrong ones. Each value is below `values`."""
    best: list[Combination] = []
    for wrong in chain(_by_blocks(key, values, seed), _at_random(key, values, seed)):
        if all(map(may_be_offered, wrong)):
            best = min(best or [key, *wrong], [key, *wrong], key=_lead_in_a_vote)
            if not _lead_in_a_vote(best):
                break
    return chance.shuffled(best, seed, "order")
