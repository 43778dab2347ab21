import re
import socket
import subprocess
import sys
import urllib.request
import zipfile

import pytest
from click.testing import CliRunner
from sqlalchemy import func, select

from benchmarks.serving import ROOT, Server
from grader.cli import main
from grader.courses.questions import versions
from grader.store.database import Database, StoreError
from grader.store.tables import Assignment, Attempt, Membership, Submission
from grader.web.application import create_app
from tests.support.client import Client


@pytest.mark.slow
def test_the_demo_runs_from_a_wheel_outside_the_checkout_and_keeps_its_sign_ins(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    installed = {"PYTHONPATH": str(tmp_path / "site")}
    program = [sys.executable, "-c", "import grader.cli as cli; print(cli.__file__); cli.main()"]

    with Server(tmp_path / "data", "demo", environment=installed, program=program) as server:
        assert str(tmp_path / "site") in server.output
        logins = dict(re.findall(r"(\S+@example.org)  password: (\w+)", server.output))
        fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
        front = fetch(server.url).read().decode()
        assert "Try one now" in front
        stylesheet = re.search(r'href="(\S+)torquiz.css"', front)[1]
        assert fetch(f"{server.url}{stylesheet}stix-two-math.woff2").read(4) == b"wOF2"
        assert "<h1>Question files</h1>" in fetch(f"{server.url}/manual/authors/question-files").read().decode()
        assert fetch(f"{server.url}/manual/images/students.png").read(4) == b"\x89PNG"
        server.stop()
        assert dict(re.findall(r"(\S+@example.org)  password: (\w+)", server.start().output)) == logins

    database = Database.at(tmp_path / "data")
    with database.session() as db:
        assert db.scalar(select(func.count()).where(Membership.role == "student")) == 40
        assert db.scalar(select(func.count(Submission.id))) > 100
        assert len(set(db.scalars(select(Attempt.score)))) > 8
        mock = db.scalars(select(Assignment).where(Assignment.title.startswith("Full mock"))).one()
        assert (len(mock.items), sum(item.marks for item in mock.items), mock.seconds) == (65, 100, 3 * 3600)
        assert len({versions.load(db, item.versions[0]).id.partition("/")[0] for item in mock.items}) == 8
    app = create_app(database, with_background=False)
    for login, password in logins.items():
        assert "Mechanics of Materials" in Client(app).sign_in(login, password).text
    assert len(set(logins.values())) == 2


def torquiz(*arguments, **environment):
    return CliRunner().invoke(main, list(map(str, arguments)), env=environment, catch_exceptions=False)


def test_the_demo_is_kept_out_of_real_data(world, environment, tmp_path):
    result = torquiz("demo", "--data", tmp_path / "data", "--port", 0, **environment)
    assert (result.exit_code, "real accounts" in result.output) == (1, True)


def test_a_port_in_use_a_bad_folder_and_a_bad_address_are_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Address already in use" in torquiz("serve", "--data", tmp_path, "--port", taken.getsockname()[1]).output
    (tmp_path / "file").touch()
    assert "Cannot keep data in" in torquiz("serve", "--data", tmp_path / "file" / "below", "--port", 0).output
    assert "DATABASE_URL must look like" in torquiz("serve", "--port", 0, DATABASE_URL="nonsense").output


def test_a_locked_out_administrator_gets_a_link_from_the_command_line(world, as_, environment, tmp_path):
    admin = world.user("Admin", is_admin=True)
    link = re.search(
        r"/link/\S+", torquiz("reset-link", admin.login, "--data", tmp_path / "data", **environment).output
    )
    assert as_().post(link[0], password="a new password").path == "/"


def test_too_old_a_sqlite_is_refused_at_the_start_with_the_mend(tmp_path, monkeypatch):
    monkeypatch.setattr("sqlite3.sqlite_version_info", (3, 34, 1))
    result = CliRunner().invoke(main, ["serve", "--data", str(tmp_path / "data"), "--port", "0"])
    assert result.exit_code == 1
    assert "needs SQLite 3.35 or later, and this Python has 3.34.1" in result.output
    assert "DATABASE_URL" in result.output
    monkeypatch.setenv("TORQUIZ_DATA", str(tmp_path / "data"))
    with pytest.raises(StoreError, match=r"SQLite 3\.35"):  # So under another server, nothing answers /healthz.
        create_app()
    assert not (tmp_path / "data").exists()
