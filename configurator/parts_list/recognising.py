"""Which texts of a parts list are meant as guides."""

import re
from functools import lru_cache

from configurator.catalog import Catalog
from configurator.engine.kind import UnreadableCodeError
from configurator.kinds.typed import clean

_MOST_WORDS = 24
_BRANDS = ("THK", "Ewellix", "SKF", "Hiwin", "INA", "IKO", "PMI")
# Guides that the catalogue doesn't hold: a list that names one has not been checked.
_OTHER_GUIDES = re.compile(
    r"(?:[HEQR][GH][HWRL]|MG[NW]R?|WE[HWR]|KW[VS]E|KU[VS]E|TK[VS]D|LLT[HR][CRS]|LW[EHL][A-Z]{0,2}|MS[ABRC]"
    r"|SN[RS]|SV[RS]|SR[GNW]|RS[RX]|SCR|SKR|CSR|HMG|EPF|JUP)-?[0-9]{1,2}(?![0-9X.,])"
)
# Whatever its series: a size and a block, then a rail length or a seal as THK writes them.
_SHAPED = re.compile(
    r"[A-Z]{2,4}-?[0-9O]{1,3}[A-Z].*(?:\+[0-9O]{2,5}L|[0-9](?:QZ)?(?:UU|SS|ZZ|DD|KK))"
)
_NO_GUIDE = re.compile(r"[A-Z]+(?:[0-9.,]+X){2}[0-9]|[^0-9]*$")  # a steel section, or no figure
_QUANTITY = re.compile(r"\s*([0-9]{1,6})\s*(?:[x×*]|pcs?\.?|stk\.?|ks)\s*(?=[A-Za-z])", re.I)


class Recogniser:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self.readable = lru_cache(maxsize=4096)(self._readable)
        self.looks_like_a_guide = lru_cache(maxsize=4096)(self._looks_like_a_guide)

    def _readable(self, text: str) -> bool:
        kind = self._catalog.offering_of(text).kind
        try:
            return bool(kind.check_accessory(text, None) or kind.read_code(text, None))
        except UnreadableCodeError:
            return False

    def _looks_like_a_guide(self, text: str) -> bool:
        plain = clean(text[:400], _BRANDS).text
        if _NO_GUIDE.match(plain):
            return False
        if self._catalog.claimant(text) or _OTHER_GUIDES.match(plain) or _SHAPED.match(plain):
            return True
        return "/" in plain and self.readable(text)  # an accessory

    def code_in(self, text: str) -> tuple[str, int | None] | None:
        """The code in a cell, without a description around it, and any quantity in front of it.

        What looks like a code but can't be read is returned as it is. None is no guide.
        """
        if self.looks_like_a_guide(text) and self.readable(text):
            return text, None
        quantity = _QUANTITY.match(text)
        count, words = (int(quantity[1]), text[quantity.end() :]) if quantity else (None, text)
        starts = [word.start() for word in re.finditer(r"(?<![^\s(:,;])[A-Za-z]", words[:400])]
        for rest in (words[start:] for start in starts[:_MOST_WORDS]):
            if self.looks_like_a_guide(rest):
                return self._without_remark(rest), count
        return (text, None) if self.looks_like_a_guide(text) else None

    def _without_remark(self, text: str) -> str:
        """A remark follows a comma or a bracket, or is in small letters after a code in capitals.

        Anything else may be a mistyped part of the code, and must not be dropped.
        """
        if self.readable(text):
            return text
        ends = re.finditer(r"\s*[,;()#]|\s+(?=[^\W\d][a-zß-ž]{2})|\s+[-–]\s", text[:400])
        cut = (text[: end.start()] for end in reversed(list(ends)[:_MOST_WORDS]))
        return next((code for code in cut if self.readable(code)), text)
