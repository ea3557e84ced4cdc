"""The routes for a form: examples, the application as a file, the drawing and the report."""

import base64
from functools import cache
from typing import Annotated, Any

from fastapi import APIRouter, Body
from fastapi.openapi.models import Example as Shown
from fastapi.responses import HTMLResponse

import configurator
from configurator import Application, Catalog, Draft, InputError
from configurator.answers import Answer, Rank
from configurator.application import KIND_NAMES
from configurator.catalog import DATA
from configurator.drawing.sheet import Drawing, drawing_of
from configurator.errors import Problem
from configurator.reading.validation import Strict
from configurator_api import editing, examples
from configurator_api.bad_input import DocumentRoute, Refusal

_REFUSED: dict[int | str, dict[str, Any]] = {
    status: {
        "description": words,
        "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Refusal"}}},
    }
    for status, words in ((413, "The body is too large"), (422, "The input can't be used"))
}
_REFUSED_AS_JSON = {status: one | {"model": Refusal} for status, one in _REFUSED.items()}
_TABLE = examples.RECOMMEND["table"]["value"]
_SIZED = {"table": Shown(summary="A table on four blocks", value={"application": _TABLE})}
_TEXT = {"yaml": Shown(summary="YAML", value={"content": "motion: {stroke_mm: 24 in}"})}

AnyDocument = Annotated[dict[str, Any], Body(openapi_examples=examples.RECOMMEND)]


class Example(Answer):
    id: str
    """The name of its file."""
    application: dict[str, Any]


class ProductKind(Answer):
    kind: str
    label: str
    explanation: str


class ApplicationText(Answer):
    content: str
    """YAML, as the command reads it."""


class FileRequest(Strict):
    """An application file, in one of two forms."""

    content: str = ""
    content_base64: str = ""
    """Its bytes, in any encoding that the command reads."""

    def file(self) -> bytes:
        if self.content and self.content_base64:
            raise InputError([Problem("content", "Give this or content_base64, not both.")])
        try:
            encoded = base64.b64decode(self.content_base64, validate=True)
        except ValueError:
            raise InputError([Problem("content_base64", "Not valid base64.")]) from None
        return encoded or self.content.encode(errors="replace")


class DrawingRequest(Strict):
    application: Draft
    order_code: str | None = None
    """The guide to draw. Left out: one of a likely size."""


class ReportRequest(Strict):
    application: Application
    order_code: str | None = None
    """Left out: the first that is recommended."""


@cache
def _examples() -> list[Example]:
    paths = sorted((DATA / "examples").glob("*.yaml"))
    read = {path.stem: editing.read(path.read_bytes()).application for path in paths}
    return [Example(id=name, application=one) for name, one in read.items() if one]


def page_routes(catalog: Catalog) -> APIRouter:
    router = APIRouter(
        prefix="/v1", route_class=DocumentRoute, generate_unique_id_function=lambda r: r.name
    )

    @router.get("/examples")
    def list_examples() -> list[Example]:
        """List applications to start from."""
        return _examples()

    @router.get("/kinds")
    def list_kinds() -> list[ProductKind]:
        """List the kinds of product in the catalogue."""
        found = []
        for kind in (name for name in KIND_NAMES if name in catalog.offerings):
            label, explanation = catalog.offerings[kind].labels.value("kind", kind)
            label = label[:1].upper() + label[1:].replace("_", " ")
            found.append(ProductKind(kind=kind, label=label, explanation=explanation))
        return found

    @router.get("/application/schema")
    def application_schema() -> dict[str, Any]:
        """Get the JSON Schema of an application that may still lack its loads and stroke."""
        return Draft.model_json_schema()

    @router.post("/application/review", responses=_REFUSED_AS_JSON)
    def review_application(document: AnyDocument) -> editing.Review:
        """Tell what is wrong or missing in an application. Here a fault is an answer, not a 422."""
        return editing.review(document, catalog)

    @router.post("/application/read", responses=_REFUSED_AS_JSON)
    def read_application(
        request: Annotated[FileRequest, Body(openapi_examples=_TEXT)],
    ) -> editing.Reading:
        """Turn an application file into JSON, with every field as it is written."""
        return editing.read(request.file())

    @router.post("/application/write", responses=_REFUSED_AS_JSON)
    def write_application(document: AnyDocument) -> ApplicationText:
        """Turn an application into YAML, even an unfinished one."""
        return ApplicationText(content=editing.as_yaml(document))

    @router.post("/drawing", responses=_REFUSED_AS_JSON)
    def drawing(request: Annotated[DrawingRequest, Body(openapi_examples=_SIZED)]) -> Drawing:
        """Draw the axis to scale, its motion and, with an order code, the loads on its blocks."""
        draft, code = request.application, request.order_code
        if code is None:
            return drawing_of(draft)
        whole = draft.has_loads and draft.motion.stroke_mm
        application = draft.model_dump(exclude_unset=True) if whole else None
        return drawing_of(draft, configurator.check(code, application, catalog=catalog))

    @router.post("/report", responses=_REFUSED, response_class=HTMLResponse)
    def report(
        request: Annotated[ReportRequest, Body(openapi_examples=_SIZED)], rank: Rank = "cost"
    ) -> str:
        """Write the calculation of one guide as an HTML file that needs no other."""
        return configurator.report(request.application, request.order_code, rank, catalog=catalog)

    return router
