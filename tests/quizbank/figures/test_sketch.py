"""Sketches: where points go, what can be measured, what labels say, and how errors read."""

import cmath
import math
import random
import re
import textwrap
from itertools import pairwise

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.drawing.geometry import signed_area
from quizbank.drawing.kit import SYMBOLS
from quizbank.editing.renaming import renamed
from quizbank.figures.sketch import items
from tests.quizbank.figures.drawn import ANY_PART, all_drawings, figure_of, labels, outlines
from tests.support.making import question

GIVEN = (
    "given: {a: 30 mm, b: 40 mm, c: 50 mm, theta: 30 deg, F: -5 kN, T: -10 degC, n: 2, gas: {choose: [air, helium]}}"
)
DRAW_LINE = 11
TRIES = 3


def sketch(points, *draw, told="a b c theta F T n gas", fields="", rest=ANY_PART):
    text = " ".join(f"[[{name}]]" for name in told.split())
    lines = "".join(f"    - {line}\n" for line in draw)
    figure = f"figure:\n  kind: sketch\n  {fields}\n  points: {{{points}}}\n  draw:\n{lines}"
    return question(f"text: 'Told {text}'\n{GIVEN}\n{figure}{rest}", format=2)


def drawn(*args, given=None, **options):
    return figure_of(sketch(*args, **options).variant(gas="air", **given or {}))


def thick_line(drawing):
    """Its points, from the first, with y upward."""
    (line,) = outlines(drawing, stroke_width="2.6")
    return [(point - line[0]).conjugate() for point in line]


def findings(made):
    return [
        (each.level, each.line, each.problem)
        for each in audit(made, is_right).findings
        if each.line >= 6 and "given" not in each.problem
    ]


@pytest.mark.parametrize(
    ("placing", "expected"),
    [
        ("[a, b]", 30 + 40j),
        ("[6, 20 mm]", 30 + 20j),
        ("{from: A, left: a, up: b / 2}", 20 + 20j),
        ("{from: O, length: b, angle: 90 - theta}", 20 + 34.64j),
        ("{from: O, length: b, angle: 360 / (2 * n)}", 40j),
        ("{from: A, length: a, angle: [A, O], turn: 90}", 50 - 30j),
        ("{between: [O, A], share: 1 / 5}", 10),
        ("{x_of: A, y_of: [1, 4]}", 50 + 20j),
        ("{meet: [{around: O, radius: a}, {around: A, radius: b}], pick: lower}", 18 - 24j),
        ("{meet: [{around: O, radius: c}, {through: [0, 6], angle: 0}], pick: left}", -40 + 30j),
        ("{meet: [[A, [10, 1]], {through: O, angle: 45}]}", 50 + 50j),
    ],
)
def test_each_way_to_place_a_point(placing, expected):
    drawing = drawn(f"O: [0, 0], A: [c, 0], P: {placing}", "{line: [O, A, P], style: thick}", fields="to_scale: true")
    _, fifty, point = thick_line(drawing)
    assert point / fifty * 50 == pytest.approx(expected, abs=0.2)


def test_isometric_axes_are_a_third_of_a_turn_apart():
    line = "{line: [[0, 0, 0], [1, 0, 0], [0, 1, 0], Z], style: thick}"
    _, *axes = thick_line(drawn("Z: {from: [0, 0, 0], front: 1}", line, fields="view: isometric"))
    assert [math.degrees(cmath.phase(axis)) for axis in axes] == pytest.approx([-30, 90, -150], abs=0.2)
    assert [abs(axis) for axis in axes] == pytest.approx([abs(axes[0])] * 3, abs=0.2)


@pytest.mark.parametrize(
    "placing", ["[b, 0]", "[a + b, b]", "{from: O, length: a, angle: theta}", "[x, 0]", "[2 * x, a]"]
)
def test_nothing_in_a_drawing_depends_on_a_value_that_is_not_told(placing):
    rest = "steps: {x: {formula: b * cos(theta), unit: mm}}\nparts: {x: {}}"
    draw = (
        "{line: [O, A, P]}",
        "{dimension: [O, P], value: x}",
        "{disc: P, radius: b}",
        "{angle: [A, O, P], value: theta}",
    )
    made = sketch(f"O: [0, 0], A: [0, a], P: {placing}", *draw, told="a", rest=rest)
    drawings = {figure_of(made.variant(gas="air", b=b, theta=theta)) for b, theta in ((5, 10), (40, 30), (900, 80))}
    assert len(drawings) == 1
    assert re.findall(r"\d+", drawings.pop().description) == []


def test_a_formula_that_spells_the_answer_is_not_drawn_to_scale():
    rest = "parts: {x: {answer: c * sin(theta), unit: mm}}"
    made = sketch("A: [c, 0], P: [0, c * sin(theta)]", "{line: [[0, 0], A, P], style: thick}", rest=rest)
    assert len({figure_of(made.variant(gas="air", theta=theta)) for theta in (10, 50, 80)}) == 1


SLIDER = (
    "O: [0, 0], A: {from: O, length: a, angle: theta}, B: {meet: [{around: A, radius: c}, [O, [1, 0]]], pick: right}"
)


@pytest.mark.parametrize("theta", range(20, 170, 20))
@pytest.mark.parametrize("rod", [45, 90, 150])
def test_a_length_that_follows_from_stated_ones_measures_wrongly_against_each_of_them(theta, rod):
    draw = ("{line: [O, A, B], style: thick}", "{dimension: [O, B], label: x}")
    _, crank_end, slider = thick_line(drawn(SLIDER, *draw, given={"theta": theta, "c": rod}))
    true = 30 * math.cos(math.radians(theta)) + math.sqrt(rod**2 - (30 * math.sin(math.radians(theta))) ** 2)
    for scale in (abs(crank_end) / 30, abs(slider - crank_end) / rod):
        assert abs(abs(slider) / scale / true - 1) > 0.03
    assert abs(slider - crank_end) > abs(crank_end)
    assert math.degrees(cmath.phase(crank_end)) == pytest.approx(theta, abs=9.5)


def test_distortion_keeps_points_in_order_along_a_line():
    line = "{line: [O, P, E], style: thick}"
    _, inner, end = thick_line(drawn("O: [0, 0], P: [a + b, 0], E: [c, 0]", line, given={"c": 72}))
    assert 0 < inner.real < end.real


def test_a_solutions_sketch_is_to_scale_and_shows_steps():
    figure = "{kind: sketch, points: {A: [a, 0], B: [0, x]}, draw: [{line: [[0, 0], A, B], style: thick, value: x}]}"
    made = sketch(
        "", "{dot: [0, 0]}", rest=f"steps:\n  x: {{formula: a + c, unit: mm, figure: {figure}}}\nparts: {{x: {{}}}}"
    )
    drawing = all_drawings(made.variant(gas="air"))[1]
    _, across, up = thick_line(drawing)
    assert (abs(up / across), labels(drawing)) == (pytest.approx(80 / 30, rel=0.005), ["80 mm"])


def test_draw_as_sets_the_size_of_a_value_and_leaves_its_label():
    line = "{line: [[0, 0], A, B], style: thick, value: b}"
    drawing = drawn("A: [a, 0], B: [0, b]", line, told="a", fields="draw_as: {b: 2 * a}")
    _, across, up = thick_line(drawing)
    assert (abs(up / across), labels(drawing)) == (pytest.approx(2, rel=0.005), ["b"])


@pytest.mark.parametrize(
    ("fields", "told", "untold"),
    [
        ("value: a", ["30 mm"], ["a"]),
        ("value: F", ["−5 kN"], ["F"]),
        ("value: T", ["−10 °C"], ["T"]),
        ("value: gas", ["air"], ["gas"]),
        ("label: L_1, value: a", ["L1 = 30 mm"], ["L1"]),
        ("label: L, value: 2 * a", ["L = 60 mm"], ["L = 2a"]),
        ("label: Inlet, value: T", ["Inlet", "−10 °C"], ["Inlet", "T"]),
        ("label: 'Ø[[a]]'", ["Ø30 mm"], ["Øa"]),
        ("label: '$h = [[a]]$'", ["h = 30 mm"], ["h = a"]),
        ("label: [<b>&, theta]", ["<b>&", "θ"], ["<b>&", "θ"]),
        ("label: Yes, when: n == 2", ["Yes"], []),
        ("label: Yes, when: gas == 'helium'", [], []),
    ],
)
def test_a_label_shows_a_value_only_if_it_is_told(fields, told, untold):
    assert labels(drawn("", f"{{dot: [0, 0], {fields}}}")) == told
    assert labels(drawn("", f"{{dot: [0, 0], {fields}}}", told="")) == untold


def test_a_negative_value_turns_its_arrow_round_and_zero_removes_it():
    draw = ("{mass: [0, 0]}", "{force: [0, 0], direction: right, end: tail, value: F}")
    drawing = drawn("", *draw)
    (shaft,) = outlines(drawing, stroke_width="2.2")
    assert shaft[-1].real < shaft[0].real < 0
    assert drawing.description.endswith("A force at the mass, pointing left, labelled 5 kN. It is not to scale.")
    assert "force" not in drawn("", *draw, given={"F": 0}).description


def test_the_description_counts_springs_that_are_alike():
    draw = ("{wall: W}", "{spring: [W, M], label: k}", "{damper: [W, M]}", "{spring: [W, M], label: k}", "{mass: M}")
    description = drawn("W: [0, 0], M: [4, 0]", *draw).description
    assert "to the mass, labelled k. There are 2 of these. A damper" in description
    assert description.count("There are") == 1


def test_the_description_calls_a_machine_by_a_label_that_says_what_it_is():
    draw = ("{turbine: A, label: HP turbine}", "{turbine: B, label: T2}", "{flow: [A, B]}")
    assert "from the HP turbine to the turbine T" in drawn("A: [0, 0], B: [4, 0]", *draw).description


def test_a_dimension_to_a_rotor_stands_beyond_its_rim():
    draw = ("{rotor: R}", "{line: [A, R], style: thick}", "{dimension: [A, R], side: below}")
    drawing = drawn("A: [0, 0], R: [4, 0]", *draw)
    rim = max(corner.imag for corner in next(outlines(drawing, stroke_width="1.4")))
    level = [line for line in outlines(drawing) if len(line) == 2 and abs((line[1] - line[0]).real) > 50]
    assert max(line[0].imag for line in level) > rim + 10


def test_a_spring_and_a_damper_stand_side_by_side_and_stop_at_the_mass():
    drawing = drawn("W: [0, 0], M: [4, 0]", "{wall: W}", "{spring: [W, M]}", "{damper: [W, M]}", "{mass: M}")
    lines = list(outlines(drawing, stroke_width="1.4"))
    face = min(corner.real for corner in lines[0])
    assert sorted(line[-1].imag for line in lines[1:] if line[-1].real == face) == [-15, 15]
    assert max(point.real for line in lines[1:] for point in line) == face


@pytest.mark.parametrize("square", ["0.001", "1", "5000"])
def test_the_size_of_a_square_makes_no_difference(square):
    draw = ("{wall: W}", "{spring: [W, M], value: a}", "{mass: M}")
    assert drawn(f"W: [0, 0], M: [4 * {square}, {square}]", *draw).svg == drawn("W: [0, 0], M: [4, 1]", *draw).svg


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("{sprung: [A, B]}", "'sprung' is not a symbol. Did you mean 'spring'?"),
        ("spring", "such as {spring: [A, B], value: k}"),
        ("{spring: A}", "'spring' needs 2 points, and has 1. Write them as [A, B]."),
        ("{spring: [A, b]}", "'b' is not a point. Did you mean 'B'?"),
        ("{spring: [A, A]}", "comes twice"),
        ("{slider: [a, 0]}", "A point that needs a formula goes under 'points'."),
        ("{spring: [A, B], vale: a}", "'vale' is not a field of 'spring'. Did you mean 'value'?"),
        ("{force: A}", "'direction' is missing."),
        ("{force: A, angle: 30}", "write 'direction'"),
        ("{force: A, direction: B}", "Write [A, B] for the way from A to B."),
        ("{force: A, direction: dwon}", "Did you mean 'down'?"),
        ("{force: A, direction: a}", "gives a length"),
        ("{force: A, direction: n}", "could be degrees or radians"),
        ("{disc: A, radius: F}", "is a force (N), but an earlier distance in this sketch is a length"),
        ("{disc: A, radius: theta}", "is an angle, not a distance"),
        ("{disc: A, fill: green}", "'green' is not a known 'fill'."),
        ("{disc: A, size: 50}", "from 0.3 to 4"),
        ("{dot: A, value: 5 kN}", "Write fixed text as a 'label'"),
        ("{dot: A, value: Boiler}", "Unknown name 'Boiler'"),
        ("{dot: A, value: T + 5 * T}", "only by its name"),
        ("{dot: A, label: [[a]]}", "Put 'quotes' around a label"),
        ("{dot: A, label: hot, dry}", "Put 'quotes' around text that holds a comma."),
        ("{dot: A, label: '[[a in m]]'}", "Write [[a]]."),
        (r"{dot: A, label: '$\nope$'}", "does not typeset"),
        (f"{{dot: A, label: {'x' * 81}}}", "longer than 80"),
        (f"{{line: [{', '.join('AB' * 21)}]}}", "needs 2 to 40 points"),
    ],
)
def test_an_error_in_a_symbol_names_its_line_and_the_mend(line, message):
    with pytest.raises(quizbank.QuestionError) as raised:
        sketch("A: [0, 0], B: [a, 0]", line)
    assert (raised.value.line, message in raised.value.problem) == (DRAW_LINE, True), raised.value


@pytest.mark.parametrize(
    ("placing", "message"),
    [
        ("3", "This does not place a point."),
        ("[1, 2, 3]", "add 'view: isometric'"),
        ("{from: Z, up: 1}", "Move it above this one."),
        ("{from: A, length: 2}", "'angle' is missing."),
        ("{from: A, upp: 2}", "Did you mean 'up'?"),
        ("{meet: [A, A]}", "Write a circle as"),
        ("{meet: [{around: A, radius: 1}, {through: A, angle: 0}]}", "Add 'pick: upper'"),
    ],
)
def test_an_error_in_a_point_is_reported_once(placing, message):
    with pytest.raises(quizbank.QuestionError) as raised:
        sketch(f"A: [0, 0], P: {placing}, Z: [1, 1]", "{line: [A, P]}")
    assert (raised.value.line, raised.value.others) == (DRAW_LINE - 2, ())
    assert message in raised.value.problem


def test_the_audit_finds_the_one_end_of_a_range_at_which_a_linkage_cannot_close():
    made = question(
        textwrap.dedent(f"""
        text: '[[a]] [[theta]]'
        given: {{a: {{from: 10, to: 51, step: 1, unit: mm}}, theta: {{from: 10, to: 90, step: 1, unit: deg}}, c: 50 mm}}
        figure:
          kind: sketch
          states: c
          points: {{{SLIDER}}}
          draw: [{{link: [O, A, B]}}]
        {ANY_PART}"""),
        format=2,
    )
    ((level, line, problem),) = [each for each in findings(made) if each[0] == "error"]
    assert (level, line) == ("error", 9)
    assert problem.startswith("The point 'B' cannot be placed")
    assert "link" in figure_of(made.variant(a=51, theta=90)).description


def test_the_audit_warns_of_what_cannot_be_hidden():
    rest = "steps: {x: {formula: a * sqrt(2), unit: mm}}\nparts: {x: {}}"
    draw = ("{dimension: [O, B], value: x}", "{line: [O, A], value: a}")
    ((level, line, problem),) = findings(sketch("O: [0, 0], A: [a, 0], B: [a, a]", *draw, rest=rest))
    assert (level, line, "can be measured" in problem) == ("warning", DRAW_LINE, True)
    assert findings(sketch("O: [0, 0], A: [a, 0], B: [a, 2]", *draw, rest=rest)) == []


@pytest.mark.parametrize(
    ("line", "message"), [("{spring: [O, A]}", "has no size"), ("{dot: O, when: b > a}", "is not told")]
)
def test_the_audit_refuses_a_symbol_that_would_go_missing(line, message):
    ((level, at, problem),) = findings(sketch("O: [0, 0], A: [a - a, 0]", line, told="a"))
    assert (level, at, message in problem) == ("error", DRAW_LINE, True)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("{hole: [[0, 0], [1, 0]], radius: 0.8}", "overlaps"),
        ("{cutout: [[0, 0], [4, 0], [1, 1], [0, 4]]}", "inward corner"),
    ],
)
def test_the_audit_refuses_holes_that_cannot_be_cut(line, message):
    ((level, at, problem),) = findings(sketch("", line))
    assert (level, at, message in problem) == ("error", DRAW_LINE, True)


def test_a_notch_takes_its_area_from_the_fill_and_opens_the_edge():
    drawing = drawn("", "{rectangle: [[0, 0], [4, 2]], fill: grey}", "{cutout: [[3, 1], [5, 3]]}")
    (fill,) = outlines(drawing, fill_opacity="0.13")
    square = (max(point.real for point in fill) / 4) ** 2
    edges = sum(abs(b - a) for line in outlines(drawing, stroke_width="1.4") for a, b in pairwise(line))
    assert (signed_area(fill) / square, edges / square**0.5) == pytest.approx((7, 12), rel=0.01)


def test_the_audit_refuses_a_sketch_whose_labels_have_no_room():
    crowd = ["{dot: [0, 0], label: [One long line of text, and another, and a third]}"] * 40
    ((level, _, problem),) = findings(sketch("", *crowd))
    assert (level, "too crowded" in problem) == ("error", True)


def test_a_direction_with_no_value_is_reported_and_left_out():
    made = sketch("", "{dot: [0, 0]}", "{force: [0, 0], direction: 90 / 0}")
    assert [(level, line) for level, line, _ in findings(made)] == [("error", DRAW_LINE + 1)]
    assert "force" not in figure_of(made.variant(gas="air")).description


def test_renaming_a_given_leaves_points_words_and_units_that_are_spelt_the_same():
    source = sketch(
        "a: [a, 0], B: {from: a, up: 2 * a}, C: {meet: [[a, B], {around: a, radius: a}], pick: upper}",
        "{line: [a, B], value: a, label: 'a [[a]]'}",
        "{force: a, direction: [a, B]}",
        fields="draw_as: {a: 3}",
    ).source
    figure = renamed(source, "a", "z").partition("figure:")[2]
    assert "a: [z, 0], B: {from: a, up: 2 * z}, C: {meet: [[a, B], {around: a, radius: z}]" in figure
    assert "{line: [a, B], value: z, label: 'a [[z]]'}" in figure
    assert "{force: a, direction: [a, B]}" in figure
    assert "draw_as: {z: 3}" in figure


def random_line(chance, symbol):
    def point():
        return f"[{chance.choice([0, 0, 1, 1, 5, 0.01])}, {chance.choice([0, 0, 1, 3, -40])}]"

    def value(name):
        if name in items.WORDS:
            return chance.choice(items.WORDS[name])
        if name in items.DISTANCES:
            return chance.choice(["0", "0.001", "1", "a", "b", "60"])
        choices = {
            "size": ["0.3", "4"],
            "count": ["1", "20"],
            "level": [point()],
            "turn": ["90"],
            "rake": ["-80", "theta"],
        }
        return chance.choice(choices.get(name, ["up", "left", "below right", "theta", f"[{point()}, {point()}]"]))

    fewest, most = symbol.points
    points = ", ".join(point() for _ in range(chance.choice([fewest, min(most, 4)])))
    fields = [
        f"{name}: {value(name)}"
        for name in symbol.fields
        if name != "label" and (name in symbol.needs or chance.random() < 0.4)
    ]
    fields += ["value: F", *chance.choice([[], ["label: A few long words"], ["label_side: above"]])]
    return f"{{{symbol.name}: {points if most == 1 else f'[{points}]'}, {', '.join(fields)}}}"


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * (i % 8 > 0)) for i, name in enumerate(SYMBOLS)]
)
def test_every_symbol_survives_odd_sizes_and_neighbours(name):
    chance, tried = random.Random(name), 0
    while tried < TRIES:
        lines = [random_line(chance, SYMBOLS[each]) for each in (name, *chance.sample(list(SYMBOLS), 2))]
        try:
            made = sketch("", *lines, told="a F")
        except quizbank.QuestionError as error:
            assert "comes twice" in error.problem
            continue
        tried += 1
        svg = figure_of(made.variant(gas="air")).svg
        assert not re.search(r"\b(nan|inf)\b", svg), lines
        assert len(svg) < 100_000, lines
