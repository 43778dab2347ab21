"""One piece of text for a part that has several controls. `web/static/slots.js` does the same in the browser."""

import re
from collections.abc import Sequence

_SLOT = re.compile(r"((?:\\[\\;]|[^;])*);")


def joined(values: Sequence[str]) -> str:
    """An empty control keeps its place, as in `2;;1`. If all are empty, so is the answer."""
    if not any(value.strip() for value in values):
        return ""
    return ";".join(re.sub(r"[\\;]", r"\\\g<0>", value) for value in values)


def split(text: str) -> list[str]:
    """The value of each control. There are none in an empty answer."""
    # The space keeps a last backslash from escaping the semicolon that is added.
    values = [re.sub(r"\\([\\;])", r"\1", value) for value in _SLOT.findall(f"{text} ;")]
    return [*values[:-1], values[-1][:-1]] if text else []
