"""What a formula gives, as far as that is known when the file loads, and the rules that many functions share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

from quizbank.errors import AuthorError
from quizbank.formulas.packing import Shape
from quizbank.formulas.units import PURE, Dimension

MAX_ITEMS = 100


class Special(Enum):
    CONDITION = "a condition"
    WORD = "a word"
    ZERO = "zero"  # A bare 0 fits any dimension.

    def __str__(self) -> str:
        return self.value


Single = Dimension | Special


@dataclass(frozen=True)
class Listed:
    """A list or a matrix, whose items are all of one kind."""

    shape: Shape
    item: Single

    @property
    def dimension(self) -> Dimension:
        return dimension_of(self.item)

    def __str__(self) -> str:
        return f"{shape_in_words(self.shape)} (each {self.item})"


Kind = Single | Listed
Scope = Mapping[str, Kind]

_DOING = {"+": "add", "-": "subtract", "if": "choose between", "list": "list together"}


def shape_in_words(shape: Shape) -> str:
    if len(shape) == 2:
        return f"a {shape[0]} × {shape[1]} matrix"
    return f"a list of {shape[0]}" if shape else "a single value"


def shape_of(kind: Kind) -> Shape:
    return kind.shape if isinstance(kind, Listed) else ()


def item_of(kind: Kind) -> Single:
    return kind.item if isinstance(kind, Listed) else kind


def shaped(item: Kind, shape: Shape) -> Kind:
    """Values like `item`, in this shape."""
    if len(shape) > 2:
        raise AuthorError("A matrix cannot be an item of a list. Give each matrix a name of its own.")
    if shape and shape[0] * (shape[1] if shape[1:] else 1) > MAX_ITEMS:
        raise AuthorError(f"This is {shape_in_words(shape)}, and the limit is {MAX_ITEMS} items. Use fewer.")
    return Listed(shape, item_of(item)) if shape else item_of(item)


def fits(found: Kind, wanted: Kind) -> bool:
    if isinstance(found, Listed) and isinstance(wanted, Listed):
        return found.shape == wanted.shape and fits(found.item, wanted.item)
    return found == wanted or (found is Special.ZERO and isinstance(wanted, Dimension))


def dimension_of(kind: Kind) -> Dimension:
    """Of a number, or of each number in a list."""
    item = item_of(kind)
    if item is Special.ZERO:
        return PURE
    if item is Special.WORD:
        raise AuthorError(
            "A word stands where a number is needed. Give it a value such as 80 GPa, or {formula: …, unit: …}. "
            "A value starts with its number, so write 500 Rs and not Rs 500."
        )
    if isinstance(item, Special):
        raise AuthorError("A condition stands where a number is needed. Write if(condition, a, b).")
    return item


def shared(op: str, kinds: Sequence[Kind]) -> Kind:
    first = next((kind for kind in kinds if kind is not Special.ZERO), Special.ZERO)
    for kind in kinds:
        if not fits(kind, first):
            raise AuthorError(
                f"The dimensions disagree: cannot {_DOING.get(op, 'compare')} {first} and {kind}. "
                "Check the formula, and write a quantity with its unit, as in 120 [MPa]."
            )
    return first


def alike(op: str, kinds: Sequence[Kind]) -> Kind:
    """Numbers of one dimension, which the result has too."""
    for kind in kinds:
        dimension_of(kind)
    return shared(op, [item_of(kind) for kind in kinds])


def require(op: str, wanted: Single, kinds: Sequence[Kind]) -> Kind:
    for kind in kinds:
        if not fits(kind, wanted):
            mend = "Divide it by its unit, as in d / 1 [mm]." if wanted == PURE else "Write a comparison."
            raise AuthorError(f"'{op}' needs {wanted}, but gets {kind}. {mend}")
    return wanted


def pure(op: str, kinds: Sequence[Kind]) -> Kind:
    return require(op, PURE, [dimension_of(kind) for kind in kinds])


def common_shape(op: str, kinds: Sequence[Kind]) -> Shape:
    """For working item by item. A single value meets every item."""
    shapes = list(dict.fromkeys(kind.shape for kind in kinds if isinstance(kind, Listed)))
    if len(shapes) > 1:
        mend = "For a product of matrices, write matmul(A, B)." if op == "*" else "Give them the same shape."
        one, other = map(shape_in_words, shapes[:2])
        raise AuthorError(f"'{op}' works item by item, so it cannot pair {one} with {other}. {mend}")
    return shapes[0] if shapes else ()


def needs_shape(op: str, kind: Kind, *axes: int) -> Shape:
    """The shape of an argument that must have one of these numbers of axes."""
    shape = shape_of(kind)
    if len(shape) not in axes:
        wanted = " or ".join(("a single value", "a list", "a matrix")[each] for each in axes)
        mend = ("Pick one item with at(list, i).", "Write one as [3, 7, 4].", "Write one as [[1, 2], [3, 4]].")
        raise AuthorError(f"'{op}' needs {wanted}, but gets {shape_in_words(shape)}. {mend[axes[0]]}")
    return shape
