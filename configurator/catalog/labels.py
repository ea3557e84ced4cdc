"""Words for a buyer: what each variable asks, and what its values mean."""

from typing import Any

from pydantic import Field

from configurator.application import KindName
from configurator.engine.facts import NORMAL
from configurator.engine.kind import Kind
from configurator.engine.tables import every_combination
from configurator.figures import words_and_unit
from configurator.reading.documents import Document
from configurator.reading.validation import FormatVersion, Strict, validate


class Words(Strict):
    label: str
    explanation: str = ""


class VariableWords(Strict):
    label: str
    question: str
    values: dict[str, Words] = Field(default_factory=dict)
    each: Words = Words(label="{value}")
    """For values that aren't listed."""


class LabelFile(Strict):
    format_version: FormatVersion = 1
    kind: KindName
    title: Words | None = None
    """Of the kind itself."""
    variables: dict[str, VariableWords]


_NONE = Words(label="None", explanation="The product has no such feature, or only the plain one.")
_SHARED = {
    "kind": VariableWords(label="Kind of product", question="Which kind of product do you want?"),
    "series": VariableWords(label="Series", question="Which series do you want?"),
}


class Labeller:
    """A value that no file lists, such as a new series' block, is called by its symbol."""

    def __init__(self, kind: Kind[Any], document: Document | None) -> None:
        file = validate(LabelFile, document) if document else None
        self._variables = _SHARED | (file.variables if file else {})
        rows = every_combination(kind, kind.case(None), [])
        titled = zip(rows.column("series"), rows.column("title"), strict=True)
        self._known: dict[tuple[str, int | str], tuple[str, str]] = {
            ("series", series): (series, f"{title}.") for series, title in reversed(list(titled))
        }
        if file and file.title:
            self._known["kind", kind.name] = file.title.label, file.title.explanation

    def variable(self, name: str) -> VariableWords:
        if name not in self._variables:
            words, _ = words_and_unit(name)
            return VariableWords(label=words.capitalize(), question=f"Which {words} do you want?")
        return self._variables[name]

    def value(self, name: str, value: int | str) -> tuple[str, str]:
        """Its label and explanation."""
        if (name, value) not in self._known:
            variable = self.variable(name)
            words = variable.values.get(str(value), _NONE if value == NORMAL else variable.each)
            label, explanation = (
                t.replace("{value}", str(value)) for t in (words.label, words.explanation)
            )
            self._known[name, value] = label, explanation
        return self._known[name, value]
