"""The form changes what it was asked to, and nothing else."""

import random

import pytest
from ruamel.yaml import YAML

import quizbank
from quizbank.editing import edits, notations, places
from quizbank.editing.edits import Edit
from quizbank.editing.outline import kind_of_given, outline
from quizbank.reading.library import built_in_files
from tests.support.tiers import sweep

SOURCE = """\
# Week 3
format: 1
id: test/rod
title: "A rod"   # short
text: >-
  A rod of [[d]]
  carries [[F]].

given:
    # the load
    F: {from: 1.50, to: 6.00, step: 0.50, unit: kN}  # even
    d:   20 mm
require: F > 0

figure: none
a_later_field: {x: [1,   2]}
steps:
  k: F / F   # a ratio

  # then the area
  A:
    formula: d^2  # square
    unit: mm^2

parts:
  A: A
  pick:
    type: choice
    options:
      - {text: Yes, right: true}
      - No
examples:
  - given: {F: 2 kN}
    expect: {A: 400}
# end
"""


def edited(source, action, path, value="", notation=""):
    result, refused = edits.apply(source, [Edit(action=action, path=path, value=value, notation=notation)])
    assert not refused
    return result


def read(source):
    return YAML(typ="base").load(source)


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        (("set", ["given", 0, "to"], "7.00"), "to: 6.00", "to: 7.00"),
        (("set", ["given", 1], "25 mm"), "d:   20 mm", "d: 25 mm"),
        (("set", ["title"], "A bar"), '"A rod"   #', "A bar     #"),
        (("set", ["steps", 1, "formula"], "d^3"), "d^2  #", "d^3  #"),
        (("set", ["steps", 0, "formula"], "d / d"), "F / F", "d / d"),
        (("set", ["steps", 1, "unit"], ""), "    unit: mm^2\n", ""),
        (("set", ["steps", 1, "hidden"], "true"), "mm^2\n", "mm^2\n    hidden: true\n"),
        (("set", ["parts", 0, "marks"], "2"), "A: A", "A: {answer: A, marks: 2}"),
        (("set", ["parts", 1, "options", 1, "say"], "Look."), "- No", "- {text: No, say: Look.}"),
        (("set", ["require", 0], "F > 1 [N]"), "require: F > 0", "require: ['F > 1 [N]']"),
        (("set", ["topics"], "a/b, c", "list"), "# short\n", "# short\ntopics: [a/b, c]\n"),
        (("rename", ["given", 0], "P"), "F", "P"),
        (("remove", ["steps", 0]), "  k: F / F   # a ratio\n", ""),
        (("add", ["notation"]), "400}\n", "400}\nnotation:\n  F:\n"),
        (("add", ["given"]), "20 mm\n", "20 mm\n    x1: {from: 1, to: 10, step: 1}\n"),
        (
            ("up", ["parts", 1, "options", 1]),
            "{text: Yes, right: true}\n      - No",
            "No\n      - {text: Yes, right: true}",
        ),
    ],
)
def test_only_the_field_changes(edit, old, new):
    assert edited(SOURCE, *edit) == SOURCE.replace(old, new)


def test_an_entry_moves_with_its_comment():
    moved = edited(SOURCE, "down", ["steps", 0])
    assert "steps:\n  # then the area\n  A:\n" in moved
    assert edited(moved, "up", ["steps", 1]) == SOURCE


def test_a_comment_outlives_an_emptied_box():
    source = SOURCE.replace("unit: mm^2", "unit: mm^2  # not m")
    emptied = edited(source, "set", ["steps", 1, "unit"], "")
    assert edited(emptied, "set", ["steps", 1, "unit"], "mm^2") == source


@pytest.mark.parametrize(
    "path",
    sweep([["text"], ["title"], ["given", 0, "unit"], ["steps", 1, "formula"], ["parts", 1, "options", 0, "text"]], 1),
)
def test_any_text_is_kept_as_typed(path):
    pieces = [*"#:'\"[]{},&*!|>%@`-?~ \n\t", r"\tau", r"\nu", "null", "1.50", "τ", "a", ": ", " #", "\n\n", "---", "😀"]
    chance = random.Random(1)
    for _ in range(25):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 6))).strip() or "x"
        result = edited(SOURCE, "set", path, text)
        value = read(result)
        for key in path:
            value = list(value.values())[key] if isinstance(key, int) and isinstance(value, dict) else value[key]
        assert value.strip() == text.replace("\t", " ")
        assert all(comment in result for comment in ("# short", "# even", "# square", "# end"))


@pytest.mark.parametrize("question_id", sweep(list(built_in_files())[::6], quick=4))
def test_a_built_in_question_keeps_its_meaning(question_id):
    source = quizbank.load(question_id).source
    wanted = read(source)
    for section, field in (("steps", "say"), ("parts", "ask")):
        for index, entry in list(enumerate(wanted.get(section, {}).values()))[:2]:
            if isinstance(entry, dict):
                source, entry[field] = edited(source, "set", [section, index, field], "So: #1"), "So: #1"
    assert read(source) == wanted
    assert list(read(source)) == list(wanted)


def test_kinds_keep_what_they_share():
    assert read(edited(SOURCE, "kind", ["given", 0], "choose"))["given"]["F"]["unit"] == "kN"
    assert read(edited(SOURCE, "kind", ["parts", 1], "multi"))["parts"]["pick"]["options"][1] == "No"
    assert read(edited(SOURCE, "kind", ["parts", 1], "text"))["parts"]["pick"] == {"type": "text"}


def test_lists_and_matrices_are_edited_however_they_are_written():
    source = "given:\n  a: {from: 2, to: 4, unit: m}\n  b: [1, 2]\n  c: 1\nsteps:\n  y: [b, 2 * b]\n"
    for edit in (
        ("kind", ["given", 0], "random"),
        ("set", ["given", 1], "1, 2, 3", "list"),
        ("kind", ["given", 2], "matrix"),
        ("set", ["given", 2, "matrix"], "1, 2\n3, 4\n5, 6", "cells"),
        ("rename", ["given", 1], "x"),
        ("set", ["steps", 0, "say"], "Stack them."),
    ):
        source = edited(source, *edit)
    fields = outline(read(source))
    assert fields["given"] == {
        "a": {"from": "2", "to": "4", "unit": "m", "size": "5"},
        "x": ["1", "2", "3"],
        "c": {"matrix": [["1", "2"], ["3", "4"], ["5", "6"]]},
    }
    assert list(map(kind_of_given, fields["given"].values())) == ["random", "list", "matrix"]
    assert notations.write("", fields["steps"]["y"]["formula"]) == "[x, 2 * x]"


def test_any_list_in_a_part_takes_items():
    source = "parts:\n  p:\n    pairs:\n      - Pump\n"
    made = [
        Edit(action="add", path=["parts", 0, "pairs"], blank={"left": None}),
        Edit(action="set", path=["parts", 0, "pairs", 1, "left"], value="Boiler", bare="left"),
        Edit(action="set", path=["parts", 0, "pairs", 0, "right"], value="Work in", bare="left"),
        Edit(action="set", path=["parts", 0, "cells"], value='1, "max(a, b)"\n3, 4', notation="cells"),
    ]
    assert read(edits.apply(source, made)[0])["parts"]["p"] == {
        "pairs": [{"left": "Pump", "right": "Work in"}, {"left": "Boiler"}],
        "cells": [["1", "max(a, b)"], ["3", "4"]],
    }


def test_a_table_and_a_list_are_read_as_written():
    rows = [{"metal": "steel, mild", "G": "80 GPa"}, {"metal": "brass", "G": "39 GPa"}]
    assert notations.write("rows", rows) == 'metal, G\n"steel, mild", 80 GPa\nbrass, 39 GPa'
    assert notations.read("rows", "metal\tG\nsteel, mild\t80 GPa\n\nbrass\t39 GPa") == rows
    assert notations.read("list", '1, "a, b" ,') == ["1", "a, b"]


@pytest.mark.parametrize(
    ("source", "edit", "reason"),
    [
        (SOURCE, {"action": "rename", "path": ["given", 0], "value": "d"}, "'d' is taken"),
        (SOURCE, {"action": "remove", "path": ["steps", 9]}, "no such field"),
        (SOURCE, {"action": "kind", "path": ["parts", 0], "value": "essay"}, "no such field"),
        (SOURCE, {"action": "set", "path": ["title"], "value": "a\x01"}, "not text"),
        (SOURCE, {"action": "set", "path": ["text"], "value": "a" * 200_000}, "longer than"),
        (SOURCE, {"action": "set", "path": ["given", 0, "rows"], "value": "a, b\n1", "notation": "rows"}, "Line 2"),
        ("given:\n  a: &r {to: 2}\n  b: *r\n", {"action": "set", "path": ["given", 0, "to"], "value": "3"}, "alias"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
         {"action": "set", "path": ["title"], "value": "x"}, "counting aliases"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)  # fmt: skip
def test_a_refused_edit_changes_nothing(source, edit, reason):
    result, refused = edits.apply(source, [Edit(**edit)])
    assert result == source
    assert reason in refused[0]


def test_files_with_aliases_or_on_one_line_can_be_edited():
    shared = "given:\n  a: &r {to: 2}\n  b: {to: 3, like: *r}\n"
    assert edited(shared, "set", ["given", 1, "to"], "4") == shared.replace("3", "4")
    assert read(edited('{"title": "A", "id": "b"}', "set", ["title"], "C")) == {"title": "C", "id": "b"}
    assert edited("", "set", ["title"], "C") == "title: C\n"


@pytest.mark.parametrize(
    ("old", "new", "path"),
    [
        ("unit: kN", "unit: kNq", ("given", 0, "unit")),
        ("to: 6.00", "to: six", ("given", 0, "to")),
        ("d^2", "e^2", ("steps", 1, "formula")),
        ("[[F]]", "[[G]]", ("text",)),
        ("[[F]].", "[[F]].\n\n\n\n  ![a rod](rod.png)", ("text",)),
        ("right: true", "right: F", ("parts", 1, "options", 0, "right")),
    ],
)
def test_an_error_is_traced_to_its_field(old, new, path):
    source = SOURCE.replace("a_later_field", "#").replace(old, new)
    with pytest.raises(quizbank.QuestionError) as caught:
        quizbank.parse(source)
    assert places.paths_of_errors(source, {}, [caught.value]) == [path]
