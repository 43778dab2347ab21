"""The command that writes the index of the built-in bank."""

import click

from grader.cli.question_options import reporting_question_errors
from quizbank.reading.library import BUILT_IN


@click.command()
@click.option("--all", "afresh", is_flag=True, help="Read every question again, not only those that changed.")
def index(afresh: bool) -> None:
    """Bring the index of the built-in bank up to date. Run it after adding, editing or removing a question there."""
    try:
        with reporting_question_errors():
            changed = BUILT_IN.write(afresh=afresh)
    except OSError as error:
        raise click.ClickException(f"Cannot use {error.filename}: {error.strerror}.") from None
    click.echo("\n".join(f"Updated {path}" for path in changed) or "The index is up to date.")
