"""Groups a flat list of atoms: brackets, arguments, powers and integrals."""

from collections.abc import Sequence
from dataclasses import replace

from quizbank.prose.tidying.atoms import OPERATORS, Atom, Kind, within

MAX_DEPTH = 30

_IN_AN_ARGUMENT = (Kind.LETTER, Kind.SYMBOL, Kind.FRACTION, Kind.BRACKETS, Kind.OPERAND)
_CAN_BE_RAISED_TO = (Kind.VALUE, Kind.NUMBER, Kind.LETTER, Kind.SYMBOL, Kind.BRACKETS)


class TooDeep(ValueError):
    pass


def _family(text: str) -> str:
    """Round and square brackets pair with each other, as in [0, 1). The others pair only with their own kind."""
    for family in ("$",), ("{", "}"), (r"\begin", r"\end"), (r"\left", r"\right"):
        if text.startswith(family):
            return family[0]
    return "("


def _unknown(atom: Atom) -> Atom:
    return replace(atom, kind=Kind.UNKNOWN, inside=None)


def nested(atoms: Sequence[Atom]) -> tuple[Atom, ...]:
    """Raises TooDeep."""
    rows: list[list[Atom]] = [[]]
    openers: list[Atom] = []

    def give_up_on_last() -> None:
        row = rows.pop()
        rows[-1] += [_unknown(openers.pop()), *row]

    for atom in atoms:
        if atom.inside is not None:
            openers.append(atom)
            rows.append([])
            if len(openers) > MAX_DEPTH:
                raise TooDeep
        elif atom.kind is not Kind.CLOSER:
            rows[-1].append(atom)
        else:
            family, open_now = _family(atom.text), [_family(opener.text) for opener in openers]
            if family not in (open_now[-1:] if family == "(" else open_now):
                rows[-1].append(_unknown(atom) if atom.in_maths else replace(atom, kind=Kind.WORD))
                continue
            while _family(openers[-1].text) != family:
                give_up_on_last()
            group = _closed(openers.pop(), rows.pop(), atom)
            rows[-1].append(group)
    while openers:
        give_up_on_last()
    return _arranged(rows[0])


def _closed(opener: Atom, row: list[Atom], closer: Atom) -> Atom:
    if opener.kind is Kind.SYMBOL:  # The cells of a matrix stand alone.
        row = [replace(atom, kind=Kind.BREAK) if atom.kind is Kind.PAUSE else atom for atom in row]
    is_aside = opener.gap and not opener.in_maths and opener.kind is Kind.BRACKETS
    kind = Kind.WORD if is_aside and any(atom.kind is Kind.WORD for atom in row) else opener.kind
    return replace(opener, kind=kind, inside=_arranged(row), closer=closer.gap + closer.text)


def _arranged(row: list[Atom]) -> tuple[Atom, ...]:
    return tuple(_with_arguments(_with_integrals(_with_attachments(_with_bars(row)))))


def _with_bars(row: list[Atom]) -> list[Atom]:
    """Bars pair up in turn, unless that would make no sense of them."""
    bars = [index for index, atom in enumerate(row) if atom.kind is Kind.BAR]
    pairs = list(zip(bars[::2], bars[1::2], strict=False))
    if len(bars) % 2 or any(b == a + 1 or row[a + 1].text == "+" or row[b - 1].kind in OPERATORS for a, b in pairs):
        return [_unknown(atom) if atom.kind is Kind.BAR else atom for atom in row]
    for a, b in reversed(pairs):
        row[a : b + 1] = [_closed(replace(row[a], kind=Kind.BRACKETS), row[a + 1 : b], row[b])]
    return row


def _arguments_wanted(atom: Atom, following: Atom) -> int:
    if atom.inside is not None:
        return 0
    if atom.kind in (Kind.POWER, Kind.INDEX):
        return int(atom.text in ("^", "_") and (atom.in_maths or following.kind in _CAN_BE_RAISED_TO))
    if atom.text == r"\sqrt":
        return 1 + (following.text == "[")
    return {Kind.FRACTION: 2, Kind.STYLED: 1}.get(atom.kind, 0)


def _with_attachments(row: list[Atom]) -> list[Atom]:
    pending = row[::-1]

    def take(depth: int) -> Atom:
        if depth > MAX_DEPTH:
            raise TooDeep
        atom = pending.pop()
        wanted = _arguments_wanted(atom, pending[-1]) if pending else 0
        arguments = tuple(take(depth + 1) for _ in range(wanted) if pending)
        return replace(atom, attached=arguments) if arguments else atom

    done: list[Atom] = []
    while pending:
        atom = take(0)
        if atom.kind not in (Kind.POWER, Kind.INDEX):
            done.append(atom)
        elif atom.text == "^" and not atom.attached:  # As in x^-2, where the sign starts no term.
            done.append(replace(atom, kind=Kind.TIMES))
        elif done and len(done[-1].attached) < MAX_DEPTH and done[-1].kind not in OPERATORS:
            done[-1] = replace(done[-1], attached=(*done[-1].attached, atom))
        else:
            done.append(replace(atom, kind=Kind.UNKNOWN))
    return done


def _is_d(atom: Atom) -> bool:
    return atom.kind is Kind.LETTER and atom.text in ("d", r"\mathrm{d}", r"\text{d}")


def _with_integrals(row: list[Atom]) -> list[Atom]:
    """An integral runs to its differential. Its integrand is a row of its own, so the dx is never part of a term."""
    starts = [index for index, atom in enumerate(row) if atom.kind is Kind.INTEGRAL]
    if len(starts) > MAX_DEPTH:
        raise TooDeep
    for start in reversed(starts):
        ends = (at for at in range(start + 1, len(row) - 1) if any(map(_is_d, within([row[at]]))))
        end = next(ends, start)
        if _is_d(row[end]) and row[end + 1].kind is Kind.LETTER:
            integrand = Atom(Kind.BRACKETS, "", in_maths=True, inside=tuple(_with_arguments(row[start + 1 : end])))
            attached = (*row[start].attached, integrand, row[end], row[end + 1])
            row[start : end + 2] = [replace(row[start], kind=Kind.SYMBOL, attached=attached)]
        else:
            row[start] = replace(row[start], kind=Kind.UNKNOWN)
    return row


def _with_arguments(row: list[Atom]) -> list[Atom]:
    """In sin 2x the function takes the 2x, so that is what a minus sign's brackets must enclose."""
    for start in range(len(row) - 1, 0, -1):
        if row[start].kind is Kind.VALUE and row[start - 1].kind is Kind.FUNCTION:
            end = start + 1
            while row[start - 1].text != "√" and end < len(row) and row[end].kind in _IN_AN_ARGUMENT:
                if _is_d(row[end]) or row[end].is_set_apart:
                    break
                end += 1
            goes_on = end > start + 1 and end < len(row) and row[end].kind in (Kind.TIMES, Kind.DOT)
            if goes_on or any(atom.kind is Kind.BRACKETS for atom in row[start : end - 1]):
                # Readers disagree on where sin 2x/3 ends, so it is left as it is.
                row[start] = replace(row[start], kind=Kind.OPERAND)
            else:
                inside = (replace(row[start], gap=""), *row[start + 1 : end])
                row[start:end] = [Atom(Kind.ARGUMENT, "", row[start].gap, row[start].in_maths, inside)]
    return row
