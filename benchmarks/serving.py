"""The real server as a process on loopback, for benchmarks and tests."""

import os
import re
import signal
import subprocess
import sys
import time
import urllib.request
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Self

ROOT = Path(__file__).parents[1]
TORQUIZ = (sys.executable, "-m", "grader.cli")

_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class Server:
    def __init__(
        self,
        data: Path,
        command: str = "serve",
        *,
        workers: int = 1,
        environment: Mapping[str, str] | None = None,
        program: Sequence[str] = TORQUIZ,
    ) -> None:
        self.data = data
        self._arguments = [*program, command, "--data", str(data), "--workers", str(workers)]
        self._environment = {**os.environ, "PYTHONPATH": str(ROOT), **(environment or {})}
        self._log = data.parent / f"server-{id(self)}.log"
        self._process: subprocess.Popen[bytes] | None = None
        self.port = 0

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"

    @property
    def output(self) -> str:
        return self._log.read_text(encoding="utf-8")

    def start(self) -> Self:
        """Starting again uses the same port."""
        with self._log.open("w") as log:
            arguments = [*self._arguments, "--port", str(self.port)]
            self._process = subprocess.Popen(
                arguments, stdout=log, stderr=log, env=self._environment, cwd=self.data.parent
            )
        give_up = time.monotonic() + 300
        while not self._answers():
            if self._process.poll() is not None or time.monotonic() > give_up:
                self.stop()
                raise RuntimeError(f"The server did not start:\n{self.output}")
            time.sleep(0.05)
        return self

    def _answers(self) -> bool:
        if not (address := re.search(r"is at http://127\.0\.0\.1:(\d+)", self.output)):
            return False
        self.port = int(address[1])
        try:
            with _DIRECT.open(f"{self.url}/healthz", timeout=5):
                return True
        except OSError:
            return False

    @property
    def process_id(self) -> int:
        assert self._process
        return self._process.pid

    def worker_ids(self) -> list[int]:
        """On Linux."""
        children = Path(f"/proc/{self.process_id}/task").glob("*/children")
        return [int(child) for listing in children for child in listing.read_text().split()]

    def megabytes(self) -> float:
        """The memory of all its processes, with what they share counted once. On Linux."""
        total = 0
        with suppress(OSError):
            for process_id in (self.process_id, *self.worker_ids()):
                share = re.search(r"^Pss:\s+(\d+)", Path(f"/proc/{process_id}/smaps_rollup").read_text(), re.MULTILINE)
                total += int(share[1]) if share else 0
        return total * 1024 / 1e6

    def kill_worker(self) -> None:
        while not (workers := self.worker_ids()):
            time.sleep(0.05)
        os.kill(workers[0], signal.SIGKILL)

    def kill(self) -> None:
        """Every process at once, with no chance to tidy up."""
        assert self._process
        workers = self.worker_ids()
        self._process.kill()
        for worker in workers:
            with suppress(ProcessLookupError):
                os.kill(worker, signal.SIGKILL)
        self._process.wait()

    def stop(self) -> None:
        if self._process and self._process.poll() is None:
            self._process.terminate()
            self._process.wait(30)

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()
