"""The kinds of `model:`. Each folder is named as `kind:` names it, and holds its fields, solver and figure.

A kind defines `read_model` and `read_figure`, and `draw_diagrams` for worked solutions.
"""

from quizbank.discovery import Modules

STRUCTURES = Modules(__name__)
