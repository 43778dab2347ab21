"""Drafts the next migration from the tables: `python migrations/draft.py "What changes"`."""

import sys
import tempfile
from pathlib import Path

from alembic import command
from sqlalchemy import URL

from grader.store.database import Database
from grader.store.schema import MIGRATIONS, alembic_config, migrate

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        database = Database(URL.create("sqlite", database=str(Path(folder) / "draft.sqlite3")))
        migrate(database)
        number = len(list((MIGRATIONS / "versions").glob("*.py"))) + 1
        with database.engine.connect() as connection:
            command.revision(alembic_config(connection), sys.argv[1], autogenerate=True, rev_id=f"{number:04}")
        database.engine.dispose()
