import pytest

from grader.marking.equivalence import Likeness, compare
from grader.marking.typed.textbook import parse

SYMBOLS = ("a", "b")


@pytest.mark.parametrize(
    ("answer", "key", "likeness"),
    [
        ("(a+b)^2 - 2ab", "a^2 + b^2", "same"),
        ("(a+b) - a - b", "0", "same"),
        ("a/1000000", "0", "different"),
        ("0", "a", "different"),
        ("a + b/10000000", "a", "different"),
        ("a/1e20 + b/1e22", "a/1e20", "different"),
        ("a + b*1e-14", "a", "same"),
        ("-a", "a", "opposite"),
        ("-a*1000001/1000000", "a", "proportional"),
        ("2 max(a-b, 0)", "max(a-b, 0)", "proportional"),
        ("2 max(a-b, 0) + max(b-a, 0)", "max(a-b, 0)", "different"),
        # They part only far from 1, or only on one side of it.
        ("min(a, 15)", "a", "different"),
        ("max(a, 1/15)", "a", "different"),
        ("min(a, 21)", "a", "same"),
        ("max(a, 1/21)", "a", "same"),
        # Where they are defined.
        ("sqrt(a-b)^2", "a-b", "same"),
        ("a-b", "sqrt(a-b)^2", "same"),
        ("sqrt(a-4)^2", "a-4", "different"),
        ("a-4", "sqrt(a-4)^2", "same"),
        ("sqrt(a-19)", "sqrt(a-19)", "different"),
        # A constant may be rounded in its last figure, from the third on.
        ("3.14a", "pi a", "same"),
        ("3.15a", "pi a", "proportional"),
        ("3.1a", "pi a", "proportional"),
        ("3.141a", "pi a", "proportional"),
        ("0.333a", "a/3", "same"),
        ("314a/100", "pi a", "proportional"),
        ("314a", "100 pi a", "proportional"),
        ("1.57*2.0a", "pi a", "proportional"),
        ("22a/7", "pi a", "same"),
        ("22a/7", "3a", "proportional"),
        ("22a/7003*1000", "pi a", "proportional"),
        ("7*449a/1000", "pi a", "proportional"),
    ],
)
def test_how_two_formulas_compare(answer, key, likeness):
    assert compare(parse(answer, SYMBOLS), parse(key, SYMBOLS), SYMBOLS) is Likeness[likeness.upper()]
