"""Two lanes for work, so that a heavy request can't stall the light ones.

Python runs one thread at a time, so more threads would add no speed. Heavy requests take turns on
one thread, and light ones share a few others.
"""

from collections.abc import Callable
from typing import TypeVar

import anyio
from anyio.lowlevel import RunVar

from configurator import Draft

T = TypeVar("T")

HEAVY_BYTES = 20_000
MOST_WAITING = 32
_HEAVY_LOADS = 5_000  # results times blocks times phases
_LIGHT_THREADS = 3

_limiters = RunVar[tuple[anyio.CapacityLimiter, anyio.CapacityLimiter]]("lanes")


class BusyError(Exception):
    """Too many heavy requests are waiting."""


def is_heavy(application: Draft | None, results: int = 10) -> bool:
    if application is None:
        return False
    layout, phases = application.layout, application.motion.phases
    loads = len(application.masses) + len(application.forces)
    loads += sum(len(phase.masses) + len(phase.forces) for phase in phases)
    size = max(results, 10) * layout.rail_count * layout.block_count * max(len(phases), 2)
    return results > 100 or loads > 200 or size > _HEAVY_LOADS


async def run(work: Callable[[], T], heavy: bool) -> T:
    """Raises BusyError."""
    if (lanes := _limiters.get(None)) is None:
        _limiters.set(lanes := (anyio.CapacityLimiter(_LIGHT_THREADS), anyio.CapacityLimiter(1)))
    if heavy and lanes[heavy].statistics().tasks_waiting >= MOST_WAITING:
        raise BusyError
    return await anyio.to_thread.run_sync(work, limiter=lanes[heavy])
