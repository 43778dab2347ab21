import pytest

from tests.quizbank.figures.drawn import all_drawings

PHONE_COLUMN = 328
MEASURE = """() => [...document.querySelectorAll('svg')].map(svg => {
  const faults = [], view = svg.viewBox.baseVal;
  const inView = b => b.x >= view.x && b.y >= view.y
    && b.x + b.width <= view.x + view.width && b.y + b.height <= view.y + view.height;
  const texts = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBBox()]);
  texts.forEach(([words, a], index) => {
    if (!inView(a)) faults.push(`${words} leaves the view`);
    for (const [other, b] of texts.slice(0, index)) {
      const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
      const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
      // Lines of one block touch, and their boxes are rounded to whole pixels.
      if (across > 0 && down > 1.5) faults.push(`${words} meets ${other}`);
    }
  });
  if (![...svg.querySelectorAll('path')].every(path => inView(path.getBBox()))) faults.push('a line leaves the view');
  const size = parseFloat(getComputedStyle(svg.querySelector('g')).fontSize);
  const shown = size * svg.getBoundingClientRect().width / view.width;
  if (shown < 11) faults.push(`text is ${shown} px`);
  return faults;
})"""


@pytest.fixture(scope="module")
def faults_in(browser):
    """`faults_in(variants)` is what is wrong with their drawings' labels, as a real browser measures them."""
    page = browser.new_page()

    def measure(variants, drawings=()):
        named = {d: f"{variant!r}: {d.description}" for variant in variants for d in all_drawings(variant)}
        named |= {drawing: drawing.description for drawing in drawings}
        style = f"<style>figure {{margin: 0; width: {PHONE_COLUMN}px}} svg {{max-width: 100%; height: auto}}</style>"
        page.set_content(style + "".join(drawing.__html__() for drawing in named))
        return {name: faults for name, faults in zip(named.values(), page.evaluate(MEASURE), strict=True) if faults}

    yield measure
    page.close()
