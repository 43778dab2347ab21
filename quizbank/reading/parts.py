"""The `parts:` section."""

from collections.abc import Mapping
from functools import partial

from quizbank.definition.part import Part
from quizbank.fields.reader import Reader
from quizbank.formulas.units import Unit
from quizbank.parts import PART_TYPES, USUAL_TYPE
from quizbank.parts.shared.fields import Context
from quizbank.reading.figures import read_figures


def read_part(reader: Reader, units: Mapping[str, Unit], own_text: str = "") -> Part:
    """`units` holds the unit of every name that has one."""
    if isinstance(reader.data, dict) and not reader.data.get("type"):
        for field in ("options", "statements", "pairs", "items"):
            if field in reader.data:
                types = (f"'type: {name}'" for name, each in PART_TYPES.items() if field in each.schema.model_fields)
                raise reader.error(f"This part has '{field}' but no 'type'. Add {' or '.join(types)}.")
    part_type = PART_TYPES[reader.choose("type", PART_TYPES, default=USUAL_TYPE)]
    return part_type.read(reader, Context(units, partial(read_figures, model=None), own_text))
