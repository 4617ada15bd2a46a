"""The names that generated modules use. They take it as `_t`, which no label of a schema can hide."""

import datetime
import decimal
from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Generic, Literal, Never, Required, TypeAlias, TypedDict, TypeVar

from pydantic import Field, SerializeAsAny

from .api import Converters, Id, Incoming, NotNull, Outgoing
from .client.client import Client, Functions, Queries
from .client.collection import Collection
from .client.inputs import (
    Computed,
    Direction,
    EqualityFilter,
    Filtering,
    OrderedFilter,
    ResultOrder,
    TextFilter,
)
from .schema.definition import Rules
from .schema.row import Row
from .values import date_time, duration
from .values.fields import Refused, Value

Boolean = Annotated[bool, Value("boolean")]
Integer = Annotated[int, Value("integer")]
Double = Annotated[float, Value("double")]
Decimal = Annotated[decimal.Decimal, Value("decimal")]
String = Annotated[str, Value("string")]
Date = Annotated[datetime.date, Value("date")]
DateTime = Annotated[date_time.DateTime, Value("datetime")]
DateTimeTz = Annotated[date_time.DateTime, Value("datetime-tz")]
Duration = Annotated[duration.Duration, Value("duration")]
Nothing = Annotated[Never, Refused()]

DecimalInput = decimal.Decimal | int | str
DateInput = datetime.date | str
DateTimeInput = datetime.datetime | str
DurationInput = duration.Duration | datetime.timedelta | str

__all__ = [
    "Annotated",
    "Any",
    "Client",
    "Collection",
    "Computed",
    "Converters",
    "Direction",
    "EqualityFilter",
    "Field",
    "Filtering",
    "Functions",
    "Generic",
    "Id",
    "Incoming",
    "Literal",
    "Mapping",
    "Never",
    "NotNull",
    "OrderedFilter",
    "Outgoing",
    "Queries",
    "Required",
    "ResultOrder",
    "Row",
    "Rules",
    "Sequence",
    "SerializeAsAny",
    "TextFilter",
    "TypeAlias",
    "TypeVar",
    "TypedDict",
    "Value",
]
