"""A browser without JavaScript, over Flask's test client."""

import re
from functools import cached_property

from bs4 import BeautifulSoup

from grader.store import clock
from tests.support.world import PASSWORD


class Page:
    def __init__(self, response):
        self.response = response
        self.status = response.status_code
        self.path = response.request.path
        self.html = response.get_data(as_text=True)

    @cached_property
    def soup(self):
        return BeautifulSoup(self.html, "html.parser")

    @property
    def text(self):
        return " ".join((self.soup.main or self.soup).get_text().split())

    @property
    def verdicts(self):
        return [result["data-verdict"] for result in self.soup.select("[data-verdict]")]

    def value(self, name):
        return self.soup.select_one(f'[name="{name}"]')["value"]

    def fields(self, holding):
        """What a browser would send from the form that has a field of this name."""
        sent = {}
        for box in self.soup.select_one(f'[name="{holding}"]').find_parent("form").select("input, select, textarea"):
            if box.name == "select":
                sent[box["name"]] = (box.select_one("[selected]") or box.option)["value"]
            elif box.name == "textarea":
                sent[box["name"]] = box.text.lstrip("\r\n")
            elif box.get("type") not in ("checkbox", "radio"):
                sent[box["name"]] = box.get("value", "")
            elif box.has_attr("checked"):
                sent.setdefault(box["name"], []).append(box.get("value", "on"))
        return sent


class Client:
    def __init__(self, app, user=None):
        self.http = app.test_client()
        self._token = None
        if user:
            fields = {"csrf_token": self.token, "login": user.login, "password": PASSWORD}
            assert self.http.post("/sign-in", data=fields).location == "/"

    def sign_in(self, login, password=PASSWORD):
        return self.post("/sign-in", login=login, password=password)

    @property
    def token(self):
        with self.http.session_transaction() as session:
            current = session.get("csrf_token")
        if not self._token or self._token[0] != current:
            signed = re.search(r'name="csrf_token" value="([^"]+)"', self.http.get("/sign-in").text)[1]
            with self.http.session_transaction() as session:
                self._token = session["csrf_token"], signed
        return self._token[1]

    def get(self, path, **query):
        return Page(self.http.get(path, query_string=query or None, follow_redirects=True))

    def post(self, path, fields=None, **more):
        data = {"csrf_token": self.token, **(fields or {}), **more}
        return Page(self.http.post(path, data=data, follow_redirects=True))

    def post_and_apply(self, path, fields=None, **more):
        """For a change that is previewed."""
        preview = self.post(path, fields, **more)
        return self.post(f"{preview.path}/apply", preview=preview.value("preview"))

    def post_json(self, path, body):
        return self.http.post(path, json=body, headers={"X-CSRFToken": self.token})

    def save(self, sheet, text, part="x", stamp=None, kind="answer"):
        stamp = stamp or clock.to_stamp(clock.now())
        change = {"sheet": sheet.id, "kind": kind, "part": part, "stamp": stamp, "text": text}
        return self.post_json(f"/attempts/{sheet.attempt_id}/save", {"changes": [change]})

    def question(self, sheet):
        return self.get(f"/attempts/{sheet.attempt_id}/questions/{sheet.position}")

    def check(self, sheet, action="check", **answers):
        fields = {f"part-{part}": text for part, text in answers.items()}
        return self.post(f"/attempts/{sheet.attempt_id}/questions/{sheet.position}", fields, action=action)

    def finish(self, attempt):
        return self.post(f"/attempts/{attempt.id}/finish")
