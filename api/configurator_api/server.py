"""Running the service."""

import socket

import uvicorn

from configurator import Catalog, InputError
from configurator.errors import Problem
from configurator_api.app import create_app


def serve(catalog: Catalog, host: str, port: int, announced: str = "/docs") -> None:
    """Serve until interrupted. Raises InputError if the address can't be used."""
    app = create_app(catalog, host=host)
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except (OSError, OverflowError, TypeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError([Problem("", f"Can't listen on {host}, port {port}: {cause}")]) from None
    # Accepted connections inherit this. Without it, answers wait for a delayed acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    address = f"[{host}]" if ":" in host else host
    print(f"Serving on http://{address}:{listener.getsockname()[1]}{announced}", flush=True)
    try:
        uvicorn.Server(uvicorn.Config(app)).run([listener])
    except KeyboardInterrupt:
        return
