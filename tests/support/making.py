"""Small questions for tests."""

import textwrap
from pathlib import Path

import grader
import quizbank

DATA = Path(__file__).parents[1] / "data"
HEADER = "format: 1\nid: test/question\ntitle: A test\n"
"""Three lines, so the body's first line is line 4."""


def question(body, format=1):
    return quizbank.parse(HEADER.replace("1", str(format)) + textwrap.dedent(body).lstrip("\n"), "test.yaml")


def keyed(key, fields="tolerance: 1%", format=1):
    """A variant whose one part, x, has this key."""
    number, _, unit = key.partition(" ")
    return question(f"parts:\n  x: {{answer: '{number} [{unit}]', unit: '{unit}', {fields}}}", format).variant()


def mark_one(variant, text, part="x", **options):
    return grader.mark(variant, {part: text}, **options)[part]


def drive_shaft():
    """150 kW at 1500 rpm in a 60/40 mm tube, 2 m long: by hand, 954.93 N·m, 28.058 MPa and 1.3397°."""
    shaft = quizbank.load(DATA / "hollow-drive-shaft.yaml")
    return shaft.variant(P="150 kW", N="1500 rpm", D="60 mm", d="40 mm", L="2 m")
