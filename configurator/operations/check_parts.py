"""From a parts list to the findings of each row."""

from collections import Counter
from collections.abc import Callable, Mapping
from os import PathLike, fspath
from pathlib import Path
from typing import Any, get_args

from configurator.answers import (
    SEVERITIES,
    FailOn,
    Finding,
    PartFinding,
    PartRow,
    PartsReport,
    Status,
    fails,
)
from configurator.application import ApplicationLike
from configurator.catalog import Catalog, default_catalog
from configurator.engine.finding_ids import CHOSEN, OTHER_FINDINGS
from configurator.errors import InputError, Problem
from configurator.operations.check_rows import Checked, RowChecker
from configurator.parts_list.axis_checks import Line, across_rows, uncounted
from configurator.parts_list.entries import Entry, sheets_with_codes
from configurator.parts_list.findings import about_the_list
from configurator.parts_list.marking import without_marks
from configurator.parts_list.recognising import Recogniser
from configurator.parts_list.waivers import Waivers, WaiversLike, load_waivers
from configurator.reading.sheets import MAX_SHEET_BYTES, read_sheets
from configurator.reading.text import file_bytes

_SAID_ONCE = "often-copied"
_ALL_SET = set(PartFinding.model_fields)  # shared, since a set for each would double the memory


def check_parts(
    source: str | PathLike[str] | bytes,
    *,
    column: str | None = None,
    application: ApplicationLike | None = None,
    applications: Mapping[str, ApplicationLike] | None = None,
    waivers: WaiversLike = (),
    fail_on: FailOn = "error",
    name: str | None = None,
    progress: Callable[[int, int], None] | None = None,
    catalog: Catalog | None = None,
) -> PartsReport:
    """Check every guide in a parts list: CSV, a workbook, Markdown, HTML, or a code on each line.

    `source` is the file's path or its content, and `name` what findings call it. A row's
    application is looked up in `applications`, or else, if the list came by its path, read from
    a file beside it. `application` serves the rows that name none. `progress` gets the rows done
    and their number, both 0 while a long file is read.
    Raises InputError if the list or an argument can't be used.
    """
    if fail_on not in get_args(FailOn):
        raise InputError([Problem("fail_on", f"Must be one of: {', '.join(get_args(FailOn))}.")])
    catalog = catalog or default_catalog()
    path = None if isinstance(source, bytes) else fspath(source)
    file = name or path or "parts list"
    content = source if isinstance(source, bytes) else file_bytes(fspath(source), MAX_SHEET_BYTES)
    rules = (rule.text.id for one in catalog.offerings.values() for rule in one.rules)
    waived = Waivers(load_waivers(waivers), [*rules, *OTHER_FINDINGS, *CHOSEN])
    checker = RowChecker(
        catalog, application, applications or {}, Path(path).parent if path else None
    )
    pause = (lambda: progress(0, 0)) if progress else None
    every = [without_marks(sheet) for sheet in read_sheets(content, file, pause)]
    sheets = sheets_with_codes(every, column, Recogniser(catalog, pause), file)
    on_line = {sheet.name: sheet.lines for sheet in every}

    def located(finding: Finding, entry: Entry, known: Line | None) -> PartFinding:
        """A waiver for one code of a row doesn't cover the others."""
        text = entry.text if guides_in[entry.sheet, entry.row] == 1 else None
        codes = (known.order_code if known else None, entry.code, text)
        reason = waived.reason(finding.rule, codes, entry.axis)
        line = on_line[entry.sheet].get(entry.row, entry.row)
        where: dict[str, Any] = {"file": file, "sheet": entry.sheet, "row": line, "waived": reason}
        return PartFinding.model_construct(_ALL_SET, **vars(finding), **where)

    checked, entries = [], [entry for sheet in sheets for entry in sheet.entries()]
    guides_in = Counter((entry.sheet, entry.row) for entry in entries)
    for entry in entries:
        checked.append((entry, checker.check(entry)))
        if progress:
            progress(len(checked), len(entries))
    rows: dict[tuple[str | None, int], PartRow] = {}
    lines, once = [], dict[str, Finding]()
    for entry, one in checker.together(checked):
        if row := rows.get((entry.sheet, entry.row)):
            row.other_codes += [one.line.order_code if one.line else entry.code or ""]
            row.suggestions += one.suggestions
        else:
            row = rows[entry.sheet, entry.row] = _row(entry, one)
        for finding in (*one.findings, *entry.faults):
            placed = located(finding, entry, one.line)
            if finding.rule == _SAID_ONCE and not placed.waived:
                once.setdefault(finding.rule, finding)
            elif placed not in row.findings:
                row.findings.append(placed)
        if one.line:
            lines.append((entry, one.line))
    line_of = {id(entry): line for entry, line in lines}
    for entry, finding in across_rows(lines):
        rows[entry.sheet, entry.row].findings.append(located(finding, entry, line_of[id(entry)]))
    columns = list(dict.fromkeys(line for sheet in sheets for line in sheet.described()))
    read = {one.sheet.name for one in sheets}
    columns += [
        f"{one.name}: no guide, and no column of codes"
        for one in every
        if one.rows and one.name not in read
    ]
    remarks = [*once.values(), *waived.unused(), *uncounted(lines), *catalog.findings]
    return _report(file, list(rows.values()), columns, fail_on, remarks, catalog)


def _row(entry: Entry, checked: Checked) -> PartRow:
    return PartRow(
        row=entry.row,
        sheet=entry.sheet,
        status="ok" if entry.code or entry.faults else "skipped",
        text=entry.text,
        order_code=checked.line.order_code if checked.line else None,
        quantity=entry.quantity,
        axis=entry.axis,
        application=entry.application,
        life_km=checked.life_km,
        life_rated=checked.life_rated,
        static_safety=checked.static_safety,
        suggestions=list(checked.suggestions),
    )


def _report(
    file: str,
    rows: list[PartRow],
    columns: list[str],
    fail_on: FailOn,
    remarks: list[Finding],
    catalog: Catalog,
) -> PartsReport:
    found = set()
    for row in rows:
        row.findings.sort(key=lambda finding: SEVERITIES.index(finding.severity))
        if counting := [finding.severity for finding in row.findings if not finding.waived]:
            found.add(counting[0])
            row.status = "ok" if counting[0] == "info" else counting[0]
    counts = Counter(row.status for row in rows)
    if counts["skipped"] == len(rows):
        message = "No row is a guide, so nothing has been checked."
        fix = "If there are guides, name their column."
        remarks.append(about_the_list("no-guides", message, fix, "info"))
    return PartsReport(
        file=file,
        passed=not any(fails(severity, fail_on) for severity in found),
        fail_on=fail_on,
        counts={status: counts[status] for status in get_args(Status)},
        not_judged=sum(any(f.rule == "not-judged" for f in row.findings) for row in rows),
        columns=columns,
        rows=rows,
        findings=remarks,
        catalog_version=catalog.version,
    )
