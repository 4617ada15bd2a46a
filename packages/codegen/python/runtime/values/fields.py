from collections.abc import Mapping
from typing import Any, NoReturn

from pydantic_core import CoreSchema, core_schema

from ..schema.definition import Rules
from .constraints import literal_value, matcher, parse_constrained
from .value_types import ValueType, to_json

_JSON_SCHEMAS: Mapping[ValueType, Mapping[str, Any]] = {
    "boolean": {"type": "boolean"},
    "integer": {"anyOf": [{"type": "integer"}, {"type": "string", "pattern": r"^-?\d{16,19}$"}]},
    "double": {"type": "number"},
    "date": {"type": "string", "format": "date"},
    "duration": {"type": "string", "format": "duration"},
}


class Value:
    """Makes a Pydantic field hold a TypeDB value that passes the rules, and the named patterns of an API."""

    def __init__(self, value_type: ValueType, *rules: Rules, named: Mapping[str, str] | None = None) -> None:
        self._type: ValueType = value_type
        self._rules = rules
        self._named = named or {}

    def _parse(self, given: object) -> Any:
        value = parse_constrained(self._type, self._rules, given)
        for name, pattern in self._named.items():
            if not matcher(pattern)(value):
                raise ValueError(f"expected a valid {name}")
        return value

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> CoreSchema:
        serialization = core_schema.plain_serializer_function_ser_schema(to_json, when_used="json-unless-none")
        return core_schema.no_info_plain_validator_function(self._parse, serialization=serialization)

    def __get_pydantic_json_schema__(self, _schema: CoreSchema, _handler: Any) -> dict[str, Any]:
        schema = dict(_JSON_SCHEMAS.get(self._type, {"type": "string"}))
        for pattern in self._named.values():
            schema.setdefault("pattern", pattern)
        for rule in self._rules:
            if rule.regex is not None:
                schema.setdefault("pattern", rule.regex)
            if rule.values is not None:
                schema.setdefault("enum", [to_json(literal_value(self._type, each)) for each in rule.values])
            for keyword, bound in zip(("minimum", "maximum"), rule.range or (None, None), strict=True):
                if bound is not None and self._type in ("integer", "double"):
                    schema.setdefault(keyword, literal_value(self._type, bound))
        return schema


class Refused:
    """Makes a Pydantic field that no value fits: a player of a role that nothing plays, or a union of no types."""

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(_refuse)

    def __get_pydantic_json_schema__(self, _schema: CoreSchema, _handler: Any) -> dict[str, Any]:
        return {"not": {}}


def _refuse(_given: object) -> NoReturn:
    raise ValueError("no type can have an instance here")
