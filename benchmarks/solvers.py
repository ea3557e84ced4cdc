"""Ten best results and the state of every option, against two general solvers.

Each has read the data files, and none keeps an answer. The engine builds its answers in full, with
picks, counts, reasons and calculations. The others stop at the ten costs and the values left.
"""

from collections.abc import Mapping
from functools import partial
from typing import Any

from benchmarks.cp_sat import CpSat, Outcome
from benchmarks.measuring import Figure, any_maker, best_in_turns, examples, seconds, varied
from configurator import Application, load_application, options, recommend
from configurator.application import patched
from tests.products.profile_rail.twin.solver import Twin


def _engine(application: Application) -> Outcome:
    costs = [result.cost or 0 for result in recommend(application).results]
    found = options(application).options
    return costs, {
        name: {str(one.value) for one in values if one.available} for name, values in found.items()
    }


def _twin(twin: Twin, application: Application) -> Outcome:
    solutions: list[Mapping[str, Any]] = twin.solve(application)
    cheapest = {(s["series"], s["size"], s["block"]): s["cost"] for s in reversed(solutions)}
    left = {}
    for name in twin.domains:  # a variable's own choice is set aside for its values
        chosen = getattr(application.choices, name)
        own = twin.solve(patched(application, {"choices": {name: None}})) if chosen else solutions
        left[name] = {one[name] for one in own}
    return sorted(cheapest.values())[:10], left


def _agree(ours: Outcome, theirs: Outcome) -> bool:
    costs = len(ours[0]) == len(theirs[0]) and all(
        abs(a - b) < 0.05 for a, b in zip(ours[0], theirs[0], strict=True)
    )
    return costs and all(ours[1][name] == values for name, values in theirs[1].items())


def measure() -> list[Figure]:
    twin, known = Twin(), examples()
    given = [any_maker(known["gantry"]), *varied(3)]
    given = [one for one in given if recommend(one).total]  # a conflict is other work
    times: dict[str, list[float]] = {"engine": [], "python-constraint": [], "CP-SAT": []}
    for application in map(load_application, given):
        expected, sat = _engine(application), CpSat(application)
        times["engine"] += best_in_turns([partial(_engine, application)], 5)
        for name, work in (
            ("python-constraint", partial(_twin, twin, application)),
            ("CP-SAT", sat.solve),
        ):
            found: list[Outcome] = []
            times[name].append(seconds(lambda: found.append(work())))  # noqa: B023
            if not _agree(expected, found[0]):
                raise SystemExit(f"The engine and {name} disagree on {application}.")
    ours, figures = times.pop("engine"), []
    for (name, theirs), target in zip(times.items(), (100, 10), strict=True):
        ratios = [slow / fast for slow, fast in zip(theirs, ours, strict=True)]
        detail = f"{1000 * sum(ours) / len(ours):.1f} ms against {sum(theirs) / len(theirs):.1f} s"
        detail += f"; up to {max(ratios):.0f} times"
        work_done = f"Ten results and all options, times faster than {name}, the worst"
        figures.append(Figure(work_done, min(ratios), detail, at_least=target))
    return figures
