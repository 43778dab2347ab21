"""Remarks, working and words of sense. Each verdict was decided from the words, before it was run."""

import json
from functools import cache

import pytest

from grader.marking.markers import MARKERS
from tests.support.making import keyed, mark_one, question


@cache
def _variant(key, fields):
    return keyed(key, f"tolerance: 1%, {fields}", format=2)


def verdict(key, typed, fields=""):
    return mark_one(_variant(key, fields), typed).verdict


def previewed(variant, typed):
    """As a page does it, with settings that have been through JSON."""
    marker = MARKERS["number"]
    return marker.preview(typed, json.loads(json.dumps(marker.preview_settings(variant.parts["x"], "."))))


def each_of(text):
    return [typed.strip() for typed in text.replace("\n", "|").split("|") if typed.strip()]


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("233.6", "233.6 BHN"),
        ("1.11 MPa", "1.11 MPa (tensile)"),
        ("16.67 mm", "16.67 mm down"),
        ("6.08 m", "6.08 m from A"),
    ],
)
def test_a_remark_is_marked_by_its_number(key, typed):
    assert mark_one(keyed(key), typed).verdict == "right"
    assert mark_one(keyed(f"9{key}"), typed).verdict == "wrong"


@pytest.mark.parametrize(
    "typed",
    each_of("""
        not 45 | 45 or more | more than 45 | at least 45 MPa | 45 MPa at most | half of 45 | 45 MPa squared | > 45
        45 MPa per second | 45 MPa negative | 45 MPa (-ve) | σ is not 45 | σ ≠ 45 | σ != 45 | σ <= 45 | not σ = 45
        45 MPa at x = 2 | σ = 30, τ = 45 | σ = 30 MPa τ = 45 MPa | 30 or σ = 45 | 45 MPa (FOS = 45) | 45 MPa and above
        45 MPa, 30 MPa | 45 (30) | root 45 | twice 45 | under 45 | σ is below 45 | 45 MPa × 2 | 45 MPa/2 | 30 ~ 45
        45 MPa m | 45 MPa metrs | 45 tensile kN | 45 in kN | 45 (Map) | 45 teeth | 45 BHN | 45 MPa is wrong | 45 milion
        σ (kPa) = 45 | σ in thousands = 45 | Ans - 45 | up to 45 | 45 MPa isn't it | 45 MPa an hour | 45 MPa by g
        point 45 | 45 point 5 | 4.5e=1 | 30 MPa ~ 45 MPa | 45 as kPa | 45 down in terms of kPa
    """),
)
def test_words_that_may_change_the_claim_are_never_ignored(typed):
    assert verdict("45 MPa", typed) == "invalid"


@pytest.mark.parametrize(
    ("positive", "unit", "value", "typed"),
    [
        (positive, unit, value, typed)
        for positive, unit, value, text in [
            (
                "tension",
                "kN",
                -12,
                """12 kN (compression) | 12 compressive | 12 kN (C) | 12 kN C | 12 (c) | 12 kN, comp. | -12 kN (C)
                12000 N in compression | Compressive force = 12 kN | compression 12 kN | -12 | Tension = -12 kN
                T = 12 kN (C) | 12 kN compression, acting downwards | 12 kN (COMPRESSIVE) in member BC""",
            ),
            (
                "tension",
                "kN",
                12,
                "12 kN (T) | 12 (T) | +12 kN tensile | 12 kN at C | F(C) = 12 | 12 kN at the left end",
            ),
            ("compression", "kN", -12, "12 kN tension | -12 kN (T)"),
            ("up", "mm", -12, "12 mm downwards | 12 mm ↓ | 12 down | 12 mm below the axis | downward deflection = 12"),
            ("up", "kN", 12, "12 kN ↑ | left reaction = 12 kN | 12 kN just left of B | 12 kN upward at A"),
            ("right", "m", -12, "12 m to the left | 12 m left of A | 12 m ← | 12 m towards the left | 12 m leftward"),
            ("right", "m", 12, "12 m from the left | 12 m from the left support | 12 m → | 12 m from left to right"),
            ("anticlockwise", "N*m", -12, "12 Nm CW | 12 N m clockwise | 12 Nm (c.w.) | 12 Nm ↻ | 12 Nm clock wise"),
            ("clockwise", "N*m", -12, "12 Nm CCW | 12 Nm ACW | 12 Nm anti-clockwise | 12 Nm counter clockwise"),
            ("sagging", "kN*m", -12, "12 kNm (hogging) | hogging moment of 12 kNm"),
        ]
        for typed in each_of(text)
    ],
)
def test_a_word_of_sense_gives_the_sign(positive, unit, value, typed):
    assert verdict(f"{value} {unit}", typed, f"positive: {positive}") == "right"
    assert verdict(f"{-value} {unit}", typed, f"positive: {positive}") == "wrong"


@pytest.mark.parametrize(
    "typed",
    each_of("""
        -12 kN (tension) | +12 kN (compression) | 12 kN down | 12 kN clockwise | 12 kN tension compression | 12 T
        12 kN compresion | 12 kN in compresion | 12 kN inwards | 12 kN squeezing | 12 kN opposite to tension
        compresive force = 12 kN | 12 kN non-compressive | compressive σ*A = 12 kN
    """),
)
def test_a_doubtful_sense_is_asked_for_again(typed):
    assert verdict("12 kN", typed, "positive: tension") == "invalid"


@pytest.mark.parametrize(("typed", "key"), [("12 kN (compression)", 12), ("-12 kN (tension)", -12), ("12 kN (C)", 12)])
def test_a_sense_is_a_remark_where_none_is_positive(typed, key):
    assert (verdict(f"{key} kN", typed), verdict(f"{-key} kN", typed)) == ("right", "wrong")


@pytest.mark.parametrize(
    ("ask", "key", "typed", "expected"),
    [
        ("Find the pressure.", "250 kPa", "2.5 bar (abs)", "right"),
        ("Find the pressure.", "250 kPa", "250 kPa vacuum", "invalid"),
        ("Find the gauge pressure.", "250 kPa", "2.5 barg", "right"),
        ("Find the gauge pressure.", "250 kPa", "250 kPa absolute", "invalid"),
        ("Find the gauge pressure.", "250 kPa", "p_abs = 250 kPa", "invalid"),
        ("A gauge reads 149 kPa. Find the absolute pressure.", "250 kPa", "250 kPa(a)", "right"),
        ("A gauge reads 149 kPa. Find the absolute pressure.", "250 kPa", "149 kPa (g)", "invalid"),
        ("Find the absolute pressure.", "250 kPa", "149 kPa above atmospheric", "invalid"),
        ("Find the vacuum.", "30 kPa", "30 kPa vacuum", "right"),
        ("Find the cost.", "5000 INR", "Rs 5000 per year", "invalid"),
        ("Find the annual cost.", "5000 INR", "Rs 5000 per year", "right"),
        ("Find the annual cost.", "5000 INR", "Rs 5000 per month", "invalid"),
        ("Find the force.", "12 kN", "12 kN per bolt", "invalid"),
        ("Find the force on each bolt.", "12 kN", "12 kN per bolt", "right"),
        ("Find the life.", "14", "14 million", "wrong"),
        ("Find the life in million revolutions.", "14", "14 million revolutions", "right"),
        ("Find the cost in lakhs.", "50", "0.5 crore", "right"),
        ("The efficiency (in %) is", "72", "72%", "right"),
        ("The efficiency is ____ %. Round to one place.", "72", "72 per cent", "right"),
        ("Losses are given in %. Find the efficiency.", "0.72", "72%", "right"),
    ],
)
def test_what_the_part_asks_for_settles_a_word(ask, key, typed, expected):
    assert verdict(key, typed, f"ask: '{ask}'") == expected


def test_the_text_asks_for_an_only_part():
    variant = question("text: Find the gauge pressure.\nparts: {x: {answer: '2 [bar]', unit: bar}}").variant()
    assert [mark_one(variant, typed).verdict for typed in ("2 bar gauge", "2 bar abs")] == ["right", "invalid"]


@pytest.mark.parametrize(
    ("key", "fields", "typed", "read_as", "note"),
    [
        ("45 MPa", "", "45 MPa", "45 MPa", ""),
        ("45 MPa", "", "16T/πd³ = 45 MPa (tensile)", "45 MPa", "Ignored: “16T/πd³”, “(tensile)”."),
        ("12", "", "12 teeth", "12", "Ignored: “teeth”."),
        ("25 INR", "", "Rs. 25/- per unit", "25 INR", "Ignored: “per unit”."),
        ("1 INR", "", "₹2.5 lakh", "250000 INR", ""),
        ("1 min", "", "2 min 30 sec", "2.5 min", ""),
        ("1 kN", "positive: tension", "12.0 kN (C)", "−12.0 kN", "Compression counts as negative here."),
        ("573 K", "", "300 °C", "300 °C", "That is 573.15 K."),
        ("35 delta_degC", "", "63 °F", "63 °F", "That is a difference of 35 °C."),
        ("1", "unit_words: {V: 1, mV: 1000}", "20 mV", "20 mV", ""),
    ],
)
def test_the_preview_shows_what_was_done(key, fields, typed, read_as, note):
    variant = keyed(key, fields, format=2)
    preview = previewed(variant, typed)
    assert (preview.read_as, preview.note) == (read_as, note)
    assert mark_one(variant, typed).read_as == read_as


@pytest.mark.parametrize(
    "sent",
    [{"positive": "north"}, {"per": 5}, {"unit_words": "V"}, {"unit_words": [["V", 0]]}, {"unit_words": [["", 1]]}],
)
def test_settings_that_no_part_has_get_no_preview(sent):
    assert MARKERS["number"].preview("5", {"unit": "", "decimals": None, "sigfigs": None, "mark": "."} | sent) is None


@pytest.mark.parametrize(("typed", "in_1", "in_2"), [("300 °C", "wrong", "right"), ("573 °C", "right", "wrong")])
def test_degrees_stay_differences_in_format_1(typed, in_1, in_2):
    assert [mark_one(keyed("573 K", format=number), typed).verdict for number in (1, 2)] == [in_1, in_2]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("5 A", "right"),
        ("5000 mA", "right"),
        ("5000 mA (rms)", "right"),
        ("I = 5000 mA.", "right"),
        ("Ans: 5", "right"),
        ("5000 mA from A", "right"),
        ("5 mA", "wrong"),
        ("5 kA", "invalid"),
        ("5 µA", "invalid"),
        ("5 kilo A", "invalid"),
        ("5 V", "invalid"),
    ],
)
def test_an_authors_own_words_come_before_real_units(typed, expected):
    assert verdict("5", typed, "unit_words: {A: 1, mA: 1000}") == expected
