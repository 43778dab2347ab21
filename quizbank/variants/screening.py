"""Which variants of a batch are fit to give to a student."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from quizbank.definition.definition import Definition
from quizbank.definition.part import Part
from quizbank.definition.workings import Objection, Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import flattened
from quizbank.numbers import Array, round_to_figures
from quizbank.variants.ranges import MOST_EXACT_FIGURES, Ranges, as_asked, is_whole, ranges_of
from quizbank.variants.undefined import undefined_values, why_never_met, without_a_value

AGREEMENT = 1e-9
NEVER_MET = "This requirement is never met. Loosen it, or widen the ranges of the givens."
_SMALL_COUNT = 100  # Three figures of working should settle a count below this.
_PLENTY_OF_VARIANTS = 50


def unmet_requirements(workings: Workings) -> list[Objection]:
    return [_unmet(rule, workings) for rule in workings.question.require]


def _unmet(rule: Formula, workings: Workings) -> Objection:
    rows = ~workings.of(rule)
    if rule.can_fail:
        rows |= rule.faults(workings) > 0
    if rows.all() and (cause := why_never_met(rule, workings)):
        return Objection(rows, cause.problem, cause.line)
    return Objection(rows, NEVER_MET, rule.line)


def rows_passing(objections: list[Objection], count: int) -> Array:
    """The indices of the variants with no objection."""
    objected = np.zeros(count, bool)
    for objection in objections:
        objected |= objection.rows
    return np.flatnonzero(~objected)


def _below_absolute_zero(subject: str, kelvin: Array, line: int) -> Objection:
    mend = "If it is a change of temperature, give it a delta_ unit. Otherwise add a 'require'."
    return Objection(flattened(kelvin).min(-1) < 0, f"{subject} is below absolute zero. {mend}", line)


def _besides_its_numbers(part: Part, question: Definition) -> Iterator[Formula]:
    """Those of its formulas that can fail, such as an option's condition. One in symbols has no values to fail with."""
    for formula in part.formulas():
        is_asked = any(formula is asked.answer for asked in part.numbers)
        if formula.can_fail and not is_asked and question.scope.keys() - set(part.symbols) >= set(formula.names):
            yield formula


class Screening:
    """Judges variants that meet the question's requirements."""

    def __init__(self, question: Definition, workings: Workings) -> None:
        self.workings = workings
        self.question = question
        self.ranges: dict[str, Ranges] = {asked.name: ranges_of(asked, workings) for asked in question.numbers}

    @cached_property
    def faults(self) -> list[Objection]:
        """The author's errors. A variant is charged with its first only, since the rest follow from it."""
        found, clean = [], np.ones(self.workings.count, bool)
        with np.errstate(all="ignore"):
            for fault in (*self._impossible_values(), *self._unverified_steps(), *self._bad_parts()):
                if (rows := fault.rows & clean).any():
                    found.append(Objection(rows, fault.problem, fault.line))
                    clean = clean & ~rows
        return found

    @cached_property
    def unfair(self) -> list[Objection]:
        """Variants that are sound but would be marked unfairly. These are skipped in silence."""
        with np.errstate(all="ignore"):
            return [objection for objection in self._unfair() if objection.rows.any()]

    def _impossible_values(self) -> Iterator[Objection]:
        question, workings = self.question, self.workings

        def impossible(lines: dict[str, int]) -> Iterator[Objection]:
            for name, line in lines.items():
                if name in question.steps or question.givens[name].formula:
                    yield from undefined_values(name, workings)
                if (unit := question.unit_of(name)) and unit.is_temperature:
                    yield _below_absolute_zero(f"'{name}'", workings[name], line)

        givens = question.givens.values()
        yield from impossible({g.name: g.line for g in givens if g.formula or (g.unit and g.unit.is_temperature)})
        before_model = question.upstream(question.model.inputs) if question.model else frozenset()
        yield from impossible({n: step.formula.line for n, step in question.steps.items() if n in before_model})
        if question.model:
            for rows, reason in workings.solved.faults:
                yield Objection(rows, f"{reason} Mend the model, or add a 'require'.", question.model.line)
        yield from impossible({n: step.formula.line for n, step in question.steps.items() if n not in before_model})

    def _unverified_steps(self) -> Iterator[Objection]:
        for name, step in self.question.steps.items():
            if step.verify:
                yield from without_a_value(f"The verify of '{name}'", step.verify, self.workings)
            if step.verify and step.unit is None:
                problem = f"Step '{name}' and its verify give different words. Mend whichever is wrong."
                words = [flattened(self.workings.of(each)) for each in (step.formula, step.verify)]
                yield Objection((words[0] != words[1]).any(-1), problem, step.verify.line)
            elif step.verify and step.unit:
                derived, check = (flattened(self.workings.of(each)) for each in (step.formula, step.verify))
                agree = np.abs(derived - check) <= AGREEMENT * np.maximum(np.abs(derived), np.abs(check))
                agree &= np.isfinite(check)
                if not agree.all():
                    one, other = (
                        f"{step.unit.from_si(x.flat[agree.argmin()]):.10g}{step.unit.suffix}" for x in (derived, check)
                    )
                    problem = f"Step '{name}' fails its verify: {one} against {other}. Mend whichever is wrong."
                    yield Objection(~agree.all(-1), problem, step.verify.line)

    def _bad_parts(self) -> Iterator[Objection]:
        for part in self.question.parts.values():
            for asked in part.numbers:
                name, ranges = asked.name, self.ranges[asked.name]
                if not np.isfinite(ranges.value).all():
                    yield from without_a_value(f"Part '{name}'", asked.answer, self.workings)
                problem = f"The answer to part '{name}' is not finite. Add a 'require' that rules such draws out."
                yield Objection(~np.isfinite(ranges.value), problem, asked.line)
                if asked.unit.is_temperature:
                    yield _below_absolute_zero(f"Part '{name}'", asked.unit.to_si(ranges.value), asked.line)
                if asked.exact and asked.decimals is None and asked.sigfigs is None:
                    problem = f"Part '{name}' is exact, but its key has too many digits to type. Add 'decimals'."
                    ends = ranges.value == round_to_figures(ranges.value, MOST_EXACT_FIGURES - 1)
                    yield Objection(~ends & ~is_whole(ranges.value), problem, asked.line)
                problem = (
                    f"The displayed key of part '{name}' would be marked wrong. "
                    "Widen its 'tolerance' or 'accept', or ask for more digits."
                )
                yield Objection(~ranges.hold(as_asked(asked, ranges.value)), problem, asked.line)
            for formula in _besides_its_numbers(part, self.question):
                yield from without_a_value(f"A formula in part '{part.name}'", formula, self.workings)
            yield from part.faults(self.workings)

    def _unfair(self) -> Iterator[Objection]:
        for name, ranges in self.ranges.items():
            problem = (
                f"Rounding moves part '{name}' by more than 5%. "
                "Ask for more digits, avoid a step that subtracts near-equal steps, or set a 'tolerance', "
                "which for limits and fits is 'exact'."
            )
            yield Objection(ranges.too_wide, problem, ranges.asked.line)
            yield from self._count_on_an_edge(ranges)
        yield from self._words_on_an_edge()
        used = {name: self.question.upstream(ranges.asked.answer.names) for name, ranges in self.ranges.items()}
        for mistake in self.question.mistakes.values():
            mistaken = self.workings.with_replaced(mistake.replace)
            for name, part in self.question.parts.items():
                touched = [asked for asked in part.numbers if not used[asked.name].isdisjoint(mistake.replace)]
                if not touched:
                    continue
                # In a table, a mistake is caught if it shows in any one cell.
                differs, passes = np.asarray(False), np.asarray(True)
                for asked in touched:
                    ranges, value = self.ranges[asked.name], mistaken.shown(asked.answer, asked.unit)
                    differs = differs | asked.differs(ranges.value, value)
                    passes = passes & (ranges.hold(value) | ranges.hold(as_asked(asked, value)))
                problem = (
                    f"The mistake '{mistake.name}' would be marked right in part '{name}'. "
                    "Choose givens for which it matters more, or narrow the tolerance."
                )
                yield Objection(differs & passes, problem, mistake.line)

    def _count_on_an_edge(self, ranges: Ranges) -> Iterator[Objection]:
        """`ceil` of 6.003 is 7, and 6 to a student who wrote 6.00. A question with few variants must keep them."""
        asked, question = ranges.asked, self.question
        if not asked.auto or not question.is_count(asked.answer):
            return
        if math.prod(domain.size for domain in question.domains) >= _PLENTY_OF_VARIANTS:
            moves = ~ranges.hold(self.workings.by_hand.written(asked.answer, asked.unit)).all(axis=0)
            problem = (
                f"Rounding a step changes the count in part '{asked.name}'. Work it in one step, or vary the givens."
            )
            yield Objection(moves & is_whole(ranges.value) & (np.abs(ranges.value) < _SMALL_COUNT), problem, asked.line)

    def _words_on_an_edge(self) -> Iterator[Objection]:
        """A Reynolds number of 2299.7 is laminar, and turbulent to a student who wrote 2300."""
        asked = [(part, part.word) for part in self.question.parts.values() if part.word]
        if asked and math.prod(domain.size for domain in self.question.domains) >= _PLENTY_OF_VARIANTS:
            for part, word in asked:
                moves = np.atleast_2d(word(self.workings.by_hand) != self.workings.of(word)).any(axis=0)
                problem = f"Rounding a step changes the word in part '{part.name}'. Keep the values clear of the limit."
                yield Objection(np.asarray(moves), problem, part.line)
