import itertools

import pytest

from grader.marking import slots


@pytest.mark.parametrize(
    ("values", "text"),
    [(["2", "", "1"], "2;;1"), (["", "4", ""], ";4;"), (["1;5", "a\\", "b"], r"1\;5;a\\;b"), ([" 7 "], " 7 ")],
)
def test_each_value_keeps_its_place(values, text):
    assert slots.joined(values) == text
    assert slots.split(text) == values


def test_empty_controls_make_an_empty_answer():
    assert slots.joined(["", " ", ""]) == ""
    assert slots.split("") == []


def test_a_backslash_that_escapes_nothing_is_kept():
    assert slots.split("\\pi;2\\") == ["\\pi", "2\\"]


def test_any_values_come_back():
    pieces = ["".join(each) for size in range(3) for each in itertools.product(";\\a", repeat=size)]
    for values in itertools.product(pieces, repeat=2):
        assert slots.split(slots.joined(values)) == (list(values) if any(values) else [])
