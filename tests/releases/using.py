"""Uses Torquiz from outside. The recorder and the tests share this, so that both look at the same things."""

import io
import json
import re
import shutil
import sqlite3
from contextlib import ExitStack, closing
from datetime import timedelta
from pathlib import Path
from unittest.mock import patch
from urllib.parse import urlsplit

from bs4 import BeautifulSoup
from click.testing import CliRunner
from requests.adapters import HTTPAdapter
from urllib3 import HTTPResponse

import grader
from grader.cli import main
from grader.store import clock
from grader.web.application import create_app
from tests.releases.recordings import DATABASE_FILE

PASSWORD = "an invented password"
LMS = "https://lms.invalid"


def torquiz(*arguments, environment=None):
    return CliRunner().invoke(main, list(map(str, arguments)), env=environment, catch_exceptions=False)


def lay_out(release, folder):
    """The files that the recorded commands work on."""
    shutil.copytree(release.folder / "questions", folder / "questions")
    release.unpack("database", folder / "data" / DATABASE_FILE)
    release.unpack("backup", folder / "old.backup")


def run_command(arguments, inputs):
    """In the current folder, after writing `inputs` there."""
    for name, text in inputs.items():
        Path(name).write_text(text, encoding="utf-8")
    before = set(Path().rglob("*"))
    result = torquiz(*arguments)
    made = [path for path in set(Path().rglob("*")) - before if path.is_file() and path.stat().st_size]
    # SQLite's own side files, and the dated copies of replaced databases, are no command's result.
    return result, sorted(p.as_posix() for p in made if "backups" not in p.parts and "sqlite3-" not in p.name)


def query(file, statement, *values):
    with closing(sqlite3.connect(file, timeout=60)) as connection, connection:
        return connection.execute(statement, values).fetchall()


def add_settings(file, settings):
    for name, value in settings.items():
        query(file, "INSERT INTO settings (name, value) VALUES (?, ?)", name, value)


class Browser:
    def __init__(self, app):
        self.http = app.test_client()

    def send(self, method, url, form=None, json=None, files=None):
        """`files` holds a name and the content for each field. Redirects are followed."""
        headers = {"Origin": "http://localhost"}
        if method == "POST":
            page = self.http.get("/sign-in", follow_redirects=True)
            headers["X-CSRFToken"] = re.search(r'name="csrf_token"[^>]* value="([^"]+)"', page.text)[1]
        data = dict(form or {})
        for field, (name, content) in (files or {}).items():
            data[field] = io.BytesIO(content if isinstance(content, bytes) else content.encode()), name
        body = {"data": data} if json is None else {"json": json}
        return self.http.open(url, method=method, headers=headers, follow_redirects=True, **body)

    def get(self, url):
        return self._expecting_success("GET", url)

    def post(self, url, form=None, **more):
        return self._expecting_success("POST", url, form, **more)

    def _expecting_success(self, method, url, form=None, **more):
        response = self.send(method, url, form, **more)
        assert response.status_code == 200, f"{method} {url}: {response.status}. {words(response)}"
        assert response.request.path != "/sign-in", f"{method} {url} asks for a sign-in"
        return response


class Site(ExitStack):
    """The service at a chosen time. All that it sends to an LMS is answered from `lms`, by path, with no socket."""

    def __init__(self, database, moment, lms, *, with_background=False):
        super().__init__()
        self.lms, self._browsers = lms, {}
        self.enter_context(patch.object(HTTPAdapter, "send", lambda adapter, sent, **_: self._answer(adapter, sent)))
        self.set_clock(moment)
        try:
            self.app = create_app(database, with_background=with_background)
        except BaseException:
            self.close()
            raise

    def _answer(self, adapter, sent):
        body = io.BytesIO(json.dumps(self.lms[urlsplit(sent.url).path]).encode())
        return adapter.build_response(sent, HTTPResponse(body, status=200, preload_content=False))

    def set_clock(self, moment):
        self.enter_context(clock.set_to(moment))

    def as_(self, login):
        """That person's browser, signed in. With no login, a new visitor's."""
        if not login:
            return Browser(self.app)
        if login not in self._browsers:
            self._browsers[login] = Browser(self.app)
            self._browsers[login].post("/sign-in", {"login": login, "password": PASSWORD})
        return self._browsers[login]

    def tour(self, requests, moment):
        """How each request is answered. The clock is set for each, so nothing expires on a slow machine."""
        for number, request in enumerate(requests):
            self.set_clock(moment + timedelta(seconds=number))
            body = {name: request.get(name) for name in ("form", "json", "files")}
            response = self.as_(request["as"]).send(request["method"], request["url"], **body)
            yield {
                "status": response.status_code,
                "type": response.mimetype,
                "fields": sorted(response.json) if response.is_json else [],
                "asks_to_sign_in": response.request.path == "/sign-in",
            }


def hand_in(site, exam):
    """Answers the rest of the running exam, hands it in, and returns its review."""
    student, url, stamp = site.as_(exam["student"]), f"/attempts/{exam['attempt']}", clock.to_stamp(clock.now())
    changes = [answer | {"kind": "answer", "stamp": stamp} for answer in exam["still_to_answer"]]
    assert not student.post(f"{url}/save", json={"changes": changes}).json["refusal"]
    student.post(f"{url}/finish")
    return student.get(url)


def soup(response):
    return BeautifulSoup(response.text, "lxml")


def words(response):
    page = soup(response)
    return " ".join((page.main or page).get_text(" ").split())


def numbers_in(text):
    return re.findall(r"-?\d+(?:\.\d+)?", text.replace("−", "-"))


def decimals_in(text):
    """Keys and ranges, without the counts and dates that a new layout might drop."""
    return [number for number in numbers_in(text) if "." in number]


def marks_on(response):
    """What a review page says, without its wording. When the markup changes, change this and not the recordings."""

    def numbers(within, selector):
        return [number for found in within.select(selector) for number in numbers_in(found.get_text(" "))]

    def part(shown):
        key = [text for found in shown.select(".key") for text in found.select(":scope > math")]
        key += [text for found in shown.select(".key") for text in found.find_all(string=True, recursive=False)]
        return {
            "part": shown["data-part"],
            "answer": [box["value"] for box in shown.select("input[type=text], input[checked]")],
            "verdict": [found["data-verdict"] for found in shown.select("[data-verdict]")],
            "marks": numbers(shown, ".earned"),
            "key": " ".join("".join(each.get_text() for each in key).split()),
            "accepted": numbers(shown, ".key .hint"),
        }

    page = soup(response)
    return {
        "score": numbers(page, "#score"),
        "images": [image["src"] for image in page.select("img[src^='data:']")],
        "parts": [part(shown) for shown in page.select("[data-part]")],
    }


def keys_of(variant):
    keys = {}
    for name, key in variant.keys.items():
        keys[name] = {"value": key.value, "text": key.text}
        if hasattr(key, "ranges"):
            keys[name] |= {"low": key.low, "high": key.high, "unit": key.unit}
            keys[name] |= {"ends": [end for interval in key.ranges for end in interval]}
            keys[name] |= {"written": key.written(","), "range_written": key.range_written(",")}
    return keys


def marks_for(variant, responses, options):
    marks = grader.mark(variant, responses, **options)
    return {name: [mark.verdict, str(mark.fraction), mark.mistake] for name, mark in marks.items()}
