"""Fuzzes the readers of typed answers and of authors' formulas. It needs `pip install atheris`.

python -m benchmarks.fuzz -max_total_time=300 -timeout=5 -max_len=400 -len_control=0 [CORPUS_FOLDER]
"""

import contextlib
import sys
import tempfile
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grader", "quizbank"]):
    import grader
    import quizbank
    from quizbank.errors import AuthorError
    from quizbank.formulas import dimensions, grammar
    from quizbank.formulas.evaluate import Formula
    from quizbank.formulas.typeset import to_latex, to_source
    from quizbank.formulas.units import parse_unit
    from quizbank.prose import mathml
    from quizbank.variants.ranges import parse_ranges

VARIANT = quizbank.parse("""
format: 2
id: fuzz
title: Every type of part
given: {P: 150 kW, N: 1500 rpm, d: 60 mm}
steps:
  T: {formula: P / (2 * pi * N), unit: N*m}
  tau: {formula: 16 * T / (pi * d^3), unit: MPa}
parts:
  torque: {answer: abs(T), sigfigs: 3}
  stress: {answer: tau, decimals: 1}
  angle: {answer: "atan(tau / 1 [MPa])", unit: deg}
  ratio: {answer: "T / 1 [N*m]"}
  heat: {answer: "300 [K]", unit: degC, sigfigs: 3}
  force: {answer: "5 [kN]", unit: kN, positive: tension}
  cost: {ask: Find the annual cost., answer: "500 [INR]", unit: INR, decimals: 0}
  time: {answer: "150 [s]", unit: min}
  pressure: {ask: Find the gauge pressure., answer: "2 [bar]", unit: bar}
  volts: {answer: "5", unit_words: {V: 1, mV: 1000}}
  formula: {type: expression, symbols: [T, L, E, J1, tau_max, d], answer: T * L / (E * J1)}
  letters: {type: multi, options: [{text: a, right: true}, b, c]}
  word: {type: text, accept: helix}
mistakes:
  turns: {replace: {T: P / N}}
""").variant()
SCOPE = {name: VARIANT.question.units[name].dimension for name in ("T", "tau")}

# Coverage cannot see inside a regular expression, so the fuzzer is handed the words.
WORDS = """
sqrt cbrt frac sin cos^-1 atan2( min( round( if( ln exp pi π √ ∛ ^ ** ^(1/3) e- E+ x10^ ×10⁻ ⁰ ² ⁽ ᐟ ½ ° ′ ″ ± − · ٫
Nm kN·m N/mm² MPa kgf lb ft psi rpm rad deg rev Hz per square cubic squared kilo % µε [MPa] [N*m] [1/s] T tau τ_max
solve( integrate( derivative( ,x, ==x [1,2] [[1,2],[3,4]] at( sum( sort( interp( det( eigenvalues( steam.h( comb( mod(
J_{1} and or not true <= == 1,200 1.2e308 1e-320 9^9^9 \\times \\left( \\text{ $ | : = Ans zero times approx
°C °F K kJ/kgK W/m²K Ω mV Rs. ₹ /- lakh crore paise p.a. unit each sec hr 2:30 ' " Hg water barg abs vacuum teeth BHN
(C) (T) tensile down left ↓ CW from at in of is than => ≈ ~ ≠ > d.p. point
"""
STARTS = ["954.9 N·m", "1,200.5 kN-m", "32TL/πd⁴E", "12°13'", "A;C", "if(T > 2 [N*m], tau, 0)", "43 to 45 or 7"]
STARTS += ["solve(x^2 == at([2, 3], 1), x, 0, 5)", "integrate(det([[x, 1], [2, x]]), x, 0, 1)"]
STARTS += ["F = 2*6 = 12 kN (C) at A", "Rs. 2.5 lakh per year", "2 min 30 sec", "T is 27 °C", "760 mm of Hg (abs)"]


def as_answer(text: str, part: str, decimal_mark: str) -> None:
    # A wrong stress makes the marker follow the fuzzed torque through.
    responses = {part: text, "stress": "1"} if part == "torque" else {part: text}
    for mark in grader.mark(VARIANT, responses, decimal_mark=decimal_mark).values():
        assert mark.verdict != "invalid" or mark.feedback
        (mark.read_as + mark.feedback).encode()


def as_formula(text: str) -> None:
    for reader in (parse_unit, parse_ranges):
        with contextlib.suppress(AuthorError):
            reader(text)
    try:
        tree = grammar.parse(text)
        dimensions.kind_of(tree, SCOPE)
    except AuthorError:
        return
    Formula(tree)(VARIANT.workings)
    mathml.check(to_latex(tree))
    to_source(tree)


def one_input(data: bytes) -> None:
    """The first byte chooses the reader and the decimal mark, and the rest is the text."""
    comma, reader = divmod(data[0] if data else 0, len(VARIANT.parts) + 1)
    text = data[1:].decode(errors="ignore")
    if reader == len(VARIANT.parts):
        as_formula(text)
    else:
        as_answer(text, list(VARIANT.parts)[reader], ".,"[comma % 2])


def main() -> None:
    warnings.simplefilter("error", RuntimeWarning)
    with tempfile.TemporaryDirectory() as folder:
        words, corpus = Path(folder, "words"), Path(folder, "corpus")
        words.write_text("".join('"\\x' + word.encode().hex(" ").replace(" ", "\\x") + '"\n' for word in WORDS.split()))
        corpus.mkdir()
        for index, text in enumerate(STARTS * (len(VARIANT.parts) + 1)):
            (corpus / str(index)).write_bytes(bytes([index // len(STARTS)]) + text.encode())
        atheris.Setup([*sys.argv, f"-dict={words}", str(corpus)], one_input)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
