"""The whole exchange over HTTP, against lti1p3platform: a platform that this project did not write."""

from types import SimpleNamespace

import pytest
import requests
from bs4 import BeautifulSoup
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, PublicFormat
from flask import Flask, request
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

from grader.lms.lti import platforms
from grader.store.tables import Platform
from grader.web import background
from tests.grader.lms.lti.fakes import INSTRUCTOR, LEARNER, key, posting, serving
from tests.support.answering import HALF, hand_in
from tests.support.world import CHAIN, PASSWORD


def concrete(base, **methods):
    """The library leaves storage and pages to its user."""
    return type(base.__name__, (base,), {**dict.fromkeys(base.__abstractmethods__, lambda *_, **__: None), **methods})


def incoming():
    return SimpleNamespace(
        method=request.method,
        headers=request.headers,
        get_data=request.args.to_dict(),
        json=request.get_json(silent=True),
    )


@pytest.fixture
def platform(world, app):
    web, seen = Flask(__name__), SimpleNamespace(items=[], scores=[])
    registration = Registration()
    config = concrete(LTI1P3PlatformConfAbstract, _registration=registration)()

    @web.get("/auth")
    def auth():
        subject = request.args["login_hint"]
        render = {"render_launch_form": lambda _, data: posting(data.pop("launch_url"), data)}
        launch = concrete(LTIAdvantageMessageLaunchAbstract, **render)(incoming(), config)
        launch.set_user_data(subject, [INSTRUCTOR if subject == "teacher" else LEARNER], subject.title())
        launch.set_launch_context_claim("c1", context_title="ME 201")
        launch.set_nrps(f"{url}/members")
        if request.args["lti_message_hint"] == "pick":
            launch.set_dl(f"{url}/picked")
        else:
            launch.set_resource_link_claim("r1")
            launch.set_custom_parameters_claim(seen.items[0]["custom"])
            launch.set_ags(f"{url}/items", f"{url}/items/1")
        return launch.lti_launch()

    @web.post("/picked")
    def picked():
        seen.items += config.validate_deeplinking_resp(request.form)
        return "Added"

    @web.post("/items/1/scores")
    def score():
        keep = {"update_score": lambda _, __, score: seen.scores.append(score) or UpdateScoreStatus.CREATED}
        service = concrete(AssignmentsGradesService, **keep)(incoming(), config, f"{url}/items", f"{url}/items/1")
        return "", service.handle_resp(service.handle_update_score, line_item_id="1").code

    @web.get("/members")
    def members():
        people = [{"user_id": "teacher", "roles": [INSTRUCTOR]}, {"user_id": "ben", "roles": [LEARNER], "name": "Ben"}]
        service = concrete(
            NamesRoleProvisioningService,
            get_member_data_page=lambda _: {"content": people, "has_next": False},
            get_context_by_id=lambda _: Context("c1", "ME", "ME 201"),
        )(incoming(), config, f"{url}/members")
        return service.handle_get_members().result

    web.get("/keys", endpoint="keys")(config.get_jwks)
    web.post("/token", endpoint="token")(lambda: config.get_access_token(request.form))

    def login_url(subject, hint):
        return concrete(OIDCLoginAbstract, _lti_message_hint=hint)(None, config).prepare_preflight_url(subject)

    with serving(web) as url, serving(app, "127.0.0.1") as tool:
        private = key("independent").private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
        public = key("independent").public_key().public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo)
        registration.set_iss(url).set_client_id("torquiz").set_deployment_id("1")
        registration.set_platform_private_key(private.decode()).set_platform_public_key(public.decode())
        registration.set_oidc_login_url(f"{tool}/lti/login").set_tool_key_set_url(f"{tool}/lti/keys")
        registration.set_launch_url(f"{tool}/lti/launch").set_deeplink_launch_url(f"{tool}/lti/launch")
        urls = {f"{name}_url": f"{url}/{name}" for name in ("auth", "token", "keys")}
        values = {"name": "Independent", "issuer": url, "client_id": "torquiz", "deployments": ["1"], **urls}
        platforms.save(world.db, Platform(), values)
        seen.login_url, seen.tool = login_url, tool
        yield seen


class Visitor:
    """Follows redirects and submits forms, over real connections."""

    def __init__(self, url):
        self.http = requests.Session()
        self.http.trust_env = False
        self.page = self.http.get(url, headers={"Sec-Fetch-Dest": "document"})
        for cookie in self.http.cookies:  # As a browser does on loopback.
            cookie.secure = False
        self.submit()

    def submit(self, selector="form", **typed):
        form = BeautifulSoup(self.page.text, "html.parser").select_one(selector)
        fields = {each["name"]: each.get("value", "") for each in form.select("input[type=hidden]")}
        origin = "/".join(self.page.url.split("/")[:3])
        to = requests.compat.urljoin(self.page.url, form["action"])
        self.page = self.http.post(to, fields | typed, headers={"Origin": origin})
        assert self.page.ok, self.page.text
        return self


def test_deep_linking_launch_score_and_roster(world, platform, teacher, member_for):
    quiz = world.assignment(CHAIN)
    first = Visitor(platform.login_url("teacher", "pick")).submit(own_account="yes")
    first.submit("main form", login=world.instructor.login, password=PASSWORD).submit("main form")
    Visitor(platform.login_url("teacher", "pick")).submit(assignment=quiz.id).submit()
    assert platform.items[0]["lineItem"]["scoreMaximum"] == 2

    assert Visitor(platform.login_url("asha", "open")).submit().page.url == f"{platform.tool}/assignments/{quiz.id}"
    hand_in(world, quiz, member_for("asha"), HALF)
    background.catch_up(world.database)
    assert [(each["userId"], each["scoreGiven"], each["scoreMaximum"]) for each in platform.scores] == [("asha", 1, 2)]

    teacher.post(f"/courses/{world.course.id}/lms/1/roster")
    background.catch_up(world.database)
    assert member_for("ben").user.name == "Ben"
