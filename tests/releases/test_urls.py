"""Every URL of a release keeps answering."""

from tests.releases.using import add_settings


def _is_as_good(now, then):
    return (
        now["status"] in (then["status"], 200)
        and now["type"] == then["type"]
        and set(now["fields"]) >= set(then["fields"])
        and now["asks_to_sign_in"] <= then["asks_to_sign_in"]
    )


def test_every_url_answers_the_request_that_it_answered_then(release, upgrade, old_file):
    """A redirect to a page's new address will do. Requests rest on earlier ones, so mend the first fault first."""
    add_settings(old_file, release["term"]["demo_settings"])
    visits = release["urls"]
    answers = zip(visits, upgrade().tour(visits, release.moment), strict=True)
    assert [(v["method"], v["url"], now) for v, now in answers if not _is_as_good(now, v["answer"])] == []
