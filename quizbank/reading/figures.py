"""A `figure:` field, wherever it stands."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from quizbank.definition.figure import Figure
from quizbank.definition.model import Model
from quizbank.errors import suggest
from quizbank.fields.document import Document
from quizbank.fields.reader import Reader
from quizbank.figures import FIGURES
from quizbank.figures.shared.fields import FigureSchema
from quizbank.structures import STRUCTURES

MAX_FIGURES = 4
NONE = "none"


def _figure(reader: Reader, model: Model | None, givens: Collection[str] | None) -> Figure:
    if not isinstance(reader.data, dict):
        raise reader.error("This is not a figure. Write {kind: …}, a list of those, or none.")
    kind = reader.choose("kind", sorted([*FIGURES, *STRUCTURES]), default=model.kind if model else "")
    sketch = (STRUCTURES[kind].read_figure if kind in STRUCTURES else FIGURES[kind].read)(reader, model)
    fields = reader.validate(FigureSchema, {k: v for k, v in reader.data.items() if k in FigureSchema.model_fields})
    figure = Figure(sketch, reader.line, frozenset(fields.states), frozenset(fields.hide), fields.labels == "symbols")
    for field, names in (("states", fields.states), ("hide", fields.hide)):
        for name in (name for name in names if name not in figure.names):
            raise (reader / field).error(f"This figure does not use '{name}'. {suggest(name, sorted(figure.names))}")
    for name in fields.states:
        if name in figure.hide:
            raise (reader / "hide").error(f"'{name}' is under both 'states' and 'hide'. Keep one.")
        if givens is not None and name not in givens:
            raise (reader / "states").error(
                f"'{name}' is not a given, so it would be shown rounded but solved exactly. "
                "Make it a given, as {formula: …, unit: …}."
            )
    return figure


def _places(reader: Reader) -> Iterator[Reader]:
    if not isinstance(reader.data, list):
        yield reader
    elif len(reader.data) > MAX_FIGURES:
        raise reader.error(f"There are more than {MAX_FIGURES} figures here. Use fewer.")
    else:
        yield from (reader / index for index in range(len(reader.data)))


def read_figures(owner: Reader, model: Model | None, givens: Collection[str] | None = None) -> tuple[Figure, ...]:
    """The figures of a question, a step or an option. With `givens`, only those may be under `states`."""
    if not isinstance(owner.data, dict) or owner.data.get("figure") in (None, NONE):
        return ()
    return tuple(_figure(place, model, givens) for place in _places(owner / "figure"))


def model_figure(reader: Reader, model: Model | None) -> tuple[Figure, ...]:
    """What a question with no `figure:` gets: the same as `figure: {}`."""
    if not model:
        return ()
    blank = replace(reader, document=Document(reader.document.file, {}, {(): model.line}), path=())
    return (replace(_figure(blank, model, ()), line=model.line),)
