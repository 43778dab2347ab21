"""Random formulas with lists and variables, taken through loading, the audit, the solution and marking."""

import os
import random

import pytest

from quizbank import QuestionError
from quizbank.audit.run import audit
from quizbank.display.solution import solution
from quizbank.display.terminal import as_text
from quizbank.errors import AuthorError
from quizbank.formulas.dimensions import kind_of
from quizbank.formulas.functions import FUNCTIONS
from quizbank.formulas.grammar import parse
from quizbank.formulas.kinds import Special, item_of, shape_of
from quizbank.formulas.tree import BINDERS
from quizbank.formulas.typeset import to_source
from quizbank.formulas.units import parse_unit
from tests.support.making import mark_one, question

GIVENS = """
text: '[[k]] [[L]] [[T]] [[p]] [[u]] [[Ts]] [[x]] [[A]] [[w]]'
given:
  k: {from: -1, to: 3}
  L: 20 mm
  T: 150 degC
  p: 2 bar
  u: '[3, -4, 0] mm'
  Ts: '[20, 30, 90] degC'
  x: {from: 1, to: 3, size: 3}
  A: {from: -1, to: 2, size: 3 x 3}
  w: [a, b, c]
"""
LEAVES = [*"kkkLTpuxxxAAw0123", "Ts", "pi", "0.5", "1e300", "[2]", "[[1]]", "[3, 1]", "1 [degC]", "'a'"]
UNITS = {parse_unit(unit).dimension: unit for unit in ("", "m", "m^2", "delta_K", "kPa", "kJ/kg", "m^3/kg", "1/m")}
ROUNDS = int(os.environ.get("TORQUIZ_TEST_FORMULAS", "60"))


def random_text(chance, depth, leaves):
    def inner(*more):
        return random_text(chance, depth - 1, [*leaves, *more])

    roll = chance.random()
    if depth <= 0 or roll < 0.2:
        return chance.choice(leaves)
    if roll < 0.42:
        return f"({inner()} {chance.choice('+-*/^')} {inner()})"
    if roll < 0.47:
        return f"[{inner()}, {inner()}, {inner()}]"
    if roll < 0.54:
        return f"if({inner()} {chance.choice(['<', '==', '>='])} {inner()}, {inner()}, {inner()})"
    name = chance.choice([*FUNCTIONS, *sorted(BINDERS) * 3, "at", "at", "sum", "sort"])
    if name in BINDERS:
        own = chance.choice("tkyx")
        body = inner(*own * 20) + (f" == {inner()}" if name == "solve" else "")
        return f"{name}({body}, {own}, {inner()}{f', {inner()}' * (name != 'derivative')})"
    least, most = FUNCTIONS[name].arity
    return f"{name}({', '.join(inner() for _ in range(chance.randint(least, min(most, 3))))})"


def sound_formulas(chance, scope):
    while True:
        text = random_text(chance, chance.randint(1, 4), LEAVES)
        try:
            kind = kind_of(parse(text), scope)
        except AuthorError:
            continue
        if "(" in text and (item_of(kind) is Special.WORD or item_of(kind) in UNITS):
            yield text, kind


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
def test_any_sound_formula_is_worked_or_refused_in_words():
    formulas = sound_formulas(random.Random(ROUNDS), question(f"{GIVENS}parts: {{x: {{answer: k}}}}", 2).scope)
    worked = 0
    for _, (text, kind) in zip(range(ROUNDS), formulas, strict=False):
        print(text)
        assert parse(to_source(parse(to_source(parse(text))))) == parse(to_source(parse(text)))
        unit = UNITS.get(item_of(kind), "")
        asked = "count([y])" if not shape_of(kind) else "count(y)"
        asked = asked if item_of(kind) is Special.WORD else "max(y)" if shape_of(kind) else "y"
        body = f"""steps:\n  y: {{say: '[[y]]', formula: "{text}", unit: '{unit}'}}\n"""
        body += f"parts:\n  k: {{answer: k}}\n  x: {{answer: '{asked}', unit: '{unit}'}}\n"
        try:
            made = question(GIVENS + body + "mistakes: {m: {replace: {x: 2 * x, k: k + 1}}}", 2)
            report = audit(made, lambda *_: True, 8)
            assert not any("typeset" in str(finding) for finding in report.findings)
            variant = made.variant(k=2, x=[1, 3, 2], A=[[2, 1, 0], [1, 2, 0], [0, 0, -1]])
        except QuestionError:
            continue
        assert as_text(variant)
        assert all(line.__html__() for step in solution(variant).steps for line in step.lines)
        assert mark_one(variant, variant.keys["x"].text).verdict == "right"
        assert mark_one(variant, "123.456").verdict in ("wrong", "partial", "right")
        worked += 1
    assert worked > ROUNDS / 3
