"""The length of a rail, as people write it beside a code."""

import re
import unicodedata

from configurator.parts_list.vocabulary import vocabulary

_SHORTEST_MM = 40  # less is the rail's width, a screw or a quantity
_MOST = 4
_MM = {
    "": 1, "mm": 1, "мм": 1, "毫米": 1, "cm": 10, "см": 10, "m": 1000, "м": 1000,
    '"': 25.4, "inch": 25.4, "inches": 25.4, "ft": 304.8,
}  # fmt: skip
_THOUSANDS = "[0-9]{1,2}[., ][0-9]{3}"
_LENGTH = re.compile(
    r"(?P<sign>(?:(?<![a-z0-9])(?:[x×*]|l|rail|length|länge|délka))\s*[=:]?\s*)?"
    r"(?:(?<![0-9.,ø⌀a-wyz])|(?<=\bl))"
    rf"(?P<figure>{_THOUSANDS}(?=\s*(?:mm|мм))|[0-9]{{1,6}}(?:[.,][0-9]{{1,15}})?)"
    r'(?![0-9])\s*(?P<unit>mm|мм|毫米|cm|m|с?м\b|ft|inch(?:es)?|(?<=[0-9])")?(?![a-wyz0-9/²])'
)


def lengths_in(text: str, bare: bool = False) -> list[int]:
    """In mm. A figure needs a unit or a sign such as `x`, unless `bare` ones are lengths too."""
    text, found, travel = text[:400].lower(), [], vocabulary().words["travel"]
    for one in _LENGTH.finditer(text):
        figure, unit = one["figure"], one["unit"] or ""
        near = re.findall(r"\w+(?=[\s:=]*$)", text[: one.start()])
        near += re.findall(r"^\s*(?:of )?(\w+)", text[one.end() :])
        if not (unit or one["sign"] or bare) or any(map(travel.fullmatch, near)):
            continue
        if unit == '"' and text.count('"', 0, one.start()) % 2:  # it closes a quotation
            continue
        if _MM[unit] == 1 and re.fullmatch(_THOUSANDS, figure):
            figure = re.sub("[., ]", "", figure)
        mm = round(float(figure.replace(",", ".")) * _MM[unit])
        if mm >= (_SHORTEST_MM if unit or bare else 100):
            found.append(mm)
    return list(dict.fromkeys(found))[:_MOST]


def with_unit(cell: str, heading: str) -> str:
    """A cell of the column of lengths. A bare figure has the heading's unit, or else mm."""
    if not (cell := unicodedata.normalize("NFKC", cell)):
        return cell
    if re.fullmatch("[0-9][.,]?[0-9]*[Ee][-+][0-9]{1,2}", cell):
        cell = f"{float(cell.replace(',', '.')):.15g}"
    if not re.fullmatch("[0-9][0-9.,'’ ]*", cell):
        return cell
    words = re.findall(r'[^\W\d_]+|"', re.sub(r"\bin\W*$", "inch", heading.lower()))
    unit = next((word for word in words if word in _MM), "mm")
    return re.sub("['’ ]|[.,](?=[0-9]{3}[.,])", "", cell) + f" {unit}".replace(' "', '"')


def is_unit(text: str) -> bool:
    return bool(text) and text.lower() in _MM


def is_length(text: str) -> bool:
    """Whether a cell says nothing else."""
    return not re.sub(r"length|long|lang|\W", "", _LENGTH.sub("", text.lower()))
