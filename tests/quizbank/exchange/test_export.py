"""The whole bank, out in each format: checked by the schemas, by other people's readers and by the importer."""

import io
import os
import re
import zipfile
from functools import cache

import pytest
import qti2latex
from click.testing import CliRunner
from lxml import etree
from moodle_xml_parser import parser as moodle_reader

import grader
import quizbank
from grader.cli import main
from quizbank.exchange import exporting, importing
from quizbank.parts.shared.options import ChoiceKey
from quizbank.variants.number_keys import NumberKey
from tests.quizbank.exchange.exchanging import earned, loaded
from tests.support.making import DATA, question
from tests.support.partial_credit import CHOICE, MULTI, NUMBER, TEXT
from tests.support.tiers import sample_then_whole_bank

VARIANTS = int(os.environ.get("TORQUIZ_EXPORTED_VARIANTS", "1"))
AWKWARD = r"""
    text: 'A <b> & {1:SA:=x} costs \$5. ]]>'
    parts:
      a:
        type: choice
        marks: 0.5
        options: [{text: '$\frac{1}{2}$ ~ #1', right: true, say: 'a } b # c ~ d & e'}, '=2 < 3', '%50%']
      b: {type: text, accept: ['R&D #1']}
      c: {answer: '-2 [mm]', unit: mm, tolerance: 0.1 mm, sign: ignore}
"""


@cache
def questions(question_ids):
    return [*map(quizbank.load, question_ids), *map(question, (NUMBER, TEXT, CHOICE, MULTI, AWKWARD))]


@cache
def variants(question_ids):
    return [variant for each in questions(question_ids) for variant in exporting.variants_of(each, VARIANTS)]


@cache
def exported(question_ids, format_name):
    return exporting.export(questions(question_ids), format_name, VARIANTS).content


def unzipped(question_ids, format_name):
    with zipfile.ZipFile(io.BytesIO(exported(question_ids, format_name))) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def read_back(question_ids, format_name):
    found = [importing.convert(entry, None) for entry in importing.entries_in(exported(question_ids, format_name))]
    copies = [loaded(each).variant() for each in found]
    assert not [note for each in found for note in each.draft.notes if re.search("missing|typeset", note)]
    return copies


def assert_marks_alike(variant, name, copy, copied_name, *, partial_credit):
    key = variant.keys[name]
    if isinstance(key, NumberKey):
        margin = 1e-6 * max(abs(key.low), abs(key.high), 1e-6)
        tries = [f"{value:.14g}" for value in (key.value, key.low, key.high, key.low - margin, key.high + margin)]
    elif isinstance(key, ChoiceKey):
        tries = [key.value, "A", "B"]
    else:
        tries = [key.value] if variant.parts[name].type == "text" else []
    for typed in tries:
        expected = earned(variant, typed, name)
        if partial_credit or typed == key.value or (isinstance(key, NumberKey) and expected in (0, 1)):
            assert earned(copy, typed, copied_name) == expected, (variant, name, typed)


@sample_then_whole_bank
def test_moodle_reads_back_with_the_same_marks_and_mistake_feedback(question_ids):
    explained = 0
    for variant, copy in zip(variants(question_ids), read_back(question_ids, "moodle"), strict=True):
        for name, copied in zip(variant.parts, copy.parts, strict=True):
            assert_marks_alike(variant, name, copy, copied, partial_credit=True)
            part = variant.parts[name]
            for key in variant.mistaken_keys(part).values() if part.type == "number" else ():
                assert "Likely cause" in grader.mark(copy, {copied: key.value})[copied].feedback
                explained += 1
    assert explained > len(question_ids) / 3


@sample_then_whole_bank
def test_canvas_reads_back_with_the_same_marks(question_ids):
    copies = iter(read_back(question_ids, "qti12"))
    for each in questions(question_ids):
        for name in each.parts:
            for variant in exporting.variants_of(each, VARIANTS):
                assert_marks_alike(variant, name, next(copies), "answer", partial_credit=False)
    assert next(copies, None) is None


@sample_then_whole_bank
def test_an_independent_reader_finds_moodles_keys(question_ids):
    read = moodle_reader.parse_bytes(exported(question_ids, "moodle"))
    several = [variant for variant in variants(question_ids) if len(variant.parts) > 1]
    for variant, cloze in zip(several, read["cloze"], strict=True):
        gaps = [gap for gap in cloze.gaps if gap.sub_type == "NUMERICAL"]
        keys = [key for key in variant.keys.values() if isinstance(key, NumberKey)]
        for key, gap in zip(keys, gaps, strict=True):
            centre, margin = map(float, gap.options[0].answer.split(":"))
            assert (gap.options[0].score, centre - margin, centre + margin) == pytest.approx((100, key.low, key.high))
    choices = [v for v in variants(question_ids) if [part.type for part in v.parts.values()] == ["choice"]]
    by_title = {each.name: each for each in read["multichoice"]}
    for variant in (each for each in choices if each.question.id != "test/question" and not each.given):
        options = by_title[f"{variant.question.title} (variant 1)"].options
        assert [o.score_fraction for o in options].index(100) == "ABCDEFGH".index(
            *(k.value for k in variant.keys.values())
        )


@sample_then_whole_bank
def test_an_independent_reader_finds_canvass_keys(question_ids):
    (quiz,) = (content for name, content in unzipped(question_ids, "qti12").items() if name.startswith("quiz_"))
    items = iter(etree.fromstring(quiz).iter("{*}item"))
    for each in questions(question_ids):
        for name in each.parts:
            for variant, item in zip(exporting.variants_of(each, VARIANTS), items, strict=False):
                for rule in item.findall(".//{*}respcondition[@continue='Yes']"):  # It would take feedback for keys.
                    rule.getparent().remove(rule)
                assert float(qti2latex.get_qti_metadata(item)["points_possible"]) == variant.parts[name].marks
                if isinstance(key := variant.keys[name], ChoiceKey):
                    right = qti2latex.get_correct_idents(item)
                    labels = (label.get("ident") for label in item.iter("{*}response_label"))
                    assert {
                        letter for letter, label in zip("ABCDEFGH", labels, strict=False) if label in right
                    } == key.letters


@pytest.mark.parametrize(
    ("format_name", "schema"), [("qti12", "v1.2/base/ims_qtiasiv1p2.xsd"), ("qti21", "v2.1/qtiv2p1/imsqti_v2p1.xsd")]
)
@sample_then_whole_bank
def test_packages_are_valid_and_whole(question_ids, samples, format_name, schema):
    own, package = (
        etree.XMLSchema(file=str(samples / "qti-schemas" / path)) for path in (schema, "v2.1/imscp_v1p1.xsd")
    )
    files = unzipped(question_ids, format_name)
    for name in (name for name in files if name.endswith(".xml")):
        (package if name == "imsmanifest.xml" else own).assertValid(etree.fromstring(files[name]))
        assert set(re.findall(r"images/\w+\.\w+", files[name].decode())) <= files.keys()
    listed = {file.get("href") for file in etree.fromstring(files["imsmanifest.xml"]).iter("{*}file")}
    assert listed == files.keys() - {"imsmanifest.xml"}
    assert all(etree.fromstring(files[name]).tag.endswith("}svg") for name in files if name.endswith(".svg"))


def scored_by_pyslet(content, responses):
    from pyslet.qtiv2 import variables, xml

    item = etree.fromstring(content)
    etree.strip_elements(item, "{*}itemBody", "{*}modalFeedback")  # Scoring needs neither.
    document = xml.QTIDocument()
    document.read(src=io.BytesIO(etree.tostring(item)))
    session = variables.ItemSessionState(document.root)
    session.begin_session()
    session.begin_attempt()
    for name, value in responses.items():
        session[name].set_value(value)
    session.end_attempt()
    return session["SCORE"].value


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@sample_then_whole_bank
def test_an_independent_engine_scores_qti_21_as_torquiz_does(question_ids):
    items = [content for name, content in unzipped(question_ids, "qti21").items() if re.fullmatch(r"q\w+\.xml", name)]
    for variant, content in zip(variants(question_ids), items, strict=True):
        for right in (True, False):
            ours, theirs = {}, {}
            for index, (name, key) in enumerate(variant.keys.items(), 1):
                if isinstance(key, NumberKey):
                    ours[name] = theirs[f"RESPONSE{index}"] = (
                        key.high if right else key.high + abs(key.high) / 100 + 1e-9
                    )
                elif isinstance(key, ChoiceKey):
                    ours[name] = sorted(key.letters) if right else ["B"]
                    labels = [f"P{index}_{ord(letter) - 64}" for letter in ours[name]]
                    theirs[f"RESPONSE{index}"] = labels if variant.parts[name].type == "multi" else labels[0]
                elif variant.parts[name].type == "text":
                    ours[name] = theirs[f"RESPONSE{index}"] = key.value if right else "salt"
            expected = sum(earned(variant, typed, name) * variant.parts[name].marks for name, typed in ours.items())
            assert scored_by_pyslet(content, theirs) == pytest.approx(float(expected)), variant


def test_variants_are_grouped_for_drawing(tmp_path):
    def run(format_name):
        out = tmp_path / format_name
        arguments = [
            str(DATA / "hollow-drive-shaft.yaml"),
            "--format",
            format_name,
            "--variants",
            "5",
            "--out",
            str(out),
        ]
        assert CliRunner().invoke(main, ["export", *arguments]).exit_code == 0
        return out

    quiz = etree.parse(run("moodle"))
    assert [each.get("type") for each in quiz.iter("question")] == ["category", *["cloze"] * 5]
    assert len({each.text for each in quiz.iterfind("question/questiontext/text")}) == 5
    assert all(each.find("file") is not None for each in quiz.iter("questiontext", "generalfeedback"))
    with zipfile.ZipFile(run("qti12")) as archive:
        groups = etree.parse(archive.open(archive.namelist()[1])).findall(".//{*}section/{*}section")
    assert [(g.findtext(".//{*}selection_number"), len(g.findall("{*}item"))) for g in groups] == [("1", 5)] * 3
    with zipfile.ZipFile(run("qti21")) as archive:
        (section,) = etree.parse(archive.open("test.xml")).iter("{*}assessmentSection")
    assert (section[0].get("select"), len(section.findall("{*}assessmentItemRef"))) == ("1", 5)


@pytest.mark.parametrize(
    ("name", "out", "problem"),
    [("nothing", "a.xml", "no such file"), ("torsion/twist-formula", "no/a.xml", "Cannot write")],
)
def test_the_command_explains_a_failure(tmp_path, name, out, problem):
    result = CliRunner().invoke(main, ["export", name, "--format", "moodle", "--out", str(tmp_path / out)])
    assert result.exit_code == 1
    assert problem in result.output


def test_a_line_break_before_a_value_stays_a_space():
    made = question("text: |\n  It is\n  [[a]]\n  long.\ngiven: {a: 2 m}\nparts: {x: a}")
    (entry,) = importing.entries_in(exporting.export([made], "moodle", 1).content)
    assert loaded(importing.convert(entry, None)).text.startswith("It is 2 m long.")
