"""A page of theory as HTML. A fenced block marked `figure` holds the fields of a small question, and is drawn."""

import re
from functools import cache

from quizbank.definition.definition import Definition
from quizbank.display.passage import Passage
from quizbank.display.solution import solution
from quizbank.drawing.canvas import Drawing
from quizbank.prose.markdown import to_html
from quizbank.reading.library import parse
from quizbank.reading.topics import theory
from quizbank.variants import generator

_BLOCK = re.compile(r"^```figure\n(.*?)^```$", re.MULTILINE | re.DOTALL)
_REST_OF_A_QUESTION = "format: 2\nid: theory/figure\ntitle: Figure\nparts: {x: {answer: '1'}}\n"


def _illustrated(question: Definition) -> tuple[tuple[Drawing, ...], Passage]:
    variant = generator.draw(question, 1, ())
    drawings = Passage(variant, "", figures=question.figures, solved=True).drawings
    return (*drawings, *solution(variant).figures), Passage(variant, question.text)


def figures_in(text: str, file: str) -> list[tuple[tuple[Drawing, ...], Passage]]:
    """Each block's drawings and its caption. An error in one gives its line in `text`."""
    sources = ("\n" * text.count("\n", 0, block.start(1)) + block[1] for block in _BLOCK.finditer(text))
    return [_illustrated(parse(source + _REST_OF_A_QUESTION, file)) for source in sources]


@cache
def page_html(topic: str) -> str:
    text = theory()[topic].text
    first, *passages = map(to_html, _BLOCK.split(text)[::2])
    for (drawings, caption), words in zip(figures_in(text, topic), passages, strict=True):
        drawn = "".join(drawing.__html__() for drawing in drawings)
        first += f'{drawn}<div class="hint">{caption.__html__()}</div>{words}'
    return first
