import csv

import pytest

from grader.marking.typed.number import read_number
from quizbank.formulas.units import SYMBOLS, parse_unit
from tests.support.making import DATA, keyed, mark_one


def _rows(name):
    with (DATA / name).open(encoding="utf-8", newline="") as table:
        return [tuple(row) for row in csv.reader(table, delimiter="\t", quoting=csv.QUOTE_NONE)][1:]


ROWS = _rows("typed-answers.tsv")


@pytest.mark.parametrize(("key", "typed", "verdict"), ROWS)
def test_table_of_typed_answers(key, typed, verdict):
    assert mark_one(keyed(key), typed).verdict == verdict


@pytest.mark.parametrize(("key", "typed", "verdict"), ROWS)
def test_an_auto_range_gives_the_same_verdicts(key, typed, verdict):
    assert mark_one(keyed(key, "tolerance: auto"), typed).verdict == verdict


@pytest.mark.parametrize(("key", "typed", "verdict"), _rows("typed-answers-format-2.tsv"))
def test_table_of_typed_answers_in_other_subjects(key, typed, verdict):
    assert mark_one(keyed(key, format=2), typed).verdict == verdict


FURTHER = _rows("typed-answers-further.tsv")
"""Model-labelled, as the other tables are."""


@pytest.mark.parametrize("key", dict.fromkeys(key for key, _, _ in FURTHER))
def test_further_typed_answers(key):
    variant, expected = keyed(key, format=2), {typed: verdict for each, typed, verdict in FURTHER if each == key}
    assert {typed: mark_one(variant, typed).verdict for typed in expected} == expected


@pytest.mark.parametrize("layout", ["{}", "1/{}", "kJ/({}*K)", "INR/{}"])
def test_every_unit_is_read_as_a_page_shows_it(layout):
    units = [parse_unit(layout.format(symbol)) for symbol in SYMBOLS]
    assert [unit.text for unit in units if read_number(f"5{unit.suffix}", unit).value != pytest.approx(5)] == []


# Conversions are by hand, from 1 in = 25.4 mm, 1 lbf = 4.44822 N, 1 kgf = 9.80665 N and 1 hp = 745.7 W.
SPELLINGS = {
    "1200 N*m": """
        1200Nm | 1200 N*m | 1200 N×m | 1200 N x m | 1200 N⋅m | 1200 N – m | 1200 N_m | 1200 NM | 1200 n.m
        1200 N.m. | 1200 mN | 1200 m·N | 1200 J | 1.2 kJ | 1.2 KNM | 1.2 k Nm | 1.2 kN m | 1.2 kilonewton-metres
        1.2 kilo newton meter | 1200 newton-meter | 1200 newtonmetre | 0.0012 MNm | 0.0012 MN-m | 120000 Ncm
        1200 kNmm | 1200 kN-mm | 122.4 kgf m | 122.4 kg-m | 122.4 kgm | 12240 kgf-cm | 0.1224 t-m
        122.4 kilogram-force metre | 885 ftlb | 885 lbft | 885 ft-lbs | 885 foot pounds | 885 pound-feet
        10620 in·lbf | 10.62 kip-in | 0.885 k-ft | 1'200 | 1 200 | 1 200,0 | 1.200,0 | 1,200.00 | 1200. | 1_200
        01200 | １２００ | ١٢٠٠ | ௧௨௦௦ | ১২০০ | 1,200,000 N mm | 1.2e3 | 1.2E3 Nm | 1.2 e 3 | 1.2e+03 | 1,2e3
        1.2 X 10^3 | 1.2·10³ | 1.2*10**3 | 1.2×10^(3) | 1.2 10^3 | 1.2x10^{3} | 1.2\\times10^3 | 12×10² N·m
        120000e−2 | 2400/2 | 2*600 Nm | (1000+200) Nm | 1300-100 | 2400÷2 | 1200 [N m] | 1200 (N·m) | (1200 Nm)
        T = 1200 | T_max=1200 Nm | ≈1200 | ~1200 Nm | Ans: 1200 | about 1200 | 1200*Nm | \u200b1200
        1200 Nmt | 1200 Nm (approx) | 1200 Nm, | T(max) = 1200 | T_{max}=1200 | Ans:- 1200 | the answer is 1200
        1200\\,\\text{N m} | $1200\\ \\mathrm{N\\cdot m}$ | 1.2ᴇ3 | 1.2(10^3) | +1200 | T => 1200
    """,
    "86.23 MPa": """
        86.2 N/sq mm | 86.2 N/sq.mm | 86.2 N per mm2 | 86.2 newtons per square millimetre
        86.2 newton per mm squared | 86.2 N·mm⁻² | 86.2 N.mm-2 | 86.2 Nmm^-2 | 86.2 N/(mm^2) | 86.2 N / mm ^ 2
        86.2 N/mm**2 | 86.2 n/MM2 | 86.2 N/mm/mm | 86.2 mn/m2 | 86200 kN/m² | 86200 KPA | 86.2 M Pa
        86.2 mega pascal | 86.2 ㎫ | 862 bar | 0.0862 kN/mm2 | 879 kg/cm² | 879 ksc | 8.79 kgf/mm2 | 8793 t/m2
        12500 lb/in2 | 12500 lbf/in^2 | 12500 p.s.i. | 12500 PSI | 12.5 kpsi | 12500 pounds per square inch
        8,62,00,000 Pa | 86,200,000 Pa | 86.200.000 Pa | 86 200 000 Pa | τ = 86.2 | ٨٦٫٢
        86.2 N/mm square | 86.2 N/(mm)^2 | 86.2 M.Pa
    """,
    "24 Hz": """
        1440 r.p.m. | 1440 r/min | 1440 revs per minute | 1440 revolutions/minute | 1440/min | 1440 1/min
        1440 min^-1 | 24 rps | 24 cps | 24 hz | 24 HZ | 24 hertz | 24 s⁻¹ | 24/s | 24 cycles/sec | 0.024 kHz
        150.8 rad/sec | 48π rad/s | 150.8 radians per second | 8640 deg/s | 1,440 rpm
    """,
    "150.8 rad/s": """
        1440 rpm | 24 Hz | 24 rev/s | 150.8 /s | 48pi | 48 π | 48 pie | 48∏
    """,
    "16": """
        16:1 | 32 : 2 | 16 times | 16x | 16× | Tc/Ta = 16 | 2^4 | 1600%
    """,
    "12.22 deg": """
        12.22 ° | 12.22˚ | 12.22⁰ | 12.22^o | 12.22 DEG | 12.22 degs | 12°13′ | 12° 13' 12" | 213.3 mrad
        0.2133 rads | 0.2133 Radian | 0.03394 rev | 12.22^\\circ
    """,
    "20 N*m/rad": """
        20 Nm/rad | 20 N-m/radian | 20 Nm | 0.349 Nm/deg | 0.349 N·m/° | 20 Nm per rad | 20 N m rad^-1
    """,
    "50000 kN*m^2": """
        50000 kNm2 | 5e7 Nm² | 5e13 N-mm^2 | 50 MN·m²
    """,
    "7.11 kW": """
        7.11 kw | 7.11 kilowatts | 7110 watts | 9.53 HP | 9.53 h.p. | 9.53 horse power | 9.667 PS | 7110 J/s
        7110 Nm/s
    """,
    "11.459 cm": """
        36/PI | 36 / pi cm | 360/π mm | 4.51" | 4.51 inches | 4 1/2 in | 4½ in | 114.6 MM | 0.376 ft | 114.6 mms
    """,
    "0.35355": """
        √2/4 | 1/(2√2) | sqrt(1/8) | 8^-0.5 | 8^(-1/2) | 35.4 percent | 0,354 | ,354 | 1/sqrt8
    """,
    "-5 kN": """
        –5 | −5000 N | (-5) kN | -5e3 N | -510 kgf | -510 kg | -0.51 t | -1124 lb | -1.124 kips | minus 5 | F:-5
    """,
    "40 degC": """
        40 °C | 40 K | 40 deg C | 72 °F | 40 degrees celsius | 40℃
    """,
    "500 µstrain": """
        500 µε | 500 microstrain | 0.05 % | 0.5 mm/m
    """,
}


def _cases(table):
    cells = {key: text.replace("\n", "|").split("|") for key, text in table.items()}
    return [(key, typed.strip()) for key, row in cells.items() for typed in row if typed.strip()]


@pytest.mark.parametrize(("key", "typed"), _cases(SPELLINGS))
def test_each_kind_of_spelling(key, typed):
    mark = mark_one(keyed(key), typed)
    assert mark.verdict == "right", mark


@pytest.mark.parametrize(
    ("key", "typed", "reason"),
    [
        ("86.23 MPa", "86.2 N", "which is a stress, such as MPa"),
        ("86.23 MPa", "86.2 frogs", "“frogs” is not a unit"),
        ("86.23 MPa", "86 87", "more than one number"),
        ("86.23 MPa", "86.2 ± 0.1", "more than one number"),
        ("86.23 MPa", "86.2, 64.7", "more than one number"),
        ("86.23 MPa", "86.2.1", "decimal mark"),
        ("86.23 MPa", "86·2", "decimal mark"),
        ("86.23 MPa", "MPa", "no number"),
        ("86.23 MPa", "86.2 N/", "not a unit"),
        ("86.23 MPa", "(86.2", "bracket"),
        ("86.23 MPa", "1e-999", "too small"),
        ("86.23 MPa", "1e308 GPa", "too large"),
        ("86.23 MPa", "sqrt(-1)", "does not work out"),
        ("86.23 MPa", "8" * 301, "longer than 300"),
        ("86.23 MPa", "(" * 30 + "1" + ")" * 30, "nests more than 20"),
        ("1.392e-5 m^4", "13.92x10-6", "with ^"),
        ("1200 N*m", "1.2x10e3", "with ^"),
        ("1200 N*m", "1.2e^3", "with ^"),
        ("1200 N*m", "1200:1", "not a unit"),
        ("0.159", "1/2π", "brackets"),
        ("0.35355", "20 deg", "a pure number"),
        ("12.22 deg", "21 %", "an angle"),
        ("12 J", "12 mj", "capitals"),
        ("50 N*m^2", "50 Nmm", "a rigidity"),
        ("50 mm^2", "50 mm", "an area"),
        ("20 N*m", "20 Nm/rad", "a torque"),
    ],
)
def test_an_unreadable_answer_says_why(key, typed, reason):
    mark = mark_one(keyed(key), typed)
    assert (mark.verdict, mark.fraction) == ("invalid", 0)
    assert reason in mark.feedback


@pytest.mark.parametrize(
    ("typed", "with_point", "with_comma"),
    [
        ("1,200", 1200, 1.2),
        ("1.200", 1.2, 1200),
        ("1,20", 1.2, 1.2),
        ("0,120", 0.12, 0.12),
        ("1.200,5", 1200.5, 1200.5),
    ],
)
def test_the_decimal_mark_settles_only_what_is_doubtful(typed, with_point, with_comma):
    assert mark_one(keyed(str(with_point), "tolerance: 0"), typed).verdict == "right"
    assert mark_one(keyed(str(with_comma), "tolerance: 0"), typed, decimal_mark=",").verdict == "right"


@pytest.mark.parametrize("typed", ["1,200", "1.200", "1200 nm", "1.2 mNm", "1200 mn"])
def test_the_key_never_settles_a_reading(typed):
    readings = {mark_one(keyed(f"{key} N*m"), typed).read_as for key in (0.0012, 1.2, 1200, 1.2e6)}
    assert len(readings) == 1


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        ("1200 Nm", "1200 N·m"),
        ("1200", "1200 N·m"),
        ("1,2 kn-m", "1.2 kN·m"),
        ("-1.20e6 Nmm", "−1.20×10⁶ N·mm"),
        ("2400/7", "342.857 N·m"),
        ("885 lb ft", "885 lbf·ft"),
    ],
)
def test_the_reading_is_shown(typed, read_as):
    assert mark_one(keyed("1200 N*m"), typed).read_as == read_as
