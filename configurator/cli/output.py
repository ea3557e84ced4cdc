"""Writing to the terminal and to files."""

import io
import os
import sys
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


def write_file(path: str, content: bytes) -> None:
    try:
        Path(path).write_bytes(content)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError([Problem("", f"Can't be written: {cause}.")], path) from None
