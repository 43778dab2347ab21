"""The types of part. Each is a module here, named as `type:` names it, that defines `TYPE`.

Its marker is the module of the same name in `grader/marking/markers`, and its template is in
`grader/web/templates/parts`.
"""

from quizbank.discovery import Modules
from quizbank.parts.shared.fields import PartType

USUAL_TYPE = "number"

PART_TYPES: dict[str, PartType] = dict(
    sorted(((name, module.TYPE) for name, module in Modules(__name__).items()), key=lambda each: each[1].menu_place)
)
