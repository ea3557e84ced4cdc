"""Reading and spelling the codes of slides."""

import re
from collections.abc import Iterator, Mapping

from configurator.errors import quoted
from configurator.figures import listing
from configurator.products.common.cages.maker import BRANDS
from configurator.products.common.codes.cleaning import clean
from configurator.products.common.codes.errors import LONGEST_CODE, MisreadError, readable, too_long
from configurator.products.common.codes.pieces import Piece, written
from configurator.products.common.codes.typos import mended
from configurator.products.slide.model import LONG, Model, offered
from configurator.products.slide.product_range import SlideRange

_NAME = re.compile(r"([A-Z]*)-?(\d+(?:[-X]\d+)?)?", re.A)
_MEANINGS = {"stroke_variant": "Longer stroke", "preload": "Preload", "accuracy": "Accuracy class"}

Reading = tuple[Model, dict[str, str]]


def code_pieces(model: Model, options: Mapping[str, str]) -> Iterator[Piece]:
    yield model.prefix, "series", model.file.title
    yield " ", None, None
    section = f"{model.section.width_mm:g} mm wide and {model.section.height_mm:g} mm high"
    yield model.size, "size", f"Size: {section}"
    length = model.number.removeprefix(model.size)
    if length.startswith("-"):
        yield "-", None, None
    meaning = f"Length: the slide is {model.row.length_mm} mm long"
    yield length.lstrip("-"), "rail_length_mm", meaning
    for name, meaning in _MEANINGS.items():
        if options[name] != offered(model, name)[0]:
            yield "/" if options[name] == LONG else " ", None, None
            yield options[name], name, meaning


def spell(model: Model, options: Mapping[str, str]) -> str:
    return written(code_pieces(model, options))


class CodeReader:
    def __init__(self, products: SlideRange) -> None:
        self._source = products.maker.section("5")
        self._models: dict[str, dict[str, Model]] = {}
        for model in products.models:
            for prefix in (model.prefix, model.file.series):
                self._models.setdefault(prefix, {})[model.number.replace("-", "")] = model
        self._symbols = {
            value: name
            for name, values in products.options.items()
            for value in values
            if value.isupper()
        }
        either = "|".join(sorted(self._symbols, key=len, reverse=True))
        self._suffix = re.compile(rf"[-/,]*({either})")

    def claims(self, code: str) -> bool:
        return _cleaned(code).startswith(tuple(self._models))

    def read(self, code: str) -> Reading:
        """Raises UnreadableCodeError."""
        text = _cleaned(code)
        try:
            if len(code) > LONGEST_CODE:
                raise too_long(code)
            return self._read(text)
        except MisreadError as stuck:
            fix = "Codes look like GCL 3100, GCLA 3100/L and LZMHS 9-32 T2 P1."
            raise stuck.unreadable(self._source, self._nearby(text, stuck), fix) from None

    def _nearby(self, text: str, stuck: MisreadError) -> Iterator[list[str]]:
        yield self._readable([text.replace("O", "0").replace("I", "1")])
        yield list(stuck.meant)
        for tier in mended(text, stuck.at or 0, [*"ACGHLMSZ0123456789", *self._symbols]):
            yield self._readable(tier)

    def _readable(self, texts: list[str]) -> list[str]:
        return readable((text for text in texts if len(text) <= LONGEST_CODE), self._read)

    def _read(self, text: str) -> Reading:
        name = _NAME.match(text)
        prefix, number, at = (name[1], name[2] or "", name.end()) if name else ("", "", 0)
        if prefix not in self._models:
            message = f"The catalogue has no figures for a slide {quoted(prefix)}."
            raise MisreadError("series-unknown", message, len(prefix) - 1)
        held, digits = self._models[prefix], re.sub("[-X]", "", number)
        model = held.get(digits)
        if model is None or (digits != number and model.size != re.split("[-X]", number)[0]):
            raise _no_model(prefix, number, digits, held, at)
        options: dict[str, str] = {}
        while at < len(text):
            suffix = self._suffix.match(text, at)
            if suffix is None or self._symbols[suffix[1]] in options:
                known = listing(list(self._symbols), "or")
                message = (
                    f"{quoted(text[at:])} can't be read. A slide may have {known}, each kind once. "
                    "One with a stroke of its own is made to order, and has no printed ratings."
                )
                raise MisreadError("code-unreadable", message, at)
            options[self._symbols[suffix[1]]], at = suffix[1], suffix.end()
        return model, {name: offered(model, name)[0] for name in _MEANINGS} | options


def _cleaned(code: str) -> str:
    return clean(code[: LONGEST_CODE + 1], BRANDS).text


def _no_model(
    prefix: str, number: str, digits: str, held: Mapping[str, Model], at: int
) -> MisreadError:
    same = [model for model in held.values() if digits.startswith(model.size)]
    listed = listing([model.number for model in same or held.values()])
    message = f"{prefix} has no slide {quoted(number)} with printed ratings. It has {listed}."
    wanted = int(digits.removeprefix(same[0].size)[:6] or 0) if same else 0
    same.sort(key=lambda model: abs(model.row.length_mm - wanted))
    return MisreadError("model-unknown", message, at - 1, meant=[model.name for model in same[:2]])
