"""What the commands that take a question share."""

from collections.abc import Iterator
from contextlib import contextmanager

import click

import quizbank

seed_option = click.option("--seed", type=int, default=1, show_default=True, help="Which variant.")
as_choice_option = click.option("--as-choice", metavar="PART", multiple=True, help="Set this part as an MCQ.")


@contextmanager
def reporting_question_errors() -> Iterator[None]:
    try:
        yield
    except quizbank.QuestionError as error:
        raise click.ClickException(str(error)) from None
