"""Reading an order code: of a set, a block, a rail or a bare model."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from itertools import chain
from typing import Any, NamedTuple

from configurator.answers import Configuration, Finding
from configurator.engine.facts import NORMAL
from configurator.engine.kind import UnreadableCodeError
from configurator.errors import quoted
from configurator.figures import listing
from configurator.products.common.codes.cleaning import OLD_NUMBER, Typed, clean
from configurator.products.common.codes.errors import LONGEST_CODE
from configurator.products.common.codes.typos import mended
from configurator.products.profile_rail.code_layout import block_symbol
from configurator.products.profile_rail.codes.forms import Forms
from configurator.products.profile_rail.codes.matcher import Matcher
from configurator.products.profile_rail.loaded_series import Series
from configurator.products.profile_rail.model import Model

_OF_THE_BLOCK = ("seal", "lubrication", "preload", "material")
_CATALOGUE = "The catalogue"
_BESIDE = ("Bosch", "Star", "MNR", "guide")  # on Rexroth's blocks, and in lists
_NAME = re.compile(r"[0-9]*-?([A-Z]+)-?([0-9]*)-?([A-Z]*[0-9]?)")
_DOTTED_NUMBER = re.compile(r"[A-Z][0-9]{4}\.[0-9]{3}\.[0-9A-Z]{2}")


class Order(NamedTuple):
    """What a code states. For a rail alone, the model is one that runs on it."""

    configuration: Configuration
    model: Model


class _MisreadError(Exception):
    def __init__(
        self,
        rule: str,
        message: str,
        source: str = _CATALOGUE,
        at: int | None = None,
        fix: str | None = None,
        judged: bool = True,
    ) -> None:
        """`at` is where a typo may be, or None if the code is no typo."""
        self.finding = Finding(rule=rule, severity="error", message=message, source=source, fix=fix)
        self.at, self.judged = at, judged


class CodeReader:
    def __init__(self, series: Sequence[Series]) -> None:
        self._makers = list({id(one.maker): one.maker for one in series}.values())
        self._brands = [*dict.fromkeys(maker.maker for maker in self._makers), *_BESIDE]
        symbols: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
        for one in series:
            known = symbols[_family(one)]
            known["seal"] |= dict.fromkeys(one.seals)
            for model in one.models:
                holes = {"rail_holes": [model.rail.holes_symbol or NORMAL]}
                for name, values in (one.offered(model) | holes).items():
                    known[name] |= dict.fromkeys(values)
        self._forms = [
            Forms(one, {name: list(values) for name, values in symbols[_family(one)].items()})
            for one in sorted(series, key=lambda one: bool(one.since))
        ]
        self._by_head: dict[str, list[Forms]] = defaultdict(list)
        for forms in self._forms:
            for head in forms.heads:
                self._by_head[head].append(forms)
        for forms in sorted(self._forms, key=lambda f: not f.rail_head.startswith(f.series.name)):
            if forms.rail_head and forms not in self._by_head[forms.rail_head]:
                self._by_head[forms.rail_head].append(forms)
        self._lacking = [name for maker in self._makers for name in maker.not_held.series]
        self._marked = [
            (f"{one.name}-{mark}", one.name + mark)
            for one in series
            for mark in one.maker.not_held.block_marks
        ]
        self._named = {m.model: (one, m) for one in series if not one.key.set for m in one.models}

    @property
    def heads(self) -> list[str]:
        """The letters that the codes which it holds begin with."""
        return list(self._by_head)

    def cleaned(self, code: str) -> Typed:
        """A name without a length keeps the word that makes it a rail's."""
        typed = clean(code[: LONGEST_CODE + 1], self._brands)
        if "RAIL" in code.upper() and re.fullmatch(r"[A-Z]+[0-9]{1,2}X?", typed.text):
            return Typed(code, f"{typed.text}RAIL", typed.positions + typed.positions[-1:] * 4)
        if OLD_NUMBER.fullmatch(typed.text):
            typed = Typed(code, f"R{typed.text}", typed.positions[:1] + typed.positions)
        if _DOTTED_NUMBER.fullmatch(typed.text):
            return Typed(code, typed.text.replace(".", "-"), typed.positions)
        return typed

    def claims(self, code: str) -> bool:
        text = self.cleaned(code).text
        return bool(self._candidates(text) or self._not_held(text))

    def _candidates(self, text: str) -> list[Forms]:
        """By the letters before the size, or by the start of a material number."""
        name = _NAME.match(text)
        heads = (name[1], name[1] + name[2][:4]) if name else ()
        return next((self._by_head[head] for head in heads if head in self._by_head), [])

    def read(self, code: str) -> Order:
        """Raises UnreadableCodeError."""
        typed = self.cleaned(code)
        try:
            if len(code) > LONGEST_CODE:
                message = f"An order code has at most {LONGEST_CODE} characters, not {len(code):,}."
                raise _MisreadError("code-unreadable", message)
            if quantity := re.match(r"[0-9]+(?:X|×|PCS)(?=[0-9A-Z])", typed.text):
                raise _a_quantity(quantity[0], self._readable([typed.text[quantity.end() :]]))
            return self._read(typed)
        except _MisreadError as error:
            count = re.search(r"(?<=\s)[xX×] ?[0-9]{1,2}$", code[:LONGEST_CODE])
            if count and (alone := self._readable([self.cleaned(code[: count.start()]).text])):
                raise _a_quantity(count[0], alone) from None
            nearby = () if error.at is None else self._nearby(typed.text, error.at)
            nearby = chain(nearby, self._without_a_word(code) if error.judged else ())
            raise UnreadableCodeError(error.finding, nearby, error.judged) from None

    def _read(self, typed: Typed) -> Order:
        if typed.text in self._named:
            _, model = self._named[typed.text]
            return Order(
                Configuration(series=model.series, size=model.size, block=model.block), model
            )
        name, candidates = _NAME.match(typed.text), self._candidates(typed.text)
        if not (name and candidates and (name[2] or not name[3])):
            raise self._unknown_series(typed)
        if not candidates[0].series.since:  # a series of that very name keeps its codes to itself
            candidates = candidates[:1]
        errors = []
        for forms in candidates:
            try:
                return self._read_as(forms, typed)
            except _MisreadError as error:
                errors.append(error)
        if (
            candidates[0].series.since and self._not_held(typed.text) == name[1]
        ):  # IKO's LWE is a series, and the name of ME's rail
            raise self._unknown_series(typed)
        raise errors[0]

    def _read_as(self, forms: Forms, typed: Typed) -> Order:
        series, unknown = forms.series, None
        matcher = Matcher(typed, forms.spellings, forms.needed)
        for what, layout in forms.layouts + forms.with_length * typed.text.endswith("MM"):
            values = matcher.match(layout)
            if values is None or (what != "rail" and not _names_a_block(values, forms)):
                continue
            try:
                return _order(series, what, values, typed)
            except _MisreadError as error:
                unknown = unknown or error
        raise (
            unknown
            or _other_block(forms, typed, matcher.furthest)
            or _MisreadError(
                "code-unreadable", matcher.complaint(), series.code_source, matcher.furthest
            )
        )

    def _not_held(self, text: str) -> str | None:
        """The name of a maker's series that we lack, if a code is of one."""
        name = _NAME.match(text)
        for other in self._lacking:
            if name and (name[1] == other or (other[-1].isdigit() and name[0].startswith(other))):
                return name[1] + name[2][:4] if other[-1].isdigit() else other
        rest = text.lstrip("0123456789")
        return next((forms[0] for forms in self._marked if rest.startswith(forms)), None)

    def _unknown_series(self, typed: Typed) -> _MisreadError:
        name = _NAME.match(typed.text)
        held = f"The catalogue holds {listing([forms.series.name for forms in self._forms])}."
        if other := self._not_held(typed.text):
            message = f"The series {other} is not in the catalogue. {held}"
            return _MisreadError("series-unknown", message, judged=False)
        if not (name and name[2]):
            message = f"{quoted(typed.original)} doesn't start with a series and a size. {held}"
            return _MisreadError("code-unreadable", message)
        message = f"The series {quoted(name[1])} is not in the catalogue. {held}"
        return _MisreadError("series-unknown", message, at=name.end(1))

    def _nearby(self, text: str, at: int) -> Iterator[list[str]]:
        """Codes that can be read, the nearest tier first."""
        if candidates := self._candidates(text):
            own = candidates[0].spellings
            fields = {token.field for token in candidates[0].series.key.set} or own.keys()
            symbols = [symbol for field in own if field in fields for symbol in own[field]]
            tiers = mended(text, at, [*symbols, *"0123456789+L"])
        else:  # two slips in the name of a series are more likely another maker's series
            tiers = mended(text, at, self._by_head)[:1]
        # A number that ends the text is a size or a length, and its last digit counts no blocks.
        cut = re.search(r"[0-9]([0-9])$", text)
        for tier in tiers:
            yield self._readable([t for t in tier if not (cut and re.search(f"[A-Z]{cut[1]}$", t))])

    def _without_a_word(self, code: str) -> Iterator[list[str]]:
        """A block's marking may have a lot number behind its code, or a brand in front."""
        words = code.split() if len(code) <= LONGEST_CODE and "+" not in code else []
        if len(words) > 1:
            yield self._readable([self.cleaned(" ".join(w)).text for w in (words[:-1], words[1:])])

    def _readable(self, texts: Sequence[str]) -> list[str]:
        found = []
        for text in texts:
            with suppress(_MisreadError):
                order = self._read(Typed(text, text, list(range(len(text))))).configuration
                far_fetched = (order.blocks_per_rail or 1) > 9 or text in self._named
                if not (far_fetched or (order.block is None and text[-1].isdigit())):
                    found.append(text)
        return found


def _a_quantity(text: str, meant: list[str]) -> UnreadableCodeError:
    message = f"{quoted(text)} is a quantity, and no part of an order code."
    return UnreadableCodeError(_MisreadError("code-unreadable", message).finding, [meant])


def _family(series: Series) -> str:
    """Series that share their symbols."""
    return series.maker.maker if series.maker.since else ""


def _names_a_block(values: dict[str, Any], forms: Forms) -> bool:
    return bool(values["block"] or (values.get("shape", ""), "") in forms.letters)


def _order(series: Series, what: str, values: dict[str, Any], typed: Typed) -> Order:
    """A variable that the layout has no place for has the one value that the model offers."""
    key, has_block, has_rail = series.key, what != "rail", what in ("set", "rail")
    shape, letters = values.pop("shape", ""), values.pop("block", "")
    values |= {"series": series.name, "block": block_symbol(shape, letters) if has_block else None}
    if has_rail and "rail_material" not in key.fields and "material" in key.fields:
        values["rail_material"] = values.get("material", NORMAL)
        values["material"] = values["rail_material"] if has_block else None
    if re.fullmatch("0[1-9]", values["size"]) and series.since:  # MGN09H, as in Europe
        values["size"] = values["size"][1]
    model = _model(series, values, typed)
    values["end_distances_mm"] = values.get("end_distances")
    stated = {name: value for name, value in values.items() if name in Configuration.model_fields}
    if what == "model" or not (has_block or values.get("rail_length_mm")):
        return Order(Configuration(**stated), model)
    implied: dict[str, Any] = {"interchangeable": False}
    for name, offered in series.offered(model).items():
        if has_block if name in _OF_THE_BLOCK else has_rail:
            implied[name] = NORMAL if name in key.fields else offered[0]
    if has_rail:
        implied |= {
            "rail_holes": NORMAL,
            "jointed": False if key.symbols.joint else None,
            "rails": 1,
        }
    stated = implied | stated
    for name, classes in (
        ("preload", series.maker.preload_levels),
        ("accuracy", series.maker.accuracy_levels),
    ):
        if stated.get(name) == NORMAL and NORMAL not in classes:  # each class has a symbol
            stated[name] = None
    typed_only = what == "block" and stated["preload"] is None
    if typed_only and stated["seal"] == NORMAL and "end" not in series.seals.get(NORMAL, ()):
        stated["seal"] = None  # a marking such as MSA25S-N doesn't tell that there is no seal
    return Order(Configuration(**stated), model)


def _model(series: Series, values: dict[str, Any], typed: Typed) -> Model:
    size, block, source = values["size"], values["block"], series.models[0].sources["blocks"]
    at, judged = typed.text.find(size, 1) + len(size), not series.models[0].articles
    of_size = [model for model in series.models if model.size == size]
    if not of_size:
        sizes = listing(list(dict.fromkeys(model.size for model in series.models)), "or")
        message = f"{series.name} has no size {quoted(size)}: it is not in the catalogue."
        if _is_not_held(series, typed.text):
            raise _MisreadError("model-unknown", message, source, judged=False)
        raise _MisreadError("model-unknown", message, source, at, f"Use the size {sizes}.")
    if block:
        found = [model for model in of_size if model.block == block]
    else:
        suffix, material = values.get("suffix"), values.get("rail_material")
        found = [m for m in of_size if m.rail.suffix == suffix] or ([] if suffix else of_size)
        found.sort(key=lambda model: material not in series.offered(model)["rail_material"])
    if not found:
        part = f"{block} block" if block else f"{values['suffix']} rail"
        message = f"{series.name}{size} has no {part}: it is not in the catalogue."
        fix = f"Its blocks are {listing([model.block for model in of_size])}."
        judged &= not _is_not_held(series, typed.text)
        raise _MisreadError("model-unknown", message, source, at if judged else None, fix, judged)
    return found[0]


def _is_not_held(series: Series, text: str) -> bool:
    return any(fnmatchcase(text.lstrip("0123456789"), p) for p in series.maker.not_held.models)


def _other_block(forms: Forms, typed: Typed, stuck_at: int) -> _MisreadError | None:
    """For letters after the size that are no block of ours, or mark another range."""
    series, name = forms.series, _NAME.match(typed.text)
    source, letters = series.models[0].sources["blocks"], list(forms.spellings["block"])
    if _is_not_held(series, typed.text):
        message = (
            f"{quoted(typed.original)} is a type of {series.name} that is not in the catalogue."
        )
        return _MisreadError("model-unknown", message, source, judged=False)
    if not (name and name[2] and name[3] and series.key.split):
        return None
    blocks = [block for block in letters if name[3].startswith(block)]
    after = name[3].removeprefix(max(blocks, key=len, default=""))
    exists = any(after.startswith(mark) for mark in series.maker.not_held.block_marks)
    if blocks and not exists:
        return None
    position, written = typed.positions[name.start(3)] + 1, name[3].rstrip("0123456789")
    message = (
        f"The block {quoted(name[3] if written == 'M' else written)} "
        f"at position {position} is not in the catalogue of {series.name}."
    )
    fix = f"Its blocks are {listing(letters)}."
    return _MisreadError(
        "model-unknown", message, source, None if exists else stuck_at, fix, not exists
    )
