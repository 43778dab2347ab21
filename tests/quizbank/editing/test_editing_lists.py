"""The form and renaming, where YAML itself reads a value as a list."""

import quizbank
from quizbank.editing import edits, outline, renaming
from quizbank.editing.edits import Edit
from quizbank.editing.rewriting import fields_of

SOURCE = """\
format: 2
id: a
title: A
given:
  a: 2
  w: [a, b]
  v: [1, 2]
steps:
  M: [[a, 0], [0, 'max(a, 3)']]
  u: {formula: [a, 1]}
parts:
  x: {answer: 'det(M) + dot(u, v)'}
mistakes:
  m: {replace: {u: [1, a]}}
"""


def key(source):
    return quizbank.parse(source).variant().keys["x"].value


def test_the_form_shows_them():
    shown = outline.outline(fields_of(SOURCE))
    assert shown["given"]["v"] == {"list": ["1", "2"]}
    assert [step["formula"] for step in shown["steps"].values()] == ["[[a, 0], [0, max(a, 3)]]", "[a, 1]"]


def test_their_boxes_can_be_changed():
    changes = [
        Edit(action="set", path=("given", 2, "list"), value="5, 7", notation="list"),
        Edit(action="set", path=("steps", 0, "say"), value="Assemble it."),
    ]
    source, refused = edits.apply(SOURCE, changes)
    assert (refused, key(SOURCE), key(source)) == ({}, 6 + 4, 6 + 17)


def test_a_name_is_changed_in_formulas_but_not_in_words():
    source = renaming.renamed(SOURCE, "a", "k")
    assert key(source) == 10
    assert "w: [a, b]" in source
    assert "{u: [1, k]}" in source
