"""A real nginx, set up as the manual says, logs no one-time link."""

import re
import shutil
import socket
import subprocess
import time
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import pytest

from grader.courses.people import links
from grader.store.database import writing
from grader.store.tables import Membership, User
from tests.support.world import PASSWORD

MANUAL = Path(__file__).parents[2] / "docs/administrators/running.md"


def free_ports(count):
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


@pytest.fixture(params=["as written", "logging the Referer"])
def nginx(request, server, tmp_path):
    if not (program := shutil.which("nginx") or shutil.which("/usr/sbin/nginx")):
        pytest.skip("nginx is not installed.")
    (folder := tmp_path / "nginx").mkdir()
    certify = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=quiz -keyout quiz.key -out quiz.pem"
    subprocess.run(certify.split(), cwd=folder, check=True, capture_output=True)
    secure, plain = free_ports(2)
    site = re.search(r"```nginx\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1]
    changes = {
        "listen 443": f"listen 127.0.0.1:{secure}",
        "listen 80": f"listen 127.0.0.1:{plain}",
        "https://$host": f"https://$host:{secure}",
        "http://127.0.0.1:8000": server.url,
        "/etc/ssl": str(folder),
        "/var/log/nginx": str(folder),
    }
    if not (as_written := request.param == "as written"):  # Then only the pages' own headers keep the Referer clean.
        changes |= {
            ".log torquiz;": ".log combined;",
            "add_header Referrer-Policy strict-origin always": "access_log off",
        }
    for old, new in changes.items():
        assert old in site
        site = site.replace(old, new)
    spools = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid pid; error_log error.log; events {{}}\n"
        f"http {{ access_log access.log; {spools}\n{site} }}"
    )
    with subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "error.log"]) as process:
        try:
            while not (folder / "pid").exists():  # It is written once the ports are open.
                assert process.poll() is None, (folder / "error.log").read_text()
                time.sleep(0.05)
            yield SimpleNamespace(
                plain=f"http://127.0.0.1:{plain}", folder=folder, process=process, as_written=as_written
            )
        finally:
            process.terminate()


def test_no_log_holds_a_link(world, browser, server, nginx):
    with writing(world.db):
        world.db.add(place := Membership(course=world.course, user=User(name="Listed"), student_id="7"))
    invitation, reset = links.issue(world.db, place.user, world.course.id), links.issue(world.db, world.student().user)
    with browser.new_context(ignore_https_errors=True) as context:
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.goto(f"{nginx.plain}/link/{invitation}")
        page.get_by_role("link", name="Sign in first").click()
        page.get_by_label("Email or user name").fill(world.user("Asha").login)
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Add it to my account").click()
        page.get_by_text("The course has been added").wait_for()
        page.goto(f"{nginx.plain}/link/{reset}")
        page.get_by_role("link", name="Account").click()
        page.get_by_label("Current password").wait_for()
        assert page.goto(f"{nginx.plain}/link/{invitation}").status == 404
        if nginx.as_written:
            server.stop()
            assert page.goto(f"{nginx.plain}/link/{reset}", wait_until="networkidle").status == 502
    nginx.process.terminate()
    nginx.process.wait()
    logged = "".join(file.read_text() for file in nginx.folder.glob("*.log")) + server.output
    assert "/static/" in logged and "/account" in logged
    assert invitation not in logged and reset not in logged
