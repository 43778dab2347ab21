"""All that Torquiz knows of one function."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from quizbank.formulas import kinds
from quizbank.formulas.kinds import Kind
from quizbank.formulas.latex import Setter
from quizbank.formulas.tree import Node


@dataclass(frozen=True)
class Function:
    signature: str
    """As an author would write a call, such as `interp(x, xs, ys)`."""
    description: str
    compute: Callable[..., Any]
    """Takes arrays in SI and gives an array, or a `Checked` if it can fail."""
    kind: Callable[[str, Sequence[Kind]], Kind] = kinds.pure
    """What it gives, from its name and what it is given. Raises AuthorError."""
    latex: Setter | None = None
    """None sets its name, with the arguments in brackets."""
    _: KW_ONLY
    takes: tuple[int, int] | None = None
    """The least and most arguments, where they may differ from the signature's."""
    item_by_item: bool = True
    """Whether `compute` and `kind` see single values only, and are applied to each item of a list."""
    can_fail: bool = False
    cost: int = 1
    """Additions that take as long, for each item. For a function with a variable, the values that it usually tries."""
    table_unit: str = ""
    """For a function that a student reads from a printed table: the unit that such tables use."""
    of_one_list: "Function | None" = None
    """What the name means with one argument."""
    body_of: Callable[[Node], Node] = lambda argument: argument
    """For a function with a variable: the formula that it evaluates, from its first argument."""

    @property
    def name(self) -> str:
        return self.signature.partition("(")[0]

    @property
    def arity(self) -> tuple[int, int]:
        written = self.signature.count(",") + 1
        return self.takes or (written, written)
