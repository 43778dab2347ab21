"""Regrading as an instructor, through the pages."""

from grader.web import background


def preview(world, teacher, assignment, kind, text="", target="part:x"):
    item = assignment.items[0]
    path = f"/assignments/{assignment.id}/regrade/{item.id}/{item.versions[0]}"
    page = teacher.post(path, kind=kind, target=target, text=text, reason="Because of a slip.")
    background.catch_up(world.database)
    return page if page.status != 200 else teacher.get(page.path)


def apply(world, teacher, page):
    applying = teacher.post(f"{page.path}/apply")
    background.catch_up(world.database)
    return teacher.get(applying.path)


def regrade(world, teacher, *what, **where):
    assert "Applied" in apply(world, teacher, preview(world, teacher, *what, **where)).text
    return scores(world)


def scores(world):
    return [attempt.score for attempt in world.attempts()]
