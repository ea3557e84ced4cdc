"""One block as two opposed rows of Hertz contacts, and our estimate of how far they give."""

from dataclasses import dataclass

import numpy as np

from configurator.arrays import Array, Mask

BALL_EXPONENT, ROLLER_EXPONENT = 1.5, 1 / 0.9
RATED_UM_PER_SIZE = 3.3  # ours, fitted to HIWIN Compact's HG and EG in classes ZA and ZB
RADIAL_TYPE_SIDEWAYS, RADIAL_TYPE_PULLED = 0.25, 0.78  # THK's SNR45LC and SVR45LC

# The least and the most deflection, over the estimate. docs/stiffness.md has the evidence.
PRELOADED_RANGE, UNPRELOADED_RANGE = (0.5, 1.75), (0.4, 2.0)
LEAST_PRELOAD = 0.015  # of C0: with less, a class counts as without preload
UNCHECKED_WIDENING = 1.4  # for miniatures and rollers


@dataclass(frozen=True)
class Springs:
    """A value for each candidate in every field."""

    static_rating_n: Array
    rated_um: Array  # δC0: the deflection under C0, without preload
    exponent: Array
    overlap_um: Array  # δpr: what preload presses into each row. Negative: half the play.
    sideways: Array  # stiffness over the radial one
    pulled: Array  # likewise, and at most 1

    @property
    def preload_n(self) -> Array:
        overlap = np.maximum(self.overlap_um, 0) / self.rated_um
        return self.static_rating_n * overlap**self.exponent


def estimate_springs(
    static_rating_n: Array,
    size: Array,
    preload_n: Array,
    clearance_um: Array,
    rollers: Mask,
    radial_type: Mask,
) -> Springs:
    """Our estimate. A class has a preload force or a radial clearance, and 0 for the other.

    A negative clearance is preload, which the two rows share. A positive one is play.
    """
    exponent = np.where(rollers, ROLLER_EXPONENT, BALL_EXPONENT)
    rated = RATED_UM_PER_SIZE * size
    overlap = rated * (preload_n / static_rating_n) ** (1 / exponent) - clearance_um / 2
    sideways = np.where(radial_type, RADIAL_TYPE_SIDEWAYS, 1.0)
    pulled = np.where(radial_type, RADIAL_TYPE_PULLED, 1.0)
    return Springs(static_rating_n, rated, exponent, overlap, sideways, pulled)


def estimate_range(springs: Springs, miniature: Mask) -> tuple[Array, Array]:
    """Factors on an estimated deflection, for the stiff end and for the soft end."""
    preloaded = springs.preload_n >= LEAST_PRELOAD * springs.static_rating_n
    stiff, soft = np.where(preloaded[:, None], PRELOADED_RANGE, UNPRELOADED_RANGE).T
    wider = np.where(miniature | (springs.exponent != BALL_EXPONENT), UNCHECKED_WIDENING, 1.0)
    return stiff / wider, soft * wider


def two_rows(shift: Array, overlap: Array, exponent: Array) -> tuple[Array, Array, Array]:
    """Force, tangent stiffness and stored energy, in units of C0 and δC0.

    F = (δpr + δ)^p - (δpr - δ)^p, where a row that has lifted off carries nothing.
    The candidates lie along the last axis.
    """
    rows = np.array([overlap + shift, overlap - shift])
    np.maximum(rows, 0, out=rows)
    slope = np.sqrt(rows)  # several times quicker than a power
    if (other := exponent != BALL_EXPONENT).any():
        slope[..., other] = rows[..., other] ** (exponent[other] - 1)
    force = rows * slope
    rows *= force
    energy = (rows[0] + rows[1]) / (exponent + 1)
    return force[0] - force[1], exponent * (slope[0] + slope[1]), energy
