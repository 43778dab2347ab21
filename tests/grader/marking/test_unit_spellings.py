"""Every name of a unit that a student may type, beside the unit in an author's spelling."""

import pytest

from grader.marking.marks import Unreadable
from grader.marking.typed.units import is_a_unit, read_unit
from quizbank.formulas.units import parse_unit


def rows(text):
    """Each line is an author's unit, a colon, and its spellings with | between them."""
    return [tuple(map(str.strip, line.split(":", 1))) for line in text.strip().splitlines()]


NAMES = """
    m: metre | meter | mtr | mt
    g: gram | gramme | gm | grm
    s: second | sec
    N: newton | nt
    Pa: pascal
    J: joule
    W: watt
    Hz: hertz | cps
    rad: radian | rd
    mbar: millibar
    L: litre | liter | ltr | lit | lt
    gf: gram force | gram weight | gwt | pond
    kgf: kp | kg wt | kg-f | KGF | kilogram force
    tf: tonne force | tonnef
    t: tonne | ton | mt | metric ton
    atm: atmosphere
    hp: horsepower | bhp | ihp | h.p
    PS: metric horse power | metrichp | cv
    in: inch | inches | " | ''
    ft: foot | feet | '
    yd: yard
    mil: thou
    lb: pound | lbm
    lbf: pound force | poundf | LBF | lb-f
    ozf: oz | ounce | ounce force
    kip: kilopound | klb
    Mpsi: msi
    dyn: dyne
    min: minute | mint
    h: hour | hr | man-hours | machine hr
    deg: degree | dg | ° | ^o | ^(0)
    rev: revolution | turn | rotation | cycle | r
    K: kelvin | °K | degrees kelvin
    degC: celsius | celcius | centigrade | c | C° | 'C | oC | degrees
    degF: fahrenheit | farenheit | f | deg F | °
    %: percent | pct | per cent | %age
    µm: micron | micrometre | um | μm
    strain: ε
    µstrain: µε | microstrain
    dB: decibel | db(A)
    sr: steradian
    A: ampere | amp
    V: volt
    ohm: ohms | Ω
    Mohm: megohm | MΩ | MOhm
    mohm: mΩ | mOHM
    kohm: kilohm
    mol: mole | g-mol | gram mole
    kmol: kg mole | Kilogram-mol
    Wh: watthour | whr
    cal: calorie
    TR: ton | tonne | refrigeration tons
    P: poise
    St: stoke
    mmHg: torr | millimetres of mercury | MM HG
    cmHg: centimeters Hg column
    inHg: Inches of Hg
    mWC: metres of water
    mmWC: mm w.g
    day: d
    week: wk
    month: mo | mon | mth
    year: yr | y
    INR: rupee | rs | ₹
    mi: mile
    knot: kt
    ha: hectare
    quintal: qtl
    eV: electronvolt
    Btu: B.T.U
    GPa: gigapascal | G Pa
    MN: meganewton | mn | mnewton
    MW: mw
    MPa: mpa | m pa
    mV: mv
    kg: kilo | kilos | k g
    dm: decimetre
    cm: centimetre
    ms: millisecond | msec
    nm: nanometre
"""
COMPOUNDS = """
    kgf/cm^2: ksc
    lbf/ft^2: psf
    kip/ft^2: ksf
    cm^3: cc | cm cubed | cubic cm
    m^3: cbm | cu.m
    ft^3: cft | cu ft
    m^2: m sq. | (m)^2 | sq m
    L/s: lps
    L/min: lpm
    L/h: lph
    L/day: lpd
    kL/day: kld
    m^3/s: cumec
    m^3/min: cmm
    m^3/h: cmh
    ft^3/s: cusec | cfs
    ft^3/min: cfm
    t/h: tph
    t/day: tpd
    m/s: m/s) | mps | m.p.s. | m.s-1 | [m/s]
    m/min: mpm
    ft/s: fps
    ft/min: fpm
    km/h: kmph | kph | k.m.p.h
    mi/h: mph
    km/L: kmpl
    rev/min: cpm
    rev/h: rph
    V*A: var
    kV*A: kvar
    MV*A: mvar | mva
    A*s: coulomb
    A*s/V: farad
    V*s/A: henry
    V*s: weber | wb
    V*s/m^2: tesla
    1/ohm: siemens | mho
    kip*ft: k-ft
    kN*m*s: kNms | k.n.s.m
    kJ/kg: kJ/kg da
    W/(m^2*K): W/[m2 K] | (W/m2)/K | (W/m^2)/K | W/(m^(2) K)
    kg*m/s: (kg/s) m | [kg/s] m | (kg/s^1) m | kg/(s/m)
    kg*m/s^2: kg/(s^2/m) | (kg/s**2) m
    mPa*s: mpa s
"""


@pytest.mark.parametrize(("unit", "spellings"), rows(NAMES) + rows(COMPOUNDS))
def test_each_spelling_is_that_unit(unit, spellings):
    wanted = parse_unit(unit)
    for typed in spellings.split(" | "):
        found = read_unit(typed, unit)
        assert (found.dimension, found.scale) == (wanted.dimension, pytest.approx(wanted.scale)), typed


@pytest.mark.parametrize(
    ("typed", "wanted", "meant"),
    [
        ("mpa", "Pa", "MPa"),
        ("mn", "N", "MN"),
        ("mw", "W", "MW"),
        ("mw", "mW", "mW"),
        ("mPA", "mPa", "mPa"),
        ("MW", "mW", "MW"),
        ("mg", "kg", "mg"),
        ("MG", "kg", "mg"),
        ("mv", "V", "mV"),
        ("mpa s", "Pa*s", "mPa*s"),
        ("ms", "s", "ms"),
        ("mins", "s", "min"),
        ("ton", "kg", "t"),
        ("t", "N", "tf"),
        ("g", "N", "gf"),
        ("kg", "N", "kgf"),
        ("lb", "N", "lbf"),
        ("dB", "", "dB"),
        ("rev", "rad", "rev"),
        ("rad/s", "1/s", "rad/s"),
        ("deg/s", "1/s", "deg/s"),
        ("m m m m m/m", "m^4", "m^4"),
    ],
)
def test_what_a_doubtful_spelling_is_taken_for(typed, wanted, meant):
    assert read_unit(typed, wanted).scale == pytest.approx(parse_unit(meant).scale)


@pytest.mark.parametrize(
    ("typed", "wanted", "reason"),
    [
        *(("ton", unit, "several sizes") for unit in ("lb", "lbf", "kip", "psi", "ksi", "ft", "in")),
        ("kilo", "m", "“kilo” is not a unit that can be read. Answer in m, or"),
        ("frogs", "", "Give just the number."),
        ("q" * 40, "m", f"“{'q' * 30}” is not"),
        ("", "m", "not a unit that"),
        ("m#", "m", "not a unit that"),
        ("^2", "m", "not a unit that"),
        ("m/ ", "m", "not a unit that"),
        ("metress", "m", "not a unit"),
        ("m m m m m m/m", "m^5", "not a unit that"),
        ("m^9 m^9/m^3", "m", "not a unit that"),
        ("m^9 m^9/m^2", "m", "not a unit for this answer"),
        ("kg", "m", "kg is not a unit for this answer, which is a length, such as m."),
        ("kg", "", "which is a pure number with no unit."),
        ("kg", "rev", "which is an angle,"),
        ("kg", "N*m/rad", "not a unit for"),
        ("dB", "%", "not a unit for"),
        ("m", "m/deg", "not a unit for"),
        ("m", "m/rev", "not a unit for"),
        ("rad^2", "", "not a unit for"),
        ("mj", "J", "“mj” could be"),
    ],
)
def test_why_a_unit_is_refused(typed, wanted, reason):
    with pytest.raises(Unreadable) as refusal:
        read_unit(typed, wanted)
    assert reason in str(refusal.value)


def test_only_some_units_run_together():
    assert [word for word in ("kNm", "μm", "m", "Nms", "WmK", "Wg", "Nmmmm", "") if is_a_unit(word)] == [
        "kNm",
        "μm",
        "m",
        "Nms",
        "WmK",
    ]
