"""The `parts:` section."""

from collections.abc import Callable, Mapping
from functools import partial

from quizbank.definition.model import Model
from quizbank.definition.part import Part
from quizbank.fields.reader import Reader
from quizbank.formulas.dimensions import Special
from quizbank.formulas.tree import Node
from quizbank.formulas.units import Unit
from quizbank.parts import PART_TYPES, USUAL_TYPE
from quizbank.parts.shared.fields import Context
from quizbank.reading.option_figures import read_option_figures


def read_part(
    reader: Reader,
    units: Mapping[str, Unit],
    words_of: Callable[[Node], tuple[str, ...]],
    model: Model | None,
    own_text: str = "",
) -> Part:
    """`units` holds the unit of every name that has one."""
    if isinstance(reader.data, dict) and not reader.data.get("type"):
        for field in ("options", "statements", "pairs", "items"):
            if field in reader.data:
                types = (f"'type: {name}'" for name, each in PART_TYPES.items() if field in each.schema.model_fields)
                raise reader.error(f"This part has '{field}' but no 'type'. Add {' or '.join(types)}.")
    fields = reader.data if isinstance(reader.data, dict) else {"answer": reader.data}
    answer = str(fields.get("answer") or reader.path[-1])
    if not fields.get("type") and not fields.get("accept") and reader.scope.get(answer) is Special.WORD:
        raise reader.error(f"'{answer}' is a word, and this part has no 'type'. Add 'type: word'.")
    part_type = PART_TYPES[reader.choose("type", PART_TYPES, default=USUAL_TYPE)]
    return part_type.read(reader, Context(units, partial(read_option_figures, model=model), words_of, own_text))
