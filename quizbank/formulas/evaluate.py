"""Evaluation over numpy arrays in SI, so that one variant and ten thousand take the same path."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from operator import itemgetter

import numpy as np

from quizbank.formulas import faults, packing
from quizbank.formulas.faults import NO_FAULT, NOT_FINITE, Checked
from quizbank.formulas.floats import FloatProgram, compile_for_floats
from quizbank.formulas.functions import function_of
from quizbank.formulas.functions.function import Function
from quizbank.formulas.functions.operators import OPERATORS
from quizbank.formulas.numerics.body import Recipe, slot_of
from quizbank.formulas.packing import each_item
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import (
    BINDERS,
    LIST,
    Apply,
    Constant,
    Name,
    Node,
    Word,
    loose_variables,
    names_in,
    variable_name,
    walk,
)
from quizbank.formulas.units import parse_unit
from quizbank.numbers import Array

Values = Mapping[str, Array]
_Plain = Callable[[Values], Array]


@dataclass(frozen=True)
class _Fallible:
    """A program with a function in it that may have no value. Only these pay for carrying faults."""

    run: Callable[[Values], Checked]


_Program = _Plain | _Fallible

TAKES_273 = "takes 273"
"""Among the values of hand calculations: whether each takes 273 for 273.15."""

_PI = np.asarray(np.pi)

# The powers that engineering formulas are made of, without the cost of a general power.
_SMALL_POWERS: dict[int, Callable[[Array], Array]] = {
    2: np.square,
    3: lambda x: np.square(x) * x,
    4: lambda x: np.square(np.square(x)),
}


def _compile(node: Node) -> _Program:
    match node:
        case Constant(quantity):
            number = np.asarray(quantity.unit.to_si(float(quantity.number)))
            if shift := quantity.unit.zero_by_hand - quantity.unit.zero:
                return lambda values: number + shift * values.get(TAKES_273, 0)
            return lambda _: number
        case Word(text):
            word = np.asarray(text)
            return lambda _: word
        case Name("pi"):
            # A hand calculation supplies its own π.
            return lambda values: values.get("pi", _PI)
        case Name(name):
            return itemgetter(name)
        case Apply("^", (base, Constant(power))) if power.number in _SMALL_POWERS and not power.unit.factors:
            return _call("^", _SMALL_POWERS[int(power.number)], [_compile(base)])
    if node.op in OPERATORS:
        return _call(node.op, OPERATORS[node.op], [_compile(arg) for arg in node.args])
    if own := variable_name(node):
        return itemgetter(slot_of(own))
    if node.op == LIST:
        return _call(LIST, _stacked, [_compile(arg) for arg in node.args], item_by_item=False)
    function = function_of(node)
    assert function
    if node.op in BINDERS:
        return _binding(node, function)
    args = [_compile(arg) for arg in node.args]
    if function.can_fail:
        return _fallible_call(function, args)
    return _call(node.op, function.compute, args, item_by_item=function.item_by_item)


def _stacked(*items: Array) -> Array:
    axes = len(packing.shape_of(items[0]))
    return packing.packed(np.stack(np.broadcast_arrays(*map(packing.unpacked, items)), -1 - axes), axes + 1)


def _call(op: str, compute: Callable[..., Array], args: Sequence[_Program], *, item_by_item: bool = True) -> _Program:
    plain = [arg for arg in args if not isinstance(arg, _Fallible)]
    if len(plain) < len(args):
        return _call_after_faults(op, compute, args, item_by_item)
    if not item_by_item:
        return lambda values: compute(*[arg(values) for arg in plain])
    # `is_packed` is spelt out below, because most of the time of marking passes there.
    if len(plain) == 1:
        (only,) = plain
        return lambda values: each_item(compute, a) if (a := only(values)).dtype.kind == "V" else compute(a)
    if len(plain) != 2:
        return lambda values: each_item(compute, *[arg(values) for arg in plain])
    left, right = plain

    def of_two(values: Values) -> Array:
        a, b = left(values), right(values)
        return each_item(compute, a, b) if a.dtype.kind == "V" or b.dtype.kind == "V" else compute(a, b)

    return of_two


def _checked(program: _Program) -> Callable[[Values], Checked]:
    return program.run if isinstance(program, _Fallible) else lambda values: Checked(program(values))


def _of_any_item(fault: Array) -> Array:
    return packing.flattened(fault).max(-1) if packing.is_packed(fault) else fault


def _passed_on(op: str, args: Sequence[Checked], item_by_item: bool) -> Array:
    """The first fault among the arguments that count. A case that does not apply may have no value."""
    found = [arg.fault if item_by_item else _of_any_item(arg.fault) for arg in args]
    if op == "if":
        found[1:] = [each_item(np.where, args[0].value, *found[1:])]
    elif op in ("and", "or"):
        found[1] = each_item(np.where, args[0].value, *((found[1], NO_FAULT) if op == "and" else (NO_FAULT, found[1])))
    return each_item(faults.first, *found)


def _call_after_faults(op: str, compute: Callable[..., Array], args: Sequence[_Program], by_item: bool) -> _Fallible:
    programs = [_checked(arg) for arg in args]

    def run(values: Values) -> Checked:
        results = [program(values) for program in programs]
        inputs = [result.value for result in results]
        return Checked(each_item(compute, *inputs) if by_item else compute(*inputs), _passed_on(op, results, by_item))

    return _Fallible(run)


def _inherited(args: Sequence[Checked], item_by_item: bool) -> Array:
    """The faults that a function cannot be blamed for."""
    finite = [each_item(np.isfinite, arg.value) if item_by_item else packing.is_finite(arg.value) for arg in args]
    unusable = [each_item(lambda usable: faults.where(~usable, NOT_FINITE), each) for each in finite]
    return each_item(faults.first, _passed_on("", args, item_by_item), *unusable)


def _fallible_call(function: Function, args: Sequence[_Program]) -> _Fallible:
    programs = [_checked(arg) for arg in args]

    def run(values: Values) -> Checked:
        results = [program(values) for program in programs]
        inputs = [result.value for result in results]
        inputs, axes = packing.aligned(*inputs) if function.item_by_item else (inputs, 0)
        value, fault = (packing.packed(each, axes) for each in function.compute(*inputs))
        return Checked(value, each_item(faults.first, _inherited(results, function.item_by_item), fault))

    return _Fallible(run)


def _supplied_by_hand(node: Node) -> str | None:
    if isinstance(node, Constant) and node.quantity.unit.zero:
        return TAKES_273
    return "pi" if node == Name("pi") else None


def _binding(node: Apply, function: Function) -> _Fallible:
    body, own = function.body_of(node.args[0]), variable_name(node.args[1])
    assert own
    inside = [each for each in walk(body) if isinstance(each, Apply)]
    recipe = Recipe(
        _checked(_compile(body)),
        slot_of(own),
        needs=(*names_in(body), *map(slot_of, sorted(loose_variables(body) - {own}))),
        operations=1 + sum(f.cost if (f := function_of(each)) and each.op not in BINDERS else 1 for each in inside),
        longest_list=max((len(each.args) for each in inside if each.op == LIST), default=1),
        by_hand=tuple({name for each in walk(body) if (name := _supplied_by_hand(each))}),
    )
    programs = [_checked(_compile(arg)) for arg in node.args[2:]]

    def run(values: Values) -> Checked:
        places = [program(values) for program in programs]
        value, fault = recipe.run(function.compute, values, [place.value for place in places])
        return Checked(value, faults.first(_inherited(places, False), fault))

    return _Fallible(run)


@dataclass(frozen=True)
class Formula:
    """A tree that can be called with arrays. Where it has no value it gives inf or nan, silently."""

    tree: Node
    line: int = 0
    names: tuple[str, ...] = field(init=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "names", names_in(self.tree))

    @cached_property
    def _program(self) -> _Program:
        return _compile(self.tree)

    @cached_property
    def on_floats(self) -> FloatProgram:
        """For one variant. It raises an ArithmeticError where only arrays will do."""
        return compile_for_floats(self.tree)

    @classmethod
    def fixed_at(cls, value_in_si: float) -> "Formula":
        return cls(Constant(Quantity(Decimal(value_in_si), parse_unit(""))))

    def __call__(self, values: Values) -> Array:
        with np.errstate(all="ignore"):
            if not isinstance(self._program, _Fallible):
                return self._program(values)
            value, fault = self._program.run(values)
        if packing.unpacked(value).dtype.kind != "f":
            return value
        return each_item(lambda number, code: np.where(code, np.nan, number), value, fault)

    @property
    def can_fail(self) -> bool:
        return isinstance(self._program, _Fallible)

    def faults(self, values: Values) -> Array:
        """For each variant, the code of the reason that a function in it has no value, or zero."""
        if not isinstance(self._program, _Fallible):
            return NO_FAULT
        with np.errstate(all="ignore"):
            return _of_any_item(self._program.run(values).fault)
