"""What an LMS says in a launch or a roster, read into types. Claims that we do not use are ignored."""

import re
from collections.abc import Iterable
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from grader.store.tables import Role

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
ASSIGNMENT_PARAMETER = "torquiz_assignment"

_COURSE_ROLES = "http://purl.imsglobal.org/vocab/lis/v2/membership"
# The first that fits is taken. Canvas calls an assistant an instructor too.
_ROLES = (
    (r"(Instructor[#/])?TeachingAssistant\w*", Role.ASSISTANT),
    (r"Instructor([#/]\w+)?", Role.INSTRUCTOR),
    (r"Learner([#/]\w+)?", Role.STUDENT),
)


def role_among(roles: Iterable[str]) -> Role | None:
    """Only roles in the course count: someone who teaches elsewhere in the university may be a student here."""
    short = [role.removeprefix(_COURSE_ROLES).lstrip("#/") for role in roles]
    return next((role for pattern, role in _ROLES if any(re.fullmatch(pattern, each) for each in short)), None)


def _one_line(text: str) -> str:
    return " ".join(re.sub(r"[\x00-\x1f\x7f]", " ", text).split())[:200]


Words = Annotated[str, AfterValidator(_one_line)]
Id = Annotated[str, Field(min_length=1, max_length=255, pattern=r"^[^\x00]*$")]
Url = Annotated[str, Field(max_length=4000, pattern=r"^[^\x00]*$")]
Several = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


class _Part(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True, allow_inf_nan=False, frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _without_nulls(cls, value: Any) -> Any:
        if isinstance(value, dict):
            return {name: each for name, each in value.items() if each is not None}
        return {} if value == [] else value  # PHP writes an empty object as an empty list.


class Titled(_Part):
    id: Id
    title: Words = ""


class _Records(_Part):
    person_sourcedid: Words = ""


class _Custom(_Part):
    assignment: Words = Field(default="", validation_alias=ASSIGNMENT_PARAMETER)


class _Grades(_Part):
    lineitem: Url = ""


class _Roster(_Part):
    context_memberships_url: Url = ""


class Picking(_Part):
    deep_link_return_url: Url
    accept_types: Several
    accept_lineitem: bool = True
    data: Any = None


class Person(_Part):
    subject: Id | None = None
    roles: Several
    name: Words = ""
    given_name: Words = ""
    family_name: Words = ""
    email: Words = ""

    @property
    def role(self) -> Role | None:
        return role_among(self.roles)

    @property
    def full_name(self) -> str:
        return self.name or f"{self.given_name} {self.family_name}".strip()

    @property
    def student_id(self) -> str:
        return ""


class Member(Person):
    """One line of a roster."""

    subject: Id = Field(validation_alias="user_id")
    status: str = "Active"
    lis_person_sourcedid: Words = ""

    @property
    def student_id(self) -> str:
        return self.lis_person_sourcedid


class RosterPage(_Part):
    members: list[Member]


class Message(Person):
    """A launch. With no subject it is anonymous."""

    iss: str
    aud: Several
    azp: str | None = None
    exp: float
    iat: float
    nbf: float = 0
    nonce: str
    subject: Annotated[Id | None, BeforeValidator(lambda text: None if text == "" else text)] = Field(
        None, validation_alias="sub"
    )
    roles: Several = Field(validation_alias=LTI + "roles")
    version: str = Field(validation_alias=LTI + "version")
    kind: str = Field(validation_alias=LTI + "message_type")
    deployment: Id = Field(validation_alias=LTI + "deployment_id")
    target: str | None = Field(None, validation_alias=LTI + "target_link_uri")
    context: Titled | None = Field(None, validation_alias=LTI + "context")
    link: Titled | None = Field(None, validation_alias=LTI + "resource_link")
    records: _Records = Field(_Records(), validation_alias=LTI + "lis")
    custom: _Custom = Field(_Custom(), validation_alias=LTI + "custom")
    grades: _Grades = Field(_Grades(), validation_alias="https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
    roster: _Roster = Field(
        _Roster(), validation_alias="https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
    )
    picking: Picking | None = Field(None, validation_alias=DEEP_LINKING + "deep_linking_settings")

    @property
    def student_id(self) -> str:
        return self.records.person_sourcedid

    @property
    def is_picking(self) -> bool:
        return self.kind == "LtiDeepLinkingRequest"
