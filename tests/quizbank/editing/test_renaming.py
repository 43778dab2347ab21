"""A name changes wherever it is meant, and nowhere else."""

import pytest

import quizbank
from quizbank.editing import mentions
from quizbank.editing.edits import Edit, apply_with_images
from quizbank.editing.renaming import part_renamed, renamed
from quizbank.editing.rewriting import fields_of
from quizbank.errors import AuthorError
from quizbank.files.images import data_uri
from quizbank.reading.library import built_in_files
from tests.support.tiers import sweep

# Each @ is the given. It is tried as m, which is also a unit and a word; as A, a station; and as min, a function.
SOURCE = """\
format: 1  # m, A and min stay in comments
id: test/m
title: A m
text: >-  # m
  A bar of [[ @ ]], $m = [[@]]$, isn't
  [[L in m]] or [[@]] or [[@ / 2 [m] as fraction]].
given:
  @:   {from: 1, to: 3, unit: m}
  L: &long {formula: "2 * @ +\\x20 1 [m]", unit: m}
  kind: {choose: [m, A, min]}
require: ['@ > 0.5 [m] or kind == ''m'' or @ > 1e-1[m]']
model:
  kind: bar
  segments: {AB: {length: @, area: L^2, E: '200 [GPa]'}}
  fixed: [A]
  forces: {B: '1 [kN]'}
figure: {states: [@]}
steps:
  k: min(@, L) / @   # m
  x:
    say: "Twice [[@]]"
    formula: |
      2 * @
        + 0 * model.displacement.B
    unit: m
    verify: @+@
parts:
  x: {also: [{answer: @, say: 'Not [[@]], A m.'}]}
  big: {type: choice, options: [{text: m, right: @ > 0}, 'A [[@]]']}
  grid: {type: table, cells: ['show @, 2 * @', [{show: @}, {answer: @}]]}
  word: {type: text, accept: [m, A]}
  f: {type: expression, symbols: [@, q], answer: @ * q}
mistakes:
  m: {say: m, replace: {@: 2 * @, x: @}}
examples:
  - {given: {@: 2 m, kind: m}, expect: {x: 4 m, word: m, f: q * @}}
notation: {@: m}
red_herrings: [@]
"""


@pytest.mark.parametrize("old", ["m", "A", "min", "e"])
def test_a_given_is_renamed_everywhere(old):
    before = SOURCE.replace("@", old)
    quizbank.parse(before)
    assert renamed(before, old, "span") == SOURCE.replace("@", "span").replace("\\x20", " ")


def test_a_step_takes_its_part_and_examples_along():
    source = SOURCE.replace("@", "d")
    assert renamed(source, "x", "y") == source.replace(" x:", " y:").replace("{x:", "{y:")
    assert fields_of(renamed(source, "x", "big"))["parts"]["x"]["answer"] == "big"


def test_a_part_keeps_its_answer_and_its_examples():
    fields = fields_of(part_renamed(SOURCE.replace("@", "d"), "x", "first"))
    assert (fields["parts"]["first"]["answer"], fields["examples"][0]["expect"]["first"]) == ("x", "4 m")


def test_a_column_of_a_table_is_renamed_in_a_broken_draft():
    source = "given:\n  G: {rows: [{G: 1, b: G}, {G: 2, b: c}]}\nsteps:\n  y: G * (L +\n"
    assert renamed(source, "G", "L") == "given:\n  G: {rows: [{L: 1, b: G}, {L: 2, b: c}]}\nsteps:\n  y: L * (L +\n"


@pytest.mark.parametrize(
    ("new", "reason"),
    [
        ("L", "taken by a given"),
        ("k", "taken by a step"),
        ("q", "symbol of part 'f'"),
        ("z", "variable of integrate"),
        ("fixed", "whose key would change"),
        ("pi", "meaning of its own"),
        ("2d", "Start with a letter"),
        ("null", "empty value"),
        ("", "Give this a name"),
    ],
)
def test_a_clash_is_refused(new, reason):
    source = SOURCE.replace("@", "d").replace(
        "parts:\n", "  w: integrate(z * d, z, 0, 1)\nparts:\n  fixed: {accept: 1 to 2}\n"
    )
    with pytest.raises(AuthorError, match=reason):
        renamed(source, "d", new)


def test_the_placeholders_of_an_svg_follow():
    def svg(name):
        text = f'<svg xmlns="http://www.w3.org/2000/svg"><text>d = [[2 * {name}]]</text><path d="M0 0"/></svg>'
        return data_uri("a.svg", text.encode())

    edit = Edit(action="rename", path=["given", 0], value="D")
    result = apply_with_images("given: {d: 1}\n", [edit], {"a.svg": svg("d"), "b.svg": svg("L")})
    assert result == ("given: {D: 1}\n", {}, {"a.svg": svg("D")})


def test_a_value_that_an_alias_shares_with_text_is_refused():
    with pytest.raises(AuthorError, match="alias"):
        renamed("given: {a: 1}\nsteps: {b: &same a}\ntitle: *same\n", "a", "c")


@pytest.mark.parametrize("question_id", sweep(list(built_in_files())[::32], quick=1))
def test_a_built_in_question_keeps_its_keys(question_id):
    question = quizbank.load(question_id)
    source, names = question.source, list(mentions.defined_names(fields_of(question.source)))
    for name in (names[0], names[-1]) if len(names) > 1 else names:
        source = renamed(source, name, f"{name}_new")
    assert source.replace("_new", "") == question.source
    before, after = (each.draw(1).keys.values() for each in (question, quizbank.parse(source, "", question.images)))
    assert [key.text for key in before] == [key.text.replace("_new", "") for key in after]
