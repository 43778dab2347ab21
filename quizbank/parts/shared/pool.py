"""Options that are drawn, for each student, from a pool of true and false statements."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field

from quizbank import chance
from quizbank.definition.calculation import Calculation
from quizbank.definition.part import Drawn, Option, Part
from quizbank.definition.workings import Objection, Workings
from quizbank.errors import AuthorError
from quizbank.fields.document import Path
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Filled, Schema, Text
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply
from quizbank.numbers import Array
from quizbank.parts.shared import aligning, positions
from quizbank.parts.shared.fields import Context, common_fields
from quizbank.parts.shared.options import MAX_OPTIONS, OptionsPart, OptionsSchema, always
from quizbank.parts.shared.rekeying import alternatives_in, condition
from quizbank.prose.plurals import counted

USUALLY_SHOWN = 4
_MOST_IN_DOUBT = 4


class StatementSchema(Schema):
    text: Filled
    truth: str
    figure: Any = None
    say: Text = ""
    group: str = ""


class OptionsOrPoolSchema(OptionsSchema):
    statements: list[StatementSchema] = Field([], max_length=MAX_OPTIONS)
    pick: Literal["true", "false"] | None = None
    show: int | None = Field(None, ge=2, le=10)


def _negated(formula: Formula) -> Formula:
    return Formula(Apply("not", (formula.tree,)), formula.line)


@dataclass(frozen=True, kw_only=True)
class PoolPart(OptionsPart):
    """Its `options` are all the statements, until it is dealt. The right ones are those that a student should pick."""

    is_drawn: bool = True
    shown: int
    picks_false: bool
    groups: tuple[str, ...]
    """For each statement. No two of a group are dealt together."""

    def _counts_of_right(self) -> range:
        return range(1, (1 if self.takes_one else self.shown) + 1)

    def _groups_with(self, has: Array) -> Array:
        """`has` has a row for each statement. The result counts groups, in each variant."""
        groups = np.array(self.groups)
        return np.asarray(np.sum([has[groups == each].any(axis=0) for each in set(self.groups)], axis=0))

    def faults(self, workings: Workings) -> Iterator[Objection]:
        right = np.array([workings.of(option.right) for option in self.options])
        with_right, with_wrong = self._groups_with(right), self._groups_with(~right)
        wanted, unwanted = ("false", "true") if self.picks_false else ("true", "false")
        problem = f"No statement of part '{self.name}' is {wanted}. Add one, or mend their 'truth'."
        yield Objection(with_right == 0, problem, self.line)
        if self.takes_one:
            problem = (
                f"Part '{self.name}' needs {counted(self.shown - 1, f'{unwanted} statement')}, no two of one group. "
                "Add some, or 'show' fewer."
            )
            yield Objection(with_wrong < self.shown - 1, problem, self.line)

    def warnings(self) -> Iterator[tuple[str, int]]:
        yield from super().warnings()
        may_be_right = [each for each in self.options if each.right.names or each.right({}).all()]
        if len(may_be_right) == 1:
            yield f"Every student gets the same right statement in part '{self.name}'. Add another.", self.line

    def _mend_for_naming_others(self) -> str:
        return "Each student is dealt different statements. Reword it so that it stands alone."

    def prose(self) -> Iterator[tuple[Path, str]]:
        yield from ((("statements", *path[1:]), text) for path, text in super().prose())

    def _can_deal(self, left: Sequence[int], is_right: Sequence[bool], rights: int, wrongs: int) -> bool:
        """Hall's condition, for giving each place in the hand a group of its own."""
        with_right, with_wrong = ({self.groups[at] for at in left if is_right[at] == side} for side in (True, False))
        return (
            0 <= rights <= len(with_right)
            and 0 <= wrongs <= len(with_wrong)
            and rights + wrongs <= len(with_right | with_wrong)
        )

    def _hand(self, workings: Workings, preferred: Sequence[int], roll: int) -> list[int]:
        """The earliest of `preferred` that make a hand, or none if no hand can be made."""
        is_right = [bool(option.right(workings).all()) for option in self.options]
        # Weighted so that every set of letters is as likely to be the key as any other.
        counts = [
            count
            for count in self._counts_of_right()
            if self._can_deal(preferred, is_right, count, self.shown - count)
            for _ in range(math.comb(self.shown, count))
        ]
        if not counts:
            return []
        rights, hand, left = counts[roll % len(counts)], list[int](), list(preferred)
        while len(hand) < self.shown:
            taken = left.pop(0)
            rest, still = [at for at in left if self.groups[at] != self.groups[taken]], rights - is_right[taken]
            if self._can_deal(rest, is_right, still, self.shown - len(hand) - 1 - still):
                hand.append(taken)
                rights, left = still, rest
        return sorted(hand)

    def option_order(self, variant: Drawn, *seed: object) -> list[int]:
        preferred = chance.shuffled(range(len(self.options)), *seed, "pool")
        hand = self._hand(variant.workings, preferred, chance.stream(*seed, "count"))
        return chance.shuffled(hand, *seed) if self.shuffle else hand

    def _keeping(self, order: Sequence[int]) -> Self:
        options, groups = tuple(self.options[at] for at in order), tuple(self.groups[at] for at in order)
        return replace(self, options=options, groups=groups)

    def as_dealt(self, variant: Drawn, order: Sequence[int], offered: Sequence[str]) -> Self:
        dealt = self._keeping(order or self._hand(variant.workings, range(len(self.options)), 0))

        def is_true_here_only(option: Option) -> bool:
            return bool(option.right.names) and bool(option.right(variant.workings).all()) != self.picks_false

        # Such a statement's `say` tells why it is false.
        options = (replace(each, say="") if is_true_here_only(each) else each for each in dealt.options)
        return replace(dealt, options=tuple(options))

    def _with_right(self, changes: dict[str, Formula]) -> Self:
        if not changes.keys() <= self.lettered.keys():
            raise AuthorError(f"This part's statements are A to {list(self.lettered)[-1]}.")
        options = (
            replace(option, right=changes[letter], say="") if letter in changes else option
            for letter, option in self.lettered.items()
        )
        return replace(self, options=tuple(options))

    @property
    def key_in_file(self) -> str:
        def truth(option: Option) -> str:
            return "varies" if option.right.names else f"is {bool(option.right({}).all()) != self.picks_false}".lower()

        return "; ".join(f"{letter} {truth(option)}" for letter, option in self.lettered.items())

    def with_key(self, text: str, question: Calculation) -> Self:
        """`C is false; F is true`, or `C when d < D`. The statements that are not named stay as they are."""
        changes = {}
        for piece in re.split(r"(?i);|(?:,|\band\b)(?=\s*[a-z]\s+(?:is\s+)?(?:true|false)\b)", text):
            said = re.fullmatch(
                r"(?i)([a-z])\b[\s:=]*(?:is\s+)?(?:(?:true\s+)?when\s+(.+)|(true|false))\.?", piece.strip()
            )
            if not said:
                raise AuthorError(
                    "Each student has different statements. Say which were wrongly keyed, as in "
                    "C is false; F is true; G when d < D."
                )
            truth = condition(question, said[2]) if said[2] else always(said[3].lower() == "true")
            changes[said[1].upper()] = _negated(truth) if self.picks_false else truth
        return self._with_right(changes)

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        """The letters of statements that are in doubt. Picking one is right; where several are picked, so is not."""
        letters = sorted(set(re.sub(r"[\s;,]|\bAND\b", "", " ".join(alternatives_in(text)).upper())))
        if not 0 < len(letters) <= _MOST_IN_DOUBT or not self.lettered.keys() >= set(letters):
            last = list(self.lettered)[-1]
            raise AuthorError(f"Name up to {_MOST_IN_DOUBT} statements by their letters, A to {last}, as in A OR C.")
        if self.takes_one:
            return [self._with_right(dict.fromkeys(letters, always(True)))]
        doubted = (some for count in range(1, len(letters) + 1) for some in combinations(letters, count))
        return [self._with_right({each: _negated(self.lettered[each].right) for each in some}) for some in doubted]

    def aligned_to(self, old: Part) -> Self:
        if not isinstance(old, PoolPart):
            raise aligning.cannot_mark(f"Part {self.name} of the new version has statements in place of options")
        new, before = ([option.text for option in part.options] for part in (self, old))
        # Later students see the old wording, so they are dealt only from the old statements, and as many of them.
        return replace(self._keeping(aligning.all_places_in(new, before, self.name)), shown=old.shown)


def has_pool(reader: Reader) -> bool:
    fields = reader.validate(OptionsOrPoolSchema)
    if fields.statements and fields.options:
        raise (reader / "options").error("This part has both 'options' and 'statements'. Remove one or the other.")
    for name in ("pick", "show"):
        if getattr(fields, name) and not fields.statements:
            raise (reader / name).error(f"'{name}' is for a part that has 'statements'. Remove it.")
    if fields.statements and fields.option_figure is not None:
        raise (reader / "option_figure").error("'option_figure' is for a part that has 'options'. Remove it.")
    return bool(fields.statements)


def read_pool(reader: Reader, context: Context) -> dict[str, Any]:
    """The fields of a `PoolPart`."""
    fields = reader.validate(OptionsOrPoolSchema)
    options, groups, shown = [], [], fields.show or USUALLY_SHOWN
    figures = context.read_option_figures(reader / "statements")
    for at, statement in enumerate(fields.statements):
        place = reader / "statements" / at
        truth = (place / "truth").formula(statement.truth, Special.CONDITION)
        right = _negated(truth) if fields.pick == "false" else truth
        options.append(Option(statement.text, right, statement.say, place.line, figures=figures[at]))
        groups.append(f"group {statement.group}" if statement.group else str(at))
    if len(set(groups)) < shown:
        raise (reader / "statements").error(
            f"Each student is shown {shown} statements, but only {len(set(groups))} can appear together. "
            "Add some, or 'show' fewer."
        )
    own = {"options": tuple(options), "groups": tuple(groups), "shown": shown, "picks_false": fields.pick == "false"}
    naming = tuple(positions.naming_others([option.text for option in options]))
    return {**common_fields(reader, fields), **own, "shuffle": fields.shuffle, "naming_others": naming}
