from dataclasses import replace

from ..client.plan import Plan, constant, sending
from ..client.statement import Statement
from ..compile.select import compile_owners
from ..decode.row import decode_rows, documents_of
from ..errors import ValidationError
from ..query.filters import NEVER, all_of, has
from ..query.nodes import Path
from ..query.parse_filter import attribute_filter
from ..schema.row import Row
from ..schema.schema import Schema


def owners(schema: Schema, name: str, value: object) -> Plan[list[Row]]:
    attribute = schema.attributes.get(name)
    if not attribute or not attribute.value_type:
        raise ValidationError("attribute", f'there is no attribute with values named "{name}"')
    owned = {
        model: field
        for model in schema.types.values()
        for field in model.attributes.values()
        if not model.abstract and not field.abstract and field.attribute.is_a(attribute)
    }
    if not owned:
        return constant([])

    # As an abstract field, the attribute matches its subtypes too.
    field = replace(next(iter(owned.values())), attribute=attribute, label=attribute.label, abstract=True)
    filter = all_of([has(Path(field)), attribute_filter(field, value, "value")])
    if filter is NEVER:
        return constant([])
    plan = sending(Statement("read", compile_owners(filter, list(owned))))
    return plan.then(lambda answer: decode_rows(schema, documents_of(answer)))
