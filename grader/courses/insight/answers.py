"""What a class answered to one part: the options chosen, the mistakes made, and wrong answers that many share."""

import json
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import NamedTuple

from grader.courses.grading.corrections import Rules
from grader.courses.insight.scripts import Answered
from grader.courses.questions import versions
from grader.marking.markers import MARKERS
from grader.marking.markers.shared.marker import Piece
from quizbank.display.passage import for_example
from quizbank.prose.markdown import to_plain

FEWEST_ALIKE = 3
FEWEST_TO_FLAG = 8
_LEAST_SHARE = 0.02
_MOST_SHOWN = 3
_RATIO_WIDTH = 0.02
"""Answers written to three figures from one wrong formula lie this close, as multiples of their keys."""

_SLIPS = {
    "sign": "Wrong sign",
    "celsius-kelvin": "°C and K mixed up",
    "per-cent": "Percentage and fraction mixed up",
    "gauge-absolute": "Gauge and absolute pressure mixed up",
    "degrees-radians": "Degrees and radians mixed up",
    "power-of-ten": "Wrong power of ten",
    "two-pi": "Out by a factor of 2π",
    "sixty": "Out by a factor of 60",
    "radius-diameter": "Radius and diameter mixed up",
    "intermediate-step": "Stopped part-way",
    "constant-factor": "Out by a constant factor",
    "transposed": "Rows and columns swapped",
    "order": "Right values in another order",
}


def mistake_title(name: str) -> str:
    plain = name.removeprefix("slip:")
    return (name != plain and _SLIPS.get(plain)) or plain.replace("-", " ").replace("_", " ").capitalize()


@dataclass(frozen=True)
class Count:
    label: str
    students: int
    text: str = ""
    """An option's own words, in Markdown."""
    right: bool | None = False
    """None for an option that is right for some values only."""
    dealt: int | None = None
    """Of a statement in a pool: how many of the students who answered had it to choose."""


@dataclass(frozen=True)
class PartReport:
    name: str
    answered: int
    right: int
    """At the first try."""
    options: list[Count]
    mistakes: list[Count]
    unexplained: list[Count]
    doubt: str
    """Why the key looks wrong, if it does."""
    cells: list[Count] = field(default_factory=list)
    """For a table: the students who had each cell right at the first try. The labels are Markdown."""


class _First(NamedTuple):
    """A student's first try, which is the one that no feedback has steered."""

    sheet: Answered
    text: str
    read_as: str
    verdict: str
    mistake: str
    """The title of the likeliest, if any fits."""
    cells: Sequence[str] = ()
    """For a table, the verdict on each box."""


def _option_indices(name: str, first: _First) -> list[int]:
    """The options chosen, by their place in the file."""
    order = json.loads(first.sheet.drawn)["option_order"].get(name)
    shown = [ascii_uppercase.index(letter) for letter in first.read_as if letter in ascii_uppercase]
    return sorted(order[index] for index in shown) if order else shown


def _times_dealt(name: str, firsts: list[_First]) -> Counter[int]:
    return Counter(index for first in firsts for index in json.loads(first.sheet.drawn)["option_order"].get(name, ()))


def _as_combination(name: str, first: _First) -> _First:
    """Where a matching or an ordering was one of four, the answer that the letter stands for."""
    offered = json.loads(first.sheet.drawn)["offered"].get(name)
    return first._replace(text=offered[ascii_uppercase.index(first.read_as)]) if offered else first


def _pieces(rules: Rules, name: str, firsts: list[_First], decimal_mark: str) -> list[Count]:
    part, chosen = rules.question.parts[name], Counter[Piece]()
    marker = MARKERS[part.type]
    for first in firsts:
        variant = versions.restore(rules.question, first.sheet.drawn)
        chosen.update(marker.pieces(marker.read(first.text, part, decimal_mark), part, variant))
    return [
        Count(each.label, chosen[each], for_example(rules.question, each.text), each.is_right)
        for each in sorted(chosen)
    ]


def _is_right(rules: Rules, name: str, index: int) -> bool | None:
    parts = [rules.question.parts[name], *(other.parts[name] for part, other in rules.alternatives if part == name)]
    options = [part.options[index] for part in parts]
    tests = [option.right for option in options]
    if any(option.credit == 1 for option in options) or any(not test.names and test({}).all() for test in tests):
        return True
    return None if any(test.names for test in tests) else False


def ratio_groups(ratios: Sequence[float]) -> Iterator[list[int]]:
    """The indices of ratios that lie close together, largest group first."""
    left = sorted(range(len(ratios)), key=ratios.__getitem__)
    while left:
        values = [ratios[index] for index in left]
        spans = ((start, bisect_right(values, value + _RATIO_WIDTH * abs(value))) for start, value in enumerate(values))
        start, end = max(spans, key=lambda span: span[1] - span[0])
        yield left[start:end]
        del left[start:end]


def _alike(rules: Rules, name: str, wrong: list[_First], decimal_mark: str) -> dict[str, list[_First]]:
    part = rules.question.parts[name]
    marker, tallies = MARKERS[part.type], []
    for first in wrong:
        variant = versions.restore(rules.question, first.sheet.drawn)
        tallies.append((first, marker.tally_as(marker.read(first.text, part, decimal_mark), part, variant)))
    return _grouped(tallies)


def _by_cell(
    rules: Rules, name: str, firsts: list[_First], decimal_mark: str
) -> tuple[list[Count], dict[str, list[_First]]]:
    """How many had each cell right, and the wrong values that students share in one cell."""
    part = rules.question.parts[name]
    assert part.grid
    marker, labels = MARKERS[part.type], [for_example(rules.question, part.grid.label(at)) for at in part.grid.asked]
    right = [sum(first.verdict == "right" for first in firsts)] * len(labels)
    tallies: list[list[tuple[_First, str | float]]] = [[] for _ in labels]
    for first in (first for first in firsts if first.verdict != "right"):
        variant = versions.restore(rules.question, first.sheet.drawn)
        boxes = marker.tally_cells(marker.read(first.text, part, decimal_mark), part, variant)
        for verdict, (cell, tally) in zip(first.cells, boxes, strict=True):
            right[cell] += verdict == "right"
            tallies[cell] += [(first, tally)] if verdict == "wrong" and tally != "" and not first.mistake else []
    alike = {
        f"{to_plain(label)}: {answer}": group
        for label, in_cell in zip(labels, tallies, strict=True)
        for answer, group in _grouped(in_cell).items()
    }
    return list(map(Count, labels, right)), alike


def _grouped(tallies: list[tuple[_First, str | float]]) -> dict[str, list[_First]]:
    groups, ratios, owners = defaultdict(list), [], []
    for first, tally in tallies:
        if isinstance(tally, str):
            groups[tally].append(first)
        else:
            ratios.append(tally)
            owners.append(first)
    for _, group in zip(range(_MOST_SHOWN), ratio_groups(ratios), strict=False):
        label = f"{ratios[group[len(group) // 2]]:.3g} × the key".replace("-", "−")
        groups[label] += [owners[index] for index in group]
    return groups


def _doubt(firsts: list[_First], rivals: dict[str, list[_First]]) -> str:
    if len(firsts) < FEWEST_TO_FLAG:
        return ""
    bar = sorted(first.sheet.rest for first in firsts)[len(firsts) * 2 // 3]
    strong = [first for first in firsts if first.sheet.rest >= bar]
    right = sum(first.verdict in ("right", "carried") for first in strong)
    support = {label: sum(first.sheet.rest >= bar for first in group) for label, group in rivals.items()}
    rival = max(support, key=support.__getitem__, default="")
    if rival and support[rival] > right and support[rival] >= max(FEWEST_ALIKE, len(strong) / 3):
        return (
            f"Of the {len(strong)} students who did best on the rest, {support[rival]} gave the same answer "
            f"({rival}) and {right} matched the key."
        )
    if not any(first.verdict == "right" for first in firsts):
        return f"None of the {len(firsts)} students who answered matched the key at the first try."
    return ""


def _commonest(counts: Counter[str]) -> list[Count]:
    return [Count(label, count) for label, count in sorted(counts.items(), key=lambda each: (-each[1], each[0]))]


def report_on(rules: Rules, name: str, sheets: Sequence[Answered], decimal_mark: str) -> PartReport:
    part, firsts, mistakes = rules.question.parts[name], [], Counter[str]()
    for sheet in sheets:
        if tries := json.loads(sheet.outcome).get(name, {}).get("tries"):
            titles = [mistake_title(each["mistakes"][0]) if each["mistakes"] else "" for each in tries]
            one = tries[0]
            firsts.append(_First(sheet, one["text"], one["read_as"], one["verdict"], titles[0], one.get("cells", ())))
            mistakes.update(set(titles) - {""})
    firsts = [_as_combination(name, first) for first in firsts] if part.lists else firsts
    verdicts = Counter(first.verdict for first in firsts)
    wrong = [first for first in firsts if first.verdict in ("wrong", "partial")]
    nameless = [first for first in wrong if not first.mistake]
    rivals: dict[str, list[_First]] = defaultdict(list)
    options: list[Count] = []
    cells: list[Count] = []
    alike: dict[str, list[_First]] = {}

    if part.options:
        chosen = Counter[int]()
        for first in firsts:
            chosen.update(indices := _option_indices(name, first))
            if first.verdict in ("wrong", "partial"):
                rivals["option " + " and ".join(ascii_uppercase[index] for index in indices)].append(first)
        dealt = _times_dealt(name, firsts)
        is_pool = dealt.total() not in (0, len(firsts) * len(part.options))
        lettered = enumerate(zip(ascii_uppercase, part.options, strict=False))
        options = [
            Count(
                letter,
                chosen[i],
                for_example(rules.question, option.text),
                _is_right(rules, name, i),
                dealt[i] if is_pool else None,
            )
            for i, (letter, option) in lettered
        ]
    else:
        for first in wrong:
            if first.mistake:
                rivals[first.mistake].append(first)
        if part.lists:
            options, alike = _pieces(rules, name, firsts, decimal_mark), _alike(rules, name, nameless, decimal_mark)
        elif sheets and name in json.loads(sheets[0].drawn)["offered"]:
            # No two students are offered the same numbers, so these are counted by where each comes from.
            named = _commonest(Counter({label: len(group) for label, group in rivals.items()}))
            options = [Count("The key", verdicts["right"], right=True), *named]
            options += [Count("Follows from an earlier answer", verdicts["carried"])] * bool(verdicts["carried"])
            options.append(Count("Another number", len(nameless)))
        elif part.grid:
            cells, alike = _by_cell(rules, name, firsts, decimal_mark)
        else:
            alike = _alike(rules, name, nameless, decimal_mark)

    least = max(FEWEST_ALIKE, _LEAST_SHARE * len(firsts))
    common = Counter({label: len(group) for label, group in alike.items() if len(group) >= least})
    doubt = "" if rules.dropped or name in rules.given_to_all else _doubt(firsts, {**rivals, **alike})
    unexplained = _commonest(common)[:_MOST_SHOWN]
    return PartReport(name, len(firsts), verdicts["right"], options, _commonest(mistakes), unexplained, doubt, cells)
