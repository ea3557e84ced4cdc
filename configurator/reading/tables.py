"""What the catalogue files of all kinds share: printed tables, and notes on misprints."""

from typing import Annotated, Any, Generic, TypeVar

from pydantic import AfterValidator, Field, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema

from configurator.reading.validation import Strict, refusal

R = TypeVar("R")

Source = Annotated[str, Field(min_length=1)]


def column(name: str, default: Any = ...) -> Any:
    """A field that the file names by the maker's symbol."""
    return Field(default, validation_alias=name)


class Row(Strict):
    """A row of a printed table."""


class Table(Strict, Generic[R]):
    """Rows keyed by the models they hold for: "25", "25C/V", "15 20" or "all".

    With `columns`, each row is a list of cells in that order.
    """

    source: Source
    columns: tuple[str, ...] | None = None
    rows: Annotated[dict[str, R], Field(min_length=1)]

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        schema = super().__get_pydantic_json_schema__(core, handler)
        rows = handler.resolve_ref_schema(schema)["properties"]["rows"]
        cells = {"type": "array", "description": "The cells, in the order of `columns`"}
        rows["additionalProperties"] = {"anyOf": [rows["additionalProperties"], cells]}
        return schema

    @model_validator(mode="before")
    @classmethod
    def _name_the_cells(cls, data: Any) -> Any:
        if not isinstance(data, dict) or not isinstance(data.get("rows"), dict):
            return data
        columns, rows = data.get("columns"), {str(key): row for key, row in data["rows"].items()}
        if not isinstance(columns, list):
            return {**data, "rows": rows}
        names = [str(column) for column in columns]
        if len(set(names)) < len(names):
            raise refusal(("columns", "A column appears twice."))
        for key, cells in rows.items():
            if not isinstance(cells, list) or len(cells) != len(names):
                raise refusal((f"rows.{key}", f"Must be a list of {len(names)} cells."))
        return {**data, "rows": {k: dict(zip(names, v, strict=True)) for k, v in rows.items()}}

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle finds no class by a name such as Table[Row]."""
        return _Unpickled, (), self.__getstate__()


class _Unpickled(Table):  # type: ignore[type-arg]
    def __init__(self) -> None:
        """Its state is set afterwards, and was validated before."""


def _filled(row: dict[str, Any]) -> dict[str, Any]:
    return {column: cell for column, cell in row.items() if cell is not None}


# A column per symbol. An empty cell means that the model doesn't have it.
BySymbol = Annotated[dict[str, R | None], AfterValidator(_filled)]


class Difference(Row):
    """A figure on which the editions disagree, and how that was settled."""

    item: str
    printed: dict[str, str]
    used: str
    why: str
    accepts: tuple[str, ...] = ()
    """Findings of `lint` that this explains, as the rule and the model. * is a wildcard."""
