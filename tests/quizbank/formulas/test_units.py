import pint
import pytest

from quizbank.errors import AuthorError
from quizbank.formulas.units import DEFINITIONS, parse_unit

# A turn is counted here, where Pint measures it as 2π.
IN_PINT = {
    "m": "meter",
    "g": "gram",
    "s": "second",
    "N": "newton",
    "Pa": "pascal",
    "J": "joule",
    "W": "watt",
    "Hz": "hertz",
    "rad": "radian",
    "bar": "bar",
    "L": "liter",
    "gf": "gram_force",
    "tf": "force_metric_ton",
    "t": "metric_ton",
    "atm": "atmosphere",
    "PS": "metric_horsepower",
    "hp": "horsepower",
    "in": "inch",
    "ft": "foot",
    "yd": "yard",
    "mil": "thou",
    "ozf": "force_ounce",
    "dyn": "dyne",
    "lb": "pound",
    "lbf": "force_pound",
    "kip": "kip",
    "psi": "psi",
    "ksi": "ksi",
    "min": "minute",
    "h": "hour",
    "deg": "degree",
    "rev": "count",
    "rpm": "1 / minute",
    "rps": "1 / second",
    "K": "kelvin",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "%": "percent",
    "strain": "count",
    "dB": "count",
    "sr": "steradian",
    "A": "ampere",
    "V": "volt",
    "ohm": "ohm",
    "mol": "mole",
    "Wh": "watt_hour",
    "cal": "calorie",
    "Btu": "Btu",
    "TR": "refrigeration_ton",
    "P": "poise",
    "St": "stokes",
    "mmHg": "mmHg",
    "cmHg": "cmHg",
    "inHg": "inHg",
    "mHg": "1000 * mmHg",
    "mWC": "100 * cmH2O",
    "inWC": "2.54 * cmH2O",
    "mi": "mile",
    "knot": "knot",
    "ha": "hectare",
    "quintal": "100 * kilogram",
    "eV": "electron_volt",
    "ppm": "ppm",
    "day": "day",
    "week": "week",
    "month": "common_year / 12",
    "year": "common_year",
    "INR": "rupee",
}
BASES = ("mass", "length", "time", "temperature", "current", "substance", "money")


@pytest.fixture(scope="module")
def registry():
    registry = pint.UnitRegistry()
    registry.define("rupee = [money]")
    return registry


def test_every_unit_has_pints_size_and_dimension(registry):
    stored_with_format_1 = list(IN_PINT)[: list(IN_PINT).index("dB")]
    assert IN_PINT.keys() == DEFINITIONS.keys()
    for symbol, (size, dimension, _) in DEFINITIONS.items():
        quantity = registry(f"1.0 * {IN_PINT[symbol]}").to_base_units()
        powers = tuple(quantity.dimensionality[f"[{base}]"] for base in BASES)
        # The table is that of Pint 0.25 exactly. Another Pint may multiply the same factors in another order.
        rounding = 0 if pint.__version__.startswith("0.25.") and symbol in stored_with_format_1 else 1e-15
        assert (size, dimension.powers) == (pytest.approx(quantity.magnitude, rel=rounding, abs=0), powers), symbol


@pytest.mark.parametrize("source", ["degC", "degF", "K"])
@pytest.mark.parametrize("target", ["degC", "degF", "K"])
def test_the_target_decides_between_a_temperature_and_a_difference(registry, source, target):
    for number in (-40, 0, 58, 573.15):
        reading = registry.Quantity(number, source)
        difference = reading - registry.Quantity(0, source)
        as_reading = parse_unit(source).convert(number, parse_unit(target).as_temperature())
        as_difference = parse_unit(source).convert(number, parse_unit(f"delta_{target}").as_temperature())
        assert as_reading == pytest.approx(reading.to(target).magnitude, abs=1e-9)
        assert as_difference == pytest.approx(difference.to(target if target == "K" else f"delta_{target}").magnitude)


@pytest.mark.parametrize("text", ["kJ/(kg*degC)", "1/degC", "degC/m", "K^2", "delta_K"])
def test_only_a_lone_degree_can_be_a_temperature(text):
    assert not parse_unit(text).as_temperature().is_temperature


def test_the_freezing_point_is_exactly_zero_celsius():
    fahrenheit, celsius = (parse_unit(text).as_temperature() for text in ("degF", "degC"))
    assert celsius.from_si(fahrenheit.to_si(32.0)) == 0


@pytest.mark.parametrize(
    ("text", "shown"),
    [("delta_degC", "°C"), ("delta_K", "K"), ("kohm", "kΩ"), ("\u2126*m", "Ω·m"), ("Rs/kWh", "INR/kWh"), ("℃", "°C")],
)
def test_how_units_are_shown(text, shown):
    assert parse_unit(text).shown == shown


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("W/mK", "W/(m*K)"),
        ("W/m2K", "W/(m^2*K)"),
        ("W/m²K", "W/(m^2*K)"),
        ("kJ/kgK", "kJ/(kg*K)"),
        ("kJ/kg-K", "kJ/(kg*K)"),
        ("kJ/kg°C", "kJ/(kg*degC)"),
        ("Ns/m", "N*s/m"),
        ("kNm", "kN*m"),
        ("KJ", "kJ"),
        ("KWh", "kWh"),
    ],
)
def test_the_advice_on_a_textbook_spelling_is_the_unit_that_was_meant(text, advice):
    with pytest.raises(AuthorError) as refusal:
        parse_unit(text)
    assert f"Did you mean '{advice}'?" in str(refusal.value)
    assert parse_unit(advice).factors
