"""YAML and JSON, from bytes as people save them to plain Python values."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

import yaml

from configurator.errors import InputError, Problem, quoted
from configurator.reading.text import decoded, file_bytes

if TYPE_CHECKING:
    _SafeLoader = yaml.SafeLoader
else:
    _SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 500_000
MAX_CHARACTERS = 10_000_000

# Text copied from a chat. The groups keep the line numbers as they are.
_FENCE = re.compile(r"(\s*)```[a-zA-Z]*(\s.*)```", re.S)
_TAG = "tag:yaml.org,2002:"


@dataclass(frozen=True)
class Document:
    """Parsed content, which can tell the line of a value."""

    data: Any
    origin: str | None = None
    root: yaml.Node | None = None
    within: tuple[str, ...] = ()
    """The keys that lead from the top of the file to `data`."""

    def part(self, key: str) -> "Document":
        return Document(self.data[key], self.origin, self.root, (*self.within, key))

    def under(self, key: str) -> "Document":
        """As if the whole file stood under this key."""
        name = self.root and yaml.ScalarNode("", key, self.root.start_mark)
        return Document(
            {key: self.data}, self.origin, name and yaml.MappingNode("", [(name, self.root)])
        )

    def line_of(self, path: Sequence[str | int]) -> int | None:
        """The line of the value at `path`, or of its nearest ancestor that is present."""
        node, line = self.root, None
        for step in (*self.within, *path):
            if isinstance(node, yaml.MappingNode):
                found = [pair for pair in node.value if pair[0].value == str(step)]
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int):
                found = [(item, item) for item in node.value[step : step + 1]]
            else:
                found = []
            if not found:
                break
            key, node = found[-1]
            line = key.start_mark.line + 1
        return line


class _Loader(_SafeLoader):
    """Numbers are decimal: YAML 1.1 would read 0500 as 320 and 1:30 as 90."""

    yaml_implicit_resolvers: ClassVar[dict[str, list[Any]]] = {  # type: ignore[misc]
        first: [rule for rule in rules if rule[0].removeprefix(_TAG) in ("bool", "null", "merge")]
        for first, rules in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }


_Loader.add_implicit_resolver(f"{_TAG}int", re.compile(r"[-+]?[0-9]{1,18}$"), "-+0123456789")
_Loader.add_implicit_resolver(
    f"{_TAG}float",
    re.compile(
        r"(?:[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[-+]?\.inf|\.nan)$", re.I
    ),
    "-+0123456789.",
)
_Loader.add_constructor(f"{_TAG}int", lambda _, node: int(node.value))


def read_file(path: str | Path) -> Document:
    return read_bytes(file_bytes(path, MAX_BYTES), str(path))


def read_bytes(content: bytes, origin: str | None = None) -> Document:
    try:
        if len(content) > MAX_BYTES:
            raise ValueError(f"Larger than the limit of {MAX_BYTES:,} bytes.")
        return _parse(_decode(content), origin)
    except yaml.MarkedYAMLError as error:
        raise InputError([_syntax_problem(error)], origin) from None
    except yaml.reader.ReaderError as error:
        message = f"Not a text file: it has a control character at position {error.position}."
        raise InputError([Problem("", message)], origin) from None
    except ValueError as error:
        raise InputError([Problem("", str(error))], origin) from None


def _decode(content: bytes) -> str:
    # Text copied from a page is indented with no-break spaces.
    text = decoded(content)[0].replace("\xa0", " ")
    fenced = _FENCE.fullmatch(text.rstrip())
    return fenced[1] + fenced[2] if fenced else text


def _parse(text: str, origin: str | None) -> Document:
    if text.lstrip().startswith("{"):
        try:
            return Document(json.loads(text, object_pairs_hook=_without_repeats), origin)
        except RecursionError:
            raise ValueError(f"Nested more than {MAX_DEPTH} levels deep.") from None
        except json.JSONDecodeError:
            pass  # It may be YAML in braces. If not, the YAML parser names the line.
    _check_extent(text)
    loader = _Loader(text)
    root = loader.get_single_node()
    if root is None:
        raise ValueError("It is empty.")
    _check_keys(root, set())
    try:
        return Document(loader.construct_document(root), origin, root)
    finally:
        loader.dispose()


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise ValueError(f"The key {quoted(key)} appears twice. Keep one.")
        mapping[key] = value
    return mapping


def _check_extent(text: str) -> None:
    """Refuse type tags, deep nesting and aliases that unfold without bound, before building."""
    values = characters = 0
    open_since: list[tuple[str | None, int, int]] = []
    sizes: dict[str | None, tuple[int, int]] = {}
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.AliasEvent):
            if any(anchor == event.anchor for anchor, *_ in open_since):
                raise _at(event.start_mark, "An alias can't stand inside its own anchor.")
            count, length = sizes.get(event.anchor, (1, 0))
            values, characters = values + count, characters + length
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, count, length = open_since.pop()
            sizes[anchor] = values - count, characters - length
        elif isinstance(event, yaml.CollectionStartEvent | yaml.ScalarEvent):
            if event.tag:
                raise _at(event.start_mark, "Type tags such as !!float aren't read. Remove it.")
            if isinstance(event, yaml.ScalarEvent):
                sizes[event.anchor] = 1, len(event.value)
                characters += len(event.value)
            else:
                open_since.append((event.anchor, values, characters))
            values += 1
        if characters > MAX_CHARACTERS:
            message = f"More than {MAX_CHARACTERS:,} characters, counting aliases."
            raise _at(event.start_mark, message)
        if len(open_since) > MAX_DEPTH:
            raise _at(event.start_mark, f"Nested more than {MAX_DEPTH} levels deep.")
        if values > MAX_VALUES:
            raise _at(event.start_mark, f"More than {MAX_VALUES:,} values, counting aliases.")


def _check_keys(node: yaml.Node, visited: set[int]) -> None:
    """Refuse a repeated key, of which PyYAML would silently keep the last."""
    if isinstance(node, yaml.ScalarNode) or id(node) in visited:
        return
    visited.add(id(node))
    children = node.value
    if isinstance(node, yaml.MappingNode):
        seen = set()
        for key, _ in node.value:
            if not isinstance(key, yaml.ScalarNode):
                raise _at(key.start_mark, "A key must be a plain word.")
            if key.value in seen:
                raise _at(key.start_mark, f"The key {quoted(key.value)} appears twice. Keep one.")
            seen.add(key.value)
        children = [value for _, value in node.value]
    for child in children:
        _check_keys(child, visited)


class _RefusedError(yaml.MarkedYAMLError):
    """Well-formed YAML that we don't take."""


def _at(mark: Any, message: str) -> _RefusedError:
    return _RefusedError(problem=message, problem_mark=mark)


def _syntax_problem(error: yaml.MarkedYAMLError) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else None
    if isinstance(error, _RefusedError):
        return Problem("", str(error.problem), line)
    message = f"Not valid YAML or JSON: {error.problem}"
    if error.context and error.context_mark:
        message += f", {error.context} from line {error.context_mark.line + 1}"
    if "cannot start any token" in message or "tab" in message:
        message += ". Indent with spaces, not tabs"
    return Problem("", f"{message}.", line)
