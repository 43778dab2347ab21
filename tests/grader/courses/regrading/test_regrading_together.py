"""Fixing a question lists every assignment that uses it, and regrades them together."""

import io

import pytest
from sqlalchemy import select

from grader.courses.assignments import building
from grader.courses.authoring import drafts
from grader.courses.questions import versions
from grader.store.database import writing
from grader.store.tables import Correction, CourseQuestion
from quizbank import load, parse
from tests.support.regrading import apply, form_for, preview, regrade, scores, settled, sit, undo_last
from tests.support.world import FIXED


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


@pytest.fixture
def question(world):
    return world.publish(FIXED)


@pytest.fixture
def publish(world, teacher, question):
    """Through the editor. Returns what it says of the question's uses."""

    def publish_with(old, new):
        own = world.db.scalars(world.fresh(select(CourseQuestion).filter_by(question_id=question))).one()
        drafts.save(world.db, own, own.draft.replace(old, new), drafts.revision(own.draft))
        path = f"/courses/{world.course.id}/questions/{own.id}/publish"
        reply = teacher.post_json(path, {"revision": drafts.revision(own.draft)}).json
        assert reply["published"], reply
        return world.fresh(reply["uses"])

    return publish_with


def uses_path(world, question):
    return f"/courses/{world.course.id}/uses?id={question}"


def ticked(page, name):
    return [box["value"] for box in page.soup.select(f'[name="{name}"][checked]')]


def together(world, teacher, question):
    path = uses_path(world, question)
    return settled(world, teacher, teacher.post(path, uses=ticked(teacher.get(path), "uses"), reason="A slip."))


def flags(teacher, assignment):
    page = teacher.get(f"/assignments/{assignment.id}/questions")
    return [" ".join(each.text.split()) for each in page.soup.select("[data-older-version]")]


def test_a_published_fix_lists_every_use_and_regrades_them_with_one_undo(world, teacher, question, publish):
    first = world.exam(question, title="First")
    sit(world, first, "80")
    publish("60", "70")
    running, unstarted = world.exam(question, title="Running"), world.exam(question, title="Next week")
    unrelated = world.exam(FIXED, title="Unrelated")
    sit(world, running, "70")
    said = publish("70", "80")
    assert "First, question 1: an older version" in said and "Running, question 1: an older version" in said
    assert "Next week, question 1: the newest version" in said and "Unrelated" not in said
    assert [len(flags(teacher, each)) for each in (first, running, unstarted, unrelated)] == [1, 1, 0, 0]

    page = together(world, teacher, question)
    assert "Keys in First, question 1" in page.text and "Keys in Running, question 1" in page.text
    assert scores(world) == [0, 1]
    apply(world, teacher, page)
    sit(world, running, "80")
    assert scores(world) == [1, 0, 1]
    assert flags(teacher, first) == flags(teacher, running) == []

    apply(world, teacher, undo_last(world, teacher, running))
    assert scores(world) == [0, 1, 0]
    assert len(flags(teacher, first)) == 1


def test_a_corrected_key_is_offered_to_every_other_use(world, teacher, question):
    exams = [world.exam(question, title=title) for title in ("A", "B", "Corrected")]
    for exam in exams:
        sit(world, exam, "70")
    regrade(world, teacher, exams[2], "key", "65")
    form = teacher.get(form_for(exams[0]))
    assert "Corrected, question 1 (it has another version or key)" in form.text
    page = preview(world, teacher, exams[0], "key", "70", also=ticked(form, "also"))
    assert "Corrected, question 1 also uses this question, and is left as it is." in page.text
    apply(world, teacher, page)
    assert scores(world) == [1, 1, 0]


def test_marks_to_all_stay_in_their_own_assignment(world, teacher, question):
    exams = [world.exam(question), world.exam(question)]
    for exam in exams:
        sit(world, exam, "7")
    assert regrade(world, teacher, exams[0], "all", also=ticked(teacher.get(form_for(exams[0])), "also")) == [1, 0]


def test_a_question_set_twice_in_one_assignment_is_regraded_in_both_places(world, as_, teacher, question, publish):
    exam = world.exam(question, published=False)
    building.add_questions(world.db, exam, [question, world.publish(FIXED)], as_pool=True)
    building.change_items(world.db, exam, {i.id: (i.marks, len(i.versions), False) for i in exam.items})
    world.change(exam, published=True)
    member = world.student()
    attempt, student = world.start(exam, member), as_(member)
    for sheet in attempt.sheets:
        student.save(sheet, "70")
    student.finish(attempt)
    publish("60", "70")
    apply(world, teacher, together(world, teacher, question))
    assert scores(world) == [2]


def test_nothing_is_applied_if_one_of_the_assignments_has_been_regraded_since(world, teacher, question, publish):
    exams = [world.exam(question), world.exam(question)]
    for exam in exams:
        sit(world, exam, "70")
    publish("60", "70")
    page = together(world, teacher, question)
    regrade(world, teacher, exams[1], "accept", "70")
    apply(world, teacher, page)
    assert scores(world) == [0, 1]
    assert world.db.scalars(select(Correction.kind)).all() == ["accept"]


def test_papers_printed_from_the_old_version_get_the_new_key(world, teacher, question, publish):
    exam = world.exam(question, title="On paper")
    papers = settled(world, teacher, teacher.post(f"/assignments/{exam.id}/print", each="unnamed", section="", count=3))
    assert "On paper, question 1, as it was printed: an older version" in publish("60", "70")
    assert "on papers that were printed" in flags(teacher, exam)[0]
    page = together(world, teacher, question)
    assert "print the keys again for its 3 papers" in page.text
    apply(world, teacher, page)
    assert [key.text[:2] for key in teacher.get(f"{papers.path}/1/keys").soup.select("td b")] == ["70"] * 3
    assert flags(teacher, exam) == []


def test_a_version_that_cannot_mark_old_answers_says_so(world, teacher, question, publish):
    exam = world.exam(question)
    sit(world, exam, "60")
    publish("unit: MPa", "unit: kPa")
    page = teacher.get(uses_path(world, question))
    assert "old answers cannot be marked by it" in page.text
    assert page.soup.find("a", string="Regrade it another way")["href"] == form_for(exam)
    assert "Tick at least one" in together(world, teacher, question).text


def test_an_uploaded_fix_says_that_assignments_are_behind(world, teacher, question):
    sit(world, world.exam(question), "60")
    fixed = world.db.scalars(select(CourseQuestion.draft)).one().replace("60", "70")
    fields = {"files": (io.BytesIO(fixed.encode()), "fixed.yaml"), "publish": "on", "replace": "on"}
    page = settled(world, teacher, teacher.post(f"/courses/{world.course.id}/questions/uploads", fields))
    assert page.soup.select_one("[data-older-version] a")["href"] == uses_path(world, question)


def test_a_built_in_question_is_flagged_once_an_upgrade_has_changed_it(world, teacher):
    exam = world.exam("torsion/hollow-drive-shaft")
    assert flags(teacher, exam) == []
    older = parse(load("torsion/hollow-drive-shaft").source + "# As it was.\n")
    with writing(world.db):
        exam.items[0].versions = [versions.store(world.db, older)]
    assert len(flags(teacher, exam)) == 1
