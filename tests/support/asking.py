"""Matchings, orderings and pools whose keys a test knows from their words alone."""

import re

import quizbank
from quizbank.display.statement import statement
from tests.support.making import DATA

UNITS = {"Force": "newton", "Pressure": "pascal", "Power": "watt", "Energy": "joule"}
MATCHING = """
    parts:
      x:
        type: matching
        ask: Match each with its unit.
        pairs:
          - {text: Force, match: newton, say: Think of an apple.}
          - {text: Pressure, match: pascal}
          - {text: Power, match: watt}
          - {text: Energy, match: joule}
        spare: [tesla]
"""
SIZES = ["milli", "centi", "kilo", "mega", "giga"]
ORDERING = """
    parts:
      x:
        type: ordering
        ask: Smallest first.
        items: [milli, centi, kilo, mega, giga]
"""
METALS = {"Iron", "Tin", "Zinc"}
POOL = """
    parts:
      x:
        type: choice
        ask: Which is a metal?
        statements:
          - {text: Iron, truth: true}
          - {text: Tin, truth: true}
          - {text: Zinc, truth: true, group: z}
          - {text: Oak, truth: false, say: Oak grows.}
          - {text: Glass, truth: false}
          - {text: Nylon, truth: false}
          - {text: Zirconia, truth: false, group: z}
"""
MULTI_POOL = POOL.replace("choice", "multi")


def as_mcq(body):
    return body + "        deliver: choice\n"


def manuals_examples():
    page = (DATA.parents[1] / "docs/authors/matching-ordering-and-pools.md").read_text(encoding="utf-8")
    return [quizbank.parse(source) for source in re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)]


def labels(variant, which=0):
    """Of the entries in a list as the student reads it, by their words."""
    return {str(text): label for label, text in statement(variant).parts[0].lists[which].entries.items()}


def letters(variant):
    return {str(option.text): option.letter for option in statement(variant).parts[0].options}


def matched(variant, pairs):
    left, right = labels(variant), labels(variant, 1)
    return ", ".join(sorted(f"{left[text]}-{right[match]}" for text, match in pairs.items()))


def ordered(variant, words):
    return ", ".join(map(labels(variant).get, words))
