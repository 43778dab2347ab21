"""Pairs the rows of a file with members of one course. No account outside the course is ever looked at."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Sequence

from grader.courses.people.rosters.reading import Listed
from grader.spreadsheets import BadTable
from grader.store.tables import Membership


def without_zeros(student_id: str) -> str:
    """A number as a spreadsheet would save it. Any other ID gives an empty string."""
    return (student_id.lstrip("0") or "0") if student_id.isdecimal() else ""


def _index(members: Sequence[Membership], key: Callable[[Membership], str]) -> dict[str, list[Membership]]:
    index = defaultdict(list)
    for member in members:
        if value := key(member).casefold():
            index[value].append(member)
    return index


def _words(name: str) -> set[str]:
    return set(re.findall(r"\w{2,}", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name)).casefold()))


def _names_differ(student: Listed, member: Membership) -> bool:
    theirs, ours = _words(student.name), _words(member.user.name)
    is_named = member.user.name not in (member.student_id, member.email)
    return bool(is_named and theirs and ours and not theirs & ours)


def _are_two(student: Listed, member: Membership) -> bool:
    """Whether the rest of a row speaks against a loose match."""
    ids = {without_zeros(each) or each.casefold() for each in (student.student_id, member.student_id)}
    if len(ids - {"", student.username.casefold()}) > 1:
        return True
    return len({student.email, member.email.lower()} - {""}) > 1 and _names_differ(student, member)


class Matching:
    """By ID, then email, then ID without leading zeros, then user name. Raises BadTable where a row is ambiguous."""

    def __init__(self, students: Sequence[Listed], members: Sequence[Membership]) -> None:
        self.notes: list[str] = []
        """Matches that deserve a look."""
        self._students, self._members = students, members
        self._by_row: dict[int, Membership] = {}
        self._row_of: dict[int, int] = {}
        self._problems: list[str] = []
        self._match_exactly()
        self._match_loosely(
            lambda student: without_zeros(student.student_id),
            lambda member: without_zeros(member.student_id),
            "the ID {student.student_id} was matched to {member.student_id} ({member.user.name}), "
            "which differs only in leading zeros",
        )
        self._match_loosely(
            lambda student: "" if student.email else student.username,
            lambda member: member.email.partition("@")[0],
            "the user name {student.username} was matched to {member.email} ({member.user.name})",
        )
        self._match_loosely(
            lambda student: student.username,
            lambda member: member.student_id,
            "the user name {student.username} was matched to the ID of {member.user.name}",
        )
        if self._problems:
            raise BadTable(*self._problems)

    def member_for(self, student: Listed) -> Membership | None:
        return self._by_row.get(student.row.number)

    @property
    def unlisted(self) -> list[Membership]:
        return [member for member in self._members if member.id not in self._row_of]

    def _pair(self, student: Listed, candidates: Sequence[Membership]) -> bool:
        number, member = student.row.number, candidates[0]
        if len(candidates) > 1:
            people = " or ".join(f"{each.user.name} ({each.student_id or each.email})" for each in candidates[:5])
            self._problems.append(f"Row {number} could be {people}. Correct the row, or their IDs under People.")
            return False
        if (earlier := self._row_of.setdefault(member.id, number)) != number:
            self._problems.append(
                f"Rows {earlier} and {number} both match {member.user.name}. Correct a row, or their ID."
            )
            return False
        self._by_row[number] = member
        if _names_differ(student, member):
            self.notes.append(f"Row {number} names {student.name}, but matches {member.user.name}. Is that one person?")
        return True

    def _match_exactly(self) -> None:
        by_id = _index(self._members, lambda member: member.student_id)
        by_email = _index(self._members, lambda member: member.email)
        for student in self._students:
            with_id, with_email = (
                by_id.get(student.student_id.casefold(), []),
                by_email.get(student.email.casefold(), []),
            )
            candidates = [member for member in with_id if member in with_email] or [*with_id, *with_email]
            if candidates and self._pair(student, candidates) and not with_id:
                ours, theirs = candidates[0].student_id, student.student_id
                if ours and theirs:
                    self.notes.append(
                        f"Row {student.row.number}: {candidates[0].user.name} was matched by email, "
                        f"and has the ID {ours} here but {theirs} in the file."
                    )

    def _match_loosely(self, theirs: Callable[[Listed], str], ours: Callable[[Membership], str], note: str) -> None:
        index = _index(self.unlisted, ours)
        waiting = [student for student in self._students if not self.member_for(student)]
        for student in waiting:
            candidates = [each for each in index.get(theirs(student).casefold(), []) if not _are_two(student, each)]
            if candidates and self._pair(student, candidates):
                self.notes.append(f"Row {student.row.number}: {note.format(student=student, member=candidates[0])}.")
