"""Where a text names a guide. A code is the longest stretch that the catalogue can read."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.application import DEFAULT_KIND
from configurator.catalog import Catalog
from configurator.engine.kind import UnreadableCodeError
from configurator.engine.tables import every_combination
from configurator.parts_list.vocabulary import SHAPE_OF_A_SET, vocabulary
from configurator.products.common.codes.errors import LONGEST_CODE
from configurator.products.common.codes.typos import keystrokes

Reading = Literal["read", "lacking", "unknown", "garbled"]
"""Lacking: it may be right, but we don't hold it. Unknown: there is no such size or block."""

_MOST_ENDS = 12
# Letters before a figure: at the start of a word, after a quantity, or where capitals set in.
_START = re.compile(
    r"(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]{2})|(?<=[0-9][xX]))"
    r"(?=(?P<head>[A-Za-z]++(?: [A-Z]{2}(?= ?[0-9]))?)[ -]?(?P<size>[0-9]+))"
)
# A dash, a plus or a slash within a code is no end: what follows may be a mistyped part of it.
_END = re.compile(
    r"[^A-Za-z0-9+\-/.,=\u0370-\u052f‐-―−]|$|[.,](?![0-9])|(?<![0-9]),|,(?=[0-9]+ [a-z])"
    r"|[-/+]+(?![\w(]| ?[0-9])"
    r"|[-/+](?=[A-Za-z]{4}(?<!SSHH)|[A-Za-z]{2,}[0-9]{1,2}[A-Za-z]|[A-Z]{3}[0-9]|[^\x00-\x7f])"
    r"|(?<=[0-9][A-Z])(?=s\b|/[A-Z]\b)|-(?=[0-9]{1,2} ?(?i:pcs?)\b|[a-z]{3}[0-9])"
    r"|-(?=L[0-9]{3,4}\b)|(?<=mm)[-+]|(?<=[A-Z0-9])(?=[а-я]{2})"
)
_PROSE = re.compile(
    r"[\s,(]*(?:[A-Za-z]{5}|(?:[xX×*]\s*|L\s*=?\s*)?[0-9.,]+\s*(?:mm|MM|cm|m\b|[xX×]\s*[0-9]+\s*mm))"
    r"|\s*[^\sA-Za-z0-9+\-/,(×‐-―−]"
)
_SMALL_WORD = re.compile(r"[\s,(-]*[A-Za-z][a-z]{2}")
_COUNT = re.compile(r"(?:[\s,]+[xX×]?|×)\s*[0-9]{1,2}$|[\s,]+[xX×]$")
_GOES_ON = re.compile(r"(?: +[A-Z0-9]{1,4}){0,4} *\+ ?[0-9O]{3,5}(?![0-9]| ?mm)\S*")
_FULL = re.compile(r"[A-Z]+[ -]?[0-9]+(?:[A-Z]{4}|[A-Z+-]+[0-9]+[A-Z]|[A-Z+-]+[0-9]{3})", re.I)
_NUMBER = re.compile(r"[A-Za-z] ?[0-9]{3}[0-9A-Z](?:[ .-]?[0-9]){3}(?:[ .-]?[0-9][0-9A-Z]{0,2})?\b")
_ON_A_RAIL = re.compile(r"[A-Z]+[0-9]{1,3}[A-Z]+[0-9]R[0-9]{2}")  # a count of blocks, and a length
_WITH_A_BLOCK = re.compile("[0-9]{1,2}[A-Z]")
_GLUED = re.compile(r"[A-Za-z0-9\u0370-\u052f]{0,20}$")


class Mention(NamedTuple):
    start: int
    end: int
    code: str
    reading: Reading
    bare: bool = False
    """Only a series and a size."""
    sure: bool = False
    """So much of a code that it is a guide's, whatever stands around it."""
    plain: bool = False
    """Hardly anything but a guide has such a name."""
    meant: str | None = None
    """The code of ours that it would be, but for one key in the name of its series."""


class Mentions:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._known = catalog, vocabulary()
        kinds = (offering.kind for offering in catalog.offerings.values())
        every = [every_combination(kind, kind.case(None), []) for kind in kinds]
        self.makers = {maker for rows in every for maker in rows.column("maker")}
        models = (name for rows in every for name in rows.column("model"))
        self._sizes = {re.sub(r"(?<=[0-9])\D.*|[ -]", "", name) for name in models}
        self._sizes |= {name[:-2] for name in self._sizes if name[-4:].isdigit()}  # without a lead
        self._series = {re.sub("[0-9].*", "", name) for name in self._sizes}
        self._near = lru_cache(maxsize=4096)(self._one_key_from)
        self.reading = lru_cache(maxsize=4096)(self._reading)
        self.within = lru_cache(maxsize=4096)(self._within)
        self._claimed = lru_cache(maxsize=4096)(self._claims)

    def _claims(self, head: str) -> bool:
        """Asked once for the letters, since most words before a figure are no series."""
        return self._catalog.claimant(f"{head}6-20A") is not None

    def is_series(self, letters: str) -> bool:
        return letters in self._series or self._claimed(letters)

    def maker_of(self, code: str) -> str | None:
        with suppress(UnreadableCodeError):
            return self._catalog.offering_of(code).kind.read_code(code, None).column("maker")[0]
        return None

    def _one_key_from(self, head: str) -> list[str]:
        """Also with a last letter that stands for the 1 of the size."""
        letters = set(head)
        like = (name for name in self._series if len(letters.symmetric_difference(name)) < 3)
        near = sorted(name for name in like if len(name) > 2 and keystrokes(head, name) == 1)
        return near + [f"{head[:-1]}1"] * (head[-1] in "IL" and head[:-1] in self._series)

    def _mistyped(self, head: str, word: str, start: int) -> Mention | None:
        """A short name may be anything, so only a long code is wrong for certain."""
        rest = word[len(head) :]
        if len(head) < 3 or not _WITH_A_BLOCK.match(rest) or self._known.look_alike.match(word):
            return None
        for code in (name + rest for name in self._near(head)):
            if self.reading(code) == "read":
                if _ON_A_RAIL.match(word):
                    return Mention(start, start + len(word), word, "unknown", sure=True)
                return Mention(start, start + len(word), word, "lacking", meant=code)
        return None

    def _reading(self, code: str) -> Reading:
        kind = self._catalog.offering_of(code).kind
        try:
            kind.read_code(code, None)
        except UnreadableCodeError as error:
            if kind.check_accessory(code, None):
                return "read"
            if not error.judged:
                return "lacking"
            return "garbled" if error.finding.rule == "code-unreadable" else "unknown"
        return "read"

    def _within(self, text: str) -> tuple[Mention, ...]:
        found: list[Mention] = []
        for name in _START.finditer(text):
            done = found[-1].end if found else 0
            if name.start() >= done and (one := self._at(text, name, done)):
                found.append(one)
        return tuple(found)

    def _at(self, text: str, name: re.Match[str], done: int) -> Mention | None:
        start, size_end, head = name.start(), name.end("size"), name["head"].upper()
        if head[0] == "X" and text[start - 1 : start].isdigit() and self._claimed(head[1:]):
            return None  # the sign of a quantity
        number = _NUMBER.match(text, start)  # a material number, whose groups are no quantity
        numbered = len(head) == 1 and (len(name["size"]) > 3 or bool(number))
        ours = self._claimed(head + name["size"][:4] * numbered) and not (
            " " in head and self._claimed(head.split()[1])
        )
        end = _end(text, size_end)
        word = text[start:end]
        if ours and number and number.end() >= end:
            return Mention(start, number.end(), number[0], self.reading(number[0]), plain=True)
        shaped = " " not in head and bool(SHAPE_OF_A_SET.match(word, len(head) - 1))
        if not (ours or shaped or head in self._known.makers):
            accessory = len(head) > 2 and "/" in word and self.reading(word) == "read"
            if accessory:
                return Mention(start, end, word, "read", sure=True)
            return self._mistyped(head, word, start)
        glued = _GLUED.search(text, max(start - 20, done), start)
        before = glued[0] if glued and not re.search("[a-zа-яX]$", glued[0]) else ""
        start -= len(before)  # a count, or a mistyped first letter that must not be dropped
        long = len(head) > 2 or numbered
        if ours and (code := self._longest(text, start, size_end, done)):
            start, end = code
            word = text[start:end]
            if more := _unread_part(word, text[end:]):
                return Mention(start, end + more, text[start : end + more], "garbled", sure=True)
            bare, sure = end == size_end, shaped or bool(_FULL.search(word))
            plain = long or not (bare or " " in word or word.islower())
            return Mention(start, end, word, "read", bare, sure, plain)
        if self._known.look_alike.match(text, name.start()) or (before and not (shaped or long)):
            return None
        bare, code_text = end == size_end, text[start:end]
        if not (ours or shaped):
            plain = head in self._known.plain and len(name["size"]) < 3
            return None if before else Mention(start, end, word, "lacking", bare, plain=plain)
        if more := _unread_part(code_text, text[end:]):
            return Mention(start, end + more, text[start : end + more], "garbled", sure=True)
        reading = self.reading(code_text)
        named = head + name["size"]
        sized = named in self._sizes or self.reading(named) == "read"
        sized |= len(name["size"]) == 4 and named[:-2] in self._sizes and not bare
        run_on = long and len(name["size"]) in (5, 6) and not (bare or numbered)  # into its length
        sized |= run_on and self.reading(head + name["size"][:2]) == "read"
        if bare and not sized and reading == "garbled":
            reading = "unknown"
        usual = self._catalog.offering_of(word).kind.name == DEFAULT_KIND  # its sizes are short
        digits = len(name["size"]) - text[size_end : size_end + 1].isalpha()
        likely = sized or (long and (digits < 3 or numbered or not usual or reading == "lacking"))
        sure = shaped or (likely and bool(_FULL.match(word)) and (long or reading != "lacking"))
        sure |= reading != "lacking" and bool(_ON_A_RAIL.match(word))
        if before and not sure:
            return None
        plain = long and likely and (sized or not (bare and usual) or reading == "lacking")
        plain |= sized and not bare and word.isupper() and " " not in word
        return Mention(start, end, code_text, reading, bare, sure, plain)

    def _longest(self, text: str, start: int, size_end: int, done: int) -> tuple[int, int] | None:
        """A small number after a code is a quantity, unless the code doesn't read without it."""
        counted = not done and re.fullmatch(r"[0-9]{1,2} ?[xX×]? ", text[:start])
        if counted and self.reading(text) == "read":  # of blocks, or in an order of several lines
            return 0, len(text)
        ends = sorted(
            _ends(text, start, size_end),
            key=lambda end: (bool(_COUNT.search(text, size_end, end)), -end),
        )
        return next(((start, e) for e in ends if self.reading(text[start:e]) == "read"), None)


def _end(text: str, at: int) -> int:
    found = _END.search(text, at, at + LONGEST_CODE + 1)
    return found.start() if found else len(text)


def _ends(text: str, start: int, at: int) -> Iterator[int]:
    """Where a code may end, until the text turns into words or states a length."""
    capitals, size_end = text[start:at].isupper(), at
    for _ in range(_MOST_ENDS):
        end = _end(text, at)
        closes = text[end : end + 1] == ")" and "(" in text[start:end]
        if text[end - 1].isalnum() or text[end - 1] == ")":
            yield end
        if closes:
            yield (end := end + 1)
        if end >= len(text) or text[end] == "\n" or _PROSE.match(text, end):
            return
        if text.startswith("  ", end) and _COUNT.search(text, size_end, end):
            return  # a column of quantities, and not the thousands of a length
        if capitals and _SMALL_WORD.match(text, end):
            return
        at = end + 1


def _unread_part(code: str, rest: str) -> int:
    """How much of what follows still belongs to a code that is written with spaces."""
    more = _GOES_ON.match(rest) if "+" not in code else None
    if re.search(r"\+ ?[0-9]+$", code):
        more = re.match(r" [A-Z]{1,3}\b", rest)
    return more.end() if more else 0
