import json

import pytest

from grader.lms.lti import platforms, transport
from tests.grader.lms.lti.launching import begin


@pytest.fixture
def admin(world, as_):
    return as_(world.user("Admin", is_admin=True))


def typed(lms, **changes):
    return lms.registration | {"deployments": " d1, d2 ", **changes}


def test_an_administrator_registers_edits_and_removes_an_lms(world, as_, admin, teacher, start_lms):
    lms = start_lms()
    assert teacher.get("/admin/lms").status == teacher.post("/admin/lms", typed(lms)).status == 403
    page = admin.post("/admin/lms", typed(lms))
    assert "fetched its public keys" in page.text and begin(as_(), lms, "asha")["client_id"] == lms.client_id
    (platform,) = platforms.every(world.db)
    assert admin.get(f"/admin/lms/{platform.id}").value("deployments") == "d1 d2"
    assert "could not be fetched" in admin.post(f"/admin/lms/{platform.id}", typed(lms, keys_url=f"{lms.url}/no")).text
    assert world.fresh(platform).keys == {}
    admin.post(f"/admin/lms/{platform.id}/remove")
    assert "not registered" in as_().get("/lti/login", **lms.login_request("asha")).text


def test_the_page_shows_what_to_paste_and_only_the_public_key(as_, admin):
    page, (public,) = admin.get("/admin/lms"), as_().http.get("/lti/keys").json["keys"]
    shown = [each["value"] for each in page.soup.select("input[readonly]")]
    assert shown[:3] == [f"http://localhost/lti/{name}" for name in ("login", "launch", "keys")]
    assert json.loads(shown[3]) == public and set(public) == {"kty", "n", "e", "kid", "alg", "use"}
    assert json.loads(page.soup.select_one("#our-canvas").text)["public_jwk_url"] == shown[2]
    assert "BEGIN PUBLIC KEY" in page.text and "PRIVATE" not in page.html
    admin.post("/admin/lms/key")
    assert as_().http.get("/lti/keys").json["keys"][0]["n"] != public["n"]


def test_a_faulty_registration_names_the_cause_and_keeps_what_was_typed(admin, registered):
    for changes, reason in (
        ({"token_url": "lms.example/token"}, "begins with https://"),
        ({"sites": "https://a.example b;c"}, "“b;c” is not"),
        ({"deployments": ","}, "Fill this in"),
        ({}, "already has this issuer and client ID"),
        ({"client_id": "other", "keys_url": "http://localhost:1/keys"}, "need different issuers"),
    ):
        page = admin.post("/admin/lms", typed(registered, **changes))
        assert page.status == 422 and reason in page.text and page.value("issuer") == registered.issuer


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("https://LMS.example:443/a?b", "https://lms.example"),
        ("https://lms.example:8443", "https://lms.example:8443"),
        ("http://lms.example/", None),
        ("https://lms.example@other.example/", None),
        ("https://other.example\\@lms.example/", None),
        ("https://lms.example; script-src *", None),
        ("https://lms.example/\n", None),
        ("https://lms.example:99999/", None),
    ],
)
def test_an_address_has_one_clear_origin_or_none(url, origin):
    assert transport.origin(url) == origin
