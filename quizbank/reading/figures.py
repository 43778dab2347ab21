"""A `figure:` field, wherever it stands."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from quizbank.definition.figure import Figure, Sketch
from quizbank.definition.model import Model
from quizbank.disclosure.to_scale import ToScale
from quizbank.errors import QuestionError, suggest
from quizbank.fields.document import Document
from quizbank.fields.reader import Reader
from quizbank.figures import FIGURES
from quizbank.figures.shared.fields import FigureSchema
from quizbank.structures import STRUCTURES

MAX_FIGURES = 4
NONE = "none"


def _sketch(reader: Reader, model: Model | None, *, is_option: bool) -> Sketch:
    if "diagram" in reader.data and not reader.data.get("kind"):
        if not model or not hasattr(STRUCTURES[model.kind], "read_diagram"):
            raise (reader / "diagram").error("A 'diagram' is drawn from a beam or a stress 'model'. Add one.")
        diagram: Sketch = STRUCTURES[model.kind].read_diagram(reader, model)
        return diagram
    model = None if is_option else model
    kind = reader.choose("kind", sorted([*FIGURES, *STRUCTURES]), default=model.kind if model else "")
    if "diagram" in reader.data:
        raise (reader / "kind").error("A 'diagram' takes no 'kind', since it is drawn from the 'model'. Remove it.")
    sketch: Sketch = (STRUCTURES[kind].read_figure if kind in STRUCTURES else FIGURES[kind].read)(reader, model)
    return sketch


def _with_what_it_tells(reader: Reader, figure: Figure, givens: Collection[str] | None) -> Figure:
    if not isinstance(figure.sketch, ToScale):
        return figure
    printed = figure.sketch.printed_names()
    for name in (name for name in printed if givens is not None and name not in givens):
        problem = f"'{name}' is not a given, and a label that printed it could give an answer away."
        mend = f"Write its symbol, as ${name}$, or make it a given, as {{formula: …, unit: …}}."
        raise QuestionError(f"{problem} {mend}", reader.document.file, printed[name])
    tells = frozenset(name for formula in figure.sketch.readable() for name in formula.names)
    return replace(figure, tells=tells, printed=frozenset(printed))


def _figure(reader: Reader, model: Model | None, givens: Collection[str] | None, is_option: bool = False) -> Figure:
    if not isinstance(reader.data, dict):
        raise reader.error("This is not a figure. Write {kind: …}, a list of those, or none.")
    sketch = _sketch(reader, model, is_option=is_option)
    fields = reader.validate(FigureSchema, {k: v for k, v in reader.data.items() if k in FigureSchema.model_fields})
    figure = Figure(sketch, reader.line, frozenset(fields.states), frozenset(fields.hide), fields.labels == "symbols")
    figure = _with_what_it_tells(reader, figure, givens)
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


def read_figures(
    owner: Reader, model: Model | None, givens: Collection[str] | None = None, *, is_option: bool = False
) -> tuple[Figure, ...]:
    """The figures of a question, a step or an option. With `givens`, only those may be under `states`."""
    if not isinstance(owner.data, dict) or owner.data.get("figure") in (None, NONE):
        return ()
    return tuple(_figure(place, model, givens, is_option) for place in _places(owner / "figure"))


def model_figure(reader: Reader, model: Model | None) -> tuple[Figure, ...]:
    """What a question with no `figure:` gets: the same as `figure: {}`."""
    if not model:
        return ()
    blank = replace(reader, document=Document(reader.document.file, {}, {(): model.line}), path=())
    return (replace(_figure(blank, model, ()), line=model.line),)
