"""Writing, publishing, uploading and downloading, through the routes."""

import base64
import io
import threading
import zipfile
from datetime import timedelta

import pytest
from bs4 import BeautifulSoup
from sqlalchemy import select

import quizbank
from grader.courses.authoring import audits, drafts, uploads
from grader.courses.people import enrolment
from grader.courses.questions import catalogue, versions
from grader.store.tables import CourseQuestion, Role
from grader.web import background
from grader.web.staff import authoring_editor
from quizbank.files.archives import write_zip
from tests.support.making import HEADER
from tests.support.tiers import sweep

SOUND = (
    HEADER
    + """\
text: Start from [[a]].
given:
  a: {from: 1, to: 320, unit: mm}
steps:
  x: {say: Double it., formula: 2 * a, unit: mm}
parts:
  x: {ask: Twice that?}
"""
)
PICTURED = SOUND.replace("Start from", "See ![a dot](pics/dot.gif) and start from")
GIF = base64.b64decode("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==")
DOT = "data:image/gif;base64," + base64.b64encode(GIF).decode()


class Desk:
    """An instructor at the editor."""

    def __init__(self, world, client):
        self.world, self.client, self.home = world, client, f"/courses/{world.course.id}/questions"

    def draft(self, source=SOUND, images=None):
        return drafts.create(self.world.db, self.world.course, source, images)

    def send(self, own, action, **body):
        body = {"revision": drafts.revision(self.world.fresh(own).draft), **body}
        return self.client.post_json(f"{self.home}/{own.id}/{action}", body)

    def upload(self, files, **wishes):
        sent = [(io.BytesIO(content), name) for name, content in files.items()]
        page = self.client.post(f"{self.home}/uploads", {"publish": "on", **wishes}, files=sent)
        background.catch_up(self.world.database)
        rows = self.client.get(page.path).soup.select("#fates > li")
        return {next(row.stripped_strings): " ".join(list(row.stripped_strings)[:0:-1]) for row in rows}

    @property
    def questions(self):
        return self.world.db.scalars(self.world.fresh(select(CourseQuestion).order_by(CourseQuestion.id))).all()


@pytest.fixture
def desk(world, as_):
    return Desk(world, as_(world.instructor))


def test_the_starter_publishes_without_a_warning(desk):
    assert "none yet" in desk.client.get(desk.home).text
    for _ in range(2):
        desk.client.post(f"{desk.home}/new")
    for own in desk.questions:
        reply = desk.send(own, "publish").json
        assert (reply["published"], reply["faults"], reply["variants"]) == (True, [], 51 * 13)


def test_a_broken_draft_is_saved_but_not_over_another_tab(desk, world):
    own = desk.draft()
    reply = desk.send(own, "draft", source="title: [", redraw=True).json
    assert "not valid YAML" in reply["no_form"]
    assert desk.client.get(f"{desk.home}/{own.id}").soup.select_one("#source").text.strip() == "title: ["
    for action in ("draft", "publish"):
        stale = desk.send(own, action, source="title: B", revision=drafts.revision(SOUND))
        assert (stale.status_code, stale.json["theirs"]) == (409, reply["revision"])
    assert world.fresh(own).draft == "title: ["


def test_a_save_whose_reply_was_lost_can_be_sent_again(desk, world):
    own = desk.draft()
    sent = {"source": SOUND, "revision": drafts.revision(SOUND), "edits": [{"action": "add", "path": ["given"]}]}
    assert [desk.send(own, "draft", **sent).status_code for _ in range(2)] == [200, 200]
    assert "x1" in world.fresh(own).draft and "x2" not in own.draft


@pytest.mark.parametrize(
    "source",
    sweep([
        "", "- a", "given: [1]", "given: {a: [1], b: {rows: x}, c: {choose: [[1]]}}", "title: {a: b}\nrequire: [[a]]",
     "parts: {a: {type: [x], options: [~]}, b: {options: c}}", "parts: {a: {type: {b: c}}, b: ~}", "difficulty: [1]",
     "mistakes: {a: ~, b: {replace: {c: [d]}}}", "title: </textarea><script>x</script>"], 3),
)  # fmt: skip
def test_any_draft_opens(desk, source):
    own = desk.draft(source)
    page = desk.client.get(f"{desk.home}/{own.id}")
    assert page.status == 200 and "<script>x" not in page.html
    assert desk.send(own, "preview").json["faults"][0]["level"] == "error"


@pytest.mark.parametrize("body", [{"source": 1}, {"source": "\ud800"}, {"source": "a\x00"}, {"source": "a" * 200_001}])
def test_what_is_no_draft_is_refused(desk, world, body):
    reply = desk.send(own := desk.draft(), "draft", **body)
    assert reply.status_code in (400, 409) and reply.json["error"]
    assert world.fresh(own).draft == SOUND


def test_the_preview_marks_answers_and_charts_the_key(desk):
    own = desk.draft()
    given = int(
        BeautifulSoup(desk.send(own, "preview").json["html"], "html.parser").select_one(".value").text.split()[0]
    )
    shown = BeautifulSoup(desk.send(own, "preview", answers=[["part-x", str(2 * given)]]).json["html"], "html.parser")
    assert shown.select_one("[data-verdict]")["data-verdict"] == "right"
    assert "Accepted:" in shown.text and "Double it." in shown.text
    # The keys 2, 4, … 640 fall evenly into the 16 bars.
    assert [cell.text for cell in shown.select(".spread td")] == ["20"] * 16
    assert [end.text.split() for end in shown.select(".axis span")] == [["2", "mm"], ["640", "mm"]]


def test_an_error_of_the_audit_stops_publishing(desk, world):
    own = desk.draft(SOUND.replace("2 * a", "'a * a / (a - 7 [mm])'"))
    reply = desk.send(own, "publish").json
    assert not reply["published"] and world.fresh(own).version is None
    assert reply["faults"][0]["path"] == ["steps", 0] and "a = 7" in reply["faults"][0]["problem"]


def test_a_warning_is_shown_and_does_not_stop_it(desk):
    reply = desk.send(desk.draft(SOUND.replace("320", "30")), "publish").json
    assert reply["published"] and "Few variants" in reply["faults"][0]["problem"]


@pytest.mark.slow
def test_a_question_too_large_to_serve_is_refused(desk):
    source = SOUND.replace("Start from", "Start " + "![a](a) " * 2000)
    own = desk.draft(source, {"a": DOT + "A" * 1_300_000})
    for action in ("preview", "publish"):
        assert "too much time or memory" in desk.send(own, action).json["faults"][0]["problem"]
    assert desk.send(desk.draft(), "publish").json["published"]


def test_a_new_version_reaches_only_assignments_not_started(desk, world):
    desk.send(own := desk.draft(), "publish")
    world.fresh(own)
    started, waiting = world.assignment("test/question"), world.assignment("test/question")
    sheet = world.start(started, world.student()).sheets[0]
    assert not desk.send(own, "publish").json["is_new"]
    trebled = SOUND.replace("2 * a", "3 * a")
    assert desk.send(own, "draft", source=trebled).json["standing"] == "Version 1, with unpublished changes"
    assert desk.send(own, "publish").json["standing"] == "Version 2"
    desk.client.post(f"{desk.home}/{own.id}/delete")
    assert desk.questions == []
    assert [versions.load(world.db, each.items[0].versions[0]).source for each in (started, waiting)] == [
        SOUND,
        trebled,
    ]
    assert world.variant(sheet).question.source == SOUND


def test_an_id_belongs_to_one_question(desk):
    desk.send(own := desk.draft(), "publish")
    assert "has this id" in desk.send(desk.draft(), "publish").json["faults"][0]["problem"]
    desk.send(own, "draft", source=SOUND.replace("test/question", "other"))
    assert desk.send(own, "publish").json["faults"][0]["path"] == ["id"]


def test_a_copy_has_its_own_id_and_all_else_the_same(desk, world):
    original = quizbank.load("torsion/hollow-drive-shaft")
    desk.client.post(f"{desk.home}/copy", id=original.id)
    (own,) = desk.questions
    assert [line.partition(":")[0] for line in own.draft.split("\n") if line not in original.source] == ["id", "title"]
    assert desk.send(own, "publish").json["published"]
    assert catalogue.find(world.db, world.course.id, original.id).own is None
    assert desk.client.post(f"{desk.home}/copy", id="tests/data/twist-formula.yaml").status == 409


def test_only_staff_look_and_only_instructors_change(desk, world, as_):
    own = desk.draft()
    outsider = world.user("Other", can_teach=True)
    elsewhere = enrolment.create_course(world.db, outsider, "Other course", "UTC")
    for someone, looks, changes in (
        (world.student(role=Role.ASSISTANT), 200, 403),
        (world.student(), 403, 403),
        (outsider, 404, 404),
    ):
        client, at = as_(someone), f"{desk.home}/{own.id}"
        assert {client.get(path).status for path in (desk.home, at, f"{at}/file")} == {looks}
        assert {client.post_json(path, {}).status_code for path in (f"{at}/preview", f"{desk.home}/files")} == {looks}
        paths = [f"{at}/{end}" for end in ("draft", "publish", "images", "delete")]
        paths += [f"{desk.home}/{end}" for end in ("new", "copy", "uploads")]
        assert {client.post_json(path, {}).status_code for path in paths} == {changes}
    assert as_(outsider).get(f"/courses/{elsewhere.id}/questions/{own.id}").status == 404


def test_each_uploaded_file_has_its_fate(desk):
    broken = SOUND.replace("test/question", "b").replace("2 * a", "2 * b")
    files = {"w/a.yaml": PICTURED.encode("utf-16"), "w/pics/dot.gif": GIF, "spare.gif": GIF, "notes.docx": b"PK"}
    loose = {"b.yml": broken.encode(), "empty.yaml": b"", "fake.png": b"text", "torn.zip": b"PK\x03\x04"}
    fates = desk.upload({"set.zip": write_zip(files), **loose})
    wanted = {
        "set.zip/w/a.yaml": "Published",
        "set.zip/w/pics/dot.gif": "Attached",
        "set.zip/spare.gif": "Not added No question",
        "set.zip/notes.docx": "Not added This is not a question",
        "b.yml": "Kept as a draft Line 8:",
        "empty.yaml": "Not added This file is empty",
        "fake.png": "Not added 'fake.png' is not a PNG",
        "torn.zip": "Not added This is not a zip",
    }
    assert {name: fate[: len(wanted[name])] for name, fate in fates.items()} == wanted
    assert [own.images for own in desk.questions] == [{"pics/dot.gif": DOT}, {}]
    desk.upload({"set.zip": write_zip(files), **loose})
    assert [own.version_number for own in desk.questions] == [1, 0]


def test_an_upload_replaces_only_when_asked_and_never_loses_changes(desk):
    desk.upload({"a.yaml": SOUND.encode()})
    for _ in range(2):
        desk.upload({"a.yaml": f"{SOUND}# 2\n".encode()})
    desk.upload({"a.yaml": f"{SOUND}# 3\n".encode()}, replace="on")
    assert [(own.question_id, own.version_number) for own in desk.questions] == [
        ("test/question", 2),
        ("test/question-2", 1),
    ]
    desk.send(desk.questions[0], "draft", source=f"{SOUND}# mine\n")
    assert "unpublished changes" in desk.upload({"a.yaml": SOUND.encode()}, replace="on")["a.yaml"]
    assert desk.questions[0].draft.endswith("# mine\n")


def test_an_upload_is_limited(desk, monkeypatch):
    many = write_zip({f"{number}.yaml": b"a" for number in range(501)})
    assert "can hold 500" in desk.client.post(f"{desk.home}/uploads", files=(io.BytesIO(many), "a.zip")).text
    monkeypatch.setattr(uploads, "MOST_TIME", timedelta(0))
    assert "ran out of time" in desk.upload({"a.yaml": SOUND.encode()})["a.yaml"]


def test_what_is_downloaded_uploads_the_same(desk):
    plain, pictured = desk.draft(SOUND.replace("test/question", "b")), desk.draft(PICTURED, {"pics/dot.gif": DOT})
    http, token = desk.client.http, {"csrf_token": desk.client.token}
    assert http.get(f"{desk.home}/{plain.id}/file").text == plain.draft
    single = zipfile.ZipFile(io.BytesIO(http.get(f"{desk.home}/{pictured.id}/file").data))
    assert single.read(f"a-test-{pictured.id}/pics/dot.gif") == GIF
    ticked = http.post(f"{desk.home}/files", data={**token, "own": plain.id}).data
    assert zipfile.ZipFile(io.BytesIO(ticked)).namelist() == [f"a-test-{plain.id}.yaml"]
    everything, before = http.post(f"{desk.home}/files", data=token).data, {o.draft: o.images for o in desk.questions}
    for own in desk.questions:
        drafts.delete(desk.world.db, own)
    desk.upload({"all.zip": everything})
    assert {own.draft: own.images for own in desk.questions if own.version} == before


def test_with_no_room_to_wait_the_page_is_told_to_try_again(desk, monkeypatch):
    monkeypatch.setattr(authoring_editor.EDITING, "_callers", threading.Semaphore(0))
    reply = desk.send(own := desk.draft(), "preview")
    assert reply.status_code == 503 and "Try again" in reply.json["error"]
    assert desk.send(own, "draft", source="title: Kept").json["title"] == "Kept"


def test_a_draft_with_no_part_yet_is_told_so_and_its_steps_are_still_checked():
    _, verdict = audits.examine("format: 2\nid: a\ntitle: A\nsteps:\n  y: 2 * x\n", {}, 10)
    assert [(fault.path[0], fault.problem[:16]) for fault in verdict.errors] == [
        ("steps", "Unknown name 'x'"),
        ("parts", "There is nothing"),
    ]
