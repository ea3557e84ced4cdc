"""From a file to its text, in whichever encoding it was saved."""

import codecs
import re
from pathlib import Path

from configurator.errors import InputError, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # starts with the UTF-16 mark, so it comes first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_EASTERN = frozenset("čřěůňťďČŘĚŮŇŤĎłńśźżąęŁŚŻ")
_WESTERN = frozenset("àâçêîôûãõñåæœ")
_EAST_ASIAN = {
    "gb18030": ("数量", "型号", "导轨"),
    "cp932": ("数量", "型式", "型番", "品名", "ガイド"),
    "cp950": ("數量", "型號", "滑軌"),
    "cp949": ("수량", "품명", "가이드"),
}
"""By words that a parts list has: quantity, model, name and guide."""


def file_bytes(path: str | Path, most: int) -> bytes:
    """One byte more than `most` at most, so that the caller can refuse it."""
    try:
        with open(path, "rb") as file:
            return file.read(most + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError([Problem("", f"Can't be read: {cause}.")], str(path)) from None


def decoded(content: bytes) -> tuple[str, str]:
    """The text and its encoding. Raises ValueError if it breaks the one that it starts in."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding := encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise ValueError(f"Starts as {encoding} text, but doesn't go on as such.") from None
        encoding = "utf-8" if _mostly_utf8(content) else _code_page(content)
        text = content.decode(encoding, errors="replace")
    return text.lstrip("\ufeff").rstrip("\x1a"), encoding  # DOS tools end with Ctrl-Z


def _mostly_utf8(content: bytes) -> bool:
    """As when one line was pasted in from a file with another encoding."""
    text = content.decode(errors="replace")
    stray = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", errors="ignore")) - stray >= 2 * stray


def _code_page(content: bytes) -> str:
    """A Windows file doesn't say. Keys, codes and figures are the same in each, so a wrong guess
    only changes accented letters in names."""
    for name, words in _EAST_ASIAN.items():
        if any(word.encode(name) in content for word in words):
            return name
    high = len(re.findall(rb"[\xc0-\xff]", content[:100_000]))
    in_words = sum(map(len, re.findall(rb"[\xc0-\xff]{4,}", content[:100_000])))
    if in_words > high / 2:  # no Latin word has so many accents in a row
        return "cp1251"
    eastern = sum(char in _EASTERN for char in content.decode("cp1250", errors="replace"))
    western = sum(char in _WESTERN for char in content.decode("cp1252", errors="replace"))
    return "cp1250" if eastern > western else "cp1252"
