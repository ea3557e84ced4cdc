"""All models of all series, with their figures in arrays."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.arrays import Array, Index, Mask
from configurator.engine.facts import NORMAL
from configurator.products.common.blocks.parallelism import RunningParallelism
from configurator.products.common.blocks.rated_blocks import RatedBlocks
from configurator.products.profile_rail.accessories import Accessories
from configurator.products.profile_rail.elastic_range import ElasticRange
from configurator.products.profile_rail.loaded_series import Series
from configurator.products.profile_rail.model import Model, Preload
from configurator.products.profile_rail.rail_lengths import Rails


@dataclass(frozen=True)
class _Models(Sequence[Model]):
    """By row. Each stays with its series, so that a start unpacks only the series that it shows."""

    series: Sequence[Series]
    places: Sequence[int]

    def __getitem__(self, row: Any) -> Any:
        return self.series[row].models[self.places[row]]

    def __len__(self) -> int:
        return len(self.places)


class ProductRange(RatedBlocks):
    """Arrays have a row per model, then an axis per option in the order of `options`.

    A model whose preload bears on its accuracy classes or its life has a row for each group of
    preloads that are alike in that. Otherwise preload would multiply the tables of all models.
    """

    def __init__(self, series: Sequence[Series], on_request: Collection[str] = ()) -> None:
        self.on_request = on_request
        """The series that an application without `choices.maker` has to name."""
        rows = [(s, m, group) for s in series for m in s.models for group in _preload_groups(s, m)]
        self.series = [row[0] for row in rows]
        self.models: Sequence[Model] = [row[1] for row in rows]
        self.preloads = [row[2] for row in rows]
        self.index = {m.model: at for at, m in reversed(list(enumerate(self.models)))}
        self.first_row: Index = np.array([self.index[model.model] for model in self.models])
        super().__init__(
            [one.maker for one in self.series],
            [model.ratings for model in self.models],
            [model.directions for model in self.models],
            [one.life for one in self.series],
            [_most_n(m.preloads[own[0]]) if s.life.with_preload else 0 for s, m, own in rows],
        )
        counted = (own and s.life.with_preload and m.preloads[own[0]].force_n for s, m, own in rows)
        self.least_counted_preload_n = np.array([one[0] if one else np.nan for one in counted])
        offered = [one.offered(model) for one, model, _ in rows]
        self.options = {
            name: tuple(dict.fromkeys([NORMAL, *(v for one in offered for v in one[name])]))
            for name in offered[0]
        }
        seals = (seal for one in series for seal in (*one.maker.seals.parts, *one.seals))
        self.options["seal"] = tuple(dict.fromkeys([*seals, NORMAL]))
        self.offers: dict[str, Mask] = {
            name: np.array([[value in one[name] for value in values] for one in offered])
            for name, values in self.options.items()
        }
        self.block_kg = self.column(lambda m: m.block_dimensions.mass_kg)
        self.box_mm3 = self.column(lambda m: m.height_mm * (m.width_mm or 0) * m.length_mm)
        self.accessories = Accessories(self.models, self.options["seal"])
        self.rail_kg_m = self.column(lambda m: m.rail.mass_kg_m)
        self.rails = Rails(self.models, [one.maker.cut_to_length for one in self.series])
        tables = [
            s.maker.running_parallelism_um.get(m.options.parallelism or "") for s, m, _ in rows
        ]
        self.parallelism = RunningParallelism(tables, self.options["accuracy"])
        self.joints_offered: Mask = self.column(lambda m: m.options.joints) > 0
        self._by_class()
        self._by_seal()

    def __getstate__(self) -> dict[str, Any]:
        held = {id(one): one for one in self.series}.values()
        places = {id(model): at for one in held for at, model in enumerate(one.models)}
        return vars(self) | {"models": _Models(self.series, [places[id(m)] for m in self.models])}

    def _by_class(self) -> None:
        self.stainless, self.rail_stainless = (
            self.grid(name, lambda one, _, value: value == one.symbols.stainless)
            for name in ("material", "rail_material")
        )
        longest = self.column(lambda m: m.rail.longest_mm or np.inf)[:, None]
        stainless = self.column(lambda m: m.rail.longest_stainless_mm)[:, None]
        self.longest_mm = np.where(self.rail_stainless & (stainless > 0), stainless, longest)
        self.accuracy_level = self.grid("accuracy", lambda one, _, v: one.accuracy_level(v))
        self.preload_level = self.grid(
            "preload", lambda _, m, v: m.preloads[v].level if v in m.preloads else np.nan
        )
        self._life_preload_n = self.grid(
            "preload", lambda _, m, v: _most_n(m.preloads[v]) if v in m.preloads else np.nan, float
        )
        self.elastic = ElasticRange(self.models, self.options["preload"])
        groups = list(zip(self.models, self.preloads, strict=True))
        self.in_group = np.array([[v in own for v in self.options["preload"]] for _, own in groups])
        limits = [model.preloads[own[0]].only_with if own else None for model, own in groups]
        self.goes_with_group = np.array(
            [[not only or v in only for v in self.options["accuracy"]] for only in limits]
        )

    def _by_seal(self) -> None:
        lubrications = self.options["lubrication"]
        cells = self.grid(
            "seal",
            lambda _, m, seal: [
                m.block_lengths_mm.get(name, {}).get(seal) for name in lubrications
            ],
            object,
            lambda m: repr(m.block_lengths_mm),
        )
        self.seal_listed: Mask = np.not_equal(cells, np.array(None))
        self.block_length_mm: Array = np.where(cells == "unprinted", np.nan, cells).astype(float)
        drags = self.grid("seal", _seal_drag, reads=lambda m: (*m.seal_drag_n.items(),))
        self.seal_drag_n = drags[..., 0]
        self.drag_complete: Mask = drags[..., 1] > 0
        self.drag_of_end_seals: Mask = self.column(lambda m: m.drag_of_end_seals) > 0

    def life_preload_n(self, model: Index, preload: Index | None) -> Array:
        return (
            self.counted_preload_n[model]
            if preload is None
            else self._life_preload_n[model, preload]
        )

    def row_of(self, model: Model, preload: str | None) -> int:
        first = self.index[model.model]
        own = np.flatnonzero(self.first_row == first).tolist()
        return next((at for at in own if preload in self.preloads[at]), first)

    def column(self, figure: Callable[[Model], float | None]) -> Array:
        return np.array([figure(model) for model in self.models], dtype=float)

    def grid(
        self,
        option: str,
        cell: Callable[[Series, Model, str], Any],
        type: Any = None,
        reads: Callable[[Model], Hashable] = id,
    ) -> Any:
        """By model and value. Models of a series share their cells where `reads` is the same."""
        rows: dict[Hashable, tuple[int, Series, Model]] = {}
        pairs = zip(self.series, self.models, strict=True)
        at = [rows.setdefault((id(s), reads(m)), (len(rows), s, m))[0] for s, m in pairs]
        cells = [[cell(s, m, value) for value in self.options[option]] for _, s, m in rows.values()]
        return np.array(cells, dtype=type)[at]


def _most_n(preload: Preload) -> float:
    """A class that reaches down to no preload counts as without, as HIWIN has it."""
    least, most = preload.force_n or (np.nan, np.nan)
    return most if least else 0.0


def _preload_groups(series: Series, model: Model) -> Iterator[tuple[str, ...]]:
    groups = defaultdict(list)
    for symbol, preload in model.preloads.items():
        groups[symbol if series.life.with_preload else preload.only_with].append(symbol)
    return map(tuple, groups.values() or [[]])


def _seal_drag(series: Series, model: Model, seal: str) -> tuple[float, bool]:
    """The drag of one block, and whether the printed figures cover every part of the seal.

    Figures are printed for few seals. A lighter seal takes the next heavier one's, which is an
    upper bound. A heavier one takes the heaviest printed, and is incomplete.
    """
    parts = series.seals
    if (wanted := parts.get(seal)) is None:
        return np.nan, False
    printed = {name: drag for name, drag in model.seal_drag_n.items() if name in parts}
    covering = [d for name, d in printed.items() if wanted - {"laminated_scraper"} <= parts[name]]
    drag = min(covering) if covering else max(printed.values(), default=np.nan)
    if "laminated_scraper" not in wanted:
        return drag, bool(covering)
    scraper = model.seal_drag_n.get("LaCS")
    return drag + (scraper or 0), bool(covering and scraper)
