"""Runs work on an author's question in a process of its own, with limits on time and memory.

The format's limits bound each piece of a question, but not their product. A question that costs too much ends that
process, and the server's workers carry on.
"""

import os
import pickle
import select
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, ParamSpec, TypeVar, cast

from grader.errors import Refused

MAX_MEMORY = 1_000_000_000
IDLE_SECONDS = 600
_CLOCK_PER_CPU_SECOND = 6  # The limit is on CPU time, so that a busy machine refuses no sound question.
_MOST_CALLERS = 3

P = ParamSpec("P")
T = TypeVar("T")


class TooCostly(Refused):
    def __init__(self) -> None:
        super().__init__(
            "This question takes too much time or memory to work out. Use fewer or shorter steps, parts, mistakes "
            "and images, or loosen the requirements."
        )


class Occupied(Refused):
    def __init__(self) -> None:
        super().__init__("Other questions are being checked just now. Try again in a moment.")


class Sandbox:
    """One process, started when first needed, that does one piece of work at a time."""

    def __init__(self, cpu_seconds: float) -> None:
        self.cpu_seconds = cpu_seconds
        self._process: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()
        self._callers = threading.Semaphore(_MOST_CALLERS)

    def run(self, work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """`work` is a module's function. Its arguments, its result and what it raises are pickled."""
        if not self._callers.acquire(blocking=False):  # A queue would hold the threads that students need.
            raise Occupied
        try:
            with self._turn:
                result, error = self._exchange(pickle.dumps((work, args, kwargs, self.cpu_seconds)))
        finally:
            self._callers.release()
        if error:
            raise TooCostly if isinstance(error, MemoryError | RecursionError) else error
        return cast(T, result)

    def _running(self) -> subprocess.Popen[bytes]:
        if self._process is None or self._process.poll() is not None:
            self._stop()
            settings = {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", f"import {__name__} as sandbox; sandbox.serve()"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | settings,
            )
        return self._process

    def _stop(self) -> int | None:
        process, self._process = self._process, None
        if process is None:
            return None
        with suppress(OSError), process:
            process.kill()
        return process.wait()

    def _exchange(self, request: bytes) -> tuple[Any, Exception | None]:
        process = self._running()
        assert process.stdin and process.stdout
        watchdog = threading.Timer(30 + self.cpu_seconds * _CLOCK_PER_CPU_SECOND, process.kill)
        watchdog.start()
        try:
            process.stdin.write(request)
            process.stdin.flush()
            return cast(tuple[Any, Exception | None], pickle.load(process.stdout))
        except (OSError, EOFError, pickle.UnpicklingError):
            left_when_idle = self._stop() == 0
            raise (Occupied if left_when_idle else TooCostly) from None
        finally:
            watchdog.cancel()


def _limit_cpu(seconds: float) -> None:
    """The signal has no handler, so it ends the process even inside numpy. Windows has only the watchdog."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, seconds)


def serve() -> None:
    """The sandboxed process. It ends when its parent does, or when it has long had no work."""
    requests, replies, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # A lower limit is already set, or the system has none.
            resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))
    while sys.platform == "win32" or select.select([requests], [], [], IDLE_SECONDS)[0]:
        try:
            work, args, kwargs, cpu_seconds = pickle.load(requests)
        except EOFError:
            return
        _limit_cpu(cpu_seconds)
        try:
            reply = pickle.dumps((work(*args, **kwargs), None))
        except Exception as error:
            reply = pickle.dumps((None, error.with_traceback(None)))
        _limit_cpu(0)
        try:
            replies.write(reply)
            replies.flush()
        except BrokenPipeError:
            os._exit(0)
