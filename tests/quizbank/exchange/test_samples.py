"""Real files. The keys are read from them here, by other means than the importer's."""

import re

import pytest
from lxml import etree

import grader
from quizbank.exchange.importing import LeftOut
from tests.quizbank.exchange.exchanging import converted, earned, loaded

# Each file's count of questions, and the names of those that cannot be kept.
FILES = {
    "aiken/moodle-questions.aiken.txt": (2, []),
    "canvas-qti/all_canvas_simple_1.2.xml": (10, ["Question 10"]),
    "gift/moodle-examples.gift.txt": (43, []),
    "gift/moodle-questions.gift.txt": (9, ["Q8"]),
    "gift/peg-escapes.gift": (1, []),
    "gift/peg-numerical.gift": (10, []),
    "moodle-xml/moodle-cloze-images.xml": (1, []),
    "moodle-xml/moodle-multichoice-images.xml": (1, []),
    "moodle-xml/moodle-numerical.xml": (1, []),
    "moodle-xml/moodle-old-image-tag.xml": (2, []),
    "moodle-xml/qas-all-types.xml": (
        25,
        [
            "Essai1",
            "Drag and drop markers test",
            "Essai2",
            "ProblemDescription",
            "QName",
            "Random short-answer matching",
        ],
    ),
    "moodle-xml/qas-calculatedmulti.xml": (1, []),
    "moodle-xml/qas-calculatedsimple.xml": (1, []),
    "moodle-xml/ruseler-calculated.xml": (1, ["Ameliorated upward-trending challenge"]),
    "moodle-xml/stack-units.xml": (1, ["Scientific units"]),
}


def read(samples, name):
    return converted((samples / name).read_bytes())


@pytest.mark.parametrize("name", FILES)
def test_every_question_is_imported_or_named(samples, name):
    found = read(samples, name)
    assert (len(found), [each.name for each in found if isinstance(each, LeftOut)]) == FILES[name]
    assert not any(each.draft.lacks_image for each in found if not isinstance(each, LeftOut))


@pytest.mark.parametrize("name", ["eng-filter.xml", "eng-heat-wall.xml"])
def test_engineering_banks_keep_their_keys_and_tolerances(samples, name):
    texts = etree.parse(samples / "moodle-xml" / name).iterfind("question/questiontext/text")
    for text, imported in zip(texts, read(samples, f"moodle-xml/{name}"), strict=True):
        variant = loaded(imported).draw(1)
        keys = re.findall(r"NUMERICAL:(?:~%100%|=)([-\d.]+):([-\d.]+)", text.text)
        for part, (key, margin) in zip(variant.parts, keys, strict=True):
            tries = (f"{float(key) + share * float(margin):.9f}" for share in (0, 1, -1, 1.01, -1.01))
            assert [earned(variant, typed, part) for typed in tries] == [1, 1, 1, 0, 0]


@pytest.mark.parametrize(
    "name",
    [
        "formula",
        "formula_scientific",
        "numeric_margin_error",
        "numeric_margin_error_percent",
        "numeric_precision",
        "numeric_within_range",
    ],
)
def test_canvas_numbers(samples, name):
    source, question = (
        etree.parse(samples / f"canvas-qti/{name}.xml"),
        loaded(read(samples, f"canvas-qti/{name}.xml")[0]),
    )
    for values in (sets := source.findall(".//{*}var_set")):
        assert earned(question.variant(x=values.findtext("{*}var")), values.findtext("{*}answer")) == 1
    if not sets:
        low, high = (float(end.text) for end in source.iter("{*}vargte", "{*}vargt", "{*}varlte"))
        assert question.draw(1).keys["answer"].ranges == ((low, high),)


def test_moodle_types(samples):
    found = {each.name: each for each in read(samples, "moodle-xml/qas-all-types.xml")}
    for name, typed, fraction in [
        ("num:2rounding", "1.414", 1),
        ("num:2rounding", "1.4", 0.5),
        ("h3", "crete", 1),
        ("tf", "B", 1),
        ("Cloze", "D", 0.5),
    ]:
        assert earned(loaded(found[name]).variant(), typed) == fraction
    for seed in range(10):
        variant = loaded(found["Calculated"]).draw(seed)
        ans, add, cof = (float(variant.given[name].number) for name in ("ans", "add", "cof"))
        assert grader.mark(variant, {"answer": (ans - add) / cof * 1.049})["answer"].verdict == "right"
