"""The kinds of model, by the name that `kind:` gives."""

from collections.abc import Callable

from quizbank.models import shaft
from quizbank.models.base import Model
from quizbank.reading.reader import Reader

KINDS: dict[str, Callable[[Reader], Model]] = {
    "shaft": shaft.read,
}
