"""The names of guides that the catalogue lacks, and the words by which people tell of a guide."""

import re
from collections.abc import Iterable
from functools import cache

from configurator.catalog import DATA
from configurator.reading.documents import read_file

_LETTER = r"[a-zß-ỹ]"  # of the scripts that part their words
SHAPE_OF_A_SET = re.compile(
    r"[A-Z]-?[0-9O]{1,3}(?:[A-Z][A-Z0-9]*\+[0-9O]{2,5}L|[A-Z]{1,3}[0-9](?:QZ)?(?:UU|SS|ZZ|DD|KK))",
    re.I,
)
"""A size and a block, then a length or a seal as THK writes them. No other maker here does."""


def any_of(words: Iterable[str]) -> re.Pattern[str]:
    """For text in small letters."""
    forms = (
        re.escape(word.lower()).replace(r"\*", f"{_LETTER}{{0,20}}").replace(r"\ ", r"[\s_-]?")
        for word in words
    )
    return re.compile(rf"(?<!{_LETTER})(?:{'|'.join(forms)})(?:e?[sn]|e)?(?!{_LETTER})")


class Vocabulary:
    def __init__(self) -> None:
        data = read_file(DATA / "catalog/other-guides.yaml").data
        self.words = {name: any_of(words) for name, words in data["words"].items()}
        self.look_alike = re.compile("|".join(data["look_alikes"]), re.I)
        self.brands = [name for maker in data["makers"] for name in maker["names"]]
        self.other_names: dict[str, list[str]] = data["other_names"]
        self.plain = {name for maker in data["makers"] for name in maker["series"]}
        """Series whose names no other trade uses."""
        self.makers: dict[str, list[str]] = {}
        """By series."""
        for maker in data["makers"]:
            for name in (*maker["series"], *maker.get("also", ())):
                self.makers.setdefault(name, []).extend(maker["names"][:1])
        self._brand = any_of(self.brands)

    def leading_brand(self, text: str) -> str:
        """The name of a maker that we lack, if the text starts with one."""
        brand = self._brand.match(text.lower())
        return text[: brand.end()] if brand else ""

    def lacking(self, code: str) -> str | None:
        """Why a code that is meant as a guide can't be judged, if it is another maker's."""
        text = code[:200].lower()
        name = re.match(r"\W*([a-z]+)[ -]?[0-9]", self._brand.sub("", text))
        if SHAPE_OF_A_SET.search(text):
            return None
        if name and (series := name[1].upper()) in self.makers:
            whose = f", of {' or '.join(self.makers[series])}," * bool(self.makers[series])
            return f"The series {series}{whose} is not in the catalogue."
        if brand := self._brand.search(text):
            return f"The catalogue holds no such guide of {brand[0].upper()}."
        return None


vocabulary = cache(Vocabulary)
