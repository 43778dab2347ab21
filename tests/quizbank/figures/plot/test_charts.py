"""Bar and pie charts, and the labels of crowded plots as a browser measures them."""

import random

import numpy as np
import pytest
from pytest import approx

import quizbank
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels, outlines
from tests.quizbank.figures.plot.read_off import ticks
from tests.support.making import question

GIVEN = "{loads: '[1200, 3000, -500] W', days: [Mon, Tue, Wed], a: 10, b: 30}"


def variant_with(figure):
    return question(f"given: {GIVEN}\n{ANY_PART}figure: {figure}", format=2).variant()


def charted(kind, fields):
    return figure_of(variant_with(f"{{kind: {kind}_chart, {fields}}}"))


def bars(drawing):
    """The two ends of each, read against the ticks."""
    scale = np.polyfit(*zip(*ticks(drawing)[1].items(), strict=True), 1)
    drawn = (np.imag(bar) for bar in outlines(drawing, stroke_width="1") if max(np.imag(bar)) < 1)
    return np.array([np.polyval(scale, [bar.max(), bar.min()]) for bar in drawn])


def test_bars_from_lists():
    drawing = charted("bar", "names: days, values: loads, y: {unit: kW}")
    assert bars(drawing) == approx(np.array([[0, 1.2], [0, 3], [-0.5, 0]]), abs=0.005)
    assert "Mon, 1.2; Tue, 3; Wed, −0.5" in drawing.description
    assert "1.2" not in labels(drawing)


def test_stacked_bars_stand_on_each_other():
    drawing = charted("bar", "stacked: true, series: {Old: {P: a, Q: b}, New: {P: 5, Q: a}}")
    assert bars(drawing) == approx(np.array([[0, 10], [0, 30], [10, 15], [30, 40]]), abs=0.05)


def test_a_hidden_bar_leaves_no_trace():
    one, other = (charted("bar", f"values: {{P: a, Q: {size}}}, hide: b, show: values") for size in ("b", "9 * b"))
    assert one == other
    assert "?" in labels(one)


def test_slices_have_their_angles():
    drawing = charted("pie", "values: {P: a, Q: b, R: 2 * a}, show: degrees")
    ends = sorted(np.degrees(np.angle(piece[-1] * 1j)).round() % 360 for piece in outlines(drawing, stroke_width="1.2"))
    assert ends == [0, 60, 240]
    assert set(labels(drawing)) == {"P, 60°", "Q, 180°", "R, 120°"}


@pytest.mark.parametrize(
    ("kind", "fields", "problem"),
    [
        ("bar", "values: loads, y: {unit: kW}", "need 'names'"),
        ("bar", "values: loads, names: [P, Q], y: {unit: kW}", "3 values here, and 2 names"),
        ("bar", "values: loads, names: days", "has no 'unit'"),
        ("bar", "series: {Old: {P: 1}, New: {Q: 1}}", "same names"),
        ("bar", "values: {P: b}, y: {to: 20}", "ends outside its axis"),
        ("pie", "values: loads, names: days, unit: W", "is negative"),
        ("pie", "values: a", "is one value"),
    ],
)
def test_a_chart_that_cannot_be_drawn(kind, fields, problem):
    with pytest.raises(quizbank.QuestionError, match=problem):
        charted(kind, fields)


def _crowded(seed):
    chance = random.Random(seed)
    size, count = 10 ** chance.randint(-7, 8), chance.randint(1, 12)

    def number():
        return f"{size * chance.uniform(0.02, 1):.3g}"

    def words():
        return " ".join(chance.choices(["Wear", "of", "Miscellaneous", "MW", "tool"], k=chance.randint(1, 2)))

    def axis(name):
        kind = chance.choice(["", "", "log: true", "ticks: none", f"ticks: [{number()}, {number()}, {number()}]"])
        return f"{{name: {name}, label: {words()}, {kind}}}"

    names = [f"{words()} {index}" for index in range(count)]
    series = {f"{words()} {index}": [number() for _ in names] for index in range(chance.randint(1, 4))}
    points = {f"P{index}": [number(), number()] for index in range(count + 1)}
    curves = [{"through": chance.sample(list(points), 2), "label": name} for name in names[:6]]
    show, stacked = chance.choice(["", "show: values"]), chance.random() < 0.4
    return variant_with(
        f"[{{kind: plot, title: {words()}, x: {axis('x')}, y: {axis('y')}, points: {points}, curves: {curves}}},"
        f" {{kind: bar_chart, names: {names}, series: {series}, stacked: {stacked}, {show}}},"
        f" {{kind: pie_chart, names: {names}, values: {next(iter(series.values()))}, {show}}}]"
    )


def test_labels_are_clear_on_crowded_plots_and_charts(faults_in):
    assert {name[:150]: faults for name, faults in faults_in(map(_crowded, range(25))).items()} == {}
