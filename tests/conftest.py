import gc
import os
import shutil
from pathlib import Path

import pytest
from argon2 import PasswordHasher

from grader.store import schema
from tests.support import databases, reuse

# Chromium otherwise calls home, which a test must not.
QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
# Playwright can lose a frame that hops quickly between sites' processes, as an LTI launch does.
# Cookies and origins are still kept apart.
FRAMES_IN_ONE_PROCESS = "--disable-site-isolation-trials"
SLOW_FIXTURES = {"browser", "server"}


def pytest_configure():
    gc.set_threshold(20_000, 20, 20)  # As the server does.


def pytest_collection_finish():
    gc.freeze()  # Every module and test is loaded by now, and need not be searched for garbage again.


@pytest.hookimpl(tryfirst=True)  # Before `-m` reads the markers.
def pytest_collection_modifyitems(items):
    """Against PostgreSQL, run only the tests that use a database and are not about SQLite itself."""
    for test in items:
        if SLOW_FIXTURES.intersection(test.fixturenames):
            test.add_marker("slow")
    if databases.POSTGRES:
        items[:] = [t for t in items if "_database_place" in t.fixturenames and not t.get_closest_marker("sqlite_only")]


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("TORQUIZ_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"Nothing may be skipped here. {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import Error, sync_playwright

    names = [os.environ.get("TORQUIZ_CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if not path:
        pytest.skip("No Chromium found. Install it, or name it in TORQUIZ_CHROMIUM.")
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=path, args=[*QUIET_CHROMIUM, FRAMES_IN_ONE_PROCESS])
        except Error as error:
            pytest.skip(f"Chromium does not start: {error}")
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def samples():
    """The folder of other systems' files, which this project does not ship."""
    if not os.environ.get("TORQUIZ_SAMPLES"):
        pytest.skip("TORQUIZ_SAMPLES does not name the folder of sample files.")
    return Path(os.environ["TORQUIZ_SAMPLES"])


@pytest.fixture(autouse=True, scope="session")
def _own_settings():
    """A developer's own settings must never point a test at real data."""
    for name in ("DATABASE_URL", "TORQUIZ_DATA", "TORQUIZ_URL", "TORQUIZ_PROXIES"):
        os.environ.pop(name, None)


@pytest.fixture(scope="session")
def _migrated_once(_own_settings, tmp_path_factory):
    with databases.reserved(tmp_path_factory.mktemp("template")) as template:
        schema.migrate(databases.create(template))
        template.engine.dispose()
        yield template


@pytest.fixture
def _database_place(tmp_path):
    with databases.reserved(tmp_path / "data") as place:
        yield place


@pytest.fixture
def empty_database(_database_place):
    """With no tables."""
    return databases.create(_database_place)


@pytest.fixture
def cheap_passwords(monkeypatch):
    """Still argon2id, at its least cost. A hash names its own cost, so a real server checks these cheaply too."""
    monkeypatch.setattr("grader.courses.people.accounts._hasher", PasswordHasher(1, 8, 1))


@pytest.fixture
def watch(monkeypatch):
    """Stops the clock, so that a test can stand exactly on a boundary."""
    from tests.support.stopped_clock import StoppedClock

    monkeypatch.setattr("grader.store.clock.datetime", stopped := StoppedClock())
    return stopped


@pytest.fixture
def seeded_draws(request):
    from tests.support.seeding import seeded

    with seeded(request.node.name):
        yield


@pytest.fixture
def slow_work_under_lock():
    from tests.support.write_lock import watching

    with watching() as found:
        yield found
    assert not found, f"Slow work ran inside `writing`, where every save waits for it: {found[0]}"


@pytest.fixture
def database(_database_place, _migrated_once, seeded_draws, cheap_passwords, slow_work_under_lock):
    """With every table, and no rows."""
    reuse.share_compiled_sql(_database_place, _migrated_once)
    databases.spare_the_disk(_database_place)
    return databases.create(_database_place, _migrated_once)


@pytest.fixture
def environment(_database_place):
    """What a process needs, with `--data tmp_path/data`, to use the test's database."""
    address = _database_place.url.render_as_string(hide_password=False)
    return {} if _database_place.is_sqlite else {"DATABASE_URL": address}


@pytest.fixture
def world(database):
    from tests.support.world import World

    made = World(database)
    yield made
    made.db.close()


@pytest.fixture(scope="session")
def compiled_templates(tmp_path_factory):
    from jinja2 import FileSystemBytecodeCache

    return FileSystemBytecodeCache(tmp_path_factory.mktemp("templates"))


@pytest.fixture
def app(database, compiled_templates, monkeypatch):
    """With no background threads: a test calls `background.catch_up` when it wants that work done."""
    from grader.web.application import create_app

    # On a slow machine, simultaneous requests would otherwise be told to try again.
    monkeypatch.setattr("grader.web.overload._LONGEST_QUEUE_SECONDS", 120)
    monkeypatch.setattr("flask.Flask.url_rule_class", reuse.RuleCompiledOnce)
    made = create_app(database, with_background=False)
    made.testing = True
    made.jinja_env.bytecode_cache = compiled_templates
    return made


@pytest.fixture
def as_(app):
    """`as_(someone)` is a client signed in as that user or member; `as_()` is a visitor."""
    from tests.support.client import Client

    return lambda someone=None: Client(app, getattr(someone, "user", someone))


@pytest.fixture
def server(database, environment, tmp_path, request):
    """The real server, on the test's database."""
    from benchmarks.serving import Server
    from tests.support.seeding import seeded_torquiz

    with Server(tmp_path / "data", environment=environment, program=seeded_torquiz(request.node.name)) as running:
        yield running
    assert "Traceback" not in running.output
