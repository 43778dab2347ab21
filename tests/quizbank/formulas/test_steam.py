import subprocess
import sys

import numpy as np
import pytest

from tests.quizbank.formulas.evaluating import cause, value

pytestmark = pytest.mark.filterwarnings("error")


# The values that the IAPWS-IF97 release gives for checking programs, in its tables 5, 15, 35, 36 and 42.
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("steam.v(3 [MPa], 300 [K])", 0.100215168e-2), ("steam.h(3 [MPa], 300 [K])", 115.331273e3),
        ("steam.s(3 [MPa], 500 [K])", 2.58041912e3), ("steam.h(3.5 [kPa], 700 [K])", 3335.68375e3),
        ("steam.s(30 [MPa], 700 [K])", 5.17540298e3), ("steam.h(0.5 [MPa], 1500 [K])", 5219.76855e3),
        ("steam.psat(500 [K])", 2.63889776e6), ("steam.Tsat(1 [MPa])", 453.035632),
    ],
)  # fmt: skip
def test_published_check_values(text, expected):
    assert value(text) == pytest.approx(expected, rel=5e-9)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("steam.h(101 [MPa], 500 [K])", "outside the steam tables"), ("steam.s(1 [bar], 200 [K])", "outside"),
        ("steam.v(0, 400 [K])", "outside"), ("steam.h(60 [MPa], 1500 [K])", "outside"),
        ("steam.h(-1 [bar], 400 [K])", "outside"),
        ("steam.hf(23 [MPa])", "critical point"), ("steam.Tsat(100 [Pa])", "boils only"),
        ("steam.psat(700 [K])", "boils only"),
        ("steam.h(1 [bar], steam.Tsat(1 [bar]))", "saturation line"),
        ("steam.s(steam.psat(640 [K]), 640 [K])", "saturation line"),
        ("steam.h(1 [bar] / 0, 400 [K])", "not finite"),
        ("solve(steam.s(10 [kPa], T) == 6.5 [kJ/(kg*K)], T, 280 [K], 900 [K])", "where water boils"),
    ],
)  # fmt: skip
def test_a_state_outside_the_tables_says_so(text, expected):
    assert expected in cause(text)
    assert np.isnan(value(text))


def test_the_tables_are_loaded_only_when_used():
    program = "import sys, quizbank.formulas.evaluate; sys.exit('seuif97' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def coolprop(output, *state):
    from CoolProp.CoolProp import PropsSI

    found = PropsSI("D" if output == "v" else output.upper(), *state, "IF97::Water")
    return 1 / found if output == "v" else found


def assert_agree(found, expected, p):
    """Above 16.5 MPa IF97 is written in density, which programs get from pressure by fits that differ slightly."""
    np.testing.assert_allclose(found[p < 16.5e6], expected[p < 16.5e6], rtol=1e-9)
    np.testing.assert_allclose(found, expected, rtol=2e-5)


@pytest.mark.slow
@pytest.mark.parametrize("letter", "hsv")
def test_against_coolprop(letter):
    random = np.random.default_rng(3)
    p, T = 10 ** random.uniform(3, 8, 3000), random.uniform(274, 1073, 3000)
    assert_agree(value(f"steam.{letter}(p, T)", p=p, T=T), coolprop(letter, "P", p, "T", T), p)
    p = np.geomspace(700, 21e6, 300)
    for phase, dryness in (("f", 0), ("g", 1)):
        assert_agree(value(f"steam.{letter}{phase}(p)", p=p), coolprop(letter, "P", p, "Q", dryness), p)


@pytest.mark.slow
def test_the_saturation_line_against_coolprop():
    p = np.geomspace(700, 22e6, 300)
    T = coolprop("t", "P", p, "Q", 0)
    np.testing.assert_allclose(value("steam.Tsat(p)", p=p), T, rtol=1e-11)
    np.testing.assert_allclose(value("steam.psat(T)", T=T), p, rtol=1e-9)


@pytest.mark.slow
def test_an_expansion_that_may_end_wet_or_superheated():
    p, s = np.geomspace(1e4, 3e6, 40), 6900.0
    dry = "steam.h(p, solve(steam.s(p, T) == s, T, steam.Tsat(p), 1000 [K]))"
    wet = "steam.hf(p) + (s - steam.sf(p)) / (steam.sg(p) - steam.sf(p)) * (steam.hg(p) - steam.hf(p))"
    found = value(f"if(s > steam.sg(p), {dry}, {wet})", p=p, s=s)
    # CoolProp goes back from entropy by the release's fitted equations, which are good to a few hundredths of a kelvin.
    np.testing.assert_allclose(found, coolprop("h", "P", p, "S", s), rtol=2e-5)
