"""All slides in columns, and their rating for one request."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeAlias

import numpy as np

from configurator.arrays import Array, Index
from configurator.engine.facts import NORMAL, Rows
from configurator.mechanics import cages as cage_formulas
from configurator.mechanics.axis import Axis
from configurator.products.common.cages.maker import Maker
from configurator.products.common.cages.sizing import Bearings, Rating, rate
from configurator.products.common.product_range import ModelRange, RangeCase
from configurator.products.slide.model import VARIANTS, Model, Variant
from configurator.products.slide.series import PreloadRow

SIZING = ("stroke_variant", "preload")


class SlideRange(ModelRange[Model]):
    """A build is a model with a stroke and a preload. One that it lacks counts as its standard."""

    def __init__(self, models: Sequence[Model], maker: Maker) -> None:
        super().__init__(models)
        self.maker = maker
        self.options = {
            "stroke_variant": VARIANTS,
            "preload": list(dict.fromkeys([NORMAL, *(p for m in models for p in m.preloads)])),
            "accuracy": list(dict.fromkeys(a for m in models for a in m.file.accuracy)),
        }
        self._shape = (len(models), *(len(self.options[name]) for name in SIZING))
        self._builds = [
            (
                m,
                m.variants.get(v, m.variants[NORMAL]),
                m.preloads.get(p, next(iter(m.preloads.values()))),
            )
            for m in models
            for v in VARIANTS
            for p in self.options["preload"]
        ]

    def by_build(self, of: Callable[[Model, Variant, PreloadRow], float | None]) -> Array:
        return np.array([of(*build) for build in self._builds], dtype=float)

    def places(self, rows: "Slides") -> Index:
        at = (rows.options.get(name, np.zeros_like(rows.model)) for name in SIZING)
        return np.ravel_multi_index((rows.model, *at), self._shape)

    @cached_property
    def _figures(self) -> dict[str, Array]:
        """Without cage data, a moment adds the load C0·M/M0."""
        column, elements = self.by_build, self.maker.rolling_elements.rows
        static = column(lambda _, variant, __: variant.static_n)
        on_cages = cage_formulas.roll_weight(column(lambda m, *_: m.section.cage_spacing_mm))
        loaded = column(lambda model, variant, _: model.loaded_mm(variant))
        roll = static / 1000 / column(lambda m, *_: m.row.roll_nm)
        tilt = static / 1000 / column(lambda m, *_: m.row.tilt_nm)
        return {
            "dynamic_n": column(lambda _, variant, __: variant.dynamic_n),
            "static_n": static,
            "exponent": column(lambda m, *_: elements[m.rolling].p),
            "preload_share": column(lambda _, __, preload: preload.percent / 100),
            "roll_weight": np.where(np.isnan(loaded), roll, on_cages),
            "tilt_weight": np.where(np.isnan(loaded), tilt, cage_formulas.tilt_weight(loaded)),
            "cage_mm": column(lambda model, variant, _: model.cage_mm(variant)),
            "friction": column(lambda m, *_: m.file.limits.friction),
        }

    @cached_property
    def stroke_mm(self) -> Array:
        return self.by_build(lambda _, variant, __: variant.stroke_mm)

    def rating(self, axis: Axis) -> Rating:
        fits = axis.travel_mm <= self.stroke_mm
        no = np.zeros_like(fits)
        bearings = Bearings(**self._figures, fits=fits, levers_fixed=no, soft=no, sliding=no)
        return rate(bearings, self.maker, axis)


Case: TypeAlias = RangeCase[SlideRange, None]
Slides: TypeAlias = Rows[Case]


def rating_of(rows: Slides) -> tuple[Rating, Index]:
    return rows.case.once(SlideRange.rating), rows.case.products.places(rows)
