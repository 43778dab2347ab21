"""The wildcards and formulas of Moodle's three calculated types."""

import html
import itertools
import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

import numpy as np

from quizbank.errors import AuthorError
from quizbank.exchange.inward.answers import ANY, Answer
from quizbank.exchange.inward.datasets import Dataset
from quizbank.exchange.inward.draft import Draft, number, written
from quizbank.exchange.inward.formulas import from_moodle
from quizbank.exchange.inward.prose import Prose
from quizbank.exchange.inward.safe_xml import Element, content
from quizbank.numbers import Array, round_to_figures
from quizbank.prose import placeholders

_IN_TEXT = re.compile(r"\{(%[^={}]{1,10})?=((?:[^{}]|\{[^{}]+\})*+)\}|\{[^{}]+\}")


def setting(element: Element, name: str, default: str = "") -> str:
    """Moodle wraps some values in <text>, and writes some twice, of which the last counts."""
    found = element.findall(name)
    if not found:
        return default
    inner = found[-1].find("text")
    return content(found[-1] if inner is None else inner) or default


class Wildcards:
    def __init__(self, draft: Draft, prose: Prose, question: Element) -> None:
        self._draft, self._prose = draft, prose
        self.dataset = Dataset(draft)
        self._names: dict[str, str] = {}
        items: dict[str, dict[str, Decimal]] = {}
        unlisted = {}
        for definition in question.iter("dataset_definition"):
            theirs = setting(definition, "name")
            self._names[f"{{{theirs}}}"] = name = self.dataset.new_name(theirs)
            listed = enumerate(definition.iter("dataset_item"), 1)
            if values := {setting(item, "number", str(at)): number(setting(item, "value")) for at, item in listed}:
                items[name] = values
            else:
                unlisted[name] = definition
        if items:
            # Moodle draws one item number, and takes that item of every wildcard.
            shared = [at for at in next(iter(items.values())) if all(at in values for values in items.values())]
            if not shared:
                raise AuthorError("Its wildcards have no set of values in common.")
            if any(len(values) > len(shared) for values in items.values()):
                draft.note("Values that are not part of a full set were left out.")
            self.dataset.add_rows({name: [values[at] for at in shared] for name, values in items.items()})
        for name, definition in unlisted.items():
            self.dataset.add_range(name, *(number(setting(definition, f)) for f in ("minimum", "maximum", "decimals")))
        if setting(question, "synchronize", "0") != "0":
            draft.note("Its values were synchronised with other questions, and are now drawn for it alone.")

    def fill(self, text: str, answer: Element | None = None) -> str:
        """Puts placeholders for `{a}` and `{={a}*2}`. An option's own settings say how its values are rounded."""

        def placeholder(found: re.Match[str]) -> str:
            if found[2] is None:
                return self._prose.hold(f"[[{self._names[found[0]]}]]") if found[0] in self._names else found[0]
            if found[1]:
                self._draft.note(f"A value had the format {found[1]}, and is now shown as a plain number.")
            formula, figures = from_moodle(html.unescape(found[2]), self._names), 12
            if answer is not None:
                length = min(max(int(number(setting(answer, "correctanswerlength", "2"))), 0), 12)
                if setting(answer, "correctanswerformat", "1") == "1":
                    formula = f"round({formula}, {length})"
                else:
                    formula, figures = f"({formula})", max(length, 1)
            return self._prose.hold(f"[[{self.dataset.printed(formula, figures)}]]")

        return _IN_TEXT.sub(placeholder, text)

    def ranges(self, answer: Answer, element: Element) -> list[Answer]:
        """An answer whose value is still Moodle's formula, as one or two of ours."""
        if answer.value == ANY:
            return [answer]
        formula = from_moodle(answer.value, self._names)
        if answer.credit >= 1 and not self._draft.steps:
            formula = self.dataset.step("answer", formula)
        width = abs(number(setting(element, "tolerance", "0"), "a tolerance"))
        kind = setting(element, "tolerancetype", "1")
        if kind != "3":
            return [
                replace(answer, value=formula, tolerance=written(width) if kind == "2" else f"{written(width * 100)}%")
            ]
        # A geometric range runs from x / (1 + t) to x (1 + t): a relative one, and a strip beyond it.
        return [
            replace(answer, value=formula, tolerance=f"{written(100 * width / (1 + width))}%"),
            replace(
                answer,
                value=f"({formula}) * {written(1 + width / 2)}",
                tolerance=f"{written(100 * width / (2 + width))}%",
            ),
        ]

    def distinct(self, options: Sequence[Answer]) -> list[Answer]:
        """Without an option that always shows the same as another, or the values that make two coincide."""
        self.dataset.drop_unworkable()
        ranked, twins = sorted(options[:30], key=lambda option: -option.credit), []
        for one, other in itertools.combinations(ranked, 2):
            pieces = [placeholders.PATTERN.split(option.value) for option in (one, other)]
            if one in twins or other in twins or pieces[0][::2] != pieces[1][::2] or one.value == other.value:
                continue
            pairs = [list(map(self._shown, names)) for names in zip(pieces[0][1::2], pieces[1][1::2], strict=True)]
            if any(values is None for pair in pairs for values in pair):
                continue
            same = np.logical_and.reduce([first == second for first, second in pairs])
            if self.dataset.covers_all(same):
                self._draft.note("An option always showed the same value as another, and was left out.")
                twins.append(other)
            else:
                self.dataset.drop(same, "two options show the same value")
        return [option for option in options if option not in twins]

    def _shown(self, name: str) -> Array | None:
        values = self.dataset.values(name)
        figures = int(self._draft.given.get(name, {}).get("sigfigs", 13))
        return None if values is None else round_to_figures(values, figures)
