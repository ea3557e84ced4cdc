"""Replacements as text: a table first, and then what has to be looked at."""

from collections.abc import Iterator

from configurator.answers import Replacement, Replacements, Sizing
from configurator.answers.replacement import Match
from configurator.cli.layout import paragraph, section, stacked, table
from configurator.cli.remarks import assumed_text, findings_text, input_warnings_text
from configurator.figures import figure, listing, rounded_down, words_and_unit
from configurator.output import summary
from configurator.output.report import wording

_SAID = {True: "yes", False: "no", None: "check"}
_MATCHES = 40


def replacements(answer: Replacements, every_assumption: bool = False) -> str:
    original, offers = answer.original, [*answer.results, *answer.blocks_only]
    count = f"{len(offers) or 'no'} replacement{'s' * (len(offers) != 1)}"
    title = f"{original.order_code}: {count}"
    if original.order_code and answer.matches:
        title = "The models of this series and size"
    elif not original.order_code and not original.findings:
        total = len(answer.matches)
        title = f"{total or 'No'} model{'s match' if total > 1 else ' matches'} the dimensions"
    shown = [*filter(None, [answer.same]), *offers]
    remarks = [
        finding
        for finding in original.findings
        if finding not in answer.findings
        and not answer.matches
        and (finding.severity == "error" or finding.rule in ("superseded", "often-copied"))
    ]
    doubts = [
        one for one in summary.input_warnings(original.findings) if one not in answer.findings
    ]
    own = [one.model_copy(update={"matters": True}) for one in answer.assumptions]
    further = (paragraph(one.message, "  - ") for one in answer.measure_next)
    return stacked(
        "\n".join([paragraph(title), *_sized(original.sizing)]),
        input_warnings_text(doubts),
        _matches(answer.matches),
        section("To tell them apart", further),
        _overview(answer, shown),
        findings_text([*answer.findings, *remarks]),
        *map(_details, shown),
        section("Same outline, but they don't bolt on", map(_near_miss, answer.near_misses)),
        assumed_text([*own, *original.assumptions], every_assumption),
    )


def _overview(answer: Replacements, shown: list[Replacement]) -> str:
    def row(one: Replacement) -> Iterator[str]:
        notes = ["the same part"] * (one is answer.same) + ["NOT valid"] * (not one.valid)
        notes += ["without its rail"] * (one in answer.blocks_only)
        yield from (one.order_code, one.configuration.maker or "", _SAID[one.bolts_on])
        yield _SAID[one.rail_stays] if one.kind == "profile_rail" and one.dimensions else "-"
        yield figure(one.dimensions.block_length_mm if one.dimensions else None)
        if sized:
            yield wording.life(one.sizing.life_km, one.sizing.life_rated) if one.sizing else "-"
        weaker = one.weaker if answer.original.order_code else ["not known"]
        yield " ".join([", ".join(weaker) or "-", *(f"({note})" for note in notes)])

    if not shown:
        return ""
    sized = any(one.sizing for one in shown)
    headers = [
        "Order code",
        "Maker",
        "Bolts\non",
        "Old rail\nstays",
        "Block\nmm",
        *["Life\nkm"] * sized,
    ]
    return table([*headers, "Weaker"], map(list, map(row, shown)), {0, 1, 2, 3, len(headers)})


def _matches(matches: list[Match]) -> str:
    def row(one: Match) -> list[str]:
        lacking = listing([words_and_unit(name)[0] for name in one.unconfirmed])
        note = "superseded" if one.superseded else lacking and f"no figure for {lacking}"
        return [one.model, one.maker, *map(figure, one.dimensions.values()), note]

    if not matches:
        return ""
    headers = ["Model", "Maker", "Height\nmm", "Width\nmm", "Holes\nacross", "Holes\nalong"]
    headers += ["Rail\nwidth", "Rail\npitch", "Rail\nheight", "Block\nlength", ""]
    more = f"\nAnd {len(matches) - _MATCHES} more, with --json." * (len(matches) > _MATCHES)
    return table(headers, map(row, matches[:_MATCHES]), {0, 1, 10}) + more


def _sized(sizing: Sizing | None) -> Iterator[str]:
    if sizing:
        life = wording.life(sizing.life_km, sizing.life_rated)
        safety = rounded_down(sizing.static_safety)
        yield f"  Life {life}{' km' * (sizing.life_km is not None)}, static safety {safety}"


def _details(one: Replacement) -> str:
    """Differences that are only for the record are left to the JSON."""
    remarks = [(f.severity, f.message) for f in one.findings]
    remarks += [(change.severity, change.message) for change in one.differences]
    lines = [paragraph(text, f"  {level:<8}") for level, text in remarks if level != "info"]
    return section(one.order_code + ": NOT valid" * (not one.valid), [*_sized(one.sizing), *lines])


def _near_miss(one: Replacement) -> str:
    why = " ".join(change.message for change in one.differences if change.severity == "error")
    return paragraph(f"{one.order_code}: {why}", "  - ")
