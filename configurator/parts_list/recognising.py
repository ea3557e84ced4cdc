"""Which guides a row of a parts list orders, from the names in its cells and the words beside."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, permutations
from typing import NamedTuple

from configurator.catalog import Catalog
from configurator.errors import quoted
from configurator.parts_list.lengths import is_length, lengths_in
from configurator.parts_list.mentions import Mention, Mentions
from configurator.parts_list.vocabulary import any_of, vocabulary
from configurator.products.common.codes.cleaning import OLD_NUMBER

NO_CODE = "The row tells of a guide, but has no code that the catalogue can read."
_NEAR = 120  # characters on each side of a name that tell what it is
_LINK = re.compile(r"(?:https?://|www\.)[^\s,;|)]+")
_QUANTITY = re.compile(r"\W*([0-9]{1,6})\s*(?:[x×*]|pcs?\.?|stk\.?|ks)\s*(?=[^\W\d])", re.I)
_TIMES = re.compile(r"[ ,]+[x×*] ?([0-9]{1,2})", re.I)
_PIECES = re.compile(r"[ ,(-]*([0-9]{1,4}) ?(?:pcs?|pieces?|off|stk|stück|ks|шт)[.)]*", re.I)
_OPTION = re.compile(r"[A-Z][A-Z0-9]{0,3}(?![\w/])")
_SERIES_AND_SIZE = re.compile("([A-Z]{3,4})([0-9]{1,2})")
_NO_NAME = re.compile(r"[\W\d]*(?:n/?a)?", re.I)
_MIXED = re.compile(r"\b(?=\w{0,8}[A-Z])(?=\w{0,12}[Α-ΩА-Я])\w{4,40}")
_AS_LATIN = str.maketrans("АВЕКМНОРСТХΑΒΕΖΗΚΜΝΟΡΤΧ", "ABEKMHOPCTXABEZHKMNOPTX")
_CLAUSE = re.compile(r"[,;:()+&\n]|\. | [-–] ")
_SYMBOL = re.compile(
    r"\b(?:C[01]|Z[01ABF]|QZ|(?:UU|SS|ZZ|DD|KK)(?:HH)?|[SU]P|II+|ACS[MZ]?|[0-9]+L)\b"
    r"|^[-+/][A-Z]{4,}$|^/[A-Z]\b|(?<=^ )[CFTZ][0-9]\b"
)
_LIKE_A_MODEL = re.compile(r"\b[A-Z]{3,5}-?[0-9]{1,2}[A-Z]{1,3}\b(?<!UU)")


class Found(NamedTuple):
    cell: int
    code: str
    lacking: str | None = None
    """Why it can't be judged."""
    quantity: int | None = None
    """One that its text states."""
    unread: str | None = None
    """What stands beside it and may change the order, but is not checked."""


class Recogniser:
    def __init__(self, catalog: Catalog, pause: Callable[[], None] | None = None) -> None:
        """`pause` is called now and then, and may raise to stop the work."""
        self._pause, self._rows = pause, 0
        self.mentions, self._known = Mentions(catalog), vocabulary()
        brands = [word for name in self.mentions.makers for word in name.split()]
        self._words = self._known.words | {
            "held": any_of(brands),
            "brand": any_of([*brands, *self._known.brands]),
        }
        self._has = lru_cache(maxsize=8192)(self._holds)

    def _holds(self, words: str, text: str) -> bool:
        return bool(self._words[words].search(text.lower()))

    def _says(self, texts: Sequence[str], *words: str) -> bool:
        return any(self._has(name, text) for name in words for text in texts if text)

    def guides(
        self, cells: Sequence[str], length: str = "", options: Sequence[str] = ()
    ) -> list[Found]:
        """Those with a code, or else one for a row that is plainly a guide.

        `length` and `options` are the row's cells in the columns of lengths, seals and classes.
        """
        self._rows += 1
        if self._pause and not self._rows % 500:
            self._pause()
        texts = [*map(_plain, cells)]
        texts = [OLD_NUMBER.sub(lambda n: self._lettered(n[0], cells), text) for text in texts]
        every = [
            (at, one)
            for at, text in enumerate(texts)
            if len(text) > 2
            for one in self.mentions.within(text)
        ]
        meant = [(at, one) for at, one in every if self._is_meant(one, texts[at], texts)]
        kept = _without_repeats(meant)
        naming = {at for at, _ in meant}
        doubts = [
            Found(at, text, doubt)
            for at, text in enumerate(texts)
            if text
            and at not in naming
            and (doubt := self._doubt(text))
            and not self._says(texts, "other", "made_for")
        ]
        if not kept:
            return doubts or list(self._without_a_code(texts))
        found = []
        for at, one in kept:
            text, beside = texts[at], [other for cell, other in kept if cell == at]
            after = text[one.end : next((m.start for m in beside if m.start > one.start), None)]
            before = text[: one.start] if one is beside[0] else ""
            lengths = lengths_in(after) or lengths_in(before)
            if not lengths and (one.bare or len(kept) == 1):
                lengths = lengths_in(length, bare=True)
            if not lengths and len(kept) == 1:
                lengths = self._lengths(texts, at, naming)
            count = _QUANTITY.match(text) if before else None
            count = count or _TIMES.fullmatch(after)
            if len(kept) == 1:
                count = count or next(filter(None, map(_PIECES.fullmatch, [after, *texts])), None)
            whole, left = self._with_options(one, options)
            for made in self._completed(at, whole, lengths, texts):
                unread = made.unread
                if not (unread or made.lacking):
                    unread = left or self._symbol(made, after, texts)
                found.append(
                    made._replace(quantity=int(count[1]) if count else None, unread=unread)
                )
        if not (found[0].unread or found[0].lacking):
            found[0] = found[0]._replace(unread=_other_length(found, length))
        return found + doubts

    def true_maker(self, code: str, stated: str) -> str | None:
        """The code's, if the row gives another name. An unknown one may be a copy's."""
        if _NO_NAME.fullmatch(stated) or not (maker := self.mentions.maker_of(code)):
            return None
        names = (*maker.split(), *self._known.other_names.get(maker, ()))
        return None if any_of(names).search(_plain(stated).lower()) else maker

    def _with_options(self, one: Mention, cells: Sequence[str]) -> tuple[Mention, str | None]:
        """With the symbols of these cells in its code, or else those that it lacks."""
        symbols = [symbol[0] for symbol in map(_OPTION.match, cells) if symbol]
        lacking = [symbol for symbol in symbols if symbol not in one.code.upper()]
        if symbols and one.reading == "read" and not one.bare:
            for order in (*permutations(symbols), *permutations(lacking)):
                if self.mentions.reading(code := " ".join([one.code, *order])) == "read":
                    return one._replace(code=code), None
        return one, " ".join(lacking) or None

    def _symbol(self, guide: Found, after: str, row: Sequence[str]) -> str | None:
        """An option's symbol behind the code, or in another cell that tells of the preload."""
        if symbol := _SYMBOL.search(after.replace("_", " ")):
            return symbol[0]
        telling = (
            text for at, text in enumerate(row) if at != guide.cell and self._has("option", text)
        )
        symbols = (symbol for text in telling for symbol in _SYMBOL.findall(text))
        return next((symbol for symbol in symbols if symbol not in guide.code.upper()), None)

    def _lettered(self, number: str, row: Sequence[str]) -> str:
        """A company's own numbers may look the same, so the catalogue or the row must know it."""
        reading = self.mentions.reading(number)
        known = reading == "read" or (reading == "lacking" and self._says(row, "held", "guide"))
        return "R" * known + number

    def _is_meant(self, one: Mention, text: str, row: Sequence[str]) -> bool:
        """A mere name may be that of a part which is made for the guide, or of something else."""
        if one.sure:
            return True
        before, after = text[max(one.start - _NEAR, 0) : one.start], text[one.end :][:_NEAR]
        if self._is_made_for(before, after, row):
            return False
        if one.plain or (one.meant and not self._says(row, "other", "made_for")):
            return True
        if self._has("guide", text):
            return one.code[:2].isupper() or one.reading == "read"
        if self._says([text], "other", "made_for"):
            return False
        if self._says(row, "guide", "rail", "block", "brand") and not one.code.islower():
            told = self._says([text], "rail", "block") or self._says(row, "guide")
            if told or not self._says(row, "other", "made_for"):
                known = one.reading == "lacking" and self._says(row, "held")
                return known or len(re.findall("[0-9]+", one.code)[0]) < 3 or one.reading == "read"
        alone = one.code == text and one.reading != "lacking" and not self._says(row, "other")
        shaped = re.fullmatch("[A-Z]+[0-9]{2}[A-Z]{1,3}[0-9]?", text)
        named = one.bare and one.reading == "garbled"
        return alone and (one.reading == "read" or named or bool(shaped))

    def _is_made_for(self, before: str, after: str, row: Sequence[str]) -> bool:
        words = self._words
        before = words["conjunction"].split(_CLAUSE.split(before.lower())[-1])[-1]
        after = words["conjunction"].split(_CLAUSE.split(after.lower())[0])[0]
        after = words["purpose"].split(after)[0]
        last = words["made_for"].split(after)[-1]
        if self._says([last], "guide", "rail", "block"):  # such as a "top mount block"
            after = last
        serves = self._has("purpose", before) and not self._says([before], "rail", "block")
        return self._says([before, after], "made_for") or (serves and self._says(row, "made_for"))

    def _lengths(self, texts: Sequence[str], own: int, naming: set[int]) -> list[int]:
        """From another cell that is a length, or tells of the rail."""
        if self._says(texts, "block") and not self._says(texts, "rail", "guide"):
            return []
        for at, text in enumerate(texts):
            if at != own and (lengths := lengths_in(text)):
                tells = self._says([text], "guide", "rail") and not self._has("made_for", text)
                if tells or at in naming or is_length(text):
                    return lengths
        return []

    def _completed(
        self, at: int, one: Mention, lengths: Sequence[int], row: Sequence[str]
    ) -> Iterator[Found]:
        """The code with each length that the row gives it, or why it can't be judged."""
        code, reading = one.code, self.mentions.reading
        if one.meant:
            yield Found(at, code, f"We know no series of {quoted(code)}. Is it {one.meant}?")
            return
        if one.reading == "lacking":
            yield Found(at, code, self._known.lacking(code) if reading(code) != "lacking" else None)
            return
        if one.reading != "read" and not one.bare:
            yield Found(at, code)
            return
        if re.search("[0-9]{3}", code):  # it has its length, or is a material number
            lengths = []
        if one.bare and not lengths and self._is_a_block_without_its_type(code, row):
            yield Found(at, code, _no_whole_code(code))
            return
        whole = [made for mm in lengths if reading(made := f"{code} x {mm}mm") == "read"]
        if whole:
            yield from (Found(at, made) for made in whole)
        elif one.reading != "garbled":
            yield Found(at, code, unread=f"{lengths[0]} mm" if lengths else None)
        elif self._says(row, "rail") and reading(f"{code} rail") == "read":
            yield Found(at, f"{code} rail")
        else:
            yield Found(at, code, _no_whole_code(code))

    def _is_a_block_without_its_type(self, code: str, row: Sequence[str]) -> bool:
        """Such as "MGN12 carriage". The name alone would be read as the rail's."""
        of_a_block = self._says(row, "block") and not self._says(row, "rail")
        return of_a_block and self.mentions.reading(f"{code} rail") == "read"

    def _doubt(self, text: str) -> str | None:
        """Why a cell that is taken for no code may yet be meant as one."""
        for word in () if text.isascii() else _MIXED.findall(text):
            if self.mentions.reading(latin := word.translate(_AS_LATIN)) == "read":
                return f"{quoted(word)} has Cyrillic or Greek letters. Is it {latin}?"
        name = _SERIES_AND_SIZE.fullmatch(text)
        if name and any(one.reading == "unknown" for one in self.mentions.within(text)):
            return f"{name[1]} has no size {name[2]}."
        return None

    def _without_a_code(self, texts: Sequence[str]) -> Iterator[Found]:
        for at, text in enumerate(texts):
            if len(text) > 1 and self._has("guide", text):
                for word in self._words["guide"].finditer(low := text.lower()):
                    before = low[max(word.start() - _NEAR, 0) : word.start()]
                    if not self._is_made_for(before, low[word.end() :][:_NEAR], texts):
                        yield Found(at, text, NO_CODE)
                        return
        if self._says(texts, "brand") and not self._says(texts, "other", "made_for"):
            model = self._says(texts, "held") and any(map(_LIKE_A_MODEL.search, texts))
            if model or self._says(texts, "rail", "block"):
                at = next(at for at, text in enumerate(texts) if self._has("brand", text))
                yield Found(at, texts[at], NO_CODE)


def _other_length(guides: Sequence[Found], cell: str) -> str | None:
    """That of the column of lengths, if no code has it or it can't be read."""
    if not (lengths := lengths_in(cell, bare=True)):
        return cell if re.search("[1-9#]", cell) else None
    codes = " ".join(one.code for one in guides)
    stated = any(re.search(f"{mm}(?![0-9])", codes) for mm in lengths)  # LWR 6250 is 250 mm long
    return None if stated else f"{lengths[0]} mm"


def _no_whole_code(code: str) -> str:
    return f"{quoted(code)} is a series and a size, but no whole code."


def _plain(cell: str) -> str:
    """Without links and unseen characters. A cell of figures alone says nothing of a guide."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell)
        cell = "".join(char for char in cell if unicodedata.category(char) != "Cf")
    return "" if cell.isdigit() else _LINK.sub("", cell).replace("\t", " ")


def _without_repeats(named: Sequence[tuple[int, Mention]]) -> list[tuple[int, Mention]]:
    """A description often repeats the code, or its start."""
    if len(named) < 2:
        return list(named)
    first: dict[str, tuple[int, Mention]] = {}
    for at, one in named:
        first.setdefault(re.sub(r"[\s-]", "", one.code.upper()), (at, one))
    keys = sorted(first)
    for key, following in pairwise(keys):
        one = first[key][1]
        harmless = one.bare or (one.reading == "read" and not one.sure)
        if harmless and following.startswith(key):
            del first[key]
    return list(first.values())
