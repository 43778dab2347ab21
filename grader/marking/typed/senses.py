"""Words of sense, such as `compressive` or `clockwise`, and the sign that they give a number."""

import re

from grader.marking.marks import Unreadable

_SPELLINGS = {
    "tension": r"tension|tensile|tens|elongation|extension|stretch(?:ed|ing)?|lengthening|pull|tie",
    "compression": r"compress(?:ion|ive|ed)|compr?|shorten(?:s|ed|ing)|contraction|push|strut",
    "up": r"up(?:[ -]?wards?)?|above",
    "down": r"down(?:[ -]?wards?)?|below",
    "left": r"left(?:[ -]?wards?)?",
    "right": r"right(?:[ -]?wards?)?",
    "anticlockwise": r"(?:anti|counter)[ -]{0,3}(?:clock[ -]?wise|clock|cw)|[ac]\.?c\.?w",
    "clockwise": r"clock[ -]?wise|c\.?w",
    "sagging": r"sag(?:ging|s)?",
    "hogging": r"hog(?:ging|s)?",
}
_SIGNS = {
    "tension": r"[(\[] ?[Tt] ?[)\]]|^T$", "compression": r"[(\[] ?[Cc] ?[)\]]|^C$", "up": "[↑⬆]", "down": "[↓⬇]",
    "left": "[←⬅]", "right": "[→➡]", "anticlockwise": "[↺⟲↶]", "clockwise": "[↻⟳↷]", "sagging": "⌣", "hogging": "⌢",
}  # fmt: skip
_NAMES = list(_SPELLINGS)
OPPOSITE = {name: _NAMES[index ^ 1] for index, name in enumerate(_NAMES)}

SENSE = re.compile("|".join(rf"(?P<{name}>\b(?i:{_SPELLINGS[name]})\b|{_SIGNS[name]})" for name in _NAMES))
LONG_WORDS = (
    *(name for name in _NAMES if len(name) > 5),
    *("tensile", "compressive", "upward", "downward", "leftward", "rightward", "counterclockwise"),
)

OTHER_DIRECTION = re.compile(
    r"(?i)\b(?:(?P<reversing>opposite|opposing|reversed?|against|anti|counter|other)|(?:in|out|for|back)wards?"
    r"|(?:north|south|east|west)(?:wards?)?|away|towards?|into|out|thrust|rise|fall|drop|increase|decrease)\b"
    r"|(?<!\w)[-+][xyz]\b"
)
_PLACE_BEFORE = re.compile(r"(?i)\b(?:(at|on|near|of|in|for)|from) (?:the )?$")
_PLACE_AFTER = re.compile(r"(?i)[ -](?:hand|end|support|side|span|face|edge|reaction|bearing|wall|pin|roller|half)")


def _gives_sense(found: re.Match[str], on_axis: bool, is_length: bool) -> bool | None:
    """False for a word that only says where, as in `at the left end`. None if it could do either."""
    word, before, after = found[0].lower(), found.string[: found.start()], found.string[found.end() :]
    if word in ("above", "below") or (word in ("left", "right") and after.lower().startswith(" of ")):
        return on_axis and (is_length or None)
    if word not in ("left", "right"):
        return True
    place = _PLACE_BEFORE.search(before)
    if after.lower().startswith(" direction") or not (place or _PLACE_AFTER.match(after)):
        return True
    # "From the left" places a distance, but may aim a force.
    return None if place and not place[1] and on_axis and not is_length and not _PLACE_AFTER.match(after) else False


def unclear(words: str, positive: str) -> Unreadable:
    return Unreadable(
        f"It is not clear what “{words[:30]}” does to the sign. Here {positive} is positive, so show it by the sign."
    )


def _stated(text: str, positive: str, is_length: bool) -> dict[str, str]:
    """Each sense that the text gives, with the words for it."""
    stated = {}
    for found in SENSE.finditer(text):
        sense = str(found.lastgroup)
        gives = _gives_sense(found, sense in (positive, OPPOSITE[positive]), is_length)
        if gives is None:
            raise unclear(found[0], positive)
        if gives:
            stated[sense] = found[0]
    return stated


def sense_of(before: str, after: str, sign: str, positive: str, *, is_length: bool) -> tuple[str, str]:
    """The sense on the part's axis that the words around a number give it, and those words. Both may be empty.

    `sign` is `+` or `-` if one was typed. A sign and a word that agree say one thing twice.
    """
    before = re.sub(r"(?<=\w)\([TtCc]\)|^[TC]$|^\(c\)", "", before)  # These are names.
    named, remarked = _stated(before, positive, is_length), _stated(after, positive, is_length)
    stated = named | remarked
    own = [sense for sense in (positive, OPPOSITE[positive]) if sense in stated]
    for other in OTHER_DIRECTION.finditer(f"{before} {after}"):
        if other["reversing"] and not SENSE.match(other.string, other.start()):
            raise unclear(other[0], positive)
        if not own:
            raise unclear(other[0], positive)
    if len(own) > 1 or (stated and not own):
        raise unclear(", ".join(stated.values()), positive)
    if not own:
        return "", ""
    sense = own[0]
    if sense == positive and sense not in remarked:  # "Tension = -12" names the quantity, and leaves the sign alone.
        return "", ""
    if sign == ("-" if sense == positive else "+"):
        raise Unreadable(f"The sign and “{stated[sense]}” disagree, since {positive} is positive here. Keep one.")
    return sense, stated[sense]
