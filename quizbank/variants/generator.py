"""Makes variants: drawn from a seed, from chosen values, or from what was stored."""

import json
import math
import secrets
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from quizbank import chance, numbers
from quizbank.definition.definition import Definition
from quizbank.definition.effort import affordable
from quizbank.definition.givens import Given, Table
from quizbank.definition.workings import Objection, Workings
from quizbank.errors import AuthorError, suggest
from quizbank.formulas.kinds import shape_in_words
from quizbank.formulas.packing import unpacked
from quizbank.formulas.quantity import parse_quantity
from quizbank.formulas.values import Value, as_shown, parse_items
from quizbank.numbers import Array
from quizbank.variants.screening import Screening, rows_passing, unmet_requirements
from quizbank.variants.variant import Variant

# A seed names a sequence of candidates, and the variant is the first fit one, however they are batched.
_BATCHES = (32, 480, 3584, *[16384] * 12)
MAX_DRAWS = sum(_BATCHES)

Setting = str | float | Sequence[Any]
"""A value for a given, as a caller may write it."""


def _batches(question: Definition) -> list[int]:
    """Smaller for a question whose variants are costly, which so has fewer candidates."""
    largest = affordable(_BATCHES[-1], question.effort, _BATCHES[0])
    return [min(count, largest) for count in _BATCHES]


def most_draws(question: Definition) -> int:
    return sum(_batches(question))


def candidates(question: Definition, seed: object, start: int, count: int) -> list[Array]:
    """For each of the question's domains, the index that each candidate takes."""
    return [
        chance.picks(chance.stream(question.id, seed, position), start, count, domain.size)
        for position, domain in enumerate(question.domains)
    ]


def workings_of(question: Definition, indices: Sequence[Array], count: int) -> Workings:
    columns: dict[str, Array] = {}
    for domain, chosen in zip(question.domains, indices, strict=True):
        columns |= domain.columns(chosen)
    for given in question.givens.values():
        if given.formula:
            columns[given.name] = np.broadcast_to(given.derive(columns), count)
    return Workings(question, columns, count)


def variant_at(question: Definition, indices: Sequence[Array], row: int) -> Variant:
    values: dict[str, Value] = {}
    for domain, chosen in zip(question.domains, indices, strict=True):
        values |= domain.row(int(chosen[row]))
    return _with_derived(question, values)


def _with_derived(question: Definition, values: dict[str, Value]) -> Variant:
    for given in question.givens.values():
        if given.name not in values:
            assert given.formula and given.unit
            known = {name: np.asarray(question.givens[name].in_si(values[name])) for name in given.formula.names}
            values[given.name] = as_shown(given.derive(known), given.unit, given.figures)
    return Variant(question, {name: values[name] for name in question.givens})


def _first_fit(question: Definition, seed: object) -> Variant:
    start = 0
    objections: list[Objection] = []
    for count in _batches(question):
        indices = candidates(question, seed, start, count)
        workings = workings_of(question, indices, count)
        unmet = unmet_requirements(workings)
        allowed = rows_passing(unmet, count)
        if len(allowed):
            screening = Screening(question, workings.subset(allowed))
            objections = screening.faults + screening.unfair
            fit = rows_passing(objections, len(allowed))
            if len(fit):
                return variant_at(question, indices, allowed[fit[0]])
        start += count
        if start > 50 * math.prod(domain.size for domain in question.domains):
            break
    worst = max(objections or unmet, key=lambda objection: objection.rows.sum())
    raise question.error(f"No variant can be drawn. {worst.problem}", worst.line)


def draw(question: Definition, seed: int | str | None, as_choice: Collection[str]) -> Variant:
    seed = str(secrets.randbits(63) if seed is None else seed)
    as_choice = [as_choice] if isinstance(as_choice, str) else as_choice
    for name in set(as_choice) - set(question.possible_mcqs):
        raise question.error(
            f"'{name}' is not a number part, a matching or an ordering. {suggest(name, question.possible_mcqs)}"
        )
    variant = _first_fit(question, seed)
    return with_options_dealt(variant, seed, as_choice)


def draw_many(question: Definition, seed: object, candidates_tried: int) -> Iterator[Variant]:
    """All the fit variants among some candidates, for about the cost of one draw. Their options are not yet dealt."""
    candidates_tried = min(candidates_tried, max(_batches(question)))
    indices = candidates(question, seed, 0, candidates_tried)
    workings = workings_of(question, indices, candidates_tried)
    allowed = rows_passing(unmet_requirements(workings), candidates_tried)
    if not len(allowed):
        return iter(())
    screening = Screening(question, workings.subset(allowed))
    fit = allowed[rows_passing(screening.faults + screening.unfair, len(allowed))]
    return map(partial(variant_at, question, indices), fit.tolist())


def with_options_dealt(variant: Variant, seed: str, as_choice: Collection[str] = ()) -> Variant:
    """With its options shuffled, and made up for the parts that are set as MCQs."""
    question = variant.question
    orders = {
        name: order
        for name, part in question.parts.items()
        if (order := part.option_order(variant, question.id, name, seed))
    }
    return _offering(replace(variant, option_order=orders), seed, as_choice)


def _offering(variant: Variant, seed: str, as_choice: Collection[str] = ()) -> Variant:
    offered = {
        name: offer
        for name, part in variant.question.parts.items()
        if (offer := part.offer(variant, seed, as_mcq=name in as_choice))
    }
    return replace(variant, offered=offered) if offered else variant


def _plain(value: object) -> object:
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else str(value)


def read_value(given: Given, value: Setting) -> Value:
    """A value for a given. A bare number is in the given's own unit."""
    if given.shape:
        items = parse_items(
            value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=_plain), given.unit
        )
        if items.shape != given.shape:
            raise AuthorError(f"It is {shape_in_words(items.shape)}. Give {shape_in_words(given.shape)}.")
        return items
    if given.unit is None:
        return str(value)
    return parse_quantity(str(value)).read_like(given.unit)


def _read_values(question: Definition, given: Mapping[str, Setting]) -> dict[str, Value]:
    values = {}
    for name, value in given.items():
        if name not in question.givens:
            raise AuthorError(f"'{name}' is not a given. {suggest(name, question.givens)}")
        try:
            values[name] = read_value(question.givens[name], value)
        except AuthorError as error:
            raise AuthorError(f"The value of '{name}': {error}") from None
    if len(values) == len(question.givens):
        return values
    for domain in question.domains:
        rest = domain.row(0) if domain.size == 1 else _matching_row(domain, values) if isinstance(domain, Table) else {}
        values = {**rest, **values}
    missing = [name for name, each in question.givens.items() if name not in values and not each.formula]
    if missing:
        raise AuthorError(f"No value for {', '.join(missing)}. Give one for each given that varies.")
    return values


def _matching_row(table: Table, values: Mapping[str, Value]) -> Mapping[str, Value]:
    """The linked values that go with those stated: naming the material brings its modulus."""
    stated = [given for given in table.givens if given.name in values]
    for clues in (stated, [given for given in stated if given.unit is None]):
        for row in table.rows if clues else ():
            if all(_same(given.in_si(row[given.name]), given.in_si(values[given.name])) for given in clues):
                return row
    return {}


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, np.ndarray):
        return all(map(_same, unpacked(one).ravel().tolist(), unpacked(other).ravel().tolist()))
    if isinstance(one, str) or isinstance(other, str):
        return bool(one == other)
    return math.isclose(one, other, rel_tol=numbers.NOISE)


def complete(question: Definition, given: Mapping[str, Setting]) -> Variant:
    """The variant with these values, not yet screened. Raises AuthorError."""
    return _with_derived(question, _read_values(question, given))


def with_values(question: Definition, given: Mapping[str, Setting]) -> Variant:
    try:
        variant = complete(question, given)
    except AuthorError as error:
        raise question.error(str(error)) from None
    for fault in Screening(question, variant.workings).faults:
        raise question.error(f"{fault.problem} The variant: {variant.describe()}.", fault.line)
    return _offering(variant, "")


def restore(question: Definition, state: Mapping[str, Any]) -> Variant:
    try:
        variant = complete(question, state["given"])
    except AuthorError as error:
        raise question.error(str(error)) from None
    return Variant(question, variant.given, state["option_order"], state["offered"])
