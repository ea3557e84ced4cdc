"""The web page and the interactive API docs. Neither needs anything from the internet."""

import mimetypes
from importlib.resources import files
from pathlib import Path

from fastapi import FastAPI, Response
from fastapi.openapi.docs import get_redoc_html, get_swagger_ui_html
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles
from starlette.types import Scope

from configurator import Catalog
from configurator_api.page_routes import page_routes

STATIC = Path(__file__).parent / "static"

_CLOSED = "default-src 'none'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
_HEADERS = {
    "Content-Security-Policy": _CLOSED
    + "script-src 'self'; style-src 'self'; img-src 'self'; frame-ancestors 'self'",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",  # after an upgrade, old and new modules must not mix
}
# Swagger UI and ReDoc need inline code. This still keeps ReDoc from fetching its logo.
_DOCS_HEADERS = {
    "Content-Security-Policy": _CLOSED
    + "script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; "
    + "img-src 'self' data:; worker-src blob:"
}


class _PageFiles(StaticFiles):
    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers.update(_HEADERS)
        return response


def add_page(app: FastAPI, catalog: Catalog) -> None:
    """Every address in the page is relative, so that it works behind a path prefix."""
    mimetypes.add_type("text/javascript", ".js")  # Windows' registry may call it plain text
    index = (STATIC / "index.html").read_bytes()
    app.include_router(page_routes(catalog))
    app.mount("/static", _PageFiles(directory=STATIC))
    app.mount("/docs-assets", StaticFiles(directory=str(files("fastapi_offline") / "static")))

    @app.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
    async def page() -> Response:
        return HTMLResponse(index, headers=_HEADERS)

    @app.get("/docs", include_in_schema=False)
    async def swagger_ui() -> Response:
        html = get_swagger_ui_html(
            openapi_url="openapi.json",
            title=f"{app.title}: API",
            swagger_js_url="docs-assets/swagger-ui-bundle.js",
            swagger_css_url="docs-assets/swagger-ui.css",
            swagger_favicon_url="static/icon.svg",
            swagger_ui_parameters={"validatorUrl": None},
        )
        return HTMLResponse(html.body, headers=_DOCS_HEADERS)

    @app.get("/redoc", include_in_schema=False)
    async def redoc() -> Response:
        html = get_redoc_html(
            openapi_url="openapi.json",
            title=f"{app.title}: API",
            redoc_js_url="docs-assets/redoc.standalone.js",
            redoc_favicon_url="static/icon.svg",
            with_google_fonts=False,
        )
        return HTMLResponse(html.body, headers=_DOCS_HEADERS)
