import os
import shutil
from pathlib import Path

import pytest

# Chromium otherwise calls home, which a test must not.
QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("TORQUIZ_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"Nothing may be skipped here. {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import Error, sync_playwright

    names = [os.environ.get("TORQUIZ_CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if not path:
        pytest.skip("No Chromium found. Install it, or name it in TORQUIZ_CHROMIUM.")
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=path, args=QUIET_CHROMIUM)
        except Error as error:
            pytest.skip(f"Chromium does not start: {error}")
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def samples():
    """The folder of other systems' files, which this project does not ship."""
    if not os.environ.get("TORQUIZ_SAMPLES"):
        pytest.skip("TORQUIZ_SAMPLES does not name the folder of sample files.")
    return Path(os.environ["TORQUIZ_SAMPLES"])
