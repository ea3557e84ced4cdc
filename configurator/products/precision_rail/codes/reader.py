"""From typed text to the lines of an order."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from configurator.engine.facts import NORMAL
from configurator.engine.kind import UnreadableCodeError
from configurator.errors import quoted
from configurator.figures import listing
from configurator.products.common.cages.maker import BRANDS
from configurator.products.common.cages.tables import with_system
from configurator.products.common.codes.cleaning import clean
from configurator.products.common.codes.errors import LONGEST_CODE, MisreadError
from configurator.products.common.codes.typos import mended
from configurator.products.precision_rail.codes.parts import (
    END_HOLES,
    HOLE_TYPES,
    NO_END_HOLES,
    SCREW,
    AnyPart,
    CagePart,
    EndPart,
    Line,
    RailPart,
    ScrewPart,
)
from configurator.products.precision_rail.model import COATED, STAINLESS, Model

_MOST_TRIED = 30

_BRAND = re.compile("|".join(brand.upper() for brand in BRANDS))
_BETWEEN = re.compile(r"[+;\n]|,\s*(?=LW)|(?<=[\s,])(?=\d{1,3}\s*[X*]\s*LW)")
_LINE = re.compile(r"(?:(\d{1,3})[X*]?)?(LW[A-Z]*)(?:/(?:LW[A-Z]*)?V)?-?", re.A)
_EXAMPLES = "Codes look like LWRE 6200 ACS, LWAKE 6x12 ACS, LWERE 6 and LWRE 6200 ACSM-KIT."


def _chunks(code: str) -> list[str]:
    text = unicodedata.normalize("NFKC", code[: LONGEST_CODE + 1]).upper().replace("×", "X")
    cleaned = (clean(one, BRANDS).text for one in _BETWEEN.split(_BRAND.sub(" ", text)))
    return [one for one in cleaned if one.strip("•")]


def claims(code: str) -> bool:
    return any(_LINE.match(chunk) for chunk in _chunks(code)[:1])


class CodeReader:
    def __init__(self, models: Sequence[Model]) -> None:
        maker = models[0].maker
        self._source = maker.section("5")
        self._rails: dict[str, list[Model]] = {}
        self._cages: dict[str, dict[str, CagePart]] = {}
        self._ends: dict[str, dict[str, EndPart]] = {}
        for model in models:
            for prefix in filter(None, (model.file.series, model.file.mate)):
                self._rails.setdefault(prefix, []).append(model)
            for cage in model.cages.values():
                held = self._cages.setdefault(cage.type, {})
                for size in (cage.size, cage.size.partition(".")[0]):
                    held.setdefault(with_system(size, cage.anti_creep), CagePart(model, cage, None))
            for piece in model.end_pieces.values():
                self._ends.setdefault(piece.type, {})[piece.size] = EndPart(piece)
        self._screws = maker.screws.sizes
        systems = sorted(maker.anti_creep.rows, key=len, reverse=True)
        self._system = f"[-/]?({'|'.join(map(re.escape, systems))})"
        self._suffixes = {
            **dict.fromkeys(next(iter(maker.parallelism_um.rows.values())), "accuracy"),
            **dict.fromkeys((STAINLESS, COATED), "material"),
            **dict.fromkeys((NO_END_HOLES, END_HOLES), "end_holes"),
            **dict.fromkeys(HOLE_TYPES, "hole_type"),
            "EG": "lead_in",
            "KIT": "kit",
        }
        symbols = "|".join(map(re.escape, self._suffixes))
        self._suffix = re.compile(rf"[-/,]*(?:({symbols})|J_?1=?(\d{{1,4}}(?:[.,]\d\d?)?))", re.A)
        self._prefixes = listing([*self._rails, *self._cages, *self._ends, SCREW])
        self._symbols = [*"ABEKLMRVWX0123456789", *systems, *self._suffixes]

    def read(self, code: str) -> list[Line]:
        """Raises UnreadableCodeError."""
        chunks, lines = _chunks(code), []
        if len(code) > LONGEST_CODE or not chunks:
            message = f"A code has from 1 to {LONGEST_CODE} characters."
            raise self.unreadable(MisreadError("code-unreadable", message))
        for at, chunk in enumerate(chunks):
            try:
                lines.append(self._line(chunk))
            except MisreadError as stuck:
                nearby = self._nearby(chunks, at, stuck.at or 0)
                raise self.unreadable(stuck, nearby) from None
        return lines

    def unreadable(
        self, error: MisreadError, nearby: Iterable[list[str]] = ()
    ) -> UnreadableCodeError:
        return error.unreadable(self._source, nearby, _EXAMPLES)

    def _nearby(self, chunks: Sequence[str], at: int, stuck_at: int) -> Iterator[list[str]]:
        for tier in mended(chunks[at], stuck_at, self._symbols):
            lines = filter(self._parts, tier)
            codes = ("+".join([*chunks[:at], one, *chunks[at + 1 :]]) for one in lines)
            yield list(islice(filter(self._names_a_guide, codes), _MOST_TRIED))

    def _parts(self, code: str) -> list[AnyPart]:
        """Of cleaned text. None at all if a line can't be read."""
        try:
            return [self._line(chunk).part for chunk in code.split("+")]
        except MisreadError:
            return []

    def _names_a_guide(self, code: str) -> bool:
        named = any(isinstance(part, RailPart | CagePart) for part in self._parts(code))
        return named and len(code) <= LONGEST_CODE

    def _line(self, text: str) -> Line:
        if (head := _LINE.match(text)) is None:
            raise MisreadError("code-unreadable", f"{quoted(text)} is no part of a rail guide.", 0)
        prefix, at = head[2], head.end()
        part: AnyPart
        if prefix in self._rails:
            part = self._rail(prefix, text, at)
        elif prefix in self._cages:
            part = self._cage(prefix, text, at)
        elif prefix in self._ends:
            size = text[at:].removesuffix(STAINLESS).rstrip("/-")
            if size not in self._ends[prefix]:
                raise _no_size(prefix, size, list(self._ends[prefix]), at)
            part = replace(self._ends[prefix][size], chromed=text.endswith(STAINLESS))
        elif prefix == SCREW:
            if text[at:] not in self._screws:
                raise _no_size(prefix, text[at:], self._screws, at)
            part = ScrewPart(text[at:])
        else:
            message = f"The catalogue has no part {quoted(prefix)}. It has {self._prefixes}."
            raise MisreadError("series-unknown", message, head.end(2) - 1)
        return Line(int(head[1]) if head[1] else None, part)

    def _rail(self, prefix: str, text: str, at: int) -> RailPart:
        models = self._rails[prefix]
        sizes = list(dict.fromkeys(model.size for model in models))
        either = "|".join(sorted(sizes, key=len, reverse=True))
        form = rf"({either})(?:[-X]?(\d{{2,4}}))?(?!\d)(?:{self._system}(\d{{1,4}})?)?"
        if (name := re.compile(form, re.A).match(text, at)) is None:
            message = f"{quoted(text[at:])} is no size and length of {prefix}. {_sizes(sizes)}"
            raise MisreadError("model-unknown", message, at)
        size, length, system, toothed = name.groups()
        same = [model for model in models if model.size == size]
        model = next((one for one in same if one.anti_creep == (system or NORMAL)), None)
        if model is None:
            message = f"There is no {prefix} {size} {system or 'without anti-creep'}."
            made = listing([one.name for one in same])
            raise MisreadError(
                "model-unknown", f"{message} The catalogue has {made}.", name.end() - 1
            )
        fields = self._rail_suffixes(text, name.end())
        if not int(length or 1) or not int(toothed or 1) or (not length and (fields or toothed)):
            message = f"{prefix} {size} needs a length in mm after its size, and no figure is 0."
            raise MisreadError("code-unreadable", message, name.end(1))
        fields.setdefault("accuracy", model.file.accuracy[0])
        fields.setdefault("material", model.materials[0])
        return RailPart(
            model=model,
            length_mm=int(length) if length else None,
            mate=prefix != model.file.series,
            toothed_mm=int(toothed) if toothed else None,
            **fields,
        )

    def _rail_suffixes(self, text: str, at: int) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        while at < len(text):
            if (suffix := self._suffix.match(text, at)) is None:
                known = listing([*self._suffixes, "J1=..."], "or")
                message = f"{quoted(text[at:])} is no suffix of a rail. It may have {known}."
                raise MisreadError("code-unreadable", message, at + 1)
            field = self._suffixes.get(suffix[1], "first_hole_mm")
            if field in fields:
                message = f"{quoted(suffix[0].lstrip('-/,'))} repeats or contradicts a suffix."
                raise MisreadError("code-unreadable", message, at + 1)
            value = suffix[1] or float(suffix[2].replace(",", "."))
            fields[field], at = field in ("kit", "lead_in") or value, suffix.end()
        return fields

    def _cage(self, prefix: str, text: str, at: int) -> CagePart:
        form = rf"(\d+(?:[.,]\d+)?)(?:[X*]([1-9]\d{{0,4}}))?(?:{self._system})?([-/]?G1)?"
        name = re.compile(form, re.A).match(text, at)
        if name is None or name.end() < len(text):
            stuck = name.end() if name else at
            message = f"{quoted(text)} is no cage: it has a size, an x, and a count or length."
            raise MisreadError("code-unreadable", message, stuck)
        size, held = with_system(name[1].replace(",", "."), name[3] or NORMAL), self._cages[prefix]
        if size not in held:
            raise _no_size(prefix, size, list(held), at)
        figure = int(name[2]) if name[2] else None
        return replace(held[size], figure=figure, fine_needles=bool(name[4]))


def _sizes(sizes: Sequence[str]) -> str:
    return f"Its sizes are {listing(list(sizes))}."


def _no_size(prefix: str, size: str, sizes: Sequence[str], at: int) -> MisreadError:
    return MisreadError(
        "model-unknown", f"{prefix} has no size {quoted(size)}. {_sizes(sizes)}", at
    )
