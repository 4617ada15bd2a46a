import math
import re
import reprlib
from collections.abc import Callable
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any, NoReturn

from .date_time import DateTime, writable
from .duration import Duration
from .value_types import ValueType

_PLACES = 19
_DECIMAL = re.compile(r"[+-]?\d+(\.\d+)?(e[+-]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_SURROGATE = re.compile("[\ud800-\udfff]")


def parse_value(value_type: ValueType, given: object) -> Any:
    """The value that `given` stands for. Raises a ValueError when TypeDB could not hold it exactly."""
    return _PARSERS[value_type](given)


def describe(given: object) -> str:
    return reprlib.repr(given)


def _refuse(expected: str, given: object) -> NoReturn:
    raise ValueError(f"expected {expected}, got {describe(given)}")


def _boolean(given: object) -> bool:
    return given if isinstance(given, bool) else _refuse("a boolean", given)


def _integer(given: object) -> int:
    if isinstance(given, str) and re.fullmatch(r"-?[0-9]{1,20}", given):
        given = int(given)
    if not isinstance(given, int) or isinstance(given, bool):
        _refuse("an integer", given)
    if not -(2**63) <= given < 2**63:
        raise ValueError("an integer must fit in 64 bits")
    return int(given)


def _double(given: object) -> float:
    if not isinstance(given, int | float) or isinstance(given, bool):
        _refuse("a number", given)
    if isinstance(given, int) and (given.bit_length() > 1023 or float(given) != given):
        raise ValueError("a double would round this integer")
    return float(given) if math.isfinite(given) else _refuse("a finite number", given)


def _decimal(given: object) -> Decimal:
    text = str(given).removesuffix("dec") if isinstance(given, Decimal | int | float | str) else ""
    if not _DECIMAL.fullmatch(text):
        _refuse('a decimal such as "19.99"', given)
    # Decimal's own `normalize` would round to the precision of the thread's context.
    whole, _, fraction = format(Decimal(text), "f").partition(".")
    fraction = fraction.rstrip("0")
    if len(fraction) > _PLACES:
        raise ValueError(f"a decimal holds at most {_PLACES} places")
    value = Decimal(f"{whole}.{fraction}" if fraction else int(whole))
    if not -(2**63) <= value < 2**63:
        raise ValueError("the whole part of a decimal must fit in 64 bits")
    return value


def _string(given: object) -> str:
    if not isinstance(given, str):
        _refuse("a string", given)
    if _SURROGATE.search(given):
        raise ValueError("the text holds half of a surrogate pair")
    # A subclass, such as an enum, may print as something other than its text.
    return str.__str__(given)


def _date(given: object) -> date:
    if isinstance(given, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", given):
        return date.fromisoformat(given)
    if not isinstance(given, date) or isinstance(given, datetime):
        _refuse("a date in the years 1 to 9999, or its ISO 8601 text", given)
    return date(given.year, given.month, given.day)


def _any_time(given: object) -> DateTime:
    if isinstance(given, str):
        return DateTime.parse(given)
    return DateTime.of(given) if isinstance(given, datetime) else _refuse("a datetime or its ISO 8601 text", given)


def _naive_time(given: object) -> DateTime:
    time = _any_time(given)
    return time if time.tzinfo is None else _refuse("a time with no zone", str(time))


def _duration(given: object) -> Duration:
    if isinstance(given, str):
        return Duration.parse(given)
    if isinstance(given, timedelta):
        return Duration.of(given)
    return given if isinstance(given, Duration) else _refuse("a Duration, a timedelta or ISO 8601 text", given)


_PARSERS: dict[ValueType, Callable[[object], Any]] = {
    "boolean": _boolean,
    "integer": _integer,
    "double": _double,
    "decimal": _decimal,
    "string": _string,
    "date": _date,
    "datetime": _naive_time,
    "datetime-tz": lambda given: writable(_any_time(given)),
    "duration": _duration,
}
