"""Someone at a real server with no JavaScript, who can only follow the links and send the forms on the page."""

from urllib.parse import urljoin

import requests
from bs4 import BeautifulSoup


def _words(element):
    return " ".join((element.get("aria-label") or element.get_text()).split())


def _value(control):
    if control.name == "select":
        chosen = control.select_one("option[selected]") or control.option
        return chosen.get("value", chosen.text)
    if control.name == "textarea":
        return control.get("value", control.text.strip())
    return control.get("value", "on" if control.get("type") == "checkbox" else "")


def _is_sent(control):
    unticked = control.get("type") in ("checkbox", "radio") and not control.has_attr("checked")
    return not unticked and not control.has_attr("disabled")


class Visitor:
    def __init__(self, address):
        self._http = requests.Session()
        self._http.trust_env = False  # A proxy must not come between a test and its server.
        self.url = address
        self.open(address)

    def open(self, address, method="GET", **request):
        # Each request has its own connection, so that the server can be restarted between two.
        response = self._http.request(
            method, urljoin(self.url, address), headers={"Connection": "close"}, timeout=120, **request
        )
        assert response.status_code == 200, response.text
        self.url, self.content = response.url, response.content
        self.page = BeautifulSoup(response.text, "lxml")

    def text(self, selector="main"):
        found = self.page.select_one(selector)
        assert found, f"There is no {selector} at {self.url}"
        return " ".join(found.get_text().split())

    def _named(self, selector, words):
        found = [each for each in self.page.select(selector) if words in _words(each)]
        assert found, f"There is no '{words}' at {self.url}: {self.text('body')}"
        return min(found, key=lambda each: _words(each) != words)

    def field(self, label):
        named = self._named("label, input[aria-label]", label)
        if named.name == "input":
            return named
        return self.page.find(id=named["for"]) if named.has_attr("for") else named.input

    def fill(self, values):
        """By label. True ticks a box."""
        for label, value in values.items():
            control = self.field(label)
            if value is True:
                control["checked"] = ""
            elif control.name == "select":
                for option in control.select("option"):
                    del option["selected"]
                control.find("option", value=value)["selected"] = ""
            else:
                control["value"] = value

    def follow(self, words):
        self.open(self._named("a[href]", words)["href"])

    def press(self, words):
        button = self._named("form button", words)
        form = button.find_parent("form")
        controls = [*form.select("input, select, textarea"), button]
        fields = [(each["name"], _value(each)) for each in controls if each.get("name") and _is_sent(each)]
        if form.get("method") == "post":
            self.open(form.get("action", self.url), "POST", data=fields)
        else:
            self.open(form.get("action", self.url.partition("?")[0]), params=fields)
