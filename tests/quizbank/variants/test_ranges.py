import math
from itertools import product

import pytest

import quizbank
from quizbank.formulas.units import SYMBOLS
from tests.support.making import DATA, drive_shaft, keyed, mark_one, question

SHAFT = quizbank.load(DATA / "hollow-drive-shaft.yaml")


@pytest.mark.parametrize(
    ("key", "fields", "right", "wrong"),
    [
        ("50 mm", "tolerance: 2%", ["49", "51", "5.1 cm", "0.049 m"], ["48.9999", "51.0001"]),
        ("-50 mm", "tolerance: 2%", ["-49", "-51"], ["50"]),
        ("0.3 mm", "tolerance: 0.1 mm", ["0.2", "0.4", "0.0004 m"], ["0.19999", "0.40001"]),
        ("2 m", "tolerance: 5 mm", ["1.995", "2005 mm"], ["2.006"]),
        ("1.1 mm", "tolerance: 10%", ["0.99", "1.21"], ["1.2101"]),
        ("44.5 mm", "accept: 43 to 45", ["43", "45", "4.5 cm"], ["42.99", "45.01"]),
        ("240 N", "accept: 239 to 241 or -241 to -239", ["239", "-241"], ["0", "-238"]),
        ("1.55", "accept: '1.53 : 1.59'", ["1.53", "1.59"], ["1.6"]),
        ("7", "accept: 7 to 7 (or) 11 to 11", ["7", "11.0"], ["9", "7.01"]),
        ("50 mm", "sign: ignore", ["50", "-50.4"], ["-51"]),
        ("100 mm", "tolerance: auto", ["99", "101"], ["98.9", "101.1"]),
        ("12.4 mm", "decimals: 0", ["12", "12.4"], ["13"]),
        ("0 MPa", "tolerance: auto", ["0", "-0.0", "0 Pa", "zero"], ["0.001"]),
    ],
)
def test_both_ends_count_and_nothing_past_them(key, fields, right, wrong):
    verdicts = [mark_one(keyed(key, fields), text).verdict for text in right + wrong]
    assert verdicts == ["right"] * len(right) + ["wrong"] * len(wrong)


def by_hand(given, figures=15, pi=math.pi, speed_factor=2, polar_divisor=32):
    def rounded(number):
        return float(f"{number:.{figures}g}")

    power, speed, outer, inner, length = (float(given[name].number) for name in "PNDdL")
    torque = rounded(power * 1000 / (speed_factor * pi * speed / 60))
    polar = rounded(pi / polar_divisor * (outer**4 - inner**4))
    radians = rounded(torque * 1000 * length * 1000 / (80_000 * polar))
    return {"T": torque, "tau": rounded(torque * 1000 * outer / 2 / polar), "theta": rounded(radians * 180 / pi)}


@pytest.mark.parametrize("seed", range(40))
def test_auto_holds_every_honest_calculation_and_no_mistake(seed):
    variant = SHAFT.draw(seed)
    for name, key in variant.keys.items():
        exact = by_hand(variant.given)[name]
        honest = [by_hand(variant.given, *way)[name] for way in product((3, 4), (math.pi, 3.14, 22 / 7))]
        low, high = min(*honest, 0.99 * exact), max(*honest, 1.01 * exact)
        assert key.value == pytest.approx(exact, rel=1e-12)
        assert 0.95 * exact <= low - 0.005 * exact <= key.low <= low * (1 + 1e-12)
        assert 1.05 * exact >= high + 0.005 * exact >= key.high >= high * (1 - 1e-12)
        assert not any(key.accepts(mistaken.value) for mistaken in variant.mistaken_keys(key.asked).values())


def test_auto_ends_are_rounded_outward_to_be_readable():
    key = drive_shaft().keys["tau"]  # 28.058 ± 1% is 27.778 to 28.339.
    assert (key.low, key.high, key.unit, key.range_text) == (27.77, 28.34, "MPa", "27.77 to 28.34 MPa")


def test_auto_widens_where_rounded_steps_cancel():
    gap = question("steps: {a: '1.2349', b: '1.1151', c: a - b}\nparts: {c: c}").variant()
    assert mark_one(gap, "0.11", "c").verdict == "right"  # 1.23 − 1.12, against 0.1198.


def test_variants_that_rounding_would_move_too_far_are_not_drawn():
    gap = question("""
        given: {g: {choose: [1.1151, 0.5]}}
        steps: {a: '1.2349', b: g, c: a - b}
        parts: {c: c}
    """)
    assert {gap.draw(seed).given["g"].shown for seed in range(12)} == {"0.5"}


def test_variants_where_a_mistake_would_pass_are_not_drawn_unless_it_changes_nothing():
    tube = question("""
        given: {k: {choose: [0, 0.2, 0.8]}}
        steps: {J: 1 - k^4}
        parts: {J: J}
        mistakes: {no-bore: {replace: {J: '1'}}}
    """)
    assert {tube.draw(seed).given["k"].shown for seed in range(20)} == {"0", "0.8"}


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("fields", ["tolerance: 1.234567%", "tolerance: 0", "tolerance: auto", "decimals: 3"])
@pytest.mark.parametrize("key", ["2.2461234567 deg", "-1234.56789 N", "1.23456789e-7 m^4", "999.99951 MPa"])
def test_a_written_key_and_the_ends_of_its_written_range_are_right(key, fields, mark):
    variant = keyed(key, fields)
    key = variant.keys["x"]
    for text in [key.written(mark), *key.range_written(mark).split(" to ")]:
        assert mark_one(variant, text, decimal_mark=mark).verdict == "right", text


def test_a_key_is_written_with_the_courses_decimal_mark():
    key = keyed("2.246 deg", "accept: 2.2 to 2.3").keys["x"]
    assert (key.text, key.written(","), key.range_written(",")) == ("2.246°", "2,246°", "2,2 to 2,3°")


def test_a_key_can_be_typed_back_in_every_unit():
    for unit in [*SYMBOLS, "1/s", "deg/m", "1/degC", "W/(m*K)", "N*m/m", "kg*m^2", "mm/mm", "rad/s^2", "lbf*in/rad"]:
        variant = keyed(f"2.246 {unit}")
        assert mark_one(variant, variant.keys["x"].text).verdict == "right", unit
