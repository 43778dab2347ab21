import time

import pytest
from sqlalchemy import func, select

from grader.store.tables import Launch, User
from grader.web import background
from tests.grader.lms.lti.fakes import ABSENT, LTI, key
from tests.grader.lms.lti.launching import OWN_PAGE, begin, knock, launch, post_back, press
from tests.support.client import Page
from tests.support.tiers import sweep
from tests.support.world import FIXED, later


def is_signed_in(client):
    return client.get("/account").path == "/account"


def count(world, table):
    return world.db.scalar(world.fresh(select(func.count()).select_from(table)))


def test_a_launch_opens_the_assignment_with_no_sign_in(world, as_, lms):
    quiz, student = world.assignment(FIXED), as_()
    page = launch(student, lms, "asha", assignment=quiz)
    assert (page.status, page.path) == (200, f"/assignments/{quiz.id}")
    assert "Asha" in student.get("/account").text


def test_a_launch_for_a_draft_says_so(world, as_, lms):
    page = launch(as_(), lms, "asha", assignment=world.assignment(FIXED, published=False))
    assert page.path == f"/courses/{world.course.id}" and "has not been set for you yet" in page.text


@pytest.mark.parametrize(
    ("claims", "reason"),
    sweep(
        [
            ({"exp": 1_000_000_000}, "has expired"),
            ({"exp": ABSENT}, "no valid exp"),
            ({"exp": float("nan")}, "no valid exp"),
            ({"iat": 1_000_000_000}, "has expired"),
            ({"iat": 9_000_000_000}, "in the future"),
            ({"iss": "https://other.example"}, "another issuer"),
            ({"aud": "another tool"}, "another tool"),
            ({"azp": "another tool"}, "another tool"),
            ({"nonce": "made up"}, "another request"),
            ({"nonce": ABSENT}, "no valid nonce"),
            ({"sub": "a\x00b"}, "no valid sub"),
            ({"name": "\ud800"}, "no valid message"),
            ({LTI + "target_link_uri": "http://localhost/elsewhere"}, "another address"),
            ({LTI + "target_link_uri": ABSENT}, "another address"),
            ({LTI + "deployment_id": "d2"}, "“d2” is not registered"),
            ({LTI + "version": "1.1"}, "version 1.3.0"),
            ({LTI + "message_type": "LtiStartProctoring"}, "is neither"),
            ({LTI + "message_type": "LtiDeepLinkingRequest"}, "no valid deep_linking_settings"),
            ({LTI + "resource_link": {"title": "No id"}}, "no valid resource_link.id"),
            ({LTI + "resource_link": ABSENT}, "no valid resource_link"),
            ({LTI + "roles": ABSENT}, "no valid roles"),
            ({LTI + "roles": ABSENT, "roles": ["Instructor"]}, "no valid roles"),
            ({LTI + "roles": []}, "names you as none"),
            ({LTI + "context": ABSENT}, "inside a course"),
            ({LTI + "context": {"id": "unbound"}}, "not connected to Torquiz yet"),
        ],
        6,
    ),
)
def test_a_faulty_launch_is_refused_with_its_cause(world, as_, lms, claims, reason):
    page = knock(as_(), lms, "asha", claims)
    assert page.status == 403 and reason in page.text
    assert "ticket" not in page.html and count(world, User) == 1


def test_an_audience_list_must_hold_only_us(as_, lms):
    assert knock(as_(), lms, "asha", {"aud": [lms.client_id], "azp": lms.client_id}).status == 200
    assert "another tool" in knock(as_(), lms, "asha", {"aud": [lms.client_id, "x"], "azp": lms.client_id}).text


def test_a_wrongly_signed_launch_is_refused(as_, lms):
    client = as_()
    asked = begin(client, lms, "asha")
    for signer, algorithm in ((key("stranger"), "RS256"), ("s" * 32, "HS256"), (None, "none")):
        assert "does not bear the LMS's signature" in post_back(client, lms.answer(asked, signer, algorithm)).text
    for rubbish in ("x", "a.b.c", "é.é.é", "W10.W10.W10"):
        assert "could not be read" in post_back(client, {"state": asked["state"], "id_token": rubbish}).text


def test_a_replayed_launch_is_refused_even_from_the_same_browser(as_, lms):
    client = as_()
    answer = lms.answer(begin(client, lms, "asha"))
    (proof,) = [cookie for cookie in client.http._cookies.values() if cookie.path == "/lti/"]
    assert post_back(client, answer).status == 200
    client.http.set_cookie(proof.key, proof.value, path="/lti/")
    assert "has been used" in post_back(client, answer).text
    assert "another request" in post_back(client, answer | {"state": begin(client, lms, "asha")["state"]}).text


def test_a_launch_belongs_to_the_browser_that_began_it(as_, lms):
    answer = lms.answer(begin(as_(), lms, "asha"))
    assert "did not begin this launch" in post_back(as_(), answer).text
    assert "did not begin" in post_back(as_(), answer | {"proof": answer["state"]}, **OWN_PAGE).text


def test_another_site_cannot_post_a_proof_or_a_ticket(as_, lms):
    owner, visitor = as_(), as_()
    answer = lms.answer(begin(owner, lms, "asha", lti_storage_target="storage"))
    answer["proof"] = next(iter(owner.http._cookies.values())).value
    elsewhere = {"Origin": lms.url, "Sec-Fetch-Site": "cross-site"}
    assert "did not come from a Torquiz page" in post_back(visitor, answer, **elsewhere).text
    ticket = {"ticket": post_back(owner, answer, **OWN_PAGE).value("ticket")}
    for headers in (elsewhere, {"Origin": "null"}, {}):
        assert visitor.http.post("/lti/enter", data=ticket, headers=headers).status_code == 403
    assert not is_signed_in(visitor)


def test_a_ticket_signs_in_once_and_soon(as_, lms):
    student, other = as_(), as_()
    door = knock(student, lms, "asha")
    assert press(student, door).status == press(student, door).status == 200
    assert "has been used" in press(other, door).text and not is_signed_in(other)
    door = knock(other, lms, "ben")
    with later(minutes=31):
        assert "has expired" in press(other, door).text


def test_clocks_may_differ_a_little(as_, lms):
    assert knock(as_(), lms, "asha", {"iat": int(time.time()) + 5}).status == 200


def test_an_anonymous_launch_is_accepted_but_signs_nobody_in(world, as_, lms):
    page = knock(client := as_(), lms, "asha", {"sub": ABSENT, LTI + "roles": []})
    assert page.status == 200 and "Visiting as a guest" in page.text
    assert not is_signed_in(client) and count(world, User) == 1


@pytest.mark.slow
def test_launches_pile_up_neither_in_cookies_nor_in_the_database(world, as_, lms):
    client = as_()
    for _ in range(25):
        launch(client, lms, "asha")
        begin(client, lms, "asha")  # Abandoned.
    assert sum(len(cookie.key + cookie.value) for cookie in client.http._cookies.values()) < 1200
    with later(minutes=31):
        background.catch_up(world.database)
    assert count(world, Launch) == 0


def test_launching_again_leaves_the_forms_of_an_open_exam_working(as_, lms):
    launch(student := as_(), lms, "asha")
    before = student.token
    launch(student, lms, "asha")
    assert student.token == before


def test_keys_are_fetched_again_for_an_unknown_id_but_not_for_every_launch(as_, lms):
    lms.key_id = "second"
    assert "could not find" in knock(as_(), lms, "asha").text
    with later(seconds=11):
        assert knock(as_(), lms, "asha").status == knock(as_(), lms, "ben").status == 200
    assert lms.requests.count("/keys") == 2


def test_known_keys_outlast_an_outage_but_not_their_withdrawal(world, as_, lms):
    lms.interfere = lambda: ("", 503)
    with later(hours=2):
        background.catch_up(world.database)
        assert knock(as_(), lms, "asha").status == 200
    lms.interfere, lms.key_id = lambda: None, "second"
    with later(hours=4):
        background.catch_up(world.database)
        lms.key_id = "first"
        assert "could not find" in knock(as_(), lms, "asha").text


def test_only_launch_pages_may_be_framed_and_only_by_the_lms(as_, lms):
    client = as_()
    login = client.http.post("/lti/login", data=lms.login_request("asha"))
    door = knock(client, lms, "asha")
    for response in (login, door.response):
        assert response.headers["Content-Security-Policy"].endswith(f"frame-ancestors {lms.url}")
        assert all(cookie.startswith("torquiz-launch-") for cookie in response.headers.getlist("Set-Cookie"))
    assert "frame-ancestors 'none'" in press(client, door).response.headers["Content-Security-Policy"]
    assert client.http.get_cookie("torquiz").same_site == "Lax"


def test_a_faulty_login_request_names_the_cause(as_, lms):
    client, asked = as_(), lms.login_request("asha")
    assert "has no iss" in client.get("/lti/login").text
    assert "for an LMS to open" in client.get("/lti/launch").text
    assert "its client ID is “<b>”" in client.get("/lti/login", **asked | {"client_id": "<b>"}).text
    assert "more than 8000" in client.get("/lti/login", **asked | {"login_hint": "x" * 9000}).text
    assert client.get("/lti/login", **asked | {"client_id": ""}).status == 200
    assert "login_required" in Page(client.http.post("/lti/launch", data={"error": "login_required"})).text
