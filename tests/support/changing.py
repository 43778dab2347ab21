"""An instructor who changes things through the pages."""

from zoneinfo import ZoneInfo

from grader.web import background


class Desk:
    def __init__(self, world, client):
        self.world = world
        self.client = client

    def typed(self, moment):
        return f"{moment.astimezone(ZoneInfo(self.world.course.time_zone)):%Y-%m-%dT%H:%M}"

    def _settled(self, page):
        background.catch_up(self.world.database)
        self.world.fresh(None)
        return self.client.get(page.path) if page.path.startswith("/changes/") and page.status == 200 else page

    def edit(self, path, holding, **edits):
        """Opens a form, edits some boxes and saves. None unticks a box."""
        sent = self.client.get(path).fields(holding) | edits
        return self._settled(self.client.post(path, {name: text for name, text in sent.items() if text is not None}))

    def settings(self, assignment, **edits):
        return self.edit(f"/assignments/{assignment.id}/settings", "title", **edits)

    def allow(self, assignment, member, **edits):
        return self.edit(f"/assignments/{assignment.id}/allowances/{member.id}", "reason", **edits)

    def post(self, path, **fields):
        return self._settled(self.client.post(path, fields))

    def apply(self, preview):
        return self.post(f"{preview.path}/apply", preview=preview.value("preview"))

    def undo_last(self):
        log = self.client.get(f"/courses/{self.world.course.id}/log")
        return self.post(log.soup.select_one("td a[href^='/changes/']")["href"] + "/undo", reason="A slip.")


def consequences(preview):
    """The sentences at the top of a preview."""
    assert "Nothing has changed yet" in preview.text, preview.text
    return [
        " ".join(each.text.split()).partition(". ")[0].rstrip(".") for each in preview.soup.select(".consequences li")
    ]
