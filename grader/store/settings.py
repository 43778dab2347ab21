"""Values that belong to the whole installation."""

import secrets

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store.database import upsert, writing
from grader.store.tables import Setting

SELF_STUDY = "self_study"
SAMPLE = "sample"


def get(db: Session, name: str) -> str:
    return db.scalar(select(Setting.value).where(Setting.name == name)) or ""


def put(db: Session, name: str, value: str) -> None:
    with writing(db):
        row = upsert(db, Setting).values(name=name, value=value)
        db.execute(row.on_conflict_do_update(index_elements=["name"], set_={"value": value}))


def secret_key(db: Session) -> str:
    """Signs cookies. It is made once and kept in the database, where every server and every backup has it."""
    if not get(db, "secret_key"):
        with writing(db):
            db.execute(
                upsert(db, Setting).values(name="secret_key", value=secrets.token_hex(32)).on_conflict_do_nothing()
            )
    return get(db, "secret_key")
