import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from ..schema.model import AttributeField, Field, Model, RoleField
from ..schema.schema import Schema
from ..values.literals import quote
from .read import LiveSchema, function_signature

_Field = TypeVar("_Field", bound=Field)


@dataclass(frozen=True)
class Mismatch:
    subject: str
    """Such as `book` or `book owns title`."""
    message: str


def compare_schemas(schema: Schema, live: LiveSchema) -> list[Mismatch]:
    """What would make a call fail or a type untrue.

    Additions that the client never meets, such as a new optional attribute or an unrelated type, are no mismatch,
    so an older client can run against a newer schema.
    """
    found: list[Mismatch] = []
    for model in schema.types.values():
        actual = live.schema.types_by_label.get(model.label)
        if not actual or actual.kind != model.kind:
            found.append(Mismatch(model.label, f"the database has no such {model.kind}"))
            continue
        found += (Mismatch(model.label, message) for message in _hierarchy(model, actual, schema))
        found += _fields(f"{model.label} owns", model.attributes.values(), actual.attributes.values(), _attribute)
        found += _fields(f"{model.label} relates", model.roles.values(), actual.roles.values(), _players)
    for name, function in schema.functions.items():
        label = function.label or name
        signature = live.signatures.get(label)
        if signature != function_signature(function.text):
            message = f"it is now {signature}" if signature else "the database has no such function"
            found.append(Mismatch(f"fun {label}", message))
    return found


def _hierarchy(model: Model, actual: Model, schema: Schema) -> Iterator[str]:
    if actual.abstract and not model.abstract:
        yield "it is abstract now"
    if model.supertype and (not actual.supertype or actual.supertype.label != model.supertype.label):
        yield f"it is no longer a direct subtype of {model.supertype.label}"
    for stranger in (each for each in actual.direct_subtypes if each.label not in schema.types_by_label):
        yield from (
            f"reading it may give a {each.label}, which these models lack" for each in stranger.concrete_types()
        )


def _fields(
    prefix: str,
    expected: Iterable[_Field],
    actual: Iterable[_Field],
    compare: Callable[[_Field, _Field], Iterable[str]],
) -> Iterator[Mismatch]:
    remaining = {field.label: field for field in actual}
    for field in expected:
        live = remaining.pop(field.label, None)
        messages = [*_counts(field, live), *compare(field, live)] if live else ["the database does not have it"]
        yield from (Mismatch(f"{prefix} {field.label}", message) for message in messages)
    for label, field in remaining.items():
        if field.min > 0:
            yield Mismatch(f"{prefix} {label}", "the database requires it, and these models lack it")


def _counts(expected: Field, actual: Field) -> Iterator[str]:
    is_looser = actual.min == 0 < expected.min or (actual.many and not expected.many)
    is_tighter = actual.min > expected.min or actual.max < expected.max
    if actual.abstract and not expected.abstract:
        yield "it is abstract now"
    elif (is_looser or is_tighter) and not (isinstance(expected, AttributeField) and expected.implicit_key):
        now, before = (f"{each.min}..{'' if math.isinf(each.max) else each.max}" for each in (actual, expected))
        yield f"its cardinality is {now}, and {before} in these models"


def _attribute(expected: AttributeField, actual: AttributeField) -> Iterator[str]:
    if actual.value_type != expected.value_type:
        yield f"its values are of type {actual.value_type} now"
        return
    if expected.unique and not expected.implicit_key and not actual.unique:
        yield "it is no longer unique"
    known, allowed = _listed(expected), _listed(actual)
    # As TypeQL has a string between its quotes, and as TypeDB prints it, with only its quotes escaped.
    is_kept = all(quote(text)[1:-1] in allowed or text.replace('"', '\\"') in allowed for text in known)
    if expected.value_type == "string" and not (is_kept and len(known) == len(allowed)):
        yield "it allows " + (", ".join(f'"{text}"' for text in allowed) or "any value") + " now"


def _listed(field: AttributeField) -> list[str]:
    return [str(value) for value in next((rule.values for rule in field.rules if rule.values), ())]


def _players(expected: RoleField, actual: RoleField) -> Iterator[str]:
    known, allowed = (
        {each.label for root in field.accepts for each in root.concrete_types()} for field in (expected, actual)
    )
    yield from (f"{label} no longer plays it" for label in sorted(known - allowed))
    yield from (f"{label} plays it now" for label in sorted(allowed - known))
