"""Building XML, so that no text can become markup."""

import re

from lxml import etree

from quizbank.exchange.inward.safe_xml import CONTROLS, Element

__all__ = ["Element", "add", "document", "images_in", "manifest", "root"]


def root(tag: str, namespace: str = "", /, **attributes: str) -> Element:
    clean = {name: CONTROLS.sub("", value) for name, value in attributes.items()}
    return etree.Element(f"{{{namespace}}}{tag}", clean, nsmap={None: namespace}) if namespace else etree.Element(tag)


def add(parent: Element, path: str, text: str = "", /, **attributes: str) -> Element:
    """A new element for each name in the path, in the parent's namespace. The last gets the text and attributes."""
    namespace = etree.QName(parent).namespace
    for tag in path.split("/"):
        parent = etree.SubElement(parent, etree.QName(namespace, tag))
    parent.text = CONTROLS.sub("", text) or None
    for name, value in attributes.items():
        parent.set(name.rstrip("_"), CONTROLS.sub("", value))
    return parent


def document(element: Element, *, indent: bool = True) -> bytes:
    return etree.tostring(element, xml_declaration=True, encoding="UTF-8", pretty_print=indent)


def images_in(html: str, images: dict[str, bytes]) -> list[str]:
    return [name for name in dict.fromkeys(re.findall(r"/([0-9a-f]{16}\.[a-z]+)", html)) if name in images]


def manifest(schema: str, version: str, resources: list[tuple[str, str, list[str], list[str]]]) -> bytes:
    """Each resource is its identifier, its type, its files and the identifiers that it depends on."""
    top = root("manifest", "http://www.imsglobal.org/xsd/imscp_v1p1", identifier=f"manifest-{resources[0][0]}")
    metadata = add(top, "metadata")
    add(metadata, "schema", schema)
    add(metadata, "schemaversion", version)
    add(top, "organizations")
    listed = add(top, "resources")
    for identifier, kind, files, needs in resources:
        resource = add(listed, "resource", identifier=identifier, type=kind, href=files[0])
        for file in files:
            add(resource, "file", href=file)
        for need in needs:
            add(resource, "dependency", identifierref=need)
    return document(top)
