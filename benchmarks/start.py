"""The command from a cold start, against importing its three main libraries."""

import compileall
import json
import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measuring import COMMAND, ROOT, Figure, any_maker, best_in_turns, examples, seconds


def measure() -> list[Figure]:
    compileall.compile_dir(ROOT / "configurator", quiet=1)  # as an install does
    with TemporaryDirectory() as cache:
        env = os.environ | {"CONFIGURATOR_CACHE_DIR": cache}
        run = partial(subprocess.run, stdout=subprocess.DEVNULL, check=True, cwd=ROOT, env=env)
        libraries = partial(run, [sys.executable, "-c", "import numpy, pydantic, yaml"])
        commands = {
            name: partial(run, [*COMMAND, "recommend", f"examples/{name}.yaml"])
            for name in examples()
        }
        first = seconds(commands["gantry"])
        every = Path(cache, "any-maker.json")
        every.write_text(json.dumps(any_maker(examples()["gantry"])), encoding="utf-8")
        of_any = partial(run, [*COMMAND, "recommend", every])
        base, widest, *times = best_in_turns([libraries, of_any, *commands.values()], 8)
    slowest, name = max(zip(times, commands, strict=True))
    work = "`recommend` from a cold start over the imports"
    return [
        Figure(
            f"{work}, median example",
            median(times) / base,
            f"{median(times):.2f} s against {base:.2f} s",
            at_most=3,
        ),
        Figure(f"{work}, slowest example", slowest / base, f"{name}, {slowest:.2f} s", at_most=3),
        Figure(
            f"{work}, the gantry with any maker",
            widest / base,
            f"{widest:.2f} s, against {times[list(commands).index('gantry')]:.2f} s with THK alone",
            at_most=3,
        ),
        Figure(
            "The gantry on the very first run, which fills the cache",
            first / base,
            f"{first:.2f} s",
        ),
    ]
