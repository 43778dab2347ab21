"""Other systems' text as Markdown. Only what is known here is written out, so no markup or script can get through."""

import base64
import html
import re
import textwrap
from collections.abc import Callable, Iterable
from urllib.parse import quote, unquote, unquote_to_bytes

from lxml import etree
from markdown_it import MarkdownIt

from quizbank.errors import AuthorError
from quizbank.exchange.inward.draft import Draft, one_line
from quizbank.exchange.inward.latex import from_mathml
from quizbank.exchange.inward.safe_xml import CONTROLS, SVG, Element
from quizbank.prose import mathml, placeholders

MAX_TEXT = 300_000
"""Not counting images that are written into it."""
MAX_TAGS = 10_000

# Private characters mark finished Markdown that must pass through unescaped, and maths that may be displayed.
_HELD = re.compile("\ue000([0-9]+)\ue001")
_DISPLAYED = "\ue002"
_PRIVATE_ENTITY = re.compile("&#(?:x0*e00[0-4]|0*5734[4-8]);?", re.IGNORECASE)

_MATHS = re.compile(
    r"(?P<code><(?P<tag>pre|code|script|style)\b(?:(?!<(?P=tag)\b).)*?</(?P=tag)>)|(?P<svg><svg\b(?:(?!<svg\b).)*?</svg>)"
    r"|<[a-z/][^<>]*>|\\\((?P<inline>(?:(?!\\\().)+?)\\\)|\\\[(?P<display>(?:(?!(?<!\\)\\\[).)+?)\\\]"
    r"|\$\$(?P<dollars>(?:(?!\$\$).)+?)\$\$",
    re.DOTALL | re.IGNORECASE,
)
_BLOCKS = {"p", "div", "section", "article", "center", "figure", "figcaption", "dl", "dt", "dd", "caption", "hr"}
_EMPHASIS = {"b": "**", "strong": "**", "i": "*", "em": "*", "u": "*", "var": "*"}
_UNSEEN = {"head", "style", "link", "meta", "title", "template"}
_ACTIVE = {"script", "iframe", "object", "embed", "video", "audio", "applet", "canvas", "input", "select", "textarea"}
_SHIFTED = {
    "sup": dict(zip("0123456789+-−()no", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁿ°", strict=True)),
    "sub": dict(zip("0123456789+-−()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎", strict=True)),
}

Finder = Callable[[str], bytes | None]


def without_markers(text: str) -> str:
    """A file's own use of the private characters would be taken for ours."""
    return _PRIVATE_ENTITY.sub("\ufffd", re.sub("[\ue000-\ue004]", "\ufffd", text))


def escaped(text: str) -> str:
    return re.sub(r"[\\`*$\[\]]|(?<![^\W_])_|_(?![^\W_])|<(?=\S)|&(?=#?\w+;)", r"\\\g<0>", text)


def _paragraphs(text: str) -> str:
    """One newline is a line break, and more end a paragraph."""
    blocks = (re.sub(r" *\n *", "\n", block).strip() for block in re.split(r"\n *\n", re.sub(" +", " ", text)))
    text = "\n\n".join(filter(None, blocks))
    text = re.sub(r"(?m)^(?:([0-9]+)(?=[.)](?: |$))|(?=[#>]|[-+](?: |$)|[-=~]{3}|[-=]+$|\|))", r"\1\\", text)
    return re.sub(r"(?<!\n)\n(?!\n)", "\\\\\n", text)


class Prose:
    """The passages of one question. `find` gives the bytes of an image that the file holds."""

    def __init__(self, draft: Draft, find: Finder = lambda _: None) -> None:
        self._draft = draft
        self._find = find
        self._held: list[str] = []

    def hold(self, markdown: str) -> str:
        """A stand-in for finished Markdown, to put in a text before it is converted."""
        self._held.append(self._released(markdown))
        return f"\ue000{len(self._held) - 1}\ue001"

    def _released(self, text: str) -> str:
        return _HELD.sub(lambda held: self._held[int(held[1])], text)

    def __call__(self, text: str, form: str = "html") -> str:
        """`form` is html, markdown, plain, or moodle: HTML whose line ends count."""
        if len(re.sub(r"base64,[\w+/=%\s]*", "", text)) > MAX_TEXT or text.count("<") > MAX_TAGS:
            raise AuthorError(f"One of its texts has more than {MAX_TEXT:,} characters or {MAX_TAGS:,} tags.")
        text = _PRIVATE_ENTITY.sub("\ufffd", CONTROLS.sub("", text)).strip()
        text = _MATHS.sub(self._set_aside, html.escape(text, quote=False) if form == "plain" else text)
        if form == "markdown":
            first, _, rest = text.partition("\n")  # Text that is indented to suit its XML would all be code.
            text = f"{first}\n{textwrap.dedent(rest)}"
            text = MarkdownIt("commonmark").enable("table").render(text)
        elif form != "html":
            text = re.sub(r"(<[a-zA-Z/][^<>]*>\s*)|\n", lambda found: found[1] or "<br>", text)
        parser = etree.HTMLParser(remove_comments=True, remove_pis=True, encoding="utf-8")
        root = etree.fromstring(f"<html><body>{text}".encode(), parser)
        if any(error.level_name == "FATAL" for error in parser.error_log):
            raise AuthorError("Its HTML nests too deeply to be read.")
        markdown = self._blocks(root)
        markdown = re.sub(f"(?:\\A|(?<=\n\n)){_DISPLAYED}(\\$[^$]+\\$)(?=\n\n|\\Z)", r"$\1$", markdown)
        return markdown.replace(_DISPLAYED, "")

    def _set_aside(self, found: re.Match[str]) -> str:
        if drawing := found["svg"]:
            drawing = drawing if SVG in drawing else f'<svg xmlns="{SVG}"{drawing[4:]}'
            return self._attached("drawing", "", lambda: self._released(drawing).encode())
        latex = found["inline"] or found["display"] or found["dollars"]
        if not latex or "\ue003" in latex:
            return found[0]
        latex = html.unescape(re.sub(r"(?i)</?(?:br|p|span|div|b|i|em|strong)(?: [^<>]*)?/?>", " ", latex))
        return self._maths(latex, displayed=not found["inline"])

    def _maths(self, latex: str, *, displayed: bool = False) -> str:
        latex = re.sub(r"\[(?=\[)", "[ ", " ".join(latex.split()))
        latex = self._released(re.sub(r"\\$", r"\\,", latex))
        try:
            if "$" in latex:
                raise AuthorError(latex)
            mathml.check(placeholders.fill(latex, lambda _: "{1}") or "{}")
        except AuthorError:
            self._draft.note(f"The maths '{one_line(latex, 60)}' does not typeset, and is shown as it was written.")
            pieces = re.split(r"(\[\[\w+\]\])", latex)
            return self.hold("".join(piece if index % 2 else escaped(piece) for index, piece in enumerate(pieces)))
        return self.hold(f"{_DISPLAYED * displayed}${latex}$") if latex else ""

    def _blocks(self, element: Element) -> str:
        text = re.sub(r"!(?=[\[\ue000])", r"\\!", _paragraphs(self._inside(element)))
        # Two pieces of maths that touch would read as a double dollar.
        apart = re.sub(f"{_HELD.pattern}(?=\ue000)", lambda h: h[0] + " " * self._held[int(h[1])].endswith("$"), text)
        return self._released(apart)

    def _block(self, markdown: str) -> str:
        return f"\n\n{self.hold(markdown)}\n\n" if markdown.strip() else "\n\n"

    def _inside(self, element: Element) -> str:
        def words(text: str | None) -> str:
            return escaped(re.sub(r"\s+", " ", text or ""))

        pieces = [words(element.text)]
        for child in element:
            piece, after = self._element(child), words(child.tail)
            if stars := _EMPHASIS.get(str(child.tag)):
                before = (pieces[-1] or " ")[-1]
                touches = (following := child.getnext()) is not None and following.tag != "br"
                piece = _emphasised(piece, stars, before, after[:1] or ("x" if touches else " "))
            pieces += filter(None, (piece, after))
        return "".join(pieces)

    def _element(self, element: Element) -> str:
        tag = str(element.tag)
        if tag in _ACTIVE:
            self._draft.note(f"A <{tag}> in its text was left out.")
        if tag in _ACTIVE or tag in _UNSEEN or re.search(r"display:\s*none|screenreader-only", _look(element)):
            return self._inside(element) if tag == "embed" else ""  # The parser does not know that it holds nothing.
        match tag:
            case "br":
                return "\n"
            case "img":
                return self._image(element)
            case "math":
                return self._maths(from_mathml(element), displayed=element.get("display") == "block")
            case "table":
                return self._table(element)
            case "ul" | "ol":
                return self._block("\n".join(self._list(element)))
            case "blockquote":
                return self._block(re.sub("(?m)^", "> ", self._blocks(element)))
            case "pre" | "code" | "tt" if not re.search("[\ue000\ue003]", _words(element)):
                return self._code(element)
            case "sup" | "sub":
                return self._shifted(element)
        inside = self._inside(element)
        if tag == "a" and re.match(r"(?i)https?://|mailto:", address := element.get("href", "").strip()):
            return f"[{inside}]({_address(address)})" if inside.strip() and "\n" not in inside else inside
        if tag in ("s", "strike", "del") and inside.strip():
            self._draft.note("Text that was struck out is marked so in words.")
            return f"(struck out: {inside})"
        if re.fullmatch("h[1-6]", tag):
            return f"\n\n{_emphasised(inside, '**', ' ', ' ')}\n\n"
        return f"\n\n{inside}\n\n" if tag in _BLOCKS or tag in ("pre", "li") else inside

    def _code(self, element: Element) -> str:
        for line_break in element.iter("br"):
            line_break.text = "\n"
        code = re.sub(r"\[\[(?=\s*[A-Za-z])", "[\u200b[", _words(element).replace("\xa0", " ")).lstrip("\n").rstrip()
        fence = "`" * (1 + max(map(len, re.findall("`+", code)), default=0))
        if element.tag == "pre":
            return self._block(f"``{fence}\n{code}\n``{fence}") if code.strip() else ""
        padding = " " * ("`" in code)
        return self.hold(f"{fence}{padding}{' '.join(code.split())}{padding}{fence}") if code.strip() else ""

    def _shifted(self, element: Element) -> str:
        text, small = _words(element).strip(), _SHIFTED[str(element.tag)]
        if all(character in small for character in text):
            return "".join(small[character] for character in text)
        if "\ue003" in text or "$" in self._released(text):
            return self._inside(element)
        inner = text if _HELD.search(text) else r"\text{" + re.sub(r"[\\{}%&#^_~]", " ", text) + "}"
        return self._maths(f"{{}}{'^' if element.tag == 'sup' else '_'}{{{inner}}}")

    def _list(self, element: Element) -> Iterable[str]:
        start = int(given) if re.fullmatch("[0-9]{1,6}", given := element.get("start", "")) else 1
        if re.search("^[aAiI]$|alpha|roman|latin", element.get("type") or element.get("style", "")):
            self._draft.note("A list that was lettered is now numbered.")
        for index, item in enumerate(element, start):
            bullet = f"{index}. " if element.tag == "ol" else "- "
            text = self._blocks(item) if item.tag == "li" else self._released(_paragraphs(self._element(item)))
            yield bullet + re.sub(r"\n(?=.)", "\n" + " " * len(bullet), text)
        for stray in (element.text, *(item.tail for item in element)):
            if stray and stray.strip():
                yield "\n" + self._released(escaped(one_line(stray, MAX_TEXT)))

    def _table(self, table: Element) -> str:
        rows = []
        for row in (row for row in table.iter("tr") if next(row.iterancestors("table")) is table):
            cells = []
            for cell in row.iterchildren("td", "th"):
                across = int(span) if re.fullmatch("[1-9][0-9]?", span := cell.get("colspan", "")) else 1
                if across > 1 or cell.get("rowspan", "1") != "1" or cell.find(".//table") is not None:
                    self._draft.note("A table had merged or nested cells. Check its layout.")
                flat = re.sub(r"\\?\n+", " ", self._blocks(cell))
                cells += [
                    re.sub(r"\\?\|", lambda bar: r"\Vert " if len(bar[0]) > 1 else r"\|", flat),
                    *[""] * (across - 1),
                ]
            rows.append(cells)
        if not any(rows):
            return self._inside(table)
        width = max(map(len, rows))
        if width * len(rows) > 10_000:
            raise AuthorError("One of its tables has more than 10,000 cells.")
        rows.insert(1, ["---"] * width)
        lines = ("| " + " | ".join([*row, *[""] * (width - len(row))]) + " |" for row in rows)
        return "".join(map(self._element, table.iterchildren("caption"))) + self._block("\n".join(lines))

    def _image(self, element: Element) -> str:
        address, description = element.get("src", "").strip(), element.get("alt") or element.get("title", "")
        if latex := element.get("data-equation-content") or ("equation_image" in _look(element) and description):
            return self._maths(latex.removeprefix("LaTeX: "))
        if not address.startswith("data:"):
            name = unquote(address.partition("?")[0])
            return self._attached(name, description, lambda: self._find(name), address)
        kind, _, data = address.partition(",")
        raw = unquote_to_bytes(data)
        return self._attached("image", description, lambda: from_base64(raw) if "base64" in kind else raw)

    def _attached(self, name: str, description: str, read: Callable[[], bytes | None], address: str = "") -> str:
        words = self._released(escaped(one_line(description, 500))) or "Figure"
        short = one_line(name.rpartition("/")[2], 60)
        try:
            if (image := read()) is None:
                raise AuthorError("The file does not hold it.")
            own = self._draft.attach(short, image)
        except AuthorError as error:
            self._draft.note(f"The image '{short}' is missing. {error} Attach it before you set this question.")
            self._draft.lacks_image = True
            online = re.match("(?i)https?://", address)
            return self.hold(f"[Image: {words}]({_address(address)})" if online else f"(Missing image: {words})")
        if not description.strip():
            self._draft.note("An image had no description, and is described as 'Figure'. Say what it shows.")
        return self.hold(f"![{words}]({own})")


def from_base64(text: bytes | str) -> bytes:
    try:
        return base64.b64decode(text + b"==" if isinstance(text, bytes) else text + "==")
    except ValueError:
        raise AuthorError("Its data is damaged.") from None


def plain_words(text: str) -> str:
    """A name or a phrase without its markup."""
    return one_line(html.unescape(re.sub(r"<[a-zA-Z/][^<>]*>", " ", text[:20_000])), 2000)


def _words(element: Element) -> str:
    return "".join(element.itertext())


def _look(element: Element) -> str:
    return f"{element.get('class', '')} {element.get('style', '')}"


def _address(address: str) -> str:
    return quote(address, safe=":/?#@!&+,;=%")


def _emphasised(text: str, stars: str, before: str, after: str) -> str:
    """Unchanged wherever Markdown would show the stars."""
    core = text.strip()
    if not core or "\n" in core or re.search(r"(?<!\\)\*", core):
        return text
    lead, trail = text[: len(text) - len(text.lstrip())], text[len(text.rstrip()) :]
    before, after = lead or before, trail or after
    if before == "*" or (before.isalnum() and not core[0].isalnum()) or (after.isalnum() and not core[-1].isalnum()):
        return text
    return f"{lead}{stars}{core}{stars}{trail}"
