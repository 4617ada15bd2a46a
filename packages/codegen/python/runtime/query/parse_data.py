import math
from typing import Any, Literal

from ..errors import CardinalityError, ValidationError
from ..schema.model import AttributeField, Field, Model
from ..schema.row import Row
from ..values.constraints import literal_value
from ..values.literals import given_text
from .expect import Options, child, expect_list, expect_mapping, expect_value, one_or_many
from .nodes import Data, Expression, Update
from .operand import Operand, evaluate
from .parse_reference import parse_reference
from .scope import type_in


def parse_insert(model: Model, given: object, at: str) -> Data:
    """The fields of a new instance, with its defaults."""
    if model.abstract:
        raise ValidationError("", f"{model.label} is abstract: insert one of its subtypes")
    fields = _fields(model, given, at)
    for field in (*model.attributes.values(), *model.roles.values()):
        if field.abstract or field.name in fields:
            continue
        if isinstance(field, AttributeField) and field.default is not None:
            value = literal_value(field.value_type, field.default)
            fields[field.name] = [value] if field.many else value
        elif field.min > 0:
            fields[field.name] = None
    data = _data(model, fields, at, whole=True)
    if model.kind == "relation" and not data.links():
        raise ValidationError(at, f"a {model.label} needs a player: TypeDB drops a relation that has none")
    return data


def parse_patch(model: Model, patch: object, at: str) -> Update:
    plain = _fields(model, patch, at)
    computed: list[tuple[AttributeField, Expression]] = []
    for name, field in model.attributes.items():
        if callable(plain.get(name)) and not field.abstract and field.max == 1:
            computed.append((field, evaluate(plain.pop(name), [model], Operand, child(at, name)).expression))
    return Update("set", _data(model, plain, at, whole=True), computed)


def parse_members(model: Model, mode: Literal["add", "remove"], members: object, at: str) -> Update:
    """The server does the counting here, since it knows what the instance has already."""
    return Update(mode, _data(model, expect_mapping(members, at), at, whole=False))


def _fields(model: Model, given: object, at: str) -> dict[str, Any]:
    """Data may be a whole row, as a model or dumped, whose iid and type are not fields to write."""
    fields = _stated(model, given) if isinstance(given, Row) else dict(expect_mapping(given, at))
    if "iid" in fields and "type_" in fields:
        del fields["iid"]
        type_in([model], fields.pop("type_"), child(at, "type_"))
    return fields


def _stated(model: Model, given: Row) -> dict[str, Any]:
    """The fields that a Pydantic model was given or read with, and the lists filled since."""
    stated = given.model_fields_set | {"iid", "type_"}
    filled = {name for name, value in vars(given).items() if isinstance(value, list) and value}
    fields = {name: value for name, value in vars(given).items() if name in stated or name in filled}
    # What was included is not written. Any other extra is a misspelling, which is reported.
    extras = (given.model_extra or {}).items()
    return fields | {name: value for name, value in extras if name not in model.links and name not in model.roles}


def _data(model: Model, fields: Options, at: str, *, whole: bool) -> Data:
    def items(field: Field) -> list[object]:
        given = fields[field.name]
        if not whole:
            return one_or_many(given)
        if given is None:
            return []
        return expect_list(given, child(at, field.name)) if field.many else [given]

    data = Data({}, {})
    for name in fields:
        declared = model.attributes.get(name) or model.roles.get(name)
        if not declared or declared.abstract:
            raise ValidationError(child(at, name), "is not a field that can be written")
    for name, field in model.attributes.items():
        if name in fields:
            values = [expect_value(field.value_type, item, child(at, name), field.rules) for item in items(field)]
            # An owner has each value once, however often it is given.
            data.values[field] = list({given_text(each): each for each in values}.values())
    for name, role in model.roles.items():
        if name in fields:
            data.players[role] = [parse_reference(role.accepts, item, child(at, name)) for item in items(role)]
    for held, members in (*data.values.items(), *data.players.items()) if whole else ():
        if not held.min <= len(members) <= held.max:
            raise CardinalityError(f"{child(at, held.name)}: {_describe_count(held)}")
    return data


def _describe_count(field: Field) -> str:
    if field.min == field.max == 1:
        return "is required"
    if math.isinf(field.max):
        return f"expected at least {field.min} different values"
    count = f"exactly {field.min}" if field.min == field.max else f"{field.min} to {field.max}"
    return f"expected {count} different values"
