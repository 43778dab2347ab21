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
    if isinstance(reader.data, dict) and "options" in reader.data and not reader.data.get("type"):
        raise reader.error("This part has 'options' but no 'type'. Add 'type: choice' or 'type: multi'.")
    part_type = PART_TYPES[reader.choose("type", PART_TYPES, default=USUAL_TYPE)]
    return part_type.read(reader, Context(units, partial(read_figures, model=None), own_text))
