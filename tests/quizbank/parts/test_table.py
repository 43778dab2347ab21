"""Reading, showing and auditing a table."""

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank import QuestionError
from quizbank.audit.run import audit
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from quizbank.display.terminal import as_text
from quizbank.editing import amending
from quizbank.errors import AuthorError
from tests.support.tables import EXAMPLES, FIXED, example, question, table

GIVEN = "given: {F: 6 kN, A: 200 mm^2, metal: steel}"


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_manuals_examples_pass_the_audit(name):
    assert audit(quizbank.parse(EXAMPLES[name]), is_right, 300).findings == []


@pytest.mark.parametrize(
    "cells",
    [
        "[[max(1, 2), -], [show 9, min(3, 4)]]",
        "['max(1, 2), -', 'show 9, min(3, 4)']",
        "[[{answer: 2}, null], [{show: 9}, 3]]",
    ],
)
def test_a_comma_inside_a_formula_parts_no_cells(cells):
    assert table(f"cells: {cells}").keys["x"].value == [[2, None], [None, 3]]


@pytest.mark.parametrize(
    ("fields", "unit", "lines"),
    [
        ("cells: [[F, 0], [2 * F, -]]", "kN", ["____ | ____", "____ | –"]),
        ("cells: [[F, A]]", "", ["____ kN | ____ mm²"]),
        ("cells: [F, 0], columns: [a, b]", "kN", ["a    | b", "____ | ____"]),
        (
            "cells: [[F, 0], [A, 0]], rows: [Force, Area]",
            "",
            ["Force (kN) | ____ | ____", "Area (mm²) | ____ | ____"],
        ),
        (
            "cells: [[show metal, show F / 7, F], [show 'A, B', show F, F]], "
            "columns: [Of, {heading: P, unit: N}, '[[A]]']",
            "",
            ["Of    | P (N) | 200 mm² (kN)", "steel | 857.1 | ____", "A, B  | 6000  | ____"],
        ),
    ],
)
def test_units_are_written_as_few_times_as_they_can_be(fields, unit, lines):
    (shown,) = statement(table(fields, GIVEN)).parts
    assert (shown.unit, shown.grid.as_lines()) == (unit, lines)


def test_rounding_is_asked_for_once_for_each_column():
    made = table("cells: [[1, 2], [3, 4]], columns: [Count, {heading: Mean, decimals: 2}]")
    assert str(statement(made).parts[0].instruction) == "Mean: Round to 2 decimal places."


def test_the_statement_holds_no_key():
    assert "50" not in as_text(example("stepped-bar"), with_solution=False).replace("250", "")


def test_twenty_cells_of_one_kind_take_one_line_of_the_solution():
    (line,) = solution(table(f"cells: [{', '.join(f'{n} * F' for n in range(2, 22))}]", GIVEN)).steps
    assert str(line.say) == "Entry 1. The 19 other cells of this kind are found in the same way."
    assert str(line.equation).endswith("= 12 kN")


@pytest.mark.parametrize(
    ("fields", "line", "problem"),
    [
        ("cells:\n- F, F\n- F", 10, "Row 2 has 1 cell, and row 1 has 2"),
        ("cells:\n- F, F\n- F, G", 10, "Unknown name 'G'"),
        ("unit: kN\ncells:\n- F, F\n- F, A", 11, "dimensions disagree"),
        ("cells: [[F, F]]\ncolumns:\n- a\n- {heading: b, tolerance: 2 m}", 11, "2 m"),
        ("cells: [[F, F]]\ncolumns:\n- a\n- {heading: b, unit: kNN}", 11, "kNN"),
        ("cells: [[F, F], [F, F]]\ncolumns: [a, b, c]", 9, "3 headings, and the table has 2 columns"),
        ("cells: [[F, F]]\ncolumns: [a, '[[s]]']", 9, "is a step"),
        ("cells: [[F, show F]]", 6, "asks for 1 cell"),
        ("cells: [[F, {unit: kN}]]", 8, "either an 'answer'"),
        ("cells: [[F, {answr: F}]]", 8, "answer"),
        ("cells: [[F, F > F]]", 8, "dimensions disagree"),
        ("cells: {a: F}", 8, "must be a list"),
        ("cells: [[]]", 6, "asks for 0 cells"),
        ("answer: F", 8, "is one value"),
        ("answer: '[F, F]'\ncells: [F, F]", 8, "Keep one"),
        ("cells: [F, 'sort([F, F])']", 8, "a cell holds one value"),
        ("columns:\n- {cells: '[F, F]'}\n- {cells: '[F, F, F]'}", 10, "Give this column a list of 2"),
        ("columns:\n- {cells: '[F, F]'}\n- b", 10, "to every column"),
        ("ask: What?", 6, "'cells' is missing"),
        (f"cells: [{'F, ' * 21}]", 8, "The most is 20 rows"),
        (f"cells: [{'[F, F, F, F, F], ' * 13}]", 6, "Ask for 2 to 64"),
        (f"cells: [{'F, ' * 11}]\norder: any", 9, "At most 10"),
        ("cells: [F, A]\norder: any", 9, "the same unit"),
        ("cells: [F, F, show F]\nscale: any", 9, "no cell can be shown"),
        ("cells: [F, F]\nscale: any\ndecimals: 1", 9, "leave out"),
        ("cells: [F, F]\nscale: any\norder: any", 6, "Keep one"),
    ],
)
def test_a_fault_is_named_at_its_line(fields, line, problem):
    indented = "\n".join(f"    {each}" for each in f"type: table\n{fields}".splitlines())
    with pytest.raises(QuestionError, match=problem) as raised:
        question(f"{GIVEN}\nparts:\n  x:\n{indented}\nsteps: {{s: F / F}}")
    assert raised.value.line == line


def test_a_question_can_ask_for_only_so_many_numbers():
    parts = "".join(f"  p{n}: {{type: table, cells: [{'[1, 1, 1, 1, 1, 1], ' * 10}]}}\n" for n in range(3))
    with pytest.raises(QuestionError, match="150 numbers at most"):
        question(f"parts:\n{parts}")


def findings(fields, rest=""):
    body = f"text: '[[a]]'\ngiven: {{a: {{from: 1, to: 900}}}}\n{rest}\nparts:\n  x: {{type: table, {fields}}}"
    return [finding.problem for finding in audit(question(body), is_right, 300).findings]


def test_the_audit_warns_only_when_most_cells_can_be_guessed():
    assert findings("cells: [a, 0]") == []
    assert findings("cells: [a, 0, 1]")[0].startswith("Fixed guesses often pass 2 of the 3 cells of part 'x'.")


def test_the_audit_names_a_cell_that_cannot_be_worked_out():
    assert "part 'x[2,1]' is not finite" in findings("cells: [[a, a], [sqrt(-a), a]]")[0]
    assert "shows is not finite" in findings("cells: [a, a, show sqrt(-a)]")[0]
    assert "no direction" in findings("cells: [a - a, 0], scale: any")[0]


def test_a_mistake_need_show_in_only_one_cell():
    rest = "steps: {s: a}\nmistakes: {double: {replace: {s: 2 * a}}}"
    assert findings("cells: [s, 1000 * a + s]", rest) == []
    assert "would be marked right in part 'x'" in findings("cells: [999 * a + s, 1000 * a + s]", rest)[0]


@pytest.mark.parametrize(
    ("text", "mending_step", "key"),
    [
        ("row 2, column 1: a * 2", True, [[12, -3], [4, 0]]),
        ("Row 2 column 1: a * 2", False, [[21, -3], [4, 0]]),
        ("column 2: max(a, b); 1500 N", True, [[21, 5], [7, 1.5]]),
        ("1, 2; 3, 4", True, [[1, 2], [3, 4]]),
        ("transpose([[a, b], [s, t]])", True, [[2, 7], [5, 21]]),
        ("column 2: sort([b, a])", True, [[21, 2], [7, 5]]),
    ],
)
def test_a_key_is_corrected_by_cell(text, mending_step, key):
    assert (
        amending.with_formula(question(FIXED), "part:x", text, mending_step=mending_step).variant().keys["x"].value
        == key
    )


@pytest.mark.parametrize(
    ("text", "problem"), [("5", "1 key for 4 cells"), ("row 3: 1; 2", "No cell is asked for in row 3")]
)
def test_a_correction_must_say_which_cells_it_means(text, problem):
    with pytest.raises(AuthorError, match=problem):
        amending.with_formula(question(FIXED), "part:x", text)


def test_correcting_a_step_keeps_the_ranges_of_cells_that_do_not_use_it():
    cells = "[{answer: s, accept: 1 to 3}, {answer: u, accept: 4 to 6}]"
    made = question(f"steps: {{s: 2, u: 5}}\nparts:\n  x: {{type: table, cells: {cells}}}")
    key = amending.with_formula(made, "step:s", "100").variant().keys["x"]
    assert [cell.ranges for cell in key.cells] == [((99, 101),), ((4, 6),)]


def test_old_answers_are_not_marked_by_a_table_of_another_shape():
    with pytest.raises(AuthorError, match="cannot be marked"):
        amending.aligned(table("cells: [1, 2, -]").question, table("cells: [1, -, 2]").question)


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        ("answer: 'inverse([[1, 2, 0], [3, 7, 0], [0.3, 0.6, 0.1]])'", [[7, -2, 0], [-3, 1, 0], [-3, 0, 10]]),
        ("answer: 'cumsum([F, F, F])', unit: N, columns: [a, b, c]", [6000, 12000, 18000]),
        ("answer: '[[F, 0], [0, 2 * F]]'", [[6, 0], [0, 12]]),
        ("answer: [[F, 0], [0, 2 * F]]", [[6, 0], [0, 12]]),
        ("""columns: [{cells: "show ['a', 'b']"}, {cells: '[1, 2] * A'}]""", [[None, 200], [None, 400]]),
    ],
)
def test_the_cells_can_come_from_a_list_or_a_matrix(fields, key):
    assert table(fields, GIVEN).keys["x"].value == key


def test_a_small_matrix_or_a_list_is_worked_whole():
    (matrix,) = solution(example("stiffness-matrix")).steps
    assert str(matrix.equation).startswith("[k_1 + k_2 −k_2 0;")
    assert str(matrix.equation).endswith("0 −350 350] kN/m")
    (totals,) = solution(table("answer: 'cumsum([F, F, F])'", GIVEN)).steps
    assert str(totals.equation).endswith("[6, 12, 18] kN")
    assert [step.name for step in solution(example("shortest-job-first")).steps] == ["C", "L", "flow"]
