"""Questions with tables: the manual's own examples, and a few more."""

import re
import textwrap
from pathlib import Path

import quizbank

MANUAL = Path(__file__).parents[2] / "docs/authors/tables.md"
EXAMPLES = {
    re.search(r"id: my-course/(.*)", source)[1]: source
    for source in re.findall(r"```yaml\n(format.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
}

FIXED = """\
given: {a: 2 kN, b: 5 kN}
text: Take [[a]] and [[b]].
steps:
  s: {formula: a + b, unit: kN}
  t: {formula: 3 * s, unit: kN}
parts:
  x:
    type: table
    ask: Fill it in.
    marks: 4
    rows: [Top, Foot]
    columns: [Left, Right]
    cells:
      - t, a - b
      - s, 0
"""
"""By hand: 21, −3; 7, 0, in kN. The first cell follows from the third."""


def example(name):
    """The variant of the question's own known case."""
    question = quizbank.parse(EXAMPLES[name])
    return question.variant(**question.examples[0].given)


def question(body):
    return quizbank.parse("format: 2\nid: test/table\ntitle: A test\n" + textwrap.dedent(body).lstrip("\n"), "t.yaml")


def table(fields, rest=""):
    """A variant whose one part, x, is a table with these fields."""
    return question(f"{textwrap.dedent(rest)}\nparts:\n  x: {{type: table, {fields}}}").variant()
