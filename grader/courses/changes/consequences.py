"""What a change would do to students."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, TypeVar

from grader.store.tables import ChangeEffect


class What(StrEnum):
    """In the order that a preview lists them, the gravest first."""

    ENDS = "ends"
    LOSES = "loses"
    HAND_MARK_HOLDS_DOWN = "hand-mark-holds-down"
    LOCKED_OUT = "locked-out"
    LOSES_APPROVAL = "loses-approval"
    LESS_TIME = "less-time"
    TAKES_PLACE = "takes-place"
    SEES_KEYS = "sees-keys"
    SEES_MARKS = "sees-marks"
    STAYS_CLOSED = "stays-closed"
    REOPENS = "reopens"
    GAINS = "gains"
    HAND_MARK_CHANGES = "hand-mark-changes"
    HAND_MARK_STAYS = "hand-mark-stays"
    GRADE_LEAVES = "grade-leaves"
    GRADE_RETURNS = "grade-returns"
    FOLLOWS_ROSTER = "follows-roster"


@dataclass(frozen=True)
class Effect:
    what: What
    user_id: int
    assignment_id: int | None = None
    attempt_id: int | None = None
    before: str = ""
    after: str = ""
    """Both are as the preview prints them."""


E = TypeVar("E", Effect, ChangeEffect)


def by_kind(effects: Sequence[E]) -> dict[What, list[E]]:
    return {what: found for what in What if (found := [each for each in effects if each.what == what])}


@dataclass
class Consequences:
    """False if there are none, and the change can be saved at once."""

    effects: list[Effect] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """Sentences about the class as a whole."""
    keys: list[dict[str, Any]] = field(default_factory=list)
    """Old and new keys, as `regrading.findings.old_and_new_keys` gives them."""
    basis: list[int] = field(default_factory=list)
    """The ids of whatever the change builds on. If they differ at Apply, the preview no longer holds."""

    def __bool__(self) -> bool:
        return bool(self.effects or self.notes or self.keys)

    def add(self, more: "Consequences") -> None:
        self.effects += more.effects
        self.notes += [note for note in more.notes if note not in self.notes]

    def are_within(self, previewed: Iterable[Effect | ChangeEffect]) -> bool:
        """Whether an instructor who agreed to those effects has agreed to these.

        A large class never keeps still, so for every ten who were named under a heading, one more may have joined.
        """
        agreed = {(each.what, each.user_id, each.assignment_id) for each in previewed}
        unseen = {(each.what, each.user_id, each.assignment_id) for each in self.effects} - agreed
        named = Counter(what for what, *_ in agreed)
        return all(10 * count <= named[what] for what, count in Counter(what for what, *_ in unseen).items())
