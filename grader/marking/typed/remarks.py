"""Decides whether words beside a number are only a remark, which can be passed over."""

import re
from functools import cache, lru_cache

from grader.marking.marks import Unreadable
from grader.marking.typed import remark_words as words
from grader.marking.typed import senses
from grader.marking.typed.digits import SEVERAL_NUMBERS
from grader.marking.typed.unit_words import spellings
from grader.marking.typed.units import find_unit, is_a_unit
from quizbank.formulas.units import Unit, parse_unit

_WORD = re.compile(r"[^\W\d_][\w']*|[0-9]+(?:st|nd|rd|th)?")
_NOT_PROSE = re.compile(r"[^\w' ().,;:\[\]✓✔↑↓←→⬆⬇⬅➡↺↻⟲⟳↶↷⌣⌢-]")
_BOUND = re.compile(
    r"(?i)\b(?:at (?:the )?(?:very )?(?:least|most|best|worst)|up ?to|close to|short of|in excess|next to|so on"
    r"|and (?:above|below|over|under|up|down|higher|lower)|(?:over|upon|by|into) [a-zA-Zπ]{1,2}(?=\)?$)|\w+n't)\b"
)
_ENDS_IN_A_BOUND = re.compile(
    r"(?i)\b(?:above|below|over|under|before|till|until|between|within|beyond|less|more|half|twice|minus)\W*$"
)
_ABBREVIATION = re.compile(r"\b[A-Za-z](?:\.[A-Za-z])+\b")
_LINKS = frozenset(["is", "are", "be", "was", "equals", "equal", "get", "got", "gives", "comes"])
_NAME = re.compile(r"[^\W\d_]'?|[A-Z]{2,4}|[^\W\d_]+[0-9_]\w*")
_HARDNESS_NUMBER = ("", "kgf/mm²")
_KNOWN = words.ORDINARY | words.PREPOSITIONS | words.NAMING | {"gauge", "absolute", "abs"}
_PREFIXED = re.compile(r"(?:tera|giga|mega|kilo|hecto|centi|milli|micro|nano|pico|femto|perc)[a-z]")


class NotARemark(Unreadable):
    """The words are, or look like, more of the unit."""


def changes_the_claim(word: str) -> Unreadable:
    return Unreadable(f"“{word[:30]}” may change what the number says. Give one number, without it.")


def _is_in(word: str, vocabulary: frozenset[str]) -> bool:
    return word in vocabulary or (len(word) > 3 and word[-1] == "s" and word[:-1] in vocabulary)


def _one_letter_less(word: str) -> set[str]:
    return {word, *(word[:index] + word[index + 1 :] for index in range(len(word)))}


@cache
def _easily_misspelt() -> dict[str, frozenset[str]]:
    """Two words are a slip of the finger apart if dropping a letter from each can make them one."""
    groups = {
        "unit": spellings(),
        "change": words.SCALES | {"negative", "squared", "times"},
        "sense": senses.LONG_WORDS,
    }
    return {
        kind: frozenset(short for word in group if len(word) > 3 for short in _one_letter_less(word))
        for kind, group in groups.items()
    }


def _is_near(word: str, kind: str) -> bool:
    forms = {word, word.removesuffix("s")}
    return len(word) < 30 and any(not _easily_misspelt()[kind].isdisjoint(_one_letter_less(form)) for form in forms)


@lru_cache(maxsize=2048)
def _is_known(word: str) -> bool:
    return _is_in(word, _KNOWN) or (len(word) > 1 and senses.SENSE.fullmatch(word) is not None)


def _words_in(text: str) -> list[str]:
    return _WORD.findall(_ABBREVIATION.sub(lambda letters: letters[0].replace(".", ""), text))


def _check_claim(text: str, vocabulary: frozenset[str]) -> None:
    if bound := _BOUND.search(text):
        raise changes_the_claim(bound[0])
    for word in _words_in(text):
        if _is_in(word.lower(), vocabulary):
            raise changes_the_claim(word)


def check_name(text: str, last_piece: str) -> None:
    """Before an equals sign or a colon. `half angle` and `cost per unit` are names there."""
    _check_claim(re.sub(r"(?i)least (?=count|radius)", "", text).replace("/", " / ") + " .", words.DENIALS)
    if re.search(r"(?i)\b(?:in|\() ?(?:rs\.? )?(?:hundred|thousand|lakh|lac|million|crore|billion)", text):
        raise Unreadable("Put a word such as lakh or million after the number.")
    if bound := _ENDS_IN_A_BOUND.search(text) or re.fullmatch(r"(?i)\W*(?:negative|no)\W*", last_piece or text):
        raise changes_the_claim(bound[0].strip(" :="))


def check_words_before(text: str, wanted: Unit) -> None:
    """With no equals sign. `The stress is 45` may name anything, but `root 45` is not 45."""
    found = _words_in(re.sub(r"^\(?\w{1,3}\)|[ØøφΦ]", "", text))
    linked = max((index + 1 for index, word in enumerate(found) if word.lower() in _LINKS), default=0)
    check_name(text, "")
    _check_claim(" ".join(found[linked:]), words.CHANGES)
    for word in found[linked:]:
        lower = word.lower()
        if lower == "point" or not (_is_known(lower) or _is_own_name(lower, wanted)):
            raise Unreadable(f"It is not clear what “{word[:30]}” does. Start with the number, or put = before it.")


def _is_own_name(word: str, wanted: Unit) -> bool:
    """A word that stands in place of a unit where the answer has none."""
    if word in words.HARDNESS:
        return wanted.shown in _HARDNESS_NUMBER
    if word in ("unit", "units"):
        return not any(symbol.endswith("J") for symbol, _ in wanted.factors)  # It may mean kWh.
    return not wanted.factors and (_is_in(word, words.COUNTED) or word in words.PURE_SCALES)


def _looks_like_a_unit(word: str) -> bool:
    lower = word.lower()
    return (
        not 3 < len(word) < 25
        or not word.isalpha()
        or not (word[1:].islower() or word.isupper())
        or _is_in(lower, words.OTHER_UNITS)
        or _PREFIXED.match(lower) is not None
        or is_a_unit(word)
        or _is_near(lower, "unit")
    )


def _check_word(word: str, previous: str, wanted: Unit, *, has_unit: bool, is_strict: bool) -> None:
    """For a word that no preposition comes before."""
    lower = word.lower()
    if lower in ("bar", "bars", "i") or (lower == "strain" and not previous):  # Known words, but units too.
        raise NotARemark
    if _is_known(lower) or _is_own_name(lower, wanted):
        return
    if _NAME.fullmatch(word) and (previous in words.NAMING or (previous and has_unit and word.isupper())):
        return
    if lower in words.COUNTED and has_unit and previous:
        return
    if _is_near(lower, "change"):
        raise changes_the_claim(word)
    if not (has_unit or previous or not wanted.factors) or _looks_like_a_unit(word):
        raise NotARemark
    if is_strict:
        raise Unreadable(f"It is not clear what “{word[:30]}” does to the sign. Leave it out.")


def _without_letters_of_sense(text: str, wanted: Unit, *, may_be_bare: bool) -> str:
    """`(C)` and `(T)`, and `C` and `T` after a force or a stress, say compression and tension."""
    is_axial = wanted.dimension in (parse_unit("N").dimension, parse_unit("Pa").dimension)
    if may_be_bare and is_axial and text in ("C", "T"):
        return ""
    text = re.sub(r"[(\[] ?[CcTt] ?[)\]]", " ok ", text)
    return senses.SENSE.sub(lambda found: found[0] if len(found[0]) == 1 else " ok ", text)


def check_remark(text: str, wanted: Unit, *, has_unit: bool, is_strict: bool) -> None:
    """Raises Unreadable unless the words after a number and its unit leave it as it is.

    `is_strict` is for a part whose sign can be given in words, so that an unknown word might give it.
    """
    if re.match(r"(?i)[(\[ ]*(?:per\b|in(?:[,;.)]| ?[(\[]| (?:up|down|at|from|long)\b)|:[0-9]|[/^*·%°\"'$€£₹])", text):
        raise NotARemark
    text = re.sub(r"(?i)\b(second|square|one)(?= (?:support|span|stage|mode|order|end|side|bar|section))", "the", text)
    text = re.sub(r"(?i)\bno units?\b|^th\b", "", text) if not wanted.factors else text
    text = re.sub(r"\b(at|from) [2-9]?[Ll]/[2-9]\b", r"\1 L", text)  # A place along a span
    _check_claim(text, words.CHANGES)
    if re.search(r"(?i)\b(?:over|under|in|and|to|of)\W*$", text) or re.match(
        r"(?i)\W*(?:and|x)\b(?![ -](?:dir|ax))", text
    ):
        raise NotARemark
    if wanted.is_temperature and (relative := re.search(r"(?i)\b(?:above|below|over|under)\b", text)):
        raise changes_the_claim(relative[0])
    text = _without_letters_of_sense(text, wanted, may_be_bare=has_unit or is_strict)
    text = re.sub(r"(?i)\b[xyz][ -](?=direction|axis)|\+(?=[xyz]\b)", "", text).replace("@", " at ")
    if has_unit:
        text = re.sub(r"(?i)[(\[]min\.?[)\]]", "", text)
    previous, is_placed = "", False
    found = _words_in(text)
    for word, following in zip(found, [*found[1:], ""], strict=False):
        lower = word.lower()
        if word[0].isdigit():
            if not is_placed or (word.isdigit() and (previous not in words.NAMING or len(word) > 2)):
                raise Unreadable(SEVERAL_NUMBERS)
        elif lower in ("a", "an") and (not previous or (word.islower() and is_a_unit(following))):
            raise NotARemark  # An ampere, or "in an hour".
        elif not is_placed:
            _check_word(word, previous, wanted, has_unit=has_unit, is_strict=is_strict)
        elif not has_unit and not _is_known(lower) and _may_be_the_unit(word, previous, wanted):
            raise NotARemark
        previous, is_placed = lower, is_placed or lower in words.PREPOSITIONS
    if _NOT_PROSE.search(text) or re.search(r"[0-9][.,][0-9]", text):
        raise NotARemark


def _may_be_the_unit(word: str, previous: str, wanted: Unit) -> bool:
    """`45 in kN` and `45 as kN` give a unit, but `45 in AB` and `45 at A` do not."""
    if previous not in ("in", "of"):
        return len(word) > 1 and find_unit(word, wanted) is not None
    return is_a_unit(word) or (bool(wanted.factors) and not _NAME.fullmatch(word) and _looks_like_a_unit(word))


def check_spelling_of_senses(text: str) -> None:
    """A misspelt sense must not pass as an ordinary word, for it would have changed the sign."""
    for word in _words_in(text):
        if not _is_known(word.lower()) and _is_near(word.lower(), "sense"):
            raise Unreadable(f"It is not clear what “{word[:30]}” does to the sign. Check its spelling.")
