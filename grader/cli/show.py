"""The command that prints a question. It is apart from the others, so that it loads neither marker nor audit."""

import atexit
import gc

import click

import quizbank
from grader.cli.question_options import as_choice_option, reporting_question_errors, seed_option
from quizbank.display.terminal import as_text


@click.command()
@click.argument("question")
@seed_option
@as_choice_option
@click.option(
    "--solution/--no-solution", default=True, help="With the worked solution and keys, or as a student sees it."
)
def show(question: str, seed: int, as_choice: tuple[str, ...], solution: bool) -> None:
    """Print a variant of QUESTION, a file or built-in id, with its worked solution."""
    atexit.register(gc.freeze)  # Nothing is left open, so Python's last search for garbage would only add time.
    with reporting_question_errors():
        click.echo(as_text(quizbank.load(question).draw(seed, as_choice=as_choice), with_solution=solution))
