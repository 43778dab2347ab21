"""What users stored with a release opens whole in every later one."""

import json
from collections import Counter

import pytest
from sqlalchemy import column, select, table

from grader.store.tables import Identity
from tests.releases import surface
from tests.releases.recordings import DATABASE_FILE, RELEASES
from tests.releases.using import PASSWORD, decimals_in, hand_in, marks_on, query, torquiz, words

_TABLES = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT IN ('alembic_version', 'sqlite_sequence')"


def _comparable(row, kinds):
    """PostgreSQL gives JSON parsed and truth as a bool, where SQLite gives text and a number."""

    def plain(value, kind):
        if kind == "JSON":
            return json.dumps(json.loads(value) if isinstance(value, str) else value, sort_keys=True)
        return int(value) if isinstance(value, bool) else value

    return tuple(map(plain, row, kinds))


def rows_lost(file, database):
    """By table, the rows of an old file that the database does not hold, value for value. It may hold more."""
    lost = {}
    with database.engine.connect() as connection:
        for (name,) in query(file, _TABLES):
            columns, kinds = zip(*query(file, "SELECT name, type FROM pragma_table_info(?)", name), strict=True)
            then = Counter(_comparable(row, kinds) for row in query(file, f'SELECT * FROM "{name}"'))
            now = connection.execute(select(table(name, *map(column, columns))))
            assert then, f"Nothing was recorded in {name}."
            if missing := then - Counter(_comparable(row, kinds) for row in now):
                lost[name] = list(missing)
    return lost


def test_the_first_release_is_among_those_tested():
    assert "2652e0e" in [release.folder.name for release in RELEASES]


def test_no_released_migration_is_edited(release):
    released, now = release["api"]["migrations"], surface.migration_hashes()
    assert {name: now.get(name) for name in released} == released


def test_the_database_keeps_every_value(upgrade, old_file, empty_database):
    upgrade()
    assert rows_lost(old_file, empty_database) == {}


@pytest.mark.sqlite_only
def test_rebuilt_tables_keep_their_references_and_counters(upgrade, old_file, tmp_path):
    upgrade()
    new_file = tmp_path / "data" / DATABASE_FILE
    references = f"""
        SELECT t.name, k."from", k."table", k.on_delete FROM ({_TABLES}) t, pragma_foreign_key_list(t.name) k
    """
    assert set(query(old_file, references)) - set(query(new_file, references)) == set()
    assert query(new_file, "PRAGMA foreign_key_check") == []
    # A counter that went back would give a deleted row's id, which old links still hold, to a new row.
    then, now = (dict(query(file, "SELECT name, seq FROM sqlite_sequence")) for file in (old_file, new_file))
    assert [name for name in then if now.get(name, 0) < then[name]] == []


def test_the_backup_restores_with_every_value(release, empty_database, environment, tmp_path):
    file = release.unpack("backup", tmp_path / "backup")
    result = torquiz("restore", file, "--data", tmp_path / "data", environment=environment)
    assert result.exit_code == 0, result.output
    assert rows_lost(release.unpack("backup", tmp_path / "untouched"), empty_database) == {}


def test_old_passwords_links_and_keys_still_work(release, upgrade):
    site, term = upgrade(), release["term"]
    for login, name in term["logins"].items():
        assert name in site.as_(login).get("/account").text
    refused = site.as_(None).send("POST", "/sign-in", {"login": term["instructor"], "password": "another password"})
    assert refused.status_code in range(400, 500)
    site.as_(None).post(term["unused_link"], {"login": "newcomer", "password": PASSWORD})
    assert site.as_("newcomer").get("/account").status_code == 200
    published = site.as_(None).get("/lti/keys").json["keys"]
    assert [key for key in release["pages"]["lti_keys"] if key not in published] == []


def _assert_same_marks(site, release):
    pages, teacher = release["pages"], site.as_(release["term"]["instructor"])
    for url, text in pages["gradebooks"].items():
        assert teacher.get(url).text == text
    for review in pages["reviews"]:
        assert marks_on(site.as_(review["as"]).get(review["url"])) == review["shows"], review["url"]


def test_pages_show_the_same_answers_marks_and_keys(release, upgrade):
    _assert_same_marks(upgrade(), release)


def test_marking_the_stored_work_again_gives_the_same_marks(release, upgrade, old_file):
    """Stored marks would hide a version that misread the answers or the regrades, until the next regrade."""
    assigned = "SELECT id FROM attempts WHERE assignment_id IS NOT NULL AND score IS NOT NULL"
    query(old_file, f"UPDATE sheets SET score = NULL, outcome = '{{}}' WHERE attempt_id IN ({assigned})")
    query(old_file, f"UPDATE attempts SET score = NULL, mark_after = 0 WHERE id IN ({assigned})")
    _assert_same_marks(upgrade(), release)


def test_printed_papers_keep_their_keys(release, upgrade):
    teacher = upgrade().as_(release["term"]["instructor"])
    for url, keys in release["pages"]["printed_keys"].items():
        assert Counter(keys) - Counter(decimals_in(words(teacher.get(url)))) == Counter()


def test_the_running_exam_is_saved_to_and_handed_in(release, upgrade):
    assert marks_on(hand_in(upgrade(), release["term"]["running_exam"])) == release["pages"]["handed_in"]


def test_an_outage_is_not_given_back_twice(release, upgrade, empty_database):
    teacher = upgrade().as_(release["term"]["instructor"])

    def deadlines():
        with empty_database.engine.connect() as connection:
            return connection.exec_driver_sql("SELECT id, deadline FROM attempts ORDER BY id").all()

    before = deadlines()
    for outage in release["term"]["outages"]:
        again = teacher.send("POST", f"/assignments/{outage['assignment']}/outage", outage["form"])
        assert (again.status_code, deadlines()) == (422, before)
    # The last is in the running exam. That another is granted shows that the form itself was not at fault.
    earlier = outage["form"]["began"][:-2] + "05"
    teacher.post(f"/assignments/{outage['assignment']}/outage", outage["form"] | {"began": earlier})
    assert deadlines() != before


def test_nobody_is_shut_out_of_exams_and_newcomers_need_approval(release, upgrade, old_file):
    """Tara joined by code a course with a class list."""
    site, ((code,),) = upgrade(), query(old_file, "SELECT join_code FROM courses WHERE id = 1")
    teacher = site.as_(release["term"]["instructor"])
    assert "Tara" in words(teacher.get("/courses/1/people")) and "approval (" not in words(
        teacher.get("/courses/1/people")
    )
    site.as_(None).post("/join", {"code": code, "name": "Second Account", "login": "second", "password": PASSWORD})
    assert "Waiting for approval (1)" in words(teacher.get("/courses/1/people"))


def test_only_an_identity_that_a_password_linked_is_tied_to_that_password(upgrade, empty_database):
    upgrade()
    with empty_database.session() as db:
        found = {
            (each.user.login.startswith("lms-"), each.session_key is None, each.needs_password)
            for each in db.scalars(select(Identity))
        }
    assert found == {(True, True, False), (False, False, False)}
