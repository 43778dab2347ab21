"""A part that asks for the word that a step yields."""

import io
import re
import zipfile
from fractions import Fraction

import pytest

import grader
import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.display.terminal import as_text
from quizbank.exchange import exporting
from tests.support.making import mark_one, question
from tests.support.pipe_flow import pipe, spelt

typed_or_picked = pytest.mark.parametrize("deliver", ["deliver: text", "deliver: choice"])


def slow_flow(fields="deliver: text"):
    return question(pipe(fields), format=2).variant(V=0.12, d=15)


def marked(deliver, reynolds, word, friction, **options):
    variant = slow_flow(deliver)
    answers = {"Re": reynolds, "regime": word and spelt(variant, word), "f": friction}
    return list(grader.mark(variant, answers, **options).values())


@typed_or_picked
@pytest.mark.parametrize(
    ("reynolds", "word", "friction", "verdicts"),
    [
        ("1800", "laminar", "0.0356", "right right right"),
        # 0.316 / 18000^¼ = 0.02728
        ("18000", "turbulent", "0.0273", "wrong carried carried"),
        ("1800", "turbulent", "0.0485", "right wrong carried"),
        ("", "turbulent", "0.0485", "blank wrong carried"),
        ("1800", "laminar", "0.0485", "right right wrong"),
        ("1800", "", "0.0485", "right blank wrong"),
        ("1800", "turbulent", "0.0356", "right wrong right"),
        ("150", "turbulent", "0.9", "wrong wrong wrong"),
        # 64 / 18000: the right word, though it does not follow from the student's own number.
        ("18000", "laminar", "0.003556", "wrong right carried"),
    ],
)
def test_errors_are_followed_into_the_word_and_out_of_it(deliver, reynolds, word, friction, verdicts):
    assert [mark.verdict for mark in marked(deliver, reynolds, word, friction)] == verdicts.split()


@typed_or_picked
def test_a_named_mistake_explains_the_word(deliver):
    mark = marked(deliver, "", "turbulent", "")[1]
    assert (mark.mistake, mark.feedback) == ("doubled", "Likely cause: That is already the diameter.")


@typed_or_picked
def test_a_right_word_gets_its_feedback(deliver):
    assert marked(f"{deliver}, say: 'It is [[regime]].'", "", "laminar", "")[1].feedback == "It is laminar."


@pytest.mark.parametrize(("deliver", "fraction"), [("deliver: text", 0), ("deliver: choice", Fraction(-1, 3))])
def test_under_gate_nothing_is_carried(deliver, fraction):
    _, word, friction = marked(deliver, "18000", "turbulent", "0.0273", scheme="gate")
    assert (word.verdict, word.fraction, friction.verdict) == ("wrong", fraction, "wrong")


@pytest.mark.parametrize(
    ("verdict", "answers"),
    [
        ("right", ["Laminar.", "laminar flow", "The flow is laminar", "it's laminar", "Ans: laminar", "stream-line"]),
        ("right", ["laminar, since Re < 2300", "laminar (Re = 1800)", "flow = laminar", "so it is a laminar flow"]),
        ("wrong", ["turbulent", "turbulent flow", "it is turbulent because Re is high", "transitional", "blue"]),
        ("invalid", ["not laminar", "non-laminar", "laminar or turbulent", "laminar?", "almost laminar"]),
        ("invalid", ["laminar (turbulent)", "it isn't laminar", "marginally laminar", "the opposite is laminar"]),
        ("invalid", ["laminer", "turbulant"]),
    ],
)
def test_how_a_typed_word_is_read(verdict, answers):
    variant = slow_flow("synonyms: [[laminar, streamline]]")
    assert {text: mark_one(variant, text, "regime").verdict for text in answers} == dict.fromkeys(answers, verdict)


def test_words_that_hold_each_other_are_told_apart():
    variant = question("""
        given: {z: 1}
        steps: {x: "if(z < 1, 'stable', if(z == 1, 'marginally stable', 'not stable'))"}
        parts: {x: {type: word}}
    """).variant()
    answers = {"marginally-stable": "right", "it is marginally stable": "right", "stable": "wrong"}
    answers |= {"the system is not stable": "wrong", "unstable": "wrong"}
    assert {text: mark_one(variant, text).verdict for text in answers} == answers


def test_the_options_are_every_word_that_the_step_can_give():
    made = question("""
        given: {a: {choose: [1, 2]}, metal: {choose: [steel, brass]}}
        steps: {first: "if(a > 1, metal, 'wood')", x: "if(a > 5, 'glass', first)"}
        parts: {x: {type: word, deliver: choice, wrong_words: [lead]}}
    """)
    assert [option.text for option in made.parts["x"].options] == ["glass", "steel", "brass", "wood", "lead"]
    assert len({made.draw(seed).keys["x"].text for seed in range(12)}) > 2


def test_a_variant_on_the_edge_between_two_words_is_not_drawn():
    body = """
        given: {V: {from: 2290, to: 2310, step: 0.25}}
        steps: {Re: 1 * V, x: "if(Re < 2300, 'laminar', 'turbulent')"}
        parts: {x: {type: word}}
    """
    made = question(body)
    drawn = {float(made.draw(seed).given["V"].number) for seed in range(60)}
    assert min(drawn) < 2295 and not any(2295 <= each < 2300 for each in drawn)


@typed_or_picked
def test_it_passes_the_audit_and_is_worked_in_the_solution(deliver):
    variant = slow_flow(deliver)
    assert audit(variant.question, is_right).errors == []
    assert re.search(r"\[regime\] (\(A\) )?laminar", as_text(variant))


@typed_or_picked
@pytest.mark.parametrize("form", ["moodle", "qti12", "qti21"])
def test_it_is_exported(deliver, form):
    source = pipe(deliver).replace("{from: 0.05, to: 0.5, step: 0.01, unit: m/s}", "0.12 m/s")
    made = question(source.replace("{from: 10, to: 30, step: 5, unit: mm}", "15 mm"), format=2)
    content = exporting.export([made], form, 1).content
    if form == "moodle":
        assert re.search(r"(%100%|=)laminar", content.decode())
        assert re.search(r"turbulent#Likely cause: That is already the diameter", content.decode())
    else:
        package = zipfile.ZipFile(io.BytesIO(content))
        text = b"".join(map(package.read, package.namelist())).decode()
        assert ">laminar<" in text and "That is already the diameter" in text


@pytest.mark.parametrize(
    ("part", "problem"),
    [
        ("{answer: regime}", "Add 'type: word'"),
        ("{type: word, answer: Re}", "must give a word"),
        ("{type: word}", "must give a word"),
        ("{type: word, answer: regime, synonyms: [[lamina, smooth]]}", "Did you mean 'laminar'"),
        ("{type: word, answer: regime, synonyms: [[laminar, Turbulent]]}", "could mean 'turbulent' or 'laminar'"),
        ("""{type: word, answer: "'one'", deliver: choice}""", "only one word"),
        ("""{type: word, answer: "if(Re > 1, '', 'a')"}""", "is empty"),
    ],
)
def test_a_bad_part_is_refused_with_the_mend(part, problem):
    with pytest.raises(quizbank.QuestionError, match=problem):
        question(pipe().replace("mistakes:", f"  x: {part}\nmistakes:"), format=2)
