"""What takes long to work out from the data files, kept on disk between runs.

An entry's name is a digest of all that it depends on, so none is ever stale: the data, our code
and the versions of the libraries that shape it. Its content has a checksum.
Whatever goes wrong with an entry, it is worked out again.
"""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")

MOST_ENTRIES = 200
_PACKAGE = os.path.dirname(__file__)
_LIBRARIES = ("numpy", "pint", "pydantic", "pydantic-core", "python-constraint2", "pyyaml")
_ALLOWED = {"_reconstruct", "_frombuffer", "scalar", "dtype", "ndarray"}


def folder() -> Path | None:
    """CONFIGURATOR_CACHE_DIR, where an empty value turns the cache off, or the user's own."""
    if (chosen := os.environ.get("CONFIGURATOR_CACHE_DIR")) is not None:
        return Path(chosen) if chosen else None
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or "~/.cache"
    path = Path(os.path.expanduser(base), "linear-guide-configurator")
    return path if path.is_absolute() else None


def digest_of(folders: Iterable[str | Path], suffix: str) -> str:
    """Of the names and the content of the files in these folders and below."""
    digest = hashlib.sha256()
    for top in folders:
        for place, below, names in os.walk(top):
            below[:] = sorted(set(below) - {"__pycache__"})
            for name in sorted(name for name in names if name.endswith(suffix)):
                with open(os.path.join(place, name), "rb", buffering=0) as file:
                    digest.update(f"{place.removeprefix(str(top))}/{name}\0".encode() + file.read())
    return digest.hexdigest()


@cache
def _code() -> str:
    return " ".join([digest_of([_PACKAGE], ".py"), sys.version, *map(_version, _LIBRARIES)])


def _version(library: str) -> str:
    """From its metadata, since importing Pint takes longer than a short command."""
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "unknown"


def remembered(key: str, work: Callable[[], T]) -> T:
    """`work()`, or what it gave before. `key` must cover all that it depends on, but the code."""
    if (place := folder()) is None:
        return work()
    name = hashlib.sha256(f"{_code()} {key}".encode()).hexdigest()[:40]
    path = place / f"{name}.entry"
    with suppress(Exception), path.open("rb") as file:  # it may be missing or damaged, in any way
        if file.read(32) == hashlib.file_digest(file, lambda: _digest(name)).digest():
            file.seek(32)
            return _DataOnly(file).load()
    value = work()
    with suppress(OSError):
        content, digest = pickle.dumps(value, protocol=5), _digest(name)
        digest.update(content)
        _store(path, digest.digest() + content)
    return value


class Packed(Sequence[T]):
    """Items that are unpacked from an entry only when the first of them is asked for."""

    def __init__(self, items: Iterable[T]) -> None:
        self._items = tuple(items)

    def __getstate__(self) -> dict[str, bytes]:
        return {"_content": pickle.dumps(self._unpacked(), protocol=5)}

    def _unpacked(self) -> tuple[T, ...]:
        if "_items" not in (own := vars(self)):  # of two threads, the first one's items stay
            own.setdefault("_items", _DataOnly(io.BytesIO(own["_content"])).load())
        return self._items

    def __getitem__(self, at: Any) -> Any:
        return self._unpacked()[at]

    def __iter__(self) -> Iterator[T]:
        return iter(self._unpacked())

    def __len__(self) -> int:
        return len(self._unpacked())


def _digest(name: str) -> Any:
    return hashlib.sha256(name.encode())


def _store(path: Path, content: bytes) -> None:
    """Whole or not at all. The oldest entries make room."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.urandom(6).hex()}.entry")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    entries = sorted(path.parent.glob("*.entry"), key=lambda entry: entry.stat().st_mtime)
    for old in entries[:-MOST_ENTRIES]:
        old.unlink()


class _DataOnly(pickle.Unpickler):
    """Builds arrays and this package's own classes, and calls no other code."""

    def find_class(self, module: str, name: str) -> Any:
        package = module.partition(".")[0]
        if package == "numpy" and name in _ALLOWED:
            return super().find_class(module, name)
        if package == "configurator" and "." not in name:
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")
