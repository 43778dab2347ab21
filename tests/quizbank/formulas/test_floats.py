"""The quick path for one variant must agree with the arrays, which the other tests check against oracles."""

import math

import numpy as np
import pytest

import quizbank
from quizbank.variants.number_keys import could_be_reworked_as, mistaken_keys
from tests.support.making import question

GIVEN = "given: {a: 3, b: -0.1, zero: 0, L: 50 mm, metal: steel, T: 20 degC, xs: '[1, 2, 4]', p: 1 bar}"


@pytest.mark.parametrize(
    "formula",
    [
        "a * b^3 - b^4 / a^2 + a^b",
        "0.1 + 0.2 + 3 * b",
        "a / zero",
        "sqrt(b)",
        "b^0.5",
        "10^200 * 10^200",
        "ceil(L / 1 [mm]) + tan(pi) + max(a, b, 7) + round(2.5)",
        "if(metal == 'steel' and 0.8 * L >= 40 [mm], a, a / zero)",
        "T / -5 [degC]",
        "sum(xs * a) + max(xs)",
        "solve(x^2 == a, x, 0, 5)",
        "steam.Tsat(p) / T",
    ],
)
@pytest.mark.parametrize("changes", [{}, {"a": 5.0}, {"y": 2.0}])
def test_floats_give_what_arrays_give(formula, changes):
    variant = question(f'{GIVEN}\nsteps: {{y: "{formula}", z: y * a}}\nparts: {{z: z}}', 2).restore(
        {"given": {}, "option_order": {}, "offered": {}}
    )
    answer = variant.parts["z"].answer
    fixed = {name: type(answer).fixed_at(value) for name, value in changes.items()}
    expected = variant.workings.with_replaced(fixed).of(answer).item()
    np.testing.assert_equal(variant.floats.number(answer, changes), expected)


@pytest.mark.slow
def test_the_quick_path_passes_over_no_mistake_in_the_bank():
    tried = 0
    for each in quizbank.bank():
        variant = each.draw(3)
        for asked in each.numbers:
            for name, key in mistaken_keys(asked, variant.workings).items():
                value = variant.floats.number(asked.answer, each.mistakes[name].replace)
                assert math.isclose(asked.unit.from_si(value), key.value, rel_tol=1e-12)
                assert all(could_be_reworked_as(asked, value, end) for ends in key.ranges for end in ends)
                tried += 1
    assert tried > 300
