"""Two lanes for work, so that a heavy request can't stall the light ones.

Python runs one thread at a time, so more threads would add no speed. Heavy requests take turns on
one thread, and light ones share a few others.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import anyio
from anyio.lowlevel import RunVar

from configurator import Draft

T = TypeVar("T")

HEAVY_BYTES = 20_000
MOST_WAITING = 32
_HEAVY_LOADS = 8_000  # results times blocks times phases
_LIGHT_THREADS = 3


@dataclass
class _Lane:
    threads: anyio.CapacityLimiter
    requests: int = 0  # running or waiting


_lanes = RunVar[tuple[_Lane, _Lane]]("lanes")


class BusyError(Exception):
    """Too many heavy requests are waiting."""


def is_heavy(application: Draft | None, results: int = 10) -> bool:
    if application is None:
        return False
    layout, phases = application.layout, application.motion.phases
    loads = len(application.masses) + len(application.forces)
    loads += sum(len(phase.masses) + len(phase.forces) for phase in phases)
    size = max(results, 10) * layout.rail_count * layout.block_count * max(len(phases), 2)
    return loads > 200 or size > _HEAVY_LOADS


async def run(work: Callable[[], T], heavy: bool) -> T:
    """Raises BusyError."""
    if (lanes := _lanes.get(None)) is None:
        lanes = _Lane(anyio.CapacityLimiter(_LIGHT_THREADS)), _Lane(anyio.CapacityLimiter(1))
        _lanes.set(lanes)
    lane = lanes[heavy]
    if heavy and lane.requests > MOST_WAITING:
        raise BusyError
    lane.requests += 1
    try:
        return await anyio.to_thread.run_sync(work, limiter=lane.threads)
    finally:
        lane.requests -= 1
