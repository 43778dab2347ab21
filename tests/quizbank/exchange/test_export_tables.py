"""A table goes out as one blank for each cell: checked by the schemas, and by other people's readers."""

import io
import re
import zipfile

import pytest
import qti2latex
from lxml import etree
from moodle_xml_parser import parser as moodle_reader

import quizbank
from quizbank.exchange import exporting
from tests.quizbank.exchange.test_export import scored_by_pyslet
from tests.support.tables import EXAMPLES, FIXED, question, table

AFTER_A_NUMBER = FIXED.replace("parts:\n", "parts:\n  s: s\n") + "  t: t\n"


def files(questions, format_name):
    with zipfile.ZipFile(io.BytesIO(exporting.export(questions, format_name, 1).content)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name != "imsmanifest.xml"}


def gaps(made):
    exported = exporting.export([made], "moodle", 1)
    (cloze,) = moodle_reader.parse_bytes(exported.content)["cloze"]
    spans = [tuple(map(float, gap.options[0].answer.split(":"))) for gap in cloze.gaps]
    return spans, exported.content.decode(), " ".join(note for _, note in exported.notes)


def test_moodle_has_a_gap_in_each_cell():
    spans, content, _ = gaps(question(FIXED))
    assert spans == [(21, 0.21), (-3, 0.03), (7, 0.07), (0, 0)]
    text = etree.fromstring(content.encode()).findtext(".//questiontext/text")
    assert '<tr><th scope="row">Foot</th><td>{1:NUMERICAL:%100%7:0.07}</td>' in text
    assert "Answer in kN." in text


@pytest.mark.parametrize(
    ("fields", "keys", "told", "noted"),
    [
        ("cells: [5, -2, 1], order: any", [-2, 1, 5], "in ascending order", "ascending order"),
        ("cells: [0.004, 1], order: any", [0.004, 1], "at least 3 significant figures", "ascending order"),
        ("cells: [0, -4, 2], scale: any", [0, 1, -0.5], "other than zero is 1", "one multiple"),
        ("cells: [1, 2], partial_credit: false", [1, 2], "NUMERICAL", "its own share"),
    ],
)
def test_what_a_blank_cannot_keep_is_fixed_told_and_noted(fields, keys, told, noted):
    spans, content, notes = gaps(table(fields).question)
    assert [centre for centre, _ in spans] == keys
    assert told in content
    assert "any order" not in content
    assert noted in notes


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_an_independent_engine_gives_credit_by_cell_in_qti_21():
    (item,) = (content for name, content in files([question(AFTER_A_NUMBER)], "qti21").items() if name != "test.xml")
    blanks = etree.fromstring(item).iterfind(".//{*}td/{*}textEntryInteraction")
    assert [blank.get("responseIdentifier") for blank in blanks] == [f"RESPONSE{n}" for n in (2, 3, 4, 5)]
    for values, score in (((7, 21.2, -3, 7, 0, 21), 6), ((0, 21.3, -3, 7, 1, 21), 3)):
        assert scored_by_pyslet(item, {f"RESPONSE{n}": float(value) for n, value in enumerate(values, 1)}) == score


def test_canvas_lists_the_rounded_numbers_that_are_in_range():
    (quiz,) = files([table("cells: [100 / 3, 0, {answer: 1413, tolerance: 0}]").question], "qti12").values()
    (item,) = etree.fromstring(quiz).iter("{*}item")
    assert qti2latex.get_qti_metadata(item)["question_type"] == "fill_in_multiple_blanks_question"
    assert re.findall(r"<td>\[(\w+)\]", item.findtext(".//{*}mattext")) == ["cell1", "cell2", "cell3"]
    third, zero, count = (
        {label.findtext(".//{*}mattext") for label in blank.iter("{*}response_label")}
        for blank in item.iter("{*}response_lid")
    )
    assert {"33", "33.0", "33.3", "33.33", "33.333", "33.6"} <= third
    assert all(32.99 <= float(each) <= 33.67 for each in third)
    assert (zero, count) == ({"0"}, {"1413"})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("format_name", "schema"), [("qti12", "v1.2/base/ims_qtiasiv1p2.xsd"), ("qti21", "v2.1/qtiv2p1/imsqti_v2p1.xsd")]
)
def test_the_packages_are_valid(samples, format_name, schema):
    valid = etree.XMLSchema(file=str(samples / "qti-schemas" / schema))
    for content in files([question(AFTER_A_NUMBER), *map(quizbank.parse, EXAMPLES.values())], format_name).values():
        valid.assertValid(etree.fromstring(content))
