"""One mark for a table, from those of its cells, so that the verdict and the marks cannot disagree."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from grader.marking.marks import BLANK, FULL, NONE, Mark, Verdict
from grader.marking.script import Script
from quizbank.display.passage import Passage
from quizbank.parts.table.part import TablePart

_MOST_NAMED, _MOST_REMARKS = 3, 6
_NEW_LINE = "  \n"


def read_as(cells: Sequence[str], part: TablePart) -> str:
    shown = [cell or "–" for cell in cells]
    if 1 in part.grid.shape:
        return "; ".join(shown)
    rows = groupby(zip(part.grid.asked, shown, strict=True), key=lambda each: each[0][0])
    return " ".join(f"({'; '.join(cell for _, cell in row)})" for _, row in rows)


def _count(cells: Sequence[Mark], part: TablePart) -> str:
    def are(count: int) -> str:
        return f"{count} {'is' if count == 1 else 'are'}"

    found = Counter(cell.verdict for cell in cells)
    if part.any_scale:
        right = sum(all(cells[slot].verdict == "right" for slot in line) for line in part.lines)
        clauses = [f"Of the {len(part.lines)} columns, {are(right)} right"] if len(part.lines) > 1 else []
    else:
        clauses = [f"Of the {len(cells)} cells, {are(found['right'])} right"]
        clauses += [f"{found['carried']} follow{'s' * (found['carried'] == 1)} through"] * bool(found["carried"])
        clauses += [f"{are(found['blank'])} empty"] * bool(found["blank"])
    counted = " and ".join(filter(None, [", ".join(clauses[:-1]), *clauses[-1:]]))
    return counted + "." * bool(counted) + " An empty cell is not taken as 0." * bool(found["blank"])


def _remarks(cells: Sequence[Mark], part: TablePart, script: Script) -> list[str]:
    """Cells with the same feedback share one line."""
    saying: dict[str, list[str]] = defaultdict(list)
    for place, cell in sorted(zip(part.grid.asked, cells, strict=True), key=lambda each: each[1].verdict != "invalid"):
        if cell.feedback:
            words = (
                re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", cell.feedback) if cell.verdict == "invalid" else cell.feedback
            )
            saying[words].append("" if cell.verdict == "invalid" else script.said(part.grid.label(place)))
    remarks = []
    for words, labels in list(saying.items())[:_MOST_REMARKS]:
        more = f" and {len(labels) - _MOST_NAMED + 1} more" if len(labels) > _MOST_NAMED else ""
        named = "; ".join(labels[: _MOST_NAMED - bool(more)]) + more
        remarks.append(f"**{named}:** {words}" if labels[0] and len(labels) < len(cells) else words)
    return remarks


def naming_the_unreadable(cells: Sequence[Mark], part: TablePart, script: Script) -> list[Mark]:
    def named(cell: Mark, label: str) -> Mark:
        return replace(cell, feedback=f"{Passage(script.variant, label, inline=True)}: {cell.feedback}")

    every = zip(part.grid.asked, cells, strict=True)
    return [named(cell, part.grid.label(place)) if cell.verdict == "invalid" else cell for place, cell in every]


def whole(cells: Sequence[Mark], part: TablePart, script: Script, slip: tuple[str, str] | None = None) -> Mark:
    """`slip` names and explains an error of the whole table, and takes the place of the cells' own diagnoses."""
    verdicts = {cell.verdict for cell in cells}
    if verdicts == {"blank"}:
        return BLANK
    if verdicts <= {"blank", "invalid"}:
        return Mark("invalid", cells=tuple(cells)).sent_back()
    share, lines = sum((cell.fraction for cell in cells), NONE) / len(cells), [_count(cells, part)]
    verdict: Verdict
    if verdicts == {"right"}:
        verdict, share, lines = "right", FULL, [script.said(part.say)]
    elif verdicts <= {"right", "carried"}:
        verdict, share = "carried", share if part.partial_credit else script.carried_credit
    elif share and part.partial_credit and not script.gate:
        verdict = "partial"
    else:
        lines[0] += " The marks are given only when all are right." * bool(share)
        verdict, share = "wrong", NONE
    causes = Counter(name for cell in cells for name in cell.mistakes)
    likeliest = sorted(causes, key=lambda name: (name.startswith("slip:"), -causes[name]))
    lines += [slip[1]] if slip else _remarks(cells, part, script)
    feedback = _NEW_LINE.join(filter(None, lines))
    typed = read_as([cell.read_as for cell in cells], part)
    return Mark(verdict, share, typed, feedback, slip[:1] if slip else tuple(likeliest), tuple(cells))
