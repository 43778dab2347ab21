"""The kinds of figure that need no model. Each module is named as `kind:` names it, and defines `read`."""

from quizbank.discovery import Modules

FIGURES = Modules(__name__)
