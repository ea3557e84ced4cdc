"""Arguments in, an answer and an exit status out."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from importlib.metadata import version
from typing import TypeVar

from pydantic import BaseModel

import configurator
from configurator.application import DEFAULT_KIND, KIND_NAMES
from configurator.catalog import Catalog, load_catalog
from configurator.cli import guidance, text
from configurator.cli.datasheet import datasheet, model_list
from configurator.errors import InputError
from configurator.operations.recommending import DEFAULT_LIMIT

FINE, REFUSED, UNUSABLE = 0, 1, 2

A = TypeVar("A", bound=BaseModel)


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # JSON is UTF-8 everywhere. Text follows the terminal, and mustn't fail on a name.
        sys.stdout.reconfigure(encoding="utf-8" if args.json else None, errors="replace")
    try:
        catalog = load_catalog(extra_series=args.series, cost_index=args.cost_index)
        status: int = args.run(args, catalog)
    except InputError as error:
        print(error, file=sys.stderr)
        return UNUSABLE
    return status


def _recommend(args: argparse.Namespace, catalog: Catalog) -> int:
    answer = configurator.recommend(
        args.file,
        args.rank,
        args.limit,
        offset=args.offset,
        all_configurations=args.all,
        catalog=catalog,
    )
    _print(args, answer, lambda found: text.recommendation(found, args.details))
    return FINE if answer.total else REFUSED


def _check(args: argparse.Namespace, catalog: Catalog) -> int:
    answer = configurator.check(" ".join(args.code), args.application, catalog=catalog)
    _print(args, answer, text.verdict)
    return FINE if answer.valid else REFUSED


def _options(args: argparse.Namespace, catalog: Catalog) -> int:
    answer = configurator.options(args.file, catalog=catalog)
    _print(args, answer, lambda found: guidance.options(found, args.details))
    return FINE if answer.total else REFUSED


def _why(args: argparse.Namespace, catalog: Catalog) -> int:
    answer = configurator.why(" ".join(args.model), args.application, args.rank, catalog=catalog)
    _print(args, answer, guidance.explanation)
    return FINE if answer.result else REFUSED


def _replace(args: argparse.Namespace, catalog: Catalog) -> int:
    answer = configurator.replace(" ".join(args.code), args.application, catalog=catalog)
    _print(args, answer, text.replacements)
    return FINE if any(one.valid for one in answer.results) else REFUSED


def _lint(args: argparse.Namespace, catalog: Catalog) -> int:
    answer = configurator.lint(catalog=catalog)
    _print(args, answer, text.lint_report)
    return FINE if answer.passed else REFUSED


def _show(args: argparse.Namespace, catalog: Catalog) -> int:
    _print(args, configurator.show(" ".join(args.model), catalog=catalog), datasheet)
    return FINE


def _models(args: argparse.Namespace, catalog: Catalog) -> int:
    _print(args, configurator.models(args.kind, catalog=catalog), model_list)
    return FINE


def _serve(args: argparse.Namespace, catalog: Catalog) -> int:
    from configurator_api.server import serve  # the other commands start faster without it

    serve(catalog, args.host, args.port)
    return FINE


def _mcp(args: argparse.Namespace, catalog: Catalog) -> int:
    from configurator_api.mcp_server import serve_stdio
    from configurator_api.server import serve

    if args.http:
        serve(catalog, args.host, args.port, announced="/mcp")
    else:
        serve_stdio(catalog)
    return FINE


def _print(args: argparse.Namespace, answer: A, as_text: Callable[[A], str]) -> None:
    try:
        print(answer.model_dump_json(indent=2) if args.json else as_text(answer), flush=True)
    except BrokenPipeError:  # as after `| head`; Python would complain again on exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="configurator",
        description="Choose, size and check linear guides.",
        epilog="Exit status: 0 fine, 1 nothing fits or a rule is broken, 2 unusable input.",
    )
    parser.add_argument("--version", action="version", version=version("linear-guide-configurator"))
    parser.set_defaults(json=False, cost_index=None, series=())
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")

    def command(name: str, run: Callable[..., int], summary: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.set_defaults(run=run)
        return sub

    recommend = command("recommend", _recommend, "rank the guides that suit an application")
    recommend.add_argument("file", help="the application, as YAML or JSON")
    recommend.add_argument(
        "--limit", type=int, default=DEFAULT_LIMIT, metavar="N", help="default: 10"
    )
    recommend.add_argument("--offset", type=int, default=0, metavar="N", help="results to skip")
    recommend.add_argument(
        "--all", action="store_true", help="list every configuration, not each model once"
    )
    recommend.add_argument("--details", action="store_true", help="print each calculation")

    options = command("options", _options, "show what is still possible after some choices")
    options.add_argument("file", nargs="?", help="the application so far; it needs no loads")
    options.add_argument(
        "--details", action="store_true", help="give every blocked value's reasons"
    )

    why = command("why", _why, "tell where a model ranks, or why it is not listed")
    why.add_argument("model", nargs="+", help="such as SHS25C, SHS25 or SHS")
    why.add_argument("--application", metavar="FILE", required=True, help="as YAML or JSON")
    for sub in (recommend, why):
        sub.add_argument("--rank", choices=("cost", "life"), default="cost", help="default: cost")

    check = command("check", _check, "check an order code against the rules")
    replace = command("replace", _replace, "find what bolts on in place of an order code")
    for sub in (check, replace):
        sub.add_argument("code", nargs="+", help="in quotes if a word of it starts with a dash")
        sub.add_argument("--application", metavar="FILE", help="also size for this application")

    lint = command("lint", _lint, "check the catalogue for slips of transcription")
    lint.add_argument("series", nargs="*", metavar="FILE", help="further series files to check")

    show = command("show", _show, "print a model's data sheet")
    show.add_argument("model", nargs="+", help="such as SHS25C")
    models = command("models", _models, "list the models in the catalogue")
    models.add_argument(
        "--kind",
        choices=(*KIND_NAMES, "all"),
        default=DEFAULT_KIND,
        help=f"default: {DEFAULT_KIND}",
    )

    serve = command("serve", _serve, "start the HTTP service")
    mcp = command("mcp", _mcp, "serve chatbots by the Model Context Protocol, over stdio")
    mcp.add_argument("--http", action="store_true", help="use streamable HTTP, at /mcp")
    for sub in (serve, mcp):
        sub.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1")
        sub.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000")

    for sub in (recommend, options, why, check, replace, lint, show, models):
        sub.add_argument("--json", action="store_true", help="print the answer as JSON")
    for sub in (recommend, options, why, serve, mcp):
        sub.add_argument("--cost-index", metavar="FILE", help="your own copy of the cost estimates")
    return parser
