import re
from fractions import Fraction

import pytest
from sqlalchemy import delete

from grader.courses.assignments import building, printing
from grader.store import settings
from grader.store.database import writing
from grader.store.tables import Job, Role
from grader.web import background
from tests.support.world import CHOICE, DOUBLE, FIXED


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


@pytest.fixture
def make(world, teacher):
    def make_set(assignment, each="student", **fields):
        page = teacher.post(f"/assignments/{assignment.id}/print", each=each, **{"section": "", **fields})
        assert page.status == 200, page.text
        background.catch_up(world.database)
        return page.path

    return make_set


def by_code(page, selector):
    return {each.select_one(".paper-code b").text: each for each in page.soup.select(selector)}


def papers(teacher, path):
    return {code: " ".join(each.text.split()) for code, each in by_code(teacher.get(f"{path}/1"), ".paper").items()}


def forget_sets(world):
    with writing(world.db):
        world.db.execute(delete(Job))


def test_each_student_has_a_named_paper_and_a_key_that_fits_it(world, teacher, make):
    exam = world.exam(DOUBLE, CHOICE)
    for number in range(6):
        world.student(f"<i>Student {number}", student_id=f"00{number}")
    path = make(exam)
    printed = teacher.get(f"{path}/1")
    keys, starts = by_code(teacher.get(f"{path}/1/keys"), ".paper-key"), set()
    for number, (code, paper) in enumerate(by_code(printed, ".paper").items()):
        assert [each.text for each in paper.select(".holder dd")] == [f"<i>Student {number}", f"00{number}"]
        for question, row in zip(paper.select(".printed"), keys[code].select("tbody tr"), strict=True):
            answer, accepted, _ = (cell.text.split() for cell in row.select("td"))
            if start := re.search(r"Start from (\d+)", question.text):
                starts.add(start[1])
                assert float(accepted[0]) < float(answer[0]) == 2 * int(start[1]) < float(accepted[2])
            else:
                assert answer == [li.b.text for li in question.select("li") if "Green" in li.text]
    assert len(keys) == 6
    assert len(starts) > 1
    assert "secret" not in printed.html
    assert not world.attempts()


def test_printing_again_gives_the_same_papers_even_after_others_join(world, teacher, make):
    exam = world.exam(DOUBLE, CHOICE)
    world.student("Meera")
    first = papers(teacher, path := make(exam))
    assert make(exam) == path
    forget_sets(world)
    world.student("Arun")
    again = papers(teacher, make(exam))
    assert len(again) == 2
    assert first.items() < again.items()


def test_keys_still_fit_after_the_questions_change(world, teacher, make):
    exam = world.exam(DOUBLE, FIXED)
    path = make(exam, "unnamed", count="2")
    before = papers(teacher, path), teacher.get(f"{path}/1/keys").text
    building.change_items(world.db, exam, {exam.items[1].id: (Fraction(1), 1, True)})
    assert (papers(teacher, path), teacher.get(f"{path}/1/keys").text) == before
    assert "questions have changed" in teacher.get(path).text
    assert papers(teacher, make(exam, "unnamed", count="2")).keys().isdisjoint(before[0])


def test_the_numbers_depend_on_the_installations_secret(world, teacher, make):
    exam = world.exam(DOUBLE)

    def numbers():
        return re.findall(r"Start from \d+", str(papers(teacher, make(exam, "unnamed", count="5"))))

    first = numbers()
    forget_sets(world)
    settings.put(world.db, "secret_key", "another")
    assert numbers() != first


def test_papers_by_section_and_for_one_section(world, teacher, make):
    exam = world.exam(FIXED, sections=["A", "B"])
    for name, section in (("Asha", "A"), ("Amit", "A"), ("Bina", "B"), ("Chandra", "C")):
        world.student(name, section=section)
    assert re.findall(r"Section \w", str(papers(teacher, make(exam, "section")))) == ["Section A", "Section B"]
    assert re.findall(r"Name(\w+)", str(papers(teacher, make(exam, section="A")))) == ["Amit", "Asha"]


@pytest.mark.slow
def test_300_papers_come_in_batches_with_codes_of_their_own(world, teacher, make):
    path = make(world.exam(DOUBLE, FIXED, CHOICE), "unnamed", count="300")
    links = [link["href"] for link in teacher.get(path).soup.select(".rows a.primary")]
    assert len(links) == 2
    assert len({code for link in links for code in by_code(teacher.get(f"{link}/keys"), ".paper-key")}) == 300
    assert [teacher.get(f"{path}/{number}").status for number in (0, 3)] == [404, 404]


def test_a_key_follows_a_regrade(world, teacher, make):
    exam = world.exam(FIXED)
    path, item = make(exam, "unnamed", count="1"), exam.items[0]
    for kind, text in (("key", "86.2"), ("accept", "43 to 45")):
        form = f"/assignments/{exam.id}/regrade/{item.id}/{item.versions[0]}"
        preview = teacher.post(form, kind=kind, target="part:x", text=text, reason="A slip.")
        background.catch_up(world.database)
        teacher.post(f"{preview.path}/apply", preview=1)
        background.catch_up(world.database)
    assert re.search(r"86\.2 MPa.*Also 43 to 45 MPa", teacher.get(f"{path}/1/keys").text)


def test_what_cannot_be_printed_says_why(world, teacher, monkeypatch):
    path = f"/assignments/{world.exam(FIXED).id}/print"
    monkeypatch.setattr(printing, "MAX_QUESTIONS", 10)
    for each, count, reason in [
        ("student", "", "no students"),
        ("unnamed", "0", "1 to 3000"),
        ("unnamed", "11", "hold 10"),
    ]:
        page = teacher.post(path, each=each, section="", count=count)
        assert (page.status, page.value("count")) == (422, count)
        assert reason in page.text


def test_only_instructors_see_papers_and_keys(world, as_, teacher, make):
    exam = world.exam(FIXED)
    path = make(exam, "unnamed")
    pages = (f"/assignments/{exam.id}/print", path, f"{path}/1", f"{path}/1/keys")
    for someone, status in ((world.student(), 403), (world.student(role=Role.ASSISTANT), 403), (world.user("X"), 404)):
        client = as_(someone)
        assert [client.get(page).status for page in pages] == [status] * 4
