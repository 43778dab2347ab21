"""The marker for each type of part. Each is a module here, named as `type:` names it, that defines `MARKER`."""

from typing import Any

from grader.marking.markers.shared.marker import Marker
from quizbank.discovery import Modules

MARKERS: dict[str, Marker[Any, Any, Any]] = {name: module.MARKER for name, module in Modules(__name__).items()}
