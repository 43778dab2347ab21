"""Slips with temperatures, pressures and percentages. Every value was worked by hand."""

import pytest

from tests.support.making import keyed, mark_one, question

# m = 800 × 1.5 / (0.2968 × 331.15) = 12.209 kg. T2 = 331.15 × 3^(2/7) = 453.26 K = 180.11 °C, a rise of 122.11 K.
GAS = question(
    """
    text: Nitrogen is at an absolute pressure of [[p]].
    given: {p: 800 kPa, V: 1.5 m^3, T: 58 degC, R: 0.2968 kJ/(kg*K), eta: 80 %}
    steps:
      m: {formula: p * V / (R * T), unit: kg}
      T2: {formula: T * 3^(2/7), unit: degC}
      dT: {formula: T2 - T, unit: delta_K}
      p2: {formula: 3 * p, unit: bar}
      rho: {formula: p2 / (R * T2), unit: kg/m^3}
      actual: {formula: dT / eta + 100 * dT, unit: delta_K}
      regime: {formula: "if(T2 > T, 'hot', 'cold')"}
      signed: {formula: "if(regime == 'hot', m, -m)", unit: kg}
    parts:
      m: m
      T2: T2
      kelvin: {answer: T2, unit: K}
      dT: dT
      p2: p2
      rho: rho
      lost: {answer: (1 - eta) * m, unit: kg}
      signed: signed
    """,
    format=2,
).variant()


@pytest.mark.parametrize(
    ("part", "typed", "slip"),
    [
        ("m", "69.71", "celsius-kelvin"),  # 58 for 331.15
        ("T2", "453.3", "celsius-kelvin"),
        ("T2", "180.1 K", "celsius-kelvin"),
        ("T2", "79.39", "celsius-kelvin"),  # 58 × 3^(2/7), in °C throughout
        ("kelvin", "180.1", "celsius-kelvin"),
        ("kelvin", "453.3 °C", "celsius-kelvin"),
        ("dT", "395.3", "celsius-kelvin"),  # 273 added to a difference
        ("rho", "44.90", "celsius-kelvin"),  # 2400 / (0.2968 × 180.11)
        ("p2", "22.99", "gauge-absolute"),
        ("p2", "25 bar", "gauge-absolute"),
        ("m", "13.76", "gauge-absolute"),  # 901.3 kPa
        ("m", "10.66", "gauge-absolute"),  # 698.7 kPa
        ("lost", "-964.5", "per-cent"),  # (1 − 80) × 12.209
        ("T2", "-180.1", "sign"),
        ("dT", "180.1", "intermediate-step"),
        ("dT", "141.9", "rounded-too-early"),  # T2 as 200 °C
        ("signed", "69.71", "celsius-kelvin"),  # By way of a step that is a word
        ("signed", "33", None),
        ("dT", "453.3", None),  # T2 in kelvin is not a value of dT in another unit.
        ("kelvin", "300", None),
    ],
)
def test_a_gas(part, typed, slip):
    mark = mark_one(GAS, typed, part)
    assert (mark.verdict, mark.mistake) == ("wrong", slip and f"slip:{slip}")


@pytest.mark.parametrize(
    ("key", "typed", "slip"),
    [
        ("0 degC", "273.15", "celsius-kelvin"),
        ("273.15 K", "0", "celsius-kelvin"),
        ("0 degC", "100", None),
        ("250 kPa", "351.3", "gauge-absolute"),
        ("250 kPa", "148.7", "gauge-absolute"),
        ("250 kPa", "330", None),
        ("3.3 MPa", "3.4", None),  # A stress, for all that is known
        ("0.565", "56.5", "per-cent"),
        ("56.5 %", "0.565", "per-cent"),
        ("72", "72%", "per-cent"),
        ("2300", "23", "power-of-ten"),
        ("56.5 %", "565", "power-of-ten"),
    ],
)
def test_a_slip_in_the_answer_itself(key, typed, slip):
    mark = mark_one(keyed(key, format=2), typed)
    assert (mark.verdict, mark.mistake) == ("wrong", slip and f"slip:{slip}")


def test_a_given_is_not_taken_for_gauge_unless_the_question_speaks_of_that():
    vessel = question("given: {p: 1 MPa}\nsteps: {s: {formula: 50 * p, unit: MPa}}\nparts: {x: s}").variant()
    assert mark_one(vessel, "55.07").mistake is None


@pytest.mark.parametrize(("typed", "slip"), [("30", "celsius-kelvin"), ("250", None)])
def test_steps_that_hold_lists_are_passed_over(typed, slip):
    readings = question(
        """
        given: {T: 20 degC}
        steps:
          rises: {formula: "[0, 10, 20] * 1 [delta_K]", unit: delta_K}
          all: {formula: T + rises, unit: degC}
          middle: {formula: mean(all), unit: K}
        parts: {x: middle}
        """,
        format=2,
    ).variant()
    mark = mark_one(readings, typed)
    assert (mark.verdict, mark.mistake) == ("wrong", slip and f"slip:{slip}")
