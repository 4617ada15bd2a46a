from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from pydantic_core import SchemaError, SchemaValidator, core_schema

from ..schema.definition import Literal, Rules
from .parse import describe, parse_value
from .value_types import ValueType, to_json


def literal_value(value_type: ValueType, literal: Literal) -> Any:
    """A literal of a schema. TypeDB lets an integer or a decimal bound an attribute of doubles."""
    return float(str(literal).removesuffix("dec")) if value_type == "double" else parse_value(value_type, literal)


def parse_constrained(value_type: ValueType, rules: Sequence[Rules], given: object) -> Any:
    """As `parse_value`, for the values that pass every `@regex`, `@range` and `@values`."""
    value = parse_value(value_type, given)
    for rule in rules:
        if expected := _unmet(value_type, rule, value):
            raise ValueError(f"expected {expected}, got {describe(to_json(value))}")
    return value


def _unmet(value_type: ValueType, rule: Rules, value: Any) -> str | None:
    if rule.regex is not None and not matcher(rule.regex)(value):
        return f"text that matches /{rule.regex}/"
    if rule.values is not None and all(value != literal_value(value_type, each) for each in rule.values):
        return f"one of {', '.join(map(describe, rule.values))}"
    least, most = rule.range or (None, None)
    if least is not None and value < literal_value(value_type, least):
        return f"at least {least}"
    if most is not None and value > literal_value(value_type, most):
        return f"at most {most}"
    return None


@cache
def matcher(pattern: str) -> Callable[[str], bool]:
    """Pydantic has the same regex engine as TypeDB. A pattern that it cannot compile is left to the server."""
    try:
        return SchemaValidator(core_schema.str_schema(pattern=pattern, regex_engine="rust-regex")).isinstance_python
    except SchemaError:
        return lambda _: True
