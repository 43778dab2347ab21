"""Images that authors attach."""

import base64

import pytest

import quizbank
from quizbank.display.statement import statement
from quizbank.files.images import MAX_IMAGE_BYTES
from tests.support.making import HEADER

PNG = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><script>top.ran = true</script></svg>'


def load(folder, text, files=None):
    for name, content in (files or {}).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)
    body = f"text: |\n  First.\n  {text}\ngiven: {{d: 40 mm, which: {{choose: [a, b]}}}}\nparts: {{x: {{answer: '1'}}}}"
    (folder / "q.yaml").write_text(HEADER + body, encoding="utf-8")
    return quizbank.load(folder / "q.yaml")


def text_of(question):
    return statement(question.draw(1)).text


@pytest.mark.parametrize("name", ["a.png", "art/a.png", "my shaft.png", "wellé.png", "./a.png", "50%.png"])
def test_an_image_is_embedded_with_its_description(tmp_path, name):
    text = text_of(load(tmp_path, f'![A [[d]] "shaft"](<{name}>)', {name: PNG}))
    source = f"data:image/png;base64,{base64.b64encode(PNG).decode()}"
    assert f'<img src="{source}" alt="A 40 mm &quot;shaft&quot;">' in text.__html__()
    assert str(text) == 'First. [Image: A 40 mm "shaft"]'


def test_a_description_is_plain_words(tmp_path):
    text = text_of(load(tmp_path, r"![The *peak* $\tau$ at $d = [[d]]$](a.png)", {"a.png": PNG}))
    assert 'alt="The peak τ at d = 40 mm"' in text.__html__()


def test_images_travel_with_a_stored_question(tmp_path):
    loaded = load(tmp_path, "![A shaft](a.png)", {"a.png": PNG})
    assert text_of(quizbank.parse(loaded.source, images=loaded.images)).__html__() == text_of(loaded).__html__()
    with pytest.raises(quizbank.QuestionError, match="No image called"):
        quizbank.parse(loaded.source)


def test_an_svg_with_a_long_preamble_is_an_image(tmp_path):
    preamble = b'<?xml version="1.0"?>\n<!-- ' + b"Licence. " * 400 + b"-->\n<!DOCTYPE svg>\n"
    assert load(tmp_path, "![A](a.svg)", {"a.svg": preamble + SVG}).images["a.svg"].startswith("data:image/svg+xml")


@pytest.mark.parametrize(
    ("text", "content", "says"),
    [
        ("![](a.png)", PNG, "has no description"),
        ("![A](b.png)", PNG, "There is no image 'b.png'"),
        ("![A](../outside.png)", PNG, "There is no image"),
        ("![A](link.png)", PNG, "There is no image"),
        ("![A](https://example.invalid/a.png)", PNG, "There is no image"),
        ("![A](a.png)", b"words", "is not a PNG"),
        ("![A](a.png)", b"<html><body><svg ></svg></body></html>", "is not a PNG"),
        ("![A](a.png)", b'<svg width="7"></svg>', "xmlns"),
        pytest.param("![A](a.png)", PNG + bytes(MAX_IMAGE_BYTES), "Shrink it", id="large"),
        ("![A $\\nosuch$](a.png)", PNG, "does not typeset"),
    ],
)
def test_a_bad_image_is_refused_with_its_line(tmp_path, text, content, says):
    (tmp_path / "outside.png").write_bytes(PNG)
    (tmp_path / "bank").mkdir()
    (tmp_path / "bank/link.png").symlink_to(tmp_path / "outside.png")
    with pytest.raises(quizbank.QuestionError, match=says) as caught:
        load(tmp_path / "bank", text, {"a.png": content})
    assert caught.value.line == 6


def test_a_browser_shows_them_and_runs_no_script(tmp_path, browser):
    page = browser.new_page()
    page.set_content(text_of(load(tmp_path, "![A](a.png) ![B](b.svg)", {"a.png": PNG, "b.svg": SVG})).__html__())
    assert page.evaluate("[[...document.images].map(image => image.naturalWidth), !!window.ran]") == [[1, 7], False]
    page.close()
