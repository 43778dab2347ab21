"""Text to tree. Nothing an author writes is ever run as code."""

from functools import cache, reduce

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from quizbank.errors import AuthorError, suggest
from quizbank.formulas.functions import FUNCTIONS
from quizbank.formulas.quantity import parse_quantity
from quizbank.formulas.tree import BINDERS, LIST, Apply, Constant, Name, Node, Word, substitute, variable

MAX_LENGTH = 2000
MAX_DEPTH = 60

RESERVED = frozenset({"pi", "model", "and", "or", "not", "true", "false", "if"})

_GRAMMAR = r"""
?start: either
?either: both | either "or" both -> any_of
?both: denial | both "and" denial -> all_of
?denial: comparison | "not" denial -> deny
?comparison: sum | sum (COMPARE sum)+ -> compare
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product (TIMES | OVER) signed -> binary
?signed: power | MINUS signed -> negate | PLUS signed -> keep
?power: atom | atom ("^" | "**") signed -> raise_to
?atom: NUMBER -> constant
     | NAME -> name
     | WORD -> word
     | NAME "(" either ("," either)* ")" -> call
     | "[" either ("," either)* "]" -> listing
     | "(" either ")"

COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">"
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?(\s*\[[^\[\]]*\])?/
NAME: /[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)*/
WORD: /"[^"]*"|'[^']*'/
%ignore /\s+/
"""

# Signs that arrive when a formula is pasted from a document.
_PASTED = str.maketrans("−–×·‘’“”", "--**''\"\"") | str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "π": " pi "})


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def any_of(self, left: Node, right: Node) -> Node:
        return Apply("or", (left, right))

    def all_of(self, left: Node, right: Node) -> Node:
        return Apply("and", (left, right))

    def deny(self, operand: Node) -> Node:
        return Apply("not", (operand,))

    def compare(self, *chain: Node) -> Node:
        links: list[Node] = [Apply(str(chain[i]), (chain[i - 1], chain[i + 1])) for i in range(1, len(chain), 2)]
        return reduce(lambda left, right: Apply("and", (left, right)), links)

    def binary(self, left: Node, op: Token, right: Node) -> Node:
        return Apply(str(op), (left, right))

    def negate(self, _: Token, operand: Node) -> Node:
        return Apply("neg", (operand,))

    def keep(self, _: Token, operand: Node) -> Node:
        return operand

    def raise_to(self, base: Node, power: Node) -> Node:
        return Apply("^", (base, power))

    def constant(self, quantity: Token) -> Node:
        return Constant(parse_quantity(quantity))

    def listing(self, *items: Node) -> Node:
        return Apply(LIST, items)

    def name(self, name: Token) -> Node:
        return Apply(name.lower(), ()) if name.lower() in ("true", "false") else Name(str(name))

    def word(self, quoted: Token) -> Node:
        return Word(quoted[1:-1])

    def call(self, name: Token, *args: Node) -> Node:
        if name not in FUNCTIONS:
            mend = "Write ln or log10." if name == "log" else suggest(name, FUNCTIONS)
            raise AuthorError(f"'{name}' is not a function. {mend} To multiply, write '{name} * (…)'.")
        function = FUNCTIONS[name]
        least, most = function.arity
        if not least <= len(args) <= most:
            wanted = str(least) if least == most else f"{least} to {most}"
            raise AuthorError(f"'{name}' has {len(args)} argument(s). Give it {wanted}: {function.signature}.")
        return _binding(str(name), *args) if name in BINDERS else Apply(str(name), args)


def _binding(op: str, body: Node, named: Node, *rest: Node) -> Node:
    if not isinstance(named, Name) or named.name in RESERVED or "." in named.name:
        raise AuthorError(f"The second argument of '{op}' must name its variable: {FUNCTIONS[op].signature}.")
    _refuse_if_too_deep(body)
    bound = variable(named.name)
    return Apply(op, (substitute(body, {named.name: bound}), bound, *rest))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder())


def _explain(text: str, error: UnexpectedInput) -> str:
    if text.count("(") != text.count(")") or text.count("[") != text.count("]"):
        return "Its brackets do not pair up. Add or remove one."
    if isinstance(error, UnexpectedToken):
        if error.token.type == "$END":
            return "It stops too soon. Finish it, or remove the last operator."
        if error.token.type == "LSQB":
            return "'[' is out of place. Give a unit as in x * 1 [mm], and pick an item of a list as in at(x, 2)."
        if error.token.type in ("NAME", "NUMBER", "LPAR"):
            return f"An operator is missing before '{error.token}'. Write 2 * x, and a quantity as 120 [MPa]."
        return f"'{error.token}' is out of place. Remove it, or put a value before it."
    sign = text[error.pos_in_stream or 0]
    return "Write '==' to compare." if sign == "=" else f"'{sign}' has no meaning in a formula. Remove it."


def _depth(node: Node) -> int:
    level, depth = [node], 0
    while level and depth <= MAX_DEPTH:
        # A chained comparison shares its operands, so count each node once.
        level = list({id(arg): arg for n in level if isinstance(n, Apply) for arg in n.args}.values())
        depth += 1
    return depth


def _size(node: Node, sizes: dict[int, int]) -> int:
    if id(node) not in sizes:
        sizes[id(node)] = 1 + (sum(_size(arg, sizes) for arg in node.args) if isinstance(node, Apply) else 0)
    return sizes[id(node)]


def _refuse_if_too_deep(node: Node) -> None:
    if _depth(node) > MAX_DEPTH or _size(node, {}) > 2 * MAX_LENGTH:
        raise AuthorError(f"This formula nests too deeply (the limit is {MAX_DEPTH}). Split it into steps.")


def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise AuthorError(f"This formula is longer than {MAX_LENGTH} characters. Split it into steps.")
    text = text.translate(_PASTED)
    try:
        node: Node = _parser().parse(text)  # type: ignore[assignment]
    except UnexpectedInput as error:
        raise AuthorError(f"Cannot read the formula '{text.strip()[:80]}'. {_explain(text, error)}") from None
    _refuse_if_too_deep(node)
    return node
