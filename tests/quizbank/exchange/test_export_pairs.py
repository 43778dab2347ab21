"""Matchings, orderings and pools, out in each format."""

import io
import zipfile
from functools import cache

import pytest
import qti2latex
from lxml import etree
from moodle_xml_parser import parser as moodle_reader

from quizbank.display.statement import statement
from quizbank.exchange import exporting
from tests.quizbank.exchange.exchanging import only
from tests.quizbank.exchange.test_export import scored_by_pyslet
from tests.support.asking import MATCHING, METALS, MULTI_POOL, ORDERING, POOL, SIZES, UNITS, as_mcq, matched
from tests.support.making import question

WITH_MATHS = MATCHING.replace("match: watt", "match: '$J/s$'").replace("match: joule", "match: newton")
BOTH = MATCHING + ORDERING.replace("    parts:\n      x:", "      y:")
PLACES = dict(zip(SIZES, ["1st", "2nd", "3rd", "4th", "5th"], strict=True))


@cache
def exported(body, format_name, variants=1):
    return exporting.export([question(body)], format_name, variants)


def notes(body, format_name):
    return " ".join(note for _, note in exported(body, format_name).notes)


def files(body, format_name):
    with zipfile.ZipFile(io.BytesIO(exported(body, format_name).content)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name != "imsmanifest.xml"}


def item(body, format_name):
    return next(content for name, content in files(body, format_name).items() if name.startswith("q"))


def read_back(body, format_name):
    """By Torquiz's importer, which makes a choice of each pair: what each asks, its key and its number of options."""
    variant = only(exported(body, format_name).content).variant()
    keys = (next(iter(key.right.values())).text for key in variant.keys.values())
    return {str(part.ask): (key, len(part.options)) for part, key in zip(statement(variant).parts, keys, strict=True)}


@pytest.mark.parametrize("format_name", ["moodle", "qti12"])
def test_a_matching_keeps_its_pairs_and_its_spare(format_name):
    assert read_back(MATCHING, format_name) == {text: (match, 5) for text, match in UNITS.items()}
    assert "loses the feedback" in notes(MATCHING, format_name)


def test_moodle_has_its_own_types():
    assert etree.fromstring(exported(MATCHING, "moodle").content)[1].get("type") == "matching"
    ordering = etree.fromstring(exported(ORDERING, "moodle").content)[1]
    assert ordering.get("type") == "ordering"
    assert [(each.get("fraction"), each.findtext("text")) for each in ordering.iter("answer")] == list(
        zip("12345", SIZES, strict=True)
    )


def test_canvas_matches_items_with_places():
    assert read_back(ORDERING, "qti12") == {text: (place, 5) for text, place in PLACES.items()}
    assert qti2latex.get_qti_metadata(etree.fromstring(item(ORDERING, "qti12")).find(".//{*}item")) == {
        "question_type": "matching_question",
        "points_possible": "1",
    }
    assert "each right place earns an equal share" in notes(ORDERING, "qti12")


def test_maths_is_listed_above_the_menus():
    made = etree.fromstring(exported(WITH_MATHS, "moodle").content)[1]
    listed = [each.text for each in etree.HTML(made.findtext("questiontext/text")).iter("li")]
    pairs = {each.findtext("text"): listed[int(each.findtext("answer/text")) - 1] for each in made.iter("subquestion")}
    assert pairs == UNITS | {"Power": r"\(J/s\)", "Energy": "newton", "": "tesla"}


def test_beside_another_part_each_pair_is_a_gap_of_a_cloze():
    (cloze,) = moodle_reader.parse_bytes(exported(BOTH, "moodle").content)["cloze"]
    keys = [next(option.answer for option in gap.options if option.score == 100) for gap in cloze.gaps]
    shown = [str(text) for part in statement(question(BOTH).draw(1)).parts for text in part.lists[0].entries.values()]
    keys = [key.rpartition(":")[2] for key in keys]  # The reader leaves the start of the gap on its first option.
    assert keys == [(UNITS | PLACES)[text] for text in shown]
    assert "multiplied by 20" in notes(BOTH, "moodle")


def test_one_of_four_comes_with_its_lists():
    (read,) = moodle_reader.parse_bytes(exported(as_mcq(MATCHING), "moodle").content)["multichoice"]
    variant = question(as_mcq(MATCHING)).draw(1)
    assert [each.answer for each in read.options if each.score_fraction == 100] == [matched(variant, UNITS)]
    text = etree.fromstring(exported(as_mcq(MATCHING), "moodle").content)[1].findtext("questiontext/text")
    assert all(
        f"{label}. {each}" in text
        for shown in statement(variant).parts[0].lists
        for label, each in shown.entries.items()
    )


def test_each_variant_of_a_pool_has_its_own_statements():
    read = moodle_reader.parse_bytes(exported(POOL, "moodle", 20).content)["multichoice"]
    # Iron or tin with three of the four others, or zinc with the three that are not zirconia.
    assert len({frozenset(option.answer for option in each.options) for each in read}) == len(read) == 2 * 4 + 1
    assert all((option.score_fraction == 100) == (option.answer in METALS) for each in read for option in each.options)


@pytest.mark.parametrize(
    ("format_name", "schema"), [("qti12", "v1.2/base/ims_qtiasiv1p2.xsd"), ("qti21", "v2.1/qtiv2p1/imsqti_v2p1.xsd")]
)
@pytest.mark.slow
def test_packages_are_valid(samples, format_name, schema):
    rules = etree.XMLSchema(file=str(samples / "qti-schemas" / schema))
    for body in (BOTH, WITH_MATHS, as_mcq(WITH_MATHS), as_mcq(ORDERING), MULTI_POOL):
        for content in files(body, format_name).values():
            rules.assertValid(etree.fromstring(content))


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_an_independent_engine_scores_qti_21():
    content = item(BOTH, "qti21")
    choices = etree.fromstring(content).iter("{*}simpleChoice", "{*}simpleAssociableChoice")
    named = {"".join(each.itertext()): each.get("identifier") for each in choices}

    def score(pairs, words):
        matches = [(named[text], named[match]) for text, match in pairs.items()]
        return scored_by_pyslet(content, {"RESPONSE1": matches, "RESPONSE2": [named[each] for each in words]})

    assert score(UNITS, SIZES) == 2
    assert score(UNITS | {"Force": "tesla"}, SIZES[::-1]) == 0.75
    assert "all of its marks or none" in notes(BOTH, "qti21")
