import io
import random
import struct
import zipfile

import pytest

from quizbank.errors import AuthorError
from quizbank.files import archives
from quizbank.files.archives import read_zip


def zipped(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def test_folders_and_clutter_are_left_out():
    files = {"week/": "", "week\\a.yaml": "a", "./b.png": "b", "__MACOSX/week/._a.yaml": "", "week/.DS_Store": ""}
    assert read_zip(zipped(files)) == {"week/a.yaml": b"a", "b.png": b"b"}


@pytest.mark.parametrize("name", ["../a", "a/../../b", "/a", "C:\\a", "..\\a"])
def test_a_path_that_leaves_the_folder_is_refused(name):
    with pytest.raises(AuthorError, match="leaves its folder"):
        read_zip(zipped({name: "x"}))


def test_limits():
    link = zipfile.ZipInfo("link")
    link.external_attr = 0o120777 << 16
    for data, reason in [
        (zipped({"a": bytes(archives.MAX_EXPANDED_BYTES + 1)}), "expands to more"),
        (zipped({str(n): "" for n in range(archives.MAX_FILES + 1)}), "more than 2000 files"),
        (bytes(archives.MAX_ZIP_BYTES + 1), "larger than"),
        (zipped({"a": "x"}, zipfile.ZIP_BZIP2), "Deflate"),
        (zipped({"a/b": "x", "a\\b": "y"}), "twice"),
        (zipped({link: "a"}), "is a link"),
        (b"plain text", "not a zip"),
    ]:
        with pytest.raises(AuthorError, match=reason):
            read_zip(data)


def test_a_member_that_understates_its_size_is_refused():
    data = zipped({"a": bytes(5_000_000)}).replace(struct.pack("<I", 5_000_000), struct.pack("<I", 10))
    with pytest.raises(AuthorError, match="damaged"):
        read_zip(data)


def test_damage_is_read_right_or_refused():
    sound, chance, refusals = zipped({"a.yaml": "text " * 40}), random.Random(1), 0
    for _ in range(1000):
        data = bytearray(sound)
        data[chance.randrange(len(data))] = chance.randrange(256)
        try:
            assert list(read_zip(bytes(data)).values()) in ([b"text " * 40], [])
        except AuthorError:
            refusals += 1
    assert refusals > 100
