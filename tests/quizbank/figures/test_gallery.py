"""The gallery's examples and the manual's are sound questions whose labels a browser finds clear."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.drawing.geometry import contains
from quizbank.drawing.kit import SYMBOLS
from quizbank.editing import gallery
from tests.quizbank.drawing.test_layout import extremes
from tests.quizbank.figures.drawn import all_drawings, outlines

MANUAL = (Path(__file__).parents[3] / "docs" / "authors" / "sketches.md").read_text(encoding="utf-8")
LINES_THROUGH_LABELS = """() => [...document.querySelectorAll('svg')].flatMap(svg => {
  const lines = [...svg.querySelectorAll('path[stroke]')];
  return [...svg.querySelectorAll('text')].filter(text => {
    const {x, y, width, height} = text.getBBox();
    for (let across = 1; across < width - 1; across += 2)
      for (let down = 3; down < height - 2; down += 2)
        if (lines.some(line => line.isPointInStroke(new DOMPoint(x + across, y + down)))) return true;
    return false;
  }).map(text => text.textContent);
})"""

each_example = pytest.mark.parametrize("name", gallery.sources())


def example(name):
    return quizbank.parse(gallery.sources()[name], name)


@pytest.mark.slow
@each_example
def test_an_example_passes_the_audit(name):
    # They are kept short, so some have fewer variants than a large class needs.
    assert [str(each) for each in audit(example(name), is_right).findings if "Few variants" not in each.problem] == []


@each_example
def test_labels_are_clear_at_the_extremes_of_an_examples_ranges(faults_in, name):
    assert faults_in(extremes(example(name))) == {}


def test_no_line_runs_through_a_label(browser):
    page = browser.new_page()
    page.set_content("".join(d.svg for name in gallery.sources() for d in all_drawings(example(name).draw(1))))
    assert page.evaluate(LINES_THROUGH_LABELS) == []
    page.set_content('<svg><path d="M0 25H99" stroke="red" stroke-width="2"/><text x="9" y="30">struck</text></svg>')
    assert page.evaluate(LINES_THROUGH_LABELS) == ["struck"]
    page.close()


def test_the_name_of_a_narrow_field_of_the_phase_diagram_stands_inside_it():
    (drawing,) = all_drawings(example("phase-diagram").draw(1))
    texts = {"".join(each.itertext()): each for each in ElementTree.fromstring(drawing.svg).findall(".//{*}text")}
    (name,) = (each for words, each in texts.items() if words.endswith("+ L"))
    lead, eutectic, _, _, solubility, _ = next(line for line in outlines(drawing) if line[2:] and line[0] == line[-1])
    assert contains([lead, eutectic, solubility], complex(float(name.get("x")), float(name.get("y"))))


def test_the_manuals_examples_are_the_gallerys():
    blocks = re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)
    assert len(blocks) >= 3
    assert [block for block in blocks if not any(block in source for source in gallery.sources().values())] == []


def test_the_manual_lists_every_symbol_with_its_fields():
    listed = {}
    for names, fields in re.findall(r"^\| (`[\w`, ]+`) \|[^|\n]*\|([^|\n]*)\|[^|\n]*\|$", MANUAL, re.MULTILINE):
        written = (set(re.findall(r"`(\w+)`", fields)), set(re.findall(r"\*\*`(\w+)`", fields)))
        listed |= dict.fromkeys(re.findall(r"\w+", names), written)
    assert listed == {name: ({*each.fields} - {"label"}, {*each.needs} - {"label"}) for name, each in SYMBOLS.items()}


def test_every_symbol_is_in_an_example():
    assert SYMBOLS.keys() - set(re.findall(r"- \{(\w+):", "".join(gallery.sources().values()))) == set()
