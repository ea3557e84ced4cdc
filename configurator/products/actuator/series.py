"""The file format of a series of actuators."""

from itertools import pairwise
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from configurator.reading.tables import Difference, Row, Source, Table, column
from configurator.reading.validation import FormatVersion, Strict, refusal

AccuracyClass = Literal["normal", "H", "P"]
CLASSES: tuple[AccuracyClass, ...] = get_args(AccuracyClass)
PRECISION = "P"
"""The class that has its own screws, speeds and longest rails."""

Figure = Annotated[float, Field(ge=1e-6, le=1e9)]
Share = Annotated[float, Field(ge=0.01, le=1)]
Length = Annotated[int, Field(ge=1, le=9999)]
Gap = Annotated[int, Field(ge=0, le=9999)]
Word = Annotated[str, Field(min_length=1)]


class Options(Strict):
    """The symbols that the order key prints for each of these places."""

    motors: Word
    covers: Word
    sensors: Word


class Code(Strict):
    source: Source
    plain_options: Annotated[str, Field(pattern=r"^[0-9]-[0-9A-Z]{4}$")]
    """What stands for motor, cover, sensor and housing in a code that we write."""
    options: Options | None = None


class ScrewCheck(Strict):
    mounting: Figure
    safety: Share


class Method(Strict):
    source: Source
    safety_source: Source
    friction: Annotated[float, Field(gt=0, le=1)]
    elastic_modulus_n_mm2: Figure
    density_kg_mm3: Figure
    permissible_stress_n_mm2: Figure
    buckling: ScrewCheck
    critical_speed: ScrewCheck
    max_dn: Figure
    precision_max_dn: Figure


class Efficiency(Strict):
    source: Source
    value: Share


class Temperature(Strict):
    source: Source
    min_c: float
    max_c: float

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.min_c >= self.max_c:
            raise refusal(("min_c", "Must be below max_c."))
        return self


class Blocks(Row):
    length: Literal["long", "short"]
    count: Literal[1, 2]
    contact_factor: Share = column("fc")

    @property
    def words(self) -> str:
        if self.count == 1:
            return f"one {self.length} block"
        return f"two {self.length} blocks that touch"


class Size(Row):
    ix_mm4: Figure = column("Ix")
    iy_mm4: Figure = column("Iy")
    kg_per_100_mm: Figure
    resistance_n: Figure
    """Rolling and seals, for one block."""
    grease: Word
    nipple: Word | None


class Ratings(Row):
    dynamic_n: Figure = column("C")
    static_n: Figure = column("C0")
    short_dynamic_n: Figure | None = column("short_C")
    short_static_n: Figure | None = column("short_C0")
    bearing_dynamic_n: Figure = column("bearing_Ca")
    bearing_static_n: Figure = column("bearing_P0a")


class Screw(Row):
    dynamic_n: Figure = column("Ca")
    static_n: Figure = column("C0a")
    precision_dynamic_n: Figure = column("P_Ca")
    precision_static_n: Figure = column("P_C0a")
    diameter_mm: Figure = column("diameter")
    root_diameter_mm: Figure = column("root_diameter")
    ball_circle_mm: Figure = column("ball_circle")

    def ratings_n(self, accuracy: str) -> tuple[float, float]:
        """Dynamic and static."""
        if accuracy == PRECISION:
            return self.precision_dynamic_n, self.precision_static_n
        return self.dynamic_n, self.static_n


class Moments(Row):
    pitch_nm: Figure = column("MA")
    yaw_nm: Figure = column("MB")
    roll_nm: Figure = column("MC")
    pitch_factor: Figure = column("KA")
    yaw_factor: Figure = column("KB")
    roll_factor: Figure = column("KC")


class Rails(Row):
    lengths: Annotated[tuple[Length, ...], Field(min_length=1)]
    longest: Length
    precision_longest: Length = column("P_longest")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if any(a >= b for a, b in pairwise(self.lengths)):
            raise refusal(("lengths", "The lengths must rise."))
        if self.longest < self.lengths[-1]:
            raise refusal(("longest", "It is shorter than a standard rail."))
        if not self.lengths[0] <= self.precision_longest <= self.longest:
            raise refusal(("P_longest", "Must be from the shortest rail to the longest."))
        return self

    def longest_mm(self, accuracy: str) -> int:
        return self.precision_longest if accuracy == PRECISION else self.longest


class Speeds(Row):
    precision_long: Figure | None = column("P_long")
    long: Figure | None
    precision_short: Figure | None = column("P_short")
    short: Figure | None

    def of(self, accuracy: str, blocks: Blocks) -> float | None:
        if accuracy == PRECISION:
            return self.precision_long if blocks.length == "long" else self.precision_short
        return self.long if blocks.length == "long" else self.short


class Accuracy(Row):
    repeatability_um: Figure = column("repeatability")
    positioning_accuracy_um: Figure | None = column("positioning")
    running_parallelism_um: Figure | None = column("parallelism")
    backlash_um: Figure = column("backlash")
    starting_torque_ncm: Figure = column("starting_torque")


class Outline(Row):
    ends_mm: Figure = column("ends")
    """The overall length less the outer rail."""
    height_mm: Figure = column("height")
    width_mm: Figure = column("width")
    block_height_mm: Figure = column("block_height")
    height_with_cover_mm: Figure = column("cover_height")
    width_with_cover_mm: Figure = column("cover_width")
    rail_hole_pitch_mm: Figure = column("pitch")
    rail_hole_mm: Figure = column("hole")
    block_thread: Word = column("thread")


class Travel(Row):
    lost: Figure
    """The outer rail less the stroke."""
    shortest_rail: Length
    block_length: Figure
    block_kg: Figure
    sub_table_kg: Figure


class Unit(Row):
    """On one standard rail. The masses are in the order of the table of blocks."""

    holes: Length
    kg: tuple[Figure | None, ...]
    cover_kg: tuple[Figure | None, ...]


class Stroke(Row):
    lost: Length
    """The outer rail less the stroke."""
    source: Source


class Estimate(Row):
    """Stands in for a row of `travel`, and goes before it."""

    lost: Length
    block_length: Length


class Span(Row):
    """The outer rail less the screw between its mountings, by the length of the block."""

    long: Gap
    short: Gap | None


class SeriesFile(Strict):
    format_version: FormatVersion = 1
    kind: Literal["actuator"]
    maker: str
    series: Annotated[str, Field(pattern=r"^[A-Z]{1,10}$")]
    since: str | None = None
    """The release that added it."""
    title: Word
    code: Code
    method: Method
    efficiency: Efficiency
    temperature: Temperature
    blocks: Table[Blocks]
    long_blocks_only: tuple[str, ...] = ()
    """Screws, as size/lead, that have no short blocks."""
    sizes: Table[Size]
    sizes_not_held: tuple[Word, ...] = ()
    """The maker has them, so their codes are not judged."""
    ratings: Table[Ratings]
    screws: Table[Screw]
    moments: Table[Moments]
    rails: Table[Rails]
    speeds: Table[Speeds]
    accuracy: Annotated[dict[AccuracyClass, Table[Accuracy]], Field(min_length=1)]
    input_torques: Table[Figure] | None = None
    outlines: Table[Outline] | None = None
    travel: Table[Travel] | None = None
    units: Table[Unit] | None = None
    code_strokes: dict[str, Stroke] = Field(default_factory=dict)
    """The round strokes that codes by stroke name."""
    strokes: dict[str, Stroke] = Field(default_factory=dict)
    """They go before those of `travel` and `estimates`."""
    estimates: Table[Estimate] | None = None
    spans: Table[Span]
    differences: tuple[Difference, ...] = ()
