import csv
import random
from dataclasses import astuple

import pytest

from grader.courses.insight import statistics
from grader.courses.insight.answers import ratio_groups
from grader.courses.insight.behind import Result, concerns

# Which attempts drew each variant or pool question, by steps00.csv in Moodle's quiz statistics tests.
DREW = {
    ("1", "numerical"): [1, 3, 5, 6, 7, 8, 10, 13, 15, 19, 24, 25],
    ("2", "1"): [1, 2, 6, 9, 14, 24],
    ("2", "8"): [12, 13, 19, 21, 25],
}


def close_to(text):
    return pytest.approx(float(text), rel=2e-6)


@pytest.fixture
def moodle(samples):
    return lambda name: list(csv.DictReader((samples / "moodle-statistics" / name).read_text().splitlines()))


@pytest.fixture
def slots(moodle):
    return [[float(row[f"slots.{slot}.mark"]) for row in moodle("results00.csv")] for slot in range(1, 8)]


def test_moodles_figures_for_the_whole_quiz(moodle, slots):
    spread, reliability = statistics.spread(list(map(sum, zip(*slots, strict=True)))), statistics.reliability(slots)
    assert {
        "median": spread.median,
        "mean": spread.mean,
        "attempts": spread.count,
        "standarddeviation": spread.deviation,
        "skewness": spread.skewness,
        "kurtosis": spread.kurtosis,
        "cic": 100 * reliability.alpha,
        "errorratio": 100 * reliability.error_ratio,
        "standarderror": reliability.standard_error,
    } == {row["statistic"]: close_to(row["expected"]) for row in moodle("quiz00-expected.csv")}


def test_moodles_figures_for_each_question(moodle, slots):
    totals, compared = list(map(sum, zip(*slots, strict=True))), 0
    for row in moodle("qstats00.csv"):
        slot, subset = int(row["slot"]) - 1, row["subqname"] or row["variant"]
        attempts = [number - 1 for number in DREW[row["slot"], subset]] if subset else range(25)
        marks = [slots[slot][i] for i in attempts]
        # Moodle sets a pool question against the whole total, its own marks included.
        rest = [totals[i] - (0 if row["subqname"] else slots[slot][i]) for i in attempts]
        stats = statistics.item_statistics(marks, rest)
        ours = {
            "s": stats.count,
            "facility": stats.facility,
            "sd": stats.deviation,
            "effectiveweight": 100 * statistics.effective_weights(slots)[slot],
            "covariance": statistics.covariance(marks, rest),
            "markvariance": statistics.variance(marks),
            "othermarkvariance": statistics.variance(rest),
            "discriminationindex": 100 * stats.discrimination,
            "covariancemax": statistics.greatest_covariance(marks, rest),
            "discriminativeefficiency": 100 * stats.efficiency,
        }
        expected = {name: close_to(row[name]) for name in ours if row[name] not in ("", "**NULL**")}
        assert {name: ours[name] for name in expected} == expected
        compared += len(expected)
    assert compared == 7 * 10 + 3 * 5


@pytest.mark.parametrize("marks", [[], [1], [0, 1], [0, 1, 1, 0], [0.1] * 30, [0] * 30, [0.1 + 0.2, 0.3] * 9])
def test_a_small_or_uniform_class_has_no_correlations(marks):
    assert statistics.reliability([marks, marks]) is None
    assert statistics.item_statistics(marks, marks).discrimination is None
    assert statistics.spread(marks).skewness is None
    assert statistics.effective_weights([marks, marks]) == [None, None]


def test_no_figure_is_ever_nan():
    dice = random.Random(3)
    for _ in range(300):
        count, values = dice.randrange(9), dice.sample([0, 1, -1 / 3, 0.1], dice.randint(1, 3))
        one, other = ([dice.choice(values) for _ in range(count)] for _ in range(2))
        found = [statistics.spread(one), statistics.item_statistics(one, other), statistics.reliability([one, other])]
        stats = [figure for each in found if each for figure in astuple(each)]
        assert all(each is None or abs(each) < 1e6 for each in stats + statistics.effective_weights([one, other]))


def test_the_bands_of_a_histogram_hold_their_lower_ends():
    counts = statistics.histogram([-0.1, 0, 0.099, 0.1 + 0.2, 0.7 - 0.4, 0.9, 1])
    assert {band: count for band, count in counts.items() if count} == {"Below 0": 1, "0–9": 2, "30–39": 2, "90–100": 2}


def test_ratios_are_grouped_across_a_rounding_boundary():
    assert [sorted(group) for group in ratio_groups([1.349, -7, 1.351, 5, 1.36, -7.05])] == [[0, 2, 4], [1, 5], [3]]


@pytest.mark.parametrize(
    ("shares", "usual", "missed", "expected"),
    [
        ([0.8, 0.8, 0.8], 0.8, 1, []),
        ([0.8, 0.8, 0.8], 0.8, 2, ["Missed 2 of 5"]),
        ([], 0, 1, ["Missed 1 of 1"]),
        ([0.3, 0.3], 0.8, 0, ["Marks well below the class"]),
        ([0.3, 0.3], 0.35, 0, []),
        ([0.9, 0.6, 0.55], 0.8, 0, ["Marks falling"]),
        ([0.9, 0.9, 0.4], 0.8, 0, []),
    ],
)
def test_who_is_falling_behind(shares, usual, missed, expected):
    assert concerns([Result(share, usual) for share in shares], missed) == expected
