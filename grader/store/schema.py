"""Brings a database up to this version's schema."""

import sqlite3
from functools import cache
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from grader.store import clock, snapshots
from grader.store.database import Database, StoreError

_IN_WHEEL = Path(__file__).parent / "migrations"
MIGRATIONS = _IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parents[2] / "migrations"

_MIGRATION_LOCK = 0x70726B7A  # Any number will do, so long as every server uses the same.


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


@cache
def _revisions() -> list[str]:
    """Newest first."""
    return [script.revision for script in ScriptDirectory.from_config(alembic_config()).walk_revisions()]


def is_current(connection: Connection) -> bool:
    found = MigrationContext.configure(connection).get_current_revision()
    if found and found not in _revisions():
        raise StoreError("This database was made by a newer Torquiz. Upgrade Torquiz, or restore an older backup.")
    return found == _revisions()[0]


def _keep_a_copy(connection: Connection, path: Path) -> None:
    if revision := MigrationContext.configure(connection).get_current_revision():
        copy = path.parent / snapshots.FOLDER / f"before-upgrade-from-{revision}-{clock.now():%Y%m%d-%H%M%S}.sqlite3"
        try:
            copy.parent.mkdir(mode=0o700, exist_ok=True)
            snapshots.take(path, copy)
        except (OSError, sqlite3.Error) as error:
            raise StoreError(f"Cannot back up to {copy} before upgrading, so nothing was changed: {error}") from None


def migrate(database: Database) -> None:
    """All in one transaction, so a crash leaves the old schema whole, and two servers cannot both do it."""
    try:
        with database.engine.connect() as connection:
            if is_current(connection):
                return
            if database.is_sqlite:
                _keep_a_copy(connection, Path(database.url.database or ""))
                # Altering a table rebuilds it, which would otherwise delete the rows that refer to it.
                connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
                connection.detach()
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})")
            command.upgrade(alembic_config(connection), "head")
            connection.commit()
    except DBAPIError as error:
        place = database.url.database if database.is_sqlite else database.url.render_as_string()
        raise StoreError(f"Cannot use the database {place}: {error.orig}") from None
