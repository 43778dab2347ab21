"""An invented LMS, with a throwaway key."""

from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from grader.store import clock
from tests.releases.using import LMS, soup

_SPEC = "https://purl.imsglobal.org/spec"
_TARGET = "http://localhost/lti/launch"

REGISTRATION = {"name": "Invented LMS", "issuer": LMS, "client_id": "torquiz", "deployments": "d1"} | {
    f"{name}_url": f"{LMS}/{name}" for name in ("auth", "token", "keys")
}
LOGIN = {"iss": LMS, "client_id": "torquiz", "login_hint": "someone", "target_link_uri": _TARGET}


def _roles(subject):
    return ["http://purl.imsglobal.org/vocab/lis/v2/membership#" + ("Instructor" if subject == "meera" else "Learner")]


class Lms:
    def __init__(self):
        self._key = rsa.generate_private_key(65537, 2048)
        public = RSAAlgorithm.to_jwk(self._key.public_key(), as_dict=True)
        people = ("meera", "ravi", "lena", "omar")
        self.answers = {
            "/keys": {"keys": [{**public, "kid": "throwaway"}]},
            "/token": {"access_token": "throwaway", "token_type": "Bearer", "expires_in": 3600},
            "/item/scores": {},
            "/members": {
                "members": [{"user_id": s, "roles": _roles(s), "name": f"{s.title()} Invented"} for s in people]
            },
        }

    def begin(self, browser, subject, *, course="me201", picking=False):
        """The form that completes a launch."""
        handshake = soup(browser.post("/lti/login", LOGIN)).select_one("#login")
        asked = dict(parse_qsl(urlsplit(handshake["data-next"]).query))
        now = int(clock.now().timestamp())
        claims = {"iss": LMS, "aud": "torquiz", "sub": subject, "name": f"{subject.title()} Invented"}
        claims |= {"nonce": asked["nonce"], "iat": now, "exp": now + 600}
        claims[f"{_SPEC}/lti-nrps/claim/namesroleservice"] = {"context_memberships_url": f"{LMS}/members"}
        core = {"version": "1.3.0", "deployment_id": "d1", "target_link_uri": _TARGET, "roles": _roles(subject)}
        core["context"] = {"id": course, "title": course.upper()}
        if picking:
            core["message_type"] = "LtiDeepLinkingRequest"
            settings = {"deep_link_return_url": f"{LMS}/picked", "accept_types": ["ltiResourceLink"]}
            claims[f"{_SPEC}/lti-dl/claim/deep_linking_settings"] = settings
        else:
            core |= {"message_type": "LtiResourceLinkRequest", "resource_link": {"id": "link", "title": "Week 1"}}
            claims[f"{_SPEC}/lti-ags/claim/endpoint"] = {"lineitem": f"{LMS}/item"}
        claims |= {f"{_SPEC}/lti/claim/{name}": value for name, value in core.items()}
        token = jwt.encode(claims, self._key, "RS256", {"kid": "throwaway"})
        return {"state": asked["state"], "id_token": token, "proof": handshake["data-proof"]}

    def ticket(self, browser, subject, **how):
        page = browser.post("/lti/launch", self.begin(browser, subject, **how))
        return {"ticket": soup(page).select_one("[name=ticket]")["value"]}
