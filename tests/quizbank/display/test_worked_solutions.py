from html.parser import HTMLParser

import pytest

from quizbank import QuestionError
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from tests.support.making import drive_shaft, question


def elements(markup):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(markup)
    return found


def shown(text, given="a: 5 mm"):
    return statement(question(f"text: |\n  {text}\ngiven: {{{given}}}\nparts: {{x: '1'}}").draw(1)).text.__html__()


def test_a_step_gives_its_sentence_formula_values_and_result():
    step = solution(drive_shaft()).steps[0]
    assert str(step.say) == "Power is torque times angular speed."
    subject, formula, with_values, _, result = step.equation.sides
    assert (subject, formula, result) == ("T", r"\frac{P}{2\,\pi\,N}", r"954.9\,\text{N·m}")
    assert r"150\,\text{kW}" in with_values
    assert r"25\,\text{rev/s}" in with_values  # With 1500 rpm the line's arithmetic would not come out.
    assert "<mfrac>" in step.equation.__html__()


def test_an_angle_is_worked_in_radians_and_then_converted():
    assert solution(drive_shaft()).steps[-1].equation.sides[-2:] == (r"0.02338\,\text{rad}", r"1.34\text{°}")


def test_only_the_case_that_applies_is_written_and_hidden_steps_are_not():
    worked = question("""
        given: {a: 3, b: -4}
        steps:
          c: {formula: a + 1, hidden: true}
          d: if(a > b, b^2, a)
        parts: {d: d}
    """)
    [step] = solution(worked.draw(1)).steps
    assert step.equation.sides == ("d", "b^{2}", r"\left(-4\right)^{2}", "16")


def test_a_placeholder_prints_the_value_and_unit_inside_and_outside_maths():
    assert "5 mm" in shown("It is [[a]] long.")
    assert "<mn>5</mn>" in shown("$L = [[a]]$")
    assert "<mtext>mm</mtext>" in shown("$L = [[a]]$")


def test_prices_are_not_maths():
    assert "$5 and $6" in shown("It costs $5 and $6.")


def test_tables_are_set():
    assert "<table>" in shown("| a | b |\n  |---|---|\n  | [[a]] | 2 |")


@pytest.mark.parametrize(
    "markup",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "[link](javascript:alert(1))",
        r"$\text{<img src=x onerror=alert(1)>}$",
        r"$\text{&lt;script&gt;}$",
        "$a<script>b$",
    ],
)
def test_markup_stays_text(markup):
    for page in (shown(markup), shown("[[w]] and $[[w]]$", f"w: '{markup}'")):
        assert not {tag for tag, _ in elements(page)} & {"script", "img", "a"}
        assert not any(name.startswith("on") for _, attributes in elements(page) for name in attributes)


def test_a_link_in_maths_is_refused():
    with pytest.raises(QuestionError, match="not allowed"):
        shown(r"$\href{javascript:alert(1)}{x}$")


def lines_of(given, step):
    worked = question(f"given: {{{given}}}\nsteps: {{x: {step}}}\nparts: {{y: '1'}}", format=2)
    return [str(line) for line in solution(worked.variant()).steps[0].lines]


@pytest.mark.parametrize(
    ("given", "formula", "unit", "changes", "ending"),
    [
        ("P: 50 kN, A: 400 mm^2", "P / A", "MPa", ["P = 50 kN = 50000 N"], "= 125 MPa"),
        ("P: 500 N, A: 400 mm^2", "P / A", "MPa", [], "= 1.25 MPa"),
        ("L: 300 mm, f: 0.2 mm/rev, N: 500 rpm", "L / (f * N)", "min", [], "= 3 min"),
        ("v: 72 km/h, t: 5 s", "v * t", "m", ["v = 72 km/h = 20 m/s"], "= 100 m"),
        ("F: 20 N, a: 30 deg", "F * sin(a)", "N", [], "sin(30°) = 10 N"),
        ("r: 2 m, a: 30 deg", "r * a", "m", ["a = 30° = 0.5236 rad"], "= 1.047 m"),
        ("P: 20 kW, e: 85 %", "P * e", "kW", [], "= 17 kW"),
        ("a: 80 degC, b: 20 degC", "a - b", "delta_degC", [], "80 °C − 20 °C = 60 °C"),
        ("a: 80 degC, b: 20 degC", "(a + b) / 2", "degC", [], "= 50 °C"),
        ("T: 27 degC", "2 * T", "degC", ["T = 27 °C = (27 + 273.15) K = 300.15 K"], "= 600.3 K = 327.2 °C"),
        ("T: 80.33 degF", "2 * T", "K", ["T = 80.33 °F = ((80.33 + 459.67)/1.8) K = 300 K"], "= 600 K"),
    ],
)
def test_a_change_of_unit_is_shown_only_where_a_student_must_make_it(given, formula, unit, changes, ending):
    *before, equation = lines_of(given, f"{{formula: '{formula}', unit: {unit}}}")
    assert before == changes
    assert equation.endswith(ending)


def test_prefixes_are_not_left_to_cancel_by_luck():
    """N·mm × m ÷ (GPa × mm⁴) does come out in radians."""
    given = "T: 1000 N*mm, L: 2 m, G: 80 GPa, J: 500 mm^4"
    assert lines_of(given, "{formula: T * L / (G * J), unit: rad}")[:-1] == [
        "L = 2 m = 2000 mm",
        "G = 80 GPa = 80000 MPa",
    ]


def test_a_word_follows_the_comparisons_that_settle_it():
    step = "{formula: \"if(R < 2300, 'laminar', if(R < 4000, 'transitional', 'turbulent'))\"}"
    assert lines_of("R: 3100", step) == ["R = 3100 ≥ 2300", "R = 3100 < 4000", "x = transitional"]


@pytest.mark.parametrize(
    ("name", "value", "latex"),
    [
        ("Re", "2000", r"\text{Re}"),
        ("Nu_x", "20", r"\text{Nu}_{x}"),
        ("Re", "2 m", "R_{e}"),
        ("dT1", "5 delta_K", r"\Delta T_{1}"),
        ("m_dot_w", "2 kg/s", r"\dot{m}_{w}"),
        ("T_inf", "20 degC", r"T_{\infty}"),
    ],
)
def test_customary_names_are_set_as_engineers_set_them(name, value, latex):
    worked = question(f"given: {{{name}: {value}}}\nsteps: {{y: {name} / {name}}}\nparts: {{y: y}}", format=2)
    assert solution(worked.variant()).steps[0].equation.sides[1] == rf"\frac{{{latex}}}{{{latex}}}"


def last_lines(given, steps, part="x"):
    worked = question(f"given: {{{given}}}\nsteps: {{{steps}}}\nparts: {{x: {part}}}", format=2)
    return [str(step.equation) for step in solution(worked.draw(1)).steps]


def test_a_count_keeps_all_its_digits():
    [line] = last_lines("F: 500000 INR, c: 45 INR", "x: ceil(F / c)")
    assert line.endswith("= 11112")


def test_what_leads_to_an_exact_key_keeps_its_digits_if_they_end():
    steps = "d: {formula: D - a, unit: mm}, r: D / d, x: {formula: D - d + 0 * r * D, unit: mm}"
    limit, ratio, gap = last_lines("D: 25 mm, a: 0.041 mm", steps, "{tolerance: exact}")
    assert limit.endswith("= 24.959 mm")
    assert ratio.endswith("= 1.002")
    assert "25 mm − 24.959 mm" in gap


def test_a_yearly_demand_is_not_worked_in_seconds():
    [line] = last_lines("D: 12000 /year, C: 300 INR, c: 50 INR, i: 20 %/year", "x: sqrt(2 * D * C / (i * c))")
    assert "12000 per year" in line
    assert "0.2 per year" in line


def test_a_conductivity_is_not_turned_into_millimetres():
    given = "k: 200 W/(m*K), w: 100 mm, t: 4 mm, L: 50 mm, dT: 90 delta_K"
    [line] = last_lines(given, "x: {formula: k * w * t * dT / L, unit: W}")
    assert "200 W/(m·K) × 0.1 m × 0.004 m" in line
