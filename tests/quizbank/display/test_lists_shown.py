"""Lists in a question's text, and the new functions in its worked solution."""

import pytest
from bs4 import BeautifulSoup

from quizbank import QuestionError
from quizbank.display.passage import Passage
from quizbank.display.solution import solution
from tests.support.making import question

GIVENS = """
given:
  job: [A, '$B_1$', 'C|D']
  p: '[3, -7, 4] day'
  T: '[20, 30, 70] degC'
  a: '[30, 45] deg'
  K: '[[2, 1, 0], [1, 2, 5]] kN'
  A: [[2, 1], [1, 2]]
  v: '[3, 4] mm'
  P: 1 bar
"""


def variant(body):
    return question(f"{GIVENS}{body}\nparts: {{x: {{answer: '1'}}}}", 2).variant()


def shown(text):
    return Passage(made := variant("text: |\n  " + text.replace("\n", "\n  ")), made.question.text)


def cells(text):
    rows = BeautifulSoup(shown(text).__html__(), "html.parser").select("tr")
    return [[cell.get_text() for cell in row.select("th, td")] for row in rows]


def test_in_a_sentence_and_in_maths():
    assert str(shown("[[p]]; [[a]]; $[[p]]$; [[at(T, 2)]]; [[sort(p)]]")) == (
        "3, −7, 4 days; 30°, 45°; [3, −7, 4] days; 30 °C; −7, 3, 4 days"
    )
    for text in ("[[K]]", "$K = [[K]]$", "$[[A]]^2$"):
        assert len(BeautifulSoup(shown(text).__html__(), "html.parser").select("mtable mtr")) == 2


def test_lists_run_across_under_a_list_of_headings():
    assert cells("| Job | [[job]] |\n|-|-|\n| Time | [[p]] |\n| Oven (°C) | [[T]] |\n| Note | late |") == [
        ["Job", "A", "B1", "C|D"],
        ["Time (day)", "3", "−7", "4"],
        ["Oven (°C)", "20", "30", "70"],
        ["Note", "late", "", ""],
    ]


def test_otherwise_they_run_down():
    assert cells("Job | Time (days) | Oven (T)\n-|-|-\nJ# | [[p]] | [[T]]\nAll | [[sum(p)]] | -") == [
        ["Job", "Time (days)", "Oven (T) (°C)"],
        ["J1", "3", "20"],
        ["J2", "−7", "30"],
        ["J3", "4", "70"],
        ["All", "0 days", "-"],
    ]


def test_a_matrix_fills_a_block_and_a_unit_is_never_lost():
    assert cells("> | | To # | |\n> |-|-|-|\n> | From # | [[K]] | [[v]] |") == [
        ["", "To 1", "To 2", "To 3", ""],
        ["From 1", "2 kN", "1 kN", "0 kN", "3 mm"],
        ["From 2", "1 kN", "2 kN", "5 kN", "4 mm"],
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("| [[job]] |\n|-|\n| [[v]] |", "need 2 and 3 cells"),
        ("| a | b |\n|-|-|\n| [[p]] | [[v]] |", "need 2 and 3 cells"),
        ("| [[K]] |\n|-|", "Move it down"),
        ("[[p as fraction]]", "at\\(list, i\\)"),
    ],
)
def test_a_table_that_cannot_be_laid_out_is_refused_when_the_file_loads(text, message):
    with pytest.raises(QuestionError, match=message):
        shown(text)


@pytest.mark.parametrize(
    ("formula", "unit", "lines"),
    [
        ("sum(p)", "day", ["y = ∑p = 3 days + (−7 days) + 4 days = 0 days"]),
        ("mean(at(T, [1, 2]))", "degC", ["y = mean([T_1, T_2 ]) = (20 °C + 30 °C)/2 = 25 °C"]),
        ("max(p, 0)", "day", ["y = max(p, 0) = max([3, −7, 4] days, 0) = [3, 0, 4] days"]),
        ("count(p > 0)", "", ["y = count(p > 0) = count([3, −7, 4] days > 0) = 2"]),
        ("norm(v)", "m", ["y = ‖v‖ = √((3 mm)² + (4 mm)²) = 5 mm = 0.005 m"]),
        ("det(A)", "", ["y = det(A) = 2 × 2 − 1 × 1 = 3"]),
        ("matmul(A, v)", "mm", ["y = A v = [2 1; 1 2] [3; 4] mm = [10, 11] mm"]),
        ("eigenvalues(A)", "", ["det(A − λI) = |2 − λ 1; 1 2 − λ| = 0", "y = [1, 3]"]),
        ("interp(40 [degC], T, [1, 2, 6])", "",
         ["y = interp(40 °C, T, [1, 2, 6]) = 2 + (40 °C − 30 °C)/(70 °C − 30 °C) × (6 − 2) = 3"]),
        ("T / 100 [K]", "",
         ["T = [20, 30, 70] °C = [293.15, 303.15, 343.15] K",
          "y = T/(100 K) = ([293.15, 303.15, 343.15] K)/(100 K) = [2.932, 3.032, 3.432]"]),
        ("solve(P * y^2 == 10 [N], y, 0, 1 [m])", "m",
         ["P = 1 bar = 100000 Pa", "P y² = 10 N", "100000 Pa × y² = 10 N", "y = 0.01 m"]),
        ("steam.hg(P) - steam.hf(P)", "kJ/kg",
         ["h_g (P) = h_g (1 bar) = 2675 kJ/kg", "h_f (P) = h_f (1 bar) = 417.4 kJ/kg",
          "y = h_g (P) − h_f (P) = 2675 kJ/kg − 417.4 kJ/kg = 2258 kJ/kg"]),
    ],
)  # fmt: skip
def test_a_step_is_worked_as_a_teacher_would(formula, unit, lines):
    (step,) = solution(variant(f"steps: {{y: {{formula: '{formula}', unit: '{unit}'}}}}")).steps
    assert list(map(str, step.lines)) == lines
