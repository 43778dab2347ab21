from pathlib import Path

import pytest

import quizbank
from quizbank.display.statement import statement
from tests.support.making import keyed, mark_one

BANK = Path(quizbank.__file__).parent / "questions"


def instruction(variant):
    return str(statement(variant).parts[0].instruction)


@pytest.mark.parametrize(
    ("key", "fields", "said"),
    [
        ("0.1528 mm", "", "Give at least 3 significant figures."),
        ("0.00045", "", "Give at least 3 significant figures."),
        ("0.25 mm", "", ""),
        ("15.28 mm", "", ""),
        ("0.1528 mm", "decimals: 3", "Round to 3 decimal places."),
        ("20.0153 mm", "tolerance: 0.001 mm", "Give at least 5 significant figures."),
        ("20.015 mm", "tolerance: exact", "Give the exact value."),
    ],
)
def test_the_page_says_what_precision_is_needed_where_two_decimals_are_not_enough(key, fields, said):
    assert instruction(keyed(key, fields)) == said


def test_the_tapered_rod_asks_for_the_figures_that_it_needs():
    variant = quizbank.load(BANK / "axial/tapered-rod-extension.yaml").draw(0)
    [name] = variant.parts
    assert instruction(variant) == "Give at least 3 significant figures."
    assert [mark_one(variant, text, name).verdict for text in ("0.153", "0.15")] == ["right", "wrong"]


def test_the_page_says_which_sense_is_positive_unless_the_author_has():
    assert instruction(keyed("12 kN", "positive: tension")) == "Take tension as positive."
    assert instruction(keyed("12 kN", "positive: up, ask: Find it. Upward is positive.")) == ""
