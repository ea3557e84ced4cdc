"""The base of every Pydantic model here. It puts off what a short command doesn't need."""

import ast
import inspect
import textwrap
from contextlib import suppress
from functools import cache
from itertools import pairwise
from typing import Any

from pydantic import BaseModel, GetJsonSchemaHandler
from pydantic_core import CoreSchema


class Described(BaseModel):
    """Its fields' docstrings are read only for a schema.

    Pydantic's `use_attribute_docstrings` would parse the source of each class on import.
    """

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        schema = handler(core)
        properties = handler.resolve_ref_schema(schema).get("properties", {})
        docs = {
            name: doc for base in reversed(cls.__mro__) for name, doc in _docstrings(base).items()
        }
        for name, field in cls.model_fields.items():
            for key in {name, str(field.validation_alias)} & properties.keys():
                if name in docs:
                    properties[key] = properties[key] | {"description": docs[name]}
        return schema


def build_on_first_use() -> None:
    """For models defined from now on. Not for a process with threads, where two may be first."""
    Described.model_config["defer_build"] = True


@cache
def _docstrings(model: type) -> dict[str, str]:
    found = {}
    with suppress(OSError, TypeError):  # it has no source
        source = textwrap.dedent(inspect.getsource(model)) if issubclass(model, Described) else ""
        for one, after in (
            pair for node in ast.parse(source).body for pair in pairwise(getattr(node, "body", ()))
        ):
            match one, after:
                case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(doc))):
                    found[name] = inspect.cleandoc(doc)
    return found
