"""`[[name]]` in a question's text."""

import re
from collections.abc import Callable

PATTERN = re.compile(r"\[\[\s*([A-Za-z][A-Za-z0-9_.]*)\s*\]\]")


def names_in(text: str) -> list[str]:
    return PATTERN.findall(text)


def fill(text: str, value_of: Callable[[str], str]) -> str:
    return PATTERN.sub(lambda match: value_of(match[1]), text)
