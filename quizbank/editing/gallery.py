"""The examples of figures that the editor offers. Each is a complete question in `quizbank/figures/gallery/`."""

import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from quizbank.display.statement import statement
from quizbank.drawing.canvas import Drawing
from quizbank.editing import mentions, renaming
from quizbank.editing.changes import Put
from quizbank.editing.mentions import section
from quizbank.editing.rewriting import fields_of, rewritten
from quizbank.errors import AuthorError, QuestionError
from quizbank.question import Question
from quizbank.reading.build import build_question

_FIGURE = re.compile(r"^figure:.*\n(?:[ #].*\n)*", re.MULTILINE)


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    drawing: Drawing


@cache
def sources() -> dict[str, str]:
    """The text of each, by its file's name."""
    found = sorted(files("quizbank.figures").joinpath("gallery").iterdir(), key=lambda file: file.name)
    return {f.name.removesuffix(".yaml"): f.read_text(encoding="utf-8") for f in found if f.name.endswith(".yaml")}


def _question(source: str) -> Question:
    return build_question(source, "", lambda _: "data:image/png;base64,")


@cache
def examples() -> list[Example]:
    """Those with a figure in their statement, which is what can be inserted."""
    questions = {name: _question(source) for name, source in sources().items()}
    found = (
        Example(name, q.title, statement(q.draw(1)).text.drawings[0]) for name, q in questions.items() if q.figures
    )
    return sorted(found, key=lambda example: example.title)


def _needed(example: Question) -> set[str]:
    names = {name for figure in example.figures for name in figure.names}
    return names | set(example.upstream(names))


def _clear_of(draft: str, source: str) -> str:
    """The example, with another name for each value that the draft has for something else."""
    try:
        ours = _question(draft)
    except QuestionError:
        return source
    example = _question(source)
    taken = {*ours.givens, *ours.steps, *example.givens, *example.steps}
    for name in sorted(_needed(example) & {*ours.givens, *ours.steps}):
        units = [(u.dimension, u.angles, u.is_temperature) if (u := q.unit_of(name)) else None for q in (ours, example)]
        if units[0] != units[1] or (name in ours.givens) != (name in example.givens):
            spare = next(each for number in range(2, 1000) if (each := f"{name}_{number}") not in taken)
            source = renaming.renamed(source, name, spare)
    return source


def inserted(draft: str, name: str) -> str:
    """The draft with an example's figure in place of its own, and with the values and any model that it needs."""
    if name not in sources():
        raise AuthorError("The gallery has no such example. Reload the page.")
    source = _clear_of(draft, sources()[name])
    theirs, missing = fields_of(source), _needed(_question(source)) - mentions.defined_names(fields_of(draft)).keys()
    if "model" in theirs and "model" in fields_of(draft):
        missing = set()  # A diagram is drawn from the draft's own model.
    elif "model" in theirs:
        draft = rewritten(draft, Put(("model",), theirs["model"]))
    for heading in ("given", "steps"):
        for key, entry in section(theirs, heading).items():
            if not missing.isdisjoint(mentions.defined_names({heading: {key: entry}})):
                draft = rewritten(draft, Put((heading, key), entry))
    # The figure goes in as it was written, with one symbol to a line.
    marked, written = rewritten(draft, Put(("figure",), "none")), _FIGURE.search(source)
    if written and _FIGURE.search(marked):
        return _FIGURE.sub(lambda _: written[0], marked, count=1)
    return rewritten(draft, Put(("figure",), theirs["figure"]))
