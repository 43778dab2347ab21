"""Shows how a class list would be read."""

from typing import BinaryIO

import click

from grader.courses.people.rosters import reading
from grader.lms import plain_csv
from grader.spreadsheets import MAX_BYTES, BadTable


@click.command()
@click.argument("file", type=click.File("rb"))
def roster(file: BinaryIO) -> None:
    """Print a class list (CSV, TSV or XLSX) as it would be read: CSV with the columns id,name,email."""
    try:
        class_list = reading.read(file.read(MAX_BYTES + 1))
    except BadTable as error:
        raise click.ClickException(f"{click.format_filename(getattr(file, 'name', '-'))}: {error}") from None
    for note in class_list.notes:
        click.echo(f"Note: {note}", err=True)
    rows = [map(plain_csv.as_text, (each.student_id, each.name, each.email)) for each in class_list.students]
    click.echo(plain_csv.written([("id", "name", "email"), *rows], "utf-8", line_end="\n"), nl=False)
