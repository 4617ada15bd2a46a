from typing import Any

from ..query.expect import one_or_many
from ..schema.definition import DocumentShape
from ..schema.schema import Schema
from ..values.value_types import is_value_type
from ..values.wire import DECODERS


def decode_document(schema: Schema, shape: DocumentShape, json: Any) -> Any:
    """The answer of a saved `fetch`, with each value as its own type and not as its JSON form."""
    if json is None:
        return None
    if isinstance(shape, list):
        return [decode_document(schema, shape[0], item) for item in one_or_many(json)]
    if isinstance(shape, dict):
        return {key: decode_document(schema, shape.get(key, "json"), value) for key, value in json.items()}
    if shape == "attributes":
        return decode_document(schema, {label: _shape_of(schema, label, wire) for label, wire in json.items()}, json)
    return DECODERS[shape](json) if is_value_type(shape) else json


def _shape_of(schema: Schema, label: str, wire: object) -> DocumentShape:
    attribute = schema.attributes_by_label.get(label)
    shape = (attribute and attribute.value_type) or "json"
    return [shape] if isinstance(wire, list) else shape
