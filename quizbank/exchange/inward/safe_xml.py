"""XML and SVG from strangers."""

import codecs
import re
from typing import TypeAlias

from lxml import etree

from quizbank.errors import AuthorError
from quizbank.files.decoding import decode

Element: TypeAlias = etree._Element

CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
SVG = "http://www.w3.org/2000/svg"

_ENTITIES = "It declares XML entities, which are refused. Remove its <!DOCTYPE>, or export it again."
_SVG_ELEMENTS = re.compile(
    "svg|g|defs|symbol|use|switch|title|desc|style|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath"
    "|image|marker|pattern|clipPath|mask|linearGradient|radialGradient|stop|filter|fe[A-Z][A-Za-z]+"
)
_OWN_ADDRESS = re.compile(r"#|data:image/(png|jpeg|gif|webp);base64,")
_FETCHES = re.compile(r"@import|\\|javascript:|image-set|url\((?![\s'\"]*#)", re.IGNORECASE)


def text_of(data: bytes) -> str:
    """Editors save a file again without changing what it declares, so a declaration counts only where UTF-8 fails."""
    declared = re.match(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]{1,30})""", data)
    try:
        if declared and "\ufffd" in data.decode(errors="replace"):
            encoding = codecs.lookup(declared[1].decode()).name
            if not encoding.startswith(("utf", "ascii", "punycode", "idna")):
                data = data.decode("cp1252" if encoding == "iso8859-1" else encoding).encode()
        return decode(data)
    except (UnicodeError, LookupError):
        raise AuthorError("This is not text in a known encoding. Save it as UTF-8.") from None


def _parse(text: str) -> Element:
    text = re.sub(r"\A(\s*)<\?xml\s[^>]*>", r"\1", CONTROLS.sub("", text))
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(text.encode(), parser)
    except etree.XMLSyntaxError as error:
        problem = f"This is not well-formed XML ({error.msg}). Mend it, or export it again."
        raise AuthorError(_ENTITIES if "<!ENTITY" in text else problem) from None
    declarations = root.getroottree().docinfo.internalDTD
    if declarations is not None and declarations.entities():
        raise AuthorError(_ENTITIES)
    return root


def parse_xml(text: str) -> Element:
    """With namespaces taken off the tags."""
    root = _parse(text)
    for element in root.iter(etree.Element):
        element.tag = etree.QName(element).localname
    return root


def content(element: Element | None) -> str:
    """What an element holds, with any markup that its writer forgot to escape."""
    if element is None:
        return ""
    inside = (etree.tostring(child, encoding="unicode") for child in element)
    return "".join([element.text or "", *inside]).strip()


def clean_svg(text: str) -> bytes:
    """The drawing alone: no script, link, animation or foreign content, and nothing fetched."""
    root = _parse(text)
    for element in list(root.iter()):
        name = etree.QName(element) if isinstance(element.tag, str) else None
        parent = element.getparent()
        if name and name.namespace in (SVG, None) and name.localname == "a":
            name = etree.QName(SVG, "g")
            element.attrib.clear()
        harmless = name and name.namespace in (SVG, None) and _SVG_ELEMENTS.fullmatch(name.localname)
        if (
            not name
            or not harmless
            or (name.localname == "style" and (len(element) or _FETCHES.search(content(element))))
        ):
            if parent is None:
                raise AuthorError("This is not an SVG drawing.")
            parent.remove(element)
            continue
        element.tag = f"{{{SVG}}}{name.localname}"
        for attribute, value in element.items():
            local = etree.QName(attribute).localname.lower()
            unsafe = not _OWN_ADDRESS.match(value) if local == "href" else _FETCHES.search(value)
            if unsafe or local.startswith("on") or local == "base":
                del element.attrib[attribute]
    clean = etree.Element(root.tag, dict(root.items()), nsmap={None: SVG})
    clean.extend(root)
    return etree.tostring(clean, encoding="utf-8")
