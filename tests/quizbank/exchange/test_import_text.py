"""Imported text shows what its source showed, and nothing in it can run or fetch."""

import base64
import html
import io
import zipfile

import pytest
from bs4 import BeautifulSoup
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import quizbank
from grader.cli import main
from quizbank.display.statement import statement
from quizbank.errors import AuthorError
from quizbank.exchange.inward.draft import Draft
from quizbank.exchange.inward.prose import Prose
from quizbank.prose.markdown import to_html
from tests.quizbank.exchange.exchanging import PNG, answer, canvas_formula, converted, earned, loaded, moodle, only

ENCODED = base64.b64encode(PNG).decode()


def with_text(text, inside="", rest=""):
    return moodle("numerical", text, answer("1") + rest, inside)


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


@pytest.mark.parametrize(
    ("source", "markdown"),
    [
        (r"<p>So \( a &lt; b_1 \)\(c\).</p><p>$$\frac{a}{b}$$</p>", "So $a < b_1$ $c$.\n\n$$\\frac{a}{b}$$"),
        ("$5 or $6, 2*3*4 and [[x]]!", r"\$5 or \$6, 2\*3\*4 and \[\[x\]\]!"),
        ("<b>Note: </b>mm<sup>4</sup>, T<sub>max</sub>", r"**Note:** mm⁴, T${}_{\text{max}}$"),
        ("<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>", "1. a\n\n   - b\n2. c"),
        (r"<table><tr><td>\(|x|\)</td><td>b</td></tr></table>", "| $\\|x\\|$ | b |\n| --- | --- |"),
        ("<math><mfrac><mi>a</mi><msup><mi>b</mi><mn>2</mn></msup></mfrac></math>", r"$\frac{a}{{b}^{2}}$"),
        ('<img class="equation_image" data-equation-content="x^2" src="https://example.org/x">', "$x^2$"),
        ('<script>alert(1)</script><a href="javascript:alert(1)" onclick="x">go</a>', "go"),
        (r"\(\nonsense{x}\)", r"\\nonsense{x}"),
    ],
)
def test_html_becomes_markdown(source, markdown):
    assert only(with_text(source)).text == markdown


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.text(alphabet="ab1 .)*_`$[]!<>&#;-+=|~:\n", max_size=25).filter(lambda text: "$$" not in text))
def test_plain_words_are_shown_unchanged(text):
    markdown = Prose(Draft("t"))(html.escape(text).replace("\n", "<br>"))
    assert BeautifulSoup(to_html(markdown), "html.parser").get_text().split() == text.split()


@pytest.mark.parametrize(
    "source",
    [
        with_text('<img src="@@PLUGINFILE@@/a%20b.png" alt="Rod">', f'<file name="a b.png" path="/">{ENCODED}</file>'),
        with_text(f'<img src="data:image/png;base64,{ENCODED}">'),
        with_text("Look.", rest=f"<image>../../a.png</image><image_base64>{ENCODED}</image_base64>"),
        zipped(
            {
                "q/q.xml": canvas_formula(["x"], {1: 1}, '<img src="%24IMS-CC-FILEBASE%24/m/a.png?x=1">'),
                "web/m/a.png": PNG,
            }
        ),
    ],
)
def test_images_in_every_encoding(source):
    (imported,) = converted(source)
    assert list(imported.images.values()) == [PNG]
    assert "/" not in next(iter(imported.images))
    assert ENCODED in statement(loaded(imported).draw(1)).text.__html__()


@pytest.mark.parametrize("address", ["https://example.org/a.png", "../../a.png", "data:image/png;base64,AAAA"])
def test_an_image_that_the_file_lacks_is_noted(address):
    (imported,) = converted(with_text(f'<img src="{address}">'))
    assert not imported.images
    assert "is missing" in imported.draft.notes[0]


def test_svg_is_cleaned():
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" '
        'viewBox="0 0 9 9" onload="bad()">'
        '<script>bad()</script><foreignObject>bad</foreignObject><image x:href="https://example.org/bad"/>'
        '<style>@import "bad";</style><a href="javascript:bad()"><circle r="4" fill="url(#own)"/></a>'
        '<set attributeName="href" to="bad"/></svg>'
    )
    attached = f'<file name="a.svg">{base64.b64encode(svg.encode()).decode()}</file>'
    for source in (with_text('<img src="@@PLUGINFILE@@/a.svg">', attached), with_text(svg)):
        (image,) = converted(source)[0].images.values()
        assert b"bad" not in image
        assert b'<circle r="4" fill="url(#own)"/>' in image
        assert b'viewBox="0 0 9 9"' in image


@pytest.mark.parametrize(
    ("data", "problem"),
    [
        ('<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        ('<!DOCTYPE quiz [<!ENTITY a SYSTEM "beside.txt">]><quiz>&a;</quiz>', "entities"),
        ("<quiz><question>", "not well-formed"),
        ("<quiz>" + "<a>" * 5000 + "</a>" * 5000 + "</quiz>", "not well-formed"),
        ("<quiz/>", "no questions"),
        ("<assessmentItem/>", "QTI 2"),
        ("Dear all", "not Moodle XML"),
        ("", "not Moodle XML"),
        (PNG, "encoding|not Moodle XML"),
        (zipped({"../a.xml": "<quiz/>"}), "leaves its folder"),
        (zipped({"a.xml": bytes(51_000_000)}), "expands to more"),
        (b"a{T}\n\n" * 5001, "more than 5,000"),
    ],
    ids=lambda value: repr(value)[:25],
)
def test_bad_files_are_refused(data, problem):
    with pytest.raises(AuthorError, match=problem):
        converted(data)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize(
    "text", [with_text("Où\nest 5 °C?"), "Où\nest 5 °C? {#1}\n\nB {T}", "Où?\nA. é\nB. b\nANSWER: A\n"]
)
def test_encodings_and_line_ends_change_nothing(text, encoding):
    other = converted(text.replace("\n", "\r\n").encode(encoding))
    assert [each.source("q") for each in other] == [each.source("q") for each in converted(text)]


def test_a_declared_code_page_is_followed():
    assert only(with_text("Вал").replace("UTF-8", "windows-1251").encode("cp1251")).text == "Вал"


def test_the_command_never_overwrites(tmp_path):
    def run(text):
        (tmp_path / "in.gift").write_text(text)
        result = CliRunner().invoke(main, ["import", str(tmp_path / "in.gift"), "--to", str(tmp_path / "out")])
        return result.exit_code, result.output

    assert run("::../Rod:: How long? {#1}\n\n::Why:: Why? {}")[1].count("skipped  Why: It is an essay") == 1
    assert "same file was there already" in run("::../Rod:: How long? {#1}")[1]
    assert "Another rod.yaml was there already" in run("::Rod:: How long? {#2}")[1]
    keys = {path.name: quizbank.load(path).draw(1).keys["answer"].value for path in (tmp_path / "out").iterdir()}
    assert keys == {"rod.yaml": 1, "rod-2.yaml": 2}
    assert CliRunner().invoke(main, ["check", str(tmp_path / "out")]).exit_code == 0
    assert run("Why? {}")[0] == run("<quiz>")[0] == 1


def test_a_canvas_zip_brings_its_shared_passage_its_shuffling_and_each_quiz_once():
    def item(ident, kind, text, rest="", parent=""):
        fields = {"question_type": kind, "parent_stimulus_item_ident": parent}
        listed = "".join(
            f"<qtimetadatafield><fieldlabel>{k}</fieldlabel><fieldentry>{v}</fieldentry></qtimetadatafield>"
            for k, v in fields.items()
        )
        return (
            f'<item ident="{ident}"><itemmetadata><qtimetadata>{listed}</qtimetadata></itemmetadata>'
            f"<presentation><material><mattext>{text}</mattext></material>{rest}</presentation><resprocessing>"
            '<respcondition><conditionvar><varequal respident="response_b">1</varequal></conditionvar>'
            "<setvar>50</setvar></respcondition></resprocessing></item>"
        )

    def blank(name, attributes, *phrases):
        labels = (
            f'<response_label ident="{at}" {attributes}>'
            f"<material><mattext>{phrase}</mattext></material></response_label>"
            for at, phrase in enumerate(phrases)
        )
        return f'<response_lid ident="response_{name}"><render_choice>{"".join(labels)}</render_choice></response_lid>'

    blanks = blank("b", 'answer_type="dropdown"', "soft", "stiff") + blank(
        "a", 'scoring_algorithm="TextContainsAnswer"', "steel"
    )
    items = item("s", "text_only_question", "A rod.") + item(
        "q", "fill_in_multiple_blanks_question", "[a] is [b].", blanks, "s"
    )
    quiz = f'<questestinterop><assessment ident="g1"><section>{items}</section></assessment></questestinterop>'
    settings = "<quiz><shuffle_answers>true</shuffle_answers></quiz>"
    files = {"g1/assessment_qti.xml": quiz, "non_cc_assessments/g1.xml.qti": quiz, "g1/assessment_meta.xml": settings}
    _, imported = converted(zipped(files))
    variant = loaded(imported).variant()
    assert variant.question.text.startswith("A rod.")
    assert variant.parts["part2"].shuffle
    assert (earned(variant, "mild steel", "part1"), earned(variant, "B", "part2")) == (1, 1)


@pytest.mark.parametrize("text", ["&#xe000;5&#xe001;", "\ue0005\ue001", "&#57344;5&#57345;"])
def test_private_characters_are_only_text(text):
    assert only(with_text(text)).text == "\ufffd5\ufffd"
