"""The OpenID Connect handshake of a launch, and the ticket that an accepted launch earns."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from hashlib import sha256
from urllib.parse import urlencode

import jwt
from pydantic import ValidationError
from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from grader.errors import Refused
from grader.lms.lti import keys, platforms
from grader.lms.lti.claims import Message
from grader.store import clock, rate_limits
from grader.store.database import writing
from grader.store.rate_limits import Limit
from grader.store.tables import Launch, User

HANDSHAKE_LIFE = timedelta(minutes=10)
TICKET_LIFE = timedelta(minutes=30)
CLOCK_TOLERANCE_SECONDS = 60

_LONGEST_PARAMETER = 8000
_SPENT = "This launch has been used or has expired."


def _digest(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


@dataclass(frozen=True)
class Begun:
    launch: Launch
    proof: str
    """For the browser to keep. Unlike the state, it appears in no address."""
    auth_url: str


def begin(db: Session, asked: Mapping[str, str], redirect_uri: str, address: str) -> Begun:
    for name in ("iss", "login_hint", "target_link_uri"):
        if not asked.get(name):
            raise Refused(f"This address is for an LMS to open, and the request has no {name}.")
    if any(len(value) > _LONGEST_PARAMETER for value in asked.values()):
        raise Refused(f"The LMS sent a value of more than {_LONGEST_PARAMETER} characters.")
    deployment = asked.get("lti_deployment_id") or asked.get("deployment_id", "")
    platform = platforms.find(db, asked["iss"], asked.get("client_id", ""), deployment)
    state, nonce, proof = (secrets.token_urlsafe(24) for _ in range(3))
    launch = Launch(
        platform=platform,
        state=state,
        nonce=nonce,
        proof=_digest(proof),
        target=asked["target_link_uri"],
        storage_frame=asked.get("lti_storage_target", ""),
        expires_at=clock.now() + HANDSHAKE_LIFE,
    )
    with writing(db):
        rate_limits.spend(db, Limit(("launch", address), 10_000))
        db.add(launch)
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": redirect_uri,
        "state": state,
        "nonce": nonce,
        **{hint: asked[hint] for hint in ("login_hint", "lti_message_hint") if hint in asked},
    }
    return Begun(launch, proof, platform.auth_url + ("&" if "?" in platform.auth_url else "?") + urlencode(query))


def awaiting(db: Session, state: str) -> Launch:
    launch = db.scalar(select(Launch).filter_by(state=state, ticket=None).where(Launch.expires_at > clock.now()))
    if launch is None:
        raise Refused(_SPENT)
    return launch


def _read(db: Session, launch: Launch, id_token: str) -> Message:
    try:
        key_id = jwt.get_unverified_header(id_token).get("kid", "")
        payload = jwt.PyJWS().decode(id_token, keys.of_platform(db, launch.platform, key_id), ["RS256"])
        return Message.model_validate_json(payload)
    except (jwt.InvalidSignatureError, jwt.InvalidAlgorithmError):
        raise Refused("The launch does not bear the LMS's signature.") from None
    except (jwt.PyJWTError, RecursionError):
        raise Refused("The LMS's launch could not be read.") from None
    except ValidationError as error:
        claim = ".".join(str(step).rpartition("/")[2] for step in error.errors()[0]["loc"]) or "message"
        raise Refused(f"The launch has no valid {claim}.") from None


def _check(launch: Launch, message: Message) -> None:
    platform, now = launch.platform, clock.now().timestamp()
    clocks = "Check the clocks of the LMS and of Torquiz if this happens again."
    if message.iss != platform.issuer:
        raise Refused("The launch comes from another issuer than the one that began it.")
    if set(message.aud) != {platform.client_id} or message.azp not in (None, platform.client_id):
        raise Refused("The launch is meant for another tool.")
    oldest = now - HANDSHAKE_LIFE.total_seconds() - CLOCK_TOLERANCE_SECONDS
    if message.exp <= now - CLOCK_TOLERANCE_SECONDS or message.iat < oldest:
        raise Refused(f"The launch has expired. {clocks}")
    if max(message.iat, message.nbf) > now + CLOCK_TOLERANCE_SECONDS:
        raise Refused(f"The launch is dated in the future. {clocks}")
    if message.nonce != launch.nonce:
        raise Refused("The launch answers another request than this browser's.")
    if message.version != "1.3.0":
        raise Refused("The launch is not of LTI version 1.3.0.")
    if message.deployment not in platform.deployments:
        raise Refused(
            f"The deployment “{message.deployment}” is not registered. "
            f"Ask Torquiz's administrator to add it to {platform.name}."
        )
    # Only a resource link must repeat its target.
    if message.target != launch.target and not (message.is_picking and message.target is None):
        raise Refused("The launch is for another address than the one that the LMS first asked for.")
    if message.is_picking:
        if message.picking is None:
            raise Refused("The launch has no valid deep_linking_settings.")
    elif message.kind != "LtiResourceLinkRequest":
        raise Refused("Torquiz takes resource links and deep linking, and this launch is neither.")
    elif message.link is None:
        raise Refused("The launch has no valid resource_link.")


def accept(db: Session, launch: Launch, proof: str, id_token: str) -> str:
    """Checks the LMS's message and uses up the state and the nonce. Returns the ticket."""
    if not secrets.compare_digest(_digest(proof), launch.proof):
        raise Refused("This browser did not begin this launch, or did not keep its cookie.")
    message = _read(db, launch, id_token)
    _check(launch, message)
    ticket = secrets.token_urlsafe(24)
    claims = message.model_dump(mode="json")
    with writing(db):
        unused = update(Launch).filter_by(id=launch.id, ticket=None)
        used = unused.values(ticket=_digest(ticket), claims=claims, expires_at=clock.now() + TICKET_LIFE)
        if not db.scalar(used.returning(Launch.id)):
            raise Refused(_SPENT)
    return ticket


def message_of(launch: Launch) -> Message:
    return Message.model_validate(launch.claims, by_alias=False, by_name=True)


def with_ticket(db: Session, ticket: str) -> Launch:
    launch = db.scalar(select(Launch).filter_by(ticket=_digest(ticket)).where(Launch.expires_at > clock.now()))
    if launch is None:
        raise Refused(_SPENT)
    return launch


def spend_ticket(db: Session, launch: Launch, user: User) -> None:
    """Inside `writing`. A ticket signs someone in once."""
    unspent = update(Launch).filter_by(id=launch.id, user_id=None)
    if not db.scalar(unspent.values(user_id=user.id, expires_at=clock.now() + TICKET_LIFE).returning(Launch.id)):
        raise Refused(_SPENT)


def entered_by(db: Session, launch_id: int, user: User) -> Launch:
    launch = db.scalar(select(Launch).filter_by(id=launch_id, user_id=user.id).where(Launch.expires_at > clock.now()))
    if launch is None:
        raise Refused(f"{_SPENT} Open Torquiz from your LMS again.")
    return launch


def forget_lapsed(db: Session) -> None:
    lapsed = Launch.expires_at <= clock.now()
    if db.scalar(select(Launch.id).where(lapsed).limit(1)):
        with writing(db):
            db.execute(delete(Launch).where(lapsed))
