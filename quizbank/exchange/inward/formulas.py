"""Moodle's formulas, which are PHP, and Canvas's, parsed and written in Torquiz's language. Nothing is run."""

from collections.abc import Callable, Mapping
from functools import cache, reduce

from lark import Lark, LarkError, Token, Transformer, v_args

from quizbank.errors import AuthorError
from quizbank.exchange.inward.draft import one_line
from quizbank.formulas import grammar
from quizbank.formulas.tree import Apply, Name, Node, substitute, walk
from quizbank.formulas.typeset import to_source

_SHARED = r"""
?sum: product | sum (PLUS | MINUS) product -> binary
?atom: NUMBER -> constant | NAME -> name | NAME "(" [start ("," start)*] ")" -> call | "(" start ")"
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
%ignore /\s+/
"""
_PHP = r"""
?start: either | either "?" start ":" start -> choose
?either: both | either "||" both -> any_of
?both: test | both "&&" test -> all_of
?test: sum | sum COMPARE sum -> compare
?product: signed | product (TIMES | OVER) signed -> binary | product "%" signed -> remainder
?signed: power | MINUS signed -> negate | PLUS signed -> keep | "!" signed -> deny
?power: atom | atom "**" signed -> raise_to
COMPARE: /[=!]==?|<>|[<>]=?/
NAME: /[A-Za-z_]\w*|\{[^{}]+\}/
"""
# Canvas works powers from left to right, and takes a minus sign as part of the number or name that follows it.
_CANVAS = r"""
?start: sum
?product: power | product (TIMES | OVER) power -> binary
?power: signed | power "^" signed -> raise_to
?signed: atom | MINUS signed -> negate | PLUS signed -> keep
NAME: /[^\W\d]\w*/
"""

_SAME = ["abs", "sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil", "round"]
_COMMON = {f"{name}/1": f"{name}(a)" for name in _SAME} | {"pi/0": "pi"}
_FUNCTIONS = {
    _PHP: _COMMON | {
        "exp/1": "exp(a)", "expm1/1": "exp(a) - 1", "log/1": "ln(a)", "log/2": "ln(a) / ln(b)", "log10/1": "log10(a)",
        "log1p/1": "ln(1 + a)", "pow/2": "a^b", "round/2": "round(a, b)", "atan2/2": "atan2(a, b)",
        "deg2rad/1": "a * pi / 180", "rad2deg/1": "a * 180 / pi", "hypot/2": "sqrt(a^2 + b^2)",
        "fmod/2": "a - b * sign(a / b) * floor(abs(a / b))",
        "sinh/1": "(exp(a) - exp(-a)) / 2", "cosh/1": "(exp(a) + exp(-a)) / 2", "tanh/1": "1 - 2 / (exp(2 * a) + 1)",
        "asinh/1": "ln(a + sqrt(a^2 + 1))", "acosh/1": "ln(a + sqrt(a^2 - 1))", "atanh/1": "ln((1 + a) / (1 - a)) / 2",
    },
    _CANVAS: _COMMON | {
        "e/1": "exp(a)", "e/0": "exp(1)", "ln/1": "ln(a)", "log/1": "log10(a)", "log/2": "ln(a) / ln(b)",
        "deg_to_rad/1": "a * pi / 180", "rad_to_deg/1": "a * 180 / pi", "if/3": "if(a != 0, b, c)",
        "sec/1": "1 / cos(a)", "cosec/1": "1 / sin(a)", "cotan/1": "1 / tan(a)", "round/1": "floor(a + 0.5)",
    },
}  # fmt: skip
_CONSTANTS = {_PHP: {"M_PI": "pi", "M_E": "exp(1)"}, _CANVAS: {"pi": "pi", "e": "exp(1)"}}
_TESTS = {"<", ">", "<=", ">=", "==", "!=", "and", "or", "not"}
_MAX_SIZE = 1000


def shaped(template: str, *args: Node) -> Node:
    """A formula of ours with these in place of a, b and c."""
    tree = substitute(grammar.parse(template), dict(zip("abc", args, strict=False)))
    if any(count > _MAX_SIZE for count, _ in enumerate(walk(tree))):  # A template can repeat its argument.
        raise AuthorError("it is too long")
    return tree


def _is_test(node: Node) -> bool:
    return isinstance(node, Apply) and node.op in _TESTS


def _number(node: Node) -> Node:
    return shaped("if(a, 1, 0)", node) if _is_test(node) else node


def _test(node: Node) -> Node:
    return node if _is_test(node) else shaped("a != 0", node)


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def __init__(self, dialect: str, names: Mapping[str, str]) -> None:
        super().__init__()
        self._dialect = dialect
        self._names = names

    def constant(self, digits: Token) -> Node:
        return grammar.parse(str(digits))

    def name(self, name: Token) -> Node:
        if name in _CONSTANTS[self._dialect]:
            return shaped(_CONSTANTS[self._dialect][name])
        if name not in self._names:
            raise AuthorError(f"the file gives no values for {name}")
        return Name(self._names[name])

    def call(self, name: Token, *given: Node | None) -> Node:
        args, function = [_number(arg) for arg in given if arg is not None], name.lower()
        if function in ("min", "max") and args:
            return Apply(function, tuple(args)) if len(args) > 1 else args[0]
        if function in ("sum", "mean") and args:
            total = reduce(lambda left, right: Apply("+", (left, right)), args)
            return total if function == "sum" else shaped(f"a / {len(args)}", total)
        if template := _FUNCTIONS[self._dialect].get(f"{function}/{len(args)}"):
            return shaped(template, *args)
        raise AuthorError(f"Torquiz has nothing like its {name}()")

    def binary(self, left: Node, op: Token, right: Node) -> Node:
        return Apply(str(op), (_number(left), _number(right)))

    def compare(self, left: Node, op: Token, right: Node) -> Node:
        return Apply("!=" if op == "<>" else op[:2], (_number(left), _number(right)))

    def remainder(self, left: Node, right: Node) -> Node:
        whole = (shaped("sign(a) * floor(abs(a))", _number(each)) for each in (left, right))
        return shaped(_FUNCTIONS[_PHP]["fmod/2"], *whole)

    def raise_to(self, base: Node, power: Node) -> Node:
        return Apply("^", (_number(base), _number(power)))

    def negate(self, _: Token, operand: Node) -> Node:
        return Apply("neg", (_number(operand),))

    def keep(self, _: Token, operand: Node) -> Node:
        return operand

    def choose(self, test: Node, then: Node, otherwise: Node) -> Node:
        return Apply("if", (_test(test), _number(then), _number(otherwise)))

    def any_of(self, left: Node, right: Node) -> Node:
        return Apply("or", (_test(left), _test(right)))

    def all_of(self, left: Node, right: Node) -> Node:
        return Apply("and", (_test(left), _test(right)))

    def deny(self, operand: Node) -> Node:
        return Apply("not", (_test(operand),))


@cache
def _parser(dialect: str) -> Lark:
    return Lark(dialect + _SHARED, parser="lalr")


def _translator(dialect: str) -> Callable[[str, Mapping[str, str]], str]:
    def translate(text: str, names: Mapping[str, str]) -> str:
        """`names` gives our name for each of the source's. Raises AuthorError."""
        try:
            if len(text) > grammar.MAX_LENGTH:
                raise AuthorError("it is too long")
            source = to_source(_number(_Builder(dialect, names).transform(_parser(dialect).parse(text))))
            grammar.parse(source)
            return source
        except (AuthorError, LarkError, RecursionError) as error:
            cause = getattr(error, "orig_exc", error)
            reason = str(cause).rstrip(".") if isinstance(cause, AuthorError) else "it cannot be read"
            if dialect is _PHP and "^" in text and not isinstance(cause, AuthorError):
                reason = "in Moodle, ^ is not a power, so write pow(x, y)"
            raise AuthorError(f"Its formula '{one_line(text, 80)}' cannot be used: {reason}.") from None

    return translate


from_moodle = _translator(_PHP)
from_canvas = _translator(_CANVAS)
