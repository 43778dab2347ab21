"""Uploads class lists, as an instructor would."""

from urllib.parse import urlsplit

from tests.grader.courses.people.rosters.files import attached, downloaded, records


class Teacher:
    def __init__(self, client, course):
        self.client, self.base = client, f"/courses/{course.id}"

    def preview(self, content):
        return self.client.post(f"{self.base}/class-list", file=attached(content))

    def apply(self, preview, **more):
        fields = {name: preview.value(name) for name in ("carried", "shown")}
        return self.client.post(f"{self.base}/class-list", fields, **more)

    def upload(self, content, **more):
        return self.apply(self.preview(content), **more)

    def reissue(self, edition=None):
        path = f"{self.base}/sign-in-links"
        return self.client.post(path, edition=edition or self.client.get(path).value("edition"))


def links_on(page):
    return {row["Name"]: urlsplit(row["Link"]).path for row in records(downloaded(page))}
