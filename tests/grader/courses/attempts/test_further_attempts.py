"""Nobody gets their own numbers or pool question again while others remain."""

import re

from grader.courses.assignments import building
from grader.courses.attempts import sitting
from tests.support.world import DOUBLE, FIXED

TEN_SETS = DOUBLE.replace("to: 999", "to: 110")


def sit_again_and_again(world, student, quiz, times):
    """The first page of each attempt."""
    for number in range(1, times + 1):
        yield student.post(f"/assignments/{quiz.id}/start", number=number).text
        sitting.finish(world.db, world.attempts()[-1])


def test_ten_sets_of_values_last_ten_attempts_and_then_come_round_evenly(world, as_):
    quiz = world.assignment(TEN_SETS, attempts=None)
    for _ in range(8):  # That classmates hold most of the sets must not bring a student's own back.
        world.start(quiz, world.student())
    pages = sit_again_and_again(world, as_(world.student()), quiz, 14)
    numbers = [int(re.search(r"Start from (\d+) mm", page)[1]) for page in pages]
    assert sorted(numbers[:10]) == list(range(101, 111))
    assert len(set(numbers[10:])) == 4


def test_a_pool_of_three_lasts_three_attempts(world, as_):
    quiz, words = world.assignment(published=False, attempts=None), ["Alpha", "Beta", "Gamma"]
    pool = [world.publish(FIXED.replace("How much?", f"{word}?")) for word in words]
    building.add_questions(world.db, quiz, pool, as_pool=True)
    world.change(quiz, published=True)
    for _ in range(2):
        pages = sit_again_and_again(world, as_(world.student()), quiz, 6)
        asked = [re.search("|".join(words), page)[0] for page in pages]
        assert sorted(asked[:3]) == sorted(asked[3:]) == words
