"""Puts the sections of a file together, and checks what they say of each other."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from quizbank.definition.calculation import Mistake, Step
from quizbank.definition.definition import Example
from quizbank.definition.effort import MAX_EFFORT
from quizbank.definition.figure import Figure
from quizbank.definition.model import Model
from quizbank.errors import Errors, suggest
from quizbank.fields.document import read_document
from quizbank.fields.reader import Reader
from quizbank.formulas import grammar
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import item_of, shape_of
from quizbank.formulas.tree import substitute
from quizbank.formulas.units import Unit
from quizbank.question import Question
from quizbank.reading.circles import circle_in
from quizbank.reading.figures import NONE, model_figure, read_figures
from quizbank.reading.givens import read_givens
from quizbank.reading.parts import read_part
from quizbank.reading.prose import with_prose_checked
from quizbank.reading.schema import FORMAT, ExampleSchema, MistakeSchema, QuestionSchema, StepSchema
from quizbank.reading.shapes import shaped_steps
from quizbank.reading.turns import doubts_about_turns
from quizbank.reading.word_steps import possible_words, steps_yielding_words
from quizbank.structures import STRUCTURES
from quizbank.variants import generator

MAX_NUMBERS = 150


def _read_fields(reader: Reader) -> QuestionSchema:
    if not isinstance(reader.data, dict):
        raise reader.error(f"This is not a question. Start it with 'format: {FORMAT}', an 'id' and a 'title'.")
    version = reader.data.get("format")
    if version is not None and version not in [str(known) for known in range(1, FORMAT + 1)]:
        raise (reader / "format").error(
            f"This Torquiz reads formats up to {FORMAT}, not '{version}'. Write 'format: {FORMAT}', or upgrade Torquiz."
        )
    return reader.validate(QuestionSchema)


def _refuse_circles(reader: Reader, question: Question, changed: Mapping[str, Formula]) -> None:
    names = [*question.steps, *(question.model.results if question.model else ())]
    graph = {name: changed[name].names if name in changed else question.inputs_of(name) for name in names}
    if found := circle_in(graph):
        circle, problem = found
        place = reader if changed else reader / next(name for name in question.steps if name in circle) / "formula"
        raise place.error(problem)


def _mistake(reader: Reader, question: Question, fields: MistakeSchema) -> Mistake:
    replacements = {}
    for name, text in fields.replace.items():
        place = replace(reader / "replace" / name, is_mistaken=True)
        if name in question.steps:
            step = question.steps[name]
            # Inside its own replacement, a step's name means its right value.
            tree = substitute(
                place.formula(text, step.unit or Special.WORD, step.shape).tree, {name: step.formula.tree}
            )
            replacements[name] = Formula(tree, place.line)
        elif name in question.givens and (unit := question.givens[name].unit):
            only_givens = place.knowing({given.name: given.kind for given in question.givens.values()})
            replacements[name] = only_givens.formula(text, unit, question.shape_of(name))
        else:
            raise place.error(f"'{name}' is not a step. {suggest(name, question.steps)}")
    _refuse_circles(reader / "replace", question, replacements)
    return Mistake(str(reader.path[-1]), fields.say, replacements, reader.line)


def _example(reader: Reader, question: Question, fields: ExampleSchema) -> Example:
    with (reader / "given").blame():
        generator.complete(question, fields.given)
    if not fields.expect and not fields.reject:
        raise reader.error("This example has no 'expect'. Add the known answers, by part.")
    for field, answers in (("expect", fields.expect), ("reject", fields.reject)):
        for name in answers.keys() - question.parts.keys():
            raise (reader / field / name).error(f"'{name}' is not a part. {suggest(name, question.parts)}")
    line = (reader / ("expect" if fields.expect else "reject")).line
    return Example(fields.name, fields.given, fields.expect, fields.reject, line)


def _step(reader: Reader, fields: StepSchema, unit: Unit | None, model: Model | None, errors: Errors) -> Step:
    """A step that cannot be read keeps its name and unit, so that what uses it can still be checked."""
    name = str(reader.path[-1])
    shape = shape_of(reader.scope[name])
    with errors.noting():
        formula = (reader / "formula").formula(fields.formula, unit or Special.WORD, shape)
        verify = (reader / "verify").formula(fields.verify, unit or Special.WORD, shape) if fields.verify else None
        return Step(name, formula, unit, fields.say, verify, fields.hidden, read_figures(reader, model), shape)
    return Step(name, Formula(grammar.parse("1"), reader.line), unit, fields.say, shape=shape)


def _check_notation(reader: Reader, question: Question) -> None:
    for name in question.notation:
        if name not in reader.scope and not any(name in p.symbols for p in question.parts.values()):
            raise (reader / name).error(f"Unknown name '{name}'. {suggest(name, reader.scope)}")


def build_question(text: str, file: str, find_image: Callable[[str], str]) -> Question:
    """`find_image` gives the data URI of an attached image, or raises AuthorError."""
    reader, errors = Reader(read_document(text, file), {}), Errors()
    fields = _read_fields(reader)
    reader = replace(reader, format=int(fields.format))

    givens, domains = read_givens(reader / "given", list(fields.given), errors)
    units = {name: given.unit for name, given in givens.items() if given.unit}
    words = steps_yielding_words(fields.steps, givens.keys() - units.keys())
    for name, step in fields.steps.items():
        with errors.noting():
            if name in givens:
                raise (reader / "steps" / name).error(f"'{name}' is both a given and a step. Rename one.")
            if name not in words:
                units[name] = (reader / "steps" / name / "unit").unit(step.unit)
    errors.raise_any()  # No formula can be checked until every name has its unit.
    scope = {n: u.dimension for n, u in units.items()} | {name: given.kind for name, given in givens.items()}
    scope |= dict.fromkeys(words, Special.WORD)

    model = None
    if fields.model is not None:
        # The steps that need the model's results fail here, but the model cannot use those.
        place = (reader / "model").knowing(scope | shaped_steps(reader.knowing(scope), fields.steps)[0], units)
        model = STRUCTURES[place.choose("kind", STRUCTURES)].read_model(place)
        units |= model.results
        scope |= {name: unit.dimension for name, unit in model.results.items()}
    shapes, unreadable = shaped_steps(reader.knowing(scope), fields.steps)
    for error in unreadable:
        errors.add(error)
    errors.raise_any()
    scope |= shapes
    units = {name: unit for name, unit in units.items() if item_of(scope[name]) is not Special.WORD}
    reader = reader.knowing(scope, units)

    steps = {n: _step(reader / "steps" / n, step, units.get(n), model, errors) for n, step in fields.steps.items()}
    for name in (name for name in fields.red_herrings if name not in givens):
        errors.add((reader / "red_herrings").error(f"'{name}' is not a given. {suggest(name, givens)}"))
    require, parts = [], {}
    figures: tuple[Figure, ...] = ()
    for index, condition in enumerate(fields.require):
        with errors.noting():
            require.append((reader / "require" / index).formula(condition, Special.CONDITION))
    words_of = partial(possible_words, steps=steps, domains=domains)
    for name in fields.parts:
        with errors.noting():
            parts[name] = read_part(
                reader / "parts" / name, units, words_of, model, fields.text if len(fields.parts) == 1 else ""
            )
        if sum(len(part.numbers) for part in parts.values()) > MAX_NUMBERS:
            raise (reader / "parts" / name).error(f"A question can ask for {MAX_NUMBERS} numbers at most. Split it.")
    with errors.noting():
        figures = model_figure(reader, model) if fields.figure is None else read_figures(reader, model, givens)
    question = Question(
        format=reader.format,
        id=fields.id,
        title=fields.title,
        topics=tuple(fields.topics),
        difficulty=fields.difficulty,
        text=fields.text,
        solution=fields.solution,
        givens=givens,
        domains=domains,
        require=tuple(require),
        model=model,
        steps=steps,
        parts=parts,
        mistakes={},
        examples=(),
        notation=fields.notation,
        red_herrings=frozenset(fields.red_herrings),
        file=file,
        line=(reader / "id").line,
        source=text,
        figures=figures,
        diagrams=fields.figure != NONE if fields.diagrams is None else fields.diagrams,
    )
    return _completed(reader, question, fields, find_image, errors)


def _completed(
    reader: Reader, question: Question, fields: QuestionSchema, find_image: Callable[[str], str], errors: Errors
) -> Question:
    """With the sections that refer to the steps and parts. A check is left out if an earlier error could fail it."""
    mistakes, examples = {}, []
    with errors.noting():
        _refuse_circles(reader / "steps", question, {})
        for name, mistake in fields.mistakes.items():
            with errors.noting():
                mistakes[name] = _mistake(reader / "mistakes" / name, question, mistake)
    for option in (option for part in question.parts.values() for option in part.options):
        for name in (name for name in option.causes if name not in fields.mistakes):
            errors.add(
                question.error(f"'{name}' is not one of the 'mistakes'. {suggest(name, fields.mistakes)}", option.line)
            )
    if len(question.parts) == len(fields.parts):
        for index, example in enumerate(fields.examples):
            with errors.noting():
                examples.append(_example(reader / "examples" / index, question, example))
        with errors.noting():
            _check_notation(reader / "notation", question)
    question = replace(question, mistakes=mistakes, examples=tuple(examples))
    if question.format > 1 and not errors.found:
        for doubt in doubts_about_turns(question):
            if doubt.is_certain:
                errors.add(question.error(doubt.problem, doubt.line))
    question = with_prose_checked(reader, question, find_image, errors)
    errors.raise_any()
    if question.effort > MAX_EFFORT:
        raise (reader / "steps").error(
            f"One variant takes about {question.effort:,} operations, and the limit is {MAX_EFFORT:,}. "
            "Use shorter lists, or fewer roots, integrals and mistakes."
        )
    return question
