"""Commands for backups."""

import os
from pathlib import Path

import click

from grader.cli.serving import data_option, reporting_store_errors
from grader.store import backup as backups
from grader.store.database import FILE_NAME, Database


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@data_option()
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
def backup(file: Path, data: Path, force: bool) -> None:
    """Copy everything, images and keys included, to FILE. It is safe while the service runs."""
    with reporting_store_errors():
        if not os.environ.get("DATABASE_URL") and not (data / FILE_NAME).is_file():
            raise click.ClickException(f"There is no database in {data}. Name its folder with --data.")
        if not file.parent.is_dir():
            raise click.ClickException(f"There is no folder {file.parent}. Make it first.")
        if file.resolve().parent == data.resolve() and file.name.startswith(FILE_NAME):
            raise click.ClickException(f"{file} is the database's own name. Choose another.")
        if file.exists() and not force:
            raise click.ClickException(f"{file} exists. Choose another name, or add --force to replace it.")
        backups.back_up(Database.at(data), file)
    click.echo(f"Backed up to {file}. It holds secrets and students' work, so keep it private.")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@data_option()
@click.option("--force", is_flag=True, help="Replace the data that is there.")
def restore(file: Path, data: Path, force: bool) -> None:
    """Bring back the backup FILE. Stop the service first."""
    with reporting_store_errors():
        database = Database.at(data)
        if backups.holds_data(database) and not force:
            raise click.ClickException(
                "There is already data here. Add --force to replace it, or choose another --data."
            )
        kept = backups.restore(database, file)
    click.echo(f"Restored {file}." + (f" What was there is in {kept}." if kept else ""))
