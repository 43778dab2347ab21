import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic import command
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import inspect, text

from benchmarks.serving import ROOT, TORQUIZ
from grader.store import schema
from grader.store.tables import Base


def test_the_tables_and_the_migrations_agree(database):
    with database.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


@pytest.fixture
def oldest(empty_database):
    """A database at the first revision, with someone in it."""
    with empty_database.engine.begin() as connection:
        command.upgrade(schema.alembic_config(connection), "0001")
        columns = "name, session_key, is_admin, can_teach, created_at"
        connection.execute(text(f"INSERT INTO users ({columns}) VALUES ('Kept', 'k', false, false, 0)"))
    return empty_database


def state(database):
    with database.engine.connect() as connection:
        revision = connection.scalar(text("SELECT version_num FROM alembic_version"))
        return revision, set(inspect(connection).get_table_names()), connection.scalar(text("SELECT name FROM users"))


DIES_WHILE_MIGRATING = """
import os, pathlib, signal, sys
from sqlalchemy import event
from grader.store import schema
from grader.store.database import Database

database = Database.at(pathlib.Path(sys.argv[1]))

@event.listens_for(database.engine, "after_cursor_execute")
def die(connection, cursor, statement, *rest):
    if statement.strip().startswith("CREATE TABLE"):
        os.kill(os.getpid(), signal.SIGKILL)

schema.migrate(database)
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="It needs SIGKILL.")
def test_a_migration_killed_midway_leaves_the_old_database_whole(oldest, environment, tmp_path):
    before = state(oldest)
    dying = [sys.executable, "-c", DIES_WHILE_MIGRATING, tmp_path / "data"]
    assert subprocess.run(dying, env={**os.environ, **environment}, cwd=ROOT, check=False).returncode == -9
    assert state(oldest) == before
    schema.migrate(oldest)
    assert state(oldest)[1:] == ({*Base.metadata.tables, "alembic_version"}, "Kept")


@pytest.mark.sqlite_only
def test_an_upgrade_backs_up_first(oldest, tmp_path):
    schema.migrate(oldest)
    schema.migrate(oldest)
    (copy,) = (tmp_path / "data" / "backups").iterdir()
    with closing(sqlite3.connect(copy)) as connection:
        assert connection.execute("SELECT version_num, name FROM alembic_version, users").fetchall() == [
            ("0001", "Kept")
        ]
    with oldest.engine.connect() as connection:
        assert connection.exec_driver_sql("PRAGMA foreign_keys").scalar() == 1


@pytest.mark.slow
def test_a_database_from_a_newer_version_is_refused(database, environment, tmp_path):
    with database.engine.begin() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    serve = [*TORQUIZ, "serve", "--data", tmp_path / "data", "--port", "0"]
    result = subprocess.run(
        serve, env={**os.environ, **environment}, cwd=ROOT, capture_output=True, text=True, timeout=120, check=False
    )
    assert (result.returncode, result.stderr.split(".")[0]) == (1, "Error: This database was made by a newer Torquiz")


@pytest.mark.sqlite_only
def test_sqlite_waits_for_the_disk_on_every_commit(empty_database):
    with empty_database.engine.connect() as connection:
        modes = [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous")]
    assert modes == ["wal", 2]
