import numpy as np
import pytest

import quizbank
from quizbank.definition.workings import Workings
from tests.quizbank.structures.beam.modelling import modelled, solved
from tests.support.making import question

BEAM = {"points": {"A": 0, "C": 2, "D": 2, "B": 6}, "supports": {"A": "fixed", "B": "roller"}, "forces": {"C": 1}}
ROUND = {"shape": "circle", "diameter": 0.1}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"supports": {"A": "pin"}}, "mechanism: its supports are too few"),
        ({"supports": {"B": "fixed"}, "hinges": ["C"]}, "mechanism: the part to the left of the hinge at C"),
        ({"supports": {"A": "pin", "B": "roller"}, "hinges": ["C"]}, "mechanism: the part to the right"),
        ({"supports": {"A": "pin", "C": "pin", "D": "roller"}}, "supports at C and D coincide"),
        ({"hinges": ["C", "D"]}, "hinges at C and D coincide"),
        ({"hinges": ["B"]}, "hinge at B is at an end"),
        ({"hinges": ["C"], "couples": {"D": 1}}, "couple at D is on the hinge at C"),
        ({"hinges": ["C"], "supports": {"D": "fixed", "A": "pin"}}, "hinge at C is on the fixed support at D"),
        ({"rigidity": -1}, "rigidity of the beam is not positive"),
        ({"points": {"A": 0, "B": 0, "C": 0}}, "no length"),
        ({"forces": {"C": "1 [N] / 0"}}, "force at C is not finite"),
        ({"points": {"A": 0, "B": 1, "C": "1 [m] / 0"}}, "position of C is not finite"),
        ({"segments": {"AC": {"rigidity": 1}}}, "lies in none of its segments"),
        ({"segments": {"AC": {"rigidity": 1}, "AB": {"rigidity": 1}}}, "AC and AB overlap"),
        ({"section": {"shape": "tube", "outer": 0.1, "inner": 0.1}}, "bore is not smaller"),
        ({"section": {"shape": "I", "width": 1, "depth": 1, "flange": 0.5, "web": 0.1}}, "walls are too thick"),
    ],
)
def test_an_impossible_beam_is_named_and_has_no_results(change, words):
    beam = solved(**BEAM | change)
    assert words in beam.faults[0][1]
    assert np.isnan(beam.results["model.moment.peak"]).all()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"forces": {"X": 1}}, "X is not a point"),
        ({"hinges": ["X"]}, "X is not a point"),
        ({"loads": {"AX": 1}}, "X is not a point"),
        ({"loads": {"AB": "1 [kN]"}}, "dimensions disagree"),
        ({"supports": {"A": "clamped"}}, "Use pin, roller, fixed or guided"),
        ({"supports": {}}, "no 'supports'"),
        ({"E": "200 [GPa]"}, "no 'section'"),
        ({"E": "200 [GPa]", "rigidity": 1}, "E times I already"),
        ({"springs": {"C": 1}}, "needs a 'rigidity'"),
        ({"springs": {"B": 1}}, "both a spring and a rigid support"),
        ({"settlements": {"C": 1}}, "no pin, roller or fixed support to settle"),
        ({"section": {"shape": "circle"}}, "Add 'diameter'"),
        ({"section": ROUND | {"web": 1}}, "Remove 'web'"),
        ({"section": {"shape": "circel"}}, "circle"),
        ({"section": ROUND, "segments": {"AC": {"rigidity": 1}}}, "Give one throughout"),
        ({"fibres": {"glue": 0.1}}, "needs a 'section'"),
    ],
)
def test_a_broken_model_is_refused_when_it_loads(change, words):
    with pytest.raises(quizbank.QuestionError, match=words):
        modelled(**BEAM | change)


def test_one_impossible_variant_leaves_the_others_alone():
    sliding = question("""
        given: {a: 1 m}
        model: {kind: beam, points: {A: 0, B: a, C: '4 [m]'}, supports: {A: pin, B: roller}, forces: {C: '1 [N]'}}
        parts: {x: {answer: model.reaction.B}}""")
    beam = Workings(sliding, {"a": np.array([1.0, 0.0, 2.0])}, 3).solved
    assert beam.faults[0][0].tolist() == [False, True, False]
    assert beam.results["model.reaction.B"] == pytest.approx([4, np.nan, 2], nan_ok=True)
