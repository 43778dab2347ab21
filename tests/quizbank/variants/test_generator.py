import json
import math
from collections import Counter

import pytest

import quizbank
from quizbank import chance
from quizbank.display.terminal import as_text
from quizbank.variants.sampling import Sample
from tests.support.making import DATA, question

SHAFT = quizbank.load(DATA / "hollow-drive-shaft.yaml")
BAR = quizbank.load(DATA / "twist-formula.yaml")
METALS = question("""
    text: '[[metal]] with $G = [[G]]$, [[D]] and [[d]]'
    given:
      material:
        rows:
          - {metal: steel, G: 77.2 GPa}
          - {metal: brass, G: 39000 MPa}
      D: {from: 10, to: 20, unit: mm}
      d: {formula: D / 3, unit: mm, sigfigs: 2}
    parts: {x: {answer: G * d, unit: N/m}}
""")


def numbers(variant):
    return {name: float(value.number) for name, value in variant.given.items()}


def test_the_stream_is_splitmix64():
    published = [6457827717110365317, 3203168211198807973, 9817491932198370423]  # For the seed 1234567.
    assert chance.picks(1234567, 0, 3, 10**9).tolist() == [number % 10**9 for number in published]


# A record, not a derivation: an instructor's seed must name the same variant after an upgrade.
@pytest.mark.parametrize(
    ("seed", "described", "keys"),
    [
        (0, "P = 245 kW, N = 750 rpm, D = 105 mm, d = 70 mm, L = 2.5 m, G = 80 GPa", "A;B"),
        (7, "P = 265 kW, N = 300 rpm, D = 95 mm, d = 60 mm, L = 2.5 m, G = 80 GPa", "A;B"),
        ("student 42", "P = 295 kW, N = 1500 rpm, D = 45 mm, d = 25 mm, L = 1 m, G = 80 GPa", "A;B"),
    ],
)
def test_draws_do_not_drift(seed, described, keys):
    assert SHAFT.draw(seed).describe() == described
    assert BAR.draw(seed).keys["doubling"].value == keys


def test_seeds_differ_and_every_draw_meets_the_requirements():
    draws = [numbers(SHAFT.draw(seed)) for seed in range(60)]
    assert len({tuple(given.values()) for given in draws}) > 55
    for given in draws:
        torque = given["P"] * 1e6 * 60 / (2 * math.pi * given["N"])
        assert 15 <= 16 * torque * given["D"] / (math.pi * (given["D"] ** 4 - given["d"] ** 4)) <= 120
        assert 5 * given["D"] <= 10 * given["d"] <= 8 * given["D"]


def test_no_seed_gives_a_fresh_variant():
    assert len({SHAFT.draw().describe() for _ in range(4)}) > 1


def test_both_ends_are_drawn_evenly_and_what_is_shown_is_what_is_solved():
    tenths = question("given: {a: {from: 0.1, to: 0.3, step: 0.1}}\nparts: {x: {answer: a, tolerance: 0}}")
    draws = [tenths.draw(seed) for seed in range(150)]
    seen = Counter((variant.given["a"].shown, variant.keys["x"].value) for variant in draws)
    assert seen.keys() == {("0.1", 0.1), ("0.2", 0.2), ("0.3", 0.3)}
    assert min(seen.values()) > 30


def test_a_given_keeps_all_its_digits():
    assert "123.456789 mm" in as_text(question("text: '[[a]]'\ngiven: {a: 123.456789 mm}\nparts: {x: a}").draw(1))


def test_linked_values_are_drawn_together():
    pairs = {(variant.given["metal"], variant.given["G"].shown) for variant in map(METALS.draw, range(20))}
    assert pairs == {("steel", "77.2 GPa"), ("brass", "39000 MPa")}
    assert METALS.variant(metal="brass", D=12).given["G"].shown == "39000 MPa"
    assert METALS.variant(G="77200 N/mm^2", D=12).given["metal"] == "steel"


def test_a_derived_given_is_solved_as_it_is_shown():
    variant = METALS.variant(metal="brass", D=10)
    assert variant.given["d"].shown == "3.3 mm"
    assert variant.keys["x"].value == pytest.approx(39e9 * 0.0033)


@pytest.mark.filterwarnings("error")
def test_a_draw_that_divides_by_zero_or_has_a_singular_model_is_skipped_in_silence():
    tube = question("""
        given: {D: 40 mm, d: {choose: [20, 40, 50], unit: mm}}
        require: d < D
        model:
          kind: shaft
          segments: {AB: {length: D, outer: D, inner: d, G: '80 [GPa]'}}
          fixed: A
          torques: {B: '1 [N*m]'}
        steps: {k: D / (D - d)}
        parts: {k: k, twist: model.twist.AB}
    """)
    assert {tube.draw(seed).keys["k"].value for seed in range(10)} == {2}


def test_a_requirement_that_is_never_met_is_an_error_at_its_line():
    with pytest.raises(quizbank.QuestionError, match="line 7: No variant can be drawn"):
        question("given: {a: {from: 1, to: 9}}\nrequire:\n  - a > 2\n  - a > 9\nparts: {x: a}").draw(1)


def test_options_are_shuffled_and_the_key_follows():
    letters = Counter()
    for variant in map(BAR.draw, range(80)):
        letter = variant.keys["fracture"].value
        assert "45°" in variant.parts["fracture"].options["ABCD".index(letter)].text
        letters[letter] += 1
    assert len(letters) == 4
    assert min(letters.values()) >= 10


def test_options_can_keep_their_order_and_the_right_one_can_vary():
    sizes = question("""
        given: {a: {from: 1, to: 9}}
        parts:
          x: {type: choice, shuffle: false, options: [{text: Small, right: a < 5}, {text: Large, right: a >= 5}]}
    """)
    for variant in map(sizes.draw, range(12)):
        assert variant.keys["x"].value == ("A" if numbers(variant)["a"] < 5 else "B")


@pytest.mark.parametrize(("source", "as_choice"), [(SHAFT, ["tau"]), (BAR, []), (METALS, [])])
def test_a_variant_is_restored_from_plain_data(source, as_choice):
    for seed in range(5):
        variant = source.draw(seed, as_choice=as_choice)
        assert as_text(source.restore(json.loads(json.dumps(variant.state())))) == as_text(variant)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"Q": 1}, "'Q' is not a given"),
        ({"D": "60 kg"}, "The value of 'D'"),
        ({"D": float("nan")}, "not a value"),
        ({"d": 60}, "Segment AB has a bore"),
        ({"N": 0}, "'T' is not finite"),
    ],
)
def test_chosen_values_are_checked(change, message):
    with pytest.raises(quizbank.QuestionError, match=message):
        SHAFT.variant(**{"P": 150, "N": 1500, "D": 60, "d": 40, "L": 2} | change)


def test_chosen_values_need_every_varying_given_but_not_the_requirements():
    with pytest.raises(quizbank.QuestionError, match="No value for N, D, d, L"):
        SHAFT.variant(P=1)
    assert SHAFT.variant(P=1, N=1500, D=60, d=0, L=2).keys["T"].value == pytest.approx(20 / math.pi)


@pytest.mark.parametrize("speed", ["1500 rpm", "25 Hz", "25 rev/s", "157.07963 rad/s", 1500])
def test_a_turning_speed_means_the_same_in_any_unit(speed):
    assert SHAFT.variant(P=150, N=speed, D=60, d=40, L=2).keys["T"].value == pytest.approx(954.93, rel=1e-6)


def test_a_small_space_is_sampled_in_full_with_no_repeat():
    grid = question("given: {a: {from: 1, to: 12}, b: {from: 1, to: 30}}\nrequire: a != b\nparts: {x: a * b}")
    pairs = [
        pair for batch in Sample(grid, 10_000) for pair in zip(batch.workings["a"], batch.workings["b"], strict=True)
    ]
    assert sorted(pairs) == [(a, b) for a in range(1, 13) for b in range(1, 31) if a != b]
