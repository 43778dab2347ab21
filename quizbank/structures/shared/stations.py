"""The fields shared by models that are made of segments between lettered stations."""

from typing import Annotated

import numpy as np
from pydantic import Field

from quizbank.fields.reader import Reader
from quizbank.fields.schema import OneOrMore
from quizbank.formulas.evaluate import Formula, Values
from quizbank.formulas.units import parse_unit
from quizbank.structures.shared.lengthwise import Ends

OneOrTwo = Annotated[OneOrMore, Field(min_length=1, max_length=2)]

Profile = tuple[Formula, ...]
"""One formula, or two for the values at a segment's first and second stations."""


def ends_of(profile: Profile, values: Values) -> Ends:
    evaluated = [formula(values) for formula in profile] or [np.asarray(0.0)]
    return evaluated[0], evaluated[-1]


def read_profile(reader: Reader, texts: list[str] | None, unit: str) -> Profile:
    return tuple(reader.formula(text, parse_unit(unit)) for text in texts or ())
