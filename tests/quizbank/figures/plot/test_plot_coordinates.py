"""What is in the SVG, against values worked out here or taken from published tables."""

import random

import numpy as np
import pytest
from pytest import approx

from quizbank.drawing.graphs.scales import fitted
from tests.quizbank.figures.drawn import labels, outlines
from tests.quizbank.figures.plot.read_off import area, lines, plotted, ticks

SHADE = {"fill_opacity": "0.2"}


def graph(formula, low, high, y="{}"):
    return lines(plotted(f"x: {{name: x, from: {low}, to: {high}}}, y: {y}, curves: ['{formula}']"))


def test_a_damped_wave_is_right_at_its_corners_and_between_them():
    drawing = plotted(
        "x: {name: t, from: 0, to: t_end, unit: ms}, y: {unit: mm}, curves: [X * exp(-zeta * w * t) * cos(w * t)]",
        "{X: 3 cm, zeta: 0.05, w: 20 rad/s, t_end: 1.5 s}",
    )
    ((t, y),) = lines(drawing)
    everywhere = np.linspace(0, 1500, 3000)
    exact = 30 * np.exp(-everywhere / 1000) * np.cos(everywhere / 50)
    assert (t[0], t[-1]) == approx((0, 1500), abs=0.5)
    assert np.interp(everywhere, t, y) == approx(exact, abs=0.35)


def test_temperatures_are_on_their_own_scale():
    drawing = plotted(
        "x: {name: T, from: 0, to: 100, unit: degC}, y: {unit: degF}, curves: [T + dT]", "{dT: 10 delta_degC}"
    )
    assert lines(drawing)[0] == approx(np.array([[0, 100], [50, 230]]), abs=0.1)
    assert {"T (°C)", "°F"} <= set(labels(drawing))


def test_a_power_law_is_straight_on_log_axes():
    drawing = plotted("x: {name: N, from: 1e3, to: 1e7, log: true}, y: {log: true}, curves: [1600 * N^-0.125]")
    assert lines(drawing, "xy")[0] == approx(np.array([[1e3, 1e7], [674.7, 213.4]]), rel=2e-3)


def test_a_parametric_ellipse():
    drawing = plotted("curves: [{x: 3 * cos(u), y: 2 * sin(u), over: {name: u, from: 0, to: 360, unit: deg}}]")
    (ellipse,) = lines(drawing)
    assert np.hypot(ellipse[0] / 3, ellipse[1] / 2) == approx(1, abs=2e-3)
    assert area(ellipse) == approx(6 * np.pi, rel=3e-3)


def test_x_as_a_formula_of_y():
    ((u, y),) = lines(plotted("y: {name: y, from: -1, to: 1}, curves: [{x: 4 * (1 - y^2)}]"))
    assert u == approx(4 * (1 - y**2), abs=0.01)
    assert u.max() == approx(4, abs=0.01)


@pytest.mark.parametrize(
    ("formula", "breaks"),
    [
        ("tan(x)", [-np.pi / 2, np.pi / 2]),
        ("1 / x", [0]),
        ("1 / (x - 1)^2", [1]),
        ("x + 0.0001 / (x - 0.3)", [0.3]),
        ("floor(x / 1.7)", [-1.7, 0, 1.7]),
        ("if(x < 1, x, x - 1)", [1]),
        ("if(1 < x < 1.002, 2, 0)", [1, 1.002]),
        ("sqrt(x^2 - 1)", [0]),
        ("abs(x)^0.25", []),
        ("if(x < 1, x, 1)", []),
        ("2 * tanh(5000 * x)", []),
    ],
)
def test_poles_jumps_and_gaps_are_not_joined_and_steep_curves_are(formula, breaks):
    stretches = graph(formula, -3, 3, "{from: -5, to: 5}")
    assert len(stretches) == len(breaks) + 1
    for at, before, after in zip(breaks, stretches, stretches[1:], strict=False):
        assert before[0].max() - 0.002 <= at <= after[0].min() + 0.002


def test_an_open_axis_shows_a_sharp_peak_and_does_not_follow_a_pole():
    ((_, peak),) = graph("1 / sqrt((1 - x^2)^2 + (0.002 * x)^2)", 0, 3)
    assert peak.max() == approx(500, rel=2e-3)
    assert max(y.max() for _, y in graph("1 / abs(1 - x^2)", 0, 3)) < 20


def test_a_polytropic_leg_keeps_pv_to_the_n():
    ((v, p),) = lines(plotted("curves: [{through: [[1, 800], [4, 100]], along: power}]"))
    assert len(v) > 10
    assert p * v**1.5 == approx(800, rel=4e-3)


def test_an_exponential_leg_goes_by_ratios_of_kelvins():
    ((s, T),) = lines(plotted("y: {unit: degC}, curves: [{through: [[0, 26.85], [2, 926.85]], along: exponential}]"))
    assert np.interp(1, s, T) == approx(600 - 273.15, abs=1)


def test_a_smooth_curve_peaks_at_its_highest_point():
    ((x, y),) = lines(plotted("y: {to: 12}, curves: [{through: [[0, 0], [1, 8], [6, 9], [7, 2]], along: smooth}]"))
    assert y.max() == approx(9, abs=0.01)
    assert np.interp([1, 6], x, y) == approx([8, 9], abs=0.02)


def test_a_line_through_lists_in_other_units():
    drawing = plotted(
        "x: {unit: min}, y: {unit: km}, curves: [{x: t, y: d}]", "{t: '[0, 1, 3] h', d: '[0, 500, 600] m'}"
    )
    assert lines(drawing)[0] == approx(np.array([[0, 60, 180], [0, 0.5, 0.6]]), rel=1e-3, abs=0.02)


def test_the_corners_of_a_feasible_region():
    # Hillier and Lieberman's Wyndor Glass problem.
    axes = "x: {name: x, from: 0, to: 8}, y: {name: y, from: 0, to: 10}"
    (region,) = lines(plotted(axes + ", areas: [{where: [x <= 4, 2 * y <= 12, 18 >= 3 * x + 2 * y]}]"), **SHADE)
    assert sorted(map(tuple, region.T.round(2) + 0)) == [(0, 0), (0, 6), (2, 6), (4, 0), (4, 3)]


def test_a_curved_region_with_a_hole():
    axes = "x: {name: x, from: -3, to: 3}, y: {name: y, from: -3, to: 3}"
    rings = lines(plotted(axes + ", areas: [{where: 1 <= x^2 + y^2 <= 4}]"), **SHADE)
    assert sorted(map(area, rings)) == approx([np.pi, 4 * np.pi], rel=6e-3)


def test_an_equation_is_not_drawn_along_its_pole():
    axes = "x: {name: x, from: -3, to: 3}, y: {name: y, from: -3, to: 3}"
    x, y = np.hstack(lines(plotted(axes + ", curves: [y == 1 / x]")))
    assert x * y == approx(1, abs=0.02)
    assert (x.min(), x.max()) == approx((-3, 3), abs=0.01)


@pytest.mark.parametrize(
    ("shaded", "exact"), [("under: x^2, from: 1, to: 2", 7 / 3), ("between: [2 * x, x^2], to: 2", 4 / 3)]
)
def test_shaded_areas_are_the_integrals(shaded, exact):
    (polygon,) = lines(plotted(f"x: {{name: x, from: 0, to: 3}}, areas: [{{{shaded}}}]"), **SHADE)
    assert area(polygon) == approx(exact, rel=5e-3)


RANKINE = """steam: T-s, curves: [{through: [1, 2, 3, 4, 1]}], points: {1: {p: 75 kPa, dryness: 0},
    2: {p: 3 MPa, isentropic_from: 1}, 3: {p: 3 MPa, T: 350}, 4: {p: 75 kPa, isentropic_from: 3}}"""


def test_a_rankine_cycle_against_the_steam_tables():
    drawing = plotted(RANKINE)
    (cycle,), (dome,) = lines(drawing), lines(drawing, stroke_width="0.9")
    # Saturated water at 75 kPa, water and steam at 3 MPa, the turbine's inlet and its exit.
    for s, T in [(1.213, 91.76), (2.646, 233.85), (6.186, 233.85), (6.745, 350), (6.745, 91.76)]:
        assert np.hypot((cycle[0] - s) / 0.01, (cycle[1] - T) / 0.5).min() < 1
    # The loop's area is the net work: 713.1 kJ/kg from the turbine, less 3.03 for the pump.
    assert area(cycle) == approx(710.1, rel=4e-3)
    assert dome[1].max() == approx(373.95, abs=0.3)
    assert np.interp([1.307, 7.354], *dome) == approx(100, abs=0.5)
    assert "1, 2" in labels(drawing)


def test_a_sketch_of_the_cycle_shows_the_pump():
    drawing = plotted(RANKINE + ", x: {ticks: none}, y: {ticks: none}")
    (first, second, *_), *_ = outlines(drawing, stroke_width="2")
    assert second.real == approx(first.real, abs=0.2)
    assert first.imag - second.imag > 8
    assert sorted(labels(drawing)) == ["1", "2", "3", "4", "T", "s"]


def test_ticks_are_round_whatever_the_ends():
    x, y = ticks(plotted("x: {name: x, from: 0, to: 7.31}, curves: [13.7 * x]"))
    assert list(x.values()) == [0, 2, 4, 6]
    assert list(y.values()) == [0, 20, 40, 60, 80, 100, 120]


def test_a_fitted_scale_holds_its_values_between_a_few_round_ticks():
    chance = random.Random(1)
    for _ in range(300):
        size, log = 10 ** chance.uniform(-9, 9), chance.random() < 0.3
        values = size * (np.exp if log else np.array)([chance.uniform(-5, 5), chance.uniform(-5, 5)])
        scale = fitted(values, None, None, log=log, numbered=True)
        assert scale.low <= values.min() and values.max() <= scale.high
        assert 2 <= len(scale.ticks) <= 10
        assert len({scale.tick_text(tick) for tick in scale.ticks}) == len(scale.ticks)
        assert log or f"{scale.ticks[1] - scale.ticks[0]:.6e}"[:8] in ("1.000000", "2.000000", "5.000000")


def test_labelled_curves_differ_without_colour():
    curves = ", ".join(f"{{formula: {n} * x, label: c{n}}}" for n in range(1, 6))
    drawing = plotted(f"x: {{name: x, from: 0, to: 1}}, curves: [x^2, {curves}]")
    pens = [piece.split(">")[0] for piece in drawing.svg.split("<path") if 'stroke-width="2"' in piece]
    assert len({pen.partition("stroke-dasharray")[2].split('"')[1] if "dasharray" in pen else "" for pen in pens}) == 6
