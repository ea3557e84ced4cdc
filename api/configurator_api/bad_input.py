"""Whatever can't be used gets a 4xx that says why."""

import json
from dataclasses import replace
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from configurator import InputError, UnknownModelError
from configurator.errors import Problem
from configurator.reading.validation import problems_of
from configurator_api.lanes import AbandonedError, BusyError


class Refusal(BaseModel):
    """Why a request can't be used."""

    detail: list[Problem]


UNUSABLE: dict[int | str, dict[str, Any]] = {
    401: {"model": Refusal, "description": "The service has API keys, and this is none of them"},
    413: {"model": Refusal, "description": "The body is too large"},
    422: {"model": Refusal, "description": "The input can't be used"},
    429: {"model": Refusal, "description": "Too many heavy requests are waiting"},
}
UNKNOWN = UNUSABLE | {404: {"model": Refusal, "description": "There is no such model"}}


def refuse_bad_input(app: FastAPI) -> None:
    @app.exception_handler(HTTPException)
    async def unrouted(_: Request, error: HTTPException) -> Response:
        response = refusal(error.status_code, [Problem("request", f"{error.detail}")])
        response.headers.update(error.headers or {})
        return response

    @app.exception_handler(BusyError)
    async def busy(_: Request, error: BusyError) -> Response:
        response = refusal(
            429, [Problem("request", "Too many heavy requests are waiting. Try again.")]
        )
        response.headers["Retry-After"] = "5"
        return response

    @app.exception_handler(AbandonedError)
    async def abandoned(_: Request, error: AbandonedError) -> Response:
        return Response(status_code=499)  # only the log sees it

    @app.exception_handler(InputError)
    async def unusable(_: Request, error: InputError) -> Response:
        return refusal(404 if isinstance(error, UnknownModelError) else 422, list(error.problems))

    @app.exception_handler(RequestValidationError)
    async def invalid(_: Request, error: RequestValidationError) -> Response:
        # FastAPI starts each place with "body" or "query", which the field's name makes plain.
        return refusal(422, problems_of([{**one, "loc": one["loc"][1:]} for one in error.errors()]))


def refusal(status: int, problems: list[Problem]) -> Response:
    detail = [replace(problem, field=problem.field or "body") for problem in problems]
    return Response(
        json.dumps(Refusal(detail=detail).model_dump()), status, media_type="application/json"
    )
