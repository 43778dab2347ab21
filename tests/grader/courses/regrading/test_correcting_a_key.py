"""A corrected key mends the parts that follow from it, and the preview shows the keys before and after."""

import re
from fractions import Fraction

import pytest

from grader.courses.assignments import building
from grader.store.tables import Correction
from tests.support.regrading import apply, preview, regrade, scores, settled, sit, undo_last
from tests.support.world import CHAIN, CHOICE, FIXED

# With a = 10 mm, CHAIN's keys are x = 20 mm and y = 3 x = 60 mm.


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


def keys_in(page):
    rows = page.soup.select(".old-and-new tbody tr")
    return [[cell.text.split("(acc")[0].strip() for cell in row.select("th, td")] for row in rows]


def numbers_in(page):
    return [
        [part, *(float(key.split()[0]) if key[0].isdigit() else key for key in keys)] for part, *keys in keys_in(page)
    ]


@pytest.mark.parametrize("text", ["40", "4 cm", "4 * a", "2 * x"])
def test_correcting_a_part_mends_the_parts_that_follow(world, teacher, text):
    exam = world.exam(CHAIN)
    sit(world, exam, lambda _: {"x": "40", "y": "120"}, name="Asha")
    sit(world, exam, lambda _: {"x": "40", "y": "60"})
    page = preview(world, teacher, exam, "key", text)
    assert numbers_in(page) == [["x", 20, 40], ["y", 60, 120]]
    assert "Asha, who has a = 10 mm" in page.text
    apply(world, teacher, page)
    assert scores(world) == [2, 1]


def test_one_part_can_be_corrected_alone(world, teacher):
    exam = world.exam(CHAIN)
    sit(world, exam, lambda _: {"x": "40", "y": "60"})
    assert numbers_in(preview(world, teacher, exam, "key", "40", part_alone="y")) == [
        ["x", 20, 40],
        ["y", 60, "The same"],
    ]
    assert regrade(world, teacher, exam, "key", "40", part_alone="y") == [2]


@pytest.mark.parametrize(
    ("part", "text", "following"),
    [
        ("{unit: cm}", "4", "220"),
        ("{answer: abs(x)}", "40", "-20"),
        ("{answer: -x}", "40", "-20"),
        ("{sign: ignore}", "40", "-20"),
    ],
)
def test_the_step_is_mended_in_its_own_unit_and_sign(world, as_, teacher, part, text, following):
    steps = "steps:\n  x: {formula: '-20 [mm]', unit: mm}\n  y: {formula: '3 * x + 100 [mm]', unit: mm}"
    exam = world.exam(f"{steps}\nparts:\n  x: {part}\n  y: {{ask: Then?}}")
    attempt = sit(world, exam, lambda _: {"y": following})
    assert regrade(world, teacher, exam, "key", text) == [1]
    assert as_(attempt.user).get(f"/attempts/{attempt.id}").verdicts[-1] == "right"


def test_a_stored_correction_of_a_part_still_means_that_part_alone(world):
    exam = world.exam(CHAIN)
    item, details = exam.items[0], {"target": "part:x", "formula": "40"}
    where = {"course_id": exam.course_id, "assignment_id": exam.id, "item_id": item.id, "version": item.versions[0]}
    world.db.add(Correction(**where, kind="key", details=details, reason="r"))
    world.db.commit()
    sit(world, exam, lambda _: {"x": "40", "y": "60"})
    assert scores(world) == [2]


def test_keys_are_shown_and_checked_before_anyone_has_started(world, teacher):
    exam = world.exam(CHAIN)
    assert numbers_in(preview(world, teacher, exam, "key", "40")) == [["x", 20, 40], ["y", 60, 120]]
    assert "does not work out" in preview(world, teacher, exam, "key", "a / 0").text


def test_the_keys_of_a_choice_are_shown_in_words(world, teacher):
    ((_, old, new),) = keys_in(preview(world, teacher, world.exam(CHOICE), "key", "B"))
    assert (old[4:], new[4:]) == ("Green", "Steel")


def test_a_number_set_as_an_mcq_offers_its_corrected_key_from_then_on(world, as_, teacher):
    exam = world.exam(FIXED)
    building.change_items(world.db, exam, {exam.items[0].id: (Fraction(1), 1, True)})
    regrade(world, teacher, exam, "key", "7777")
    attempt = sit(
        world,
        exam,
        lambda v: {"x": "ABCD"[["777" in o.text or "778" in o.text for o in v.parts["x"].options].index(True)]},
    )
    assert scores(world) == [1]
    assert as_(attempt.user).get(f"/attempts/{attempt.id}").verdicts == ["right"]
    papers = settled(world, teacher, teacher.post(f"/assignments/{exam.id}/print", each="unnamed", section="", count=1))
    assert re.search("77(77|80)", teacher.get(f"{papers.path}/1").text)
    assert teacher.get(f"{papers.path}/1/keys").soup.select_one("td b").text.strip()
    assert "1 student loses marks" in undo_last(world, teacher, exam).text


BRANCHING = """
    given: {a: 10 mm}
    steps:
      x: {formula: 2 * a, unit: mm}
      y: {formula: 3 * x, unit: mm}
    parts:
      p: {answer: x + a, unit: mm}
      y: {ask: Treble the double.}
      q: {answer: 6 * a, unit: mm}
"""


@pytest.mark.parametrize(
    ("body", "target", "more", "note"),
    [
        (BRANCHING, "part:p", {}, "parts y and q. The answer to part p is not one of the question's steps"),
        (BRANCHING, "step:x", {}, "part q. Only what uses the step x is corrected."),
        (CHAIN, "part:x", {"part_alone": "y"}, "part y. You chose to correct part x alone."),
        (CHAIN, "part:x", {}, None),
    ],
    ids=["formula", "step", "alone", "all follow"],
)
def test_the_preview_names_the_parts_that_it_does_not_correct(world, teacher, body, target, more, note):
    text = preview(world, teacher, world.exam(body), "key", "4 * a", target, **more).text
    assert "Nothing has changed yet" in text
    assert f"Not corrected: {note}" in text if note else "Not corrected" not in text
