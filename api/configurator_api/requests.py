"""What the routes and the chatbot tools take."""

from configurator import Application
from configurator.reading.validation import Strict


class CodeRequest(Strict):
    order_code: str
    application: Application | None = None


class ModelRequest(Strict):
    model: str
    application: Application
