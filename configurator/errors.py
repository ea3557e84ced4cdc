"""The one error that unusable input raises."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input: where it is, and why."""

    field: str
    message: str
    line: int | None = None


class InputError(ValueError):
    """An application, data file or argument can't be used."""

    def __init__(self, problems: Iterable[Problem], origin: str | None = None) -> None:
        self.problems = tuple(problems)
        self.origin = origin
        super().__init__(self.problems, origin)

    def __str__(self) -> str:
        return "\n".join(self._describe(problem) for problem in self.problems)

    def _describe(self, problem: Problem) -> str:
        line = f"line {problem.line}" if problem.line else None
        return ": ".join(filter(None, (self.origin, line, problem.field, problem.message)))


class UnknownModelError(InputError):
    """The catalogue has no model of that name."""


class NotKnownError(LookupError):
    """What a fact needs is not stated: there is no application, or it has no stroke yet."""


def quoted(value: object, longest: int = 60) -> str:
    """A user's value as a message may show it: short, and with control characters escaped."""
    text = repr(value)
    return text if len(text) <= longest else f"{text[:longest]}..."


def require_text(field: str, value: object) -> str:
    if not isinstance(value, str):
        raise InputError([Problem(field, f"Must be text, not {quoted(value)}.")])
    return value


def printable(text: str) -> str:
    """The text with its control characters escaped, so that it can't drive a terminal."""
    return "".join(char if char.isprintable() else repr(char)[1:-1] for char in text)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that names the nearest known word, or else all of them if they are few."""
    by_fold = {name.casefold(): name for name in known}
    fold = word.casefold()[:60]
    near = get_close_matches(fold, by_fold, n=1, cutoff=0.7)
    near = near or [name for name in by_fold if fold and name.startswith(fold)]
    if near:
        return f"Did you mean '{by_fold[near[0]]}'?"
    return f"Known: {', '.join(by_fold.values())}." if len(by_fold) <= 30 else ""
