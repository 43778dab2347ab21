import os
import shutil
import sys
import uuid
from pathlib import Path

import pytest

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


def pytest_collection_modifyitems(items):
    """Against PostgreSQL, run the tests that use a database and are not about SQLite itself."""
    if os.environ.get("TORQUIZ_TEST_POSTGRES"):
        items[:] = [t for t in items if "empty_database" in t.fixturenames and not t.get_closest_marker("sqlite_only")]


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


@pytest.fixture
def empty_database(tmp_path):
    """A new SQLite database; or a new one on the PostgreSQL server that TORQUIZ_TEST_POSTGRES names."""
    from sqlalchemy import text

    from grader.store.database import Database

    address = os.environ.get("TORQUIZ_TEST_POSTGRES")
    if address:
        server, name = Database.named(address), f"test_{uuid.uuid4().hex}"
        admin = server.engine.connect().execution_options(isolation_level="AUTOCOMMIT")
        admin.execute(text(f"CREATE DATABASE {name}"))
    fresh = Database(server.url.set(database=name)) if address else Database.at(tmp_path / "data")
    yield fresh
    fresh.engine.dispose()
    if address:
        admin.execute(text(f"DROP DATABASE {name} WITH (FORCE)"))
        admin.close()
        server.engine.dispose()


@pytest.fixture
def seeded_draws(request):
    from tests.support.seeding import seeded

    with seeded(request.node.name):
        yield


@pytest.fixture
def database(empty_database, seeded_draws):
    from grader.store import schema

    schema.migrate(empty_database)
    return empty_database


@pytest.fixture
def environment(empty_database):
    """What a process needs, with `--data tmp_path/data`, to use the test's database."""
    address = empty_database.url.render_as_string(hide_password=False)
    return {} if empty_database.is_sqlite else {"DATABASE_URL": address}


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

    program = [sys.executable, "-m", "tests.support.seeding", f"server of {request.node.name}"]
    with Server(tmp_path / "data", environment=environment, program=program) as running:
        yield running
    assert "Traceback" not in running.output
