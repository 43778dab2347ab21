"""What an instructor is told before an exam, and private copies of public questions."""

import pytest
from sqlalchemy import select

import quizbank
from grader.courses.assignments import building
from grader.courses.authoring import drafts
from grader.courses.people import enrolment
from grader.courses.questions import catalogue, versions
from grader.store import settings
from grader.store.tables import CourseQuestion, Role
from tests.support.world import FIXED

SHAFT, JOINT = "torsion/hollow-drive-shaft", "stress/glued-scarf-joint"


def checklist(client, exam):
    section = client.get(f"/assignments/{exam.id}/questions").soup.select_one("#checklist")
    return section and " ".join(section.get_text().split())


def copy(client, exam, version):
    return client.post(f"/assignments/{exam.id}/private-copy", version=version)


def own_questions(world):
    return world.db.scalars(world.fresh(select(CourseQuestion))).all()


def test_it_says_who_may_sit_and_with_what_code(world, as_):
    teacher, exam = as_(world.instructor), world.exam(FIXED, published=False)
    world.student(section="A"), world.student(section="B")
    text = checklist(teacher, exam)
    assert "2 students, and anyone else who gets the join code" in text
    assert "There is none, so students can start from anywhere" in text and "Public questions None" in text
    enrolment.set_joining(world.db, world.course, is_open=False)
    world.change(exam, sections=["A"], access_code="kestrel")
    text = checklist(teacher, exam)
    assert "1 student in A." in text and "must type kestrel" in text


def test_it_is_for_exams_that_nobody_has_started(world, as_):
    assistant, exam = as_(world.student(role=Role.ASSISTANT)), world.exam(SHAFT)
    assert "1 question is public" in checklist(assistant, exam)
    assert "Make a private copy" not in checklist(assistant, exam)
    world.start(exam, world.student())
    assert checklist(assistant, exam) is None and checklist(assistant, world.assignment(SHAFT)) is None


def test_a_private_copy_takes_the_questions_place_and_is_public_until_changed(world, as_):
    teacher, exam, other = as_(world.instructor), world.exam(SHAFT), world.exam(SHAFT)
    (item,), built_in, marks = exam.items, exam.items[0].versions[0], exam.items[0].marks
    assert "Built in · students can see its solution in practice" in checklist(teacher, exam)
    catalogue.reserve(world.db, world.course.id, SHAFT, True)
    assert "in practice" not in checklist(teacher, exam)

    editor = copy(teacher, exam, built_in)
    (own,) = own_questions(world)
    assert editor.path == f"/courses/{world.course.id}/questions/{own.id}"
    assert (item.versions, item.marks, other.items[0].versions) == ([own.version], marks, [built_in])
    assert "An unchanged copy, so still public" in checklist(teacher, exam)

    def publish(old, new):
        drafts.save(world.db, own, own.draft.replace(old, new, 1), drafts.revision(own.draft))
        assert not drafts.publish(world.db, own, drafts.revision(own.draft)).errors

    publish("title: Stress", "# Mine.\ntitle: Renamed stress")
    assert "Renamed stress and twist in a hollow drive shaftAn unchanged copy" in checklist(teacher, exam)
    publish("text: |\n", "text: |\n  This is our own.\n")
    assert "Public questions None" in checklist(teacher, exam)
    assert "This is our own." in as_(student := world.student()).question(world.start(exam, student).sheets[0]).html


def test_a_copy_stays_in_its_pool(world, as_):
    exam = world.exam(published=False)
    building.add_questions(world.db, exam, [SHAFT, JOINT], as_pool=True)
    copy(as_(world.instructor), exam, exam.items[0].versions[0])
    (own,) = own_questions(world)
    assert [versions.load(world.db, each).id for each in exam.items[0].versions] == [own.question_id, JOINT]


@pytest.mark.parametrize(("case", "reason"), [("twice", "no longer in"), ("started", "Students have started")])
def test_a_refused_copy_leaves_nothing_behind(world, as_, case, reason):
    teacher, exam = as_(world.instructor), world.exam(SHAFT)
    version = exam.items[0].versions[0]
    copy(teacher, exam, version) if case == "twice" else world.start(exam, world.student())
    before = own_questions(world)
    assert reason in copy(teacher, exam, version).text
    assert own_questions(world) == before


def test_save_and_publish_shows_it_before_and_then_first(world, as_):
    teacher, exam = as_(world.instructor), world.exam(SHAFT, published=False)
    form = teacher.get(f"/assignments/{exam.id}/settings")
    assert "1 question is public" in form.soup.select_one("#checklist").text and not form.soup.select("form form")
    page = teacher.post(form.path, form.fields("title"), access_code="tiger", publish="")
    assert page.text.index("Published.") < page.text.index("must type tiger") < page.text.index("Add questions")


def test_an_exam_that_is_published_again_shows_it_but_offers_no_copy(world, as_):
    exam = world.exam(SHAFT)
    world.start(exam, world.student())
    world.change(exam, published=False)
    text = checklist(as_(world.instructor), exam)
    assert "1 question is public" in text and "Make a private copy" not in text


def test_it_says_that_a_second_account_can_practise_a_public_question(world, as_):
    teacher, exam = as_(world.instructor), world.exam(SHAFT)
    assert "see their solutions in another course, even during the exam" in checklist(teacher, exam)
    settings.put(world.db, settings.SELF_STUDY, "yes")
    assert "by self-study or in another course, even during the exam" in checklist(teacher, exam)
    world.start(exam, world.student())
    second = as_(world.user("Second account"))
    assert quizbank.load(SHAFT).title in second.post("/practice", like=SHAFT).text
