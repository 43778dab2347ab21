"""LMSs for tests, on loopback. Their rules are those read in Canvas's and Moodle's source; neither was run."""

import json
import secrets
import threading
from contextlib import contextmanager
from datetime import datetime
from functools import cache
from urllib.parse import urlencode

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from flask import Flask, abort, render_template_string, request
from jwt.algorithms import RSAAlgorithm
from werkzeug.serving import WSGIRequestHandler, make_server

from grader.store import clock

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DL = "https://purl.imsglobal.org/spec/lti-dl/claim/"
AGS = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
LEARNER, INSTRUCTOR = f"{ROLE}#Learner", f"{ROLE}#Instructor"
CANVAS_OPTIONS = "https://canvas.instructure.com/lti/submission"
ABSENT = object()

_POSTING = """<form method="post" action="{{ to }}">{% for name, value in fields.items() %}
<input type="hidden" name="{{ name }}" value="{{ value }}">{% endfor %}</form>
<script>document.forms[0].submit()</script>"""
_STORAGE = """<script>const kept = {};
addEventListener("message", ({data, origin, source}) => {
  if (data.subject === "lti.put_data") kept[origin + data.key] = data.value;
  source.postMessage({...data, subject: data.subject + ".response", value: kept[origin + data.key]}, origin);
});</script>"""
_COURSE_PAGE = """<!doctype html><iframe name="storage" src="/storage" hidden
  onload="document.querySelector('#tool').src = '/start' + location.search"></iframe>
<iframe id="tool" width="800" height="600"></iframe>"""


@cache
def key(_name):
    return rsa.generate_private_key(65537, 2048)


class _Quiet(WSGIRequestHandler):
    def log(self, *_):
        pass


@contextmanager
def serving(app, host="localhost"):
    server = make_server("127.0.0.1", 0, app, threaded=True, request_handler=_Quiet)
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield f"http://{host}:{server.port}"
    finally:
        server.shutdown()
        server.server_close()


def posting(to, fields):
    return render_template_string(_POSTING, to=to, fields=fields)


class Lms:
    """`people` is the course's roster, by subject. `cells` is its gradebook, as shares of the maximum."""

    query = ""

    def __init__(self):
        self.url = self.tool_url = ""
        self.tool_keys = None
        self.client_id, self.key_id = f"client-{secrets.token_hex(4)}", "first"
        self.people, self.cells, self.stamps, self.tokens, self.hints = {}, {}, {}, {}, {}
        self.posts, self.requests, self.picked, self.audiences = [], [], [], []
        self.published = True
        self.interfere = lambda: None
        self.app = app = Flask(__name__)
        app.before_request(lambda: self.requests.append(request.path) or self.interfere())
        app.get("/keys", endpoint="keys")(self._keys)
        app.get("/auth")(self._auth)
        app.post("/token")(self._token)
        app.post("/items/<item>/scores")(self._score)
        app.get("/Members")(self._members)
        app.post("/picked")(self._picked)
        app.get("/course", endpoint="course")(lambda: _COURSE_PAGE)
        app.get("/storage", endpoint="storage")(lambda: _STORAGE)
        app.get("/start", endpoint="start")(lambda: posting(f"{self.tool_url}/lti/login", request.args))

    @property
    def issuer(self):
        return self.url

    @property
    def registration(self):
        urls = {f"{name}_url": f"{self.url}/{name}" for name in ("auth", "token", "keys")}
        return {"name": self.name, "issuer": self.issuer, "client_id": self.client_id, "deployments": ["d1"], **urls}

    def enrol(self, subject, role=LEARNER, **details):
        self.people[subject] = {"user_id": subject, "roles": [role], "name": subject.title(), **details}

    def login_request(self, subject, claims=None, *, assignment=None, link="link-1", picking=False, **parameters):
        """What the LMS sends to the tool's login address. `claims` replace those of the launch that follows."""
        if subject not in self.people:
            self.enrol(subject)
        person, target = self.people[subject], f"{self.tool_url}/lti/launch"
        usual = {
            "iss": self.issuer,
            "aud": self.client_id,
            "sub": subject,
            "name": person["name"],
            LTI + "version": "1.3.0",
            LTI + "deployment_id": "d1",
            LTI + "target_link_uri": target,
            LTI + "roles": person["roles"],
            LTI + "context": {"id": "course-1", "title": "ME 201"},
            NRPS: {"context_memberships_url": f"{self.url}/Members"},
            "https://example.org/unknown": {"is": "ignored"},
        }
        if picking:
            settings = {"deep_link_return_url": f"{self.url}/picked", "accept_types": ["ltiResourceLink"], "data": "é1"}
            usual |= {LTI + "message_type": "LtiDeepLinkingRequest", DL + "deep_linking_settings": settings}
        else:
            usual |= {
                LTI + "message_type": "LtiResourceLinkRequest",
                LTI + "resource_link": {"id": link, "title": "Week 1"},
                LTI + "custom": {"torquiz_assignment": str(assignment.id)} if assignment else [],
                AGS: {"lineitem": f"{self.url}/items/{link}{self.query}"},
            }
        self.hints[hint := secrets.token_urlsafe() + "+/ &="] = usual | (claims or {})
        asked = {"iss": self.issuer, "client_id": self.client_id, "login_hint": subject, "lti_message_hint": hint}
        return {**asked, "target_link_uri": target, **parameters}

    def page(self, *who, path="course", **how):
        return f"{self.url}/{path}?{urlencode(self.login_request(*who, **how))}"

    def answer(self, asked, signer=None, algorithm="RS256"):
        """The form that the LMS has the browser post back."""
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        assert fixed.items() <= dict(asked).items() and asked["redirect_uri"] == f"{self.tool_url}/lti/launch"
        now = int(clock.now().timestamp())
        claims = {"nonce": asked["nonce"], "iat": now, "exp": now + 60} | self.hints[asked["lti_message_hint"]]
        payload = json.dumps({name: value for name, value in claims.items() if value is not ABSENT}).encode()
        signer = None if algorithm == "none" else signer or key(self.key_id)
        return {
            "state": asked["state"],
            "id_token": jwt.PyJWS().encode(payload, signer, algorithm, {"kid": self.key_id}),
        }

    def _auth(self):
        return posting(request.args["redirect_uri"], self.answer(request.args.to_dict()))

    def _keys(self):
        return {"keys": [{**RSAAlgorithm.to_jwk(key(self.key_id).public_key(), as_dict=True), "kid": self.key_id}]}

    def _from_tool(self, token):
        try:
            signer = jwt.PyJWKSet.from_dict(self.tool_keys())[jwt.get_unverified_header(token)["kid"]]
            claims = jwt.decode(token, signer, options=dict.fromkeys(("verify_aud", "verify_iat", "verify_exp"), False))
        except (KeyError, jwt.PyJWTError):
            abort(400)
        assert claims["iat"] <= clock.now().timestamp() < claims["exp"]
        return claims

    def _picked(self):
        self.picked.append(self._from_tool(request.form["JWT"]))
        return "<p>The link is added.</p>"

    def _token(self):
        claims = self._from_tool(request.form["client_assertion"])
        assert request.form["grant_type"] == "client_credentials" and claims["iss"] == claims["sub"] and claims["jti"]
        assert request.form["client_assertion_type"] == "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
        self.audiences.append(claims["aud"])
        if self.name == "Canvas" and claims["aud"] != f"{self.url}/token":
            return {"error": "invalid_request"}, 400
        self.tokens[token := secrets.token_urlsafe()] = claims["sub"], request.form["scope"]
        return {"access_token": token, "token_type": "Bearer", "expires_in": 3600}

    def _client(self, scope):
        client, granted = self.tokens.get(request.authorization.token) or abort(401)
        return client if granted.endswith(scope) else abort(401)

    def _score(self, item):
        client, score = self._client("lti-ags/scope/score"), request.get_json(force=True)
        self.posts.append({**score, "client": client, "item": item})
        assert score["activityProgress"] in ("Initialized", "Started", "InProgress", "Submitted", "Completed")
        cell, stamp = (item, score["userId"]), datetime.fromisoformat(score["timestamp"])
        if refusal := self._refusal(score, stamp, self.stamps.get(cell)):
            return refusal
        self.stamps[cell] = stamp
        is_kept = "scoreGiven" in score and score["gradingProgress"] in self.kept_for
        self.cells[cell] = score["scoreGiven"] / score["scoreMaximum"] if is_kept else None
        return {"resultUrl": f"{self.url}/results/1"}

    def _members(self):
        self._client("lti-nrps/scope/contextmembership.readonly")
        assert request.headers["Accept"] == "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
        start, people = request.args.get("From", 0, int), list(self.people.values())
        end = start + self.page_size
        more = {"Link": self.link_header.format(f"{self.url}/Members?From={end}")} if end < len(people) else {}
        return {"members": people[start:end]}, more

    def cell(self, subject, link="link-1"):
        return self.cells.get((link, subject))


class Canvas(Lms):
    name, page_size, kept_for = "Canvas", 50, ("FullyGraded", "PendingManual")
    link_header = '<{0}0>; rel="last",<{0}>; rel="next"'

    def _refusal(self, score, stamp, last):
        if not self.published:
            return {"errors": {"message": "This course is not published"}}, 422
        if LEARNER not in self.people.get(score["userId"], {}).get("roles", []):
            return {"errors": {"message": "User not found in course or is not a student"}}, 422
        if last and stamp < last:
            return {"errors": {"message": "The timestamp is too old"}}, 400
        if "scoreGiven" in score and (score["scoreGiven"] < 0 or not score.get("scoreMaximum")):
            return {"errors": {"message": "The score or its maximum is not valid"}}, 422
        return None


class Moodle(Lms):
    name, page_size, kept_for, query = "Moodle", 10**6, ("FullyGraded",), "?type_id=3"

    def _refusal(self, score, stamp, last):
        is_typed = request.content_type == "application/vnd.ims.lis.v1.score+json"
        if not is_typed or request.args.get("type_id") != "3" or score["userId"] not in self.people:
            return "", 400
        if "scoreGiven" in score and "scoreMaximum" not in score:
            return "", 400
        if last and int(stamp.timestamp()) <= int(last.timestamp()):
            return "", 409
        return None
