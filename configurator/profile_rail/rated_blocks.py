"""What the block method needs to know of a list of models, whatever rail they run on."""

from collections.abc import Sequence

import numpy as np

from configurator.arrays import Array
from configurator.profile_rail.formulas import load_weights, rating_shares
from configurator.profile_rail.maker import Maker
from configurator.profile_rail.model import Directions, Ratings


class RatedBlocks:
    """The arguments have an entry per model, and the arrays a row."""

    seal_drag_n: Array
    """Of one block, by model and seal. A subclass sets it."""

    def __init__(
        self, makers: Sequence[Maker], ratings: Sequence[Ratings], directions: Sequence[Directions]
    ) -> None:
        self.makers = list({maker.maker: maker for maker in makers}.values())
        names = [maker.maker for maker in self.makers]
        self.maker_of = np.array([names.index(maker.maker) for maker in makers])
        self.directions = list(dict.fromkeys(directions))
        self.directions_of = np.array([self.directions.index(one) for one in directions])
        key = self.maker_of * len(self.directions) + self.directions_of
        self.alike = np.unique(key, return_index=True, return_inverse=True)[1:]
        """A model for each pair of maker and directions, and which of those each model is like."""

        self.dynamic_n: Array = np.array([one.dynamic_n for one in ratings], dtype=float)
        self.static_n: Array = np.array([one.static_n for one in ratings], dtype=float)
        self.moments_nm: Array = np.array(
            [
                [[r.roll_nm, r.pitch_nm, r.yaw_nm], [r.roll_nm, r.pitch_pair_nm, r.yaw_pair_nm]]
                for r in ratings
            ],
            dtype=float,
        )
        """By model, blocks alone or touching, and roll, pitch, yaw."""
        self.dynamic_shares, self.static_shares = (
            np.array([rating_shares(one, static) for one in directions]) for static in (False, True)
        )
        """By model and direction."""
        self.load_weights = np.array(
            [[load_weights(one, static) for one in self.directions] for static in (False, True)]
        )
        """Dynamic then static, by each of `directions`."""
        self.basis_km: Array = np.array([maker.life.distance_km for maker in makers], dtype=float)
        self.life_exponent: Array = np.array([m.life.exponent for m in makers], dtype=float)
        self.friction: Array = np.array([m.friction.coefficient for m in makers], dtype=float)
