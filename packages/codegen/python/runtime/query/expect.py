"""Callers may pass on a request's body, so nothing about an argument is assumed. `at` is its place in the call."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, cast

from pydantic import BaseModel

from ..errors import ValidationError
from ..schema.definition import Rules
from ..values.constraints import parse_constrained
from ..values.parse import describe
from ..values.value_types import Typed, ValueType

Options = Mapping[str, Any]

# Only the iid of an entity or a relation: some others, when they are too short, crash TypeDB.
_IID = re.compile(r"0x1[ef][0-9a-f]{20}", re.IGNORECASE)


def child(at: str, key: str | int) -> str:
    if isinstance(key, int):
        return f"{at}[{key}]"
    return f"{at}.{key}" if at else key


def is_mapping(given: object) -> bool:
    return isinstance(given, Mapping)


def expect_mapping(given: object, at: str) -> Options:
    if not is_mapping(given):
        raise ValidationError(at, f"expected a dict, got {describe(given)}")
    return cast(Options, given)


def expect_options(given: object, known: Collection[str], at: str = "") -> Options:
    options = expect_mapping(given, at)
    for key in options:
        if key not in known:
            raise ValidationError(child(at, key), f"unknown option; expected {', '.join(known) or 'none'}")
    return options


def _is_list(given: object) -> bool:
    # A Pydantic model iterates over its fields.
    return not isinstance(given, str | bytes | Mapping | BaseModel) and isinstance(given, Iterable)


def expect_list(given: object, at: str) -> list[Any]:
    if not _is_list(given):
        raise ValidationError(at, f"expected a list, got {describe(given)}")
    return list(cast(Iterable[Any], given))


def one_or_many(given: object) -> list[Any]:
    return expect_list(given, "") if _is_list(given) else [given]


def expect_count(given: object, at: str, least: int = 0) -> int:
    if type(given) is int and least <= given < 2**53:
        return given
    raise ValidationError(at, f"expected a whole number from {least} up, got {describe(given)}")


def optional_count(given: object, at: str) -> int | None:
    return None if given is None else expect_count(given, at)


def expect_descending(direction: object, at: str) -> bool:
    if direction not in ("asc", "desc"):
        raise ValidationError(at, 'expected "asc" or "desc"')
    return direction == "desc"


def expect_value(value_type: ValueType, given: object, at: str, rules: Sequence[Rules] = ()) -> Typed:
    try:
        return Typed(value_type, parse_constrained(value_type, rules, given))
    except ValueError as error:
        raise ValidationError(at, str(error)) from None


def expect_iid(given: object, at: str) -> str:
    if isinstance(given, str) and _IID.fullmatch(given):
        return given.lower()
    raise ValidationError(at, f'expected an iid such as "0x1e00010000000000000000", got {describe(given)}')
