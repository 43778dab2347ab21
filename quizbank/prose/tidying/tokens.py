"""Splits Markdown and the LaTeX in it into atoms. Joined again, they are the same text."""

import re
from collections.abc import Iterator

from quizbank.formulas.typeset import GREEK
from quizbank.prose import placeholders
from quizbank.prose.tidying.atoms import Atom, Kind

_FUNCTIONS = "(?:arc)?(?:sin|cos|tan|cot|sec|cosec|csc)h?|exp|ln|lg|log|erf|det|sgn"
_GREEK = "|".join(GREEK)
_JOINING = "and|or|if|for|when|where|with|so|then|otherwise|at|in|on|is|as|since|but|subject|such|gives"
_SHORT_WORDS = "am|an|as|at|be|by|do|eg|go|he|ie|if|in|is|it|me|my|no|of|on|or|so|to|up|us|vs|we"
_SIZED = r"(?:\\[bB]igg?[lrm]?\s*)?"
_DELIMITER = r"\s*(?:\\[A-Za-z]+|\\?.)"
_END = "(?![A-Za-z])"


def _commands(names: str) -> str:
    return rf"\\(?:{'|'.join(names.split())}){_END}"


_Rule = tuple[Kind, str]


def _scanner(gap: str, rules: list[_Rule]) -> re.Pattern[str]:
    choices = "|".join(f"(?P<r{index}>{pattern})" for index, (_, pattern) in enumerate(rules))
    return re.compile(rf"(?P<gap>(?:{gap})*+)(?:{choices})", re.DOTALL)


# The first rule that fits counts.
_MATHS: list[_Rule] = [
    (Kind.VALUE, placeholders.PATTERN.pattern),
    (Kind.OPERAND, r"\^\s*(?:\\circ|\{\\circ\})|\\[dt]?frac\s*[0-9]{2}|\\%|[%°]|" + _commands("infty [lc]?dots")),
    (Kind.NUMBER, r"[0-9]+(?:\.[0-9]+|\.(?=\[\[))?|\.[0-9]+"),
    (Kind.LETTER, rf"\\(?:mathrm|text)\{{[deij]\}}|\\(?!pi{_END})(?:var)?(?:{_GREEK}|Pi|Psi|ell){_END}|(?!π)[^\W\d_]"),
    (Kind.FUNCTION, rf"\\operatorname\{{\w+\}}|\\(?:text|mathrm)\{{(?:{_FUNCTIONS})\}}"),
    (Kind.FUNCTION, _commands(f"{_FUNCTIONS} min max lim sum prod arg Re Im")),
    (Kind.BREAK, rf"\\text\w*\{{\s*(?:[,;]|(?:{_JOINING})\s)[^{{}}]*\}}"),
    (Kind.WORD, r"\\text\w*\{[^{}]*[a-z]{4}[^{}]*[\s:]\}"),
    (Kind.UNIT, r"\\(?:text\w*|mathrm|mbox)\s*\{(?:[^{}]|\{[^{}]*\})*+\}"),
    (Kind.SIGN, "[-+−±∓]|" + _commands("pm mp")),
    (Kind.TIMES, "[/×÷]|" + _commands("times div")),
    (Kind.DOT, r"[*·]|\.(?!\s*(?:$|\\\\|\\q?quad|\\end|\}))|" + _commands("cdot")),
    (
        Kind.RELATION,
        "[=<>≤≥≠≈→]|" + _commands("[lg]eq?(?:slant)? neq? approx equiv sim(?:eq)? propto to in ll gg lt gt"),
    ),
    (Kind.RELATION, _commands("(?:[lL]ong)?(?:[lL]eft|[rR]ight|[lL]eftright)arrow implies iff mapsto")),
    (Kind.BREAK, "[,;:.]|" + _commands("therefore because mid over choose colon hline")),
    (Kind.PAUSE, r"&|\\\\(?:\[[0-9.]+[a-z]{2}\])?|" + _commands("q?quad")),
    (Kind.POWER, r"[\^!]|[⁰¹²³⁴-⁹⁻]+"),
    (Kind.INDEX, "[_']"),
    (Kind.SYMBOL, r"\\begin\{\w*(?:matrix|cases)\}|π|" + _commands("pi sqrt partial nabla")),
    (Kind.BREAK, r"\\begin\{[\w*]+\}(?:\{[lcr| ]+\})?"),
    (Kind.BRACKETS, rf"\\left{_END}{_DELIMITER}|{_SIZED}(?:[(\[]|\\\{{|{_commands('langle lfloor lceil l[vV]ert')})"),
    (Kind.CLOSER, rf"\\right{_END}{_DELIMITER}|{_SIZED}(?:[)\]]|\\\}}|{_commands('rangle rfloor rceil r[vV]ert')})"),
    (Kind.CLOSER, r"\}|\\end\{[\w*]+\}"),
    (Kind.BAR, rf"{_SIZED}\\?\|"),
    (Kind.INTEGRAL, _commands("o?i+nt")),
    (Kind.FRACTION, _commands("[dtc]?frac")),
    (Kind.STYLED, r"\{|" + _commands("vec (?:wide)?hat d?dot bar tilde overline boldsymbol math(?:bf|it|cal) boxed")),
    (Kind.UNKNOWN, r"\\[A-Za-z]+|\\?."),
]

_SUFFIX = r"(?:_\w+|[0-9₀-₉]*)"
_SENTENCES: list[_Rule] = [
    (Kind.BREAK, r"\n[ \t]*\n|(?:\A|\n)[ \t>]*(?:[-+*]|[0-9]+[.)]|#+)[ \t]|\n[ \t]*>"),
    (Kind.POWER, r"\^|[⁰¹²³⁴-⁹⁻]+|(?:squared|cubed)\b"),
    (Kind.NUMBER, r"[0-9]+(?:[.,][0-9]+)*|\.[0-9]+"),
    (Kind.FUNCTION, rf"(?!(?:sec|log|tan)(?![(²^]| [xyzθ]\b))(?:{_FUNCTIONS}|sqrt){_END}|√"),
    (Kind.SYMBOL, r"π|pi\b"),
    (Kind.UNKNOWN, r"(?:times|over|divided by|multiplied by|mod|modulo|plus|minus|to the power(?: of)?)\b"),
    (Kind.TIMES, r"[/×÷]|x(?= [0-9]|10)"),
    (Kind.LETTER, r"\*\*[A-Za-z]\*\*|\*[A-Za-z]\*(?!\w)"),
    (Kind.WORD, rf"(?i:{_SHORT_WORDS})\b|[^\W\d_]*-[a-z]{{4,}}|[^\W\d_]+(?:'[a-z]+)|(?<=[a-z]{{3}})-"),
    (
        Kind.LETTER,
        rf"(?:{_GREEK}|[xyzijk]{{1,4}}|[A-Z]{{1,4}}|[^\W\d_aeiouy²³¹⁰-⁹]+|[A-Za-z]{{1,2}}){_SUFFIX}(?![A-Za-z])",
    ),
    (Kind.WORD, r"[^\W\d_²³¹⁰-⁹]+"),
    (Kind.SIGN, "[-+−–±∓]"),
    (Kind.BREAK, r"[.,;:?](?![^\s*_)\"”'’])|[,;—\"“”]|(?<!\S)\|(?!\S)|(?<!\S)[*_]+(?=\S)"),
    (Kind.PAUSE, r"(?<!\s)[*_]+(?![\w(])"),
    (Kind.DOT, r"[*·⋅.]"),
    (Kind.RELATION, "[=<>≤≥≠≈→⇒∝]"),
    (Kind.INDEX, "['′″]"),
    (Kind.OPERAND, "[%°∞…]"),
    (Kind.BRACKETS, r"[(\[]"),
    (Kind.CLOSER, r"[)\]]"),
    (Kind.UNKNOWN, "."),
]

_IN_MATHS = _scanner(r"\s|~|\\[,;:! ]|\\hspace\{[^{}]*\}|" + _commands("(?:display|text)style limits enspace"), _MATHS)
_IN_SENTENCES = _scanner(r"[^\S\n]|\n(?![ \t]*(?:\n|>|(?:[-+*]|[0-9]+[.)]|#+)[ \t]))", _SENTENCES)
_OPENS = re.compile(r"\{|\\begin.*")


def _scanned(text: str, start: int, end: int, gap: str, *, in_maths: bool) -> tuple[list[Atom], str]:
    """The atoms of a stretch, and the space that is left over for the next."""
    scanner, rules = (_IN_MATHS, _MATHS) if in_maths else (_IN_SENTENCES, _SENTENCES)
    atoms = []
    while match := scanner.match(text, start, end):
        kind, found = rules[int(str(match.lastgroup)[1:])][0], match[str(match.lastgroup)]
        opens = kind is Kind.BRACKETS or (in_maths and _OPENS.fullmatch(found))
        atoms.append(Atom(kind, found, gap + match["gap"], in_maths, () if opens else None))
        start, gap = match.end(), ""
    return atoms, gap + text[start:end]


def _maths(text: str, gap: str) -> Iterator[Atom]:
    fence = "$$" if text.startswith("$$") else "$"
    atoms, rest = _scanned(text, len(fence), len(text) - len(fence), "", in_maths=True)
    yield Atom(Kind.STYLED if fence == "$" else Kind.BREAK, fence, gap, inside=())
    yield from atoms
    yield Atom(Kind.CLOSER, fence, rest)


def _among_neighbours(atoms: list[Atom]) -> Iterator[Atom]:
    """In a sentence, what touches a value is never a word of its own, and the x of `3 x 4` multiplies."""
    for before, atom, after in zip([None, *atoms], atoms, [*atoms[1:], None], strict=False):
        if atom.in_maths:
            yield atom
        elif atom.text == "x" and after and after.kind is Kind.VALUE:
            yield Atom(Kind.TIMES, atom.text, atom.gap)
        elif atom.kind is Kind.WORD and not atom.gap and before and before.kind is Kind.VALUE:
            yield Atom(Kind.LETTER if atom.text.isalpha() and len(atom.text) < 5 else Kind.UNKNOWN, atom.text)
        else:
            yield atom


def atoms_of(markdown: str) -> list[Atom]:
    atoms: list[Atom] = []
    start, gap = 0, ""
    for kind, text in placeholders.stretches(markdown):
        if kind == "words":
            found, gap = _scanned(markdown, start, start + len(text), gap, in_maths=False)
        elif kind == "maths":
            found, gap = list(_maths(text, gap)), ""
        else:
            found, gap = [Atom(Kind.VALUE if kind == "placeholder" else Kind.UNKNOWN, text, gap)], ""
        atoms += found
        start += len(text)
    return [*_among_neighbours(atoms), Atom(Kind.BREAK, "", gap)]
