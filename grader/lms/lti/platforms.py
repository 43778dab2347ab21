"""Registrations of LMSs, and which sites each covers."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.errors import Refused
from grader.lms.lti.transport import LmsError, origin
from grader.store.database import writing
from grader.store.tables import Platform


def every(db: Session) -> Sequence[Platform]:
    return db.scalars(select(Platform).order_by(Platform.name)).all()


def find(db: Session, issuer: str, client_id: str, deployment: str) -> Platform:
    """An LMS need not say its client id or deployment before the launch."""
    found = [p for p in db.scalars(select(Platform).filter_by(issuer=issuer)) if client_id in ("", p.client_id)]
    if len(found) > 1:
        found = [platform for platform in found if deployment in platform.deployments]
    if len(found) != 1:
        raise Refused(
            "This LMS is not registered with Torquiz. Tell Torquiz's administrator that its issuer is "
            f"“{issuer[:200]}” and its client ID is “{client_id[:200] or 'not sent'}”."
        )
    return found[0]


def sites(platform: Platform) -> list[str]:
    """The origins that may frame a launch or be sent a token."""
    named = (platform.issuer, platform.auth_url, platform.token_url, *platform.sites)
    return sorted({site for site in map(origin, named) if site})


def check_covers(platform: Platform, url: str) -> None:
    if not (site := origin(url)):
        raise LmsError("The LMS gave an address that is not https.")
    if site not in sites(platform):
        raise LmsError(f"The LMS named {site}, which is not among its sites. Torquiz's administrator can add it.")


def save(db: Session, platform: Platform, values: Mapping[str, Any]) -> None:
    with writing(db):
        for other in db.scalars(select(Platform).filter_by(issuer=values["issuer"])):
            if other is platform:
                continue
            if other.client_id == values["client_id"]:
                raise Refused(f"{other.name} already has this issuer and client ID. Add the deployment ID to it.")
            # Accounts go by issuer, so a second site with this one's name could sign in as its users.
            if origin(other.keys_url) != origin(values["keys_url"]):
                raise Refused(
                    f"{other.name} has this issuer, but keeps its public keys on another site. "
                    "Two different LMSs need different issuers."
                )
        if platform.keys_url != values["keys_url"]:
            platform.keys, platform.keys_asked_at = {}, None
        for name, value in values.items():
            setattr(platform, name, value)
        db.add(platform)


def remove(db: Session, platform: Platform) -> None:
    """Accounts and their work stay, and are found again if the same issuer is registered."""
    with writing(db):
        db.delete(platform)
