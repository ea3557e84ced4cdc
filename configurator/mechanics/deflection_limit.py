"""The worst deflection of many candidates, and bounds on it that spare most of the solving.

The deflection is the length of the point's motion from the steady load to the worst load.
With a steady load of zero, that is the sag.
"""

import numpy as np

from configurator.arrays import Array, Index, Mask
from configurator.mechanics.contacts import length
from configurator.mechanics.stiffness import Guides, Plane, displacement

MARGIN = 1e-4  # on the bounds, for the solver's tolerance
WORTH_BOUNDS = 300  # candidates times loads; fewer are solved about as quickly as one


def worst_deflection_um(guides: Guides, loads: Array, steady: Array, point: Array) -> Array:
    """The exact figure of each candidate. Loads that can't be its worst are not solved."""
    first, copies = _distinct(guides)
    guides, loads = guides.take(first), _each_once(loads)
    wanted = np.ones((len(guides), len(loads)), dtype=bool)
    if wanted.size > WORTH_BOUNDS:
        least, most = deflection_bounds_um(guides, loads, steady, point)
        wanted = most >= least.max(axis=1)[:, None]
    return _solved_um(guides, loads, steady, point, wanted)[copies]


def _each_once(loads: Array) -> Array:
    return np.array(sorted({*map(tuple, loads.tolist())}))


def _distinct(guides: Guides) -> tuple[Index, Index]:
    """Models that differ only in their flange or their holes share one solution."""
    spacings = guides.rail_spacing_mm, guides.block_spacing_mm
    rows = np.column_stack([*vars(guides.springs).values(), guides.permissible_nm, *spacings])
    if np.isnan(rows).any():
        raise ValueError("A figure that the deflection needs is missing.")
    keys = np.ascontiguousarray(rows).view(f"V{rows.itemsize * rows.shape[1]}").ravel()
    return np.unique(keys, return_index=True, return_inverse=True)[1:]


def _solved_um(guides: Guides, loads: Array, steady: Array, point: Array, wanted: Mask) -> Array:
    """The largest deflection under the wanted loads, or 0 where there is none."""
    found = np.zeros(len(guides))
    if len(rows := np.flatnonzero(wanted.any(axis=1))):
        with_steady = np.column_stack([np.ones(len(rows)), wanted[rows]])
        displaced = displacement(guides.take(rows), np.vstack([steady, loads]), with_steady)
        moved = np.einsum("ij,nsj->ins", point, displaced[:, 1:] - displaced[:, :1])
        found[rows] = (length(moved) * wanted[rows]).max(axis=1)
    return found


def deflection_bounds_um(
    guides: Guides, loads: Array, steady: Array, point: Array
) -> tuple[Array, Array]:
    """The least and the most that each candidate can deflect under each load, without iterating.

    Each plane's displacement lies in a cylinder about its load. Seen at the point, the cylinders
    reach a known way along the motion of their centres, and a known way across it.
    """
    seen = []
    for plane in guides.planes:
        direction, near, far, radius = _cylinder(plane, loads, steady)
        to_point = point[:, plane.freedoms, None] * plane.unit_shift
        axis = np.einsum("ijn,jsn->isn", to_point, direction)
        seen.append((to_point, axis, (far + near) / 2, (far - near) / 2, radius))
    centre = np.add(*(axis * middle for _, axis, middle, _, _ in seen))
    distance = length(centre)
    heading = centre / np.maximum(distance, 1e-100)
    along = across = np.zeros_like(distance)
    for to_point, axis, _, half, radius in seen:
        axis_along = np.einsum("isn,isn->sn", axis, heading) ** 2
        axis_across = length(axis) ** 2 - axis_along
        side_along = length(np.einsum("ijn,isn->jsn", to_point, heading)) ** 2 - axis_along
        side_across = (to_point**2).sum(axis=(0, 1)) - axis_along - axis_across - side_along
        along = along + half * _root(axis_along) + radius * _root(side_along)
        across = across + half * _root(axis_across) + radius * _root(side_across)
    most = _root((distance + along) ** 2 + across**2)
    return np.maximum(distance - along - MARGIN * most, 0).T, ((1 + MARGIN) * most).T


def _cylinder(plane: Plane, loads: Array, steady: Array) -> tuple[Array, Array, Array, Array]:
    """Where a change of load can move the table: its direction, from and to how far, and aside.

    Each contact's secant lies between the least and the greatest tangent that it can meet, and so
    do the table's. Without preload the least is 0, but a change δ still takes 2·(δ/2)^p of load.
    """
    contacts = plane.contacts
    overlap, pulled, power = contacts.overlap, contacts.pulled, 1 / contacts.exponent
    gap, preloaded = np.maximum(-overlap, 0), np.maximum(overlap, 0)
    scaled = np.vstack([steady, loads]).T[plane.freedoms, :, None] / plane.unit_load[:, None]
    heaviest = length(scaled).max(axis=0) / pulled
    at_lift_off = np.maximum(contacts.tangent(preloaded), 1e-100)
    furthest = np.minimum(heaviest / at_lift_off, gap + heaviest**power)
    furthest *= length(contacts.levers).max(axis=0)
    softest = np.maximum(pulled * contacts.tangent(np.minimum(furthest, preloaded)), 1e-100)
    stiffest = np.maximum(contacts.tangent(0 * gap), contacts.tangent(furthest)) + 1e-100

    change = scaled[:, 1:] - scaled[:, :1]
    size = length(change)
    near, linear = size / stiffest, size / softest
    bare = 2 * (gap * (size > 0) + (size / (2 * pulled)) ** power)
    far = np.minimum(linear, bare)
    # Without play, x²·(1 - x^2p) bounds the square of what lies aside: 0.572² for p up to 1.5.
    radius = np.minimum((linear - near) / 2, np.where(gap > 0, 1, 0.572) * bare)
    return change / np.maximum(size, 1e-100), near, far, np.minimum(radius, _root(far**2 - near**2))


def _root(square: Array) -> Array:
    return np.sqrt(np.maximum(square, 0))
