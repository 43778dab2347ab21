import os
import re
from pathlib import Path

import pytest

from tests.browser.screens import DESKTOP, PHONE
from tests.support.world import PASSWORD

LAID_OUT = """async () => {
  const frame = () => new Promise(requestAnimationFrame);
  await frame();
  await document.fonts.ready;
  await frame();
  await frame(); // Resize observers run after a frame's callbacks.
}"""
# The contrast rule is most of axe's time. It never fails a lone character or text in a drawing: for those it
# can only ask for a person to look. So the thousands of them in maths and figures are left out of that one rule.
CONTRAST_WHERE_IT_CAN_FAIL = """;
for (const token of document.querySelectorAll("math *")) {
  token.toggleAttribute("data-lone-character", token.textContent.length === 1);
}
axe.configure({rules: [{id: "color-contrast", selector: ":not([data-lone-character], svg *)"}]});
"""


@pytest.fixture
def visit(browser, server):
    """`visit(someone)` is a page in a browser of their own, signed in. A script error or an outside request fails."""
    contexts, faults = [], []

    def watch(page):
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))

    def open_page(someone=None, **options):
        context = browser.new_context(base_url=server.url, **{"viewport": DESKTOP, **options})
        contexts.append(context)
        context.set_default_timeout(60_000)
        context.on("page", watch)
        context.on("request", lambda r: r.url.startswith((server.url, "data:", "blob:")) or faults.append(r.url))
        page = context.new_page()
        if someone:
            page.goto("/sign-in")
            page.get_by_label("Email or user name").fill(getattr(someone, "user", someone).login)
            page.get_by_label("Password").fill(PASSWORD)
            page.get_by_role("button", name="Sign in").click()
            page.wait_for_url("/")
        return page

    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def inspect_page():
    """Checks a page with axe and for sideways scrolling: on a phone in the dark, then on a desktop in the light.

    With TORQUIZ_SCREENSHOTS naming a folder, it saves a picture of each there.
    """
    from axe_playwright_python.sync_playwright import Axe

    axe = Axe(Axe().axe_script + CONTRAST_WHERE_IT_CAN_FAIL)
    rules = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]}

    def inspect(page, name=""):
        page.wait_for_load_state()
        for size, scheme in ((PHONE, "dark"), (DESKTOP, "light")):
            page.set_viewport_size(size)
            page.emulate_media(color_scheme=scheme)
            page.evaluate(LAID_OUT)
            if folder := os.environ.get("TORQUIZ_SCREENSHOTS"):
                label = re.sub(r"\W+", "-", name or page.title().removesuffix(" · Torquiz")).lower()
                page.screenshot(path=Path(folder) / f"{label}-{size['width']}.png", full_page=True)
            results = axe.run(page, options={**rules, "resultTypes": ["violations"]})
            assert not results.violations_count, f"{page.url}\n{results.generate_report()}"
            assert page.evaluate("document.documentElement.scrollWidth") <= size["width"], page.url

    return inspect
