"""What a new question can start from. Each is a file in `templates/`, named as it is here."""

from dataclasses import dataclass
from importlib.resources import files


@dataclass(frozen=True)
class Starter:
    label: str
    shows: str


USUAL, BLANK = "calculation", "blank"

STARTERS = {
    BLANK: Starter("Blank", "An empty question."),
    USUAL: Starter("A calculation", "Stress in a rod. Random values with units, worked steps and a named mistake."),
    "steam": Starter("Temperatures and steam", "A boiler. Steam tables, a temperature and a difference."),
    "equation": Starter("An equation to solve", "Flow in a channel. A root, a step that yields a word, and an MCQ."),
    "list": Starter("A table of data", "Daily demand. A random list in a table, its mean, a count and running totals."),
    "matrix": Starter("A matrix", "Linear equations. A random matrix, and an answer with several boxes."),
    "truss": Starter("A truss", "A roof truss. A model that draws the figure and checks each step."),
    "matching": Starter("Matching", "Instruments and what they measure. Pairs to match, with no numbers."),
}


def source_of(name: str) -> str:
    return files("quizbank.editing").joinpath("templates", f"{name}.yaml").read_text(encoding="utf-8")
