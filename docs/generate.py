"""Writes the pages that follow from the data files: `python -m docs.generate`."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from configurator.catalog import default_catalog
from configurator.reading.tables import Difference

FOLDER = Path(__file__).parent
_NOTE = "Generated from the data files by `python -m docs.generate`."


def pages() -> dict[str, str]:
    by_name = {"rule-reference.md": _rule_reference(), "misprints.md": _misprints()}
    return {name: "\n\n".join(parts) + "\n" for name, parts in by_name.items()}


def _table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (headers, ["---"] * len(headers), *rows))


def _rule_reference() -> Iterator[str]:
    yield "# Rule reference"
    yield f"{_NOTE} [Rules](rules.md) explains the format."
    for name, offering in default_catalog().offerings.items():
        yield f"## Rules of `{name}`"
        yield "A source in braces is the table of the model in question."
        texts = (rule.text for rule in offering.rules)
        rows = ((f"`{text.id}`", text.severity, text.reason, text.source) for text in texts)
        yield _table(("Rule", "Severity", "Reason", "Source"), rows)
        yield f"## Facts of `{name}`"
        facts = sorted(offering.kind.facts.items())
        yield _table(("Fact", "Type", "Meaning"), ((f"`{k}`", f.type, f.doc) for k, f in facts))


def _misprints() -> Iterator[str]:
    yield "# Misprints and differences between editions"
    yield f"{_NOTE} [The catalogue](catalogue.md) says how they are settled."
    for offering in default_catalog().offerings.values():
        for title, differences in offering.kind.misprints.items():
            if differences:
                yield f"## {title}"
                yield _table(("Figure", "Printed", "Used", "Why"), map(_difference, differences))


def _difference(one: Difference) -> tuple[str, ...]:
    printed = "; ".join(f"{where}: {what}" for where, what in one.printed.items())
    return one.item, printed, one.used, one.why


if __name__ == "__main__":
    for page, content in pages().items():
        (FOLDER / page).write_text(content, encoding="utf-8")
