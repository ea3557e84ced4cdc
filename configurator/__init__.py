"""Choose, size and check linear guides.

The names listed here are the public interface. The modules behind them may change.
"""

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
