"""The real server, as a process on loopback."""

import os
import re
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

ROOT = Path(__file__).parents[1]


class Server:
    def __init__(self, data, command="serve", *options, environment=None, program=None):
        self.data = Path(data)
        self._arguments = [*(program or [sys.executable, "-m", "grader.cli"]), command, "--data", str(data), *options]
        self._environment = {**os.environ, **(environment or {})}
        self._log = self.data.parent / f"server-{id(self)}.log"
        self._port = 0
        self.process = None
        self.url = ""

    @property
    def output(self):
        return self._log.read_text(encoding="utf-8")

    def start(self):
        """Starting again uses the same port."""
        workers = [] if "--workers" in self._arguments else ["--workers", "1"]
        with self._log.open("w") as log:
            self.process = subprocess.Popen(
                [*self._arguments, *workers, "--port", str(self._port)],
                stdout=log,
                stderr=log,
                env=self._environment,
                cwd=self.data.parent,
            )
        give_up = time.monotonic() + 180
        while not self._answers():
            assert self.process.poll() is None and time.monotonic() < give_up, self.output
            time.sleep(0.05)
        return self

    def _answers(self):
        if not (address := re.search(r"Torquiz is at (http://127\.0\.0\.1:(\d+))", self.output)):
            return False
        self.url, self._port = address[1], int(address[2])
        try:
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{self.url}/healthz", timeout=5):
                return True
        except OSError:
            return False

    def stop(self):
        if self.process and self.process.poll() is None:
            self.process.terminate()
            self.process.wait(30)

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()
