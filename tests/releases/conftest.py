import pytest
from jinja2 import FileSystemBytecodeCache

from tests.releases.recordings import DATABASE_FILE, RELEASES
from tests.releases.using import Site, torquiz


@pytest.fixture(params=RELEASES, ids=lambda release: release.folder.name)
def release(request):
    return request.param


@pytest.fixture
def old_file(release, tmp_path):
    """A copy of the release's database, for a test to read or change before it is upgraded."""
    return release.unpack("database", tmp_path / "old" / DATABASE_FILE)


@pytest.fixture(scope="session")
def _templates(tmp_path_factory):
    return FileSystemBytecodeCache(tmp_path_factory.mktemp("templates"))


@pytest.fixture
def upgrade(release, old_file, empty_database, environment, tmp_path, _templates):
    """Starts this version on `old_file`, at the time when the release left it. PostgreSQL gets it by a restore."""
    started = []

    def start():
        if empty_database.is_sqlite:
            (tmp_path / "data" / DATABASE_FILE).write_bytes(old_file.read_bytes())
        else:
            assert torquiz("restore", old_file, "--data", tmp_path / "data", environment=environment).exit_code == 0
        started.append(site := Site(empty_database, release.moment, release["term"]["lms"]))
        site.app.testing = True
        site.app.jinja_env.bytecode_cache = _templates
        return site

    yield start
    for site in started:
        site.close()
