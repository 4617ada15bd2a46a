from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any, Literal, NamedTuple, TypeGuard, get_args

from .date_time import DateTime
from .duration import Duration

ValueType = Literal["boolean", "integer", "double", "decimal", "string", "date", "datetime", "datetime-tz", "duration"]
NUMERIC: tuple[ValueType, ...] = ("integer", "double", "decimal")
UNORDERED: tuple[ValueType, ...] = ("boolean", "duration")

_BY_CLASS: tuple[tuple[type, ValueType], ...] = (
    (bool, "boolean"),
    (int, "integer"),
    (float, "double"),
    (Decimal, "decimal"),
    (date, "date"),
    (Duration, "duration"),
    (timedelta, "duration"),
)


class Typed(NamedTuple):
    """A value that has passed `parse_value`, with the type that it was parsed as."""

    type: ValueType
    value: Any


def is_value_type(name: str) -> TypeGuard[ValueType]:
    return name in get_args(ValueType)


def value_type_of(value: object) -> ValueType:
    if isinstance(value, datetime):
        return "datetime" if value.tzinfo is None else "datetime-tz"
    for kind, value_type in _BY_CLASS:
        if isinstance(value, kind):
            return value_type
    return "string"


def to_json(value: Any) -> str | int | float | bool:
    """A value in a JSON body. What a JSON number would round is text."""
    if isinstance(value, Decimal):
        return format(value, "f")
    if isinstance(value, int) and abs(value) >= 2**53:
        return str(value)
    if isinstance(value, datetime):
        return str(DateTime.of(value))
    return value if isinstance(value, str | int | float) else str(value)
