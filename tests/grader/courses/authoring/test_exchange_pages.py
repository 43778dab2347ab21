import io

import pytest
from lxml import etree

from grader.courses.questions import catalogue
from grader.store.tables import Role
from grader.web import background
from tests.support.world import DOUBLE

GIFT = b'::Rod:: How long? {#=5:1 =%50%5:3}\n\n::<Why>:: Why? {}\n\n::Look::[html]<img src\\="a.png"> {T}'


def own_ids(world):
    return [entry.summary.id for entry in catalogue.entries(world.db, world.fresh(world.course).id) if entry.own]


def test_import_publishes_what_it_can_and_lists_the_rest(world, as_, database):
    client, path = as_(world.instructor), f"/courses/{world.course.id}/import"
    for _ in range(2):
        waiting = client.post(path, file=(io.BytesIO(GIFT), "bank.gift"))
        assert "Reading and checking" in waiting.text
        background.catch_up(database)
        page = client.get(waiting.path)
        assert [page.soup.find(id=state).text for state in ("published", "draft", "skipped")] == ["1", "1", "1"]
        assert "It is an essay" in page.text
        assert "'a.png' is missing" in page.text
        assert own_ids(world) == ["imported/rod"]
    assert client.get(page.soup.find("a", string="Look")["href"]).status == 200
    tried = client.post(page.soup.find("a", string="Rod")["href"], {"part-answer": "7"})
    assert tried.verdicts == ["partial"]


@pytest.mark.parametrize(
    ("fields", "problem"), [({}, "Choose a file"), ({"file": (io.BytesIO(b"<quiz>"), "a")}, "not well-formed")]
)
def test_a_bad_upload_is_explained(world, as_, fields, problem):
    page = as_(world.instructor).post(f"/courses/{world.course.id}/import", fields)
    assert page.status == 422
    assert problem in page.text


def test_export(world, as_, database):
    client, path = as_(world.student(role=Role.ASSISTANT)), f"/courses/{world.course.id}/export"
    own = world.publish(DOUBLE)
    assert "Tick at least one" in client.post(path, format="moodle", variants="3", which="ticked").text
    refused = client.post(path, format="moodle", variants="1000", which="all", id=own)
    assert "limit is 5,000" in refused.text
    assert refused.soup.find(value=own).has_attr("checked")
    waiting = client.post(path, format="moodle", variants="3", which="ticked", id=own)
    assert client.get(f"{waiting.path}/file").status == 404
    background.catch_up(database)
    assert "3 variants of 1 question" in client.get(waiting.path).text
    quiz = etree.fromstring(client.http.get(f"{waiting.path}/file").data)
    assert [each.get("type") for each in quiz] == ["category", *["numerical"] * 3]
    assert as_(world.student()).get(f"{waiting.path}/file").status == 403
    assert client.get(waiting.path.replace("export", "import")).status == 403
    assert as_(world.instructor).get(waiting.path.replace("export", "import")).status == 404


def test_only_instructors_import(world, as_):
    for role in (Role.STUDENT, Role.ASSISTANT):
        page = as_(world.student(role=role)).post(f"/courses/{world.course.id}/import", file=(io.BytesIO(GIFT), "a"))
        assert page.status == 403
