"""Which variants of a batch are fit to give to a student."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from quizbank.definition.definition import Definition
from quizbank.definition.workings import Objection, Workings
from quizbank.numbers import Array
from quizbank.variants.ranges import Ranges, as_asked, ranges_of

AGREEMENT = 1e-9


def unmet_requirements(workings: Workings) -> list[Objection]:
    problem = "This requirement is never met. Loosen it, or widen the ranges of the givens."
    return [Objection(~workings.of(rule), problem, rule.line) for rule in workings.question.require]


def rows_passing(objections: list[Objection], count: int) -> Array:
    """The indices of the variants with no objection."""
    objected = np.zeros(count, bool)
    for objection in objections:
        objected |= objection.rows
    return np.flatnonzero(~objected)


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
        mend = "Add a 'require' that rules such draws out."

        def not_finite(name: str, line: int) -> Objection:
            problem = f"'{name}' is not finite: it divides by zero, overflows, or takes a negative root. {mend}"
            return Objection(~np.isfinite(workings[name]), problem, line)

        for given in question.givens.values():
            if given.formula:
                yield not_finite(given.name, given.line)
        before_model = question.upstream(question.model.inputs) if question.model else frozenset()
        yield from (not_finite(n, step.formula.line) for n, step in question.steps.items() if n in before_model)
        if question.model:
            for rows, reason in workings.solved.faults:
                yield Objection(rows, f"{reason} Mend the model, or add a 'require'.", question.model.line)
        yield from (not_finite(n, step.formula.line) for n, step in question.steps.items() if n not in before_model)

    def _unverified_steps(self) -> Iterator[Objection]:
        for name, step in self.question.steps.items():
            if step.verify:
                derived, check = self.workings.of(step.formula), self.workings.of(step.verify)
                agree = np.abs(derived - check) <= AGREEMENT * np.maximum(np.abs(derived), np.abs(check))
                agree &= np.isfinite(check)
                if not agree.all():
                    one, other = (
                        f"{x[agree.argmin()] / step.unit.scale:.10g}{step.unit.suffix}" for x in (derived, check)
                    )
                    problem = f"Step '{name}' fails its verify: {one} against {other}. Mend whichever is wrong."
                    yield Objection(~agree, problem, step.verify.line)

    def _bad_parts(self) -> Iterator[Objection]:
        for part in self.question.parts.values():
            for asked in part.numbers:
                name, ranges = asked.name, self.ranges[asked.name]
                problem = f"The answer to part '{name}' is not finite. Add a 'require' that rules such draws out."
                yield Objection(~np.isfinite(ranges.value), problem, asked.line)
                problem = (
                    f"The displayed key of part '{name}' would be marked wrong. "
                    "Widen its 'tolerance' or 'accept', or ask for more digits."
                )
                yield Objection(~ranges.hold(as_asked(asked, ranges.value)), problem, asked.line)
            yield from part.faults(self.workings)

    def _unfair(self) -> Iterator[Objection]:
        for name, ranges in self.ranges.items():
            problem = (
                f"Rounding moves part '{name}' by more than 5%. "
                "Ask for more digits, avoid a step that subtracts near-equal steps, or set a 'tolerance'."
            )
            yield Objection(ranges.too_wide, problem, ranges.asked.line)
        used = {name: self.question.upstream(ranges.asked.answer.names) for name, ranges in self.ranges.items()}
        for mistake in self.question.mistakes.values():
            mistaken = self.workings.with_replaced(mistake.replace)
            for name, ranges in self.ranges.items():
                if used[name].isdisjoint(mistake.replace):
                    continue
                asked = ranges.asked
                value = mistaken.of(asked.answer) / asked.unit.scale
                passes = ranges.hold(value) | ranges.hold(as_asked(asked, value))
                problem = (
                    f"The mistake '{mistake.name}' would be marked right in part '{name}'. "
                    "Choose givens for which it matters more, or narrow the tolerance."
                )
                yield Objection(asked.differs(ranges.value, value) & passes, problem, mistake.line)
