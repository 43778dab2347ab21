"""Answering as a student, without the pages."""

from grader.courses.attempts import sitting

RIGHT, HALF = {"x": "20", "y": "60"}, {"x": "20", "y": "1"}
"""Answers to the world's CHAIN."""


def letter_of(world, sheet, words):
    return "ABCD"[[option.text for option in world.variant(sheet).parts["x"].options].index(words)]


def hand_in(world, assignment, member, answers, number=1):
    attempt = world.start(assignment, member, number)
    sitting.save_form(world.db, attempt.sheets[0], answers)
    sitting.finish(world.db, attempt)
    sitting.settle(world.db, attempt)
