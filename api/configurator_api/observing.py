"""Request ids, a JSON line for each request, and Prometheus metrics."""

import asyncio
import json
import logging
import os
import re
import time
from datetime import UTC, datetime
from typing import Any

from prometheus_client import (
    CONTENT_TYPE_LATEST,
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    generate_latest,
)
from prometheus_client.multiprocess import MultiProcessCollector
from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.errors import Problem
from configurator_api.bad_input import refusal

SHARED_METRICS = "PROMETHEUS_MULTIPROC_DIR"

_LOG = logging.getLogger("configurator.requests")
_SANE_ID = re.compile(r"[\w.:=/+-]{1,128}", re.ASCII)
_METHODS = ("GET", "HEAD", "POST", "OPTIONS")
_SECONDS = (0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60)


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "pid": record.process,
            "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["exception"] = self.formatException(record.exc_info)
        return json.dumps(line)


def log_config(level: str) -> dict[str, Any]:
    """For uvicorn: its own lines and ours, all to standard error."""
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": f"{__name__}.JsonLines"}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
        "root": {"handlers": ["stderr"], "level": level.upper()},
        "loggers": {"mcp": {"level": "WARNING"}},
    }


class Metrics:
    """With several workers, they add theirs up in the folder that SHARED_METRICS names."""

    def __init__(self, catalog_version: str) -> None:
        self._registry = own = CollectorRegistry()
        labels = ["method", "route"]
        self.requests = Counter(
            "configurator_requests", "Requests answered", [*labels, "status"], registry=own
        )
        self.seconds = Histogram(
            "configurator_request_seconds", "Time to answer", labels, buckets=_SECONDS, registry=own
        )
        Gauge(
            "configurator_catalog_info",
            "The catalogue in use",
            ["version"],
            registry=own,
            multiprocess_mode="max",
        ).labels(catalog_version).set(1)
        ProcessCollector(registry=own)

    def response(self) -> Response:
        registry = self._registry
        if SHARED_METRICS in os.environ:
            MultiProcessCollector(registry := CollectorRegistry())  # type: ignore[no-untyped-call]
        return Response(generate_latest(registry), media_type=CONTENT_TYPE_LATEST)


class Observer:
    """Logs no body, query or key. A fault of ours gets a 500 without its traceback."""

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app, self._metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        given = Headers(scope=scope).get("x-request-id", "")
        request_id = given if _SANE_ID.fullmatch(given) else os.urandom(12).hex()
        started, status = time.perf_counter(), 0

        async def marked(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                ours = [
                    (b"x-request-id", request_id.encode()),
                    (b"x-content-type-options", b"nosniff"),
                ]
                message["headers"] = [*message.get("headers", ()), *ours]
            await send(message)

        try:
            await self._app(scope, receive, marked)
        except asyncio.CancelledError:  # by a shutdown that has waited long enough
            if not status:
                problem = Problem("server", "The service is shutting down. Try again.")
                await refusal(503, [problem])(scope, receive, marked)
        except Exception:
            _LOG.exception("fault", extra={"fields": {"request_id": request_id}})
            if not status:
                problem = Problem(
                    "server", f"A fault of the service. Its log has it as {request_id}."
                )
                await refusal(500, [problem])(scope, receive, marked)
        finally:
            self._record(scope, request_id, status, time.perf_counter() - started)

    def _record(self, scope: Scope, request_id: str, status: int, seconds: float) -> None:
        method = scope["method"] if scope["method"] in _METHODS else "other"
        route = getattr(scope.get("route"), "path", "other")  # so that the labels stay few
        self._metrics.requests.labels(method, route, status).inc()
        self._metrics.seconds.labels(method, route).observe(seconds)
        fields = {"request_id": request_id, "method": method, "path": scope["path"][:200]}
        fields |= {"status": status, "ms": round(1000 * seconds, 2)}
        _LOG.info("request", extra={"fields": fields})
