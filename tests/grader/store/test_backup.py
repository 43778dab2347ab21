import threading

import pytest
from click.testing import CliRunner
from sqlalchemy import URL, select

from grader.cli import main
from grader.courses.attempts import sitting
from grader.courses.people import accounts
from grader.courses.questions import versions
from grader.store import schema, settings
from grader.store.database import Database
from grader.store.tables import Base, Response
from quizbank import parse
from tests.support.making import HEADER
from tests.support.world import DOUBLE, FIXED, World

PIXEL = "data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs="


def torquiz(*arguments, environment=None):
    return CliRunner().invoke(main, list(map(str, arguments)), env=environment, catch_exceptions=False)


def contents(database):
    with database.engine.connect() as connection:
        return {
            t.name: connection.execute(select(t).order_by(*t.primary_key)).all() for t in Base.metadata.sorted_tables
        }


def fill(world):
    settings.secret_key(world.db)
    versions.store(world.db, parse(f"{HEADER}text: '![A dot](dot.gif)'\n{FIXED}", images={"dot.gif": PIXEL}))
    attempt = world.start(world.assignment(FIXED, DOUBLE), world.student("Zoë"))
    sitting.save_form(world.db, attempt.sheets[0], {"x": "60"})
    sitting.check(world.db, attempt.sheets[0])
    return attempt


def test_a_backup_comes_back_whole(world, environment, tmp_path):
    fill(world)
    file = tmp_path / "backup.sqlite3"
    assert torquiz("backup", file, "--data", tmp_path / "data", environment=environment).exit_code == 0
    assert torquiz("restore", file, "--data", tmp_path / "elsewhere").exit_code == 0
    restored = contents(Database.at(tmp_path / "elsewhere"))
    assert restored == contents(world.database)
    assert PIXEL in str(restored["question_versions"])
    assert file.stat().st_mode & 0o077 == 0


def test_a_sqlite_backup_restores_into_this_database_and_work_goes_on(empty_database, environment, tmp_path):
    source = Database.at(tmp_path / "source")
    schema.migrate(source)
    fill(World(source))
    torquiz("backup", tmp_path / "file", "--data", tmp_path / "source")
    result = torquiz("restore", tmp_path / "file", "--data", tmp_path / "data", environment=environment)
    assert result.exit_code == 0, result.output
    assert contents(empty_database) == contents(source)
    with empty_database.session() as db:
        assert accounts.create(db, "Next", "next", None).id == 3


def test_a_backup_taken_while_students_save_is_consistent(world, as_, environment, tmp_path):
    member, stop, acknowledged = world.student(), threading.Event(), []
    sheet, student = world.start(world.exam(FIXED), member).sheets[0], as_(member)

    def keep_saving():
        while not stop.is_set() and len(acknowledged) < 2000:
            assert student.save(sheet, str(len(acknowledged))).status_code == 200
            acknowledged.append(1)

    saver = threading.Thread(target=keep_saving)
    saver.start()
    while len(acknowledged) < 5 and saver.is_alive():
        stop.wait(0.01)
    before = len(acknowledged)
    torquiz("backup", tmp_path / "file", "--data", tmp_path / "data", environment=environment)
    stop.set()
    saver.join()
    with Database(URL.create("sqlite", database=str(tmp_path / "file"))).session() as db:
        texts = db.scalars(select(Response.text).order_by(Response.stamp)).all()
    assert len(texts) >= before >= 5
    assert texts == [str(number) for number in range(len(texts))]


def test_nothing_is_overwritten_unasked(world, environment, tmp_path):
    file, here = tmp_path / "file", ("--data", tmp_path / "data")
    torquiz("backup", file, *here, environment=environment)
    then = contents(world.database)
    fill(world)
    now = contents(world.database)
    assert "--force" in torquiz("backup", file, *here, environment=environment).output
    result = torquiz("restore", file, *here, environment=environment)
    assert (result.exit_code, contents(world.database)) == (1, now)
    assert "--force" in result.output
    world.db.close()
    world.database.engine.dispose()
    assert torquiz("restore", file, *here, "--force", environment=environment).exit_code == 0
    assert contents(world.database) == then


@pytest.mark.parametrize(
    "damage", [lambda data: b"not a database", lambda data: data[: len(data) // 2], lambda data: b""]
)
def test_a_damaged_backup_changes_nothing(world, environment, tmp_path, damage):
    file, here, before = tmp_path / "file", ("--data", tmp_path / "data"), contents(world.database)
    torquiz("backup", file, *here, environment=environment)
    file.write_bytes(damage(file.read_bytes()))
    assert (
        "not a Torquiz backup, or is damaged"
        in torquiz("restore", file, *here, "--force", environment=environment).output
    )
    assert contents(world.database) == before


@pytest.mark.sqlite_only
def test_a_running_server_is_not_restored_under(server, tmp_path):
    torquiz("backup", tmp_path / "file", "--data", server.data)
    assert "Stop it" in torquiz("restore", tmp_path / "file", "--data", server.data, "--force").output


@pytest.mark.sqlite_only
def test_a_ruined_database_is_replaced_and_kept_aside(world, tmp_path):
    torquiz("backup", tmp_path / "file", "--data", tmp_path / "data")
    (tmp_path / "ruined").mkdir()
    (tmp_path / "ruined" / "torquiz.sqlite3").write_bytes(b"ruined" * 1000)
    assert "Cannot use the database" in torquiz("serve", "--port", 0, "--data", tmp_path / "ruined").output
    assert torquiz("restore", tmp_path / "file", "--data", tmp_path / "ruined", "--force").exit_code == 0
    assert contents(Database.at(tmp_path / "ruined")) == contents(world.database)
    assert next((tmp_path / "ruined" / "backups").glob("*/torquiz.sqlite3")).read_bytes().startswith(b"ruined")


def test_backing_up_the_wrong_folder_says_so(tmp_path):
    assert "There is no database" in torquiz("backup", tmp_path / "file", "--data", tmp_path / "typo").output
    assert not list(tmp_path.iterdir())
