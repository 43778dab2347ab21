"""Backups. One is a SQLite file with everything in it, whichever database it came from or goes to."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import URL, Connection, delete, func, insert, select

from grader.store import clock, schema, snapshots
from grader.store.database import Database, StoreError
from grader.store.tables import Base, User

_ROWS_AT_ONCE = 5000


@contextmanager
def _scratch_database(folder: Path | None) -> Iterator[tuple[Path, Database]]:
    with tempfile.TemporaryDirectory(dir=folder, prefix=".torquiz-") as scratch:
        path = Path(scratch) / "copy.sqlite3"
        path.touch(mode=0o600)
        database = Database(URL.create("sqlite", database=str(path)))
        try:
            yield path, database
        finally:
            database.engine.dispose()


def _copy_tables(source: Connection, target: Connection) -> None:
    for table in Base.metadata.sorted_tables:
        in_order = select(table).order_by(*table.primary_key)  # A row may refer to an earlier one of its table.
        for rows in source.execute(in_order.execution_options(yield_per=_ROWS_AT_ONCE)).partitions():
            target.execute(insert(table), [row._asdict() for row in rows])


def back_up(database: Database, file: Path) -> None:
    """A consistent copy, taken while the service runs."""
    if database.is_sqlite:
        snapshots.take(Path(database.url.database or ""), file)
        return
    with _scratch_database(file.parent) as (path, copy), database.engine.connect() as source:
        source.execution_options(isolation_level="REPEATABLE READ")
        if not schema.is_current(source):
            raise StoreError("This database is from an older Torquiz. Back it up with that version, or with pg_dump.")
        schema.migrate(copy)
        with copy.engine.begin() as target:
            target.exec_driver_sql("BEGIN")
            _copy_tables(source, target)
        snapshots.take(path, file)


def _check_backup(path: Path, name: Path) -> None:
    try:
        with closing(sqlite3.connect(path)) as copy:
            whole = copy.execute("PRAGMA integrity_check").fetchone() == ("ok",)
            copy.execute("SELECT version_num, (SELECT count(*) FROM responses) FROM alembic_version")
    except sqlite3.Error:
        whole = False
    if not whole:
        raise StoreError(f"{name} is not a Torquiz backup, or is damaged. Nothing was changed.")


def holds_data(database: Database) -> bool:
    """A SQLite file counts whatever is in it, since it may be too damaged to ask."""
    if database.is_sqlite:
        return Path(database.url.database or "").stat().st_size > 0
    schema.migrate(database)
    with database.engine.connect() as connection:
        return connection.scalar(select(User.id).limit(1)) is not None


def _refuse_if_in_use(path: Path) -> None:
    try:
        with closing(sqlite3.connect(path, timeout=0.5)) as probe:
            probe.execute("PRAGMA locking_mode = EXCLUSIVE")
            probe.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise StoreError("Torquiz is running on this data. Stop it, then restore.") from None


def _replace_file(path: Path, copy: Path) -> Path | None:
    _refuse_if_in_use(path)
    kept = None
    if path.stat().st_size:
        kept = path.parent / snapshots.FOLDER / f"replaced-{clock.now():%Y%m%d-%H%M%S-%f}"
        kept.mkdir(parents=True)
        for old in path.parent.glob(f"{path.name}*"):
            old.replace(kept / old.name)
    snapshots.take(copy, path)
    return kept


def _replace_rows(database: Database, copy: Database) -> None:
    schema.migrate(database)
    with copy.engine.connect() as source, database.engine.begin() as target:
        for table in reversed(Base.metadata.sorted_tables):
            target.execute(delete(table))
        _copy_tables(source, target)
        for table in Base.metadata.sorted_tables:
            if (column := table.autoincrement_column) is not None:
                sequence = func.pg_get_serial_sequence(table.name, column.name)
                target.execute(select(func.setval(sequence, func.coalesce(func.max(column), 0) + 1, False)))


def restore(database: Database, file: Path) -> Path | None:
    """Replace all the data, or none. A backup from an older version is migrated. Returns where old files went."""
    with _scratch_database(Path(database.url.database or "").parent if database.is_sqlite else None) as (path, copy):
        shutil.copyfile(file, path)
        _check_backup(path, file)
        schema.migrate(copy)
        if database.is_sqlite:
            database.engine.dispose()
            return _replace_file(Path(database.url.database or ""), path)
        _replace_rows(database, copy)
    return None
