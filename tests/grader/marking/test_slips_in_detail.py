"""Where each slip is named, and where it stops being named. The working is beside each value."""

import pytest

from tests.support.making import keyed, mark_one, question


def slip_in(variant, typed):
    mark = mark_one(variant, typed)
    assert mark.verdict == "wrong"
    return mark.mistake and mark.mistake.removeprefix("slip:")


def slips(body, *answers):
    variant = question(body, format=2).variant()
    return [slip_in(variant, typed) for typed in answers]


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("-50 m", {"-505.9": "power-of-ten", "-506.1": None, "500": None, "-5e16": "power-of-ten", "-5e17": None}),
        ("50 m", {"5e-14": "power-of-ten", "50.55": None, "0": None, "323.15": None, "151375": None}),
        ("0 m", {"273.15": None}),
        ("0 K", {"273.15": "celsius-kelvin"}),
        ("50 degF", {"541.67": None}),
        ("20 degC", {"296.6": "celsius-kelvin", "296.8": None, "-253": "celsius-kelvin"}),
        ("300 K", {"23.4": "celsius-kelvin", "23.1": None}),
        ("5000 K", {"5300": "celsius-kelvin", "5302": None}),
        ("2 bar", {"3.013": "gauge-absolute", "2.97": "gauge-absolute"}),
        ("0.3 bar", {"1.3285": "gauge-absolute", "1.2845": "gauge-absolute", "1.2843": None}),
        *((f"0.5 {unit}", {"0.6013": None}) for unit in ("MPa", "N/mm^2")),
        ("0.0005 GPa", {"0.0006013": None}),
        ("0.05 ksi", {"0.0647": None}),
        ("1", {"100": "per-cent", "0.01": "power-of-ten"}),
        ("-0.5", {"-50": "per-cent"}),
        ("-50", {"-0.5": "per-cent"}),
        ("100", {"1": "per-cent", "10000": "power-of-ten"}),
        ("100.5", {"1.005": "power-of-ten"}),
        ("1.5", {"150": "power-of-ten"}),
        ("0.5 m", {"50": "power-of-ten", "0.005": "power-of-ten"}),
        ("50 %", {"0.5059": "per-cent", "0.4945": "per-cent"}),
        ("2 rad", {"113.3": "degrees-radians", "115.9": "degrees-radians", "12.57": "two-pi", "120": None}),
        *(
            (f"7 {unit}", {"44": "two-pi", "415.2": "sixty", "424.9": "sixty", "66.1": "sixty"})
            for unit in ("s", "m/s", "W", "rev")
        ),
        ("7 N", {"44": None, "420": None}),
        ("7 in", {"0.1778": "wrong-unit"}),
        ("147.26 m", {"100": "rounded-too-far", "150": "rounded-too-far", "150.001": None}),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_slips_in_the_answer_itself(key, expected):
    variant = keyed(key, format=2)
    assert {typed: slip_in(variant, typed) for typed in expected} == expected


def test_with_no_tolerance_three_figures_are_too_few_and_four_are_just_wrong():
    variant = keyed("147.26 m", "tolerance: 0")
    assert [slip_in(variant, typed) for typed in ("147", "147.3")] == ["rounded-too-far", None]


@pytest.mark.parametrize("key", ["50 m", "-50 m"])
def test_where_the_sign_is_ignored_so_is_that_of_a_slip(key):
    variant = keyed(key, "sign: ignore")
    assert {slip_in(variant, typed) for typed in ("500", "-500")} == {"power-of-ten"}


def test_celsius_may_be_left_in_every_temperature_or_in_any_of_the_first_four():
    # In kelvin they are 300, 400, 500, 600 and 700, which multiply to 25.2 × 10¹².
    given = ", ".join(
        f"{name}: {kelvin - 273.15:.2f} degC" for name, kelvin in zip("abcde", range(300, 800, 100), strict=True)
    )
    body = f"given: {{{given}, k: 1e12 K^5}}\nparts: {{x: a * b * c * d * e / k}}"
    alone = [25.2 * (kelvin - 273.15) / kelvin for kelvin in (400, 600, 700)]
    every = 26.85 * 126.85 * 226.85 * 326.85 * 426.85 / 1e12
    assert slips(body, every, *alone) == ["celsius-kelvin"] * 3 + [None]


def test_only_celsius_is_taken_to_have_been_left_unconverted():
    body = "given: {a: 400 K, k: 7 K}\nparts: {x: a / k}"
    assert slips(body, 126.85 / 7) == [None]
    assert slips(body.replace("400 K", "126.85 degC"), 126.85 / 7, 126.85 / 7 + 273.15) == ["celsius-kelvin", None]


def test_a_stated_atmosphere_is_the_one_that_is_looked_for():
    body = "given: {p: 0.3 MPa, p_atm: 0.07 MPa}\nsteps: {p2: {formula: p + p_atm, unit: MPa}}\nparts: {x: p2}"
    assert slips(body, 0.3, 0.44, 0.4713) == ["gauge-absolute", "gauge-absolute", None]
    # 0.37² = 0.1369. With the gauge pressure out by 0.07 it is 0.3² or 0.44². Both out would give 0.23².
    squared = "given: {p: 0.3 MPa, p_atm: 0.07 MPa, k: 1 MPa}\nparts: {x: ((p + p_atm) / k)^2}"
    assert slips(squared, 0.09, 0.1936, 0.1948, 0.0529) == ["gauge-absolute", "gauge-absolute", None, None]


@pytest.mark.parametrize(
    ("name", "unit", "ask", "slip"),
    [
        ("p", "kPa", "It is gauge.", "gauge-absolute"),
        ("s", "kPa", "It is gauge.", None),
        ("p", "N", "It is gauge.", None),
        ("p", "kPa", "Go on.", None),
    ],
)
def test_a_given_is_taken_for_gauge_only_if_it_is_a_pressure_by_name_and_unit(name, unit, ask, slip):
    size = 300 if unit == "kPa" else 300_000
    given = f"given: {{{name}: {size} {unit}, k: {size / 300} {unit}}}"
    body = f"{given}\nparts: {{x: {{answer: ({name} / k)^2, ask: {ask}}}}}"
    assert slips(body, 401.325**2) == [slip]


def test_a_percentage_or_an_angle_may_be_left_unconverted_inside_a_formula():
    assert slips("given: {r: 5 %, n: 3}\nparts: {x: (1 + r)^2 * n}", 108, 109.2, 1.1025 * 300 + 9) == [
        "per-cent",
        "per-cent",
        None,
    ]
    assert slips("given: {r: 0.05}\nparts: {x: (1 + r)^2 * 3}", 108) == [None]
    # sin 30 rad = −0.98803
    assert slips("given: {a: 30 deg}\nparts: {x: 7 * sin(a)}", -6.916, 200.5, 21.99) == [
        "degrees-radians",
        "degrees-radians",
        "two-pi",
    ]
    assert slips("steps: {a: {formula: '30 [deg]', unit: deg}}\nparts: {x: 7 * sin(a)}", -6.916) == [None]


def test_a_speed_may_be_misread_inside_a_formula():
    body = "given: {N: 420 rpm}\nparts: {x: '(N / 1 [rpm])^2'}"
    assert slips(body, 7**2, 25200**2, 66.845**2) == ["sixty", "sixty", "two-pi"]


def test_the_right_value_in_another_of_the_questions_units():
    body = "given: {a: 7 in, w: 7 lbf}\nparts: {x: {answer: 3 * a * w / w, unit: ft}}"
    assert slips(body, 21, 0.5334, 0.5334 / 4.448) == ["wrong-unit", "wrong-unit", None]


@pytest.mark.parametrize(
    ("body", "typed", "slip"),
    [
        ("given: {d: 7 m}\nparts: {x: {answer: d^3, unit: m^3}}", 343 * 8, "radius-diameter"),
        ("given: {d: 7 m}\nparts: {x: {answer: d^3, unit: m^3}}", 343 / 8, "radius-diameter"),
        ("given: {L: 7 m}\nparts: {x: {answer: L^3, unit: m^3}}", 343 * 8, None),
        ("given: {d: 7}\nparts: {x: d^3}", 343 * 8, None),
        ("given: {d: 7 m}\nparts: {x: {answer: d^3, unit: m^3}}", 343 * 2, None),
        ("given: {L: 7 m}\nsteps: {d: {formula: 3 * L, unit: m}}\nparts: {x: d}", 42, "radius-diameter"),
        ("given: {L: 7 m}\nsteps: {d: {formula: 3 * L, unit: m}}\nparts: {x: d}", 10.5, "radius-diameter"),
        ("given: {L: 7 m}\nsteps: {d: {formula: 3 * L, unit: m}}\nparts: {x: d}", 63, None),
        (
            "given: {L: 7 m}\nsteps: {d: {formula: 3 * L, unit: m}, h: {formula: d + L, unit: m}}\nparts: {x: h}",
            56,
            None,
        ),
        # 3.5 + 7 + 4 = 14.5
        ("given: {d: 7 m, L: 8 m}\nparts: {x: {answer: d / 2 + d + L / 2, unit: m}}", 18, "radius-diameter"),
        ("given: {d: 7 m, L: 8 m}\nparts: {x: {answer: d / 2 + d + L / 2, unit: m}}", 22, None),
        ("given: {d: 7 m, L: 8 m}\nparts: {x: {answer: d / 4 + d + L / 2, unit: m}}", 18, None),
    ],
)
def test_a_radius_for_a_diameter(body, typed, slip):
    assert slips(body, typed) == [slip]


def test_a_step_on_the_way_counts_in_its_own_unit_or_the_answers_unless_it_is_hidden():
    body = """
        given: {g: 37 in}
        steps:
          a: {formula: 3 * g, unit: in}
          b: {formula: a + 6 * g, unit: in, hidden: true}
          c: {formula: b + 4 * g, unit: m}
        parts: {x: c}
    """
    assert slips(body, 111, 2.819, 333, 37) == ["intermediate-step", "intermediate-step", None, None]


ROUNDED = "steps: {a: '1.549', b: a * 1.6, c: b * 1.7}\nparts: {x: {answer: c * 100, tolerance: 0.1%}}"


@pytest.mark.parametrize(
    ("typed", "slip"),
    [
        # Exactly, b = 2.4784, c = 4.2133 and the answer is 421.33.
        (408, "rounded-too-early"),  # a as 1.5
        (425, "rounded-too-early"),  # b as 2.5
        (340, "rounded-too-early"),  # b as 2
        (544, "rounded-too-early"),  # a as 2
        (411.5, "rounded-too-early"),  # 1.5, 2.4 and 4.1 in turn
        (500, "rounded-too-early"),  # 2, 3 and 5 in turn
        (412.3, None),
        (343, None),
    ],
)
def test_one_step_or_all_may_be_rounded_to_two_figures_or_one(typed, slip):
    assert slips(ROUNDED, typed) == [slip]


def test_rounding_is_not_blamed_for_being_a_third_out():
    assert slips(ROUNDED.replace("1.549", "1.5"), 544) == [None]  # a as 2, where the answer is 408


def test_a_speed_among_the_givens_is_enough_to_suspect_a_factor_of_sixty():
    assert slips("given: {t: 7 s}\nparts: {x: 't / 1 [s]'}", 420) == ["sixty"]


def test_an_angle_that_is_not_the_answer_is_enough_to_suspect_degrees():
    assert (
        slips("steps: {a: {formula: '2 [rad]', unit: rad}}\nparts: {x: a + 1}", 171.9, 3 / 57.296)
        == ["degrees-radians"] * 2
    )


def test_only_a_given_in_per_cent_is_suspected_of_being_left_so():
    assert slips("given: {r: 5 mm/m}\nparts: {x: (1 + r)^2 * 3}", 1.5**2 * 3) == [None]


def test_a_temperature_below_zero_may_be_out_by_273_too():
    variant = keyed("-200 degC", format=2)
    assert [slip_in(variant, typed) for typed in ("75", "-478", "76")] == ["celsius-kelvin", "celsius-kelvin", None]


@pytest.mark.parametrize(
    ("key", "fields", "typed", "is_noted"),
    [
        ("12500", "decimals: 2", "1.25e4", False),
        ("1250", "decimals: 2", "1.25e3", True),
        ("-73.15 degC", "sigfigs: 2", "200 K", False),
        ("-73.15 degC", "sigfigs: 4", "200 K", True),
    ],
)
def test_precision_far_from_one_and_on_another_scale(key, fields, typed, is_noted):
    assert bool(mark_one(keyed(key, fields, format=2), typed).feedback) is is_noted
