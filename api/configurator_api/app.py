"""The routes."""

from importlib.metadata import version
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, FastAPI, Path, Query
from pydantic import BaseModel

import configurator
from configurator import (
    Application,
    Catalog,
    DataSheet,
    Draft,
    Explanation,
    Model,
    ModelList,
    Options,
    PartsReport,
    Recommendation,
    Replacements,
    Verdict,
)
from configurator.answers import Rank
from configurator.application import DEFAULT_KIND, KindName
from configurator.catalog import default_catalog
from configurator.operations.recommending import DEFAULT_LIMIT, MAX_LIMIT
from configurator_api import examples
from configurator_api.bad_input import PARTS_PATH, DocumentRoute, Refusal, refuse_bad_input
from configurator_api.mcp_server import McpEndpoint
from configurator_api.page import add_page
from configurator_api.requests import CodeRequest, ModelRequest, PartsRequest

_UNUSABLE: dict[int | str, dict[str, Any]] = {
    413: {"model": Refusal, "description": "The body is too large"},
    422: {"model": Refusal, "description": "The input can't be used"},
}
_UNKNOWN: dict[int | str, dict[str, Any]] = {
    404: {"model": Refusal, "description": "There is no such model"},
    422: _UNUSABLE[422],
}


class Health(BaseModel):
    status: Literal["ok"]
    catalog_version: str


def create_app(catalog: Catalog | None = None, *, host: str = "127.0.0.1") -> FastAPI:
    """The service, on the built-in catalogue unless another is given. It keeps no state.

    `host` is the address that it will listen on.
    """
    held = catalog or default_catalog()
    for offering in held.offerings.values():
        _ = offering.tables  # solved now, so that no request waits for it
    router = APIRouter(route_class=DocumentRoute, generate_unique_id_function=lambda r: r.name)

    @router.post("/v1/recommend", responses=_UNUSABLE)
    def recommend(
        application: Annotated[Application, Body(openapi_examples=examples.RECOMMEND)],
        rank: Rank = "cost",
        limit: Annotated[int, Query(ge=1, le=MAX_LIMIT)] = DEFAULT_LIMIT,
        offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
        all_configurations: Annotated[
            bool, Query(alias="all", description="Every configuration, not each model once")
        ] = False,
    ) -> Recommendation:
        """Rank the guides that suit an application. If none does, `conflict` says why."""
        return configurator.recommend(
            application,
            rank,
            limit,
            offset=offset,
            all_configurations=all_configurations,
            catalog=held,
        )

    @router.post("/v1/options", responses=_UNUSABLE)
    def options(application: Annotated[Draft, Body(openapi_examples=examples.OPTIONS)]) -> Options:
        """Give the state of every option after some choices. It needs no loads and no stroke."""
        return configurator.options(application, catalog=held)

    @router.post("/v1/why", responses=_UNUSABLE | _UNKNOWN)
    def why(
        request: Annotated[ModelRequest, Body(openapi_examples=examples.WHY)], rank: Rank = "cost"
    ) -> Explanation:
        """Tell where a model ranks, or why it is not listed and what would let it in."""
        return configurator.why(request.model, request.application, rank, catalog=held)

    @router.post("/v1/check", responses=_UNUSABLE)
    def check(request: Annotated[CodeRequest, Body(openapi_examples=examples.CHECK)]) -> Verdict:
        """Check an order code, and size it if there is an application."""
        return configurator.check(request.order_code, request.application, catalog=held)

    @router.post("/v1/replace", responses=_UNUSABLE)
    def replace(
        request: Annotated[CodeRequest, Body(openapi_examples=examples.REPLACE)],
    ) -> Replacements:
        """Find what bolts on in place of a code, and size it if there is an application."""
        return configurator.replace(request.order_code, request.application, catalog=held)

    @router.post(PARTS_PATH, responses=_UNUSABLE)
    def check_parts(
        request: Annotated[PartsRequest, Body(openapi_examples=examples.PARTS)],
    ) -> PartsReport:
        """Check the guides in a parts list. The body may also be the file, or a form with it."""
        return configurator.check_parts(
            request.file(),
            column=request.column,
            application=request.application,
            applications=request.applications,
            waivers=request.waivers,
            fail_on=request.fail_on,
            name=request.filename,
            catalog=held,
        )

    @router.get("/v1/models")
    def models(kind: KindName | Literal["all"] = DEFAULT_KIND) -> ModelList:
        """List the models of one kind of product, or of all."""
        return configurator.models(kind, catalog=held)

    @router.get("/v1/models/{model:path}", responses=_UNKNOWN)
    def show(model: Annotated[str, Path(examples=["SHS25C"])]) -> Model | DataSheet:
        """Get a model's data sheet."""
        return configurator.show(model, catalog=held)

    @router.get("/healthz")
    async def health() -> Health:
        """Tell whether the service is up."""
        return Health(status="ok", catalog_version=held.version)

    chatbots = McpEndpoint(held, host)
    app = FastAPI(
        lifespan=chatbots.running,
        docs_url=None,  # `add_page` serves them without the internet
        redoc_url=None,
        title="Linear guide configurator",
        summary="Choose, size and check linear guides. Costs are estimates, not prices.",
        version=version("linear-guide-configurator"),
    )
    app.include_router(router)
    add_page(app, held)
    app.router.routes.append(chatbots.route)
    refuse_bad_input(app)
    return app
