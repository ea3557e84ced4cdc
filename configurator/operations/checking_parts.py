"""From a parts list to the findings of each row."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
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
    no_errors,
)
from configurator.application import ApplicationLike, load_application
from configurator.catalog import Catalog, default_catalog
from configurator.engine.kind import UnreadableCodeError
from configurator.errors import InputError, Problem, did_you_mean, quoted
from configurator.finding_ids import CHOSEN, OTHER_FINDINGS
from configurator.mechanics.axis import Axis
from configurator.operations.checking import Examiner
from configurator.parts_list.across import Line, across_rows
from configurator.parts_list.entries import Entry, sheets_with_codes
from configurator.parts_list.recognising import Recogniser
from configurator.parts_list.waivers import Waivers, WaiversLike, load_waivers
from configurator.reading.sheets import MAX_SHEET_BYTES, read_sheets
from configurator.reading.text import file_bytes

MAX_SUGGESTED = 20  # failing codes that get suggestions, each of which is a search
_ALL_SET = set(PartFinding.model_fields)  # shared, since a set for each would double the memory
_SOURCE = "The parts list"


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
    """Check every guide in a parts list: a CSV, TSV or xlsx file, or a code on each line.

    `source` is the file's path or its content, and `name` what findings call it. A row's
    application is looked up in `applications`, or else, if the list came by its path, read from
    a file beside it. `application` serves the rows that name none. `progress` gets the rows done
    and their number. Raises InputError if the list or an argument can't be used.
    """
    if fail_on not in get_args(FailOn):
        raise InputError([Problem("fail_on", f"Must be one of: {', '.join(get_args(FailOn))}.")])
    catalog = catalog or default_catalog()
    path = None if isinstance(source, bytes) else fspath(source)
    file = name or path or "parts list"
    content = source if isinstance(source, bytes) else file_bytes(fspath(source), MAX_SHEET_BYTES)
    rules = (rule.text.id for one in catalog.offerings.values() for rule in one.rules)
    waived = Waivers(load_waivers(waivers), [*rules, *OTHER_FINDINGS, *CHOSEN])
    checker = _Checker(
        catalog, application, applications or {}, Path(path).parent if path else None
    )
    sheets = sheets_with_codes(read_sheets(content, file), column, Recogniser(catalog), file)
    total = sum(len(one.sheet.rows) for one in sheets)

    def located(finding: Finding, row: PartRow) -> PartFinding:
        reason = waived.reason(finding.rule, (row.order_code, row.text), row.axis)
        where: dict[str, Any] = {"file": file, "sheet": row.sheet, "row": row.row, "waived": reason}
        return PartFinding.model_construct(_ALL_SET, **vars(finding), **where)

    rows: dict[tuple[str | None, int], PartRow] = {}
    lines = []
    for entry in (entry for sheet in sheets for entry in sheet.entries()):
        checked = checker.check(entry)
        row = rows[entry.sheet, entry.row] = _row(entry, checked)
        row.findings = [located(finding, row) for finding in checked.findings]
        if entry.fault:
            row.findings.append(located(_error(*entry.fault), row))
        if checked.line:
            lines.append((entry, checked.line))
        if progress:
            progress(len(rows), total)
    for entry, finding in across_rows(lines):
        row = rows[entry.sheet, entry.row]
        row.findings.append(located(finding, row))
    columns = [line for sheet in sheets for line in sheet.described()]
    return _report(file, list(rows.values()), columns, fail_on, waived, catalog)


@dataclass(frozen=True, slots=True)
class _Checked:
    findings: tuple[Finding, ...] = ()
    line: Line | None = None
    life_km: float | None = None
    static_safety: float | None = None
    life_rated: bool = False
    suggestions: tuple[str, ...] = ()


class _Checker:
    """Sizes each application once, and checks each code once in it."""

    def __init__(
        self,
        catalog: Catalog,
        default: ApplicationLike | None,
        named: Mapping[str, ApplicationLike],
        folder: Path | None,
    ) -> None:
        self._catalog, self._named, self._folder = catalog, named, folder
        self._default = None if default is None else Axis(load_application(default))
        self._suggested = 0
        self._axis = lru_cache(maxsize=64)(self._load)
        self._examiner = lru_cache(maxsize=64)(self._examiner_for)
        self._checked = lru_cache(maxsize=1000)(self._check)

    def check(self, entry: Entry) -> _Checked:
        return _Checked() if entry.code is None else self._checked(entry.code, entry.application)

    def _load(self, name: str) -> Axis | str:
        """The application of that name, or why it can't be used."""
        try:
            if name in self._named:
                return Axis(load_application(self._named[name]))
            if self._folder is None:
                hint = did_you_mean(name, self._named) if self._named else ""
                return f"The request has no application {quoted(name)}. {hint}".strip()
            return Axis(load_application(self._folder / name.replace("\\", "/")))
        except InputError as error:
            return "; ".join(str(error).splitlines())

    def _examiner_for(self, kind: str, axis: Axis | None) -> Examiner:
        """A part of another kind's order, such as the rail beside a rack, is sized with that."""
        offerings, named = self._catalog.offerings, axis.draft.kinds if axis else ()
        beside = kind not in named and any(kind in offerings[n].kind.companions for n in named)
        return Examiner(offerings[kind], None if beside else axis, self._catalog)

    def _check(self, code: str, application: str | None) -> _Checked:
        axis = self._axis(application) if application else self._default
        kind, faults = self._catalog.offering_of(code).kind, list[Finding]()
        try:
            if isinstance(axis, str):
                raise InputError([Problem("", axis)])
            examiner = self._examiner(kind.name, axis)
        except InputError as error:
            examiner = self._examiner(kind.name, None)
            faults.append(_error("application-unusable", f"The row isn't sized. {error}"))
        if accessory := kind.check_accessory(code, examiner.axis):
            return _Checked((*faults, *accessory[1]), Line(accessory[0], None, None))
        suggest = self._suggested < MAX_SUGGESTED
        try:
            rows = examiner.read(code)
        except UnreadableCodeError as error:
            self._suggested += 1
            finding, near = examiner.unreadable(error) if suggest else (error.finding, [])
            return _Checked((*faults, finding), suggestions=tuple(near))
        guide = examiner.guide(rows)
        failed, sizing = not no_errors(guide.findings), guide.sizing
        self._suggested += failed
        needed = guide.sets if examiner.axis else None
        return _Checked(
            (*faults, *guide.findings),
            Line(guide.order_code, kind.fitting(rows), needed),
            sizing.life_km if sizing else None,
            sizing.static_safety if sizing else None,
            bool(sizing and sizing.life_rated),
            tuple(examiner.nearest(rows, guide) if failed and suggest else ()),
        )


def _error(rule: str, message: str) -> Finding:
    return Finding(rule=rule, severity="error", message=message, source=_SOURCE)


def _row(entry: Entry, checked: _Checked) -> PartRow:
    return PartRow(
        row=entry.row,
        sheet=entry.sheet,
        status="ok" if entry.code or entry.fault else "skipped",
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
    waivers: Waivers,
    catalog: Catalog,
) -> PartsReport:
    found = set()
    for row in rows:
        row.findings.sort(key=lambda finding: SEVERITIES.index(finding.severity))
        if counting := [finding.severity for finding in row.findings if not finding.waived]:
            found.add(counting[0])
            row.status = "ok" if counting[0] == "info" else counting[0]
    counts = Counter(row.status for row in rows)
    remarks = waivers.unused()
    if counts["skipped"] == len(rows):
        message = "No row is a guide, so nothing has been checked."
        fix = "If there are guides, name their column."
        remarks.append(
            Finding(rule="no-guides", severity="info", message=message, source=_SOURCE, fix=fix)
        )
    return PartsReport(
        file=file,
        passed=not any(fails(severity, fail_on) for severity in found),
        fail_on=fail_on,
        counts={status: counts[status] for status in get_args(Status)},
        columns=columns,
        rows=rows,
        findings=remarks,
        catalog_version=catalog.version,
    )
