"""Every page, checked with axe and for width on a phone and a desktop."""

from playwright.sync_api import expect

from grader.courses.attempts import reports, sitting
from grader.courses.people import links
from grader.store import settings
from tests.support.regrading import form_for, sit
from tests.support.world import CHAIN, CHOICE, DOUBLE

SHAFT = "torsion/hollow-drive-shaft"
MIXED = ("torsion/geared-shafts-end-rotation", "torsion/twist-formula", "torsion/surface-element")


def press(page, name):
    page.get_by_role("button", name=name).first.click()
    page.wait_for_load_state()


def test_public_pages(world, visit, inspect_page):
    for name in (settings.SAMPLE, settings.SELF_STUDY):
        settings.put(world.db, name, "yes")
    page = visit()
    for path in ("/sign-in", "/join", "/sign-up", f"/link/{links.issue(world.db, None)}", "/nowhere", "/"):
        page.goto(path)
        inspect_page(page)
    page.get_by_label("Find the torque").fill("3 kg")
    page.get_by_label("largest shear stress").fill("1")
    press(page, "Check")
    expect(page.locator(".result")).to_have_count(2)
    inspect_page(page, "tried")


def test_homework_pages(world, visit, inspect_page):
    homework = world.assignment(SHAFT, *MIXED, due_in=5000, tries=2, instructions="Work *alone*.")
    page = visit(world.student())
    for path in ("/", "/account", f"/courses/{world.course.id}", f"/assignments/{homework.id}"):
        page.goto(path)
        inspect_page(page)
    press(page, "Start")
    inspect_page(page, "homework")
    keys = world.variant(world.attempts()[0].sheets[0]).keys
    for box, text in zip(
        page.locator(".answer input").all(), (keys["T"].value * 6.283, keys["tau"].value * 6.283, "2 kg"), strict=True
    ):
        box.fill(text if isinstance(text, str) else f"{text:.4g}")
    press(page, "Check")
    expect(page.locator(".result")).to_have_count(3)
    inspect_page(page, "homework checked")
    page.get_by_role("link", name="Question 3").click()
    page.get_by_role("textbox").first.fill("32TL/πd⁴G")
    expect(page.locator(".reading mfrac")).to_be_visible()
    inspect_page(page, "homework formula")
    page.get_by_role("link", name="Question 4").click()
    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "Hand in")
    expect(page.get_by_role("heading", name="Your results")).to_be_visible()
    page.get_by_text("Worked solution").first.click()
    inspect_page(page)


def test_exam_pages(world, visit, inspect_page):
    exam = world.assignment(SHAFT, *MIXED, kind="exam", title="Mid-term exam", access_code="torque")
    page = visit(world.student())
    page.goto(f"/assignments/{exam.id}")
    inspect_page(page, "exam cover")
    page.get_by_label("Access code").fill("Torque")
    press(page, "Start")
    expect(page.locator(".exam-question")).to_have_count(4)
    page.get_by_role("radio").first.check()
    press(page, "Mark for Review")
    press(page, "Save & Next")
    press(page, "Calculator")
    inspect_page(page, "exam")
    press(page, "Whole paper")
    inspect_page(page, "whole paper")
    other = page.context.new_page()
    other.goto("/practice")
    inspect_page(other)
    page.bring_to_front()
    press(page, "Submit…")
    inspect_page(page, "exam summary")
    press(page, "Submit paper")
    expect(page.get_by_role("heading", name="Handed in")).to_be_visible()
    inspect_page(page)


def test_practice_pages(world, visit, inspect_page):
    page = visit(world.student())
    page.goto("/theory/torsion/taper")
    inspect_page(page, "theory")
    page.goto("/practice")
    inspect_page(page)
    page.get_by_label("Topic", exact=True).select_option("torsion/coupling")
    press(page, "Practise")
    press(page, "Hint 1")
    expect(page.locator("#newest-hint")).to_be_visible()
    inspect_page(page, "practice hint")
    variant = world.variant(world.attempts()[0].sheets[0])
    part = next(iter(variant.parts.values()))
    page.get_by_role("textbox").first.fill(next(iter(variant.mistaken_keys(part).values())).text)
    press(page, "Show the solution")
    expect(page.locator("#credit")).to_have_text("0%")
    inspect_page(page, "practice solved")
    page.goto("/progress")
    expect(page.get_by_role("button", name="Practise this")).to_be_visible()
    inspect_page(page)
    page.goto("/practice")
    page.get_by_label("Length").select_option("5")
    press(page, "Start the clock")
    press(page, "Submit…")
    press(page, "Submit paper")
    expect(page.locator("#score")).to_have_text("0 of 8")
    inspect_page(page, "mock review")


def test_staff_pages(world, visit, inspect_page):
    quiz, draft = (
        world.assignment(SHAFT, CHOICE, due_in=600),
        world.assignment(SHAFT, DOUBLE, title="Draft", published=False),
    )
    member = world.student("Invented Student", student_id="007", section="A")
    attempt = world.start(quiz, member)
    sitting.save_form(world.db, attempt.sheets[0], {"T": "1"})
    sitting.finish(world.db, attempt)
    reports.file(world.db, attempt.sheets[0], "Which diameter is meant?")
    page, course, assignment = visit(world.instructor), f"/courses/{world.course.id}", f"/assignments/{quiz.id}"
    paths = {
        "new course": "/courses/new",
        "person": f"/members/{member.id}",
        "report": "/reports/1",
        "inspect": f"/attempts/{attempt.id}/inspect",
        "builder": f"/assignments/{draft.id}/questions",
        "allowance": f"{assignment}/allowances/{member.id}",
        "preview": f"{course}/bank/preview?id={SHAFT}",
        **{
            name: f"{course}/{name}"
            for name in ("assignments", "assignments/new", "gradebook", "people", "reports", "log")
        },
        **{
            f"quiz {name}": f"{assignment}/{name}"
            for name in ("questions", "settings", "live", "regrade", "copy", "outage")
        },
    }
    for name, path in paths.items():
        assert page.goto(path).ok
        inspect_page(page, f"staff {name}")
    page.goto(f"{course}/bank?to={draft.id}&topic=torsion/gears")
    page.locator("#found a").first.click()
    expect(page.locator("#preview .solution")).to_be_visible()
    inspect_page(page, "staff bank")
    admin = visit(world.user("Invented Administrator", is_admin=True))
    admin.goto("/admin")
    inspect_page(admin)
    press(admin, "Reset link")
    inspect_page(admin)
    admin.goto(f"/admin/users/{world.instructor.id}/erase")
    expect(admin.get_by_role("link", name="Download all their data")).to_be_visible()
    inspect_page(admin)


def test_a_regrade_is_previewed_applied_and_undone(world, visit, inspect_page):
    exam = world.exam("parts:\n  x: {answer: '43.1 [MPa]', unit: MPa}")
    members = [world.student(name) for name in ("Gains", "Loses")]
    for member, text in zip(members, ("86.2", "43.1"), strict=True):
        attempt = world.start(exam, member)
        sitting.save_form(world.db, attempt.sheets[0], {"x": text})
        sitting.finish(world.db, attempt)
        sitting.settle(world.db, attempt)
    page = visit(world.instructor)
    page.goto(f"/assignments/{exam.id}/regrade")
    page.get_by_role("link", name="Regrade A test").click()
    page.get_by_label("Correct the key").check()
    page.get_by_label("The answer, range or formula").fill("86.2")
    page.get_by_label("Reason").fill("The key used the radius.")
    inspect_page(page, "staff correct")
    press(page, "Preview who gains")
    expect(page.locator("#gains")).to_contain_text("0 of 11 of 1")
    expect(page.locator("#loses")).to_contain_text("Loses")
    expect(page.locator(".old-and-new")).to_contain_text("86.2")
    inspect_page(page, "staff regrade preview")
    assert [attempt.score for attempt in world.attempts()] == [0, 1]
    press(page, "Apply this change")
    expect(page.get_by_text("Applied by")).to_be_visible()
    assert [attempt.score for attempt in world.attempts()] == [1, 0]

    student = visit(members[0])
    student.goto(f"/attempts/{world.attempts()[0].id}")
    expect(student.locator("main")).to_contain_text("The score went from 0 to 1: The key used the radius.")

    page.goto(f"/assignments/{exam.id}/regrade")
    page.get_by_label("Reason").fill("It was right after all.")
    press(page, "Undo…")
    press(page, "Apply this change")
    expect(page.get_by_text("Applied by")).to_be_visible()
    assert [attempt.score for attempt in world.attempts()] == [0, 1]


def test_a_published_fix_is_regraded_in_every_assignment(world, visit, inspect_page):
    question = world.publish(CHAIN)
    exams = [world.exam(question, title=title) for title in ("Midterm", "Make-up exam")]
    for exam in exams:
        sit(world, exam, lambda _: {"x": "40", "y": "120"}, name=f"Student of {exam.title}")
    page = visit(world.instructor)
    page.goto(form_for(exams[0]))
    expect(page.get_by_label("Make-up exam, question 1")).to_be_checked()
    inspect_page(page, "staff correct with other uses")
    page.goto(f"/courses/{world.course.id}/questions/1")
    page.get_by_role("button", name="YAML").click()
    source = page.get_by_label("The question's file")
    source.fill(source.input_value().replace("2 * a", "4 * a"))
    page.get_by_role("button", name="Publish").click()
    expect(page.locator("#uses")).to_contain_text("Midterm, question 1: an older version", timeout=60_000)
    inspect_page(page, "staff published fix")
    page.get_by_role("link", name="Regrade them together").click()
    page.get_by_label("Reason").fill("The key had half the length.")
    inspect_page(page, "staff uses")
    press(page, "Preview who gains")
    expect(page.locator(".old-and-new")).to_have_count(2)
    inspect_page(page, "staff regrade together")
    press(page, "Apply this change")
    expect(page.get_by_text("Applied by")).to_be_visible()
    assert [attempt.score for attempt in world.attempts()] == [2, 2]
