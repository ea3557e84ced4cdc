"""API keys."""

import hashlib
import hmac
from collections.abc import Sequence

from pydantic import SecretStr
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from configurator.errors import Problem
from configurator_api.bad_input import refusal

GUARDED = ("/v1", "/mcp")


class KeyGuard:
    """Wants a key for the API and for MCP, before any body is read."""

    def __init__(self, app: ASGIApp, keys: Sequence[SecretStr]) -> None:
        self._app = app
        self._digests = [_digest(key.get_secret_value().encode()) for key in keys]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and _guarded(scope) and not self._admits(Headers(scope=scope)):
            problem = Problem("authorization", "Send a valid key as `Authorization: Bearer KEY`.")
            response = refusal(401, [problem])
            response.headers["WWW-Authenticate"] = "Bearer"
            return await response(scope, receive, send)
        await self._app(scope, receive, send)

    def _admits(self, headers: Headers) -> bool:
        scheme, _, bearer = headers.get("authorization", "").partition(" ")
        key = bearer.strip() if scheme.lower() == "bearer" else headers.get("x-api-key", "")
        given = _digest(key.encode("latin-1"))
        return any(hmac.compare_digest(given, digest) for digest in self._digests)


def _guarded(scope: Scope) -> bool:
    """With or without the prefix under which a proxy mounts the service."""
    path = scope["path"]
    return any(
        one.startswith(GUARDED) for one in (path, path.removeprefix(scope.get("root_path", "")))
    )


def _digest(key: bytes) -> bytes:
    return hashlib.sha256(key).digest()
