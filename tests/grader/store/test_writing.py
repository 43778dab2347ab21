import pytest
from sqlalchemy import select

from grader.store.database import is_writing, writing
from grader.store.tables import Setting


def test_a_nested_write_belongs_to_the_outer_one_even_with_autoflush_off(database):
    with database.session() as db:
        with pytest.raises(ZeroDivisionError), writing(db):
            with db.no_autoflush, writing(db):
                db.add(Setting(name="undone", value="yes"))
            assert is_writing(db)
            raise ZeroDivisionError
        assert not is_writing(db)
        assert db.scalar(select(Setting).filter_by(name="undone")) is None
