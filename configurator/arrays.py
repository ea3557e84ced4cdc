"""What all work on NumPy arrays shares."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Index: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]

# glibc keeps twice the largest block that was ever freed. Without this one, it would return the
# columns of a large table to the system after each use, and pay a page fault for every 4 kB anew.
np.empty(2**20)


def occurring(positions: Index) -> Index:
    """Each once, rising. `np.unique` is slower, and imports `numpy.ma` at the start."""
    return np.flatnonzero(np.bincount(positions))
