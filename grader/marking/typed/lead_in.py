"""What comes before the number: a name, some words, or working that ends in an equals sign."""

import re

from grader.marking.marks import Unreadable
from grader.marking.typed import remarks
from grader.marking.typed.amounts import CURRENCY
from grader.marking.typed.arithmetic import FUNCTION
from grader.marking.typed.digits import SEVERAL_NUMBERS
from grader.marking.typed.remark_words import HEDGES
from grader.marking.typed.units import find_unit
from quizbank.formulas.units import Unit

_ARROW = re.compile(r"=+>|-+>|[⇒⟹]|→(?= ?[-+]?[0-9.])")
_COMPARISON = re.compile(r"[<>≤≥≦≧⩽⩾≠≮≯≪≫≉]|! ?=|=/=|/=")
_MARGIN = re.compile(r"[±∓]|\+ ?/ ?-")
_EQUALS = re.compile(r"[=≈≃≅~]+")
_RANGE = re.compile(r"(?:^|=) ?[-+]?[0-9.,]+ ?(?:[^\W\d][^=~]*)?~ ?[-+]?[0-9]")
_UNFINISHED = re.compile(r"(?:^|[0-9) ])[-+*/^]$|[0-9][eE]$")
_COLON = re.compile(r"(?:\(?[^\W\d][^:]{0,80}?)?(?::-(?= )|:) ?")
_LONE_NUMBER = r"(?<![\w.^(])[0-9]"
_ANOTHER_CLAIM = re.compile(
    rf"(?i){_LONE_NUMBER}.*(?:[;&]|,(?![0-9])|\b(?:and|at|when|for|if|where|with|so|then|but|while|to|hence|thus)\b)"
)
_ANSWER_THEN_NAME = re.compile(r"[-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)? ?((?:[^\W\d][^*+]*?)? ?(?<= )[^\W\d][\w']*)")
_WORD = re.compile(
    r"(?:\(?[a-d]\)|\(?(?:i{1,3}|iv)\)|∴|[Øø⌀∅φΦ](?![^\W\d])) ?"  # The part's letter, "therefore" or "diameter"
    r"|\(?[^\W\d][\w']*(?:-[^\W\d]+)*\)?(?:[.,]? |\.(?=[A-Za-z]))"
)
_START = re.compile(rf"{FUNCTION}|(?i:minus|negative|plus) [0-9.]|(?i:zero|nil)\b")
_GLUED_HEDGE = re.compile(rf"(?i)(?:{HEDGES})\.(?=[0-9]+\.[0-9])|(?:{HEDGES})(?=[0-9])")
_UNIT_IN_NAME = re.compile(r"(?:[(\[](?:in )?([^()\[\]]{2,20}(?:\^\(-?[0-9]\))?)[)\]]|\bin (\S{1,20}))(?: is)?[ :=-]*$")


def _check_working(pieces: list[str], wanted: Unit) -> None:
    """Refuses `x = 3, y = 4` and `45 MPa at x = 2`, where the last number is not the only answer."""
    working = "=".join(pieces)
    if working.count("(") > working.count(")"):
        raise Unreadable(SEVERAL_NUMBERS)
    for piece in map(str.strip, pieces):
        if _UNFINISHED.search(piece):  # As when = is hit for the - or + beside it, in 1.2e=3.
            raise Unreadable("“=” is out of place here.")
        if _ANOTHER_CLAIM.search(re.sub(r"(?<=\w)\([^()]*\)", "", piece)):
            raise Unreadable(SEVERAL_NUMBERS)
        named = _ANSWER_THEN_NAME.fullmatch(piece)
        if named and not re.search(rf" x |{_LONE_NUMBER}", named[1]) and not find_unit(named[1], wanted):
            raise Unreadable(SEVERAL_NUMBERS)


def _words_at_start(text: str) -> str:
    end = 0
    while not (_START.match(text, end) or CURRENCY.match(text, end)):
        word = _GLUED_HEDGE.match(text, end) or _WORD.match(text, end)
        if not word:
            break
        end = word.end()
    return text[:end]


def split_lead_in(text: str, wanted: Unit) -> tuple[str, str]:
    """What leads up to the answer, and the answer. Raises Unreadable if the first changes what the second says."""
    text = _ARROW.sub("=", text)
    if _MARGIN.search(text):
        raise Unreadable(SEVERAL_NUMBERS)
    if sign := _COMPARISON.search(re.sub("</?[a-z]+>", "", text)):
        raise remarks.changes_the_claim(sign[0])
    if _RANGE.search(text):
        raise Unreadable(SEVERAL_NUMBERS)
    *working, answer = _EQUALS.split(text)
    answer = answer.strip()
    _check_working(working, wanted)
    name = _COLON.match(answer)
    if name and not re.search(rf"{_LONE_NUMBER}[0-9.]* ?:$", name[0].strip()):
        _check_working([name[0]], wanted)
        answer = answer[name.end() :]
    remarks.check_name(text[: len(text) - len(answer)], working[-1] if working else "")
    words = _words_at_start(answer)
    answer = answer[len(words) :]
    if re.search(r"[0-9πΠ]", answer) or _START.match(answer):
        remarks.check_words_before(words, wanted)
    if answer.startswith("- ") and words and not words.endswith(" is "):
        raise Unreadable("It is not clear whether the dash is a minus sign. Start with the number, or its sign.")
    return text[: len(text) - len(answer)].strip(), answer


def unit_named(lead_in: str, wanted: Unit) -> Unit | None:
    """The unit that `T (°C) =` or `stress in kPa is` seems to give."""
    named = _UNIT_IN_NAME.search(lead_in)
    return find_unit(named[1] or named[2], wanted) if named else None
