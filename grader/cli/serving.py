"""Commands that run the service. The pages and the sample are imported only by those that need them."""

import os
import socket
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session

from grader.courses.people import accounts, links
from grader.errors import Refused
from grader.store import schema
from grader.store.database import Database, StoreError

Command = Callable[..., Any]


def data_option(default: str = "torquiz-data") -> Callable[[Command], Command]:
    folder = click.Path(file_okay=False, path_type=Path)
    return click.option(
        "--data",
        type=folder,
        default=default,
        envvar="TORQUIZ_DATA",
        show_default=True,
        help="The folder that holds the database.",
    )


def _server_options(command: Command) -> Command:
    for option in (
        click.option("--workers", type=click.IntRange(1, 64), help="Processes. By default one for each core, up to 4."),
        click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other machines connect."),
        click.option(
            "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any that is free."
        ),
    ):
        command = option(command)
    return command


@contextmanager
def reporting_store_errors() -> Iterator[None]:
    try:
        yield
    except (StoreError, Refused) as error:
        raise click.ClickException(str(error)) from None
    except (DBAPIError, sqlite3.Error) as error:
        raise click.ClickException(f"Cannot use the database: {getattr(error, 'orig', error)}") from None
    except OSError as error:
        raise click.ClickException(f"Cannot use {error.filename or 'the disk'}: {error.strerror}.") from None


@contextmanager
def opened(data: Path) -> Iterator[Session]:
    """The database, migrated. It is closed again before any worker starts."""
    with reporting_store_errors():
        database = Database.at(data)
        schema.migrate(database)
        with database.session() as db:
            yield db
        database.engine.dispose()


def claim_address(host: str, port: int) -> tuple[str, int]:
    """The server would share a port with another without a word, so try it first."""
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        with socket.create_server(address, family=family) as probe:
            return probe.getsockname()[0], probe.getsockname()[1]
    except (OSError, UnicodeError) as error:
        reason = str(getattr(error, "strerror", None) or error).split(" (")[0]
        raise click.ClickException(
            f"Cannot listen on {host}, port {port}: {reason}. Try another --port or --host."
        ) from None


def _base_url(host: str, port: int) -> str:
    shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return os.environ.get("TORQUIZ_URL", "").rstrip("/") or f"http://{f'[{shown}]' if ':' in shown else shown}:{port}"


def _run(data: Path, host: str, port: int, workers: int | None, prepare: Callable[[Session], list[str]]) -> None:
    from grader.web import server

    if not os.environ.get("TORQUIZ_PROXIES", "0").isdecimal():
        raise click.ClickException("TORQUIZ_PROXIES must be the number of proxies in front of Torquiz, such as 1.")
    host, port = claim_address(host, port)
    url = _base_url(host, port)
    with opened(data) as db:
        lines = prepare(db)
        if not accounts.has_administrator(db):
            lines.append(
                f"Create the first administrator with this one-time link:\n  {url}/link/{links.issue(db, None)}"
            )
    os.environ["TORQUIZ_DATA"] = str(data.resolve())
    click.echo("\n".join([f"Torquiz is at {url}", *lines, "Press Ctrl+C to stop."]))
    server.run("grader.web.server:load_app", host, port, workers)


@click.command()
@data_option()
@_server_options
def serve(data: Path, host: str, port: int, workers: int | None) -> None:
    """Run the service."""
    _run(data, host, port, workers, lambda _: [])


@click.command()
@data_option("torquiz-demo")
@_server_options
def demo(data: Path, host: str, port: int, workers: int | None) -> None:
    """Run the service with a sample course of invented students."""
    from grader.courses.sample import sample_course

    def prepare(db: Session) -> list[str]:
        if not sample_course.exists(db):
            click.echo("Making the sample course, which takes about 15 seconds…")
        return [
            f"  {role + ':':<11} {login}  password: {password}" for role, login, password in sample_course.ensure(db)
        ]

    _run(data, host, port, workers, prepare)


@click.command("reset-link")
@click.argument("login")
@data_option()
def reset_link(login: str, data: Path) -> None:
    """Print a one-time link with which LOGIN can choose a new password."""
    with opened(data) as db:
        if (user := accounts.find(db, login)) is None:
            raise click.ClickException(f"There is no account for {login}. Check it, and the --data folder.")
        click.echo(f"{_base_url('127.0.0.1', 8000)}/link/{links.issue(db, user)}")
