"""Figures on the pages of theory."""

import pytest

import quizbank
from quizbank.reading.topics import theory
from quizbank.theory import figures_in, page_html


def test_a_figure_stands_in_its_place_with_its_caption():
    page = page_html("beams/shear-and-moment")
    assert page.index("</table>") < page.index("<svg") < page.index("A simple span with") < page.index("Usual traps")
    assert "wL²/8" in figures_in(theory()["beams/shear-and-moment"].text, "page")[0][0][2].description
    assert "given:" not in page


def test_an_error_in_a_figure_gives_its_line():
    with pytest.raises(quizbank.QuestionError, match="line 5"):
        figures_in("Words.\n\n```figure\ntext: A caption.\nfigure: {kind: nothing}\n```\n", "page")


@pytest.mark.slow
def test_every_page_is_drawn():
    for topic, page in theory().items():
        assert ("<svg" in page_html(topic)) == ("```figure" in page.text), topic


def test_labels_stay_apart_on_every_page(faults_in):
    blocks = (block for topic, page in theory().items() for block in figures_in(page.text, topic))
    assert faults_in([], [drawing for drawings, _ in blocks for drawing in drawings]) == {}
