"""Picking an assignment from inside the LMS."""

import secrets
from typing import Any

from sqlalchemy.orm import Session

from grader.courses import grades
from grader.courses.people import enrolment
from grader.errors import Refused
from grader.lms.lti import arrivals, bindings, identities, keys, launches, platforms
from grader.lms.lti.claims import ASSIGNMENT_PARAMETER, DEEP_LINKING, LTI, Picking
from grader.store.tables import Assignment, Course, Launch

_ITEM_TYPE = "ltiResourceLink"


def settings_of(launch: Launch) -> Picking:
    message = launches.message_of(launch)
    if not message.is_picking or message.picking is None:
        raise Refused("This launch is not for picking an assignment.")
    if _ITEM_TYPE not in message.picking.accept_types:
        raise Refused("This place in the LMS does not take links to a tool. Add Torquiz as an assignment instead.")
    platforms.check_covers(launch.platform, message.picking.deep_link_return_url)
    return message.picking


def course_to_pick_from(db: Session, launch: Launch) -> Course | None:
    """None while the LMS's course is bound to none here."""
    settings_of(launch)
    message = launches.message_of(launch)
    arrivals.role_to_enter(db, launch, message)
    if (context := bindings.context_for(db, launch.platform, message)) is None:
        return None
    identity = identities.find(db, launch.platform, message)
    member = enrolment.membership(db, context.course_id, identity.user_id) if identity else None
    if member and not member.active:
        raise Refused("You were removed from this course in Torquiz. Ask its instructor to bring you back.")
    return context.course


def reply(db: Session, launch: Launch, course: Course, assignment: Assignment | None, launch_url: str) -> str:
    """The signed message for the browser to take back. With no assignment, it is a link to the whole course."""
    picking = settings_of(launch)
    item: dict[str, Any] = {"type": _ITEM_TYPE, "title": (assignment or course).title, "url": launch_url}
    if assignment:
        item["custom"] = {ASSIGNMENT_PARAMETER: str(assignment.id)}
        total = grades.totals(db, [assignment])[assignment.id]
        if picking.accept_lineitem:
            # A column needs a maximum, even before there are questions. The LMS scales each score to it.
            maximum = float(total or 100)
            item["lineItem"] = {"label": assignment.title, "scoreMaximum": maximum, "resourceId": str(assignment.id)}
    claims = {
        "iss": launch.platform.client_id,
        "aud": launch.platform.issuer,
        "nonce": secrets.token_urlsafe(18),
        LTI + "deployment_id": launches.message_of(launch).deployment,
        LTI + "message_type": "LtiDeepLinkingResponse",
        LTI + "version": "1.3.0",
        DEEP_LINKING + "content_items": [item],
    }
    if picking.data is not None:
        claims[DEEP_LINKING + "data"] = picking.data
    return keys.own(db).sign(claims)
