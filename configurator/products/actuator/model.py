"""The models of a series: a size, a lead and a type of block, with their rows of each table."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Generic, NoReturn, TypeVar

from configurator.errors import did_you_mean, quoted
from configurator.products.actuator import series as file_format
from configurator.products.actuator.series import SeriesFile
from configurator.products.common.blocks.maker import Maker
from configurator.products.common.series import fault
from configurator.reading.documents import Document
from configurator.reading.tables import Table
from configurator.reading.validation import validate

R = TypeVar("R")

SIZE = r"[0-9]{2}[A-Z]?"
SHORTEST_STROKE_MM = 30
"""Ours: the shortest stroke that we found on sale. Two blocks must leave at least this, where
no shortest rail is printed."""
ESTIMATE_TRUSTED = 0.7
"""Ours: the share of an estimated lost length that is taken as certain."""
COVER, BELLOWS = "1", "2"


@dataclass(frozen=True)
class Offer:
    """A standard rail in one accuracy class."""

    max_speed_mm_s: float
    accuracy: file_format.Accuracy


@dataclass(frozen=True)
class Model:
    file: SeriesFile
    maker: Maker
    size: str
    lead_mm: int
    block: str
    blocks: file_format.Blocks
    body: file_format.Size
    dynamic_n: float
    static_n: float
    ratings: file_format.Ratings
    screw: file_format.Screw
    moments: file_format.Moments
    rails: file_format.Rails
    offers: Mapping[str, Mapping[int, Offer]]
    """By accuracy class, the plainest first, and by rail length."""
    input_torque_nm: float | None
    outline: file_format.Outline | None
    units: Mapping[int, file_format.Unit]
    """By rail length."""
    travel: file_format.Travel | file_format.Estimate
    stroke: file_format.Stroke | None
    code_stroke: file_format.Stroke | None
    stroke_source: str
    span_gap_mm: int

    @property
    def name(self) -> str:
        return f"{self.file.series}{self.size}{self.lead_mm:02}{self.block}"

    @property
    def printed(self) -> file_format.Travel | None:
        return self.travel if isinstance(self.travel, file_format.Travel) else None

    @property
    def stroke_sourced(self) -> bool:
        return bool(self.stroke or self.printed)

    @property
    def lost_mm(self) -> float:
        """The outer rail less the stroke."""
        return (self.stroke or self.travel).lost

    @property
    def surely_lost_mm(self) -> float:
        return self.lost_mm if self.stroke_sourced else round(ESTIMATE_TRUSTED * self.lost_mm)

    @property
    def strokes_mm(self) -> list[float]:
        return [round(length - self.lost_mm, 6) for length in self.lengths_mm]

    @property
    def shortest_rail_mm(self) -> float:
        if self.printed:
            return max(self.printed.shortest_rail, self.lost_mm + 1)
        return self.lost_mm + (SHORTEST_STROKE_MM if self.blocks.count > 1 else 1)

    def mass_kg(self, rail_mm: int, cover: str) -> float | None:
        """Printed for the standard rails, and not with a bellows."""
        if rail_mm not in self.units or cover == BELLOWS:
            return None
        masses = self.units[rail_mm].cover_kg if cover == COVER else self.units[rail_mm].kg
        return dict(zip(self.file.blocks.rows, masses, strict=False)).get(self.block)

    @property
    def lengths_mm(self) -> list[int]:
        """The standard rails that have room for its blocks."""
        return [length for length in self.rails.lengths if length >= self.shortest_rail_mm]


class _Lookup(Generic[R]):
    """A table's rows by what their keys name, and by the rail length from which they hold."""

    def __init__(
        self,
        document: Document,
        path: str,
        rows: Mapping[str, R],
        known: Collection[str] | str,
        by_length: bool = False,
    ) -> None:
        """`known` are the names that a key may have, or a pattern for them."""
        self._document, self._path = document, path
        self.rows: dict[str, dict[int, R]] = {}
        for key, row in rows.items():
            stepped = re.fullmatch(r"(.+) from ([0-9]{1,4})", key) if by_length else None
            names, start = (stepped[1], int(stepped[2])) if stepped else (key, 0)
            for name in names.split() or [""]:
                if not (re.fullmatch(known, name) if isinstance(known, str) else name in known):
                    hint = "" if isinstance(known, str) else did_you_mean(name, known)
                    message = f"{quoted(name)} can't be a key of this table. {hint}"
                    fault(document, message.strip(), *path.split("."), key)
                if start in self.rows.setdefault(name, {}):
                    fault(document, f"{name} has another row already.", *path.split("."), key)
                self.rows[name][start] = row

    def __call__(self, name: str, length_mm: int = 0) -> R:
        starts = [start for start in self.rows.get(name, ()) if start <= length_mm]
        if not starts:
            self.refuse(f"There is no row for {name}{f' at {length_mm} mm' * bool(length_mm)}.")
        return self.rows[name][max(starts)]

    def get(self, name: str) -> R | None:
        return self(name) if name in self.rows else None

    def refuse(self, message: str) -> NoReturn:
        fault(self._document, message, *self._path.split("."))


class _Tables:
    def __init__(self, document: Document, file: SeriesFile, maker: Maker) -> None:
        def lookup(
            name: str, rows: Mapping[str, R], known: Collection[str] | str, by_length: bool = False
        ) -> _Lookup[R]:
            return _Lookup(document, f"{name}.rows", rows, known, by_length)

        def optional(name: str, table: Table[R] | None, known: Collection[str] | str) -> _Lookup[R]:
            return lookup(name, table.rows if table else {}, known)

        self.file, self.maker = file, maker
        self.blocks = lookup("blocks", file.blocks.rows, "[A-Z]")
        self.sizes = lookup("sizes", file.sizes.rows, SIZE)
        sizes = list(self.sizes.rows)
        leads = rf"({'|'.join(sizes)})/(?!00)[0-9]{{2}}"
        self.screws = lookup("screws", file.screws.rows, leads)
        types = [f"{size}/{block}" for size in sizes for block in self.blocks.rows]
        self.moments = lookup("moments", file.moments.rows, types)
        self.ratings = lookup("ratings", file.ratings.rows, sizes)
        self.rails = lookup("rails", file.rails.rows, sizes)
        self.spans = lookup("spans", file.spans.rows, sizes)
        self.speeds = lookup("speeds", file.speeds.rows, self.screws.rows, by_length=True)
        # A row for a model that a correction has taken out does no harm.
        self.input_torques = optional("input_torques", file.input_torques, rf"{SIZE}/[0-9]{{2}}")
        self.outlines = optional("outlines", file.outlines, SIZE)
        self.units = optional("units", file.units, rf"{SIZE}/[0-9]{{1,4}}")
        self.travel = optional("travel", file.travel, rf"{SIZE}/[A-Z]")
        self.code_strokes = _Lookup(document, "code_strokes", file.code_strokes, rf"{SIZE}/[A-Z]")
        self.estimates = optional("estimates", file.estimates, self.moments.rows)
        self.strokes = _Lookup(document, "strokes", file.strokes, self.moments.rows)
        for name in set(file.long_blocks_only) - self.screws.rows.keys():
            fault(document, f"There is no screw {quoted(name)}.", "long_blocks_only")
        self.classes = {
            name: lookup(f"accuracy.{name}", file.accuracy[name].rows, sizes, by_length=True)
            for name in file_format.CLASSES
            if name in file.accuracy
        }
        self._document = document

    def models(self, size: str) -> list[Model]:
        leads, blocks = (
            [name.partition("/")[2] for name in table.rows if name.startswith(f"{size}/")]
            for table in (self.screws, self.moments)
        )
        for found, table in ((leads, self.screws), (blocks, self.moments)):
            if not found:
                table.refuse(f"There is no row for size {size}.")
        return [
            self._model(size, lead, block)
            for lead in leads
            for block in blocks
            if self.blocks(block).length == "long"
            or f"{size}/{lead}" not in self.file.long_blocks_only
        ]

    def _model(self, size: str, lead: str, block: str) -> Model:
        blocks, ratings, span = self.blocks(block), self.ratings(size), self.spans(size)
        short, typed = blocks.length == "short", f"{size}/{block}"
        dynamic = ratings.short_dynamic_n if short else ratings.dynamic_n
        static = ratings.short_static_n if short else ratings.static_n
        gap = span.short if short else span.long
        if dynamic is None or static is None:
            self.ratings.refuse(f"{typed} needs the ratings of a short block.")
        if gap is None or gap >= self.rails(size).lengths[0]:
            self.spans.refuse(f"{typed} needs a figure below its shortest rail.")
        held = self.file.travel or not self.file.estimates
        printed = held and typed not in self.estimates.rows
        losses = self.travel if printed else self.estimates
        travel, stroke = losses(typed), self.strokes.get(typed)
        source = stroke or (self.file.travel if printed else self.file.estimates)
        units = {mm: self.units.get(f"{size}/{mm}") for mm in self.rails(size).lengths}
        model = Model(
            file=self.file,
            maker=self.maker,
            size=size,
            lead_mm=int(lead),
            block=block,
            blocks=blocks,
            body=self.sizes(size),
            dynamic_n=dynamic,
            static_n=static,
            ratings=ratings,
            screw=self.screws(f"{size}/{lead}"),
            moments=self.moments(typed),
            rails=self.rails(size),
            offers=self._offers(size, lead, blocks),
            input_torque_nm=self.input_torques.get(f"{size}/{lead}"),
            outline=self.outlines.get(size),
            units={mm: unit for mm, unit in units.items() if unit},
            travel=travel,
            stroke=stroke,
            code_stroke=self.code_strokes.get(typed) or (None if printed else stroke),
            stroke_source=source.source if source else "",
            span_gap_mm=gap,
        )
        if not model.lengths_mm:
            message = f"{typed} has no stroke left on any standard rail."
            (self.strokes if stroke else losses).refuse(message)
        return model

    def _offers(
        self, size: str, lead: str, blocks: file_format.Blocks
    ) -> dict[str, dict[int, Offer]]:
        rails = self.rails(size)
        offers: dict[str, dict[int, Offer]] = {}
        for name, table in self.classes.items():
            for length in rails.lengths if size in table.rows else ():
                if length > rails.longest_mm(name):
                    break
                speed = self.speeds(f"{size}/{lead}", length).of(name, blocks)
                if speed is None:
                    where = f"{blocks.length} blocks in class {name} at {length} mm"
                    self.speeds.refuse(f"{size}/{lead} needs a speed for {where}.")
                offers.setdefault(name, {})[length] = Offer(speed, table(size, length))
        if not offers:
            fault(self._document, f"No class has a row for size {size}.", "accuracy")
        return offers


def load_models(document: Document, makers: Mapping[str, Maker]) -> list[Model]:
    """Raises InputError, which names the place in the file."""
    file = validate(SeriesFile, document)
    if file.maker not in makers:
        hint = did_you_mean(file.maker, makers)
        fault(document, f"There is no maker file for {quoted(file.maker)}. {hint}", "maker")
    tables = _Tables(document, file, makers[file.maker])
    return [model for size in tables.sizes.rows for model in tables.models(size)]
