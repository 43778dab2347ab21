"""The examples in the manual's pages on values in text and on asking for a word."""

import json
import re
from pathlib import Path

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.display.statement import statement
from tests.support.making import question

AUTHORS = Path(__file__).parents[3] / "docs" / "authors"
PAGES = {name: (AUTHORS / f"{name}.md").read_text(encoding="utf-8") for name in ("values-in-text", "words-from-steps")}
ROWS = re.findall(r"(?m)^\| `(.+)` \| `(.+)` \| (.+) \|$", PAGES["values-in-text"])


def test_every_row_is_found():
    assert len(ROWS) == len(re.findall(r"(?m)^\| `.*\[\[", PAGES["values-in-text"])) > 20


@pytest.mark.parametrize(("text", "givens", "shown"), ROWS)
def test_students_read_what_the_table_says(text, givens, shown):
    body = f"text: {json.dumps(text, ensure_ascii=False)}\ngiven: {{{givens}}}\nparts: {{x: '1'}}"
    assert str(statement(question(body, format=2).variant()).text) == shown


@pytest.mark.parametrize("page", PAGES)
def test_the_whole_questions_pass_the_audit(page):
    (source,) = re.findall(r"```yaml\n(.*?)```", PAGES[page], re.DOTALL)
    assert audit(quizbank.parse(source), is_right).findings == []
