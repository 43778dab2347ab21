"""The manual's complete examples of lists, roots, calculus and steam, and its tables of functions."""

import re
from functools import cache
from pathlib import Path

import pytest

import quizbank
from quizbank.audit.run import audit
from quizbank.exchange import exporting
from quizbank.formulas.functions import FUNCTIONS
from tests.support.making import mark_one

AUTHORS = Path(__file__).parents[2] / "docs" / "authors"
PAGES = "".join((AUTHORS / name).read_text(encoding="utf-8") for name in ("lists.md", "functions.md"))
EXAMPLES = {re.search("id: .*/(.*)", text)[1]: text for text in re.findall(r"```yaml\n(format.*?)```", PAGES, re.S)}


@cache
def example(name):
    return quizbank.parse(EXAMPLES[name])


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_has_a_known_case_and_a_clean_audit(name):
    assert example(name).examples
    report = audit(example(name), lambda variant, part, text: mark_one(variant, text, part).verdict == "right", 300)
    assert report.findings == []


@pytest.mark.parametrize("form", exporting.FORMATS)
def test_they_export(form):
    exported = exporting.export(map(example, EXAMPLES), form, 1)
    assert exported.variants == len(EXAMPLES)
    if form == "moodle":
        assert b"Processing time (day)</td>" in exported.content.replace(b"&lt;", b"<").replace(b"&gt;", b">")


def test_every_function_is_described():
    assert [name for name in FUNCTIONS if f"`{name}(" not in PAGES] == []
