import pint
import pytest

from quizbank.formulas.units import DEFINITIONS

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
}


def test_every_unit_has_pints_size_and_dimension():
    registry = pint.UnitRegistry()
    assert IN_PINT.keys() == DEFINITIONS.keys()
    for symbol, (size, dimension, _) in DEFINITIONS.items():
        quantity = registry.Quantity(1.0, IN_PINT[symbol]).to_base_units()
        powers = tuple(quantity.dimensionality[f"[{base}]"] for base in ("mass", "length", "time", "temperature"))
        # The table is that of Pint 0.25 exactly. Another Pint may multiply the same factors in another order.
        rounding = 0 if pint.__version__.startswith("0.25.") else 1e-15
        assert (size, dimension.powers) == (pytest.approx(quantity.magnitude, rel=rounding, abs=0), powers), symbol
