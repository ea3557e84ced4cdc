"""Request bodies are read like files, and whatever can't be used gets a 4xx that says why."""

import base64
from collections.abc import Callable, Coroutine
from dataclasses import replace
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute
from pydantic import BaseModel

from configurator import InputError, UnknownModelError
from configurator.errors import Problem
from configurator.reading.documents import MAX_BYTES, read_bytes
from configurator.reading.validation import problems_of

PARTS_PATH = "/v1/check-parts"


class Refusal(BaseModel):
    """Why a request can't be used."""

    detail: list[Problem]


class _ReadRequest(Request):
    """A request whose body is already parsed, and which FastAPI takes for JSON."""

    def __init__(self, request: Request, content: bytes, data: Any) -> None:
        headers = [pair for pair in request.scope["headers"] if pair[0] != b"content-type"]
        headers.append((b"content-type", b"application/json"))
        super().__init__({**request.scope, "headers": headers}, request.receive)
        self._content, self._data = content, data

    async def body(self) -> bytes:
        return self._content

    async def json(self) -> Any:
        return self._data


class DocumentRoute(APIRoute):
    """Takes JSON or YAML, whatever the content type says."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_document(request: Request) -> Response:
            if request.method != "POST":
                return await handle(request)
            content = bytearray()
            async for chunk in request.stream():
                content += chunk
                if len(content) > MAX_BYTES:
                    return _refusal(413, [Problem("body", f"Larger than {MAX_BYTES:,} bytes.")])
            body = bytes(content)
            if self.path == PARTS_PATH and not _is_document(request, body):
                data = await _uploaded(request, body)
            else:
                data = (await run_in_threadpool(read_bytes, body)).data
            return await handle(_ReadRequest(request, body, data))

        return handle_document


def _is_document(request: Request, body: bytes) -> bool:
    stated = request.headers.get("content-type", "")
    return not body or "json" in stated or "yaml" in stated or body.lstrip()[:1] == b"{"


async def _uploaded(request: Request, body: bytes) -> dict[str, Any]:
    """A parts list that came as the body or in a form, as the document that says the same."""
    data: dict[str, Any] = {**request.query_params}
    if not request.headers.get("content-type", "").startswith("multipart/form-data"):
        return data | {"content_base64": base64.b64encode(body).decode()}

    async def again() -> dict[str, Any]:
        return {"type": "http.request", "body": body}

    async with Request(request.scope, again).form(max_files=4, max_fields=10) as form:
        for key, value in form.items():
            part = value.encode(errors="replace") if isinstance(value, str) else await value.read()
            if key == "file":
                data["content_base64"] = base64.b64encode(part).decode()
                data.setdefault("filename", getattr(value, "filename", None) or "parts list")
            elif key in ("application", "applications", "waivers"):
                data[key] = (await run_in_threadpool(read_bytes, part, key)).data
            else:
                data[key] = part.decode(errors="replace")
    return data


def refuse_bad_input(app: FastAPI) -> None:
    @app.exception_handler(InputError)
    async def unusable(_: Request, error: InputError) -> Response:
        return _refusal(404 if isinstance(error, UnknownModelError) else 422, list(error.problems))

    @app.exception_handler(RequestValidationError)
    async def invalid(_: Request, error: RequestValidationError) -> Response:
        # FastAPI starts each place with "body" or "query", which the field's name makes plain.
        return _refusal(
            422, problems_of([{**one, "loc": one["loc"][1:]} for one in error.errors()])
        )


def _refusal(status: int, problems: list[Problem]) -> Response:
    detail = [replace(problem, field=problem.field or "body") for problem in problems]
    return JSONResponse(Refusal(detail=detail).model_dump(), status)
