"""The service serves its manual, and every link to it or in it leads somewhere."""

import re
from pathlib import Path
from urllib.parse import unquote, urldefrag, urljoin

import pytest
from bs4 import BeautifulSoup

from grader.web import manual_pages
from tests.support.world import DOUBLE

ROOT = Path(__file__).parents[3]


@pytest.mark.slow
def test_every_page_is_reached_from_the_front_and_every_link_works(app):
    client, anchors, wanted = app.test_client(), {}, set()
    pending = [BeautifulSoup(client.get("/").text, "lxml").find("a", string="Help")["href"]]
    while pending:
        if (url := pending.pop()) in anchors:
            continue
        response = client.get(url)
        assert response.status_code == 200, url
        page = BeautifulSoup(response.text if response.mimetype == "text/html" else "", "lxml")
        anchors[url] = {"", *(each["id"] for each in page.select("[id]"))}
        assert not page.select("[style]"), url
        for link in page.select("main a, main img"):
            if not re.match("https?:", target := link.get("href") or link["src"]):
                wanted.add(found := urldefrag(urljoin(url, target)))
                pending.append(found.url)
    assert [link for link in wanted if unquote(link.fragment) not in anchors[link.url]] == []
    assert len(anchors) == len([path for path in (ROOT / "docs").rglob("*") if path.is_file()])


def test_the_pages_link_to_places_that_the_manual_has():
    written = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "grader/web/templates").rglob("*.html"))
    links = set(re.findall(r"""\bmanual\(["']([\w/-]+)#?([\w-]*)["']""", written))
    assert links
    for address, anchor in links:
        assert not anchor or f'id="{anchor}"' in manual_pages.read(address).body, (address, anchor)


@pytest.mark.parametrize(
    "address", ["nothing", "authors", "authors/editor.md", "../README", "students/..%2f..%2fapp.py"]
)
def test_nothing_else_is_served(app, address):
    assert app.test_client().get(f"/manual/{address}").status_code == 404


def test_during_an_exam_only_the_students_pages_open(world, as_):
    student = world.student()
    world.start(world.assignment(DOUBLE, kind="exam", seconds=600), student)
    http = as_(student).http
    assert "Typing an answer" in http.get("/manual/students/typing-answers").text
    assert http.get("/manual/authors/beams").status_code == 403
