"""Splits a sweep in two: a small sample for `make test`, and the rest for `make test-all`."""

import pytest

from quizbank.reading.library import built_in_files

SAMPLE_SIZE = 12


def spread(cases, count):
    """At most `count` of the cases, evenly spaced."""
    cases = list(cases)
    return cases if len(cases) <= count else [cases[index * len(cases) // count] for index in range(count)]


def sweep(cases, quick):
    """For `parametrize`: every case, with all but `quick` of them marked slow."""
    return slow_but(cases, *spread(cases, quick))


def slow_but(cases, *quick):
    """For `parametrize`: every case, with all but these marked slow. A tuple holds one case's several values."""
    return [
        case if case in quick else pytest.param(*case if isinstance(case, tuple) else [case], marks=pytest.mark.slow)
        for case in cases
    ]


def sample_ids():
    """Ids are in order of area, so the sample runs across the areas. Its size does not grow with the bank."""
    return spread(built_in_files(), SAMPLE_SIZE)


every_question = pytest.mark.parametrize("question_id", sweep(built_in_files(), SAMPLE_SIZE))
"""Runs a test once for each built-in question."""

sample_then_whole_bank = pytest.mark.parametrize(
    "question_ids",
    [
        pytest.param(tuple(sample_ids()), id="sample"),
        pytest.param(tuple(built_in_files()), id="whole bank", marks=pytest.mark.slow),
    ],
)
"""Runs a test that takes many questions at once."""
