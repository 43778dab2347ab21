"""What a typed number is read as, or why it is sent back. A row gives the unit asked for, the text and the outcome."""

import pytest

from grader.marking.marks import Unreadable
from grader.marking.typed.digits import Digits
from grader.marking.typed.number import read_number
from grader.marking.typed.wording import Wording, wording_of, wording_sent
from quizbank.formulas.units import parse_unit

SEVERAL, NO_UNIT, CHANGES, UNCLEAR = "more than one number", "not a unit", "may change what", "It is not clear"


def read(unit, typed, **wording):
    wanted = parse_unit(unit).as_temperature() if unit in ("degC", "K") else parse_unit(unit)
    return read_number(typed, wanted, ".", Wording(**wording))


def check(unit, typed, expected, **wording):
    """`expected` is a value, or some words of the refusal."""
    if isinstance(expected, str):
        with pytest.raises(Unreadable) as refusal:
            read(unit, typed, **wording)
        assert expected in str(refusal.value)
    else:
        assert read(unit, typed, **wording).value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("unit", "typed", "expected"),
    [
        *(("", f"2 {word}", 2 * size) for word, size in (("hundred", 100), ("Thousand", 1e3), ("lacs", 1e5))),
        *(("", f"2 {word}", 2 * size) for word, size in (("million", 1e6), ("crores", 1e7), ("billion", 1e9))),
        *(("INR", f"2 {word}", 2 * size) for word, size in (("k", 1e3), ("L", 1e5), ("M", 1e6), ("mn", 1e6))),
        *(("INR", f"2 {word}", 2 * size) for word, size in (("cr", 1e7), ("bn", 1e9), ("paisa", 0.01))),
        ("INR", "-Rs 5", -5),
        ("INR", "Re. 1", 1),
        ("INR", "Rs 5 rupees", 5),
        ("INR", "5 rupees 50 paise", 5.5),
        ("INR", "1 crore 2 lakh 3 thousand 4 hundred", 10_203_400),
        ("INR", "1 billion 1 crore 2 lakh 3 thousand 4 hundred", CHANGES),
        ("INR", "3/2", 1.5),
        ("", "2 lakh 50 thousand", 250_000),
        ("", "5 rupees 50 paise", NO_UNIT),
        ("", "1/3 million", 1e6 / 3),
        ("", "5/-", 5),
        ("m", "5/-", "stops too soon"),
        ("s", "2:30 min", 150),
        ("s", "2:30 h", 9000),
        ("s", "1:02:03", 3723),
        ("s", "1:02:03 hrs", 3723),
        ("s", "1:02:03 only", 3723),
        ("s", "2:30 min only", 150),
        ("s", "-2:30 min", -150),
        ("s", "+ 2 min 30 s", 150),
        ("s", "2m 30s", 150),
        ("s", "2 min + 30.5 s", 150.5),
        ("s", "2 min 59 s", 179),
        ("s", "2 min 60 s", SEVERAL),
        ("s", "2.5 min 30 s", SEVERAL),
        ("s", "-2 min + 30 s", SEVERAL),
        ("s", "30 s 2 min", SEVERAL),
        ("s", "1 min 0 min", SEVERAL),
        *(("s", typed, "as in 2 min 30 s or 2 h 30 min") for typed in ("2:30", "2:30 s", "2:30:00 min")),
        ("m", "2:30 m", NO_UNIT),
        ("m", "2 m 30 cm", 2.3),
        ("m", "1 ft 20 cm", SEVERAL),
        ("kg", "2 kg 300 g", 2.3),
        ("N", "2 kN 300 N", SEVERAL),
        *(("deg", f"10° 30 {word}", 10.5) for word in ("'", "min", "MINS", "minute", "minutes")),
        *(("deg", f"10° 0' 36 {word}", 10.01) for word in ('"', "''", "sec", "secs", "second", "seconds")),
        ("deg", "10 rad 30 min", SEVERAL),
        ("deg/s", "10° 30'", NO_UNIT),
    ],
)
def test_amounts_in_words_and_in_several_units(unit, typed, expected):
    check(unit, typed, expected)


@pytest.mark.parametrize(
    ("unit", "typed", "expected"),
    [
        ("", "3 out of 4", 0.75),
        ("", "0.5 to 1", SEVERAL),
        ("", "0.5:1", 0.5),
        ("", "3:2 (ratio)", 1.5),
        ("", "3 times the load", 3),
        ("", "7-3/2", 5.5),
        ("", "7-2/2", 6),
        ("", "7-1/2", "Write 7 1/2 for a mixed number, or 7 - 1/2 to subtract."),
        ("", "Plus 5", 5),
        ("", "negative 5", -5),
        ("", "Nil", 0),
        ("", "[ 5 ]", 5),
        ("", "()", "no number"),
        ("", "0.00e5", 0),
        ("", "1*10^-999", "too small"),
        ("", "1 x 10^( - 3 )", 0.001),
        ("", "1.234 567 8", 1.2345678),
        ("", "1.234 56 78", SEVERAL),
        ("", "1,234 567", 1.234567),
        ("", "1,234'567", "decimal mark is in “1,234'567”"),
        ("", "12,34,5", "as in 1234.5"),
        ("", "2 exp(3)", "with ^"),
        ("", "3 & 4", SEVERAL),
        ("m", "5, m", 5),
        ("m", "5-m", 5),
        ("m", "5 m; ", 5),
        ("m", "5 m, correct to two decimal places", 5),
    ],
)
def test_arithmetic_ratios_and_separators(unit, typed, expected):
    check(unit, typed, expected)


@pytest.mark.parametrize(
    ("unit", "typed", "expected"),
    [
        ("m", "x -> 5", 5),
        ("m", "(ii) 5", 5),
        ("m", "approx5", 5),
        ("m", "approx.5.5", 5.5),
        ("m", "the span is - 5", -5),
        ("m", "span - 5", UNCLEAR),
        ("m", "length - 5", "whether the dash"),
        ("m", "- 5", -5),
        ("m", "frobnitz is 5", 5),
        ("m", "frobnitz 5", "what “frobnitz” does"),
        ("m", "q" * 40 + " 5", f"what “{'q' * 30}” does"),
        ("m", "frobnitz frogs", "no number"),
        ("m", "frobnitz zero", "what “frobnitz” does"),
        ("m", "is half 5", "“half” may change"),
        ("m", "half span = 5", 5),
        ("m", "least count = 5", 5),
        ("m", "yes/not = 5", CHANGES),
        ("m", "negative = 5", "“negative” may change"),
        ("m", "x = no = 5", "“no” may change"),
        ("m", "x below: 5", "“below” may change"),
        ("m", "x ≥ 5", "“≥” may change"),
        ("m", "x (in lakh) = 5", "after the number"),
        ("m", "f(x = 5", SEVERAL),
        ("m", "f(2, 3) = 5", 5),
        ("m", "x = 2 + = 5", "“=” is out of place"),
        ("m", "x 2 and y: 5", SEVERAL),
        ("m", "x = 500 cm = 5", 5),
        ("m", "x = 2 m x a = 5", 5),
        ("m", "x = 2 m y = 5", SEVERAL),
        ("m", "x (m) = 5", 5),
        ("m", "x (mm) = 5", "If this is in mm"),
        ("m", "length in mm is 5", "If this is in mm"),
        ("m", "x (mm) = 5 m", 5),
    ],
)
def test_what_comes_before_the_number(unit, typed, expected):
    check(unit, typed, expected)


@pytest.mark.parametrize(
    ("unit", "typed", "expected"),
    [
        ("kN", "5 kN frobnitz", 5),
        ("kN", "5 frobnitz", NO_UNIT),
        ("kN", "5 total frobnitz", 5),
        ("", "5 frobnitz", 5),
        ("kN", "5 kN frob", 5),
        ("kN", "5 kN FROBNITZ", 5),
        ("kN", "5 kN " + "z" * 24, 5),
        *(("kN", f"5 kN {word}", NO_UNIT) for word in ("zzq", "z" * 25, "frob1", "frobNitz", "gallons", "nanofrob")),
        *(("kN", f"5 kN {word}", NO_UNIT) for word in ("bar", "total bars", "i", "A", "total a watt")),
        ("kN", "5 kN total strain", 5),
        ("kN", "5 strain", NO_UNIT),
        ("kN", "5 kN total bolt", 5),
        ("kN", "5 kN bolt", NO_UNIT),
        ("kN", "5 total bolt", NO_UNIT),
        ("kN", "5 kN total AB", 5),
        ("kN", "5 total AB", NO_UNIT),
        ("kN", "5 kN AB", NO_UNIT),
        ("kN", "5 kN total q", NO_UNIT),
        ("kN", "5 member q", 5),
        ("kN", "5 kN at A m", 5),
        ("kN", "5 kN at a support", 5),
        *(("kN", f"5 kN {word}", f"“{word}” may change") for word in ("negtive", "squred", "timez", "thousnds")),
        ("kN", "5 kN halves", CHANGES),
        ("kN", "5 kN at most", "“at most” may change"),
        ("kN", "5 kN at section 12", 5),
        ("kN", "5 kN at the 2nd support", 5),
        ("kN", "5 kN at the second support", 5),
        *(
            ("kN", f"5 kN {words}", SEVERAL)
            for words in ("at section 123", "at section 1.2", "at 12", "section 12", "2nd")
        ),
        *(("kN", f"5 kN {words}", NO_UNIT) for words in ("acting in", "and acting", "total!")),
        ("kN", "5 kN x-direction", 5),
        ("kN", "5 kN, w.r.t. the wall", 5),
        ("kN", "5 kN C", 5),
        ("MPa", "5 MPa T", 5),
        ("kN", "5 C", NO_UNIT),
        ("m", "5 m C", NO_UNIT),
        ("kN", "5 (min)", NO_UNIT),
        ("kN", "5 no units", CHANGES),
        ("kN", "5 at N", 5),
        ("kN", "5 at AB", 5),
        ("kN", "5 in AB", 5),
        ("kN", "5 of frobnitz", 5),
        ("kN", "5 of zzq", NO_UNIT),
        ("kN", "5 total in mm", NO_UNIT),
        ("kN", "5 kN total in mm", 5),
        ("", "5 of zzq", 5),
        ("kJ", "5 units", NO_UNIT),
        ("kJ", "5 unit", NO_UNIT),
        ("kN", "5 unit", 5),
        ("kgf/mm^2", "5 BHN", 5),
        ("kN", "5 cop", NO_UNIT),
        ("degC", "5 °C over ambient", "“over” may change"),
        ("kN", "5 kN over the span", 5),
        ("kN", "5 approx. N", 0.005),
        ("m", "5 about A", 5),
        ("m", "5 in the middle", "whether “in” means inches"),
        ("m", "5 inch in the middle", 0.127),
        ("m", "5 (in mm) down", 0.005),
        ("1/h", "5 parts a minute", 300),
        ("1/h", "48 pieces daily", 2),
        ("1/h", "5 hourly", 5),
        *(("INR/year", f"1 {word}", times) for word, times in (("annual", 1), ("annually", 1), ("yearly", 1))),
        *(("INR/year", f"Rs 1 {word}", times) for word, times in (("monthly", 12), ("Monthly", 12))),
        ("INR/week", "Rs 5 weekly", 5),
        *(("rev/min", f"5 {word} per second", 300) for word in ("cycles", "turns", "revs", "revolutions", "rotations")),
        ("m/s", "5 parts/s", NO_UNIT),
        ("INR/year", "Rs 5 per unit-year", 5),
        ("INR/year", "Rs 5 per piece month", 60),
        ("INR/year", "Rs 5 per piece per month", 60),
        ("min", "5 min/piece", 5),
        ("mm", "5 mm/tooth", 5),
        ("kN", "5 kN/tooth", NO_UNIT),
        ("m", "5 m/piece", NO_UNIT),
    ],
)
def test_what_comes_after_the_number(unit, typed, expected):
    check(unit, typed, expected)


@pytest.mark.parametrize(
    ("positive", "unit", "typed", "expected"),
    [
        ("tension", "kN", "0 kN (C)", 0),
        ("tension", "kN", "0.5 kN (C)", -0.5),
        ("tension", "kN", "(2-5) kN (T)", "The sign and “(T)” disagree"),
        ("tension", "kN", "5 C", -5),
        ("tension", "kN", "C = 5", 5),
        ("tension", "kN", "(c) 5", 5),
        ("compression", "kN", "5 T", "tonnes or tension"),
        ("up", "kN", "1 T", 9.80665),
        ("tension", "kg", "5 T", 5000),
        ("tension", "kN", "5 kN (T) away from A", 5),
        ("tension", "kN", "5 kN (T) reversed", "what “reversed” does"),
        ("tension", "kN", "5 kN (T) anti-clockwise", 5),
        ("tension", "kN", "5 kN at the left", 5),
        ("tension", "kN", "5 kN from the left", 5),
        ("tension", "kN", "5 kN above A", 5),
        ("tension", "kN", "5 kN frobnitz", "what “frobnitz” does to the sign. Leave it out"),
        ("tension", "kN", "5 kN up, left", "what “up, left” does"),
        ("tension", "kN", "5 kN = force*compression = 5", 5),
        ("up", "kN", "5 kN above A", "what “above” does"),
        ("up", "kN", "5 kN BELOW A", "what “BELOW” does"),
        ("up", "m", "5 m above A", 5),
        ("down", "m", "5 m above A", -5),
        ("down", "m", "5 m ⬆", -5),
        ("right", "kN", "5 kN from the left", "what “left” does"),
        ("right", "kN", "5 kN from the left end", 5),
        ("right", "kN", "5 kN at the left", 5),
        ("right", "kN", "5 kN in the left DIRECTION", -5),
        ("right", "kN", "5 kN left OF A", "what “left” does"),
        ("left", "kN", "5 kN at the right", 5),
        ("left", "kN", "5 kN right", -5),
        ("left", "m", "5 m right of A", -5),
        ("left", "kN", "5 kN right of A", "what “right” does"),
        ("left", "kN", "5 kN →", -5),
        ("clockwise", "N*m", "5 Nm ↺", -5),
        ("hogging", "N*m", "5 Nm sagging", -5),
        ("hogging", "N*m", "5 Nm ⌣", -5),
        ("sagging", "N*m", "5 Nm ⌢", -5),
        *(
            ("up", "kN", f"5 kN in {word}", "Check its spelling")
            for word in ("tensle", "compresive", "upwad", "downwad", "leftwad", "rightwad", "counterclokwise", "saging")
        ),
        ("up", "kN", "5 kN in sight", 5),
    ],
)
def test_words_of_sense(positive, unit, typed, expected):
    check(unit, typed, expected, positive=positive)


@pytest.mark.parametrize(
    ("wording", "unit", "typed", "expected"),
    [
        ({"pressure": "gauge"}, "kPa", "5 kPaG", 5),
        ({"pressure": "gauge"}, "kPa", "1 atg", 98.0665),
        ({"pressure": "absolute"}, "kPa", "1 ata", 98.0665),
        ({"pressure": "gauge"}, "kPa", "1 ata", "asks for gauge pressure, and this says “absolute”"),
        ({"pressure": "gauge"}, "m", "5 m absolute", "asks for gauge pressure"),
        ({"pressure": "mixed"}, "kPa", "5 kPa gauge", "“gauge” may change the pressure"),
        ({}, "kPa", "5 kPa gauge abs", "may change the pressure"),
        ({}, "kPa", "5 kPa below atmospheric", "may change the pressure"),
        ({}, "m", "5 m vacuum", 5),
        ({}, "m", "5 m barg", NO_UNIT),
        ({"counts_in": "lakh"}, "INR", "5 lakh", "already counts in lakhs"),
        ({"counts_in": "lakh"}, "INR", "5 rupees", 5),
        ({"counts_in": "%"}, "", "5 million", 5e6),
        ({"counts_in": "%"}, "", "5 mm/m", 0.005),
        ({"counts_in": "%"}, "mm/m", "x = 5 %", 50),
        ({"per": "bolt"}, "kN", "5 kN on each bolt", 5),
        ({"per": "second"}, "m/s", "5 cm per second", 0.05),
        ({"unit_words": (("Ω", 2),)}, "", " 5 \u2126 ", 2.5),
        ({"unit_words": (("$", 2),)}, "", " $ 5 ", 2.5),
        ({"unit_words": (("A", 2),)}, "m", "6 m from A", 6),
        ({"unit_words": (("A", 2),)}, "", "x = 6 A", 3),
        ({"unit_words": (("A", 2),)}, "", "A 6 only", 3),
        ({"unit_words": (("A", 2),)}, "", "6 A only", 3),
        ({"unit_words": (("A", 2),)}, "", "6" + " " * 300 + "A", "longer than 300"),
    ],
)
def test_what_the_parts_wording_settles(wording, unit, typed, expected):
    check(unit, typed, expected, **wording)


@pytest.mark.parametrize(
    ("unit", "typed", "wording", "read_as", "notes"),
    [
        ("m", "x = 5 m, only (2 d.p.)", {}, "5 m", "Ignored: “x”, “only”, “(2 d.p.)”."),
        ("m", "5 m (2 d.p.)", {}, "5 m", "Ignored: “(2 d.p.)”."),
        ("m", "5 approx m", {}, "5 m", "Ignored: “approx”."),
        ("m", "= 5", {}, "5 m", ""),
        ("m", "1/3", {}, "0.333333 m", ""),
        ("", "3.50:1", {}, "3.50", ""),
        ("", "+1.50 million", {}, "1500000", ""),
        ("min", "5 min per piece", {}, "5 min", "Ignored: “per piece”."),
        ("kN", "5 (T)", {}, "5 kN", "Ignored: “(T)”."),
        ("kN", "5 kN (up) at A", {"positive": "up"}, "5 kN", "Up counts as positive here. Ignored: “at A”."),
        ("kN", "down force = 5", {"positive": "up"}, "−5 kN", "Down counts as negative here. Ignored: “force”."),
        ("kN", "10/2 kN down", {"positive": "up"}, "−5 kN", "Down counts as negative here."),
        ("kN", "0 kN down", {"positive": "up"}, "0 kN", "Down counts as negative here."),
        ("kN", "x = 5", {"positive": "up"}, "5 kN", "Ignored: “x”."),
        ("degC", "5 °C", {}, "5 °C", ""),
        ("degC", "T = 300.5 K", {}, "300.5 K", "That is 27.35 °C. Ignored: “T”."),
    ],
)
def test_the_reading_and_its_notes(unit, typed, wording, read_as, notes):
    number = read(unit, typed, **wording)
    assert (number.read_as, " ".join(number.notes)) == (read_as, notes)


@pytest.mark.parametrize(
    ("digits", "figures", "places"),
    [
        (Digits("1200"), range(2, 5), range(-2, 1)),
        (Digits("-1200.0"), range(5, 6), range(1, 2)),
        (Digits("0.0120", 3), range(3, 4), range(1, 2)),
        (Digits("-0"), range(1, 2), range(0, 1)),
    ],
)
def test_zeros_at_the_end_of_a_whole_number_may_or_may_not_count(digits, figures, places):
    assert (digits.figures, digits.places) == (figures, places)
    assert digits.negated().negated() == digits != digits.negated()


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("Find the gage pressure.", {"pressure": "gauge"}),
        ("Find the Gauge pressure, not the absolute.", {"pressure": "mixed"}),
        ("Find the gauge length [[gauge]].", {}),
        ("Find the cost in Lakhs per Annum.", {"counts_in": "lakh", "per": "year"}),
        ("Find the Monthly cost in Per cent.", {"counts_in": "%", "per": "month"}),
        ("Find it in percent.", {"counts_in": "%"}),
        ("Find it in lakhs or in crores, per day or per week.", {}),
        ("It is gauge. Find it. Assume a vacuum. Give the answer in %.", {"counts_in": "%"}),
        ("Use the gauge. Take the vacuum.", {"pressure": "gauge"}),
        ("Find the gauge pressure.\n\n", {"pressure": "gauge"}),
        ("gauge " + "x" * 1994, {"pressure": "gauge"}),
        ("gauge " + "x" * 1995, {}),
    ],
    ids=lambda each: each[:30] if isinstance(each, str) else "",
)
def test_only_the_sentence_that_asks_settles_the_wording(text, found):
    assert wording_of(text, "", ()) == Wording(**{"positive": "", "counts_in": "", "pressure": "", "per": "", **found})


def test_an_authors_words_are_tried_longest_first_up_to_60_characters():
    words = ("V", 1), ("v" * 61, 1), ("v" * 60, 1)
    assert wording_of("", "", words).unit_words == (words[2], words[0])


def test_a_page_can_send_back_any_wording_that_a_part_could_have():
    sent = {"positive": "up", "counts_in": "%", "pressure": "gauge", "per": "p" * 60, "unit_words": [["V", 0.5]] * 20}
    assert wording_sent(sent) == Wording("up", "%", "gauge", "p" * 60, (("V", 0.5),) * 20)
    assert wording_sent({}) == Wording()
    words = [[["V", 1]] * 21, [[" ", 1]], [["V", 1e300]], [["V", 1e-300]], [["v" * 61, 1]], [["V"]], 5]
    assert {wording_sent(each) for each in [{"per": "p" * 61}, *({"unit_words": each} for each in words)]} == {None}


@pytest.mark.parametrize(
    "link", ["is", "IS", "are", "will be", "was", "equals", "equal", "we get", "got", "gives", "comes"]
)
def test_any_name_may_come_before_a_linking_word(link):
    check("m", f"frobnitz {link} 5", 5)


@pytest.mark.parametrize(
    ("wording", "unit", "typed", "expected"),
    [
        ({}, "m", "negative: 5", "“negative” may change"),
        ({}, "m", "<b>x</b> = 5", 5),
        ({}, "m", "x = 2 = 4/2 = 5", 5),
        ({}, "m", "5 m and acting", NO_UNIT),
        ({}, "m", "5 m absolute", 5),
        ({}, "m", "5 m gauge", 5),
        ({}, "degC", "5 °C vacuum gauge", 5),
        ({}, "kN", "5 kN at a bar", NO_UNIT),
        ({}, "kN", "5 member zzq", NO_UNIT),
        ({}, "kN", "5 kN total F1", 5),
        ({}, "kN", "5 kg/m only", "not a unit for this answer"),
        ({}, "kN", "5 kN " + "z" * 40, f"“kN {'z' * 27}” is not"),
        ({}, "kN", "5 kN at " + "z" * 40 + "n't", f"“{'z' * 30}” may change"),
        ({}, "kN", "5 parts/h", "“parts/h” is not"),
        ({}, "", "5 per piece", 5),
        ({}, "mm/s", "5 mm/s per stroke", NO_UNIT),
        ({}, "s", "1 h 2.5 min 30 s", SEVERAL),
        ({}, "s", "1 h 2 min 30.5 s", 3750.5),
        ({}, "deg*m", "10° 30'", NO_UNIT),
        ({"positive": "up"}, "kN", "5 kN inwards", "what “inwards” does"),
        ({"positive": "up"}, "kN", "5 kN up, opposite", "what “opposite” does"),
        ({"positive": "up"}, "kN", "5 kN " + "z" * 24, f"what “{'z' * 24}” does"),
        ({"positive": "tension"}, "MPa", "5 C", -5),
        ({"per": "hour"}, "m/s", "3600 m per hour", 1),
    ],
)
def test_rarer_words_around_a_number(wording, unit, typed, expected):
    check(unit, typed, expected, **wording)


def test_a_power_of_ten_is_kept_with_the_digits_however_the_number_is_reached():
    for typed in ("1.50e-3", "x = 1.50e-3", "x = 1.50 × 10^-3"):
        assert read("", typed).digits == Digits("1.50", -3)
    assert read_number("1.200", parse_unit("")).value == 1.2
    assert read("", ".5").read_as == "0.5"
