from ..errors import ValidationError
from ..schema.row import Row
from ..values.literals import given_text
from ..values.parse import describe
from .expect import child, expect_iid, expect_mapping, expect_value, is_mapping
from .nodes import Iid, Key, Reference, Scope
from .scope import describe_scope, type_in


def parse_reference(candidates: Scope, given: object, at: str) -> Reference:
    """Reads a row, or a dict with `iid` or a key, and with `type_` if it is there."""
    if not isinstance(given, Row) and not is_mapping(given):
        raise ValidationError(at, f"expected a row, or a dict with the iid or a key, got {describe(given)}")
    fields = vars(given) if isinstance(given, Row) else expect_mapping(given, at)
    if not candidates:
        raise ValidationError(at, "nothing can play this role")
    scope = [type_in(candidates, fields["type_"], child(at, "type_"))] if "type_" in fields else candidates
    is_unsaved = isinstance(given, Row) and not given.iid
    if "iid" in fields and not is_unsaved:
        return Reference(scope, Iid(expect_iid(fields["iid"], child(at, "iid"))))

    identifying = [(model, field) for model in scope for field in model.attributes.values() if field.unique]
    present = [(model, field) for model, field in identifying if fields.get(field.name) is not None]
    if not present:
        names = dict.fromkeys(["iid", *(field.name for _, field in identifying)])
        raise ValidationError(at, f"expected one of {', '.join(names)} to identify the {describe_scope(scope)}")
    model, field = max(present, key=lambda pair: pair[1].key)
    rivals = [rival for rival, other in present if other.name == field.name]
    if len(rivals) > 1:
        raise ValidationError(at, f"{field.name} may identify {describe_scope(rivals)}: add type_")
    return Reference([model], Key(field, expect_value(field.value_type, fields[field.name], child(at, field.name))))


def describe_reference(reference: Reference) -> str:
    identity = reference.identity
    name = (
        f"iid {identity.iid}" if isinstance(identity, Iid) else f"{identity.field.label} {given_text(identity.value)!r}"
    )
    return f"{describe_scope(reference.scope)} with {name}"
