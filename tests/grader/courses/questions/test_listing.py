"""Lists are made from summaries, and a question is parsed only when it is used."""

import pytest
from sqlalchemy import delete, select, update

from grader.courses.questions import catalogue
from grader.store.database import writing
from grader.store.tables import Job, QuestionSummary, QuestionVersion
from grader.web import background
from grader.web.application import create_app
from tests.support.parses import counting_parses
from tests.support.world import CHOICE, DOUBLE, FIXED


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


def own_listed(page):
    rows = page.soup.select("#found li")
    return [" ".join(row.text.split()) for row in rows if "This course's" in row.text]


def test_starting_and_listing_parse_nothing(world, as_, teacher):
    quiz, member = world.exam(DOUBLE, CHOICE, "torsion/hollow-drive-shaft"), world.student()
    student, attempt = as_(member), world.start(quiz, member)
    student.save(next(sheet for sheet in attempt.sheets if "a" in world.variant(sheet).given), "1")
    student.finish(attempt)
    background.catch_up(world.database)
    course = f"/courses/{world.course.id}"
    staff_pages = [f"{course}/{page}" for page in ("bank", "bank?q=shaft&type=number", "export", "questions")]
    staff_pages += [f"/assignments/{quiz.id}/{page}" for page in ("questions", "regrade")]
    with counting_parses() as parsed:
        create_app(world.database, with_background=False)
        assert {teacher.get(path).status for path in staff_pages} == {200}
        assert {student.get(path).status for path in ("/", "/practice", "/theory/torsion/power")} == {200}
        assert student.get("/progress").status == 200
        background.catch_up(world.database)
    assert parsed == []


def test_practice_and_a_mock_test_parse_only_the_questions_that_they_set(world, as_):
    student = as_(world.student())
    with counting_parses() as parsed:
        student.post("/practice", topic="beams")
    assert len(parsed) == 1
    with counting_parses() as parsed:
        student.post("/mock-tests", length=5)
    assert len(parsed) == len(world.attempts()[-1].sheets) == 5


def test_own_questions_are_searched_like_built_in_ones(world, teacher):
    world.publish(DOUBLE), world.publish(CHOICE)
    bank = f"/courses/{world.course.id}/bank"
    (row,) = own_listed(teacher.get(bank, q="DOUBLE start", topic="sums", type="number"))
    assert row.endswith("Numeric · 1 mark · Double")
    assert own_listed(teacher.get(bank, q="double", type="choice")) == []


@pytest.mark.parametrize(
    "loss", [delete(QuestionSummary), update(QuestionSummary).values(format=0, summary={})], ids=["none", "old format"]
)
def test_after_an_upgrade_summaries_are_made_in_the_background(world, teacher, loss, monkeypatch):
    monkeypatch.setattr(catalogue, "_MOST_PARSED_ON_THE_SPOT", 2)
    quiz, bank = world.assignment(*[DOUBLE] * 7), f"/courses/{world.course.id}/bank"
    with writing(world.db):
        world.db.execute(loss)
    with counting_parses() as parsed:
        page = teacher.get(bank)
    assert (len(parsed), len(own_listed(page))) == (2, 7)
    assert "has yet to read 5 questions" in page.text
    assert teacher.get(f"/assignments/{quiz.id}/questions").text.count("A test") == 7
    background.catch_up(world.database)
    with counting_parses() as parsed:
        page = teacher.get(bank, topic="sums/double")
    assert (parsed, len(own_listed(page)), "yet to read" in page.text) == ([], 7, False)


def test_a_version_that_cannot_be_read_stops_neither_the_list_nor_the_background(world, teacher, caplog):
    broken, _ = world.publish(FIXED), world.publish(DOUBLE)
    with writing(world.db):
        world.db.execute(delete(QuestionSummary))
        world.db.execute(update(QuestionVersion).filter_by(question_id=broken).values(source="["))
    with counting_parses():
        assert len(own_listed(teacher.get(f"/courses/{world.course.id}/bank"))) == 2
        background.catch_up(world.database)
    assert f"listed by its name alone. {broken}" in caplog.text
    page = teacher.get(f"/courses/{world.course.id}/bank")
    assert (len(own_listed(page)), "yet to read" in page.text) == (2, False)


@pytest.mark.parametrize(("path", "rows"), [("bank?q=test/q", "#found li a"), ("questions", "main li a")])
def test_a_long_list_is_paged_and_keeps_its_search(world, teacher, path, rows, monkeypatch):
    monkeypatch.setattr("grader.web.paging.ROWS_A_PAGE", 2)
    for _ in range(5):
        world.publish(FIXED)
    pages = [teacher.get(path := f"/courses/{world.course.id}/{path}")]
    while onward := pages[-1].soup.find("a", string="Next"):
        pages.append(teacher.get(onward["href"]))
    links = [[link["href"] for link in page.soup.select(rows)] for page in pages]
    assert (list(map(len, links)), len({link for page in links for link in page})) == ([2, 2, 1], 5)
    for asked, number in (("99", 3), ("-1", 1), ("x", 1)):
        assert f"Page {number} of 3" in teacher.get(f"{path}{'&' if '?' in path else '?'}page={asked}").text


def test_the_export_page_keeps_ticks_from_other_pages(world, teacher, monkeypatch):
    monkeypatch.setattr("grader.web.paging.ROWS_A_PAGE", 2)
    first, _, third = (world.publish(FIXED) for _ in range(3))
    path, form = f"/courses/{world.course.id}/export", {"format": "moodle", "variants": 3, "which": "ticked"}
    page = teacher.post(path, form, id=first, q="test/q", page=2)
    assert [(box["type"], box["value"]) for box in page.soup.select("[name=id]")] == [
        ("hidden", first),
        ("checkbox", third),
    ]
    assert (page.value("variants"), world.db.scalar(select(Job.id))) == ("3", None)
    teacher.post(path, form, id=[first, third], q="test/q")
    assert world.db.scalars(world.fresh(select(Job))).one().request["ids"] == [first, third]
