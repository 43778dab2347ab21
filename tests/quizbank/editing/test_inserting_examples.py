"""Putting one of the gallery's figures into a draft."""

import pytest

import quizbank
from quizbank.editing import edits, gallery, starters
from tests.quizbank.figures.drawn import figure_of, labels

DRAFT = """\
format: 2
id: a
title: Mine  # for now
text: '[[m]] and [[c]]'
given:
  m: 7 kg
  c: 3 mm
figure:
  kind: spring
  wire: c
parts:
  x: {answer: m, unit: kg}
"""


def inserted(draft, name):
    return edits.apply(draft, [edits.Edit(action="example", path=("figure",), value=name)])


def test_the_drafts_own_values_are_used_where_they_fit_and_the_rest_are_added():
    source, refused = inserted(DRAFT, "spring-mass-damper")
    question = quizbank.parse(source, "")
    assert (refused, list(question.givens)) == ({}, ["m", "c", "k", "c_2"])
    assert set(labels(figure_of(question.draw(1)))) == {"7 kg", "k", "c2", "F(t)", "x"}
    assert "title: Mine  # for now\n" in source
    assert "    - {damper: [W, M], value: c_2}\n" in source
    assert "wire" not in source


def test_a_diagram_brings_its_model_unless_the_draft_has_one():
    with_model, _ = inserted(DRAFT, "read-a-shear-diagram")
    assert figure_of(quizbank.parse(with_model, "").draw(1)).description.startswith("Shear force")
    own = with_model.replace("C: roller", "C: fixed")
    assert inserted(own, "read-a-shear-diagram") == (own, {})


@pytest.mark.parametrize(
    ("draft", "name", "reason"), [(DRAFT, "../other", "no such example"), ("a: [", "ladder", "not valid YAML")]
)
def test_what_cannot_be_inserted_changes_nothing(draft, name, reason):
    source, refused = inserted(draft, name)
    assert (source, reason in refused[0]) == (draft, True)


@pytest.mark.slow
def test_every_example_goes_into_the_usual_template():
    for example in gallery.examples():
        source, refused = inserted(starters.source_of(starters.USUAL), example.name)
        question = quizbank.parse(source, example.name)
        assert (refused, len(question.figures) > 0, list(question.parts)) == ({}, True, ["sigma"])
