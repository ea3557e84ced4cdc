"""What the library returns. `--json` and the HTTP routes print these models."""

from configurator.answers.base import (
    COST_NOTE,
    SEVERITIES,
    Answer,
    Assumption,
    Finding,
    Rank,
    Severity,
)
from configurator.answers.conflict import Conflict, Obstacle
from configurator.answers.guide import (
    CodeSegment,
    Configuration,
    Dimensions,
    Guide,
    Lubricant,
    Mounting,
    Part,
    Rail,
)
from configurator.answers.results import (
    Change,
    KindOutcome,
    LintReport,
    Recommendation,
    Replacement,
    Replacements,
    Result,
    Verdict,
)
from configurator.answers.sheets import DataSheet, ModelList, ModelSummary
from configurator.answers.sizing import (
    BlockSizing,
    ComponentSizing,
    Governing,
    PhaseSizing,
    Sizing,
    Step,
)

__all__ = [
    "COST_NOTE",
    "SEVERITIES",
    "Answer",
    "Assumption",
    "BlockSizing",
    "Change",
    "CodeSegment",
    "ComponentSizing",
    "Configuration",
    "Conflict",
    "DataSheet",
    "Dimensions",
    "Finding",
    "Governing",
    "Guide",
    "KindOutcome",
    "LintReport",
    "Lubricant",
    "ModelList",
    "ModelSummary",
    "Mounting",
    "Obstacle",
    "Part",
    "PhaseSizing",
    "Rail",
    "Rank",
    "Recommendation",
    "Replacement",
    "Replacements",
    "Result",
    "Severity",
    "Sizing",
    "Step",
    "Verdict",
]
