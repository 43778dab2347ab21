"""How a table is cut into cells, what its feedback says, and how two marks or answers compare."""

from fractions import Fraction

import pytest

import grader
from grader.marking.markers import MARKERS
from grader.marking.markers.table.entries import entries
from grader.marking.markers.table.pairing import nearness
from grader.marking.marks import Mark, Unreadable
from grader.marking.script import Script
from tests.support.making import mark_one
from tests.support.tables import question, table

MARKER = MARKERS["table"]
SQUARE, LIST = table("cells: [[11, 23], [37, 59]]"), table("cells: [11, 23, 37]")
GAPS = table("cells: [[null, null], [null, 23], [37, 59]]")


def verdicts(mark):
    return [cell.verdict for cell in mark.cells]


@pytest.mark.parametrize(
    ("variant", "typed", "cells"),
    [
        (SQUARE, "1;2;\n3;4", "1/2/3/4"),
        (SQUARE, "1;2\n\n \n3;4", "1/2/3/4"),
        (SQUARE, "1,2; ;3,4;", "1,2//3,4/"),
        (SQUARE, "1 2; ; ;3 4;", "1/2/3/4"),
        (SQUARE, "\n\t2\n3\t\n", "/2/3/"),
        (SQUARE, "[\n\t2\n3\t\n]", "/2/3/"),
        (SQUARE, " [ [1,2], [3,4] ] ", "1/2/3/4"),
        (SQUARE, "1 & 2\n3 & 4", "1/2/3/4"),
        (SQUARE, "[ 1 ;2;; 4] kN", "1 kN/2 kN//4 kN"),
        (LIST, "1,000, 2, 3", "1,000/2/3"),
        (LIST, "(1);2;(3)", "(1)/2/(3)"),
        (LIST, "(1;2;3)", "1/2/3"),
        (LIST, "[1 2 3]°C", "1 °C/2 °C/3 °C"),
        (LIST, "1\n2\n3", "1/2/3"),
        (LIST, "1;2;" + "3" * 3996, "1/2/" + "3" * 3996),
        (GAPS, "1\n2, 3", "1/2/3"),
        (GAPS, "1,000\n2, 3", "1,000/2/3"),
        (GAPS, "1\n2;3", "1/2/3"),
        (GAPS, "9;9;9;1;2;3", "1/2/3"),
        (GAPS, "9;9\n9;1\n2;3", "1/2/3"),
    ],
    ids=lambda each: each[:20] if isinstance(each, str) else "",
)
def test_where_a_text_is_cut(variant, typed, cells):
    assert entries(typed, variant.parts["x"].grid, ".") == cells.split("/")


@pytest.mark.parametrize(
    ("variant", "typed", "reason"),
    [
        (LIST, "1;2;" + "3" * 3997, "longer than 4000"),
        (LIST, "1 kN 2", "This needs 3 numbers. Give"),
        (SQUARE, "1;2;3\n4", "This needs 4 numbers, in 2 rows. Give"),
        (SQUARE, "1|2\n3|4;", "This needs 4"),
        (GAPS, "1 2\n3", "This needs 3 numbers, in 3 rows"),
        (GAPS, "1 2 3\n4 5 6", "This needs 3"),
    ],
    ids=lambda each: each[:20] if isinstance(each, str) else "",
)
def test_a_text_of_another_shape_is_refused(variant, typed, reason):
    with pytest.raises(Unreadable, match=reason):
        entries(typed, variant.parts["x"].grid, ".")


def test_a_row_of_one_cell_may_be_given_bare():
    assert mark_one(GAPS, [23, [37, 59]]).verdict == "right"


def test_the_reading_keeps_the_tables_shape():
    assert [mark_one(SQUARE, "1;;3;4").read_as, mark_one(LIST, "1;;3").read_as] == ["(1; –) (3; 4)", "1; –; 3"]
    assert MARKER.read("1;2;3", GAPS.parts["x"], ".").read_as == "(1) (2; 3)"


CHAIN = table("cells: [a, b, c, 500, 700]", "given: {g: 10}\nsteps: {a: 2 * g, b: a + 1, c: a + 3}")
MODES = table("cells: [[1, 1], [2, -1]], scale: any")
EMPTY = " An empty cell is not taken as 0."


@pytest.mark.parametrize(
    ("variant", "typed", "summary"),
    [
        (LIST, "11;999;999", "Of the 3 cells, 1 is right."),
        (LIST, "11;23;", "Of the 3 cells, 2 are right and 1 is empty." + EMPTY),
        (CHAIN, "47;48;50;500;700", "Of the 5 cells, 2 are right and 2 follow through."),
        (CHAIN, "47;48;;;700", "Of the 5 cells, 1 is right, 1 follows through and 2 are empty." + EMPTY),
        (MODES, "1;1;2;7", "Of the 2 columns, 1 is right."),
        (table("cells: [1, 2], scale: any"), "1;7", ""),
        (table("cells: [1, 2], scale: any"), "0;0", "A vector of zeros has no direction."),
        (table("cells: [1, 2], say: Good."), "1;2", "Good."),
        (table("cells: [1, 2], partial_credit: false"), "77;77", "Of the 2 cells, 0 are right."),
    ],
)
def test_the_feedback_begins_with_a_count(variant, typed, summary):
    assert mark_one(variant, typed).feedback.partition("  \n")[0] == summary


@pytest.mark.parametrize(
    ("typed", "start"),
    [
        ("-11;23;37;59;71", "**Entry 1:** The size"),
        ("-11;-23;-37;59;71", "**Entry 1; Entry 2; Entry 3:** The size"),
        ("-11;-23;-37;-59;71", "**Entry 1; Entry 2 and 2 more:** The size"),
        ("-11;-23;-37;-59;-71", "The size"),
    ],
)
def test_cells_with_the_same_remark_share_a_line(typed, start):
    _, remark = mark_one(table("cells: [11, 23, 37, 59, 71]"), typed).feedback.split("  \n")
    assert remark.startswith(start) and "\\" not in remark


def test_unreadable_cells_come_first_and_there_are_at_most_six_remarks():
    lines = mark_one(table("cells: [11, 1, 2, 3, 4, 5, 6, 7]"), "-11" + ";?" * 7).feedback.split("  \n")
    assert [line[:9] for line in lines[1:]] == [f"Entry {number}\\:" for number in range(2, 8)]


def test_a_table_with_nothing_readable_names_two_cells_and_counts_the_rest():
    one, two, three = (mark_one(LIST, typed) for typed in (";?;", "?;?;", "?;?;?"))
    reason = one.feedback.removeprefix("Entry 2: ")
    assert (verdicts(one), two.feedback) == (["blank", "invalid", "blank"], f"Entry 1: {reason} Entry 2: {reason}")
    assert three.feedback == f"{two.feedback} In all, 3 cells could not be read."


def test_a_table_that_is_sent_back_says_nothing_of_its_other_cells():
    assert verdicts(mark_one(LIST, "11;?;-37").sent_back()) == ["blank", "invalid", "blank"]


def test_an_authors_mistake_is_likelier_than_a_slip_and_then_the_commoner_cause():
    made = table("cells: [11, 23, 37, a]", "given: {g: 10}\nsteps: {a: 7 * g}\nmistakes: {own: {replace: {a: 3 * g}}}")
    assert mark_one(made, "1100;-23;-37;30").mistakes == ("own", "slip:sign", "slip:power-of-ten")


def test_with_no_partial_credit_a_carried_table_earns_the_carried_credit():
    made = question("steps: {a: '20'}\nparts: {a: a, x: {type: table, cells: [a + 1, 5], partial_credit: false}}")
    assert grader.mark(made.variant(), {"a": "30", "x": "31;5"}, carried=0.5)["x"].fraction == Fraction(1, 2)


@pytest.mark.parametrize(
    ("fields", "typed", "slip"),
    [
        ("cells: [37, 11, 23]", "23;37;11", "slip:order"),
        ("cells: [[11, 23, 37]]", "23;37;11", "slip:order"),
        ("cells: [11, 23, 37]", "23;11;71", None),
        ("cells: [11, 23, 37]", "23;11;", None),
        ("cells: [11, 23, 37]", "11;23;37", None),
        ("cells: [11, 23, 37], scale: any", "23;11;37", None),
        ("cells: [{answer: '11 [kN]', unit: kN}, {answer: '23 [mm]', unit: mm}]", "23;11", None),
        ("cells: [[11, 23], [37, 59]]", "11;37;23;71", None),
        ("cells: [[11, 23, 37], [59, 71, 83]]", "11;37;71;23;59;83", None),
    ],
)
def test_places_are_blamed_only_when_every_value_is_right(fields, typed, slip):
    mark = mark_one(table(fields), typed)
    assert (mark.mistake, "another order" in mark.feedback) == (slip, bool(slip))


@pytest.mark.parametrize(
    ("value", "key", "expected"), [(2, 4, 0.5), (-8, -4, 0.5), (-2, 4, 0.495), (0, 4, 0), (4, 0, 0), (0, 0, 1)]
)
def test_nearness_is_the_ratio_of_sizes_and_a_little_less_for_the_other_sign(value, key, expected):
    assert nearness(value, key) == pytest.approx(expected)


VECTOR = question("""
    given: {g: 10}
    steps: {a: 2 * g, b: a + 10}
    parts:
      a: a
      x: {type: table, scale: any, cells: [a, b, 5]}
      y: b + 1
    mistakes:
      less: {say: Add it., replace: {b: a - 10}}
""").variant()


def test_a_vector_is_carried_or_diagnosed_as_a_whole():
    carried, mistaken = grader.mark(VECTOR, {"a": "40", "x": "8;10;1"})["x"], mark_one(VECTOR, "4;2;1")
    assert [(cell.verdict, cell.read_as) for cell in carried.cells] == [("carried", each) for each in ("8", "10", "1")]
    assert (mistaken.mistakes, mistaken.feedback) == (("less",), "Likely cause: Add it.")
    assert "all its entries" in mark_one(VECTOR, "4;6;").feedback


@pytest.mark.parametrize(("vector", "later", "verdict"), [("20;50;5", "51", "carried"), ("40;60;10", "61", "wrong")])
def test_only_a_wrong_vector_is_followed_through(vector, later, verdict):
    assert grader.mark(VECTOR, {"x": vector, "y": later})["y"].verdict == verdict


def better(fields, typed, first, second):
    """The mark that stands when `typed` is judged by two keys."""
    one, other = (table(f"cells: {cells}, {fields}") for cells in (first, second))
    script = Script(one, False, Fraction(1))
    return MARKER.better(mark_one(one, typed), mark_one(other, typed), one.parts["x"], script)


def test_a_further_key_adds_its_right_cells_to_those_of_the_first():
    mark = better("", "11;23;-37", "[11, 71, 37]", "[71, 23, 71]")
    assert (verdicts(mark), mark.mistakes) == (["right", "right", "wrong"], ("slip:sign",))
    assert better("", "23;11", "[11, 23]", "[71, 71]").mistakes == ("slip:order",)


@pytest.mark.parametrize(
    ("fields", "first", "second", "fraction"),
    [
        ("order: any", "[11, 71, 83]", "[23, 71, 83]", "1/3"),
        ("order: any", "[11, 71, 83]", "[23, 37, 83]", "2/3"),
        ("order: any", "[11, 23, 83]", "[37, 71, 83]", "2/3"),
        ("scale: any", "[1, 1, 1]", "[22, 46, 74]", "1"),
    ],
)
def test_free_answers_take_the_better_key_whole(fields, first, second, fraction):
    assert better(fields, "11;23;37", first, second).fraction == Fraction(fraction)


def test_free_columns_are_never_taken_from_two_keys():
    assert better("scale: any", "1;1;2;3", "[[1, 1], [2, 7]]", "[[1, 1], [7, 3]]").fraction == Fraction(1, 2)


def test_a_mark_with_no_cells_is_never_merged():
    whole, bare = mark_one(LIST, "11;23;37"), Mark("invalid")
    assert [MARKER.better(*pair, LIST.parts["x"], None) for pair in ((whole, bare), (bare, whole))] == [whole, bare]


@pytest.mark.parametrize(
    ("fields", "one", "other", "is_same"),
    [
        ("", "1;", "1;", True),
        ("", ";2", "1;2", False),
        ("", "1;2", "2;4", False),
        ("", "1;2", "1;2.000001", False),
        ("order: any", ";2", "2;", True),
        ("order: any", "1;2", "2;4", False),
        ("scale: any", "0;2", "0;5", True),
        ("scale: any", "1;2", "2;1", False),
    ],
)
def test_which_tables_only_repeat_another(fields, one, other, is_same):
    part = table(f"cells: [3, 4], {fields}").parts["x"]
    assert MARKER.is_same(MARKER.read(one, part, "."), MARKER.read(other, part, "."), part) is is_same


def test_columns_that_each_have_their_own_multiple_repeat_an_answer():
    part = MODES.parts["x"]
    assert MARKER.is_same(MARKER.read("1;1;2;3", part, "."), MARKER.read("2;5;4;15", part, "."), part)


@pytest.mark.parametrize(
    ("fields", "tallies"),
    [("", [(0, 8), (1, "")]), ("order: any", [(1, 0.8), (0, "")]), ("scale: any", [(0, ""), (1, "")])],
)
def test_each_box_is_counted_against_the_cell_that_it_answers(fields, tallies):
    made = table(f"cells: [10, 100], {fields}")
    assert MARKER.tally_cells(MARKER.read("80;", made.parts["x"], "."), made.parts["x"], made) == tallies


def test_a_wrong_vector_that_no_mistake_gives_has_no_cause():
    assert mark_one(VECTOR, "1;1;1").mistakes == ()


def test_a_negative_multiple_on_the_edge_of_the_ranges_is_right():
    assert mark_one(table("cells: [1, 3], scale: any, tolerance: 0"), "-0.1;-0.3").verdict == "right"


def test_of_two_free_answers_that_earn_the_same_the_first_stands():
    assert verdicts(better("order: any", "11;23", "[11, 71]", "[23, 71]")) == ["right", "wrong"]


def test_blank_lines_around_a_table_and_between_its_rows_are_no_cells():
    grid = SQUARE.parts["x"].grid
    assert entries("1 2\r \r3 4", grid, ".") == entries("\r\n[1;2\n3;4]\r\n", grid, ".") == list("1234")
