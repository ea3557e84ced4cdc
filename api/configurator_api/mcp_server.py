"""The tools for chatbots, by the Model Context Protocol."""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from importlib.metadata import version
from typing import Annotated, Any, Generic, TypeVar

import anyio
from mcp import types
from mcp.server.lowlevel import Server
from mcp.server.stdio import stdio_server
from mcp.server.transport_security import TransportSecuritySettings
from pydantic import Field
from pydantic_core import to_json
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

import configurator
from configurator import Application, Catalog, Draft, InputError
from configurator.answers import Rank
from configurator.errors import did_you_mean, quoted
from configurator.reading.documents import MAX_BYTES, Document
from configurator.reading.validation import Strict, validate
from configurator_api import briefs, lanes
from configurator_api.requests import CodeRequest, ModelRequest
from configurator_api.settings import Settings

_INSTRUCTIONS = """\
Chooses, sizes and checks linear guides. Get a mass or force and a stroke from the customer, then
call `recommend`, or go question by question with `options`. Nothing is kept between calls, so send
the whole application each time. Every answer has a `summary` to show, the `assumptions` made and
what to `ask_next`. Pass on its warnings, and quote only codes and figures that a tool gave you.
"""


class _Call(Strict):
    full: bool = False
    """Adds the whole answer, with every calculation, as `full`. It is large."""


class RecommendCall(_Call):
    application: Application
    rank: Rank = "cost"
    limit: Annotated[int, Field(ge=1, le=50)] = 3
    offset: Annotated[int, Field(ge=0, le=10**9)] = 0


class OptionsCall(_Call):
    application: Draft = Draft()
    """As far as it is known. Put the customer's answers under `choices`."""
    variable: str | None = None
    """The one to explain in full. Left out: that of the next question."""


class CodeCall(CodeRequest, _Call):
    pass


class WhyCall(ModelRequest, _Call):
    pass


class ShowCall(_Call):
    model: str


C = TypeVar("C", bound=_Call)


@dataclass(frozen=True)
class _Tool(Generic[C]):
    description: str
    call: type[C]
    brief: type[briefs.Brief]
    answer: Callable[[C, Catalog], briefs.Brief]
    example: str
    """Of its arguments, for an error to show."""


_AXIS = '{"masses": [{"mass_kg": 50}], "motion": {"stroke_mm": 500}}'
_TOOLS: dict[str, _Tool[Any]] = {
    "recommend": _Tool(
        "Rank the guides that suit an axis, as order codes. If none does, get repairs that work.",
        RecommendCall,
        briefs.Ranking,
        lambda call, catalog: briefs.of_recommendation(
            configurator.recommend(
                call.application, call.rank, call.limit, offset=call.offset, catalog=catalog
            )
        ),
        f'{{"application": {_AXIS}}}',
    ),
    "options": _Tool(
        "Get the values that are still possible after some choices, and the best next question.",
        OptionsCall,
        briefs.Choices,
        lambda call, catalog: briefs.of_options(
            configurator.options(call.application, catalog=catalog), call.variable
        ),
        '{"application": {"choices": {"series": "SHS"}}}',
    ),
    "check": _Tool(
        "Check an order code, and size it if there is an application. Get the nearest that pass.",
        CodeCall,
        briefs.Checked,
        lambda call, catalog: briefs.of_verdict(
            configurator.check(call.order_code, call.application, catalog=catalog)
        ),
        '{"order_code": "SHS25C2SS+1000L"}',
    ),
    "replace": _Tool(
        "Find the guides that bolt on in place of an order code, with what differs.",
        CodeCall,
        briefs.Ranking,
        lambda call, catalog: briefs.of_replacements(
            configurator.replace(call.order_code, call.application, catalog=catalog)
        ),
        '{"order_code": "HSR25A2SS+1000L"}',
    ),
    "why": _Tool(
        "Tell where a model or series ranks for an axis, or why it is not listed.",
        WhyCall,
        briefs.Ranking,
        lambda call, catalog: briefs.of_explanation(
            configurator.why(call.model, call.application, catalog=catalog)
        ),
        f'{{"model": "SHS25C", "application": {_AXIS}}}',
    ),
    "show": _Tool(
        "Get a model's ratings and outer dimensions.",
        ShowCall,
        briefs.Sheet,
        lambda call, catalog: briefs.of_model(
            configurator.show(call.model, catalog=catalog), catalog.version
        ),
        '{"model": "SHS25C"}',
    ),
}


def create_server(catalog: Catalog) -> Server[Any]:
    async def list_tools(_context: Any, _params: Any) -> types.ListToolsResult:
        safe = types.ToolAnnotations(
            read_only_hint=True, idempotent_hint=True, open_world_hint=False
        )
        tools = [
            types.Tool(
                name=name,
                description=tool.description,
                input_schema=tool.call.model_json_schema(),
                output_schema=tool.brief.model_json_schema(),
                annotations=safe,
            )
            for name, tool in _TOOLS.items()
        ]
        return types.ListToolsResult(tools=tools)

    async def call_tool(_context: Any, params: types.CallToolRequestParams) -> types.CallToolResult:
        heavy = len(repr(arguments := params.arguments or {})) > lanes.HEAVY_BYTES
        try:
            return await lanes.run(lambda: _answer(params.name, arguments, catalog), heavy)
        except lanes.BusyError:
            return _error("Too many large calls are waiting. Try again in a few seconds.")

    return Server(
        "linear-guide-configurator",
        version=version("linear-guide-configurator"),
        instructions=_INSTRUCTIONS,
        on_list_tools=list_tools,
        on_call_tool=call_tool,
    )


def _answer(name: str, arguments: dict[str, Any], catalog: Catalog) -> types.CallToolResult:
    if name not in _TOOLS:
        return _error(f"There is no tool {quoted(name)}. {did_you_mean(name, _TOOLS)}")
    tool = _TOOLS[name]
    try:
        call = validate(tool.call, Document(arguments))
        brief = tool.answer(call, catalog)
    except InputError as error:
        return _error(
            f"{error}\nMend that and call {name} again. A call that works: {tool.example}"
        )
    data = brief.model_dump(mode="json", exclude={"full"}, exclude_defaults=True)
    if call.full and brief.full:
        data["full"] = brief.full.model_dump(mode="json")
    text = types.TextContent(text=to_json(data).decode())
    return types.CallToolResult(content=[text], structured_content=data)


def _error(message: str) -> types.CallToolResult:
    return types.CallToolResult(content=[types.TextContent(text=message)], is_error=True)


def serve_stdio(catalog: Catalog) -> None:
    """Serve until the client closes the stream."""
    server = create_server(catalog)

    async def run() -> None:
        async with stdio_server() as (incoming, outgoing):
            await server.run(incoming, outgoing, server.create_initialization_options())

    with suppress(KeyboardInterrupt):
        anyio.run(run)


class McpEndpoint:
    """Streamable HTTP at /mcp. It has no sessions, so any replica can take any call."""

    def __init__(self, catalog: Catalog, settings: Settings) -> None:
        self._server, self._settings = create_server(catalog), settings
        self.route = Route("/mcp", self, methods=["POST"], include_in_schema=False)

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        self._app = self._server.streamable_http_app(
            json_response=True,
            stateless_http=True,
            max_request_body_size=MAX_BYTES,
            transport_security=self._security(),
        )
        async with self._server.session_manager.run():
            yield

    def _security(self) -> TransportSecuritySettings:
        """On loopback only local names are taken, so that no web page can reach it by its own."""
        settings, local = self._settings, ("127.0.0.1", "localhost", "[::1]")
        names = [*local, *settings.mcp_hosts]
        return TransportSecuritySettings(
            enable_dns_rebinding_protection=bool(settings.mcp_hosts)
            or settings.host in (*local, "::1"),
            allowed_hosts=[*names, *(f"{name}:*" for name in names)],
            allowed_origins=[*settings.cors_origins, *(f"http://{name}:*" for name in local)],
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._app(scope, receive, send)
