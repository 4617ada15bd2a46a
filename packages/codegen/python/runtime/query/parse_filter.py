from typing import Any

from ..errors import ValidationError
from ..schema.model import AttributeField, Link
from ..values.literals import escape_pattern
from ..values.value_types import UNORDERED, Typed
from .expect import (
    child,
    expect_iid,
    expect_list,
    expect_mapping,
    expect_options,
    expect_value,
    is_mapping,
    one_or_many,
)
from .filters import ALWAYS, all_of, any_of, has, negate
from .nodes import Filter, Iid, Isa, Linked, Path, Player, Scope, Test
from .operand import Condition, evaluate
from .scope import attribute_in, link_in, playing, role_in, type_in, unknown_field

_EQUALITY = ("equals", "in_", "not_", "not_in", "exists")
_ORDERING = {"lt": "<", "lte": "<=", "gt": ">", "gte": ">="}
_TEXT = ("contains", "starts_with", "ends_with", "like")
_COMPARATORS = {**_ORDERING, "contains": "contains", "like": "like"}


def optional_filter(scope: Scope, where: object, at: str = "where") -> Filter:
    return ALWAYS if where is None else parse_filter(scope, where, at)


def parse_filter(scope: Scope, where: object, at: str) -> Filter:
    if callable(where):
        return evaluate(where, scope, Condition, at).filter
    return all_of(_entry(scope, key, given, child(at, key)) for key, given in expect_mapping(where, at).items())


def _entry(scope: Scope, key: str, given: Any, at: str) -> Filter:
    if key in ("AND", "OR"):
        parts = [parse_filter(scope, item, child(at, index)) for index, item in enumerate(expect_list(given, at))]
        return all_of(parts) if key == "AND" else any_of(parts)
    if key == "NOT":
        return negate(parse_filter(scope, given, at))
    if key == "iid":
        return any_of(Iid(expect_iid(iid, at)) for iid in one_or_many(given))
    if key == "type_":
        return any_of(Isa(type_in(scope, label, at), exact=True) for label in one_or_many(given))
    if field := attribute_in(scope, key):
        return attribute_filter(field, given, at)
    if role := role_in(scope, key):
        return negate(Player(role, ALWAYS)) if given is None else Player(role, parse_filter(role.players, given, at))
    if link := link_in(scope, key):
        return _link_filter(link, given, at)
    raise unknown_field(scope, at)


def attribute_filter(field: AttributeField, given: object, at: str) -> Filter:
    path, value_type = Path(field), field.value_type
    if given is None:
        return negate(has(path))
    if not is_mapping(given):
        return has(path, Test("==", [expect_value(value_type, given, at)]))
    known = [*_EQUALITY, *(() if value_type in UNORDERED else _ORDERING), *(_TEXT if value_type == "string" else ())]
    if not given:
        raise ValidationError(at, f"expected a value or one of {', '.join(known)}")

    tests: list[Test] = []
    others: list[Filter] = []
    for operator, operand in expect_options(given, known, at).items():
        here = child(at, operator)
        if operator == "exists":
            others.append(has(path) if expect_value("boolean", operand, here).value else negate(has(path)))
        elif operator in ("not_", "not_in"):
            others.append(negate(has(path, _test(field, operator, operand, here))))
        else:
            tests.append(_test(field, operator, operand, here))
    return all_of([has(path, *tests), *others] if tests else others)


def _test(field: AttributeField, operator: str, operand: object, at: str) -> Test:
    if operator in ("in_", "not_in"):
        items = enumerate(expect_list(operand, at))
        return Test("==", [expect_value(field.value_type, item, child(at, index)) for index, item in items])
    typed = expect_value(field.value_type, operand, at)
    if operator in ("starts_with", "ends_with"):
        text = escape_pattern(typed.value)
        return Test("like", [Typed("string", f"^{text}" if operator == "starts_with" else f"{text}$")])
    return Test(_COMPARATORS.get(operator, "=="), [typed])


def _link_filter(link: Link, given: object, at: str) -> Filter:
    quantifiers = dict(expect_options(given, ("role", "some", "none", "every"), at))
    link = playing(link, quantifiers.pop("role", None), child(at, "role"))
    filters: list[Filter] = []
    for quantifier, where in (quantifiers or {"some": {}}).items():
        inner = parse_filter([link.relation], where, child(at, quantifier))
        found = Linked(link, negate(inner) if quantifier == "every" else inner)
        filters.append(found if quantifier == "some" else negate(found))
    return all_of(filters)
