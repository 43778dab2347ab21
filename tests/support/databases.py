"""Where a test's database lives: in a folder, or on the PostgreSQL server that TORQUIZ_TEST_POSTGRES names."""

import os
import shutil
import uuid
from contextlib import contextmanager

from sqlalchemy import event

from grader.store.database import Database

POSTGRES = os.environ.get("TORQUIZ_TEST_POSTGRES")


def _administer(statement):
    server = Database.named(POSTGRES)
    with server.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        connection.exec_driver_sql(statement)
    server.engine.dispose()


@contextmanager
def reserved(folder):
    """The place for a database, which `create` fills and leaving clears."""
    if POSTGRES:
        database = Database(Database.named(POSTGRES).url.set(database=f"test_{uuid.uuid4().hex}"))
    else:
        database = Database.at(folder)
    yield database
    database.engine.dispose()
    if POSTGRES:
        _administer(f"DROP DATABASE IF EXISTS {database.url.database} WITH (FORCE)")


def spare_the_disk(database):
    """Only a power cut could tell. A real server opens the database for itself, and so still waits for the disk."""
    if database.is_sqlite:
        event.listen(database.engine, "connect", lambda connection, _: connection.execute("PRAGMA synchronous = OFF"))


def create(database, template=None):
    """Empty, or as a copy of a template that has no open connection."""
    if POSTGRES:
        source = template.url.database if template else "template0"
        _administer(f"CREATE DATABASE {database.url.database} TEMPLATE {source}")
    elif template:
        shutil.copyfile(template.url.database, database.url.database)
    return database
