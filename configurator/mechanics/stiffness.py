"""A rigid table on elastic blocks, in five degrees of freedom. The drive holds it along x.

A load is Fy, Fz in N and roll, pitch, yaw in N·mm, about the origin. A displacement is y, z in µm
and roll, pitch, yaw in µm/mm. Results have a row for each candidate, and then one for each load.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from configurator.arrays import Array, Index
from configurator.mechanics.contacts import Contacts, settle
from configurator.mechanics.springs import Springs
from configurator.mechanics.table_loads import TableLoads, Vector

Y, Z, ROLL, PITCH, YAW = range(5)
CONTACTS_AT_ONCE = 64_000  # which bounds the memory


class Plane(NamedTuple):
    """The freedoms that one set of contacts holds, and the units that it works in."""

    freedoms: list[int]
    contacts: Contacts
    unit_load: Array  # freedoms by candidates
    unit_shift: Array

    def displacement(self, rows: Index, loads: Array) -> Array:
        """Of each of these candidates, under the load in the same row."""
        scaled = loads.T[self.freedoms] / self.unit_load[:, rows]
        at_once = max(1, CONTACTS_AT_ONCE // self.contacts.levers.shape[1])
        for start in range(0, len(rows), at_once):
            part = slice(start, start + at_once)
            scaled[:, part] = settle(self.contacts.take(rows[part]), scaled[:, part])
        return (scaled * self.unit_shift[:, rows]).T


@dataclass(frozen=True)
class Guides:
    """Candidates with the same count of rails and blocks, evenly spaced about the origin."""

    springs: Springs
    permissible_nm: Array  # candidates by roll, pitch, yaw: one block's M0, or 0 if not printed
    rails: int
    blocks_per_rail: int
    rail_spacing_mm: Array
    block_spacing_mm: Array  # for blocks that touch, their length

    def __len__(self) -> int:
        return len(self.permissible_nm)

    def take(self, rows: Index) -> "Guides":
        return replace(
            self,
            springs=Springs(*(field[rows] for field in vars(self.springs).values())),
            permissible_nm=self.permissible_nm[rows],
            rail_spacing_mm=self.rail_spacing_mm[rows],
            block_spacing_mm=self.block_spacing_mm[rows],
        )

    @cached_property
    def planes(self) -> tuple[Plane, Plane]:
        """The radial contacts, four to a block, and the lateral ones.

        A block's rows lie M0/C0 to either side. Along it, a row of half-length h bears
        M0 = C0·h/(p + 2), and resists tilting as two points at h/√3 do.
        """
        springs = self.springs
        roll, pitch, yaw = 1000 * self.permissible_nm.T / springs.static_rating_n
        along = (springs.exponent + 2) / np.sqrt(3)
        y = _positions(self.rails, self.rail_spacing_mm, roll)
        x = _positions(self.blocks_per_rail, self.block_spacing_mm, pitch * along)
        lateral_x = _positions(self.blocks_per_rail, self.block_spacing_mm, yaw * along)
        y, x = np.repeat(y, len(x), axis=0), np.tile(x, (len(y), 1))
        same = np.ones(len(self))
        return (
            self._plane([Z, ROLL, PITCH], [y, -x], same, springs.pulled),
            self._plane([Y, YAW], [lateral_x], springs.sideways, same),
        )

    def _plane(self, freedoms: list[int], arms: list[Array], share: Array, pulled: Array) -> Plane:
        springs = self.springs
        levers = np.array([np.ones_like(arms[0]), *arms])
        radius = np.sqrt((levers**2).mean(axis=1))
        if not (radius > 0).all():
            raise ValueError("A block that takes a moment alone needs its permissible moment.")
        overlap = springs.overlap_um / springs.rated_um
        contacts = Contacts(levers / radius[:, None], overlap, springs.exponent, pulled)
        rating = self.rails * self.blocks_per_rail * springs.static_rating_n * share
        return Plane(freedoms, contacts, rating * radius, springs.rated_um / radius)


def _positions(count: int, spacing: Array, lever: Array) -> Array:
    centres = (np.arange(count) - (count - 1) / 2)[:, None] * spacing
    return np.concatenate([centres - lever, centres + lever])


def load_cases(table: TableLoads) -> Array:
    return np.column_stack([table.force_n[:, 1:], table.moment_nmm])


def point_motion(at_mm: Vector, drive_at_mm: tuple[float, float]) -> Array:
    """Turns a displacement into a point's motion along x, y and z. The drive is at y, z."""
    (x, y, z), (drive_y, drive_z) = at_mm, drive_at_mm
    rows = [[0, 0, 0, z - drive_z, drive_y - y], [1, 0, -z, 0, x], [0, 1, y, -x, 0]]
    return np.array(rows, dtype=float)


def displacement(guides: Guides, loads: Array, wanted: Array | None = None) -> Array:
    """From the unloaded table, centred in its play. Loads that a plane can't tell apart are solved
    once. `wanted` is 1 for the candidates and loads to work out; the others mean nothing.
    """
    found = np.zeros((len(guides), len(loads), 5))
    for plane in guides.planes:
        own = loads[:, plane.freedoms]
        first = (own[:, None] == own).all(axis=-1).argmax(axis=0)
        asked = np.ones(found.shape[:2]) if wanted is None else wanted
        rows, cases = np.nonzero(asked @ np.eye(len(loads))[first])
        solved = np.zeros((*found.shape[:2], len(plane.freedoms)))
        solved[rows, cases] = plane.displacement(rows, loads[cases])
        found[..., plane.freedoms] = solved[:, first]
    return found


def tangent_stiffness(guides: Guides, displaced: Array) -> Array:
    """The 5 by 5 matrix of each candidate, at one displacement for each."""
    found = np.zeros((len(guides), 5, 5))
    for plane in guides.planes:
        _, tangent, _ = plane.contacts.springs(displaced.T[plane.freedoms] / plane.unit_shift)
        matrix = plane.contacts.stiffness(tangent) * plane.unit_load[:, None] / plane.unit_shift
        found[:, np.array(plane.freedoms)[:, None], plane.freedoms] = matrix.transpose(2, 0, 1)
    return found


def block_stiffness_n_um(springs: Springs, radial_n: Array) -> Array:
    """One block's radial tangent stiffness under this load, which presses it if positive."""
    overlap, levers = springs.overlap_um / springs.rated_um, np.ones((1, 1, len(radial_n)))
    block = Contacts(levers, overlap, springs.exponent, springs.pulled)
    _, [tangent], _ = block.springs(settle(block, -radial_n[None] / springs.static_rating_n))
    return tangent * springs.static_rating_n / springs.rated_um


def natural_frequency_hz(
    guides: Guides,
    steady: Array,
    masses: Sequence[tuple[float, Array]],
    body_mm: float,
    at_rest: Array | None = None,
) -> Array:
    """The lowest, for small motions about the steady load. 0 if the table is loose in some way.

    A mass is its kg and the `point_motion` of its centre. Each is a solid cube of side `body_mm`.
    `at_rest` is the displacement under the steady load, if that is known already.
    """
    if not (body_mm > 0 and sum(kg for kg, _ in masses) > 0):
        raise ValueError("A natural frequency needs a mass, and a size for its body.")
    own = np.diag([0, 0, 1, 1, 1]) * body_mm**2 / 6
    # The inertia's square root comes from those of its terms: their sum may lose a small one.
    roots = np.vstack([np.sqrt(kg) * np.vstack([point, np.sqrt(own)]) for kg, point in masses])
    to_unit_mass = np.linalg.inv(np.linalg.qr(roots)[1].T)
    at_rest = displacement(guides, steady[None])[:, 0] if at_rest is None else at_rest
    stiffness = tangent_stiffness(guides, at_rest)
    squares = np.linalg.eigvalsh(to_unit_mass @ stiffness @ to_unit_mass.T)
    lowest = np.where(squares[:, 0] > 1e-13 * squares[:, -1], squares[:, 0], 0)
    return np.sqrt(1e6 * lowest) / (2 * np.pi)
