"""The disk stops taking writes under a running server. A limit on file size does this even to root."""

import sys

import pytest

from grader.courses.grading.responses import work_of
from tests.support.world import FIXED

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux can limit another process.")


@pytest.mark.sqlite_only
@pytest.mark.parametrize("disk", ["full", "read-only"])
def test_the_student_is_told_and_the_answer_is_sent_again_later(world, server, visit, disk):
    import resource

    from playwright.sync_api import expect

    member = world.student()
    sheet = world.start(world.exam(FIXED), member).sheets[0]
    page = visit(member)
    page.goto(f"/attempts/{sheet.attempt_id}")
    page.get_by_role("textbox").fill("1")
    expect(page.locator("#save-status")).to_have_text("Saved")

    (worker,) = server.worker_ids()
    room = (server.data / "torquiz.sqlite3-wal").stat().st_size if disk == "full" else 0
    resource.prlimit(worker, resource.RLIMIT_FSIZE, (room, resource.RLIM_INFINITY))
    page.get_by_role("textbox").fill("60")
    expect(page.locator("#save-status")).to_contain_text("Not saved yet. The server cannot save just now.")
    assert work_of(world.fresh(world.db), sheet).text("x") == "1"
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(page.get_by_role("textbox")).to_have_value("60")

    resource.prlimit(worker, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
    expect(page.locator("#save-status")).to_have_text("Saved")
    assert work_of(world.fresh(world.db), sheet).text("x") == "60"
