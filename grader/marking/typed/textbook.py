"""Parses a formula in textbook spelling, such as `32TL/πd⁴G`.

Things side by side bind tighter than `/`. Where writers disagree on that, as in `1/2 Tθ`, it asks for brackets.
This is written by hand because those doubts turn on spacing, which a grammar would throw away.
"""

import math
from decimal import Decimal
from functools import reduce

from grader.marking.marks import Unreadable
from grader.marking.typed.tokens import ARITIES, Token, tokens_of
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, names_in
from quizbank.formulas.units import parse_unit

MAX_DEPTH = 20

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}


def _number(text: str) -> Node:
    value = float(text)
    mantissa = text.lower().partition("e")[0]
    if not math.isfinite(value) or (not value and mantissa.strip("0.")):
        raise Unreadable("This number is too large or too small to be an answer. Check its power of ten.")
    return Constant(Quantity(Decimal(text if value else mantissa), parse_unit("")))


def _product(factors: list[Node]) -> Node:
    return reduce(lambda left, right: Apply("*", (left, right)), factors)


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = tokens
        self._at = 0
        self._depth = 0
        self._within_bars = False

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    def _take(self, *signs: str) -> str | None:
        if self._next.kind != "sign" or self._next.text not in signs:
            return None
        self._at += 1
        return self._tokens[self._at - 1].text

    def _stuck(self) -> Unreadable:
        if self._next.kind == "end":
            return Unreadable("This stops too soon. Finish it, and close every bracket.")
        if self._next.text in _CLOSERS.values():
            return Unreadable(f"The bracket “{self._next.text}” is out of place. Check that the brackets pair up.")
        if self._next.text == "=":
            return Unreadable("Type only the answer, without the working.")
        return Unreadable(f"“{self._next.text[:30]}” is out of place here.")

    def whole(self) -> Node:
        node = self._sum()
        if self._next.kind != "end":
            raise self._stuck()
        return node

    def _sum(self) -> Node:
        node = self._term()
        while sign := self._take("+", "-"):
            node = Apply(sign, (node, self._term()))
        return node

    def _term(self) -> Node:
        start = self._at
        node = self._signed_run()
        while sign := self._take("*", ".", "/"):
            below = self._at
            right = self._signed_run()
            # A full stop multiplies, but writers of T.L/G.J disagree with calculators on what it divides by.
            if sign == "/" and (self._next.text == "." or self._is_doubtful(node, start, below)):
                raise Unreadable("Add brackets to show what is divided by: write (1/2)x or 1/(2x).")
            node = Apply("/" if sign == "/" else "*", (node, right))
        return node

    def _is_doubtful(self, numerator: Node, start: int, below: int) -> bool:
        """Whether the divisor, which runs from `below` to here, may be meant to stop after its first factor."""
        first, second = self._tokens[below], self._end_of_factor(below)
        if second >= self._at or not (first.kind == "number" or first.text in _CLOSERS):
            return False
        spaced_throughout = any(token.after_space for token in self._tokens[start + 1 : below + 1])
        set_apart = self._tokens[second].after_space and not spaced_throughout
        return set_apart or (first.kind == "number" and not names_in(numerator))

    def _end_of_factor(self, start: int) -> int:
        at, depth = start, 0
        while True:
            text = self._tokens[at].text
            depth += (text in _CLOSERS) - (text in _CLOSERS.values())
            at += 1
            if depth == 0 and text not in ("^", "-") and self._tokens[at].text != "^":
                return at
            if self._tokens[at].kind == "end":
                return at

    def _signed_run(self) -> Node:
        sign = self._take("+", "-")
        node = self._run()
        return Apply("neg", (node,)) if sign == "-" else node

    def _run(self, *, until_function: bool = False) -> Node:
        """Factors side by side."""
        factors = [self._power()]
        while self._starts_factor() and not (until_function and self._next.kind == "function"):
            if self._next.kind == "number" and self._tokens[self._at - 1].kind == "number":
                raise Unreadable("Two numbers stand side by side. Put an operator between them.")
            factors.append(self._power())
        return _product(factors)

    def _starts_factor(self) -> bool:
        token = self._next
        opens = token.text in _CLOSERS or (token.text == "|" and not self._within_bars)
        return token.kind in ("number", "name", "function") or opens

    def _power(self) -> Node:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise Unreadable(f"This nests more than {MAX_DEPTH} deep. Simplify it.")
        node = self._atom()
        if self._take("^"):
            ahead = self._tokens[self._at : self._at + 3]
            if [token.text for token in ahead[:2]] == ["1", "/"] and not ahead[1].after_space:
                raise Unreadable("Put a fractional power in brackets, as in x^(1/3).")
            node = Apply("^", (node, self._exponent()))
        self._depth -= 1
        return node

    def _exponent(self) -> Node:
        sign = self._take("+", "-")
        return Apply("neg", (self._power(),)) if sign == "-" else self._power()

    def _bracketed(self) -> list[Node]:
        closer = _CLOSERS[self._take(*_CLOSERS) or "("]
        outer, self._within_bars = self._within_bars, False
        items = [self._sum()]
        while self._take(","):
            items.append(self._sum())
        self._within_bars = outer
        if not self._take(closer):
            raise self._stuck()
        return items

    def _group(self) -> Node:
        if self._next.text not in _CLOSERS:
            raise self._stuck()
        first, *others = self._bracketed()
        if others:
            raise Unreadable("“,” is out of place here.")
        return first

    def _atom(self) -> Node:
        token = self._next
        if token.kind in ("number", "name", "function"):
            self._at += 1
            if token.kind == "name":
                return Apply("exp", (_number("1"),)) if token.text == "exp(1)" else Name(token.text)
            return _number(token.text) if token.kind == "number" else self._call(token.text)
        if not self._within_bars and self._take("|"):
            self._within_bars = True
            inside = self._sum()
            self._within_bars = False
            if not self._take("|"):
                raise self._stuck()
            return Apply("abs", (inside,))
        return self._group()

    def _call(self, name: str) -> Node:
        if name == "log":
            raise Unreadable("Say which logarithm: write ln or log10.")
        if name == "frac":
            return Apply("/", (self._group(), self._group()))
        power = None
        if name in _INVERSES and self._take("^"):
            power = Apply("neg", (self._atom(),)) if self._take("-") else self._atom()
            if power == Apply("neg", (_number("1"),)):
                name, power = _INVERSES[name], None
        if self._next.text in _CLOSERS:
            args = self._bracketed()
        else:
            args = [self._power() if name in ("sqrt", "cbrt") else self._run(until_function=True)]
        least, most = ARITIES[name]
        if not least <= len(args) <= most:
            raise Unreadable(f"{name} cannot take {len(args)} value(s). Check the commas in its brackets.")
        call = Apply(name, tuple(args))
        return Apply("^", (call, power)) if power else call


def parse(text: str, symbols: tuple[str, ...] = ()) -> Node:
    """`text` has been normalised."""
    return _Parser(list(tokens_of(text, symbols))).whole()
