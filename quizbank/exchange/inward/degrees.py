"""Whether a lone degC, degF or K in another system's question is a temperature or a difference. Its file cannot say."""

import re
from collections.abc import Sequence

from quizbank.audit.temperatures import asks_for_a_change
from quizbank.exchange.inward.draft import Draft
from quizbank.formulas.units import Unit


def _request(text: str) -> str:
    """The sentence that asks, since those before it may well state a change."""
    sentences = re.split(r"(?<=[.?!])\s+", text.strip())
    asking = [each for each in sentences if re.search(r"(?i)\?|\b(find|calculate|compute|determine|estimate)\b", each)]
    return (asking or sentences)[-1]


def spelt_as_meant(draft: Draft, units: Sequence[Unit]) -> str:
    """The first of the units that the source accepts, as format 2 writes it. Any choice made is noted."""
    scale = units[0].as_temperature()
    if not scale.is_temperature:
        return scale.text
    difference = scale.as_difference().text
    if len({unit.factors for unit in units}) > 1:
        reason = "the source converts it by multiplying"
    elif asks_for_a_change(_request(draft.text)):
        reason = "the question seems to ask for a change"
    elif draft.goes_below_absolute_zero:
        reason = "as a temperature it would be below absolute zero"
    else:
        draft.note(f"The answer in {scale.shown} is taken as a temperature. If it is a change, write {difference}.")
        return scale.text
    draft.note(
        f"The answer in {scale.shown} is taken as a difference, since {reason}. "
        f"If it is a temperature, write {scale.text} in place of {difference}."
    )
    return difference
