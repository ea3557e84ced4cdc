"""Choose, size and check linear guides.

The names listed here are the public interface. The modules behind them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from configurator.answers import (
        DataSheet,
        Explanation,
        Finding,
        LintReport,
        ModelList,
        Options,
        PartsReport,
        Recommendation,
        Repair,
        Replacements,
        Result,
        Verdict,
    )
    from configurator.application import Application, Draft, load_application
    from configurator.catalog import Catalog, load_catalog
    from configurator.errors import InputError, UnknownModelError
    from configurator.operations.browsing import models, show
    from configurator.operations.checking import check
    from configurator.operations.checking_parts import check_parts
    from configurator.operations.explaining import why
    from configurator.operations.guiding import options
    from configurator.operations.linting import lint
    from configurator.operations.recommending import recommend
    from configurator.operations.repairing import repaired
    from configurator.operations.replacing import replace
    from configurator.operations.reporting import report
    from configurator.profile_rail.model import Model

__all__ = [
    "Application",
    "Catalog",
    "DataSheet",
    "Draft",
    "Explanation",
    "Finding",
    "InputError",
    "LintReport",
    "Model",
    "ModelList",
    "Options",
    "PartsReport",
    "Recommendation",
    "Repair",
    "Replacements",
    "Result",
    "UnknownModelError",
    "Verdict",
    "check",
    "check_parts",
    "lint",
    "load_application",
    "load_catalog",
    "models",
    "options",
    "recommend",
    "repaired",
    "replace",
    "report",
    "show",
    "why",
]

_HOMES = {
    "application": "Application Draft load_application",
    "catalog": "Catalog load_catalog",
    "errors": "InputError UnknownModelError",
    "operations.browsing": "models show",
    "operations.checking": "check",
    "operations.checking_parts": "check_parts",
    "operations.explaining": "why",
    "operations.guiding": "options",
    "operations.linting": "lint",
    "operations.recommending": "recommend",
    "operations.repairing": "repaired",
    "operations.replacing": "replace",
    "operations.reporting": "report",
    "profile_rail.model": "Model",
}


def __getattr__(name: str) -> Any:
    """Each name is imported when it is first used, so that a command loads only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'configurator' has no attribute {name!r}")
    home = next((home for home, names in _HOMES.items() if name in names.split()), "answers")
    globals()[name] = getattr(import_module(f"configurator.{home}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
