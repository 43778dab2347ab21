"""The wrong combinations of a one-of-four must not point to the right one."""

from collections import Counter
from itertools import combinations

import pytest

from quizbank.parts.shared.combinations import one_of_four

# A key and how many values there are: plain, with spares, and with values that are used again.
SHAPES = [
    ((1, 0), 3), ((1, 0), 4), ((2, 0, 1), 3), ((2, 0, 1), 4), ((1, 3, 0, 2), 4), ((1, 3, 0, 2), 5), ((1, 3, 0, 2), 9),
    ((4, 1, 3, 0, 2), 5), (tuple(range(10)), 10), ((0, 1, 0), 2), ((0, 1, 0, 2), 4), ((0, 0, 1, 0, 1), 2),
    ((0, 0, 0, 1), 2), ((0, 0, 0), 4),
]  # fmt: skip


@pytest.mark.parametrize(("key", "values"), SHAPES)
def test_a_vote_among_the_four_is_a_tie(key, values):
    for seed in range(12):
        options = one_of_four(key, values, seed)
        assert len(set(options)) == len(options) == 4
        assert key in options
        times = Counter(pair for option in options for pair in enumerate(option))
        assert len({sum(times[pair] for pair in enumerate(option)) for option in options}) == 1
        assert len({tuple(sorted(Counter(option).values())) for option in options}) == 1


@pytest.mark.parametrize(("key", "values"), SHAPES[3:9])
def test_one_pair_does_not_settle_it(key, values):
    for seed in range(12):
        assert set(
            Counter(pair for option in one_of_four(key, values, seed) for pair in enumerate(option)).values()
        ) == {2}


def test_neither_the_letter_nor_what_comes_before_what_gives_it_away():
    key, by_letter, by_precedence = (4, 1, 3, 0, 2), Counter(), 0
    for seed in range(400):
        options = one_of_four(key, 5, seed)
        by_letter[options.index(key)] += 1
        before = Counter(pair for option in options for pair in combinations(option, 2))
        by_precedence += key == max(options, key=lambda option: sum(before[pair] for pair in combinations(option, 2)))
    assert all(70 < count < 130 for count in (*by_letter.values(), by_precedence))  # 100 by chance, give or take 9.
