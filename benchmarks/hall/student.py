"""One simulated student, who sends what the exam page sends and obeys "try again" as it does."""

import asyncio
import json
import random
import re
import time
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from urllib.parse import urlencode

from benchmarks.hall.browser import Browser, Reply

_FORM = "Content-Type: application/x-www-form-urlencoded\r\n"
_PATIENCE = 300

Save = tuple[int, str, int, str]
"""The sheet, part, stamp and text."""


@dataclass
class Tally:
    acknowledged: set[Save] = field(default_factory=set)
    latencies: defaultdict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    """By phase, in seconds from the first try to success."""
    errors: Counter[str] = field(default_factory=Counter)
    try_agains: Counter[str] = field(default_factory=Counter)
    outages_expected: bool = False


class GaveUp(Exception):
    pass


class Student:
    def __init__(self, login: str, ports: Sequence[int], tally: Tally) -> None:
        self.login = login
        self.browser = Browser(ports)
        self.tally = tally
        self.dice = random.Random(login)
        self.url = self._csrf = ""
        self._questions = 0
        self._parts: dict[int, list[tuple[int, str, str]]] = {}
        """By position: the sheet, name and type of each part of the questions fetched so far."""
        self._stamp = 0

    async def _insist(self, phase: str, path: str, body: bytes | None = None, headers: str = "") -> Reply:
        give_up = time.monotonic() + _PATIENCE
        while time.monotonic() < give_up:
            try:
                reply = await self.browser.send(path, body, headers)
            except OSError as error:
                if not self.tally.outages_expected:
                    self.tally.errors[f"{phase}: {error}"] += 1
                await asyncio.sleep(self.dice.uniform(0.2, 1))
                continue
            if reply.status < 400:
                return reply
            if reply.status != 503:
                raise GaveUp(f"{phase}: status {reply.status}")
            self.tally.try_agains[phase] += 1
            # The pages' scripts add a fraction of a second. A browser that reloads a page cannot.
            await asyncio.sleep(int(reply.header("retry-after")) + (0 if body is None else self.dice.random()))
        raise GaveUp(f"{phase}: no answer")

    def _timed(self, phase: str, since: float) -> None:
        self.tally.latencies[phase].append(time.monotonic() - since)

    async def _read_form(self, phase: str, path: str) -> None:
        self._csrf = re.findall(r'name="csrf_token" value="([^"]+)"', (await self._insist(phase, path)).text)[0]

    async def _submit_form(self, phase: str, path: str, **fields: str) -> Reply:
        return await self._insist(phase, path, urlencode({"csrf_token": self._csrf, **fields}).encode(), _FORM)

    async def _post_json(self, phase: str, path: str, body: object) -> Reply:
        headers = f"Content-Type: application/json\r\nX-CSRFToken: {self._csrf}\r\n"
        return await self._insist(phase, path, json.dumps(body).encode(), headers)

    async def sign_in(self, password: str, cover: str) -> None:
        began = time.monotonic()
        await self._read_form("sign_in", "/sign-in")
        await self._submit_form("sign_in", "/sign-in", login=self.login, password=password)
        await self._read_form("sign_in", cover)
        self._timed("sign_in", began)

    def _note_question(self, position: int, html: str) -> None:
        sheet = int(re.findall(r'data-sheet="(\d+)"', html)[0])
        self._parts[position] = [
            (sheet, name, kind) for name, kind in re.findall(r'data-part="(.+?)" data-type="(\w+)"', html)
        ]

    async def start(self, cover: str) -> None:
        """Timed from pressing Start to having the first question. Only the last part costs time in the exam."""
        began = time.monotonic()
        self.url = (await self._submit_form("start", f"{cover}/start", number="1")).header("location")
        clock_started = time.monotonic()
        page = (await self._insist("start", self.url)).text
        self._timed("start_on_the_clock", clock_started)
        self._timed("start", began)
        self._questions = page.count("data-flag-stamp")
        self._note_question(1, page)

    async def turn_to(self, position: int) -> None:
        if position not in self._parts:
            began = time.monotonic()
            self._note_question(position, (await self._insist("question", f"{self.url}/sheets/{position}")).text)
            self._timed("question", began)

    async def fetch_ahead(self, until: float) -> None:
        """At the pace of paper.js, on a connection of its own."""
        browser, wait = Browser(self.browser.ports), 0.15
        browser.cookie = self.browser.cookie
        while len(self._parts) < self._questions and time.monotonic() + 1.5 * wait < until:
            await asyncio.sleep(wait * self.dice.uniform(0.5, 1.5))
            position = min(set(range(1, self._questions + 1)) - set(self._parts), default=1)
            try:
                reply = await browser.send(f"{self.url}/sheets/{position}", headers="X-Prefetch: 1\r\n")
            except OSError:
                reply = None
            if reply and reply.status == 200:
                self._note_question(position, reply.text)
            wait = max(wait * 0.8, 0.15) if reply and reply.status == 200 else min(wait * 4, 20)
        browser.close()

    async def save(self, position: int, phase: str = "save") -> None:
        sheet, part, kind = self.dice.choice(self._parts[position])
        text = self.dice.choice("AB") if kind in ("choice", "multi") else f"{self.dice.uniform(1, 500):.1f}"
        self._stamp = max(int(time.time() * 1e6), self._stamp + 1)
        change = {"sheet": sheet, "kind": "answer", "part": part, "stamp": self._stamp, "text": text}
        began = time.monotonic()
        reply = await self._post_json(phase, f"{self.url}/save", {"changes": [change]})
        self._timed(phase, began)
        self.tally.acknowledged.add((sheet, part, self._stamp, text))
        if b'"refusal":""' not in reply.body:
            raise GaveUp(f"{phase}: refused")

    async def work(self, until: float, pause: float) -> None:
        """Save about every `pause` seconds, moving to the next question after every third."""
        saves = 0
        while (wait := pause * self.dice.uniform(0.5, 1.5)) + time.monotonic() < until:
            await asyncio.sleep(wait)
            position = saves // 3 % self._questions + 1
            await self.turn_to(position)
            await self.save(position)
            saves += 1

    async def submit(self) -> None:
        began = time.monotonic()
        await self._post_json("submit", f"{self.url}/finish", {})
        await self._insist("submit", self.url)
        self._timed("submit", began)
