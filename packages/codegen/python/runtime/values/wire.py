from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any

from ..errors import SchemaMismatchError
from .date_time import DateTime
from .duration import Duration
from .value_types import ValueType

Decoder = Callable[[Any], Any]


def _calendar(parse: Decoder) -> Decoder:
    """TypeDB has years before 1 and after 9999, and `datetime` does not."""

    def decode(wire: str) -> Any:
        try:
            return parse(wire)
        except ValueError as error:
            raise SchemaMismatchError(f"The database has {wire}, which Python cannot hold: {error}") from error

    return decode


DECODERS: dict[ValueType, Decoder] = {
    "boolean": bool,
    "integer": int,
    "double": float,
    "decimal": lambda wire: Decimal(str(wire).removesuffix("dec").removesuffix(".0")),
    "string": str,
    "date": _calendar(date.fromisoformat),
    "datetime": _calendar(DateTime.parse),
    "datetime-tz": _calendar(DateTime.parse),
    "duration": Duration.parse,
}
