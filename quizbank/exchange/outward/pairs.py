"""A matching or an ordering, in simpler terms where a format needs them, and its lists as HTML."""

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from quizbank.definition.task import Task
from quizbank.display.passage import Passage
from quizbank.display.statement import ShownList

_VALUE = re.compile(r'<span class="value">([^<]*)</span>')
_MORE_THAN_WORDS = re.compile(r"<|\\[(\[]")


def lists_as_html(lists: Sequence[ShownList], write: Callable[[Passage], str]) -> str:
    """For the options of a one-of-four to refer to."""

    def one(shown: ShownList) -> str:
        heading = f"<p><strong>{write(shown.heading)}</strong></p>" if shown.heading else ""
        return heading + "".join(f"<div>{label}. {write(text)}</div>" for label, text in shown.entries.items())

    return "".join(f"<blockquote>{one(shown)}</blockquote>" for shown in lists)


def for_menus(task: Task) -> Task:
    """With replies in plain text, which is all that a menu shows. Maths and images go in a numbered list above it."""
    texts = [_VALUE.sub(r"\1", reply.text) for reply in task.replies]
    listed = ""
    if any(_MORE_THAN_WORDS.search(text) or "&lt;" in text for text in texts):
        listed = "<ol>" + "".join(f"<li>{text}</li>" for text in texts) + "</ol>"
        texts = [str(number) for number in range(1, len(texts) + 1)]
    replies = [replace(reply, text=html.unescape(text)) for reply, text in zip(task.replies, texts, strict=True)]
    return replace(task, ask=task.ask + listed, replies=replies)


def as_choices(task: Task) -> list[Task]:
    """A choice for each pair, with an equal share of the marks. Any other task stays as it is."""
    choices = []
    for at, (text, match) in enumerate(task.pairs):
        replies = [
            replace(each, credit=Fraction(index == match), is_key=index == match)
            for index, each in enumerate(task.replies)
        ]
        ask = f"{task.ask * (at == 0)}<div>{text}</div>"
        choices.append(Task("choice", replies, name=task.name, ask=ask, marks=task.marks / len(task.pairs)))
    return choices or [task]


def in_order(task: Task) -> list[int]:
    """The indices of an ordering's pairs, from first to last."""
    return sorted(range(len(task.pairs)), key=lambda at: task.pairs[at][1])


def marked_by_place(task: Task) -> str:
    return f"Part '{task.name}' asks for the place of each item, and each right place earns an equal share."
