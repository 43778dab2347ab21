import os
import re
from fractions import Fraction
from pathlib import Path

import pytest

from benchmarks import big_class
from grader.courses.assignments import building
from grader.store.tables import Membership
from tests.support.regrading import correct

QUESTIONS = [
    f"torsion/{name}"
    for name in ("hollow-drive-shaft", "fracture-surface", "twist-formula", "surface-element", "gear-pair-statements")
]


def test_insight_pages(world, visit, inspect_page):
    exam = big_class.sat_exam(world.db, QUESTIONS, 20)
    correct(world, exam, "key", target="part:tau", formula="1.7 * tau")
    world.db.add(Membership(course_id=exam.course_id, user=world.instructor, role="instructor"))
    world.db.commit()
    page = visit(world.instructor)
    page.goto(f"/courses/{exam.course_id}/insight")
    inspect_page(page, "course insight")
    page.get_by_role("link", name="Exam").click()
    inspect_page(page, "assignment insight")
    page.set_viewport_size({"width": 360, "height": 740})
    cut_off = """[...document.querySelectorAll(".chart text")].filter((text) => {
        const own = text.getBoundingClientRect(), chart = text.closest("svg").getBoundingClientRect();
        return own.left < chart.left - 1 || own.right > chart.right + 1 || own.height < 12;
    }).map((text) => text.textContent)"""
    assert page.evaluate(cut_off) == []
    page.get_by_role("link", name="Regrade Q1").click()
    page.get_by_label("Correct the key").check()


def a4_pages(page, name):
    page.evaluate("document.fonts.ready")
    pdf = page.pdf(prefer_css_page_size=True)
    if folder := os.environ.get("TORQUIZ_SCREENSHOTS"):
        (Path(folder) / f"{name}.pdf").write_bytes(pdf)
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    assert all([float(side) / 72 * 25.4 for side in size] == pytest.approx([210, 297], abs=0.5) for size in sizes)
    return len(sizes)


def test_papers_and_keys_print_on_a4(world, visit, inspect_page):
    exam = world.exam(*QUESTIONS, "torsion/stepped-shaft-weakest-length", instructions="Answer **all** questions.")
    wanted = {item.id: (Fraction(2), 1, item is exam.items[-1]) for item in exam.items}
    building.change_items(world.db, exam, wanted)
    for number, name in enumerate(("Asha Rao", "Bilal Khan", "Chitra Venkataraman")):
        world.student(name, student_id=f"ME00{number}", section="A")
    page = visit(world.instructor)
    page.goto(f"/assignments/{exam.id}/print")
    inspect_page(page, "print")
    page.get_by_role("button", name="Make the papers").click()
    page.get_by_role("link", name="Keys 1 to 3").wait_for()
    inspect_page(page, "print set")
    page.get_by_role("link", name="Keys 1 to 3").click()
    inspect_page(page, "keys")
    page.emulate_media(media="print")
    assert 1 <= a4_pages(page, "keys") <= 3
    page.emulate_media(media="screen")
    page.go_back()
    page.get_by_role("link", name="Papers 1 to 3").click()
    inspect_page(page, "papers")
    page.emulate_media(media="print")
    assert a4_pages(page, "papers") >= 6
    page.evaluate("document.querySelectorAll('.printed').forEach((question) => question.remove())")
    assert a4_pages(page, "headings") == 3
