import pytest

from grader.marking.markers import MARKERS
from quizbank.parts import PART_TYPES


def test_each_type_has_a_marker():
    assert MARKERS.keys() == PART_TYPES.keys()


@pytest.mark.parametrize("name", PART_TYPES)
def test_each_type_has_a_template_with_the_three_macros(app, name):
    assert {"on_screen", "on_paper", "in_editor"} <= set(dir(app.jinja_env.get_template(f"parts/{name}.html").module))
