"""Writing to the terminal and to files."""

import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from configurator.errors import InputError, Problem


def emit(text: str, for_programs: bool) -> None:
    """What programs read is UTF-8. Text follows the terminal, and can't fail on a name."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8" if for_programs else None, errors="replace")
    try:
        print(text, flush=True)
    except BrokenPipeError:  # as after `| head`; Python would complain again on exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def spare_inputs(targets: Sequence[str | None], inputs: Sequence[str | None]) -> None:
    """Raises InputError if a file that is to be written is one that is read."""
    written, read = (
        [one for one in paths if one and os.path.exists(one)] for paths in (targets, inputs)
    )
    for target in written:
        if any(os.path.samefile(target, one) for one in read):
            message = "That is an input, which is never changed. Name another file."
            raise InputError([Problem("", message)], target)


def write_file(path: str, content: bytes) -> None:
    try:
        Path(path).write_bytes(content)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError([Problem("", f"Can't be written: {cause}.")], path) from None
