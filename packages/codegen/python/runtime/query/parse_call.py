from collections.abc import Sequence

from ..errors import ValidationError
from ..schema.model import label_of
from ..schema.schema import Schema
from ..values.value_types import is_value_type
from .expect import child, expect_descending, expect_mapping, expect_options, expect_value, one_or_many, optional_count
from .nodes import Argument, AttributeArgument, Call, Result
from .parse_reference import parse_reference


def parse_argument(schema: Schema, type_name: str, given: object, at: str) -> Argument:
    """An argument of a function or of a saved query."""
    name = type_name.removesuffix("?")
    if is_value_type(name):
        return expect_value(name, given, at)
    if model := schema.types.get(name):
        return parse_reference([model], given, at)
    attribute = schema.attributes.get(name)
    if attribute and attribute.value_type:
        return AttributeArgument(attribute, expect_value(attribute.value_type, given, at))
    raise ValidationError(at, f'there is no type named "{name}"')


def parse_call(schema: Schema, name: str, arguments: object, order_by: object, offset: object, limit: object) -> Call:
    definition = schema.functions.get(name)
    if not definition or not definition.returns:
        raise ValidationError("", f"there is no function named {name!r} that a client can call")
    given = expect_options(arguments, definition.parameters)
    results = [_result(schema, each) for each in definition.returns]
    return Call(
        label=label_of(name, definition.label),
        arguments=[parse_argument(schema, each, given.get(key), key) for key, each in definition.parameters.items()],
        stream=definition.stream,
        results=results,
        sorts=_sorts(results, order_by),
        offset=optional_count(offset, "offset"),
        limit=optional_count(limit, "limit"),
    )


def _sorts(results: Sequence[Result], order_by: object) -> dict[int, bool]:
    sortable = {str(index): index for index, result in enumerate(results) if result.order == "by-value"}
    sorts: dict[int, bool] = {}
    for item in one_or_many(order_by or []):
        for position, direction in expect_mapping(item, "order_by").items():
            at = child("order_by", str(position))
            if str(position) not in sortable:
                raise ValidationError(at, "expected the position of a result that is a value, other than a duration")
            sorts.setdefault(sortable[str(position)], expect_descending(direction, at))
    return sorts


def _result(schema: Schema, type_name: str) -> Result:
    name, optional = type_name.removesuffix("?"), type_name.endswith("?")
    if name in schema.types:
        return Result(optional, "none" if optional else "by-iid")
    value_type = schema.attributes[name].value_type if name in schema.attributes else name
    return Result(optional, "none" if value_type == "duration" else "by-value")
