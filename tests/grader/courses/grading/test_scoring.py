"""Marks under corrections, and when they are stored. The chain's answers are x = 20 and y = 60."""

from fractions import Fraction

import pytest

from grader.courses.attempts import sitting
from grader.courses.grading import corrections, scoring
from grader.courses.grading.corrections import LIFTS
from grader.courses.grading.policies import Policy
from grader.courses.grading.responses import Typed, Work, work_in
from grader.errors import Refused
from grader.store.database import writing
from grader.store.tables import Assignment, Attempt, Correction, ReviewCard
from tests.support.making import question
from tests.support.stopped_clock import NOON, at
from tests.support.world import CHAIN, FIXED


class Marking:
    """One sheet, set for 10 marks, whose parts are worth 5 each."""

    def __init__(self, world):
        self.db, self.sheet = world.db, world.start(world.exam(CHAIN), world.student()).sheets[0]
        self.sheet.marks = Fraction(10)

    def fix(self, kind, sheet_id=None, lifts=True, **details):
        where = {"item_id": self.sheet.item_id, "version": self.sheet.version, "sheet_id": sheet_id}
        return Correction(kind=kind, details=details | {LIFTS: lifts and not sheet_id}, **where)

    def by_hand(self, fraction, **details):
        return self.fix("override", self.sheet.id, part="x", fraction=fraction, **details)

    def marked(self, x, *fixes, finished=True):
        work = Work({"x": Typed(x, NOON)})
        return scoring.Rulebook(self.db, fixes).mark(self.sheet, work, Policy(False), finished=finished)

    def score(self, *arguments, **options):
        return self.marked(*arguments, **options).score


@pytest.fixture
def one(world):
    return Marking(world)


def test_an_unchecked_sheet_has_a_score_only_once_it_is_finished_or_staff_give_one(one):
    assert (one.score("20"), one.score("20", finished=False)) == (5, None)
    assert one.score("20", one.by_hand("1/5"), finished=False) == 1
    assert one.score("1", one.fix("all", part="y"), finished=False) == 5
    assert one.score("1", one.fix("all"), finished=False) == one.score("1", one.fix("all", part="")) == 10
    assert (one.marked("20").dropped, one.marked("20", one.fix("drop")).dropped) == (False, True)


def test_an_accepted_answer_earns_the_marks_and_changes_no_other(one):
    accept = one.fix("accept", part="x", text="30")
    assert [one.score(x, accept) for x in ("20", "30", "25")] == [5, 5, 0]
    assert one.marked("-20", accept).outcome == one.marked("-20").outcome


def test_a_mark_set_by_hand_is_for_one_sheet_and_the_newest_stands(one):
    assert one.score("20", one.by_hand("1/5"), one.by_hand("2/5")) == 2
    assert one.score("20", one.fix("override", one.sheet.id + 1, part="x", fraction="0")) == 5
    assert one.marked("20", one.by_hand("1/5")).unaided == {"x": 1, "y": 0}
    assert [one.score(x, one.by_hand("1/5", at_least=True)) for x in ("1", "20")] == [1, 5]


def test_a_lowered_mark_gives_way_only_to_a_later_regrade_that_gives_this_answer_more(one):
    lowered, accept = one.by_hand("1/5"), one.fix("accept", part="x", text="30")
    assert [one.score(x, lowered, accept) for x in ("30", "20", "1")] == [5, 1, 1]
    assert one.score("30", accept, lowered) == 1
    assert one.score("30", accept, lowered, one.fix("accept", part="x", text="40")) == 1
    assert one.score("30", lowered, one.fix("accept", part="x", text="30", lifts=False)) == 1
    assert one.score("20", lowered, one.fix("all", part="y")) == 1 + 5
    assert one.score("20", one.fix("all", part="x"), lowered, one.fix("all", part="x")) == 5
    assert one.score("20", one.fix("all", part="x"), lowered, one.fix("all", part="")) == 10
    assert one.score("20", one.fix("all", part="x"), lowered, one.fix("all")) == 10


def test_the_rules_say_what_a_part_is_worth_and_which_corrections_bear_on_a_sheet(one):
    fixes = [one.fix("drop"), one.by_hand("0"), one.fix("override", one.sheet.id + 1, part="x", fraction="0")]
    rules = corrections.rules_for(one.db, one.sheet.version, fixes)
    assert (rules.worth("x", Fraction(10)), rules.reasons_for(one.sheet.id)) == (5, fixes[:2])


def test_only_a_new_formula_or_version_makes_a_corrected_key(one):
    assert corrections.corrected_keys(one.db, [one.fix("all"), one.fix("drop")]) == {}
    with pytest.raises(Refused, match="no such part"):
        one.score("20", one.fix("all", part="z"))


@pytest.mark.parametrize(
    ("sheets", "total"),
    [
        ([(1, 2, False), (None, 3, False), (5, 5, True)], (1, 5)),
        ([(None, 2, False), (None, 3, False)], (None, 5)),
        ([(0, 2, False)], (0, 2)),
        ([(2, 2, True)], (0, 0)),
    ],
)
def test_a_dropped_sheet_adds_nothing_and_no_marks_at_all_is_not_zero(sheets, total):
    assert scoring.totals(sheets) == total


def test_an_attempt_that_the_clock_closed_is_marked_when_its_grace_ends(watch, world):
    attempt = world.start(world.exam(FIXED, seconds=60), world.student())
    sitting.save_form(world.db, attempt.sheets[0], {"x": "60"})
    watch.set(seconds=60)
    sitting.finish(world.db, attempt)
    scoring.bring_up_to_date(world.db, attempt)
    assert (world.fresh(attempt).score, attempt.mark_after) == (None, at(seconds=90))
    watch.set(seconds=91)
    scoring.bring_up_to_date(world.db, attempt)
    assert (world.fresh(attempt).score, attempt.mark_after) == (1, None)


def add_marks_to_all(other, attempt):
    sheet = attempt.sheets[0]
    where = {"course_id": attempt.course_id, "assignment_id": attempt.assignment_id, "item_id": sheet.item_id}
    other.add(Correction(**where, version=sheet.version, kind="all", details={}, reason="r"))
    other.get(Attempt, attempt.id).changes += 1


def add_a_try(other, attempt):
    assignment = other.get(Assignment, attempt.assignment_id)
    assignment.tries, assignment.revision = 2, assignment.revision + 1


def store_a_mark(other, attempt):
    theirs = other.get(Attempt, attempt.id)
    theirs.score, theirs.mark_after = Fraction(1), None


@pytest.mark.parametrize("meanwhile", [add_marks_to_all, add_a_try, store_a_mark])
def test_marks_that_are_overtaken_while_being_worked_out_are_not_stored(world, monkeypatch, meanwhile):
    world.assignment(published=False)
    attempt = world.start(world.assignment(FIXED, FIXED, tries=1, try_penalty=Fraction(0)), world.student())
    sitting.save_form(world.db, attempt.sheets[0], {"x": "1"})
    sitting.check(world.db, attempt.sheets[0])
    sitting.save_form(world.db, attempt.sheets[0], {"x": "60"})
    sitting.finish(world.db, attempt)

    def overtaken_once(*arguments):
        monkeypatch.setattr(scoring, "work_in", work_in)
        with world.database.session() as other, writing(other):
            meanwhile(other, attempt)
        return work_in(*arguments)

    monkeypatch.setattr(scoring, "work_in", overtaken_once)
    scoring.bring_up_to_date(world.db, attempt)
    assert world.fresh(attempt).score == 1


def test_the_kinds_of_correction_keep_the_names_under_which_they_are_stored():
    assert list(corrections.Fix) == ["key", "version", "accept", "all", "drop", "override"]


def test_a_parts_keys_are_its_own_and_then_those_accepted_for_it(one):
    fixes = one.fix("accept", part="x", text="30"), one.fix("accept", part="y", text="70")
    keys = corrections.rules_for(one.db, one.sheet.version, fixes).keys_for("x", one.sheet.drawn)
    assert [(key.accepts(20), key.accepts(30)) for key in keys] == [(True, False), (False, True)]


def test_options_are_dealt_again_only_around_a_corrected_key():
    variant = question(FIXED).draw(1, as_choice=["x"])
    corrected = question(FIXED.replace("60", "7777"))
    assert corrections.offering_the_key(variant, None, "seed") is variant
    assert any(
        7700 < each < 7850 for each in map(float, corrections.offering_the_key(variant, corrected, "seed").offered["x"])
    )


def test_only_finished_practice_comes_round_for_review(world):
    attempt = world.start(world.exam(FIXED), world.student())
    sitting.save_form(world.db, attempt.sheets[0], {"x": "60"})
    sitting.finish(world.db, attempt)
    same = {name: getattr(attempt.sheets[0], name) for name in ("version", "position", "drawn", "fingerprint", "marks")}
    practice = sitting.create(world.db, Attempt(user_id=attempt.user_id, kind="practice", mark_after=NOON), [same])
    for each in (attempt, practice):
        scoring.bring_up_to_date(world.db, each)
    assert world.db.query(ReviewCard).count() == 0
    sitting.finish(world.db, practice)
    scoring.bring_up_to_date(world.db, practice)
    assert world.db.query(ReviewCard).count() == 1


def test_corrections_and_checks_are_read_only_for_their_own_assignment_and_attempt(world):
    first, second = (world.start(world.assignment(FIXED), world.student()) for _ in range(2))
    for attempt in (first, second):
        sitting.save_form(world.db, attempt.sheets[0], {"x": "1"})
        sitting.check(world.db, attempt.sheets[0])
    with writing(world.db):
        add_marks_to_all(world.db, first)
    assert [len(scoring.corrections_in_force(world.db, each.assignment_id)) for each in (first, second)] == [1, 0]
    assert list(work_in(world.db, second)) == [second.sheets[0].id]
