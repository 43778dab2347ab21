"""Givens and steps that hold lists, from the file to the mark."""

import json
from collections import Counter
from itertools import permutations

import numpy as np
import pytest

import grader
from quizbank import QuestionError
from quizbank.audit.run import audit
from quizbank.editing import amending
from quizbank.errors import AuthorError
from quizbank.formulas.packing import unpacked
from quizbank.variants import generator
from quizbank.variants.sampling import Sample
from tests.support.making import mark_one, question

DOUBLE_INTEGRAL = "integrate(integrate(sum(x * u * v), u, 0, 1), v, 0, 1)"


def holding(given, answer="sum(x)", unit="", format=2):
    return question(f"given:\n  x: {given}\nparts:\n  x: {{answer: '{answer}', unit: '{unit}'}}", format)


def findings(body):
    report = audit(question(body, 2), lambda *args: mark_one(args[0], args[2], args[1]).verdict == "right", 200)
    return " ".join(map(str, report.findings))


@pytest.mark.parametrize(
    ("given", "stored", "in_si"),
    [
        ("[3, 7.5]", "[3, 7.5]", [3, 7.5]), ("[3 mm, 7]", "[3, 7] mm", [0.003, 0.007]),
        ("'[3, 7] min'", "[3, 7] min", [180, 420]), ("[[1, 2], [3, -4]]", "[[1, 2], [3, -4]]", [[1, 2], [3, -4]]),
        ("{list: [0, 100], unit: degC}", "[0, 100] degC", [273.15, 373.15]),
        ("{matrix: [[1, 2]], unit: kN}", "[[1, 2]] kN", [[1000, 2000]]),
        ("{choose: [[1, 2]], unit: km}", "[1, 2] km", [1000, 2000]),
        ("{rows: [{x: [1 h, 2 h]}]}", "[1, 2] h", [3600, 7200]),
        ("{formula: '[20, 1 / 3] * 1 [degC]', unit: degC, sigfigs: 2}", "[20, 0.33] degC", [293.15, 273.48]),
        ("{formula: [[1, 'max(2, 3)']]}", "[[1, 3]]", [[1, 3]]),
        ("""[A, 'b, "c" [d]', 7]""", r'["A", "b, \"c\" [d]", "7"]', ["A", 'b, "c" [d]', "7"]),
    ],
)  # fmt: skip
def test_each_way_to_write_a_list_is_stored_and_restored(given, stored, in_si):
    asked = holding(given, "count(x)")
    state = json.loads(json.dumps(asked.draw(1).state()))
    assert state["given"] == {"x": stored}
    found = unpacked(asked.restore(state).workings["x"])[0]
    assert found.tolist() == in_si if found.dtype.kind == "U" else np.allclose(found, in_si, 1e-14, 0)


def test_in_format_1_a_list_in_quotes_is_still_a_word():
    assert holding("'[0, 1]'", "1", format=1).variant().given["x"] == "[0, 1]"


@pytest.mark.parametrize("value", ["[1, 2] km", "[1000, 2000]", [1000, 2000], ["1 km", "2 km"], np.array([1e3, 2e3])])
def test_a_list_can_be_set_by_a_caller(value):
    asked = holding("{from: 1, to: 9, size: 2, unit: m}", unit="m")
    assert asked.variant(x=value).keys["x"].value == 3000


@pytest.mark.parametrize(
    ("value", "message"),
    [("[1, 2, 3]", "Give a list of 2"), ("5", "not a list"), ("[1, 2] s", "is a time"), ("[1, a]", "not a value"),
     ("[" * 5000, "not a list"), ("[1, [2]]", "not a list"), ("[1,, 2]", "not a list")],
    ids=lambda text: text[:12],
)  # fmt: skip
def test_a_bad_value_for_a_list_is_refused(value, message):
    with pytest.raises(QuestionError, match=message):
        holding("{from: 1, to: 9, size: 2, unit: m}", unit="m").variant(x=value)


def test_naming_a_rows_word_or_its_list_brings_the_rest():
    asked = holding("{rows: [{w: a, x: [1, 2], k: 1}, {w: b, x: [3, 4], k: 2}]}", "k * sum(x)")
    assert asked.variant(w="b").keys["x"].value == asked.variant(x=[3, 4]).keys["x"].value == 14


def test_the_audit_tries_every_list_of_distinct_items_once():
    (batch,) = Sample(holding("{choose: [1, 2, 3, 5], size: 3, distinct: true}"), 1000)
    assert sorted(map(tuple, unpacked(batch.workings["x"]).tolist())) == sorted(permutations([1, 2, 3, 5], 3))


def test_a_list_with_too_many_possibilities_to_number_is_still_even_and_distinct():
    asked = holding("{from: 1, to: 20, size: 4 x 5, distinct: true}")
    indices = generator.candidates(asked, 1, 0, 4000)
    drawn = unpacked(generator.workings_of(asked, indices, 4000)["x"]).reshape(4000, 20)
    assert (np.sort(drawn) == np.arange(1, 21)).all()
    for place in (0, 9, 19):  # 200 of each are expected, with a standard deviation of 14.
        assert all(140 < count < 260 for count in Counter(drawn[:, place]).values())
    assert unpacked(generator.variant_at(asked, indices, 7).workings["x"]).ravel().tolist() == drawn[7].tolist()


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("[]", "not a list"), ("[[1, 2], [3]]", "differ in length"), ("[[[1]]]", "not a list"),
        ("[1, null]", "not a list"),
        ("[{a: 1}]", "not a list"), ("[1 m, 2 mm]", "one unit"), (str([1] * 101), "limit is 100"),
        ("{list: [[1, 2]]}", "Write 'matrix'"), ("{list: [a, b], unit: m}", "not a value"),
        ("{choose: [[1, 2], [1, 2, 3]]}", "one shape in every variant"), ("{choose: [[1, 2], 3]}", "not a list"),
        ("{from: 1, to: 3, size: 4, distinct: true}", "has only 3"),
        ("{from: 1, to: 3, distinct: true}", "Add a 'size'"),
        ("{from: 1, to: 3, size: 0}", "size: 5"), ("{from: 1, to: 3, size: 99999 x 99999}", "limit is 100"),
        ("{choose: [1, 1, 2], size: 2, distinct: true}", "appears twice"),
        ("{choose: [1 m, 2 mm], size: 2}", "one unit"),
        ("{choose: [[1, 2]], size: 2}", "whole lists"),
    ],
    ids=lambda text: text[:24],
)  # fmt: skip
def test_a_bad_list_says_how_to_mend_it(given, message):
    with pytest.raises(QuestionError) as caught:
        holding(given)
    assert message in str(caught.value)
    assert caught.value.line == 5


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("parts: {a: {answer: x}}", "gives a list of 2, not a single value"),
        ("require: x > 0\nparts: {a: {answer: '1'}}", "count(x <= 0) == 0"),
        ("steps: {y: {formula: x, verify: sum(x)}}\nparts: {a: {answer: '1'}}", "not a list of 2"),
        ("steps: {y: x}\nparts: {a: {answer: '1'}}\nmistakes: {m: {replace: {y: '1'}}}", "not a list of 2"),
        ("steps: {z: sum(y), y: 'x + [1, 2, 3]'}\nparts: {z: {}}", "cannot pair a list of 2"),
        ("steps: {y: z + x, z: 2 * y}\nparts: {a: {answer: '1'}}", "circle"),
        ("steps: {y: {formula: 'std(x * 1 [degC])', unit: degC}}\nparts: {y: {}}", "delta_degC"),
        ("steps: {y: {formula: 'solve(w == 2 [rad/s], w, 0, 9 [rad/s])', unit: Hz}}\nparts: {y: {}}", "2 * pi"),
        ("parts: {a: {type: expression, symbols: [t], answer: sum(t * x)}}", "cannot type 'sum'"),
        ("parts: {a: {type: expression, symbols: [t], answer: t * x}}", "not a single value"),
        ("steps: {" + ", ".join(f"y{i}: '{DOUBLE_INTEGRAL}'" for i in range(9))
         + "}\nparts: {y1: {}}", "the limit is 1,000,000"),
    ],
    ids=lambda text: text[:24],
)  # fmt: skip
def test_shapes_are_checked_when_the_file_loads(body, message):
    with pytest.raises(QuestionError) as caught:
        question(f"given: {{x: [1, 2]}}\n{body}", 2)
    assert message in " ".join(map(str, [caught.value, *caught.value.others]))


def test_a_formula_part_can_take_coefficients_from_a_list():
    answer = "at(c, 1) * t + max(c) * t^2"
    asked = question(f"given: {{c: [2, 5]}}\nparts: {{x: {{type: expression, symbols: [t], answer: '{answer}'}}}}", 2)
    assert mark_one(asked.variant(), "2t + 5t^2").verdict == "right"
    assert mark_one(asked.variant(), asked.variant().keys["x"].text).verdict == "right"
    assert mark_one(asked.variant(), "5t + 2t^2").verdict == "wrong"


def test_a_variable_can_be_given_a_temperature_scale():
    asked = question("parts: {x: {answer: 'solve(t * 1 [degC] == 300 [K], t, 0, 100)'}}", 2)
    assert asked.variant().keys["x"].value == pytest.approx(26.85)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("steps: {z: 2 * y, y: 'solve(t^2 == a - 2, t, 0, 9)'}\nparts: {z: {}}", "'y' has no value: solve"),
        ("steps: {w: \"if(at([1, 2], a) > 1, 'p', 'q')\"}\nparts: {z: {answer: a}}", "'w' has no value: at is given"),
        ("parts: {z: {answer: 'interp(a, [1, 2], [3, 4])'}}", "Part 'z' has no value: interp is asked"),
        ("parts: {z: {type: multi, options: [{text: p, right: true}, {text: q, right: 'at([1, 2], a) > 0'}]}}",
         "in part 'z' has no value"),
        ("steps: {y: {formula: a, verify: 'at([1, 2], a)'}}\nparts: {y: {}}", "The verify of 'y' has no value"),
        ("steps: {y: {formula: '[a, 1]', verify: '[a, 2]'}}\nparts: {z: {answer: a}}", "fails its verify: 1 against 2"),
        ("steps: {y: '[1, 1 / (a - 2)]'}\nparts: {z: {answer: a}}", "'y' is not finite"),
        ("steps: {y: {formula: '[a, -300] * 1 [degC]', unit: degC}}\nparts: {z: {answer: a}}", "below absolute zero"),
        ("require: y > 0\nsteps: {y: 'solve(t == a, t, 5, 9)'}\nparts: {y: {}}", "'y' has no value: solve finds no"),
        ("text: '[[at([1, 2], a)]]'\nparts: {z: {answer: a}}", "has no value: at is given"),
        ("parts: {z: {answer: 'det([[a, 2], [3, 4]]^2)'}}", "write matmul"),
        ("parts: {z: {answer: 'det([[a, 2], [3, 4]] - 1)'}}", "the diagonal alone"),
        ("steps: {y: '[a, 2]'}\nparts: {z: {type: choice, options: [{text: '[[y]]', right: true}, '[[sort(y)]]']}}",
         "coincide"),
    ],
    ids=lambda text: text[:24],
)  # fmt: skip
def test_the_audit_names_the_cause(body, message):
    found = findings(f"given: {{a: {{from: 1, to: 3}}}}\n{body}")
    assert message in found
    assert "'z' is not finite" not in found


def test_a_draw_with_no_value_is_never_given_and_can_be_required_away():
    body = "text: '[[a]]'\ngiven: {a: {from: -500, to: 500}}\nsteps: {y: 'solve(t^2 == a, t, 0, 99)'}\nparts: {y: {}}"
    assert all(question(body, 2).draw(seed).given["a"].number >= 0 for seed in range(8))
    assert findings(f"require: y > 0\n{body}") == ""


def test_a_costly_question_is_audited_on_fewer_variants():
    asked = holding("{from: 1, to: 999, size: 10 x 10}", "det(x)")
    assert 50 <= Sample(asked, 10_000).wanted < 2000
    assert Sample(holding("{from: 1, to: 999, size: 5}"), 10_000).wanted == 10_000


def test_auto_covers_rounding_each_item_and_taking_273():
    body = "given: {T: {list: [-269, -268], unit: degC}}\nsteps: {y: '[1004, -980] + 0.4'}\nparts:\n"
    keys = question(f"{body}  sum: {{answer: sum(y)}}\n  T: {{answer: 'at(T, 1) / 1 [K]'}}", 2).variant().keys
    # By hand, 1000 − 980 and 273 − 269.
    assert (keys["sum"].value, keys["sum"].accepts(20), keys["sum"].accepts(19)) == (24.8, True, False)
    assert (keys["T"].value, keys["T"].accepts(4), keys["T"].accepts(3.9)) == (4.15, True, False)


SCHEDULE = """
given: {p: '[4, 2, 6] day'}
steps:
  C: {formula: cumsum(sort(p)), unit: day}
  flow: {formula: mean(C), unit: day}
  r: 'solve(r^2 == flow / 1 [day], r, 0, 99)'
parts:
  last: {answer: 'at(C, 3)', unit: day}
  flow: {}
  r: {}
mistakes:
  unsorted: {say: 'You used [[p]] as given.', replace: {C: cumsum(p)}}
"""


def test_mistakes_slips_and_follow_through_work_through_lists_and_roots():
    variant = question(SCHEDULE, 2).variant()
    assert mark_one(variant, "7.33", "flow").feedback == "Likely cause: You used 4, 2, 6 days as given."
    assert "power of ten" in mark_one(variant, "66.7", "flow").feedback
    assert mark_one(variant, "5.1", "flow").verdict == "wrong"
    marks = grader.mark(variant, {"last": "19", "flow": "9", "r": "3"})
    assert [mark.verdict for mark in marks.values()] == ["wrong", "carried", "carried"]


def test_a_regrade_can_mend_a_list_but_not_change_its_shape():
    asked = question(SCHEDULE, 2)
    assert amending.with_formula(asked, "step:C", "C + 1 [day]").variant().keys["last"].value == 13
    with pytest.raises(AuthorError, match="a list of 3"):
        amending.with_formula(asked, "step:C", "sum(C)")
    with pytest.raises(AuthorError, match="other givens"):
        amending.aligned(asked, question(SCHEDULE.replace("2, 6", "2, 6, 1"), 2))


def test_a_model_and_its_figure_can_take_items_of_a_list():
    body = """
        text: Torques of [[T]] act on lengths of [[L]].
        given: {T: '[100, 300] N*m', L: {from: 1, to: 3, size: 2, unit: m}, d: '[20, 30] mm'}
        steps:
          both: {formula: '[model.torque.AB, model.torque.BC]', unit: N*m}
        model:
          kind: shaft
          segments:
            AB: {length: 'at(L, 1)', outer: 'at(d, 1)', G: '80 [GPa]'}
            BC: {length: 'at(L, 2)', outer: 'at(d, 2)', G: '80 [GPa]'}
          fixed: [A]
          torques: {B: 'at(T, 1)', C: 'at(T, 2)'}
        parts: {x: {answer: max(abs(both)), unit: N*m}}
    """
    assert question(body, 2).draw(1).keys["x"].value == 400
    assert "error" not in findings(body)
