"""Marking a table, vector or matrix. Every expected value is worked by hand."""

import random
from fractions import Fraction
from itertools import permutations

import numpy as np
import pytest

import grader
from grader.marking.markers import MARKERS
from grader.marking.markers.table.pairing import best_pairing
from quizbank.prose.markdown import to_html
from tests.support.making import mark_one
from tests.support.tables import FIXED, example, question, table

LETTERS = {"right": "R", "carried": "C", "wrong": "W", "blank": "B", "invalid": "I"}


def cells(mark):
    return "".join(LETTERS[cell.verdict] for cell in mark.cells)


@pytest.fixture(scope="module")
def fixed():
    return question(FIXED).variant()


@pytest.mark.parametrize(
    ("typed", "verdicts", "verdict", "fraction"),
    [
        ("21;-3;7;0", "RRRR", "right", 1),
        ("21000 N;−3 kN;14/2;zero", "RRRR", "right", 1),
        ("21;3;7;0", "RWRR", "partial", "3/4"),
        ("21;-3;7;", "RRRB", "partial", "3/4"),
        ("21;what;7;0", "RIRR", "partial", "3/4"),
        ("21;3 m;7;0", "RIRR", "partial", "3/4"),
        (r"21;1\;2;7;0", "RIRR", "partial", "3/4"),
        ("30;-3;10;0", "CRWR", "partial", "3/4"),
        ("21;-3;10;0", "RRWR", "partial", "3/4"),
        ("1;1;1;1", "WWWW", "wrong", 0),
        ("1;?;;", "WIBB", "wrong", 0),
        (";?;;", "BIBB", "invalid", 0),
        (" ; ;;", "", "blank", 0),
        ("21;-3;7", "", "invalid", 0),
    ],
)
def test_each_cell_earns_its_share_and_under_gate_all_or_nothing(fixed, typed, verdicts, verdict, fraction):
    mark = mark_one(fixed, typed)
    assert (cells(mark), mark.verdict, mark.fraction) == (verdicts, verdict, Fraction(fraction))
    gate = mark_one(fixed, typed, scheme="gate")
    assert (gate.verdict, gate.fraction) == (verdict.replace("partial", "wrong"), verdict == "right")
    assert "C" not in cells(gate)


@pytest.mark.parametrize(
    "response",
    [
        "21, -3; 7, 0",
        "21,-3;7,0",
        "21, -3, 7, 0",
        "[21 -3; 7 0]",
        "[[21, -3], [7, 0]]",
        "[[21,-3];[7,0]]",
        "[[21000, -3000], [7000, 0]] N",
        "{{21,-3},{7,0}}",
        "(21; -3) (7; 0)",
        "21\t-3\r\n7\t0\r\n",
        "21 kN | -3 kN\n7 kN | 0",
        "21,000 N, -3 kN; 7 kN, 0",
        "(42/2);-3;7;(0)",
        [21, -3, 7, 0],
        [[21, "-3 kN"], (7.0, 0)],
        np.array([[21.0, -3], [7, 0]]),
    ],
    ids=repr,
)
def test_a_whole_table_can_be_given_in_the_usual_ways(fixed, response):
    assert mark_one(fixed, response).verdict == "right"


def test_a_wrong_shape_is_not_poured_into_the_cells():
    wide = table("cells: [[1, 2, 3], [4, 5, 6]]")
    mark = mark_one(wide, [[1, 2], [3, 4], [5, 6]])
    assert (mark.verdict, mark.feedback[:33]) == ("invalid", "This needs 6 numbers, in 2 rows. ")


def test_a_decimal_comma_is_never_taken_to_part_cells():
    vector = table("cells: [2.246, 1.5]")
    for response in ("2,246;1,5", "2,246, 1,5", "[2,246 1,5]", [2.246, 1.5], vector.keys["x"].written(",")):
        assert mark_one(vector, response, decimal_mark=",").verdict == "right", response
    assert mark_one(table("cells: [1, 5]"), "1,5", decimal_mark=",").verdict == "invalid"


def test_the_key_is_marked_right_as_text_and_as_a_value_with_gaps():
    bar = example("stepped-bar")
    key = bar.keys["segments"]
    assert key.value == [[None, 60, 60], [None, 30, 50], [None, None, 40]]
    assert key.text == "60 kN; 60 MPa; 30 kN; 50 MPa; 40 MPa"
    assert {mark_one(bar, each, "segments").verdict for each in (key.value, key.text)} == {"right"}


def test_a_mistake_is_named_once_and_followed_through_to_cells_and_later_parts():
    marks = grader.mark(example("stepped-bar"), {"segments": "30;30;20;33.3;40", "peak": "40"}, carried=0.5)
    mark = marks["segments"]
    assert (cells(mark), mark.fraction, mark.mistakes) == ("WCWCR", Fraction(2, 5), ("own-load-only",))
    assert mark.feedback.count("A segment carries") == 1
    assert "**Segment AB, Force; Segment BC, Force:** Likely cause" in mark.feedback
    assert marks["peak"].verdict == "carried"


def test_a_table_that_follows_from_an_earlier_part_is_carried():
    made = question(FIXED.replace("parts:\n", "parts:\n  s: s\n")).variant()
    mark = grader.mark(made, {"s": "10", "x": "30;-3;10;0"}, carried=0.5)["x"]
    assert (cells(mark), mark.verdict, mark.fraction) == ("CRCR", "carried", Fraction(3, 4))


def test_an_error_is_carried_down_a_long_chain_whatever_else_is_wrong():
    steps = "".join(f"  s{n}: s{n - 1} + {n}\n  u{n}: u{n - 1} * 2\n" for n in range(1, 13))
    rows = ", ".join(f"[s{n}, u{n}]" for n in range(12, 0, -1))
    made = table(f"cells: [{rows}]", f"given: {{s0: 100, u0: 1}}\nsteps:\n{steps}")
    typed = [[150 + n * (n + 1) // 2, 7 * 5**n] for n in range(12, 0, -1)]
    assert cells(mark_one(made, typed)) == "CW" * 11 + "WW"


def test_all_or_nothing_says_why_right_cells_earn_nothing():
    mark = mark_one(table("cells: [1, 2], partial_credit: false"), "1;3")
    assert (cells(mark), mark.verdict, mark.fraction) == ("RW", "wrong", 0)
    assert "only when all are right" in mark.feedback


def test_each_cell_keeps_its_own_range_and_rounding():
    made = table(
        "tolerance: 10%, cells: [[100, {answer: 100, tolerance: 1%}, {accept: 43 to 45}, "
        "{answer: -2, sign: ignore}, {answer: 1.234, decimals: 1, precision: required}]]"
    )
    assert cells(mark_one(made, "109;101;45;2;1.2")) == "RRRRR"
    assert cells(mark_one(made, "111;102;45.1;3;1.23")) == "WWWWI"


def test_a_computed_zero_accepts_what_rounding_leaves_and_a_written_one_does_not():
    made = table("cells: [[a, a - b, 0]]", "given: {a: 50, b: 50}")
    assert [cells(mark_one(made, f"50;{n};{n}")) for n in (0, -0.04, 0.06)] == ["RRR", "RRW", "RWW"]


@pytest.mark.parametrize(
    ("fields", "typed", "slip"),
    [("cells: [[1, 2], [3, 4]]", "1;3;2;4", "slip:transposed"), ("cells: [1, 2, 7]", "7;2;1", "slip:order")],
)
def test_right_values_in_the_wrong_places_are_recognised(fields, typed, slip):
    assert mark_one(table(fields), typed).mistakes == (slip,)


def test_what_a_student_types_stays_text_in_the_feedback(fixed):
    shown = to_html(mark_one(fixed, "21;3 [x](y)*$a$*;7;0").feedback, inline=True)
    assert "Top, Right" in shown
    assert not any(tag in shown for tag in ("<a", "<em", "<math"))


@pytest.mark.parametrize(
    ("typed", "verdicts"), [("5;2;2", "RRR"), ("2;5;2", "RRR"), ("5;5;2", "WRR"), ("2;2;2", "RRW"), (";;2", "BBR")]
)
def test_in_any_order_each_key_counts_once(typed, verdicts):
    assert sorted(cells(mark_one(table("cells: [2, 2, 5], order: any"), typed))) == sorted(verdicts)


def test_in_any_order_overlapping_ranges_are_shared_out_for_the_student():
    # 10.5 suits both keys, and 9.2 only the first.
    assert cells(mark_one(table("cells: [10, 11], tolerance: 10%, order: any"), "10.5;9.2")) == "RR"


def test_in_any_order_rows_move_whole():
    points = table("cells: [[1, 10], [2, 20]], order: any")
    assert [mark_one(points, typed).fraction for typed in ("2;20;1;10", "1;20;2;10")] == [1, Fraction(1, 2)]


def test_in_any_order_errors_are_followed_and_diagnosed():
    body = "given: {a: 3}\nsteps: {r: 2 * a}\nparts:\n  r: r\n  x: {type: table, order: any, cells: [1 + r, 1 - r]}"
    made = question(body).variant()
    assert cells(grader.mark(made, {"r": "2", "x": "-1;3"})["x"]) == "CC"
    assert mark_one(made, "5;7").mistakes == ("slip:sign",)


def test_the_pairing_is_as_good_as_trying_every_order():
    dice = random.Random(1)
    for size in range(1, 6):
        worth = [[dice.random() for _ in range(size)] for _ in range(size)]
        totals = {order: sum(map(list.__getitem__, worth, order)) for order in permutations(range(size))}
        assert best_pairing(worth) == max(totals, key=totals.get)


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("2;-1;0", "right"),
        ("-0.894;0.447;0", "right"),
        ("2/sqrt(5);-1/sqrt(5);0", "right"),
        ("2e-9;-1e-9;0", "right"),
        ("2;1;0", "wrong"),
        ("2;-1.05;0", "wrong"),
        ("2e-9;-1e-9;1e-9", "wrong"),
        ("2;0;0", "wrong"),
        ("0;0;0", "wrong"),
        ("2;-1;", "wrong"),
    ],
)
def test_a_vector_in_any_multiple_is_right_or_wrong_as_a_whole(typed, verdict):
    mark = mark_one(table("cells: [6, -3, 0], scale: any"), typed)
    assert (mark.verdict, mark.fraction, "R" in cells(mark)) == (verdict, verdict == "right", verdict == "right")


def test_each_column_of_a_matrix_has_a_multiple_of_its_own():
    modes = table("cells: [[1, 1], [2, -1]], scale: any")
    assert [cells(mark_one(modes, typed)) for typed in ("3;-1;6;1", "3;1;6;1")] == ["RRRR", "RWRW"]


def test_an_eigenvector_follows_from_a_wrong_eigenvalue():
    # With 7 for 5, the vector (λ − d, b) is (10, 4).
    marks = grader.mark(example("eigenvalues"), {"values": "-5;7", "vector": "5;2"})
    assert (cells(marks["values"]), marks["vector"].verdict) == ("RW", "carried")


@pytest.mark.parametrize(
    ("fields", "other", "same"),
    [
        ("", "1000 N;2.0", True),
        ("", "2;1", False),
        ("", "1;", False),
        ("order: any", "2;1", True),
        ("scale: any", "-2;-4", True),
    ],
)
def test_the_same_answer_in_another_form_is_no_new_try(fields, other, same):
    part, marker = table(f"cells: [3, 4], unit: kN, {fields}").parts["x"], MARKERS["table"]
    assert marker.is_same(marker.read("1;2", part, "."), marker.read(other, part, "."), part) == same


@pytest.mark.slow
def test_any_text_gets_a_verdict_that_agrees_with_its_marks(fixed):
    dice = random.Random(2)
    pieces = [*";;;;;;,|[]()\n\\ ", "21", "-3", "7", "0", "1e308", "1e-320", "kN", "10", "\0", "½"]
    others = [table(f"cells: [[21, -3], [7, 0]], {free}: any") for free in ("order", "scale")]
    allowed = {"right": lambda f: f == 1, "partial": lambda f: 0 < f < 1, "carried": lambda f: f > 0}
    for _ in range(1500):
        boxes = ("".join(dice.choices(pieces[6:], k=dice.choice([0, 1, 1, 2]))) for _ in range(4))
        text = dice.choice([";".join(boxes), "".join(dice.choices(pieces, k=dice.randrange(14)))])
        mark = mark_one(dice.choice([fixed, *others]), text)
        assert allowed.get(mark.verdict, lambda f: f == 0)(mark.fraction), text


def test_a_count_in_a_cell_must_be_exact():
    made = table("cells: [ceil(a), a, floor(a / 9999)]", "given: {a: 1412.5}")
    assert [cells(mark_one(made, typed)) for typed in ("1413;1410;0", "1412;1400;0.1")] == ["RRR", "WRW"]


LISTS = """
    given: {a: 1}
    steps: {k: 2 * a}
    parts:
      k: k
      x: {type: table, answer: 'matmul([[k, 0], [0, 3]], [[1, 2], [3, 4]])'}
      y: 'trace(matmul([[k, 0], [0, 3]], [[1, 2], [3, 4]]))'
"""


@pytest.mark.parametrize(
    ("k", "x", "y", "verdicts", "last"),
    [
        (2, [[2, 4], [9, 12]], 14, "RRRR", "right"),
        (5, [[5, 10], [9, 12]], 17, "CCRR", "carried"),
        (2, [[2, 4], [9, 20]], 22, "RRRW", "carried"),
        (2, [[2, 7], [9, 12]], 17, "RWRR", "wrong"),
    ],
)
def test_errors_are_followed_into_a_matrix_and_out_of_it(k, x, y, verdicts, last):
    marks = grader.mark(question(LISTS).variant(), {"k": k, "x": x, "y": y})
    assert (cells(marks["x"]), marks["y"].verdict) == (verdicts, last)


def test_a_running_total_goes_on_from_the_students_own():
    made = table("answer: 'cumsum([a, 3, 4, 5])'", "given: {a: 2}")
    assert [cells(mark_one(made, typed)) for typed in ("2;6;10;15", "2;6;9;15", "2;6;;15")] == ["RWCC", "RWRW", "RWBC"]


def test_temperatures_are_converted_and_followed_through_on_their_scale():
    made = table(
        "unit: degC, cells: [[T2, T2 + dT, 0, -5, show T1]]",
        "given: {T1: 20 degC, dT: 30 delta_degC}\nsteps: {T2: {formula: T1 + dT, unit: degC}}",
    )
    assert made.keys["x"].value == [50, 80, 0, -5, None]
    assert cells(mark_one(made, "323.15 K;176 °F;273.15 K;23 °F")) == "RRRR"
    assert cells(mark_one(made, "0;30;0 K;-5 K")) == "WCWW"


def test_a_heading_tells_how_its_cells_are_read():
    made = table("cells: [[35, 0.35, -12]], columns: ['Efficiency (%)', Ratio, {unit: kN, positive: tension}]")
    assert cells(mark_one(made, "35%;35%;12 kN (compression)")) == "RRR"


def test_keys_can_be_shown_as_fractions_and_typed_back():
    made = table("answer: 'inverse([[3, 0], [1, 2]])', show: fraction")
    assert made.keys["x"].text == "1/3; 0; −1/6; 1/2"
    assert mark_one(made, made.keys["x"].text).verdict == "right"


def test_one_slip_in_a_schedule_costs_one_cell():
    answers = {"schedule": [[2, -6], [6, -3], [12, 2], [20, -3]], "flow": 10}
    marks = grader.mark(example("shortest-job-first"), answers)
    assert (cells(marks["schedule"]), marks["flow"].verdict) == ("RRWCCCCC", "carried")
