"""The kinds of model. Each is a module here, named as `kind:` names it, that defines `read`."""

from collections.abc import Callable

from quizbank.discovery import modules_offering
from quizbank.models.base import Model
from quizbank.reading.reader import Reader

KINDS: dict[str, Callable[[Reader], Model]] = {
    kind: module.read for kind, module in modules_offering("read", "quizbank.models").items()
}
